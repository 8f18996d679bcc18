"""Accumulates each panel's shortfall over time, until it amounts to shade or fades."""

import numpy as np

from ..arrays import MINUTE, Bools, Floats, flags, only, some, unknown, within
from ..expect.expectation import Expectation

_FADE = 30 * MINUTE
# Light this far under that in which a shadow showed may be hiding it.
_COMPARABLE_LIGHT = 0.75
_CLEAR_AFTER = 5 * MINUTE
_HOLD_UNCONFIRMED = 45 * MINUTE


class Evidence:
    """A cumulative sum per panel, which reaches 1 at an alert."""

    def __init__(self, count: int) -> None:
        self.total: Floats = np.zeros(count)
        self.shade_light = unknown(count)
        self.clean_for: Floats = np.zeros(count)
        self.confirmed_at = unknown(count)
        self.shaded = flags(count)

    @property
    def cleared(self) -> Bools:
        return self.clean_for >= _CLEAR_AFTER

    def add(
        self, now: float, added: Floats, under: Bools, clean: Floats, expected: Expectation, elapsed: float
    ) -> Bools:
        """Add what readings under the floor are worth, and take off clean ones. Return whom those refute."""
        short, light = added > 0, expected.owed
        refuted: Bools = (clean > 0) & ~(
            np.maximum(light / _COMPARABLE_LIGHT, expected.shown) < self.shade_light
        )
        faded = self.total * np.exp(-elapsed / _FADE) - clean * refuted
        self.total = within(np.where(under, self.total + added, faded), 0, 1)
        self.confirmed_at[short] = now
        # Nothing keeps an alert on but fresh signs of shade.
        lapsed = now - self.confirmed_at > _HOLD_UNCONFIRMED
        self.shade_light = np.where(short, light, only(~lapsed, self.shade_light))
        self.clean_for = (self.clean_for + min(elapsed, _CLEAR_AFTER / 2) * refuted) * ~short
        self.shaded = (self.shaded | (self.total >= 1 - 1e-9)) & ~self.cleared & ~lapsed
        return refuted

    @property
    def suspicion(self) -> Floats:
        return np.maximum(self.total, self.shaded)

    def forget(self, panels: Bools) -> None:
        if not some(panels):
            return
        self.total[panels] = 0
        self.clean_for[panels] = 0
        self.shaded[panels] = False
