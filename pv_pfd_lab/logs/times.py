"""Reads a column of timestamps."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from math import inf

from ..errors import NoLogError, UserError

_DAY_OR_MONTH = re.compile(r"(\d{1,2})([./-])(\d{1,2})\2(\d{4}|\d{2})\b")
UNIX_TIME = re.compile(r"\d{9,10}(\.\d+)?|\d{12,13}")
DAY_NUMBER = re.compile(r"[45]\d{4}([.,]\d+)?")
"""A time as a spreadsheet counts it, which shows once a cell has lost its format."""
_DAY_ZERO, _EPOCH = datetime(1899, 12, 30), datetime(1970, 1, 1)
_IN_DIGITS = re.compile(r"(\d{1,4})[./-](\d\d?)[./-](\d{1,4}) (\d\d?):(\d\d)(?::(\d\d))?")
_HAS_CLOCK = re.compile(r"\d:\d\d")
_CLOCK_CHANGE = timedelta(hours=1)
# A field that a timestamp leaves out shows as a difference between these two.
_DEFAULTS = (datetime(2000, 1, 1), datetime(2004, 3, 2))


def unix_time(time: datetime) -> float:
    """Place a time on one axis. One with no zone is taken as it reads, whatever this computer's zone."""
    return time.timestamp() if time.tzinfo else (time - _EPOCH).total_seconds()


class DateOrderError(UserError):
    """A file does not show whether its dates have the day first. Another of the same log may."""


class TimeReader:
    """Turns cells into times, and counts those that are none."""

    def __init__(self, column: Callable[[], Iterable[tuple[int, str]]], date_order: str | None) -> None:
        """The whole column's (line, text) pairs are looked through once a date could be read two ways."""
        self._column, self._order = column, date_order
        self.shown_order: str | None = None
        """The order of day and month, where the file has settled it."""
        self._zoned: dict[bool, int] = {}
        self._dated = self._undated = 0
        self._example = ""

    def read(self, line: int, text: str) -> datetime | None:
        if not self._order and _DAY_OR_MONTH.match(text):
            self.shown_order = _order_of(self._column())
            self._order = self.shown_order or "mdy"
        if (time := parse_time(text, self._order == "dmy")) is None:
            self._undated += 1
            self._example = self._example or f"{text[:40]!r} on line {line}"
            return None
        self._dated += 1
        zoned = self._zoned
        zoned[time.tzinfo is not None] = line
        if len(zoned) > 1:
            raise UserError(
                f"Line {zoned[True]} has a time zone and line {zoned[False]} has none. Write all times alike."
            )
        return time

    def notes(self) -> list[str]:
        """Say what was skipped, or refuse the column if that is most of it."""
        if self._undated > self._dated:
            raise UserError(f"Cannot read the time {self._example}. Write times like 2024-06-01T12:00:00.")
        if not self._dated:
            raise NoLogError("The log has a header but no rows.")
        skipped = f"Skipped {self._undated} row(s) with no readable time. The first is {self._example}."
        return [skipped] if self._undated else []


class Order:
    """Follows a log's times. An hour that a clock change repeats stays where it is."""

    def __init__(self) -> None:
        self.count, self.earliest, self.latest = 0, inf, -inf
        self.first: datetime | None = None
        self.last: datetime | None = None
        self._steps = {True: 0, False: 0}
        self._unexplained = {True: False, False: False}

    def add(self, time: datetime) -> None:
        seconds, last, self.last = unix_time(time), self.last, time
        self.first = self.first or time
        if last and (last.tzinfo is None) != (time.tzinfo is None):
            raise UserError("Its times have a zone and another file's have none, or the reverse.")
        self.count += 1
        self.earliest, self.latest = min(self.earliest, seconds), max(self.latest, seconds)
        if last and last != time:
            back, earlier = time < last, min(time, last)
            clock_change = time.tzinfo is None and earlier.hour <= 3 and abs(time - last) <= _CLOCK_CHANGE
            self._steps[back] += 1
            self._unexplained[back] |= not clock_change

    @property
    def newest_first(self) -> bool:
        return self._steps[True] > self._steps[False]

    @property
    def needs_sorting(self) -> bool:
        return self._unexplained[not self.newest_first]


def _order_of(cells: Iterable[tuple[int, str]]) -> str | None:
    day_first = month_first = False
    doubtful = ""
    for line, text in cells:
        if match := _DAY_OR_MONTH.match(text):
            day_first |= int(match[1]) > 12 or match[2] == "."
            month_first |= int(match[3]) > 12
            if int(match[1]) != int(match[3]):
                doubtful = doubtful or f"Line {line}: {text[:40]!r}"
    if doubtful and day_first == month_first:
        raise DateOrderError(
            f"{doubtful} could have the day or the month first. "
            "Say which with --date-order dmy or --date-order mdy."
        )
    return "dmy" if day_first else "mdy" if month_first else None


def parse_time(text: str, day_first: bool = False) -> datetime | None:
    """Return the moment that a cell names, if it has both a date and a time of day."""
    try:
        if UNIX_TIME.fullmatch(text):
            return datetime.fromtimestamp(float(text) / (1000 if float(text) > 1e11 else 1), UTC)
        if DAY_NUMBER.fullmatch(text):
            return _DAY_ZERO + timedelta(seconds=round(float(text.replace(",", ".")) * 86400))
        if len(text) > len("2000-01-01"):
            return datetime.fromisoformat(text.removesuffix(" DST"))
    except ValueError:
        pass
    if not _HAS_CLOCK.search(text):
        return None
    if match := _IN_DIGITS.fullmatch(text):
        # The usual spellings are read here, since the general parser is slow.
        first, second, third, *clock = map(int, match.groups("0"))
        day, month = (first, second) if day_first else (second, first)
        date = (first, second, third) if len(match[1]) == 4 else (third, month, day)
        if date[0] >= 1000:
            with suppress(ValueError):
                return datetime(*date, clock[0], clock[1], clock[2])
    return _parse_any(text, day_first and bool(_DAY_OR_MONTH.match(text)))


def _parse_any(text: str, day_first: bool) -> datetime | None:
    from dateutil import parser

    try:
        one, other = (
            parser.parse(text.upper(), default=default, dayfirst=day_first, tzinfos=_zone)
            for default in _DEFAULTS
        )
        unix_time(one)
    except (ArithmeticError, ValueError):
        return None
    return one if one == other else None


def _zone(name: str | None, offset: int | None) -> int | None:
    # An abbreviation such as CST stands for several zones, so such a time stays local.
    return 0 if name in ("UTC", "GMT", "Z") and not offset else offset
