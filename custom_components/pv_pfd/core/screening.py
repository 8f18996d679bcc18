"""Decides which panels can be judged at this moment, and why the others cannot."""

from dataclasses import dataclass, replace

import numpy as np

from .arrays import Bools, Floats, Ints, first_of, only, otherwise
from .inputs import Mode
from .layout import Layout
from .light import Light
from .readings import Readings
from .verdicts import Reason

# Even a covered panel gives more than this share of the best one's output.
_DEAD = 0.03
_BRIGHT_IRRADIANCE = 300.0


@dataclass(frozen=True, slots=True)
class Doubts:
    """What other parts of the method have found against each panel's reading."""

    absent: Bools
    stuck: Bools
    frozen: Bools
    limit_inferred: Bools


@dataclass(frozen=True, slots=True)
class Screening:
    """The panels sorted by what their readings are good for."""

    free: Bools
    """The reading shows what the light gives this panel, however little."""
    comparable: Bools
    judged: Bools
    limited: Bools
    dead: Bools
    light: Floats
    """The level of a healthy panel in each panel's group."""
    reason: Ints


def screen(
    layout: Layout, scale: Light, readings: Readings, level: Floats, exposure: Floats, doubts: Doubts
) -> Screening:
    """Sort the panels. `level` is each panel's output by its size and gain."""
    missing = np.isnan(readings.output)
    reported_limit = readings.mode == Mode.LIMITED
    limited = reported_limit | (doubts.limit_inferred & np.isnan(readings.mode))
    frozen = doubts.frozen & ~limited
    free = ~(missing | doubts.absent | limited | doubts.stuck | frozen)
    level = level / otherwise(exposure, 1.0)
    best = layout.highest(only(free, level))
    dead = free & (readings.output <= scale.idle_output) & (level <= _DEAD * best)
    alive = free & ~dead
    light = otherwise(layout.reference(only(alive, level)), best)
    # Where only dead panels are free, the limited ones may still show that the sun is up.
    sun_is_up = layout.tally(limited & ~doubts.absent & (readings.output > scale.idle_output)) > 0
    light[sun_is_up & (layout.tally(alive) == 0)] = np.nan
    low = scale.is_low(light * otherwise(exposure, 1.0))
    comparable = alive & (layout.tally(alive) > 1) & ~np.isnan(exposure)
    all_zero_in_sun = (light == 0) & (readings.irradiance > _BRIGHT_IRRADIANCE) & (readings.mode != Mode.OFF)
    reason = first_of(
        [
            (missing, Reason.NO_READING),
            (frozen, Reason.FROZEN),
            (reported_limit, Reason.CHARGER_LIMITED),
            (limited, Reason.LIMIT_INFERRED),
            (all_zero_in_sun, Reason.NO_READING),
            (low, Reason.LOW_LIGHT),
            (dead & (readings.mode == Mode.OFF), Reason.CHARGER_OFF),
            (dead, Reason.ZERO_OUTPUT),
            (np.isnan(exposure), Reason.SUN_UNKNOWN),
            (~comparable & ~doubts.stuck, Reason.NO_REFERENCE),
        ],
        Reason.NONE,
    )
    return Screening(free, comparable, comparable & ~low, limited, dead, light, reason)


def admit_bypassed(panels: Screening, scale: Light, light_by_voltage: Floats) -> Screening:
    """Judge the panels that a limit leaves without a reference, where their voltage shows what they lose."""
    unjudged = (panels.reason == Reason.NO_REFERENCE) | (panels.reason == Reason.LIMIT_INFERRED)
    admitted = unjudged & (light_by_voltage > 0) & ~scale.is_low(light_by_voltage)
    return replace(
        panels,
        judged=panels.judged | admitted,
        limited=panels.limited & ~admitted,
        light=np.where(admitted, light_by_voltage, panels.light),
        reason=np.where(admitted, Reason.NONE, panels.reason),
    )
