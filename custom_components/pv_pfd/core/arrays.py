"""Array types and small numeric helpers. NaN stands for unknown throughout the core."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

type Floats = NDArray[np.floating[Any]]
type Bools = NDArray[np.bool_]
type Ints = NDArray[np.signedinteger[Any]]

MINUTE = 60.0
HOUR = 3600.0
DAY = 86400.0
# A step is many operations on few values, so it pays to spare numpy the conversion of each number.
_NAN = np.array(np.nan)


def unknown(count: int) -> Floats:
    """Return an array with no known value."""
    values = np.empty(count)
    values.fill(np.nan)
    return values


def flags(count: int) -> Bools:
    """Return an array of false flags."""
    return np.zeros(count, dtype=np.bool_)


def only(mask: Bools, values: Floats | float) -> Floats:
    """Keep the values under the mask and make the rest unknown."""
    return np.where(mask, values, _NAN)


def otherwise(values: Floats, fallback: Floats | float) -> Floats:
    """Replace the unknown values."""
    return np.where(np.isnan(values), fallback, values)


def some(mask: Bools) -> bool:
    """Tell whether any flag is set, at a quarter of the cost of `any` on the few that a step has."""
    return b"\1" in mask.tobytes()


def within(values: Floats, least: float, most: float) -> Floats:
    """Clip, at a third of the cost of `np.clip` on the few values that a step has."""
    clipped: Floats = np.minimum(np.maximum(values, least), most)
    return clipped


def follow(average: Floats, sample: Floats, elapsed: Floats | float, memory: Floats | float) -> Floats:
    """Move an exponential average towards the known samples. An unknown average starts at its sample."""
    moved = sample + (average - sample) * np.exp(-elapsed / memory)
    return np.where(np.isnan(sample), average, otherwise(moved, sample)) if some(np.isnan(moved)) else moved


def quantile(values: Floats, share: float) -> Floats:
    """Return the known value that this share of the known ones lies under, down the first axis."""
    last = np.maximum((~np.isnan(values)).sum(axis=0) - 1, 0)
    at = np.rint(share * last).astype(np.int64)
    chosen: Floats = np.take_along_axis(np.sort(values, axis=0), at[np.newaxis], axis=0)[0]
    return chosen


def middle(values: Floats) -> Floats:
    """Return the middle known value down the first axis, or of two the one that `quantile` rounds to."""
    return quantile(values, 0.5)


def lower_middle(values: Floats) -> Floats:
    """Return the middle known value down the first axis, or the lower of two."""
    return quantile(values, 0.49)


def first_of(cases: list[tuple[Bools, int]], default: int) -> Ints:
    """Give each panel the code of the first case that holds for it."""
    codes = np.empty(len(cases[0][0]), dtype=np.int64)
    codes.fill(int(default))
    for holds, code in reversed(cases):
        if some(holds):
            codes[holds] = code
    return codes
