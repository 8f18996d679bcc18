"""A physical model of small solar arrays that knows the truth about their shade."""
