"""The small file that holds what is owed to an array's switches."""

import asyncio
import logging
from dataclasses import asdict, dataclass, field
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import Store

from ..const import DOMAIN
from ..core import CutOn
from ..runtime.storage import DAMAGE
from .controllers import Claim
from .hand_back import Held

_LOGGER = logging.getLogger(__name__)
_VERSION = 1


@dataclass(slots=True)
class Saved:
    """The field names are a stored format."""

    core: dict[str, Any] = field(default_factory=dict)
    claims: dict[str, Claim] = field(default_factory=dict)
    """By automation."""
    held: list[Held] = field(default_factory=list)
    not_shade_at: dict[str, float] = field(default_factory=dict)
    """By panel."""


class ProtectionStore:
    """Writes at once, and only what differs from the file."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        key = f"{DOMAIN}.{entry.entry_id}.protection"
        self._file: Store[dict[str, Any]] = Store(hass, _VERSION, key, atomic_writes=True)
        self._title, self._turn = entry.title, asyncio.Lock()
        self._written: Saved | None = None

    async def async_load(self) -> Saved:
        """Return what was saved. Without it, the alerts still tell which open switches are theirs."""
        try:
            if data := await self._file.async_load():
                claims = {
                    name: Claim(**each | {"cut_on": CutOn(each["cut_on"]).value})
                    for name, each in data["claims"].items()
                }
                held = [Held(**each) for each in data["held"]]
                return Saved(dict(data["core"]), claims, held, dict(data["not_shade_at"]))
        except (*DAMAGE, AttributeError):
            self.report_damage()
        return Saved()

    def report_damage(self) -> None:
        _LOGGER.warning(
            "%s: the saved pauses are damaged. Check that each switch is as you want it", self._title
        )

    def differs(self, saved: Saved) -> bool:
        return saved != self._written

    async def async_save(self, saved: Saved) -> None:
        async with self._turn:
            if self.differs(saved):
                await self._file.async_save(asdict(saved))
                self._written = saved

    async def async_remove(self) -> None:
        await self._file.async_remove()
