"""Draws a log's days with their shadows and alerts, a month to a sheet."""

from datetime import date
from itertools import groupby
from math import ceil
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from .labels import Spell
from .measured import Measured
from .real import Outcome
from .scoring import DAYS_TO_LEARN

_COLUMNS = 5
_CELL_INCHES = (3.8, 2.0)
_FOUND, _MISSED, _ALERT, _FALSE = "shadow, found", "shadow, missed", "alert", "false alert"
_COLOURS = {_FOUND: "#a8dba8", _MISSED: "#ffa500", _ALERT: "#222222", _FALSE: "#e00000"}
_ERRORS = {_MISSED: "missed", _FALSE: "false"}
_BANDS = {_MISSED: "#ffecc8", _FALSE: "#ffd6d6"}
# The height of a lane under the curves, as a share of theirs.
_LANE = 0.09
_LEAST_HOURS = 0.1

type _Marks = list[tuple[str, Spell]]


def draw(folder: Path, name: str, log: Measured, outcome: Outcome) -> None:
    """Write a PNG for each month of the log."""
    marks = [(_MISSED if delay is None else _FOUND, shadow) for shadow, delay in outcome.delays.items()]
    marks += [(_FALSE if alert in outcome.false else _ALERT, alert) for alert in outcome.alerts]
    days = map(date.fromordinal, map(int, np.unique(log.days)))
    for month, own in groupby(days, key=lambda day: f"{day:%Y-%m}"):
        title = name if name == month else f"{name}-{month}"
        _sheet(title, list(own), log, marks).savefig(folder / f"{title}.png", dpi=100)


def _sheet(title: str, days: list[date], log: Measured, marks: _Marks) -> Figure:
    rows = ceil(len(days) / _COLUMNS)
    height = rows * _CELL_INCHES[1] * (1 + _LANE * len(_lanes(marks))) + 1
    figure = Figure(figsize=(_COLUMNS * _CELL_INCHES[0], height))
    margins = {"left": 0.025, "right": 0.995, "bottom": 0.3 / height, "top": 1 - 0.9 / height}
    grid = figure.add_gridspec(rows, _COLUMNS, wspace=0.1, hspace=0.25, **margins)
    palette = colormaps["tab10" if len(log.panels) <= 10 else "tab20"]
    colours = [palette(at % palette.N) for at in range(len(log.panels))]
    # One wild reading must not flatten every curve.
    top = 1.1 * float(np.percentile(np.nan_to_num(log.output).max(axis=1), 99.5)) or 1.0
    lit = log.hours[(log.output > 0.02 * top).any(axis=1)]
    for at, day in enumerate(days):
        axes = figure.add_subplot(grid[divmod(at, _COLUMNS)])
        axes.set_xlim(lit.min(initial=11) - 0.5, lit.max(initial=13) + 0.5)
        _day(axes, day, log, top, marks, colours)
    keys = [Patch(color=colour, label=kind) for kind, colour in _COLOURS.items()]
    keys += [Patch(color=colour, label=panel.id) for panel, colour in zip(log.panels, colours, strict=True)]
    figure.legend(handles=keys[:24], loc="upper right", ncols=12, frameon=False)
    figure.suptitle(title, x=margins["left"], y=1 - 0.15 / height, ha="left", size=15)
    return figure


def _lanes(marks: _Marks) -> list[int]:
    return sorted({spell.panel for _, spell in marks})


def _day(axes: Any, day: date, log: Measured, top: float, marks: _Marks, colours: list[Any]) -> None:
    """Draw the outputs, and under them a lane for each panel that has a shadow or an alert in the log."""
    today = log.days == day.toordinal()
    times, hours = log.times[today], log.hours[today]
    for output, colour in zip(log.output[today].T, colours, strict=True):
        axes.plot(hours, output / top, color=colour, linewidth=0.9)
    lanes = _lanes(marks)
    own = [(kind, spell) for kind, spell in marks if spell.start <= times[-1] and spell.end >= times[0]]
    for kind, spell in own:
        start, end = np.interp([spell.start, spell.end], times, hours)
        width, middle = max(end - start, _LEAST_HOURS), -_LANE * (lanes.index(spell.panel) + 0.7)
        thickness = _LANE * (0.9 if kind in (_FOUND, _MISSED) else 0.4)
        axes.barh(middle, width, thickness, left=start, color=_COLOURS[kind])
        if kind in _ERRORS:
            axes.axvspan(start, start + width, color=_BANDS[kind], linewidth=0, zorder=0)
    axes.set_ylim(-_LANE * (len(lanes) + 0.3), 1)
    axes.set_yticks([-_LANE * (at + 0.7) for at in range(len(lanes))], [log.panels[at].id for at in lanes])
    axes.tick_params(labelsize=7, length=2, pad=1)
    errors = {
        kind: f"{word} {' '.join(sorted(names))}"
        for kind, word in _ERRORS.items()
        if (names := {log.panels[spell.panel].id for each, spell in own if each == kind})
    }
    remarks = ["not scored"] if day.toordinal() < log.days[0] + DAYS_TO_LEARN else errors.values()
    colour = _COLOURS[_FALSE] if _FALSE in errors else "#c06000" if errors else "#555555"
    axes.set_title(" · ".join([f"{day:%d %b}", *remarks]), loc="left", size=10, color=colour, pad=3)
