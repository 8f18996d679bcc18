"""How much light there is, judged from the array's own output."""

import numpy as np

from .arrays import MINUTE, Bools, Floats, flags, only, otherwise, some, unknown
from .layout import Layout
from .readings import Readings
from .scale import BELIEVED_WITHIN, Scale, held, typical
from .week import Week

LOW_LIGHT = 0.10
"""Of full sun. Under it nothing is judged."""
_IDLE = 0.02
"""Of full sun."""
_FULL_SUN_IRRADIANCE = 1000.0
"""W/m²."""
_DARK_AFTER = 10 * MINUTE
_ASSUMED_STEPS = 120
"""Full sun in reporting steps, until there are days or ratings to go by. It is never far under this."""
_GLITCH = 100.0
"""Times the level that today has held. A peak over that was no light."""


class Light:
    """The one scale of light. A level is an output over the panel's size."""

    def __init__(self, layout: Layout) -> None:
        count, self._layout = layout.count, layout
        self.week = Week(count)
        self.peak: Floats = np.zeros(count)
        """Today's best level."""
        self.low_since = unknown(count)
        self.reached = flags(count)
        """Its group has come near what was assumed of it."""
        self.level, self._held = unknown(count), unknown(count)
        self._middle = unknown(count)
        self._assumed = otherwise(layout.rated_output, _ASSUMED_STEPS * layout.step)
        self.rescale()

    def rescale(self, gain: Floats | float = 1.0) -> None:
        """Go by the week as it is now. `gain` serves for the panels that it has not seen."""
        with np.errstate(all="ignore"):
            self.scale = Scale.of(self.week.output[:, self.week.past], self._layout, gain)
            self._set_full_sun()

    def _set_full_sun(self) -> None:
        step, full = self._layout.step, self.scale.full_sun(self._assumed[:, None], self.peak[:, None])
        self.full_sun: Floats = np.fmax(full[:, 0], _ASSUMED_STEPS / BELIEVED_WITHIN * step)
        """The level in full sun."""
        self.full_output: Floats = self.full_sun * self.scale.size
        self.idle_output: Floats = np.maximum(_IDLE * self.full_output, step)
        """At or under this a panel gives nothing to speak of."""

    def turn(self, now: float) -> bool:
        """Begin a new day if it is time to, and tell whether it was."""
        if turned := self.week.turn(now):
            self.peak, self._held = np.zeros_like(self.peak), unknown(len(self.peak))
            self.rescale()
        return turned

    def observe(self, readings: Readings, shows: Floats, kept: Floats) -> bool:
        """Take in the outputs that show the light now, and those to be kept. Tell whether a slot begins."""
        layout, level = self._layout, shows / self.scale.size
        self.level, middle = layout.highest(level), typical(layout, level)
        # Readings go in pairs, so that one spike sets no record.
        lasting, self._middle = np.fmin(middle, self._middle), middle
        begins = self.week.add(readings.unix_time, readings.heading, kept, readings.voltage)
        if begins and some(middle > 0):
            self._held = typical(layout, held(self.week.output[:, -1]) / self.scale.size)
            self.peak = self.peak * ~(self.peak > _GLITCH * self._held)
            self.reached |= BELIEVED_WITHIN * np.fmax(self._held, self.scale.levels[:, -1]) > self._assumed
        if begins or some(lasting > self.peak):
            self.peak = np.fmax(self.peak, lasting)
            self._set_full_sun()
        share = otherwise(self.level / self.full_sun, readings.irradiance / _FULL_SUN_IRRADIANCE)
        self.low_since = only(share < LOW_LIGHT, otherwise(self.low_since, readings.now))
        # An alternator, a battery or a frozen value must not keep the day from ending.
        if some((readings.output >= LOW_LIGHT * self.full_output) & ~(share < LOW_LIGHT)):
            self.week.see_light(readings.now)
        return begins

    def is_low(self, output: Floats) -> Bools:
        return output < LOW_LIGHT * self.full_output

    def is_dark(self, now: float) -> Bools:
        """Tell lasting low light from a passing black cloud."""
        return now - self.low_since >= _DARK_AFTER

    @property
    def is_known(self) -> Bools:
        """Some hours of light have been seen, today or before."""
        return np.fmax(self._held, self.scale.levels[:, -1]) > 0

    @property
    def blinded(self) -> Bools:
        """It is broad day by today's own readings, and low light by the scale."""
        return (2 * self.level > self._held) & (self.level < LOW_LIGHT * self.full_sun)

    @property
    def doubted(self) -> Bools:
        """No day has come near the panel's rating, or near the scale that blinds it now."""
        best = np.fmax(np.fmax.reduce(self.scale.levels, axis=1), self._held)
        wrong = (self._layout.rated_output > 0) | (self.blinded & (self.full_sun > BELIEVED_WITHIN * best))
        doubted: Bools = wrong & (best > 0) & ~(self.reached & (self._layout.rated_output > 0))
        return doubted

    @property
    def rescaled(self) -> Bools:
        """The last day was far dimmer than one before it, and full sun has followed."""
        rescaled: Bools = np.fmax.reduce(self.scale.levels, axis=1) > BELIEVED_WITHIN * self.scale.lately
        return rescaled
