"""Finds the titles among a file's first rows, whatever they say."""

from collections import Counter
from dataclasses import dataclass
from itertools import zip_longest

from .cells import is_number
from .clock import Kind, kind_of
from .titles import is_unit, split_unit


@dataclass(frozen=True, slots=True)
class Header:
    """A title for each column."""

    titles: list[str]
    in_file: int
    """How many rows stand above the readings."""


def above_the_readings(top: list[list[str]]) -> Header | None:
    """Return what heads the rows that have a time and a number, if there are such rows."""
    timed = [
        {at for at, cell in enumerate(cells) if kind_of(cell)} if any(map(is_number, cells)) else set()
        for cells in top
    ]
    if not (counts := Counter(at for columns in timed for at in columns)):
        return None
    time_at = counts.most_common(1)[0][0]
    first = next(at for at, columns in enumerate(timed) if time_at in columns)
    filled = sum(map(bool, top[first]))
    for at in reversed(range(first)):
        if 2 * _words(top[at]) >= filled and not _are_units(top[at]):
            return with_units(_with_devices(top, at), at)
    if filled < 2 or kind_of(top[first][time_at]) is Kind.CLOCK:
        return None
    return Header([f"column {at + 1}" for at in range(len(top[first]))], first)


def _with_devices(top: list[list[str]], at: int) -> list[list[str]]:
    """Put the devices' names before titles that repeat for each."""
    titles, above = top[at], top[at - 1] if at else []
    named = Counter(filter(None, titles))
    if 2 * sum(count for count in named.values() if count > 1) <= named.total():
        return top
    if _words(above) > 1 and not _are_units(above):
        # A spreadsheet names a device only over the first of its columns.
        devices = [next(filter(None, above[column::-1]), "") for column in range(len(titles))]
    else:
        devices = [
            f"#{titles[: column + 1].count(each)}" * (named[each] > 1) for column, each in enumerate(titles)
        ]
    return [*top[:at], [" ".join(pair).strip() for pair in zip(devices, titles, strict=True)], *top[at + 1 :]]


def with_units(top: list[list[str]], at: int) -> Header:
    """Join a row of titles with a row of units above or below it."""
    titles, above, below = top[at], top[at - 1] if at else [], top[at + 1] if at + 1 < len(top) else []
    units = next(filter(_are_units, (below, above)), [])
    titles = [
        f"{title} ({unit.strip('[]()')})" if title and is_unit(unit) and not split_unit(title)[1] else title
        for title, unit in zip_longest(titles, units[: len(titles)], fillvalue="")
    ]
    return Header(titles, at + 1 + (units is below))


def _words(cells: list[str]) -> int:
    """Count the cells that could be titles. A serial number could."""
    return sum(bool(cell) and kind_of(cell) <= Kind.COUNT for cell in cells) * (
        bool(cells) and not _is_reading(cells)
    )


def _is_reading(cells: list[str]) -> bool:
    numbers = [cell for cell in cells if is_number(cell)]
    return len(set(numbers)) < len(numbers) or not all(map(str.isdigit, numbers))


def _are_units(cells: list[str]) -> bool:
    units = list(filter(is_unit, cells))
    # Panels may be called A, B and C.
    repeats = len(set(units)) < len(units) or not cells[:1] or not cells[0] or "[" in cells[0]
    return bool(units) and 2 * len(units) >= sum(map(bool, cells)) and repeats
