"""`pv-pfd replay`: runs a log through the same detector that runs live."""

import argparse
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from math import isfinite
from pathlib import Path
from typing import Any

from custom_components.pv_pfd.core import Detector, Faces, Method, Sensitivity, Settings, Topology

from .errors import UserError, listed, printable
from .logs.files import unpacked
from .logs.history import as_blocks
from .logs.plain import Format, Log
from .logs.recording import Recording, is_recording, read_recording
from .logs.wiring import Told, in_parallel, in_strings
from .playback import Tape, play, unplayed, with_review
from .report import Traces, write_report
from .summary import as_json, as_text

_DECIMAL_MARKS = {"point": ".", "comma": ","}


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's flags."""
    parser.description = "Run a log through the detector and list what it finds."
    add = parser.add_argument
    add(
        "files",
        type=Path,
        nargs="+",
        metavar="FILE",
        help="CSV or XLSX files, archives or folders that make one log, or an array's diagnostics download",
    )
    add("--method", choices=[method.value for method in Method], help="default: robust")
    add("--sensitivity", choices=[level.value for level in Sensitivity], help="default: normal")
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
        help="whether all panels face the same way; with 'different', learning takes a sunny day",
    )
    add(
        "--topology",
        choices=[each.value for each in Topology],
        help="how the panels are wired",
    )
    add("--place", type=float, nargs=2, metavar=("LAT", "LON"), help="in degrees north and east")
    add("--heading", metavar="TITLE", help="the column with a boat's heading, to name shadows by bearing")
    add("--price", type=_positive, metavar="X", help="what a kWh is worth, to give losses in money too")
    add(
        "--review-only", action="store_true", help="give losses and shadows and replay no alerts: far quicker"
    )
    add("--report", type=Path, metavar="FILE.html", help="also write the answer as a page, with pictures")
    add("--json", action="store_true", help="print the result as JSON")
    add(
        "--column",
        type=_column,
        action="append",
        default=[],
        metavar="TITLE='NAME power (W)'",
        help="use this column or entity under this title; repeat it, or pick many: 'Ipv*=PV* current (A)'",
    )
    add("--device", metavar="TITLE", help="the column that says whose row it is, where that is not found")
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
    if options.place and not (abs(options.place[0]) <= 90 and abs(options.place[1]) <= 180):
        raise UserError("--place needs a latitude from -90 to 90, and then a longitude from -180 to 180.")
    told = Told(*map(dict, (options.rated, options.group, options.tilt, options.azimuth)))
    notes: list[str] = []
    with unpacked(options.files, notes) as files:
        if len(files) == 1 and is_recording(files[0]):
            tape = _from_recording(read_recording(files[0]), told, options)
        else:
            decimal = _DECIMAL_MARKS.get(options.decimal)
            given = Format(
                options.encoding,
                options.date_order,
                decimal,
                dict(options.column),
                options.device,
                options.heading,
            )
            tape = _from_log(Log(files, given, options.command_line, notes), told, options)
    if options.review_only and tape.blocks is None:
        raise UserError(
            "--review-only needs panels in parallel and the robust method. Others count no losses."
        )
    replayed = not options.review_only
    traces = Traces(tape.order, len(tape.detector.panels)) if options.report and replayed else None
    result = with_review(play(tape, traces) if replayed else unplayed(tape), tape, options.price)
    for note in result.notes:
        print(f"pv-pfd: {printable(note)}", file=sys.stderr)
    print(as_json(result) if options.json else as_text(result))
    if options.report:
        write_report(options.report, listed((each.name for each in options.files), 3), result, traces)
    return 0


def _settings(usual: Settings, options: argparse.Namespace) -> Settings:
    kinds = {
        "method": Method,
        "sensitivity": Sensitivity,
        "threshold": float,
        "faces": Faces,
        "topology": Topology,
    }
    given: dict[str, Any] = {
        name: kind(value) for name, kind in kinds.items() if (value := getattr(options, name))
    }
    if options.place:
        given["latitude"], given["longitude"] = options.place
    return replace(usual, **given)


def _from_log(log: Log, told: Told, options: argparse.Namespace) -> Tape:
    settings = _settings(Settings(), options)
    if options.heading and not log.has_heading:
        raise UserError(f"--heading names {options.heading!r}, but the log has no column of that title.")
    # The paper's rule is replayed as published, with nothing around it.
    settings = replace(
        settings, cut_off_loop=settings.method is Method.ROBUST, turns_with_boat=log.has_heading
    )
    if settings.topology is Topology.STRING:
        wiring = in_strings(log)
        # Nobody is there to let a module back.
        settings = replace(settings, ground_fault_returns=True)
    else:
        wiring = in_parallel(log, told, settings.method)
        if log.guessed and not (options.faces or options.review_only) and settings.method is Method.ROBUST:
            log.notes.append(
                "All panels are taken to face the same way. If some do not, or are of another size, "
                "the first day's findings may be wrong: add --faces different."
            )
    steps = ((row.time, wiring.snapshot(row)) for row in log)
    detector = Detector(wiring.panels, settings)
    return Tape(detector, steps, log.blocks() if detector.has_outlook else None, log.order, log.notes)


def _from_recording(recording: Recording, told: Told, options: argparse.Namespace) -> Tape:
    settings = _settings(recording.settings, options)
    if settings.topology is not recording.settings.topology:
        raise UserError(f"--topology: the recording is of an array wired as {recording.settings.topology}.")
    try:
        detector = Detector(told.added_to(recording.panels), settings)
        detector.load(recording.state)
    except ValueError as error:
        raise UserError(f"The recording cannot be replayed. {error}") from error
    notes = [
        "A recording holds no position, so rests are not timed by the shade map and may end at other times."
    ] * (not options.place)
    blocks = as_blocks(recording.steps(), len(detector.panels), settings.turns_with_boat)
    return Tape(
        detector,
        recording.steps(),
        blocks if detector.has_outlook else None,
        recording.order,
        notes,
        recording.episodes,
    )
