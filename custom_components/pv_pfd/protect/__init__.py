"""Carries the core's duties to the automations, and what the switches do to the core."""
