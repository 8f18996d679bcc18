"""Reads single cells, and counts those that cannot be read."""

import re
from collections.abc import Iterable
from math import nan

from custom_components.pv_pfd.core import Mode

from ..errors import UserError

_BLANKS = frozenset(
    ("", "-", "--", "n/a", "na", "#n/a", "nan", "null", "none", "unknown", "unavailable", "not available")
)
_MODES = {
    "tracking": Mode.TRACKING,
    "limited": Mode.LIMITED,
    "off": Mode.OFF,
    # As Victron words them.
    "mppt active": Mode.TRACKING,
    "mpp tracker active": Mode.TRACKING,
    "voltage or current limited": Mode.LIMITED,
    "voltage/current limited": Mode.LIMITED,
}
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?", re.IGNORECASE)
_MARKED = re.compile(r"[+-]?\d*([.,])(\d+)(e[+-]?\d+)?", re.IGNORECASE)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


def decimal_mark(cells: Iterable[tuple[int, str]], delimiter: str) -> str:
    """Find out from the file's (line, text) cells whether it writes 1.5 or 1,5."""
    votes = {".": 0, ",": 0}
    doubtful: tuple[int, str] | None = None
    for line, text in cells:
        if _GROUPED.fullmatch(text):
            if "," in text or delimiter == ";":
                doubtful = doubtful or (line, text)
        elif match := _MARKED.fullmatch(text):
            votes[match[1]] += 1
        elif "," in text and "." in text:
            votes[max(".,", key=text.rfind)] += 1
    if doubtful and not any(votes.values()):
        raise UserError(
            f"Line {doubtful[0]}: {doubtful[1]!r} could have decimals or thousands. "
            "Say which mark is the decimal one with --decimal point or --decimal comma."
        )
    return "," if votes[","] > votes["."] else "."


class CellReader:
    """Turns cells into numbers. What it cannot read is unknown, never 0."""

    def __init__(self, decimal: str) -> None:
        self._thousands = re.compile(rf"(?<=\d)[ '{'.' if decimal == ',' else ','}](?=\d{{3}}(\D|$))")
        self.unreadable = 0
        self._example = ""

    def number(self, line: int, text: str, unit: str) -> float:
        bare = text.lower().removesuffix(unit).strip(" °'").replace("\N{MINUS SIGN}", "-")
        bare = self._thousands.sub("", bare).replace(",", ".")
        return float(bare) if _NUMBER.fullmatch(bare) else self._unknown(line, text)

    def mode(self, line: int, text: str) -> float:
        mode = _MODES.get(text.lower())
        return self._unknown(line, text) if mode is None else float(mode)

    def _unknown(self, line: int, text: str) -> float:
        if text.lower() not in _BLANKS:
            self.unreadable += 1
            self._example = self._example or f"{text[:40]!r} on line {line}"
        return nan

    def notes(self) -> list[str]:
        if not self.unreadable:
            return []
        return [f"{self.unreadable} unreadable cell(s) count as unknown. The first is {self._example}."]
