"""`pv-pfd replay`: runs a log through the same detector that runs live."""

import argparse
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from functools import partial
from math import isfinite
from pathlib import Path

from custom_components.pv_pfd.core import Detector, Faces, Method, Sensitivity, Settings, Topology
from custom_components.pv_pfd.core.coverage import judged_share

from .episodes import EpisodeLog
from .errors import UserError
from .logs.plain import Format, Log, read_log
from .logs.wiring import Told, Wiring, in_parallel, in_strings
from .remarks import notes_on
from .report import Traces, write_report
from .summary import Result, as_json, as_text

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
    for flag, read, value, purpose in (
        ("--rated", _positive, "WATTS", "a panel's rated power"),
        ("--group", lambda text: text.strip().casefold(), "GROUP", "panels are compared only within a group"),
        ("--tilt", partial(_angle, 90), "DEGREES", "from horizontal"),
        ("--azimuth", partial(_angle, 360), "DEGREES", "clockwise from north"),
    ):
        named = partial(_named, read, value)
        add(flag, type=named, nargs="+", action="extend", default=[], metavar=f"NAME={value}", help=purpose)
    add(
        "--faces",
        choices=[each.value for each in Faces],
        default=Faces.SAME.value,
        help="whether all panels face the same way; with 'different', the first day is for learning",
    )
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


def _angle(most: float, text: str) -> float:
    with suppress(ValueError):
        if 0 <= float(text) <= most:
            return float(text)
    raise argparse.ArgumentTypeError(f"{text!r} is not an angle from 0 to {most}")


def _named(read: Callable[[str], object], form: str, text: str) -> tuple[str, object]:
    name, _, value = text.rpartition("=")
    if not name:
        raise argparse.ArgumentTypeError(f"{text!r} is not of the form NAME={form}")
    return name.strip(), read(value)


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
        method,
        Sensitivity(options.sensitivity),
        options.threshold,
        cut_off_loop=method is Method.ROBUST,
        faces=Faces(options.faces),
    )
    if options.topology == Topology.STRING:
        wiring = in_strings(log)
        # Nobody is there to let a module back.
        settings = replace(settings, topology=Topology.STRING, ground_fault_returns=True)
    else:
        told = Told(*map(dict, (options.rated, options.group, options.tilt, options.azimuth)))
        wiring = in_parallel(log, told, method)
    traces = Traces(log.order, len(wiring.panels)) if options.report else None
    result = _replay(log, wiring, settings, traces)
    for note in log.notes:
        print(f"pv-pfd: {note}", file=sys.stderr)
    print(as_json(result) if options.json else as_text(result))
    if traces:
        write_report(options.report, options.file.name, result, traces)
    return 0


def _replay(log: Log, wiring: Wiring, settings: Settings, traces: Traces | None) -> Result:
    """Run every row through a fresh detector."""
    detector, found = Detector(wiring.panels, settings), EpisodeLog[datetime]()
    for count, row in enumerate(log):
        verdicts = detector.step(wiring.snapshot(row))
        found.add(row.time, verdicts)
        if traces:
            traces.add(row.time, verdicts)
        if not count:
            start = row.time
        _show_progress(count, log.order.count)
    ranks = {panel.id: each.rank for panel, each in zip(wiring.panels, verdicts, strict=True) if each.rank}
    log.notes += notes_on(detector)
    return Result(
        wiring.panels,
        log.order.count,
        start,
        row.time,
        found.episodes,
        ranks,
        detector.outlook,
        log.notes,
        detector.learned,
        judged_share(detector.coverage.whole),
    )


def _show_progress(done: int, total: int) -> None:
    if done and not done % _PROGRESS_EVERY:
        # A terminal overwrites the line, and a file gets few of them.
        if sys.stderr.isatty():
            print(f"{100 * done // total:3} %", end="\r", file=sys.stderr)
        elif not done % (10 * _PROGRESS_EVERY):
            print(f"pv-pfd: {100 * done // total} %", file=sys.stderr)
