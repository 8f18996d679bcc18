"""The step that builds an array from sensors that Home Assistant already has."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import ATTR_DEVICE_CLASS, ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.selector import EntitySelector, EntitySelectorConfig
from homeassistant.util.ulid import ulid_now
from homeassistant.util.unit_conversion import TemperatureConverter

from ..compat import vol
from ..const import CONF_CHANNELS, CONF_SOURCE, DOMAIN, SOURCE_ENTITIES
from ..core import Unit
from ..runtime.known_panels import known_inputs
from ..sources import Quantity, SourceError
from ..sources.entities import FACTORS, EntitySource, PanelEntities, measurement
from .base import FormInput, SourceSteps
from .offers import is_spare
from .siblings import describe

SENSORS = {
    vol.Required("sensors"): EntitySelector(
        EntitySelectorConfig(domain=["sensor", "input_number"], multiple=True)
    )
}
_SUM_TOLERANCE = 0.12
_TOTAL_WORDS = re.compile(r"(^|[._])(total|sum|gesamt|summe)($|_)")


def quantity_of(hass: HomeAssistant, entity_id: str) -> tuple[State, str]:
    """Return a sensor's state and whether it measures power or current, or say why it will not do."""
    state, entry = hass.states.get(entity_id), er.async_get(hass).async_get(entity_id)
    if state is None:
        raise SourceError("entity_missing", entity_id)
    if entry and entry.platform == DOMAIN:
        raise SourceError("entity_is_ours", entity_id)
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    if state.attributes.get(ATTR_DEVICE_CLASS) == "energy" or str(unit).endswith(("Wh", "Ah", "J")):
        raise SourceError("entity_is_energy", entity_id)
    for quantity in (Quantity.POWER, Quantity.CURRENT):
        if unit in FACTORS[quantity]:
            return state, quantity.value
    raise SourceError("entity_wrong_unit", entity_id)


def state_with_unit(hass: HomeAssistant, entity_id: str, quantity: str) -> State:
    """Return the state of a voltage or current sensor, or say why it will not do."""
    if (state := hass.states.get(entity_id)) is None:
        raise SourceError("entity_missing", entity_id)
    if state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) not in FACTORS[quantity]:
        raise SourceError("entity_wrong_unit", entity_id)
    return state


def _main_quantity(stored: Mapping[str, Any]) -> str:
    return Quantity.POWER.value if stored[Quantity.POWER] else Quantity.CURRENT.value


def _keys_by_sensor(channels: Mapping[str, Any]) -> dict[str, str]:
    return {panel[_main_quantity(panel)]: key for key, panel in channels.items()}


def sensor_fields(stored: Mapping[str, Any]) -> dict[Any, Any]:
    """Return the form for one panel's entities."""
    number = EntitySelector(EntitySelectorConfig(domain=["sensor", "input_number"]))
    return {
        vol.Required(_main_quantity(stored)): number,
        (vol.Required if stored.get("multiplied") else vol.Optional)("voltage"): number,
        vol.Optional("temperature"): number,
        vol.Optional("mode"): EntitySelector(
            EntitySelectorConfig(
                domain=["sensor", "binary_sensor", "input_boolean", "number", "input_number"]
            )
        ),
        vol.Optional("online"): EntitySelector(
            EntitySelectorConfig(domain=["binary_sensor", "input_boolean"])
        ),
    }


def checked_sensors(
    hass: HomeAssistant, stored: Mapping[str, Any], typed: Mapping[str, str]
) -> PanelEntities:
    """Return what that form asks for, or say which entity will not do."""
    main = _main_quantity(stored)
    if quantity_of(hass, typed[main])[1] != main:
        raise SourceError("entities_mixed")
    for quantity, units in (
        ("voltage", FACTORS[Quantity.VOLTAGE]),
        ("temperature", TemperatureConverter.VALID_UNITS),
    ):
        state = hass.states.get(typed.get(quantity, ""))
        if state and state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) not in units:
            raise SourceError("entity_wrong_unit", state.entity_id)
    return PanelEntities(stored["name"], **typed, multiplied=stored.get("multiplied", False))


