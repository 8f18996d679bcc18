"""Runs an array: source, snapshot, detector, verdicts."""

import asyncio
import logging
from dataclasses import dataclass, replace
from datetime import timedelta
from math import inf
from operator import attrgetter, ne, or_
from typing import Any, Final, cast

import numpy as np
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, CoreState, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator
from homeassistant.util import dt as dt_util

from .const import CONF_HEADING, CONF_INVENTORY
from .core import Detector, FitJob, Outlook, Verdicts
from .core.arrays import Floats, otherwise, some
from .protect.facts import Facts, FactsKeeper
from .protect.protector import Protector
from .recording import Recorder
from .runtime.feed import Feed
from .runtime.options import Options
from .runtime.snapshots import take_snapshot
from .runtime.storage import DetectorStore
from .sources import Inventory, Reading, Sample

_LOGGER = logging.getLogger(__name__)
# Automations start after the integration does, and must see an alert on before it goes off.
_START_GRACE = 30.0
# A link that keeps failing must not keep every rest from ending.
_GRACE_EVERY = 600.0
_OUTLOOK_EVERY = 300.0
# What has to outlive a restart, because a relay depends on it.
_DUTIES = ("alert", "reconnect", "overheating", "isolate")
_conclusions = attrgetter(
    *_DUTIES,
    "status",
    "reason",
    "alert_since",
    "next_test",
    "risk",
    "loss",
    "no_output",
    "weak",
    "fault",
    "rank",
)
ON_NEWS: Final = "on_news"
"""The context of a listener that needs no call while only measurements change."""

type ArrayEntry = ConfigEntry[ArrayCoordinator]


@dataclass(frozen=True, slots=True)
class ArrayState:
    """The outcome of one poll. The lists are in the order of the options' panels."""

    time: float
    sample: Sample
    readings: list[Reading | None]
    verdicts: Verdicts
    deviation: list[float]
    relative_deviation: list[float]
    facts: list[Facts]
    outlook: Outlook
    """It stays the same object for some minutes."""
    has_data: bool
    starting: bool
    standing: Floats
    """A row for each kind of conclusion, with the duties first."""
    news: list[bool]
    """Something other than a measurement has changed for this panel."""

    @property
    def has_duties(self) -> bool:
        return bool(self.standing[: len(_DUTIES)].any())


