"""Moves each switch in turn, and sees whose output follows."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum, auto
from math import inf
from typing import Any

import numpy as np

from ..arrays import MINUTE, Bools, Floats, flags, otherwise, unknown
from ..verdicts import Status, Verdicts
from .states import OWING, OWNERS, State
from .switch import Switch
from .terms import Spell, positions

# Some sources report every five minutes, and some inverters wait as long before they start.
_MOVES_WITHIN, _SHOWS_WITHIN = 3 * MINUTE, 12 * MINUTE
_CONFIRMED_AFTER = 20.0
_DARK_SHARE, _BACK_SHARE = 0.25, 0.6


class Result(StrEnum):
    """What the test found for one panel."""

    WAITING = auto()
    TESTING = auto()
    PASSED = auto()
    CROSSED = auto()
    SHARED = auto()
    INVERTED = auto()
    NO_EFFECT = auto()
    DID_NOT_MOVE = auto()
    NOT_BACK = auto()
    INTERRUPTED = auto()
    REWIRED = auto()
    SKIPPED_NO_SWITCH = auto()
    SKIPPED_UNAVAILABLE = auto()
    SKIPPED_OVERHEATED = auto()
    SKIPPED_RESTING = auto()
    SKIPPED_SWITCHED_OFF = auto()
    SKIPPED_LOW_OUTPUT = auto()

    @property
    def is_failure(self) -> bool:
        return self in ("crossed", "shared", "inverted", "no_effect", "did_not_move", "not_back")


@dataclass(slots=True)
class _Turn:
    """One switch that is out of its place, or on its way back."""

    key: str
    home: bool
    began: float
    before: Floats
    lit: Bools
    followed: Bools
    changed_at: float = inf
    going_back: bool = False


class SwitchTest:
    """A switch is flipped from wherever it stands, which finds an inverted one as well."""

    def __init__(self, count: int) -> None:
        self.started: float | None = None
        self.results: list[Result] = []
        self.others: list[list[int]] = []
        self.displaced: dict[str, bool] = {}
        """Where each switch that the test has moved belongs."""
        self._count = count
        self._turn: _Turn | None = None
        self._seen_away: set[str] = set()
        self._at_home: dict[str, Spell] = {}
        self._failures: dict[int, tuple[Result, list[int]]] = {}
        """They stand until a test passes."""
        self._unblamed: set[int] = set()

    @property
    def is_running(self) -> bool:
        return Result.WAITING in self.results or Result.TESTING in self.results

    def start(self, now: float, switches: Mapping[str, Switch]) -> None:
        wired = {at for each in switches.values() for at in each.wiring.panels}
        self.started, self.others = now, [[] for _ in range(self._count)]
        self.results = [
            Result.WAITING if at in wired else Result.SKIPPED_NO_SWITCH for at in range(self._count)
        ]

    def stop(self) -> None:
        for at in range(len(self.results)):
            self.results[at], self.others[at] = self._if_stopped(at)
        self._turn = None

    def _if_stopped(self, at: int) -> tuple[Result, list[int]]:
        unfinished = self.results[at] in (Result.WAITING, Result.TESTING)
        return self._failures.get(at, (Result.INTERRUPTED if unfinished else self.results[at], []))

    def give_up(self, key: str) -> None:
        """Stop, if this switch is out of its place, and leave it to whoever has a better claim."""
        if self.displaced.pop(key, None) is not None:
            self.stop()

    def place_for(self, now: float, switch: Switch) -> bool | None:
        """Return where the test needs a switch, if it does. A slow one may yet act on the order to leave."""
        if (home := self.displaced.get(key := switch.wiring.key)) is None:
            return None
        if switch.closed is (not home):
            self._seen_away.add(key)
        if self._turn and self._turn.key == key:
            return home == self._turn.going_back
        at_home_for = self._at_home.setdefault(key, Spell()).length(now, switch.closed == home)
        if at_home_for < _MOVES_WITHIN * (key not in self._seen_away):
            return home
        del self.displaced[key], self._at_home[key]
        return None

    def advance(self, now: float, switches: Mapping[str, Switch], verdicts: Verdicts, lit: Bools) -> None:
        """Take in a new reading. `lit` marks the panels that give enough to be missed."""
        if self._turn and self._turn.key not in switches:
            self.stop()
        if turn := self._turn:
            self._watch(now, turn, switches, verdicts, lit)
            return
        for switch in switches.values():
            if all(self.results[at] is not Result.WAITING for at in switch.wiring.panels):
                continue
            self._conclude(switch, skipped := _obstacle(switch, verdicts, lit) or Result.TESTING)
            if skipped is Result.TESTING:
                key, home = switch.wiring.key, bool(switch.closed)
                self.displaced[key] = home
                self._seen_away.discard(key)
                self._at_home[key] = Spell()
                self._turn = _Turn(key, home, now, verdicts.actual, lit, flags(self._count))
                return
        self.stop()

    def _conclude(self, switch: Switch, result: Result, others: list[int] | None = None) -> None:
        if conclusive := result.is_failure or result is Result.PASSED:
            switch.record.failed_as = switch.wiring.wired_as if result.is_failure else None
        for at in switch.wiring.panels:
            if conclusive or not switch.has_failed:
                self._failures.pop(at, None)
            self._note(at, result, others or [])

    def _note(self, at: int, result: Result, others: list[int]) -> None:
        self.results[at], self.others[at] = result, others
        if result.is_failure:
            self._failures[at] = result, others

    def blame(self, switches: Mapping[str, Switch]) -> None:
        """Hold the failures of a release that kept only the results against the switches as they are now."""
        for switch in switches.values():
            if self._unblamed.intersection(switch.wiring.panels):
                switch.record.failed_as = switch.wiring.wired_as
        self._unblamed = set()

    def dump(self, ids: list[str]) -> dict[str, Any]:
        """Return the state as JSON values. A test does not outlive a restart, but its switch is put back."""
        found = zip(ids, map(self._if_stopped, range(len(self.results))), strict=False)
        return {
            "displaced": dict(self.displaced),
            "test_started": self.started,
            "test_results": {name: [result, [ids[at] for at in others]] for name, (result, others) in found},
        }

    def load(self, saved: Mapping[str, Any], ids: list[str]) -> None:
        self.displaced = {key: bool(home) for key, home in saved["displaced"].items()}
        self.started, found = saved["test_started"] and float(saved["test_started"]), saved["test_results"]
        self.results, self.others = [Result.REWIRED for _ in ids if found], [[] for _ in ids]
        for at, name in enumerate(ids if found else ()):
            result, others = found.get(name, (Result.REWIRED, ()))
            self._note(at, Result(result), [ids.index(each) for each in others if each in ids])
        self._unblamed = set() if "version" in saved else set(self._failures)
        self.stop()

    def _watch(
        self, now: float, turn: _Turn, switches: Mapping[str, Switch], verdicts: Verdicts, lit: Bools
    ) -> None:
        switch, waited = switches[turn.key], now - turn.began
        own = np.isin(np.arange(self._count), switch.wiring.panels)
        share = _shares(turn, own, verdicts.actual)
        moved = switch.closed == (turn.home == turn.going_back)
        late = not 0 <= waited < (_SHOWS_WITHIN if moved else _MOVES_WITHIN)
        if turn.going_back:
            is_back = np.where(turn.lit, share > _BACK_SHARE, ~lit)[turn.followed].all()
            if late or (moved and is_back):
                result = _outcome(turn, own) if moved and is_back else Result.NOT_BACK
                self._conclude(switch, result, positions(turn.followed & ~own))
                switch.stuck &= result is not Result.PASSED
                self._turn = None
            return
        # A panel that its own alert or a full battery has taken away says nothing about this switch.
        excused = verdicts.status == Status.LIMITED
        for other in switches.values():
            excused[list(other.wiring.panels)] |= other.state in OWING | OWNERS
        blind = np.isnan(verdicts.actual).all()
        went = np.where(turn.lit, share < _DARK_SHARE, lit & (own | ~(turn.before > verdicts.actual / 3)))
        followed = went & (own | ~excused) & moved & ~blind
        if (followed != turn.followed).any():
            turn.followed, turn.changed_at = followed, now if followed.any() else inf
        # The panels behind one switch may report minutes apart.
        complete = followed[own & turn.lit].all() or not followed[own].any()
        if late and (blind or not moved or not (lit | followed).any()):
            self._conclude(switch, Result.INTERRUPTED if moved else Result.DID_NOT_MOVE)
            self._turn = None
        elif late or (complete and now - turn.changed_at >= _CONFIRMED_AFTER):
            turn.going_back, turn.began = True, now


def _obstacle(switch: Switch, verdicts: Verdicts, lit: Bools) -> Result | None:
    panels = list(switch.wiring.panels)
    status, producing = verdicts.status[panels], lit[panels].any()
    unreadable = np.isin(status, [Status.LIMITED, Status.NO_DATA, Status.LOW_LIGHT]).any()
    found = {
        Result.SKIPPED_OVERHEATED: verdicts.overheating[panels].any(),
        Result.SKIPPED_UNAVAILABLE: switch.closed is None,
        Result.SKIPPED_SWITCHED_OFF: switch.state in OWNERS,
        Result.SKIPPED_RESTING: switch.state is State.CUT
        or (verdicts.alert | verdicts.reconnect)[panels].any(),
        Result.SKIPPED_LOW_OUTPUT: unreadable or not lit.any(),
    }
    obstacle = next((result for result, holds in found.items() if holds), None)
    return obstacle or (None if switch.closed or producing else Result.SKIPPED_SWITCHED_OFF)


def _shares(turn: _Turn, own: Bools, output: Floats) -> Floats:
    """Return each output over what it was, less what the light has done to the other panels."""
    share = unknown(len(own))
    share[turn.lit] = otherwise(output, 0.0)[turn.lit] / turn.before[turn.lit]
    peers = share[turn.lit & ~own]
    # One peer alone may be the one that the switch has cut.
    light = np.median(peers) if len(peers) > 2 else share[turn.lit].max(initial=0.0)
    return share / (light if light > 0 and len(peers) else 1.0)


def _outcome(turn: _Turn, own: Bools) -> Result:
    followed = turn.followed
    if not followed[own].any():
        if followed.any():
            return Result.CROSSED
        return Result.NO_EFFECT if turn.lit[own].any() else Result.SKIPPED_LOW_OUTPUT
    if (turn.lit[own & followed] != turn.home).any():
        return Result.INVERTED
    if followed[~own].any():
        return Result.SHARED
    return Result.PASSED if followed[own & turn.lit].all() else Result.NO_EFFECT
