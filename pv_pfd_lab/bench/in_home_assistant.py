"""What an array costs inside a real Home Assistant core: processor time, and rows for the recorder."""

import logging
import time
from collections import Counter
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any
from unittest.mock import patch

import numpy as np
from homeassistant import bootstrap, loader
from homeassistant.config_entries import ConfigEntries
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import CoreState, Event, EventStateChangedData, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util

from custom_components.pv_pfd.const import CONF_CHANNELS, CONF_INVENTORY, DOMAIN
from custom_components.pv_pfd.coordinator import ArrayCoordinator
from custom_components.pv_pfd.core.arrays import DAY, HOUR, Floats
from custom_components.pv_pfd.runtime.options import Options
from custom_components.pv_pfd.sources.entities import EntitySource

from .tables import Row

_POLL = Options().poll_interval
_MIDNIGHT = 1_718_928_000.0
_UNITS = {"power": "W", "voltage": "V", "current": "A", "temperature": "°C"}
# One row every five minutes and one every hour, for each sensor that has statistics.
_STATISTICS_ROWS = 288 + 24


class _House:
    """Another integration's sensors for each panel, under a clock that the benchmark moves."""

    def __init__(self, hass: HomeAssistant, panels: int, quantities: list[str]) -> None:
        self.hass, self.now = hass, _MIDNIGHT
        self.sensors = {each: [f"sensor.in_{at}_{each}" for at in range(panels)] for each in quantities}
        self.array: ArrayCoordinator | None = None

    async def update(self, values: dict[str, Floats]) -> None:
        self.now += _POLL
        for quantity, sensors in self.sensors.items():
            for sensor, value in zip(sensors, values[quantity], strict=True):
                self.hass.states.async_set(sensor, f"{value:.1f}", {"unit_of_measurement": _UNITS[quantity]})
        if self.array:
            await self.array.async_refresh()
        await self.hass.async_block_till_done()

    async def add_array(self) -> None:
        """Go through the set-up flow, and give each panel all of its sensors, as a GX does."""
        entries = self.hass.config_entries
        step: Any = await entries.flow.async_init(DOMAIN, context={"source": "user"})
        for answer in ({"next_step_id": "entities"}, {"sensors": self.sensors["power"]}, {"name": "Bench"}):
            step = await entries.flow.async_configure(step["flow_id"], answer)
        entry = step["result"]
        channels = {
            key: panel | {quantity: sensors[at] for quantity, sensors in self.sensors.items()}
            for at, (key, panel) in enumerate(entry.data[CONF_CHANNELS].items())
        }
        inventory = await EntitySource(self.hass.states.get, channels).discover()
        entries.async_update_entry(
            entry,
            data=entry.data | {CONF_CHANNELS: channels, CONF_INVENTORY: inventory.as_dict()},
            # So that it judges from the first poll, and does not only learn.
            options=entry.options | {"faces": "same"},
        )
        await entries.async_reload(entry.entry_id)
        self.array = entry.runtime_data
        # The benchmark asks for each update itself.
        entry.runtime_data.update_interval = None

    async def add_templates(self, shared_best: bool) -> None:
        sensors = self.sensors["power"]
        best = f"({sensors} | map('states') | map('float', 0) | max)"
        helpers, alerts = [], []
        if shared_best:
            helpers.append({"name": "best", "state": f"{{{{ {best} }}}}", "unit_of_measurement": "W"})
            best = "(states('sensor.best') | float(0))"
        for at, sensor in enumerate(sensors):
            gap = f"{{% set best = {best} %}}{{% set gap = best - states('{sensor}') | float(0) %}}"
            helpers += [
                {"name": f"gap {at}", "state": gap + "{{ gap | round(1) }}", "unit_of_measurement": "W"},
                {
                    "name": f"share {at}",
                    "state": gap + "{{ (100 * gap / best) | round(1) if best else 0 }}",
                    "unit_of_measurement": "%",
                },
            ]
            alerts.append(
                {"name": f"alert {at}", "state": f"{{{{ states('sensor.share_{at}') | float(0) > 10 }}}}"}
            )
        await async_setup_component(
            self.hass, "template", {"template": [{"sensor": helpers, "binary_sensor": alerts}]}
        )
        await self.hass.async_block_till_done()
        if not self.hass.states.is_state(f"binary_sensor.alert_{len(sensors) - 1}", "off"):
            raise RuntimeError("The template helpers did not start")


