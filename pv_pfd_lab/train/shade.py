"""Shadows, and what they do to a panel's output and voltage."""

from dataclasses import dataclass

import numpy as np

from custom_components.pv_pfd.core.arrays import Bools, Floats, Ints

from .dice import CLOCK, DAYS, MINUTES, Dice
from .sites import Site
from .weather import Daylight


@dataclass(frozen=True, slots=True)
class Shade:
    """Tables by panel, day and minute."""

    present: Bools
    """A shadow lies on the panel, or would if the sun shone."""
    left: Floats
    """The share of its output that the panel keeps."""
    volts: Floats
    """Its voltage, over the unshaded one."""
    dragged: Bools
    """It shares a tracker with a shaded string, and loses by that."""


def _passages(dice: Dice, site: Site, day: Daylight) -> list[tuple[Ints, Floats, float, bool]]:
    """Return each shadow's days, its start on each, its length, and whether it keeps to dawn or dusk."""
    passages: list[tuple[Ints, Floats, float, bool]] = []
    fixed = dice.random.poisson(dice.pick({0: 0.5, 0.35: 1.2, 0.7: 1.2}) * site.count)
    passing = dice.random.poisson(
        dice.pick({0.03: 0.8, 0.15: 1.5, 0.35: 0.9}) * site.count * DAYS * (1 + 1.5 * site.plain)
    )
    for number in range(fixed + passing):
        low_sun = dice.chance((0.7 if site.strings else 0.25) if number < fixed else 0.08)
        if low_sun:
            length = dice.between(0.12, 0.45) * (day.dusk - day.dawn) + 60
            start = dice.pick({day.dawn - 60: 1, day.dusk + 60 - length: 1})
        else:
            length = dice.scale(25, 150 if site.plain else 260)
            start = dice.between(day.dawn + 40, day.dusk - 40) - length / 2
        first = dice.whole(DAYS) if number >= fixed or dice.chance(0.1) else 0
        days = np.arange(first, DAYS if number < fixed else first + 1)
        astray = (
            90
            if site.heading is not None and dice.chance(0.5)
            else dice.pick({0.5: 1 + 2 * site.plain, 5: 1})
        )
        shift = dice.normal(1.5) * days + dice.random.normal(0, astray, len(days))
        passages.append((days, start + shift, length, low_sun))
    return passages


def _cast(dice: Dice, site: Site, day: Daylight) -> Floats:
    """Return the beam that shaded cells lose, the share of the diodes before them, and the sky lost."""
    tables = np.zeros((3, site.count, DAYS, MINUTES), np.float32)
    for days, starts, length, low_sun in _passages(dice, site, day):
        most = max(site.count - 1 - dice.whole(site.count) * dice.chance(0.65), 1)
        crowd = most if dice.chance(0.07 if low_sun else 0.3 if site.plain else 0.22) else 1
        # A sail or a hill may do the same to all the panels that it reaches.
        alike, scatter = dice.chance(0.65 if site.plain else 0.25), dice.pick({0: 0.5, 10: 1})
        for number, panel in enumerate(dice.random.permutation(site.count)[:crowd]):
            if not (alike and number):
                since = CLOCK - (starts + dice.normal(scatter)).astype(np.float32)[:, None]
                new = _shadow(dice, site, since, length, low_sun)
            old = tables[:, panel, days]
            tables[:, panel, days] = np.where(new[0] > old[0], new, old)
    return tables


