"""What the solar page shows and saves, beyond the entities' states."""
