"""Reconnects what an array's alerts have off, when nothing will look after it any more."""

import asyncio
import logging
import re
from collections.abc import Iterable
from contextlib import AsyncExitStack, suppress
from dataclasses import dataclass

from homeassistant.components import persistent_notification
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_ENTITY_ID, SERVICE_TURN_OFF, SERVICE_TURN_ON, STATE_OFF, STATE_ON
from homeassistant.core import Context, HomeAssistant, split_entity_id
from homeassistant.helpers.translation import async_get_translations

from ..const import CONF_INVENTORY, DOMAIN
from ..runtime.connect import async_make_source
from ..runtime.feed import Feed
from ..sources import Inventory, Source, SourceError

_LOGGER = logging.getLogger(__name__)
_TIMEOUT, _CONFIRM_TRIES, _CONFIRM_EVERY = 30.0, 25, 0.2


@dataclass(frozen=True, slots=True)
class Held:
    """A switch that is out of its place. It is stored, so that it can be put back without its array."""

    entity_id: str
    source_key: str | None
    on: bool
    """Its place."""
    panels: dict[str, str]
    """Names by ID."""
    overheated: bool


async def async_move(hass: HomeAssistant, entity_id: str, on: bool, context: Context | None = None) -> None:
    """Turn a switch, a light or a helper on or off."""
    domain, action = split_entity_id(entity_id)[0], SERVICE_TURN_ON if on else SERVICE_TURN_OFF
    async with asyncio.timeout(_TIMEOUT):
        await hass.services.async_call(domain, action, {ATTR_ENTITY_ID: entity_id}, True, context)


async def async_notify(hass: HomeAssistant, key: str, names: Iterable[str], notification_id: str) -> None:
    """Show one of the translated messages, with names that stay text."""
    texts = await async_get_translations(hass, hass.config.language, "exceptions", [DOMAIN])
    plain = re.sub(r"([^\w\s,])", r"\\\1", ", ".join(names))
    message = texts[f"component.{DOMAIN}.exceptions.{key}.message"].format(name=plain)
    persistent_notification.async_create(hass, message, notification_id=f"{DOMAIN}_{notification_id}_{key}")


async def async_hand_back(
    hass: HomeAssistant, entry: ConfigEntry, held: list[Held], feed: Feed | None = None
) -> None:
    """Put the switches back, and say which stay off. Without a feed, the source is connected for this."""
    hot, cool = [each for each in held if each.overheated], [each for each in held if not each.overheated]
    async with AsyncExitStack() as stack:
        source: Feed | Source | None = feed
        if source is None and any(each.source_key for each in cool):
            # A source moves nothing until a reading has shown that it is the right device.
            with suppress(SourceError, TimeoutError):
                source = await async_make_source(hass, entry.data)
                stack.push_async_callback(source.close)
                await asyncio.wait_for(source.read(Inventory.from_dict(entry.data[CONF_INVENTORY])), _TIMEOUT)
        failed = [each for each in cool if not await _put_back(hass, source, each)]
    for key, left in (("left_off_overheated", hot), ("not_handed_back", failed)):
        if left:
            names = [f"{', '.join(each.panels.values())} ({each.entity_id})" for each in left]
            await async_notify(hass, key, names, left[0].entity_id)


async def _put_back(hass: HomeAssistant, source: Feed | Source | None, switch: Held) -> bool:
    try:
        if switch.source_key and source:
            await asyncio.wait_for(source.set_switch(switch.source_key, switch.on), _TIMEOUT)
            return True
        await async_move(hass, switch.entity_id, switch.on)
    except Exception as error:  # Another integration's switch may raise anything.
        _LOGGER.warning("%s could not be handed back: %r", switch.entity_id, error)
        return False
    for _ in range(_CONFIRM_TRIES):
        if hass.states.is_state(switch.entity_id, STATE_ON if switch.on else STATE_OFF):
            return True
        await asyncio.sleep(_CONFIRM_EVERY)
    return False
