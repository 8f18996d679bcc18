"""Reads the user's own entities that an array refers to: relays, thermometers and a compass."""

from math import degrees
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, STATE_OFF, STATE_ON
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, State, callback
from homeassistant.helpers.entity_registry import EventEntityRegistryUpdatedData
from homeassistant.helpers.event import async_track_entity_registry_updated_event

from ..const import CONF_CHANNELS, CONF_SOURCE, SOURCE_ENTITIES
from ..sources.entities import PanelEntities, States, state_number
from .options import Options, PanelOptions
from .parts import parts_of


def is_connected(states: States, panel: PanelOptions) -> bool | None:
    """Tell what a panel's relay says."""
    state = states(panel.relay_entity) if panel.relay_entity else None
    if state is None or state.state not in (STATE_ON, STATE_OFF) or state.attributes.get("read_only"):
        return None
    return (state.state == STATE_ON) != panel.relay_inverted


def heading(state: State | None) -> float | None:
    """Return a compass's reading in degrees. Signal K gives radians."""
    if state is None or (value := state_number(state)) is None:
        return None
    return degrees(value) if state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) == "rad" else value


def linked_entities(entry: ConfigEntry, options: Options) -> set[str]:
    """Return the ID of every entity that an array reads."""
    linked = [options.heading_entity, options.reference_voltage_entity, options.test_current_entity]
    for panel in options.panels:
        linked += [panel.relay_entity, panel.temperature_entity]
    for part in parts_of(entry.data).values():
        for panel in part[CONF_CHANNELS].values() if part[CONF_SOURCE] == SOURCE_ENTITIES else ():
            linked += PanelEntities(**panel).entity_ids
    return set(filter(None, linked))


@callback
def follow_renames(hass: HomeAssistant, entry: ConfigEntry, options: Options) -> CALLBACK_TYPE:
    """Keep the entry pointing at its entities when those get other IDs."""

    @callback
    def renamed(event: Event[EventEntityRegistryUpdatedData]) -> None:
        if event.data["action"] == "update" and (old := event.data.get("old_entity_id")):
            data, chosen = _replaced([dict(entry.data), dict(entry.options)], old, event.data["entity_id"])
            hass.config_entries.async_update_entry(entry, data=data, options=chosen)
            hass.config_entries.async_schedule_reload(entry.entry_id)

    return async_track_entity_registry_updated_event(hass, linked_entities(entry, options), renamed)


def _replaced(value: Any, old: str, new: str) -> Any:
    if isinstance(value, dict):
        return {key: _replaced(each, old, new) for key, each in value.items()}
    if isinstance(value, list):
        return [_replaced(each, old, new) for each in value]
    return new if value == old else value
