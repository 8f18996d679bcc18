"""Tells that a battery limits the chargers, where they do not say so themselves."""

from collections import deque

import numpy as np

from .arrays import HOUR, MINUTE, Bools, Floats, unknown
from .layout import Layout
from .memory import Memory

_SAMPLE_EVERY = 55.0
_WINDOWS = (6 * MINUTE, 16 * MINUTE)
_FEWEST_SAMPLES = 4
# Free panels never vary less together than apart. Under a limit, one's gain is another's loss.
_FLATNESS = 0.2
_WANDER = 0.015
_SURE_FOR = 6 * MINUTE
_CEILING_KEPT = 1.5 * HOUR
_CEILING_BAND = (0.96, 1.06)


class SharedLimit(Memory):
    """Looks for a flat total with wandering shares, and remembers that ceiling for a while."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._recent: deque[tuple[float, Floats]] = deque()
        self.ceiling = unknown(layout.count)
        self.seen_at = unknown(layout.count)

    def observe(self, now: float, output: Floats) -> None:
        """Take in the outputs of all panels, which share one battery whatever their groups."""
        recent = self._recent
        if recent and now - recent[-1][0] < _SAMPLE_EVERY:
            return
        recent.append((now, output))
        while now - recent[0][0] > _WINDOWS[-1]:
            recent.popleft()
        total = np.nansum(output)
        times = np.array([time for time, _ in recent]) - now
        history = np.array([outputs for _, outputs in recent])
        if any(self._shares_wander(times[times >= -span], history[times >= -span]) for span in _WINDOWS):
            self.ceiling[:] = total
            self.seen_at[:] = now
        elif total > _CEILING_BAND[1] * self.ceiling[0]:
            self.ceiling[:] = np.nan

    def _shares_wander(self, times: Floats, history: Floats) -> bool:
        producing = history.mean(axis=0) > 5 * self._layout.step
        if len(times) < _FEWEST_SAMPLES or np.count_nonzero(producing) < 2:
            return False
        history = history[:, producing]
        mean = history.mean(axis=0)
        least = np.maximum(_WANDER * mean, 0.8 * self._layout.step[producing]) ** 2
        swings = history - mean
        times = times - times.mean()
        # An absorbing battery takes less and less, so a sloping total counts as flat too.
        detrended = swings - np.outer(times, times @ swings / (times @ times))
        for moves in (swings, detrended) if len(times) > _FEWEST_SAMPLES else (swings,):
            apart = (moves**2).mean(axis=0)
            together = (moves.sum(axis=1) ** 2).mean()
            # A shadow that crosses from one panel to the next leaves the total flat as well.
            if together < _FLATNESS * apart.sum() and 2 * np.count_nonzero(apart > least) > len(mean):
                return True
        return False

    def holds(self, now: float, output: Floats) -> Bools:
        """Tell whether the array is at its limit now."""
        age = now - self.seen_at
        at_ceiling = np.nansum(output) >= _CEILING_BAND[0] * self.ceiling
        return (age < _SURE_FOR) | (at_ceiling & (age < _CEILING_KEPT))
