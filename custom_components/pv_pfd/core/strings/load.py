"""Tells whether the inverter is drawing current. At open circuit, voltages say little about health."""

import numpy as np

from ..arrays import HOUR, MINUTE, Bools, Floats, flags, follow, only, otherwise, unknown
from ..layout import Layout
from ..readings import Readings

_LEAST_CURRENT = 0.3
_STEP = 0.08
_NEAR_OPEN_CIRCUIT = 0.96
_RECENT = 10 * MINUTE
# An inverter that starts gently leaves no step to be seen.
_OPEN_AT_MOST = 2 * HOUR


class Load:
    """Goes by the current, or else the reference module, or else the step in all voltages."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._observed_at = np.nan
        self.recent = unknown(layout.count)
        self.open_since = unknown(layout.count)
        self.seen_loaded = flags(layout.count)

    def observe(self, readings: Readings, typical: Floats, dark: Bools) -> tuple[Bools, Bools]:
        """Return the modules at open circuit, and those whose inverter is first seen to start."""
        now = readings.now
        elapsed, self._observed_at = now - self._observed_at, now
        change = only(np.full(len(typical), elapsed <= _RECENT), typical / self.recent - 1)
        started, stopped = change < -_STEP, change > _STEP
        self.recent = only(
            ~dark, np.where(started | stopped, typical, follow(self.recent, typical, elapsed, _RECENT))
        )
        self.open_since = only(~started, np.where(dark | stopped, now, self.open_since))
        current = self._layout.highest(readings.current)
        by_reference = typical > _NEAR_OPEN_CIRCUIT * readings.reference_voltage
        by_steps = now - self.open_since < _OPEN_AT_MOST
        by_voltage = by_steps if np.isnan(readings.reference_voltage) else by_reference
        first_start = started & ~self.seen_loaded
        self.seen_loaded |= started | (current >= _LEAST_CURRENT)
        return otherwise(current, np.where(by_voltage, 0.0, np.inf)) < _LEAST_CURRENT, first_start
