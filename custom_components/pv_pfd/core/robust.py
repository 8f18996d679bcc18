"""The default method: a panel is shaded when a shortfall that is not its own keeps adding up."""

import numpy as np

from .alignment import light_at_reports
from .arrays import MINUTE, Bools, Floats, Ints, first_of, flags, follow, only, otherwise, unknown
from .baseline import Baseline
from .evidence import Evidence, Sample
from .findings import Findings, Situation
from .freshness import Freshness
from .inputs import Mode, Sensitivity, Settings
from .layout import Layout
from .light import LOW_LIGHT, Light
from .limits import SharedLimit
from .memory import Memory
from .orientation import Orientation
from .readings import Readings
from .screening import Doubts, Screening, screen
from .verdicts import Loss, Risk
from .voltage import RAISED, Voltages, assess_risk, classify_loss, diode_conducts

# Evidence is weighed at most this often, so that faster data changes nothing.
_TICK = 15.0
_LONGEST_TICK = 10 * MINUTE
_ALLOWANCE = {Sensitivity.LOW: 0.10, Sensitivity.NORMAL: 0.05, Sensitivity.HIGH: 0.035}
_UNCONFIRMED_LEVEL_DOUBT = 0.03
_JITTER_WEIGHT = 1.0
_JITTER_RISE, _JITTER_FALL = 2 * MINUTE, 10 * MINUTE
_FASTEST = 2 * MINUTE
_FASTEST_WHEN_SURE = MINUTE
_FASTEST_NEAR_LIMIT = 8 * MINUTE
_FASTEST_UNPROVEN = 20 * MINUTE
_DIM_RANGE = (0.025, LOW_LIGHT + 0.02)
_OVERCAST = 0.35
_DEAD_AFTER = 5 * MINUTE
_LOW_RISK_AFTER = 5 * MINUTE


