"""A snapshot made safe to judge: arrays throughout, and impossible values unknown."""

from dataclasses import dataclass
from math import isfinite

import numpy as np
from numpy.typing import ArrayLike

from .arrays import MINUTE, Bools, Floats, only, otherwise
from .inputs import Mode, Snapshot
from .layout import Layout

# In W, A, V and °C. Sensors drift a little below zero in the dark.
POSSIBLE = {
    "power": (-10.0, 1e6),
    "current": (-0.5, 2000.0),
    "voltage": (-2000.0, 2000.0),
    "temperature": (-60.0, 250.0),
}
_MOST_TIMES_RATED = 4.0
_REAL_CURRENT = 0.5
"""Amperes: more than a sensor's offset."""
LONGEST_GAP = 40 * MINUTE
MOMENT = 1e-9
"""Seconds that a reading stands for after a longer gap."""


@dataclass(frozen=True, slots=True)
class Readings:
    """One value per panel for each quantity."""

    now: float
    """The detector's own clock, which never runs backwards."""
    elapsed: float
    """The time that these readings stand for. After a long silence, that is only a moment."""
    unix_time: float
    output: Floats
    """Power, current or voltage, by each panel's unit."""
    taken: Floats
    """What flows into the panel, in its unit. Beyond a sensor's drift, its output is then unknown."""
    false_zero: Bools
    """The power read 0 beside a good voltage and current, and their product stands for it."""
    voltage: Floats
    current: Floats
    temperature: Floats
    mode: Floats
    connected: Floats
    irradiance: float
    heading: float
    reference_voltage: float
    test_current: float
    place: tuple[float, float] | None


def clean_up(snapshot: Snapshot, layout: Layout, now: float, gap: float) -> Readings:
    """Turn a snapshot into readings."""

    def within(values: ArrayLike | None, low: float, high: float) -> Floats:
        array = layout.column(values)
        if values is None:
            return array
        return only((array >= low) & (array <= high), array)

    voltage = within(snapshot.voltage, *POSSIBLE["voltage"])
    # Only a string can drive a module's voltage under 0.
    voltage[(voltage < 0) & ~layout.in_volts] = np.nan
    current = np.maximum(within(snapshot.current, *POSSIBLE["current"]), 0)
    power = np.maximum(within(snapshot.power, *POSSIBLE["power"]), 0)
    false_zero = (power == 0) & (current > _REAL_CURRENT) & (voltage > 0) & ~layout.in_volts
    power = np.where(false_zero | np.isnan(power), voltage * current, power)
    power[power > _MOST_TIMES_RATED * layout.rated_output * layout.size] = np.nan
    amperes = layout.column(snapshot.current)
    return Readings(
        now=now,
        elapsed=gap if 0 < gap <= LONGEST_GAP else MOMENT,
        unix_time=snapshot.time,
        output=np.where(layout.in_volts, voltage, np.where(layout.in_amperes, current, power)),
        taken=-np.where(
            layout.in_amperes, amperes, otherwise(layout.column(snapshot.power), voltage * amperes)
        ),
        false_zero=false_zero,
        current=current,
        voltage=voltage,
        temperature=within(snapshot.temperature, *POSSIBLE["temperature"]),
        mode=within(snapshot.mode, Mode.OFF.value, Mode.TRACKING.value),
        connected=within(snapshot.connected, 0, 1),
        irradiance=_or_unknown(snapshot.irradiance),
        heading=_or_unknown(snapshot.heading),
        reference_voltage=_or_unknown(snapshot.reference_voltage),
        test_current=_or_unknown(snapshot.test_current),
        place=snapshot.place,
    )


def _or_unknown(value: float | None) -> float:
    return value if value is not None and isfinite(value) else np.nan
