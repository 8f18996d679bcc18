"""Reads an array's sources for as long as it runs, through losses and returns."""

import asyncio
import logging
import time
from collections.abc import Mapping
from dataclasses import replace
from typing import cast

from homeassistant.config_entries import SOURCE_REAUTH, ConfigEntry, ConfigFlowContext
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ..const import CONF_PREFIX, DOMAIN
from ..sources import LoginError, Sample, Source, SourceError
from ..sources.combined import joined_sample, split_key
from .connect import async_make_source
from .lost import lost_sources
from .parts import Part, inventory_of, parts_of

_LOGGER = logging.getLogger(__name__)
_READ_TIMEOUT = 30.0
_WAIT_FOR_LOST = 0.5
# A GX allows only so many refused logins a day.
_PAUSE_AFTER_REFUSAL = 15 * 60


def translated[E: HomeAssistantError](kind: type[E], error: SourceError) -> E:
    """Return a Home Assistant error that carries the source's message."""
    return kind(
        translation_domain=DOMAIN,
        translation_key=error.key,
        translation_placeholders={"detail": error.detail},
    )


class Feed:
    """All of an array's sources. One that is lost holds up no other."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, used: Mapping[str, str]) -> None:
        """`used` gives the panels' names by their channels."""
        self._hass, self._entry, parts = hass, entry, parts_of(entry.data)
        self._links: dict[str, _Link] = {}
        for prefix, part in parts.items():
            names = {split_key(key)[1]: name for key, name in used.items() if split_key(key)[0] == prefix}
            title = f"{entry.title} ({', '.join(names.values())})" if len(parts) > 1 else entry.title
            self._links[prefix] = _Link(hass, entry, (prefix, part), title, names)
        self._retries: dict[_Link, asyncio.Task[Sample]] = {}

    @property
    def error(self) -> SourceError | None:
        """Why there is no data, while every source is lost."""
        errors = [link.error for link in self._links.values()]
        return errors[0] if all(errors) else None

    async def read(self) -> Sample:
        """Return the latest values of the sources that answer."""
        if len(self._links) == 1:
            samples = [await link.read() for link in self._links.values()]
        else:
            samples = await asyncio.gather(*map(self._read_beside_others, self._links.values()))
        return joined_sample(dict(zip(self._links, samples, strict=True)))

    async def _read_beside_others(self, link: "_Link") -> Sample:
        """A lost source may take long to fail again, so it is tried in the background."""
        if link in self._retries and self._retries[link].done():
            self._retries.pop(link).result()
        if link not in self._retries:
            if not link.error:
                return await link.read()
            self._retries[link] = self._entry.async_create_background_task(
                self._hass, link.read(), f"{DOMAIN} reconnection"
            )
            if (await asyncio.wait([self._retries[link]], timeout=_WAIT_FOR_LOST))[0]:
                return self._retries.pop(link).result()
        return Sample()

    async def set_switch(self, key: str, on: bool) -> None:
        prefix, own = split_key(key)
        try:
            if prefix not in self._links:
                raise SourceError("unreachable")
            await self._links[prefix].set_switch(own, on)
        except SourceError as error:
            raise translated(HomeAssistantError, error) from error

    async def close(self) -> None:
        while self._retries:
            self._retries.popitem()[1].cancel()
        for link in self._links.values():
            await link.close()


class _Link:
    """One source. Logs one line when it or a panel is lost, and one when it is back."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        part: tuple[str, Part],
        title: str,
        names: Mapping[str, str],
    ) -> None:
        """`part` holds the source's prefix and data, and `names` its panels' by their channels."""
        self._hass, self._entry, self._title, self._names = hass, entry, title, names
        self._prefix, self._data = part
        self._silent: set[str] = set()
        self._source: Source | None = None
        inventory = inventory_of(self._data)
        self._wanted = replace(inventory, channels=[each for each in inventory.channels if each.key in names])
        self._turn = asyncio.Lock()
        self._paused_until = 0.0
        self._has_read = self._closed = False
        self.error: SourceError | None = None

    async def read(self) -> Sample:
        """Return the latest values, which are none while `error` is set."""
        if time.monotonic() < self._paused_until:
            return Sample()
        try:
            source = await self._made()
            async with self._turn, asyncio.timeout(_READ_TIMEOUT):
                sample = await source.read(self._wanted)
        except (SourceError, TimeoutError) as error:
            self._lose(error if isinstance(error, SourceError) else SourceError("unreachable"))
            return Sample()
        finally:
            # A read that was under way at the close may have connected again.
            if self._closed:
                await self.close()
        if self.error:
            _LOGGER.info("%s: the data is back", self._title)
            for flow in self._entry.async_get_active_flows(self._hass, {SOURCE_REAUTH}):
                if flow["context"].get(CONF_PREFIX, self._prefix) == self._prefix:
                    self._hass.config_entries.flow.async_abort(flow["flow_id"])
        if self.error or not self._has_read:
            lost_sources(self._hass).forget(self._entry.entry_id, self._prefix)
        self._note_silence(sample)
        self.error, self._has_read = None, True
        return sample

    def _note_silence(self, sample: Sample) -> None:
        silent = self._names.keys() - sample.channels.keys()
        for keys, message in (
            (silent - self._silent, "%s: no data from %s"),
            (self._silent - silent, "%s: the data from %s is back"),
        ):
            if keys:
                _LOGGER.info(message, self._entry.title, ", ".join(sorted(self._names[key] for key in keys)))
        self._silent = silent

    async def _made(self) -> Source:
        self._source = self._source or await async_make_source(self._hass, self._data)
        return self._source

    def _lose(self, error: SourceError) -> None:
        # Home Assistant reports an array that cannot start, but one with several sources starts without some.
        is_news = self._has_read or len(parts_of(self._entry.data)) > 1
        # A stranger at the address is news even after a loss, since waiting will not mend that.
        if is_news and (not self.error or error.key == "wrong_device" != self.error.key):
            _LOGGER.warning("%s: no data. %s", self._title, translated(HomeAssistantError, error))
        self.error = error
        if isinstance(error, LoginError):
            self._paused_until = time.monotonic() + _PAUSE_AFTER_REFUSAL
            self._entry.async_start_reauth(self._hass, cast(ConfigFlowContext, {CONF_PREFIX: self._prefix}))
        elif not self._closed:
            lost_sources(self._hass).lost(self._entry.entry_id, self._prefix, self._title)

    async def set_switch(self, key: str, on: bool) -> None:
        async with self._turn:
            await (await self._made()).set_switch(key, on)

    async def close(self) -> None:
        self._closed = True
        if self._source:
            await self._source.close()
