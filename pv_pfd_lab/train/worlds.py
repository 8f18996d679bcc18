"""Puts a site, its weather, shadows, limits and faults together: the truth, minute by minute."""

from dataclasses import dataclass

import numpy as np

from custom_components.pv_pfd.core.arrays import Bools, Floats

from .dice import DAYS, MINUTES, Dice, lagged
from .limits import draw_limits
from .shade import Shade, draw_shade
from .sites import Site, draw_site
from .weather import draw_daylight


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


def draw_world(dice: Dice) -> World:
    """Return some days in the life of one array."""
    site = draw_site(dice)
    count, rough = site.count, not site.plain
    day, headroom = draw_daylight(dice, site), dice.between(0.12, 0.24)
    shade = draw_shade(dice, site, day, headroom)
    light = day.beam + day.scattered
    dimness = np.log(np.maximum(light, 0.01))
    warm = lagged(light, 8) * (30 + dice.between(0, 4) * dice.each(count, -1, 1)) * dice.daily(0.5, 1.2)
    warm = (warm + dice.daily(-16, 0) + dice.between(0, 2) * light * dice.wander(60, count)) * rough
    efficiency = _dirt(dice, count, rough) * (
        1 + rough * dice.between(0, 0.06) * dice.each(count, 0, 1) * dimness
    )
    efficiency *= 1 - 0.004 * warm * (not site.pwm)
    drain = rough * dice.each(count, 0, dice.pick({0.003: 1, 0.02: 1}))
    free = site.size * efficiency * np.maximum(light - drain, 1e-6) * shade.left
    allowed = draw_limits(dice, site, free)

    # Measured voltages are less tidy than a cell model's: each tracker has its ways, most in dim light.
    slope = dice.between(-0.04, 0.05) + dice.each(count, -0.015, 0.015)[site.device]
    wakes = np.exp(dice.each(count, -5.5, dice.between(-4, -1.7)))[site.device]
    hunting = dice.scale(0.002, 0.025) * (1 + dice.between(0, 0.3) / (light + 0.05))
    hunted = hunting * dice.wander(dice.scale(0.5, 15), count)
    volts = np.exp(rough * (slope * dimness - dice.between(0.002, 0.005) * warm + hunted))
    volts *= np.minimum(light / wakes, 1) ** (rough * dice.between(0.1, 0.5))
    volts *= shade.volts * (1 + headroom * dice.between(0.5, 1.1) * (1 - allowed) ** 0.4)
    if site.pwm:
        volts = 1 + 0.05 * allowed * light + headroom * (1 - allowed) + 0.002 * dice.noise(count)
    output = free * allowed
    if site.strings and dice.chance(0.3):
        # In dim light a tracker may doze, or sit at a fixed voltage.
        dozes = light * np.exp(0.4 * dice.wander(20, count)) < wakes * dice.between(0.3, 1)
        output = output * np.where(dozes, dice.each(count, -1, 0.9).clip(0), 1)
    dead, fed = _mishaps(dice, site, output, volts, headroom)
    return World(site, output, volts, light, shade, allowed, dead, fed)


def _dirt(dice: Dice, count: int, rough: bool) -> Floats:
    """Return each day's share of its size that a panel has. Dirt, damage and rain come overnight."""
    drift = np.cumsum(dice.random.normal(0, 0.004 * rough, (count, DAYS, 1)), axis=1)
    dirt: Floats = np.exp(drift, dtype=np.float32)
    for _ in range(dice.random.poisson(0.6)):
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
    for _ in range(
        dice.random.poisson(3 if site.afloat and dice.chance(0.6 if site.plain else 0.3) else 0.1)
    ):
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
