"""The light of this moment on each panel's plane, and how well the model knows it."""

from dataclasses import dataclass
from math import isnan

import numpy as np

from ..arrays import Bools, Floats, only, otherwise, unknown
from ..fit.daylight import ClearSky, moments_of, on_plane, read_light
from ..fit.model import Model
from ..layout import Layout
from ..light import LOW_LIGHT

_STEEPEST_SLANT = 8.0
_TWILIGHT = np.radians(-5.0)


@dataclass(frozen=True, slots=True)
class Sunlight:
    """One value per panel."""

    light: Floats
    """The level on the group's mean plane."""
    clear: Floats
    """What a clear sky would make that. It is unknown until the sun has been placed."""
    sunshine: Floats
    shape: Floats
    """The panel's light over the group's."""
    sway: Floats
    """By what share that may be off, one way or the other, since the sun's strength is only estimated."""
    doubt: Floats
    """And by what share, since the panel's lean is only estimated."""
    slant: Floats
    """The direct sun over the panel's light."""
    placed: bool
    """The sun's place is known, and with it what each lean does."""


def sky_at(model: Model, unix_time: float, heading: float) -> ClearSky | None:
    """Return the clear sky of this moment, if the sun can be placed."""
    if model.place is None or isnan(heading):
        return None
    return ClearSky.at(np.array(unix_time), np.array(heading), model.place)


def illuminate(
    model: Model, layout: Layout, sky: ClearSky | None, level: Floats, shows: Bools, full_sun: Floats
) -> Sunlight:
    """Work out the light from the levels of the panels that show it."""
    if sky is None or sky.elevation < _TWILIGHT:
        # Any lean may be turned to the sun or from it, and the dimmer the light, the lower that may stand.
        light: Floats = layout.total(np.where(shows, level, 0.0)) / layout.tally(shows)
        slant = np.minimum(np.maximum(full_sun / light, 1), _STEEPEST_SLANT)
        lean = np.sqrt((model.lean**2).sum(axis=1))
        error = np.hypot(lean, np.sqrt(model.doubt[:, 1, 1]))
        nothing, ones = unknown(layout.count), np.ones(layout.count)
        return Sunlight(light, nothing, nothing, ones, 0 * ones, error * slant, slant, placed=False)

    scale = otherwise(model.scale, full_sun)
    direct = on_plane(sky, model.facing + model.lean)
    on_group = layout.total(direct) / layout.group_size
    clear = on_group + sky.scattered
    contrast = (direct - on_group) / clear
    light, sunny, error = read_light(
        layout.total(moments_of(level, contrast, shows)), scale * clear, on_group / clear
    )
    shape = np.maximum(1 + sunny * contrast, 0.02)
    beam = np.minimum(sunny + error, 1) / clear
    terms = np.ones((layout.count, 4))
    terms[:, 1:] = beam[:, np.newaxis] * sky.beam
    doubt = np.sqrt(np.einsum("pi,pij,pj->p", terms, model.doubt, terms)) / shape
    clear_level = only(model.days > 0, scale * clear)
    # Where any panel outshines every clear sky so far, the fit took cloud for sunshine and has seen no lean.
    brightest = layout.highest(only(shows, level / shape))
    doubt += 2 * model.freedom * np.fmax(brightest / (clear_level + LOW_LIGHT * scale) - 1.1, 0)
    return Sunlight(
        light, clear_level, sunny, shape, error * contrast / shape, doubt, beam * sky.strength / shape, True
    )
