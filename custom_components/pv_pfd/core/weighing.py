"""Holds each judged panel against the light, and decides what a shortfall is worth as evidence."""

from dataclasses import dataclass

import numpy as np

from .arrays import MINUTE, Bools, Floats, Ints, first_of, flags, follow, only, otherwise, unknown
from .baseline import Baseline
from .chance import Chance
from .evidence import Evidence, Sample
from .findings import Situation
from .inputs import Mode, Sensitivity, Settings
from .layout import Layout
from .memory import Memory
from .plateau import Plateau
from .readings import Readings
from .verdicts import Loss, Risk
from .voltage import RAISED, Voltages, assess_risk, classify_loss, diode_conducts

_ALLOWANCE = {Sensitivity.LOW: 0.10, Sensitivity.NORMAL: 0.05, Sensitivity.HIGH: 0.035}
_UNCONFIRMED_LEVEL_DOUBT = 0.03
# In a low sun, a degree of difference in how two panels lie is worth several per cent.
_GRAZING_DOUBT, _GRAZING_UNDER = 0.1, 0.35
_JITTER_RISE, _JITTER_FALL = 2 * MINUTE, 10 * MINUTE
_MOST_JITTER, _MOST_JITTER_WHEN_SLOW = 0.05, 0.02
_FASTEST = 2 * MINUTE
_FASTEST_WHEN_SURE = MINUTE
_FASTEST_VOLTAGE_RAISED = 8 * MINUTE
_FASTEST_AFTER_LIMIT = 12 * MINUTE
_FASTEST_UNPROVEN = 20 * MINUTE
_NOT_BACKED_OFF = 1.01
_ERRATIC = 0.15
_DEEP = 0.3
_VAGUE_WORTH = 0.45
_LOW_RISK_AFTER = 5 * MINUTE


@dataclass(frozen=True, slots=True)
class Yardstick:
    """What to hold each reading against."""

    light: Floats
    """The level of a healthy panel. It is unknown where there is nothing to weigh."""
    nominal: Floats
    """What one unit of light gives each panel, for its size and angle."""
    full_sun: Floats
    doubt: Floats
    vague: Bools
    """The light may have been much lower when the reading was taken."""
    period: Floats
    """The time between reports, for panels that report on a beat of their own."""
    limit_likely: Bools
    standstill: Bools


