"""How often the values are really measured, and which have frozen."""

import numpy as np

from ..arrays import MINUTE, Bools, Floats, flags, follow, only, otherwise, some, unknown
from ..layout import Layout
from ..readings import LONGEST_GAP

_LONGEST_PERIOD = LONGEST_GAP / 2
_GAPS_REMEMBERED = 4.0
_LATE = 1.5
"""Times the usual gap between two changes."""
_PEER_MOVE, _FEW_STEPS = 0.04, 3
"""A live value must change once its peers have moved by this share, and by this many reporting steps."""
_FROZEN_AFTER = 10 * MINUTE
_ALL_FROZEN_GAPS = 12
"""When nothing moves at all, only a standstill of this many gaps tells a dead link from steady sun."""


class Freshness:
    """Follows how each panel's value changes, since sources repeat old values without saying so."""

    def __init__(self, layout: Layout) -> None:
        count = layout.count
        self._layout = layout
        self.value, self.changed_at = unknown(count), unknown(count)
        self.usual_gap = unknown(count)
        """The time between two changes."""
        self.stuck = flags(count)
        self.step: Floats = np.ones(count)
        """Each value over the one before it, at the snapshot that brought it."""
        self._peers_at_change = unknown(count)
        self._was_known = flags(count)

    def observe(self, now: float, output: Floats) -> None:
        """Note which values are new."""
        known = ~np.isnan(output)
        changed = known & (output != self.value)
        # A value that comes after darkness or a gap in the data tells nothing about the beat.
        gap = only(changed & self._was_known & (self.value > 0), now - self.changed_at)
        gap = np.minimum(gap, np.fmin(2 * _LATE * self.usual_gap, _LONGEST_PERIOD))
        self.usual_gap = follow(self.usual_gap, gap, 1.0, _GAPS_REMEMBERED)
        self.step = np.where(changed & self._was_known, output / self.value, 1.0)
        self.value = np.where(changed, output, self.value)
        self.changed_at[changed] = now
        self._peers_at_change[changed] = np.nan
        self.stuck &= ~changed
        self._was_known = known

    @property
    def period(self) -> float:
        """The time between two reports of the slowest group, which one panel's mishap does not change."""
        return float(np.fmax.reduce(self._layout.lower_median(self.usual_gap), initial=0))

    def overdue(self, now: float) -> Bools:
        """Return the panels whose value should have changed by now, going by their habit."""
        if some(np.isnan(usual := self.usual_gap)):
            usual = otherwise(usual, self._layout.upper_median(otherwise(usual, np.inf)))
        late: Bools = now - self.changed_at > _LATE * np.maximum(usual, MINUTE / 2)
        return late

    def check(self, overdue: Bools, usable: Bools) -> None:
        """Mark the values that stand still while their live peers move."""
        layout = self._layout
        # The peers' own steps are chained, so that one of them coming or going moves nothing.
        live = usable & ~overdue & (self.step > 0) & (self.step < np.inf)
        moved = otherwise(layout.total(np.where(live, np.log(self.step), 0.0)) / layout.tally(live), 0.0)
        self._peers_at_change = otherwise(self._peers_at_change + moved, 0.0)
        if some(overdue):
            move = np.abs(self._peers_at_change)
            self.stuck |= overdue & (move > _PEER_MOVE) & (move * self.value > _FEW_STEPS * layout.step)

    def frozen(self, now: float) -> Bools:
        """Return the panels whose values have stood still for long enough to report it."""
        age = now - self.changed_at
        if not some(age > _FROZEN_AFTER):
            return flags(len(age))
        lit = self.value > self._layout.step
        usual = np.maximum(_ALL_FROZEN_GAPS * otherwise(self.usual_gap, _LONGEST_PERIOD), _LONGEST_PERIOD)
        all_still = self._layout.tally(lit & ~(age > usual)) == 0
        frozen: Bools = lit & ((self.stuck & (age > _FROZEN_AFTER)) | all_still)
        return frozen
