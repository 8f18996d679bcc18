"""The GX's Modbus TCP server, with the habits of each version of it."""

from dataclasses import dataclass

from .gx import Gx
from .modbus_server import ILLEGAL_ADDRESS, NO_PATH, ModbusServer, RefusalError

NEWEST = 101
"""Versions are the last number of dbus_modbustcp's v1.0.x."""
_DIRECT_UNITS_FROM = 88
_UNLISTED_UNIT = 11
_ALIASES = {100: 0, 223: 277, 224: 278, 225: 512, 226: 279, 239: 288, 245: 258, 246: 257, 247: 256}
_ALIASES |= {unit: unit + 58 for unit in range(204, 215)} | {unit: unit + 65 for unit in range(215, 223)}


@dataclass(frozen=True, slots=True)
class _Register:
    service: str
    path: str | None
    """None for a reserved register."""
    scale: float = 1.0
    since: int = 0
    word: int = 0
    """Its place in a text, or 1 for the high half of a 32-bit number."""


def _charger(path: str | None, scale: float = 1.0, since: int = 0, word: int = 0) -> _Register:
    return _Register("solarcharger", path, scale, since, word)


def _trackers(service: str, starts: tuple[int, int, int, int], name: int) -> dict[int, _Register]:
    """Return an RS's registers. They count as old as their likes on a charger."""
    rows = (("V", 10, 12), ("P", 1, 24), ("MppOperationMode", 1, 50), ("Enabled", 1, 91))
    return {
        start + index: _Register(service, f"Pv/{index}/{path}", scale, since)
        for start, (path, scale, since) in zip(starts, rows, strict=True)
        for index in range(4)
    } | {name + word: _Register(service, "CustomName", since=97, word=word) for word in range(8)}


_REGISTERS = {
    **{address: _charger("Unsimulated") for address in range(771, 791)},
    **{address: _charger("Unsimulated", since=12) for address in range(3708, 3724)},
    **{address: _charger("Unsimulated", since=44) for address in (3728, 3729)},
    **{address: _charger(None) for address in (782, 783)},
    **{address: _charger(None, since=45) for address in range(3704, 3708)},
    771: _charger("Dc/0/Voltage", 100),
    772: _charger("Dc/0/Current", 10),
    774: _charger("Mode"),
    775: _charger("State"),
    776: _charger("Pv/V", 100),
    788: _charger("ErrorCode"),
    789: _charger("Yield/Power", 10),
    791: _charger("MppOperationMode"),
    792: _charger("Yield/Power", since=78, word=1),
    793: _charger("Yield/Power", since=78),
    **{3700 + index: _charger(f"Pv/{index}/V", 100, 12) for index in range(4)},
    **{3724 + index: _charger(f"Pv/{index}/P", since=24) for index in range(4)},
    3730: _charger("Yield/Power", since=44),
    **{3731 + index: _charger(f"Pv/{index}/MppOperationMode", since=50) for index in range(4)},
    **{3735 + index: _charger(f"Pv/{index}/Enabled", since=91) for index in range(4)},
    3739: _charger(None, since=91),
    **{3740 + word: _charger("CustomName", since=97, word=word) for word in range(8)},
    **{800 + word: _Register("system", "Serial", word=word) for word in range(6)},
    806: _Register("system", "Relay/0/State"),
    807: _Register("system", "Relay/1/State"),
    843: _Register("system", "Dc/Battery/Soc"),
    3105: _Register("inverter", "Dc/0/Voltage", 100),
    3128: _Register("inverter", "State"),
    **{address: _Register("inverter", "Unsimulated") for address in range(3148, 3164)},
    **_trackers("inverter", (3140, 3164, 3169, 3173), 3180),
    4526: _Register("multi", "Dc/0/Voltage", 100),
    4530: _Register("multi", "State"),
    4540: _Register("multi", "Yield/Power"),
    4543: _Register("multi", "MppOperationMode"),
    4544: _Register("multi", "Pv/V", 10),
    **{address: _Register("multi", "Unsimulated") for address in range(4578, 4594)},
    **_trackers("multi", (4594, 4598, 4605, 4630), 4622),
    3304: _Register("temperature", "Temperature", 100),
    3305: _Register("temperature", "Status"),
    3600: _Register("meteo", "Irradiance", 10),
    3602: _Register("meteo", "CellTemperature", 10),
}


class GxModbusServer(ModbusServer):
    """Serves a GX's values. Null reads as 0, and what does not fit a register wraps."""

    def __init__(self, gx: Gx, version: int = NEWEST) -> None:
        super().__init__()
        self._gx = gx
        self.version = version
        self.read_only = False

    def read(self, unit: int, start: int, count: int) -> list[int]:
        instance = self._instance(unit, self._register(start).service)
        return [self._encode(self._register(address), instance) for address in range(start, start + count)]

    def write(self, unit: int, address: int, value: int) -> None:
        register = self._register(address)
        instance = self._instance(unit, register.service)
        if self.read_only or address not in (774, 806, 807):
            raise RefusalError(ILLEGAL_ADDRESS)
        if not self._gx.write((register.service, instance, register.path or ""), value):
            raise RefusalError(NO_PATH)

    def _register(self, address: int) -> _Register:
        register = _REGISTERS.get(address)
        if not register or register.since > self.version or (address == 777 and 24 <= self.version <= 31):
            raise RefusalError(ILLEGAL_ADDRESS)
        return register

    def _instance(self, unit: int, service: str) -> int:
        present = {instance for kind, instance, _ in self._gx.values if kind == service}
        alias = _ALIASES.get(unit, unit)
        for instance in (unit, alias) if self.version >= _DIRECT_UNITS_FROM else (alias,):
            if instance in present:
                return instance
        raise RefusalError(_UNLISTED_UNIT if 88 <= self.version <= 91 and unit not in _ALIASES else NO_PATH)

    def _encode(self, register: _Register, instance: int) -> int:
        if register.path is None:
            return 0xFFFF
        value = self._gx.values.get((register.service, instance, register.path))
        if isinstance(value, str):
            characters = value.encode("latin-1", "replace")[2 * register.word : 2 * register.word + 2]
            return int.from_bytes(characters.ljust(2, b"\0"))
        if isinstance(value, int | float):
            return round(value * register.scale) >> 16 * register.word & 0xFFFF
        return 0
