"""An array that runs in real time, under whatever light, shade and limit it is given."""

from dataclasses import dataclass, field
from math import inf

import numpy as np

from . import regulators
from .circuit import Conditions, trace
from .modules import BOAT_160, Module
from .regulators import Operation

_SHADOW_LETS_THROUGH = 0.12


@dataclass(frozen=True, slots=True)
class Shade:
    """How much of how many cells a shadow covers, behind each bypass diode."""

    cover: float
    cells: tuple[int, int, int]


CLEAR = Shade(0.0, (0, 0, 0))
STAY = Shade(0.28, (2, 0, 0))
BOOM = Shade(0.9, (2, 0, 0))


@dataclass(slots=True)
class LivePanel:
    """One panel, to be changed at will."""

    module: Module = BOAT_160
    gain: float = 1.0
    shade: Shade = CLEAR
    temperature: float = 40.0
    share: float = 1.0
    """Its charger's pull on a battery that limits."""


@dataclass(slots=True)
class LiveArray:
    """The panels, the light on them in W/m², and the most that the battery takes in W."""

    panels: list[LivePanel]
    light: float = 800.0
    ceiling: float = inf
    pwm: bool = False
    noise: float = 0.005
    _random: np.random.Generator = field(default_factory=lambda: np.random.default_rng(0))

    def operate(self, connected: list[bool]) -> Operation:
        """Return one row: the state of the panels now."""
        panels = self.panels
        flicker = 1 + self._random.normal(0, self.noise, len(panels))
        conditions = Conditions(
            light=self.light * flicker * np.array([[panel.gain for panel in panels]]),
            temperature=np.array([[panel.temperature for panel in panels]]),
            light_left=np.array([[1 - panel.shade.cover * (1 - _SHADOW_LETS_THROUGH) for panel in panels]]),
            shaded_cells=np.array([[panel.shade.cells for panel in panels]], dtype=np.float64),
        )
        curves = trace([panel.module for panel in panels], conditions)
        shares = np.array([[panel.share for panel in panels]])
        return regulators.run(curves, self.pwm, np.array([connected]), np.array([self.ceiling]), shares)
