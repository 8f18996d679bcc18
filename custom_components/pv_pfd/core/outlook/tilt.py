"""Notices a panel that lies at another angle than its peers, which nobody has declared."""

from math import cos, sin

import numpy as np

from ..arrays import HOUR, Floats, flags, follow, only, otherwise, unknown
from ..findings import Comparison
from ..layout import Layout
from ..memory import Memory
from .sunshine import Sun

_SUN_BETWEEN, _SUN_ASIDE = 0.2, 0.45
_NOON_MEMORY = 2 * HOUR
_DIFFERS = 0.03
_MEMORY = 12 * HOUR
# The side on which a panel falls behind may have it cut off, and is seen less.
_SEEN_AHEAD, _SEEN_BEHIND = 6 * HOUR, HOUR
_STEADY, _NO_LONGER = 0.75, 0.5


class Tilt(Memory):
    """A shadow only ever takes away. A tilt gives on one side of the day what it takes on the other."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self.at_noon = unknown(layout.count)
        """The usual level, with the sun on neither side."""
        self.seconds: Floats = np.zeros((layout.count, 2, 3))
        """With the sun on either side: the time seen, ahead of that level, and behind it."""
        self.suspected = flags(layout.count)

    def observe(self, sun: Sun, panels: Comparison, elapsed: float) -> None:
        aside = cos(sun.elevation) * sin(sun.bearing)
        if not sun.shines.any():
            return
        level = only(sun.shines, panels.ratio / otherwise(self.at_noon, 1.0))
        level /= (self._layout.upper_median(level) + self._layout.lower_median(level)) / 2
        if abs(aside) < _SUN_BETWEEN:
            self.at_noon = follow(self.at_noon, level * otherwise(self.at_noon, 1.0), elapsed, _NOON_MEMORY)
        elif abs(aside) > _SUN_ASIDE:
            self._compare(int(aside > 0), only(self.at_noon > 0, level), elapsed)

    def _compare(self, which: int, level: Floats, elapsed: float) -> None:
        seen = ~np.isnan(level)
        side = self.seconds[:, which]
        side *= np.exp(-elapsed * seen / _MEMORY)[:, np.newaxis]
        side += elapsed * np.transpose([seen, level > 1 + _DIFFERS, level < 1 - _DIFFERS])

        total, ahead, behind = self.seconds.transpose(2, 0, 1)
        steady = np.where(self.suspected, _NO_LONGER, _STEADY)[:, np.newaxis]
        gains = (total > _SEEN_AHEAD) & (ahead > steady * total)
        loses = (total > _SEEN_BEHIND) & (behind > steady * total)
        self.suspected = (gains & loses[:, ::-1]).any(axis=1)
