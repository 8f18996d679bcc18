"""Keeps the detector's state across restarts, with few writes to the disk."""

import logging
from collections.abc import Callable
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.storage import Store

from .const import DOMAIN
from .core import Detector, StateError

_LOGGER = logging.getLogger(__name__)
_VERSION = 1
_SAVE_EVERY = 15 * 60


class DetectorStore:
    """One array's learned state and cut-off loop."""

    def __init__(self, hass: HomeAssistant, entry_id: str) -> None:
        self._hass = hass
        self._store = self._open(f"{DOMAIN}.{entry_id}")
        self._save_pending = False

    def _open(self, key: str) -> Store[dict[str, Any]]:
        return Store(self._hass, _VERSION, key, atomic_writes=True)

    async def async_load(self, make_detector: Callable[[], Detector]) -> Detector:
        """Return a detector that goes on where the last one stopped."""
        detector = make_detector()
        if (saved := await self._store.async_load()) is None:
            return detector
        try:
            detector.load(saved)
        except StateError as error:
            copy = self._open(f"{self._store.key}.unreadable")
            await copy.async_save(saved)
            _LOGGER.warning(
                "%s. Learning starts afresh; check that no panel is left cut off. The old state is in %s",
                error,
                copy.path,
            )
            return make_detector()
        return detector

    @callback
    def schedule_save(self, detector: Detector, urgent: bool) -> None:
        """Save in a while and at shutdown, or at once when a relay may be about to move."""

        def dump() -> dict[str, Any]:
            self._save_pending = False
            return detector.dump()

        # Each call puts the write off again, so a pending one is left to run.
        if urgent or not self._save_pending:
            self._save_pending = True
            self._store.async_delay_save(dump, 0 if urgent else _SAVE_EVERY)

    async def async_save(self, detector: Detector) -> None:
        await self._store.async_save(detector.dump())

    async def async_remove(self) -> None:
        await self._store.async_remove()
        await self._open(f"{self._store.key}.unreadable").async_remove()
