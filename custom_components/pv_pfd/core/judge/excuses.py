"""The owner's word that a shortfall was no shade."""

import numpy as np

from ..arrays import DAY, HOUR, Bools, Floats, flags, only, some

_LASTS = 14 * DAY
_MARGIN = 1.25
"""Times the shortfall that was excused."""
_HOURS = int(DAY / HOUR)


class Excuses:
    """A panel may fall as far again at those hours of the day, until the excuse wears off."""

    def __init__(self, count: int) -> None:
        self.alerted_depth: Floats = np.zeros(count)
        """The deepest shortfall of the last alert."""
        self.depth: Floats = np.zeros((count, _HOURS))
        self.ends: Floats = np.zeros((count, _HOURS))
        self._was_alerted = flags(count)

    def observe(self, shortfall: Floats, alerted: Bools) -> None:
        if not some(alerted):
            self._was_alerted = alerted
            return
        going_on = np.where(alerted & ~self._was_alerted, 0.0, self.alerted_depth)
        self.alerted_depth, self._was_alerted = np.fmax(going_on, only(alerted, shortfall)), alerted

    def grant(self, index: int, since: float, until: float) -> None:
        hours = np.arange(max(since, until - DAY) // HOUR - 1, until // HOUR + 2).astype(int) % _HOURS
        standing = self.depth[index, hours] * (self.ends[index, hours] > until)
        self.depth[index, hours] = np.maximum(standing, _MARGIN * self.alerted_depth[index])
        self.ends[index, hours] = until + _LASTS

    def withdraw(self, index: int) -> None:
        self.ends[index] = 0

    def covers(self, unix_time: float, shortfall: Floats) -> Bools:
        """Return the panels whose shortfall is excused. One that lasts carries that into the next hour."""
        hour = int(unix_time // HOUR) % _HOURS
        covered: Bools = (unix_time < self.ends[:, hour]) & (shortfall < self.depth[:, hour])
        if some(covered):
            # Only on the day of the answer, or a small excuse would spread over the whole day.
            carried = covered & (unix_time < self.ends[:, hour] - _LASTS + DAY / 2)
            carried &= self.ends[:, (hour + 1) % _HOURS] < unix_time
            for table in (self.depth, self.ends):
                table[carried, (hour + 1) % _HOURS] = table[carried, hour]
        return covered
