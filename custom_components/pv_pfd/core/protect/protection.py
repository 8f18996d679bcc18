"""Turns verdicts and the owner's word into a duty for each switch."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from math import inf, nan
from typing import Any

import numpy as np

from ..arrays import MINUTE, Floats, flags, only, some, unknown
from ..detector import Detector
from ..inputs import Snapshot
from ..migrations import record_of
from ..schema import PROTECTION_VERSION, StateError
from ..verdicts import Loss, Reason, Risk, Status, Verdicts
from .states import KEPT, OFF_WITHOUT_ALERT, OWING, State
from .switch import Record, Switch
from .switch_test import SwitchTest
from .terms import Choices, CutOn, Guard, Spell, Wiring, positions

_SITS_OUT = MINUTE
# The margin keeps a battery that hovers at its floor from working the relay.
_BATTERY_MARGIN = 5.0
# A source's first readings may come without its battery's.
_BATTERY_AWAITED = 30.0
_YIELDS_TO_PAUSE = {Guard.NONE, Guard.WATCHING, Guard.OTHER_AUTOMATION, Guard.ARMED, Guard.RECONNECTING}
_GUARDS = {State.TESTING: Guard.TESTING, State.CUT: Guard.CUT_OFF} | dict.fromkeys(KEPT, Guard.KEPT_OFF)


class Protection:
    """Live operation and the benchmark both call `complete` and `step`, and then make the switches match.

    Whatever is learned between two steps, `review` brings the duties up to date with it. The detector hears
    of switches and of the owner through the snapshot alone, so a recording replays their part too.
    """

    def __init__(self, detector: Detector) -> None:
        count, self._ids = len(detector.panels), [panel.id for panel in detector.panels]
        self._detector = detector
        self.switches: dict[str, Switch] = {}
        self.test = SwitchTest(count)
        self.paused_until: Floats = np.zeros(count)
        self.batteries: Mapping[str | None, float | None] = {}
        """Levels by the names that the choices give them, with None for the source's own."""
        self.battery_low_since: dict[Choices, float] = {}
        self.can_record = True
        """While nothing reaches the disk, a power cut would strand a panel, and so shade opens nothing."""
        self.reviews = 0
        """It stands still for as long as nothing can have changed for any switch."""
        self.data_lost_at = -inf, -inf
        """The last two times that all readings went."""
        self.verdicts: Verdicts | None = None
        self.lit, self._alert, self._sure, self._retests = (flags(count) for _ in range(4))
        self._flagged, self._guards = ~flags(count), [Guard.NONE] * count
        self._behind: list[list[Switch]] = [[] for _ in range(count)]
        self._busy: set[str] = set()
        self._records: dict[str, Record] = {}
        self._wired, self._lost_since = unknown(count), unknown(count)
        self._time, self._paused_at, self._running, self._just_started = -inf, 0.0, Spell(), True

    def wire(self, wirings: Iterable[Wiring]) -> None:
        """Say which switches there are. What is owed to one is remembered while it is away."""
        before, self.switches = self.switches, {}
        self._behind = [[] for _ in self._behind]
        for wiring in wirings:
            switch = before.get(wiring.key) or Switch(wiring, self.record_of(wiring.key))
            if wiring.panels != switch.wiring.panels:
                switch.obey("rewired")
            switch.wiring, self.switches[wiring.key] = wiring, switch
            for at in wiring.panels:
                self._behind[at].append(switch)
        self._records = {key: record for key, record in self._records.items() if record.stands}
        self._records |= {key: each.record for key, each in self.switches.items()}
        self._wired = only(np.array([bool(each) for each in self._behind]), 1.0)
        chosen = {each.wiring.choices for each in self.switches.values()}
        self.battery_low_since = {each: self.battery_low_since.get(each, inf) for each in chosen if each}
        self._guards, self._busy = [Guard.NONE] * len(self._guards), set(self.switches)
        self.test.blame(self.switches)

    def switch_of(self, index: int) -> Switch | None:
        return next(iter(self._behind[index]), None)

    def record_of(self, key: str) -> Record:
        return self._records.get(key, Record())

    def rename(self, old: str, new: str) -> None:
        """Have the next wiring find a switch's record under another key."""
        self._records[new] = self._records[old]
        if old in self.test.displaced:
            self.test.stop()
            self.test.displaced[new] = self.test.displaced[old]
        self.forget(old)

    def forget(self, key: str) -> None:
        """Drop what is owed to a switch that no panel has any more."""
        self._records[key] = Record()
        if key in self.switches:
            self.switches[key].record = self._records[key]
        self.test.displaced.pop(key, None)

    def guard(self, index: int) -> Guard:
        paused = self._guards[index] in _YIELDS_TO_PAUSE and self.paused_until[index] > self._time
        return Guard.PAUSED if paused else self._guards[index]

    def see(self, time: float, key: str, closed: bool | None) -> None:
        """Take in what a switch says."""
        if (switch := self.switches[key]).closed != closed:
            switch.see(time, closed)
            self._busy.add(key)

    def overhear(self, time: float, key: str, closed: bool, by_owner: bool) -> None:
        """Take in an order that someone else has given to a switch. The owner's wins over any duty."""
        switch = self.switches[key]
        switch.overhear(time, closed, by_owner)
        self._busy.add(key)
        if by_owner:
            self.test.give_up(key)
        if by_owner and switch.wiring.choices and closed and not switch.closed:
            self._end_alerts(list(switch.wiring.panels))

    def retest(self, panels: Iterable[int], *words: str) -> None:
        """End the alerts of these panels, and of those that share their switches."""
        self._end_alerts(self._tell(panels, "retest", *words))

    def reconnect(self, panels: Iterable[int]) -> None:
        """Retest, and also close the switches that are open for no reason on record."""
        self.retest(panels, "reconnect")

    def pause(self, panels: Iterable[int], until: float) -> None:
        """Reconnect these panels, and let shade cut neither them nor their switches until then."""
        self._end_alerts(meant := self._tell(panels, "retest"))
        self.paused_until[meant], self._paused_at = until, max(self._time, 0.0)

    def end_pause(self, panels: Iterable[int]) -> None:
        self.paused_until[self._tell(panels)] = 0

    def keep_off(self, panels: Iterable[int]) -> None:
        self._tell(panels, "keep off")

    def resume(self, panels: Iterable[int]) -> None:
        """End a pause, or reconnect what was kept off."""
        self.paused_until[self._tell(panels, "resume", "retest")] = 0

    def start_test(self, time: float) -> bool:
        """Start the switch test. Return False if no panel gives enough for it."""
        if is_lit := some(self.lit):
            self.test.start(time, self.switches)
            self.reviews += 1
        return is_lit

    def stop_test(self) -> None:
        self.test.stop()
        self.reviews += 1

    def _tell(self, panels: Iterable[int], *words: str) -> list[int]:
        """Give the owner's word to these panels' switches. Return the panels, with all that share those."""
        meant = set(panels)
        for switch in {each for at in meant for each in self._behind[at]}:
            switch.obey(*words)
            self._busy.add(switch.wiring.key)
            meant.update(switch.wiring.panels)
        return list(meant)

    def _end_alerts(self, panels: list[int]) -> None:
        self._retests[panels] |= self._alert[panels]
        self._alert[panels] = False

    def complete(self, snapshot: Snapshot) -> Snapshot:
        """Add what is known here to a snapshot for the detector."""
        connected, switched_off = self._wired.copy(), flags(len(self._wired))
        for switch in map(self.switches.__getitem__, self._busy):
            is_open, driven = switch.closed is False, switch.wiring.choices is not None
            for at in () if switch.closed else switch.wiring.panels:
                # A charger that is off for no known reason is a panel with no output.
                connected[at] = 0 if connected[at] == 0 or (is_open and switch.is_explained) else nan
                # Where the owner does an automation's work, the alert has to rest as it would for that.
                may_rest = not driven and self._flagged[at]
                switched_off[at] |= is_open and switch.state in OFF_WITHOUT_ALERT and not may_rest
        told = np.asarray(nan if snapshot.connected is None else snapshot.connected, dtype=np.float64)
        paused = (self.paused_until > snapshot.time) | self._retests
        return replace(snapshot, connected=np.fmin(told, connected), paused=paused, switched_off=switched_off)

    def step(self, snapshot: Snapshot) -> Verdicts:
        """Judge every panel by a completed snapshot, and set every switch's duty."""
        now = snapshot.time
        self.verdicts = verdicts = self._detector.step(snapshot)
        self._alert, self.lit = verdicts.alert.copy(), self._detector.producing(snapshot, verdicts)
        self._retests.fill(False)
        blind = np.isnan(verdicts.actual).all()
        if blind and some(np.isnan(self._lost_since)):
            self.data_lost_at = self.data_lost_at[1], now
        self._lost_since = only((verdicts.status == Status.NO_DATA) | blind, np.fmin(self._lost_since, now))
        # A conducting diode needs no model. Any other loss is a guess until the panel is known and judged.
        sure = ((verdicts.reason == Reason.NONE) & self._detector.proven) | (verdicts.loss == Loss.STEP)
        self._sure = verdicts.alert & (self._sure | sure)
        if self.test.is_running:
            self.test.advance(now, self.switches, verdicts, self.lit)
            self.reviews += 1
        self.review(now)
        return verdicts

    def miss_step(self, now: float) -> None:
        """Take a step that has failed for lost data."""
        self._lost_since = np.fmin(self._lost_since, now)
        self.review(now)

    def review(self, now: float) -> None:
        """Set the duties from the last verdicts."""
        if now < self._time:
            # A clock that is set back must not stretch a pause.
            self.paused_until = (self.paused_until + now - self._time) * (self.paused_until > self._time)
            self._paused_at = now
        self._time = now
        self._just_started &= self._running.length(now, True) < _BATTERY_AWAITED
        self.battery_low_since = {each: self._low_since(now, each) for each in self.battery_low_since}
        if (verdicts := self.verdicts) is None:
            return
        self._flagged = self._alert | verdicts.reconnect | verdicts.overheating
        needed = {each.wiring.key for at in positions(self._flagged) for each in self._behind[at]}
        needed |= self.test.displaced.keys() & self.switches.keys()
        keys = self._busy | needed
        self.reviews += bool(keys)
        # With every panel off, none can show that the sun is up.
        all_off = bool(keys) and all(each and each[0].closed is False for each in self._behind)
        for key in keys:
            self._review(now, self.switches[key], verdicts, all_off)
        self._busy = needed | {key for key in keys if not self.switches[key].is_idle}

    def _low_since(self, now: float, choices: Choices) -> float:
        level, since = self.batteries.get(choices.battery), self.battery_low_since[choices]
        floor = min(choices.battery_floor + _BATTERY_MARGIN * (now - since >= _SITS_OUT), 100.0)
        # A source may have no battery. But a monitor that falls silent may do so because its battery is flat.
        is_low = (choices.battery is not None or since < inf) if level is None else level < floor
        return min(since, now) if is_low and choices.battery_floor > 0 else inf

    def _review(self, now: float, switch: Switch, verdicts: Verdicts, all_off: bool) -> None:
        wiring, panels = switch.wiring, list(switch.wiring.panels)
        switch.is_hot = hot = bool(verdicts.overheating[panels].any())
        guards = [self._objection(now, switch, at, verdicts) for at in panels]
        flow = tuple(float(verdicts.actual[at]) for at in panels if self.lit[at])
        if hot or switch.state in KEPT:
            self.test.give_up(wiring.key)
        switch.decide(
            now,
            cut=wiring.choices is not None and (hot or Guard.CUT_OFF in guards),
            alerted=hot or bool(self._alert[panels].any()),
            awaited=bool(verdicts.reconnect[panels].any()),
            producing=bool(flow),
            for_test=self.test.place_for(now, switch),
        )
        switch.inspect(now, flow, some(self.lit), all_off, refused=Guard.WORN in guards)
        overall = _GUARDS.get(switch.state)
        if not overall and switch.closed is False and switch.state is not State.LENT:
            overall = Guard.RECONNECTING if switch.state in OWING else Guard.SWITCHED_OFF
        for at, guard in zip(panels, guards, strict=True):
            self._guards[at] = overall or (Guard.ARMED if guard is Guard.CUT_OFF else guard)

    def _objection(self, now: float, switch: Switch, at: int, verdicts: Verdicts) -> Guard:
        """Return CUT_OFF where a panel's shade should open its switch, and else why it should not."""
        if (choices := switch.wiring.choices) is None:
            return Guard.OTHER_AUTOMATION if switch.wiring.foreign else Guard.WATCHING
        if not self._alert[at]:
            return Guard.ARMED
        is_open = switch.closed is False
        was_cut = is_open or switch.state is State.CUT
        # Short gaps and dips must not work the relay, so what is open stays open through them.
        patience = _SITS_OUT * (was_cut and not switch.closed)
        is_early = self._just_started and self.batteries.get(choices.battery, 0) is None and not patience
        found = {
            Guard.NO_DATA: now - self._lost_since[at] >= patience or is_early,
            Guard.BATTERY_LOW: now - self.battery_low_since[choices] >= patience,
            Guard.FAILED_TEST: switch.has_failed,
            Guard.LEARNING: not (was_cut or self._sure[at]),
            Guard.LOW_RISK: not was_cut and choices.cut_on is CutOn.HIGH and verdicts.risk[at] == Risk.LOW,
            Guard.WORN: not is_open and switch.is_worn(now),
            Guard.NOT_SAVED: not (is_open or self.can_record),
        }
        return next((guard for guard, holds in found.items() if holds), Guard.CUT_OFF)

    def dump(self) -> dict[str, Any]:
        """Return the state as JSON values. A relay that has nothing to do with a panel is left out."""
        in_use = {key for key, each in self.switches.items() if each.wiring.panels}
        records = {key: each for key, each in self._records.items() if key in in_use or each.stands}
        paused = positions(self.paused_until > max(self._time, 0.0))
        return {
            "version": PROTECTION_VERSION,
            "switches": {key: dict(vars(record)) for key, record in records.items()},
            "paused_until": {self._ids[at]: float(self.paused_until[at]) for at in paused},
            "paused_at": self._paused_at,
            **self.test.dump(self._ids),
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Continue from a dump, before wiring. After a StateError, all that could be read is still in use."""
        damaged: list[Exception] = []
        with _noting(damaged):
            for key, record in saved["switches"].items():
                with _noting(damaged):
                    self._records[key] = record_of(record)
        with _noting(damaged):
            self.paused_until = np.array([float(saved["paused_until"].get(each, 0)) for each in self._ids])
            # The last time on record shows the first review whether the clock has been set back meanwhile.
            self._paused_at = float(saved.get("paused_at", 0))
            self._time = max(self._paused_at, self._detector.last_time or 0.0)
        with _noting(damaged):
            self.test.load(saved, self._ids)
        if damaged:
            raise StateError(f"The saved protection cannot be read: {damaged}")


@contextmanager
def _noting(damaged: list[Exception]) -> Iterator[None]:
    try:
        yield
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        damaged.append(error)
