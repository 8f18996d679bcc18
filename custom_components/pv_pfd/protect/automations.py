"""Reads what the user's automations refer to, and what they switch."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from homeassistant.const import STATE_ON
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..const import ACTION_GET_ORDER, DOMAIN

AUTOMATION = "automation"


@dataclass(frozen=True, slots=True)
class Automation:
    """One automation, with its blueprint filled in."""

    config: object
    """An edit makes it another object."""
    is_on: bool
    mentions: frozenset[str]
    moves: frozenset[str]

    @property
    def asks_for_orders(self) -> bool:
        return f"{DOMAIN}.{ACTION_GET_ORDER}" in self.mentions


@callback
def read_automations(hass: HomeAssistant, known: Mapping[str, Automation]) -> dict[str, Automation]:
    """Return them all by entity ID. Home Assistant's own index does not look into loops."""
    registry, found = er.async_get(hass), {}

    def entity_ids(texts: Iterator[str]) -> frozenset[str]:
        # Device triggers and actions name an entity by its ID in the registry.
        return frozenset(entry.entity_id if (entry := registry.async_get(each)) else each for each in texts)

    for entity in getattr(hass.data.get(AUTOMATION), "entities", ()):
        config, old = entity.raw_config, known.get(entity.entity_id)
        is_on = hass.states.is_state(entity.entity_id, STATE_ON)
        if old and old.config is config:
            found[entity.entity_id] = Automation(config, is_on, old.mentions, old.moves)
        else:
            mentions, moves = entity_ids(_texts(config)), entity_ids(_targets(config))
            found[entity.entity_id] = Automation(config, is_on, mentions, moves)
    return found


def _parts(value: Any) -> list[Any]:
    return list(value.values()) if isinstance(value, Mapping) else value if isinstance(value, list) else []


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    for part in _parts(value):
        yield from _texts(part)


def _targets(value: Any) -> Iterator[str]:
    if isinstance(value, Mapping):
        verb = value.get("action") or value.get("service") or value.get("type")
        if isinstance(verb, str) and ("turn_" in verb or "toggle" in verb):
            yield from _texts([value.get("target"), value.get("entity_id"), value.get("data")])
    for part in _parts(value):
        yield from _targets(part)
