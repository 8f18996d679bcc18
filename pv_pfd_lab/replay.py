"""`pv-pfd replay`: runs a log through the same detector that runs live."""

import argparse
import json
import sys
from dataclasses import replace
from datetime import datetime
from math import isfinite
from pathlib import Path

import numpy as np

from custom_components.pv_pfd.core import (
    Detector,
    Method,
    Panel,
    Sensitivity,
    Settings,
    Snapshot,
    Topology,
    Unit,
)
from custom_components.pv_pfd.core.arrays import Floats

from .episodes import Episode, EpisodeLog
from .errors import UserError
from .logs.gaps import hold_between_reports
from .logs.plain import Format, Log, read_log
from .logs.times import unix_time
from .logs.wiring import as_strings
from .report import Traces, write_report

_PROGRESS_EVERY = 2000
_DECIMAL_MARKS = {"point": ".", "comma": ","}


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's flags."""
    parser.description = "Run a CSV log through the detector and list what it finds."
    add = parser.add_argument
    add("file", type=Path, help="a CSV or XLSX log, plain or as VRM, Home Assistant or Tigo save it")
    add("--method", choices=[method.value for method in Method], default=Method.ROBUST.value)
    add("--sensitivity", choices=[level.value for level in Sensitivity], default=Sensitivity.NORMAL.value)
    add("--threshold", type=_positive, metavar="X", help="the smallest deviation that counts, in W or A")
    add("--rated", type=_rating, nargs="+", action="extend", default=[], metavar="NAME=WATTS")
    add(
        "--topology",
        choices=[each.value for each in Topology],
        default="parallel",
        help="how the panels are wired",
    )
    add("--report", type=Path, metavar="FILE.html", help="also write a page with a chart for each panel")
    add("--json", action="store_true", help="print the result as JSON")
    add(
        "--column",
        type=_column,
        action="append",
        default=[],
        metavar="TITLE='NAME power (W)'",
        help="use this column or entity, under this title; repeat it for each",
    )
    add("--encoding", help="the file's encoding, where it is not Unicode")
    add("--date-order", choices=["dmy", "mdy"], help="how to read a date such as 01/02/2024")
    add("--decimal", choices=list(_DECIMAL_MARKS), help="how to read a number such as 1,234")
    parser.set_defaults(run=_run)


