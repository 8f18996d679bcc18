"""Tells that a battery limits the chargers, where they do not say so themselves."""

from collections import deque

import numpy as np

from ..arrays import DAY, HOUR, MINUTE, Bools, Floats, unknown
from ..layout import Layout

FEW_CHARGERS = 6
"""Up to this many, an array is taken to be on a battery before that has been seen."""
_SAMPLE_EVERY = 55.0
_WINDOWS = (6 * MINUTE, 16 * MINUTE)
_FEWEST_SAMPLES = 4
# Free panels never vary less together than apart. Under a limit, one's gain is another's loss.
_FLATNESS = 0.2
_WANDER = 0.03
_MEDIAN_TO_MEAN = 3.0
_SAME_TOTAL = 0.08
_SURE_FOR = 6 * MINUTE
_CEILING_KEPT = 1.5 * HOUR
_REMEMBERED_FOR = 14 * DAY
_CEILING_BAND = (0.96, 1.06)


class SharedLimit:
    """Looks for a flat total with wandering shares, and remembers that ceiling for a while."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._recent: deque[tuple[float, Floats]] = deque()
        self.ceiling = unknown(layout.count)
        self.seen_at = unknown(layout.count)
        self.certain_at = unknown(layout.count)

    def _observe(self, now: float, output: Floats, period: float) -> None:
        """Take in the outputs of all panels, which share one battery whatever their groups."""
        recent = self._recent
        if recent and now - recent[-1][0] < _SAMPLE_EVERY:
            return
        recent.append((now, output))
        while now - recent[0][0] > max(_WINDOWS[-1], 3.2 * period):
            recent.popleft()
        total = np.nansum(output)
        times = np.array([time for time, _ in recent]) - now
        history = np.array([outputs for _, outputs in recent])
        windows = [times >= -_WINDOWS[0], times <= 0]
        # Clouds take the total under the limit, so the samples at the present total are also tried alone.
        windows.append(np.abs(np.nansum(history, axis=1) - total) < _SAME_TOTAL * total)
        wandering = max(self._wandering_share(times[rows], history[rows]) for rows in windows)
        # A shadow that crosses from one panel to the next leaves the total flat as well, but not for long.
        if wandering:
            self.seen_at[:] = now
        if wandering > 0.5:
            self.ceiling[:] = total
            self.certain_at[:] = now
        elif total > _CEILING_BAND[1] * self.ceiling[0]:
            self.ceiling[:] = np.nan

    def _wandering_share(self, times: Floats, history: Floats) -> float:
        """Return the share of the panels that trade output with each other."""
        if len(times) < _FEWEST_SAMPLES:
            return 0.0
        producing = history.mean(axis=0) > 3 * self._layout.step
        if np.count_nonzero(producing) < 2:
            return 0.0
        history = history[:, producing]
        mean = history.mean(axis=0)
        # Against the best panel, so that those which follow the light together count as standing still.
        best = int(np.argmax(mean))
        shares = history * mean[best] / np.maximum(history[:, [best]], self._layout.step[producing][best])
        least = np.maximum(_WANDER * mean, self._layout.step[producing]) ** 2
        varied = shares.var(axis=0) > least
        if np.count_nonzero(varied) < min(2, len(mean) - 1):
            return 0.0
        # The median, since one sample at a cloud's edge is no wandering.
        usual = _MEDIAN_TO_MEAN * np.median((shares - np.median(shares, axis=0)) ** 2, axis=0)
        moving = np.count_nonzero(varied & (usual > least))
        if moving < min(2, len(mean) - 1):
            return 0.0
        swings = history - mean
        times = times - times.mean()
        # An absorbing battery takes less and less, so a sloping total counts as flat too.
        detrended = swings - np.outer(times, times @ swings / (times @ times))
        for moves in (swings, detrended) if len(times) > _FEWEST_SAMPLES else (swings,):
            if (moves.sum(axis=1) ** 2).mean() < _FLATNESS * (moves**2).mean(axis=0).sum():
                return moving / len(mean)
        return 0.0

    def was_seen(self, now: float) -> Bools:
        """Tell whether a limit was certain lately, so that this array is one on a battery."""
        return now - self.certain_at < _REMEMBERED_FOR

    def is_likely(self, now: float) -> bool:
        """Tell whether there were signs of a limit lately, so that the battery is probably still full."""
        return bool(now - self.seen_at[0] < 2 * _CEILING_KEPT)

    def holds(self, now: float, output: Floats, period: float) -> Bools:
        """Tell whether the array is at its limit now."""
        if period < 2 * MINUTE or len(output) <= FEW_CHARGERS:
            self._observe(now, output, period)
        age = now - self.seen_at
        at_ceiling = np.nansum(output) >= _CEILING_BAND[0] * self.ceiling
        return (age < _SURE_FOR) | (at_ceiling & (age < _CEILING_KEPT))
