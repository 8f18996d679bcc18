"""Sorts the readings into those that show what the light gives, and the rest."""

from dataclasses import dataclass

import numpy as np

from ..arrays import HOUR, Bools, Floats, flags, only, some
from ..inputs import Mode
from ..layout import Layout
from ..light import LOW_LIGHT, Light
from ..readings import Readings
from ..scale import BELIEVED_WITHIN, DEAD, typical
from ..week import SLOT
from .freshness import Freshness

_NIGHT_SLOTS = HOUR / SLOT
"""A channel that produces alone for this many slots more than in company is no panel."""


@dataclass(frozen=True, slots=True)
class Screened:
    """The readings, and what each is good for."""

    readings: Readings
    absent: Bools
    """Cut off or still settling."""
    limited: Bools
    """By its tracker's own word."""
    frozen: Bools
    free: Bools
    """The reading shows what the light gives this panel, however little."""
    dead: Bools
    """It is free, and gives next to nothing."""
    stalled: bool
    """No value has changed when it should have, so that nothing new can be concluded."""


class Screen:
    """Only rules that need no weighing. A limit that is not reported is for the judge."""

    def __init__(self, layout: Layout, light: Light) -> None:
        self._layout, self._light = layout, light
        self.freshness = Freshness(layout)
        self.no_panel = flags(layout.count)
        self.false_zeros = flags(layout.count)

    def without_spikes(self, output: Floats) -> Floats:
        """Make unknown what lies far over both full sun and the other panels, such as a register's 65535."""
        level = output / self._light.scale.size
        if not some(absurd := level > BELIEVED_WITHIN * self._light.full_sun):
            return output
        # Until a day has shown the sizes, one may be several times another.
        most = BELIEVED_WITHIN ** (2 - (self._light.scale.levels[:, -1] > 0))
        layout, full_sun = self._layout, self._light.full_sun
        weakest = -layout.highest(only(level > LOW_LIGHT * full_sun, -level))
        others = np.fmin(weakest, layout.lower_median(only(level > 0, level)))
        return only(~(absurd & (level > most * np.fmax(others, full_sun))), output)

    def sort(self, readings: Readings, absent: Bools) -> Screened:
        now, output, freshness = readings.now, readings.output, self.freshness
        self.false_zeros |= readings.false_zero
        limited = readings.mode == Mode.LIMITED
        usable = ~(absent | limited | self.no_panel | np.isnan(output))
        freshness.observe(now, output)
        freshness.check(overdue := freshness.overdue(now), usable)
        frozen = freshness.frozen(now) & ~limited
        free = usable & ~(frozen | freshness.stuck)
        if some(dead := free & (output <= self._light.idle_output)):
            level = only(free, output / self._light.scale.size)
            dead &= ~(level > DEAD * typical(self._layout, level))
        return Screened(readings, absent, limited, frozen, free, dead, not some(usable & ~overdue))

    def find_strangers(self, output: Floats) -> None:
        """Find the channels that produce while two others rest, and not beside them, such as a battery's."""
        on = (output > LOW_LIGHT * self._light.full_output[:, None, None]).reshape(len(output), -1).T
        total, resting = self._layout.total, (output == 0).reshape(len(output), -1).T
        others = total(1.0 * on) - on
        alone = on & (others == 0) & (total(1.0 * (resting & on.any(axis=0))) >= 2)
        self.no_panel = alone.sum(axis=0) > (on & (others > 0)).sum(axis=0) + _NIGHT_SLOTS
