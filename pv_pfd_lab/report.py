"""Writes a replay as one page that needs no other file and no network."""

from datetime import datetime
from html import escape
from pathlib import Path

import numpy as np

from custom_components.pv_pfd.core import Verdicts
from custom_components.pv_pfd.core.arrays import Floats, only, otherwise

from .errors import UserError
from .logs.times import Order, unix_time
from .remarks import in_words
from .summary import Result

_MOST_POINTS = 900
_WIDTH, _HEIGHT = 900, 150
_STYLE = """
:root { color-scheme: light dark; font: 16px/1.4 system-ui, sans-serif }
body { max-width: 60rem; margin: auto; padding: 1rem; overflow-wrap: anywhere }
h2 { margin: 2rem 0 0 }
svg { width: 100%; height: 150px; border-bottom: 1px solid gray }
path { fill: none; stroke: #0288d1; stroke-width: 2; stroke-linecap: round }
path { vector-effect: non-scaling-stroke }
path.expected { stroke: currentColor; stroke-width: 1; stroke-dasharray: 4 4 }
rect { fill: #ff9800; opacity: .3 }
.scale { display: flex; justify-content: space-between; color: gray; font-size: .85em }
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
    """Write a chart and a list of findings for each panel."""
    sections = [_section(result, index, traces) for index in range(len(result.panels))]
    notes = "".join(f"<p><strong>{escape(note)}</strong></p>" for note in result.notes)
    page = (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width">'
        f"<title>{escape(title)}</title><style>{_STYLE}</style><h1>{escape(title)}</h1>"
        "<p>The solid line is what each panel gave. The dashed one is what its neighbours say"
        f" it should have given. Bands mark the findings.</p>{notes}{''.join(sections)}</html>\n"
    )
    try:
        path.write_text(page, encoding="utf-8", errors="replace")
    except OSError as error:
        raise UserError(f"Cannot write {path}: {error.strerror}") from error


def _section(result: Result, index: int, traces: Traces) -> str:
    panel = result.panels[index]
    actual, expected = both = traces.of(index)
    top = float(np.nan_to_num(both).max()) or 1.0
    bands, items = "", "".join(f"<li>{remark}</li>" for remark in result.remarks(index))
    for each in result.episodes_of(index):
        left, right = _WIDTH * traces.along(each.start), _WIDTH * traces.along(each.end)
        bands += f'<rect x="{left:.1f}" width="{max(right - left, 2):.1f}" height="{_HEIGHT}"/>'
        items += f"<li>{each.kind.replace('_', ' ')}: {_when(each.start)} to {_when(each.end)}</li>"
    return (
        f'<h2>{escape(panel.id)}</h2><div class="scale">0 to {top:.4g} {panel.unit.value}</div>'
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
