"""Picks the panels' columns from a header."""

import re
from collections.abc import Collection

from ..errors import UserError
from . import vocabulary as words
from .titles import Meaning, guessed_meaning, plain_meaning

# An inverter's or a battery's columns often stand beside the panels'.
_NO_PANEL = re.compile(r"(^|[ _])(ac|grid|battery|total|load)($|[ _])", re.IGNORECASE)
IRRADIANCE, HEADING = Meaning("", "irradiance"), Meaning("", "heading")

type Columns = dict[int, Meaning]
"""By their positions."""


def chosen_columns(titles: list[str]) -> Columns:
    """Return the columns that the user has given plain titles."""
    columns = {at: meaning for at, title in enumerate(titles) if (meaning := plain_meaning(title))}
    if odd := [titles[at] for at, each in columns.items() if each.scale is None]:
        raise UserError(f"--column: {odd[0]!r} has a unit that replay does not know for it.")
    return _checked(columns, titles)


def find_columns(titles: list[str], fewest: int, rows_are_panels: bool) -> tuple[Columns, bool]:
    """Return the columns of at least `fewest` panels if they can be seen, and whether they are guesses.

    Titles in the plain layout come first, then those that speak of solar inputs, and then any others.
    """
    plain: Columns = {}
    guessed: Columns = {}
    for at, title in enumerate(titles):
        if (meaning := plain_meaning(title)) and meaning.panel and not _NO_PANEL.search(meaning.panel):
            plain[at] = meaning
        if (meaning := guessed_meaning(title)) and meaning.scale:
            guessed[at] = meaning
    plain = {at: each for at, each in plain.items() if each.scale}
    solar = _inputs(guessed)
    if len(_producers(solar)) > 1:
        # Beside solar inputs, much that looks plain is the inverter's own.
        kept = {at for at, each in guessed.items() if at in solar or not each.solar}
        measured = _panels(plain)
        plain = {at: each for at, each in plain.items() if at in kept and each.panel.casefold() in measured}
    numbered = len({re.sub(r"\d+", "", name) for name in _producers(plain)}) < len(_producers(plain))
    rival = _producers({at: each for at, each in solar.items() if at not in plain})
    if len(_panels(plain)) >= fewest and (numbered or len(rival) < 2):
        columns = plain
    else:
        columns = solar if _producers(solar) else guessed
        # A temperature or a mode beside a device's inputs is that of its electronics.
        panels = _producers(columns) or _panels(columns)
        columns = {
            at: each
            for at, each in columns.items()
            if each.panel.casefold() in panels and (each.panel or rows_are_panels or _is_electrical(each))
        }
        if len(_panels(columns)) < fewest or _twice(columns):
            columns = plain if len(_panels(plain)) >= fewest else {}
    light = next((at for at, title in enumerate(titles) if words.IRRADIANCE.match(title)), None)
    found = _checked(columns, titles) | ({light: IRRADIANCE} if columns and light is not None else {})
    return found, columns is not plain


def with_odd_units(titles: list[str]) -> list[str]:
    """Return the titles that name a quantity in a unit that is not known for it."""
    return [title for title in titles if (each := guessed_meaning(title)) and each.scale is None]


def _inputs(guessed: Columns) -> Columns:
    """Return the solar columns, without the sum of the inputs, and without strings that make up inputs."""
    solar = {at: each for at, each in guessed.items() if each.solar}
    for spare in (r"pv", r".*\bstring \d.*"):
        rest = {at: each for at, each in solar.items() if not re.fullmatch(spare, each.panel.casefold())}
        solar = rest if len(_producers(rest)) > 1 else solar
    return solar


def _is_electrical(meaning: Meaning) -> bool:
    return meaning.quantity in ("power", "current", "voltage")


def _panels(columns: Columns) -> Collection[str]:
    return {each.panel.casefold() for each in columns.values() if _is_electrical(each)}


def _producers(columns: Columns) -> Collection[str]:
    return {each.panel.casefold() for each in columns.values() if each.quantity in ("power", "current")}


def _twice(columns: Columns) -> tuple[int, int] | None:
    seen: dict[tuple[str, str], int] = {}
    for at, each in columns.items():
        if (first := seen.setdefault((each.panel.casefold(), each.quantity), at)) != at:
            return first, at
    return None


def _checked(columns: Columns, titles: list[str]) -> Columns:
    if pair := _twice(columns):
        meaning = columns[pair[0]]
        raise UserError(
            f"There are two columns for the {meaning.quantity} of {meaning.panel!r}: "
            f"numbers {pair[0] + 1} and {pair[1] + 1}, {titles[pair[1]]!r}."
        )
    return columns
