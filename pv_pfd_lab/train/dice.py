"""Random draws, on tables that run by panel, day and minute."""

import numpy as np
from scipy.signal import lfilter

from custom_components.pv_pfd.core.arrays import Floats

DAYS, MINUTES = 9, 1440
CLOCK: Floats = np.arange(MINUTES, dtype=np.float32)


def lagged(values: Floats, minutes: float) -> Floats:
    """Return the values as a thing with this much inertia follows them."""
    keep = np.exp(-1 / minutes)
    followed: Floats = lfilter([1 - keep], [1, -keep], values).astype(np.float32)
    return followed


def late(values: Floats, minutes: float) -> Floats:
    """Return the values as they were so long ago."""
    whole, part = int(np.floor(minutes)), float(minutes % 1)
    shifted: Floats = (1 - part) * np.roll(values, whole, -1) + part * np.roll(values, whole + 1, -1)
    return shifted


class Dice:
    """Tables come in single precision, which is twice as quick."""

    def __init__(self, seed: tuple[int, ...]) -> None:
        self.random = np.random.default_rng(seed)

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def between(self, low: float, high: float) -> float:
        return self.random.uniform(low, high)

    def scale(self, low: float, high: float) -> float:
        """Draw evenly in the logarithm."""
        return float(low * (high / low) ** self.random.random())

    def normal(self, spread: float) -> float:
        return self.random.normal(0, spread)

    def whole(self, below: int) -> int:
        return int(self.random.integers(below))

    def pick[T](self, odds: dict[T, float]) -> T:
        sums = np.cumsum(list(odds.values()))
        return list(odds)[int(sums.searchsorted(self.random.random() * sums[-1]))]

    def each(self, count: int, low: float, high: float, days: int = 1) -> Floats:
        """Draw one value for each panel."""
        return self.random.uniform(low, high, (count, days, 1)).astype(np.float32)

    def daily(self, low: float, high: float) -> Floats:
        return self.each(1, low, high, DAYS)

    def noise(self, count: int = 1) -> Floats:
        return self.random.standard_normal((count, DAYS, MINUTES), dtype=np.float32)

    def wander(self, minutes: float, count: int = 1) -> Floats:
        """Return noise of unit size that forgets in this many minutes."""
        step = 1 if minutes < 8 else 4
        keep = np.exp(-step / minutes)
        kicks = self.random.standard_normal((count, DAYS * MINUTES // step)) * np.sqrt(1 - keep**2)
        kicks[:, 0] /= np.sqrt(1 - keep**2)
        path = lfilter([1], [1, -keep], kicks).astype(np.float32)
        if step > 1:
            rise = np.diff(path, append=path[:, -1:])
            path = np.stack([path + rise * (at / step) for at in range(step)], axis=-1)
        table: Floats = path.reshape(count, DAYS, MINUTES)
        return table
