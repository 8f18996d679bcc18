"""What each panel of a group should have given, by those of its peers that were clear at the time.

A panel gives the light, times its gain on that day, times the share of the sun that its plane catches.
Gains and planes are fitted by reweighted least squares, in turn with finding who was short. Each peer
counts by how well it foretells the panel, so twins settle the matter wherever there are any.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import MINUTE, Bools, Floats, Ints, otherwise, quantile
from .rows import Rows, only
from .sky import Sky

DIM = 0.04
"""A share of full sun. Under it, sensors and trackers differ by more than a shadow can cost."""
_FREE_ROUNDS, _ROUNDS = 4, 10
_SAMPLE, _PAIR_SAMPLE = 6000, 500
_SUNNY, _BRIGHT = 0.7, 0.25
# A pair's spread is taken under the median, since one or the other may be shaded for half of the day.
_USUALLY = 0.4
_LEAST_SPREAD, _EQUALLY_GOOD, _TWINS, _NO_LIKENESS = 0.015, 0.03, 0.1, 0.3
_FAR_OFF, _FLAT_BONUS = 0.15, 0.01
_LAST_RESORT = np.float32(1e-12)
# What a shortfall must exceed: a share, some spreads, a sensor's offset and a wrong guess at the sunshine.
_LEAST_LOSS, _SPREADS, _OFFSET, _SUNSHINE_ERROR = 0.03, 2.5, 0.006, 0.3
_ONE_OFF, _LATE, _MOSTLY, _SPELL = 1.5, 1.5, 0.7, 12 * MINUTE
# Shares of a cell's sunshine. It starts with some clear rows, so that a single day makes no habit.
_RECURS, _FRINGE, _CLEAR_ROWS = 0.42, 0.05, 1.5
_STRAY_SPREADS, _IF_SHORT, _WEEK = 1.5, 0.05, 7
# How firmly the gain, the three parts of the plane and the offset keep to their first guess.
_FIRMNESS = np.diag([1e-6, 0.01, 0.01, 0.01, 30])


class Peers:
    """Outputs are shares of each panel's full sun. Those that are not `sound` say nothing of the light."""

    def __init__(self, rows: Rows, sky: Sky, output: Floats, sound: Bools, alike: bool) -> None:
        count = output.shape[1]
        self._rows, self._sky, self._output, self._sound = rows, sky, output, sound
        self._widest = _LEAST_SPREAD if alike else 1.0
        self._offset = np.zeros(count, dtype=np.float32)
        light = quantile(only(sound, output).T, 0.75)[:, np.newaxis]
        gain = otherwise(quantile(only(sound & (light > 2 * DIM), output / light), 0.5), 1.0)
        self.gain = np.tile(gain, (len(rows.starts), 1)).astype(np.float32)
        sunny = np.flatnonzero((sky.sunny > _SUNNY) & (sky.light > _BRIGHT))
        sunny = sunny if len(sunny) else np.arange(len(output))
        self._sunny = sunny[:: len(sunny) // _PAIR_SAMPLE + 1]
        self._first_plane = self._first_planes()
        self._plane = self._first_plane.copy()
        self.short: Bools = np.zeros(output.shape, dtype=np.bool_)
        self.recurs, self.vouched = self.short.copy(), self.short.copy()
        self.expected, self.error, self._allowed = (np.empty_like(output) for _ in range(3))
        self._every = slice(None, None, len(output) // _SAMPLE | 1)
        for turn in range(_ROUNDS):
            for at in range(count if turn and not alike else 0):
                self._fit(at)
            self._compare()
            for at in range(count if turn >= _FREE_ROUNDS else 0):
                self._judge(at)
        del self._allowed

    def _first_planes(self) -> Floats:
        """Try every plane on each panel's sunny hours. Twins share theirs, so that a shadow turns neither."""
        sky, steps = self._sky, np.linspace(-0.9, 0.9, 13)
        east, north = (each.ravel() for each in np.meshgrid(steps, steps))
        tried = np.transpose([east, north, np.sqrt(np.maximum(1 - east**2 - north**2, 0.01))])
        tried /= np.linalg.norm(tried, axis=1, keepdims=True)
        sunny = np.flatnonzero(sky.sunny >= min(1, sky.sunny.max()))
        sunny = sunny[:: len(sunny) // _PAIR_SAMPLE + 1]
        curves = sky.scattered[sunny, np.newaxis] * (1 + np.maximum(sky.beam[sunny] @ tried.T, 0))
        best = []
        for own, sound in zip(self._output[sunny].T[..., None], self._sound[sunny].T[..., None], strict=True):
            over = own - curves * quantile(only(sound & (own > _BRIGHT), own / curves), 0.5)
            # Shade and limits explain any shortfall. Nothing explains a surplus.
            misfit = np.fmax(np.fmax(over, np.minimum(-over, _FAR_OFF) * sound), 0).mean(axis=0)
            best.append(tried[np.argmin(misfit - _FLAT_BONUS * tried[:, 2])])
        twins = self._spreads(self._output[self._sunny] / self.gain[0]) < _TWINS
        # One that never gave anything is taken to lie like the rest.
        planes = np.maximum(twins, 1e-3 * self._sound.any(axis=0)) @ np.array(best) + [0, 0, 1e-6]
        unit: Floats = planes / np.linalg.norm(planes, axis=1, keepdims=True)
        return unit.astype(np.float32)

    def _light(self, rows: slice | Ints) -> tuple[Floats, Floats, Floats]:
        """Return the light that each panel shows, its output for each unit of that, and its plane's catch."""
        caught = 1 + np.maximum(self._sky.beam[rows] @ self._plane.T, 0)
        scale = caught / caught.mean(axis=1, keepdims=True) * self.gain[self._rows.day[rows]]
        return (self._output[rows] - self._offset) / scale, scale, caught

    def _compare(self) -> None:
        """Find the expected output, and by how much a clear panel may miss it."""
        spread = self._spreads(self._light(self._sunny)[0])
        weight = np.minimum(_EQUALLY_GOOD / spread, 1) ** 4
        np.fill_diagonal(weight, 0)
        # A year of all these at once would double the memory.
        for rows in (slice(at, at + _SAMPLE) for at in range(0, len(self._output), _SAMPLE)):
            light, scale, caught = self._light(rows)
            # A peer that is short or held back still shows the least that the light can have been.
            trust = np.maximum(self._sound[rows] & ~self.short[rows], _LAST_RESORT * (light > 0))
            total = trust @ weight
            self.vouched[rows] = total > _LAST_RESORT * len(weight)
            self.expected[rows] = np.fmax(light * trust, 0) @ weight / total * scale + self._offset
            self.error[rows] = trust @ (weight * spread) / total
            contrast = np.abs(np.log((trust * caught) @ weight / total / caught))
            share = _LEAST_LOSS + _SPREADS * self.error[rows] + _SUNSHINE_ERROR * contrast
            self._allowed[rows] = share * self.expected[rows] + _OFFSET

    def _spreads(self, light: Floats) -> Floats:
        """Return by how much each pair usually differs, from the light of the sunny rows."""
        sample = np.log(only(self._sound[self._sunny], light)).T.copy()
        spread = np.empty((len(sample), len(sample)), np.float32)
        for at, each in enumerate(sample):
            spread[at, at:] = spread[at:, at] = quantile(np.abs(sample[at:] - each).T, _USUALLY)
        return np.clip(otherwise(spread, _NO_LIKENESS), _LEAST_SPREAD, self._widest).astype(np.float32)

    def _judge(self, at: int) -> None:
        """A shadow that keeps its place counts on every day, so that noise cancels. Others must stand out."""
        sky, expected, allowed = self._sky, self.expected[:, at].copy(), self._allowed[:, at].copy()
        missing = only(self._sound[:, at], expected - self._output[:, at])
        # Panels that are read at different moments differ by what the light does meanwhile.
        change = np.abs(np.diff(expected, n=2, prepend=expected[0], append=expected[-1]))
        late = quantile(only(change > _BRIGHT / 2, np.abs(missing) / change)[self._every], _MOSTLY)
        change *= _LATE * otherwise(late, 0.0)
        vote = np.where(np.isnan(missing + change), 0, sky.sunny / (1 + change / allowed))
        recurs = np.any([_recurs(*cells, vote, missing / allowed) for cells in sky.cells], axis=0)
        stands_out = self._rows.around(missing * sky.sunny - _ONE_OFF * allowed - change, _SPELL) > 0
        self.recurs[:, at], self.short[:, at] = recurs, recurs | stands_out

    def _fit(self, at: int) -> None:
        """Move one panel halfway to where its peers put it. They move as far the other way."""
        rows, every, plane = self._rows, self._every, self._plane[at]
        output, expected, error = (each[:, at].copy() for each in (self._output, self.expected, self.error))
        usable = (self._sound[:, at] | (output > expected)) & self.vouched[:, at] & (expected > DIM / 2)
        misfit = np.where(usable, np.clip(output / expected - 1, -1, 1), 0)
        # Shade only takes away, so a shortfall is sooner a stray than a surplus is.
        usual = np.where(misfit > 0, 2 * error, error) * _STRAY_SPREADS + _OFFSET / expected
        weight = np.where(usable, expected / (1 + (misfit / usual) ** 2) ** 2, 0)
        weight[self.short[:, at]] *= _IF_SHORT

        beam = self._sky.beam[every]
        direct = (beam @ plane)[:, np.newaxis]
        by_turning = (beam - direct * plane) * (direct > 0) / (1 + np.abs(direct))
        terms = np.column_stack([np.ones(len(beam)), by_turning, np.where(usable, 1 / expected, 0)[every]])
        weighted = terms.T * weight[every]
        drawn = _FIRMNESS @ [0, *(self._first_plane[at] - plane), -self._offset[at]]
        change = np.linalg.solve(weighted @ terms + _FIRMNESS, weighted @ misfit[every] + drawn) / 2
        self._plane[at] = (plane + change[1:-1]) / np.linalg.norm(plane + change[1:-1])
        self._offset[at] += change[-1]

        moved = weighted[0] @ terms[:, 1:] @ change[1:] / (weighted[0].sum() + 1e-9)
        by_day = self.gain[:, at] * np.exp(rows.daily(weight * misfit) / rows.daily(weight) / 2 - moved)
        # A median follows a step, and passes over a few days of shade or snow.
        weekly = quantile(sliding_window_view(np.pad(by_day, _WEEK // 2, "edge"), _WEEK).T, 0.5)
        self.gain[:, at] = otherwise(weekly, self.gain[:, at])


def _recurs(cell: Ints, places: int, vote: Floats, excess: Floats) -> Bools:
    """Return the rows of cells whose sunshine was mostly short, and of those beside them with some."""
    size = (cell.max() // places + 2) * places
    counts = (np.bincount(cell, each, size) for each in (vote * (excess > 1), vote * (excess > 0.5), vote))
    yes, nearly, cast = (each + (np.roll(each, places) + np.roll(each, -places)) / 2 for each in counts)
    share = yes / (cast + _CLEAR_ROWS)
    usual: Bools = share > _RECURS
    fringe = (share > _FRINGE) | (nearly > _RECURS * (cast + _CLEAR_ROWS))
    for _ in range(2):
        usual |= fringe & np.any([np.roll(usual, by) for by in (1, -1, places, -places)], axis=0)
    return usual[cell]
