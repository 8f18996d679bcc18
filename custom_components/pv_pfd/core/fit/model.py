"""A healthy array: each panel gives its gain times the light on its own plane, plus its sensor's offset."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints, unknown
from ..inputs import Faces, Panel, Settings
from ..layout import Layout
from .daylight import OVERHEAD, Place
from .witnesses import choose_witnesses, lean_distance

# How far a panel may lean from its group, in radians: by the owner's word, and without it.
_MOUNTING_ERROR, ANY_LEAN = 0.004, 0.35
FIRST_SPREAD = 0.018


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
    freedom: Floats
    """How far it may lean from that under a sun that the fit has not seen."""
    doubt: Floats
    """The covariance of the gain and the lean, which the data may only pin down together."""
    witnesses: Ints
    """The peers that behave most like the panel. A small group fills up with the panel itself."""
    closeness: Floats
    spread: Floats
    """How far the panel strays from each witness when healthy, as a share of its output."""
    own_spread: Floats
    """And how far from its whole group."""
    ceiling: Floats
    """The most that it gave before today."""

    def doubting(self, index: int) -> "Model":
        """Return this model, knowing neither the gain nor the lean of one panel."""
        doubt = self.doubt.copy()
        doubt[index] = ANY_LEAN**2 * np.eye(4)
        return replace(self, doubt=doubt)


def unevenness(slant: Floats) -> Floats:
    """Return how the spreads grow with the slant of the light, since a low sun shows every flaw."""
    return np.hypot(0.6, 0.8 * slant)


def assume(panels: Sequence[Panel], layout: Layout, settings: Settings) -> Model:
    """Return what the owner's word says, before anything has been seen."""
    count = layout.count
    tilt, azimuth = np.radians([(panel.tilt or 0.0, panel.azimuth or 0.0) for panel in panels]).T
    normal = np.transpose([np.sin(tilt) * np.sin(azimuth), np.sin(tilt) * np.cos(azimuth), np.cos(tilt)])
    facing = np.tile(OVERHEAD, (count, 1))
    witnesses = np.tile(np.arange(count)[:, np.newaxis], layout.most_witnesses)
    closeness = np.zeros(witnesses.shape)
    for group in layout.groups:
        facing[group] = normal[group].mean(axis=0)
        for block in layout.blocks(group):
            chosen, near = choose_witnesses(lean_distance(normal[block]), layout.most_witnesses)
            witnesses[block], closeness[block] = block[chosen], near
    typed = np.array([panel.tilt is not None for panel in panels])
    error = np.where(
        typed, 4 * _MOUNTING_ERROR, _MOUNTING_ERROR if settings.faces is Faces.SAME else ANY_LEAN
    )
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
        freedom=np.minimum(4 * error, ANY_LEAN),
        doubt=error[:, np.newaxis, np.newaxis] ** 2 * np.diag([0.0, 1, 1, 0]),
        witnesses=witnesses,
        closeness=closeness,
        spread=np.full(witnesses.shape, FIRST_SPREAD),
        own_spread=np.full(count, FIRST_SPREAD),
        ceiling=unknown(count),
    )
