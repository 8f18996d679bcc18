"""Says why each panel of a group fell short, row by row."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import HOUR, MINUTE, Bools, Floats, only, otherwise, quantile
from ..inputs import Panel
from .peers import DIM, Peers
from .rows import Rows
from .sky import Sky
from .terms import Cause

_DEAD, _DEAD_FOR = 0.01, 10 * MINUTE
_RAISED = 1.04
_AT_CEILING = 0.93
_WEAK_FROM = 0.08


@dataclass(frozen=True, slots=True)
class Losses:
    """One group's figures, in its unit."""

    expected: Floats
    """What each would have given in each row, if sound and clear."""
    top: Floats
    compared: Bools
    lost: Floats
    shade: Floats
    daily: dict[Cause, Floats]
    error: Floats
    """By how much each panel's expected output usually errs, as a share."""
    ratio: Floats
    """Each day's output against the peers', in clear light."""
    size: Floats


def find_losses(rows: Rows, sky: Sky, panels: Sequence[Panel], members: list[int]) -> Losses:
    """Compare these panels with each other."""
    ratings = np.array([panels[at].rated_power or np.nan for at in members], dtype=float)
    top = _full_sun(rows.top[members], ratings)
    output = rows.output[:, members] / top
    output[_is_unreal(rows, sky, output)] = np.nan
    nothing = np.zeros(output.shape, dtype=np.bool_)
    cut_off = nothing if rows.cut_off is None else rows.cut_off[:, members] > 0.02
    output[cut_off & np.isnan(output)] = 0
    dead = (output < _DEAD / 5) & ~cut_off
    told = nothing if rows.limited is None else rows.limited[:, members] > 0.1
    untold = ~nothing if rows.limited is None else np.isnan(rows.limited[:, members])
    shared = told | (untold & _share_a_limit(rows, output * top, top)[:, np.newaxis])
    raised = nothing if rows.voltage is None else untold & _is_raised(rows.voltage[:, members], output)
    bright = quantile(output.T, 0.75)[:, np.newaxis] > 0.6
    habitual = (raised & bright).sum(axis=0) > 0.5 * bright.sum()
    held = shared | (raised & habitual) | (untold & _is_clipped(output))
    peers = Peers(rows, sky, output, ~(np.isnan(output) | dead | cut_off | held))

    expected, short = peers.expected, peers.short
    lit = expected > DIM / 2
    missing = only(lit, expected - output) * top
    held |= short & untold & (output > _AT_CEILING * np.fmax.reduceat(output, rows.starts)[rows.day])
    backed_off = short & raised & ~peers.recurs
    held |= backed_off & (backed_off.sum(axis=1, keepdims=True) > 1)
    dead &= ~shared & (rows.around(1.0 * (dead & lit), _DEAD_FOR) > 0.5)
    # While a battery takes no more, what one panel lacks another makes up.
    made_up = shared.mean(axis=1, keepdims=True) >= 0.25
    shade = np.where(
        short & ~(held | cut_off | made_up | (output < _DEAD / 5)) & np.isfinite(missing), missing, 0
    )
    clear = lit & peers.vouched & ~(short | held | dead | cut_off) & (output > 0)
    due = rows.daily(only(clear, expected))
    gain = peers.gain / _of_the_others(peers.gain)
    ratio = gain * only(due * rows.step > 0.5 * HOUR, rows.daily(only(clear, output)) / due)
    size = quantile(peers.gain, 0.5) * top
    lacking = _weakness(peers.gain * top, ratings)
    hours = rows.step / HOUR
    daily = {
        Cause.SHADE: rows.daily(shade),
        Cause.NO_OUTPUT: rows.daily(only(dead, missing)),
        Cause.WEAK: rows.daily(only(output >= 0, otherwise(expected, output))) * top * lacking,
        Cause.CUT_OFF: rows.daily(only(cut_off & ~made_up, missing)),
        Cause.LIMITED: rows.daily(only(held & peers.vouched & ~cut_off & ~dead, missing)),
    }
    return Losses(
        expected * top,
        top,
        np.isfinite(expected + output) | held,
        np.where(dead | cut_off | held, (expected - output) * top, shade + 0 * (expected + output)),
        shade,
        {cause: each * hours for cause, each in daily.items()},
        rows.daily(peers.error * expected).sum(axis=0) / rows.daily(expected).sum(axis=0),
        ratio,
        size / _of_the_others(size[np.newaxis])[0],
    )


