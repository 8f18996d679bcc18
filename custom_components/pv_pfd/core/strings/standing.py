"""Each module against its string (Rivai et al. 2019): always low is weak, low for a while is shade."""

import numpy as np

from ..arrays import DAY, HOUR, MINUTE, Bools, Floats, flags, follow, only, otherwise, unknown
from ..layout import Layout

_SHORT_STRING = 5
# Against the best of a short string, and against the middle of a long one.
_WEAK_UNDER_BEST, _WEAK_UNDER_MIDDLE = 0.925, 0.87
_RECOVERED_OVER = 0.95
_DIP = 0.10
# A module near the knee of its curve swings far more than the others when the inverter moves.
_KNEE_SWING, _ORDINARY = 3.0, 0.97
_ALERT_AFTER = MINUTE
_CLEAR_AFTER = 3 * MINUTE
_WEAK_AFTER = 2 * MINUTE
_NO_SHADOW_LASTS = 4 * HOUR
_RISE_MEMORY, _FALL_MEMORY = 20 * MINUTE, 6 * HOUR
_SHADE_KEPT = 45 * MINUTE
_LONGEST_STEP = 15 * MINUTE


def reference_voltage(layout: Layout, voltage: Floats) -> Floats:
    """Return the voltage of a healthy module in each string."""
    return layout.ranked(voltage, _reference_rank)


def _reference_rank(count: int) -> int:
    return 0 if count <= _SHORT_STRING else (count - 1) // 2


class Standing:
    """Learns each module's usual ratio, and watches for dips under it."""

    def __init__(self, layout: Layout) -> None:
        count = layout.count
        self._layout = layout
        self._observed_at = np.nan
        self.judged_at = unknown(count)
        self.usual = unknown(count)
        self.known_for: Floats = np.zeros(count)
        self.dipped_for: Floats = np.zeros(count)
        self.clean_for: Floats = np.zeros(count)
        self.dipping = flags(count)
        self.shaded = flags(count)
        self.weak = flags(count)

    @property
    def cleared(self) -> Bools:
        return self.clean_for >= _CLEAR_AFTER

    @property
    def rank(self) -> Floats:
        """1 for a string's best module."""
        rank = unknown(self._layout.count)
        for string in self._layout.groups:
            known = string[~np.isnan(self.usual[string])]
            rank[known[np.argsort(-self.usual[known])]] = np.arange(1, len(known) + 1)
        return rank

    def observe(self, now: float, ratio: Floats, extra_doubt: Floats) -> None:
        """Take in the ratios of the modules that can be judged."""
        known = ~np.isnan(ratio)
        elapsed = float(np.nan_to_num(np.minimum(now - self._observed_at, _LONGEST_STEP))) * known
        self._observed_at = now
        self.forget_shade(now - self.judged_at > _SHADE_KEPT)
        self.judged_at[known] = now
        level = np.minimum(otherwise(self.usual, ratio), 1.0)
        dip = (
            1 - ratio / level > _DIP + _KNEE_SWING * np.maximum(_ORDINARY - level, 0) + extra_doubt
        ) & ~self.weak
        near = ratio / level > 1 - _DIP / 2
        self.clean_for = np.where(
            dip, 0.0, np.minimum(self.clean_for + elapsed * (near & ~self.dipping), DAY)
        )
        self.dipped_for = (self.dipped_for + elapsed * (dip & self.dipping)) * ~(
            self.cleared | (near & ~self.shaded)
        )
        self.dipping = dip | (self.dipping & ~known & self.shaded)
        lasting = dip & (self.dipped_for >= _NO_SHADOW_LASTS)
        self.shaded = (self.dipped_for >= _ALERT_AFTER) & ~lasting
        self.dipped_for[lasting] = 0

        self.known_for = np.minimum(self.known_for + elapsed, DAY)
        # The first readings are averaged, so that one noisy sample does not set the level.
        memory = np.minimum(np.where(ratio > self.usual, _RISE_MEMORY, _FALL_MEMORY), self.known_for + MINUTE)
        learned = follow(self.usual, only(~dip & ~self.shaded & (extra_doubt == 0), ratio), elapsed, memory)
        self.usual = np.where(lasting, ratio, learned)
        short = self._layout.tally(~np.isnan(self.usual)) <= _SHORT_STRING
        low = (self.usual < np.where(short, _WEAK_UNDER_BEST, _WEAK_UNDER_MIDDLE)) & (
            self.known_for >= _WEAK_AFTER
        )
        self.weak = low | lasting | (self.weak & (self.usual < _RECOVERED_OVER))

    def relearn(self, modules: Bools) -> None:
        """Forget levels that prove to have been learned at open circuit."""
        self.usual[modules] = np.nan
        self.known_for[modules] = 0

    def forget_shade(self, modules: Bools) -> None:
        self.dipped_for[modules] = 0
        self.shaded &= ~modules
        self.dipping &= ~modules
