"""The saved state: every name in it, which attribute holds it, and how older versions are brought up to date.

A stored name never changes. An attribute that is renamed keeps its name as `stored="attribute"`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

STATE_VERSION = 2


class Outlives(IntEnum):
    """The greatest change to a panel that a part is still good after."""

    NOTHING = 0
    RATINGS_AND_ANGLES = 1
    HARDWARE = 2


@dataclass(frozen=True, slots=True)
class Part:
    """Attributes by their stored names. Each is an array, with a row per panel unless it is shared."""

    per_panel: Mapping[str, str]
    shared: Mapping[str, str] = field(default_factory=dict)
    outlives: Outlives = Outlives.NOTHING


def _names(same: str, **renamed: str) -> dict[str, str]:
    return {name: name for name in same.split()} | renamed


_ALWAYS = Outlives.HARDWARE
PARTS = {
    "light": Part(_names("peak recent_peak daylight_seen low_since")),
    "sign": Part(_names("balance"), outlives=Outlives.RATINGS_AND_ANGLES),
    "spikes": Part(_names("highest absurd_since")),
    "freshness": Part(_names("value changed_at usual_gap stuck")),
    "limit": Part(_names("ceiling seen_at certain_at")),
    "voltages": Part(_names("weight weighted"), outlives=Outlives.RATINGS_AND_ANGLES),
    "history": Part(_names("outputs"), _names("times headings"), Outlives.RATINGS_AND_ANGLES),
    "trust": Part(_names("nights_over_days")),
    "today": Part(_names("sums")),
    "weighing": Part(_names("proven")),
    "clipping": Part(_names("highest"), outlives=Outlives.RATINGS_AND_ANGLES),
    "chance": Part({}, _names("swings flukes")),
    "evidence": Part(_names("total shade_light clean_for confirmed_at shaded")),
    "excuses": Part(_names("alerted_depth depth ends"), outlives=Outlives.RATINGS_AND_ANGLES),
    "habit": Part(_names("cases"), outlives=Outlives.RATINGS_AND_ANGLES),
    "naming": Part(_names("loss high_risk_at dead_for")),
    "sizes": Part(_names("best_gain weak", gain="last_gain")),
    "coverage": Part(_names("", seconds="recent")),
    "loop": Part(
        _names("phase rest_until rests released_at awaited_for settled_at relay_open timed lead"),
        outlives=_ALWAYS,
    ),
    "presence": Part(_names("residual"), outlives=_ALWAYS),
    "overheating": Part(_names("hot_since latched"), outlives=_ALWAYS),
    "report": Part(
        _names("status since alert alert_since alert_actual alert_expected risk loss"), outlives=_ALWAYS
    ),
    "shade_map": Part(_names("weight share loss days sun_scale faded_on age from_bow"), outlives=_ALWAYS),
    "costs": Part(_names("lost given_up exposure suspected_loss suspected_exposure"), outlives=_ALWAYS),
    "calendar": Part(_names("sums"), _names("hours"), _ALWAYS),
    "health": Part(_names("day today history figures usual figure trend drop ageing")),
    "string_faults": Part(_names("look look_since seen_at readings mean_voltage fault")),
    "standing": Part(_names("judged_at usual known_for dipped_for clean_for dipping shaded weak")),
    "load": Part(_names("recent open_since seen_loaded")),
    "isolation": Part(_names("isolated fault needs_person alive_since returned_at wait"), outlives=_ALWAYS),
}
DUTIES = frozenset({"costs", "isolation", "loop", "overheating", "presence", "report"})
"""The small part that relays depend on."""
KNOWLEDGE = frozenset(
    {"chance", "health", "history", "light", "load", "shade_map", "sign", "sizes", "standing", "today"}
    | {"clipping", "habit", "trust", "voltages", "weighing"}
)
"""What describes the panels, and no present finding."""


class StateError(ValueError):
    """A saved state cannot be read."""


def parts_of(saved: Mapping[str, Any]) -> Mapping[str, Any]:
    """Return the parts of a saved state of any version, as this version stores them."""
    if saved["version"] not in (1, STATE_VERSION):
        raise StateError(f"The saved state has version {saved['version']}, not {STATE_VERSION}")
    parts: Mapping[str, Any] = saved["parts"]
    return _from_version_1(parts) if saved["version"] == 1 and "baseline" in parts else parts


def _from_version_1(old: Mapping[str, Any]) -> dict[str, Any]:
    """Version 1 kept one gain for each panel and no history. Its gains serve until the first fit."""
    baseline, weighing = old["baseline"], old["weighing"]
    volts = [each or 0.0 for each in old["voltages"]["usual"]]
    return {name: part for name, part in old.items() if name != "chance"} | {
        "freshness": {**old["freshness"], "usual_gap": old["freshness"]["own_period"]},
        "voltages": {"weight": [float(each > 0) for each in volts], "weighted": volts},
        "weighing": {"proven": baseline["proven"]},
        "naming": {**weighing, "dead_for": old["robust"]["dead_for"]},
        "sizes": baseline,
    }
