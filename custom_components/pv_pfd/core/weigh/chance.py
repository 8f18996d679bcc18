"""How often a healthy panel looks short by chance, and so what one short reading is worth."""

import numpy as np

from ..arrays import DAY, HOUR, MINUTE, Bools, Floats, Ints, follow, only, otherwise, unknown
from ..expect.expectation import Expectation
from ..layout import Layout

_SWING = 0.12
# Between readings that are further apart, a swing says nothing of the moment itself.
_QUICK = 5 * MINUTE
_SWINGS_REMEMBERED = 20 * MINUTE
_CHANCE_WHEN_STEADY = 0.001
# Short readings for each swing of the light, when few, most or all witnesses put a panel under the floor.
_FIRST_GUESS = np.array([0.1, 0.04, 0.02])
_SWINGS_GUESSED, _SWINGS_COUNTED = 10, 1000
# A healthy group may make a case by chance once in this much broken cloud.
_FALSE_ALERT_EVERY = 20 * DAY
_SUPPORT_GRADES = np.array([0.4, 0.85])
_LIKE_CLOUD = 0.45
# How much rarer the lower grades are in real shade.
_IN_SHADE = np.array([0.2, 0.4, 1.0])
_COME_IN_RUNS_FROM = 0.03
_LONGEST_FLUKE = 25 * MINUTE


class Chance:
    """At a cloud's edge, panels disagree that lie apart or are read at other moments. How much is learned."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._swinging: Floats = np.zeros(layout.count)
        """The share of the recent readings that were swings of the light."""
        self.calm: Floats = np.ones(layout.count)
        """Less than 1 in the middle of a swing, where a reading that is seconds late looks short."""
        self._lately = unknown(layout.count)
        self._pending: Floats = np.zeros((layout.count, 6))
        # The more panels, the further apart they lie and report, and the sooner the guess is put right.
        self.swings: Floats = np.full(1, float(_SWINGS_GUESSED * layout.count / 4))
        self.flukes: Floats = np.tile(_FIRST_GUESS, 2) * self.swings * min(layout.count / 4, 6)

    @property
    def is_steady(self) -> Bools:
        """Tell where most of the recent readings were no swings of the light."""
        return self._swinging < 0.5

    def observe(self, output: Floats, period: Floats, elapsed: float) -> None:
        """Take in the outputs that show the light. The sun itself moves further between slow readings."""
        layout = self._layout
        change = np.abs(np.log(output / self._lately))
        self._lately = only(output > 0, follow(self._lately, output, elapsed, period / 2))
        swung = change > _SWING + period / HOUR / 2
        share = layout.tally(swung) / np.maximum(layout.tally(change >= 0), 1)
        self._swinging = follow(self._swinging, share, elapsed, np.maximum(_SWINGS_REMEMBERED, 4 * period))
        self.calm = 1 - np.maximum(share, swung) * np.maximum(1 - period / _QUICK, 0)

    def worth(
        self, expected: Expectation, shortfall: Floats, in_sun: Floats, period: Floats
    ) -> tuple[Floats, Ints]:
        """Return the share of a case that one short reading makes, and its grade."""
        rank = _SUPPORT_GRADES.searchsorted(otherwise(expected.support, 0.0))
        # At a cloud's edge the witnesses disagree among themselves as well.
        stands_out = shortfall / expected.dissent
        rank = np.maximum(rank - (stands_out < 2), stands_out > 4)
        grade = rank + 3 * (expected.shown < _LIKE_CLOUD * in_sun)
        chance = _CHANCE_WHEN_STEADY + self.flukes[grade] / self.swings * self._swinging
        odds = np.minimum(chance * (1 + chance / _COME_IN_RUNS_FROM) / _IN_SHADE[rank], 0.99)
        # One reading is never a case by itself, and shadows need sun.
        most = np.where(expected.owed < _LIKE_CLOUD * in_sun, 0.25, 0.5)
        worth: Floats = np.minimum(
            np.log(odds) / np.log(period / _FALSE_ALERT_EVERY / self._layout.group_size), most
        )
        return worth, grade

    def learn(self, grade: Ints, readings: Floats, short: Floats, refuted: Bools, period: Floats) -> None:
        """Count the readings. Short ones count as chance if a clean one refutes them soon."""
        # In steady light, a brief shortfall is a brief shadow.
        self._pending[self._layout.index, grade] += short * np.minimum(self._swinging / _SWING, 1)
        brief = self._pending.sum(axis=1) * period < _LONGEST_FLUKE
        swings = float((readings * self._swinging) @ brief)
        kept = np.exp(-swings / _SWINGS_COUNTED)
        self.swings = self.swings * kept + swings
        self.flukes = self.flukes * kept + (refuted & brief) @ self._pending
        self._pending[refuted] = 0

    def forget(self, panels: Bools) -> None:
        """Drop the short readings of panels that were cut off. A clean retest does not refute those."""
        self._pending[panels] = 0
