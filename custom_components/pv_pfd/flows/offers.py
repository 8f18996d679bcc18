"""Sets of existing sensors that set-up can offer ready-ticked: an integration's, or one device's."""

from collections.abc import Mapping
from dataclasses import dataclass

from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN
from ..runtime.known_panels import Input, find_panels
from ..runtime.linked import linked_entities
from ..runtime.options import Options
from ..sources import Reading

_CLEAR_DAYLIGHT = 50.0
"""In W, from an inverter's best string."""
_NOISE = 0.01
_STRAY_VOLTAGE = 0.1
"""The share of a live string's voltage that an empty input may show."""


@dataclass(frozen=True, slots=True)
class Offer:
    """Enough inputs for an array, once the disabled ones are counted."""

    name: str
    inputs: list[Input]

    def disabled(self) -> dict[str, bool]:
        """Return the disabled sensors, and whether to suggest each.

        An integration that enables some of a device's inputs disables those that few owners use.
        """
        partly = {each.device_id for each in self.inputs if not each.sensor.disabled}
        return {
            sensor.entity_id: not (each.sensor.disabled and each.device_id in partly)
            for each in self.inputs
            for sensor in (each.sensor, each.voltage)
            if sensor and sensor.disabled
        }


def find_offers(hass: HomeAssistant, fewest: int) -> dict[str, Offer]:
    """Return the offers by integration name or device ID, without the sensors that an array already reads."""
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    used = {each for entry in entries for each in linked_entities(entry, Options.from_dict(entry.options))}
    devices = dr.async_get(hass)
    offers: dict[str, Offer] = {}
    for found in find_panels(hass):
        whole = Offer(found.integration, [each for each in found.inputs if each.id not in used])
        parts: dict[str, Offer] = {}
        for each in whole.inputs:
            if device := devices.async_get(each.device_id or ""):
                name = f"{whole.name}: {device.name_by_user or device.name}"
                parts.setdefault(device.id, Offer(name, [])).inputs.append(each)
        offers |= {whole.name: whole} | {
            key: part for key, part in parts.items() if part.inputs != whole.inputs
        }
    return {key: offer for key, offer in offers.items() if len(offer.inputs) >= fewest}


def is_spare(own: Reading, readings: Mapping[str, Reading]) -> bool:
    """Tell an inverter's empty input, by daylight. A string that has failed keeps a voltage of its own."""
    best = max((each.power or 0.0 for each in readings.values()), default=0.0)
    if best < _CLEAR_DAYLIGHT or own.power is None or own.power > _NOISE * best:
        return False
    live = [
        each.voltage for each in readings.values() if each.voltage and (each.power or 0.0) > _NOISE * best
    ]
    # A tracker's spare socket shows its neighbour's voltage.
    return not own.voltage or own.voltage in live or own.voltage < _STRAY_VOLTAGE * max(live, default=0.0)
