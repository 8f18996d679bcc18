"""Puts a name to what the earlier stages found."""

import numpy as np

from ..arrays import MINUTE, Bools, Floats, Ints, first_of, flags, only, otherwise, some, unknown
from ..findings import ALLOWANCE
from ..inputs import Mode
from ..judge.alerts import Judged
from ..layout import Layout
from ..light import LOW_LIGHT, Light
from ..scale import typical
from ..screen.screening import Screened
from ..verdicts import Loss, Reason, Risk

_TOTAL_LOSS = 0.8
_SAFE_WHEN_TRACKING = 0.975
# Cells under a broad shadow give a little less voltage without being in reverse.
_DIM_CELLS_DROP = 0.1
# A PWM regulator pins the voltage to the battery's, so only a higher one proves a tracker.
_SAFE_OTHERWISE = 1.012
_LASTS = 5 * MINUTE
_BRIGHT_IRRADIANCE = 300.0
_WAKES_AT = 1.0
"""Amperes in its peers. In less light a tracker may doze at 0 W, with its voltage up."""


class Naming:
    """Keeps the kind and the risk of each loss, and times the panels that give nothing."""

    def __init__(self, layout: Layout, light: Light) -> None:
        count = layout.count
        self._layout, self._light = layout, light
        self.loss: Ints = np.full(count, Loss.SMALL, dtype=np.int64)
        self.high_risk_at = unknown(count)
        self.dead_for: Floats = np.zeros(count)
        self._was_dead = flags(count)

    @property
    def no_output(self) -> Bools:
        return self.dead_for >= _LASTS

    def risk(self, now: float) -> Ints:
        return first_of([(now - self.high_risk_at < _LASTS, Risk.HIGH)], Risk.LOW)

    def observe(
        self, panels: Screened, judged: Judged, shaded: Bools, daytime: Bools, elapsed: float
    ) -> None:
        """`daytime` holds where the past says that the sun is well up at this hour."""
        readings, short = panels.readings, judged.short
        # Cloud hides a shadow without making it harmless, so the risk keeps until it shows again.
        self.high_risk_at += elapsed * (shaded & ~short)
        if some(short):
            self.loss = np.where(short, _loss(judged), self.loss)
            self.high_risk_at[short & ~_is_safe(judged, readings.mode == Mode.TRACKING)] = readings.now
        if some(still := panels.dead & self._was_dead):
            sunlit = self._sunlit(panels, judged.opinion.fed, daytime)
            self.dead_for = np.minimum(self.dead_for + elapsed * (still & sunlit), _LASTS)
        self._was_dead = panels.dead
        self.dead_for = self.dead_for * (
            ~(readings.output > self._light.idle_output) & (readings.connected != 0)
        )

    def _sunlit(self, panels: Screened, fed: Bools, daytime: Bools) -> Bools:
        """Return the panels that have light enough for a zero to mean something."""
        layout, light, readings = self._layout, self._light, panels.readings
        # Inputs wake minutes apart, and at the first dawn nobody knows yet how dim that light is.
        awake = light.is_known | (np.fmax.reduce(light.week.output[:, -1], axis=1) > light.idle_output)
        # The light gives at least what a limited panel does.
        shows = (panels.free & ~fed) | (panels.limited & ~panels.absent)
        share = only(shows, readings.output / light.full_output)
        bright = np.minimum(share, typical(layout, share)) >= 2 * LOW_LIGHT
        # One input alone may be fed by an alternator at dusk.
        sunlit = layout.tally(bright) > ~daytime
        dozing = (readings.voltage > 0) & (typical(layout, readings.output / readings.voltage) < _WAKES_AT)
        surely: Bools = awake & sunlit & ~(dozing & ~layout.in_amperes)
        return surely

    def reason(
        self, panels: Screened, judged: Judged, no_panel: Bools, unsure: list[tuple[Bools, int]]
    ) -> Ints:
        """Say why each panel is not judged. `unsure` are the reasons that the judge has to doubt itself."""
        readings, opinion, light = panels.readings, judged.opinion, self._light
        is_off = readings.mode == Mode.OFF
        low = light.is_low(otherwise(only(~panels.dead, opinion.due), light.level * light.scale.size))
        # A device that clips repeats its value too, but only at the most that it gives.
        stuck = panels.frozen & (readings.output < (1 - 2 * ALLOWANCE) * light.full_output)
        all_zero = panels.dead & ~(light.level > 0)
        return first_of(
            [
                (np.isnan(readings.output), Reason.NO_READING),
                (no_panel, Reason.NOT_A_PANEL),
                (panels.limited, Reason.CHARGER_LIMITED),
                (judged.by_voltage, Reason.NONE),
                (opinion.limited & opinion.heard & ~(low | panels.dead | stuck), Reason.LIMIT_INFERRED),
                (panels.frozen, Reason.FROZEN),
                (all_zero & (readings.irradiance > _BRIGHT_IRRADIANCE) & ~is_off, Reason.NO_READING),
                (low, Reason.LOW_LIGHT),
                (panels.dead & is_off, Reason.CHARGER_OFF),
                (panels.dead, Reason.ZERO_OUTPUT),
                *unsure,
                (~judged.judged & panels.free, Reason.NO_REFERENCE),
            ],
            Reason.NONE,
        )


def _loss(judged: Judged) -> Ints:
    """Sort shortfalls into García's three classes."""
    total = (judged.opinion.shortfall >= _TOTAL_LOSS) | (judged.voltage_ratio < 1 - _TOTAL_LOSS)
    return first_of([(total, Loss.TOTAL), (judged.bypassed, Loss.STEP)], Loss.SMALL)


def _is_safe(judged: Judged, tracking: Bools) -> Bools:
    """Tell where a shaded panel has no hot spot.

    A cell burns power only in reverse bias, and its reverse voltage comes off the panel's. A tracker
    that holds the full voltage therefore has no cell in reverse. Anything else counts as a high risk.
    """
    least = np.where(
        tracking, _SAFE_WHEN_TRACKING - _DIM_CELLS_DROP * judged.opinion.shortfall, _SAFE_OTHERWISE
    )
    return judged.voltage_ratio >= least
