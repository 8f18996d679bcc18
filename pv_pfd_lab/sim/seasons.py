"""Worlds for the long view: fixed rigging, a shadow of known length, and panels that age."""

from dataclasses import replace

import numpy as np

from custom_components.pv_pfd.core import Settings
from custom_components.pv_pfd.core.arrays import HOUR, MINUTE, Floats

from .noise import GRID
from .rigging import draw_spar
from .shadows import Shadow, draw_shadow, shadows_of_day
from .sky import Sky
from .world import World


class RiggedWorld(World):
    """Spars shade the first half of the panels. With `turns`, the boat lies another way each day."""

    def __init__(self, kind: str, seed: int, turns: bool, stray_shadows: bool) -> None:
        super().__init__(kind, seed)
        self.array = replace(self.array, swings=turns)
        random = np.random.default_rng((*self.seed, 0, 3))
        self._stray_shadows = stray_shadows
        self.spars = [
            draw_spar(random, draw_shadow(random, panel, 0, 0), random.uniform(110, 250))
            for panel in range(len(self.array.panels) // 2)
        ]

    def heading(self, random: np.random.Generator) -> Floats:
        return np.full(len(GRID), random.uniform(0, 360) * self.array.swings)

    def shadows(self, random: np.random.Generator, sky: Sky, heading: Floats) -> list[Shadow]:
        fixed = [each for spar in self.spars for each in spar.shadows(sky.zenith, sky.azimuth - heading)]
        count = len(self.array.panels)
        stray = shadows_of_day(random, [], count) if self._stray_shadows else []
        return fixed + [each for each in stray if each.panel >= len(self.spars)]


class TwoHourWorld(World):
    """One shadow lies on the first panel for the same two hours of every day."""

    def __init__(self, kind: str, seed: int, mapped: bool) -> None:
        super().__init__(kind, seed)
        random = np.random.default_rng((*self.seed, 0, 3))
        start = random.uniform(8.5, 13.5) * HOUR
        self._shadow = replace(draw_shadow(random, 0, start, 2 * HOUR), edge=2 * MINUTE)
        self._mapped = mapped

    @property
    def settings(self) -> Settings:
        # A detector that does not know where it is learns no map.
        return super().settings if self._mapped else Settings()

    def shadows(self, random: np.random.Generator, sky: Sky, heading: Floats) -> list[Shadow]:
        return [self._shadow]


class AgeingWorld(World):
    """No panel starts weak, and the first loses `sinks` of its output every day."""

    def __init__(self, kind: str, seed: int, sinks: float) -> None:
        super().__init__(kind, seed)
        self._sinks = sinks

    def gain(self, day: int) -> Floats:
        gain = self.health.tolerance.copy()
        gain[0] *= 1 - self._sinks * day
        return gain
