"""What goes wrong with panels and their data, apart from shade. None of it may raise an alert."""

from dataclasses import dataclass

import numpy as np

from custom_components.pv_pfd.core.arrays import HOUR, MINUTE, Bools, Floats

from .noise import GRID

_TOLERANCE = 0.03
_WEAK_ARRAYS = 0.4
# The chances that a day has each of these, on one panel of the array.
_DEAD, _FROZEN, _SILENT, _FALSE_ZERO = 0.08, 0.08, 0.1, 0.1


@dataclass(frozen=True, slots=True)
class Health:
    """Each panel's output against its data sheet. A weak panel may be so from a later day only."""

    tolerance: Floats
    weakness: Floats
    weak_from_day: int

    def gain(self, day: int) -> Floats:
        return self.tolerance * (self.weakness if day >= self.weak_from_day else 1)


@dataclass(frozen=True, slots=True)
class Mishaps:
    """One day's troubles, on the grid."""

    dead: Bools
    frozen: Bools
    silent: Bools
    false_zero: Bools


def draw_health(random: np.random.Generator, count: int) -> Health:
    """Give every panel a tolerance, and some arrays one dirty or aged panel."""
    weakness = np.ones(count)
    if random.random() < _WEAK_ARRAYS:
        weakness[random.integers(count)] = random.uniform(0.72, 0.88)
    return Health(1 + random.uniform(-_TOLERANCE, _TOLERANCE, count), weakness, int(random.choice([0, 3])))


def mishaps_of_day(random: np.random.Generator, count: int) -> Mishaps:
    """Draw a blown fuse, a frozen link, a gap in the data and a false zero, each on some days."""

    def spell(chance: float, shortest: float, longest: float) -> Bools:
        during = np.zeros((len(GRID), count), dtype=np.bool_)
        start, length = random.uniform(7, 16) * HOUR, random.uniform(shortest, longest)
        during[(start <= GRID) & (start + length > GRID), random.integers(count)] = random.random() < chance
        return during

    return Mishaps(
        dead=spell(_DEAD, HOUR, 8 * HOUR),
        frozen=spell(_FROZEN, HOUR, 5 * HOUR),
        silent=spell(_SILENT, 5 * MINUTE, 2 * HOUR),
        false_zero=spell(_FALSE_ZERO, MINUTE, 10 * MINUTE),
    )
