"""Sets of existing sensors that set-up can offer ready-ticked: an integration's, or one device's."""

from dataclasses import dataclass

from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..runtime.linked import linked_entities
from ..runtime.options import Options
from .base import FEWEST_PANELS
from .known_panels import find_panels


@dataclass(frozen=True, slots=True)
class Offer:
    """Enough sensors for an array, once the disabled ones are counted."""

    name: str
    sensors: list[str]
    disabled: list[str]

    @property
    def size(self) -> int:
        return len(self.sensors) + len(self.disabled)


def find_offers(hass: HomeAssistant) -> dict[str, Offer]:
    """Return the offers by integration name or device ID, without the sensors that an array already reads."""
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    used = {each for entry in entries for each in linked_entities(entry, Options.from_dict(entry.options))}
    entities, devices = er.async_get(hass).entities, dr.async_get(hass)
    offers: dict[str, Offer] = {}
    for found in find_panels(hass):
        whole = Offer(found.integration, [each for each in found.sensors if each not in used], found.disabled)
        parts: dict[str, Offer] = {}
        for sensor in whole.sensors:
            if device := devices.async_get(entities[sensor].device_id or ""):
                name = f"{whole.name}: {device.name_by_user or device.name}"
                parts.setdefault(device.id, Offer(name, [], [])).sensors.append(sensor)
        offers |= {whole.name: whole} | {key: part for key, part in parts.items() if part.size < whole.size}
    return {key: offer for key, offer in offers.items() if offer.size >= FEWEST_PANELS}
