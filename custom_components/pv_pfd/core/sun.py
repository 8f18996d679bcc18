"""The sun's position, to a fraction of a degree."""

import math
from types import ModuleType
from typing import Any

import numpy as np

from .arrays import DAY, Floats

_J2000 = 946728000.0


def sun_path(unix_times: Floats, latitude: float, longitude: float) -> tuple[Floats, Floats]:
    """Return elevations and azimuths in radians, by the Astronomical Almanac's short formulas."""
    if np.ndim(unix_times) == 0:
        elevation, azimuth = sun_position(float(unix_times), latitude, longitude)
        return np.array(elevation), np.array(azimuth)
    return _almanac(np, unix_times, latitude, longitude)


def sun_position(unix_time: float, latitude: float, longitude: float) -> tuple[float, float]:
    """Return one elevation and azimuth."""
    return _almanac(math, unix_time, latitude, longitude)


def _almanac(
    using: ModuleType, unix_times: Floats | float, latitude: float, longitude: float
) -> tuple[Any, Any]:
    """`using` is numpy, or math, which is far quicker for a single time."""
    sin, cos, radians, asin, atan2 = using.sin, using.cos, using.radians, using.asin, using.atan2
    days = (unix_times - _J2000) / DAY
    anomaly = radians(357.528 + 0.9856003 * days)
    ecliptic = radians(280.460 + 0.9856474 * days + 1.915 * sin(anomaly) + 0.020 * sin(2 * anomaly))
    obliquity = radians(23.439 - 4e-7 * days)
    declination = asin(sin(obliquity) * sin(ecliptic))
    right_ascension = atan2(cos(obliquity) * sin(ecliptic), cos(ecliptic))
    hour_angle = radians(280.46061837 + 360.98564736629 * days + longitude) - right_ascension
    north = radians(latitude)
    polar, meridional = sin(declination), cos(declination) * cos(hour_angle)
    height = sin(north) * polar + cos(north) * meridional
    azimuth = atan2(-cos(declination) * sin(hour_angle), cos(north) * polar - sin(north) * meridional)
    return asin(height * (1 - 1e-12)), azimuth
