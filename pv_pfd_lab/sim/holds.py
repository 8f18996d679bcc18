"""What a device does to its own panels: it clips, is throttled, follows a load, or trips and ramps up."""

import numpy as np

from custom_components.pv_pfd.core.arrays import HOUR, MINUTE, Floats

from .arrays import Array
from .noise import GRID


def caps_of_day(random: np.random.Generator, array: Array) -> Floats:
    """Return the most that each panel may give, in W on the grid."""
    caps = np.tile([panel.clips_at for panel in array.panels], (len(GRID), 1))
    if not (inputs := array.inputs_per_device):
        return caps
    first = inputs * int(random.integers(len(array.panels) // inputs))
    start = random.uniform(8, 14) * HOUR
    since, lasting = GRID - start, (start <= GRID) & (start + random.uniform(1, 5) * HOUR > GRID)
    match random.choice(["throttled", "follows a load", "trips", "free"]):
        case "throttled":
            share = np.where(lasting, random.uniform(0.1, 0.6), np.inf)
        case "follows a load":
            loads = random.uniform(0.1, 0.6, len(GRID))
            share = np.where(lasting, loads[(GRID // (random.uniform(3, 20) * MINUTE)).astype(int)], np.inf)
        case "trips":
            share = np.where(since < 0, np.inf, np.maximum(since - 2 * MINUTE, 0) / (7 * MINUTE))
        case _:
            return caps
    caps[:, first : first + inputs] = share[:, np.newaxis] * array.panels[first].module.rated_power
    return caps
