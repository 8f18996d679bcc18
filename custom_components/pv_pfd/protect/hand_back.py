"""Reconnects what an array's alerts have off, when nothing will look after it any more."""

import asyncio
import logging
import re
from collections.abc import Collection, Iterable, Mapping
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
    stays_off: bool = False
    """No alert has it off, so it is only named."""


async def async_move(hass: HomeAssistant, entity_id: str, on: bool, context: Context | None = None) -> None:
    """Turn a switch, a light or a helper on or off."""
    domain, action = split_entity_id(entity_id)[0], SERVICE_TURN_ON if on else SERVICE_TURN_OFF
    async with asyncio.timeout(_TIMEOUT):
        await hass.services.async_call(domain, action, {ATTR_ENTITY_ID: entity_id}, True, context)


async def async_notify(
    hass: HomeAssistant, messages: Mapping[str, Iterable[str]], notification_id: str
) -> None:
    """Show some of the translated messages, each with its names, which stay text."""
    texts = await async_get_translations(hass, hass.config.language, "exceptions", [DOMAIN])
    paragraphs = [
        texts[f"component.{DOMAIN}.exceptions.{key}.message"].format(
            name=re.sub(r"([^\w\s,])", r"\\\1", ", ".join(names))
        )
        for key, names in messages.items()
    ]
    persistent_notification.async_create(
        hass, "\n\n".join(paragraphs), notification_id=f"{DOMAIN}_{notification_id}_{next(iter(messages))}"
    )


async def async_hand_back(
    hass: HomeAssistant, entry: ConfigEntry, held: Collection[Held], feed: Feed | None = None
) -> None:
    """Put the switches back, and say which stay off. Without a feed, the source is connected for this."""
    cool = [each for each in held if not (each.overheated or each.stays_off)]
    async with AsyncExitStack() as stack:
        source: Feed | Source | None = feed
        if source is None and any(each.source_key for each in cool):
            # A source moves nothing until a reading has shown that it is the right device.
            with suppress(SourceError, TimeoutError):
                source = await async_make_source(hass, entry.data)
                stack.push_async_callback(source.close)
                await asyncio.wait_for(source.read(Inventory.from_dict(entry.data[CONF_INVENTORY])), _TIMEOUT)
        failed = [each for each in cool if not await _put_back(hass, source, each)]
    left = {
        "left_off_overheated": [each for each in held if each.overheated],
        "not_handed_back": failed,
        "left_off": [each for each in held if each.stays_off and not each.overheated],
    }
    messages = {
        key: [f"{', '.join(each.panels.values())} ({each.entity_id})" for each in switches]
        for key, switches in left.items()
        if switches
    }
    if messages:
        await async_notify(hass, messages, next(filter(None, left.values()))[0].entity_id)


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
