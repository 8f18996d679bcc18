"""What has been learned about each panel, in terms that a person can check against the array."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..compare.past import Past
from ..layout import Layout
from .model import Model

_TWINS_WITHIN = np.radians(8.0)
_SURE_UNDER = 0.05
_LEANS_FROM = 0.04


@dataclass(frozen=True, slots=True)
class Learned:
    """One panel. Until a fit has seen it, `days` is 0 and the rest is what was typed or assumed."""

    days: int
    size: float
    """Its output in the same light, over that of its group's middle panel."""
    lean: float
    """Degrees between it and the middle of its group."""
    towards: float
    """The way that it leans, in degrees clockwise from north or from the bow."""
    twins: list[str]
    """The peers that lie as it does, closest first."""
    error: float
    """How far its expected output may be off, in per cent."""
    sure: bool
    sign_turned: bool
    """Its sensor counts production as negative."""
    is_panel: bool
    false_zeros: bool = False
    """Its power has read 0 beside a good voltage and current, and their product has stood for it."""
    rescaled: bool = False
    """Its last day was far dimmer than one before, and the scale of light has followed."""


def _from_middle(model: Model, layout: Layout) -> Floats:
    lean: Floats = model.lean - np.transpose([layout.median(axis) for axis in model.lean.T])
    return lean


def leans_aside(model: Model, layout: Layout) -> Bools:
    """Return the panels that surely lean east or west of their group, which a day's sun shows best."""
    aside: Bools = np.abs(_from_middle(model, layout)[:, 0]) > _LEANS_FROM + model.error / np.maximum(
        model.days, 1
    )
    return aside & (model.days > 1)


def describe(model: Model, layout: Layout, names: Sequence[str], past: Past, **notes: Bools) -> list[Learned]:
    """Return a description of each panel. `notes` are the flags of `Learned` that the screen knows."""
    peers, is_panel, error = past.peers.T, notes["is_panel"], model.error
    lean, size = _from_middle(model, layout), model.gain * layout.size
    size = size / layout.upper_median(size)
    degrees = np.degrees(2 * np.arcsin(np.minimum(np.linalg.norm(lean, axis=1) / 2, 1)))
    towards = np.degrees(np.arctan2(lean[:, 0], lean[:, 1])) % 360
    alike = np.linalg.norm(lean[:, np.newaxis] - lean[peers], axis=2) < _TWINS_WITHIN
    alike &= (past.closeness.T > 0) & is_panel[peers] & ((model.days > 0) & is_panel)[:, np.newaxis]
    return [
        Learned(
            days=int(model.days[at]),
            size=round(float(size[at]), 2),
            lean=round(float(degrees[at]), 0),
            towards=round(float(towards[at]), 0),
            twins=[names[each] for each in peers[at, alike[at]]],
            error=round(100 * float(error[at]), 1),
            sure=bool(model.days[at] > 0 and error[at] < _SURE_UNDER),
            **{name: bool(panels[at]) for name, panels in notes.items()},
        )
        for at in range(layout.count)
    ]
