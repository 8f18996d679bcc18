"""Prints what a replay found, for a person or for a program."""

import json
from dataclasses import asdict, dataclass
from datetime import datetime
from math import isnan

from custom_components.pv_pfd.core import Ageing, Learned, Outlook, Panel
from custom_components.pv_pfd.core.arrays import Floats

from .episodes import Episode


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

    def episodes_of(self, index: int) -> list[Episode[datetime]]:
        return [episode for episode in self.episodes if episode.panel == index]

    def remarks(self, index: int) -> list[str]:
        """Return what the whole log says about one panel."""
        outlook, remarks = self.outlook, []
        if round(lost := outlook.lost[index], 1):
            remarks.append(f"Lost to shade: about {lost:,.{int(lost < 10)}f} {self.panels[index].unit}h.")
        if ageing := Ageing(outlook.ageing[index]):
            remarks.append(f"Ageing: {ageing.key.replace('_', ' ')}, by {outlook.health_drop[index]:.0f} %.")
        return remarks


def as_json(result: Result) -> str:
    """Return the documented form."""
    names, outlook = [panel.id for panel in result.panels], result.outlook
    episodes = [
        {
            "panel": names[each.panel],
            "kind": each.kind,
            "start": each.start.isoformat(),
            "end": each.end.isoformat(),
        }
        for each in result.episodes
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
    whole = {"panels": names, "episodes": episodes, "ranks": result.ranks, **figures}
    return json.dumps(whole | {"learned": learned, "notes": result.notes}, indent=2)


def as_text(result: Result) -> str:
    """Return a few lines for each panel."""
    whole = f"{_span(result.start, result.end)} {result.start.tzname() or ''}".strip()
    lines = [f"{len(result.panels)} panels, {result.rows} rows, {whole}"]
    for index, panel in enumerate(result.panels):
        own = [f"{each.kind:<15}{_span(each.start, each.end)}" for each in result.episodes_of(index)]
        own += result.remarks(index)
        rank = f" (rank {result.ranks[panel.id]})" if panel.id in result.ranks else ""
        lines.append("".join(filter(str.isprintable, panel.id)) + rank + (":" if own else ": nothing found"))
        lines += [f"  {line}" for line in own]
    return "\n".join(lines)


def _span(start: datetime, end: datetime) -> str:
    day = "" if end.date() == start.date() else f"{end:%Y-%m-%d} "
    return f"{start:%Y-%m-%d %H:%M} to {day}{end:%H:%M}"
