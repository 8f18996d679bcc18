"""When each panel was shaded in the last two weeks, hour by hour, and what that cost."""

from dataclasses import dataclass

import numpy as np

from ..arrays import HOUR, MINUTE, Bools, Floats, unknown

DAYS = 14
_HOURS = 24 * DAYS


@dataclass(frozen=True, slots=True)
class Hours:
    """A row for each panel, and a column for each hour from `start`, a Unix time, to the present one."""

    start: float
    watched: Floats
    """Minutes in which shade would have shown, or in which the panel was cut off."""
    shaded: Floats
    """Minutes in which it was shaded or cut off."""
    lost: Floats
    given_up: Floats


class Calendar:
    """A ring of hours. Each knows its own time, so a clock that jumps wipes out only what it writes."""

    def __init__(self, count: int) -> None:
        self.hours = unknown(_HOURS)
        self.sums: Floats = np.zeros((count, _HOURS, 4), dtype=np.float32)

    def add(
        self, unix_time: float, elapsed: float, watched: Bools, shaded: Bools, costs: tuple[Floats, Floats]
    ) -> None:
        hour, minutes = int(unix_time // HOUR), elapsed / MINUTE
        sums = np.array([minutes * (watched | shaded), minutes * shaded, *costs]).T
        # A step may reach back into the hour before.
        earlier = max(1 - unix_time % HOUR / elapsed, 0) if elapsed else 0
        for each, share in ((hour - 1, earlier), (hour, 1 - earlier)):
            if share:
                if self.hours[slot := each % _HOURS] != each:
                    self.hours[slot], self.sums[:, slot] = each, 0
                self.sums[:, slot] += share * sums

    def until(self, unix_time: float) -> Hours:
        wanted = int(unix_time // HOUR) + np.arange(1 - _HOURS, 1)
        slots = wanted % _HOURS
        sums = self.sums[:, slots] * (self.hours[slots] == wanted)[:, np.newaxis]
        return Hours(float(wanted[0] * HOUR), *sums.transpose(2, 0, 1))
