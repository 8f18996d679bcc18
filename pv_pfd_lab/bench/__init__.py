"""Measures the detector on simulated arrays."""
