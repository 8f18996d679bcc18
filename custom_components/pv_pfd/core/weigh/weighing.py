"""Decides what each reading under the floor is worth as evidence."""

from dataclasses import dataclass

import numpy as np

from ..arrays import MINUTE, Bools, Floats, flags, only, otherwise, some, unknown, within
from ..expect.expectation import Expectation
from ..inputs import Mode
from ..layout import Layout
from ..light import LOW_LIGHT, Light
from ..screen.screening import RAISED, Screened
from .battery import Battery
from .chance import Chance
from .clipping import Clipping
from .evidence import Evidence
from .excuses import Excuses
from .habit import Habit

# An excess of 5 % over the allowance takes about 8 minutes; twice that takes 3.
_BUDGET, _DOUBLES_AT = 0.05 * 10 * MINUTE, 0.2
_RETEST_SPEED = 3.0
_FASTEST, _FASTEST_UNPROVEN = 2 * MINUTE, 20 * MINUTE
# One conducting diode takes a sixth or more off a panel's voltage. Heat alone cannot take a quarter.
_BYPASSED, _COLLAPSED = 0.86, 0.72
_IN_SUN = 0.6
_LIMIT_SHOWS_WITHIN = 10 * MINUTE


@dataclass(frozen=True, slots=True)
class Weighed:
    """What the last readings showed."""

    short: Bools
    shortfall: Floats
    voltage_ratio: Floats
    """The voltage over what the healthy peers say it should be."""
    bypassed: Bools
    by_voltage: Bools
    """The panel has no floor to speak of, and its voltage alone proves a conducting diode."""
    capped: Bools
    """The panel is short because its own device or the battery seems to hold it back."""


