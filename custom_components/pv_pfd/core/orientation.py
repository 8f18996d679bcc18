"""How much light each panel gets for its angle, so that panels at different angles compare fairly."""

from collections.abc import Sequence
from math import cos, isnan, radians, sin

import numpy as np

from .arrays import Floats, otherwise
from .inputs import Panel, Settings
from .layout import Layout
from .readings import Readings
from .sun import sun_position

# The skies that are tried, as direct light over the scattered light on the horizontal.
_BEAM_TO_SKY = np.concatenate([[0.0], np.geomspace(0.1, 60, 31)])[:, np.newaxis]
_GROUND_REFLECTS = 0.15
_GLASS_LOSS = 0.05
_DIM_CELLS_DO_WORSE = 1.04
_BRIGHTEST_SKY = 0.42
_SENSOR_ERROR = 0.02
_ANCHORS = 3
# Negative log-likelihoods: a panel is far more often too low than too high.
_COST_OF_SHADE, _COST_OF_EXCESS, _COST_OF_BRIGHT_SKY = 3.0, 8.0, 20.0
_ANGLE_ERROR = radians(1.5)
_SHARE_OF_ERROR_ALLOWED = 0.6
_MODEL_ERROR = 0.03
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
            slope = _BEAM_TO_SKY * np.sqrt(1 - facing**2) * (facing > 0) / light
            light = light**_DIM_CELLS_DO_WORSE
            errors = _ANGLE_ERROR * slope
            sky = _likeliest_sky(level[group] / light, errors, self._layout.rated_output[group[0]], elevation)
            exposure[group] = light[sky] / light[sky].max()
            doubt[group] = _SHARE_OF_ERROR_ALLOWED * errors[sky] + _MODEL_ERROR * (1 - exposure[group])
        return exposure, doubt


def _likeliest_sky(scattered: Floats, errors: Floats, rated_output: float, elevation: float) -> int:
    """Pick the sky under which the panels agree best on the scattered light; there is a row per sky."""
    known = scattered[0] > 0
    if not known.any():
        return 0
    scattered, errors = scattered[:, known], errors[:, known] + _SENSOR_ERROR
    # Any of the brightest panels may be the one that shows the true light.
    anchors = np.sort(scattered, axis=1)[:, -_ANCHORS:, np.newaxis]
    off = np.log(scattered[:, np.newaxis] / anchors) / errors[:, np.newaxis]
    misfit = np.minimum(off**2 / 2, np.where(off < 0, _COST_OF_SHADE, _COST_OF_EXCESS)).sum(axis=2)
    # Cloud alone cannot be very bright, so strong light must have a beam in it.
    brightest = _BRIGHTEST_SKY * max(sin(elevation), 0) + 0.02
    too_bright = otherwise(np.maximum(anchors[..., 0] / rated_output / brightest - 1, 0), 0.0)
    cost = (misfit + _COST_OF_BRIGHT_SKY * too_bright).min(axis=1) + np.log(errors).sum(axis=1) / 2
    return int(np.argmin(cost))
