"""The simulated panels on other makers' chargers, behind a Modbus gateway, with a relay board."""

from .gx import Gx
from .modbus_server import ILLEGAL_ADDRESS, NO_PATH, ModbusServer, RefusalError

RELAY_BOARD = 9


class SerialChargers(ModbusServer):
    """Units count from 1. Each has EPEver's input registers and Renogy's holding registers."""

    def __init__(self, boat: Gx) -> None:
        super().__init__()
        self._boat = boat

    def read(self, unit: int, start: int, count: int) -> list[int]:
        voltage, current = self._measure(unit)
        known = {0x0107: voltage * 10, 0x0108: current * 100, 0x0109: voltage * current * 0.97}
        return _pick(known | {0x010C: voltage * 100}, start, count)

    def read_inputs(self, unit: int, start: int, count: int) -> list[int]:
        voltage, current = self._measure(unit)
        high, low = divmod(round(voltage * current * 100), 0x10000)
        return _pick({0x3100: voltage * 100, 0x3101: current * 100, 0x3102: low, 0x3103: high}, start, count)

    def coil(self, unit: int, address: int, on: bool | None = None) -> bool:
        if unit != RELAY_BOARD or address >= len(self._boat.relays):
            raise RefusalError(ILLEGAL_ADDRESS)
        if on is not None:
            self._boat.write(("system", 0, f"Relay/{address}/State"), int(on))
        return self._boat.relays[address].on

    def _measure(self, unit: int) -> tuple[float, float]:
        if not 1 <= unit <= len(self._boat.measured):
            raise RefusalError(NO_PATH)
        return self._boat.measured[unit - 1]


def _pick(known: dict[int, float], start: int, count: int) -> list[int]:
    if not all(address in known for address in range(start, start + count)):
        raise RefusalError(ILLEGAL_ADDRESS)
    return [round(known[address]) for address in range(start, start + count)]
