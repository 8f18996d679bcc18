"""Finds the panels and strings of the known integrations in the entity registry."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..compat import main_device_id
from ..const import CONF_CHANNELS, CONF_SOURCE, SOURCE_ENTITIES
from ..sources import Quantity
from ..sources.entities import FACTORS, measurement
from .known_integrations import KNOWN, OPENDTU_INVERTER, By, Known
from .parts import parts_of

_LABEL = r"(?P<label>\d+|[a-f])"
# Enabling an entity does nothing while its device or its integration is disabled.
_IN_REACH = (None, er.RegistryEntryDisabler.INTEGRATION, er.RegistryEntryDisabler.USER)


@dataclass(frozen=True, slots=True)
class Input:
    """A panel or a string, with the sensors that its row names."""

    row: Known
    device_id: str | None
    label: str
    sensor: er.RegistryEntry
    """Its power, or else its current."""
    voltage: er.RegistryEntry | None
    mode: er.RegistryEntry | None

    @property
    def id(self) -> str:
        return self.sensor.entity_id


@dataclass(frozen=True, slots=True)
class FoundPanels:
    """One integration's inputs."""

    integration: str
    inputs: list[Input] = field(default_factory=list)

    @property
    def sensors(self) -> list[str]:
        return [each.id for each in self.inputs if not each.sensor.disabled]

    @property
    def disabled(self) -> list[str]:
        return [each.id for each in self.inputs if each.sensor.disabled]


@callback
def find_panels(hass: HomeAssistant) -> list[FoundPanels]:
    """Return what each integration has, the one with the most sensors first."""
    found: dict[str, FoundPanels] = {}
    for rivals in _inputs_by_row(hass):
        live = ([each for each in inputs if _is_offered(hass, each)] for inputs in rivals)
        if kinds := list(filter(None, live)):
            for each in next((inputs for inputs in kinds if len(inputs) > 1), kinds[-1]):
                if each.sensor.disabled or hass.states.get(each.id):
                    found.setdefault(each.row.name, FoundPanels(each.row.name)).inputs.append(each)
    return sorted(found.values(), key=lambda each: -len(each.sensors))


@callback
def known_inputs(hass: HomeAssistant) -> dict[str, Input]:
    """Return every input that a row fits by its sensor, whether it is offered or not."""
    return {each.id: each for rivals in _inputs_by_row(hass) for inputs in rivals for each in inputs}


@callback
def inverter_strings(hass: HomeAssistant, data: Mapping[str, Any]) -> set[str]:
    """Return the channels of an array that are a string inverter's inputs."""
    sensors = {
        prefix + key: channel.get("power") or channel.get("current")
        for prefix, part in parts_of(data).items()
        if part[CONF_SOURCE] == SOURCE_ENTITIES
        for key, channel in part[CONF_CHANNELS].items()
    }
    known = known_inputs(hass) if sensors else {}
    return {key for key, sensor in sensors.items() if sensor in known and known[sensor].row.strings}


@callback
def hides_its_inputs(hass: HomeAssistant) -> bool:
    """Tell whether OpenDTU announces inverters, but none of their inputs."""
    entries = [each for each in er.async_get(hass).entities.values() if each.platform == "mqtt"]
    return any(_matches(OPENDTU_INVERTER, OPENDTU_INVERTER.power, entries)) and not any(
        each.row.name == OPENDTU_INVERTER.name for each in known_inputs(hass).values()
    )


def _is_offered(hass: HomeAssistant, found: Input) -> bool:
    is_live = bool(measurement(hass.states.get(found.id), Quantity.POWER))
    return found.row.offered and (is_live or not found.row.only_if_live)


def _inputs_by_row(hass: HomeAssistant) -> Iterator[list[list[Input]]]:
    """Yield for each device what each of its integration's rows finds."""
    platforms, devices = {row.platform for row in KNOWN}, dr.async_get(hass)
    by_device: dict[tuple[str, str | None], list[er.RegistryEntry]] = defaultdict(list)
    for entry in er.async_get(hass).entities.values():
        if entry.platform in platforms and entry.disabled_by in _IN_REACH:
            device = devices.async_get(entry.device_id or "")
            by_device[entry.platform, main_device_id(device) if device else None].append(entry)
    for (platform, device_id), entries in by_device.items():
        yield [_inputs(row, device_id, entries) for row in KNOWN if row.platform == platform]


def _inputs(row: Known, device_id: str | None, entries: list[er.RegistryEntry]) -> list[Input]:
    if row.beside and not any(_matches(row, row.beside, entries)):
        return []
    sensors = [each for each in entries if each.domain == "sensor"]
    units = (None, *FACTORS[Quantity.POWER if row.power else Quantity.CURRENT])
    voltages = dict(_matches(row, row.voltage, sensors))
    usable = [each for each in entries if not each.disabled and each.domain in ("sensor", "number")]
    modes = [(pattern, *found) for pattern in row.modes for found in _matches(row, pattern, usable)]
    return [
        Input(
            row,
            device_id,
            label,
            sensor,
            voltages.get(label),
            next((mode for pattern, own, mode in modes if own == label or "#" not in pattern), None),
        )
        for label, sensor in _matches(row, row.power or row.current, sensors)
        if sensor.unit_of_measurement in units and (row.power or label in voltages)
    ]


def _matches(
    row: Known, pattern: str, entries: Iterable[er.RegistryEntry]
) -> Iterator[tuple[str, er.RegistryEntry]]:
    """Yield the entities that fit, with their inputs' labels. The first input may have none."""
    for entry in entries if pattern else ():
        text = {By.KEY: entry.translation_key, By.NAME: entry.original_name}.get(row.by) or entry.unique_id
        if match := re.search(f"(?:{pattern.replace('#', _LABEL)})$", f"{text}".lower()):
            label = match.groupdict().get("label") or "1"
            yield str(int(label)) if label.isdecimal() else label.upper(), entry
