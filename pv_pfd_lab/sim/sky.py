"""A day's sun and cloud, made up or measured, and the light that they put on a panel."""

import csv
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from pathlib import Path

import numpy as np
import pandas as pd
from pvlib import atmosphere, clearsky, iam, irradiance, solarposition
from scipy.ndimage import gaussian_filter1d
from scipy.special import ndtri

from custom_components.pv_pfd.core.arrays import DAY, HOUR, MINUTE, Floats

from ..errors import UserError
from .noise import GRID, GRID_STEP, wander

_WEATHER = {"clear": 0.3, "hazy": 0.1, "broken": 0.35, "changing": 0.1, "overcast": 0.15}
_ALBEDO = 0.12
_MINUTES = np.arange(0, DAY + 1, MINUTE)


@dataclass(frozen=True, slots=True)
class Place:
    """Where an array stands."""

    latitude: float
    longitude: float


GOLDEN = Place(39.742, -105.18)
"""NREL's Solar Radiation Research Laboratory."""
_GOLDEN_ZONE = timezone(timedelta(hours=-7))


@dataclass(frozen=True, slots=True)
class Sky:
    """One day from local midnight, on the grid. Angles are in degrees and light in W/m²."""

    midnight: float
    zenith: Floats
    azimuth: Floats
    direct: Floats
    diffuse: Floats
    air_temperature: Floats
    clear: bool = False

    def on_plane(self, tilt: float, azimuth: Floats) -> tuple[Floats, Floats]:
        """Return the light that can cast a shadow on a plane, and the light that cannot."""
        angle = irradiance.aoi(tilt, azimuth, self.zenith, self.azimuth)
        horizontal = self.direct * np.maximum(np.cos(np.radians(self.zenith)), 0) + self.diffuse
        sky = irradiance.haydavies(
            tilt, azimuth, self.diffuse, self.direct, 1367.0, np.minimum(self.zenith, 87), self.azimuth
        )
        beam = self.direct * np.maximum(np.cos(np.radians(angle)), 0) * iam.martin_ruiz(angle)
        return beam, 0.95 * (sky + irradiance.get_ground_diffuse(tilt, horizontal, _ALBEDO))


def _sun(place: Place, midnight: float) -> tuple[Floats, Floats]:
    times = pd.to_datetime(midnight + _MINUTES, unit="s", utc=True)
    position = solarposition.ephemeris(times, place.latitude, place.longitude)
    azimuth = np.unwrap(position["azimuth"].to_numpy(), period=360)
    return np.interp(GRID, _MINUTES, position["apparent_zenith"]), np.interp(GRID, _MINUTES, azimuth)


def made_up_sky(random: np.random.Generator, place: Place, midnight: float) -> Sky:
    """Return a day of random weather."""
    zenith, azimuth = _sun(place, midnight)
    weather = random.choice(list(_WEATHER), p=list(_WEATHER.values()))
    turbidity = random.uniform(5, 7) if weather == "hazy" else random.uniform(2.5, 4)
    with np.errstate(all="ignore"):
        clear = clearsky.ineichen(
            zenith, atmosphere.get_relative_airmass(zenith), turbidity, dni_extra=1367.0
        )
    direct, diffuse, total = (np.nan_to_num(clear[name]) for name in ("dni", "dhi", "ghi"))
    if weather == "changing":
        cover = np.clip(0.5 + 0.6 * wander(random, 4 * HOUR)[:, 0], 0.001, 0.999)
    else:
        usual = {"broken": random.uniform(0.2, 0.7), "overcast": 0.9999}.get(weather, 0.0001)
        cover = np.full(len(GRID), usual)
    field = gaussian_filter1d(wander(random, random.uniform(3, 15) * MINUTE)[:, 0], 20 / GRID_STEP)
    sunny = np.clip((field - ndtri(cover)) / 0.25 + 0.5, 0, 1)
    thickness = gaussian_filter1d(wander(random, 25 * MINUTE)[:, 0], 60 / GRID_STEP)
    under_cloud = total * np.clip(random.uniform(0.18, 0.35) * np.exp(0.35 * thickness), 0.04, 0.6)
    twilight = 6 * np.clip((96 - zenith) / 6, 0, 1)
    air = random.uniform(8, 26) - 5 * np.cos(2 * np.pi * (GRID - 3 * HOUR) / DAY)
    scattered = diffuse + (under_cloud - diffuse) * np.sqrt(cover) + twilight
    return Sky(midnight, zenith, azimuth, direct * sunny, scattered, air, clear=weather == "clear")


def measured_skies(path: Path) -> list[Sky]:
    """Read whole days from a one-minute file of that laboratory: time, global light, any, air °C."""
    days: dict[float, list[tuple[float, float, float]]] = {}
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            for row in filter(None, list(csv.reader(file))[1:]):
                time = datetime.fromisoformat(row[0]).replace(tzinfo=_GOLDEN_ZONE)
                midnight = time.replace(hour=0, minute=0, second=0).timestamp()
                days.setdefault(midnight, []).append(
                    (time.timestamp() - midnight, float(row[1]), float(row[3]))
                )
    except (OSError, ValueError, IndexError, csv.Error) as error:
        raise UserError(f"Cannot read {path} as an irradiance file: {error}") from error
    skies = []
    for midnight, rows in sorted(days.items()):
        if len(rows) > 0.9 * len(_MINUTES):
            seconds, total, air = np.array(sorted(rows)).T
            zenith, azimuth = _sun(GOLDEN, midnight)
            day_of_year = datetime.fromtimestamp(midnight, _GOLDEN_ZONE).timetuple().tm_yday
            parts = irradiance.erbs(np.maximum(np.interp(GRID, seconds, total), 0), zenith, day_of_year)
            skies.append(
                Sky(midnight, zenith, azimuth, parts["dni"], parts["dhi"], np.interp(GRID, seconds, air))
            )
    if not skies:
        raise UserError(f"{path} holds no whole day of one-minute readings.")
    return skies
