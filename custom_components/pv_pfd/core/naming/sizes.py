"""Tells a weak panel from a smaller one."""

import numpy as np

from ..arrays import Bools, Floats, flags, only, otherwise, unknown
from ..fit.expectation import Expectation
from ..fit.model import Model
from ..layout import Layout

_WEAK_UNDER, _RECOVERED_OVER = 0.91, 0.935
_ANOTHER_SIZE_UNDER = 0.72
_SETTLED_AFTER_DAYS = 6
_PART_OF_A_DAY = 0.05


class Sizes:
    """A panel is held to its rating, or else to its own best, or to its peers if it alone is a bit under."""

    def __init__(self, layout: Layout, rated: Bools) -> None:
        self._layout, self._rated = layout, rated
        self.last_gain: Floats = np.ones(layout.count)
        self.best_gain = unknown(layout.count)
        self.weak = flags(layout.count)
        self.nominal: Floats = np.ones(layout.count)
        """The gain that each panel would have without its faults."""

    def adopt(self, model: Model) -> None:
        layout, self.last_gain = self._layout, model.gain.copy()
        usual = only(model.own_days > 0, model.usual_gain)
        usual /= layout.upper_median(usual / otherwise(self.best_gain, 1.0))
        # Before a fit, an offset or a lean could pass for weakness.
        self.weak = self.weak & ~(np.isnan(self.best_gain) & (usual > _WEAK_UNDER))
        # The first fits are rough, so a best level is kept only from the later ones.
        young = (model.own_days > 0) & (model.own_days <= _SETTLED_AFTER_DAYS)
        self.best_gain = np.fmax(usual, only(~young, self.best_gain))
        best = otherwise(self.best_gain, 1.0)
        middle = layout.upper_median(best)
        share = best / middle
        alike = (share > _WEAK_UNDER) & (share < 1 / _WEAK_UNDER)
        little_under = (share > _ANOTHER_SIZE_UNDER) & (share <= _WEAK_UNDER)
        odd_one = little_under & (layout.tally(little_under) <= np.maximum(layout.tally(alike) // 6, 1))
        odd_one &= 2 * layout.tally(alike) > layout.tally(best > 0) - (model.days == 0)
        nominal = np.where(self._rated | alike | odd_one, middle, best)
        self.nominal = nominal * layout.upper_median(model.gain / nominal)
        self._compare(model, only(model.own_days > 1, 1.0), model.error)

    def observe(self, model: Model, expected: Expectation, sure: Bools) -> None:
        """Go by today's level once there is enough of it to be `sure`. Part of a day is a rough measure."""
        today = only(sure & ~(expected.sunshine < 0.5), expected.today)
        self._compare(model, today, _PART_OF_A_DAY + 2 * model.error * (model.days > 0))

    def _compare(self, model: Model, today: Floats, doubt: Floats) -> None:
        share = model.gain * today / self.nominal
        share /= self._layout.upper_median(otherwise(share, model.gain / self.nominal))
        self.weak = np.where(self.weak, ~(share > _RECOVERED_OVER), share * (1 + doubt) < _WEAK_UNDER)
