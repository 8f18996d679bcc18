"""Learns at which places of the sun each panel is shaded."""

from math import isnan

import numpy as np
from numpy.typing import NDArray

from ..arrays import MINUTE, Bools, Floats, flags, only, otherwise, some, unknown
from ..findings import Comparison
from .sky import CELLS, cell_at, grid_place
from .sunshine import Sun

FULL = 255
"""A map holds bytes, and this one stands for a share of 1."""
_SECONDS_PER_WEIGHT = 10.0
# One passage of the sun weighs about 70, so a change shows after two or three sunny days.
_MOST_WEIGHT = 160
_FADES_EVERY_DAYS = 2
_LONGEST_SIGHT = 6 * MINUTE
_CLEAR_UNDER = 0.035
_BRIGHTER, _YOUNG_DAYS = 1.4, 14
_SHADED_SHARE, _CLEAR_SHARE = 0.5, 0.15


class ShadeMap:
    """Only sunshine can show that a place is clear. A panel that is not judged teaches nothing."""

    def __init__(self, count: int, turns_with_boat: bool) -> None:
        def table() -> NDArray[np.uint8]:
            return np.zeros((count, CELLS), dtype=np.uint8)

        self.weight = table()
        self.share = table()
        """How much of the time there was shade."""
        self.loss = table()
        self.days = table()
        """A bit for each day that had shade, counted round in eights."""
        self.sun_scale = unknown(count)
        """The least that has counted as full sun, in the first days."""
        self.faded_on = unknown(count)
        self.age: Floats = np.zeros(count)
        self.from_bow: Bools = np.full(count, turns_with_boat)
        self._changed = flags(count)
        self._cell, self._day = -1, 0
        self._visit: Floats = np.zeros((3, count))

    @property
    def changed(self) -> Bools:
        """For the reader of the maps to clear."""
        return self._changed

    def observe(self, sun: Sun, panels: Comparison, shaded: Bools, elapsed: float) -> None:
        cell = -1
        if not isnan(sun.bearing):
            cell = int(cell_at(*grid_place(np.array(sun.elevation), np.array(sun.bearing))))
        if cell != self._cell:
            self._end_visit()
            self._cell, self._day = cell, sun.day
            self._fade(sun.day)
        if cell < 0:
            return
        self._doubt_dull_start(sun)
        shortfall = panels.shortfall
        # By the fit alone, clear panels are a little short often enough to be mapped.
        short = panels.suspected & (shortfall > _CLEAR_UNDER)
        # A confirmed shadow is its own proof of sunshine.
        seen = (sun.shines & (short | (shortfall < _CLEAR_UNDER))) | (short & shaded & ~sun.dull)
        seconds = min(elapsed, _LONGEST_SIGHT) * seen
        self._visit += [seconds, seconds * short, seconds * short * otherwise(shortfall, 0.0)]

    def _doubt_dull_start(self, sun: Sun) -> None:
        """Forget the clear places, when it turns out that what passed for sunshine was cloud."""
        if some(misled := sun.scale > _BRIGHTER * self.sun_scale):
            self.weight[misled] *= self.share[misled] > _CLEAR_SHARE * FULL
        # Only the first days can be misled so, and the seasons must not pass for it.
        young = self.age < _YOUNG_DAYS
        self.sun_scale = only(young, np.where(misled, sun.scale, np.fmin(self.sun_scale, sun.scale)))

    def _end_visit(self) -> None:
        (seen, short, lost), cell = self._visit, self._cell
        if not seen.any():
            return
        before = self.weight[:, cell] * _SECONDS_PER_WEIGHT
        short_before = before * self.share[:, cell] / FULL
        share = otherwise((short_before + short) / (before + seen), 0.0)
        loss = (short_before * self.loss[:, cell] / FULL + lost) / (short_before + short)
        self.weight[:, cell] = np.minimum(np.ceil((before + seen) / _SECONDS_PER_WEIGHT), _MOST_WEIGHT)
        self.share[:, cell] = np.rint(FULL * share)
        self.loss[:, cell] = np.rint(FULL * otherwise(loss, 0.0))
        self.days[short > _SHADED_SHARE * seen, cell] |= 1 << self._day % 8
        self.days[share < _CLEAR_SHARE, cell] = 0
        self._changed |= seen > 0
        self._visit[:] = 0

    def _fade(self, day: int) -> None:
        # Days on which nothing ran count for nothing, so a clock that jumps wipes nothing out.
        due = ~(np.abs(day - self.faded_on) < _FADES_EVERY_DAYS)
        if due.any():
            self.weight[due] -= self.weight[due] > 0
            self.days *= self.weight > 0
            self.faded_on[due] = day
            self.age = np.minimum(self.age + _FADES_EVERY_DAYS * due, _YOUNG_DAYS)

    def forget(self, panels: Bools) -> None:
        for table in (self.weight, self.share, self.loss, self.days):
            table[panels] = 0
        self._visit[:, panels] = 0
