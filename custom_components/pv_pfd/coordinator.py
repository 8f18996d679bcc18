"""Runs an array: source, snapshot, detector, verdicts."""

import logging
from dataclasses import dataclass, replace
from datetime import timedelta

import numpy as np
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CoreState, HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator
from homeassistant.util import dt as dt_util

from . import linked
from .const import CONF_INVENTORY, DOMAIN
from .core import Detector, Snapshot, Verdict
from .feed import Feed
from .options import Options, PanelOptions
from .sources import Inventory, Quantity, Reading, Sample
from .storage import DetectorStore

_LOGGER = logging.getLogger(__name__)
# Automations start after the integration does, and must see an alert on before it goes off.
_START_GRACE = 30.0

type ArrayEntry = ConfigEntry[ArrayCoordinator]


@dataclass(frozen=True, slots=True)
class ArrayState:
    """The outcome of one poll. The lists are in the order of the options' panels."""

    sample: Sample
    readings: list[Reading | None]
    verdicts: list[Verdict]
    has_data: bool
    starting: bool

    @property
    def duties(self) -> list[tuple[bool, ...]]:
        """What has to outlive a restart, because a relay depends on it."""
        return [(each.alert, each.reconnect, each.overheating, each.isolate) for each in self.verdicts]


class ArrayCoordinator(DataUpdateCoordinator[ArrayState]):
    """Keeps stepping without data too, since rests must run out."""

    config_entry: ArrayEntry
    detector: Detector

    def __init__(self, hass: HomeAssistant, entry: ArrayEntry) -> None:
        self.options = options = Options.from_dict(entry.options)
        interval = timedelta(seconds=options.poll_interval)
        super().__init__(hass, _LOGGER, config_entry=entry, name=entry.title, update_interval=interval)
        self.inventory = Inventory.from_dict(entry.data[CONF_INVENTORY])
        self.channels = [self.inventory.channel(panel.channel) for panel in options.panels]
        self.feed = Feed(hass, entry, self.inventory, {panel.channel for panel in options.panels})
        self.device_ids: list[str] = []
        self._store = DetectorStore(hass, entry.entry_id)
        self._last: ArrayState | None = None
        self._started_at: float | None = None

    async def _async_setup(self) -> None:
        panels = [
            panel.for_detector(channel, self.options.in_strings)
            for panel, channel in zip(self.options.panels, self.channels, strict=True)
        ]
        self.detector = await self._store.async_load(
            lambda: Detector(panels, self.options.for_detector(self.hass))
        )

    async def _async_update_data(self) -> ArrayState:
        sample = await self.feed.read()
        now, last, has_data = dt_util.utcnow().timestamp(), self._last, self.feed.error is None
        if self._started_at is None or self.hass.state in (CoreState.not_running, CoreState.starting):
            self._started_at = now
        if self._started_at == now or (last and has_data and not last.has_data):
            self.detector.hold_alerts(now, _START_GRACE)
        readings = [self._reading(panel, sample) for panel in self.options.panels]
        verdicts = self.detector.step(self._snapshot(now, sample, readings))
        state = self._last = ArrayState(
            sample,
            readings,
            [verdicts[index] for index in range(len(verdicts))],
            has_data,
            starting=0 <= now - self._started_at < _START_GRACE,
        )
        if last:
            self._store.schedule_save(self.detector, urgent=state.duties != last.duties)
        return state

    def _reading(self, panel: PanelOptions, sample: Sample) -> Reading | None:
        reading = sample.channels.get(panel.channel)
        if (
            panel.temperature_entity
            and (celsius := linked.celsius(self.hass, panel.temperature_entity)) is not None
        ):
            return replace(reading or Reading(), temperature=celsius)
        return reading

    def _snapshot(self, now: float, sample: Sample, readings: list[Reading | None]) -> Snapshot:
        known = [reading or Reading() for reading in readings]
        rows = [
            (
                each.power,
                each.voltage,
                each.current,
                each.temperature,
                each.mode,
                linked.is_connected(self.hass, panel),
            )
            for each, panel in zip(known, self.options.panels, strict=True)
        ]
        power, voltage, current, temperature, mode, connected = np.array(rows, dtype=np.float64).T
        light = [each.key for each in self.inventory.gauges if each.quantity == Quantity.IRRADIANCE]
        compass = self.options.heading_entity
        return Snapshot(
            now,
            power,
            voltage,
            current,
            temperature,
            mode,
            connected,
            irradiance=sample.gauges.get(light[0]) if light else None,
            heading=linked.heading(self.hass, compass) if compass else None,
            reference_voltage=linked.measured(
                self.hass, self.options.reference_voltage_entity, Quantity.VOLTAGE
            ),
            test_current=linked.measured(self.hass, self.options.test_current_entity, Quantity.CURRENT),
        )

    def panel_name(self, index: int) -> str:
        """Return the name that the user sees, which they may have changed on the device."""
        device = dr.async_get(self.hass).async_get(self.device_ids[index])
        return (device and device.name_by_user) or self.options.panels[index].name

    async def async_set_switch(self, key: str, on: bool) -> None:
        await self.feed.set_switch(key, on)
        self.data.sample.switches[key] = on
        self.async_update_listeners()

    @callback
    def reset_overheating(self, index: int) -> None:
        """Clear a panel's latch. The next update shows it."""
        if not self.detector.reset_overheating(index):
            raise ServiceValidationError(translation_domain=DOMAIN, translation_key="still_hot")

    async def async_close(self) -> None:
        """Stop polling, save and hang up."""
        await self.async_shutdown()
        await self._store.async_save(self.detector)
        await self.feed.close()
