"""Brings the saved state of an earlier release up to date."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from . import memory
from .arrays import Floats, unknown
from .protect.states import State
from .protect.switch import Record
from .schema import PARTS, STATE_VERSION, StateError
from .week import Week

type _Parts = Mapping[str, Any]


def parts_of(saved: Mapping[str, Any]) -> _Parts:
    """Return the parts of a saved state of any version, as this version stores them."""
    version, parts = saved["version"], saved["parts"]
    if version not in (1, 2, STATE_VERSION):
        raise StateError(f"The saved state has version {version}, not {STATE_VERSION}")
    if version == 1 and "baseline" in parts:
        parts = _from_version_1(parts)
    return _from_version_2(parts, saved) if version < STATE_VERSION else dict(parts)


def record_of(saved: Mapping[str, Any]) -> Record:
    """Return a switch's saved record, without any field that this version does not know."""
    state = State(saved["state"]) if "state" in saved else _state_of_flags(saved)
    openings = [float(each) for each in saved["openings"]]
    return Record(state, int(saved["reopened"]), openings, bool(saved.get("ignored")), saved.get("failed_as"))


def _state_of_flags(old: Mapping[str, Any]) -> State:
    """The first format had a flag for each reason, and no position."""
    found = {
        State.KEPT_SWITCHED_OFF: old["kept_off"] and old["owner_off"],
        State.KEPT_OFF: old["kept_off"],
        State.SWITCHED_OFF: old["owner_off"],
        State.CUT: old["owed"] and old["cutting"],
        State.ASKED: old["owed"] and old["asked"],
        State.OWED: old["owed"],
    }
    return next((state for state, holds in found.items() if holds), State.UNSEEN)


def _from_version_1(old: _Parts) -> _Parts:
    """Version 1 kept one gain for each panel and no history. Its gains serve until a day has been seen."""
    baseline = old["baseline"]
    return dict(old) | {
        "freshness": {**old["freshness"], "usual_gap": old["freshness"]["own_period"]},
        "weighing": {"proven": baseline["proven"]},
        "naming": {**old["weighing"], "dead_for": old["robust"]["dead_for"]},
        "sizes": baseline,
    }


def _from_version_2(old: _Parts, saved: Mapping[str, Any]) -> _Parts:
    """Version 2 weighed its evidence by hand. Its readings and conclusions stay, and the weighing goes."""
    parts = {name: part for name, part in old.items() if name != "today"}
    if light := old.get("light"):
        parts["light"] = light | {"reached": [bool(each) for each in light["daylight_seen"]]}
    if "evidence" in old:
        parts["alerts"] = old["evidence"] | old["weighing"]
    if "history" in old:
        weighted, weight = (np.array(old["voltages"][name], dtype=float) for name in ("weighted", "weight"))
        with np.errstate(all="ignore"):
            week = _week_of(old["history"], weighted / weight, float(saved["clock_offset"]))
        parts["week"] = memory.dump(PARTS["week"], week)
    return parts


def _week_of(history: Mapping[str, Any], voltage: Floats, clock_offset: float) -> Week:
    """Its history held means of five minutes of daylight, and one usual voltage for each panel."""
    times, headings = (memory.unpacked(history[name], unknown(0)) for name in ("times", "headings"))
    outputs = np.array([memory.unpacked(each, np.zeros(0, np.float32)) for each in history["outputs"]])
    week = Week(len(outputs))
    for at in np.flatnonzero(~np.isnan(times)):
        week.turn(times[at] + clock_offset)
        week.add(times[at], headings[at], outputs[:, at], voltage + 0 * outputs[:, at])
        week.see_light(times[at] + clock_offset)
    return week
