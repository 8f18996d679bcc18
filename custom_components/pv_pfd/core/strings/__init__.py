"""Diagnosis of series strings from their modules' voltages."""
