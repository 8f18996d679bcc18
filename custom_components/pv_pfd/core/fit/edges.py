"""Finds the history's shadows by their edges. A thin one can pass for a lean, but no lean has an edge."""

import numpy as np

from ..arrays import DAY, HOUR, MINUTE, Bools, Floats, only, otherwise, quantile

_EDGE_TAKES = 10 * MINUTE
_LEAST_EDGE = 0.08
_REACH = 1.5 * HOUR


def behind_edges(times: Floats, level: Floats) -> Bools:
    """Return the readings that follow a sudden fall or lead to a sudden rise, that day or on two others."""
    edge = np.sign(_edges(times, level))
    rows, shaded = np.arange(len(times))[:, np.newaxis], np.zeros(level.shape, dtype=np.bool_)
    for way in (1, -1):
        last = np.maximum.accumulate(rows * (edge[::way] != 0))
        near = np.abs(times[::way][last] - times[::way, np.newaxis]) < _REACH
        shaded |= (near & (np.take_along_axis(edge[::way], last, axis=0) == -way))[::way]
    slots = (times % DAY // _EDGE_TAKES).astype(int)
    _, days = np.unique(times // DAY, return_inverse=True)
    seen = np.zeros((slots.max() + 1, days.max() + 1, level.shape[1]), dtype=np.bool_)
    np.logical_or.at(seen, (slots, days), shaded)
    shaded |= (seen.sum(axis=1) >= 2)[slots]
    return shaded


def _edges(times: Floats, level: Floats) -> Floats:
    """Return each step that stands out from those before and after it, while some peer goes on smoothly."""
    gap = float(np.median(np.diff(times)))
    rows = max(round(_EDGE_TAKES / gap), 1)
    # The history leaves out the very row in which much of the array's output goes.
    unbroken = np.abs(times - np.roll(times, rows) - rows * gap) < 1.5 * gap
    lit = np.log(only(level > quantile(level, 0.95) / 6, level))
    step = only(unbroken[:, np.newaxis], lit - np.roll(lit, rows, axis=0))
    before, after = np.roll(step, rows, axis=0), np.roll(step, -rows, axis=0)
    jump = step - (before + after) / 2
    size = np.abs(jump)
    calm = (size < _LEAST_EDGE / 3).any(axis=1, keepdims=True)
    edge = otherwise(only(calm & (size > _LEAST_EDGE + np.abs(before - after)), jump), 0.0)
    # An edge leaves an echo of half its size on either side.
    beside = np.fmax(np.roll(size, rows, axis=0), np.roll(size, -rows, axis=0))
    edges: Floats = edge * (size > beside)
    return edges
