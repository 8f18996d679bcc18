"""Bridges the blanks of a log in which each panel reports on its own rows."""

from collections.abc import Iterable

import numpy as np

from custom_components.pv_pfd.core.arrays import MINUTE, Floats, flags, only, unknown

_LONGEST_HOLD = 20 * MINUTE
_BIN = 5.0


class Holder:
    """Lets a value stand until its column's next report is overdue, as it would in Home Assistant.

    In a column that is normally filled, a blank is a missing reading and stays unknown.
    """

    def __init__(self, rows: Iterable[tuple[float, Floats]], columns: int) -> None:
        """Learn from the log's times and values how often each column is filled."""
        bins = int(_LONGEST_HOLD / _BIN)
        gaps, in_a_row = np.zeros((columns, bins), dtype=np.int32), np.zeros(columns)
        seen_at, was_known = unknown(columns), flags(columns)
        for seconds, values in rows:
            known = ~np.isnan(values)
            again = np.flatnonzero(known & ~np.isnan(seen_at))
            gaps[again, np.clip(np.ceil((seconds - seen_at[again]) / _BIN), 0, bins - 1).astype(int)] += 1
            in_a_row += known & was_known
            seen_at[known], was_known = seconds, known
        count = gaps.sum(axis=1)
        usual_gap = _BIN * np.argmax(2 * gaps.cumsum(axis=1) >= count[:, np.newaxis], axis=1)
        self._limit = only((count >= 2) & (2 * in_a_row < count), np.minimum(1.5 * usual_gap, _LONGEST_HOLD))
        self._value, self._seen_at = unknown(columns), unknown(columns)
        self.ever_known = ~np.isnan(seen_at)

    def hold(self, seconds: float, values: Floats) -> Floats:
        known = ~np.isnan(values)
        self._value[known], self._seen_at[known] = values[known], seconds
        age = seconds - self._seen_at
        return only(known | ((age >= 0) & (age <= self._limit)), self._value)
