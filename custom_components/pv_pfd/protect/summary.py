"""Says which panels are protected, and why the others are not, for the sensors and the notices."""

from collections.abc import Collection
from dataclasses import dataclass
from enum import StrEnum, auto
from math import inf, isnan

from ..core import Choices, Guard, Protection, Reason, Status, Trouble
from ..core.protect.switch import Switch
from .controllers import Plan

_FLAPS_WITHIN = 180.0


class Gap(StrEnum):
    """Why a panel is not protected, gravest first."""

    NO_JUDGE = auto()
    NO_SWITCH = auto()
    READ_ONLY = auto()
    NO_DATA = auto()
    SWITCH_STUCK = auto()
    SWITCH_REOPENS = auto()
    SWITCH_IGNORES = auto()
    SWITCH_MISSING = auto()
    SWITCH_UNAVAILABLE = auto()
    SWITCH_OPEN = auto()
    SWITCH_WORN = auto()
    FAILED_TEST = auto()
    NO_AUTOMATION = auto()
    ALONE = auto()
    NOT_SAVED = auto()
    PAUSED = auto()
    BATTERY_LOW = auto()
    LEARNING = auto()
    RARELY_JUDGED = auto()
    NO_REFERENCE = auto()


# The causes of `failing`, gravest first, with their notices.
_NOTICES = {
    Gap.NO_DATA: None,
    Gap.NO_JUDGE: "no_judge",
    Gap.NO_AUTOMATION: "no_automation",
    Gap.SWITCH_STUCK: "relay_stuck",
    Gap.SWITCH_REOPENS: "relay_reopens",
    Gap.SWITCH_IGNORES: "relay_ignores",
    Gap.SWITCH_MISSING: "relay_missing",
    Gap.SWITCH_UNAVAILABLE: "relay_unavailable",
    Gap.SWITCH_OPEN: "relay_open",
    Gap.SWITCH_WORN: "relay_worn",
    Gap.NOT_SAVED: "not_saved",
    Gap.NO_SWITCH: "no_switch",
}


class ProtectionState(StrEnum):
    """An array's protection, in one word."""

    WATCHING = auto()
    LEARNING = auto()
    PROTECTING = auto()
    PAUSED = auto()
    FAILING = auto()


@dataclass(frozen=True, slots=True)
class Conditions:
    """What bears on protection and is not its own. Panels go by their positions."""

    is_lost: bool = False
    """No source answers."""
    stays_lost: bool = False
    is_day: bool = False
    lacks_judge: bool = False
    progress: float | None = None
    alone: Collection[int] = ()
    in_doubt: Collection[int] = ()
    neglected: Collection[int] = ()
    missing: Collection[str] = ()
    """The switches that do not exist."""
    refused: frozenset[str] = frozenset()
    """Those whose source has said that it allows no writing."""


@dataclass(frozen=True, slots=True)
class Failure:
    """A cause, the switch that has it if there is one, and the positions of its panels."""

    cause: Gap
    switch: str | None
    panels: tuple[int, ...]

    @property
    def notice(self) -> str | None:
        return _NOTICES[self.cause]


@dataclass(frozen=True, slots=True)
class Summary:
    """The failures come gravest first, and there is a gap or None for each panel."""

    state: ProtectionState
    failures: list[Failure]
    gaps: list[Gap | None]
    undriven: list[int]
    paused_until: float | None
    learned: int | None

    @property
    def answer(self) -> str:
        """Tell whether the array is protected."""
        return "no" if all(self.gaps) else "partly" if any(self.gaps) else "yes"


