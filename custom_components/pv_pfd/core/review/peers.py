"""What each panel of a group should have given, by those of its peers that were clear at the time.

A panel gives the light, times its gain on that day, times the share of the sun that its plane catches.
Gains and planes are fitted by reweighted least squares, in turn with finding who was short. Each peer
counts by how well it foretells the panel, so twins settle the matter wherever there are any.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import MINUTE, Bools, Floats, only, otherwise, quantile
from .rows import Rows
from .sky import Sky

_FREE_ROUNDS, _ROUNDS = 4, 11
_SAMPLE, _PAIR_SAMPLE = 6000, 500
DIM = 0.04
"""A share of full sun. Under it, sensors and trackers differ by more than a shadow can cost."""
_BRIGHT = 0.25
_LEAST_SPREAD, _NO_LIKENESS = 0.015, 0.3
_LEAST_LOSS, _SPREADS, _OFFSET, _LATE = 0.04, 2.0, 0.008, 2 * MINUTE
_SUNSHINE_ERROR = 0.3
_SPELL = 12 * MINUTE
_WEEK = 7
# How firmly the gain, the three parts of the plane and the offset keep to their first guess.
_FIRMNESS = np.diag([1e-6, 0.01, 0.01, 0.01, 0.3])


class Peers:
    """Outputs are shares of each panel's full sun, and are unknown where they say nothing of the light."""

    def __init__(self, rows: Rows, sky: Sky, output: Floats, sound: Bools) -> None:
        count = output.shape[1]
        self._rows, self._sky, self._output, self._sound = rows, sky, output, sound
        equatorward = -0.4 * np.sign(sky.place[0]) * (rows.heading is None)
        self._usual_plane = np.array([0, equatorward, 0.9], dtype=np.float32)
        self._plane = np.tile(self._usual_plane, (count, 1))
        self._offset = np.zeros(count, dtype=np.float32)
        self.gain = np.ones((len(rows.starts), count), dtype=np.float32)
        self.short: Bools = np.zeros(output.shape, dtype=np.bool_)
        light = quantile(only(sound, output).T, 0.75)[:, np.newaxis]
        self.gain *= otherwise(quantile(only(sound & (light > 2 * DIM), output / light), 0.5), 1.0)
        for turn in range(_ROUNDS):
            self._compare(judge=turn >= _FREE_ROUNDS)
            if turn < _ROUNDS - 1:
                self._fit()

    def _compare(self, judge: bool) -> None:
        rows, output = self._rows, self._output
        self._caught = 1 + np.maximum(self._sky.beam @ self._plane.T, 0)
        scale = self._caught / self._caught.mean(axis=1, keepdims=True) * self.gain[rows.day]
        light = np.where(self._sound, (output - self._offset) / scale, 0)
        spread = self._spreads(light)
        weight = (_LEAST_SPREAD / spread) ** 4
        np.fill_diagonal(weight, 0)
        clear = (self._sound & ~self.short).astype(np.float32)
        vouched = clear @ weight
        self.expected: Floats = (light * clear) @ weight / vouched * scale + self._offset
        self.error: Floats = clear @ (weight * spread) / vouched
        if not judge:
            return
        # Where planes differ, a wrong guess at the sunshine is a wrong guess at the output.
        contrast = np.abs(1 - (clear * self._caught) @ weight / vouched / self._caught)
        del light, scale, clear, vouched
        # A logger that is late differs from the rest by what the light changes meanwhile.
        late = np.abs(np.diff(self.expected, axis=0, prepend=0 * self.expected[:1])) * (
            _LATE / max(rows.step, 2 * _SPELL)
        )
        self.allowed = (
            (_LEAST_LOSS + _SPREADS * self.error + _SUNSHINE_ERROR * contrast) * self.expected
            + _OFFSET
            + otherwise(late, 0.0)
        )
        self.short = rows.around(only(self._sound, self.expected - output - self.allowed), _SPELL) > 0

    def _spreads(self, light: Floats) -> Floats:
        """Return by how much each pair usually differs in sunshine."""
        sunny = np.flatnonzero((self._sky.sunny > 0.7) & (light.max(axis=1) > _BRIGHT))
        if not len(sunny):
            sunny = np.arange(len(light))
        sample = light[sunny[:: len(sunny) // _PAIR_SAMPLE + 1]]
        sample = np.log(only(sample > 0, sample))
        spread = [quantile(np.abs(sample - each[:, np.newaxis]), 0.5) for each in sample.T]
        return np.clip(otherwise(np.array(spread), _NO_LIKENESS), _LEAST_SPREAD, 1).astype(np.float32)

    def _fit(self) -> None:
        rows = self._rows
        usable = self._sound & (self.expected > DIM / 2)
        misfit = np.where(usable, np.clip(self._output / self.expected - 1, -1, 1), 0)
        strays = 1 + (misfit / (3 * self.error + _OFFSET / self.expected)) ** 2
        weight = np.where(usable, self.expected / strays**2, 0) * np.where(self.short, np.float32(0.05), 1)
        every = len(misfit) // _SAMPLE | 1
        beam, shift = self._sky.beam[::every], np.zeros_like(self.gain)
        for at, plane in enumerate(self._plane):
            own = (slice(None, None, every), at)
            turning = beam * ((self._caught[own] > 1) / self._caught[own])[:, np.newaxis]
            terms = np.column_stack(
                [np.ones(len(beam)), turning, np.where(usable[own], 0.1 / self.expected[own], 0)]
            )
            weighted = terms.T * weight[own]
            drawn = np.array([0, *(self._usual_plane - plane), -self._offset[at] / 0.1])
            # A peer moves as far the other way, so each goes half of it.
            change = (
                np.linalg.solve(weighted @ terms + _FIRMNESS, weighted @ misfit[own] + _FIRMNESS @ drawn) / 2
            )
            self._plane[at] += change[1:4]
            self._offset[at] += 0.1 * change[4]
            shift[:, at] = (
                2 * change[0]
                - 2 * (weighted[0] @ terms @ change) / (weighted[0].sum() + 1e-9) * 0.5
                - change[0]
            )
        by_day = self.gain * np.exp(rows.daily(weight * misfit) / rows.daily(weight) / 2 + shift)
        # A median follows a step, and passes over a few days of shade or snow.
        padded = np.pad(by_day, ((_WEEK // 2, _WEEK // 2), (0, 0)), constant_values=np.nan)
        weekly = quantile(np.moveaxis(sliding_window_view(padded, _WEEK, axis=0), -1, 0), 0.5)
        self.gain = otherwise(weekly, self.gain).astype(np.float32)
