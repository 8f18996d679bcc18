"""The sun's position, to a fraction of a degree."""

from math import cos, radians, sin

import numpy as np

from .arrays import DAY, Floats

_J2000 = 946728000.0


def sun_path(unix_times: Floats, latitude: float, longitude: float) -> tuple[Floats, Floats]:
    """Return elevations and azimuths in radians, by the Astronomical Almanac's short formulas."""
    days = (unix_times - _J2000) / DAY
    anomaly = np.radians(357.528 + 0.9856003 * days)
    ecliptic = np.radians(280.460 + 0.9856474 * days + 1.915 * np.sin(anomaly) + 0.020 * np.sin(2 * anomaly))
    obliquity = np.radians(23.439 - 4e-7 * days)
    declination = np.arcsin(np.sin(obliquity) * np.sin(ecliptic))
    right_ascension = np.arctan2(np.cos(obliquity) * np.sin(ecliptic), np.cos(ecliptic))
    hour_angle = np.radians(280.46061837 + 360.98564736629 * days + longitude) - right_ascension
    north = radians(latitude)
    polar, meridional = np.sin(declination), np.cos(declination) * np.cos(hour_angle)
    height = sin(north) * polar + cos(north) * meridional
    azimuth = np.arctan2(
        -np.cos(declination) * np.sin(hour_angle), cos(north) * polar - sin(north) * meridional
    )
    return np.arcsin(height * (1 - 1e-12)), azimuth


def sun_position(unix_time: float, latitude: float, longitude: float) -> tuple[float, float]:
    """Return one elevation and azimuth."""
    elevation, azimuth = sun_path(np.array(unix_time), latitude, longitude)
    return float(elevation), float(azimuth)
