"""Every difference between the supported versions of Home Assistant and pymodbus."""

from functools import cache
from inspect import signature
from typing import Any

from pymodbus.client import AsyncModbusTcpClient


@cache
def _unit_keyword() -> str:
    parameters = signature(AsyncModbusTcpClient.read_holding_registers).parameters
    return "device_id" if "device_id" in parameters else "slave"


def modbus_unit(unit: int) -> dict[str, Any]:
    """Return the keyword argument that addresses a unit. pymodbus 3.10 renamed it."""
    return {_unit_keyword(): unit}
