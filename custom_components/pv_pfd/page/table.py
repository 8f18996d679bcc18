"""The table of an array's panels: what was typed, what was learned, and where the two disagree."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import asdict
from statistics import median_high
from typing import Any

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..coordinator import ArrayCoordinator, ArrayEntry
from ..runtime.options import Options
from .edits import COLUMNS

_RATING_TOLERANCE = 0.1


def panel_devices(hass: HomeAssistant, entry: ArrayEntry) -> dict[str, dr.DeviceEntry]:
    """Return an array's devices by their panels' IDs, also while it is not running."""
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    return {owner: device for device in devices for _, owner in device.identifiers}


def shown_names(hass: HomeAssistant, entry: ArrayEntry) -> dict[str, str]:
    """Return each panel's name by its ID. A name that the user gave its device comes first."""
    given = {owner: device.name_by_user for owner, device in panel_devices(hass, entry).items()}
    return {panel.id: given.get(panel.id) or panel.name for panel in Options.from_dict(entry.options).panels}


def read_table(hass: HomeAssistant, entry: ArrayEntry) -> dict[str, Any]:
    """Return a row for each panel. Nothing is learned by an array that is not running."""
    options, devices = Options.from_dict(entry.options), panel_devices(hass, entry)
    running = entry.state is ConfigEntryState.LOADED
    learned = _learned(entry.runtime_data) if running else {}
    rows, names = [], shown_names(hass, entry)
    for panel in options.panels:
        device, typed = devices.get(panel.id), asdict(panel) | {"name": names[panel.id]}
        rows.append(
            {column: typed[column] for column in COLUMNS}
            | {"id": panel.id, "device_id": device and device.id, "learned": learned.get(panel.id)}
        )
    return {
        "running": running,
        "in_strings": options.in_strings,
        "from_bow": options.heading_entity is not None,
        "rows": rows,
        "has_disabled_relays": any(
            each.translation_key == "relay" and each.disabled
            for each in er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
        ),
    }


def _learned(coordinator: ArrayCoordinator) -> Mapping[str, Any]:
    panels, learned = coordinator.detector.panels, coordinator.detector.learned
    members = Counter(panel.group for panel in panels)
    # Only sizes within a group are learned, so the other typed ratings give them their watts.
    per_watt: dict[str, list[float]] = {}
    for panel, each in zip(panels, learned, strict=False):
        if panel.rated_power and each.sure and each.is_panel and each.size > 0:
            per_watt.setdefault(panel.group, []).append(each.size / panel.rated_power)
    usual = {group: median_high(sizes) for group, sizes in per_watt.items()}
    found = {}
    for panel, each, tilted in zip(panels, learned, coordinator.data.outlook.tilted, strict=False):
        watts = each.size / usual[panel.group] if each.sure and panel.group in usual else None
        doubts = {
            "rating": watts and panel.rated_power and abs(watts / panel.rated_power - 1) > _RATING_TOLERANCE,
            "faces": tilted,
            "alone": members[panel.group] == 1,
            "no_panel": not each.is_panel,
        }
        found[panel.id] = {
            "sure": each.sure,
            "size": each.size,
            "watts": watts and round(watts),
            "lean": each.lean,
            "towards": each.towards,
            "doubts": [name for name, raised in doubts.items() if raised],
        }
    return found
