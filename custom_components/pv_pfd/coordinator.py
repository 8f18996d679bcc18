"""Runs an array: source, snapshot, detector, verdicts."""

import asyncio
import logging
from dataclasses import dataclass, replace
from datetime import timedelta
from math import inf
from operator import attrgetter, ne

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CoreState, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator
from homeassistant.util import dt as dt_util

from .connect import CONF_HEADING
from .const import CONF_INVENTORY
from .core import Detector, FitJob, Outlook, Verdict
from .feed import Feed
from .options import Options
from .protect.facts import Facts, FactsKeeper
from .protect.protector import Protector
from .recording import Recorder
from .snapshots import take_snapshot
from .sources import Inventory, Reading, Sample
from .storage import DetectorStore

_LOGGER = logging.getLogger(__name__)
# Automations start after the integration does, and must see an alert on before it goes off.
_START_GRACE = 30.0
_OUTLOOK_EVERY = 300.0
# What has to outlive a restart, because a relay depends on it.
_duties = attrgetter("alert", "reconnect", "overheating", "isolate")
_conclusions = attrgetter(
    *("status", "reason", "alert", "alert_since", "next_test", "reconnect", "risk", "loss"),
    *("no_output", "weak", "overheating", "fault", "isolate", "rank"),
)

type ArrayEntry = ConfigEntry[ArrayCoordinator]


@dataclass(frozen=True, slots=True)
class ArrayState:
    """The outcome of one poll. The lists are in the order of the options' panels."""

    time: float
    sample: Sample
    readings: list[Reading | None]
    verdicts: list[Verdict]
    facts: list[Facts]
    outlook: Outlook
    """It stays the same object for some minutes."""
    has_data: bool
    starting: bool
    standing: list[object]
    news: list[bool]
    """Something other than a measurement has changed for this panel."""

    @property
    def has_duties(self) -> bool:
        return any(any(_duties(verdict)) for verdict in self.verdicts)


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
        self.feed = Feed(hass, entry, self.inventory, {panel.channel: panel.name for panel in options.panels})
        self.store = DetectorStore(hass, entry)
        self.device_ids: list[str] = []
        self._started_at: float | None = None
        self._outlook_at = -inf
        self._turn = asyncio.Lock()
        self._fitting: asyncio.Task[None] | None = None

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
        if self._started_at == now or (last and has_data and not last.has_data):
            self.detector.hold_alerts(now, _START_GRACE)
        snapshot, readings = take_snapshot(now, self.options, self.inventory, sample, self.hass.states.get)
        snapshot = self.protector.complete(snapshot)
        found = self.protector.step(snapshot, has_data)
        self.recorder.add(snapshot, found)
        verdicts = list(found)
        for index in self.detector.probes_in_error(snapshot).nonzero()[0]:
            readings[index] = replace(readings[index] or Reading(), temperature=None)
        facts = self._facts.read(found, now)
        self._fit_if_due()
        starting = 0 <= now - self._started_at < _START_GRACE
        if last and 0 <= now - self._outlook_at < _OUTLOOK_EVERY:
            outlook = last.outlook
        else:
            outlook, self._outlook_at = self.detector.outlook, now
        standing: list[object] = [
            (_conclusions(verdict), has_data, starting, reading and reading.temperature is None, fact)
            for verdict, reading, fact in zip(verdicts, readings, facts, strict=True)
        ]
        before = last.standing if last and self.last_update_success else [None] * len(standing)
        news = list(map(ne, before, standing))
        if last:
            # The disk must know of an alert before any relay does, or a power cut would strand the panel.
            urgent = any(news) and list(map(_duties, verdicts)) != list(map(_duties, last.verdicts))
            await self.store.async_keep(self.detector, urgent)
        self.protector.publish()
        return ArrayState(now, sample, readings, verdicts, facts, outlook, has_data, starting, standing, news)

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
        await self.feed.set_switch(key, on)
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
