"""An array on another integration's sensors and switches, which can be made to misbehave."""

from contextlib import ExitStack, suppress
from datetime import timedelta
from math import isnan
from pathlib import Path
from shutil import copy
from time import time
from types import SimpleNamespace

from homeassistant.components.switch import SwitchEntity
from homeassistant.core import callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry, setup_test_component_platform

from ..plant import PANELS, Plant
from .boat import PROTECTION, Boat
from .disk import full_disk

RELEASED = Path(__file__).parents[1] / "data" / "released-cut-off.yaml"


class PlantSwitch(SwitchEntity):
    _attr_should_poll = False

    def __init__(self, plant, at):
        self.plant, self.relay = plant, plant.relays[at]
        self._attr_name = self._attr_unique_id = f"K{at + 1}"

    @property
    def available(self):
        return self.relay.available

    @property
    def is_on(self):
        return self.relay.closed

    async def async_turn_on(self):
        self.plant.order(self.relay, True)
        self.async_write_ha_state()

    async def async_turn_off(self):
        self.plant.order(self.relay, False)
        self.async_write_ha_state()


class NoWire:
    def __init__(self, *_):
        pass

    async def start(self):
        pass

    stop = start


class Shed(Boat):
    async def build(self, blueprint, plant=None, named=None, probe=None, **inputs):
        """The array's blueprint needs the relays named in the options, and the panel's does not."""
        hass, self.plant = self.hass, plant or Plant()
        self.relay = self.plant.relays[1 if len(self.plant.relays[0].panels) == 1 else 0]
        self.switches = [PlantSwitch(self.plant, at) for at in range(len(self.plant.relays))]
        setup_test_component_platform(hass, "switch", self.switches)
        assert await async_setup_component(hass, "switch", {"switch": {"platform": "test"}})
        await hass.async_block_till_done()
        self.gx, self._began = SimpleNamespace(update=self._measure), time()
        self._full = None
        self._measure()
        relays = {at: each.entity_id for each in self.switches for at in each.relay.panels}
        names = [f"SP{at + 1}" for at in range(PANELS)]
        named = blueprint == "protect" if named is None else named
        entry = MockConfigEntry(
            domain="pv_pfd",
            title="Boat",
            data={
                "source": "entities",
                "channels": {
                    name: {"name": name, "power": f"sensor.meter_{at}"} for at, name in enumerate(names)
                },
                "inventory": {
                    "identity": "shed",
                    "channels": [{"key": name, "name": name, "quantities": ["power"]} for name in names],
                    "switches": [],
                    "gauges": [],
                },
            },
            options={
                "poll_interval": 25,
                "panels": [
                    {
                        "id": name,
                        "name": name,
                        "channel": name,
                        "rated_power": 160,
                        "relay_entity": relays[at] if named else None,
                    }
                    for at, name in enumerate(names)
                ],
            },
        )
        entry.options["panels"][1]["temperature_entity"] = probe
        entry.add_to_hass(hass)
        assert await hass.config_entries.async_setup(entry.entry_id)
        copy(RELEASED, hass.config.path("blueprints/automation/pv_pfd/released.yaml"))
        if blueprint == "protect":
            await self.protect(**inputs)
        elif blueprint:
            uses = [
                {"alert": f"binary_sensor.sp{at + 1}_shading", "relay": relay} for at, relay in relays.items()
            ]
            await self.automate(*uses, blueprint=blueprint)
        await self.run(3)
        return self

    def _measure(self):
        self.plant.advance(time() - self._began)
        for at, watts in enumerate(self.plant.power()):
            shown = "unavailable" if isnan(watts) else str(watts)
            self.hass.states.async_set(f"sensor.meter_{at}", shown, {"unit_of_measurement": "W"})
        self.hass.states.async_set("sensor.battery", str(self.plant.battery))
        for switch in self.switches:
            switch.async_write_ha_state()

    @callback
    def _note_command(self, event):
        """Nothing is on its way over a wire."""

    async def run(self, minutes, until=None, step=30):
        await super().run(max(minutes, step / 60), until, step)

    async def shade_until_cut(self):
        self.plant.shade[1] = 0.5
        await self.run(4, until=lambda: not self.relay.closed)

    async def lose_power(self, disk=None, relays_too=True):
        """Come back with these files, or else with those that there were. Nothing is saved on the way."""
        disk = self.disk() if disk is None else disk

        def meanwhile():
            self.put_back(disk)
            if relays_too:
                self.plant.lose_power()

        await self.restart(meanwhile=meanwhile)

    def set_clock(self, error):
        """The timers of whatever runs would jump too, so this is for a restart."""
        self.clock.tick(error)
        self._began += error.total_seconds()

    async def jump_clock(self, seconds):
        await self.restart(meanwhile=lambda: self.set_clock(timedelta(seconds=seconds)))

    def fill_disk(self, is_full):
        if is_full and not self._full:
            self._full = ExitStack()
            self._full.enter_context(full_disk())
        elif self._full and not is_full:
            self._full.close()
            self._full = None

    async def pause(self, panel, minutes):
        data = {"device_id": self.device(f"sensor.sp{panel + 1}_status"), "duration": {"minutes": minutes}}
        # A disk that has only just been freed is not tried again at once.
        with suppress(ServiceValidationError):
            await self.hass.services.async_call("pv_pfd", "pause", data, True)

    def gaps(self):
        shown = {name: gap for gap, names in self.attributes(PROTECTION)["gaps"].items() for name in names}
        return [shown.get(f"SP{at + 1}") for at in range(PANELS)]

    async def automate_for_now(self, on):
        await self.call(
            f"automation.turn_{'on' if on else 'off'}", self.hass.states.async_entity_ids("automation")
        )

    async def switch_by_hand(self, at, closed):
        await self.call(f"switch.turn_{'on' if closed else 'off'}", self.switches[at].entity_id)

    def duties(self):
        duties = self.attributes("sensor.boat_protection")["duties"]
        return [duties.get(each.entity_id, "leave") for each in self.switches]

    def noticed(self):
        issues = [name for domain, name in ir.async_get(self.hass).issues if domain == "pv_pfd"]
        return {at for at, each in enumerate(self.switches) if any(each.entity_id in name for name in issues)}
