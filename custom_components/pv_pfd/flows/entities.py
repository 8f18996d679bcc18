"""The step that builds an array from sensors that Home Assistant already has."""

import re
from collections.abc import Mapping
from dataclasses import asdict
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
from ..sources import Quantity, SourceError
from ..sources.entities import FACTORS, EntitySource, PanelEntities, measurement
from . import fields
from .base import FEWEST_PANELS, FormInput, SourceSteps
from .offers import Offer, find_offers
from .siblings import describe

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
        vol.Optional("voltage"): number,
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
    return PanelEntities(stored["name"], **typed)


def _likely_total(states: list[State], quantity: str) -> str | None:
    values = {state.entity_id: measurement(state, quantity) or 0.0 for state in states}
    top = max(values, key=values.__getitem__)
    others = [value for entity_id, value in values.items() if entity_id != top and value > 0]
    if len(others) > 1 and abs(sum(others) / values[top] - 1) < _SUM_TOLERANCE:
        return top
    # At night the values tell nothing, but a name may.
    named = [entity_id for entity_id in values if _TOTAL_WORDS.search(entity_id)]
    return named[0] if len(named) == 1 else None


class EntitySteps(SourceSteps):
    """A suspected total or a disabled sensor is a warning: submitting the same choice again goes on."""

    _warned_about: str | None = None

    def offered_steps(self) -> list[str]:
        return ["offered"] if find_offers(self.hass) else []

    async def async_step_offered(self, user_input: FormInput = None) -> ConfigFlowResult:
        offers, error = find_offers(self.hass), None
        if not offers:
            return await self.async_step_entities()
        if user_input is not None and (offer := offers.get(user_input["offer"])):
            try:
                return await self._take(offer)
            except SourceError as failure:
                error = failure
        labels = {key: f"{offer.name} ({offer.size})" for key, offer in offers.items()}
        schema = {vol.Required("offer", default=next(iter(offers))): fields.pick(labels)}
        return self.form("offered", schema, user_input, error)

    async def _take(self, offer: Offer) -> ConfigFlowResult:
        if offer.disabled and (self._warned_about != offer.name or len(offer.sensors) < FEWEST_PANELS):
            self._warned_about = offer.name
            raise SourceError("sensors_disabled", offer.disabled[0])
        return await self._use(*self._check(offer.sensors), {})

    async def async_step_entities(self, user_input: FormInput = None) -> ConfigFlowResult:
        stored = self.existing.data[CONF_CHANNELS] if self.existing else {}
        self.suggested, error = {"sensors": list(_keys_by_sensor(stored))}, None
        if user_input is not None:
            try:
                states, quantity = self._check(list(dict.fromkeys(user_input["sensors"])))
                if (total := _likely_total(states, quantity)) not in (None, self._warned_about):
                    self._warned_about = total
                    raise SourceError("entity_is_total", total)
                return await self._use(states, quantity, stored)
            except SourceError as failure:
                error = failure
        sensors = EntitySelector(EntitySelectorConfig(domain=["sensor", "input_number"], multiple=True))
        return self.form(SOURCE_ENTITIES, {vol.Required("sensors"): sensors}, user_input, error)

    def _check(self, picked: list[str]) -> tuple[list[State], str]:
        checked = [quantity_of(self.hass, entity_id) for entity_id in picked]
        if len(checked) < FEWEST_PANELS:
            raise SourceError("too_few_panels")
        states, quantity = [state for state, _ in checked], checked[0][1]
        if any(other != quantity for _, other in checked):
            raise SourceError("entities_mixed")
        return states, quantity

    async def _use(self, states: list[State], quantity: str, stored: Mapping[str, Any]) -> ConfigFlowResult:
        known, picked, channels = _keys_by_sensor(stored), [state.entity_id for state in states], {}
        for state in states:
            key = known.get(state.entity_id) or ulid_now().lower()
            channels[key] = stored.get(key) or asdict(describe(self.hass, state, quantity, picked))
        data = {CONF_SOURCE: SOURCE_ENTITIES, CONF_CHANNELS: channels}
        return await self.async_source_found(
            data, await EntitySource(self.hass.states.get, channels).discover()
        )
