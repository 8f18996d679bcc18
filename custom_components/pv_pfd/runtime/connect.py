"""Builds the source that a config entry's data describes."""

from collections.abc import Mapping
from importlib.util import resolve_name
from typing import Any

from homeassistant.const import CONF_HOST, CONF_PASSWORD, CONF_PORT, CONF_SSL, CONF_TOKEN, CONF_USERNAME
from homeassistant.core import HomeAssistant
from homeassistant.helpers.aiohttp_client import async_get_clientsession
from homeassistant.helpers.importlib import async_import_module
from homeassistant.requirements import RequirementsNotFound, async_process_requirements

from .. import const
from ..sources import Inventory, Source, SourceError
from ..sources.combined import Combined
from ..sources.entities import EntitySource
from ..sources.modbus.register_map import PanelMap
from ..sources.modbus.source import MappedModbus
from ..sources.mqtt_link import Broker
from ..sources.signalk.server import Server
from ..sources.signalk.source import SignalK
from ..sources.victron.modbus import VictronModbus
from ..sources.victron.mqtt import USERNAME, VictronMqtt
from .parts import inventory_of, parts_of

SOURCE_SIGNALK = "signalk"
CONF_PATHS = "paths"
# Not in the manifest: it is large, and only those who choose that source need it.
_NMEA_REQUIREMENT = "nmea2000>=2026.10.3"
_NMEA_SOURCE = resolve_name("..sources.nmea.source", __package__)


def signalk_server(hass: HomeAssistant, data: Mapping[str, Any]) -> Server:
    """Return the Signal K server that a config entry's data describes."""
    address = data[CONF_HOST], data[CONF_PORT], data[CONF_SSL]
    return Server(async_get_clientsession(hass), *address, data[const.CONF_CERTIFICATE], data.get(CONF_TOKEN))


async def async_make_source(hass: HomeAssistant, data: Mapping[str, Any]) -> Source:
    """Return a source that has not connected yet."""
    if data[const.CONF_SOURCE] == const.SOURCE_SEVERAL:
        parts = parts_of(data).items()
        return Combined(
            {key: (await async_make_source(hass, each), inventory_of(each)) for key, each in parts}
        )
    if data[const.CONF_SOURCE] == const.SOURCE_ENTITIES:
        return EntitySource(hass.states.get, data[const.CONF_CHANNELS])
    known = Inventory.from_dict(data[const.CONF_INVENTORY]) if const.CONF_INVENTORY in data else Inventory("")
    if data[const.CONF_SOURCE] == SOURCE_SIGNALK:
        return SignalK(signalk_server(hass, data), data[CONF_PATHS], known)
    host, port = data[CONF_HOST], data[CONF_PORT]
    match data[const.CONF_SOURCE]:
        case const.SOURCE_VICTRON_MODBUS:
            return VictronModbus(host, port)
        case const.SOURCE_MODBUS:
            panels = [PanelMap.from_dict(each) for each in data[const.CONF_CHANNELS]]
            return MappedModbus(host, port, data[const.CONF_RTU], panels)
        case const.SOURCE_NMEA:
            try:
                await async_process_requirements(hass, const.DOMAIN, [_NMEA_REQUIREMENT])
                module = await async_import_module(hass, _NMEA_SOURCE)
            except (RequirementsNotFound, ImportError) as error:
                raise SourceError("nmea_not_installed") from error
            source: Source = module.NmeaSource(host, port, data[const.CONF_PWM], known)
            return source
    username = data.get(CONF_USERNAME) or USERNAME
    return VictronMqtt(
        Broker(host, port, username, data.get(CONF_PASSWORD), data.get(const.CONF_CERTIFICATE))
    )
