"""Says why each panel of a group fell short, and by how much."""

from functools import reduce

import numpy as np

from ..arrays import HOUR, MINUTE, Bools, Floats, otherwise, quantile
from .peers import DIM, Peers
from .rows import Rows, only
from .signs import Signs
from .sky import Sky
from .terms import Cause

_UNHEARD_OF = 1.5
_HORIZON = 0.1
"""The sine of 6 degrees. A lower sun is behind the landscape, which nobody can move."""
_AT_CEILING, _LOWEST_CEILING = 0.93, 0.5
_DEAD_FOR = 10 * MINUTE
_MOST_SHARING = 0.25
_WEAK_FROM, _BEST_DAYS = 0.08, 0.95
_LEAST_A_DAY = HOUR / 2
"""Of full sun, for a day to say how a panel ages."""


class Losses:
    """One group's figures, in its unit. Each table has a column for each panel."""

    def __init__(self, rows: Rows, sky: Sky, signs: Signs, peers: Peers) -> None:
        output, expected, short, top = signs.output, peers.expected, peers.short, signs.top
        # A peer that promises far more than this panel ever gave has another source, such as an alternator.
        lit = (expected > DIM / 2) & (expected < _UNHEARD_OF) & (output >= 0)
        missing = np.subtract(expected, output, where=lit, out=np.zeros_like(output))
        missing *= top
        dead = signs.idle & ~signs.sharing & (rows.around(signs.idle & lit, _DEAD_FOR) > 0.5)
        held = _held(rows, signs, peers) & ~signs.cut_off & ~dead
        # While a battery takes no more, what one panel lacks another makes up.
        made_up = signs.sharing.mean(axis=1, keepdims=True) >= _MOST_SHARING
        causes = {
            Cause.SHADE: short & signs.sound & ~held & ~made_up & (sky.height > _HORIZON)[:, np.newaxis],
            Cause.NO_OUTPUT: dead,
            Cause.CUT_OFF: signs.cut_off & ~made_up,
            Cause.LIMITED: held & peers.vouched,
        }
        self.top, self._expected, self._missing, self._lit = top, expected, missing, lit
        self._shaded, self._counted = causes[Cause.SHADE], reduce(np.logical_or, causes.values())
        self.compared, self.held = np.isfinite(expected + output) | held, held
        daily = {cause: rows.daily(missing, where) for cause, where in causes.items()}
        del causes, dead
        daily[Cause.WEAK] = rows.daily(output) * top * _weakness(peers.gain * top, signs.ratings)
        self.daily = {cause: daily[cause] * rows.step / HOUR for cause in Cause}

        clear = lit & peers.vouched & signs.sound & ~short & ~held
        due, standing = rows.daily(expected, clear), peers.gain / _of_the_others(peers.gain)
        self.ratio = standing * only(due * rows.step > _LEAST_A_DAY, rows.daily(output, clear) / due)
        """Each day's output against the peers', in clear light."""
        self.size = quantile(peers.gain * top / _of_the_others(peers.gain * top), _BEST_DAYS)
        """Against the peers', on its best days."""
        self.error = otherwise(np.sum(peers.error * expected, axis=0, where=clear) / due.sum(axis=0), 0.1)
        """The share by which the peers usually miss its output."""

    def of(self, at: int, rows: slice) -> tuple[Floats, Floats, Floats]:
        """Return one panel's expected output, all that it lost, and what it lost to shade."""
        missing = self._missing[rows, at]
        lost = only(self._lit[rows, at], missing * self._counted[rows, at])
        return self._expected[rows, at] * self.top[at], lost, missing * self._shaded[rows, at]


def _held(rows: Rows, signs: Signs, peers: Peers) -> Bools:
    """Add the limits that only a comparison shows. A shadow leaves a panel under its best of the day."""
    best = np.fmax(np.fmax.reduceat(signs.output, rows.starts), _LOWEST_CEILING)
    at_ceiling = signs.output > (_AT_CEILING * best)[rows.day]
    # A device backs its inputs off together, and at no fixed hour.
    backed_off = peers.short & signs.raised
    backed_off &= ~peers.recurs & (backed_off.sum(axis=1, keepdims=True) > 1)
    held: Bools = signs.held | backed_off | (peers.short & signs.untold & at_ceiling)
    return held


def _of_the_others(values: Floats) -> Floats:
    """Return the median of the other columns, for each."""
    last = values.shape[1] - 1
    ranked, rank = np.sort(values, axis=1), values.argsort(axis=1).argsort(axis=1)
    lower, upper = (
        np.take_along_axis(ranked, np.clip(at + (rank <= at), 0, last), axis=1)
        for at in ((last - 1) // 2, last // 2)
    )
    median: Floats = (lower + upper) / 2
    return median


def _weakness(size: Floats, ratings: Floats) -> Floats:
    """Return what each day's output lacks, as a share of itself, by the panel's best days or its rating."""
    kept, rated = (
        each / quantile(each.T, 0.51)[:, np.newaxis] for each in (size / quantile(size, 0.5), size / ratings)
    )
    kept = np.fmin(kept / quantile(kept, _BEST_DAYS), rated)
    return np.where(kept < 1 - _WEAK_FROM, 1 / kept - 1, 0)
