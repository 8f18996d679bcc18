"""The costs that a user feels, beside an earlier version's. The two take turns, to meet the same load."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from custom_components.pv_pfd.core.arrays import DAY, MINUTE

from .speed import write_log
from .tables import Row
from .versions import Version

_LOGS = ((2, 4), (8, 4), (2, 100), (2, 400))
"""Days and panels."""
_LONG_RUN = 20_000
_SMALL_LOGS = (15, 132)
"""As many rows as the two papers' days have."""


def _in_turn(
    versions: Sequence[Version], measure: Callable[[Version], list[Row]], rounds: int
) -> list[list[Row]]:
    """Return each version's table, with the median of the rounds for every figure."""
    runs = [[measure(version) for version in versions] for _ in range(rounds)]
    return [
        [
            {key: sorted(row[key] or 0 for row in rows)[rounds // 2] for key in rows[0]}
            for rows in zip(*tables, strict=True)
        ]
        for tables in zip(*runs, strict=True)
    ]


def _beside(tables: list[list[Row]], *keys: str) -> list[Row]:
    """Add these of the earlier version's columns to this version's table, and the ratio for the first."""
    ours, *earlier = tables
    for theirs in earlier:
        for row, old in zip(ours, theirs, strict=True):
            row |= {f"earlier_{key}": old[key] for key in keys}
            row["over_earlier"] = round(float(row[keys[0]] or 0) / float(old[keys[0]] or "nan"), 2)
    return ours


def starts(versions: Sequence[Version], rounds: int = 5) -> list[Row]:
    """Time whole processes, from the interpreter's start."""
    with TemporaryDirectory() as folder:
        commands = {"--help": ["--help"]}
        for count in _SMALL_LOGS:
            write_log(log := Path(folder, f"{count}.csv"), count, panels=4, step=2 * MINUTE)
            commands[f"replay of {count} rows in daylight"] = ["replay", str(log)]

        def measure(version: Version) -> list[Row]:
            rows: list[Row] = []
            for name, arguments in commands.items():
                before, own, after = (
                    version.run("import numpy"),
                    version.command(*arguments),
                    version.run("import numpy"),
                )
                numpy = median([before.seconds, after.seconds])
                rows.append(
                    {
                        "command": name,
                        "seconds": round(own.seconds, 2),
                        "times_numpy": round(own.seconds / numpy, 1),
                    }
                )
            return rows

        _in_turn(versions, measure, 1)  # This fills the caches.
        return _beside(_in_turn(versions, measure, rounds), "seconds", "times_numpy")


def replays(versions: Sequence[Version], rounds: int = 3) -> list[Row]:
    """Time the command on logs with a row a minute, day and night, less what it takes for a single row."""
    with TemporaryDirectory() as folder:
        sizes = [(1, 4), *((int(days * DAY / MINUTE), panels) for days, panels in _LOGS)]
        for count, panels in sizes:
            write_log(Path(folder, f"{count}-{panels}.csv"), count, panels)

        def run(version: Version, count: int, panels: int) -> list[Row]:
            start = version.command("replay", Path(folder, "1-4.csv"))
            whole = version.command("replay", Path(folder, f"{count}-{panels}.csv"))
            spent = whole.seconds - start.seconds
            figures = {
                "seconds": round(spent, 1),
                "ms_a_row": round(1000 * spent / count, 3),
                "peak_mb": round(whole.peak_mb),
            }
            return [{"rows": count, "panels": panels, **figures}]

        for version in versions:
            run(version, *sizes[0])  # This fills the caches.
        rows: list[Row] = []
        for count, panels in sizes[1:]:
            # A long run evens out the machine's moods by itself.
            turns = rounds if count * panels < _LONG_RUN else 1
            rows += _beside(_in_turn(versions, partial(run, count=count, panels=panels), turns), "ms_a_row")
        return rows


def core_steps(versions: Sequence[Version], rounds: int = 3) -> list[Row]:
    """Time a step in daylight."""
    tables = _in_turn(versions, lambda version: version.call("speed", "core_steps(rounds=1)"), rounds)
    return _beside(tables, "ms_for_4", "ms_for_400", "ms_for_4000")


def updates(versions: Sequence[Version], rounds: int = 3) -> list[Row]:
    """Time an update in Home Assistant, beside templates that do a part of the job."""
    tables = _in_turn(
        versions, lambda version: version.call("in_home_assistant", "update_cost(rounds=1)"), rounds
    )
    return _beside(tables, "ms_an_update", "times_ours")


def recorder_rows(versions: Sequence[Version]) -> list[Row]:
    """Count a panel's rows in a day."""

    def measure(version: Version) -> list[Row]:
        return [version.call("in_home_assistant", f"recorder_rows({hours})") for hours in (16, 24)]

    return _beside(_in_turn(versions, measure, 1), "state_rows", "statistics_rows")
