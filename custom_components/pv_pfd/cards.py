"""Serves the dashboard cards, so that there is no resource to add."""

from hashlib import sha256
from pathlib import Path

from homeassistant.components.frontend import add_extra_js_url
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant

from .const import DOMAIN

_BUNDLE = Path(__file__).parent / "www" / "pv-pfd-cards.js"


async def async_serve_cards(hass: HomeAssistant) -> None:
    """Have every page of the frontend load the bundle. Its digest in the URL lets browsers cache it."""
    if "frontend" not in hass.config.components:
        return
    digest = sha256(await hass.async_add_executor_job(_BUNDLE.read_bytes)).hexdigest()[:12]
    path = f"/{DOMAIN}/{_BUNDLE.name}"
    await hass.http.async_register_static_paths([StaticPathConfig(path, str(_BUNDLE), cache_headers=True)])
    add_extra_js_url(hass, f"{path}?v={digest}")
