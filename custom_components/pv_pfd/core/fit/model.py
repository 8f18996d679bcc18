"""A healthy array: each panel gives its gain times the light on its own plane, plus its sensor's offset."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..inputs import Panel, Settings
from ..layout import Layout
from .daylight import OVERHEAD, Place

ANY_LEAN = 0.35
"""How far a panel may lean from its group, in radians."""


@dataclass(frozen=True, slots=True)
class Model:
    """One row per panel in every table. A level is an output over the panel's rated size."""

    place: Place | None
    days: Floats
    """How many days the fit has seen. It is 0 for what is only assumed."""
    own_days: Floats
    """On how many of them it has seen this panel."""
    scale: Floats
    """The group's level under one sun."""
    facing: Floats
    """The normal of the group's mean plane."""
    gain: Floats
    """On the last whole day."""
    usual_gain: Floats
    """Over the whole history."""
    offset: Floats
    lean: Floats
    """The panel's normal less the group's."""
    error: Floats
    """How far the panel's clean readings stray from all that, as a share of its output."""


def unevenness(slant: Floats) -> Floats:
    """Return how the spreads grow with the slant of the light, since a low sun shows every flaw."""
    growth: Floats = np.hypot(0.6, 0.8 * slant)
    return growth


def assume(panels: Sequence[Panel], layout: Layout, settings: Settings) -> Model:
    """Return what the owner's word says, before anything has been seen."""
    count = layout.count
    tilt, azimuth = np.radians([(panel.tilt or 0.0, panel.azimuth or 0.0) for panel in panels]).T
    normal = np.transpose([np.sin(tilt) * np.sin(azimuth), np.sin(tilt) * np.cos(azimuth), np.cos(tilt)])
    facing = np.tile(OVERHEAD, (count, 1))
    for group in layout.groups:
        facing[group] = normal[group].mean(axis=0)
    typed = np.array([panel.tilt is not None for panel in panels])
    return Model(
        place=settings.place if typed.any() else None,
        days=np.zeros(count),
        own_days=np.zeros(count),
        scale=layout.rated_output.copy(),
        facing=facing,
        gain=np.ones(count),
        usual_gain=np.ones(count),
        offset=np.zeros(count),
        lean=np.round(normal - facing, 9),
        error=np.full(count, ANY_LEAN),
    )
