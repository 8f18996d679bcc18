"""How often the values are really measured, and which have frozen."""

import numpy as np

from ..arrays import HOUR, MINUTE, Bools, Floats, Ints, flags, follow, only, otherwise, some, unknown
from ..layout import Layout

LONGEST_PERIOD = 20 * MINUTE
# A live value must change once its peers have moved by this share, and by a few reporting steps.
_PEER_MOVE, _FOLLOWED_MOVE = 0.04, 0.4
_FROZEN_AFTER = 10 * MINUTE
# When nothing moves at all, only the length of the standstill tells a dead link from steady sun.
_ALL_FROZEN_GAPS = 12
# The shortest gap may grow by this much at each change, in case the source slows down.
_BEAT_SLACK = 1.02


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
        self._share_before, self._before_at = unknown(count), unknown(count)
        self._peers_at_change = unknown(count)
        self._shortest_gap = unknown(count)
        self._was_known, self._now = flags(count), np.nan

    def observe(self, now: float, output: Floats) -> None:
        """Note which values are new."""
        known = ~np.isnan(output)
        changed = known & (output != self.value)
        # A value that comes after darkness or a gap in the data tells nothing about the beat.
        gap = only(changed & self._was_known & (self.value > 0), now - self.changed_at)
        gap = np.minimum(gap, np.fmin(3 * self.usual_gap, LONGEST_PERIOD))
        self.usual_gap = follow(self.usual_gap, gap, 1.0, 4.0)
        self._shortest_gap = np.fmin(self._shortest_gap * _BEAT_SLACK ** (gap > 0), gap)
        self.step = np.where(changed & self._was_known, output / self.value, 1.0)
        self._share_before = np.where(changed, 1 / self.step, self._share_before)
        self._before_at = np.where(changed, only(self._was_known, self.changed_at), self._before_at)
        self.value = np.where(changed, output, self.value)
        self.changed_at[changed] = now
        self._peers_at_change[changed] = np.nan
        self.stuck &= ~changed
        self._was_known, self._now = known, now

    def period(self, now: float) -> Floats:
        """Return the time between two reports of a panel, which one panel's mishap does not change."""
        # A long gap may be a report that repeated its value.
        period = self._layout.lower_median(np.fmin(self.usual_gap, 1.5 * self._shortest_gap))
        if some(np.isnan(period)):
            # Until the beat is known, a value that its peers have outlived may be a slow one.
            outlived = self.changed_at < self._layout.highest(self.changed_at)
            return otherwise(
                period, np.where(outlived, np.minimum(4 * (now - self.changed_at), LONGEST_PERIOD), 0.0)
            )
        return period

    def align(self, peers: Ints) -> tuple[Floats, Floats]:
        """Find each peer's report that was nearest in time to the panel's own.

        Return it as a share of the peer's present value, and the time between the two.
        """
        # A value that has outlasted the beat has been reported again.
        age, beat = self._now - self.changed_at, self._layout.lower_median(self._shortest_gap) / _BEAT_SLACK
        reported_at = self._now - otherwise(age % beat, age)
        own = reported_at[:, np.newaxis]
        last, before = np.abs(reported_at[peers] - own), np.abs(self._before_at[peers] - own)
        return np.where(before < last, self._share_before[peers], 1.0), np.fmin(before, last)

    def bring_forward(self, values: Floats) -> Floats:
        """Move each value as its peers have since its report. After a swing of the light it is unknown."""
        moved = otherwise(self._peers_at_change, 0.0)
        return only(np.abs(moved) < _FOLLOWED_MOVE, values * np.exp(moved))

    def overdue(self, now: float) -> Bools:
        """Return the panels whose value should have changed by now, going by their habit."""
        if some(np.isnan(usual := self.usual_gap)):
            usual = otherwise(usual, self._layout.upper_median(otherwise(usual, np.inf)))
        return now - self.changed_at > np.maximum(1.5 * usual, MINUTE * 3 / 4)

    def check(self, overdue: Bools, usable: Bools) -> None:
        """Mark the values that stand still while their live peers move."""
        layout = self._layout
        # The peers' own steps are chained, so that one of them coming or going moves nothing.
        live = usable & ~overdue & (self.step > 0) & (self.step < np.inf)
        moved = otherwise(layout.total(np.where(live, np.log(self.step), 0.0)) / layout.tally(live), 0.0)
        self._peers_at_change = otherwise(self._peers_at_change + moved, 0.0)
        if some(overdue):
            move = np.abs(self._peers_at_change)
            self.stuck |= overdue & (move > _PEER_MOVE) & (move * self.value > 3 * layout.step)

    def frozen(self, now: float) -> Bools:
        """Return the panels whose values have stood still for long enough to report it."""
        age = now - self.changed_at
        if not some(age > _FROZEN_AFTER):
            return flags(len(age))
        lit = self.value > self._layout.step
        usual = np.maximum(_ALL_FROZEN_GAPS * otherwise(self.usual_gap, HOUR), LONGEST_PERIOD)
        all_still = self._layout.tally(lit & ~(age > np.minimum(usual, 3 * HOUR))) == 0
        frozen: Bools = lit & ((self.stuck & (age > _FROZEN_AFTER)) | all_still)
        return frozen
