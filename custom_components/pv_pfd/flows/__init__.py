"""The steps of set-up and of the options."""
