"""How often a healthy panel looks short by chance, and so how many short readings make a case."""

import numpy as np

from .arrays import MINUTE, Bools, Floats, only, unknown
from .layout import Layout
from .memory import Memory

_SWING = 0.1
_SWINGING_SHARE = 0.2
_UNSTEADY_FOR = 6 * MINUTE
_SMALL_CLOUDS_FOR = 20 * MINUTE
_CHANCE_WHEN_STEADY = 0.002
_LEAST_CHANCE, _FIRST_GUESS, _MOST_CHANCE = 0.01, 0.05, 0.5
_CHANCE_BETWEEN_TWO = 0.2
_READINGS_REMEMBERED = 400
_READINGS_GUESSED = 20
# How unlikely a run of short readings has to be for a healthy panel.
_UNLIKELY = 1e-4


class Chance(Memory):
    """At a cloud's edge, panels that are read at different moments disagree. How much is learned."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self.unsteady_at = unknown(layout.count)
        self.readings: Floats = np.full(layout.count, float(_READINGS_GUESSED))
        self.flukes: Floats = self.readings * _FIRST_GUESS

    def observe(self, now: float, change: Floats) -> None:
        """Take in each panel's latest value over the one before."""
        swinging = self._layout.tally(np.abs(np.log(change)) > _SWING)
        unsteady = (swinging >= 2) & (swinging > _SWINGING_SHARE * self._layout.tally(change > 0))
        self.unsteady_at = np.fmax(self.unsteady_at, only(unsteady, now))

    def is_unsteady(self, now: float) -> Bools:
        return now - self.unsteady_at < _UNSTEADY_FOR

    def learn(self, now: float, weighed: Bools, fluke: Bools, deep_fluke: Bools) -> None:
        """Count the readings that showed the one before them to be short by chance."""
        unsteady = self.is_unsteady(now)
        # A small cloud may touch just one panel's report, and more of its kind will follow.
        self.unsteady_at[self._layout.tally(deep_fluke) > 0] = now + _SMALL_CLOUDS_FOR
        count = self._layout.tally(weighed & unsteady)
        kept = np.exp(-count / _READINGS_REMEMBERED)
        self.readings = self.readings * kept + count
        self.flukes = self.flukes * kept + self._layout.tally(fluke & unsteady)

    def readings_needed(self, now: float, slow: Bools) -> Floats:
        # The fewer the panels that report in turn, the more of a cloud fits between two of them.
        least = np.maximum(_LEAST_CHANCE, slow * _CHANCE_BETWEEN_TWO / self._layout.tally(self.readings > 0))
        learned = np.clip(self.flukes / self.readings, least, _MOST_CHANCE)
        needed: Floats = np.log(_UNLIKELY) / np.log(
            np.where(self.is_unsteady(now), learned, _CHANCE_WHEN_STEADY)
        )
        return needed
