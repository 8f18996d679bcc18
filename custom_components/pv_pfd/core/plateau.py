"""Tells a shadow from a battery that holds back just one or two chargers, by the array's total."""

import numpy as np

from .arrays import HOUR, MINUTE, Bools, Floats, follow, only, otherwise, unknown
from .memory import Memory

_CLEAN_TOTAL_FADE = 6 * HOUR
_LEAST_DROP = 0.4
_TOTAL_MOVED = 1.04
_TREND_MEMORY = 2 * MINUTE
_DEEPENING = 0.04
_JUMP = 0.25
_SPELL_ENDS_AFTER = 30 * MINUTE


class Plateau(Memory):
    """A shadow takes its loss off the total, or leaves the total free to follow the light.

    A steady limit does neither, and a falling one makes the shortfall ever deeper.
    """

    def __init__(self, count: int) -> None:
        self.last_total = unknown(count)
        self.clean_total = unknown(count)
        self.lowest_total = unknown(count)
        self.short_at = unknown(count)
        self.last_shortfall = unknown(count)
        self.usual_shortfall = unknown(count)

    def forget(self, panels: Bools) -> None:
        """Start afresh, since yesterday's totals say nothing about today's limit."""
        self.clean_total[panels] = np.nan

    def may_be_limit(
        self, now: float, total: float, expected: Floats, shortfall: Floats, short: Bools, elapsed: Floats
    ) -> Bools:
        """Take in one comparison, and tell whose shortfall a limit could explain."""
        clean = ~short & ~np.isnan(shortfall)
        # Pairs of readings, so that one taken at a cloud's edge proves nothing.
        lower, higher = np.fmin(total, self.last_total), np.fmax(total, self.last_total)
        lasting = short & (now - self.short_at <= 1.5 * elapsed)
        faded = self.clean_total * np.exp(-elapsed * clean / _CLEAN_TOTAL_FADE)
        self.clean_total = np.fmax(faded, only(clean, lower))
        self.lowest_total[now - self.short_at > _SPELL_ENDS_AFTER] = np.nan
        self.lowest_total = np.fmin(self.lowest_total, only(lasting, higher))
        self.short_at[short] = now
        self.last_total[:] = total

        dropped = ~(higher > self.clean_total - _LEAST_DROP * shortfall * expected)
        follows_light = lower > _TOTAL_MOVED * self.lowest_total
        # A step leaves the average behind for a while, so the last change has to agree with it.
        step = (shortfall - self.last_shortfall) * np.minimum(_TREND_MEMORY / elapsed, 4)
        deepening = (shortfall - self.usual_shortfall > _DEEPENING) & (step > _DEEPENING / 2)
        self.usual_shortfall = follow(self.usual_shortfall, shortfall, elapsed, _TREND_MEMORY)
        jumped = shortfall - self.last_shortfall > _JUMP
        self.usual_shortfall[jumped] = shortfall[jumped]
        self.last_shortfall = otherwise(shortfall, self.last_shortfall)
        explained: Bools = deepening | ~(dropped | follows_light)
        return explained
