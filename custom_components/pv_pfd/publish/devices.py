"""The devices of an array: one for the whole, and one for each panel."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN
from ..coordinator import ArrayCoordinator
from ..runtime.known_panels import inverter_strings


@callback
def register_devices(hass: HomeAssistant, coordinator: ArrayCoordinator) -> list[str]:
    """Create the devices, drop those of removed panels, and return the panels' device IDs."""
    registry, entry = dr.async_get(hass), coordinator.config_entry
    array = registry.async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={(DOMAIN, entry.entry_id)},
        name=entry.title,
        model="Solar array",
    )
    panels, strings = [], inverter_strings(hass, entry.data)
    for panel in coordinator.options.panels:
        device = registry.async_get_or_create(
            config_entry_id=entry.entry_id,
            identifiers={(DOMAIN, panel.id)},
            name=panel.name,
            # The page and the cards choose their words by this.
            model="Solar string" if panel.channel in strings else "Solar panel",
        )
        registry.async_update_device(device.id, via_device_id=array.id)
        panels.append(device.id)
    for device in dr.async_entries_for_config_entry(registry, entry.entry_id):
        if device.id not in (array.id, *panels):
            registry.async_remove_device(device.id)
    return panels
