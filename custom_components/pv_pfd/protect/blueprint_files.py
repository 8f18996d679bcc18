"""Copies the integration's blueprints to where Home Assistant looks for them."""

import logging
from hashlib import sha256
from pathlib import Path

from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError, write_utf8_file

from ..const import DOMAIN

_LOGGER = logging.getLogger(__name__)
_BUNDLED = Path(__file__).parents[1] / "blueprints"


async def async_install_blueprints(hass: HomeAssistant) -> None:
    """Add the blueprints that are missing, and update those that the user has not edited."""
    store: Store[dict[str, str]] = Store(hass, 1, f"{DOMAIN}.blueprints")
    installed = await store.async_load() or {}
    folder = Path(hass.config.path("blueprints", "automation", DOMAIN))
    try:
        current = await hass.async_add_executor_job(_copy, folder, installed)
    except (OSError, WriteError) as error:
        _LOGGER.warning("The blueprints could not be copied to %s: %s", folder, error)
        return
    if current != installed:
        await store.async_save(current)


def _copy(folder: Path, installed: dict[str, str]) -> dict[str, str]:
    """Return the digest of each file as it was last written."""
    folder.mkdir(parents=True, exist_ok=True)
    digests = dict(installed)
    for bundled in sorted(_BUNDLED.glob("*.yaml")):
        content, target = bundled.read_bytes(), folder / bundled.name
        newest = sha256(content).hexdigest()
        present = sha256(target.read_bytes()).hexdigest() if target.exists() else None
        if present in (None, newest, installed.get(bundled.name)):
            if present != newest:
                write_utf8_file(str(target), content, mode="wb")
            digests[bundled.name] = newest
    return digests
