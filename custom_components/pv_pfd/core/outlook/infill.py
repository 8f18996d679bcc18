"""Completes one panel's shade map between the tracks that the sun has drawn on it."""

from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats, Ints
from .outline import outline
from .sky import CELLS, SIDE

_LINES = 16
_REACH = 12
_EXTRAPOLATED = 3
_SAME_SHARE = 0.08
_DAYS_ALONE, _DAYS_IN_ONE_PLACE = 3, 2
_LEAST_LOSS = 0.07
# A fit takes some milliseconds, during which Home Assistant waits.
_MOST_OUTLINES = 3
_PADDED = SIDE + 2 * _REACH


@cache
def _rays() -> Ints:
    """Return the steps along each ray as offsets in a padded grid. The second half points back."""
    angles = np.arange(2 * _LINES)[:, np.newaxis] * np.pi / _LINES
    steps = np.arange(1, _REACH + 1)
    offsets: Ints = (np.rint(steps * np.sin(angles)) * _PADDED + np.rint(steps * np.cos(angles))).astype(int)
    return offsets


def _fill(seen: Bools, share: Floats, loss: Floats) -> tuple[Floats, Floats]:
    """Return the share and the loss in every cell.

    An unseen cell lies on many lines between seen ones. Those whose two ends agree run along a
    shadow's edge and not across it, so they count most.
    """

    def padded(values: NDArray[Any]) -> NDArray[Any]:
        return np.pad(values.reshape(SIDE, SIDE), _REACH).ravel()

    rows, columns = np.divmod(np.arange(CELLS), SIDE)
    shaded = seen & (share >= 0.5)
    near = _within(rows, shaded) & _within(columns, shaded)
    wanted = np.flatnonzero(~seen & near)
    origins = (rows[wanted] + _REACH) * _PADDED + columns[wanted] + _REACH
    passed = origins[:, np.newaxis, np.newaxis] + _rays()
    hits = padded(seen)[passed]
    first = hits.argmax(axis=2)
    ends = np.take_along_axis(passed, first[..., np.newaxis], axis=2)[..., 0]
    distance = np.where(hits.any(axis=2), first + 1.0, np.inf)
    here = padded(share)[ends]
    there, back = np.roll(here, _LINES, axis=1), np.roll(distance, _LINES, axis=1)
    between = 1 / (distance * (distance + back) * (_SAME_SHARE + np.abs(here - there)) ** 2)
    # The season moves the sun's track on, to where only one side is known.
    beside = (distance <= _EXTRAPOLATED) / distance**4
    weight = between + beside
    share, loss = share * seen, loss * seen
    share[wanted] = (weight * here).sum(axis=1) / np.maximum(weight.sum(axis=1), 1e-9)
    weight *= here
    loss[wanted] = (weight * padded(loss)[ends]).sum(axis=1) / np.maximum(weight.sum(axis=1), 1e-9)
    return share, loss


def _within(coordinate: Ints, shaded: Bools) -> Bools:
    first, last = int(coordinate[shaded].min()), int(coordinate[shaded].max())
    return (coordinate > first - _REACH) & (coordinate < last + _REACH)


def complete(weight: Floats, share: Floats, loss: Floats, days: NDArray[np.uint8]) -> tuple[Floats, Floats]:
    """Return the share and the loss of the shade that can be counted on. Unseen cells weigh nothing."""
    kept_share, kept_loss = np.zeros((2, CELLS))
    shaded = (weight > 0) & (share >= 0.5)
    if not shaded.any():
        return kept_share, kept_loss
    filled_share, filled_loss = _fill(weight > 0, share, loss)
    outlines_left = _MOST_OUTLINES
    for cells in sorted(_patches(filled_share >= 0.5), key=len, reverse=True):
        patch = np.zeros(CELLS, dtype=np.bool_)
        patch[cells] = True
        if _recurs(days[patch & shaded]) and (typical := loss[patch & shaded].mean()) >= _LEAST_LOSS:
            outlines_left -= 1
            if outlines_left < 0 or (own := outline(patch, weight, share)) is None:
                own = np.where(patch, filled_share, filled_share * (filled_share < 0.5))
            kept_loss = np.where(own > kept_share, np.where(patch, filled_loss, typical), kept_loss)
            kept_share = np.maximum(kept_share, own)
    return kept_share, kept_loss


def _recurs(days: NDArray[np.uint8]) -> bool:
    """Tell a fixed shadow from that of a towel, by the days on which its cells were shaded."""
    repeated = int(np.count_nonzero(np.bitwise_count(days) >= _DAYS_IN_ONE_PLACE))
    return int(np.bitwise_or.reduce(days)).bit_count() >= _DAYS_ALONE or 3 * repeated > len(days)


def _patches(mask: Bools) -> Iterator[list[int]]:
    left = set(map(int, np.flatnonzero(mask)))
    steps = [down * SIDE + right for down in (-1, 0, 1) for right in (-1, 0, 1)]
    while left:
        patch = [left.pop()]
        for cell in patch:
            found = left.intersection(cell + step for step in steps)
            left -= found
            patch += found
        yield patch
