"""Reads a column of timestamps."""

import re
from collections.abc import Sequence
from datetime import UTC, datetime
from itertools import pairwise

from dateutil import parser

from ..errors import UserError

_DAY_OR_MONTH = re.compile(r"(\d{1,2})([./-])(\d{1,2})\2(\d{4}|\d{2})\b")
_UNIX_TIME = re.compile(r"\d{9,10}(\.\d+)?|\d{12,13}")
_HAS_CLOCK = re.compile(r"\d:\d\d")
_CLOCK_CHANGE = 3600.0
# A field that a timestamp leaves out shows as a difference between these two.
_DEFAULTS = (datetime(2000, 1, 1), datetime(2004, 3, 2))


def parse_times(cells: Sequence[tuple[int, str]], date_order: str | None) -> list[datetime | None]:
    """Parse (line, text) pairs. A time that cannot be read is None."""
    day_first = date_order == "dmy" if date_order else _is_day_first(cells)
    times = [_parse(text, day_first) for _, text in cells]
    zoned = {time.tzinfo is not None: line for time, (line, _) in zip(times, cells, strict=True) if time}
    if len(zoned) > 1:
        raise UserError(
            f"Line {zoned[True]} has a time zone and line {zoned[False]} has none. Write all times alike."
        )
    return times


def unix_time(time: datetime) -> float:
    """Place a time on one axis. One with no zone is taken as it reads, whatever this computer's zone."""
    return (time if time.tzinfo else time.replace(tzinfo=UTC)).timestamp()


def oldest_first(times: Sequence[datetime]) -> list[int]:
    """Return the row order. An hour that a clock change repeats stays where it is."""
    seconds = [unix_time(time) for time in times]
    order = list(range(len(times)))
    if sum(later < earlier for earlier, later in pairwise(seconds)) > len(times) / 2 - 1 > -1:
        order.reverse()
    back = [(a, b) for a, b in pairwise(order) if seconds[b] < seconds[a]]
    if all(
        times[b].tzinfo is None and times[b].hour <= 3 and seconds[a] - seconds[b] <= _CLOCK_CHANGE
        for a, b in back
    ):
        return order
    return sorted(order, key=seconds.__getitem__)


def _is_day_first(cells: Sequence[tuple[int, str]]) -> bool:
    dates = [(line, text, match) for line, text in cells if (match := _DAY_OR_MONTH.match(text))]
    day_first = any(int(match[1]) > 12 or match[2] == "." for *_, match in dates)
    month_first = any(int(match[3]) > 12 for *_, match in dates)
    doubtful = [(line, text) for line, text, match in dates if int(match[1]) != int(match[3])]
    if doubtful and day_first == month_first:
        line, text = doubtful[0]
        raise UserError(
            f"Line {line}: {text!r} could have the day or the month first. "
            "Say which with --date-order dmy or --date-order mdy."
        )
    return day_first


def _parse(text: str, day_first: bool) -> datetime | None:
    try:
        if _UNIX_TIME.fullmatch(text):
            return datetime.fromtimestamp(float(text) / (1000 if float(text) > 1e11 else 1), UTC)
        if len(text) > len("2000-01-01"):
            return datetime.fromisoformat(text)
    except ValueError:
        pass
    if not _HAS_CLOCK.search(text):
        return None
    day_first = day_first and bool(_DAY_OR_MONTH.match(text))
    try:
        one, other = (
            parser.parse(text.upper(), default=default, dayfirst=day_first, tzinfos=_zone)
            for default in _DEFAULTS
        )
        unix_time(one)
    except (ValueError, OverflowError):
        return None
    return one if one == other else None


def _zone(name: str | None, offset: int | None) -> int | None:
    # An abbreviation such as CST stands for several zones, so such a time stays local.
    return 0 if name in ("UTC", "GMT", "Z") and not offset else offset
