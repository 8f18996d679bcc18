"""Arrays as people build them. The detector is told their panels' names, and nothing else."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from custom_components.pv_pfd.core import Panel, Unit

from .arrays import Array, Mounted
from .modules import BOAT_160, KC200GT, ROOF_330, SMALL_100, Module

_MOUNTING_ERROR = 2.0
_WEAK_LIGHT_LOSS = 0.04
_POWER_OFFSET, _CURRENT_OFFSET = 2.0, 0.35

type _Planned = tuple[Module, float, float]


def _mount(random: np.random.Generator, plan: Sequence[_Planned], unit: Unit = Unit.WATT) -> list[Mounted]:
    """Put each panel a few degrees off its planned tilt and azimuth, behind a sensor that is a little off."""
    panels = []
    for number, (module, tilt, azimuth) in enumerate(plan, 1):
        lean = tilt * np.exp(1j * np.radians(azimuth)) + complex(*random.normal(0, _MOUNTING_ERROR, 2))
        offset = random.uniform(-1, 1) * (_CURRENT_OFFSET if unit is Unit.AMPERE else _POWER_OFFSET)
        panels.append(
            Mounted(
                module,
                abs(lean),
                np.degrees(np.angle(lean)),
                Panel(f"P{number}", unit),
                offset,
                random.uniform(0, _WEAK_LIGHT_LOSS),
            )
        )
    return panels


def _rails(random: np.random.Generator) -> Array:
    tilt, side, each = random.uniform(8, 25), random.uniform(0, 180), int(random.integers(2, 4))
    return Array(_mount(random, [(BOAT_160, tilt, side)] * each + [(BOAT_160, tilt, side + 180)] * each))


def _on_inverters(panels: list[Mounted]) -> Array:
    return Array(panels, on_battery=False, reports_voltage=False, reports_mode=False)


def _three_faces(random: np.random.Generator) -> Array:
    tilt, south = random.uniform(15, 40), random.uniform(160, 200)
    plan = [(ROOF_330, tilt, south + turn) for turn in (-90, 0, 90) for _ in range(random.integers(2, 7))]
    return replace(_on_inverters(_mount(random, plan)), report_period=random.choice([0.0, 300.0]))


def _mixed_sizes(random: np.random.Generator) -> Array:
    modules = [SMALL_100, BOAT_160, KC200GT, ROOF_330]
    plan = [
        (modules[at], random.uniform(0, 10), random.uniform(0, 360))
        for at in random.permutation(8)[: random.integers(2, 6)] % len(modules)
    ]
    return Array(_mount(random, plan))


def _offsets(random: np.random.Generator) -> Array:
    panels = _mount(random, [(BOAT_160, 0.0, 0.0)] * 4, Unit.AMPERE)
    return Array(panels, pwm=True, reports_voltage=False, reports_mode=False, step=0.1)


def _one_roof(random: np.random.Generator, count: int) -> list[Mounted]:
    return _mount(random, [(ROOF_330, random.uniform(15, 35), random.uniform(150, 210))] * count)


def _held_back(random: np.random.Generator) -> Array:
    array = _on_inverters(_one_roof(random, 2 * int(random.integers(2, 5))))
    return replace(array, reports_voltage=True, inputs_per_device=2)


def _clipping(random: np.random.Generator) -> Array:
    panels = _one_roof(random, int(random.integers(4, 11)))
    return _on_inverters([replace(each, clips_at=random.choice([215.0, 250.0, np.inf])) for each in panels])


def _under_sail(random: np.random.Generator) -> Array:
    return Array(_mount(random, [(BOAT_160, 0.0, 0.0)] * int(random.integers(3, 7))), shades_all_but_one=True)


def _rails_at_anchor(random: np.random.Generator) -> Array:
    return replace(_rails(random), swings=True, reports_heading=False)


UNTIDY_KINDS: dict[str, Callable[[np.random.Generator], Array]] = {
    "rails": _rails,
    "three-faces": _three_faces,
    "mixed-sizes": _mixed_sizes,
    "offsets": _offsets,
    "held-back": _held_back,
    "clipping": _clipping,
    "under-sail": _under_sail,
    "rails-at-anchor": _rails_at_anchor,
}
