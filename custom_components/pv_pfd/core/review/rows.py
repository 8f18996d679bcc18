"""Lays a history on equal steps, and keeps the daylight."""

from dataclasses import dataclass

import numpy as np

from ..arrays import DAY, HOUR, MINUTE, Bools, Floats, Ints, quantile
from .terms import History

_STEPS = np.array([5, 10, 15, 20, 30, 60]) * MINUTE
LONGEST = 1.1 * HOUR
"""Rows that are further apart have a gap between them."""
_ABSURD = 3.0
_DARK = 0.004


def only(mask: Bools, values: Floats) -> Floats:
    """Keep the values under the mask, and their precision: a year of them is large."""
    return np.where(mask, values, np.nan)


@dataclass(frozen=True, slots=True)
class Rows:
    """Means over each step in which a panel gave something."""

    interval: float
    step: float
    times: Floats
    """The middle of each step."""
    clock: Floats
    """The same on the owner's clock."""
    day: Ints
    """Counts the days that have rows. A day ends in the array's own night, whatever the clock says."""
    starts: Ints
    """Each day's first row."""
    top: Floats
    """Each panel's output in full sun. It is unknown for one that never gave any."""
    output: Floats
    voltage: Floats | None
    limited: Floats | None
    cut_off: Floats | None
    heading: Floats | None

    @property
    def dates(self) -> Ints:
        """Each day's number on the owner's clock, counted from 1970."""
        middles = (self.starts + np.append(self.starts[1:], len(self.day))) // 2
        dates: Ints = (self.clock[middles] // DAY).astype(np.int64)
        return dates

    def daily(self, values: Floats, where: Bools | bool = True) -> Floats:
        """Add up each day's known values."""
        return np.add.reduceat(np.where(~np.isnan(values) & where, values, 0), self.starts).astype(float)

    def around(self, values: Floats | Bools, reach: float) -> Floats:
        """Return the mean of the rows within so many seconds of each. Unknown ones count as 0."""
        known = np.where(np.isnan(values), 0, values).astype(np.float32, copy=False)
        total, rows = known.copy(), int(reach // self.step)
        for shift in range(1, rows + 1):
            total[shift:] += known[:-shift]
            total[:-shift] += known[shift:]
        return total / (2 * rows + 1)


class _Steps:
    """Each row holds until the next, so that hourly means and finer rows can share a history."""

    def __init__(self, times: Floats) -> None:
        self._order = np.flatnonzero(np.isfinite(times))
        self._order = self._order[np.argsort(times[self._order], kind="stable")]
        times = times[self._order]
        gaps = np.diff(times, append=np.inf)
        usual = np.sort(gaps[(gaps > 0) & (gaps <= LONGEST)])
        if 4 * len(usual) >= len(apart := gaps[gaps > 0]):
            self.interval = float(usual[np.searchsorted(usual.cumsum(), usual.sum() / 2)])
        else:
            self.interval = float(np.median(apart[:-1])) if len(apart) > 1 else HOUR
        self.step = step = float(_STEPS[np.abs(_STEPS - min(self.interval, HOUR)).argmin()])
        self._spans = np.where(gaps <= LONGEST, gaps, min(self.interval, HOUR))
        first = times // step
        counts = (np.ceil((times + self._spans) / step) - first).astype(int)
        self.starts = step * np.unique(
            np.repeat(first - counts.cumsum() + counts, counts) + np.arange(counts.sum())
        )
        edges = np.array([self.starts, self.starts + step])
        self._row = np.maximum(np.searchsorted(times, edges, side="right") - 1, 0)
        self._rest = self._spans[self._row] - np.clip(edges - times[self._row], 0, self._spans[self._row])

    def _within(self, values: Floats) -> Floats:
        until = (values * self._spans).cumsum()[self._row] - values[self._row] * self._rest
        sums: Floats = until[1] - until[0]
        return sums

    def means(self, table: Floats, most: Floats | float = 1e7) -> Floats:
        means = np.empty((len(self.starts), table.shape[1]), dtype=np.float32)
        for at, limit in enumerate(np.broadcast_to(most, table.shape[1])):
            values = table[self._order, at].astype(float)
            known = np.abs(values) <= limit
            seconds = self._within(1.0 * known)
            means[:, at] = only(seconds > 0.01, self._within(np.where(known, values, 0)) / seconds)
        return means


def lay_out(history: History) -> Rows | None:
    """Return None if no panel ever gave anything."""
    if not np.isfinite(history.times).any():
        return None
    steps = _Steps(np.asarray(history.times, dtype=float))
    # Some loggers count production as negative. A sign that is wrong all along is no fault of the panel's.
    high, low = np.transpose([_extremes(each) for each in history.output.T])
    turned = low > 10 * np.nan_to_num(high)
    top = np.where(turned, low, high)
    output = steps.means(history.output, np.nan_to_num(_ABSURD * top, nan=np.inf))
    output *= np.where(turned, -1, 1)
    lit = (output > _DARK * top).any(axis=1)
    if not lit.any():
        return None
    times, output = steps.starts[lit] + steps.step / 2, np.maximum(output[lit], 0)
    turns = np.exp(2j * np.pi * times / DAY)
    noon = np.angle(np.nansum(output / top.astype(np.float32), axis=1) @ turns) * DAY / (2 * np.pi)
    _, starts, day = np.unique(np.rint((times - noon) / DAY), return_index=True, return_inverse=True)
    offsets = np.broadcast_to(history.utc_offset, len(history.times))[:, np.newaxis]
    voltage, limited, cut_off = (
        None if each is None else steps.means(each)[lit]
        for each in (history.voltage, history.limited, history.cut_off)
    )
    heading = None
    if history.heading is not None and np.isfinite(history.heading).any():
        angle = np.radians(history.heading)
        heading = np.degrees(np.arctan2(*steps.means(np.transpose([np.sin(angle), np.cos(angle)]))[lit].T))
    clock = times + np.nan_to_num(steps.means(offsets)[lit, 0])
    return Rows(
        steps.interval, steps.step, times, clock, day, starts, top, output, voltage, limited, cut_off, heading
    )


def _extremes(output: Floats) -> Floats:
    """Return a panel's full output, and the same the other way. A few wild values move neither."""
    sides = [each[(each > 0) & (each < np.inf)] for each in (output, -output)]
    return np.array(
        [float(quantile(each, 0.97)) if 20 * len(each) > max(map(len, sides)) else np.nan for each in sides]
    )
