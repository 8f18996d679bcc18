"""Finds the column that tells devices apart, in a log that has a row for each device."""

import re
from collections.abc import Callable, Collection
from functools import lru_cache
from itertools import groupby
from unicodedata import normalize

from ..errors import UserError, listed
from . import vocabulary as words
from .cells import is_blank
from .table import Table
from .titles import guessed_meaning, split_unit

MOST_DEVICES = 2000
_RESPELLED = re.compile(r"\d+[.,]0+|\d([.,]\d+)?E\+0[0-5]")
_FRACTION = re.compile(r"-?\d*[.,]\d+")


@lru_cache(maxsize=MOST_DEVICES)
def device_name(cell: str) -> str:
    """Return the name, which is empty for none. A spreadsheet may have written 1 as 1.0 or 1E+00."""
    if is_blank(cell) or (cell.startswith("#") and not cell[1:].isdigit()):
        return ""
    if _RESPELLED.fullmatch(cell):
        return f"{float(cell.replace(',', '.')):.0f}"
    return normalize("NFKC", cell)


def named_device(header: list[str], title: str) -> int:
    """Return the position of the column that the user has named."""
    if title.casefold() not in (titles := [each.casefold() for each in header]):
        raise UserError(f"--device names {title!r}, but the file has {listed(header, 60)}.")
    return titles.index(title.casefold())


def find_device(
    table: Table, sample: list[list[str]], time_of: Callable[[list[str]], str], taken: Collection[int]
) -> int | None:
    """Return a column of few values that tells the rows of one time apart, or is titled as a device's."""
    header = table.header
    free = [
        at
        for at, title in enumerate(header)
        if at not in taken and not split_unit(title)[1] and not guessed_meaning(title)
    ]
    titled = [at for at in free if _names_a_device(header[at])]
    moments = [list(rows) for _, rows in groupby(sample, time_of)]
    if 3 * len(moments) <= 2 * len(sample):
        for at in [*titled, *free]:
            values = {device_name(cells[at]) for cells in sample}
            apart = sum(len({cells[at] for cells in rows}) for rows in moments) > 0.95 * len(sample)
            few = len(values - {""}) <= 1.5 * max(map(len, moments))
            if apart and few and not any(map(_FRACTION.fullmatch, values)):
                return at
    # The devices may report at times of their own, or follow each other in the file.
    seen: dict[int, set[str]] = {at: set() for at in titled}
    rows = 0
    for _, cells in table.rows() if titled else ():
        rows += 1
        for at, values in seen.items():
            if device_name(cells[at]) and len(values) <= MOST_DEVICES:
                values.add(device_name(cells[at]))
    return next((at for at, values in seen.items() if 1 < len(values) <= min(rows / 2, MOST_DEVICES)), None)


def _names_a_device(title: str) -> bool:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title)
    return any(
        words.DEVICE.search(each)
        and not re.search(r"[^\W_]", words.FILLER.sub("", words.DEVICE.sub("", each)))
        for each in (title, spaced)
    )
