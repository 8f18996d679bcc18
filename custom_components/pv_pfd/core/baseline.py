"""What each panel gives when nothing shades it, relative to its peers."""

import numpy as np

from .arrays import DAY, HOUR, MINUTE, Bools, Floats, flags, follow, only, otherwise, unknown
from .layout import Layout
from .memory import Memory

_DIM_MEMORY = 30 * MINUTE
_DIM_NEEDED = 5 * MINUTE
_STEADY_SHORTFALL = 0.05
_NEAR = 0.07
_DIM_ERROR = 0.03
_YOUNG_FOR = 3 * HOUR
_QUICK_MEMORY = HOUR
_SLOW_MEMORY = 10 * HOUR
_LOWEST_UNSUPPORTED_GAIN = 0.93
_REFUTED_AFTER = 15 * MINUTE
_UNSURE_WEIGHT = 1 / 16
_DISTRUST_FOR = 7 * DAY
_WEAK_UNDER = 0.91
_RECOVERED_OVER = 0.935
_PROVEN_OVER = 0.92
_ANOTHER_SIZE_UNDER = 0.72


class Baseline(Memory):
    """Learns a gain for each panel without learning its shade.

    Shadows need direct sun. A shortfall that also holds in twilight and under thick cloud is the
    panel's own, and only such a shortfall may lower the gain by more than a tolerance.
    """

    def __init__(self, layout: Layout) -> None:
        count = layout.count
        self._layout = layout
        self.gain: Floats = np.ones(count)
        self.best_gain = unknown(count)
        self.learned_for: Floats = np.zeros(count)
        self.dim_output: Floats = np.zeros(count)
        self.dim_expected: Floats = np.zeros(count)
        self.dim_time: Floats = np.zeros(count)
        self.dusk_ratio = unknown(count)
        self.better_for: Floats = np.zeros(count)
        self.refuted_at = unknown(count)
        self.proven = flags(count)
        """The panel has been seen at its own level, so a shortfall is news."""
        self.weak = flags(count)

    @property
    def _dim_ratio(self) -> Floats:
        return only(self.dim_time >= _DIM_NEEDED, self.dim_output / self.dim_expected)

    def _steady_ratio(self, now: float) -> Floats:
        # Where dawn has misled before, as under a wall to the east, dusk has to agree.
        doubted = now - self.refuted_at < _DISTRUST_FOR
        return np.where(doubted, np.maximum(self._dim_ratio, self.dusk_ratio), self._dim_ratio)

    def unshaded(self, now: float) -> Floats:
        """Return the ratio to its peers that each panel should reach when free of shade."""
        steady = self._steady_ratio(now)
        return np.where(steady < self.gain - _STEADY_SHORTFALL, steady, self.gain)

    @property
    def witness_gain(self) -> Floats:
        """What to divide a panel's level by before it speaks for the light.

        A dirty panel may be washed at any time, and must not then make its peers look shaded.
        """
        several = self._layout.tally(self.gain > 0) > 2
        supported = np.maximum(
            self.gain, otherwise(np.minimum(self._dim_ratio, 1.0), 1.0) - _DIM_ERROR * several
        )
        # The reference of three or more panels passes over one that is too high, but no more.
        outvoted = (self._layout.tally(self.weak) == 1) & several
        gain = np.where(self.weak & ~outvoted, 1.0, supported)
        return np.where(self.best_gain < _ANOTHER_SIZE_UNDER, self.best_gain, gain)

    @property
    def healthy_gain(self) -> Floats:
        """The gain behind the published deviation, in which a weak panel's shortfall stays visible."""
        return np.where(self.weak, 1.0, self.gain)

    def learn_dim(self, level: Floats, light: Floats, elapsed: float) -> None:
        """Take in levels under light too flat to cast a shadow. The rest are unknown."""
        weight = np.where(np.isnan(level + light), 0.0, elapsed)
        kept = np.exp(-weight / _DIM_MEMORY)
        self.dim_output = self.dim_output * kept + otherwise(level * weight, 0.0)
        self.dim_expected = self.dim_expected * kept + otherwise(light * weight, 0.0)
        self.dim_time = self.dim_time * kept + weight

    def note_night(self, night: Bools) -> None:
        self.dusk_ratio = np.where(night & (self.dim_time > 0), self._dim_ratio, self.dusk_ratio)
        # Dawn is weighed by itself, since dirt and damage can come overnight.
        for sums in (self.dim_output, self.dim_expected, self.dim_time):
            sums[night] = 0

    def learn(self, now: float, ratio: Floats, suspect: Bools, sure_light: Bools, elapsed: Floats) -> None:
        """Take in each judged panel's ratio to its peers in good light."""
        unshaded, dim = self.unshaded(now), self._dim_ratio
        steady = otherwise(self._steady_ratio(now), self.dusk_ratio)
        self.proven |= (ratio > _PROVEN_OVER * unshaded) & (ratio < (1 + _NEAR) * np.maximum(unshaded, 1))

        better = (ratio > (1 + _NEAR) * dim) & (dim < 1 - _STEADY_SHORTFALL)
        counted = elapsed * np.where(sure_light, 1.0, _UNSURE_WEIGHT)
        self.better_for = np.where(better, self.better_for + counted, self.better_for * np.isnan(ratio))
        refuted = self.better_for >= _REFUTED_AFTER
        self.refuted_at[refuted] = now

        near = (np.abs(ratio / unshaded - 1) < _NEAR) & ~suspect
        above = (ratio > (1 + _NEAR) * self.gain) & (
            refuted | (steady > self.gain + _DIM_ERROR) | (sure_light & np.isnan(steady))
        )
        quick = above | (unshaded < self.gain) | (self.learned_for < _YOUNG_FOR)
        ceiling = np.where(above, np.fmax(steady, 1.0), otherwise(steady, 1.0) + _STEADY_SHORTFALL)
        ceiling = np.maximum(ceiling, self.gain)
        sample = only(near | (above & (ceiling > self.gain)), np.minimum(ratio, ceiling))
        gain = follow(self.gain, sample, elapsed, np.where(quick, _QUICK_MEMORY, _SLOW_MEMORY))
        floor = otherwise(np.minimum(steady, 1.0) - _DIM_ERROR, _LOWEST_UNSUPPORTED_GAIN)
        gain = np.maximum(gain, np.minimum(floor, self.gain))
        self.gain = gain / self._layout.reference(gain)
        self.learned_for = np.minimum(self.learned_for + elapsed * near, DAY)
        self.best_gain = np.fmax(self.best_gain, only(near & (self.learned_for > HOUR), unshaded))

        standing = self.gain / self._layout.upper_median(self.gain)
        self.weak = np.where(self.weak, standing < _RECOVERED_OVER, standing < _WEAK_UNDER)
