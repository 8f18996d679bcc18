"""Opens a table as people and spreadsheets save it."""

import csv
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path
from tempfile import TemporaryFile
from typing import BinaryIO

from ..errors import UserError
from .text import find_encoding, lines
from .workbook import workbook_rows

LARGEST_FILE = 10**9
_DELIMITERS = ",;\t|"
_HEADER_WITHIN = 50

type Rows = Iterator[tuple[int, list[str]]]
"""Rows that are not blank, each with its line number."""


@dataclass(frozen=True, slots=True)
class Table:
    """A header, and the rows under it. They are read anew each time, by one reader at a time."""

    header: list[str]
    rows: Callable[[], Rows]
    delimiter: str
    notes: list[str]


@contextmanager
def open_log(path: Path) -> Iterator[BinaryIO]:
    """Open a file that is within the limit. What comes through a pipe is kept in a temporary one."""
    with ExitStack() as stack:
        try:
            file: BinaryIO = stack.enter_context(path.open("rb"))
            if not path.is_file():
                pipe, file = file, stack.enter_context(TemporaryFile())
                while file.tell() <= LARGEST_FILE and (chunk := pipe.read(1 << 20)):
                    file.write(chunk)
            size = file.seek(0, 2)
        except OSError as error:
            raise UserError(f"Cannot read {path}: {error.strerror}") from error
        if size > LARGEST_FILE:
            raise UserError(f"{path} is over the limit of {LARGEST_FILE // 10**9} GB. Split it by date.")
        yield file


def read_table(file: BinaryIO, encoding: str | None, is_header: Callable[[list[str]], bool]) -> Table | None:
    """Find the first row that `is_header` accepts, or return None if there is none."""
    notes: list[str] = []
    for delimiter, rows in _ways_to_read(file, encoding, notes):
        for count, (_, header) in enumerate(islice(rows(), _HEADER_WITHIN), 1):
            if is_header(header):
                return Table(header, partial(_under, header, count, rows), delimiter, notes)
    return None


def _under(header: list[str], skipped: int, rows: Callable[[], Rows]) -> Rows:
    return (row for row in islice(rows(), skipped, None) if row[1] != header)


def _ways_to_read(
    file: BinaryIO, encoding: str | None, notes: list[str]
) -> list[tuple[str, Callable[[], Rows]]]:
    file.seek(0)
    start = file.read(4)
    if start == b"PK\x03\x04":
        return [(",", lambda: _tidy(enumerate(workbook_rows(file), 1)))]
    if start.startswith((b"\xd0\xcf\x11\xe0", b"\x1f\x8b")):
        raise UserError("This is an old workbook or an archive. Save the log as CSV or XLSX.")
    encoding = find_encoding(file, encoding, notes)
    if not any(line.strip() for line in lines(file, encoding)):
        raise UserError("The file is empty.")
    return [(each, partial(_csv_rows, file, encoding, each)) for each in _DELIMITERS]


def _tidy(rows: Rows) -> Rows:
    for line, row in rows:
        if any(cells := [" ".join(cell.split()) for cell in row]):
            yield line, cells


def _csv_rows(file: BinaryIO, encoding: str, delimiter: str) -> Rows:
    reader = csv.reader(lines(file, encoding), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            yield from _tidy(iter([(line, row)]))
            line = reader.line_num + 1
    except csv.Error as error:
        raise UserError(f"Line {line} is not valid CSV: {error}") from error
