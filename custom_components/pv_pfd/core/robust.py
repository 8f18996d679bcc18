"""The default method: a panel is shaded when a shortfall that is not its own keeps adding up."""

import numpy as np

from .alignment import ABOVE_CLOUD, LAGGING, light_at_reports, settle_on
from .arrays import MINUTE, Bools, Floats, flags, only, otherwise, unknown
from .baseline import Baseline
from .chance import Chance
from .findings import Comparison, Findings, Situation
from .freshness import Freshness
from .inputs import Mode, Settings
from .layout import Layout
from .light import LOW_LIGHT, Light
from .limits import SharedLimit
from .memory import Memory
from .orientation import Orientation
from .readings import Readings
from .screening import Doubts, Screening, admit_bypassed, screen
from .voltage import Voltages
from .weighing import Weighing, Yardstick

# Evidence is weighed at most this often, so that faster data changes nothing.
_TICK = 15.0
_LONGEST_TICK = 10 * MINUTE
_DIM_RANGE = (0.025, LOW_LIGHT + 0.02)
_OVERCAST = 0.35
_DEAD_AFTER = 5 * MINUTE
_SUSPECTED = 0.02
# A slow report waits for its witnesses, and then stands for a period.
_REPORT_AGE = 0.9


class RobustMethod(Memory):
    """Screens the panels, finds the light to hold them against, and has them weighed."""

    def __init__(self, layout: Layout, settings: Settings, light: Light, orientation: Orientation) -> None:
        count = layout.count
        self._layout, self._light, self._orientation = layout, light, orientation
        self._freshness = Freshness(layout)
        self._limit = SharedLimit(layout)
        self._voltages = Voltages(layout)
        self._baseline = Baseline(layout)
        self._chance = Chance(layout)
        self._weighing = Weighing(layout, settings, self._baseline, self._voltages, self._chance)
        self._evidence = self._weighing.evidence
        self._ticked_at = np.nan
        self._ticked_output = unknown(count)
        self._all_raised = flags(count)
        self._exposure: Floats = np.ones(count)
        self.report_weighed = unknown(count)
        self.dead_for: Floats = np.zeros(count)
        self.memories: dict[str, Memory] = {
            "robust": self,
            "freshness": self._freshness,
            "limit": self._limit,
            "voltages": self._voltages,
            "baseline": self._baseline,
            "chance": self._chance,
            "weighing": self._weighing,
            "evidence": self._evidence,
            "plateau": self._weighing.plateau,
        }

    def judge(self, readings: Readings, situation: Situation) -> Findings:
        layout, now = self._layout, readings.now
        baseline, freshness = self._baseline, self._freshness
        ticks = now // _TICK != self._ticked_at // _TICK
        elapsed = float(np.minimum(otherwise(np.array(now - self._ticked_at), 0.0), _LONGEST_TICK))
        by_size = readings.output / layout.size
        level = by_size / baseline.witness_gain
        unlimited = ~situation.absent & (readings.mode != Mode.LIMITED)
        freshness.observe(readings)
        if ticks:
            self._ticked_at = now
            freshness.check(now, only(unlimited, level / self._exposure), self._exposure)
        doubts = Doubts(
            absent=situation.absent,
            stuck=freshness.stuck,
            frozen=freshness.frozen(now),
            limit_inferred=self._infer_limit(readings, situation, ticks),
        )
        exposure, doubt = self._orientation.exposure(
            readings, only(unlimited & ~doubts.stuck, by_size / baseline.unshaded(now))
        )
        self._exposure = otherwise(exposure, 1.0)
        panels = screen(layout, self._light, readings, level, exposure, doubts)
        nominal = layout.size * exposure
        if ticks:
            self._light.observe(readings, panels.light)
            self._keep_books(readings, panels, nominal, elapsed)
        if (held_back := panels.limited & ~situation.absent).any():
            left = self._voltages.collapsed(readings.voltage, held_back)
            panels = admit_bypassed(
                panels, self._light, only(~situation.absent & ~doubts.stuck, level / exposure / left)
            )
        if ticks:
            self._compare(readings, situation, panels, (nominal, doubt), elapsed)

        # A reading that is minutes old is shown against the light of its own moment.
        reference = np.where(
            freshness.slow & panels.judged, readings.output / self._weighing.ratio, panels.light * nominal
        )
        shown = (panels.judged | panels.dead | (doubts.stuck & ~doubts.frozen)) & ~situation.absent
        return Findings(
            expected=only(shown & ~self._light.is_low(panels.light), reference) * baseline.healthy_gain,
            reason=panels.reason,
            shaded=self._evidence.shaded,
            cleared=self._evidence.cleared,
            dark=self._light.is_dark(now),
            no_output=self.dead_for >= _DEAD_AFTER,
            weak=baseline.weak,
            loss=self._weighing.loss,
            risk=self._weighing.risk(now),
            comparison=self._comparison(now, panels, nominal) if ticks else None,
        )

    def _comparison(self, now: float, panels: Screening, nominal: Floats) -> Comparison:
        ratio, unshaded = self._weighing.ratio, self._baseline.unshaded(now)
        return Comparison(
            light=panels.light,
            reference=panels.light * nominal,
            ratio=ratio.copy(),
            unshaded=unshaded,
            shortfall=1 - ratio / unshaded,
            allowance=self._weighing.allowance,
            suspected=self._evidence.total > _SUSPECTED,
            limited=bool(panels.limited.any()),
            lag=_REPORT_AGE * float(self._freshness.period.max(initial=0, where=self._freshness.slow)),
        )

    def forget_shade(self, panels: Bools) -> None:
        """Drop the evidence against these panels, so that a retest starts from nothing."""
        self._evidence.forget(panels)

    def _infer_limit(self, readings: Readings, situation: Situation, ticks: bool) -> Bools:
        silent: Bools = np.isnan(readings.mode) & ~np.isnan(readings.output)
        if not silent.any():
            return silent
        lit = ~self._light.is_low(self._layout.highest(readings.output / self._layout.size))
        if ticks:
            # Panels that report at different moments cannot show a flat total.
            if lit.any() and not self._freshness.slow.any():
                self._limit.observe(readings.now, readings.output)
            self._all_raised = self._voltages.all_raised(readings.voltage, silent & ~situation.absent)
        return self._all_raised | (self._limit.holds(readings.now, readings.output) & lit)

    def _keep_books(self, readings: Readings, panels: Screening, nominal: Floats, elapsed: float) -> None:
        """Learn from dim light, note the night, and time the panels that give nothing."""
        layout, scale, baseline = self._layout, self._light, self._baseline
        share = panels.light / scale.full_sun
        flat_light = (share < _DIM_RANGE[1]) | (panels.light < _OVERCAST * scale.recent_peak)
        dim = panels.comparable & flat_light & (share > _DIM_RANGE[0])
        if dim.any():
            level = only(dim, readings.output / nominal / baseline.witness_gain)
            # Flat light casts no shadows, so the middle panel shows it best. A spell of sun spoils that.
            flat = layout.upper_median(level)
            dim &= ~self._freshness.slow | (layout.highest(level) < ABOVE_CLOUD * flat)
            baseline.learn_dim(only(dim, readings.output / nominal), flat, elapsed)
        if (night := scale.is_night(readings.now)).any():
            baseline.note_night(night & (share < _DIM_RANGE[0]))
            self._voltages.forget_usual(night)
            self._weighing.plateau.forget(night)

        surely_dead = panels.dead & (share >= 2 * LOW_LIGHT)
        producing = readings.output > scale.idle_output
        self.dead_for = np.minimum(self.dead_for + elapsed * surely_dead, _DEAD_AFTER) * ~producing
        self.dead_for[readings.connected == 0] = 0

    def _compare(
        self,
        readings: Readings,
        situation: Situation,
        panels: Screening,
        angles: tuple[Floats, Floats],
        elapsed: float,
    ) -> None:
        now, (nominal, doubt) = readings.now, angles
        before, self._ticked_output = self._ticked_output, readings.output
        self._evidence.pass_over(now, ~panels.judged, panels.limited, elapsed)
        self._weighing.ratio[~panels.judged] = np.nan
        if not panels.judged.any():
            return
        slow = self._freshness.slow
        if slow.any():
            light, vague = self._light_when_reported(readings, panels, nominal, slow)
        else:
            self._chance.observe(now, only(panels.judged, readings.output / before))
            light, vague = panels.light, slow
        yardstick = Yardstick(
            light=only(panels.judged, light),
            nominal=nominal,
            full_sun=self._light.full_sun,
            doubt=doubt,
            vague=vague,
            period=only(slow, self._freshness.period),
            limit_likely=self._limit.is_likely(now),
            standstill=self._freshness.at_standstill(now),
        )
        self._weighing.weigh(readings, situation, yardstick, elapsed)

    def _light_when_reported(
        self, readings: Readings, panels: Screening, nominal: Floats, slow: Bools
    ) -> tuple[Floats, Bools]:
        """Return the light for each new report, and where that is vague."""
        freshness, now = self._freshness, readings.now
        reported_at, previous = freshness.reports(now)
        self._chance.observe(now, only(panels.judged & slow, readings.output / previous))
        per_level = nominal * self._baseline.witness_gain
        level = readings.output / per_level
        # In steady light a low panel is low for reasons of its own, and most of them may be.
        lagging = ~self._chance.is_unsteady(now) & (level < LAGGING * panels.light)
        witness = panels.comparable & slow & (self._evidence.total <= 0.1) & ~lagging & ~self._baseline.weak
        due = slow & panels.judged & ~(reported_at - self.report_weighed < 0.5 * freshness.period)
        least, most = light_at_reports(
            self._layout, now, due, (reported_at, freshness.period), (previous / per_level, level), witness
        )
        self.report_weighed = np.where(least > 0, reported_at, self.report_weighed)
        # Where all report together, any reading may have been taken at any time since the last.
        latest = freshness.changed_at == self._layout.highest(freshness.changed_at)
        together = 2 * self._layout.tally(latest & panels.judged) > self._layout.tally(panels.judged)
        light, vague = settle_on(level, least, most, together)
        vague |= together & self._chance.is_unsteady(now)
        # A report that only repeats its value may never have come.
        return np.where(slow, light, panels.light), vague | (reported_at > freshness.changed_at)
