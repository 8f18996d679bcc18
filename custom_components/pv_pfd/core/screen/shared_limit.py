"""Tells that a battery limits the chargers, where they do not say so themselves."""

from math import exp

import numpy as np

from ..arrays import DAY, HOUR, MINUTE, Bools, Floats, otherwise, unknown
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
        self._recent: list[tuple[float, float, Floats]] = []
        """Times, totals and outputs."""
        self._traded_for = 0.0
        self.ceiling = unknown(layout.count)
        self.seen_at = unknown(layout.count)
        self.certain_at = unknown(layout.count)

    def _observe(self, now: float, output: Floats, total: float, period: float) -> None:
        """Take in the outputs of all panels, which share one battery whatever their groups."""
        recent = self._recent
        if recent and now - recent[-1][0] < _SAMPLE_EVERY:
            return
        elapsed = now - recent[-1][0] if recent else 0.0
        recent.append((now, total, output))
        while now - recent[0][0] > max(_WINDOWS[-1], 3.2 * period):
            del recent[0]
        short = [each for each in recent if each[0] - now >= -_WINDOWS[0]]
        # Clouds take the total under the limit, so the samples at the present total are also tried alone.
        level = [each for each in recent if abs(each[1] - total) < _SAME_TOTAL * total]
        if len(output) > FEW_CHARGERS and not self.was_seen(now)[0]:
            # Among many panels on several faces, sun and cloud can give the same total too.
            level = recent
        windows = [recent, *(window for window in (short, level) if len(window) < len(recent))]
        wandering = max(map(self._wandering_share, windows))
        # A shadow that crosses from one panel to the next leaves the total flat as well, but not for long.
        if wandering:
            self.seen_at[:] = now
        self._traded_for *= exp(-elapsed / (2 * _WINDOWS[-1]))
        self._traded_for += min(elapsed, max(period, MINUTE)) * (wandering > 0.5)
        if wandering > 0.5 and self._traded_for > _SURE_FOR:
            self.ceiling[:] = total
            self.certain_at[:] = now
        elif total > _CEILING_BAND[1] * self.ceiling[0]:
            self.ceiling[:] = np.nan

    def _wandering_share(self, window: list[tuple[float, float, Floats]]) -> float:
        """Return the share of the panels that trade output with each other."""
        if len(window) < _FEWEST_SAMPLES:
            return 0.0
        history, step = np.array([outputs for _, _, outputs in window]), self._layout.step
        evenly = np.array([1 / len(window)] * len(window))
        mean = evenly.dot(history)
        if (count := np.count_nonzero(producing := mean > 3 * step)) < 2:
            return 0.0
        if count < len(mean):
            history, mean, step = history[:, producing], mean[producing], step[producing]
        # Against the best panel, so that those which follow the light together count as standing still.
        best = mean.argmax()
        shares = history * (mean[best] / np.maximum(history[:, best], step[best]))[:, np.newaxis]
        least = np.maximum(_WANDER * mean, step) ** 2
        varied = evenly.dot((shares - evenly.dot(shares)) ** 2) > least
        if np.count_nonzero(varied) < min(2, len(mean) - 1):
            return 0.0
        # The median, since one sample at a cloud's edge is no wandering.
        usual = _MEDIAN_TO_MEAN * np.median((shares - np.median(shares, axis=0)) ** 2, axis=0)
        moving = np.count_nonzero(varied & (usual > least))
        if moving < min(2, len(mean) - 1):
            return 0.0
        swings = history - mean
        times = np.array([time - window[-1][0] for time, _, _ in window])
        times -= times.mean()
        # An absorbing battery takes less and less, so a sloping total counts as flat too.
        detrended = swings - np.outer(times, times @ swings / (times @ times))
        for moves in (swings, detrended) if len(times) > _FEWEST_SAMPLES else (swings,):
            if (moves.sum(axis=1) ** 2).mean() < _FLATNESS * (moves**2).mean(axis=0).sum():
                return moving / len(mean)
        return 0.0

    def was_seen(self, now: float) -> Bools:
        """Tell whether a limit was certain lately, so that this array is one on a battery."""
        return now - self.certain_at < _REMEMBERED_FOR

    def holds(self, now: float, output: Floats, period: float) -> Bools:
        """Tell whether the array is at its limit now."""
        total = float(np.add.reduce(otherwise(output, 0.0)))
        if period < 2 * MINUTE or len(output) <= FEW_CHARGERS:
            self._observe(now, output, total, period)
        age = now - self.seen_at
        at_ceiling = total >= _CEILING_BAND[0] * self.ceiling
        return (age < _SURE_FOR) | (at_ceiling & (age < _CEILING_KEPT))
