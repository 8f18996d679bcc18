"""The notice for a source that has been away for long enough to have moved."""

from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.singleton import singleton
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from .parts import parts_of

# Longer than a GX or a router takes to restart.
_PATIENCE = 10 * 60


class LostSources:
    """It outlives the arrays, since one that cannot start is made anew at each try."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._since: dict[tuple[str, str], float] = {}
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._forget_unused)

    @callback
    def lost(self, entry_id: str, prefix: str, name: str) -> None:
        now = dt_util.utcnow().timestamp()
        if now - self._since.setdefault((entry_id, prefix), now) >= _PATIENCE:
            ir.async_create_issue(
                self._hass,
                DOMAIN,
                f"{entry_id}_lost_{prefix}",
                is_fixable=False,
                severity=ir.IssueSeverity.ERROR,
                translation_key="source_lost",
                translation_placeholders={"name": name},
            )

    @callback
    def forget(self, entry_id: str, prefix: str) -> None:
        self._since.pop((entry_id, prefix), None)
        ir.async_delete_issue(self._hass, DOMAIN, f"{entry_id}_lost_{prefix}")

    @callback
    def _forget_unused(self, change: ConfigEntryChange, entry: ConfigEntry) -> None:
        gone = change is ConfigEntryChange.REMOVED or entry.disabled_by
        for entry_id, prefix in list(self._since):
            if entry_id == entry.entry_id and (gone or prefix not in parts_of(entry.data)):
                self.forget(entry_id, prefix)


@singleton(f"{DOMAIN}_lost_sources")
def lost_sources(hass: HomeAssistant) -> LostSources:
    """Return the one record of all arrays' lost sources."""
    return LostSources(hass)
