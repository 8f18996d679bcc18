"""Prints what a replay found, for a person or for a program."""

import json
from dataclasses import asdict, dataclass, fields, is_dataclass
from datetime import datetime
from math import isnan
from typing import Any

import numpy as np

from custom_components.pv_pfd.core import Ageing, Learned, Outlook, Panel, Unit
from custom_components.pv_pfd.core.arrays import Floats, unknown
from custom_components.pv_pfd.core.review import Cause, Review
from custom_components.pv_pfd.review.telling import Telling
from custom_components.pv_pfd.review.words import Words

from .episodes import Episode, side_by_side
from .errors import printable

_LOST = {
    Cause.SHADE: "Lost to shade",
    Cause.NO_OUTPUT: "Lost with no output",
    Cause.WEAK: "Lost to weakness",
    Cause.CUT_OFF: "Given up while cut off",
    Cause.LIMITED: "Held back by a limit",
}
_TRIFLE = 0.001
_NOT_PRINTED = ("panel", "shortfall", "sunny_day")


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
    review: Review | None = None
    price: float | None = None
    """Of a kWh."""
    replayed: bool = True
    """Without that there is the review alone, and no alert was looked for."""
    coarse: bool = False
    """Some of the rows are too far apart to show a brief shadow or fault."""

    @property
    def lost(self) -> Floats:
        """What shade cost each panel in the whole log. It is unknown where the review does not say."""
        if self.review is None:
            return unknown(len(self.panels))
        shade = (each.whole.lost.get(Cause.SHADE) for each in self.review.panels)
        return np.array([each.value if each else np.nan for each in shade])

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
        own, unit = self.review and self.review.panels[index], self.panels[index].unit
        produced = own.whole.produced if own else 0
        for cause, lost in own.whole.lost.items() if own else ():
            if round(lost.value, 1) and (cause is Cause.SHADE or lost.value > _TRIFLE * produced):
                worth = (
                    f", worth {lost.value * self.price / 1000:,.2f}"
                    if self.price and unit is Unit.WATT
                    else ""
                )
                remarks.append(f"{_LOST[cause]}: about {amount(lost.value, unit)}{worth}.")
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
        for key, values in (("lost", result.lost), ("health", outlook.health), ("judged", result.judged))
    }
    learned = {name: asdict(each) for name, each in zip(names, result.learned, strict=False)}
    whole = {"panels": names, "episodes": spelled_out(result.episodes), "ranks": result.ranks, **figures}
    if result.review:
        whole["review"] = _review(result.review, names, result.price)
    if result.recorded is not None:
        whole["recorded"] = spelled_out(result.recorded)
    return json.dumps(whole | {"learned": learned, "notes": result.notes}, indent=2)


def _review(review: Review, names: list[str], price: float | None) -> dict[str, Any]:
    """Return all of it but the pictures."""

    def plain(value: Any) -> Any:
        if is_dataclass(value):
            value = {each.name: getattr(value, each.name) for each in fields(value)}
        if isinstance(value, dict):
            return {key: plain(each) for key, each in value.items() if key not in _NOT_PRINTED}
        return round(value, 2) if isinstance(value, float) else value

    return {
        "interval": review.interval,
        "price": price,
        "panels": dict(zip(names, map(plain, review.panels), strict=True)),
        "shadows": [{"panel": names[each.panel], **plain(each)} for each in review.shadows],
    }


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
        lines.append(printable(panel.id) + rank + (":" if own else f": {_silence(result, index)}"))
        lines += [f"  {line}" for line in own]
    return "\n".join([*lines, *map(printable, _in_the_long_run(result))])


def _in_the_long_run(result: Result) -> list[str]:
    """Name the shadows, say which panels age, and ask after those that were always short."""
    if (review := result.review) is None:
        return []
    telling = Telling(review, [panel.id for panel in result.panels], Words("en"), result.price)
    shadows = [f"  {telling.shadow(each)}" for each in review.shadows]
    return [
        *(["Shadows, dearest first:", *shadows] if shadows else []),
        *(telling.ageing() if any(each.ageing for each in review.panels) else []),
        *(telling.caveats() if result.replayed else telling.answer()),
    ]


def _silence(result: Result, index: int) -> str:
    if result.coarse:
        return "nothing found that such rows can show"
    if not result.replayed:
        return "losses not known" if isnan(result.lost[index]) else "no loss found"
    return "nothing found"


def _when(episode: Episode[datetime] | None) -> str:
    return span(episode.start, episode.end) if episode else ""


def span(start: datetime, end: datetime) -> str:
    """Write a spell, with its last day only where that is another."""
    day = "" if end.date() == start.date() else f"{end:%Y-%m-%d} "
    return f"{start:%Y-%m-%d %H:%M} to {day}{end:%H:%M}"


def amount(lost: float, unit: str) -> str:
    """Write an energy or a charge."""
    return f"{lost:,.{int(lost < 10)}f} {unit}h"
