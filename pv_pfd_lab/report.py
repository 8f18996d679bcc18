"""Writes a replay as one page: the review first, and then the alerts and the terms of the fit."""

from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
from markupsafe import Markup

from custom_components.pv_pfd.core import Verdicts
from custom_components.pv_pfd.core.arrays import Floats, only, otherwise
from custom_components.pv_pfd.review import document, pictures
from custom_components.pv_pfd.review.document import bullets, tag
from custom_components.pv_pfd.review.telling import Telling
from custom_components.pv_pfd.review.words import Words

from .answer import headlines, title_of, when
from .errors import UserError
from .logs.times import Order, unix_time
from .remarks import in_words
from .summary import Result

_MOST_POINTS = 900
_LONGEST_TRACE = timedelta(days=7)
"""In one chart of more days than this, no shadow can be seen."""
_WORDS = Words()


class Traces:
    """Means of output and deviation, in equal parts of the log's span."""

    def __init__(self, order: Order, panels: int) -> None:
        self._start, self._span = order.earliest, max(order.latest - order.earliest, 1)
        self._count = min(_MOST_POINTS, order.count // 2 + 1)
        self._sums, self._weights = np.zeros((2, 2, self._count, panels))

    def along(self, time: datetime) -> float:
        return (unix_time(time) - self._start) / self._span

    def add(self, time: datetime, verdicts: Verdicts) -> None:
        part = min(int(self.along(time) * self._count), self._count - 1)
        values = np.array([verdicts.actual, verdicts.deviation])
        self._sums[:, part] += otherwise(values, 0.0)
        self._weights[:, part] += ~np.isnan(values)

    def of(self, panel: int) -> Floats:
        """Return one panel's actual and expected output."""
        weights = self._weights[..., panel]
        actual, deviation = only(weights > 0, self._sums[..., panel] / np.maximum(weights, 1))
        return np.array([actual, actual + deviation])


def write_report(path: Path, title: str, result: Result, traces: Traces | None) -> None:
    """Write the report. There are no traces where no alerts were replayed."""
    names = [panel.id for panel in result.panels]
    telling = Telling(result.review, names, _WORDS, result.price) if result.review else None
    parts = [document.body(telling)] if telling else []
    if traces:
        parts += [tag("h2", "Alerts"), *_alerts(result, traces)]
    if result.notes:
        parts += [tag("h2", "Notes"), bullets(result.notes)]
    if result.learned:
        terms = (f"{name}: {in_words(each)}" for name, each in zip(names, result.learned, strict=True))
        parts += [tag("h2", "What the fit has learned"), bullets(terms)]
    page = document.report(
        f"{title}, {result.period}", _answer(result, telling), Markup().join(parts), _WORDS
    )
    try:
        path.write_text(page, encoding="utf-8", errors="replace")
    except OSError as error:
        raise UserError(f"Cannot write {path}: {error.strerror}") from error


def _answer(result: Result, telling: Telling | None) -> list[str]:
    """Of the review and the alerts, one that has found something silences the other's all-clear."""
    alerts = headlines(result) if result.replayed else []
    if not telling:
        lines = alerts or [_WORDS.say("no_answer")]
    elif telling.has_loss or (telling.has_news and not result.episodes):
        lines = [*telling.answer(), *(f"Alerts: {line}" for line in alerts if result.episodes)]
    else:
        lines = [*alerts, *(telling.caveats() if result.episodes else telling.answer())]
    return lines if result.recorded is None else [*lines, result.agreement()]


def _alerts(result: Result, traces: Traces) -> list[Markup]:
    found = {each.panel for each in [*result.episodes, *(result.recorded or [])]}
    order = sorted(range(len(result.panels)), key=lambda at: at not in found)
    return [_alerts_of(result, index, traces) for index in order]


def _alerts_of(result: Result, index: int, traces: Traces) -> Markup:
    own, judged = result.episodes_of(index), result.judged[index]
    gist = [
        f"{title_of(kind)}: {when([each for each in own if each.kind == kind])}."
        for kind in dict.fromkeys(each.kind for each in own)
    ] or ["Not judged." if result.learned and not judged > 0 else "No alert."]
    if judged > 0:
        gist.append(f"Judged in {judged:.0f} % of the good daylight.")
    spells = [
        f"{kind.replace('_', ' ')}: {now or 'not found today'}"
        + ("" if result.recorded is None else f". Recorded: {then or 'nothing'}")
        for kind, now, then in result.beside_recorded(index)
    ]
    summary = tag("strong", result.panels[index].id) + " " + " ".join(gist)
    chart = _chart(result, index, traces) if result.end - result.start <= _LONGEST_TRACE else ""
    if not (chart or spells):
        return tag("p", summary)
    return tag("details", tag("summary", summary), chart, bullets(spells))


def _chart(result: Result, index: int, traces: Traces) -> Markup:
    actual, expected = traces.of(index)
    bands = [(traces.along(each.start), traces.along(each.end)) for each in result.episodes_of(index)]
    drawing, scale = pictures.curves(actual, expected, result.panels[index].unit, _WORDS, bands)
    ticks = [(at, f"{result.start + at * (result.end - result.start):%d %b %H:%M}") for at in (0.25, 0.75)]
    caption = "Solid: what it gave. Dashed: what its neighbours say it should have. Bands mark the alerts."
    return pictures.framed(drawing, ticks, scale, caption)
