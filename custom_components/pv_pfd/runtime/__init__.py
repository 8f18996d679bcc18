"""The parts that an array runs on: its options, its sources' feed and its storage."""
