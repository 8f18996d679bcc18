"""What the comparisons add up to over days: where shade falls, what it costs, and which panel wears out."""
