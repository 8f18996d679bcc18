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
        hour = int(unix_time // HOUR)
        slot, minutes = hour % _HOURS, elapsed / MINUTE
        if self.hours[slot] != hour:
            self.hours[slot], self.sums[:, slot] = hour, 0
        self.sums[:, slot] += np.array([minutes * (watched | shaded), minutes * shaded, *costs]).T

    def until(self, unix_time: float) -> Hours:
        wanted = int(unix_time // HOUR) + np.arange(1 - _HOURS, 1)
        slots = wanted % _HOURS
        sums = self.sums[:, slots] * (self.hours[slots] == wanted)[:, np.newaxis]
        return Hours(float(wanted[0] * HOUR), *sums.transpose(2, 0, 1))
