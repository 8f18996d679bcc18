"""The steps that map any Modbus device, panel by panel, and show what they read before saving."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_HOST, CONF_NAME, CONF_PORT
from homeassistant.helpers.selector import BooleanSelector, TextSelector

from ..compat import vol
from ..const import CONF_CHANNELS, CONF_RTU, CONF_SOURCE, SOURCE_MODBUS
from ..runtime.options import Options
from ..sources import Sample, SourceError
from ..sources.modbus.register_map import FORMATS, PRESETS, PanelMap, Register
from ..sources.modbus.source import MappedModbus
from ..sources.network import probe
from . import fields
from .base import FormInput, SourceSteps

_CUSTOM = "custom"
_QUANTITIES = ("power", "voltage", "current")
_UNIT = fields.number(0, 255, whole=True)
_PANEL: dict[Any, Any] = {
    vol.Required(CONF_NAME): TextSelector(),
    vol.Required("unit", default=1): _UNIT,
    vol.Required("register_type", default="holding"): fields.choice("register_type", ["holding", "input"]),
    vol.Required("low_word_first", default=False): BooleanSelector(),
}
for _quantity in _QUANTITIES:
    _PANEL |= {
        vol.Optional(f"{_quantity}_register"): TextSelector(),
        vol.Required(f"{_quantity}_type", default="uint16"): fields.pick(
            {name: name for name in FORMATS}, compact=True
        ),
        vol.Required(f"{_quantity}_scale", default=1): fields.number(-1e6, 1e6),
    }
_PANEL |= {
    vol.Optional("coil"): TextSelector(),
    vol.Optional("coil_unit"): _UNIT,
    vol.Optional("string"): TextSelector(),
}


def _address(text: str | None) -> int | None:
    if not (text := (text or "").strip().lower()):
        return None
    try:
        address = int(text, 16 if text.startswith("0x") else 10)
    except ValueError:
        address = -1
    if not 0 <= address < 0xFFFF:
        raise SourceError("invalid_register", fields.quoted(text))
    return address


def _panel(typed: Mapping[str, Any]) -> PanelMap:
    registers = {
        quantity: Register(address, typed[f"{quantity}_type"], typed[f"{quantity}_scale"])
        for quantity in _QUANTITIES
        if (address := _address(typed.get(f"{quantity}_register"))) is not None
    }
    string = typed.get("string", "").strip()
    if string and "voltage" not in registers:
        raise SourceError("module_needs_voltage")
    if not (string or {"power", "current"} & set(registers)) or not all(
        each.scale for each in registers.values()
    ):
        raise SourceError("no_register")
    unit, coil_unit = int(typed["unit"]), typed.get("coil_unit")
    return PanelMap(
        typed[CONF_NAME].strip() or f"Unit {unit}",
        unit,
        registers,
        typed["register_type"] == "input",
        typed["low_word_first"],
        _address(typed.get("coil")),
        None if coil_unit is None else int(coil_unit),
        string,
    )


class ModbusSteps(SourceSteps):
    """A panel joins the list only after it has been read."""

    def __init__(self) -> None:
        super().__init__()
        self._connection: dict[str, Any] = {}
        self._maps: list[PanelMap] = []
        self._preset = _CUSTOM
        self._sample = Sample()

    async def async_step_modbus(self, user_input: FormInput = None) -> ConfigFlowResult:
        stored, error = self.stored, None
        self.suggested = dict(stored)
        if user_input is not None:
            try:
                host, port = fields.host_and_port(user_input, 502)
                self._connection = {CONF_HOST: host, CONF_PORT: port, CONF_RTU: user_input[CONF_RTU]}
                self._preset = user_input["device"]
                await probe(host, port, "port_closed")
                if stored:
                    return await self._try([PanelMap.from_dict(each) for each in stored[CONF_CHANNELS]])
                return await self.async_step_modbus_add()
            except SourceError as failure:
                error = failure
        schema: dict[Any, Any] = {
            **fields.HOST,
            **fields.OPTIONAL_PORT,
            vol.Required(CONF_RTU, default=False): BooleanSelector(),
            vol.Required("device", default=_CUSTOM): fields.choice("device", [*PRESETS, _CUSTOM]),
        }
        return self.form(SOURCE_MODBUS, schema, user_input, error)

    async def async_step_modbus_add(self, user_input: FormInput = None) -> ConfigFlowResult:
        return await (
            self.async_step_modbus_panel() if self._preset == _CUSTOM else self.async_step_modbus_units()
        )

    async def async_step_modbus_units(self, user_input: FormInput = None) -> ConfigFlowResult:
        error, preset = None, PRESETS[self._preset]
        if user_input is not None:
            try:
                units = fields.unit_ids(user_input["units"])
                return await self._add(
                    [replace(preset, name=f"{preset.name} {unit}", unit=unit) for unit in units]
                )
            except SourceError as failure:
                error = failure
        return self.form("modbus_units", {vol.Required("units"): TextSelector()}, user_input, error)

    async def async_step_modbus_panel(self, user_input: FormInput = None) -> ConfigFlowResult:
        error = None
        if user_input is not None:
            # The next panel is most likely much like this one.
            self.suggested = {key: value for key, value in user_input.items() if key != CONF_NAME}
            try:
                return await self._add([_panel(user_input)])
            except SourceError as failure:
                error = failure
        return self.form("modbus_panel", _PANEL, user_input, error)

    async def _add(self, added: list[PanelMap]) -> ConfigFlowResult:
        maps = [*self._maps, *added]
        if not added:
            raise SourceError("too_few_panels")
        if len({bool(each.string) for each in maps}) > 1 or (
            self.array and bool(maps[0].string) != Options.from_dict(self.array.options).in_strings
        ):
            raise SourceError("strings_mixed")
        if len({each.key for each in maps}) < len(maps):
            raise SourceError("same_registers")
        await self._fetch(added, strict=True)
        return await self._try(maps)

    async def _try(self, maps: list[PanelMap]) -> ConfigFlowResult:
        self._sample, self._maps = await self._fetch(maps, strict=False), maps
        return await self.async_step_modbus_review()

    async def _fetch(self, maps: list[PanelMap], strict: bool) -> Sample:
        connection = self._connection
        source = MappedModbus(connection[CONF_HOST], connection[CONF_PORT], connection[CONF_RTU], maps)
        try:
            return await source.read(await source.discover(), strict)
        finally:
            await source.close()

    async def async_step_modbus_review(self, user_input: FormInput = None) -> ConfigFlowResult:
        readings = self._sample.channels
        lines = [
            f"- {fields.plain(each.name)}: {fields.values(readings.get(each.key))}" for each in self._maps
        ]
        choices = [
            "modbus_add",
            "modbus_remove",
            *(["modbus_done"] if len(self._maps) >= self.fewest else []),
        ]
        return self.async_show_menu(
            step_id="modbus_review",
            menu_options=choices,
            description_placeholders={"values": "\n".join(lines)},
        )

    async def async_step_modbus_remove(self, user_input: FormInput = None) -> ConfigFlowResult:
        if user_input is None:
            names = {each.key: each.name for each in self._maps}
            return self.form("modbus_remove", {vol.Required("panel"): fields.pick(names)}, None)
        self._maps = [each for each in self._maps if each.key != user_input["panel"]]
        return await (self.async_step_modbus_review() if self._maps else self.async_step_modbus_add())

    async def async_step_modbus_done(self, user_input: FormInput = None) -> ConfigFlowResult:
        data = {
            **self._connection,
            CONF_SOURCE: SOURCE_MODBUS,
            CONF_CHANNELS: [asdict(each) for each in self._maps],
        }
        self.strings = {each.key: each.string for each in self._maps if each.string}
        source = MappedModbus(data[CONF_HOST], data[CONF_PORT], data[CONF_RTU], self._maps)
        return await self.async_source_found(data, await source.discover())
