"""Turns verdicts and the owner's word into a duty for each switch."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, replace
from math import inf, nan
from typing import Any

import numpy as np

from ..arrays import MINUTE, Floats, flags, only, unknown
from ..detector import Detector
from ..inputs import Snapshot
from ..schema import StateError
from ..verdicts import Loss, Reason, Risk, Status, Verdicts
from .switch import Record, Switch
from .switch_test import Result, SwitchTest
from .terms import Choices, CutOn, Duty, Guard, Wiring, positions

_SITS_OUT = MINUTE
# The margin keeps a battery that hovers at its floor from working the relay.
_BATTERY_MARGIN = 5.0
_BLANK = Record()


class Protection:
    """Live operation and the benchmark both call `step`, and then make the switches match.

    Whatever is learned between two steps, `review` brings the duties up to date with it.
    """

    def __init__(self, detector: Detector) -> None:
        count = len(detector.panels)
        self._detector = detector
        self.switches: dict[str, Switch] = {}
        self.test = SwitchTest(count)
        self.paused_until: Floats = np.zeros(count)
        self.batteries: Mapping[str, float | None] = {}
        self.reviews = 0
        """It stands still for as long as nothing can have changed for any switch."""
        self._guards = [Guard.NONE] * count
        self._behind: list[list[Switch]] = [[] for _ in range(count)]
        self._busy: set[str] = set()
        self._records: dict[str, Record] = {}
        self._battery_low: dict[Choices, float] = {}
        self._verdicts: Verdicts | None = None
        self._closed, self._lost_since = unknown(count), unknown(count)
        self._alert, self._sure, self._lit = flags(count), flags(count), flags(count)
        self._time = -inf

    def wire(self, wirings: Iterable[Wiring]) -> None:
        """Say which switches there are. What is owed to one is remembered while it is away."""
        before, self.switches = self.switches, {}
        self._behind = [[] for _ in self._behind]
        for wiring in wirings:
            switch = before.pop(wiring.key, None) or Switch(wiring, self._records.pop(wiring.key, Record()))
            switch.wiring, self.switches[wiring.key] = wiring, switch
            for at in wiring.panels:
                self._behind[at].append(switch)
        self._records |= {key: each.record for key, each in before.items() if each.record.stands}
        self._guards = [Guard.NONE] * len(self._guards)
        self._closed.fill(nan)
        self._busy = set(self.switches)

    def switch_of(self, index: int) -> Switch | None:
        return next(iter(self._behind[index]), None)

    def record_of(self, key: str) -> Record:
        return self.switches[key].record if key in self.switches else self._records.get(key, Record())

    def rename(self, old: str, new: str) -> None:
        """Have the next wiring find a switch's record under another key."""
        self._records[new], self.switches[old].record = self.switches[old].record, Record()
        if old in self.test.displaced:
            self.test.stop()
            self.test.displaced[new] = self.test.displaced.pop(old)

    def forget(self, key: str) -> None:
        """Drop what is owed to a switch that no panel has any more."""
        self._records.pop(key, None)
        if key in self.switches:
            self.switches[key].record = Record()
        self.test.displaced.pop(key, None)

    def guard(self, index: int) -> Guard:
        paused = self._guards[index] in _YIELDS_TO_PAUSE and self.paused_until[index] > self._time
        return Guard.PAUSED if paused else self._guards[index]

    def see(self, time: float, key: str, closed: bool | None) -> None:
        """Take in what a switch says."""
        if (switch := self.switches[key]).closed != closed:
            switch.see(time, closed)
            self._closed[list(switch.wiring.panels)] = switch.connects
            self._busy.add(key)

    def overhear(self, time: float, key: str, closed: bool, by_owner: bool) -> None:
        """Take in an order that someone else has given to a switch. The owner's wins over any duty."""
        switch = self.switches[key]
        switch.overhear(time, closed, by_owner)
        self._busy.add(key)
        if by_owner and key in self.test.displaced:
            self.test.stop()
            del self.test.displaced[key]
        if by_owner and switch.wiring.choices and not (closed and switch.closed):
            self._release(switch.wiring.panels, for_good=not closed)

    def retest(self, panels: Iterable[int]) -> None:
        """End the alerts of these panels, and of those that share their switches."""
        for at in panels:
            self._release(self._with_partners(at))
            for switch in self._touch(at):
                switch.ask_back()

    def pause(self, panels: Iterable[int], until: float) -> None:
        """Reconnect these panels, and let shade cut neither them nor their switches until then."""
        for at in panels:
            self.paused_until[self._with_partners(at)] = until
            self.retest([at])

    def keep_off(self, panels: Iterable[int]) -> None:
        for switch in (each for at in panels for each in self._touch(at)):
            switch.record.kept_off = True
            if switch.wiring.choices:
                self._release(switch.wiring.panels, for_good=True)

    def resume(self, panels: Iterable[int]) -> None:
        """End a pause, or reconnect what was kept off."""
        for at in panels:
            self.paused_until[self._with_partners(at)] = 0
            for switch in self._touch(at):
                record = switch.record
                record.owed |= record.kept_off and not record.owner_off
                record.kept_off = False
                switch.ask_back()

    def start_test(self, time: float) -> bool:
        """Start the switch test. Return False if no panel gives enough for it."""
        if self._lit.any():
            self.test.start(time, self.switches)
            self.reviews += 1
        return bool(self._lit.any())

    def stop_test(self) -> None:
        self.test.stop()
        self.reviews += 1

    def _with_partners(self, index: int) -> list[int]:
        return list({index, *(at for each in self._behind[index] for at in each.wiring.panels)})

    def _touch(self, index: int) -> list[Switch]:
        self._busy.update(each.wiring.key for each in self._behind[index])
        return self._behind[index]

    def _release(self, panels: Iterable[int], for_good: bool = False) -> None:
        for at in panels:
            self._detector.release(at, for_good)
            self._alert[at] = False

    def complete(self, snapshot: Snapshot) -> Snapshot:
        """Add what is known here to a snapshot for the detector."""
        told = np.asarray(nan if snapshot.connected is None else snapshot.connected, dtype=np.float64)
        connected = np.fmin(told, self._closed)
        return replace(snapshot, connected=connected, paused=self.paused_until > snapshot.time)

    def step(self, snapshot: Snapshot) -> Verdicts:
        """Judge every panel by a completed snapshot, and set every switch's duty."""
        now = snapshot.time
        self._verdicts = verdicts = self._detector.step(snapshot)
        self._alert, self._lit = verdicts.alert.copy(), self._detector.producing(snapshot, verdicts)
        blind = np.isnan(verdicts.actual).all()
        lost = (verdicts.status == Status.NO_DATA) | blind
        self._lost_since = only(lost, np.fmin(self._lost_since, now))
        # A conducting diode needs no model. Any other loss is a guess until the panel is known and judged.
        sure = ((verdicts.reason == Reason.NONE) & self._detector.proven) | (verdicts.loss == Loss.STEP)
        self._sure = verdicts.alert & (self._sure | sure)
        if self.test.is_running:
            self.test.advance(now, self.switches, verdicts, self._lit)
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
            self.paused_until += (now - self._time) * (self.paused_until > self._time)
        self._time = now
        if (verdicts := self._verdicts) is None:
            return
        flagged = positions(self._alert | verdicts.reconnect | verdicts.overheating)
        needed = {each.wiring.key for at in flagged for each in self._behind[at]}
        needed |= self.test.displaced.keys() & self.switches.keys()
        keys = self._busy | needed
        self.reviews += bool(keys)
        for key in keys:
            self._review(now, self.switches[key], verdicts)
        self._busy = needed | {key for key in keys if not self.switches[key].is_idle}

    def _review(self, now: float, switch: Switch, verdicts: Verdicts) -> None:
        wiring, record, panels = switch.wiring, switch.record, list(switch.wiring.panels)
        hot, alerted = bool(verdicts.overheating[panels].any()), bool(self._alert[panels].any())
        was_cut = record.cutting or (record.owed and switch.closed is False)
        guards = [self._objection(now, switch, at, was_cut, verdicts) for at in panels]
        cut = wiring.choices is not None and (hot or (Guard.CUT_OFF in guards and not record.owner_off))

        # Whatever opened a switch under an alert, unless that was the owner, did so for the alert.
        adopted = switch.closed is False and (alerted or bool(verdicts.reconnect[panels].any()))
        # One that is found open under a standing latch was opened for that.
        heated = hot and (switch.closed is not False or switch.is_new)
        record.owed |= (adopted or heated or (cut and not hot)) and not record.owner_off
        switch.is_hot = hot
        switch.is_new &= switch.closed is None
        flow = tuple(float(verdicts.actual[at]) for at in panels if self._lit[at])
        switch.decide(now, cut, alerted or hot, bool(flow))
        self._follow_test(switch, overruled=hot or record.kept_off)
        switch.inspect(now, flow, bool(self._lit.any()), refused=Guard.WORN in guards)
        self._closed[panels] = switch.connects
        for at, guard in zip(panels, guards, strict=True):
            self._guards[at] = _overall(switch) or guard

    def _objection(self, now: float, switch: Switch, at: int, was_cut: bool, verdicts: Verdicts) -> Guard:
        """Return CUT_OFF where a panel's shade should open its switch, and else why it should not."""
        if (choices := switch.wiring.choices) is None:
            return Guard.OTHER_AUTOMATION if switch.wiring.foreign else Guard.WATCHING
        if not self._alert[at]:
            return Guard.ARMED
        # Short gaps and dips must not work the relay, so what is cut stays cut through them.
        patience = _SITS_OUT * was_cut
        found = {
            Guard.NO_DATA: now - self._lost_since[at] >= patience,
            Guard.BATTERY_LOW: self._battery_low_for(now, choices) >= patience,
            Guard.LEARNING: not (was_cut or self._sure[at]),
            Guard.LOW_RISK: not was_cut and choices.cut_on is CutOn.HIGH and verdicts.risk[at] == Risk.LOW,
            Guard.WORN: switch.closed is not False and switch.is_worn(now),
        }
        return next((guard for guard, holds in found.items() if holds), Guard.CUT_OFF)

    def _battery_low_for(self, now: float, choices: Choices) -> float:
        if choices.battery is None:
            return -inf
        level, since = self.batteries.get(choices.battery), self._battery_low.get(choices, inf)
        floor = min(choices.battery_floor + _BATTERY_MARGIN * (now - since >= _SITS_OUT), 100.0)
        self._battery_low[choices] = since = min(since, now) if level is None or level < floor else inf
        return now - since

    def _follow_test(self, switch: Switch, overruled: bool) -> None:
        key, test = switch.wiring.key, self.test
        if overruled and key in test.displaced:
            test.stop()
            switch.record.owed |= test.displaced.pop(key)
        wanted = test.wanted(key)
        if wanted is not None and test.is_home(key, switch.closed, self._time):
            del test.displaced[key]
            wanted = None
        switch.under_test = wanted is not None
        if switch.under_test:
            switch.duty = Duty.CONNECT if wanted else Duty.CUT

    def dump(self) -> dict[str, Any]:
        """Return the state as JSON values."""
        ids, test = [panel.id for panel in self._detector.panels], self.test
        records = self._records | {key: each.record for key, each in self.switches.items()}
        return {
            "switches": {key: asdict(record) for key, record in records.items() if record != _BLANK},
            "paused_until": {
                ids[at]: float(self.paused_until[at]) for at in np.flatnonzero(self.paused_until > self._time)
            },
            "displaced": dict(test.displaced),
            "test_started": test.started,
            "test_results": {
                ids[at]: [result.value, [ids[other] for other in test.others[at]]]
                for at, result in enumerate(test.results)
            },
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Continue from a dump, before wiring. A test that was running only puts its switch back."""
        ids, test = [panel.id for panel in self._detector.panels], self.test
        try:
            self._records = {
                key: Record(**record | {"openings": [float(each) for each in record["openings"]]})
                for key, record in saved["switches"].items()
            }
            self.paused_until = np.array([float(saved["paused_until"].get(each, 0)) for each in ids])
            test.displaced = dict(saved["displaced"])
            if saved["test_results"].keys() == set(ids):
                found = [saved["test_results"][each] for each in ids]
                test.started = float(saved["test_started"])
                test.results = [Result(result) for result, _ in found]
                test.others = [[ids.index(each) for each in others] for _, others in found]
                test.stop()
        except (AttributeError, KeyError, TypeError, ValueError) as error:
            raise StateError(f"The saved protection cannot be read: {error}") from error


_YIELDS_TO_PAUSE = {Guard.NONE, Guard.WATCHING, Guard.OTHER_AUTOMATION, Guard.ARMED, Guard.RECONNECTING}


def _overall(switch: Switch) -> Guard | None:
    """Return what holds for every panel behind a switch."""
    record, is_open = switch.record, switch.closed is False
    found = {
        Guard.TESTING: switch.under_test,
        Guard.KEPT_OFF: record.kept_off,
        Guard.CUT_OFF: record.cutting,
        Guard.RECONNECTING: switch.duty is Duty.CONNECT and is_open,
        Guard.SWITCHED_OFF: is_open and (record.owner_off or not record.owed),
    }
    return next((guard for guard, holds in found.items() if holds), None)
