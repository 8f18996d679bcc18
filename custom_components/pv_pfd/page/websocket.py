"""What the cards and the solar page ask for. Every user may look, and only an administrator may save."""

from collections.abc import Callable
from dataclasses import asdict
from typing import Any

from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import ERR_NOT_FOUND
from homeassistant.components.websocket_api.decorators import require_admin, websocket_command
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.util import dt as dt_util

from ..compat import vol
from ..const import DOMAIN, EVENT_FINDING
from ..coordinator import ArrayEntry
from ..core import Detector
from ..protect.automations import read_automations
from ..runtime.options import Options
from . import costs
from .edits import COLUMNS, apply_edits
from .table import panel_devices, read_table, shown_names

type _Message = dict[str, Any]

_NO_ARRAY = "No array has this device ID"


@callback
def register_commands(hass: HomeAssistant) -> None:
    """Make the commands known."""
    for command in (_sky_chart, _calendar, _costs, _table, _save_table, _notifiers):
        async_register_command(hass, command)


def _asks(name: str) -> dict[Any, Any]:
    return {vol.Required("type"): f"{DOMAIN}/{name}", vol.Required("device_id"): str}


def _array(hass: HomeAssistant, message: _Message) -> ArrayEntry | None:
    device = dr.async_get(hass).async_get(message["device_id"])
    entries = hass.config_entries.async_entries(DOMAIN)
    return next((each for each in entries if device and (DOMAIN, each.entry_id) in device.identifiers), None)


def _tell_of_panel(
    hass: HomeAssistant,
    connection: ActiveConnection,
    message: _Message,
    answer: Callable[[Detector, int, float], object],
) -> None:
    for entry in hass.config_entries.async_loaded_entries(DOMAIN):
        coordinator = entry.runtime_data
        if message["device_id"] in coordinator.device_ids:
            index = coordinator.device_ids.index(message["device_id"])
            now = dt_util.utcnow().timestamp()
            connection.send_result(message["id"], answer(coordinator.detector, index, now))
            return
    connection.send_error(message["id"], ERR_NOT_FOUND, "No running array has a panel with this device ID")


@websocket_command(_asks("sky_chart"))
@callback
def _sky_chart(hass: HomeAssistant, connection: ActiveConnection, message: _Message) -> None:
    _tell_of_panel(hass, connection, message, lambda detector, at, now: asdict(detector.sky_chart(at, now)))


@websocket_command(_asks("calendar"))
@callback
def _calendar(hass: HomeAssistant, connection: ActiveConnection, message: _Message) -> None:
    _tell_of_panel(
        hass, connection, message, lambda detector, at, now: costs.one_panel(detector.calendar(now), at)
    )


@websocket_command(_asks("costs"))
@callback
def _costs(hass: HomeAssistant, connection: ActiveConnection, message: _Message) -> None:
    entry = _array(hass, message)
    if entry is None or entry not in hass.config_entries.async_loaded_entries(DOMAIN):
        connection.send_error(message["id"], ERR_NOT_FOUND, "No running array has this device ID")
        return
    hours = entry.runtime_data.detector.calendar(dt_util.utcnow().timestamp())
    devices = enumerate(entry.runtime_data.device_ids)
    connection.send_result(message["id"], {device: costs.totals(hours, at) for at, device in devices})


@websocket_command(_asks("table"))
@callback
def _table(hass: HomeAssistant, connection: ActiveConnection, message: _Message) -> None:
    if entry := _array(hass, message):
        connection.send_result(message["id"], read_table(hass, entry))
    else:
        connection.send_error(message["id"], ERR_NOT_FOUND, _NO_ARRAY)


@require_admin
@websocket_command(_asks("save_table") | {vol.Required("edits"): {str: {vol.In(COLUMNS): object}}})
@callback
def _save_table(hass: HomeAssistant, connection: ActiveConnection, message: _Message) -> None:
    """Save all of the edits or none. Only changed cells come, so that two editors spare each other's."""
    if (entry := _array(hass, message)) is None:
        connection.send_error(message["id"], ERR_NOT_FOUND, _NO_ARRAY)
        return
    names = shown_names(hass, entry)
    options, bad = apply_edits(hass, Options.from_dict(entry.options), names, message["edits"])
    if not bad:
        for panel, device in panel_devices(hass, entry).items():
            if "name" in message["edits"].get(panel, ()):
                dr.async_get(hass).async_update_device(device.id, name_by_user=None)
        if hass.config_entries.async_update_entry(entry, options=options.as_dict()):
            hass.config_entries.async_schedule_reload(entry.entry_id)
    connection.send_result(message["id"], {"bad": [asdict(cell) for cell in bad]})


@websocket_command({vol.Required("type"): f"{DOMAIN}/notifiers"})
@callback
def _notifiers(hass: HomeAssistant, connection: ActiveConnection, message: _Message) -> None:
    """Name the automations that hear of findings, whether they are on or off."""
    found = [name for name, each in read_automations(hass, {}).items() if EVENT_FINDING in each.mentions]
    connection.send_result(message["id"], found)
