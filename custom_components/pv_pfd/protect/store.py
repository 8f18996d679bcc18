"""The small file that holds the state of an array's switches."""

import logging
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from ..core import CutOn
from ..runtime.journal import DAMAGE, JournaledStore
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
    held: dict[str, Held] = field(default_factory=dict)
    """By switch."""
    not_shade_at: dict[str, float] = field(default_factory=dict)
    """By panel."""


def _known[T: (Claim, Held)](kind: type[T], stored: Mapping[str, Any]) -> T:
    """Leave out what a later release has added."""
    return kind(**{each.name: stored[each.name] for each in fields(kind) if each.name in stored})


def _claims(stored: Any) -> dict[str, Claim]:
    return {
        name: _known(Claim, each | {"cut_on": CutOn(each["cut_on"]).value}) for name, each in stored.items()
    }


def _held(stored: Any) -> dict[str, Held]:
    rows = stored if isinstance(stored, list) else stored.values()
    return {each["entity_id"]: _known(Held, each) for each in rows}


_READERS: dict[str, Callable[[Any], Any]] = {
    "core": dict,
    "claims": _claims,
    "held": _held,
    "not_shade_at": dict,
}


class ProtectionStore(JournaledStore):
    """Damage to one part loses no other."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        super().__init__(hass, _VERSION, f"{DOMAIN}.{entry.entry_id}.protection")
        self._title = entry.title

    async def async_read(self) -> Saved:
        """Return what was saved. Without it, the alerts still tell which open switches are theirs."""
        saved, data = Saved(), None
        try:
            data = await self.async_load()
        except DAMAGE:
            self.report_damage()
        for name, read in _READERS.items():
            try:
                if data:
                    setattr(saved, name, read(data[name]))
            except DAMAGE:
                self.report_damage()
        return saved

    def report_damage(self) -> None:
        _LOGGER.warning(
            "%s: the saved pauses are damaged. Check that each switch is as you want it", self._title
        )
