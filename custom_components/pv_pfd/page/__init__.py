"""The solar page and the cards: how they are served, and what they show and save beyond the states."""