class ArrayCoordinator(DataUpdateCoordinator[ArrayState]):
    """Keeps stepping without data too, since rests must run out."""

    config_entry: ArrayEntry
    detector: Detector
    protector: Protector
    recorder: Recorder

    def __init__(self, hass: HomeAssistant, entry: ArrayEntry) -> None:
        self.options = options = Options.from_dict(entry.options)
        interval = timedelta(seconds=options.poll_interval)
        super().__init__(hass, _LOGGER, config_entry=entry, name=entry.title, update_interval=interval)
        self.inventory = Inventory.from_dict(entry.data[CONF_INVENTORY])
        self.channels = [self.inventory.channel(panel.channel) for panel in options.panels]
        self.feed = Feed(hass, entry, {panel.channel: panel.name for panel in options.panels})
        self.store = DetectorStore(hass, entry)
        self.device_ids: list[str] = []
        self._started_at: float | None = None
        self._outlook_at = self._grace_at = -inf
        self._turn = asyncio.Lock()
        self._fitting: asyncio.Task[None] | None = None
        self._on_news: dict[CALLBACK_TYPE, None] = {}
        self._announced: Outlook | None = None

    async def _async_setup(self) -> None:
        panels = [
            panel.for_detector(channel, self.options.in_strings)
            for panel, channel in zip(self.options.panels, self.channels, strict=True)
        ]
        settings = self.options.for_detector(self.hass)
        if self.config_entry.data.get(CONF_HEADING):
            settings = replace(settings, turns_with_boat=True)
        self.detector = await self.store.async_load(lambda: Detector(panels, settings, fits_inline=False))
        self.recorder = Recorder(self.detector)
        self.protector = Protector(
            self.hass, self.config_entry, (self.options, self.inventory), self.detector
        )
        self._facts = FactsKeeper(self.protector, self.detector)
        await self.protector.async_load()

    async def _async_update_data(self) -> ArrayState:
        # A button may ask for an update while one is under way, and each builds on the last.
        async with self._turn:
            try:
                return await self._step(await self.feed.read())
            except Exception:
                self.protector.miss_step()
                raise

    async def _step(self, sample: Sample) -> ArrayState:
        last: ArrayState | None = self.data
        now, has_data = dt_util.utcnow().timestamp(), self.feed.error is None
        if self._started_at is None or self.hass.state in (CoreState.not_running, CoreState.starting):
            self._started_at = now
        if last and has_data and not last.has_data and not 0 <= now - self._grace_at < _GRACE_EVERY:
            self._grace_at = now
        if now in (self._started_at, self._grace_at):
            self.detector.hold_alerts(now, _START_GRACE)
        snapshot, readings = take_snapshot(now, self.options, self.inventory, sample, self.hass.states.get)
        snapshot = self.protector.complete(snapshot, sample)
        found = self.protector.step(snapshot, has_data)
        self.recorder.add(snapshot, found)
        for index in self.detector.probes_in_error(snapshot).nonzero()[0]:
            readings[index] = replace(readings[index] or Reading(), temperature=None)
        self._fit_if_due()
        starting = 0 <= now - self._started_at < _START_GRACE
        if last and 0 <= now - self._outlook_at < _OUTLOOK_EVERY:
            outlook = last.outlook
        else:
            outlook, self._outlook_at = self.detector.outlook, now
        measured = [each is not None and 1 + (each.temperature is not None) for each in readings]
        standing = otherwise(np.array([*_conclusions(found), measured]), -1.0)
        if last:
            # The disk must know of an alert before any relay does, or a power cut would strand the panel.
            urgent = some(standing[: len(_DUTIES)] != last.standing[: len(_DUTIES)])
            self.protector.detector_is_saved = await self.store.async_keep(self.detector, urgent)
        self.protector.publish()
        facts, news = self._facts.read(found, now), [True] * len(readings)
        if last and self.last_update_success and (has_data, starting) == (last.has_data, last.starting):
            news = list(map(bool, (standing != last.standing).any(axis=0)))
            if facts is not last.facts:
                news = list(map(or_, news, map(ne, facts, last.facts)))
        deviation, relative = (
            cast("list[float]", each.tolist()) for each in (found.deviation, found.relative_deviation)
        )
        return ArrayState(
            now,
            sample,
            readings,
            found,
            deviation,
            relative,
            facts,
            outlook,
            has_data,
            starting,
            standing,
            news,
        )

    @callback
    def async_add_listener(self, update_callback: CALLBACK_TYPE, context: Any = None) -> CALLBACK_TYPE:
        if context != ON_NEWS:
            return super().async_add_listener(update_callback, context)
        self._on_news[update_callback] = None
        return lambda: self._on_news.pop(update_callback)

    @callback
    def async_update_listeners(self) -> None:
        """Most of an array's entities have nothing new to show at most polls, and are not asked."""
        data, before = self.data, self._announced
        self._announced = data.outlook
        if any(data.news) or data.outlook is not before or not self.last_update_success:
            for update in list(self._on_news):
                update()
        super().async_update_listeners()

    def _fit_if_due(self) -> None:
        if (self._fitting is None or self._fitting.done()) and (job := self.detector.due_fit()):
            self._fitting = self.config_entry.async_create_background_task(
                self.hass, self._fit(job), f"{self.name} fit"
            )

    async def _fit(self, job: FitJob) -> None:
        try:
            self.detector.adopt(await self.hass.async_add_executor_job(job))
        except Exception:  # The last model still serves, and the next fit tries again.
            _LOGGER.exception("%s: the panels' model could not be fitted", self.name)

    def panel_name(self, index: int) -> str:
        """Return the name that the user sees, which they may have changed on the device."""
        device = dr.async_get(self.hass).async_get(self.device_ids[index])
        return (device and device.name_by_user) or self.options.panels[index].name

    async def async_set_switch(self, key: str, on: bool) -> None:
        try:
            await self.feed.set_switch(key, on)
        except HomeAssistantError as error:
            if error.translation_key in ("read_only", "signalk_read_only"):
                self.protector.note_write(key, is_refused=True)
            raise
        self.protector.note_write(key, is_refused=False)
        self.data.sample.switches[key] = on
        self.async_update_listeners()

    @callback
    def renew_outlook(self) -> None:
        """Have the next update show what has just been reset or learned."""
        self._outlook_at = -inf

    async def async_close(self) -> None:
        """Stop polling, save and hang up."""
        await self.async_shutdown()
        await self.store.async_save(self.detector)
        await self.feed.close()
