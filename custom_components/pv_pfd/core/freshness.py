"""When each value was really measured, and which values have frozen."""

import numpy as np

from .arrays import HOUR, MINUTE, Bools, Floats, flags, follow, only, otherwise, unknown
from .layout import Layout
from .memory import Memory
from .readings import Readings

_SLOW_PERIOD = 90.0
_LONGEST_PERIOD = 20 * MINUTE
_REGULAR_REPORTS = 3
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
        self.value = unknown(count)
        self.previous = unknown(count)
        self.changed_at = unknown(count)
        self.period = unknown(count)
        self.usual_gap: Floats = np.full(count, HOUR)
        self.regular_reports: Floats = np.zeros(count)
        self.peers_at_change = unknown(count)
        self.peer_changes: Floats = np.zeros(count)
        self.stuck = flags(count)

    def observe(self, readings: Readings) -> None:
        """Note which values are new."""
        now, output = readings.now, readings.output
        self._snapshot_gap = float(np.fmax(now - self._snapshot_at, 0))
        self._snapshot_at = now
        changed = ~np.isnan(output) & (output != self.value)
        if not changed.any():
            return
        gap = now - self.changed_at
        self._learn_period(only(changed & (gap <= _LONGEST_PERIOD), gap))
        self.previous = np.where(changed, self.value, self.previous)
        self.value = np.where(changed, output, self.value)
        self.changed_at[changed] = now
        self.peers_at_change[changed] = np.nan
        self.peer_changes = np.where(changed, 0, self.peer_changes + (self._layout.tally(changed) > 0))
        self.stuck &= ~changed

    def _learn_period(self, gap: Floats) -> None:
        early = gap < 0.6 * self.period
        on_time = ~early & (gap < 1.4 * self.period)
        self.regular_reports = np.where(early, 0, np.minimum(self.regular_reports + on_time, 99))
        # A long gap may be a report that repeated its value, so it counts for little.
        self.period = np.where(early, gap, follow(self.period, gap, 1.0, np.where(on_time, 3.0, 20.0)))
        self.usual_gap = follow(self.usual_gap, gap, 1.0, 3.0)

    @property
    def slow(self) -> Bools:
        """The panels that report on a beat of their own, less often than snapshots come."""
        least = max(_SLOW_PERIOD, 1.5 * self._snapshot_gap)
        regular = (self.regular_reports >= _REGULAR_REPORTS) & (self.period >= least)
        return regular & (2 * self._layout.tally(regular) > self._layout.tally(self.value > 0))

    def reports(self, now: float) -> tuple[Floats, Floats]:
        """Return when each slow panel last reported, and its value one report earlier."""
        repeats = np.floor(np.maximum(now - self.changed_at - 0.3 * self.period, 0) / self.period)
        return self.changed_at + repeats * self.period, np.where(repeats > 0, self.value, self.previous)

    def check(self, now: float, level: Floats) -> None:
        """Mark the values that stand still while their peers move. `level` is output by size."""
        layout = self._layout
        age = now - self.changed_at
        moving = only(~self.stuck, level)
        highest, reference = layout.highest(moving), layout.reference(moving)
        # A frozen value that is its group's reference has to be held against the others.
        others = layout.highest(only(moving != reference, moving))
        peers = np.where((level == reference) & (level == highest), otherwise(others, level), reference)
        self.peers_at_change = otherwise(self.peers_at_change, peers)
        move = np.abs(peers - self.peers_at_change) / np.maximum(self.peers_at_change, layout.step)
        overdue = age > np.where(self.slow, 1.5 * self.period, _STILL_AFTER)
        should_have_moved = (move > _PEER_MOVE) & (move * self.value > _PEER_STEPS * layout.step)
        self.stuck |= overdue & should_have_moved & (self.peer_changes >= _PEER_CHANGES) & (level > 0)

    def frozen(self, now: float) -> Bools:
        """Return the panels whose values have stood still for long enough to report it."""
        age = now - self.changed_at
        lit = self.value > self._layout.step
        long_still = age > np.clip(_ALL_FROZEN_GAPS * self.usual_gap, *_ALL_FROZEN_RANGE)
        all_still = self._layout.tally(lit & ~long_still) == 0
        frozen: Bools = lit & ((self.stuck & (age > _FROZEN_AFTER)) | all_still)
        return frozen
