"""Says how well an array is protected, for its sensor and its notices."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum, auto

from homeassistant.core import State

from ..core import Protection, Trouble
from .controllers import Plan

_NO_JUDGE = "no_judge"
_NOTICES: dict[str, str] = {
    _NO_JUDGE: _NO_JUDGE,
    Trouble.NO_AUTOMATION: "no_automation",
    Trouble.SWITCH_STUCK: "relay_stuck",
    Trouble.SWITCH_REOPENS: "relay_reopens",
    Trouble.SWITCH_IGNORES: "relay_ignores",
    "switch_missing": "relay_missing",
    Trouble.SWITCH_UNAVAILABLE: "relay_unavailable",
    Trouble.SWITCH_WORN: "relay_worn",
    "no_switch": "no_switch",
}
_NO_DATA = "no_data"
_GRAVEST_FIRST = [_NO_DATA, *_NOTICES]


class ProtectionState(StrEnum):
    """An array's protection, in one word."""

    WATCHING = auto()
    LEARNING = auto()
    PROTECTING = auto()
    PAUSED = auto()
    FAILING = auto()


@dataclass(frozen=True, slots=True)
class Failure:
    """A cause, the switch that has it if there is one, and the positions of its panels."""

    cause: str
    switch: str | None
    panels: tuple[int, ...]

    @property
    def notice(self) -> str | None:
        return _NOTICES.get(self.cause)


@dataclass(frozen=True, slots=True)
class Summary:
    """The failures come gravest first."""

    state: ProtectionState
    failures: list[Failure]
    unprotected: list[int]
    paused_until: float | None
    learned: int | None


def summarise(
    core: Protection,
    plan: Plan,
    states: Callable[[str], State | None],
    paused: list[float],
    progress: float | None,
    has_data: bool,
    lacks_judge: bool,
) -> Summary:
    """`paused` holds the end of each pause that is running."""
    count, failures = len(core.paused_until), []
    for key, switch in core.switches.items():
        if trouble := switch.trouble:
            missing = trouble is Trouble.SWITCH_UNAVAILABLE and states(key) is None
            failures.append(
                Failure("switch_missing" if missing else trouble.value, key, switch.wiring.panels)
            )
    driven = {at for each in plan.wirings.values() if each.choices or each.foreign for at in each.panels}
    if bare := tuple(at for at in sorted(plan.wanted) if at not in driven):
        failures.append(Failure("no_switch", None, bare))
    if driven and not has_data:
        failures.append(Failure(_NO_DATA, None, tuple(range(count))))
    if lacks_judge:
        failures.append(Failure(_NO_JUDGE, None, tuple(range(count))))
    failures.sort(key=lambda each: _GRAVEST_FIRST.index(each.cause))
    found = {
        ProtectionState.FAILING: any(each.panels for each in failures),
        ProtectionState.PAUSED: len(paused) == count,
        ProtectionState.WATCHING: not driven,
        ProtectionState.LEARNING: progress is not None and progress < 1,
    }
    return Summary(
        state=next((state for state, holds in found.items() if holds), ProtectionState.PROTECTING),
        failures=failures,
        unprotected=[at for at in range(count) if at not in driven],
        paused_until=max(paused, default=None),
        learned=None if progress is None else 10 * int(10 * progress),
    )
