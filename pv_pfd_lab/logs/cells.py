"""Reads single cells, and counts those that cannot be read."""

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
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
_ANY_NUMBER = re.compile(r"[+-]?\d[\d.,]*(e[+-]?\d+)?( ?(k?W|V|m?A))?")
_DECISIVE_LEAD = 200


def decimal_mark(cells: Iterable[tuple[int, str]], delimiter: str) -> str:
    """Find out from the file's (line, text) cells whether it writes 1.5 or 1,5."""
    votes = {".": 0, ",": 0}
    doubtful: tuple[int, str] | None = None
    for line, text in cells:
        if "." not in text and "," not in text:
            continue
        if abs(votes["."] - votes[","]) > _DECISIVE_LEAD:
            break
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

    def __init__(self, find_decimal: Callable[[], str]) -> None:
        """Finding the decimal mark may take the whole file, so that waits for a cell that has one."""
        self._find_decimal: Callable[[], str] | None = find_decimal
        self._expect(".")
        self.unreadable = 0
        self._example = ""

    def _expect(self, decimal: str) -> None:
        self._thousands = re.compile(rf"(?<=\d)[ '{'.' if decimal == ',' else ','}](?=\d{{3}}(\D|$))")
        self._simple = re.compile(rf"[0-9{decimal}\n-]*")

    def numbers(self, line: int, texts: Sequence[str], units: Sequence[str]) -> list[float]:
        """Read a row's cells, all at once where they hold nothing but digits."""
        joined = "\n".join(texts)
        if self._find_decimal and ("." in joined or "," in joined):
            self._expect(self._find_decimal())
            self._find_decimal = None
        if texts and self._simple.fullmatch(joined):
            with suppress(ValueError):
                return [float(text) if text else nan for text in joined.replace(",", ".").split("\n")]
        return [self._number(line, text, unit) for text, unit in zip(texts, units, strict=True)]

    def _number(self, line: int, text: str, unit: str) -> float:
        bare = text.lower().removesuffix(unit).strip(" °'").replace("\N{MINUS SIGN}", "-")
        bare = self._thousands.sub("", bare).replace(",", ".")
        return float(bare) if _NUMBER.fullmatch(bare) else self._unknown(line, text)

    def mode(self, line: int, text: str) -> float:
        mode = _MODES.get(text.lower())
        return self._unknown(line, text) if mode is None else float(mode)

    def _unknown(self, line: int, text: str) -> float:
        if not is_blank(text):
            self.unreadable += 1
            self._example = self._example or f"{text[:40]!r} on line {line}"
        return nan

    def notes(self) -> list[str]:
        if not self.unreadable:
            return []
        return [f"{self.unreadable} unreadable cell(s) count as unknown. The first is {self._example}."]


def is_blank(text: str) -> bool:
    """Tell whether a cell says that there is no value."""
    return text.lower() in _BLANKS


def is_number(text: str) -> bool:
    """Tell whether a cell looks like a number, with either decimal mark and perhaps a unit."""
    return bool(_ANY_NUMBER.fullmatch(text))
