"""Recognises other products' downloads, and rewrites each as a table in the plain layout."""

import re
from collections.abc import Mapping
from dataclasses import replace

from ..errors import UserError
from .table import Table
from .times import parse_times, unix_time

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
    if not table.rows:
        return table
    (_, measures), *rows = table.rows
    titles = ["time"]
    for device, measure in zip(table.header[1:], measures[1:], strict=False):
        charger, quantity = _VRM_CHARGER.fullmatch(device), _VRM_MEASURES.get(measure.lower())
        titles.append(f"Charger {charger[1]} {quantity}" if charger and quantity else "")
    titles += [""] * (len(table.header) - len(titles))
    return replace(table, header=titles, rows=rows[1:] if rows and not rows[0][1][0] else rows)


def _from_history(table: Table, chosen: Mapping[str, str], date_order: str | None) -> Table:
    """A row is one change of one entity, whose state then holds until its next."""
    changes = [(line, cells) for line, cells in table.rows if len(cells) >= len(_HISTORY)]
    entities = list(dict.fromkeys(cells[0].casefold() for _, cells in changes))
    check_chosen(chosen, entities)
    titles = dict(chosen) or {
        each: f"{found[1]} {found[2]}" for each in entities if (found := _ENTITY.fullmatch(each))
    }
    if not titles:
        raise UserError(
            f"No entity in this history is named like a power or a current: {', '.join(entities[:40])}. "
            + _HOW_TO_CHOOSE.format("sensor.bow")
        )
    changes = [change for change in changes if change[1][0].casefold() in titles]
    times = parse_times([(line, cells[2]) for line, cells in changes], date_order)
    dated = sorted(
        (unix_time(time), line, cells) for time, (line, cells) in zip(times, changes, strict=True) if time
    )
    states, rows = dict.fromkeys(titles, ""), {}
    for second, line, (entity, state, when, *_) in dated:
        states[entity.casefold()] = state
        # Changes that belong to one poll make one row.
        rows[second // _HISTORY_STEP] = (line, [when, *states.values()])
    undated = [(line, [cells[2]]) for time, (line, cells) in zip(times, changes, strict=True) if not time]
    return replace(table, header=["time", *titles.values()], rows=[*rows.values(), *undated])
