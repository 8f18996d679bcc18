"""Confirms a string's electrical faults over time."""

import numpy as np

from ..arrays import MINUTE, Floats, Ints, follow, only, otherwise, unknown
from ..verdicts import Fault

CONFIRM_AFTER = MINUTE
_FEWEST_READINGS = 3
_LONGEST_GAP = 35 * MINUTE
_READINGS_AVERAGED = 30
# Between the 0 V of a short and the drop across conducting diodes. The gap keeps the name from flickering.
_DIODE_UNDER, _SHORT_OVER = -0.38, -0.25


class ConfirmedFaults:
    """A module's look must last before it is believed, and so must the end of it."""

    def __init__(self, count: int) -> None:
        self.look: Ints = np.zeros(count, dtype=np.int64)
        self.look_since = unknown(count)
        self.seen_at = unknown(count)
        self.readings: Floats = np.zeros(count)
        self.mean_voltage = unknown(count)
        self.fault: Ints = np.zeros(count, dtype=np.int64)

    def observe(self, now: float, look: Ints, voltage: Floats) -> None:
        """Take in one snapshot. Where the voltage is unknown, what was confirmed stands."""
        known = ~np.isnan(voltage)
        anew = known & ((look != self.look) | ~(now - self.seen_at <= _LONGEST_GAP))
        self.look = np.where(known, look, self.look)
        self.seen_at[known] = now
        self.look_since[anew] = now
        self.readings = np.minimum(self.readings * ~anew + known, _READINGS_AVERAGED)
        mean = follow(self.mean_voltage, voltage, 1.0, np.maximum(self.readings - 0.5, 0.01))
        self.mean_voltage = otherwise(only(anew, voltage), mean)
        lasted = known & (now - self.look_since >= CONFIRM_AFTER) & (self.readings >= _FEWEST_READINGS)
        diode = self.mean_voltage < np.where(self.fault == Fault.BYPASSED, _SHORT_OVER, _DIODE_UNDER)
        named = np.where((look == Fault.SHORT_CIRCUIT) & diode, Fault.BYPASSED, look)
        self.fault = np.where(lasted, named, self.fault)
