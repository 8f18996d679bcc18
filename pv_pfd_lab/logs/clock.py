"""Finds the column that holds the time by its contents, or the two that hold the date and the time of day."""

import re
from collections.abc import Callable
from enum import IntEnum
from itertools import pairwise
from operator import itemgetter

from ..errors import NoLogError, listed
from .times import DAY_NUMBER, UNIX_TIME, parse_time, unix_time

TIME_NAMES = ("time", "timestamp", "datetime", "date time", "created_at")
_DATE = re.compile(
    r"(?P<date>\d{4}[./-]\d\d?[./-]\d\d?|\d\d?[./-]\d\d?[./-](\d\d){1,2}|20\d\d[01]\d[0-3]\d"
    r"|\d\d?[ .-]+[a-z]{3,9}[ .,-]+\d{2,4}|[a-z]{3,9} \d\d?,? \d{4})(?P<midnight>[ T]00?:00(:00)?)?",
    re.IGNORECASE,
)
_CLOCK = re.compile(r"\d\d?:\d\d(:\d\d([.,]\d+)?)?( ?[ap]m)?(Z|[+-]\d\d:?\d\d)?", re.IGNORECASE)
_MAY_BE_STAMP = re.compile(r".{0,40}(\d:\d\d|\d{8}T\d{4}).{0,30}")
_EXAMPLES = 12
_HOUR = 3600
_DAILY = (
    "It has a row for each day, and daily totals cannot show shade: that takes a row every 15 minutes or "
    "less. VictronConnect's history is of this kind. For a finer log, download the data from the Advanced "
    "page of Victron's VRM portal, or each panel's power from Home Assistant's History page."
)


class Kind(IntEnum):
    """What a cell says about the time. Of a column's kinds, the greatest counts."""

    NONE = 0
    COUNT = 1
    """Of seconds or of days."""
    CLOCK = 2
    DATE = 3
    """Also a stamp at midnight, which is how a workbook holds a date."""
    STAMP = 4


def kind_of(cell: str) -> Kind:
    """Tell what a cell would be as a time."""
    if UNIX_TIME.fullmatch(cell):
        return Kind.COUNT if cell.startswith(("1", "20", "21")) else Kind.NONE
    if DAY_NUMBER.fullmatch(cell) and not cell.isdigit():
        return Kind.COUNT
    if _DATE.fullmatch(cell):
        return Kind.DATE
    if _CLOCK.fullmatch(cell):
        return Kind.CLOCK
    return Kind.STAMP if _MAY_BE_STAMP.fullmatch(cell) and parse_time(cell) else Kind.NONE


def find_time(header: list[str], sample: list[list[str]]) -> tuple[list[int], Callable[[list[str]], str]]:
    """Return the columns that the time is in, and how to get its text from a row."""
    if not sample:
        raise NoLogError("The log has a header but no rows.")
    examples = [list(dict.fromkeys(filter(None, cells)))[:_EXAMPLES] for cells in zip(*sample, strict=False)]
    named = [at for at, title in enumerate(header) if title.lower() in TIME_NAMES]
    found: dict[Kind, int] = {}
    # A column that never changes is a date of manufacture or a serial number, unless there is no other.
    for at in sorted(range(len(header)), key=lambda at: (at not in named, len(examples[at]) < 2)):
        kinds = list(filter(None, map(kind_of, examples[at])))
        if kinds and 2 * len(kinds) >= len(examples[at]):
            if at in named and max(kinds) in (Kind.STAMP, Kind.COUNT):
                return [at], itemgetter(at)
            found.setdefault(max(kinds), at)
    if Kind.STAMP not in found and Kind.DATE in found and Kind.CLOCK in found:
        date, clock = found[Kind.DATE], found[Kind.CLOCK]
        return [date, clock], lambda cells: f"{_date_in(cells[date])} {cells[clock]}"
    for kind in (Kind.STAMP, Kind.COUNT):
        if kind in found and (kind is Kind.STAMP or _runs_like_a_clock(examples[found[kind]])):
            return [found[kind]], itemgetter(found[kind])
    if Kind.DATE in found and len(days := examples[found[Kind.DATE]]) > 1:
        repeated = len(sample) > len(days) and sample[0][found[Kind.DATE]] == sample[1][found[Kind.DATE]]
        raise NoLogError("Its rows have a date but no time of day. " * repeated + _DAILY)
    if Kind.CLOCK in found:
        raise NoLogError(
            f"Column {header[found[Kind.CLOCK]]!r} has times of day, but no column has the date."
        )
    if not named and Kind.DATE not in found:
        raise NoLogError(
            f"No column holds a date and a time. The titles are {listed(map(repr, header), 60)}."
        )
    at = named[0] if named else found[Kind.DATE]
    return [at], itemgetter(at)


def _runs_like_a_clock(cells: list[str]) -> bool:
    """Tell a count of seconds or days from a serial number, a meter or a power."""
    seconds = [unix_time(time) for time in map(parse_time, cells) if time]
    steps = [later - earlier for earlier, later in pairwise(seconds)]
    return len({step > 0 for step in steps}) == 1 and 2 * sum(abs(step) <= _HOUR for step in steps) >= len(
        steps
    )


def _date_in(cell: str) -> str:
    return match["date"] if (match := _DATE.fullmatch(cell)) else cell
