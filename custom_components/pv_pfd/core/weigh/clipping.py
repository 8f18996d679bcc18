"""Tells a shadow from a device that clips and does not say so."""

import numpy as np

from ..arrays import DAY, Bools, Floats, only, unknown

_MOVED = 0.06


class Clipping:
    """A panel that its device caps gives as much as it ever has, and gets no higher."""

    def __init__(self, count: int) -> None:
        self.highest = unknown(count)
        self._last, self._when_short = unknown(count), unknown(count)

    def explains(self, output: Floats, short: Bools, clean: Bools, elapsed: float) -> Bools:
        # Pairs of readings, so that one spike sets no record.
        lower, self._last = np.minimum(output, self._last), output
        self.highest = np.fmax(self.highest * (1 - elapsed / (90 * DAY)), lower)
        at_top = short & (output > (1 - _MOVED) * self.highest)
        self._when_short = np.fmin(
            only(~clean, self._when_short), only(at_top, np.fmax(self.highest, output))
        )
        explained: Bools = at_top & ~(lower > (1 + _MOVED) * self._when_short)
        return explained
