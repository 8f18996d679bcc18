"""Reads a GX's chargers, sensors and relays over Modbus TCP."""

import asyncio
from collections.abc import Iterable, Sequence

from ..errors import SourceError
from ..modbus_link import ILLEGAL_ADDRESS, ModbusLink, RefusedError
from ..model import Channel, Gauge, Inventory, Lock, Quantity, Sample, Switch, emptiest
from . import registers as reg
from .codes import CHARGER_OFF, CHARGER_ON, CHARGER_QUANTITIES
from .rs_registers import SERVICES

type _Trackers = dict[str, int | None]
"""One device's, by their channels. A lone tracker has no number."""

# Unit 0 is left out: it is the same charger as unit 100.
_ALL_UNITS = range(1, 256)
_RELAY_COUNT = 2
_READ_BACKS, _READ_BACK_PAUSE = 10, 0.3
# The GX logs an error for each request to a missing unit, so one that stays away is asked less often.
_PATIENCE, _ASK_EVERY = 6, 3
_NEARLY_FLAT = 5
_GAUGES = {
    "temperature": (reg.TEMPERATURE, 100),
    "irradiance": (reg.IRRADIANCE, 10),
    "cell_temperature": (reg.CELL_TEMPERATURE, 10),
}


class VictronModbus:
    """A GX's Modbus TCP server. Without `units`, discovery scans them all."""

    def __init__(self, host: str, port: int, units: Sequence[int] = ()) -> None:
        self._link = ModbusLink(host, port, "modbus_refused")
        self._host = host
        self._units = list(dict.fromkeys(unit or reg.SYSTEM_UNIT for unit in units))
        self._serial: str | None = None
        self._identity: str | None = None
        self._layouts: dict[tuple[reg.Blocks, ...], int] = {}
        self._misses: dict[tuple[str, int], int] = {}
        self._runs_flat = False

    async def discover(self) -> Inventory:
        inventory = Inventory(await self._identify() or self._host)
        for unit in self._units or _ALL_UNITS:
            found = await self._channels(unit) if await self._try(unit, reg.BATTERY_VOLTAGE) else []
            for kind in SERVICES:
                found += await self._rs_channels(kind, unit)
            if self._units and not found:
                raise SourceError("no_charger_at_unit", unit)
            inventory.channels.extend(found)
            if await self._try(unit, reg.TEMPERATURE):
                inventory.gauges.append(Gauge(f"temperature/{unit}", str(unit), Quantity.TEMPERATURE.value))
            if await self._try(unit, reg.IRRADIANCE):
                inventory.gauges.append(Gauge(f"irradiance/{unit}", str(unit), Quantity.IRRADIANCE.value))
                if await self._try(unit, reg.CELL_TEMPERATURE) not in (None, [0]):
                    inventory.gauges.append(
                        Gauge(f"cell_temperature/{unit}", str(unit), Quantity.TEMPERATURE.value)
                    )
        if not inventory.channels:
            raise SourceError("no_chargers_modbus")
        if await self._try(reg.SYSTEM_UNIT, reg.RELAYS, _RELAY_COUNT):
            inventory.switches.extend(
                Switch(f"relay/{index}", str(index + 1), purpose_known=False) for index in range(_RELAY_COUNT)
            )
        return inventory

    async def read(self, inventory: Inventory) -> Sample:
        self._identity = inventory.identity
        await self._check(inventory.identity)
        sample = Sample(battery=await self._read_battery())
        by_device: dict[tuple[str, int], _Trackers] = {}
        for channel in inventory.channels:
            kind, unit, *tracker = channel.key.split("/")
            by_device.setdefault((kind, int(unit)), {})[channel.key] = int(tracker[0]) if tracker else None
        for device, trackers in by_device.items():
            misses = self._misses[device] = self._misses.get(device, 0) + 1
            if misses > _PATIENCE and misses % _ASK_EVERY:
                continue
            try:
                if await (
                    self._read_rs(*device, trackers, sample)
                    if device[0] in SERVICES
                    else self._read_charger(device[1], trackers, sample)
                ):
                    self._misses[device] = 0
            except SourceError as error:
                if error.key != "modbus_silent":
                    raise
                # If the GX itself still answers, the other chargers go on.
                await self._check(inventory.identity)
                self._misses[device] += _PATIENCE
        if inventory.switches:
            relays = await self._try(reg.SYSTEM_UNIT, reg.RELAYS, _RELAY_COUNT) or []
            sample.switches.update({f"relay/{index}": bool(value) for index, value in enumerate(relays)})
        for gauge in inventory.gauges:
            value = await self._read_gauge(gauge)
            # A sensor without a value reads as 0, which only darkness can explain.
            dark = not any(each.power for each in sample.channels.values())
            if value or (value == 0 and dark and gauge.quantity == Quantity.IRRADIANCE):
                sample.gauges[gauge.key] = value
        return sample

    async def set_switch(self, key: str, on: bool) -> None:
        # Until a reading has said which GX is meant, any might answer.
        if self._identity is None:
            raise SourceError("unreachable")
        await self._check(self._identity)
        kind, index = key.split("/")
        if kind == "relay":
            unit, address, value = reg.SYSTEM_UNIT, reg.RELAYS + int(index), int(on)
        else:
            unit, address, value = int(index), reg.SWITCH, CHARGER_ON if on else CHARGER_OFF
            if reason := await self._lock(unit):
                raise reason.refusal()
        try:
            await self._link.write(unit, address, value)
        except RefusedError as error:
            raise SourceError("read_only" if error.code == ILLEGAL_ADDRESS else "switch_ignored") from error
        for _ in range(_READ_BACKS):
            if await self._try(unit, address) == [value]:
                return
            await asyncio.sleep(_READ_BACK_PAUSE)
        raise SourceError("switch_ignored")

    async def close(self) -> None:
        self._link.close()

    async def _identify(self) -> str:
        # The firmware may have changed since the last connection.
        self._layouts.clear()
        if (serial := await self._try(reg.SYSTEM_UNIT, reg.SERIAL, 6)) is None:
            raise SourceError("not_a_gx")
        return reg.text(serial)

    async def _check(self, identity: str) -> None:
        """Make sure that the address has not passed to another GX."""
        if not self._link.connected or self._serial is None:
            self._serial = None
            self._serial = await self._identify()
        if self._serial not in ("", identity):
            raise SourceError("wrong_device")

    async def _channels(self, unit: int) -> list[Channel]:
        name = reg.text(await self._try(unit, reg.CHARGER_NAME, reg.NAME_LENGTH) or []) or f"Charger {unit}"
        key = f"charger/{unit}"
        switch = None if await self._lock(unit) else key
        return [
            Channel(key, name, CHARGER_QUANTITIES, switch)
            if at is None
            else Channel(f"{key}/{at}", f"{name} PV{at + 1}", CHARGER_QUANTITIES, switch)
            for at in reg.trackers(await self._read_blocks(unit, reg.TRACKER_LAYOUTS) or {})
        ]

    async def _lock(self, unit: int) -> Lock | None:
        return reg.lock(await self._read_blocks(unit, reg.CHARGER_LAYOUTS) or {})

    async def _rs_channels(self, kind: str, unit: int) -> list[Channel]:
        """These have no switch: an inverter's mode would turn off far more than a panel."""
        service = SERVICES[kind]
        if not await self._try(unit, service.battery_voltage):
            return []
        name = (
            reg.text(await self._try(unit, service.name, reg.NAME_LENGTH) or []) or f"{service.label} {unit}"
        )
        return [
            Channel(f"{kind}/{unit}", name, CHARGER_QUANTITIES)
            if at is None
            else Channel(f"{kind}/{unit}/{at}", f"{name} PV{at + 1}", CHARGER_QUANTITIES)
            for at in service.trackers(await self._gather_any(unit, service.survey))
        ]

    async def _read_rs(self, kind: str, unit: int, trackers: _Trackers, sample: Sample) -> bool:
        """Return whether the device is there."""
        service = SERVICES[kind]
        if await self._try(unit, service.battery_voltage) in (None, [0]):
            return False
        registers = await self._gather_any(unit, service.blocks(tracked=None not in trackers.values()))
        for key, tracker in trackers.items():
            if reading := service.decode(registers, tracker):
                sample.channels[key] = reading
        return True

    async def _read_charger(self, unit: int, trackers: _Trackers, sample: Sample) -> bool:
        """Return whether the charger is there."""
        if (registers := await self._read_blocks(unit, reg.CHARGER_LAYOUTS)) is None:
            return False
        if any(tracker is not None for tracker in trackers.values()):
            registers |= await self._read_blocks(unit, reg.TRACKER_LAYOUTS) or {}
        for key, tracker in trackers.items():
            if reading := reg.decode(registers, tracker):
                sample.channels[key] = reading
        if (on := reg.is_on(registers)) is not None:
            sample.switches[f"charger/{unit}"] = on
        if reason := reg.lock(registers):
            sample.locked[f"charger/{unit}"] = reason
        return True

    async def _read_battery(self) -> float | None:
        """Without a monitor the register reads 0, so that is believed only of a battery seen to run down."""
        level = emptiest(await self._try(reg.SYSTEM_UNIT, reg.STATE_OF_CHARGE) or [])
        if level:
            self._runs_flat = level <= _NEARLY_FLAT
        return level if level or self._runs_flat else None

    async def _read_gauge(self, gauge: Gauge) -> float | None:
        kind, unit = gauge.key.split("/")
        address, divisor = _GAUGES[kind]
        # A temperature sensor's status follows its value, and is 0 when all is well.
        values = await self._try(int(unit), address, 2 if address == reg.TEMPERATURE else 1)
        return None if values is None or any(values[1:]) else reg.signed(values[0]) / divisor

    async def _read_blocks(self, unit: int, layouts: tuple[reg.Blocks, ...]) -> reg.Registers | None:
        """Read with the newest layout that this firmware takes, and remember which that is."""
        for position in range(self._layouts.get(layouts, 0), len(layouts)):
            try:
                registers = await self._gather(unit, layouts[position])
            except RefusedError as error:
                if error.code != ILLEGAL_ADDRESS:
                    return None
            else:
                self._layouts[layouts] = position
                return registers
        return None

    async def _gather(self, unit: int, blocks: Iterable[tuple[int, int]]) -> reg.Registers:
        registers: reg.Registers = {}
        for start, count in blocks:
            registers.update(enumerate(await self._link.read(unit, start, count), start))
        return registers

    async def _gather_any(self, unit: int, blocks: reg.Blocks) -> reg.Registers:
        """Leave out the blocks that are refused."""
        registers: reg.Registers = {}
        for start, count in blocks:
            registers.update(enumerate(await self._try(unit, start, count) or [], start))
        return registers

    async def _try(self, unit: int, address: int, count: int = 1) -> list[int] | None:
        try:
            return await self._link.read(unit, address, count)
        except RefusedError:
            return None
