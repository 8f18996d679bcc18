"""Finds what else a picked sensor's device knows about the same panel."""

import re
from collections.abc import Callable

from homeassistant.const import ATTR_DEVICE_CLASS, ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..sources import Quantity
from ..sources.entities import FACTORS, PanelEntities

_PANEL_SIDE = {"pv", "solar", "panel", "module", "cell", "dc", "input"}
_OTHER_SIDE = {"ac", "grid", "battery", "load", "output", "out", "optimizer", "charging"}
# An inverter runs far hotter than its panel, and would be taken for one that overheats.
_ELECTRONICS = {
    "inverter",
    "microinverter",
    "internal",
    "device",
    "controller",
    "charger",
    "heatsink",
    "chip",
    "cpu",
}
_QUANTITY_WORDS = {"power", "current", "voltage", "temperature", "watts"}


def _words(entity_id: str) -> set[str]:
    return set(entity_id.partition(".")[2].split("_")) - _QUANTITY_WORDS


def _is_electronics(entity_id: str) -> bool:
    words = _words(entity_id)
    return bool(words & _ELECTRONICS) and not words & {"panel", "module", "cell"}


def _unit(state: State) -> str | None:
    unit: str | None = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    return unit


_KINDS: dict[str, Callable[[State], bool]] = {
    Quantity.VOLTAGE: lambda state: _unit(state) in FACTORS[Quantity.VOLTAGE],
    Quantity.TEMPERATURE: lambda state: (
        _unit(state) in ("°C", "°F", "K") and not _is_electronics(state.entity_id)
    ),
    Quantity.MODE: lambda state: (
        _unit(state) is None
        and bool(
            re.search(
                r"(mppt?|tracker)_(operation_)?(mode|state)|operation_mode|_limit(ed|ing)", state.entity_id
            )
        )
    ),
    "online": lambda state: state.attributes.get(ATTR_DEVICE_CLASS) == "connectivity",
}


def describe(hass: HomeAssistant, picked: State, quantity: str, all_picked: list[str]) -> PanelEntities:
    """Return a panel for a power or current sensor, with the siblings that clearly belong to it."""
    registry = er.async_get(hass)
    entry = registry.async_get(picked.entity_id)
    device = dr.async_get(hass).async_get(entry.device_id) if entry and entry.device_id else None
    on_device = (
        [each.entity_id for each in er.async_entries_for_device(registry, device.id)] if device else []
    )
    rivals = [each for each in on_device if each in all_picked and each != picked.entity_id]
    name = re.sub(r"(?i)[ _](power|current)$", "", picked.name)
    if device and not rivals:
        name = device.name_by_user or device.name or name
    states = [
        state
        for each in on_device
        if (state := hass.states.get(each)) and state.domain in ("sensor", "binary_sensor")
    ]
    found = {
        kind: _closest(
            picked.entity_id,
            rivals,
            [each.entity_id for each in states if fits(each)],
            kind in FACTORS or kind == Quantity.TEMPERATURE,
        )
        for kind, fits in _KINDS.items()
    }
    return PanelEntities(name, **found, **{quantity: picked.entity_id})


def _closest(picked: str, rivals: list[str], candidates: list[str], own_only: bool) -> str | None:
    """Choose by the words in the IDs. With `own_only`, one that a device's panels share will not do."""
    own = _words(picked)
    theirs = set().union(*map(_words, rivals))
    telling = own - theirs
    fitting = [
        each
        for each in candidates
        if not _words(each) & (_OTHER_SIDE | theirs) - own
        and (not own_only or not rivals or _words(each) & telling)
    ]
    best = (
        [each for each in fitting if _words(each) == own]
        or [each for each in fitting if _words(each) & _PANEL_SIDE]
        or fitting
    )
    return best[0] if len(best) == 1 else None
