"""Turns the judge's odds into shade that comes and goes. Physics and the owner have the last word."""

from dataclasses import dataclass

import numpy as np

from ..arrays import MINUTE, Bools, Floats, flags, only, otherwise, some, unknown, within
from ..findings import ALLOWANCE
from ..inputs import Sensitivity, Settings
from ..layout import Layout
from ..light import LOW_LIGHT, Light
from ..readings import Readings
from ..screen.screening import Screened
from .excuses import Excuses

_SHADE_FROM = {Sensitivity.LOW: 4.0, Sensitivity.NORMAL: 2.5, Sensitivity.HIGH: 1.5}
"""Log odds."""
CLEAN_UNDER, PLAINLY_CLEAN = -1.0, -_SHADE_FROM[Sensitivity.LOW]
"""Log odds."""
_ONE_READING = 1.25
"""Log odds more, for the first report of a shortfall and for one that is only repeated."""
_LEAST_SHORTFALL = 0.085
"""Of the output. Whatever the judge says, an alert needs a panel to be this far behind some peer."""
_LEAST_LOSS = 30.0
"""Seconds of full sun that it must have cost by then, beyond the allowance and low light."""
_BYPASSED, COLLAPSED = 0.86, 0.72
"""Of the usual voltage. One conducting diode takes a sixth or more, and heat alone cannot take a quarter."""
_LASTS = 100.0
"""Seconds. A tracker's sweep is over sooner."""
_UNPROVEN_LASTS = 22 * MINUTE
_CLEAR_AFTER = 5 * MINUTE
_HOLD_UNCONFIRMED = 45 * MINUTE


@dataclass(frozen=True, slots=True)
class Opinion:
    """What the comparison and the network say of one reading."""

    odds: Floats
    """Of shade. They are unknown where the network has not run."""
    limit_odds: Floats
    limited: Bools
    fed: Bools
    shortfall: Floats
    """The share of its output that the panel lacks against the peer that it is furthest behind."""
    due: Floats
    """What it would give if it kept up with its close peers."""
    heard: Bools
    """Some peer could be compared with it."""
    rise: Floats
    """The voltage over its usual value."""
    is_new: bool = True
    """It is of this very reading. An older one raises no alert."""


@dataclass(frozen=True, slots=True)
class Judged:
    """What the last reading showed."""

    opinion: Opinion
    judged: Bools
    short: Bools
    """It is shaded, or likely to be, and gives too little now."""
    voltage_ratio: Floats
    """The voltage over what the healthy peers say it should be."""
    bypassed: Bools
    by_voltage: Bools
    """Its voltage alone proves a conducting diode."""


