"""Where the sun stood and whether it shone, read from the array's own output."""

from dataclasses import dataclass

import numpy as np

from ..arrays import DAY, HOUR, Floats, Ints, quantile
from ..fit.daylight import ClearSky, Place
from ..sun import sun_path
from .rows import Rows, only

_DAWN = 0.02
_DAWN_TO_FULL_SUN = 2 * HOUR
_USUAL_LATITUDE = 45.0
_SAME_PLACE = 10.0
_SEASON, _FORTNIGHT = 30, 14
_BEARINGS, _CELL_HIGH = 60, 15.0
_CLOUDY, _SUNNY = 0.35, 0.85
_CLOUD_SCATTERS = 0.25


@dataclass(frozen=True, slots=True)
class Sky:
    """One value for each row."""

    place: Place
    light: Floats
    """What a middling panel gave, as a share of its full sun."""
    height: Floats
    """The sine of the sun's elevation."""
    sunny: Floats
    """From 0 to 1."""
    scattered: Floats
    beam: Floats
    """The direct light over the scattered, as a vector: east or starboard, north or ahead, and up."""
    bearing: Floats
    """Of the sun, in degrees from north or from the bow."""
    cells: list[tuple[Ints, int]]
    """Rows share a cell by their hour in a fortnight and, on a boat, by the sun's place from the bow.
    Each table comes with its width."""


def read_sky(rows: Rows, given: Place | None) -> Sky:
    """A given place counts if its noon is the array's. A boat's is often wrong, and so is a log's clock."""
    levels: Floats = np.divide(rows.output, rows.top, dtype=np.float32).T
    light = np.nan_to_num(quantile(levels, 0.6))
    place = _find_place(rows, light)
    if given and abs((given[1] - place[1] + 180) % 360 - 180) < _SAME_PLACE:
        place = given
    heading = np.zeros(len(light)) if rows.heading is None else rows.heading
    clear = ClearSky.at(rows.times, heading, place)
    height = np.maximum(np.sin(clear.elevation), 0)
    clearness = quantile(levels, 0.95) / (height + 0.1)
    # A clear sky is the best that this time of day had in about a month.
    slot = (rows.times % DAY // rows.step).astype(int)
    table = np.full((rows.day[-1] + 1, int(DAY / rows.step)), np.nan, dtype=np.float32)
    table[rows.day, slot] = clearness
    for season in np.array_split(table, max(len(table) // _SEASON, 1)):
        season /= quantile(season, 0.92)
    sunny = np.nan_to_num(np.clip((table[rows.day, slot] - _CLOUDY) / (_SUNNY - _CLOUDY), 0, 1))
    scattered = clear.scattered + (1 - sunny) * _CLOUD_SCATTERS * height
    beam = np.nan_to_num(clear.beam * (sunny / scattered)[:, np.newaxis])
    bearing = np.degrees(np.arctan2(clear.beam[:, 0], clear.beam[:, 1])) % 360
    cells = [(rows.day // _FORTNIGHT * table.shape[1] + slot, table.shape[1])]
    if rows.heading is not None:
        band = np.degrees(np.arcsin(height)) // _CELL_HIGH
        cells.append(
            (np.nan_to_num((2 + band) * _BEARINGS + bearing * _BEARINGS // 360).astype(int), _BEARINGS)
        )
    return Sky(place, light, height, sunny, scattered, beam.astype(np.float32), bearing, cells)


def _find_place(rows: Rows, light: Floats) -> Place:
    """Return the place whose days begin and end most like these."""
    # Light takes time to grow, so a day reaches beyond its first and last readings.
    reach, times = np.minimum(light + _DAWN, 1) * _DAWN_TO_FULL_SUN, only(light > _DAWN, rows.times)
    dawn, dusk = np.fmin.reduceat(times - reach, rows.starts), np.fmax.reduceat(times + reach, rows.starts)
    seen = np.flatnonzero(dusk > dawn)
    if not len(seen):
        return _USUAL_LATITUDE, float(180 - rows.times[0] % DAY * 360 / DAY)
    dawn, dusk = dawn[seen], dusk[seen]
    # Seen from the pole, the sun's height is its declination and its bearing is the hour.
    declination, hour = sun_path((dawn + dusk) / 2, 90.0, 0.0)
    noons = -np.exp(-1j * hour)
    longitude = np.angle(np.median(noons.real) + 1j * np.median(noons.imag), deg=True)
    latitudes = np.arange(-70.0, 81.0, 2)[:, np.newaxis]
    length = np.arccos(np.clip(-np.tan(np.radians(latitudes)) * np.tan(declination), -1, 1)) * DAY / np.pi
    # Near an equinox every latitude has the same day, and a usual one is taken.
    misfit = (
        (np.abs(length - dusk + dawn).mean(axis=1) / (HOUR / 2)) ** 2
        + ((np.abs(latitudes[:, 0]) - _USUAL_LATITUDE) / 12) ** 2
        + (latitudes[:, 0] < 0)
    )
    return float(latitudes[misfit.argmin(), 0]), float(longitude)
