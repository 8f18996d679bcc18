"""Keeps the detector's state across restarts, with few writes to the disk."""

import logging
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import Store

from ..const import DOMAIN
from ..core import Detector

_LOGGER = logging.getLogger(__name__)
_VERSION = 1
_SAVE_EVERY = 30 * 60
_HISTORY_READ_AT = "history_read_at"
# Home Assistant repairs a file that is no JSON, and lets these through for one of another shape or version.
DAMAGE = (HomeAssistantError, KeyError, NotImplementedError, TypeError, ValueError)

type _File = Store[dict[str, Any]]


def _copy_of(file: _File) -> Path:
    return Path(f"{file.path}.unreadable")


def _content(file: _File, existed: bool) -> bytes | None:
    """Return the bytes of a file that has failed to open. Home Assistant moves one aside that is no JSON."""
    path = Path(file.path)
    moved = sorted(path.parent.glob(f"{path.name}.corrupt.*"), reverse=True) if existed else []
    for each in (path, *moved):
        with suppress(OSError):
            return each.read_bytes()
    return None


class DetectorStore:
    """One array's learned state and cut-off loop. A small spare file holds what the relays depend on."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass, self._entry = hass, entry
        self._main: _File = Store(hass, _VERSION, f"{DOMAIN}.{entry.entry_id}", atomic_writes=True)
        self._spare: _File = Store(hass, _VERSION, f"{self._main.key}.duties", atomic_writes=True)
        self._save_pending = False
        self.history_read_at = 0.0

    async def async_load(self, make_detector: Callable[[], Detector]) -> Detector:
        """Return a detector that goes on where the last one stopped."""
        detector, damaged = await self._open(self._main, make_detector)
        if damaged:
            self._report_damage()
        if detector is None:
            detector, _ = await self._open(self._spare, make_detector)
        if detector is None:
            detector = make_detector()
            if damaged:
                detector.recall_panels()
        return detector

    async def _open(self, file: _File, make_detector: Callable[[], Detector]) -> tuple[Detector | None, bool]:
        """Return the file's detector, and whether there was a file that held none."""
        existed = await self._hass.async_add_executor_job(Path(file.path).exists)
        with suppress(*DAMAGE):
            if saved := await file.async_load():
                detector = make_detector()
                await self._hass.async_add_executor_job(detector.load, saved)
                self.history_read_at = float(saved.get(_HISTORY_READ_AT, 0))
                return detector, False
        content = await self._hass.async_add_executor_job(_content, file, existed)
        if content is not None:
            with suppress(OSError):
                await self._hass.async_add_executor_job(_copy_of(file).write_bytes, content)
        return None, content is not None

    def _report_damage(self) -> None:
        copy, title = str(_copy_of(self._main)), self._entry.title
        _LOGGER.warning(
            "%s: the saved state is damaged. Learning starts afresh; a copy is in %s", title, copy
        )
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            f"{self._entry.entry_id}_damaged_store",
            is_fixable=True,
            is_persistent=True,
            severity=ir.IssueSeverity.WARNING,
            translation_key="damaged_store",
            translation_placeholders={"name": title, "copy": copy},
        )

    def _dump(self, detector: Detector) -> dict[str, Any]:
        self._save_pending = False
        return detector.dump() | {_HISTORY_READ_AT: self.history_read_at}

    async def async_keep(self, detector: Detector, urgent: bool) -> None:
        """Save in a while and at shutdown, or now if a relay is about to move."""
        if urgent:
            await self.async_save(detector)
        self._save_later(detector)

    @callback
    def _save_later(self, detector: Detector) -> None:
        # Each call would put the write off again, so a pending one is left to run.
        if not self._save_pending:
            self._save_pending = True
            self._main.async_delay_save(lambda: self._dump(detector), _SAVE_EVERY)

    async def async_save(self, detector: Detector) -> None:
        await self._spare.async_save(detector.dump(duties_only=True))
        await self._main.async_save(self._dump(detector))

    async def async_remove(self) -> None:
        for file in (self._main, self._spare):
            await file.async_remove()
            await self._hass.async_add_executor_job(_copy_of(file).unlink, True)
