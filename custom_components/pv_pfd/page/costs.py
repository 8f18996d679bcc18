"""Sums the calendar up, so that the owner can see which shadow is worth moving."""

from typing import Any

import numpy as np

from ..core.arrays import HOUR, Floats
from ..core.outlook.calendar import Hours


def totals(hours: Hours, index: int) -> dict[str, Any]:
    """Return what shade has cost one panel, and the times of day between which most of it fell."""
    return {
        "minutes": round(float(hours.shaded[index].sum())),
        "lost": round(float(hours.lost[index].sum()), 1),
        "given_up": round(float(hours.given_up[index].sum()), 1),
        "usual": _usual_hours(hours.shaded[index].reshape(-1, 24).sum(axis=0), hours.start),
    }


def _usual_hours(minutes: Floats, start: float) -> tuple[float, float] | None:
    """Return the run of hours around the worst one that have a third of its shade."""
    if not minutes.any():
        return None
    worst = int(minutes.argmax())
    often = np.roll(minutes, -worst) >= minutes[worst] / 3
    before, after = int(often[::-1].argmin()), int(often.argmin())
    return start + (worst - before) * HOUR, start + (worst + after) * HOUR


def one_panel(hours: Hours, index: int) -> dict[str, Any]:
    """Return each hour's minutes watched, minutes shaded, energy lost and energy given up."""
    columns = [each[index] for each in (hours.watched, hours.shaded, hours.lost, hours.given_up)]
    return {"start": hours.start, "hours": np.transpose(columns).astype(float).round(1).tolist()}
