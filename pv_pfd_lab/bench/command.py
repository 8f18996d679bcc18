"""`pv-pfd bench`: its flags. The simulator is imported only when a benchmark runs."""

import argparse
import json
import sys
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from custom_components.pv_pfd.core import Faces

from ..errors import UserError
from .tables import Row, markdown

# Defaults may be chosen on the tuning seeds only.
_FIRST_SEED = {"tuning": 0, "reporting": 1_000_000}
_BOATS = ["mppt", "mppt-no-mode", "pwm", "unequal-pair", "curved-deck"]
_ON_REQUEST = ["rails-at-anchor"]
_OUTLOOK_PARTS = ["prediction", "retests", "energy", "sinking", "year"]
_REVIEW_PARTS = ["roofs", "ageing", "month", "year", "bearings", "speed"]
_SPEED_PARTS = ["update", "rows", "core", "fit", "replay", "growth", "start"]
_YEAR = {"tuning": 2008, "reporting": 2010}
_SETS = ["real", "equal-strings", "laid", "untidy", "rails-at-anchor", "tidy", "field", "papers"]
_MONTHS = range(1, 13)
_EARLIER = "fd47834"
_SHARED_DATA = Path(__file__).parents[3] / "shared" / "data"

type _Benchmark = Callable[[argparse.Namespace], dict[str, list[Row]]]


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the benchmarks and their flags."""
    benchmarks = parser.add_subparsers(title="benchmarks", required=True)

    def declare(name: str, run: _Benchmark, purpose: str, arrays: int = 0) -> Callable[..., object]:
        benchmark = benchmarks.add_parser(name, help=purpose)
        benchmark.set_defaults(run=partial(_report, run), measure=run)
        add = benchmark.add_argument
        add("--json", action="store_true", help="print the result as JSON")
        if arrays:
            add("--seeds", choices=list(_FIRST_SEED), default="reporting")
            add("--arrays", type=count, default=arrays, help=f"arrays of each kind (default: {arrays})")
        return add

    every = declare("all", _all, "the scoreboard: real, laid and simulated shade, field cases and papers")
    detection = declare(
        "detection", _detection, "shade found, false alerts and delay, beside other rules", 12
    )
    real = declare("real", _real, "real shade found on measured roofs, beside other rules")
    measured = declare("measured", _measured, "alerts on measured logs, and shadows laid over them")
    cut_off = declare("cut-off", _cut_off, "heat avoided and energy given up, in closed loop", 2)
    strings = declare("strings", _strings, "faults named in series strings, and power recovered", 6)
    outlook = declare("outlook", _outlook, "shade predicted, retests timed, losses counted, ageing named", 2)
    review = declare("review", _review, "the review's losses, estimates, bearings, ageing and speed", 4)
    speed = declare("speed", _speed, "processor time, recorder rows and memory")
    declare("field", partial(_cases, "field"), "whether each case from the field has its right result")
    declare("papers", partial(_cases, "papers"), "whether the papers' measured days have theirs")
    for add, days in ((every, 7), (detection, 7), (cut_off, 30)):
        add("--days", type=count, default=days, help=f"days for each array (default: {days})")
    for add in (detection, cut_off, outlook, review):
        add("--kinds", nargs="+", metavar="KIND", help="only these kinds of array")
    for add in (detection, strings):
        add("--irradiance", type=Path, metavar="FILE", help="use NREL's measured one-minute light")
    detection(
        "--interval",
        type=int,
        choices=[5, 15, 30, 60, 300],
        help="seconds per sample (default: 60, and 60 to 900 for untidy arrays)",
    )
    for add in (detection, measured):
        add("--faces", type=Faces, choices=list(Faces), default=Faces.DIFFERENT, help="the owner's answer")
    measured("files", type=Path, nargs="+", metavar="FILE", help="a log that replay can read")
    measured("--draws", type=count, default=4, help="sets of shadows for each log (default: 4)")
    measured("--seeds", choices=list(_FIRST_SEED), default="reporting")
    outlook("--parts", nargs="+", choices=_OUTLOOK_PARTS, default=_OUTLOOK_PARTS)
    review("--parts", nargs="+", choices=_REVIEW_PARTS, default=_REVIEW_PARTS)
    review("--data", type=Path, default=_SHARED_DATA, metavar="FOLDER", help="default: ../shared/data")
    review("--solar-log", type=Path, metavar="FOLDER", help="day files of equal strings on one face")
    review("--years", type=count, nargs="+", default=range(2007, 2013), metavar="YEAR")
    speed("--parts", nargs="+", choices=_SPEED_PARTS, default=_SPEED_PARTS)
    real("files", type=Path, nargs="*", metavar="FILE", help="a log with a .truth.json beside it")
    real("--years", type=count, nargs="+", metavar="YEAR", help="these years instead")
    real("--months", type=int, nargs="+", choices=_MONTHS, default=_MONTHS, metavar="MONTH", help="1 to 12")
    real("--no-labelled", action="store_true", help="leave out the labelled logs in --data")
    every("--sets", nargs="+", choices=_SETS, default=_SETS)
    every("--arrays", type=count, help="arrays of each kind (default: 10 untidy, 6 tidy)")
    for add in (every, real):
        add("--data", type=Path, default=_SHARED_DATA, metavar="FOLDER", help="default: ../shared/data")
        add("--solar-log", type=Path, metavar="FOLDER", help="also score these day files of equal strings")
        add("--seeds", choices=list(_YEAR), default="reporting", help="for Solar-Log, 2008 or 2010")
        add("--pictures", type=Path, metavar="FOLDER", help="draw each real day with its shadows and alerts")
        add("--alone", action="store_true", help="leave out the earlier commit, which is slow")
    for add in (every, real, speed, review):
        add("--against", default=_EARLIER, metavar="COMMIT", help=f"also measure this (default: {_EARLIER})")


def count(text: str) -> int:
    """Read a flag's value that has to be a whole number above 0."""
    if not (text.isdecimal() and int(text) > 0):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above 0")
    return int(text)


