"""A file in Home Assistant's storage, with a journal beside it that takes only what has changed."""

import asyncio
import logging
import os
import time
from collections.abc import Iterator
from contextlib import suppress
from math import inf
from pathlib import Path
from secrets import token_hex
from typing import Any

import numpy as np
from homeassistant.core import CoreState, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.json import json_bytes
from homeassistant.helpers.storage import Store
from homeassistant.util.json import json_loads, json_loads_object

_LOGGER = logging.getLogger(__name__)
# Home Assistant repairs a file that is no JSON, and lets these through for one of another shape or version.
DAMAGE = (
    AttributeError,
    HomeAssistantError,
    LookupError,
    NotImplementedError,
    OSError,
    TypeError,
    ValueError,
)
_JOURNAL_VERSION = 1
_JOURNAL_ID = "journal"
"""The file names its journal, so that one which is left from another state of the file is ignored."""
_SMALL_JOURNAL = 64_000
_LONG_TEXT = 200
_RETRY_AFTER = 60.0

type _Change = tuple[list[Any], Any] | tuple[list[Any], str, int]
"""A path of keys and its new value, or a piece of its text and where that starts.

A path that ends in None lists the keys that have gone.
"""


def _changes(old: Any, new: Any, path: list[Any]) -> Iterator[_Change]:
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        if gone := old.keys() - new.keys():
            yield [*path, None], sorted(gone)
        for key, value in new.items():
            yield from _changes(old.get(key, ...), value, [*path, key])
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        parts = [
            each
            for at, pair in enumerate(zip(old, new, strict=True))
            for each in _changes(*pair, [*path, at])
        ]
        yield from parts if len(json_bytes(parts)) < len(json_bytes(new)) else [(path, new)]
    elif isinstance(old, str) and isinstance(new, str) and len(old) == len(new) > _LONG_TEXT:
        differing = np.flatnonzero(np.array([old]).view(np.uint32) != np.array([new]).view(np.uint32))
        yield path, new[differing[0] : differing[-1] + 1], int(differing[0])
    else:
        yield path, new


def _apply(data: Any, path: list[Any], value: Any, start: int | None = None) -> None:
    *parents, key = path
    for parent in parents:
        data = data[parent]
    if key is None:
        for gone in value:
            del data[gone]
    else:
        data[key] = value if start is None else data[key][:start] + value + data[key][start + len(value) :]


class JournaledStore:
    """Unlike a plain store, it tells whether a save has reached the disk."""

    def __init__(self, hass: HomeAssistant, version: int, key: str) -> None:
        self._hass, self._turn = hass, asyncio.Lock()
        self._file: Store[dict[str, Any]] = Store(hass, version, key, atomic_writes=True)
        self.path = Path(self._file.path)
        self._journal = Path(f"{self.path}.journal")
        self._id, self._size = "", 0
        self._written: bytes | None = None
        """What the file and the journal hold together, where that is known."""
        self._retry_at = -inf

    async def async_load(self) -> dict[str, Any] | None:
        """Return what was last saved, or raise one of `DAMAGE`."""
        if (data := await self._file.async_load()) and (journal_id := data.pop(_JOURNAL_ID, None)):
            await self._hass.async_add_executor_job(self._replay, data, journal_id)
        return data

    def _replay(self, data: dict[str, Any], journal_id: str) -> None:
        # A last line with no end was cut short, and was never reported as saved.
        for line in self._journal.read_bytes().split(b"\n")[:-1] if self._journal.exists() else []:
            try:
                entry: Any = json_loads(line)
            except ValueError:
                _LOGGER.warning("%s is damaged. The changes before the damage are kept", self._journal)
                return
            if (entry["version"], entry[_JOURNAL_ID]) == (_JOURNAL_VERSION, journal_id):
                for change in entry["changes"]:
                    _apply(data, *change)

    def differs(self, data: object) -> bool:
        return json_bytes(data) != self._written

    async def async_save(self, data: object, whole: bool = False) -> bool:
        """Return whether the data is on the disk. With `whole`, the file alone holds it."""
        text = json_bytes(data)
        async with self._turn:
            if text == self._written and not (whole and self._size):
                return True
            before, self._written = self._written, None
            # While Home Assistant stops, it puts off writing a file.
            stopping = self._hass.state is CoreState.stopping
            if before and (stopping or not (whole or self._size > max(len(text), _SMALL_JOURNAL))):
                with suppress(OSError):
                    await self._hass.async_add_executor_job(self._append, before, text)
                    self._written = text
            if not self._written and (whole or time.monotonic() >= self._retry_at):
                if await self._replace(text):
                    self._written = text
                self._retry_at = -inf if self._written else time.monotonic() + _RETRY_AFTER
            return self._written is not None

    def _append(self, before: bytes, text: bytes) -> None:
        changes = list(_changes(json_loads(before), json_loads(text), []))
        line = json_bytes({"version": _JOURNAL_VERSION, _JOURNAL_ID: self._id, "changes": changes}) + b"\n"
        self._journal.parent.mkdir(exist_ok=True)
        with self._journal.open("ab" if self._size else "wb") as journal:
            if journal.tell() != self._size:
                raise OSError("The journal was changed from outside")
            journal.write(line)
            journal.flush()
            os.fsync(journal.fileno())
        if not self._size:
            folder = os.open(self._journal.parent, os.O_RDONLY)
            try:
                os.fsync(folder)
            finally:
                os.close(folder)
        self._size += len(line)

    async def _replace(self, text: bytes) -> bool:
        self._id, self._size = token_hex(4), 0
        with suppress(*DAMAGE):
            await self._file.async_save(json_loads_object(text) | {_JOURNAL_ID: self._id})
            # The store only logs a write that fails, so the file is read back.
            if self._hass.state is not CoreState.stopping:
                found = await self._file.async_load()
                if found and found.get(_JOURNAL_ID) == self._id:
                    await self._hass.async_add_executor_job(self._journal.unlink, True)
                    return True
        return False

    async def async_remove(self) -> None:
        async with self._turn:
            self._written = None
            await self._file.async_remove()
            await self._hass.async_add_executor_job(self._journal.unlink, True)
