"""What an array is made of, and the tidy kinds, whose owners have typed in groups, ratings and angles."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from custom_components.pv_pfd.core import Panel, Unit

from .modules import BOAT_160, KC200GT, ROOF_330, SMALL_100, Module

_ANGLE_GUESS = 2.0


@dataclass(frozen=True, slots=True)
class Mounted:
    """A real panel, and what its owner has told the detector about it."""

    module: Module
    tilt: float
    azimuth: float
    declared: Panel
    offset: float = 0.0
    """What its sensor adds to every reading by day."""
    weak_light_loss: float = 0.0
    """The share of its efficiency that it loses each time that the light falls by a factor of e."""
    clips_at: float = np.inf


@dataclass(frozen=True, slots=True)
class Array:
    """Panels with their regulators and sensors."""

    panels: list[Mounted]
    pwm: bool = False
    on_battery: bool = True
    swings: bool = False
    """It turns with a boat at anchor."""
    reports_heading: bool = True
    reports_voltage: bool = True
    reports_mode: bool = True
    report_period: float | None = None
    """Seconds between a panel's reports, where it reports on a beat of its own."""
    step: float = 1.0
    """The resolution of the reported power, or of the current on PWM."""
    inputs_per_device: int = 0
    """On most days one such device holds its panels back for a while."""
    shades_all_but_one: bool = False


def _flat(modules: list[Module], unit: Unit = Unit.WATT, rated: bool = False) -> list[Mounted]:
    return [
        Mounted(module, 0.0, 180.0, Panel(f"SP{index + 1}", unit, module.rated_power if rated else None))
        for index, module in enumerate(modules)
    ]


def _mppt(random: np.random.Generator) -> Array:
    return Array(_flat([BOAT_160] * 4), step=random.choice([0.1, 1.0]))


def _mppt_without_mode(random: np.random.Generator) -> Array:
    return replace(_mppt(random), reports_mode=False, reports_voltage=random.random() < 0.5)


def _pwm(_: np.random.Generator) -> Array:
    return Array(
        _flat([BOAT_160] * 4, Unit.AMPERE), pwm=True, reports_voltage=False, reports_mode=False, step=0.1
    )


def _unequal_pair(_: np.random.Generator) -> Array:
    return Array(_flat([KC200GT, SMALL_100], rated=True))


def _roof_of(faces: list[tuple[str, float, int]], tilt: float) -> Array:
    panels = [
        Mounted(ROOF_330, tilt, azimuth, Panel(f"{group}{index + 1}", group=group))
        for group, azimuth, count in faces
        for index in range(count)
    ]
    return Array(panels, on_battery=False, reports_voltage=False, reports_mode=False, report_period=300.0)


def _roof(random: np.random.Generator) -> Array:
    return _roof_of([("R", random.uniform(150, 210), int(random.integers(12, 41)))], random.uniform(15, 40))


def _two_faces(random: np.random.Generator) -> Array:
    east = random.uniform(70, 110)
    counts = [int(count) for count in random.integers(6, 13, 2)]
    return _roof_of([("E", east, counts[0]), ("W", east + 180, counts[1])], random.uniform(15, 40))


def _curved_deck(random: np.random.Generator) -> Array:
    outer = random.uniform(8, 18)
    angles = [(outer, 270.0), (outer / 3, 270.0), (outer / 3, 90.0), (outer, 90.0)]
    panels = []
    for panel, (tilt, azimuth) in zip(_flat([BOAT_160] * 4, rated=True), angles, strict=True):
        guess = max(round(tilt + random.uniform(-_ANGLE_GUESS, _ANGLE_GUESS)), 0)
        panels.append(
            Mounted(panel.module, tilt, azimuth, replace(panel.declared, tilt=guess, azimuth=azimuth))
        )
    return Array(panels, swings=True)


TIDY_KINDS: dict[str, Callable[[np.random.Generator], Array]] = {
    "mppt": _mppt,
    "mppt-no-mode": _mppt_without_mode,
    "pwm": _pwm,
    "unequal-pair": _unequal_pair,
    "roof": _roof,
    "two-faces": _two_faces,
    "curved-deck": _curved_deck,
}
