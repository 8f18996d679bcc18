"""Says in words what the detector has learned from a log, and where it was not watching."""

from collections.abc import Iterator

from custom_components.pv_pfd.core import Detector, Learned, Reason
from custom_components.pv_pfd.core.coverage import judged_share, main_obstacle
from custom_components.pv_pfd.core.review import Doubt, Review

WELL_WATCHED = 50.0
_LEAST_LEAN = 5.0
_POINTS = ("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")
_OBSTACLES = {
    Reason.NO_READING: "readings were missing",
    Reason.FROZEN: "readings were frozen",
    Reason.CHARGER_LIMITED: "the charger was limited",
    Reason.LIMIT_INFERRED: "the charger seemed to be limited",
    Reason.CHARGER_OFF: "the charger was off",
    Reason.ZERO_OUTPUT: "there was no output",
    Reason.NO_REFERENCE: "there was no panel to compare with",
    Reason.SUN_UNKNOWN: "the sun could not be placed",
    Reason.LEARNING: "the array was still being learned",
    Reason.LOW_LIGHT: "the output was under a tenth of what passed for full sun",
    Reason.NO_JUDGE: "the judge's weights are missing or damaged: install pv-pfd again",
}
_DOUBTS = {
    Doubt.NO_PEER: "there is no panel to compare with",
    Doubt.TOO_COARSE: "the rows are over an hour apart",
    Doubt.GAPS: "readings are missing for most of the daylight",
    Doubt.UNLIKE: "no other panel behaves enough like these",
}


def notes_on(detector: Detector) -> Iterator[str]:
    """Yield what a person has to know before trusting a silence."""
    seconds, notes = detector.coverage.whole, dict[str, list[str]]()
    facts = zip(
        detector.panels, detector.learned, judged_share(seconds), main_obstacle(seconds), strict=False
    )
    doubted = detector.outlook.doubted_scale
    for at, (panel, learned, share, obstacle) in enumerate(facts):
        found = []
        if doubted is not None and doubted[at] and panel.rated_power:
            found.append(f"Never gave a sixth of the rating of {panel.rated_power:g} W, which may be wrong")
        if learned.false_zeros:
            found.append("The power read 0 beside a good voltage and current, so their product was used")
        if learned.rescaled:
            found.append(
                "The last days gave under a sixth of an earlier one. Either they were very dark or the "
                "sensors' scale has changed, and full sun has followed them"
            )
        if learned.sign_turned:
            found.append("Production is counted as negative, so the sign was turned round")
        if not learned.is_panel:
            found.append("No panel, since it produces at night and not by day, so left out")
        elif not share >= 0:
            found.append("Never judged, for want of readings in good daylight")
        elif share < WELL_WATCHED:
            cause = _OBSTACLES.get(Reason(obstacle), "of its readings")
            found.append(f"Judged in under {WELL_WATCHED:.0f} % of the good daylight, mostly because {cause}")
        for note in found:
            notes.setdefault(note, []).append(panel.id)
    for note, names in notes.items():
        yield f"{note}: {', '.join(names)}."


def withheld(review: Review | None) -> Iterator[str]:
    """Say whose losses are not given, and why."""
    for doubt, reason in _DOUBTS.items():
        if names := [
            each.panel.id for each in (review.panels if review else ()) if each.whole.withheld is doubt
        ]:
            yield f"No losses are given, since {reason}: {', '.join(names)}."


def in_words(learned: Learned) -> str:
    """Describe one panel."""
    if not learned.is_panel:
        return "It is no solar panel."
    if not learned.days:
        return "Nothing learned yet: that takes a whole day."
    lie = "lies like its group"
    if learned.lean >= _LEAST_LEAN:
        lie = f"leans about {learned.lean:.0f}° {_POINTS[round(learned.towards / 45) % 8]} of its group"
    twins = f"Twins: {', '.join(learned.twins)}" if learned.twins else "It has no twin"
    sure = f"Known to {learned.error:.0f} %" if learned.sure else "Not sure yet"
    return f"Learned from {learned.days} days: size {learned.size:.2f}, {lie}. {twins}. {sure}."
