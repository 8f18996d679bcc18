"""The one entry point of the core: snapshots in, verdicts out."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import isfinite
from typing import Any

import numpy as np

from .arrays import Bools
from .inputs import Method, Panel, Settings, Snapshot, Topology
from .layout import Layout
from .light import Light
from .loop import CutOffLoop
from .memory import Memory
from .orientation import Orientation
from .outlook.forecast import SkyChart
from .outlook.learner import Learner, Outlook
from .overheating import Overheating
from .paper import PaperMethod
from .readings import clean_up
from .report import Report
from .robust import RobustMethod
from .spikes import Spikes
from .strings.method import StringMethod
from .verdicts import Verdicts

STATE_VERSION = 1
_DUTIES = ("costs", "isolation", "loop", "overheating", "report")
# Obligations, totals and places outlive a change of hardware or of ratings.
_ALWAYS_KEPT = (*_DUTIES, "shade_map")
# What describes the panels, and no present finding.
_KNOWLEDGE = ("baseline", "chance", "health", "light", "load", "shade_map", "standing", "tilt", "voltages")


class StateError(ValueError):
    """A saved state cannot be read."""


class Detector:
    """Diagnoses one array. Live operation, replay and the benchmarks all call `step`."""

    def __init__(self, panels: Sequence[Panel], settings: Settings | None = None) -> None:
        if not panels or len({panel.id for panel in panels}) < len(panels):
            raise ValueError("A detector needs at least one panel, and a different ID for each")
        self.panels = tuple(panels)
        self.settings = settings = settings or Settings()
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
            self._method = RobustMethod(layout, settings, self._light, Orientation(panels, layout, settings))
        self._loop = CutOffLoop(layout.count, settings)
        self._overheating = Overheating(layout, settings)
        self._report = Report(layout.count)
        self._spikes = Spikes(layout, self._light)
        self._learner = Learner(layout, settings, self._light)
        self._memories: dict[str, Memory] = {
            "light": self._light,
            "loop": self._loop,
            "overheating": self._overheating,
            "report": self._report,
            **self._method.memories,
        }
        if self.has_outlook:
            self._memories |= {"spikes": self._spikes, **self._learner.memories}
        self._last_time: float | None = None
        self._clock_offset = 0.0

    @property
    def has_outlook(self) -> bool:
        """Tell whether this method and topology learn a shade map, costs and health."""
        return isinstance(self._method, RobustMethod)

    @property
    def outlook(self) -> Outlook:
        return self._learner.outlook

    def step(self, snapshot: Snapshot) -> Verdicts:
        """Judge every panel."""
        with np.errstate(all="ignore"):
            readings = clean_up(snapshot, self._layout, self._advance_clock(snapshot.time))
            if isinstance(self._method, RobustMethod):
                readings = replace(readings, output=self._spikes.remove(readings.now, readings.output))
            shade_left = self._learner.shade_left(snapshot.time)
            situation = self._loop.observe(readings, self._light.idle_output, shade_left)
            findings = self._method.judge(readings, situation)
            self._learner.observe(readings, findings, self._loop.cut_off)
            self._method.forget_shade(self._loop.decide(readings.now, findings))
            self._overheating.observe(readings)
            return self._report.write(readings, findings, self._loop, self._overheating.latched)

    def _advance_clock(self, time: float) -> float:
        if not isfinite(time):
            raise ValueError("A snapshot needs a finite time")
        # A clock that is set back must not stretch a rest.
        if self._last_time is not None and time < self._last_time:
            self._clock_offset += self._last_time - time
        self._last_time = time
        return time + self._clock_offset

    def hold_alerts(self, time: float, duration: float) -> None:
        """Keep alerts on for a while, because whoever reconnects the panels may not be listening yet."""
        self._loop.hold(self._advance_clock(time), duration)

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
        self._loop.recall()

    def learn_from(self, other: "Detector") -> None:
        """Take over what a twin has learned about the panels. Alerts, evidence and costs stay as they are."""
        for name in self._memories.keys() & _KNOWLEDGE:
            self._memories[name].copy(other._memories[name])
        self._method.forget_shade(~self._loop.alert)
        self._learner.resume(at_once=False)

    def dump(self, duties_only: bool = False) -> dict[str, Any]:
        """Return the state as JSON values of a fixed size, or just the small part that must not be lost."""
        return {
            "version": STATE_VERSION,
            "panels": [panel.id for panel in self.panels],
            "setups": self._setups(),
            "last_time": self._last_time,
            "clock_offset": self._clock_offset,
            "parts": {
                name: memory.dump()
                for name, memory in self._memories.items()
                if name in _DUTIES or not duties_only
            },
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Continue from a dump, before the first step. Panels are matched by ID.

        A group in which a panel's rating, angle or unit has changed learns afresh. After a
        StateError, discard this detector.
        """
        try:
            if saved["version"] != STATE_VERSION:
                raise StateError(f"The saved state has version {saved['version']}, not {STATE_VERSION}")
            self._last_time = None if saved["last_time"] is None else float(saved["last_time"])
            self._clock_offset = float(saved["clock_offset"])
            positions = {panel_id: index for index, panel_id in enumerate(saved["panels"])}
            source = np.array([positions.get(panel.id, -1) for panel in self.panels])
            known = source >= 0
            same = np.array(
                [
                    at >= 0 and saved["setups"][at] == now
                    for at, now in zip(source, self._setups(), strict=True)
                ]
            )
            unchanged = self._layout.tally(~same) == 0
            for name, memory in self._memories.items():
                kept = known if name in _ALWAYS_KEPT else unchanged
                memory.load(saved["parts"].get(name, {}), source[kept], np.flatnonzero(kept))
            self._learner.resume(at_once=True)
        except (AttributeError, IndexError, KeyError, OverflowError, TypeError, ValueError) as error:
            raise StateError(f"The saved state cannot be read: {error}") from error

    def _setups(self) -> list[list[Any]]:
        return [
            [panel.unit.value, panel.rated_power, panel.group, panel.tilt, panel.azimuth, panel.hardware]
            for panel in self.panels
        ]
