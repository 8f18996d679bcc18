"""Reads the recording in an array's diagnostics, as Home Assistant downloads them."""

import json
import zlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from datetime import UTC, datetime, tzinfo
from math import isnan
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from custom_components.pv_pfd.core import Panel, Settings, Snapshot
from custom_components.pv_pfd.core.arrays import Floats
from custom_components.pv_pfd.recording.chunks import FINDINGS, VERSION, Chunk, unpack

from ..episodes import Episode, EpisodeLog, Found
from ..errors import UserError
from .files import File
from .times import Order

_LARGEST = 100 * 10**6
_PER_PANEL = {each.name: each.type == ArrayLike | None for each in fields(Snapshot)}
_DAMAGE = (
    ArithmeticError,
    AttributeError,
    LookupError,
    OSError,
    RecursionError,
    TypeError,
    ValueError,
    zlib.error,
)


@dataclass(frozen=True, slots=True)
class Recording:
    """What an array was given and what it found. The panels' IDs are their names."""

    panels: list[Panel]
    settings: Settings
    state: dict[str, Any]
    """The detector's, before the first row."""
    order: Order
    episodes: list[Episode[datetime]]
    chunks: list[Chunk]
    zone: tzinfo

    def steps(self) -> Iterator[tuple[datetime, Snapshot]]:
        for time, row in _rows(self.chunks, len(self.panels), self.zone):
            yield time, _snapshot(row)


def is_recording(file: File) -> bool:
    """Tell JSON from a table."""
    with file.path.open("rb") as stream:
        return stream.read(200).translate(None, b"\0 \t\r\n\xef\xbb\xbf\xfe\xff").startswith(b'{"')


def read_recording(file: File) -> Recording:
    """Read the file and check all of it."""
    if file.path.stat().st_size > _LARGEST:
        raise UserError(f"{file.name} is JSON of over {_LARGEST // 10**6} MB, which no recording is.")
    try:
        whole = json.loads(file.path.read_bytes())
        inner = whole.get("data")
        if not (
            saved := (inner if isinstance(inner, dict) and "recording" in inner else whole).get("recording")
        ):
            raise UserError(
                f"{file.name} is JSON without a recording. Replay reads tables, and the diagnostics that "
                "Home Assistant downloads for an array while it is running."
            )
        if saved["version"] != VERSION:
            raise UserError(f"{file.name} has a recording of version {saved['version']}. Update pv-pfd.")
        return _checked(saved, _zone(whole))
    except _DAMAGE as error:
        raise UserError(f"{file.name} is damaged or cut short ({error!r:.80}). Download it again.") from error


def _checked(saved: Mapping[str, Any], zone: tzinfo) -> Recording:
    names = [str(name) for name in saved["names"]]
    names = [f"{name} ({at})" if names.count(name) > 1 else name for at, name in enumerate(names, 1)]
    panels = [
        replace(_typed(Panel(""), each), id=name) for each, name in zip(saved["panels"], names, strict=True)
    ]
    order, found = Order(), EpisodeLog[datetime]()
    for time, row in _rows(saved["chunks"], len(panels), zone):
        if any(len(row[name]) != len(panels) for name in row if _PER_PANEL.get(name)):
            raise ValueError("a row of another length")
        alert, no_output, weak, overheating, fault = (row[name].reshape(len(panels)) for name in FINDINGS)
        order.add(time)
        found.add(time, Found(alert > 0, no_output > 0, weak > 0, overheating > 0, fault.astype(np.int64)))
    if not order.count:
        raise UserError("The recording is empty. Download it again once the array has run for a while.")
    state = dict(saved["state"], panels=names)
    return Recording(
        panels, _typed(Settings(), saved["settings"]), state, order, found.episodes, saved["chunks"], zone
    )


def _typed[T: (Panel, Settings)](defaults: T, saved: Mapping[str, Any]) -> T:
    """Give each value its field's type, and leave out the fields that a later release has added."""
    typed: dict[str, Any] = {}
    for name in saved.keys() & {each.name for each in fields(defaults)}:
        usual, value = getattr(defaults, name), saved[name]
        kind = float if usual is None else type(usual)
        typed[name] = None if usual is None and value is None else kind(value)
    return replace(defaults, **typed)


def _zone(whole: Mapping[str, Any]) -> tzinfo:
    from zoneinfo import ZoneInfo

    with suppress(*_DAMAGE):
        return ZoneInfo(whole["home_assistant"]["timezone"])
    return UTC


def _rows(chunks: list[Chunk], panels: int, zone: tzinfo) -> Iterator[tuple[datetime, dict[str, Floats]]]:
    for chunk in chunks:
        tables = unpack(chunk, panels)
        for values in zip(*tables.values(), strict=True):
            row = dict(zip(tables, values, strict=True))
            yield datetime.fromtimestamp(row["time"].item(), zone), row


def _snapshot(row: Mapping[str, Floats]) -> Snapshot:
    given: dict[str, Any] = {
        name: values if _PER_PANEL[name] else None if isnan(values[0]) else float(values[0])
        for name, values in row.items()
        if name in _PER_PANEL
    }
    return Snapshot(**given)
