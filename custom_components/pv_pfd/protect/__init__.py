"""Carries the core's duties to the automations, and the owner's word to the core."""
