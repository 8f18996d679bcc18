"""What each panel gives in full sun, worked out so that no glitch, rating or change of units can blind it."""

from dataclasses import dataclass

import numpy as np

from .arrays import Floats, lower_middle, middle, only, otherwise
from .layout import Layout

DEAD = 0.03
"""Of the best panel's output. Even a covered panel gives more."""
BELIEVED_WITHIN = 6.0
"""Times the best light of late. A brighter day or rating is taken for another scale."""
_HELD_SLOTS = 12
"""A day's level is the one that it reached in this many slots."""
_LASTING = 0.7
"""Of a moment's peak, which a cloud's edge may have raised."""
_FEW_DAYS = 3
"""So many in a row are seldom all dark. Until they have been seen, a rating stands in."""
_ONE_ARCH = 1.25
"""Times its peak, that a clear day's output rises in all."""


def held(output: Floats) -> Floats:
    """Return the level of each day, whose slots are the last axis."""
    level = np.sort(np.fmax(output, 0), axis=-1)[..., -_HELD_SLOTS]
    return only(level > 0, level)


def typical(layout: Layout, level: Floats) -> Floats:
    """Give each panel the level of its group's middle one, of those that are alive."""
    return layout.lower_median(only(level > DEAD * layout.highest(level), level))


@dataclass(frozen=True, slots=True)
class Scale:
    """One row per panel."""

    size: Floats
    """Its output over that of its group's middle panel."""
    levels: Floats
    """That middle panel's level on each day, with the newest last."""
    lately: Floats
    """The last day's level if that was clear. Cloud can be very dark, so else the best of the last days."""

    @classmethod
    def of(cls, output: Floats, layout: Layout, gain: Floats | float = 1.0) -> "Scale":
        """Take the outputs by panel, day and slot. A panel that has none goes by its rating and `gain`."""
        own = held(output)
        levels = np.transpose([typical(layout, each) for each in own.T / layout.size])
        size = middle(only(own > DEAD * levels * layout.size[:, None], own / levels).T)
        last = output[:, -1]
        ups_and_downs = np.nansum(np.abs(last - np.roll(last, 1, 1)), axis=1) / np.fmax.reduce(last, 1) / 2
        clear = layout.lower_median(ups_and_downs) < _ONE_ARCH
        lately = np.where(clear, levels[:, -1], np.fmax.reduce(levels[:, -_FEW_DAYS:], axis=1))
        return cls(otherwise(size, layout.size * gain), levels, lately)

    def full_sun(self, assumed: Floats, peak: Floats) -> Floats:
        """Return the middle panel's full sun, given its best so far today. Both are columns, or by time."""
        young = (self.levels > 0).sum(axis=1, keepdims=True) < _FEW_DAYS
        known = np.concatenate([self.levels, only(young, assumed)], axis=1)[..., None]
        # On the first day nothing speaks against a rating.
        limit = BELIEVED_WITHIN * np.maximum(self.lately[:, None], np.fmax(peak, 0))
        full: Floats = np.fmax(
            np.fmax.reduce(only(~(known > limit[:, None]), known), axis=1), _LASTING * peak
        )
        return full

    def shares(self, output: Floats) -> Floats:
        """Return the past's outputs as shares of full sun. A day on another scale is brought to this one."""
        usual = np.minimum(
            np.fmax.reduce(self.levels, axis=1), lower_middle(self.levels.T) * BELIEVED_WITHIN / 2
        )[:, None]
        full = otherwise(np.clip(usual, self.levels, BELIEVED_WITHIN * self.levels), usual)
        shares: Floats = output / (full * self.size[:, None])[..., None]
        return shares.astype(np.float32)
