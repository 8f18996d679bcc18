"""Finds a panel that is too hot. A defective cell can glow without costing any current."""

import numpy as np

from .arrays import MINUTE, Bools, flags, only, otherwise, some, unknown
from .inputs import Settings
from .layout import Layout
from .readings import Readings

_ABOVE_PEERS = 20.0
# A panel in the sun is well above a peer in the shade, so being the hottest is not enough.
_HOT_FROM = 75.0
_LASTS = 2 * MINUTE
# A DS18B20 gives these after a power dip or a failed conversion. Real heat gets there by degrees.
_PROBE_ERRORS, _ROUNDING, _CLIMBS_FROM = np.array([[85.0], [127.9375]]), 0.04, 3.0


def _hottest_peer(count: int) -> int:
    return min(count - 1, max(1, count // 4))


class Overheating:
    """Latches, since a panel that has been too hot needs a person to look at it."""

    def __init__(self, layout: Layout, settings: Settings) -> None:
        self._layout = layout
        self._limit = settings.temperature_limit
        self.hot_since = unknown(layout.count)
        self.latched = flags(layout.count)
        self._last, self._unread = unknown(layout.count), flags(layout.count)

    @property
    def unread(self) -> Bools:
        """The panels whose last temperature was missing, impossible or a probe's error value."""
        return self._unread

    def observe(self, readings: Readings) -> None:
        if not some(readings.temperature >= min(_HOT_FROM, self._limit)):
            self._last, self._unread = (
                otherwise(readings.temperature, self._last),
                np.isnan(readings.temperature),
            )
            self.hot_since = unknown(len(self._last))
            return
        suspect = (np.abs(readings.temperature - _PROBE_ERRORS) < _ROUNDING).any(axis=0)
        in_error = suspect & ~(np.abs(readings.temperature - self._last) <= _CLIMBS_FROM)
        temperature = only(~in_error, readings.temperature)
        self._last, self._unread = otherwise(temperature, self._last), np.isnan(temperature)
        hot = temperature >= self._limit
        if (temperature >= _HOT_FROM).any():
            peers = self._layout.ranked(temperature, _hottest_peer)
            hot |= (temperature >= _HOT_FROM) & (temperature - peers >= _ABOVE_PEERS)
        # An error among hot readings does not start the wait over.
        waiting = in_error & (readings.now - self.hot_since < 2 * _LASTS)
        self.hot_since = only(hot | waiting, otherwise(self.hot_since, readings.now))
        self.latched = self.latched | (hot & (readings.now - self.hot_since >= _LASTS))

    def reset(self, index: int) -> bool:
        """Clear the latch, unless the panel is still too hot. Return whether it is clear."""
        if np.isnan(self.hot_since[index]):
            self.latched = self.latched & (np.arange(len(self.latched)) != index)
        return not self.latched[index]
