"""Turns round the sensors that count production as negative."""

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, only, otherwise, some, within
from ..inputs import Snapshot
from ..layout import Layout

# More than any device draws at night, in reporting steps.
LEAST_STEPS = 10
_OUTWEIGHS, _BALANCE = 100, (-300, 1e5)
"""In readings below zero: what one above counts for, and the range of their balance."""


class Sign:
    """A sensor is turned while it has been further below zero, and for more readings, than above."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self.balance: Floats = np.zeros(layout.count)

    @property
    def turned(self) -> Bools:
        return self.balance < -2

    def correct(self, snapshot: Snapshot) -> Snapshot:
        """Return the snapshot with production positive."""
        layout = self._layout
        output = power = layout.column(snapshot.power)
        current = layout.column(snapshot.current)
        if some(np.isnan(power) | layout.in_amperes):
            watts = otherwise(power, current * layout.column(snapshot.voltage))
            output = np.where(layout.in_amperes, current, watts)
        steps = output / layout.step
        # Production outweighs days of a standing draw, and a sensor that is mended is followed in minutes.
        self.balance = within(
            self.balance + _OUTWEIGHS * (steps > LEAST_STEPS) - (steps < -LEAST_STEPS), *_BALANCE
        )
        if not some(turned := self.turned):
            return snapshot
        # One that has just been mended must not seem to take current.
        believed = ~(steps > LEAST_STEPS)
        return replace(
            snapshot,
            power=np.where(turned, only(believed, -power), power),
            current=np.where(turned, np.abs(current), current),
        )
