"""The default method. A reading goes through its stages in order: screen, compare, judge and name."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from math import isnan

import numpy as np

from . import memory
from .arrays import Bools, Floats, only, otherwise, some, unknown
from .findings import ALLOWANCE, Comparison, Findings, Situation
from .fit.expectation import Expect, Expectation
from .fit.model import Model
from .inputs import Panel, Settings
from .judge.alerts import PLAINLY_CLEAN, Alerts, Judged
from .judge.judge import Summary
from .judge.watch import Watch
from .layout import Layout
from .light import Light
from .naming.backflow import Backflow
from .naming.naming import Naming
from .naming.sizes import Sizes
from .night import Night
from .readings import MOMENT, Readings
from .schema import PARTS
from .screen.screening import Screen, Screened
from .verdicts import Loss, Reason

_TICK, _CALM_TICK = 50.0, 290.0
"""Seconds between two readings that the judge weighs: at the least, and while there is nothing to decide."""
_MOVED_APART = 0.07
"""Of the output. Findings serve again while no panel moves by this much more than its peers."""


class RobustMethod:
    """Each stage reads what the one before gave, and writes to no other."""

    def __init__(self, panels: Sequence[Panel], layout: Layout, settings: Settings, light: Light) -> None:
        self._layout, self._light, self._turns = layout, light, settings.turns_with_boat
        self._last: tuple[Readings, Bools, Findings] | None = None
        self._since_stages, self._since_tick = 0.0, _TICK
        self._passed_over: Screened | None = None
        self._is_calm = False
        self._as_read = unknown(layout.count)
        self._anew = partial(RobustMethod, panels, layout, settings)
        self.night = Night(panels, layout, settings, light)
        self.model = self.night.assumed
        self.screen = Screen(layout, light)
        self.watch = Watch(self.night.summary(self.screen.no_panel)(), light, self.night.told)
        self.alerts = Alerts(layout, settings, light)
        self._expect = Expect(layout, light)
        self._naming, self._backflow = Naming(layout, light), Backflow(layout, light)
        self.sizes = Sizes(layout, np.array([panel.rated_power is not None for panel in panels]))
        self.memories: dict[str, object] = {
            "week": light.week,
            "freshness": self.screen.freshness,
            "alerts": self.alerts,
            "excuses": self.alerts.excuses,
            "today": self._expect,
            "naming": self._naming,
            "backflow": self._backflow,
            "sizes": self.sizes,
        }

    def prepare(self, readings: Readings) -> Readings:
        """Return the readings without their spikes. A day that has ended goes to the night's work."""
        self.turn_day(readings.now)
        if some(takes := self._backflow.observe(readings, ~self.screen.no_panel)):
            readings = replace(readings, output=np.where(takes, 0, readings.output))
        self._as_read = readings.output
        if (output := self.screen.without_spikes(readings.output)) is readings.output:
            return readings
        return replace(readings, output=output)

    def turn_day(self, now: float) -> None:
        if self._light.turn(now):
            self._expect.sums[:] = 0
            self._begin_night()

    def _begin_night(self) -> None:
        week = self._light.week
        self.screen.find_strangers(week.output[:, week.past])
        self.night.begin(self.screen.no_panel)

    def judge(self, readings: Readings, situation: Situation) -> Findings:
        """Run the stages, unless they have lately run on much the same readings."""
        self._since_stages += readings.elapsed
        self._since_tick += readings.elapsed if readings.elapsed > MOMENT else _CALM_TICK
        if (findings := self._standing(readings, situation)) is not None:
            if self._since_tick >= _TICK:
                self._passed_over = self.screen.sort(readings, situation.absent)
            return findings
        if self._passed_over and self._since_tick < _CALM_TICK:
            # The reading before a change shows how sudden that was.
            self.watch.opinion(self._passed_over, self.screen.no_panel, is_tick=True)
        findings = self._run_stages(readings, situation, self._since_stages)
        self._last, self._since_stages, self._passed_over = (readings, situation.absent, findings), 0.0, None
        return findings

    def _standing(self, readings: Readings, situation: Situation) -> Findings | None:
        """Return the last findings, brought up to date, if they still hold."""
        if self._last is None or self._since_tick >= (_CALM_TICK if self._is_calm else _TICK):
            return None
        before, absent, findings = self._last
        light = self._light
        change = (readings.output + light.idle_output) / (before.output + light.idle_output)
        together = otherwise(self._layout.lower_median(change), 1.0)
        moved = (np.abs(change / together - 1) > _MOVED_APART) | (situation.absent != absent)
        moved |= np.isnan(readings.output) != np.isnan(before.output)
        moved |= light.is_low(readings.output) != light.is_low(before.output)
        if some(moved) or readings.mode.tobytes() != before.mode.tobytes():
            return None
        expected = (findings.expected + light.idle_output) * together - light.idle_output
        return replace(findings, expected=expected, cleared=self.alerts.cleared, comparison=None)

    def _run_stages(self, readings: Readings, situation: Situation, elapsed: float) -> Findings:
        alerts, light, screen = self.alerts, self._light, self.screen
        panels = screen.sort(readings, situation.absent)
        slot_begins = self._read_light(panels)
        is_tick = self._since_tick >= _TICK or self._is_calm
        self._since_tick *= not is_tick
        opinion = self.watch.opinion(panels, screen.no_panel, is_tick)
        judged = alerts.observe(panels, opinion, self.watch.on_trust, elapsed)
        self._naming.observe(
            panels, judged, alerts.shaded, self.watch.is_daytime(readings.unix_time), elapsed
        )

        unsure = self.watch.unsure
        doubts: list[tuple[Bools, int]] = [
            (panels.free & self.watch.is_out, Reason.NO_JUDGE),
            (self.watch.needs_sun & (self._turns and isnan(readings.heading)), Reason.SUN_UNKNOWN),
            (unsure & judged.judged, Reason.LEARNING),
        ]
        clean = panels.free & ~(panels.dead | judged.short | opinion.limited | opinion.fed)
        light.week.doubt(~clean)
        well = clean & judged.judged & (opinion.odds < PLAINLY_CLEAN)
        decided = np.where(alerts.shaded, judged.short, well | light.is_low(opinion.due)) | situation.absent
        # Passing over one of slow readings would leave holes in the shade map.
        is_quick = 2 * readings.elapsed < _CALM_TICK
        self._is_calm = is_quick and opinion.is_new and not some(~decided | situation.on_retest)
        when = readings.unix_time, readings.heading if self._turns else 0.0
        counts = elapsed * (judged.judged & ~unsure)
        # A value that has outlasted the time between two reports has been reported again.
        fresh = readings.now - screen.freshness.changed_at + 1 < screen.freshness.period
        expected = self._expect.compare(
            self.model, self.watch.peers_at(fresh), readings.output, clean, when, counts
        )
        if slot_begins:
            # Where the angles are only learned, it takes a whole day to tell weakness from another face.
            sure = self._expect.is_sure & (self.night.told | self.sizes.weak)
            self.sizes.observe(self.model, expected, sure & judged.judged & clean)
            if readings.place:
                self.night.move_to(readings.place)
        return Findings(
            expected=self._shown(panels, judged, expected),
            reason=self._naming.reason(panels, judged, screen.no_panel, doubts),
            shaded=alerts.shaded,
            cleared=alerts.cleared,
            dark=light.is_dark(readings.now),
            no_output=self._naming.no_output & ~screen.no_panel & ~self._backflow.found,
            weak=self.sizes.weak & ~screen.no_panel,
            loss=self._naming.loss,
            risk=self._naming.risk(readings.now),
            backflow=self._backflow.found,
            comparison=self._comparison(panels, judged, expected),
        )

    def _read_light(self, panels: Screened) -> bool:
        readings, shows = panels.readings, panels.free & ~self.watch.last.fed
        if some(panels.dead):
            # Where only dead panels are free, the limited ones may still show that the sun is up.
            held_back = panels.limited & ~panels.absent & (readings.output > self._light.idle_output)
            shows &= ~panels.dead | (self._layout.tally(held_back) == 0)
        # The week keeps what looked absurd too, so that a scale which is wrong cannot keep itself so.
        kept = only(~(panels.absent | panels.limited), self._as_read)
        return self._light.observe(readings, only(shows, readings.output), kept)

    def _shown(self, panels: Screened, judged: Judged, expected: Expectation) -> Floats:
        """Return the output that a person is told to expect."""
        output, opinion = panels.readings.output, judged.opinion
        # A weak panel's shortfall stays visible in its deviation.
        healthy = expected.expected * np.where(
            self.sizes.weak, self.sizes.nominal / self.model.gain, expected.today
        )
        if some(alerted := judged.short & self.alerts.shaded) or some(judged.by_voltage):
            # Where the fit sees no loss, the one that the alert rests on is shown.
            due = output / np.where(judged.by_voltage, opinion.rise, 1 - opinion.shortfall)
            healthy = np.where(
                judged.by_voltage | (alerted & ~(healthy * (1 - ALLOWANCE) > output)), due, healthy
            )
        shown = (
            (judged.judged & ~opinion.limited) | judged.short | (panels.dead & ~self._light.is_low(healthy))
        )
        return only(shown, healthy)

    def _comparison(self, panels: Screened, judged: Judged, expected: Expectation) -> Comparison:
        own_share, output = self.model.gain / self.sizes.nominal, panels.readings.output
        reference, limited = expected.expected / own_share, judged.opinion.limited
        known = judged.judged & ~self.watch.unsure & ~limited
        return Comparison(
            light=expected.light,
            reference=reference,
            ratio=only(known, output / reference),
            unshaded=own_share * expected.today,
            shortfall=only(known | judged.short, 1 - output / (expected.expected * expected.today)),
            suspected=judged.short,
            limited=some(panels.limited | limited),
            lag=self.screen.freshness.period / 2,
        )

    def adopt(self, result: Model | Summary) -> None:
        """Go by the result of one of the night's jobs from now on."""
        if isinstance(result, Summary):
            self.watch = Watch(result, self._light, self.night.told)
        else:
            self._expect.sums[:, 1] *= self.model.gain / result.gain
            self.model = result
            self.sizes.adopt(result)
        self._last = None

    def resume(self) -> None:
        """Go on from memories that were loaded or copied. Their gains serve until the next fit."""
        self.model = replace(self.night.assumed, gain=self.sizes.last_gain.copy())
        self.sizes.adopt(self.model)
        self._light.rescale(self.model.gain)
        self._begin_night()

    def forget_shade(self, panels: Bools) -> None:
        """Drop the shade of these panels, so that it has to be found afresh."""
        self.alerts.forget(panels)

    def excuse(self, index: int, since: float, until: float) -> bool:
        """Take the owner's word that an alert between these times was no shade, unless a diode conducted."""
        if self._naming.loss[index] == Loss.STEP:
            return False
        self.alerts.excuses.grant(index, since, until)
        self.forget_shade(self._layout.index == index)
        self._last = None
        return True

    def relearn(self, index: int) -> None:
        """Forget all that is known of one panel, which has been cleaned, moved or replaced."""
        at, fresh = np.array([index]), self._anew(Light(self._layout))
        for name, owner in self.memories.items():
            own = replace(PARTS[name], shared={})
            memory.load(own, owner, memory.dump(own, fresh.memories[name]), at, at)
        self._light.rescale()
        self._begin_night()
        self.watch.forget(index)
        self._last = None
