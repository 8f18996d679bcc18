"""Lists the per-panel power sensors of the common integrations."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..sources import Quantity
from ..sources.entities import FACTORS, measurement

_VICTRON_MQTT = r"solarcharger_(yield|tracker_\w+)_power|multi_mppt_\w+_power"
# By platform: a name to show, and how such a sensor's translation key ends, or else its unique ID.
_KNOWN = {
    "victron": ("Victron", r"_solarcharger_(yield|tracker_\d_pv)_power"),
    "victron_mqtt": ("Victron MQTT", _VICTRON_MQTT),
    "victron_gx": ("Victron GX", _VICTRON_MQTT),
    "victron_ble": ("Victron BLE", r"solar_power"),
    "enphase_envoy": ("Enphase", r"^\d+"),
    "mqtt": ("OpenDTU", r"^[\da-f]{12}_ch[1-9]_power"),
    "hoymiles_wifi": ("Hoymiles", r"port_dc_power"),
    "solaredgeoptimizers": ("SolarEdge", r"^[^_]+_power"),
    "tigo": ("Tigo", r"_pin"),
    "esphome": ("ESPHome", r"power[ _]in"),
}
_TRACKER = re.compile(r"tracker|multi_mppt")


@dataclass(frozen=True, slots=True)
class FoundPanels:
    """One integration's per-panel power sensors."""

    integration: str
    sensors: list[str] = field(default_factory=list)
    disabled: list[str] = field(default_factory=list)
    """Those that the owner must enable first."""


@callback
def find_panels(hass: HomeAssistant) -> list[FoundPanels]:
    """Return what each integration has, the one with the most sensors first."""
    devices: dict[tuple[str, str | None], list[er.RegistryEntry]] = defaultdict(list)
    for entry in er.async_get(hass).entities.values():
        if entry.domain == "sensor" and entry.platform in _KNOWN and _is_panel_power(entry):
            devices[_KNOWN[entry.platform][0], entry.device_id].append(entry)
    found: dict[str, FoundPanels] = {}
    for (integration, _), entries in devices.items():
        for entry in _inputs(hass, entries):
            if entry.disabled or hass.states.get(entry.entity_id):
                panels = found.setdefault(integration, FoundPanels(integration))
                (panels.disabled if entry.disabled else panels.sensors).append(entry.entity_id)
    return sorted(found.values(), key=lambda each: -len(each.sensors))


def _key(entry: er.RegistryEntry) -> str:
    return (entry.translation_key or str(entry.unique_id)).lower()


def _is_panel_power(entry: er.RegistryEntry) -> bool:
    fits = re.search(f"({_KNOWN[entry.platform][1]})$", _key(entry))
    return bool(fits) and entry.unit_of_measurement in (None, *FACTORS[Quantity.POWER])


def _inputs(hass: HomeAssistant, entries: list[er.RegistryEntry]) -> list[er.RegistryEntry]:
    """Take a Victron charger's trackers if it has several, and else its total."""
    trackers = [each for each in entries if _TRACKER.search(_key(each))]
    totals = [each for each in entries if each not in trackers]
    if entries[0].platform == "victron":
        # Over Modbus every charger shows four trackers, and those that it lacks read 0.
        trackers = [each for each in trackers if measurement(hass.states.get(each.entity_id), Quantity.POWER)]
    return trackers if len(trackers) > 1 or not totals else totals
