"""A daily figure for each panel against its peers in unshaded light, and whether that is falling."""

import numpy as np

from ..arrays import MINUTE, Bools, Floats, Ints, first_of, only, otherwise, quantile, some, unknown
from ..findings import Comparison
from ..layout import Layout
from ..verdicts import Ageing
from .sunshine import Sun

_DAYS = 45
_GRAZING, _HIGH_SUN = 2, np.radians(22.0)
_UNSHADED_WITHIN = 0.08
_LEAST_A_DAY = 30 * MINUTE
_FEWEST_DAYS, _LATEST_DAYS, _DAYS_FOR_USUAL, _DAYS_FOR_TREND = 3, 5, 5, 10
_LATELY = 21
_NAMED_FROM, _RECOVERED_UNDER, _IMPROVED_FROM = 0.032, 0.018, 0.02
_DROP_IN_ONE_LIGHT = 0.02
_BEHIND_ITS_PEER = 99.0
_STEP_WITHIN_DAYS, _STEP_SHARE = 10, 0.7


def _median_of_latest(days: Floats, fewest: int, most: int) -> Floats:
    """Return the median of the first known values along the last axis."""
    known = ~np.isnan(days)
    latest = np.moveaxis(only(known.cumsum(axis=-1) <= most, days), -1, 0)
    # These are the two middle values of an even number.
    return only(known.sum(axis=-1) >= fewest, (quantile(latest, 0.49) + quantile(latest, 0.51)) / 2)


def _mean_drop(change: Floats) -> Floats:
    """Return the mean over both lights, or what the one that is known shows."""
    drop: Floats = -(np.fmin(*change.T) + np.fmax(*change.T)) / 2
    return drop


class Health:
    """Keeps bright and dull light apart. Dirt and age show in both, and a seasonal shadow does not."""

    def __init__(self, layout: Layout) -> None:
        count = layout.count
        self._layout = layout
        self.day = unknown(count)
        self.today: Floats = np.zeros((count, 3, 3))
        """Seconds, output and reference, in bright, dull and grazing light."""
        self.history: Floats = np.full((count, 2, _DAYS), np.nan, dtype=np.float32)
        """Each day's output over the reference, in bright and in dull light, newest first."""
        self.figures: Floats = np.full((count, _DAYS), np.nan, dtype=np.float32)
        self.usual: Floats = np.full((count, 2), np.nan)
        self.figure = unknown(count)
        self.trend = unknown(count)
        self.drop = unknown(count)
        self.ageing: Ints = np.zeros(count, dtype=np.int64)

    def observe(self, sun: Sun, panels: Comparison, shaded: Bools, elapsed: float) -> None:
        if some(self.day != sun.day):
            self._end_day()
            self.day[:] = sun.day
        unshaded = (np.abs(panels.shortfall) < _UNSHADED_WITHIN) & ~shaded & (panels.reference > 0)
        if some(unshaded):
            sums: Floats = np.array(
                [unshaded, panels.reference * panels.ratio, panels.reference], dtype=float
            )
            # In a low sun, the least error in a panel's angle shows, and changes with the season.
            lights = [(_GRAZING, unshaded)] if sun.elevation < _HIGH_SUN else enumerate((~sun.dull, sun.dull))
            for light, panels_in_it in lights:
                if some(panels_in_it):
                    self.today[..., light] += elapsed * np.where(unshaded & panels_in_it, sums, 0.0).T

    def accept(self, panels: Bools) -> None:
        """Take these panels' level from now on as their usual one."""
        self.history[panels] = self.usual[panels] = np.nan
        self.drop, self.ageing = only(~panels, self.drop), self.ageing * ~panels

    def _end_day(self) -> None:
        seconds, output, reference = self.today.transpose(1, 0, 2)
        if not seconds.any():
            return
        whole = only(seconds.sum(axis=1) >= _LEAST_A_DAY, output.sum(axis=1) / reference.sum(axis=1))
        figure = 100 * whole / self._layout.upper_median(whole)
        by_light = only(seconds >= _LEAST_A_DAY, output / reference)[:, :_GRAZING]
        by_light /= self._among_peers(by_light / otherwise(self.usual, 1.0))
        self.history, self.figures = np.roll(self.history, 1, axis=-1), np.roll(self.figures, 1, axis=-1)
        self.history[..., 0], self.figures[:, 0] = by_light, figure
        self.figure = otherwise(figure, only((self.figures[:, :_LATELY] > 0).sum(axis=1) > 0, self.figure))
        self.today[:] = 0
        self._fit_trend()
        self._judge()

    def _among_peers(self, by_light: Floats) -> Floats:
        return np.transpose([self._layout.upper_median(each) for each in by_light.T])

    def _fit_trend(self) -> None:
        known = ~np.isnan(self.figures)
        age = np.arange(_DAYS) * known
        age = (age - age.sum(axis=1, keepdims=True) / known.sum(axis=1, keepdims=True)) * known
        slope = -(age * otherwise(self.figures, 0.0)).sum(axis=1) / (age**2).sum(axis=1)
        self.trend = only(known.sum(axis=1) >= _DAYS_FOR_TREND, 30 * slope)

    def _change(self, days: Floats) -> Floats:
        level = _median_of_latest(days[..., :_LATELY], _FEWEST_DAYS, _LATEST_DAYS) / self.usual
        change: Floats = level / self._among_peers(level) - 1
        return change

    def _judge(self) -> None:
        self.usual = otherwise(self.usual, _median_of_latest(self.history, _DAYS_FOR_USUAL, _DAYS_FOR_USUAL))
        change = self._change(self.history)
        least_gain, least_drop = np.fmin(*change.T), np.fmin(*-change.T)
        # A panel that has been washed is held to its new level.
        self.usual *= np.where(least_gain > _IMPROVED_FROM, 1 + least_gain, 1.0)[:, np.newaxis]
        drop, earlier = _mean_drop(change), _mean_drop(self._change(self.history[..., _STEP_WITHIN_DAYS:]))
        named = (drop >= _NAMED_FROM) & (least_drop >= _DROP_IN_ONE_LIGHT)
        sudden = ~(earlier > (1 - _STEP_SHARE) * drop)
        # Of two panels, one may only seem to step down because the other has been washed.
        washed = (self._layout.tally(self.figure > 0) <= 2) & ~(self.figure < _BEHIND_ITS_PEER)
        self.usual *= np.where(named & sudden & washed, 1 - drop, 1.0)[:, np.newaxis]
        self.ageing = first_of(
            [
                ((drop < _RECOVERED_UNDER) | (least_drop < _DROP_IN_ONE_LIGHT / 2), Ageing.NONE),
                (self.ageing == Ageing.STEPPED_DOWN, Ageing.STEPPED_DOWN),
                ((self.ageing == Ageing.SINKING) | (named & ~sudden), Ageing.SINKING),
                (named & ~washed, Ageing.STEPPED_DOWN),
            ],
            Ageing.NONE,
        )
        self.drop = otherwise(100 * drop, self.drop)
