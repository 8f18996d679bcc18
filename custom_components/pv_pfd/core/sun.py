"""The sun's position, to a fraction of a degree."""

from math import asin, atan2, cos, radians, sin

from .arrays import DAY

_J2000 = 946728000.0


def sun_position(unix_time: float, latitude: float, longitude: float) -> tuple[float, float]:
    """Return elevation and azimuth in radians, by the Astronomical Almanac's short formulas."""
    days = (unix_time - _J2000) / DAY
    anomaly = radians(357.528 + 0.9856003 * days)
    ecliptic = radians(280.460 + 0.9856474 * days + 1.915 * sin(anomaly) + 0.020 * sin(2 * anomaly))
    obliquity = radians(23.439 - 4e-7 * days)
    declination = asin(sin(obliquity) * sin(ecliptic))
    right_ascension = atan2(cos(obliquity) * sin(ecliptic), cos(ecliptic))
    hour_angle = radians(280.46061837 + 360.98564736629 * days + longitude) - right_ascension
    north = radians(latitude)
    height = sin(north) * sin(declination) + cos(north) * cos(declination) * cos(hour_angle)
    azimuth = atan2(
        -cos(declination) * sin(hour_angle),
        cos(north) * sin(declination) - sin(north) * cos(declination) * cos(hour_angle),
    )
    return asin(max(-1.0, min(1.0, height))), azimuth
