"""Where the sun stands and what a clear sky gives, both read from the array's own output."""

from dataclasses import dataclass

import numpy as np

from ..arrays import DAY, Bools, Floats, quantile, within
from ..compare.gaps import sunshine
from ..sun import sun_path

type Place = tuple[float, float]
"""Latitude and longitude."""

_LIT_FROM = 0.01
# Near an equinox every latitude has the same day, and a usual one is taken.
_USUAL_LATITUDE = 42.0
_SAME_DAY = np.radians(12.0)
_CLEAR_SKY_SCATTERS = 0.09
_SUN_OVER_CLOUD = 2.2
"""How much brighter a clear sky is taken to be than the best of some days of cloud."""
_GLASS = 0.16
_PANEL_ERROR = 0.06
OVERHEAD = np.array([0.0, 0.0, 1.0])


def find_place(times: Floats, light: Floats, given: Place | None) -> Place:
    """Return a place whose days are like these. A boat's configured one is often wrong."""
    share = light / np.nanmax(light)
    lit = share > _LIT_FROM
    # Light takes time to grow, so the day reaches further than its first and last readings.
    reach = np.minimum(share[lit], 10 * _LIT_FROM) * DAY / (4 * np.pi)
    turns = np.sort(np.concatenate([times[lit] - reach, times[lit] + reach]) % DAY) * 2 * np.pi / DAY
    gaps = np.diff(turns, append=turns[0] + 2 * np.pi)
    night = int(np.argmax(gaps))
    noon, half_day = turns[night] + gaps[night] / 2 + np.pi, np.pi - gaps[night] / 2
    latitudes = np.arange(-70.0, 71.0)
    if given is not None:
        own_noon, own_half_day = _day_at(times[-1], np.array(given[0]), given[1])
        if max(abs(np.angle(np.exp(1j * (own_noon - noon)))), abs(own_half_day - half_day) / 2) < _SAME_DAY:
            return given
    greenwich_noon, half_days = _day_at(times[-1], latitudes, 0.0)
    misfit = (np.degrees(half_days - half_day) * 2.5) ** 2 + 10 * np.abs(np.abs(latitudes) - _USUAL_LATITUDE)
    longitude = np.degrees(np.angle(np.exp(1j * (greenwich_noon - noon))))
    # Most panels are in the north, which settles a tie.
    return float(latitudes[np.argmin(misfit - 30 * (latitudes > 0))]), float(longitude)


def _day_at(time: float, latitudes: Floats, longitude: float) -> tuple[float, Floats]:
    """Return noon and half the length of the day, as angles of a clock that turns once a day."""
    # Seen from the pole, the sun's height is its declination and its bearing is the hour.
    declination, bearing = sun_path(np.array(time), 90.0, longitude)
    noon = time % DAY * 2 * np.pi / DAY - (bearing - np.pi)
    cosine = -np.tan(np.radians(latitudes)) * np.tan(declination)
    return float(noon), np.arccos(np.clip(cosine, -1, 1))


@dataclass(frozen=True, slots=True)
class ClearSky:
    """The light under a clear sky, in suns."""

    beam: Floats
    """A vector on the last axis: to the east or to starboard, to the north or ahead, and up."""
    strength: Floats
    scattered: Floats
    elevation: Floats

    @classmethod
    def at(cls, times: Floats, headings: Floats, place: Place) -> "ClearSky":
        elevation, azimuth = sun_path(times, *place)
        bearing, up = azimuth - np.radians(headings), np.maximum(np.sin(elevation), 0)
        # Meinel's transmittance, through the air that this sun has to cross.
        direct = 1.353 * 0.7 ** ((up + 0.025) ** -0.678)
        level = direct * np.cos(elevation)
        beam = np.stack([level * np.sin(bearing), level * np.cos(bearing), direct * up], axis=-1)
        return cls(beam, direct, _CLEAR_SKY_SCATTERS * np.sqrt(up + 0.025), elevation)


def on_plane(sky: ClearSky, normals: Floats) -> Floats:
    """Return the direct light that gets into each panel, through glass as Martin and Ruiz model it."""
    direct: Floats = np.maximum(sky.beam @ normals.T, 0)
    direct *= -np.expm1(-direct / (_GLASS * sky.strength[..., np.newaxis]))
    return direct


def read_light(moments: Floats, clear: Floats, direct_share: Floats) -> tuple[Floats, Floats]:
    """Return a group's light, and its sunshine from 0 to 1.

    A panel gives the light times 1 + sunshine * contrast. The brightness suggests the sunshine, and
    panels at different angles measure it. `moments` are the sums that `moments_of` gives.
    """
    count = moments[0]
    level, contrast, level_2, product, contrast_2 = moments[1:] / count
    guess = sunshine(level / (clear * (1 + contrast)))
    # Half-hidden sun and bright cloud give the same light, and a sun that grazes adds none.
    guess_error = 0.1 + 0.6 * guess * (1 - guess) + 0.6 * (1 - direct_share) ** 2
    light = level / (1 + guess * contrast)
    variety, slope = contrast_2 - contrast**2 + 1e-9, (product - level * contrast) / light
    misfit = (level_2 - level**2) / light**2 - slope**2 / variety
    weight = count / (_PANEL_ERROR**2 + 4 * np.maximum(misfit, 0))
    variance = 1 / (guess_error**-2 + weight * variety)
    sunny = within(variance * (guess / guess_error**2 + weight * slope), 0, 1.1)
    return level / (1 + sunny * contrast), sunny


def moments_of(level: Floats, contrast: Floats, weight: Floats | Bools) -> Floats:
    """Return the terms that are to be added up over a group's panels."""
    level = np.where(weight > 0, level, 0.0)
    weighted, contrasted = weight * level, weight * contrast
    return np.array(
        [weight, weighted, contrasted, weighted * level, weighted * contrast, contrasted * contrast]
    )


def fit_clear_sky(
    sky: ClearSky, light: Floats, days: Floats, facings: tuple[Floats, Floats], lean: Floats
) -> tuple[float, Floats]:
    """Return the level that one sun gives, and a better guess at the way that the group faces as a whole.

    `days` marks each row's day, and `facings` are the present guess and what was typed.
    """
    facing, typed_facing = facings
    # A cloud's edge can add light, but not for two rows.
    lasting = np.minimum(light, np.roll(light, 1))
    for _ in range(3):
        direct = on_plane(sky, facing + lean)
        shape = direct.mean(axis=1) + sky.scattered
        high = shape >= 0.7 * shape.max()
        scale = float(quantile((lasting / shape)[high], 0.97))
        terms = np.column_stack([shape, sky.beam * (direct > 0).mean(axis=1, keepdims=True)])
        weighted = terms * sunshine(lasting / shape / scale)[:, np.newaxis] ** 4
        firmness = np.diag([1e-6, 0.3, 0.3, 0.3])
        pull = weighted.T @ (light / scale - shape) + firmness @ np.append(0, typed_facing - facing)
        facing = facing + np.linalg.solve(weighted.T @ terms + firmness, pull)[1:]
        facing /= np.linalg.norm(facing + lean, axis=1).mean()
    # Sunshine comes back to the same height. Light that seldom stays there on any day was all cloud.
    clearness = light / (scale * shape)
    near_best, under = (high & (clearness > 0.78)) @ days, (high & (np.abs(clearness - 0.61) < 0.17)) @ days
    return scale * (1 if (near_best > under + 2).any() else _SUN_OVER_CLOUD), facing
