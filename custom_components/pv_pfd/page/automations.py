"""Removes the automations that the solar page has made, once their arrays are gone."""

import logging
from pathlib import Path

from homeassistant.config import AUTOMATION_CONFIG_PATH
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_ID
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util.file import write_utf8_file_atomic
from homeassistant.util.yaml import dump, load_yaml

from ..const import DOMAIN

_LOGGER = logging.getLogger(__name__)
_AUTOMATION = "automation"


async def async_remove_page_automations(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Remove an array's own automation, and with the last array the one that notifies for all."""
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    ids = [f"{DOMAIN}_{device.id}" for device in devices]
    if all(each is entry for each in hass.config_entries.async_entries(DOMAIN, include_ignore=False)):
        ids.append(f"{DOMAIN}_notify")
    registry = er.async_get(hass)
    made = {
        key: found for key in ids if (found := registry.async_get_entity_id(_AUTOMATION, _AUTOMATION, key))
    }
    if not made:
        return
    try:
        removed = await hass.async_add_executor_job(
            _remove, hass.config.path(AUTOMATION_CONFIG_PATH), list(made)
        )
    except (HomeAssistantError, OSError) as error:
        _LOGGER.warning("Delete %s yourself, since that failed: %s", ", ".join(made.values()), error)
        return
    for key in removed:
        registry.async_remove(made[key])


def _remove(path: str, ids: list[str]) -> list[str]:
    """Edit the file as Home Assistant's editor does. One that no longer uses a blueprint is the owner's."""
    stored = load_yaml(path) if Path(path).exists() else None
    automations = stored if isinstance(stored, list) else []
    ours = [
        each
        for each in automations
        if isinstance(each, dict) and each.get(CONF_ID) in ids and "use_blueprint" in each
    ]
    if ours:
        write_utf8_file_atomic(path, dump([each for each in automations if each not in ours]))
    return list({each[CONF_ID] for each in ours})
