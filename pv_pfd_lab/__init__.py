"""Tools around the integration: log replay, simulators, the demo and benchmarks."""
