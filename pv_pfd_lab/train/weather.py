"""The sun and the clouds, and the light that they put on each panel, in suns."""

from dataclasses import dataclass

import numpy as np

from custom_components.pv_pfd.core.arrays import Floats

from .dice import CLOCK, DAYS, MINUTES, Dice, late
from .sites import Site


@dataclass(frozen=True, slots=True)
class Daylight:
    """Tables by panel, day and minute."""

    beam: Floats
    scattered: Floats
    dawn: int
    dusk: int


def _clouds(dice: Dice) -> tuple[Floats, Floats]:
    """Return the share of the direct sun that gets through, and what cloud adds to the scattered light."""
    odds = dice.random.dirichlet([2.5, 1, 0.8, 1.2, 1.2, 0.8, 1.3])
    cover = dice.random.choice(
        np.array([-5, -2.6, -1.5, -0.5, 0.3, 1.2, 4], np.float32), (1, DAYS, 1), p=odds
    )
    field = cover + dice.daily(0, 1.3) * dice.wander(180) + dice.wander(dice.scale(2, 20))
    thin = np.exp(-np.exp(dice.daily(-5, -1) + 0.8 * dice.wander(50)))
    through = thin / (1 + np.exp(np.clip(field * np.exp(dice.daily(0.4, 2.8)), -30, 30)))
    glow = np.exp(-0.5 * (cover / 2) ** 2) * dice.daily(0.05, 0.25) + (1 - through) * dice.daily(0.0, 0.25)
    return through, glow * np.exp(dice.between(0.1, 0.4) * dice.wander(25))


def _at_each_panel(dice: Dice, site: Site, through: Floats) -> Floats:
    """A cloud's edge takes time to cross the array, and panels are read some seconds apart."""
    lags = dice.random.uniform(-1, 1, site.count)[site.device] * dice.scale(0.01, 0.3 if site.afloat else 3)
    own = np.concatenate([late(through, lag) for lag in lags])
    jitter = dice.pick({0.0: 1, 0.1: 1, 0.3: 1.5}) * dice.random.random(own.shape, dtype=np.float32)
    moved: Floats = own + jitter * (np.roll(own, 1, -1) - own)
    return moved


def draw_daylight(dice: Dice, site: Site) -> Daylight:
    """Return some days of weather, at any latitude and season."""
    if site.plain and site.one_face:
        return _plain_light(dice, site)
    polar = dice.chance(0.03)
    latitude = np.radians(dice.between(62, 80) if polar else dice.between(10, 60))
    season = dice.between(12, 23) if polar else dice.between(max(-23, np.degrees(latitude) - 76), 23)
    declination = np.radians(season + dice.between(-0.4, 0.4) * np.arange(DAYS), dtype=np.float32)[:, None]
    hour = np.radians((CLOCK - MINUTES / 2 + dice.normal(25)) / 4)
    sine, cosine = float(np.sin(latitude)), float(np.cos(latitude))
    up = sine * np.sin(declination) + cosine * np.cos(declination) * np.cos(hour)
    east = -np.cos(declination) * np.sin(hour) * dice.pick({1: 0.85, -1: 0.15})
    north = cosine * np.sin(declination) - sine * np.cos(declination) * np.cos(hour)
    tilt, azimuth = np.radians(abs(site.lean), dtype=np.float32), np.angle(site.lean).astype(np.float32)
    azimuth = azimuth if site.heading is None else azimuth + np.radians(site.heading)
    facing = up * np.cos(tilt) + np.sin(tilt) * (north * np.cos(azimuth) + east * np.sin(azimuth))
    from_behind = dice.each(site.count, 0.5, 1) * (site.strings and dice.chance(0.08))
    facing = np.maximum(facing, -facing * from_behind)
    direct = 1.3 * dice.between(0.62, 0.8) ** (np.maximum(up, 0.02) ** -0.678) * (up > 0)
    clear_beam = direct * facing * (1 - np.exp(-facing / dice.between(0.1, 0.25)))

    through, glow = _clouds(dice)
    through = _at_each_panel(dice, site, through)
    sky = np.maximum(up + 0.05, 0) ** dice.between(0.7, 1.1) * (dice.between(0.06, 0.15) + glow)
    around_sun = dice.between(0.1, 0.4) * (dice.between(0, 0.6) * (1 - through) + through)
    scattered = sky * ((1 + np.cos(tilt)) / 2 * (1 - around_sun) + around_sun * facing / np.maximum(up, 0.2))
    scattered *= 1 + dice.between(0, 0.06) * (0.2 + np.sin(tilt)) * dice.wander(60, site.count) * (
        not site.plain
    )
    scattered += dice.between(0.03, 0.15) * (1 - np.cos(tilt)) * direct * through * np.maximum(up, 0)
    dawn, dusk = np.flatnonzero(up[DAYS // 2] > 0)[[0, -1]]
    return Daylight(clear_beam * through, np.maximum(scattered, 1e-6), dawn, dusk)


def _plain_light(dice: Dice, site: Site) -> Daylight:
    """Return a smooth arch or a steady lamp, which may be dimmed in steps."""
    half = dice.whole(150) + 300
    arch = np.maximum(np.cos((CLOCK - MINUTES / 2).clip(-half, half) / half * np.pi / 2), 0)
    clear = (
        arch ** dice.pick({1.0: 2, 1.3: 1, 0.02: 1.5})
        * (arch > 1e-3)
        * np.ones((site.count, DAYS, 1), np.float32)
    )
    light = clear * np.where(dice.daily(0, 1) < 0.15, dice.daily(0.2, 1), 1)
    if dice.chance(0.5):
        clouded = dice.wander(dice.scale(4, 200)) > dice.daily(-0.5, 4)
        light = light * (1 - _at_each_panel(dice, site, clouded * dice.daily(0.3, 0.85)))
    return Daylight(0.88 * light, 0.12 * light + 1e-6, MINUTES // 2 - half, MINUTES // 2 + half)
