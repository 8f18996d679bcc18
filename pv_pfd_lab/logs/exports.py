"""Recognises other products' downloads, and rewrites each as a table in the plain layout."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import groupby, islice
from math import inf

from ..errors import NoLogError, listed
from .choice import Choice
from .spool import Spool
from .table import Rows, Table
from .times import TimeReader, unix_time
from .titles import USUAL_UNITS, guessed_meaning
from .vocabulary import SYMBOLS

_VRM_CHARGER = re.compile(r"solar charger \[(\d+)\]", re.IGNORECASE)
_VRM_MEASURES = {"pv power": "power (W)", "pv voltage": "voltage (V)", "mppt state": "mode"}
_SOLAREDGE = re.compile(r"P?(\d+(?:\.\d+)+) ([PVI]) \((\w+)\)", re.IGNORECASE)
_TIGO = re.compile(r"LMU_(\w+)_(pin|vin|iin)", re.IGNORECASE)
_FUSION_SOLAR = re.compile(r"(PV\d+) input (current|voltage)\((\w+)\)", re.IGNORECASE)
_ENTITY = re.compile(r"(\w+)_(power|voltage|current|temperature)", re.IGNORECASE)
_HISTORY = (
    ("entity_id", "entity", "sensor", "topic", "metric"),
    ("state", "value", "_value"),
    ("last_changed", "last_updated", "_time", "time", "timestamp"),
)
"""What Home Assistant, InfluxDB and others call a change's subject, its value and its time."""
_HISTORY_STEP = 10.0


def is_export_header(cells: list[str]) -> bool:
    """Tell whether this row heads one of the known downloads."""
    marks = (_VRM_CHARGER, _SOLAREDGE, _TIGO)
    return bool(_history_columns(cells)) or any(mark.fullmatch(cell) for mark in marks for cell in cells)


def _history_columns(header: list[str]) -> list[int]:
    lower = [cell.lower().replace(" ", "_") for cell in header]
    found = [next((lower.index(name) for name in names if name in lower), -1) for names in _HISTORY]
    return [] if -1 in found or any(map(guessed_meaning, header)) else found


def to_plain(table: Table, choice: Choice, date_order: str | None) -> tuple[Table, str | None]:
    """Return the table, and the order of its dates where its maker fixes that."""
    if columns := _history_columns(table.header):
        return _from_history(table, columns, choice, date_order), date_order
    if any(map(_VRM_CHARGER.fullmatch, table.header)):
        return _from_vrm(table), date_order
    if any(map(_SOLAREDGE.fullmatch, table.header)):
        return _retitled(table, _SOLAREDGE), date_order or "mdy"
    if any(map(_TIGO.fullmatch, table.header)):
        return _retitled(table, _TIGO), date_order
    if not choice and any(map(_FUSION_SOLAR.fullmatch, table.header)):
        header = [_FUSION_SOLAR.sub(r"\1 \2 (\3)", title) for title in table.header]
        return replace(table, header=header, foreign=True), date_order
    return table, date_order


def _retitled(table: Table, pattern: re.Pattern[str]) -> Table:
    def title(cell: str) -> str:
        if not (found := pattern.fullmatch(cell)):
            return cell
        quantity = SYMBOLS[found[2][0].lower()]
        return f"{found[1].upper()} {quantity} ({found[3] if pattern.groups > 2 else USUAL_UNITS[quantity]})"

    return replace(table, header=[title(cell) for cell in table.header])


def _from_vrm(table: Table) -> Table:
    """The header's three rows give the device, the measure and the unit."""
    top = [cells for _, cells in islice(table.rows(), 2)]
    if not top:
        return table
    measures, has_units = top[0], len(top) > 1 and not top[1][0]
    titles, others = ["time"], []
    for device, measure in zip(table.header[1:], measures[1:], strict=False):
        charger, quantity = _VRM_CHARGER.fullmatch(device), _VRM_MEASURES.get(measure.lower())
        titles.append(f"Charger {charger[1]} {quantity}" if charger and quantity else "")
        others += [] if titles[-1] else [repr(f"{device} {measure}")]
    notes = [*table.notes, *([f"Ignored column(s): {listed(others)}."] if others else [])]
    return replace(table, header=titles, rows=lambda: islice(table.rows(), 1 + has_units, None), notes=notes)


def _from_history(table: Table, columns: list[int], choice: Choice, date_order: str | None) -> Table:
    """A row is one change of one entity, whose state then holds until its next."""

    def changes() -> Rows:
        return ((line, [cells[at] for at in columns]) for line, cells in table.rows())

    entities = list(dict.fromkeys(cells[0].casefold() for _, cells in changes()))
    if not entities:
        raise NoLogError("The log has a header but no rows.")
    titles = {each: title for each in entities if (title := (choice.title_for if choice else _title)(each))}
    if not titles:
        raise choice.advice(
            "No entity in this history is named like a power or a current.", entities, entities
        )
    notes = list(table.notes)
    if others := [each for each in entities if each not in titles]:
        notes.append(f"Ignored entities: {listed(others)}.")
    times = TimeReader(lambda: ((line, cells[2]) for line, cells in changes()), date_order)

    def dated() -> Iterator[tuple[float, tuple[float, int, list[str]]]]:
        for line, cells in changes():
            if cells[0].casefold() in titles:
                seconds = unix_time(time) if (time := times.read(line, cells[2])) else inf
                yield seconds, (seconds, line, cells)

    spool = Spool(dated())
    rows = partial(_history_rows, spool, list(titles))
    return Table(["time", *titles.values()], rows, table.delimiter, notes, is_history=True)


def _title(entity: str) -> str:
    name = entity.removeprefix("sensor.")
    if plain := _ENTITY.fullmatch(name):
        return f"{plain[1]} {plain[2]}"
    return name if "." not in name and guessed_meaning(name) else ""


def _history_rows(changes: Spool, entities: list[str]) -> Rows:
    states = dict.fromkeys(entities, "")
    # Changes that belong to one poll make one row. Each with no time makes its own, to be counted.
    for _, poll in groupby(changes.read(by_key=True), key=lambda change: change[0] // _HISTORY_STEP):
        for _, line, (entity, state, when) in poll:
            states[entity.casefold()], latest = state, (line, when)
        yield latest[0], [latest[1], *states.values()]
