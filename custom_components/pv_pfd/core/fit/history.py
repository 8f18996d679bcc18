"""The readings that the fit learns from: about a week of daylight, in means of five minutes."""

from dataclasses import dataclass

import numpy as np

from ..arrays import MINUTE, Floats, only, otherwise, unknown

ROWS, FEWEST_ROWS = 1024, 12
_SLOT = 5 * MINUTE
_MIXED = 0.2


@dataclass(frozen=True, slots=True)
class Record:
    """A copy of the history, oldest first, which another thread may read."""

    times: Floats
    headings: Floats
    outputs: Floats
    """A row for each time and a column for each panel."""


class History:
    """Only rows that two panels share are kept, so night and outages push nothing out."""

    def __init__(self, count: int) -> None:
        self.times, self.headings = unknown(ROWS), unknown(ROWS)
        self.outputs: Floats = np.full((count, ROWS), np.nan, dtype=np.float32)
        self._slot = self._time = self._pointing = np.nan
        self._totals: list[float] = []
        self._brightest = 0.0
        self._sums: Floats = np.zeros((2, count))

    def is_in_slot(self, unix_time: float) -> bool:
        return unix_time // _SLOT == self._slot

    def add(self, unix_time: float, heading: float, output: Floats) -> None:
        """Take in the outputs that show the light."""
        if not self.is_in_slot(unix_time):
            self._end_row()
        self._slot = unix_time // _SLOT
        if not self._totals:
            self._time = self._pointing = 0.0
        known = otherwise(output, 0.0)
        self._totals.append(float(known.sum()))
        self._time += unix_time
        self._pointing += np.exp(1j * np.radians(heading))
        self._sums[0] += known
        self._sums[1] += output > 0

    def _end_row(self) -> None:
        (total, seen), samples = self._sums, len(self._totals)
        self._brightest = max(0.9999 * self._brightest, *self._totals, 0.0)
        # A mean of sun and cloud is like neither, and hides clipping.
        mixed = samples and max(self._totals) - min(self._totals) > _MIXED * self._brightest
        # Means compare only if they cover the same moments.
        row = only((seen == samples) & (seen > 0), total / seen)
        self._sums, self._totals = np.zeros_like(self._sums), []
        if mixed or np.count_nonzero(row > 0) < 2:
            return
        for table, value in (
            (self.times, self._time / samples),
            (self.headings, np.degrees(np.angle(self._pointing))),
            (self.outputs, row),
        ):
            table[..., :-1] = table[..., 1:]
            table[..., -1] = value

    def record(self) -> Record:
        kept = ~np.isnan(self.times)
        return Record(self.times[kept], self.headings[kept], self.outputs[:, kept].T.astype(np.float64))
