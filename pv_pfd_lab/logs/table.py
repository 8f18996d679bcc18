"""Opens a table as people and spreadsheets save it."""

import csv
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path

from ..errors import NoLogError, UserError, listed
from .files import ZIP_MARK
from .header import Header, above_the_readings, with_units
from .spool import Spool
from .text import find_encoding, lines
from .workbook import workbook_rows

_DELIMITERS = ",;\t|"
_HEADER_WITHIN = 60
_MOST_COLUMNS = 16_384
"""As many as a spreadsheet has."""
_OLD_WORKBOOK_MARK = b"\xd0\xcf\x11\xe0"
_UNTIDY = re.compile(r"[^\S ]|  |\0 | \0")

type Rows = Iterator[tuple[int, list[str]]]
"""Rows that are not blank, each with its line number."""


@dataclass(frozen=True, slots=True)
class Table:
    """A header, and the rows under it, which are at least as long. They are read anew each time."""

    header: list[str]
    rows: Callable[[], Rows]
    delimiter: str
    notes: list[str]
    is_history: bool = False
    """Its entities have their plain titles already, also those from --column. It names no units."""
    foreign: bool = False
    """It is an inverter's own log, which says nothing of faces and may have unused inputs."""


def read_table(path: Path, encoding: str | None, is_header: Callable[[list[str]], bool]) -> Table:
    """Take for the header the first row that `is_header` accepts, or else what stands above the readings."""
    notes: list[str] = []
    ways, tops = _ways_to_read(path, encoding, notes), {}

    def table(delimiter: str, header: Header) -> Table:
        return Table(header.titles, partial(_under, header, ways[delimiter]), delimiter, notes)

    for delimiter, rows in ways.items():
        tops[delimiter] = top = _top(rows)
        for at, cells in enumerate(top):
            if is_header(cells):
                return table(delimiter, with_units(top, at))
    found = {delimiter: header for delimiter, top in tops.items() if (header := above_the_readings(top))}
    if found:
        return table(*max(found.items(), key=lambda way: (way[1].in_file > 0, len(way[1].titles))))
    first = max((top[0] for top in tops.values() if top), key=len, default=[])
    if len(tops[","]) == 1:
        raise NoLogError("The file has one line, so either no header or no rows.")
    if all(len(cells) == 1 for top in tops.values() for cells in top):
        raise NoLogError(
            "There is no header with columns. They need commas, semicolons or tabs between them."
        )
    raise NoLogError(
        f"There is no header with dates and times under it in the first {_HEADER_WITHIN} rows. The file "
        f"begins with {listed(repr(cell[:40]) for cell in first)}. Write times like 2024-06-01T12:00:00."
    )


def _top(rows: Callable[[], Rows]) -> list[list[str]]:
    """Return the first rows, as far as they can be read with this delimiter."""
    top = []
    try:
        for _, cells in islice(rows(), _HEADER_WITHIN):
            if len(cells) > _MOST_COLUMNS:
                raise NoLogError(
                    f"A row has {len(cells)} columns, and the limit is {_MOST_COLUMNS}. "
                    "A log needs a row for each time, and a column for each panel."
                )
            top.append(cells)
    except _NoCsvError:
        pass
    return top


def _under(header: Header, rows: Callable[[], Rows]) -> Rows:
    width, below = len(header.titles), rows()
    repeated = [cells for _, cells in islice(below, header.in_file)]
    for line, cells in below:
        if cells not in repeated:
            yield line, cells if len(cells) >= width else cells + [""] * (width - len(cells))


def _ways_to_read(path: Path, encoding: str | None, notes: list[str]) -> dict[str, Callable[[], Rows]]:
    with path.open("rb") as file:
        start = file.read(4)
    if start == ZIP_MARK:
        # A log is gone through several times, and a workbook is slow to read.
        sheet = Spool((0, row) for row in _sheet_rows(path))
        return {",": partial(sheet.read, by_key=False)}
    if start == _OLD_WORKBOOK_MARK:
        raise NoLogError("This is an old workbook. Save the log as CSV or XLSX.")
    encoding = find_encoding(path, encoding, notes)
    if not any(line.strip() for _, line in lines(path, encoding)):
        raise NoLogError("The file is empty.")
    return {each: partial(_csv_rows, path, encoding, each) for each in _DELIMITERS}


def _tidy(row: list[str]) -> list[str]:
    if _UNTIDY.search("\0".join(["", *row, ""])):
        return [" ".join(cell.split()) for cell in row]
    return row


def _sheet_rows(path: Path) -> Rows:
    return (row for row in enumerate(map(_tidy, workbook_rows(path)), 1) if any(row[1]))


class _NoCsvError(UserError):
    pass


def _csv_rows(path: Path, encoding: str, delimiter: str) -> Rows:
    numbers: list[int] = []

    def texts() -> Iterator[str]:
        for number, text in lines(path, encoding):
            numbers.append(number)
            yield text

    try:
        for row in csv.reader(texts(), delimiter=delimiter, skipinitialspace=True):
            if any(cells := _tidy(row)):
                yield numbers[0], cells
            numbers.clear()
    except csv.Error as error:
        raise _NoCsvError(f"Line {numbers[0]} is not valid CSV: {error}") from error
