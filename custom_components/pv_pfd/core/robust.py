"""The default method. A reading goes through its stages in order: screen, expect, weigh and name."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from . import memory
from .arrays import MINUTE, Bools, Floats, only, otherwise, some
from .expect.expectation import Expect, Expectation
from .findings import Comparison, Findings, Situation
from .fit.model import Model
from .fit.schedule import Schedule
from .inputs import Mode, Panel, Settings
from .layout import Layout
from .light import Light
from .naming.naming import Naming
from .naming.sizes import Sizes
from .readings import Readings
from .schema import PARTS
from .screen.screening import Screen, Screened
from .verdicts import Loss
from .weigh.weighing import Weigh, Weighed

# Seconds for which findings serve again while little moves: with evidence open, and without.
_TICK, _QUIET_TICK = 20.0, 50.0


def _same(one: Floats, other: Floats) -> Bools:
    same: Bools = (one == other) | (np.isnan(one) & np.isnan(other))
    return same


class RobustMethod:
    """Each stage reads what the one before gave. Only the evidence is handed back, to discount a witness."""

    def __init__(self, panels: Sequence[Panel], layout: Layout, settings: Settings, light: Light) -> None:
        self._layout, self._light = layout, light
        self._last: tuple[Readings, Bools, Findings] | None = None
        self._unjudged = 0.0
        self._anew = partial(RobustMethod, panels, layout, settings, light)
        self.schedule = Schedule(panels, layout, settings)
        self._screen = Screen(layout, light)
        self._expect = Expect(layout, settings, light)
        self._weigh = Weigh(layout, light)
        self._naming = Naming(layout, light)
        self.sizes = Sizes(layout, np.array([panel.rated_power is not None for panel in panels]))
        self.memories: dict[str, object] = {
            "history": self.schedule.history,
            "freshness": self._screen.freshness,
            "limit": self._screen.limit,
            "voltages": self._screen.voltages,
            "trust": self._expect.trust,
            "today": self._expect.standing,
            "weighing": self._weigh,
            "clipping": self._weigh.clipping,
            "chance": self._weigh.chance,
            "evidence": self._weigh.evidence,
            "excuses": self._weigh.excuses,
            "habit": self._weigh.habit,
            "naming": self._naming,
            "sizes": self.sizes,
        }

    def judge(self, readings: Readings, situation: Situation) -> Findings:
        """Run the stages, unless they have only just run on much the same readings."""
        self._unjudged += readings.elapsed
        tick = _TICK if some(self._weigh.evidence.suspicion > 0.01) else _QUIET_TICK
        if self._last is not None and self._unjudged < tick:
            before, absent, findings = self._last
            change = readings.output / before.output
            alike = (np.abs(change - 1) < 0.1) | _same(readings.output, before.output)
            if (alike & (situation.absent == absent) & _same(readings.mode, before.mode)).all():
                expected = findings.expected * otherwise(self._layout.lower_median(change), 1.0)
                return replace(
                    findings, expected=expected, cleared=self._weigh.evidence.cleared, comparison=None
                )
        findings = self._run_stages(replace(readings, elapsed=self._unjudged), situation)
        self._last, self._unjudged = (readings, situation.absent, findings), 0.0
        return findings

    def _run_stages(self, readings: Readings, situation: Situation) -> Findings:
        now, model, evidence = readings.now, self.schedule.model, self._weigh.evidence
        elapsed = readings.elapsed

        panels = self._screen.sort(readings, situation, model)
        expected = self._expect.compare(model, panels, evidence.suspicion, elapsed)
        weighed = self._weigh.weigh(panels, expected, situation.on_retest, elapsed)
        self._naming.observe(panels, expected, weighed, evidence.shaded, elapsed)
        self._learn(panels, expected, weighed, elapsed)

        no_panel, weak = self._expect.trust.no_panel, self.sizes.weak
        # A weak panel's shortfall stays visible in its deviation.
        healthy = expected.expected * np.where(weak, self.sizes.nominal / model.gain, expected.today)
        healthy = np.where(weighed.by_voltage, readings.output / panels.rise, healthy)
        shown = weighed.by_voltage | (~(panels.absent | panels.limited | panels.frozen | expected.low_light))
        sun_unknown = model.place is not None and not expected.sun.placed
        return Findings(
            expected=only(shown & ~np.isnan(readings.output), healthy),
            reason=self._naming.reason(panels, expected, weighed, no_panel, sun_unknown),
            shaded=evidence.shaded,
            cleared=evidence.cleared,
            dark=self._light.is_dark(now),
            no_output=self._naming.no_output & ~no_panel,
            weak=weak & ~no_panel,
            loss=self._naming.loss,
            risk=self._naming.risk(now),
            comparison=self._comparison(panels, expected, weighed),
        )

    def _learn(self, panels: Screened, expected: Expectation, weighed: Weighed, elapsed: float) -> None:
        """Keep the sound readings, shaded or not: the fit must never depend on its own verdicts."""
        readings = panels.readings
        sound = panels.free & ~(expected.dead | expected.untrusted)
        at_power_point = ~(panels.absent | weighed.short | (readings.mode == Mode.LIMITED)) & (
            readings.output > 0
        )
        self._screen.voltages.learn(readings.voltage, readings.output, at_power_point, elapsed)
        if self.schedule.observe(readings, only(sound, readings.output)):
            night = self._light.is_night(readings.now)
            # A morning of reports that are far apart is too few to go by, with no fit behind it.
            enough = (self.schedule.model.days > 0) | (panels.period <= 6 * MINUTE)
            self.sizes.observe(self.schedule.model, expected, self._expect.standing.is_sure & enough, night)

    def _comparison(self, panels: Screened, expected: Expectation, weighed: Weighed) -> Comparison:
        own_share = self.schedule.model.gain / self.sizes.nominal
        reference = expected.expected / own_share
        return Comparison(
            light=expected.sun.light,
            reference=reference,
            ratio=only(expected.judged & ~expected.unsure, panels.readings.output / reference),
            unshaded=own_share * expected.today,
            shortfall=only((weighed.short | ~expected.unsure) & ~weighed.capped, weighed.shortfall),
            allowance=otherwise(expected.allowance, 0.0),
            suspected=self._weigh.evidence.total > 0.01,
            limited=bool(panels.limited.any()),
            lag=float(panels.period.max()) / 2,
        )

    def adopt(self, model: Model) -> None:
        """Judge by a new fit from now on."""
        self._expect.change_model(self.schedule.model, model)
        self.schedule.model = model
        self.sizes.adopt(model)

    def resume(self, model: Model | None = None) -> None:
        """Go on from memories that were loaded or copied, with their model or else just its gains."""
        self.schedule.start_over(model or replace(self.schedule.assumed, gain=self.sizes.last_gain.copy()))
        self.sizes.adopt(self.schedule.model)

    @property
    def no_panel(self) -> Bools:
        return self._expect.trust.no_panel

    @property
    def proven(self) -> Bools:
        return self._weigh.proven

    def forget_shade(self, panels: Bools) -> None:
        """Drop the evidence against these panels, so that a retest starts from nothing."""
        self._weigh.evidence.forget(panels)

    def excuse(self, index: int, since: float, until: float) -> bool:
        """Take the owner's word that an alert between these times was no shade, unless a diode conducted."""
        if self._naming.loss[index] == Loss.STEP:
            return False
        self._weigh.excuses.grant(index, since, until)
        self.forget_shade(self._layout.index == index)
        self._last = None
        return True

    def unexcuse(self, index: int) -> None:
        self._weigh.excuses.withdraw(index)

    @property
    def excused_until(self) -> Floats:
        """When each panel's last excuse wears off."""
        ends: Floats = self._weigh.excuses.ends.max(axis=1)
        return ends

    def relearn(self, index: int) -> None:
        """Forget all that is known of one panel, which has been cleaned, moved or replaced."""
        at, fresh = np.array([index]), self._anew()
        for name, owner in self.memories.items():
            own = replace(PARTS[name], shared={})
            memory.load(own, owner, memory.dump(own, fresh.memories[name]), at, at)
        self._last = None
        self.schedule.start_over(self.schedule.model.doubting(index))
