"""How much light each panel gets for its angle, so that panels at different angles compare fairly."""

from collections.abc import Sequence
from math import cos, isnan, radians, sin

import numpy as np

from .arrays import Floats, otherwise
from .inputs import Panel, Settings
from .layout import Layout, near_top
from .readings import Readings
from .sun import clear_beam, sun_position

# The skies that are tried, as direct light over the scattered light on the horizontal.
_BEAM_TO_SKY = np.array([0.0, 0.15, 0.35, 0.6, 1.0, 1.5, 2.2, 3.2, 4.7, 7.0, 11.0])[:, np.newaxis]
_GROUND_REFLECTS = 0.15
_GLASS_LOSS = 0.05
_BRIGHTEST_SKY = 0.6
_MISFIT_CAP = 0.05
_ANGLE_ERROR = radians(2.0)
_MODEL_ERROR = 0.10
_TWILIGHT = radians(-5.0)


class Orientation:
    """Fits the mix of direct and scattered light that makes a group's panels agree."""

    def __init__(self, panels: Sequence[Panel], layout: Layout, settings: Settings) -> None:
        self._layout = layout
        self._settings = settings
        self._tilt = np.radians([panel.tilt or 0.0 for panel in panels])
        self._azimuth = np.radians([panel.azimuth or 0.0 for panel in panels])
        normals = np.sin(self._tilt) * np.exp(1j * self._azimuth)
        self._uneven = [
            group for group in layout.groups if not np.allclose(normals[group], normals[group[0]])
        ]

    def exposure(self, readings: Readings, level: Floats) -> tuple[Floats, Floats]:
        """Return each panel's light over its group's best, and how far off that may be.

        The exposure is unknown where it depends on a sun that cannot be placed.
        """
        exposure, doubt = np.ones(self._layout.count), np.zeros(self._layout.count)
        if not self._uneven:
            return exposure, doubt
        settings = self._settings
        heading = readings.heading if settings.turns_with_boat else 0.0
        if settings.latitude is None or settings.longitude is None or isnan(heading):
            exposure[np.concatenate(self._uneven)] = np.nan
            return exposure, doubt
        elevation, azimuth = sun_position(readings.unix_time, settings.latitude, settings.longitude)
        for group in self._uneven:
            if elevation < _TWILIGHT:
                # Either it is night, or the location is wrong.
                exposure[group] = np.nan
                continue
            tilt = self._tilt[group]
            bearing = np.cos(azimuth - radians(heading) - self._azimuth[group])
            facing = np.clip(sin(elevation) * np.cos(tilt) + cos(elevation) * np.sin(tilt) * bearing, 0, 1)
            direct = _BEAM_TO_SKY * np.maximum(facing - _GLASS_LOSS * (1 - facing), 0) * (elevation > 0)
            ground = _GROUND_REFLECTS * (1 + _BEAM_TO_SKY * max(sin(elevation), 0)) * (1 - np.cos(tilt)) / 2
            light = direct + (1 + np.cos(tilt)) / 2 + ground
            sky = _likeliest_sky(level[group] / light, self._layout.rated_output[group[0]], elevation)
            exposure[group] = light[sky] / light[sky].max()
            slope = _BEAM_TO_SKY[sky] * np.sqrt(1 - facing**2) / light[sky]
            doubt[group] = _ANGLE_ERROR * slope + _MODEL_ERROR * (1 - exposure[group])
        return exposure, doubt


def _likeliest_sky(scattered: Floats, rated_output: float, elevation: float) -> int:
    """Pick the sky under which the panels agree best on the scattered light; there is a row per sky."""
    scattered = scattered[:, scattered[0] > 0]
    if not scattered.size:
        return 0
    count = scattered.shape[1]
    reference = np.sort(scattered, axis=1)[:, [count - 1 - near_top(count)]]
    misfit = np.minimum(np.abs(1 - scattered / reference), _MISFIT_CAP).mean(axis=1)
    # Cloud alone cannot be very bright, so strong light must have a beam in it.
    brightest = _BRIGHTEST_SKY * clear_beam(elevation) * sin(elevation) + 0.08
    too_bright = otherwise(np.maximum(reference[:, 0] / rated_output / brightest - 1, 0), 0.0)
    # The cap makes all bad fits alike; among those, prefer the sky that accuses least.
    accusation = np.maximum(1 - scattered / reference, 0).mean(axis=1)
    return int(np.argmin(misfit + 0.1 * accusation + too_bright))
