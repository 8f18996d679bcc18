"""Reads mapped panels over Modbus TCP, or through a gateway that passes RTU frames on."""

from collections import defaultdict
from collections.abc import Sequence

from pymodbus import FramerType

from ..errors import SourceError
from ..modbus_link import ModbusLink, RefusedError
from ..model import Channel, Inventory, Quantity, Reading, Sample, Switch
from .register_map import PanelMap, blocks

_WIDEST_GAP = 8
_NO_SUCH_UNIT = (10, 11)
# Each request to a silent unit costs a whole timeout, during which the others wait.
_ASK_SILENT_EVERY = 4
_OF_ONE_UNIT = ("modbus_silent", "modbus_rubbish", "wrong_unit", "wrong_register")


class MappedModbus:
    """One unit's failure leaves the others' readings alone."""

    def __init__(self, host: str, port: int, rtu: bool, panels: Sequence[PanelMap]) -> None:
        self._link = ModbusLink(host, port, "port_closed", FramerType.RTU if rtu else FramerType.SOCKET)
        self._identity = f"modbus/{host}:{port}"
        self._panels = panels
        self._refuses_gaps: set[int] = set()
        self._skips: dict[int, int] = {}

    async def discover(self) -> Inventory:
        inventory = Inventory(self._identity)
        for panel in self._panels:
            quantities = set(panel.registers)
            if {Quantity.VOLTAGE, Quantity.CURRENT} <= quantities and not panel.string:
                quantities.add(Quantity.POWER.value)
            inventory.channels.append(Channel(panel.key, panel.name, sorted(quantities)))
        switches = {panel.switch: panel.name for panel in self._panels if panel.switch}
        inventory.switches.extend(Switch(key, label) for key, label in switches.items())
        return inventory

    async def read(self, inventory: Inventory, strict: bool = False) -> Sample:
        """With `strict`, as during set-up, the first unit that fails is an error."""
        sample, failures = Sample(), []
        wanted = {channel.key for channel in inventory.channels}
        panels, coils = defaultdict(list), defaultdict(list)
        for panel in self._panels:
            if panel.key in wanted:
                panels[panel.unit].append(panel)
        for switch in inventory.switches:
            _, coil_unit, coil = switch.key.split("/")
            coils[int(coil_unit)].append(int(coil))
        for unit in dict.fromkeys([*panels, *coils]):
            if self._skips.get(unit):
                self._skips[unit] -= 1
                continue
            try:
                await self._read_unit(unit, panels[unit], coils[unit], sample)
            except SourceError as error:
                if strict or error.key not in _OF_ONE_UNIT:
                    raise
                failures.append(error)
                self._skips[unit] = (_ASK_SILENT_EVERY - 1) * (error.key == "modbus_silent")
        if not sample.channels:
            self._skips.clear()
            raise failures[0] if failures else SourceError("unreachable")
        return sample

    async def _read_unit(self, unit: int, panels: list[PanelMap], coils: list[int], sample: Sample) -> None:
        for input_registers in {panel.input_registers for panel in panels}:
            alike = [panel for panel in panels if panel.input_registers == input_registers]
            spans = [(each.address, each.end) for panel in alike for each in panel.registers.values()]
            words = await self._read_words(unit, spans, input_registers)
            sample.channels.update({panel.key: _reading(panel, words) for panel in alike})
        for start, end in blocks([(coil, coil + 1) for coil in coils], 0):
            try:
                states = await self._link.read_coils(unit, start, end - start)
            except RefusedError as error:
                raise _explain(error, unit, start) from error
            sample.switches.update({f"coil/{unit}/{coil}": on for coil, on in enumerate(states, start)})

    async def _read_words(
        self, unit: int, spans: list[tuple[int, int]], input_registers: bool
    ) -> dict[int, int]:
        words: dict[int, int] = {}
        plan = blocks(spans, 0 if unit in self._refuses_gaps else _WIDEST_GAP)
        for start, end in plan:
            try:
                words.update(
                    enumerate(await self._link.read(unit, start, end - start, input_registers), start)
                )
            except RefusedError as error:
                if error.code in _NO_SUCH_UNIT or plan == blocks(spans, 0):
                    raise _explain(error, unit, start) from error
                # An undefined register between two wanted ones loses the whole block on some devices.
                self._refuses_gaps.add(unit)
                return await self._read_words(unit, spans, input_registers)
        return words

    async def set_switch(self, key: str, on: bool) -> None:
        unit, coil = map(int, key.split("/")[1:])
        try:
            await self._link.write_coil(unit, coil, on)
            confirmed = await self._link.read_coils(unit, coil, 1) == [on]
        except RefusedError:
            confirmed = False
        if not confirmed:
            raise SourceError("switch_ignored")

    async def close(self) -> None:
        self._link.close()


def _explain(error: RefusedError, unit: int, address: int) -> SourceError:
    return (
        SourceError("wrong_unit", unit)
        if error.code in _NO_SUCH_UNIT
        else SourceError("wrong_register", address)
    )


def _reading(panel: PanelMap, words: dict[int, int]) -> Reading:
    values = {
        quantity: register.decode(
            [words[at] for at in range(register.address, register.end)], panel.low_word_first
        )
        for quantity, register in panel.registers.items()
    }
    voltage, current = values.get(Quantity.VOLTAGE), values.get(Quantity.CURRENT)
    product = None if voltage is None or current is None else round(voltage * current, 2)
    return Reading(values.get(Quantity.POWER, product), voltage, current)
