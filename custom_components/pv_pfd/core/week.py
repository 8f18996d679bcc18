"""The past week and today, in means of ten minutes. The judge and the fit both learn from it."""

from dataclasses import dataclass

import numpy as np

from .arrays import DAY, HOUR, MINUTE, Bools, Floats, Ints
from .readings import LONGEST_GAP

DAYS = 7
SLOT = 10 * MINUTE
SLOTS = int(DAY / SLOT)
SHORTEST_DAY, _SHORTEST_NIGHT = 8 * HOUR, 3 * HOUR
"""A day ends no sooner after its first light, and after its last. A black cloud must not end it."""


def slot_of(unix_time: Floats) -> Ints:
    """Return the slot of the day. It counts from midnight in Greenwich, and nothing depends on that."""
    return (unix_time % DAY // SLOT).astype(np.int64)


@dataclass(frozen=True, slots=True)
class Days:
    """Tables by panel, day and slot, with the newest day last. Times and headings are those of all panels."""

    time: Floats
    heading: Floats
    output: Floats
    voltage: Floats


class Week:
    """A day runs from night to night. One with under an hour of output pushes nothing out."""

    def __init__(self, count: int) -> None:
        shape = (DAYS + 1, SLOTS)
        self.time: Floats = np.full(shape, np.nan)
        self.heading: Floats = np.full(shape, np.nan, np.float16)
        self.output: Floats = np.full((count, *shape), np.nan, np.float32)
        self.voltage: Floats = np.full((count, *shape), np.nan, np.float16)
        self.clean: Bools = np.zeros((count, *shape), np.bool_)
        """The judge found neither shade nor a limit. Only the fit goes by this."""
        self.marks: Floats = np.array([np.nan, np.nan, np.nan])
        """When today began, and its first and last light, by the detector's own clock."""
        self._slot, self._readings = -1, 0
        self._sums: Floats = np.zeros((2, count))
        self._time, self._bow = 0.0, 0j
        self._span: int | Ints = 0

    def add(self, unix_time: float, heading: float, output: Floats, voltage: Floats) -> bool:
        """Take in a reading, and tell whether it begins a slot. One unknown value makes its mean unknown."""
        slot = int(unix_time // SLOT)
        at: int | Ints = slot % SLOTS
        if begins := slot != self._slot:
            if slot < self._slot - 1:
                # The clock was set back. The day ends, before its slots are written over.
                self.marks[0] = -np.inf
            # A reading stands for the slots since the one before.
            if 1 < slot - self._slot <= LONGEST_GAP / SLOT:
                at = np.arange(self._slot + 1, slot + 1) % SLOTS
            self._slot, self._readings, self._time, self._bow = slot, 0, 0.0, 0j
            self._sums.fill(0)
            self._span, self.clean.T[at, -1] = at, True
        self._readings += 1
        self._time += unix_time
        self._sums += output, voltage
        means = self._sums / self._readings
        self.time[-1, at] = self._time / self._readings
        self.output.T[at, -1], self.voltage.T[at, -1] = means
        if heading > -np.inf:
            self._bow += np.exp(1j * np.radians(heading))
            self.heading[-1, at] = np.degrees(np.angle(self._bow))
        return begins

    def doubt(self, panels: Bools) -> None:
        """Take note that the last reading of these panels was not clean."""
        self.clean.T[self._span, -1] &= ~panels

    def turn(self, now: float) -> bool:
        """Begin a new day if this one is over, and tell whether it was."""
        began, first_light, last_light = map(float, self.marks)
        night = now - last_light >= _SHORTEST_NIGHT and now - first_light >= SHORTEST_DAY
        over = night or now - began >= DAY + _SHORTEST_NIGHT
        if over:
            kept = np.count_nonzero((self.output[:, -1] > 0).any(axis=0)) * SLOT >= HOUR
            for table in (self.time, self.heading, self.output, self.voltage, self.clean):
                if kept:
                    table[..., :-1, :] = table[..., 1:, :]
                table[..., -1, :] = False if table is self.clean else np.nan
            self.marks[:], self._slot = np.nan, -1
        if not self.marks[0] <= now:
            self.marks[0] = now
        return over

    def see_light(self, now: float) -> None:
        self.marks[1:] = np.fmin(self.marks[1], now), now

    def days(self, which: slice, clean_only: bool = False) -> Days:
        """Return a copy, which another thread may read."""
        output = np.where(self.clean[:, which] | (not clean_only), self.output[:, which], np.float32("nan"))
        voltage = self.voltage[:, which].astype(np.float32)
        return Days(self.time[which].copy(), self.heading[which].astype(np.float32), output, voltage)

    @property
    def past(self) -> slice:
        """The days before today that there have been, or else one that is empty."""
        return slice(DAYS - max(int(np.count_nonzero(~np.isnan(self.time[:-1]).all(axis=1))), 1), DAYS)
