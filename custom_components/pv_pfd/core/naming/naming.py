"""Puts a name to what the earlier stages found."""

import numpy as np

from ..arrays import HOUR, MINUTE, Bools, Floats, Ints, first_of, flags, some, unknown
from ..expect.expectation import Expectation
from ..inputs import Mode
from ..layout import Layout
from ..light import LOW_LIGHT, Light
from ..screen.screening import Screened
from ..verdicts import Loss, Reason, Risk
from ..weigh.weighing import Weighed

_TOTAL_LOSS = 0.8
_SAFE_WHEN_TRACKING = 0.975
# Cells under a broad shadow give a little less voltage without being in reverse.
_DIM_CELLS_DROP = 0.1
# A PWM regulator pins the voltage to the battery's, so only a higher one proves a tracker.
_SAFE_OTHERWISE = 1.012
_LASTS = 5 * MINUTE
_BRIGHT_IRRADIANCE = 300.0


class Naming:
    """Keeps the kind and the risk of each loss, and times the panels that give nothing."""

    def __init__(self, layout: Layout, light: Light) -> None:
        count = layout.count
        self._light = light
        self.loss: Ints = np.full(count, Loss.SMALL, dtype=np.int64)
        self.high_risk_at = unknown(count)
        self.dead_for: Floats = np.zeros(count)
        self._capped_for: Floats = np.zeros(count)
        self._has_woken = flags(count)

    @property
    def no_output(self) -> Bools:
        return self.dead_for >= _LASTS

    def risk(self, now: float) -> Ints:
        return first_of([(now - self.high_risk_at < _LASTS, Risk.HIGH)], Risk.LOW)

    def observe(
        self, panels: Screened, expected: Expectation, weighed: Weighed, shaded: Bools, elapsed: float
    ) -> None:
        readings, scale, short = panels.readings, self._light, weighed.short
        # Cloud hides a shadow without making it harmless, so the risk keeps until it shows again.
        self.high_risk_at += elapsed * (shaded & ~short)
        if some(short):
            self.loss = np.where(short, _loss(weighed), self.loss)
            self.high_risk_at[short & ~_is_safe(weighed, readings.mode == Mode.TRACKING)] = readings.now
        self._capped_for = (self._capped_for + elapsed) * weighed.capped

        producing = readings.output > scale.idle_output
        self._has_woken |= producing
        if some(expected.dead):
            # Inputs wake minutes apart, and at the first dawn nobody knows yet how dim that light is.
            awake = self._has_woken | (scale.daylight_seen > HOUR)
            surely_dead = expected.dead & awake & (expected.sun.light >= 2 * LOW_LIGHT * scale.full_sun)
            self.dead_for = np.minimum(self.dead_for + elapsed * surely_dead, _LASTS)
        self.dead_for = self.dead_for * (~producing & (readings.connected != 0))

    def reason(
        self, panels: Screened, expected: Expectation, weighed: Weighed, no_panel: Bools, sun_unknown: bool
    ) -> Ints:
        """Say why each panel is not judged."""
        readings = panels.readings
        is_off = readings.mode == Mode.OFF
        all_zero = expected.dead & np.isnan(expected.sun.light)
        return first_of(
            [
                (np.isnan(readings.output), Reason.NO_READING),
                (panels.frozen, Reason.FROZEN),
                (no_panel, Reason.NOT_A_PANEL),
                (readings.mode == Mode.LIMITED, Reason.CHARGER_LIMITED),
                (weighed.by_voltage, Reason.NONE),
                (panels.limited | (self._capped_for > _LASTS), Reason.LIMIT_INFERRED),
                (all_zero & (readings.irradiance > _BRIGHT_IRRADIANCE) & ~is_off, Reason.NO_READING),
                (expected.low_light, Reason.LOW_LIGHT),
                (expected.dead & is_off, Reason.CHARGER_OFF),
                (expected.dead, Reason.ZERO_OUTPUT),
                (expected.unsure & sun_unknown, Reason.SUN_UNKNOWN),
                (expected.unsure, Reason.LEARNING),
                (~expected.judged & panels.free, Reason.NO_REFERENCE),
            ],
            Reason.NONE,
        )


def _loss(weighed: Weighed) -> Ints:
    """Sort shortfalls into García's three classes."""
    total = (weighed.shortfall >= _TOTAL_LOSS) | (weighed.voltage_ratio < 1 - _TOTAL_LOSS)
    return first_of([(total, Loss.TOTAL), (weighed.bypassed, Loss.STEP)], Loss.SMALL)


def _is_safe(weighed: Weighed, tracking: Bools) -> Bools:
    """Tell where a shaded panel has no hot spot.

    A cell burns power only in reverse bias, and its reverse voltage comes off the panel's. A tracker
    that holds the full voltage therefore has no cell in reverse. Anything else counts as a high risk.
    """
    least = np.where(tracking, _SAFE_WHEN_TRACKING - _DIM_CELLS_DROP * weighed.shortfall, _SAFE_OTHERWISE)
    return weighed.voltage_ratio >= least