class Weighing(Memory):
    """Feeds the evidence and the baseline, and keeps the kind and the risk of each loss."""

    def __init__(
        self, layout: Layout, settings: Settings, baseline: Baseline, voltages: Voltages, chance: Chance
    ) -> None:
        count = layout.count
        self._layout, self._settings = layout, settings
        self._baseline, self._voltages, self._chance = baseline, voltages, chance
        self.evidence = Evidence(layout)
        self.plateau = Plateau(count)
        self.ratio = unknown(count)
        """Each panel's output over its peers', when it was last weighed."""
        self.allowance = unknown(count)
        self.was_vague = flags(count)
        self.jitter: Floats = np.zeros(count)
        self.high_risk_at = unknown(count)
        self.loss: Ints = np.full(count, Loss.SMALL, dtype=np.int64)

    def risk(self, now: float) -> Ints:
        return first_of([(now - self.high_risk_at < _LOW_RISK_AFTER, Risk.HIGH)], Risk.LOW)

    def weigh(self, readings: Readings, situation: Situation, yardstick: Yardstick, elapsed: float) -> None:
        now, evidence, retest = readings.now, self.evidence, situation.on_retest
        unshaded = self._baseline.unshaded(now)
        ratio = readings.output / (yardstick.light * yardstick.nominal)
        expected = yardstick.light * yardstick.nominal * unshaded
        shortfall = 1 - ratio / unshaded
        stands_for = evidence.since_last(now, yardstick.period)
        self._note_ratio(ratio, elapsed)
        allowance = self._allowance(yardstick, expected, unshaded)
        self.allowance = otherwise(allowance, self.allowance)
        short, slow = shortfall > allowance, yardstick.period > 0

        keeps_up = 1 - self.ratio / unshaded < _ALLOWANCE[Sensitivity.NORMAL]
        voltage_ratio = self._voltages.against_peers(readings.voltage, keeps_up)
        self._voltages.learn(readings.voltage, keeps_up, elapsed)
        tracking, bypassed = readings.mode == Mode.TRACKING, diode_conducts(shortfall, voltage_ratio)
        may_hide_limit = ~tracking & ~bypassed
        # Neither the charger nor the voltage rules a limit out.
        blind = may_hide_limit & ~slow & ~(voltage_ratio < _NOT_BACKED_OFF) & ~retest
        excused = yardstick.standstill
        if may_hide_limit.any():
            total = float(np.nansum(readings.output))
            excused = excused | (
                blind & self.plateau.may_be_limit(now, total, expected, shortfall, short, stands_for)
            )

        needed = self._chance.readings_needed(now, slow)
        fastest = np.where(bypassed | retest, _FASTEST_WHEN_SURE, _FASTEST)
        fastest[blind & (voltage_ratio > RAISED)] = _FASTEST_VOLTAGE_RAISED
        fastest[blind & yardstick.limit_likely] = _FASTEST_AFTER_LIMIT
        fastest[~self._baseline.proven & ~retest] = _FASTEST_UNPROVEN
        fastest = np.maximum(fastest, (needed - 1) * stands_for * ~slow)
        # A shadow costs about the same twice in a row, and a cloud's edge does not.
        changed = (evidence.last_excess > 0) & (
            np.abs(shortfall - allowance - evidence.last_excess) > _ERRATIC
        )
        worth = (
            np.where(yardstick.vague | (changed & self._chance.is_unsteady(now)), _VAGUE_WORTH, 1.0) / needed
        )
        sample = Sample(
            shortfall,
            allowance,
            yardstick.light,
            fastest,
            may_hide_limit,
            excused,
            yardstick.period,
            worth,
            yardstick.vague,
        )
        was_deep = slow & (evidence.last_excess > _DEEP)
        fluke, weighed = evidence.weigh(now, sample, retest), ~np.isnan(shortfall)
        self._chance.learn(now, weighed, fluke & ~self.was_vague, fluke & was_deep)
        self.was_vague = np.where(weighed, yardstick.vague, self.was_vague)

        self.loss = np.where(short, classify_loss(shortfall, voltage_ratio), self.loss)
        self.high_risk_at[short & (assess_risk(shortfall, voltage_ratio, tracking) == Risk.HIGH)] = now
        # Cloud hides a shadow without making it harmless, so the risk keeps until it shows again.
        self.high_risk_at = np.where(short, self.high_risk_at, self.high_risk_at + elapsed * evidence.shaded)
        self._teach_baseline(now, ratio, keeps_up, situation.alerted | (evidence.total > 0.5), stands_for)

    def _note_ratio(self, ratio: Floats, elapsed: float) -> None:
        wobble = self._layout.lower_median(np.abs(ratio - self.ratio))
        self.jitter = follow(
            self.jitter, wobble, elapsed, np.where(wobble > self.jitter, _JITTER_RISE, _JITTER_FALL)
        )
        self.ratio = otherwise(ratio, self.ratio)

    def _allowance(self, yardstick: Yardstick, expected: Floats, unshaded: Floats) -> Floats:
        """Return the shortfall that a healthy panel may show."""
        allowance = (
            _ALLOWANCE[self._settings.sensitivity]
            + 0.5 * self._layout.step / expected
            + np.minimum(self.jitter, np.where(yardstick.period > 0, _MOST_JITTER_WHEN_SLOW, _MOST_JITTER))
            + _UNCONFIRMED_LEVEL_DOUBT * (unshaded < self._baseline.gain)
            + _GRAZING_DOUBT * np.maximum(1 - yardstick.light / yardstick.full_sun / _GRAZING_UNDER, 0)
            + yardstick.doubt
        )
        widest: Floats = np.maximum(allowance, (self._settings.threshold or 0.0) / expected)
        return widest

    def _teach_baseline(
        self, now: float, ratio: Floats, keeps_up: Bools, suspect: Bools, elapsed: Floats
    ) -> None:
        # A panel that seems to improve may only be seeing its peers shaded.
        sure_light = self._layout.tally(keeps_up) > 2
        # Noise lifts a reference near the top, and that must not be learned as everyone's shortfall.
        typical = self._layout.upper_median(only(keeps_up, self.ratio / self._baseline.unshaded(now)))
        bias = np.where(sure_light, np.minimum(typical, 1.0), 1.0)
        self._baseline.learn(now, ratio / bias, suspect, sure_light, elapsed)
