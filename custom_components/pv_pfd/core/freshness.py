"""When each value was really measured, and which values have frozen."""

import numpy as np

from .arrays import HOUR, MINUTE, Bools, Floats, flags, follow, only, otherwise, unknown
from .layout import Layout
from .memory import Memory
from .readings import Readings

_SLOW_PERIOD = 90.0
_LARGE_GROUP = 5
_LONGEST_PERIOD = 20 * MINUTE
_MOST_QUICK_CREDIT = 30
_LONG_GAP_COSTS = 0.2
# A live value must change once its peers have moved by this share and by this many steps.
_PEER_MOVE = 0.04
_PEER_STEPS = 2.5
_PEER_CHANGES = 3
_STILL_AFTER = 45.0
_FROZEN_AFTER = 10 * MINUTE
# When nothing moves at all, only the length of the standstill tells a dead link from steady sun.
_ALL_FROZEN_GAPS = 12
_ALL_FROZEN_RANGE = (20 * MINUTE, 3 * HOUR)


class Freshness(Memory):
    """Follows how each panel's value changes, since sources repeat old values without saying so."""

    def __init__(self, layout: Layout) -> None:
        count = layout.count
        self._layout = layout
        self._snapshot_at = np.nan
        self._snapshot_gap = 0.0
        self._was_known = flags(count)
        self.value = unknown(count)
        self.previous = unknown(count)
        self.changed_at = unknown(count)
        self.own_period = unknown(count)
        self.period = unknown(count)
        """The group's usual period, which one panel's mishap does not change."""
        self.usual_gap: Floats = np.full(count, HOUR)
        self.quick_credit: Floats = np.zeros(count)
        self.on_beat = flags(count)
        self.peers_at_change = unknown(count)
        self.peer_changes: Floats = np.zeros(count)
        self.stuck = flags(count)
        self._slow = flags(count)

    def observe(self, readings: Readings) -> None:
        """Note which values are new."""
        self._note_changes(readings.now, readings.output)
        self._slow = self._find_slow()

    def _note_changes(self, now: float, output: Floats) -> None:
        self._snapshot_gap = float(np.fmax(now - self._snapshot_at, 0))
        self._snapshot_at = now
        changed = ~np.isnan(output) & (output != self.value)
        # A value that comes after a gap in the data was not measured just then.
        in_sequence, self._was_known = self._was_known, ~np.isnan(output)
        if not changed.any():
            return
        gap = now - self.changed_at
        self._learn_period(only(changed & self.on_beat & in_sequence & (gap <= _LONGEST_PERIOD), gap))
        self.on_beat = np.where(changed, in_sequence, self.on_beat)
        self.previous = np.where(changed, self.value, self.previous)
        self.value = np.where(changed, output, self.value)
        self.changed_at[changed] = now
        self.peers_at_change[changed] = np.nan
        self.peer_changes = np.where(changed, 0, self.peer_changes + (self._layout.tally(changed) > 0))
        self.stuck &= ~changed

    def _learn_period(self, gap: Floats) -> None:
        early = gap < 0.6 * self.own_period
        on_time = ~early & (gap < 1.4 * self.own_period)
        credit = self.quick_credit + (gap < _SLOW_PERIOD) - _LONG_GAP_COSTS * (gap >= _SLOW_PERIOD)
        self.quick_credit = np.clip(credit, 0, _MOST_QUICK_CREDIT)
        # A long gap may be a report that repeated its value, so it counts for little.
        self.own_period = np.where(
            early, gap, follow(self.own_period, gap, 1.0, np.where(on_time, 3.0, 20.0))
        )
        self.period = self._layout.lower_median(self.own_period)
        self.usual_gap = follow(self.usual_gap, gap, 1.0, 3.0)

    @property
    def slow(self) -> Bools:
        """The panels that report minutes apart, on a beat of their own."""
        return self._slow

    def _find_slow(self) -> Bools:
        # Large groups have per-panel electronics, which measure in turn even where one row holds them all.
        large = self._layout.tally(self.value >= 0) > _LARGE_GROUP
        least = np.where(large, _SLOW_PERIOD, max(_SLOW_PERIOD, 1.5 * self._snapshot_gap))
        quick = 2 * self._layout.tally(self.quick_credit > 0) >= self._layout.tally(self.own_period > 0)
        return ~quick & (self.period >= least)

    def reports(self, now: float) -> tuple[Floats, Floats]:
        """Return when each slow panel last reported, and its value one report earlier."""
        repeats = np.floor(np.maximum(now - self.changed_at - 0.3 * self.period, 0) / self.period)
        return self.changed_at + repeats * self.period, np.where(repeats > 0, self.value, self.previous)

    def check(self, now: float, level: Floats, exposure: Floats) -> None:
        """Mark the values that stand still while their peers move. `level` is output by size and exposure."""
        layout = self._layout
        age = now - self.changed_at
        moving = only(~self.stuck, level)
        highest, reference = layout.highest(moving), layout.reference(moving)
        # A frozen value that is its group's reference has to be held against the others.
        others = layout.highest(only(moving != reference, moving))
        peers = np.where((level == reference) & (level == highest), otherwise(others, level), reference)
        peers = peers * exposure
        self.peers_at_change = otherwise(self.peers_at_change, peers)
        move = np.abs(peers - self.peers_at_change) / np.maximum(self.peers_at_change, layout.step)
        overdue = age > np.where(self.slow, 1.5 * self.period, _STILL_AFTER)
        should_have_moved = (move > _PEER_MOVE) & (move * self.value > _PEER_STEPS * layout.step)
        self.stuck |= overdue & should_have_moved & (self.peer_changes >= _PEER_CHANGES) & (level > 0)

    def at_standstill(self, now: float) -> Bools:
        """Tell where a whole group that is normally lively has stopped, as when an inverter goes offline."""
        layout = self._layout
        quiet_for = now - layout.highest(self.changed_at)
        usual = np.where(self.slow, 1.2 * self.period, -1.5 * layout.highest(-self.usual_gap))
        still: Bools = quiet_for > np.maximum(usual, _STILL_AFTER)
        return still

    def frozen(self, now: float) -> Bools:
        """Return the panels whose values have stood still for long enough to report it."""
        age = now - self.changed_at
        lit = self.value > self._layout.step
        long_still = age > np.clip(_ALL_FROZEN_GAPS * self.usual_gap, *_ALL_FROZEN_RANGE)
        all_still = self._layout.tally(lit & ~long_still) == 0
        frozen: Bools = lit & ((self.stuck & (age > _FROZEN_AFTER)) | all_still)
        return frozen
