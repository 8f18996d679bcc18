"""Writes a replay as one page that needs no other file and no network."""

from datetime import datetime
from html import escape
from pathlib import Path

import numpy as np

from custom_components.pv_pfd.core import Verdicts
from custom_components.pv_pfd.core.arrays import Floats, only, otherwise

from .answer import headlines, title_of, totals, when
from .errors import UserError
from .logs.times import Order, unix_time
from .remarks import in_words
from .summary import Result, amount

_MOST_POINTS = 900
_WIDTH, _HEIGHT = 900, 150
_STYLE = """
:root { color-scheme: light dark; font: 16px/1.4 system-ui, sans-serif }
body { max-width: 60rem; margin: auto; padding: 1rem; overflow-wrap: anywhere }
h1 { font-size: clamp(1.2rem, 4vw, 1.6rem); margin: 0 }
h2, h3 { margin: 2rem 0 0 }
.lead { font-size: 1.15rem }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: top; padding: .4rem .6rem .4rem 0; border-bottom: 1px solid #8884 }
:is(th, td):first-child { min-width: 4rem }
:is(th, td):nth-child(n+3) { text-align: right; white-space: nowrap }
svg { width: 100%; height: 150px; border-bottom: 1px solid gray }
path { fill: none; stroke: #0288d1; stroke-width: 2; stroke-linecap: round }
path { vector-effect: non-scaling-stroke }
path.expected { stroke: currentColor; stroke-width: 1; stroke-dasharray: 4 4 }
rect { fill: #ff9800; opacity: .3 }
.scale { display: flex; justify-content: space-between; opacity: .75; font-size: .85em }
"""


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


def write_report(path: Path, title: str, result: Result, traces: Traces) -> None:
    """Write the answer, a row for each panel, the notes, and then each panel's chart and findings."""
    found = {each.panel for each in [*result.episodes, *(result.recorded or [])]}
    lost = np.nan_to_num(result.outlook.lost)
    order = sorted(range(len(result.panels)), key=lambda at: (at not in found, -lost[at]))
    sentences = [*totals(result), *([] if result.recorded is None else [result.agreement()])]
    notes = "".join(f"<li>{escape(note)}</li>" for note in result.notes)
    page = (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width">'
        f"<title>{escape(title)}</title><style>{_STYLE}</style>"
        f'<p class="scale">{escape(title)}, {result.period}</p>'
        f"<h1>{'<br>'.join(map(escape, headlines(result)))}</h1><p class=lead>{' '.join(sentences)}</p>"
        "<table><tr><th>Panel<th>What, and when<th>Lost<th>Judged"
        f"{''.join(_row(result, index) for index in order)}</table>"
        + (f"<h2>Notes</h2><ul>{notes}</ul>" if notes else "")
        + "<h2>Each panel</h2><p>The solid line is what the panel gave. The dashed one is what its neighbours"
        " say it should have given. Bands mark the findings.</p>"
        f"{''.join(_section(result, index, traces) for index in order)}</html>\n"
    )
    try:
        path.write_text(page, encoding="utf-8", errors="replace")
    except OSError as error:
        raise UserError(f"Cannot write {path}: {error.strerror}") from error


def _row(result: Result, index: int) -> str:
    panel, own = result.panels[index], result.episodes_of(index)
    lost, judged = result.outlook.lost[index], result.judged[index]
    found = "<br>".join(
        f"<strong>{title_of(kind)}</strong>: {when([each for each in own if each.kind == kind])}"
        for kind in dict.fromkeys(each.kind for each in own)
    )
    silence = "Not judged" if result.learned and not judged > 0 else "Nothing found"
    return (
        f'<tr><td><a href="#panel-{index}">{escape(panel.id)}</a><td>{found or silence}'
        f"<td>{amount(lost, panel.unit) if round(lost, 1) > 0 else ''}"
        f"<td>{f'{judged:.0f} %' if judged >= 0 else ''}"
    )


def _section(result: Result, index: int, traces: Traces) -> str:
    panel = result.panels[index]
    actual, expected = both = traces.of(index)
    top = float(np.nan_to_num(both).max()) or 1.0
    bands, items = "", "".join(f"<li>{remark}</li>" for remark in result.remarks(index))
    for each in result.episodes_of(index):
        left, right = _WIDTH * traces.along(each.start), _WIDTH * traces.along(each.end)
        bands += f'<rect x="{left:.1f}" width="{max(right - left, 2):.1f}" height="{_HEIGHT}"/>'
    for kind, now, then in result.beside_recorded(index):
        recorded = "" if result.recorded is None else f". Recorded: {then or 'nothing'}"
        items += f"<li>{kind.replace('_', ' ')}: {now or 'not found today'}{recorded}</li>"
    return (
        f'<h3 id="panel-{index}">{escape(panel.id)}</h3>'
        f'<div class="scale">0 to {top:,.{int(top < 100)}f} {panel.unit.value}</div>'
        f'<svg viewBox="0 0 {_WIDTH} {_HEIGHT}" preserveAspectRatio="none" aria-hidden="true">{bands}'
        f'<path class="expected" d="{_line(expected / top)}"/><path d="{_line(actual / top)}"/></svg>'
        f'<div class="scale"><span>{_when(result.start)}</span><span>{_when(result.end)}</span></div>'
        + (f"<ul>{items}</ul>" if items else "<p>Nothing found.</p>")
        + _what_is_known(result, index)
    )


def _what_is_known(result: Result, index: int) -> str:
    if not result.learned:
        return ""
    share = result.judged[index]
    judged = f" Judged in {share:.0f} % of the good daylight." if share >= 0 else ""
    return f'<p class="scale">{escape(in_words(result.learned[index]))}{judged}</p>'


def _when(time: datetime) -> str:
    return f"{time:%Y-%m-%d %H:%M}"


def _line(shares: Floats) -> str:
    steps, drawing = [], False
    for part, share in enumerate(shares):
        if known := not np.isnan(share):
            point = f"{_WIDTH * (part + 0.5) / len(shares):.1f},{(_HEIGHT - 2) * (1 - max(share, 0)) + 1:.1f}"
            steps.append(f"L{point}" if drawing else f"M{point}h0")
        drawing = known
    return "".join(steps)
