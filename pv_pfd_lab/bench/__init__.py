"""Benchmarks of the detector."""
