"""Tells from a panel's output whether it is there, gone, or still on its way back."""

import numpy as np

from ..arrays import MINUTE, Bools, Floats, flags, only, otherwise, some, unknown
from ..layout import Layout
from ..light import Light
from ..readings import Readings

# The meter of a disconnected panel may show a small share of what its peers give, and never moves far.
_SMALL_SHARE, _FALL, _RESIDUAL_MARGIN = 0.15, 1 / 3, 1.5
_CLIMB, _CLIMB_PER_SECOND = 0.05, 0.03 / MINUTE
STARTS_WITHIN = 10 * MINUTE
_CLIMBS_AT_MOST = 30 * MINUTE


class Presence:
    """A fall or a climb counts against the steady peers, so that a cloud is neither."""

    def __init__(self, layout: Layout, light: Light) -> None:
        count = layout.count
        self._layout, self._light = layout, light
        self.residual: Floats = np.zeros(count)
        """What the meter shows while the panel is cut off."""
        self._before, self._output = unknown(count), unknown(count)
        self._tripped, self._flowed = flags(count), flags(count)
        self._is_blind = False
        self._returned_at, self._climbed_at = unknown(count), unknown(count)
        self._climb: Floats = np.ones(count)

    @property
    def returning(self) -> Bools:
        return ~np.isnan(self._returned_at)

    @property
    def is_steady(self) -> bool:
        """Every panel gives output, and none is on its way back."""
        return not some(self._tripped | self.returning | (self._output <= self._light.idle_output))

    def observe(self, readings: Readings, alerted: Bools, away: Bools) -> Bools:
        """Return the panels that give output. Those that are `away` are in the loop's hands."""
        output = readings.output
        self._is_blind = not some(~np.isnan(output))
        self._before, self._output = self._output, otherwise(output, self._output)
        if some(alerted | away):
            size = self._layout.size
            small = output < _SMALL_SHARE * size * self._layout.highest(output / size)
            fell = alerted & (readings.connected != 1) & (self._growth(~alerted & ~away) < _FALL)
            self.residual = np.where(small & (fell | (readings.connected == 0)), output, self.residual)
            away = away | (small & fell)
        self.residual *= away | self.returning
        flowing: Bools = output > np.maximum(self._light.idle_output, _RESIDUAL_MARGIN * self.residual)
        return flowing

    def restarted(self, flowing: Bools, free: Bools) -> Bools:
        """Return the panels whose device has come back from a trip, which nobody ordered."""
        idle = self._light.idle_output
        restarted = self._tripped & flowing
        bright = self._before > _SMALL_SHARE * self._light.full_output
        self._tripped = (self._tripped | (bright & (self._output <= idle))) & free & ~flowing
        return restarted

    def climbing(self, now: float, back: Bools, flowing: Bools, settled: Bools, steady: Bools) -> Bools:
        """Return the panels that are just back, have yet to start, or still climb."""
        if not some(back | self.returning):
            return back
        # A poll that has failed is no sign that a panel has yet to start.
        flowing = self._flowed = self._flowed & ~back if self._is_blind else flowing
        self._returned_at[back] = now
        away_for = now - self._returned_at
        self._climb *= otherwise(self._growth(steady & ~self.returning), 1.0)
        rose = self._climb > 1 + np.maximum(_CLIMB, _CLIMB_PER_SECOND * (now - self._climbed_at))
        climbing: Bools = back | np.where(
            flowing, rose & (away_for < _CLIMBS_AT_MOST), away_for < STARTS_WITHIN
        )
        self._climb[climbing | ~self.returning] = 1.0
        self._climbed_at[climbing] = now
        self._returned_at[settled & ~climbing] = np.nan
        return climbing

    def _growth(self, steady: Bools) -> Floats:
        growth = self._output / self._before
        lit = np.minimum(self._output, self._before) > self._light.idle_output
        return growth / otherwise(self._layout.median(only(steady & lit, growth)), 1.0)
