"""Reads a log into rows of numbers, oldest first."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path

import numpy as np

from custom_components.pv_pfd.core.arrays import Bools, Floats, unknown

from ..errors import UserError
from .cells import CellReader, decimal_mark
from .columns import PANEL_COLUMN, SCALES, TIME_NAMES, Column, find_columns
from .exports import check_chosen, is_export_header, to_plain
from .gaps import Holder
from .spool import Spool
from .table import Rows, Table, open_log, read_table
from .times import Order, TimeReader, unix_time


@dataclass(frozen=True, slots=True)
class Format:
    """What the user has said about a file that is ambiguous."""

    encoding: str | None = None
    date_order: str | None = None
    decimal: str | None = None
    columns: dict[str, str] = field(default_factory=dict)
    """Plain titles by the file's own, in lower case. With any given, other columns are left out."""


@dataclass(frozen=True, slots=True)
class Row:
    """Each quantity has a value per panel."""

    time: datetime
    quantities: dict[str, Floats]
    irradiance: float


class Log:
    """A log that has been checked and put on the disk. Iterate over it for its rows."""

    def __init__(self, table: Table, given: Format) -> None:
        self.notes = list(table.notes)
        self._columns = columns = find_columns(table.header, bool(given.columns), self.notes)
        self.panels = list(dict.fromkeys(column.panel for column in columns if column.panel))
        count, place = len(self.panels), {name: at for at, name in enumerate(self.panels)}
        # A row's numbers are laid out quantity by quantity, with the irradiance at the end.
        self._slots = np.array(
            [
                list(SCALES).index(each.quantity) * count + place[each.panel] if each.panel else -1
                for each in columns
            ],
            dtype=np.int64,
        )
        self.order = Order()
        self._spool = Spool(self._parse(table, given))
        self._holder = Holder(((unix_time(time), values) for time, values in self._stored()), len(columns))
        known = self._lay_out(np.where(self._holder.ever_known, 1.0, np.nan))[0]
        self.has: dict[str, Bools] = {name: values > 0 for name, values in known.items()}
        """Which panels have any value of each quantity."""

    def __iter__(self) -> Iterator[Row]:
        for time, values in self._stored():
            yield Row(time, *self._lay_out(self._holder.hold(unix_time(time), values)))

    def _stored(self) -> Iterator[tuple[datetime, Floats]]:
        for time, values in self._spool.read(self.order.needs_sorting, self.order.newest_first):
            yield time, np.array(values)

    def _lay_out(self, values: Floats) -> tuple[dict[str, Floats], float]:
        slots = unknown(len(SCALES) * len(self.panels) + 1)
        slots[self._slots] = values
        return dict(zip(SCALES, slots[:-1].reshape(len(SCALES), -1), strict=True)), float(slots[-1])

    def _parse(self, table: Table, given: Format) -> Iterator[tuple[float, tuple[datetime, list[float]]]]:
        width, columns = len(table.header), self._columns
        time_at = next(at for at, title in enumerate(table.header) if title.lower() in TIME_NAMES)

        def rows() -> Rows:
            return ((line, cells + [""] * (width - len(cells))) for line, cells in table.rows())

        times = TimeReader(((line, cells[time_at]) for line, cells in rows()), given.date_order)
        numbers = ((line, cells[column.position]) for line, cells in rows() for column in columns)
        reader = CellReader(given.decimal or decimal_mark(numbers, table.delimiter))
        for line, cells in rows():
            if time := times.read(line, cells[time_at]):
                if any(cells[width:]):
                    raise UserError(
                        f"Line {line} has more cells than the header. "
                        "A decimal comma needs quotes or semicolons."
                    )
                self.order.add(time)
                yield unix_time(time), (time, [_value(reader, each, line, cells) for each in columns])
        self.notes += [*times.notes(), *reader.notes()]


def _value(reader: CellReader, column: Column, line: int, cells: list[str]) -> float:
    text = cells[column.position]
    return (
        reader.mode(line, text)
        if column.quantity == "mode"
        else column.scale * reader.number(line, text, column.unit)
    )


def read_log(path: Path, given: Format) -> Log:
    """Read a log in the plain layout, or a download that can be rewritten as one."""
    with open_log(path) as file:
        table = read_table(file, given.encoding, lambda cells: _is_header(cells, bool(given.columns)))
        if table is None:
            raise UserError(
                f"{path} has no header with a 'time' column and panel columns such as 'SP1 power (W)'. "
                "Other titles can be named with --column."
            )
        table, date_order = to_plain(table, given.columns, given.date_order)
        if not any(title.lower() in TIME_NAMES for title in table.header):
            raise UserError(f"{path} has no 'time' column.")
        table = _with_chosen(table, given.columns) if given.columns else table
        return Log(table, replace(given, date_order=date_order))


def _is_header(cells: list[str], chosen: bool) -> bool:
    timed = any(cell.lower() in TIME_NAMES for cell in cells)
    return is_export_header(cells) or (timed and (chosen or any(map(PANEL_COLUMN.fullmatch, cells))))


def _with_chosen(table: Table, chosen: dict[str, str]) -> Table:
    if wrong := [title for title in chosen.values() if not PANEL_COLUMN.fullmatch(title)]:
        raise UserError(f"--column: {wrong[0]!r} is not a title such as 'SP1 power (W)'.")
    # A history's columns have been given their titles already.
    if table.header[1:] == list(chosen.values()):
        return table
    check_chosen(chosen, table.header)
    titles = [
        each if each.lower() in TIME_NAMES else chosen.get(each.casefold(), "") for each in table.header
    ]
    return replace(table, header=titles)