class Alerts:
    """Shade comes on at one threshold, and goes once the panel has been clean for some minutes."""

    def __init__(self, layout: Layout, settings: Settings, light: Light) -> None:
        count, self._layout, self._light = layout.count, layout, light
        self._threshold, self._least_deviation = _SHADE_FROM[settings.sensitivity], settings.threshold or 0
        self.shaded = flags(count)
        self.clean_for: Floats = np.zeros(count)
        self.confirmed_at = unknown(count)
        self.proven = flags(count)
        """The panel has been seen to keep up with its peers, so a shortfall is news."""
        self.excuses = Excuses(count)
        self._diode_since, self._unproven_since = unknown(count), unknown(count)
        self._last_short = unknown(count)
        """The output when the judge last found the panel short."""
        self._lost: Floats = np.zeros(count)
        """It outlasts a rest, so that a retest under the same shadow is brief."""

    @property
    def cleared(self) -> Bools:
        return self.clean_for >= _CLEAR_AFTER

    def observe(self, panels: Screened, opinion: Opinion, on_trust: Bools, elapsed: float) -> Judged:
        """`on_trust` are the panels of which nothing is known but that they are said to lie alike."""
        readings, now = panels.readings, panels.readings.now
        alive = panels.free & ~panels.dead & ~np.isnan(opinion.odds)
        judged = alive & opinion.heard & ~self._light.is_low(opinion.due)
        behind = judged & (opinion.shortfall >= _LEAST_SHORTFALL)
        if self._least_deviation:
            behind &= readings.output * opinion.shortfall / (1 - opinion.shortfall) >= self._least_deviation
        odds = opinion.odds
        if some(on_trust):
            odds = self._by_the_owners_word(opinion, on_trust & judged, behind, now)
        ratio, bypassed, by_voltage = self._read_voltage(
            readings, opinion, alive & ~judged, judged & ~behind, behind
        )
        diode = (now - self._diode_since >= _LASTS) & (by_voltage | (odds > CLEAN_UNDER))

        forgiven = self.excuses.covers(readings.unix_time, only(behind & ~bypassed, opinion.shortfall))
        short = (behind & ~forgiven & (odds > CLEAN_UNDER)) | by_voltage
        clean = judged & ((odds < CLEAN_UNDER) | forgiven)
        self.confirmed_at[short] = now
        needed = self._threshold + _ONE_READING * ~(np.abs(readings.output - self._last_short) > 0)
        if readings.elapsed < _LASTS:
            # A cloud's edge can deceive one reading, and the next is soon at hand.
            needed[np.isnan(self._last_short)] = np.inf
        # Near the lowest light that is judged, a small error of angle makes a large share.
        light = within(opinion.due / self._light.full_output - LOW_LIGHT, 0, 1)
        lacks = (opinion.shortfall - ALLOWANCE) * light
        self._lost = np.where(short, self._lost + np.fmax(lacks, 0) * elapsed, self._lost * ~judged)
        needed[(self._lost < _LEAST_LOSS) & (odds < np.inf)] = np.inf
        self._last_short = only(
            short | ~judged, np.where(short & opinion.is_new, readings.output, self._last_short)
        )
        self.clean_for = (self.clean_for + min(elapsed, _CLEAR_AFTER / 2) * clean) * ~short
        # Nothing keeps an alert on but fresh signs of shade.
        lasting = ~self.cleared & (now - self.confirmed_at <= _HOLD_UNCONFIRMED)
        self.shaded = (
            self.shaded | diode | (short & (odds > needed) & (opinion.is_new and not panels.stalled))
        ) & lasting
        self.proven |= judged & ~behind & ~self.shaded
        self.excuses.observe(only(short, opinion.shortfall), self.shaded)
        return Judged(opinion, judged, short, ratio, bypassed, by_voltage)

    def _read_voltage(
        self, readings: Readings, opinion: Opinion, unjudged: Bools, level: Bools, behind: Bools
    ) -> tuple[Floats, Bools, Bools]:
        """Return the voltage over the healthy peers', the conducting diodes, and those of unjudged panels."""
        layout, rise, none = self._layout, opinion.rise, flags(self._layout.count)
        healthy = level & ~(self.shaded | opinion.limited)
        ratio = rise / otherwise(layout.lower_median(only(healthy, rise)), 1.0) if some(rise > 0) else rise
        if not some(ratio < _BYPASSED):
            self._diode_since.fill(np.nan)
            return ratio, none, none
        # In weak light a tracker's voltage wanders, and proves nothing.
        bright = np.fmax(opinion.due, readings.output) > 2 * LOW_LIGHT * self._light.full_output
        by_voltage = unjudged & bright & (rise < COLLAPSED * np.fmin(layout.highest(rise), 1))
        bypassed = (behind & (ratio < _BYPASSED)) | by_voltage
        # A diode costs power as it does voltage, and lets the current pass. Dim light lowers both.
        passes = (opinion.shortfall > COLLAPSED * (1 - ratio)) & ~self._light.is_low(readings.output / ratio)
        alone = bypassed & bright & (by_voltage | passes)
        # Strings on one tracker share their voltage, which then does not tell which of them is shaded.
        alone[alone] = (readings.voltage[alone, None] == readings.voltage).sum(axis=1) == 1
        self._diode_since = only(alone, otherwise(self._diode_since, readings.now))
        return ratio, bypassed, by_voltage

    def _by_the_owners_word(self, opinion: Opinion, on_trust: Bools, behind: Bools, now: float) -> Floats:
        """With no dawn to show the panels' sizes, a shortfall that lasts is shade. That cuts nothing off."""
        still_behind = behind | (self.shaded & (opinion.shortfall >= _LEAST_SHORTFALL / 2))
        if some(short := on_trust & still_behind & ~(opinion.limit_odds > self._threshold)):
            today, low = self._light.week.output[:, -1], LOW_LIGHT * self._light.full_output[:, None]
            short &= ~((today > 0) & (today < low)).any(axis=1)
        self._unproven_since = only(short, otherwise(self._unproven_since, now))
        lasted = now - self._unproven_since >= _UNPROVEN_LASTS
        self.proven &= ~(lasted & ~self.shaded & (opinion.odds <= self._threshold))
        return np.where(lasted, np.inf, opinion.odds)

    def forget(self, panels: Bools) -> None:
        if some(panels):
            self.clean_for[panels], self.shaded[panels], self._diode_since[panels] = 0, False, np.nan
