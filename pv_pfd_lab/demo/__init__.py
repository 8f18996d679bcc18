"""A simulated GX and a real Home Assistant, side by side on loopback."""
