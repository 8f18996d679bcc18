"""How much light there is, judged from the array's own output."""

from math import exp

import numpy as np

from .arrays import DAY, HOUR, MINUTE, Bools, Floats, follow, only, otherwise, unknown
from .layout import Layout
from .readings import Readings

LOW_LIGHT = 0.10
"""The share of full sun under which nothing is judged."""
_IDLE = 0.02
_FULL_SUN_IRRADIANCE = 1000.0
_DARK_AFTER = 10 * MINUTE
_NIGHT_AFTER = 3 * HOUR
_PEAK_RISE = 3 * MINUTE
_PEAK_FADE = 30 * DAY
_RECENT_FADE = HOUR
# Without ratings, full sun is the learned peak, but at least this many reporting steps.
_ASSUMED_STEPS = 120
_FEWEST_STEPS = 40
_PEAK_KNOWN_AFTER = 8 * HOUR


class Light:
    """Each group's scale of light. A level is the output of a healthy panel of size 1."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._observed_at = np.nan
        self.peak: Floats = np.zeros(layout.count)
        self.recent_peak: Floats = np.zeros(layout.count)
        self.daylight_seen: Floats = np.zeros(layout.count)
        self.low_since = unknown(layout.count)
        self._full_sun: Floats | None = None
        self._idle: Floats | None = None

    @property
    def knows_full_sun(self) -> Bools:
        return self.daylight_seen >= _PEAK_KNOWN_AFTER

    @property
    def full_sun(self) -> Floats:
        if self._full_sun is None:
            layout = self._layout
            # A group that has not met the sun yet goes by one that has.
            assumed = max(_ASSUMED_STEPS, (self.peak / layout.step).max())
            steps = np.where(self.knows_full_sun, _FEWEST_STEPS, assumed)
            self._full_sun = otherwise(layout.rated_output, np.maximum(self.peak, steps * layout.step))
        return self._full_sun

    @property
    def idle_output(self) -> Floats:
        """The output at or under which a panel gives nothing to speak of."""
        if self._idle is None:
            self._idle = np.maximum(_IDLE * self.full_sun * self._layout.size, self._layout.step)
        return self._idle

    def observe(self, readings: Readings, level: Floats) -> None:
        """Take in the level, which is unknown where no panel is free to show it."""
        elapsed = min(10 * MINUTE, readings.now - self._observed_at)
        self._observed_at = readings.now
        self.peak = follow(self.peak, level, elapsed, np.where(level > self.peak, _PEAK_RISE, _PEAK_FADE))
        self.recent_peak = np.fmax(self.recent_peak * exp(-elapsed / _RECENT_FADE), level)
        self.daylight_seen = np.minimum(self.daylight_seen + elapsed * (level > self._layout.step), DAY)
        self._full_sun = self._idle = None
        share = otherwise(level / self.full_sun, readings.irradiance / _FULL_SUN_IRRADIANCE)
        self.low_since = only(share < LOW_LIGHT, otherwise(self.low_since, readings.now))

    def is_low(self, level: Floats) -> Bools:
        return level < LOW_LIGHT * self.full_sun

    def is_dark(self, now: float) -> Bools:
        """Tell lasting low light from a passing black cloud."""
        return now - self.low_since >= _DARK_AFTER

    def is_night(self, now: float) -> Bools:
        return now - self.low_since >= _NIGHT_AFTER
