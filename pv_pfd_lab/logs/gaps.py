"""Bridges the blanks of a log in which each panel reports on its own rows."""

import numpy as np

from custom_components.pv_pfd.core.arrays import MINUTE, Floats

_LONGEST_HOLD = 20 * MINUTE


def hold_between_reports(seconds: Floats, values: Floats) -> Floats:
    """Let a value stand until its panel's next report is overdue, as it would in Home Assistant.

    In a column that is normally filled, a blank is a missing reading and stays unknown.
    """
    held = values.copy()
    for column in held.T:
        rows = np.flatnonzero(~np.isnan(column))
        if len(rows) < 3 or np.median(np.diff(rows)) < 2:
            continue
        limit = min(1.5 * float(np.median(np.diff(seconds[rows]))), _LONGEST_HOLD)
        latest = rows[np.maximum(np.searchsorted(rows, np.arange(len(column)), side="right") - 1, 0)]
        age = seconds - seconds[latest]
        column[:] = np.where((age >= 0) & (age <= limit), column[latest], column)
    return held
