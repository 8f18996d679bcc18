"""Turns a folder of Solar-Log day files into a plain log for each month."""

import csv
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby
from pathlib import Path
from zoneinfo import ZoneInfo

import numpy as np

from ..errors import UserError
from .labels import full_sun

# The files name no zone. This is the dormer roof's, whose logger follows summer time.
_ZONE = ZoneInfo("Europe/Berlin")
_LINE = re.compile(r'm\[mi\+\+\]="(\d\d\.\d\d\.\d\d \d\d:\d\d:\d\d)\|([-\d;|]+)"')

type _Inputs = list[tuple[int, int]]
"""Each string's power and voltage."""


@dataclass(frozen=True, slots=True)
class Month:
    """A plain log of one month."""

    path: Path
    full_sun: float
    """It is the whole year's, since a dark month has none of its own."""


def read_year(folder: Path, year: int) -> dict[datetime, _Inputs]:
    """Return a year's rows, oldest first. It owes nothing to the reader that `replay` uses."""
    files = sorted(folder.glob(f"min{year % 100:02}[0-9][0-9][0-9][0-9].js"))
    rows = dict(sorted(row for file in files for row in _rows(file)))
    if len({len(inputs) for inputs in rows.values()}) > 1:
        raise UserError(f"The number of strings changes within {year} in {folder}.")
    return rows


def write_months(folder: Path, year: int, months: Collection[int], into: Path) -> list[Month]:
    """Write those of a year's months in which the strings gave anything."""
    rows, written = read_year(folder, year), []
    for month, times in groupby(rows, key=lambda time: time.month):
        own = {time: rows[time] for time in times}
        if month in months and any(power for inputs in own.values() for power, _ in inputs):
            _write(path := into / f"{year}-{month:02}.csv", own)
            written.append(path)
    if not written:
        raise UserError(
            f"{folder} has no output for the chosen months of {year}, in files named like "
            f"min{year % 100:02}{min(months):02}01.js."
        )
    level = full_sun(np.array(list(rows.values()), dtype=np.float64)[..., 0])
    return [Month(path, level) for path in written]


def _rows(file: Path) -> Iterator[tuple[datetime, _Inputs]]:
    for number, line in enumerate(file.read_text(encoding="latin-1").splitlines(), 1):
        try:
            if line.strip():
                yield _row(line.strip())
        except ValueError as error:
            raise UserError(f"Line {number} of {file.name} is no Solar-Log row.") from error


def _row(line: str) -> tuple[datetime, _Inputs]:
    """An inverter gives its AC power, each input's power, the day's yield, and each input's voltage."""
    if not (match := _LINE.fullmatch(line)):
        raise ValueError(line)
    inputs: _Inputs = []
    inverters = [list(map(int, each.split(";"))) for each in match[2].split("|")]
    # The logger's order of inverters can change, so the one with most inputs comes first.
    for values in sorted(inverters, key=len, reverse=True):
        if (count := len(values) // 2 - 1) < 1:
            raise ValueError(line)
        inputs += zip(values[1 : 1 + count], values[2 + count :], strict=False)
    return datetime.strptime(match[1], "%d.%m.%y %H:%M:%S").replace(tzinfo=_ZONE), inputs


def _write(path: Path, rows: dict[datetime, _Inputs]) -> None:
    numbers = range(1, len(next(iter(rows.values()))) + 1)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["time", *(f"S{at} {each}" for at in numbers for each in ("power", "voltage"))])
        for time, inputs in rows.items():
            writer.writerow([time.isoformat(), *(value for pair in inputs for value in pair)])
