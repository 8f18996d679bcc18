"""The floor that each witness vouches for: tight for a twin, and loose for a panel on another face."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, only, otherwise
from ..fit.model import Model, unevenness
from ..inputs import Sensitivity, Settings
from ..layout import Layout
from ..screen.freshness import Freshness
from .drift import Drift
from .sunlight import Sunlight

_LEAST_ALLOWANCE = {Sensitivity.LOW: 0.10, Sensitivity.NORMAL: 0.045, Sensitivity.HIGH: 0.03}
_DEVIATIONS = 2.5
# The sun's place is estimated, in radians. Grazing light shows flaws that no lean explains.
_SUN_ERROR, _GRAZING_ERROR = 0.2, 0.006
_TURNED_AWAY, _VOUCHES_UNDER = 0.3, 0.6
# A peer that has not been compared with the panel may lie at any small angle to it.
_STRANGER = 0.05
_CLOUD_EDGE = 45.0


@dataclass(frozen=True, slots=True)
class Pairs:
    """A row for each panel, and a column for each of its witnesses."""

    witnesses: Ints
    closeness: Floats
    timely: Floats
    """1 for a report of the same moment as the panel's, and less once a cloud's edge fits between."""
    seen: Floats
    """The light that the witness showed then. It is unknown where that is no use."""
    doubt: Floats
    """What the fit has not seen, as a share of the output."""
    uncertainty: Floats
    """That, and all else that changes slowly."""
    sway: Floats
    """What changes with each cloud."""


def pair_up(
    model: Model, layout: Layout, sun: Sunlight, vouches: Floats, dimness: Floats, freshness: Freshness
) -> Pairs:
    """`vouches` is the light that each panel shows, and `dimness` what low light adds to its error."""
    uneven = unevenness(sun.slant) if sun.placed else np.ones(layout.count)
    # One of the group's brightest is everyone's last witness, for the sail that covers all the others.
    loose = _DEVIATIONS * (np.abs(sun.sway) + sun.doubt + model.own_spread * uneven)
    bright = layout.near_top(vouches * np.exp(-loose))
    is_new = (model.witnesses != bright[:, np.newaxis]).all(axis=1) & (bright != layout.index)
    witnesses, closeness, spread = (
        np.concatenate([table, last[:, np.newaxis]], axis=1)
        for table, last in (
            (model.witnesses, bright),
            (model.closeness, 1e-9 * is_new),
            (model.spread, np.hypot(model.own_spread, model.own_spread[bright]) + _STRANGER),
        )
    )

    def greater(values: Floats) -> Floats:
        both: Floats = np.maximum(values[:, np.newaxis], values[witnesses])
        return both

    apart = np.add.reduce((model.lean[:, np.newaxis] - model.lean.take(witnesses, 0)) ** 2, -1)
    slant, unseen = greater(sun.slant**2), (_DEVIATIONS * sun.doubt) ** 2
    doubt = unseen[:, np.newaxis] + unseen[witnesses]
    variance = doubt + spread**2 * greater((_DEVIATIONS * uneven) ** 2) + greater(dimness**2)
    variance += slant * (_SUN_ERROR**2 * apart + _GRAZING_ERROR**2 * slant)
    # A witness that is unforeseenly dim is shaded or turned from the sun, and either way no good measure.
    variance += (_TURNED_AWAY * np.fmax(vouches[bright][:, np.newaxis] / vouches[witnesses] - 1, 0)) ** 2
    then, gap = freshness.align(witnesses)
    return Pairs(
        witnesses=witnesses,
        closeness=closeness,
        timely=1 / (1 + otherwise(gap / _CLOUD_EDGE, 0.0) ** 2),
        seen=only(closeness > 0, vouches[witnesses] * then),
        doubt=np.sqrt(doubt),
        uncertainty=np.sqrt(variance),
        sway=_DEVIATIONS * (sun.sway[:, np.newaxis] - sun.sway[witnesses]),
    )


class Floors:
    """Following the drift narrows an allowance, so a sudden fall shows even where the model is loose."""

    def __init__(self, layout: Layout, settings: Settings) -> None:
        self._least = _LEAST_ALLOWANCE[settings.sensitivity]
        self.drift = Drift((layout.count, layout.most_witnesses + 1))

    def under(self, pairs: Pairs, owed: Floats, shown: Floats, unsuspected: Bools, elapsed: float) -> Floats:
        """Return the floor under what a panel owes to each witness, or 0 where that is too loose."""
        uncertainty = pairs.uncertainty
        drift, unfollowed = self.drift.predict(uncertainty)
        margin = np.sqrt(self._least**2 + pairs.sway**2 + unfollowed)
        difference = shown[:, np.newaxis] / owed - 1
        surprise = (difference - drift) / margin
        ordinary = (surprise > -0.7) & (surprise < 1) & unsuspected[:, None] & unsuspected[pairs.witnesses]
        # The last witness is another panel each time.
        ordinary[:, -1] = False
        self.drift.learn(difference, uncertainty, ordinary, elapsed)
        # A panel that gives what the model says has not fallen, however well it did just now.
        allowance = np.maximum(margin - drift, np.sqrt(self._least**2 + uncertainty**2 / 5))
        floors: Floats = np.fmax(owed * (1 - allowance) * (uncertainty < _VOUCHES_UNDER), 0)
        return floors
