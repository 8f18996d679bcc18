"""Sorts a panel's shade into the shadows that keep coming back, and draws its last year."""

from collections.abc import Iterator

import numpy as np

from ..arrays import DAY, HOUR, Bools, Floats, Ints
from .accounts import YEAR
from .peers import DIM
from .rows import Rows, only
from .sky import Sky
from .terms import Account, Amount, Cause, Date, Shadow, SunnyDay

_STEP = HOUR / 4
_BEARINGS = 36
_FEWEST_DAYS = 3
_EDGE, _LEAST_SHARE, _LEAST_COST = 0.15, 0.04, 0.002
_DAWN = 0.05
"""A shadow is there from dawn if no more than this share of a day's output comes before it."""
_IN_SEASON = 0.2


def as_date(number: int) -> Date:
    """Spell out a day that is counted from 1970."""
    return str(np.datetime64(int(number), "D"))


class LastYear:
    """The rows of the last 365 days, placed by the clock, and by the hour or the bearing of the sun."""

    def __init__(self, rows: Rows, sky: Sky) -> None:
        dates = rows.dates
        first = int(np.argmax(dates > dates[-1] - YEAR))
        self.rows = slice(rows.starts[first], None)
        self.first_day, self.step = int(dates[first]), _STEP if rows.step <= _STEP / 3 else rows.step
        self._clock, self._row_step = rows.clock[self.rows], rows.step
        self._day, self._dates = rows.day[self.rows] - first, dates[first:]
        self._sunny = sky.sunny[self.rows]
        self._shape = (int(dates[-1]) - self.first_day + 1, int(DAY / self.step))
        cell = (self._clock - self.first_day * DAY) // self.step
        self._cell = np.clip(cell, 0, np.prod(self._shape) - 1).astype(int)
        times, self._bearing = rows.times[self.rows], None
        self._places = self._shape[1]
        place: Floats = times % DAY // self.step
        if rows.heading is not None:
            self._bearing = sky.bearing[self.rows]
            self._places, place = _BEARINGS, self._bearing * _BEARINGS // 360 % _BEARINGS
        self._place = np.nan_to_num(place, nan=self._places).astype(int)

    def _picture(self, values: Floats) -> Floats:
        known = np.isfinite(values)
        cells, size = self._cell[known], self._shape[0] * self._shape[1]
        means = np.bincount(cells, values[known], size) / np.bincount(cells, minlength=size)
        return means.reshape(self._shape).astype(np.float32)

    def shortfall(self, lost: Floats, expected: Floats, top: float) -> Floats:
        due = self._picture(only(np.isfinite(lost), expected))
        return only(due > DIM * top / 2, np.clip(self._picture(lost) / due, 0, 1))

    def sunny_day(self, actual: Floats, expected: Floats, lost: Floats | None = None) -> SunnyDay | None:
        """Of the sunniest days, or of those with this loss, return the one with a middling loss."""
        known = np.isfinite(actual + expected)
        sun = self._daily(np.where(known, self._sunny**2 * expected, 0))
        cost = self._daily(np.where(known, expected - actual, 0) if lost is None else lost)
        days = np.flatnonzero((sun > 0) & ((cost > 0) | (lost is None)))
        if not len(days):
            return None
        days = days[np.argsort(-sun[days])[: len(days) // 8 + 1]]
        date = self._dates[days[np.argsort(cost[days])[len(days) // 2]]]
        return SunnyDay(
            as_date(date), *(self._picture(each)[date - self.first_day] for each in (actual, expected))
        )

    def _daily(self, values: Floats) -> Floats:
        return np.bincount(self._day, values, len(self._dates)).astype(float)

    def shadows(
        self, panel: int, actual: Floats, expected: Floats, shade: Floats, year: Account
    ) -> Iterator[Shadow]:
        due = np.fmax(expected, 0)
        for within in self._regions(shade, due):
            lost = shade * within
            by_day = self._daily(lost)
            costly = by_day > by_day.max() / 10
            day = self.sunny_day(actual, expected, lost)
            if costly.sum() < _FEWEST_DAYS or lost.sum() < _LEAST_COST * due.sum() or day is None:
                continue
            yearly = None
            if whole := year.lost.get(Cause.SHADE):
                share = min(float(lost.sum() / shade.sum()), 1.0)
                yearly = Amount(whole.value * share, whole.low * share, whole.high * share)
            bearing = None
            if self._bearing is not None:
                bearing = float(
                    np.angle(lost[within] @ np.exp(1j * np.radians(self._bearing[within])), deg=True) % 360
                )
            yield Shadow(
                panel,
                *self._hours(lost, due, by_day),
                self._months(by_day),
                bearing,
                float(lost.sum()) * self._row_step / HOUR,
                yearly,
                day,
            )

    def _regions(self, shade: Floats, due: Floats) -> Iterator[Bools]:
        """Yield the rows of each run of hours or bearings around a peak of the loss, dearest first."""
        cost, worth = (np.bincount(self._place, each, self._places + 1)[:-1] for each in (shade, due))
        free = cost > _LEAST_SHARE * worth / 4
        while (peaks := free & (cost > _LEAST_SHARE * worth)).any():
            peak = int(np.argmax(np.where(peaks, cost, -np.inf)))
            order = (peak + np.arange(self._places)) % self._places
            own = [peak]
            for side in (order[1:], order[:0:-1]):
                # It reaches down its flank, and no further than to where the next one rises.
                lowest = np.minimum.accumulate(cost[side])
                ends = ~free[side] | ((lowest < _EDGE * cost[peak]) & (cost[side] > 1.5 * lowest))
                own += map(int, side[: np.argmax(np.append(ends, True))])
            free[own] = False
            yield np.isin(self._place, own)

    def _hours(self, lost: Floats, due: Floats, by_day: Floats) -> tuple[float, float, bool, bool]:
        """Return a usual day's start and end, and whether those are dawn and dusk."""
        at = np.flatnonzero(lost > 0.1 * due + 1e-9)
        at = at if len(at) else np.flatnonzero(lost > 0)
        days, first, count = np.unique(self._day[at], return_index=True, return_counts=True)
        edges = at[[first, first + count - 1]]
        daily = self._daily(due)
        before = (due.cumsum()[edges] - (daily.cumsum() - daily)[days] - due[edges] * [[1], [0]]) / daily[
            days
        ]
        hours = self._clock[edges] - self._dates[days] * DAY + np.array([[-0.5], [0.5]]) * self._row_step
        start, end, early, late = np.quantile(
            np.vstack([hours, before]),
            0.5,
            axis=1,
            weights=np.maximum(by_day[days], 1e-9),
            method="inverted_cdf",
        )
        return float(start % DAY), float(end % DAY or DAY), bool(early < _DAWN), bool(late > 1 - _DAWN)

    def _months(self, by_day: Floats) -> tuple[int, int] | None:
        month: Ints = self._dates.astype("datetime64[D]").astype("datetime64[M]").astype(int) % 12
        cost = np.bincount(month, by_day, 12) / np.bincount(month, minlength=12)
        on = np.flatnonzero(cost > _IN_SEASON * np.nanmax(cost))
        gaps = np.diff(on, append=on[0] + 12)
        longest = int(gaps.argmax())
        if not np.isfinite(cost[(on[longest] + np.arange(1, gaps[longest])) % 12]).any():
            return None
        return int(on[(longest + 1) % len(on)]) + 1, int(on[longest]) + 1
