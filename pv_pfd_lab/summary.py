"""Prints what a replay found, for a person or for a program."""

import json
from dataclasses import asdict, dataclass
from datetime import datetime
from math import isnan

from custom_components.pv_pfd.core import Ageing, Learned, Outlook, Panel
from custom_components.pv_pfd.core.arrays import Floats

from .episodes import Episode, side_by_side
from .errors import printable


@dataclass(frozen=True, slots=True)
class Result:
    """The outcome of a replay."""

    panels: list[Panel]
    rows: int
    start: datetime
    end: datetime
    episodes: list[Episode[datetime]]
    ranks: dict[str, int]
    outlook: Outlook
    notes: list[str]
    learned: list[Learned]
    judged: Floats
    """Each panel's share of the log's good daylight, in per cent."""
    recorded: list[Episode[datetime]] | None = None
    """What Home Assistant found at the time, where the log is its recording."""

    @property
    def period(self) -> str:
        return f"{span(self.start, self.end)} {self.start.tzname() or ''}".strip()

    def episodes_of(self, index: int) -> list[Episode[datetime]]:
        return [episode for episode in self.episodes if episode.panel == index]

    def beside_recorded(self, index: int) -> list[tuple[str, str, str]]:
        """Return each of a panel's findings as its kind, when it is found today, and when it was recorded."""
        recorded = [episode for episode in self.recorded or [] if episode.panel == index]
        return [
            (next(filter(None, (now, then))).kind, _when(now), _when(then))
            for now, then in side_by_side(self.episodes_of(index), recorded)
        ]

    def agreement(self) -> str:
        """Say in a sentence how today's findings compare with the recorded ones."""
        pairs = [pair for index in range(len(self.panels)) for pair in self.beside_recorded(index)]
        old, new = sum(bool(then) for _, _, then in pairs), sum(not then for _, _, then in pairs)
        again = sum(bool(now and then) for _, now, then in pairs)
        return f"Of {old} recorded finding(s), {again} are found again today. {new} other(s) are found."

    def remarks(self, index: int) -> list[str]:
        """Return what the whole log says about one panel."""
        outlook, remarks = self.outlook, []
        if round(lost := outlook.lost[index], 1):
            remarks.append(f"Lost to shade: about {amount(lost, self.panels[index].unit)}.")
        if ageing := Ageing(outlook.ageing[index]):
            remarks.append(f"Ageing: {ageing.key.replace('_', ' ')}, by {outlook.health_drop[index]:.0f} %.")
        return remarks


def as_json(result: Result) -> str:
    """Return the documented form."""
    names, outlook = [panel.id for panel in result.panels], result.outlook

    def spelled_out(episodes: list[Episode[datetime]]) -> list[dict[str, str]]:
        return [
            {
                "panel": names[each.panel],
                "kind": each.kind,
                "start": each.start.isoformat(),
                "end": each.end.isoformat(),
            }
            for each in episodes
        ]

    figures = {
        key: {
            name: round(float(value), 1)
            for name, value in zip(names, values, strict=True)
            if not isnan(value)
        }
        for key, values in (("lost", outlook.lost), ("health", outlook.health), ("judged", result.judged))
    }
    learned = {name: asdict(each) for name, each in zip(names, result.learned, strict=False)}
    whole = {"panels": names, "episodes": spelled_out(result.episodes), "ranks": result.ranks, **figures}
    if result.recorded is not None:
        whole["recorded"] = spelled_out(result.recorded)
    return json.dumps(whole | {"learned": learned, "notes": result.notes}, indent=2)


def as_text(result: Result) -> str:
    """Return a few lines for each panel."""
    lines = [f"{len(result.panels)} panels, {result.rows} rows, {result.period}"]
    if result.recorded is not None:
        lines.append(result.agreement())
    for index, panel in enumerate(result.panels):
        own = [
            f"{kind:<15}{now}"
            if result.recorded is None
            else f"{kind:<15}{now or 'not found today':<25}   recorded: {then or 'nothing'}"
            for kind, now, then in result.beside_recorded(index)
        ]
        own += result.remarks(index)
        rank = f" (rank {result.ranks[panel.id]})" if panel.id in result.ranks else ""
        lines.append(printable(panel.id) + rank + (":" if own else ": nothing found"))
        lines += [f"  {line}" for line in own]
    return "\n".join(lines)


def _when(episode: Episode[datetime] | None) -> str:
    return span(episode.start, episode.end) if episode else ""


def span(start: datetime, end: datetime) -> str:
    """Write a spell, with its last day only where that is another."""
    day = "" if end.date() == start.date() else f"{end:%Y-%m-%d} "
    return f"{start:%Y-%m-%d %H:%M} to {day}{end:%H:%M}"


def amount(lost: float, unit: str) -> str:
    """Write an energy or a charge."""
    return f"{lost:,.{int(lost < 10)}f} {unit}h"
