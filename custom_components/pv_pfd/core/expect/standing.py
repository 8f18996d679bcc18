"""How each panel has stood against its peers today. Dirt, snow and rain come faster than a week's fit."""

import numpy as np

from ..arrays import HOUR, MINUTE, Bools, Floats, only, otherwise, some
from ..layout import Layout
from ..light import LOW_LIGHT, Light
from .floors import Pairs
from .sunlight import Sunlight

_OVERCAST = 0.35
_KNOWN_AFTER, _SURE_AFTER = 5 * MINUTE, 2 * HOUR
# Once a fit has set the gains, standings that differ by less than this are noise.
_NOISE = 0.025


class Standing:
    """Shadows need direct sun, so a shortfall that held at twilight and under cloud is the panel's own."""

    def __init__(self, layout: Layout, light: Light) -> None:
        self._layout, self._light = layout, light
        # Until a dawn or a fit has measured them: the more panels, the further the worst is under the best.
        self._tolerance = _NOISE * np.log10(np.maximum(layout.group_size / 4, 1))
        self.sums: Floats = np.zeros((layout.count, 3, 2))
        """The seconds, the light that the panel showed and its peers' light: in dim light and in good."""

    def observe(self, now: float, sun: Sunlight, shown: Floats, unsuspected: Bools, elapsed: float) -> None:
        layout, scale = self._layout, self._light
        share = sun.light / scale.full_sun
        lit = share > LOW_LIGHT / 4
        if some(~lit):
            self.sums[scale.is_night(now) & ~lit] = 0
        dim = (share < LOW_LIGHT) | (
            layout.highest(shown) < _OVERCAST * np.fmax(scale.recent_peak, sun.clear)
        )
        peers = layout.upper_median(only(unsuspected, shown))
        counts = lit & (shown > 0) & (layout.tally(shown > 0) > 1) & (dim | unsuspected)
        added = elapsed * np.array([counts, shown, peers])
        for light, panels in enumerate((counts & dim, counts & ~dim)):
            if some(panels):
                self.sums[..., light] += np.where(panels, added, 0.0).T

    @property
    def is_sure(self) -> Bools:
        """Tell where the good light has lasted longer than most shadows."""
        return self.sums[:, 0, 1] > _SURE_AFTER

    def excuse(self, pairs: Pairs, sun: Sunlight, fitted: Bools) -> tuple[Floats, Floats]:
        """Return the shares of each witness's light that a panel gives today, and that it is held to."""
        seconds, shown, peers = self.sums.transpose(1, 2, 0)
        ratios = only(seconds >= _KNOWN_AFTER, shown / peers)
        theirs = ratios.take(pairs.witnesses.T, axis=1)
        # A witness may have stood low for a shadow that has left since, so the best twin sets the mark.
        twins = pairs.closeness[:, 0] < 10 * pairs.closeness.T
        best = np.fmax.reduce(only(twins, theirs), axis=1, keepdims=True)
        dim, good = ratios[:, np.newaxis] / np.fmax(theirs, best)
        good[:, sun.sunshine < 0.2] = np.nan
        lack = 1 - np.fmax(otherwise(dim, 1.0), good)
        # A dawn measures dirt only roughly, so a panel that lacks much is excused some more.
        own = np.maximum(lack - _NOISE * fitted, 0)
        unmeasured = np.fmin(self._tolerance * (np.isnan(dim) & ~fitted), 1 - good)
        return 1 - own.T, 1 - np.maximum(np.maximum(own, unmeasured), 1.6 * (lack - _NOISE)).T

    def rebase(self, gain_change: Floats) -> None:
        self.sums[:, 1] /= gain_change[:, np.newaxis]
