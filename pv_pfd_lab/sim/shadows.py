"""The shadows that cross an array: some every day at their hour, some once."""

from dataclasses import dataclass, replace

import numpy as np

from custom_components.pv_pfd.core.arrays import HOUR, MINUTE, Floats

from .circuit import MOST_DIODES
from .noise import GRID, wander

_DAILY_SHARE = 0.4
_ONE_OFF_CHANCE = 0.12
_WIDE_CHANCE = 0.4
_WIDE_SHARE = 0.6


@dataclass(frozen=True, slots=True)
class Shadow:
    """One passage of a shadow over one panel. Times are seconds from midnight."""

    panel: int
    start: float
    end: float
    edge: float
    """How long the shadow takes to arrive, and to leave."""
    cover: float
    """The share of each shaded cell that it covers."""
    cells: tuple[int, ...]
    """The number of shaded cells behind each bypass diode."""


def draw_shadow(random: np.random.Generator, panel: int, start: float, length: float) -> Shadow:
    """Return the shadow of a stay, a boom or a sail."""
    few = [int(count) for count in random.integers(1, 4, MOST_DIODES)]
    match random.choice(["stay", "boom", "sail"], p=[0.45, 0.35, 0.2]):
        case "stay":
            cover, cells = random.uniform(0.18, 0.4), (few[0], few[1] * int(random.integers(2)), 0)
        case "boom":
            cover, cells = random.uniform(0.55, 1.0), (few[0], 0, 0)
        case _:
            cover, cells = random.uniform(0.6, 1.0), (4 * few[0], 4 * few[1], 4 * few[2])
    return Shadow(panel, start, start + length, random.uniform(1, 10) * MINUTE, cover, cells)


def _timing(random: np.random.Generator) -> tuple[float, float]:
    length = random.uniform(0.5, 3) * HOUR
    return random.uniform(7 * HOUR, 17 * HOUR) - length / 2, length


def daily_shadows(random: np.random.Generator, count: int, all_but_one: bool) -> list[Shadow]:
    """Return the shadows of fixed obstacles. One of them may reach half or more of the panels."""
    shadows = [
        draw_shadow(random, panel, *_timing(random))
        for panel in range(count)
        if random.random() < _DAILY_SHARE
    ]
    if count > 2 and (random.random() < _WIDE_CHANCE or all_but_one):
        start, length = _timing(random)
        for panel in map(
            int, random.permutation(count)[: count - 1 if all_but_one else int(_WIDE_SHARE * count)]
        ):
            shadows.append(draw_shadow(random, panel, start + random.uniform(0, 20 * MINUTE), length))
    # A panel has one shadow at a time, and the first in the list wins.
    return shadows[::-1] if all_but_one else shadows


def shadows_of_day(random: np.random.Generator, daily: list[Shadow], count: int) -> list[Shadow]:
    """Return one day's shadows, of which a panel has one at a time."""
    shift = random.normal(0, 5 * MINUTE)
    candidates = [replace(shadow, start=shadow.start + shift, end=shadow.end + shift) for shadow in daily]
    candidates += [
        draw_shadow(random, panel, *_timing(random))
        for panel in range(count)
        if random.random() < _ONE_OFF_CHANCE
    ]
    shadows: list[Shadow] = []
    for new in candidates:
        if not any(old.panel == new.panel and old.start < new.end and new.start < old.end for old in shadows):
            shadows.append(new)
    return shadows


def cast(random: np.random.Generator, shadows: list[Shadow], count: int) -> tuple[Floats, Floats]:
    """Return each panel's cover on the grid, and its shaded cells."""
    cover, cells = np.zeros((len(GRID), count)), np.zeros((len(GRID), count, MOST_DIODES))
    for shadow in shadows:
        presence = np.clip(np.minimum(GRID - shadow.start, shadow.end - GRID) / shadow.edge, 0, 1)
        sway = np.exp(0.1 * wander(random, 10 * MINUTE)[:, 0])
        cover[:, shadow.panel] += np.minimum(presence * shadow.cover * sway, 1)
        cells[presence > 0, shadow.panel] = shadow.cells
    return cover, cells