def _full_sun(top: Floats, ratings: Floats) -> Floats:
    """A panel that never gave a thing is taken to be like its peers."""
    alive = only(top > 2 * _DEAD * np.fmax.reduce(top), top)
    by_rating = ratings * quantile(alive / ratings, 0.5)
    return otherwise(alive, otherwise(by_rating, quantile(alive, 0.5))).astype(np.float32)


def _is_unreal(rows: Rows, sky: Sky, output: Floats) -> Bools:
    """Find what is more than the sky allows, and what stands still while the peers move."""
    still = np.diff(output, axis=0, prepend=np.float32(np.nan)) == 0
    still &= (output > _DEAD) & (np.abs(output - 1) > 0.02) & (still.mean(axis=1, keepdims=True) <= 0.5)
    frozen = still & (rows.around(1.0 * still, max(15 * MINUTE, rows.step)) > 0.55)
    unreal: Bools = frozen | (output > 0.15 + 5 * sky.height[:, np.newaxis])
    # Inverters wake at different times, and some with a wild value.
    unreal[rows.starts] = True
    return unreal


def _share_a_limit(rows: Rows, output: Floats, top: Floats) -> Bools:
    """Light moves all panels the same way. Under one limit, what one gains another loses."""
    change = np.nan_to_num(np.diff(output, axis=0, prepend=output[:1]))
    up, down = np.maximum(change, 0).sum(axis=1), np.maximum(-change, 0).sum(axis=1)
    traded = (np.minimum(up, down) > 0.015 * np.nansum(output, axis=1) + 0.002 * top.sum()) & (
        np.abs(up - down) < 0.4 * (up + down)
    )
    return rows.around(1.0 * traded, 40 * MINUTE) > 0.3 if rows.step < HOUR / 2 else traded & False


def _is_raised(voltage: Floats, output: Floats) -> Bools:
    usual = quantile(only((output > 2 * DIM) & (output < 0.4), voltage), 0.4)
    return voltage > _RAISED * usual


def _is_clipped(output: Floats) -> Bools:
    """Return the best readings of each panel that spends longer at them than any sun does."""
    at_top = output > 0.96
    clipped: Bools = at_top & (at_top.sum(axis=0) > 1.5 * ((output > 0.84) & ~at_top).sum(axis=0))
    return clipped


def _of_the_others(values: Floats) -> Floats:
    """Return the median of the other columns, for each."""
    count = values.shape[1]
    ranked, rank = np.sort(values, axis=1), values.argsort(axis=1).argsort(axis=1)
    middles = [
        np.take_along_axis(ranked, np.clip(at + (rank <= at), 0, count - 1), axis=1)
        for at in ((count - 2) // 2, (count - 1) // 2)
    ]
    median: Floats = (middles[0] + middles[1]) / 2
    return median


def _weakness(size: Floats, ratings: Floats) -> Floats:
    """Return what each day's output lacks, as a share of itself, against the panel's best days or its rating."""
    kept = size / quantile(size, 0.5)
    kept /= quantile(kept.T, 0.51)[:, np.newaxis]
    kept /= quantile(kept, 0.95)
    rated = size / ratings
    kept = np.fmin(kept, rated / quantile(rated.T, 0.51)[:, np.newaxis])
    return np.where(kept < 1 - _WEAK_FROM, 1 / kept - 1, 0)