@asynccontextmanager
async def _house(panels: int, quantities: list[str]) -> AsyncIterator[_House]:
    logging.getLogger("homeassistant.loader").setLevel(logging.ERROR)
    with TemporaryDirectory() as folder:
        hass = HomeAssistant(folder)
        hass.config.skip_pip, hass.config.latitude = True, 50.0
        hass.config_entries = ConfigEntries(hass, {})
        loader.async_setup(hass)
        await bootstrap.async_load_base_functionality(hass)
        hass.set_state(CoreState.running)
        house = _House(hass, panels, quantities)
        try:
            with patch.object(dt_util, "utcnow", lambda: dt_util.utc_from_timestamp(house.now)):
                yield house
        finally:
            await hass.async_stop(force=True)


def _day(panels: int, daylight: float, start: float = 0.0) -> Iterator[dict[str, Floats]]:
    """Yield a restless day: drifting cloud, noise in every value, and a shadow on the first panel."""
    random = np.random.default_rng(0)
    for seconds in np.arange(start, start + DAY, _POLL):
        from_noon = abs(seconds % DAY - DAY / 2)
        sun = max(np.cos(np.pi * from_noon / daylight), 0) ** 0.5 * (from_noon < daylight / 2)
        power = 150 * sun * (0.7 + 0.3 * np.tanh(4 * np.sin(seconds / 200))) * random.normal(1, 0.012, panels)
        power[0] *= 0.5 if 9 * HOUR < seconds < 11 * HOUR else 1
        voltage = (18 if sun else 0.6) + random.normal(0, 0.15, panels)
        temperature = 15 + power / 5 + random.normal(0, 0.2, panels)
        yield {"power": power, "voltage": voltage, "current": power / voltage, "temperature": temperature}


async def _time_updates(panels: int, consumer: str, updates: int) -> float:
    day = _day(panels, 16 * HOUR, start=DAY / 2)
    async with _house(panels, ["power"]) as house:
        house.now += DAY / 2
        await house.update(next(day))
        if consumer == DOMAIN:
            await house.add_array()
        elif consumer:
            await house.add_templates(shared_best="shared" in consumer)
        started = time.process_time()
        for _ in range(updates):
            await house.update(next(day))
        return (time.process_time() - started) / updates


async def update_cost(panels: int = 40, rounds: int = 3) -> list[Row]:
    """Return the mean processor time of an update in which every panel changes, less that of the changes."""
    updates = {"": 300, DOMAIN: 300, "templates": 4, "templates with a shared maximum": 30}
    runs = [
        {each: await _time_updates(panels, each, count) for each, count in updates.items()}
        for _ in range(rounds)
    ]
    costs = {each: median(run[each] - run[""] for run in runs) for each in updates if each}
    return [
        {
            f"{panels}_panels_with": each,
            "ms_an_update": round(1000 * cost, 2),
            "times_ours": round(cost / costs[DOMAIN], 1),
        }
        for each, cost in costs.items()
    ]


async def recorder_rows(daylight_hours: int) -> Row:
    """Count a day's changes of state, each of which is a row, for the panel that has the most."""
    day, panels = _day(4, daylight_hours * HOUR), 4
    async with _house(panels, list(_UNITS)) as house:
        hass, changes, unwritten = house.hass, Counter[str](), 0
        await house.update(next(day))
        await house.add_array()

        @callback
        def count(event: Event[EventStateChangedData]) -> None:
            changes[event.data["entity_id"]] += 1

        hass.bus.async_listen(EVENT_STATE_CHANGED, count)
        registry, entry = er.async_get(hass), hass.config_entries.async_entries(DOMAIN)[0]
        owners = [
            er.async_entries_for_device(registry, device.id)
            for device in dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
            if device.via_device_id
        ]
        shown = next(each.entity_id for each in owners[0] if each.translation_key == "power")
        for values in day:
            await house.update(values)
            unwritten += not hass.states.is_state(shown, f"{values['power'][0]:.1f}")
    states = max(sum(changes[each.entity_id] for each in entities) for entities in owners)
    statistics = _STATISTICS_ROWS * sum("state_class" in (each.capabilities or {}) for each in owners[0])
    return {
        "hours_of_daylight": daylight_hours,
        "state_rows": states,
        "statistics_rows": statistics,
        "seconds_between_polls": _POLL,
        "polls_with_power_behind": unwritten,
    }