def summarise(core: Protection, plan: Plan, now: float, conditions: Conditions) -> Summary:
    """Sum up the last review."""
    everyone, progress = tuple(range(len(core.paused_until))), conditions.progress
    paused = [float(each) for each in core.paused_until[core.paused_until > now]]
    driven = {at for each in plan.wirings.values() if each.choices or each.foreign for at in each.panels}
    failures = [
        Failure(_trouble(switch, conditions), key, switch.wiring.panels)
        for key, switch in core.switches.items()
        if switch.trouble
    ]
    others = {
        Gap.NO_SWITCH: tuple(sorted(plan.wanted - driven)),
        Gap.NO_DATA: everyone if driven and conditions.stays_lost else (),
        Gap.NO_JUDGE: everyone if conditions.lacks_judge else (),
        Gap.NOT_SAVED: everyone if driven and not core.can_record else (),
    }
    failures += [Failure(cause, None, panels) for cause, panels in others.items() if panels]
    failures.sort(key=lambda each: list(_NOTICES).index(each.cause))
    found = {
        ProtectionState.FAILING: any(each.panels for each in failures),
        ProtectionState.PAUSED: len(paused) == len(everyone),
        ProtectionState.WATCHING: not driven,
        ProtectionState.LEARNING: progress is not None and progress < 1,
    }
    return Summary(
        state=next((state for state, holds in found.items() if holds), ProtectionState.PROTECTING),
        failures=failures,
        gaps=[_gap(core, plan, at, now, conditions) for at in everyone],
        undriven=[at for at in everyone if at not in driven],
        paused_until=max(paused, default=None),
        learned=None if progress is None else 10 * int(10 * progress),
    )


def _trouble(switch: Switch, conditions: Conditions) -> Gap:
    trouble = switch.trouble or Trouble.SWITCH_UNAVAILABLE
    is_gone = trouble is Trouble.SWITCH_UNAVAILABLE and switch.wiring.key in conditions.missing
    return Gap.SWITCH_MISSING if is_gone else Gap(trouble)


def _gap(core: Protection, plan: Plan, at: int, now: float, conditions: Conditions) -> Gap | None:
    """A notice waits to be sure of a fault. This does not: it says whether shade would be acted on now."""
    switch, verdicts = core.switch_of(at), core.verdicts
    if conditions.lacks_judge:
        return Gap.NO_JUDGE
    if switch is None:
        return Gap.READ_ONLY if at in plan.read_only_panels else Gap.NO_SWITCH
    if switch.wiring.key in conditions.refused:
        return Gap.READ_ONLY
    if not verdicts or conditions.is_lost or is_flapping(core, now):
        return Gap.NO_DATA
    is_on, reason = switch.closed is not False, int(verdicts.reason[at])
    if conditions.is_day and (
        verdicts.status[at] == Status.NO_DATA or (is_on and isnan(verdicts.actual[at]))
    ):
        return Gap.NO_DATA
    if switch.trouble or (conditions.is_day and switch.closed is None):
        return _trouble(switch, conditions)
    choices = switch.wiring.choices
    found = {
        Gap.SWITCH_IGNORES: switch.record.ignored,
        Gap.FAILED_TEST: switch.has_failed,
        Gap.NO_AUTOMATION: not (choices or switch.wiring.foreign),
        Gap.ALONE: at in conditions.alone,
        Gap.NOT_SAVED: is_on and choices and not core.can_record,
        Gap.PAUSED: core.paused_until[at] > now,
        Gap.BATTERY_LOW: is_on and choices and core.battery_low_since[choices] < inf,
        Gap.SWITCH_WORN: is_on and choices and switch.is_worn(now),
        Gap.LEARNING: reason in (Reason.LEARNING, Reason.SUN_UNKNOWN)
        or core.guard(at) is Guard.LEARNING
        or (is_on and choices and at in conditions.in_doubt)
        or (is_on and conditions.progress is not None and conditions.progress < 1),
        Gap.RARELY_JUDGED: at in conditions.neglected,
        Gap.NO_REFERENCE: reason == Reason.NO_REFERENCE,
    }
    return next((gap for gap, holds in found.items() if holds), None)


def is_flapping(core: Protection, now: float) -> bool:
    """Tell whether the data keeps going, which lets shade pass unseen between two good polls."""
    return 0 <= now - core.data_lost_at[0] < _FLAPS_WITHIN


def battery_state(core: Protection, choices: Choices) -> str:
    """Say what the floor of these choices does, or would do if they were in force."""
    level = core.batteries.get(choices.battery)
    is_low = level is not None and level < choices.battery_floor
    found = {
        "off": not choices.battery_floor,
        "sensor_unknown": level is None and choices.battery is not None,
        "low": is_low or core.battery_low_since.get(choices, inf) < inf,
        "no_reading": level is None,
    }
    return next((state for state, holds in found.items() if holds), "ok")
