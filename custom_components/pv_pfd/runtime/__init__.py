"""An array while it runs in Home Assistant."""
