"""Starts and stops an array. This joins all the other parts, and none of them imports it."""
