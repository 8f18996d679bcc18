"""Serves the dashboard cards and the solar page, so that there is no resource or YAML to add."""

from hashlib import sha256
from pathlib import Path

from homeassistant.components.frontend import add_extra_js_url, async_register_built_in_panel
from homeassistant.components.http import StaticPathConfig
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN
from ..runtime.options import Options

PAGE = "/solar_panels"
_FOLDER = Path(__file__).parents[1] / "www"


async def async_serve_cards(hass: HomeAssistant) -> None:
    """Have every page of the frontend load the cards. The solar page's code is fetched when it is opened."""
    if "frontend" in hass.config.components:
        add_extra_js_url(hass, await _serve(hass, "pv-pfd-cards.js"))
        _Page(hass, await _serve(hass, "pv-pfd-page.js")).follow_arrays()


async def _serve(hass: HomeAssistant, name: str) -> str:
    """Return a bundle's URL. The digest in it lets browsers cache it."""
    file, path = _FOLDER / name, f"/{DOMAIN}/{name}"
    digest = sha256(await hass.async_add_executor_job(file.read_bytes)).hexdigest()[:12]
    await hass.http.async_register_static_paths([StaticPathConfig(path, str(file), cache_headers=True)])
    return f"{path}?v={digest}"


class _Page:
    """It is in the sidebar while any array wants it there, and its address always works."""

    def __init__(self, hass: HomeAssistant, url: str) -> None:
        self._hass, self._url = hass, url
        self._listed: bool | None = None

    def follow_arrays(self) -> None:
        async_dispatcher_connect(self._hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._changed)
        self._register()

    @callback
    def _changed(self, _: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            self._register()

    def _register(self) -> None:
        entries = self._hass.config_entries.async_entries(
            DOMAIN, include_ignore=False, include_disabled=False
        )
        listed = any(Options.from_dict(entry.options).in_sidebar for entry in entries)
        if listed != self._listed:
            self._listed = listed
            async_register_built_in_panel(
                self._hass,
                "custom",
                # The same word in all three languages. A page with no title is left out of the sidebar.
                sidebar_title="Solar" if listed else None,
                sidebar_icon="mdi:solar-panel",
                frontend_url_path=PAGE.removeprefix("/"),
                config={"_panel_custom": {"name": "pv-pfd-page", "module_url": self._url}},
                update=True,
            )
