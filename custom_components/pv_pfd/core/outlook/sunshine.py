"""Where the sun stands as the panels see it, and whether it shines."""

from dataclasses import dataclass
from math import isnan, nan, radians, sin

import numpy as np

from ..arrays import DAY, HOUR, Bools, Floats, flags, otherwise
from ..inputs import Settings
from ..layout import Layout
from ..light import Light
from ..readings import Readings
from ..sun import sun_path, sun_position
from .sky import LOWEST_SUN

# Shares of what a clear sky puts on the horizontal.
_SUNNY_OVER, _DULL_UNDER = 0.66, 0.45
_WARM_PANEL = 0.9
_SECONDS_PER_DEGREE = DAY / 360


@dataclass(frozen=True, slots=True)
class Sun:
    """Angles are in radians, and unknown without a location or a boat's heading."""

    day: int
    """Changes at the local midnight."""
    elevation: float
    bearing: float
    """Clockwise from north, or from the bow."""
    scale: Floats
    """The level that a clear sky would give with the sun overhead."""
    shines: Bools
    dull: Bools
    """Cloud too thick for a shadow, or for a panel's angle to matter."""


def _solar_time(unix_time: float, longitude: float | None) -> float:
    return unix_time + (longitude or 0.0) * _SECONDS_PER_DEGREE


def last_midnight(unix_time: float, longitude: float | None) -> float:
    """Return the Unix time at which this day began, by the mean sun."""
    return unix_time - _solar_time(unix_time, longitude) % DAY


def _clear_sky(elevation: float) -> float:
    return float(max(sin(elevation), 0.01) ** 1.15)


class Sunshine:
    """Cloud cannot give much more than half of a clear sky's light, however a panel lies."""

    def __init__(self, layout: Layout, settings: Settings, light: Light) -> None:
        self._layout, self._settings, self._light = layout, settings, light
        self._day: int | None = None
        self._noon = 1.0
        self._place = settings.latitude, settings.longitude

    def observe(self, readings: Readings, level: Floats, lag: float) -> Sun:
        """Place the sun as it stood `lag` seconds ago, when the panels had this level."""
        latitude, longitude = self._place = readings.place or self._place
        day = int(_solar_time(readings.unix_time, longitude) // DAY)
        nowhere = flags(self._layout.count)
        if latitude is None or longitude is None:
            return Sun(day, nan, nan, level * nan, nowhere, nowhere)
        if day != self._day:
            hours = readings.unix_time + np.arange(0, DAY, HOUR / 2)
            self._day, self._noon = day, _clear_sky(sun_path(hours, latitude, longitude)[0].max())
        elevation, azimuth = sun_position(readings.unix_time - lag, latitude, longitude)
        if elevation < LOWEST_SUN:
            return Sun(day, nan, nan, level * nan, nowhere, nowhere)
        heading = readings.heading if self._settings.turns_with_boat else 0.0
        # Without ratings, full sun is the learned peak, which is that of this season's noon.
        overhead = otherwise(_WARM_PANEL * self._layout.rated_output, self._light.full_sun / self._noon)
        clearness = level / (overhead * _clear_sky(elevation))
        bearing = nan if isnan(heading) else azimuth - radians(heading)
        return Sun(day, elevation, bearing, overhead, clearness > _SUNNY_OVER, clearness < _DULL_UNDER)
