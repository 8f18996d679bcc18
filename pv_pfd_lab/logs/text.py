"""Reads a text file line by line, in whatever encoding it was saved."""

import codecs
import io
import re
from collections.abc import Iterator
from pathlib import Path

from ..errors import NoLogError, UserError

_LONGEST_LINE = 1 << 20
_CHUNK = 1 << 12
_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FALLBACK = "cp1252"
_FILLED = re.compile(r"[^\s,;|]")
_WIDE_BRACKETS = str.maketrans("\uff08\uff09", "()")
_INVISIBLE = re.compile("[\ufeff\u200b\x1a]")


def find_encoding(path: Path, named: str | None, notes: list[str]) -> str:
    """Return an encoding in which the whole file can be read."""
    with path.open("rb") as file:
        start = file.read(200)
    encoding = named or next((name for mark, name in _MARKED_ENCODINGS if start.startswith(mark)), None)
    if not encoding and 3 * start.count(0) > len(start):
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        with path.open(encoding=encoding or "utf-8") as text:
            while text.read(io.DEFAULT_BUFFER_SIZE):
                pass
    except LookupError as error:
        raise UserError(f"--encoding: there is no encoding named {encoding!r}") from error
    except UnicodeError as error:
        if encoding:
            raise NoLogError(
                f"The file is not valid {encoding}. Name its encoding with --encoding."
            ) from error
        notes.append(
            "The file is not UTF-8 and was read as Windows-1252. If names look wrong, use --encoding."
        )
        return _FALLBACK
    return encoding or "utf-8"


def lines(path: Path, encoding: str) -> Iterator[tuple[int, str]]:
    """Yield the numbered lines, without long blank stretches and the characters that a person cannot see."""
    number = 1
    with path.open(encoding=encoding, errors="replace") as text:
        while chunk := text.read(_CHUNK):
            if len(rest := text.readline(_LONGEST_LINE)) == _LONGEST_LINE:
                raise NoLogError("This is no log: it has a line of over a million characters.")
            chunk += rest
            if not chunk.isascii() or "\x1a" in chunk:
                chunk = _INVISIBLE.sub("", chunk).translate(_WIDE_BRACKETS)
            if _FILLED.search(chunk):
                yield from enumerate(io.StringIO(chunk), number)
            number += chunk.count("\n")