def _likely_total(states: list[State], quantity: str) -> str | None:
    values = {state.entity_id: measurement(state, quantity) or 0.0 for state in states}
    top = max(values, key=values.__getitem__)
    others = [value for entity_id, value in values.items() if entity_id != top and value > 0]
    if len(others) > 1 and abs(sum(others) / values[top] - 1) < _SUM_TOLERANCE:
        return top
    # At night the values tell nothing, but a name may.
    named = [entity_id for entity_id in values if _TOTAL_WORDS.search(entity_id)]
    return named[0] if len(named) == 1 else None


def _comparable(
    panels: dict[str, PanelEntities], stored: Mapping[str, Any], joins_powers: bool
) -> dict[str, PanelEntities]:
    """Beside a power, a new panel's current is multiplied by its voltage."""
    in_amperes = [key for key, each in panels.items() if Quantity.POWER not in each.quantities]
    if len(in_amperes) == len(panels) and not joins_powers:
        return panels
    if any(key in stored or not panels[key].voltage for key in in_amperes):
        raise SourceError("entities_mixed")
    return panels | {key: replace(panels[key], multiplied=True) for key in in_amperes}


class EntitySteps(SourceSteps):
    """A suspected total is a warning: submitting the same choice again goes on."""

    _warned_about: str | None = None

    async def async_step_entities(self, user_input: FormInput = None) -> ConfigFlowResult:
        stored, used = self.stored.get(CONF_CHANNELS, {}), {panel.channel for panel in self.panels_so_far}
        sensors = [sensor for sensor, key in _keys_by_sensor(stored).items() if self.prefix + key in used]
        self.suggested, error = {"sensors": sensors}, None
        if user_input is not None:
            try:
                checked = [quantity_of(self.hass, each) for each in dict.fromkeys(user_input["sensors"])]
                if len(checked) < self.fewest:
                    raise SourceError("too_few_panels")
                if twice := self._read_elsewhere().intersection(user_input["sensors"]):
                    raise SourceError("entity_in_array", min(twice))
                total = _likely_total([state for state, _ in checked], checked[0][1])
                if total not in (None, self._warned_about):
                    self._warned_about = total
                    raise SourceError("entity_is_total", total)
                return await self.async_use_sensors(
                    {state.entity_id: kind for state, kind in checked}, stored
                )
            except SourceError as failure:
                error = failure
        return self.form(SOURCE_ENTITIES, SENSORS, user_input, error)

    def _read_elsewhere(self) -> set[str]:
        """Return the sensors of the panels that the array has from its other sources."""
        used = {panel.channel for panel in self.panels_so_far}
        return {
            sensor
            for entry, prefix, part in self.all_parts()
            if entry is self.array
            and part[CONF_SOURCE] == SOURCE_ENTITIES
            and (self.joins or prefix != self.prefix)
            for sensor, key in _keys_by_sensor(part[CONF_CHANNELS]).items()
            if prefix + key in used
        }

    async def async_use_sensors(
        self, picked: Mapping[str, str], stored: Mapping[str, Any], spares_unticked: bool = False
    ) -> ConfigFlowResult:
        """Go on with these sensors, each of which measures a power or a current."""
        keys, known, panels = _keys_by_sensor(stored), known_inputs(self.hass), dict[str, PanelEntities]()
        inverters: dict[str | None, list[str]] = {}
        # An array that compares currents goes on doing so.
        in_watts = self.units_so_far != {Unit.AMPERE}
        for entity_id, quantity in picked.items():
            if key := keys.get(entity_id):
                panels[key] = PanelEntities(**stored[key])
                continue
            key, found = ulid_now().lower(), known.get(entity_id)
            panels[key] = panel = describe(self.hass, entity_id, quantity, list(picked), found)
            if found and found.row.strings:
                inverters.setdefault(found.device_id, []).append(key)
                panels[key] = replace(panel, multiplied=bool(in_watts and panel.current and panel.voltage))
        channels = {
            key: each.as_dict()
            for key, each in _comparable(panels, stored, self.units_so_far == {Unit.WATT}).items()
        }
        source = EntitySource(self.hass.states.get, channels)
        inventory = await source.discover()
        self.are_strings = sum(map(len, inverters.values())) == len(panels)
        if spares_unticked:
            readings = source.sample(inventory).channels
            inputs = [{key: readings[key] for key in each if key in readings} for each in inverters.values()]
            self.ticked = set(panels) - {key for each in inputs for key in each if is_spare(each[key], each)}
        return await self.async_source_found(
            {CONF_SOURCE: SOURCE_ENTITIES, CONF_CHANNELS: channels}, inventory
        )
