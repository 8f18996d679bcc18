"""Smooth random signals."""

import numpy as np
from scipy.signal import lfilter

from custom_components.pv_pfd.core.arrays import DAY, Floats

GRID_STEP = 5.0
GRID = np.arange(0, DAY, GRID_STEP)
"""The seconds of a day at which the world is defined, whatever the rate at which it is read."""


def wander(random: np.random.Generator, memory: float, columns: int = 1) -> Floats:
    """Return a day of signals of unit variance that forget their past after `memory` seconds."""
    kept = np.exp(-GRID_STEP / memory)
    steps = random.standard_normal((len(GRID), columns)) * np.sqrt(1 - kept**2)
    steps[0] = random.standard_normal(columns)
    signals: Floats = lfilter([1.0], [1.0, -kept], steps, axis=0)
    return signals
