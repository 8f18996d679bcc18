"""The one entry point of the core: snapshots in, verdicts out."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import islice
from math import isfinite
from typing import Any

import numpy as np

from . import memory
from .arrays import HOUR, Bools, Floats, flags, some, unknown
from .coverage import Coverage
from .fit.description import Learned, describe, leans_aside
from .fit.model import Model
from .inputs import Faces, Method, Panel, Settings, Snapshot, Topology
from .judge.judge import Summary
from .layout import Layout
from .light import LOW_LIGHT, Light
from .migrations import parts_of
from .night import FitJob
from .outlook.calendar import Hours
from .outlook.forecast import SkyChart
from .outlook.health import Health
from .outlook.learner import Learner, Outlook
from .overheating import Overheating
from .paper import PaperMethod
from .protect.presence import Presence
from .protect.rests import Rests
from .readings import Readings, clean_up
from .report import Report
from .robust import RobustMethod
from .schema import DUTIES, KNOWLEDGE, PARTS, STATE_VERSION, Outlives, StateError
from .screen.sign import Sign
from .strings.method import StringMethod
from .verdicts import Loss, Reason, Status, Verdicts
from .week import SHORTEST_DAY

# Well over what the meter of a disconnected panel shows.
_PRODUCING_SHARE, _PRODUCING_WATTS = 0.15, 10.0
_LEARNED_AFTER = 4 * HOUR
_PLAINLY_SHORT = 0.25


class Detector:
    """Diagnoses one array. Live operation, replay and the benchmarks all call `step`.

    A step fits the model when that is due, unless `fits_inline` is off. The caller then runs the jobs
    of `due_fit` wherever it likes, and hands their results to `adopt`.
    """

    def __init__(
        self, panels: Sequence[Panel], settings: Settings | None = None, fits_inline: bool = True
    ) -> None:
        if not panels or len({panel.id for panel in panels}) < len(panels):
            raise ValueError("A detector needs at least one panel, and a different ID for each")
        self.panels = tuple(panels)
        self.settings = settings = settings or Settings()
        self._fits_inline = fits_inline
        self._layout = layout = Layout(panels)
        self._light = Light(layout)
        self._method: PaperMethod | RobustMethod | StringMethod
        if settings.topology is Topology.STRING:
            self._method = StringMethod(layout, settings)
            # A module with no voltage is faulty, not cut off. Only its relay can say that it is.
            settings = replace(settings, cut_off_loop=False)
        elif settings.method is Method.PAPER:
            self._method = PaperMethod(layout, settings, self._light)
        else:
            self._method = RobustMethod(panels, layout, settings, self._light)
        self._robust = self._method if isinstance(self._method, RobustMethod) else None
        presence = Presence(layout, self._light)
        self._rests = Rests(layout.count, settings, presence)
        self._overheating = Overheating(layout, settings)
        self._report = Report(layout.count)
        self._sign, self.coverage = Sign(layout), Coverage(layout.count)
        self._memories: dict[str, object] = {
            "light": self._light,
            "loop": self._rests,
            "presence": presence,
            "overheating": self._overheating,
            "report": self._report,
            **self._method.memories,
        }
        if self._robust:
            self._memories |= {"sign": self._sign, "coverage": self.coverage, **self._learner.memories}
        self.last_time: float | None = None
        self._clock_offset = 0.0

    @property
    def has_outlook(self) -> bool:
        """Tell whether this method and topology learn a shade map, costs and health."""
        return self._robust is not None

    @property
    def lacks_judge(self) -> bool:
        """Tell whether the trained weights are missing or damaged, so that no shade can be found."""
        return self._robust is not None and self._robust.watch.is_out

    @cached_property
    def _learner(self) -> Learner:
        return Learner(self._layout, self.settings, self._light)

    @cached_property
    def _no_outlook(self) -> Outlook:
        # The learner's tables are large, and are let go at once where nothing would fill them.
        learner = Learner(self._layout, self.settings, self._light)
        return learner.outlook(flags(self._layout.count), self.coverage)

    @property
    def outlook(self) -> Outlook:
        if not self._robust:
            return self._no_outlook
        untyped = self._layout.tally(np.array([panel.tilt is not None for panel in self.panels])) == 0
        tilted = leans_aside(self._robust.model, self._layout) & untyped & (self.settings.faces is Faces.SAME)
        return self._learner.outlook(tilted, self.coverage)

    @property
    def learned(self) -> list[Learned]:
        """What the robust method knows of each panel. The other methods fit no model."""
        if not (method := self._robust):
            return []
        return describe(
            method.model,
            self._layout,
            [panel.id for panel in self.panels],
            method.watch.past,
            sign_turned=self._sign.turned,
            is_panel=~method.screen.no_panel,
            false_zeros=method.screen.false_zeros,
            rescaled=self._light.rescaled,
        )

    def step(self, snapshot: Snapshot) -> Verdicts:
        """Judge every panel."""
        with np.errstate(all="ignore"):
            readings = self._read(snapshot)
            while self._fits_inline and (job := self.due_fit()):
                self.adopt(job())
            learns, column = self.has_outlook, self._layout.column
            paused, switched_off = column(snapshot.paused) == 1, column(snapshot.switched_off) == 1
            if some(silenced := paused | switched_off):
                self._method.forget_shade(self._rests.end(readings.now, paused, switched_off))
            shade_left = self._learner.shade_left(snapshot.time) if learns else unknown(len(paused))
            situation = self._rests.observe(readings, shade_left)
            findings = self._method.judge(readings, situation)
            if learns:
                self._learner.observe(
                    readings, findings, self._rests.cut_for_shade & ~switched_off, shade_left
                )
            self._method.forget_shade(self._rests.decide(readings.now, findings, silenced))
            self._overheating.observe(readings)
            verdicts = self._report.write(readings, findings, self._rests, self._overheating.latched, paused)
            if learns:
                bright = readings.output > 2 * LOW_LIGHT * self._light.full_output
                daylight = self._layout.tally(bright & (verdicts.status != Status.NO_DATA)) > 0
                self.coverage.observe(verdicts.reason, daylight, self._light.blinded, readings.elapsed)
            return verdicts

    def _read(self, snapshot: Snapshot) -> Readings:
        gap = 0.0 if self.last_time is None else snapshot.time - self.last_time
        now = self._advance_clock(snapshot.time)
        if not self.settings.turns_with_boat and snapshot.heading is not None:
            snapshot = replace(snapshot, heading=None)
        if not self._robust:
            return clean_up(snapshot, self._layout, now, gap)
        return self._robust.prepare(clean_up(snapshot, self._layout, now, gap, self._sign))

    def due_fit(self) -> FitJob | None:
        """Return a job of the night that is due. The detector can go on while it runs."""
        return self._robust.night.due() if self._robust else None

    def adopt(self, model: Model | Summary) -> None:
        """Go by the result of such a job from now on."""
        if self._robust:
            with np.errstate(all="ignore"):
                self._robust.adopt(model)

    def end_log(self) -> None:
        """Learn from the last day of a log too, if it is not the only one."""
        if self._robust and self.last_time and self._robust.model.days.any():
            self._robust.turn_day(self.last_time + self._clock_offset + SHORTEST_DAY)
            while job := self.due_fit():
                self.adopt(job())

    def _advance_clock(self, time: float) -> float:
        if not isfinite(time):
            raise ValueError("A snapshot needs a finite time")
        # A clock that is set back must not stretch a rest.
        if self.last_time is not None and time < self.last_time:
            self._clock_offset += self.last_time - time
        self.last_time = time
        return time + self._clock_offset

    def hold_alerts(self, time: float, duration: float) -> None:
        """Keep alerts on for a while, because whoever reconnects the panels may not be listening yet."""
        self._rests.hold(self._advance_clock(time), duration)

    def release(self, index: int, for_good: bool = False) -> None:
        """End a panel's alert now. Unless that is for good, a cut-off panel is awaited for its retest."""
        now, chosen = (self.last_time or 0.0) + self._clock_offset, self._chosen(index)
        self._method.forget_shade(self._rests.end(now, chosen, chosen & for_good))

    def excuse(self, index: int, since: float, until: float) -> bool:
        """Take the owner's word that an alert was no shade. Return False where that cannot be so."""
        return self._robust is not None and self._robust.excuse(index, since, until)

    def last_alert(self, index: int) -> tuple[float, Loss]:
        """Return when a panel's last alert came on, or NaN, and its kind of loss."""
        return float(self._report.alert_since[index]), Loss(self._report.loss[index])

    def unexcuse(self, index: int) -> None:
        if self._robust:
            self._robust.alerts.excuses.withdraw(index)

    @property
    def excused_until(self) -> Floats:
        """When the owner's last word on each panel wears off."""
        return self._robust.alerts.excuses.ends.max(axis=1) if self._robust else np.zeros(self._layout.count)

    def relearn(self, index: int) -> None:
        """Forget all that is known of one panel, which has been cleaned, moved or replaced."""
        if self._robust:
            self._robust.relearn(index)
            self._learner.forget_shade(self._chosen(index))
            at, fresh = np.array([index]), Health(self._layout)
            memory.load(PARTS["health"], self._learner.health, memory.dump(PARTS["health"], fresh), at, at)

    def witnesses(self, index: int) -> list[int]:
        """Return the peers that a panel is held against, the closest first."""
        group = next(group for group in self._layout.groups if index in group)
        peers = self._robust.watch.past.peers[:, index] if self._robust else group
        return [int(at) for at in peers if at != index]

    @property
    def progress(self) -> float | None:
        """How far learning has got, from 0 to 1, by the daylight in which the panels could be judged."""
        if not self.has_outlook:
            return None
        recent = self.coverage.recent
        sure, unsure = recent[:, Reason.NONE], recent[:, [Reason.LEARNING, Reason.SUN_UNKNOWN]].sum(axis=1)
        if self.settings.faces is Faces.SAME:
            sure = sure + _LEARNED_AFTER
        # One panel that is never judged must not keep the whole array learning.
        return float(np.minimum(np.median(sure / np.maximum(unsure, _LEARNED_AFTER)), 1.0))

    @property
    def proven(self) -> Bools:
        """The panels that have been seen to give what is expected of them. Any other may just be smaller."""
        return self._robust.alerts.proven if self._robust else self._chosen(None)

    @property
    def in_doubt(self) -> Bools:
        """The panels that shade might be on now, and not cut off: with no past, only its onset tells."""
        if not self._robust:
            return flags(self._layout.count)
        watch = self._robust.watch
        is_short = (watch.last.shortfall > _PLAINLY_SHORT) | watch.last.limited
        in_doubt: Bools = ~self.proven | (watch.on_trust & is_short & ~self._rests.alert)
        return in_doubt

    @property
    def alone(self) -> Bools:
        """The panels whose group has no other."""
        return self._layout.group_size < 2

    def producing(self, snapshot: Snapshot, verdicts: Verdicts) -> Bools:
        """Return the panels that plainly give output."""
        # A string's current flows on past a module that is switched out, and its voltage stays.
        if self.settings.topology is Topology.STRING:
            return self._layout.column(snapshot.power) > _PRODUCING_WATTS
        return verdicts.actual > _PRODUCING_SHARE * self._light.full_output

    def probes_in_error(self, snapshot: Snapshot) -> Bools:
        """Return the panels whose temperature in the last snapshot was not believed."""
        in_error: Bools = self._overheating.unread & ~np.isnan(self._layout.column(snapshot.temperature))
        return in_error

    def reset_overheating(self, index: int) -> bool:
        """Clear a panel's latch. Return False, and keep it, if the panel is still too hot."""
        return self._overheating.reset(index)

    def release_module(self, index: int) -> None:
        """Let an isolated module back into its string, on a person's word."""
        if isinstance(self._method, StringMethod):
            self._method.isolation.release(index)

    def sky_chart(self, index: int, time: float) -> SkyChart:
        """Return a panel's shade map, with the sun's path on the day of this time."""
        return self._learner.forecast.chart(index, time)

    def calendar(self, time: float) -> Hours:
        """Return when each panel was shaded in the two weeks up to this time, and what that cost."""
        return self._learner.calendar.until(time)

    def reset_shade_map(self, index: int | None = None) -> None:
        """Forget where shade falls on one panel, or on all."""
        self._learner.forget_shade(self._chosen(index))

    def accept_health(self, index: int) -> None:
        """Take a panel's present level as its usual one."""
        self._learner.health.accept(self._chosen(index))

    def _chosen(self, index: int | None) -> Bools:
        chosen: Bools = (np.arange(self._layout.count) == index) | (index is None)
        return chosen

    def recall_panels(self) -> None:
        """Ask for each panel that gives nothing to be reconnected, when why it is off has been lost."""
        self._rests.recalling = True

    def learn_from(self, other: "Detector") -> None:
        """Take over what a twin has learned about the panels. Alerts, evidence and costs stay as they are."""
        for name in self._memories.keys() & KNOWLEDGE:
            memory.copy(PARTS[name], self._memories[name], other._memories[name])
        if self._robust and other._robust:
            self._robust.alerts.proven |= other._robust.alerts.proven
            self._robust.resume()
            self._learner.resume(at_once=False)
        self._method.forget_shade(~self._rests.alert)

    def dump(self, duties_only: bool = False) -> dict[str, Any]:
        """Return the state as JSON values of a fixed size, or just the small part that must not be lost."""
        return {
            "version": STATE_VERSION,
            "panels": [panel.id for panel in self.panels],
            "setups": self._setups(),
            "last_time": self.last_time,
            "clock_offset": self._clock_offset,
            "parts": {
                name: memory.dump(PARTS[name], owner)
                for name, owner in self._memories.items()
                if name in DUTIES or not duties_only
            },
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Continue from a dump, before the first step. Panels are matched by ID.

        A group in which a rating or an angle has changed is fitted afresh, and a panel with other hardware
        loses its history too. After a StateError, discard this detector.
        """
        try:
            parts = parts_of(saved)
            self.last_time = None if saved["last_time"] is None else float(saved["last_time"])
            self._clock_offset = float(saved["clock_offset"])
            positions = {panel_id: index for index, panel_id in enumerate(saved["panels"])}
            source = np.array([positions.get(panel.id, -1) for panel in self.panels])
            # A set-up starts with the unit and ends with the hardware.
            setups = [(saved["setups"][at], now) for at, now in zip(source, self._setups(), strict=True)]
            same, measured_alike = (source >= 0) & np.transpose(
                [(old == new, (old[0], old[-1]) == (new[0], new[-1])) for old, new in setups]
            )
            kept_by = {
                Outlives.NOTHING: self._layout.tally(~same) == 0,
                Outlives.RATINGS_AND_ANGLES: measured_alike,
                Outlives.HARDWARE: source >= 0,
            }
            for name in self._memories.keys() & parts.keys():
                kept = kept_by[PARTS[name].outlives]
                memory.load(
                    PARTS[name], self._memories[name], parts[name], source[kept], np.flatnonzero(kept)
                )
            if not self._robust:
                self._light.rescale()
            elif parts.keys() - DUTIES:
                self._learner.resume(at_once=True)
                self._robust.resume()
                # The first job is the judge's summary, which no step can do without. The fit can wait.
                for job in islice(iter(self.due_fit, None), None if self._fits_inline else 1):
                    # A fit that fails is no damage to the state, and the next one tries again.
                    with suppress(np.linalg.LinAlgError):
                        self.adopt(job())
        except (AttributeError, IndexError, KeyError, OverflowError, TypeError, ValueError) as error:
            raise StateError(f"The saved state cannot be read: {error}") from error

    def _setups(self) -> list[list[Any]]:
        return [
            [panel.unit.value, panel.rated_power, panel.group, panel.tilt, panel.azimuth, panel.hardware]
            for panel in self.panels
        ]