def _arrays(options: argparse.Namespace, usual: Iterable[str]) -> list[tuple[str, int]]:
    from ..sim.world import KINDS

    kinds = list(dict.fromkeys(options.kinds or usual))
    if strangers := [kind for kind in kinds if kind not in KINDS]:
        raise UserError(
            f"There is no kind of array named {strangers[0]!r}. The kinds are {', '.join(KINDS)}."
        )
    return [(kind, _FIRST_SEED[options.seeds] + index) for kind in kinds for index in range(options.arrays)]


def _all(options: argparse.Namespace) -> dict[str, list[Row]]:
    from . import scoreboard

    configure(parser := argparse.ArgumentParser())

    def bench(command: list[str]) -> dict[str, list[Row]]:
        own = parser.parse_args(command)
        return dict(own.measure(own))

    return scoreboard.run(options, bench)


def _cases(name: str, _: argparse.Namespace) -> dict[str, list[Row]]:
    from . import cases

    return {name: [row for _, row in _run_all(cases.measure, [(case,) for case in cases.CASES[name]])]}


def _detection(options: argparse.Namespace) -> dict[str, list[Row]]:
    from ..sim.sky import measured_skies
    from ..sim.world import KINDS
    from . import detection

    skies = measured_skies(options.irradiance) if options.irradiance else []
    arrays = _arrays(options, (kind for kind in KINDS if kind not in _ON_REQUEST))
    jobs = [(*array, options.days, options.interval, skies, options.faces) for array in arrays]
    return detection.summarise([scores for _, scores in _run_all(detection.measure, jobs)])


def _real(options: argparse.Namespace) -> dict[str, list[Row]]:
    from . import real
    from .versions import versions

    if options.pictures:
        real.prepare_for_pictures(options.pictures)
    with ExitStack() as stack:
        roofs = real.labelled(options.files, None if options.no_labelled else options.data)
        if options.solar_log:
            years = options.years or [_YEAR[options.seeds]]
            folder = Path(stack.enter_context(TemporaryDirectory()))
            roofs += real.months(options.solar_log, years, options.months, folder)
        elif options.years or options.months != _MONTHS:
            raise UserError("--years and --months choose among the files of --solar-log FOLDER.")
        if not roofs:
            raise UserError(
                f"There is no log to score. Name one, put one in {options.data}, or give --solar-log."
            )
        others = [] if options.alone else stack.enter_context(versions(options.against))[1:]
        earlier = {options.against: others[0]} if others else {}
        jobs = [(roof, earlier, options.pictures) for roof in roofs]
        return real.summarise([(job[0], scores) for job, scores in _run_all(real.measure, jobs)])


def _measured(options: argparse.Namespace) -> dict[str, list[Row]]:
    from . import measured

    seeds = range(_FIRST_SEED[options.seeds], _FIRST_SEED[options.seeds] + options.draws)
    jobs = [(path, options.faces, seed) for path in dict.fromkeys(options.files) for seed in seeds]
    return measured.summarise([(job[0], scores) for job, scores in _run_all(measured.measure, jobs)])


