"""A Signal K server: its stream for values, and its HTTP API for access and switching."""
