"""Reads an array's source for as long as it runs, through losses and returns."""

import asyncio
import logging
import time
from collections.abc import Mapping
from dataclasses import replace

from homeassistant.config_entries import SOURCE_REAUTH, ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ..const import DOMAIN
from ..sources import Inventory, LoginError, Sample, Source, SourceError
from .connect import async_make_source

_LOGGER = logging.getLogger(__name__)
_READ_TIMEOUT = 30.0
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
    """Logs one line when the source or a panel is lost, and one when it is back."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, inventory: Inventory, used: Mapping[str, str]
    ) -> None:
        """`used` gives the panels' names by their channels."""
        self._hass, self._entry, self._names = hass, entry, used
        self._silent: set[str] = set()
        self._source: Source | None = None
        self._wanted = replace(inventory, channels=[each for each in inventory.channels if each.key in used])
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
            _LOGGER.info("%s: the data is back", self._entry.title)
            for flow in self._entry.async_get_active_flows(self._hass, {SOURCE_REAUTH}):
                self._hass.config_entries.flow.async_abort(flow["flow_id"])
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
        self._source = self._source or await async_make_source(self._hass, self._entry.data)
        return self._source

    def _lose(self, error: SourceError) -> None:
        # A stranger at the address is news even after a loss, since waiting will not mend that.
        if self._has_read and (not self.error or error.key == "wrong_device" != self.error.key):
            _LOGGER.warning("%s: no data. %s", self._entry.title, translated(HomeAssistantError, error))
        self.error = error
        if isinstance(error, LoginError):
            self._paused_until = time.monotonic() + _PAUSE_AFTER_REFUSAL
            self._entry.async_start_reauth(self._hass)

    async def set_switch(self, key: str, on: bool) -> None:
        try:
            async with self._turn:
                await (await self._made()).set_switch(key, on)
        except SourceError as error:
            raise translated(HomeAssistantError, error) from error

    async def close(self) -> None:
        self._closed = True
        if self._source:
            await self._source.close()
