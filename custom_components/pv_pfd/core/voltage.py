"""What a panel's voltage tells: a conducting bypass diode, a charger backing off, and hot-spot risk."""

import numpy as np

from .arrays import HOUR, MINUTE, Bools, Floats, Ints, first_of, follow, only, otherwise, unknown
from .layout import Layout
from .memory import Memory
from .verdicts import Loss, Risk

# One conducting diode takes a sixth or more off a panel's voltage; all of them take nearly all.
_BYPASSED = 0.86
_COLLAPSED = 0.72
_ALL_BYPASSED = 0.2
_STEP_LOSS = 0.15
_TOTAL_LOSS = 0.8
RAISED = 1.07
_SAFE_WHEN_TRACKING = 0.975
# Cells under a broad shadow give a little less voltage without being in reverse.
_DIM_CELLS_DROP = 0.1
# A PWM regulator pins the voltage to the battery's, so only a higher one proves a tracker.
_SAFE_OTHERWISE = 1.012
_FALL_MEMORY = 5 * MINUTE
_RISE_MEMORY = HOUR


class Voltages(Memory):
    """Learns each panel's voltage at its power point."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self.usual = unknown(layout.count)
        self.to_peers = unknown(layout.count)

    def learn(self, voltage: Floats, healthy: Bools, elapsed: float) -> None:
        """Take in the voltages of the panels that keep up with their peers."""
        sample = only(healthy & (voltage > 0), voltage)
        # A limit only ever raises the voltage, so a rise is believed slowly.
        memory = np.where(sample < self.usual, _FALL_MEMORY, _RISE_MEMORY)
        self.usual = follow(self.usual, sample, elapsed, memory)
        typical = self._layout.lower_median(sample / otherwise(self.to_peers, 1.0))
        self.to_peers = follow(self.to_peers, sample / typical, elapsed, HOUR)

    def forget_usual(self, panels: Bools) -> None:
        """Start afresh, since the voltage follows the weather."""
        self.usual[panels] = np.nan

    def all_raised(self, voltage: Floats, working: Bools) -> Bools:
        """Tell where nearly a whole group has moved towards open circuit."""
        rise = only(working, voltage / self.usual)
        known, raised = self._layout.tally(rise > 0), self._layout.tally(rise > RAISED)
        return (raised >= 2) & (4 * raised >= 3 * known)

    def collapsed(self, voltage: Floats, held_back: Bools) -> Floats:
        """Return voltage over its usual value, where that alone proves a conducting diode.

        Heat lowers every panel's voltage, so it must also be far under that of the held-back peers.
        """
        own = only(voltage > 0, voltage / self.usual)
        return only((own < _COLLAPSED) & (own < _COLLAPSED * self._layout.highest(only(held_back, own))), own)

    def against_peers(self, voltage: Floats, healthy: Bools) -> Floats:
        """Return each voltage over what the healthy peers say it should be."""
        scaled = only(voltage > 0, voltage / otherwise(self.to_peers, 1.0))
        among_peers = scaled / self._layout.lower_median(only(healthy, scaled))
        return otherwise(
            among_peers, only((voltage > 0) & (voltage < _COLLAPSED * self.usual), voltage / self.usual)
        )


def classify_loss(shortfall: Floats, voltage_ratio: Floats) -> Ints:
    """Sort shortfalls into García's three classes."""
    return first_of(
        [
            ((shortfall >= _TOTAL_LOSS) | (voltage_ratio < _ALL_BYPASSED), Loss.TOTAL),
            (diode_conducts(shortfall, voltage_ratio), Loss.STEP),
        ],
        Loss.SMALL,
    )


def diode_conducts(shortfall: Floats, voltage_ratio: Floats) -> Bools:
    """Tell a conducting bypass diode by a loss that comes with a lower voltage."""
    return (shortfall >= _STEP_LOSS) & (voltage_ratio < _BYPASSED)


def assess_risk(shortfall: Floats, voltage_ratio: Floats, tracking: Bools) -> Ints:
    """Rate the risk of a hot spot in a shaded panel.

    A cell burns power only in reverse bias, and its reverse voltage comes off the panel's. A tracker
    that holds the full voltage therefore has no cell in reverse. Anything else counts as high.
    """
    safe = voltage_ratio >= np.where(
        tracking, _SAFE_WHEN_TRACKING - _DIM_CELLS_DROP * shortfall, _SAFE_OTHERWISE
    )
    return first_of([(safe, Risk.LOW)], Risk.HIGH)
