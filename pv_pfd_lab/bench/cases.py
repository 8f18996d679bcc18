"""Logs whose right result is known: made-up cases from the field, and the papers' measured days."""

from dataclasses import dataclass
from pathlib import Path

from ..errors import listed
from .replays import Replayed, replayed
from .tables import Row

DATA = Path(__file__).parents[2] / "tests" / "data"
_THIRD_DAY, _SHADED_DAY = "2026-04-22", "2026-04-23"


@dataclass(frozen=True, slots=True)
class Due:
    """An episode that has to be there, and the times of day between which it starts."""

    panel: str
    earliest: str
    latest: str
    kind: str = "shading"
    day: str = ""
    end: str = ""

    def is_met_by(self, episode: dict[str, str]) -> bool:
        return (
            (episode["panel"], episode["kind"]) == (self.panel, self.kind)
            and episode["start"].startswith(self.day)
            and self.earliest <= episode["start"][11:16] <= self.latest
            and episode["end"][11:16].startswith(self.end)
        )


@dataclass(frozen=True, slots=True)
class Case:
    """From `since` on, a replay gives the episodes that are due and no other."""

    file: str
    due: tuple[Due, ...]
    flags: tuple[str, ...] = ()
    since: str = ""
    note: str | None = None
    """Words that some note has to hold."""


def _field(
    name: str,
    *flags: str,
    shaded: tuple[str, ...] = ("P1",),
    after: str = "10:00",
    by: str = "10:15",
    note: str | None = None,
) -> Case:
    due = tuple(Due(panel, after, by, day=_SHADED_DAY) for panel in shaded)
    return Case(f"field/{name}.csv", due, flags, _THIRD_DAY, note)


CASES = {
    "field": [
        _field("alternator"),
        _field("battery-on-an-input", note="No panel"),
        _field("current-offsets"),
        _field("negative-sign", note="sign was turned round"),
        _field("odd-pair", shaded=("P2",)),
        _field("one-inverter-held-back"),
        _field("quarter-hours-under-cloud", by="10:30"),
        _field("three-of-four", shaded=("P1", "P2", "P3")),
        _field("two-faces"),
        _field("voltage-without-mode"),
        _field("shapes/all-a-tenth", by="10:30", note="scale has changed"),
        _field("shapes/hourly-half", by="10:45"),
        _field("shapes/late-logger", by="10:30"),
        _field("shapes/limit-split-by-input", "--faces", "different", by="10:30"),
        _field("shapes/pair-shaded-from-dawn", after="05:00", by="11:00"),
        _field("shapes/sweeps-every-minute", by="10:30"),
        _field("shapes/zero-power-with-current", by="10:30", note="their product was used"),
    ],
    "papers": [
        Case(
            "garcia-pwm-day.csv",
            (
                Due("SP1", "11:36", "11:36", end="14:06"),
                Due("SP3", "13:36", "13:36", end="18:36"),
                Due("SP4", "13:36", "13:36", end="13:36"),
                Due("SP4", "14:36", "14:36", end="18:36"),
            ),
            ("--method", "paper"),
        ),
        Case(
            "garcia-mppt-day.csv",
            (
                Due("SP1", "06:00", "07:15"),
                Due("SP2", "06:00", "07:15"),
                Due("SP3", "13:30", "15:30"),
                Due("SP4", "14:30", "15:45"),
            ),
        ),
        Case(
            "rivai-string-day.csv",
            (Due("PV5", "00:00", "24:00", "weak"), Due("PV6", "08:50", "08:55")),
            ("--topology", "string"),
        ),
    ],
}


def faults_of(case: Case, result: Replayed) -> list[str]:
    """Say how a replay differs from the right result."""
    left, faults = [each for each in result["episodes"] if each["end"] >= case.since], []
    for due in case.due:
        if met := next(filter(due.is_met_by, left), None):
            left.remove(met)
        else:
            faults.append(f"no {due.kind} on {due.panel} that starts from {due.earliest} to {due.latest}")
    if case.note is not None and not any(case.note in note for note in result["notes"]):
        faults.append("no note")
    return faults + [f"{each['kind']} on {each['panel']} at {each['start'][5:16]}" for each in left]


def measure(case: Case) -> Row:
    """Replay one case."""
    faults = faults_of(case, replayed(DATA / case.file, *case.flags))
    return {
        "case": " ".join([Path(case.file).stem, *case.flags]),
        "right": "no" if faults else "yes",
        "instead": listed(faults, 3) or None,
    }
