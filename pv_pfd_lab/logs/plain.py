"""The plain layout: a time column, and a column for each quantity of each panel."""

import re
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path

import numpy as np

from custom_components.pv_pfd.core.arrays import Floats

from ..errors import UserError
from .cells import CellReader, decimal_mark
from .exports import check_chosen, is_export_header, to_plain
from .table import Table, read_table
from .times import oldest_first, parse_times

_TIME_NAMES = ("time", "timestamp", "datetime", "date time", "created_at")
_PANEL_COLUMN = re.compile(
    r"(?P<panel>.+?)[ _](?P<quantity>power|voltage|current|temperature|mode)(?:[ _]?[(\[](?P<unit>.*)[)\]])?",
    re.IGNORECASE,
)
# An inverter's or a battery's columns often stand beside the panels'.
_NO_PANEL = re.compile(r"(^|[ _])(ac|grid|battery|total|load)($|[ _])", re.IGNORECASE)
_SCALES = {
    "power": {"w": 1.0, "kw": 1000.0},
    "voltage": {"v": 1.0},
    "current": {"a": 1.0, "ma": 0.001},
    "temperature": {"c": 1.0},
    "mode": {"": 1.0},
}


@dataclass(frozen=True, slots=True)
class Format:
    """What the user has said about a file that is ambiguous."""

    encoding: str | None = None
    date_order: str | None = None
    decimal: str | None = None
    columns: dict[str, str] = field(default_factory=dict)
    """Plain titles by the file's own, in lower case. With any given, other columns are left out."""


@dataclass(frozen=True, slots=True)
class Log:
    """A log, oldest first. Each quantity has a row per time and a column per panel."""

    panels: list[str]
    times: list[datetime]
    quantities: dict[str, Floats]
    irradiance: Floats
    notes: list[str]


@dataclass(frozen=True, slots=True)
class _Column:
    position: int
    panel: str
    quantity: str
    unit: str


def read_log(path: Path, given: Format) -> Log:
    """Read a log in the plain layout, or a download that can be rewritten as one."""
    table = read_table(path, given.encoding, lambda cells: _is_header(cells, bool(given.columns)))
    if table is None:
        raise UserError(
            f"{path} has no header with a 'time' column and panel columns such as 'SP1 power (W)'. "
            "Other titles can be named with --column."
        )
    table, date_order = to_plain(table, given.columns, given.date_order)
    given = replace(given, date_order=date_order)
    if not any(title.lower() in _TIME_NAMES for title in table.header):
        raise UserError(f"{path} has no 'time' column.")
    table = _with_chosen(table, given.columns) if given.columns else table
    columns, irradiance_at, notes = _columns(table, bool(given.columns))
    rows, times = _dated_rows(table, given, notes)
    numbers = ((line, cells[column.position]) for line, cells in rows for column in columns)
    reader = CellReader(given.decimal or decimal_mark(numbers, table.delimiter))
    panels = list(dict.fromkeys(column.panel for column in columns))
    quantities: dict[str, Floats] = {name: np.full((len(rows), len(panels)), np.nan) for name in _SCALES}
    for column in columns:
        cells = ((line, row[column.position]) for line, row in rows)
        quantities[column.quantity][:, panels.index(column.panel)] = _SCALES[column.quantity][
            column.unit
        ] * np.array(
            [
                reader.mode(line, text)
                if column.quantity == "mode"
                else reader.number(line, text, column.unit)
                for line, text in cells
            ]
        )
    irradiance = np.array(
        [
            np.nan if irradiance_at is None else reader.number(line, row[irradiance_at], "")
            for line, row in rows
        ]
    )
    return Log(panels, times, quantities, irradiance, [*table.notes, *notes, *reader.notes()])


def _is_header(cells: list[str], chosen: bool) -> bool:
    timed = any(cell.lower() in _TIME_NAMES for cell in cells)
    return is_export_header(cells) or (timed and (chosen or any(map(_PANEL_COLUMN.fullmatch, cells))))


def _with_chosen(table: Table, chosen: dict[str, str]) -> Table:
    if wrong := [title for title in chosen.values() if not _PANEL_COLUMN.fullmatch(title)]:
        raise UserError(f"--column: {wrong[0]!r} is not a title such as 'SP1 power (W)'.")
    # A history's columns have been given their titles already.
    if table.header[1:] == list(chosen.values()):
        return table
    check_chosen(chosen, table.header)
    titles = [
        each if each.lower() in _TIME_NAMES else chosen.get(each.casefold(), "") for each in table.header
    ]
    return replace(table, header=titles)


def _columns(table: Table, chosen: bool) -> tuple[list[_Column], int | None, list[str]]:
    columns: dict[tuple[str, str], _Column] = {}
    spellings: dict[str, str] = {}
    irradiance_at, ignored = None, []
    for position, title in enumerate(table.header):
        if (match := _PANEL_COLUMN.fullmatch(title)) and (chosen or not _NO_PANEL.search(match["panel"])):
            panel = spellings.setdefault(match["panel"].casefold(), match["panel"])
            quantity = match["quantity"].lower()
            scales = _SCALES[quantity]
            unit = (match["unit"] or next(iter(scales))).lower().strip(" °º")
            if unit not in scales:
                raise UserError(f"Column {title!r} has a unit that replay does not know for {quantity}.")
            if (panel, quantity) in columns:
                raise UserError(f"There are two columns for the {quantity} of {panel!r}.")
            columns[panel, quantity] = _Column(position, panel, quantity, unit)
        elif title.lower().startswith("irradiance"):
            irradiance_at = position
        elif title and title.lower().replace("_", " ") not in (*_TIME_NAMES, "charge state"):
            ignored.append(repr(title))
    notes = [f"Ignored column(s): {', '.join(ignored)}."] if ignored else []
    return list(columns.values()), irradiance_at, notes


def _dated_rows(
    table: Table, given: Format, notes: list[str]
) -> tuple[list[tuple[int, list[str]]], list[datetime]]:
    width = len(table.header)
    time_at = next(at for at, title in enumerate(table.header) if title.lower() in _TIME_NAMES)
    rows = [(line, cells + [""] * (width - len(cells))) for line, cells in table.rows]
    if not rows:
        raise UserError("The log has a header but no rows.")
    parsed = parse_times([(line, cells[time_at]) for line, cells in rows], given.date_order)
    dated = [(row, time) for row, time in zip(rows, parsed, strict=True) if time]
    if undated := [row for row, time in zip(rows, parsed, strict=True) if not time]:
        line, cells = undated[0]
        where = f"{cells[time_at][:40]!r} on line {line}"
        if len(undated) > len(dated):
            raise UserError(f"Cannot read the time {where}. Write times like 2024-06-01T12:00:00.")
        notes.append(f"Skipped {len(undated)} row(s) with no readable time. The first is {where}.")
    for (line, cells), _ in dated:
        if any(cells[width:]):
            raise UserError(
                f"Line {line} has more cells than the header. A decimal comma needs quotes or semicolons."
            )
    order = oldest_first([time for _, time in dated])
    return [dated[at][0] for at in order], [dated[at][1] for at in order]
