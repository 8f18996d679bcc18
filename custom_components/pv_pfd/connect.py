"""Builds the source that a config entry's data describes."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import CONF_HOST, CONF_PASSWORD, CONF_PORT, CONF_USERNAME

from .const import CONF_CERTIFICATE, CONF_SOURCE, SOURCE_VICTRON_MODBUS
from .sources import Source
from .sources.mqtt_link import Broker
from .sources.victron.modbus import VictronModbus
from .sources.victron.mqtt import USERNAME, VictronMqtt


def make_source(data: Mapping[str, Any]) -> Source:
    """Return a source that has not connected yet."""
    if data[CONF_SOURCE] == SOURCE_VICTRON_MODBUS:
        return VictronModbus(data[CONF_HOST], data[CONF_PORT])
    username = data.get(CONF_USERNAME) or USERNAME
    return VictronMqtt(
        Broker(
            data[CONF_HOST], data[CONF_PORT], username, data.get(CONF_PASSWORD), data.get(CONF_CERTIFICATE)
        )
    )
