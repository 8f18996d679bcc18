"""Lays shadows, limits and faults over a background: the truth, minute by minute."""

from dataclasses import dataclass, replace

import numpy as np

from custom_components.pv_pfd.core.arrays import Bools, Floats

from .backgrounds import IN_DOUBT, Background
from .dice import DAYS, MINUTES, Dice
from .limits import draw_limits
from .shade import Shade, draw_shade
from .sites import Site


@dataclass(frozen=True, slots=True)
class World:
    """Tables by panel, day and minute. An output of 1 is about that of a panel of size 1 in full sun."""

    site: Site
    output: Floats
    voltage: Floats
    light: Floats
    shade: Shade
    allowed: Floats
    dead: Bools
    fed: Bools


def draw_world(dice: Dice, background: Background) -> World:
    """Return some days in the life of one array."""
    site, day, headroom = background.site, background.daylight, dice.between(0.12, 0.24)
    shade, light = draw_shade(dice, site, day, headroom), day.beam + day.scattered
    snow = _snow(dice, site)
    free = background.output * _dirt(dice, site.count, not site.plain) * shade.left * snow
    allowed = draw_limits(dice, site, free)
    volts = background.voltage * shade.volts * (1 + headroom * dice.between(0.5, 1.1) * (1 - allowed) ** 0.4)
    if site.pwm:
        volts = 1 + 0.05 * allowed * light + headroom * (1 - allowed) + 0.002 * dice.noise(site.count)
    output = free * allowed
    dead, fed = _mishaps(dice, site, output, volts, headroom)
    kept = background.kept * np.where(snow.min(axis=0) < 1, np.float32(IN_DOUBT), np.float32(1))
    shade = replace(shade, present=shade.present | (kept < 1), left=shade.left * kept)
    return World(site, output, volts, light * snow.max(axis=0), shade, allowed, dead, fed)


def _snow(dice: Dice, site: Site) -> Floats:
    """Return the share of the light that gets through. Snow lies unevenly, and may outlast the whole past."""
    through = np.ones((site.count, DAYS, 1), np.float32)
    if not (site.afloat or site.plain) and dice.chance(0.09):
        first = dice.whole(DAYS // 2) * dice.chance(0.4)
        days = slice(first, first + 1 + dice.whole(DAYS - 3))
        uneven = dice.each(site.count, -1, 1) + dice.each(site.count, -0.5, 0.5, DAYS)
        through[:, days] = np.minimum(dice.scale(0.03, 0.5) * np.exp(dice.scale(0.1, 1) * uneven), 0.9)[
            :, days
        ]
    return through


def _dirt(dice: Dice, count: int, rough: bool) -> Floats:
    """Return each day's share of its size that a panel has. Dirt, damage and rain come overnight."""
    drift = np.cumsum(dice.random.normal(0, 0.004 * rough, (count, DAYS, 1)), axis=1)
    dirt: Floats = np.exp(drift, dtype=np.float32)
    for _ in range(dice.random.poisson(0.5 + 0.1 * count)):
        start = dice.whole(DAYS) * dice.chance(0.7)
        dirt[dice.whole(count), start : start + 1 + dice.whole(2 * DAYS)] *= dice.between(0.68, 0.95)
    return dirt


def _mishaps(dice: Dice, site: Site, output: Floats, volts: Floats, headroom: float) -> tuple[Bools, Bools]:
    """Let fuses blow, alternators charge and trackers sweep their curves. Return the dead and the fed."""
    dead, fed = np.zeros((2, *output.shape), np.bool_)

    def spell(longest: float, shortest: float = 2) -> tuple[int, int, slice]:
        start = 300 + dice.whole(900)
        return (
            dice.whole(site.count),
            dice.whole(DAYS),
            slice(start, start + int(dice.scale(shortest, longest))),
        )

    for _ in range(dice.random.poisson(2)):
        dead[spell(900)] = True
    for _ in range(dice.random.poisson(3 if dice.chance(0.5 if site.plain else 0.3 * site.afloat) else 0.1)):
        fed[at := spell(900, 20)] = True
        output[at] += site.size[at[0], 0] * dice.scale(0.2, 2)
    output[dead], volts[dead] = 0, dice.pick({0.0: 1, 1 + headroom: 1})
    if dice.chance(0.25):
        # A sweep or a garbled reading lasts a moment, and a sample may fall in it.
        swept = dice.random.random(output.shape, dtype=np.float32) < dice.scale(0.0005, 0.006)
        if dice.chance(0.3):
            every = 5 + dice.whole(25)
            swept = np.broadcast_to(
                (np.arange(MINUTES) + dice.each(site.count, 0, every) // 1) % every == 0, swept.shape
            )
        output[swept] *= dice.random.uniform(0.15, 1, np.count_nonzero(swept))
        volts[swept] *= dice.random.uniform(0.5, 1.2, np.count_nonzero(swept)) ** dice.chance(0.7)
    return dead, fed
