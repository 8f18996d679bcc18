"""Tells a shadow from a battery's limit that nobody reports, by what a limit cannot do."""

import numpy as np

from ..arrays import DAY, MINUTE, Bools, Floats, flags, follow, only, otherwise, some, unknown
from ..expect.expectation import Expectation
from ..fit.daylight import sunshine
from ..layout import Layout
from ..screen.screening import Screened
from .habit import Habit

_MOVED = 0.06
_TREND_MEMORY = 2 * MINUTE
_IN_FULL_SUN = 0.85
# Two panels agree if the shortfall of a third is this many times their difference.
_STANDS_OUT = 8.0
_SHOWS_BY_READING = 3


class Battery:
    """A shadow settles, leaves the total free to follow the light, and leaves the other panels alike.

    A filling battery deepens a shortfall, a steady limit pins the total, and chargers share either unevenly.
    """

    def __init__(self, layout: Layout, habit: Habit) -> None:
        self._layout, self._habit = layout, habit
        self._last_total = self._highest = np.nan
        self._when_short, self._usual, self._last = (unknown(layout.count) for _ in range(3))
        self._was_short = flags(layout.count)

    def doubts(
        self,
        panels: Screened,
        expected: Expectation,
        shortfall: Floats,
        state: tuple[Bools, Bools],
        elapsed: float,
    ) -> tuple[Bools, Floats]:
        """Return the panels whose shortfall a limit explains, and the readings that one may need to show.

        `state` holds the panels that are short, and those that are clean.
        """
        layout, shown, short = self._layout, expected.shown, state[0]
        pinned = self._is_pinned(panels.readings.output, expected.expected * shortfall, state, elapsed)
        unsettled = self._is_unsettled(shortfall, short, elapsed)
        if not some(short):
            return short, unknown(layout.count)
        best = layout.highest(shown)
        second = np.where(layout.tally(shown == best) > 1, best, layout.highest(only(shown < best, shown)))
        discord = only(shown < second, _STANDS_OUT * (1 - second / best))
        possible = panels.shares_limit | (discord > shortfall)
        # Less than sunshine on the best panel is haze or cloud if a peer agrees, and may else be the limit.
        all_held = possible & ~(discord < shortfall) & (sunshine(best / expected.sun.clear) < _IN_FULL_SUN)
        # Unlike a shadow, a limit keeps to no hour.
        new = self._habit.familiar < 1
        held = all_held | (new & (unsettled | (pinned & (panels.shares_limit | panels.untried))))
        # Between two faces, discord may be the model's own error. Among a panel's witnesses it is not.
        scattered = np.minimum(discord, _STANDS_OUT * expected.dissent) > shortfall
        return short & held, only(new & possible, _SHOWS_BY_READING + 1.0 * scattered)

    def _is_pinned(self, output: Floats, loss: Floats, state: tuple[Bools, Bools], elapsed: float) -> Bools:
        """Tell where the array's total has neither lost the shortfall nor risen since that began."""
        (short, clean), total = state, float(np.nansum(output))
        # Quick readings go in pairs, so that one taken at a cloud's edge proves nothing.
        other, self._last_total = total if elapsed > 2 * _TREND_MEMORY else self._last_total, total
        lower, higher = np.fmin(total, other), np.fmax(total, other)
        self._highest = np.fmax(self._highest * np.exp(-elapsed / DAY), lower)
        self._when_short = np.fmin(only(~clean, self._when_short), only(short, higher))
        rose = lower - self._when_short > np.minimum(np.maximum(loss, total * _MOVED) / 2, total * _MOVED)
        pinned: Bools = ~(rose | (total < self._highest - loss / 2))
        return pinned

    def _is_unsettled(self, shortfall: Floats, short: Bools, elapsed: float) -> Bools:
        change, lag, was_short = shortfall - self._last, shortfall - self._usual, self._was_short
        self._usual = np.where(
            change > 4 * _MOVED, shortfall, follow(self._usual, shortfall, elapsed, _TREND_MEMORY)
        )
        self._last, self._was_short = otherwise(shortfall, self._last), short
        if elapsed > 2 * _TREND_MEMORY:
            return was_short & (np.abs(change) > _MOVED + shortfall / 5)
        # A step leaves the average behind for a while, so the last change has to agree with it.
        pace = change * (_TREND_MEMORY / max(elapsed, _TREND_MEMORY / 4))
        unsettled: Bools = (np.abs(lag) > _MOVED * 2 / 3) & (pace * np.sign(lag) > _MOVED / 3)
        return unsettled
