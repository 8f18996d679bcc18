"""Finds the sensors that count production as negative."""

import numpy as np

from ..arrays import Bools, Floats, within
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

    def observe(self, signed: Floats) -> Bools:
        """Take in the outputs as the sensors give them, and return the sensors to turn round."""
        steps = signed / self._layout.step
        # Production outweighs days of a standing draw, and a sensor that is mended is followed in minutes.
        self.balance = within(
            self.balance + _OUTWEIGHS * (steps > LEAST_STEPS) - (steps < -LEAST_STEPS), *_BALANCE
        )
        return self.turned
