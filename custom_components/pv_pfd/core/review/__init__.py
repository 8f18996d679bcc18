"""A review of the past: what each panel gave, what it lost and why. It raises no alert."""

from .reviewing import review
from .terms import Account, Amount, Cause, Doubt, History, PanelReview, Review, Shadow, SunnyDay

__all__ = [
    "Account",
    "Amount",
    "Cause",
    "Doubt",
    "History",
    "PanelReview",
    "Review",
    "Shadow",
    "SunnyDay",
    "review",
]