def _shadow(dice: Dice, site: Site, since: Floats, length: float, low_sun: bool) -> Floats:
    """Return those three tables for one shadow on one panel."""
    slowest = min(100 if site.strings else 45 if low_sun else dice.pick({12: 4, 50: 1}), length / 2)
    quickest = 5 if site.strings and low_sun else 0.7
    edges = [
        0.3 if dice.chance(0.75 if site.plain else 0.1) else dice.scale(quickest, slowest) for _ in range(2)
    ]
    if site.strings and low_sun and dice.chance(0.5):
        # A ridge's shadow creeps over a long string.
        edges = [min(dice.between(20, 130), length / 2)] * 2
    presence = np.clip(np.minimum(since / edges[0], (length - since) / edges[1]), 0, 1)
    thin = dice.chance((0.08 if site.strings else 0.12) if low_sun else 0.5)
    depth = dice.between(0.14, 0.5) if thin else min(dice.between(0.5, 1.3), 1)
    sway = 1 + dice.between(0, 0.12) * np.sin(since / dice.between(2, 10)) * (not site.plain)
    shares = {1 / 3: 2, 1 / 2: 2, 2 / 3: 0.5, 1.0: 3.5, dice.between(0.1, 1): 6 if site.strings else 1}
    knots = np.repeat([dice.pick(shares) for _ in range(dice.pick({1: 2, 2: 1, 3: 1}))], 2)
    spread = np.interp(since, np.linspace(0, length, len(knots)), knots)
    # The edge may take one diode after another, in place of one cell by degrees.
    grows = dice.chance((0.6 if low_sun else 0.35) if site.strings else 0.15)
    cover = np.minimum(depth * sway * (presence > 0 if grows else presence), 1)
    sky = dice.between(0.8, 1) if site.plain or dice.chance(0.1) else dice.between(0.03, 0.4)
    return np.array([cover, spread * presence**grows, np.full_like(cover, sky)], np.float32)


def draw_shade(dice: Dice, site: Site, day: Daylight, headroom: float) -> Shade:
    """`headroom` is how far open circuit lies over the voltage of the power point."""
    cover, share, sky = _cast(dice, site, day)
    present = cover > 0
    at = np.nonzero(present)
    cover, share, sky, beam, scattered = (each[at] for each in (cover, share, sky, day.beam, day.scattered))
    current = np.minimum((1 - cover * (beam + sky * scattered) / (beam + scattered)) * 1.04, 1)
    # A few shaded cells hold the current down, and the voltage rises just as it does under a limit.
    strongly = dice.each(site.count, 0, 1, DAYS) < (0.88 if site.strings else 0.7)
    sunlit = np.where(strongly, dice.each(site.count, 0.6, 1.1), dice.each(site.count, -0.15, 0.6))[..., 0]
    rises = not site.pwm and not (site.plain and dice.chance(0.6))
    raised = 1 + rises * headroom * sunlit[at[0], at[1]] * (1 - current) ** dice.between(0.4, 0.7)
    held_down, bypassed = np.minimum(current * raised, 1), 1 - share - 0.02
    # Some trackers stay on the nearest peak, and none follows the voltage all the way down.
    lowest = dice.pick({0.25: 2, 0.6: 1, 2: 0.5}) if rises else 2
    diode = (bypassed > held_down * dice.between(1, 1.3)) & (bypassed > lowest)
    left, volts = np.ones((2, *present.shape), np.float32)
    left[at], volts[at] = np.where(diode, bypassed, held_down), np.where(diode, bypassed, raised)
    dragged = np.zeros_like(present)
    if site.strings and site.count > 3 and dice.chance(0.6):
        dragged = _share_trackers(left, volts, site.count // 2 * 2, dice.between(0.55, 0.95))
    return Shade(present, left, volts, dragged)


def _share_trackers(left: Floats, volts: Floats, paired: int, shaded_keeps: float) -> Bools:
    """Wire the strings in pairs. The tracker follows a shaded one down only where that gives more."""
    dragged = np.zeros(left.shape, np.bool_)
    for first in range(0, paired, 2):
        pair = slice(first, first + 2)
        lower = volts[pair].min(axis=0)
        at_full_voltage = np.minimum(left[pair], np.maximum(1 - 3 * (1 - volts[pair]), 0.08))
        follows = (lower < 0.92) & (2 * lower > at_full_voltage.sum(axis=0) - 0.1)
        dragged[pair] = follows & (left[pair] > 0.99)
        left[pair] = np.where(
            follows,
            np.where(dragged[pair], 1.07 * lower, np.minimum(left[pair], shaded_keeps * lower)),
            at_full_voltage,
        )
        volts[pair] = np.where(follows, lower, 1 + 0.2 * np.maximum(volts[pair].max(axis=0) - 1, 0))
    return dragged
