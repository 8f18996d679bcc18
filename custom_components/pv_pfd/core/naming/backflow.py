"""Finds the panels that take current in daylight, which an arc or a short in their wiring can cause."""

import numpy as np

from ..arrays import HOUR, MINUTE, Bools, Floats, flags, only, otherwise, some, unknown
from ..layout import Layout
from ..light import LOW_LIGHT, Light
from ..readings import Readings
from ..scale import BELIEVED_WITHIN
from ..screen.sign import LEAST_STEPS

_LASTS = 4 * MINUTE
_MENDED_AFTER = 1 * HOUR
"""Of production. Such a fault comes and goes."""


class Backflow:
    """An offset or a charger's own draw is too small for it, and a reversed sensor has never produced."""

    def __init__(self, layout: Layout, light: Light) -> None:
        self._layout, self._light = layout, light
        self.found = flags(layout.count)
        self.well_for: Floats = np.zeros(layout.count)
        self._since = unknown(layout.count)

    def observe(self, readings: Readings, is_panel: Bools) -> Bools:
        """Return the panels that are found, and take current now."""
        takes: Bools = readings.taken > LEAST_STEPS * self._layout.step
        # Far more than a panel can carry is a register's code for an error.
        takes &= readings.taken < BELIEVED_WITHIN * self._light.full_output
        if not some(takes | self.found):
            self._since.fill(np.nan)
            return takes
        low = LOW_LIGHT * self._light.full_output
        producing = readings.output > low
        has_produced = np.fmax.reduce(self._light.week.output, axis=(1, 2)) > low
        suspect = (readings.taken > low / 2) & takes & has_produced & (self._layout.tally(producing) > 0)
        self._since = only(suspect, otherwise(self._since, readings.now))
        self.well_for = (self.well_for + readings.elapsed * producing) * (self.found & ~suspect)
        lasted = readings.now - self._since >= _LASTS
        self.found = (self.found | lasted) & (self.well_for < _MENDED_AFTER) & is_panel
        takes &= self.found
        return takes
