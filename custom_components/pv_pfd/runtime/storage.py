"""Keeps the detector's state across restarts, with few writes to the disk."""

import logging
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.core import Event, HomeAssistant
from homeassistant.helpers import issue_registry as ir
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..core import Detector
from .journal import DAMAGE, JournaledStore

_LOGGER = logging.getLogger(__name__)
_VERSION = 1
_SAVE_EVERY = 30 * 60
_HISTORY_READ_AT = "history_read_at"


def _copy_of(file: JournaledStore) -> Path:
    return Path(f"{file.path}.unreadable")


def _keep_copy(file: JournaledStore, existed: bool) -> bool:
    """Copy a file that failed to open, if there was one. Home Assistant moves one aside that is no JSON."""
    moved = sorted(file.path.parent.glob(f"{file.path.name}.corrupt.*"), reverse=True) if existed else []
    found = next((each for each in (file.path, *moved) if each.exists()), None)
    if found:
        with suppress(OSError):
            _copy_of(file).write_bytes(found.read_bytes())
    return found is not None


class DetectorStore:
    """One array's learned state and cut-off loop. A small spare file holds what the relays depend on."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass, self._entry = hass, entry
        self._main = JournaledStore(hass, _VERSION, f"{DOMAIN}.{entry.entry_id}")
        self._spare = JournaledStore(hass, _VERSION, f"{DOMAIN}.{entry.entry_id}.duties")
        self._saved_at: float | None = None
        self._duties_saved = True
        """Whether the last write of the duties reached the disk."""
        self.history_read_at = 0.0

    async def async_load(self, make_detector: Callable[[], Detector]) -> Detector:
        """Return a detector that goes on where the last one stopped."""
        detector, opened, damaged = make_detector(), list[dict[str, Any]](), False
        for file in (self._main, self._spare):
            existed = await self._hass.async_add_executor_job(file.path.exists)
            with suppress(*DAMAGE):
                if saved := await file.async_load():
                    await self._hass.async_add_executor_job(detector.load, saved)
                    self.history_read_at = float(saved.get(_HISTORY_READ_AT, self.history_read_at))
                    opened.append(saved)
                    continue
            if await self._hass.async_add_executor_job(_keep_copy, file, existed) and file is self._main:
                damaged = True
                self._report_damage()
            # The file may have been read in part.
            detector = make_detector()
            for saved in opened:
                await self._hass.async_add_executor_job(detector.load, saved)
        if damaged and not opened:
            detector.recall_panels()
        return detector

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

    async def async_keep(self, detector: Detector, urgent: bool) -> bool:
        """Save in a while and at shutdown, and the duties now if a relay is about to move.

        Return whether the duties are on the disk, as they stood at the last urgent call.
        """
        now = dt_util.utcnow().timestamp()
        if self._saved_at is None:
            at_shutdown = partial(self._save_at_shutdown, detector)
            self._entry.async_on_unload(
                self._hass.bus.async_listen(EVENT_HOMEASSISTANT_FINAL_WRITE, at_shutdown)
            )
            self._saved_at = now
        if urgent or not self._duties_saved:
            await self._save_duties(detector)
        if not 0 <= now - self._saved_at < _SAVE_EVERY:
            self._saved_at = now
            self._entry.async_create_task(self._hass, self.async_save(detector, whole=False))
        return self._duties_saved

    async def _save_at_shutdown(self, detector: Detector, _: Event) -> None:
        await self.async_save(detector)

    async def _save_duties(self, detector: Detector, whole: bool = False) -> bool:
        self._duties_saved = await self._spare.async_save(detector.dump(duties_only=True), whole)
        return self._duties_saved

    async def async_save(self, detector: Detector, whole: bool = True) -> bool:
        """Save everything now, and return whether that has reached the disk."""
        state = detector.dump() | {_HISTORY_READ_AT: self.history_read_at}
        # The spare is read over the main file, so it must never be the older.
        return await self._save_duties(detector, whole) and await self._main.async_save(state, whole)

    async def async_remove(self) -> None:
        for file in (self._main, self._spare):
            await file.async_remove()
            await self._hass.async_add_executor_job(_copy_of(file).unlink, True)
