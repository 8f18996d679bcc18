"""Where the demo's boat lies, and the light that its two faces get there."""

from dataclasses import dataclass
from math import cos, degrees, radians, sin
from typing import Self

from custom_components.pv_pfd.core.arrays import DAY, HOUR
from custom_components.pv_pfd.core.sun import sun_position

from ..sim.live import LiveArray

_OPENS_AT = 11
_NOON_SUN_FROM_ZENITH = 28
_BEAM, _DIFFUSE = 850.0, 110.0
_TILT = radians(15)
# SP1 and SP2 lie on the east side of the cabin roof, and SP3 and SP4 on the west.
_FACES = (radians(90), radians(90), radians(270), radians(270))
GAINS = (1.0, 0.99, 1.01, 0.98)


@dataclass(frozen=True, slots=True)
class Berth:
    """The demo must work at any hour and season, so its boat lies where it is a bright late morning."""

    latitude: float
    hours_ahead: int

    @classmethod
    def in_morning_sun(cls, now: float) -> Self:
        declination = degrees(sun_position(now, 90, 0)[0])
        ahead = (round(_OPENS_AT - now % DAY / HOUR) + 11) % 24 - 11
        return cls(round(declination + _NOON_SUN_FROM_ZENITH, 2), ahead)

    @property
    def longitude(self) -> float:
        return 15.0 * self.hours_ahead

    @property
    def time_zone(self) -> str:
        return f"Etc/GMT{-self.hours_ahead:+d}"

    def sun(self, time: float) -> tuple[float, float]:
        """Return the elevation and the azimuth, in radians."""
        return sun_position(time, self.latitude, self.longitude)

    def shine(self, array: LiveArray, time: float, sunshine: float = 1.0) -> None:
        """Light the panels. `sunshine` is the share of the beam that the clouds let through."""
        elevation, azimuth = self.sun(time)
        height = max(sin(elevation), 0)
        beam, diffuse = _BEAM * sunshine * height**0.25, _DIFFUSE * (2 - sunshine) * height**0.7
        array.light = beam * height + diffuse
        for panel, face, gain in zip(array.panels, _FACES, GAINS, strict=True):
            slant = height * cos(_TILT) + cos(elevation) * sin(_TILT) * cos(azimuth - face)
            panel.gain = gain * (beam * max(slant, 0) + diffuse) / max(array.light, 1)