def _cut_off(options: argparse.Namespace) -> dict[str, list[Row]]:
    from ..sim.untidy import UNTIDY_KINDS
    from . import closed_loop

    kinds = [*_BOATS, *(kind for kind in UNTIDY_KINDS if kind not in _ON_REQUEST)]
    jobs = [
        (*array, options.days, choice) for array in _arrays(options, kinds) for choice in closed_loop.CHOICES
    ]
    return closed_loop.summarise(
        [(job[0], job[-1], outcome) for job, outcome in _run_all(closed_loop.measure, jobs)]
    )


def _strings(options: argparse.Namespace) -> dict[str, list[Row]]:
    from ..sim.sky import measured_skies
    from . import strings

    skies = measured_skies(options.irradiance) if options.irradiance else []
    jobs = [(_FIRST_SEED[options.seeds] + index, skies) for index in range(options.arrays)]
    return strings.summarise([result for _, result in _run_all(strings.in_real_light, jobs)])


def _outlook(options: argparse.Namespace) -> dict[str, list[Row]]:
    from ..sim.arrays import TIDY_KINDS
    from . import outlook

    parts = {part: outlook.jobs(part, _arrays(options, TIDY_KINDS)) for part in options.parts}
    if not all(parts.values()):
        raise UserError(f"Predictions and retests need one of these kinds: {', '.join(outlook.FLAT_BOATS)}.")
    return {
        part: outlook.summarise([row for _, row in _run_all(outlook.run, jobs)])
        for part, jobs in parts.items()
    }


def _review(options: argparse.Namespace) -> dict[str, list[Row]]:
    from ..sim.world import KINDS
    from . import outlook, review
    from . import review_simulated as simulated
    from .versions import versions

    parts, folder, tables = options.parts, options.solar_log, dict[str, list[Row]]()
    if "roofs" in parts and (log := options.data / "aarhus-fourteen-strings.csv").exists():
        tables["clean_strings"] = [review.on_clean_strings(log)]
    if "roofs" in parts and folder:
        tables["roofs"] = [row for year in options.years for row in review.roof_year(folder, year)]
    if "ageing" in parts and folder:
        tables["ageing"] = review.ageing(folder, options.years[-5:])
    for part, measure, kinds, summarise in (
        ("month", simulated.month, KINDS, simulated.months),
        ("year", simulated.year, ["mppt", "unequal-pair"], outlook.summarise),
        ("bearings", simulated.bearings, outlook.FLAT_BOATS, outlook.summarise),
    ):
        if part in parts:
            tables[part] = summarise([row for _, row in _run_all(measure, _arrays(options, kinds))])
    if "speed" in parts:
        with versions(options.against) as both:
            tables["speed"] = review.speed(both, folder)
    if not (tables and all(tables.values())):
        raise UserError("Measured roofs need --solar-log FOLDER, and their ageing two --years or more.")
    return tables


def _speed(options: argparse.Namespace) -> dict[str, list[Row]]:
    from . import side_by_side, speed
    from .versions import versions

    with versions(options.against) as both:
        parts: dict[str, Callable[[], list[Row]]] = {
            "start": partial(side_by_side.starts, both),
            "update": partial(side_by_side.updates, both),
            "rows": partial(side_by_side.recorder_rows, both),
            "core": partial(side_by_side.core_steps, both),
            "fit": speed.fits,
            "replay": partial(side_by_side.replays, both),
            "growth": speed.growth,
        }
        return {part: parts[part]() for part in options.parts}


def _run_all[T](
    measure: Callable[..., T], jobs: Sequence[tuple[Any, ...]]
) -> list[tuple[tuple[Any, ...], T]]:
    results = []
    with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        for job, result in zip(jobs, pool.map(measure, *zip(*jobs, strict=True)), strict=True):
            results.append((job, result))
            if sys.stderr.isatty():
                print(f"{len(results)} of {len(jobs)} runs", end="\r", file=sys.stderr)
    return results


def _report(run: _Benchmark, options: argparse.Namespace) -> int:
    tables = run(options)
    if options.json:
        print(json.dumps(tables, indent=2))
    elif run in (_all, _real):
        # Their tables have the same columns, so they need titles.
        print("\n\n".join(f"## {key.replace('_', ' ')}\n\n{markdown(rows)}" for key, rows in tables.items()))
    else:
        print("\n\n".join(map(markdown, tables.values())))
    return 0