class Weigh:
    """Large losses count faster than small ones, and none faster than chance allows."""

    def __init__(self, layout: Layout, light: Light) -> None:
        count = layout.count
        self._layout, self._light = layout, light
        # Readings share their errors for a minute, or for as long as a cloud's edge takes over a wide array.
        self._crossing_time = MINUTE * np.maximum(np.sqrt(layout.group_size) / 3, 1)
        self.chance, self.evidence = Chance(layout), Evidence(count)
        self.excuses, self.habit = Excuses(count), Habit(count)
        self._battery, self.clipping = Battery(layout, self.habit), Clipping(count)
        self.proven = flags(count)
        """The panel has been seen above its floor and out of alert, so a shortfall is news."""

    def weigh(self, panels: Screened, expected: Expectation, on_retest: Bools, elapsed: float) -> Weighed:
        layout, readings, rise = self._layout, panels.readings, panels.rise
        excess = expected.excess
        shortfall = only(expected.judged, 1 - readings.output / (expected.expected * expected.today))
        healthy = (excess <= 0) & ~self.evidence.shaded
        voltage_ratio = rise / otherwise(layout.lower_median(only(healthy, rise)), 1.0)
        if some(by_voltage := (rise < _COLLAPSED) & (~expected.judged | expected.unsure)):
            by_voltage &= ~panels.absent & ~panels.overdue & (readings.mode != Mode.LIMITED)
            by_voltage &= ~self._light.is_low(readings.output / layout.size / rise)
            by_voltage &= rise < _COLLAPSED * layout.highest(rise)
            shortfall, excess = (np.where(by_voltage, 1 - rise, each) for each in (shortfall, excess))
        short, clean = excess > 0, excess < -0.3 * expected.allowance
        bypassed = short & (voltage_ratio < _BYPASSED)
        forgiven = self.excuses.covers(readings.unix_time, only(short & ~bypassed, shortfall))
        short, clean = short & ~forgiven, clean | forgiven

        # A limit is ruled out by a tracker's own word, or by a voltage that has not risen.
        blind = (readings.mode != Mode.TRACKING) & ~bypassed & ~((voltage_ratio < 1.01) & (rise < RAISED))
        capped = held = flags(layout.count)
        fewest_readings = unknown(layout.count)
        if some(np.isnan(readings.mode)):
            capped = self.clipping.explains(only(panels.free, readings.output), short, clean, elapsed)
            # No device clips at a fraction of what the sun gives.
            capped &= expected.shown * expected.sun.shape > 0.4 * self._light.full_sun
            capped &= blind & ~self.evidence.shaded
            if panels.on_battery:
                held, needed = self._battery.doubts(panels, expected, shortfall, (short, clean), elapsed)
                held = held & blind & ~on_retest & self.proven
                fewest_readings = only(blind & ~on_retest, needed)
        stalled = layout.tally(panels.free & ~panels.overdue) == 0
        counts = short & ~(capped | held | stalled)

        period = np.maximum(np.maximum(panels.period, self._crossing_time), elapsed)
        taken = elapsed / period
        # Weak light is padded, since its coarse steps are no swings.
        padded = only(expected.shown > 0, readings.output + 2 * self._light.idle_output)
        self.chance.observe(padded, period, elapsed)
        in_sun = otherwise(expected.sun.clear, self._light.recent_peak)
        worth, grade = self.chance.worth(expected, shortfall, in_sun, period)
        added: Floats = np.zeros(layout.count)
        weight = added
        if some(counts):
            fastest = np.where(self.proven | on_retest | bypassed, _FASTEST, _FASTEST_UNPROVEN)
            fastest = np.maximum(fastest, _LIMIT_SHOWS_WITHIN * (fewest_readings > 0))
            pace = np.minimum(self._pace(excess, expected, bypassed, on_retest), 1 / fastest)
            most = np.where(bypassed, 0.5, np.fmin(worth, 1 / fewest_readings))
            added = np.where(counts, np.minimum(elapsed * pace, taken * most), 0.0)
            # A diode is no cloud's doing.
            added = np.where(bypassed, np.minimum(2 * added, 0.5), added)
            weight = self._weight(expected, in_sun, bypassed, on_retest)
        refuted = self.evidence.add(
            readings.now, added * weight, short & ~capped, (clean | capped) * taken, expected, elapsed
        )
        shaded = self.evidence.shaded
        self.proven |= clean & ~shaded
        self.excuses.observe(only(short, shortfall), shaded)
        self.habit.observe(readings.unix_time, shaded & counts, clean & (expected.sun.sunshine > _IN_SUN))
        self.chance.forget(panels.absent)
        self.chance.learn(grade, taken * expected.judged, added / worth, refuted, period)
        return Weighed(short, shortfall, voltage_ratio, bypassed, by_voltage, capped | (held & ~shaded))

    def _pace(self, excess: Floats, expected: Expectation, bypassed: Bools, on_retest: Bools) -> Floats:
        """Return the share of a case that the size of the loss makes in a second."""
        # Where its twins are no better off, the model may be at fault, and the loss has to be plainer.
        doubted = (1 - expected.support) * (1 - self.habit.familiar) * expected.allowance / 2
        beyond = np.maximum(excess - np.where(bypassed, 0, doubted), 0)
        pace: Floats = beyond * (1 + beyond / _DOUBLES_AT) / _BUDGET * np.where(on_retest, _RETEST_SPEED, 1.0)
        return pace

    def _weight(self, expected: Expectation, in_sun: Floats, bypassed: Bools, on_retest: Bools) -> Floats:
        """Return up to 2 where shade was as likely as not, and less than 1 in weak or moving light."""
        foreseen = self.habit.familiar * (expected.owed > _IN_SUN * in_sun) * expected.support
        # Under broken cloud, any one reading may have met an edge.
        foreseen *= self.chance.is_steady
        bright = within(expected.owed * expected.sun.shape / (LOW_LIGHT * self._light.full_sun) - 1, 0, 1)
        # A model that does not know this light cannot overrule the panel's nearest peers.
        sound = (
            self.chance.calm * otherwise(bright, 1.0) ** 2 * np.where(expected.unsure, expected.support, 1.0)
        )
        weight: Floats = (1 + np.fmax(on_retest, foreseen)) * np.where(bypassed, 1.0, sound)
        return weight
