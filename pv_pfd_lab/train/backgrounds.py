"""What an array gives before shadows, limits and faults are laid over it: made up, or measured."""

from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from scipy.ndimage import binary_propagation, uniform_filter1d

from custom_components.pv_pfd.core.arrays import Floats

from ..bench import measured, solar_log
from .dice import DAYS, MINUTES, Dice, lagged
from .sites import Site, draw_site
from .weather import Daylight, draw_daylight

TRAINING_YEARS = (2006, 2007, 2009)
"""Of the dormer roof. The others are kept for tuning and reporting."""
IN_DOUBT = 0.97
"""A share of the output that the lessons count neither as shade nor as clean."""
_ROW_MINUTES = 5
_ALONG_THE_DAY = np.ones((1, 1, 3), np.bool_)


@dataclass(frozen=True, slots=True)
class Background:
    """Tables by panel, day and minute. An output of 1 is about that of a panel of size 1 in full sun."""

    site: Site
    daylight: Daylight
    output: Floats
    voltage: Floats
    kept: Floats | float = 1.0
    """The share of the output that shade had left when it was measured."""


def simulated(dice: Dice) -> Background:
    """Return any site, in any weather."""
    site = draw_site(dice)
    count, rough, day = site.count, not site.plain, draw_daylight(dice, site)
    light = day.beam + day.scattered
    dimness = np.log(np.maximum(light, 0.01))
    warm = lagged(light, 8) * (30 + dice.between(0, 4) * dice.each(count, -1, 1)) * dice.daily(0.5, 1.2)
    warm = (warm + dice.daily(-16, 0) + dice.between(0, 2) * light * dice.wander(60, count)) * rough
    efficiency = 1 + rough * dice.between(0, 0.06) * dice.each(count, 0, 1) * dimness
    efficiency *= 1 - 0.004 * warm * (not site.pwm)
    drain = rough * dice.each(count, 0, dice.pick({0.003: 1, 0.02: 1}))
    output = site.size * efficiency * np.maximum(light - drain, 1e-6)

    # Measured voltages are less tidy than a cell model's: each tracker has its ways, most in dim light.
    slope = dice.between(-0.04, 0.05) + dice.each(count, -0.015, 0.015)[site.device]
    wakes = np.exp(dice.each(count, -5.5, dice.between(-4, -1.7)))[site.device]
    hunting = dice.scale(0.002, 0.025) * (1 + dice.between(0, 0.3) / (light + 0.05))
    hunted = hunting * dice.wander(dice.scale(0.5, 15), count)
    if not (rough and dice.chance(0.9)):
        slope = np.full_like(slope, dice.between(0, 0.18) * dice.chance(0.5))
    volts = np.exp(slope * dimness + rough * (hunted - dice.between(0.002, 0.005) * warm))
    volts *= np.minimum(light / wakes, 1) ** (rough * dice.between(0.1, 0.5))
    if site.strings and dice.chance(0.3):
        # In dim light a tracker may doze, or sit at a fixed voltage.
        dozes = light * np.exp(0.4 * dice.wander(20, count)) < wakes * dice.between(0.3, 1)
        output *= np.where(dozes, dice.each(count, -1, 0.9).clip(1e-6), 1)
    return Background(site, day, output, volts)


def read_roof(folder: Path) -> Floats:
    """Return a Solar-Log's outputs, voltages and what shade left, by string, day and row."""
    months = []
    with TemporaryDirectory() as scratch:
        for year in TRAINING_YEARS:
            for month in solar_log.write_months(folder, year, range(1, 13), Path(scratch)):
                log = measured.read(month.path)
                days, rows = log.days - log.days[0], (log.hours * 60 / _ROW_MINUTES).round().astype(int)
                table = np.zeros((days[-1] + 1, MINUTES // _ROW_MINUTES, len(log.panels), 2), np.float32)
                table[days, rows, :, 0] = log.output / month.full_sun
                table[days, rows, :, 1] = [each.voltage for each in log.snapshots]
                months.append(np.nan_to_num(table))
    output, voltage = np.concatenate(months).transpose(3, 2, 0, 1)
    return np.array([output, voltage / np.median(voltage[output > 0.2]), _kept(output)])


def _kept(output: Floats) -> Floats:
    """Label equal strings against the best of them. What is neither plainly shade nor clean is in doubt."""
    best, lately = output.max(axis=0) + 1e-6, uniform_filter1d(output, 7)
    share, share_lately = output / best, lately / (lately.max(axis=0) + 1e-6)
    short = (share < 0.87) & (share_lately < 0.93) & (output > 0)
    shaded = binary_propagation(short & (share_lately < 0.78) & (best > 0.2), _ALONG_THE_DAY, short)
    return np.where(shaded, share, np.where(share_lately > 0.93, np.float32(1), np.float32(IN_DOUBT)))


def from_roof(dice: Dice, roof: Floats) -> Background:
    """Return some days of two or more of a measured roof's strings."""
    strings = dice.random.permutation(roof.shape[1])[: 2 if dice.chance(0.3) else None]
    first, count = dice.whole(roof.shape[2] - DAYS), len(strings)
    output, voltage, kept = roof[:, strings, first : first + DAYS].repeat(_ROW_MINUTES, axis=-1)
    light = np.broadcast_to(output.max(axis=0) + 1e-6, output.shape)
    lit = np.flatnonzero(light.max(axis=(0, 1)) > 1e-3)
    if len(lit) < MINUTES / 4:
        return from_roof(dice, roof)
    scattered = np.minimum(light, dice.between(0.08, 0.2))
    size = np.exp(dice.each(count, -0.5, 0.5) * dice.chance(0.3))
    site = Site(count, False, True, False, False, np.arange(count) // 2, size, np.zeros(count), True, None)
    day = Daylight(light - scattered, scattered, lit[0], lit[-1])
    return Background(site, day, np.maximum(output, 1e-6) * size, voltage, kept)
