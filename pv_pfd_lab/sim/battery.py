"""How much a battery takes through a day, and how unevenly its chargers share that."""

import numpy as np

from custom_components.pv_pfd.core.arrays import HOUR, MINUTE, Floats

from .noise import GRID, wander

_FILLS = 0.3
_CURRENT_LIMIT = 0.15


def ceiling_of_day(random: np.random.Generator, rated_power: float) -> Floats:
    """Return the most that the battery and the loads take, in W on the grid."""
    draw = random.random()
    if draw < _CURRENT_LIMIT:
        return np.full(len(GRID), random.uniform(0.35, 0.6) * rated_power)
    if draw > _CURRENT_LIMIT + _FILLS:
        return np.full(len(GRID), np.inf)
    since_full = GRID - random.uniform(10, 15) * HOUR
    absorption = 0.75 * np.exp(-since_full / (random.uniform(0.3, 1.5) * HOUR))
    fridge = 0.07 * (GRID % (random.uniform(20, 50) * MINUTE) < 10 * MINUTE)
    ceiling: Floats = rated_power * (absorption + random.uniform(0.03, 0.2) + fridge)
    return ceiling


def shares_of_day(random: np.random.Generator, count: int) -> Floats:
    """Return each charger's pull on a limited battery. On some days one of them gets next to nothing."""
    spread = random.choice([0.08, 0.3, 1.2])
    standing = random.standard_normal(count)
    shares: Floats = np.exp(spread * (0.6 * standing + wander(random, random.uniform(3, 15) * MINUTE, count)))
    return shares
