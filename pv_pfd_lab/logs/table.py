"""Opens a table as people and spreadsheets save it."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from ..errors import UserError
from .workbook import workbook_rows

_DELIMITERS = ",;\t|"
_HEADER_WITHIN = 50
_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WIDE_BRACKETS = str.maketrans("\uff08\uff09", "()")
_INVISIBLE = re.compile("[\ufeff\u200b\x1a]")


@dataclass(frozen=True, slots=True)
class Table:
    """A header, and the non-blank rows under it with their line numbers."""

    header: list[str]
    rows: list[tuple[int, list[str]]]
    delimiter: str
    notes: list[str]


def read_table(path: Path, encoding: str | None, is_header: Callable[[list[str]], bool]) -> Table | None:
    """Read the rows under the first one that `is_header` accepts, or return None if there is none."""
    try:
        content = path.read_bytes()
    except OSError as error:
        raise UserError(f"Cannot read {path}: {error.strerror}") from error
    notes: list[str] = []
    for delimiter, rows in _ways_to_read(path, content, encoding, notes):
        for _, header in islice(rows, _HEADER_WITHIN):
            if is_header(header):
                return Table(header, [row for row in rows if row[1] != header], delimiter, notes)
    return None


def _ways_to_read(
    path: Path, content: bytes, encoding: str | None, notes: list[str]
) -> Iterator[tuple[str, Iterator[tuple[int, list[str]]]]]:
    if content.startswith(b"PK\x03\x04"):
        tidy = ([" ".join(cell.split()) for cell in row] for row in workbook_rows(content))
        yield ",", ((line, cells) for line, cells in enumerate(tidy, 1) if any(cells))
        return
    text = _INVISIBLE.sub("", _decode(content, encoding, notes)).translate(_WIDE_BRACKETS)
    if not text.strip():
        raise UserError(f"{path} is empty")
    for delimiter in _DELIMITERS:
        yield delimiter, _rows(text, delimiter)


def _decode(content: bytes, encoding: str | None, notes: list[str]) -> str:
    if content.startswith((b"\xd0\xcf\x11\xe0", b"\x1f\x8b")):
        raise UserError("This is an old workbook or an archive. Save the log as CSV or XLSX.")
    encoding = encoding or next((name for mark, name in _MARKED_ENCODINGS if content.startswith(mark)), None)
    start = content[:200]
    if not encoding and 3 * start.count(0) > len(start):
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        return content.decode(encoding or "utf-8")
    except LookupError as error:
        raise UserError(f"--encoding: there is no encoding named {encoding!r}") from error
    except UnicodeError as error:
        if encoding:
            raise UserError(
                f"The file is not valid {encoding}. Name its encoding with --encoding."
            ) from error
    notes.append("The file is not UTF-8 and was read as Windows-1252. If names look wrong, use --encoding.")
    return content.decode("cp1252", errors="replace")


def _rows(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            cells = [" ".join(cell.split()) for cell in row]
            if any(cells):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise UserError(f"Line {line} is not valid CSV: {error}") from error
