"""Recognises other products' downloads, and rewrites each as a table in the plain layout."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import groupby, islice
from math import inf

from ..errors import UserError
from .spool import Spool
from .table import Rows, Table
from .times import TimeReader, unix_time

_VRM_CHARGER = re.compile(r"solar charger \[(\d+)\]", re.IGNORECASE)
_VRM_MEASURES = {"pv power": "power", "pv voltage": "voltage", "mppt state": "mode"}
_SOLAREDGE = re.compile(r"P?(\d+(?:\.\d+)+) ([PVI]) \((\w+)\)", re.IGNORECASE)
_TIGO = re.compile(r"LMU_(\w+)_(pin|vin|iin)", re.IGNORECASE)
_LETTERS = {"p": "power", "v": "voltage", "i": "current"}
_ENTITY = re.compile(r"sensor\.(\w+)_(power|voltage|current|temperature)", re.IGNORECASE)
_HISTORY = ["entity_id", "state", "last_changed"]
_HISTORY_STEP = 10.0
_HOW_TO_CHOOSE = "Name each panel's, as in --column '{}=SP1 power (W)'."


def is_export_header(cells: list[str]) -> bool:
    """Tell whether this row heads one of the known downloads."""
    lower = [cell.lower() for cell in cells]
    marks = (_VRM_CHARGER, _SOLAREDGE, _TIGO)
    return (
        lower[:3] == _HISTORY
        or "created_at" in lower
        or any(mark.fullmatch(cell) for mark in marks for cell in cells)
    )


def to_plain(table: Table, chosen: Mapping[str, str], date_order: str | None) -> tuple[Table, str | None]:
    """Return the table, and the order of its dates where its maker fixes that.

    `chosen` gives plain titles to columns, or to entities, and leaves all others out.
    """
    lower = [cell.lower() for cell in table.header]
    if lower[:3] == _HISTORY:
        return _from_history(table, chosen, date_order), date_order
    if any(map(_VRM_CHARGER.fullmatch, table.header)):
        table = _from_vrm(table)
    elif any(map(_SOLAREDGE.fullmatch, table.header)):
        table, date_order = _retitled(table, _SOLAREDGE), date_order or "mdy"
    elif any(map(_TIGO.fullmatch, table.header)):
        table = _retitled(table, _TIGO)
    elif "created_at" in lower and not chosen:
        fields = ", ".join(cell for cell in table.header if cell.lower().startswith("field"))
        raise UserError(
            f"A ThingSpeak feed does not say what {fields} hold. {_HOW_TO_CHOOSE.format('field1')}"
        )
    return table, date_order


def check_chosen(chosen: Mapping[str, str], present: list[str]) -> None:
    """Refuse a chosen column that the file does not have."""
    if missing := [name for name in chosen if name not in map(str.casefold, present)]:
        raise UserError(f"--column names {missing[0]!r}, but the file has {', '.join(present[:40])}.")


def _retitled(table: Table, pattern: re.Pattern[str]) -> Table:
    def title(cell: str) -> str:
        if not (found := pattern.fullmatch(cell)):
            return "" if cell.upper().startswith("LMU_") else cell
        unit = f" ({found[3]})" if pattern.groups > 2 else ""
        return f"{found[1].upper()} {_LETTERS[found[2][0].lower()]}{unit}"

    return replace(table, header=[title(cell) for cell in table.header])


def _from_vrm(table: Table) -> Table:
    """The header's three rows give the device, the measure and the unit."""
    top = [cells for _, cells in islice(table.rows(), 2)]
    if not top:
        return table
    measures, has_units = top[0], len(top) > 1 and not top[1][0]
    titles = ["time"]
    for device, measure in zip(table.header[1:], measures[1:], strict=False):
        charger, quantity = _VRM_CHARGER.fullmatch(device), _VRM_MEASURES.get(measure.lower())
        titles.append(f"Charger {charger[1]} {quantity}" if charger and quantity else "")
    titles += [""] * (len(table.header) - len(titles))
    return replace(table, header=titles, rows=lambda: islice(table.rows(), 1 + has_units, None))


def _from_history(table: Table, chosen: Mapping[str, str], date_order: str | None) -> Table:
    """A row is one change of one entity, whose state then holds until its next."""

    def changes() -> Rows:
        return (row for row in table.rows() if len(row[1]) >= len(_HISTORY))

    entities = list(dict.fromkeys(cells[0].casefold() for _, cells in changes()))
    check_chosen(chosen, entities)
    titles = dict(chosen) or {
        each: f"{found[1]} {found[2]}" for each in entities if (found := _ENTITY.fullmatch(each))
    }
    if not titles:
        raise UserError(
            f"No entity in this history is named like a power or a current: {', '.join(entities[:40])}. "
            + _HOW_TO_CHOOSE.format("sensor.bow")
        )
    times = TimeReader(((line, cells[2]) for line, cells in changes()), date_order)

    def dated() -> Iterator[tuple[float, tuple[float, int, list[str]]]]:
        for line, cells in changes():
            if cells[0].casefold() in titles:
                seconds = unix_time(time) if (time := times.read(line, cells[2])) else inf
                yield seconds, (seconds, line, cells[:3])

    spool = Spool(dated())
    return replace(table, header=["time", *titles.values()], rows=lambda: _history_rows(spool, list(titles)))


def _history_rows(changes: Spool, entities: list[str]) -> Rows:
    states = dict.fromkeys(entities, "")
    # Changes that belong to one poll make one row. Each with no time makes its own, to be counted.
    for _, poll in groupby(changes.read(by_key=True), key=lambda change: change[0] // _HISTORY_STEP):
        for _, line, (entity, state, when) in poll:
            states[entity.casefold()], latest = state, (line, when)
        yield latest[0], [latest[1], *states.values()]
