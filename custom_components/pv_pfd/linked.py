"""Reads the user's own entities that an array refers to: relays, thermometers and a compass."""

from math import degrees, isfinite
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, STATE_OFF, STATE_ON, UnitOfTemperature
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers.entity_registry import EventEntityRegistryUpdatedData
from homeassistant.helpers.event import async_track_entity_registry_updated_event
from homeassistant.util.unit_conversion import TemperatureConverter

from .const import CONF_CHANNELS, CONF_SOURCE, SOURCE_ENTITIES
from .options import Options, PanelOptions
from .sources.entities import measurement


def is_connected(hass: HomeAssistant, panel: PanelOptions) -> bool | None:
    """Tell what a panel's relay says."""
    state = hass.states.get(panel.relay_entity) if panel.relay_entity else None
    if state is None or state.state not in (STATE_ON, STATE_OFF):
        return None
    return (state.state == STATE_ON) != panel.relay_inverted


def celsius(hass: HomeAssistant, entity_id: str) -> float | None:
    """Return a thermometer's reading in °C."""
    value, unit = _measurement(hass, entity_id)
    if value is None or unit not in TemperatureConverter.VALID_UNITS:
        return value
    return TemperatureConverter.convert(value, unit, UnitOfTemperature.CELSIUS)


def measured(hass: HomeAssistant, entity_id: str | None, quantity: str) -> float | None:
    """Return an optional sensor's reading in V or A."""
    return measurement(hass.states.get(entity_id), quantity) if entity_id else None


def heading(hass: HomeAssistant, entity_id: str) -> float | None:
    """Return a compass's reading in degrees. Signal K gives radians."""
    value, unit = _measurement(hass, entity_id)
    return degrees(value) if value is not None and unit == "rad" else value


def _measurement(hass: HomeAssistant, entity_id: str) -> tuple[float | None, str | None]:
    if (state := hass.states.get(entity_id)) is None:
        return None, None
    try:
        value = float(state.state)
    except ValueError:
        return None, None
    return value if isfinite(value) else None, state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)


@callback
def follow_renames(hass: HomeAssistant, entry: ConfigEntry, options: Options) -> CALLBACK_TYPE:
    """Keep the entry pointing at its entities when those get other IDs."""

    @callback
    def renamed(event: Event[EventEntityRegistryUpdatedData]) -> None:
        if event.data["action"] == "update" and (old := event.data.get("old_entity_id")):
            data, chosen = _replaced([dict(entry.data), dict(entry.options)], old, event.data["entity_id"])
            hass.config_entries.async_update_entry(entry, data=data, options=chosen)
            hass.config_entries.async_schedule_reload(entry.entry_id)

    linked = [options.heading_entity, options.reference_voltage_entity, options.test_current_entity]
    for panel in options.panels:
        linked += [panel.relay_entity, panel.temperature_entity]
    if entry.data[CONF_SOURCE] == SOURCE_ENTITIES:
        linked += [
            each
            for panel in entry.data[CONF_CHANNELS].values()
            for key, each in panel.items()
            if key != "name"
        ]
    return async_track_entity_registry_updated_event(hass, set(filter(None, linked)), renamed)


def _replaced(value: Any, old: str, new: str) -> Any:
    if isinstance(value, dict):
        return {key: _replaced(each, old, new) for key, each in value.items()}
    if isinstance(value, list):
        return [_replaced(each, old, new) for each in value]
    return new if value == old else value