def _positive(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = 0.0
    if not (isfinite(value) and value > 0):
        raise argparse.ArgumentTypeError(f"{text!r} is not a number above 0")
    return value


def _rating(text: str) -> tuple[str, float]:
    name, _, watts = text.rpartition("=")
    if not name:
        raise argparse.ArgumentTypeError(f"{text!r} is not of the form NAME=WATTS")
    return name.strip(), _positive(watts)


def _column(text: str) -> tuple[str, str]:
    own, _, title = text.rpartition("=")
    if not own:
        raise argparse.ArgumentTypeError(f"{text!r} is not of the form 'field1=SP1 power (W)'")
    return own.strip().casefold(), title.strip()


def _run(options: argparse.Namespace) -> int:
    if options.report and options.report.suffix.lower() not in (".html", ".htm"):
        raise UserError("--report needs a name that ends in .html, so that it cannot overwrite a log.")
    log = read_log(
        options.file,
        Format(
            options.encoding, options.date_order, _DECIMAL_MARKS.get(options.decimal), dict(options.column)
        ),
    )
    method = Method(options.method)
    # The paper's rule is replayed as published, with nothing around it.
    settings = Settings(
        method, Sensitivity(options.sensitivity), options.threshold, cut_off_loop=method is Method.ROBUST
    )
    if options.topology == Topology.STRING:
        log, panels, extras = as_strings(log)
        # Nobody is there to let a module back.
        settings = replace(settings, topology=Topology.STRING, ground_fault_returns=True)
    else:
        panels, extras = _panels(log, dict(options.rated), method), {}
    traces = Traces(log.times, len(panels))
    episodes, ranks = _replay(log, panels, settings, extras, traces)
    for note in log.notes:
        print(f"pv-pfd: {note}", file=sys.stderr)
    print(_as_json(log, episodes, ranks) if options.json else _as_text(log, episodes, ranks))
    if options.report:
        write_report(options.report, options.file.name, log.times, panels, episodes, traces)
    return 0


def _panels(log: Log, ratings: dict[str, float], method: Method) -> list[Panel]:
    names = {name.casefold() for name in log.panels}
    if strangers := [name for name in ratings if name.casefold() not in names]:
        raise UserError(f"--rated names {strangers[0]!r}, but the log's panels are {', '.join(log.panels)}.")
    ratings = {name.casefold(): watts for name, watts in ratings.items()}
    has = {
        quantity: np.count_nonzero(~np.isnan(values), axis=0) > 0
        for quantity, values in log.quantities.items()
    }
    # The paper's rule for panels with no power reading is on current, whatever else is known.
    in_watts = has["power"] | (has["current"] & has["voltage"] & (method is Method.ROBUST))
    in_amperes = has["current"] & ~in_watts
    if in_amperes.any() and has["current"][in_watts].all():
        in_watts, in_amperes = np.zeros_like(in_watts), has["current"]
    if max(in_watts.sum(), in_amperes.sum()) < 2:
        raise UserError(
            "Panels are compared with each other, so the log needs the power or current of two. "
            "For module voltages, use --topology string."
        )
    if silent := [name for name, known in zip(log.panels, in_watts | in_amperes, strict=True) if not known]:
        log.notes.append(f"Not judged, for want of power or current: {', '.join(silent)}.")
    return [
        Panel(name, Unit.AMPERE if amperes else Unit.WATT, ratings.get(name.casefold()))
        for name, amperes in zip(log.panels, in_amperes, strict=True)
    ]


def _replay(
    log: Log, panels: list[Panel], settings: Settings, extras: dict[str, Floats], traces: Traces
) -> tuple[list[Episode], dict[str, int]]:
    """Run every row through a fresh detector. Return the episodes, and the ranks of a string's modules."""
    detector, found = Detector(panels, settings), EpisodeLog()
    seconds = np.array([unix_time(time) for time in log.times])
    quantities = {name: hold_between_reports(seconds, values) for name, values in log.quantities.items()}
    quantities |= {"irradiance": log.irradiance, **extras}
    for row, time in enumerate(map(float, seconds)):
        verdicts = detector.step(Snapshot(time, **{name: values[row] for name, values in quantities.items()}))
        found.add(row, verdicts)
        traces.add(row, verdicts)
        if row and not row % _PROGRESS_EVERY and sys.stderr.isatty():
            print(f"{100 * row // len(seconds):3} %", end="\r", file=sys.stderr)
    return found.episodes, {name: rank for at, name in enumerate(log.panels) if (rank := verdicts[at].rank)}


def _as_json(log: Log, episodes: list[Episode], ranks: dict[str, int]) -> str:
    listed = [
        {
            "panel": log.panels[episode.panel],
            "kind": episode.kind,
            "start": log.times[episode.first].isoformat(),
            "end": log.times[episode.last].isoformat(),
        }
        for episode in episodes
    ]
    return json.dumps(
        {"panels": log.panels, "episodes": listed, "ranks": ranks, "notes": log.notes}, indent=2
    )


def _as_text(log: Log, episodes: list[Episode], ranks: dict[str, int]) -> str:
    def span(start: datetime, end: datetime) -> str:
        day = "" if end.date() == start.date() else f"{end:%Y-%m-%d} "
        return f"{start:%Y-%m-%d %H:%M} to {day}{end:%H:%M}"

    whole = f"{span(log.times[0], log.times[-1])} {log.times[0].tzname() or ''}".strip()
    lines = [f"{len(log.panels)} panels, {len(log.times)} rows, {whole}"]
    for index, name in enumerate(log.panels):
        own = [episode for episode in episodes if episode.panel == index]
        rank = f" (rank {ranks[name]})" if name in ranks else ""
        lines.append("".join(filter(str.isprintable, name)) + rank + (":" if own else ": nothing found"))
        lines += [f"  {found.kind:<15}{span(log.times[found.first], log.times[found.last])}" for found in own]
    return "\n".join(lines)
