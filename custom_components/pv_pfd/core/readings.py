"""A snapshot made safe to judge: arrays throughout, and impossible values unknown."""

from dataclasses import dataclass
from math import isfinite
from operator import attrgetter

import numpy as np

from .arrays import MINUTE, Bools, Floats, otherwise, some
from .inputs import Mode, Snapshot
from .layout import Layout
from .screen.sign import Sign

# In W, A, V and °C. Sensors drift a little below zero in the dark.
POSSIBLE = {
    "power": (-10.0, 1e6),
    "current": (-0.5, 2000.0),
    "voltage": (-2000.0, 2000.0),
    "temperature": (-60.0, 250.0),
}
_RANGES = POSSIBLE | {"mode": (Mode.OFF, Mode.TRACKING), "connected": (0, 1)}
_LEAST, _MOST = np.array(list(_RANGES.values())).T[..., None]
_quantities = attrgetter(*_RANGES)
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


def clean_up(
    snapshot: Snapshot, layout: Layout, now: float, gap: float, sign: Sign | None = None
) -> Readings:
    """Turn a snapshot into readings."""
    given = np.array([layout.column(each) for each in _quantities(snapshot)])
    signed = np.where(layout.in_amperes, given[1], otherwise(given[0], given[1] * given[2]))
    if sign and some(turned := sign.observe(signed)):
        given[:2] = np.where(turned, [-given[0], np.abs(given[1])], given[:2])
        # One that has just been mended must not seem to take current.
        signed[turned] = 0
    given[(given < _LEAST) | (given > _MOST)] = np.nan
    given[:2] = np.maximum(given[:2], 0)
    power, current, voltage, temperature, mode, connected = given
    # Only a string can drive a module's voltage under 0.
    voltage[(voltage < 0) & ~layout.in_volts] = np.nan
    false_zero = (power == 0) & (current > _REAL_CURRENT) & (voltage > 0) & ~layout.in_volts
    power = np.where(false_zero | np.isnan(power), voltage * current, power)
    power[power > _MOST_TIMES_RATED * layout.rated_output * layout.size] = np.nan
    return Readings(
        now=now,
        elapsed=gap if 0 < gap <= LONGEST_GAP else MOMENT,
        unix_time=snapshot.time,
        output=np.where(layout.in_volts, voltage, np.where(layout.in_amperes, current, power)),
        taken=-signed,
        false_zero=false_zero,
        current=current,
        voltage=voltage,
        temperature=temperature,
        mode=mode,
        connected=connected,
        irradiance=_or_unknown(snapshot.irradiance),
        heading=_or_unknown(snapshot.heading),
        reference_voltage=_or_unknown(snapshot.reference_voltage),
        test_current=_or_unknown(snapshot.test_current),
        place=snapshot.place,
    )


def _or_unknown(value: float | None) -> float:
    return value if value is not None and isfinite(value) else np.nan
