"""Hands a panel's shade map to its card. It changes nothing, so every user may ask."""

from dataclasses import asdict
from typing import Any

import voluptuous as vol
from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import ERR_NOT_FOUND
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.core import HomeAssistant, callback
from homeassistant.util import dt as dt_util

from .const import DOMAIN


@callback
def register_commands(hass: HomeAssistant) -> None:
    """Make the commands known."""
    async_register_command(hass, _sky_chart)


@websocket_command({vol.Required("type"): f"{DOMAIN}/sky_chart", vol.Required("device_id"): str})
@callback
def _sky_chart(hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]) -> None:
    for entry in hass.config_entries.async_loaded_entries(DOMAIN):
        coordinator = entry.runtime_data
        if message["device_id"] in coordinator.device_ids:
            index = coordinator.device_ids.index(message["device_id"])
            chart = coordinator.detector.sky_chart(index, dt_util.utcnow().timestamp())
            connection.send_result(message["id"], asdict(chart))
            return
    connection.send_error(message["id"], ERR_NOT_FOUND, "No running array has a panel with this device ID")
