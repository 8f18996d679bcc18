"""Spars on a boat, and the shadows that they really cast. Lengths are in metres from a panel's middle."""

from dataclasses import dataclass, replace

import numpy as np

from custom_components.pv_pfd.core.arrays import MINUTE, Floats

from .noise import GRID
from .shadows import Shadow

_HALF_PANEL = np.array([0.33, 0.74])
_EDGE = 2 * MINUTE


@dataclass(frozen=True, slots=True)
class Spar:
    """A straight pole above a flat panel. Its ends are given to starboard, forward and up."""

    foot: Floats
    head: Floats
    shadow: Shadow
    """Its panel, and what it covers there."""

    def shadows(self, zenith: Floats, bearing: Floats) -> list[Shadow]:
        """Return its passages over the panel, for the sun's angles on the grid, in degrees from the bow."""
        reach = np.tan(np.radians(np.minimum(zenith, 89)))[:, np.newaxis]
        drift = reach * np.transpose([np.sin(np.radians(bearing)), np.cos(np.radians(bearing))])
        foot, head = (end[:2] - end[2] * drift for end in (self.foot, self.head))
        # How far along the shadow each pair of the panel's sides is crossed.
        crossings = np.sort([(side * _HALF_PANEL - foot) / (head - foot + 1e-12) for side in (-1, 1)], axis=0)
        enters, leaves = np.maximum(crossings[0].max(axis=1), 0), np.minimum(crossings[1].min(axis=1), 1)
        changes = np.flatnonzero(np.diff((enters < leaves) & (zenith < 89), prepend=False, append=False))
        return [
            replace(self.shadow, start=GRID[first], end=GRID[last - 1], edge=_EDGE)
            for first, last in changes.reshape(-1, 2)
        ]


def draw_spar(random: np.random.Generator, shadow: Shadow, towards: float) -> Spar:
    """Return a mast, a stay or a boom that stands on about this bearing from the shadow's panel."""
    angle = np.radians(towards)
    out, across, up = np.array(
        [[np.sin(angle), np.cos(angle), 0], [np.cos(angle), -np.sin(angle), 0], [0, 0, 1]]
    )
    match random.choice(["mast", "stay", "boom"]):
        case "mast":
            foot = out * random.uniform(1.8, 3.5)
            head = foot + up * random.uniform(8, 14)
        case "stay":
            foot = out * random.uniform(1.5, 3)
            head = foot + up * 12 + out * random.uniform(0, 3) + across * random.uniform(-4, 4)
        case _:
            foot = out * random.uniform(1.2, 2.2) + up * random.uniform(1.5, 2.2)
            head = foot + out * random.uniform(1, 3.5) + across * random.uniform(-2, 2)
    return Spar(foot, head, shadow)