class RobustMethod(Memory):
    """Screens the panels, compares those that can be judged, and weighs the result over time."""

    def __init__(self, layout: Layout, settings: Settings, light: Light, orientation: Orientation) -> None:
        count = layout.count
        self._layout, self._settings, self._light, self._orientation = layout, settings, light, orientation
        self._freshness = Freshness(layout)
        self._limit = SharedLimit(layout)
        self._voltages = Voltages(layout)
        self._baseline = Baseline(layout)
        self._evidence = Evidence(layout)
        self._ticked_at = np.nan
        self._all_raised = flags(count)
        self.ratio = unknown(count)
        """Each panel's output over its peers', when it was last weighed."""
        self.report_weighed = unknown(count)
        self.jitter: Floats = np.zeros(count)
        self.dead_for: Floats = np.zeros(count)
        self.high_risk_at = unknown(count)
        self.loss: Ints = np.full(count, Loss.SMALL, dtype=np.int64)
        self.memories: dict[str, Memory] = {
            "robust": self,
            "freshness": self._freshness,
            "limit": self._limit,
            "voltages": self._voltages,
            "baseline": self._baseline,
            "evidence": self._evidence,
        }

    def judge(self, readings: Readings, situation: Situation) -> Findings:
        layout, now = self._layout, readings.now
        baseline, evidence, freshness = self._baseline, self._evidence, self._freshness
        ticks = now // _TICK != self._ticked_at // _TICK
        elapsed = float(np.minimum(otherwise(np.array(now - self._ticked_at), 0.0), _LONGEST_TICK))
        level = readings.output / layout.size / baseline.witness_gain
        freshness.observe(readings)
        if ticks:
            self._ticked_at = now
            freshness.check(now, only(~situation.absent & (readings.mode != Mode.LIMITED), level))
        doubts = Doubts(
            absent=situation.absent,
            stuck=freshness.stuck,
            frozen=freshness.frozen(now),
            limit_inferred=self._infer_limit(readings, situation, ticks),
        )
        usable = ~(doubts.absent | doubts.stuck | (readings.mode == Mode.LIMITED))
        exposure, doubt = self._orientation.exposure(readings, only(usable, level))
        panels = screen(layout, self._light, readings, level, exposure, doubts)
        # What one unit of light gives each panel, were it the group's reference.
        nominal = layout.size * exposure
        if ticks:
            self._light.observe(readings, panels.light)
            self._tick(readings, situation, panels, nominal, doubt, elapsed)

        reference = np.where(freshness.slow, readings.output / self.ratio, panels.light * nominal)
        shown = (panels.judged | panels.dead | (doubts.stuck & ~doubts.frozen)) & ~situation.absent
        reference = np.where(panels.judged, reference, panels.light * nominal)
        recently_high = now - self.high_risk_at < _LOW_RISK_AFTER
        return Findings(
            expected=only(shown & (panels.light >= LOW_LIGHT * self._light.full_sun), reference)
            * baseline.healthy_gain,
            reason=panels.reason,
            shaded=evidence.shaded,
            cleared=evidence.cleared,
            dark=self._light.is_dark(now),
            no_output=self.dead_for >= _DEAD_AFTER,
            weak=baseline.weak,
            loss=self.loss,
            risk=first_of([(recently_high, Risk.HIGH)], Risk.LOW),
        )

    def forget_shade(self, panels: Bools) -> None:
        """Drop the evidence against these panels, so that a retest starts from nothing."""
        self._evidence.forget(panels)

    def _infer_limit(self, readings: Readings, situation: Situation, ticks: bool) -> Bools:
        silent: Bools = np.isnan(readings.mode) & ~np.isnan(readings.output)
        working = silent & ~situation.absent
        lit = ~self._light.is_low(self._layout.highest(readings.output / self._layout.size))
        if not silent.any():
            return silent
        if ticks:
            # Panels that report at different moments cannot show a flat total.
            if lit.any() and not self._freshness.slow.any():
                self._limit.observe(readings.now, readings.output)
            self._all_raised = self._voltages.all_raised(readings.voltage, working)
        return self._all_raised | (self._limit.holds(readings.now, readings.output) & lit)

    def _tick(
        self,
        readings: Readings,
        situation: Situation,
        panels: Screening,
        nominal: Floats,
        doubt: Floats,
        elapsed: float,
    ) -> None:
        now, scale = readings.now, self._light
        share = panels.light / scale.full_sun
        flat_light = (share < _DIM_RANGE[1]) | (panels.light < _OVERCAST * scale.recent_peak)
        dim = panels.comparable & flat_light & (share > _DIM_RANGE[0])
        light = self._light_when_measured(readings, panels, nominal)
        self._baseline.learn_dim(only(dim, readings.output / nominal), panels.light, elapsed)
        night = scale.is_night(now)
        self._baseline.note_night(night & (share < _DIM_RANGE[0]))
        self._voltages.forget_usual(night)

        surely_dead = panels.dead & (share >= 2 * LOW_LIGHT)
        producing = readings.output > scale.idle_output
        self.dead_for = np.minimum(self.dead_for + elapsed * surely_dead, _DEAD_AFTER) * ~producing
        self.dead_for[readings.connected == 0] = 0

        self._evidence.pass_over(now, ~panels.judged, panels.limited, elapsed)
        self.ratio[~panels.judged] = np.nan
        if panels.judged.any():
            self._weigh(readings, situation, only(panels.judged, light), nominal, doubt, elapsed)

    def _light_when_measured(self, readings: Readings, panels: Screening, nominal: Floats) -> Floats:
        """Return the light to hold each reading against; unknown where there is no new one to weigh."""
        freshness = self._freshness
        slow = freshness.slow
        if not slow.any():
            return panels.light
        reported_at, previous = freshness.reports(readings.now)
        per_level = nominal * self._baseline.witness_gain
        witness = panels.comparable & slow & ~(self._evidence.total > 0.2)
        levels = previous / per_level, readings.output / per_level
        around = light_at_reports(self._layout, readings.now, reported_at, freshness.period, levels, witness)
        due = ~np.isnan(around) & ~(reported_at - self.report_weighed < 0.5 * freshness.period)
        self.report_weighed = np.where(due, reported_at, self.report_weighed)
        return np.where(slow, only(due, np.minimum(around, panels.light)), panels.light)

    def _weigh(
        self,
        readings: Readings,
        situation: Situation,
        light: Floats,
        nominal: Floats,
        doubt: Floats,
        elapsed: float,
    ) -> None:
        layout, now, baseline, evidence = self._layout, readings.now, self._baseline, self._evidence
        ratio = readings.output / (light * nominal)
        unshaded = baseline.unshaded(now)
        shortfall = 1 - ratio / unshaded
        stands_for = evidence.since_last(now)

        wobble = layout.lower_median(np.abs(ratio - self.ratio))
        self.jitter = follow(
            self.jitter, wobble, elapsed, np.where(wobble > self.jitter, _JITTER_RISE, _JITTER_FALL)
        )
        self.ratio = otherwise(ratio, self.ratio)
        expected = light * nominal * unshaded
        allowance = (
            _ALLOWANCE[self._settings.sensitivity]
            + 0.5 * layout.step / expected
            + _JITTER_WEIGHT * self.jitter
            + _UNCONFIRMED_LEVEL_DOUBT * (unshaded < baseline.gain)
            + doubt
        )
        allowance = np.maximum(allowance, (self._settings.threshold or 0.0) / expected)

        keeps_up = 1 - self.ratio / unshaded < _ALLOWANCE[Sensitivity.NORMAL]
        voltage_ratio = self._voltages.against_peers(readings.voltage, keeps_up)
        self._voltages.learn(readings.voltage, keeps_up, elapsed)
        tracking = readings.mode == Mode.TRACKING
        bypassed = diode_conducts(shortfall, voltage_ratio)
        may_hide_limit = ~tracking & ~bypassed
        fastest = np.where(bypassed | situation.on_retest, _FASTEST_WHEN_SURE, _FASTEST)
        fastest[may_hide_limit & (voltage_ratio > RAISED) & ~situation.on_retest] = _FASTEST_NEAR_LIMIT
        fastest[~baseline.proven & ~situation.on_retest] = _FASTEST_UNPROVEN
        evidence.weigh(now, Sample(shortfall, allowance, light, fastest, may_hide_limit), situation.on_retest)

        short = shortfall > allowance
        self.loss = np.where(short, classify_loss(shortfall, voltage_ratio), self.loss)
        self.high_risk_at[short & (assess_risk(voltage_ratio, tracking) == Risk.HIGH)] = now
        # Cloud hides a shadow without making it harmless, so the risk keeps until it shows again.
        self.high_risk_at = np.where(short, self.high_risk_at, self.high_risk_at + elapsed * evidence.shaded)

        # With two panels, one that seems to improve may only be seeing the other shaded.
        sure_light = (layout.tally(~np.isnan(self.ratio)) > 2) | (light > 0.9 * self._light.recent_peak)
        baseline.learn(now, ratio, situation.alerted | (evidence.total > 0.5), sure_light, stands_for)
