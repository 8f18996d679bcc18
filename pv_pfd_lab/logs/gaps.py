"""Bridges the blanks of a log in which each panel reports on its own rows."""

import numpy as np

from custom_components.pv_pfd.core.arrays import MINUTE, Bools, Floats, flags, only, unknown

_LONGEST_HOLD = 20 * MINUTE
_BIN = 5.0
_BINS = int(_LONGEST_HOLD / _BIN)


def _carried(known: Bools, values: Floats, before: Floats) -> Floats:
    """Return `before`, and under it for each row the latest known value of each column."""
    rows = np.where(known, np.arange(1, len(known) + 1)[:, np.newaxis], 0)
    latest = np.maximum.accumulate(np.vstack([np.zeros_like(rows[0]), rows]))
    carried: Floats = np.take_along_axis(np.vstack([before, np.broadcast_to(values, known.shape)]), latest, 0)
    return carried


class Rhythm:
    """Learns how often each column is filled, from one block of rows after another."""

    def __init__(self, columns: int) -> None:
        self._gaps, self._in_a_row = np.zeros((columns, _BINS), dtype=np.int64), np.zeros(columns)
        self._seen_at, self._was_known = unknown(columns), flags(columns)

    def observe(self, seconds: Floats, values: Floats) -> None:
        known, now = ~np.isnan(values), seconds[:, np.newaxis]
        seen_at = _carried(known, now, self._seen_at)
        again = known & ~np.isnan(seen_at[:-1])
        bins = np.clip(np.ceil((now - seen_at[:-1])[again] / _BIN), 0, _BINS - 1).astype(int)
        np.add.at(self._gaps, (again.nonzero()[1], bins), 1)
        self._in_a_row += (known & np.vstack([self._was_known, known[:-1]])).sum(axis=0)
        self._seen_at, self._was_known = seen_at[-1], known[-1]

    @property
    def overdue_after(self) -> Floats:
        """Unknown for a column that is normally filled: there, a blank is a missing reading."""
        count = self._gaps.sum(axis=1)
        usual_gap = _BIN * np.argmax(2 * self._gaps.cumsum(axis=1) >= count[:, np.newaxis], axis=1)
        return only((count >= 2) & (2 * self._in_a_row < count), np.minimum(1.5 * usual_gap, _LONGEST_HOLD))


class Holder:
    """Lets a value stand until its column's next report is overdue, as it would in Home Assistant."""

    def __init__(self, overdue_after: Floats) -> None:
        self._limit = overdue_after
        self._value, self._seen_at = unknown(len(overdue_after)), unknown(len(overdue_after))

    def hold(self, seconds: Floats, values: Floats) -> Floats:
        """Fill the next block of rows."""
        if np.isnan(self._limit).all():
            return values
        known, now = ~np.isnan(values), seconds[:, np.newaxis]
        held, seen_at = _carried(known, values, self._value)[1:], _carried(known, now, self._seen_at)[1:]
        self._value, self._seen_at = held[-1], seen_at[-1]
        return only(known | ((now >= seen_at) & (now - seen_at <= self._limit)), held)
