"""Sets aside outputs that are absurd for an array whose ratings are not known."""

from dataclasses import replace

import numpy as np

from ..arrays import DAY, HOUR, Bools, only, otherwise, some, unknown
from ..layout import Layout
from ..light import Light
from ..readings import Readings

_TIMES_USUAL = 5.0
_BELIEVED_AFTER = HOUR
_FADE = 30 * DAY


class Spikes:
    """A register that reads 65535 would make its neighbours look shaded, and every later day look dark."""

    def __init__(self, layout: Layout, light: Light) -> None:
        self._layout, self._light = layout, light
        self.highest = unknown(layout.count)
        self.absurd_since = unknown(layout.count)

    def remove(self, readings: Readings) -> Readings:
        """Return the readings, with the outputs unknown that leap far past anything seen before."""
        now, output = readings.now, readings.output
        absurd: Bools = output > _TIMES_USUAL * np.maximum(self.highest, self._light.full_sun)
        if not some(absurd):
            self.absurd_since = unknown(len(output))
        else:
            self.absurd_since = only(absurd, otherwise(self.absurd_since, now))
            # When most panels agree for long, the array has changed, or has met its first sun.
            most = 2 * self._layout.tally(absurd) > self._layout.tally(output >= 0)
            believed = most & (~self._light.knows_full_sun | (now - self.absurd_since >= _BELIEVED_AFTER))
            readings = replace(readings, output=only(~absurd | believed, output))
        self.highest = np.fmax(self.highest * (1 - readings.elapsed / _FADE), readings.output)
        return readings
