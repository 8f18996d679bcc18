"""Every set in one run. Each is another benchmark's command line, so it can be run by itself."""

import argparse
import sys
import time
from collections.abc import Callable, Iterator

from ..sim.arrays import TIDY_KINDS
from ..sim.untidy import UNTIDY_KINDS
from . import cases, real
from .rules import OURS
from .tables import Row

_AT_ANCHOR = "rails-at-anchor"
_LAID_OVER = ("danfoss-inputs.csv", "snow-nine-combiners.csv")
_SIMULATED = {
    "untidy": (10, [kind for kind in UNTIDY_KINDS if kind != _AT_ANCHOR]),
    _AT_ANCHOR: (10, [_AT_ANCHOR]),
    "tidy": (6, list(TIDY_KINDS)),
}
"""The arrays of each kind, and the kinds."""
_FIGURES = ("found_percent", "false_per_100_panel_days", "median_delay_minutes")

type Tables = dict[str, list[Row]]


class _AbsentError(Exception):
    """A set's data is not here."""


def run(options: argparse.Namespace, bench: Callable[[list[str]], Tables]) -> Tables:
    """Return each set's tables, and last a row or two for each set."""
    tables: Tables = {}
    board: list[Row] = []
    for name in dict.fromkeys(options.sets):
        try:
            command = list(map(str, _command(name, options)))
        except _AbsentError as why:
            board.append(_row(name, f"skipped: {why}"))
            continue
        started, own = time.monotonic(), bench(command)
        print(f"pv-pfd: {name} took {time.monotonic() - started:.0f} s.", file=sys.stderr)
        for key, rows in own.items():
            tables[name if len(own) == 1 else f"{name}_{key.removeprefix('untidy_')}"] = rows
        board += _headlines(name, own)
    return tables | {"scoreboard": board}


def _command(name: str, options: argparse.Namespace) -> list[object]:
    seeds = ["--seeds", options.seeds]
    if name in _SIMULATED:
        arrays, kinds = _SIMULATED[name]
        return [
            "detection",
            *seeds,
            "--arrays",
            options.arrays or arrays,
            "--days",
            options.days,
            "--kinds",
            *kinds,
        ]
    if name in cases.CASES:
        if not cases.DATA.is_dir():
            raise _AbsentError("its logs are in tests/data of the project's repository")
        return [name]
    if name == "laid":
        if not (logs := [path for each in _LAID_OVER if (path := options.data / each).exists()]):
            raise _AbsentError(f"--data has no {' or '.join(_LAID_OVER)}")
        return ["measured", *seeds, "--", *logs]
    earlier = "--alone" if options.alone else f"--against={options.against}"
    pictures = [f"--pictures={options.pictures}"] if options.pictures else []
    if name == "real":
        if not real.labelled([], options.data):
            raise _AbsentError("--data has no log with a .truth.json beside it")
        return ["real", earlier, *pictures, f"--data={options.data}"]
    if not options.solar_log:
        raise _AbsentError("it needs --solar-log FOLDER")
    return ["real", earlier, *pictures, *seeds, "--no-labelled", f"--solar-log={options.solar_log}"]


def _headlines(name: str, tables: Tables) -> Iterator[Row]:
    first = next(iter(tables.values()))
    if name in cases.CASES:
        yield _row(name, f"{sum(row['right'] == 'yes' for row in first)} of {len(first)} right")
    elif name == "laid":
        for row in (row for row in first if row["rule"] == OURS):
            yield _row(f"laid over {row['log']}", f"{row['alerts_as_measured']} alerts as measured", row)
    else:
        ours = tables.get("rules", first)[0]
        yield _row(name, f"{ours.get('shadows', ours.get('events'))} shadows", ours)


def _row(name: str, remark: str, figures: Row | None = None) -> Row:
    return {"set": name, **{key: (figures or {}).get(key) for key in _FIGURES}, "remark": remark}
