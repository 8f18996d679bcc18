"""Every difference between the supported versions of Home Assistant and pymodbus."""

from functools import cache
from importlib import import_module
from importlib.util import find_spec
from inspect import signature
from typing import TYPE_CHECKING, Any

from homeassistant.components.recorder.models import StatisticMeanType, StatisticMetaData
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers.device_registry import DeviceEntry
from pymodbus.client import AsyncModbusTcpClient

# Newer releases put probatio in voluptuous's place as they start, which a type checker cannot see.
if TYPE_CHECKING:
    import probatio as vol
else:
    import voluptuous as vol

__all__ = ["hub_id", "main_device_id", "mean_statistic", "modbus_unit", "targeted_entities", "vol"]

_TARGETS = import_module(
    f"homeassistant.helpers.{'target' if find_spec('homeassistant.helpers.target') else 'service'}"
)


@cache
def _unit_keyword() -> str:
    parameters = signature(AsyncModbusTcpClient.read_holding_registers).parameters
    return "device_id" if "device_id" in parameters else "slave"


def modbus_unit(unit: int) -> dict[str, Any]:
    """Return the keyword argument that addresses a unit. pymodbus 3.10 renamed it."""
    return {_unit_keyword(): unit}


def hub_id(device: object) -> str | None:
    """Return the device through which this one is reached. Newer releases' child devices name none."""
    return device.via_device_id if isinstance(device, DeviceEntry) else None


def main_device_id(device: Any) -> str:
    """Return a device's ID, or its parent's where it is a part of one, as newer releases allow."""
    return str(device.id if isinstance(device, DeviceEntry) else device.parent_device_id)


def targeted_entities(hass: HomeAssistant, call: ServiceCall) -> set[str]:
    """Return the entities that an action aims at, by ID, device, area or label. The helper has moved."""
    selection = getattr(_TARGETS, "TargetSelection", None) or getattr(_TARGETS, "TargetSelectorData", None)
    found = _TARGETS.async_extract_referenced_entity_ids(hass, selection(call.data) if selection else call)
    return set(found.referenced | found.indirectly_referenced)


def mean_statistic(statistic_id: str, name: str | None, source: str, unit: str) -> Any:
    """Describe a statistic of means. Newer releases need a class of unit, which older ones refuse."""
    described = {"statistic_id": statistic_id, "name": name, "source": source, "unit_of_measurement": unit}
    classed = {"unit_class": None} if "unit_class" in StatisticMetaData.__annotations__ else {}
    return described | classed | {"mean_type": StatisticMeanType.ARITHMETIC, "has_sum": False}
