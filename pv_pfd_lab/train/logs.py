"""What sensors, loggers and relays make of a world: the rows that the product would be given."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import uniform_filter1d

from custom_components.pv_pfd.core.arrays import Bools, Floats, Ints

from .dice import CLOCK, DAYS, MINUTES, Dice
from .worlds import World


@dataclass(frozen=True, slots=True)
class Log:
    """What stands at each minute, by panel, day and minute. A row is written every `interval` minutes."""

    interval: int
    period: int
    """The minutes between two reports of a device."""
    output: Floats
    voltage: Floats
    limited: Floats
    cut_off: Bools
    heading: Floats
    measured_at: Ints
    """The minute of which each value speaks."""
    unsound: Bools


def draw_log(dice: Dice, world: World) -> Log:
    """Return the readings of a world: noisy, rounded, late, frozen and missing."""
    site, count = world.site, world.site.count
    noise = dice.scale(0.002, 0.02) * dice.chance(0.85 if site.plain else 1)
    output = world.output * (1 + noise * dice.noise(count))
    offset = dice.between(0, 0.05 if site.pwm else 0.014) * (not site.plain)
    output += site.size * dice.each(count, -offset, offset) * (world.output > 0.004)
    if not site.plain and dice.chance(0.1):
        output *= 1 + dice.between(0.005, 0.025) * dice.wander(dice.scale(3, 60), count)
    step = dice.scale(0.005, 0.016) if site.pwm else dice.scale(0.0004, 0.01)
    output = np.round(np.maximum(output, 0) / step) * step
    has_volts = dice.chance(
        0.2 if site.pwm else 0.4 if site.plain else 0.75 if site.strings else 0.68 if site.afloat else 0.35
    )
    has_mode = not site.pwm and dice.chance((0.7 if has_volts else 0.15) if site.afloat else 0.04)
    voltage = (
        world.voltage
        * (1 + dice.between(0, 0.009) * dice.noise(count))
        * np.exp(dice.each(count, -0.3, 0.3) * dice.chance(0.3))
    )
    told = np.ones((count, 1, 1), np.bool_) if dice.chance(0.92) else dice.each(count, 0, 1) < 0.6
    voltage = np.where(told & has_volts, voltage, np.nan)
    limited = np.where(world.allowed < 0.995, np.float32(1), np.float32(-1)) * (told & has_mode)

    interval, period, taken, means = _reports(dice, world)
    unsound = np.zeros(output.shape, np.bool_)
    for _ in range(dice.random.poisson(1.2)):
        panel, day, start = dice.whole(count), dice.whole(DAYS), 300 + dice.whole(800)
        frozen = slice(start, start + int(dice.scale(10, 400)))
        taken[panel, day, frozen], unsound[panel, day, frozen] = taken[panel, day, start], True
    if (taken[:, 0, MINUTES // 2] != taken[0, 0, MINUTES // 2]).any() and dice.chance(0.7):
        # Reports that arrive in the same minute were still taken at different moments of it.
        output += dice.each(count, 0, 1) * (np.roll(output, 1, -1) - output)
    if period > 1 and means.any():
        for table in (output, voltage):
            table[means] = uniform_filter1d(table[means], period, origin=(period - 1) // 2)
    output, voltage, limited = (np.take_along_axis(each, taken, -1) for each in (output, voltage, limited))
    for _ in range(dice.random.poisson(1.5)):
        start = 300 + dice.whole(800)
        silent = (dice.whole(count), dice.whole(DAYS), slice(start, start + int(dice.scale(3, 400))))
        output[silent] = voltage[silent] = np.nan
    cut_off = _cut_offs(dice, world, max(interval, period))
    output[cut_off] = voltage[cut_off] = np.nan
    limited[cut_off] = 0
    heading = np.full((DAYS, MINUTES), np.nan, np.float32)
    if site.heading is not None and dice.chance(0.5):
        heading = (site.heading + 3 * dice.noise())[0]
    measured_at = np.maximum(taken - (means * (period // 2))[:, None, None], 0)
    return Log(interval, period, output, voltage, limited, cut_off, heading, measured_at, unsound)


def _reports(dice: Dice, world: World) -> tuple[int, int, Ints, Bools]:
    """Return the minutes between rows and between reports, when each value was taken, and which are means."""
    site, count = world.site, world.site.count
    if site.strings:
        interval = dice.pick({1: 0.2, 2: 0.05, 5: 0.55, 10: 0.1, 15: 0.1})
    else:
        interval = dice.pick(
            {1: 1 if site.plain else 0.48, 2: 0.12, 3: 0.03, 5: 0.15, 10: 0.12, 15: 0.1, 20: 0.01, 30: 0.01}
        )
    period = interval
    phase: Ints = np.zeros(count, np.int64)
    if dice.chance(0.06 if site.afloat or site.plain else 0.25 if site.strings else 0.6):
        period = max(dice.pick({2: 0.5, 5: 5, 10: 0.5, 15: 1}), interval)
        each_alone = dice.chance(0.6)
        phase = dice.random.integers(period, size=count)[np.arange(count) if each_alone else site.device]
    periods, delay = np.full(count, period), np.zeros(count, np.int64)
    some = (dice.random.random(count) < 0.5)[site.device]
    if not site.afloat and dice.chance(0.05):
        periods[some] = dice.pick({30: 1, 60: 2})
    elif not site.afloat and dice.chance(0.1):
        delay[some] = 1 + dice.whole(8)
    taken = (CLOCK.astype(np.int64) - phase[:, None]) // periods[:, None] * periods[:, None]
    taken = np.maximum(taken + (phase - delay)[:, None], 0)[:, None].repeat(DAYS, axis=1)
    odds = dice.pick({0: 1, 0.5: 0.6, 1: 1}) if site.strings else dice.pick({0: 5, 0.5: 0.4, 1: 1})
    if delay.any() and period < 5 and dice.chance(0.5):
        return interval, 5, taken, some
    return interval, period, taken, (dice.random.random(count) < odds)[site.device]


def _cut_offs(dice: Dice, world: World, beat: int) -> Bools:
    """Cut shaded panels off, and test them again after ever longer rests. Some cut-offs are mistakes."""
    cut_off = np.zeros(world.output.shape, np.bool_)
    if not dice.chance(0.35 if world.site.afloat else 0.12):
        return cut_off
    shaded = (world.shade.left < dice.pick({0.88: 1, 0.6: 1})) & (world.light > 0.15)
    for _ in range(dice.random.poisson(2)):
        start = 400 + dice.whole(600)
        shaded[dice.whole(len(shaded)), dice.whole(DAYS), start : start + 8] = True
    first_rest = dice.pick({5: 0.5, 10: 1, 30: 3})
    for panel, day in np.argwhere(shaded.any(axis=2)):
        minute, rest = 0, first_rest
        while (ahead := shaded[panel, day, minute:]).any():
            rest = rest if ahead[0] else first_rest
            start = minute + int(ahead.argmax()) + beat + int(dice.scale(1, 10))
            minute, rest = start + rest + dice.whole(4), min(2 * rest, 120)
            cut_off[panel, day, start:minute] = True
    return cut_off
