"""Tells a shadow from a limit that nobody reports, by what a limit cannot do."""

import numpy as np

from ..arrays import DAY, MINUTE, Bools, Floats, flags, follow, only, otherwise, some, unknown

_MOVED = 0.06
_TREND_MEMORY = 2 * MINUTE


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


class Battery:
    """A shadow takes its loss off the array's total, or leaves that free to follow the light, and it settles.

    A steady limit does neither, and a filling battery makes the shortfall ever deeper.
    """

    def __init__(self, count: int) -> None:
        self._last_total = self._highest = np.nan
        self._when_short, self._usual, self._last = unknown(count), unknown(count), unknown(count)
        self._was_short = flags(count)

    def explains(
        self,
        total: float,
        loss: Floats,
        shortfall: Floats,
        state: tuple[Bools, Bools],
        elapsed: float,
    ) -> Bools:
        """`state` holds the panels that are short, and those that are clean."""
        short, clean = state
        # Quick readings go in pairs, so that one taken at a cloud's edge proves nothing.
        slow = elapsed > 2 * _TREND_MEMORY
        other, self._last_total = total if slow else self._last_total, total
        lower, higher = np.fmin(total, other), np.fmax(total, other)
        self._highest = np.fmax(self._highest * np.exp(-elapsed / DAY), lower)
        self._when_short = np.fmin(only(~clean, self._when_short), only(short, higher))
        change, lag, was_short = shortfall - self._last, shortfall - self._usual, self._was_short
        self._usual = np.where(
            change > 4 * _MOVED, shortfall, follow(self._usual, shortfall, elapsed, _TREND_MEMORY)
        )
        self._last, self._was_short = otherwise(shortfall, self._last), short
        if not some(short):
            return short

        half_loss = loss / 2
        rose = lower - self._when_short > np.minimum(
            np.maximum(half_loss, total * _MOVED / 2), total * _MOVED
        )
        moved = rose | (total < self._highest - half_loss)
        if slow:
            unsettled = was_short & (np.abs(change) > _MOVED + shortfall / 5)
        else:
            # A step leaves the average behind for a while, so the last change has to agree with it.
            pace = change * min(_TREND_MEMORY / elapsed, 4)
            unsettled = (np.abs(lag) > _MOVED * 2 / 3) & (pace * np.sign(lag) > _MOVED / 3)
        explained: Bools = short & (~moved | unsettled)
        return explained
