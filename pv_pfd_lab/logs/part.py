"""Reads one file of a log into records: a time, a device and its numbers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from itertools import islice
from math import inf

from ..errors import NoLogError, UserError, listed
from . import vocabulary as words
from .cells import CellReader, decimal_mark, is_number
from .choice import Choice
from .clock import TIME_NAMES, find_time
from .columns import HEADING, Columns, chosen_columns, find_columns, with_odd_units
from .devices import MOST_DEVICES, device_name, find_device, named_device
from .exports import is_export_header, to_plain
from .files import File
from .solar_log import SolarLogs, is_day_file
from .table import read_table
from .times import TimeReader, unix_time
from .titles import USUAL_UNITS, plain_meaning, split_unit

_SAMPLE = 500
_NOT_PLAIN = "Replay needs the power or current of two panels, and cannot tell which columns those are."
_NOT_MISSED = (*TIME_NAMES, "created at", "charge state")


@dataclass(frozen=True, slots=True)
class Format:
    """What the user has said about a file that is ambiguous."""

    encoding: str | None = None
    date_order: str | None = None
    decimal: str | None = None
    columns: dict[str, str] = field(default_factory=dict)
    """Plain titles by the file's own, in lower case. With any given, other columns are left out."""
    device: str | None = None
    """The title of the column that says whose row it is."""
    heading: str | None = None
    """The title of the column with a boat's heading."""


def _is_header(cells: list[str]) -> bool:
    timed = any(cell.lower() in TIME_NAMES for cell in cells)
    return is_export_header(cells) or (
        timed and any(each and each.panel for each in map(plain_meaning, cells))
    )


class Part:
    """A file whose layout has been worked out."""

    def __init__(self, file: File, given: Format, choice: Choice, alone: bool, solar_logs: SolarLogs) -> None:
        self.name, self._given = file.name, given
        self.earliest, self.latest = inf, -inf
        as_saved = (
            solar_logs.table(file) if is_day_file(file) else read_table(file.path, given.encoding, _is_header)
        )
        table, date_order = to_plain(as_saved, choice, given.date_order)
        self._table, self.notes, self.is_history = table, list(table.notes), table.is_history
        sample = [cells for _, cells in islice(table.rows(), _SAMPLE)]
        time_at, self._time_of = find_time(table.header, sample)
        self.times = TimeReader(self._time_cells, date_order)

        titles = ["" if at in time_at else title for at, title in enumerate(table.header)]
        picked: Columns = {}
        if choice:
            picked = chosen_columns(titles if table.is_history else list(map(choice.title_for, titles)))
        self._device_at = self._find_device(sample, [*time_at, *picked])
        if self._device_at is not None:
            self.notes.append(f"Each row is one device's, by the column {titles[self._device_at]!r}.")
            titles[self._device_at] = ""
            picked.pop(self._device_at, None)

        columns, guessed = picked, False
        if not choice:
            titles = [_with_unit(title, [cells[at] for cells in sample]) for at, title in enumerate(titles)]
            whose = None if self._device_at is None else table.header[self._device_at]
            fewest = 2 if alone and whose is None else 1
            columns, guessed = find_columns(titles, fewest, bool(words.PANEL.search(whose or "")))
        if not columns:
            numeric = [each for at, each in enumerate(titles) if any(is_number(row[at]) for row in sample)]
            cause = " ".join([_NOT_PLAIN, *_unit_notes(titles)])
            raise choice.advice(cause, table.header, list(filter(None, numeric)))
        for at, title in enumerate(table.header):
            if given.heading and given.heading.casefold() in (title.casefold(), _bare(title)):
                columns = columns | {at: HEADING}
        # The numbers of a record are in this order.
        self.columns: Columns = dict(sorted(columns.items(), key=lambda each: each[1].quantity == "mode"))
        self._note_columns(titles, bool(choice), guessed)
        self.foreign = guessed or (table.foreign and not choice)

    def _time_cells(self) -> Iterator[tuple[int, str]]:
        return ((line, self._time_of(cells)) for line, cells in self._table.rows())

    def _find_device(self, sample: list[list[str]], taken: list[int]) -> int | None:
        if self._given.device:
            return named_device(self._table.header, self._given.device)
        return find_device(self._table, sample, self._time_of, taken)

    def _note_columns(self, titles: list[str], chosen: bool, guessed: bool) -> None:
        if guessed:
            used = (
                f"{titles[at]!r} as {f'{each.panel} {each.quantity}'.strip()}"
                for at, each in self.columns.items()
            )
            self.notes.append(f"Read {listed(used)}. --column can pick others.")
        rest = [title for at, title in enumerate(titles) if title and at not in self.columns]
        if ignored := [repr(title) for title in rest if title.lower().replace("_", " ") not in _NOT_MISSED]:
            self.notes.append(f"Ignored column(s): {listed(ignored)}.")
        self.notes += [] if chosen else _unit_notes(rest)

    def records(self) -> Iterator[tuple[datetime, str, list[float]]]:
        """Yield the rows that have a time, once, in the file's order and in its units."""
        table, times, device_at = self._table, self.times, self._device_at
        modes = [at for at, each in self.columns.items() if each.quantity == "mode"]
        numbers = [at for at in self.columns if at not in modes]
        units = [
            self.columns[at].unit or USUAL_UNITS.get(self.columns[at].quantity, "").lower() for at in numbers
        ]
        cells_with_numbers = ((line, cells[at]) for line, cells in table.rows() for at in numbers)
        reader = CellReader(lambda: self._given.decimal or decimal_mark(cells_with_numbers, table.delimiter))
        width, devices, nameless = len(table.header), set[str](), 0
        for line, cells in table.rows():
            if not (time := times.read(line, self._time_of(cells))):
                continue
            if any(cells[width:]):
                raise UserError(
                    f"Line {line} has more cells than the header. A decimal comma needs quotes or semicolons."
                )
            devices.add(device := "" if device_at is None else device_name(cells[device_at]))
            if len(devices) > MOST_DEVICES:
                raise UserError(f"--device: that column names over {MOST_DEVICES} devices.")
            if device_at is not None and not device:
                nameless += 1
                continue
            values = reader.numbers(line, [cells[at] for at in numbers], units)
            seconds = unix_time(time)
            self.earliest, self.latest = min(self.earliest, seconds), max(self.latest, seconds)
            yield time, device, values + [reader.mode(line, cells[at]) for at in modes]
        # A workbook's rows are kept in a temporary file, and a folder may hold thousands.
        del self._table
        self.notes += [*times.notes(), *reader.notes()]
        if nameless:
            self.notes.append(f"Skipped {nameless} row(s) that name no device.")
        if self.earliest == inf:
            raise NoLogError("No row names a device.")


def _with_unit(title: str, cells: list[str]) -> str:
    """Some dashboards write the unit in each cell, and none in the title."""
    units = {cell.rpartition(" ")[2] for cell in cells if " " in cell and is_number(cell)}
    return f"{title} ({units.pop()})" if title and len(units) == 1 and not split_unit(title)[1] else title


def _unit_notes(titles: list[str]) -> list[str]:
    odd = with_odd_units(titles)
    return [f"Replay does not know the unit of {listed(map(repr, odd))}."] if odd else []


def _bare(title: str) -> str:
    return re.split(r"[(\[]", title)[0].strip().casefold()
