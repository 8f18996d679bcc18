"""Reads owners' log files."""
