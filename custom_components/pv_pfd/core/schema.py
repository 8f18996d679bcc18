"""The saved state: every name in it, and which attribute holds it.

A stored name never changes. An attribute that is renamed keeps its name as `stored="attribute"`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum

STATE_VERSION = 3
PROTECTION_VERSION = 2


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
    "light": Part(_names("peak low_since reached")),
    "sign": Part(_names("balance"), outlives=Outlives.RATINGS_AND_ANGLES),
    "freshness": Part(_names("value changed_at usual_gap stuck")),
    "week": Part(_names("output voltage clean"), _names("time heading marks"), Outlives.RATINGS_AND_ANGLES),
    "today": Part(_names("sums")),
    "alerts": Part(_names("shaded clean_for confirmed_at proven")),
    "excuses": Part(_names("alerted_depth depth ends"), outlives=Outlives.RATINGS_AND_ANGLES),
    "naming": Part(_names("loss high_risk_at dead_for")),
    "backflow": Part(_names("found well_for"), outlives=Outlives.RATINGS_AND_ANGLES),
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
DUTIES = frozenset({"alerts", "costs", "isolation", "loop", "naming", "overheating", "presence", "report"})
"""The small part that relays depend on."""
KNOWLEDGE = frozenset({"health", "light", "load", "shade_map", "sign", "sizes", "standing", "today", "week"})
"""What describes the panels, and no present finding."""


class StateError(ValueError):
    """A saved state cannot be read."""
