"""A simulated boat on real sockets, a Home Assistant that watches it, and a clock that can be hurried."""

import asyncio
from copy import deepcopy
from datetime import timedelta
from math import pi, sin
from pathlib import Path

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_CALL_SERVICE, EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component

from pv_pfd_lab.demo.scene import make_gx
from pv_pfd_lab.devices import LOOPBACK
from pv_pfd_lab.devices.broker import Mosquitto
from pv_pfd_lab.devices.gx_modbus import GxModbusServer
from pv_pfd_lab.devices.gx_mqtt import GxPublisher
from pv_pfd_lab.sim.live import BOOM, CLEAR

STEP = 15
ALERT, STATUS, RELAY = "binary_sensor.sp2_shading", "sensor.sp2_status", "switch.boat_relay_2"
PROTECTION, CHARGER = "sensor.boat_protection", "switch.sp2_charger"
SP2 = {"alert": ALERT, "relay": RELAY}


class ModbusWire:
    step = "victron_modbus"

    def __init__(self, gx, _folder):
        self.server = self.responder = GxModbusServer(gx)
        self.start, self.stop = self.server.start, self.server.stop

    @property
    def form(self):
        return {"host": LOOPBACK, "port": self.server.port}


class MqttWire:
    step = "victron_mqtt"

    def __init__(self, gx, folder):
        self.broker = Mosquitto(folder)
        self.broker.logins["pv_pfd"] = "gx-secret"
        self.publisher = self.responder = GxPublisher(gx, self.broker.port)

    @property
    def form(self):
        return {"host": LOOPBACK, "port": self.broker.tls_port, "password": "gx-secret"}

    async def start(self):
        await self.broker.start()
        await self.publisher.start()

    async def stop(self):
        await self.publisher.stop()
        await self.broker.stop()


async def answer(flows, step, *answers):
    for each in answers:
        step = await flows.async_configure(step["flow_id"], each)
    return step


class Boat:
    def __init__(self, hass, clock, wire, folder):
        self.hass, self.clock = hass, clock
        self.gx = make_gx()
        self.array = self.gx.array
        self.panels = self.array.panels
        self.wire = wire(self.gx, folder)
        self.changes = []
        self._commands, self._calling = [], False
        hass.bus.async_listen(EVENT_STATE_CHANGED, self._note)
        hass.bus.async_listen(EVENT_CALL_SERVICE, self._note_command)

    @callback
    def _note_command(self, event):
        if event.data["domain"] == "switch" and not self._calling:
            targets = cv.ensure_list(event.data["service_data"]["entity_id"])
            self._commands += [(each, event.data["service"].removeprefix("turn_")) for each in targets]

    @callback
    def _note(self, event):
        old, new = event.data["old_state"], event.data["new_state"]
        if new and (old is None or old.state != new.state):
            self.changes.append((new.entity_id, new.state))

    @property
    def entry(self):
        return self.hass.config_entries.async_entries("pv_pfd")[0]

    def __getitem__(self, entity_id):
        return self.hass.states.get(entity_id).state

    def attributes(self, entity_id):
        return self.hass.states.get(entity_id).attributes

    def history(self, entity_id):
        return [state for entity, state in self.changes if entity == entity_id]

    def ever_alerted(self):
        return {entity for entity, state in self.changes if entity.endswith("_shading") and state == "on"}

    async def flow(self, *answers):
        flows = self.hass.config_entries.flow
        self.gx.update()
        return await answer(flows, await flows.async_init("pv_pfd", context={"source": "user"}), *answers)

    async def connect(self, **changed):
        return await self.flow({"next_step_id": self.wire.step}, self.wire.form | changed)

    async def set_up(self, faces="same"):
        """Without an answer on the faces, the form's default stands."""
        form = {"name": "Boat"} | ({"faces": faces} if faces else {})
        result = await answer(self.hass.config_entries.flow, await self.connect(), form)
        assert result["type"] == "create_entry"
        await self.hass.async_block_till_done()
        await self.run(minutes=1)

    async def options(self, menu, *answers):
        flows = self.hass.config_entries.options
        step = await answer(
            flows, await flows.async_init(self.entry.entry_id), {"next_step_id": menu}, *answers
        )
        await self.hass.async_block_till_done()
        return step

    def panel_id(self, name):
        return next(panel["id"] for panel in self.entry.options["panels"] if panel["name"] == name)

    async def configure_panel(self, name, **settings):
        return await self.options("choose_panel", {"panel": self.panel_id(name)}, settings)

    async def automate(self, *inputs, blueprint="cut_off"):
        """An input may name a blueprint of its own."""
        uses = [
            {
                "use_blueprint": {
                    "path": f"pv_pfd/{each.get('blueprint', blueprint)}.yaml",
                    "input": {key: value for key, value in each.items() if key != "blueprint"},
                }
            }
            for each in inputs
        ]
        assert await async_setup_component(self.hass, "automation", {"automation": uses})
        await self.hass.async_block_till_done()
        assert [each.state for each in self.hass.states.async_all("automation")] == ["on"] * len(inputs)

    async def protect(self, **inputs):
        await self.automate({"array": self.device(PROTECTION)} | inputs, blueprint="protect")
        await self.run(0.25)

    async def cut_off_sp2(self, **inputs):
        await self.set_up()
        await self.automate(SP2 | inputs)
        self.panels[1].shade = BOOM
        await self.run(3, until=lambda: self[STATUS] == "cut_off")

    def notices(self):
        issues = ir.async_get(self.hass).issues.values()
        return {
            (each.translation_key, each.translation_placeholders["name"])
            for each in issues
            if each.domain == "pv_pfd"
        }

    async def call(self, action, entity_id, context=None):
        self._calling = action.startswith("switch.")
        try:
            await self.hass.services.async_call(*action.split("."), {"entity_id": entity_id}, True, context)
        finally:
            self._calling = False

    def device(self, entity_id):
        return er.async_get(self.hass).async_get(entity_id).device_id

    async def tell(self, action, about=STATUS, context=None, **more):
        """Call one of the integration's actions, for the device of this entity."""
        data = {"device_id": self.device(about), **more}
        await self.hass.services.async_call("pv_pfd", action, data, True, context)
        await self.run(0.25)

    def _stored(self):
        name = f"pv_pfd.{self.entry.entry_id}"
        journals = Path(self.hass.config.path(".storage")).glob(f"{name}*")
        return [key for key in self.storage if key.startswith(name)], list(journals)

    def disk(self):
        """Return the array's files as they are now."""
        keys, journals = self._stored()
        return {key: deepcopy(self.storage[key]) for key in keys} | {
            each: each.read_bytes() for each in journals
        }

    def put_back(self, disk):
        keys, journals = self._stored()
        for key in keys:
            del self.storage[key]
        for journal in journals:
            journal.unlink()
        for key, content in disk.items():
            if isinstance(key, Path):
                key.write_bytes(content)
            else:
                self.storage[key] = deepcopy(content)

    async def restart(self, minutes_away=2, meanwhile=lambda: None):
        """Stop the integration and the automations, and start them again in Home Assistant's order."""
        automations = [
            each.entity_id for each in self.hass.states.async_all("automation") if each.state == "on"
        ]
        if automations:
            await self.call("automation.turn_off", automations)
        await self.hass.config_entries.async_unload(self.entry.entry_id)
        meanwhile()
        self.clock.tick(timedelta(minutes=minutes_away))
        self.gx.update()
        await self.hass.config_entries.async_setup(self.entry.entry_id)
        if automations:
            await self.call("automation.turn_on", automations)

    async def run(self, minutes, until=None, step=STEP):
        """Let time pass. With `until`, stop as soon as it holds, and fail if it never does."""
        for _ in range(round(minutes * 60 / step)):
            if until and until():
                return
            await self._await_commands()
            self.clock.tick(timedelta(seconds=step))
            self.gx.update()
            await self._settle()
        assert until is None or until(), f"Not within {minutes} minutes. Last changes: {self.changes[-12:]}"

    async def await_delivery(self):
        """Wait for messages that queue on the wire, which would count as new after a jump of the clock."""

    async def live_a_day(self, relay):
        """Run a day with an hour's shadow on the second panel, which must be cut off and let back."""
        alert = next(
            each
            for each in sorted(self.hass.states.async_entity_ids("binary_sensor"))
            if each.endswith("2_shading")
        )
        await self.automate({"alert": alert, "relay": relay})
        moves = []
        for minute in range(0, 8 * 60, 2):
            self.array.light = 900 * sin(pi * minute / (8 * 60))
            self.panels[1].shade = BOOM if 240 <= minute < 300 else CLEAR
            was_on = self.gx.relays[1].on
            await self.run(2, step=40)
            if self.gx.relays[1].on != was_on:
                moves.append(minute)
        assert self.ever_alerted() == {alert, "binary_sensor.boat_shading"}
        cut, retested, cut_again, restored = moves
        assert 240 <= cut <= 244
        assert (retested - cut, restored - cut_again) == pytest.approx((30, 60), abs=2)

    async def _settle(self):
        # Waiting for all tasks would never end while an automation waits for time to pass.
        await self._await_idle()
        async with asyncio.timeout(20):
            while self.entry.state is ConfigEntryState.SETUP_IN_PROGRESS or (
                self.entry.state is ConfigEntryState.LOADED and self.entry.runtime_data._turn.locked()
            ):
                await asyncio.sleep(0.001)
        for _ in range(60):
            await self._await_commands()
            if not any(each.attributes.get("current") for each in self.hass.states.async_all("automation")):
                break
            await asyncio.sleep(0.001)
        await self.await_delivery()

    async def _await_idle(self):
        """Wait until only a timer or a socket could give Home Assistant more to do."""
        hass = self.hass
        while True:
            await asyncio.sleep(0)
            tracked = hass._tasks | hass._background_tasks
            if in_threads := [each for each in tracked if not isinstance(each, asyncio.Task)]:
                await asyncio.wait(in_threads)
            elif not hass.loop._ready:
                return

    async def _await_commands(self):
        # A jump of the clock would time out a command that is on its way to a device.
        await self._await_idle()
        while self._commands:
            entity_id, wanted = self._commands.pop()
            for _ in range(2000):
                if self[entity_id] in (wanted, "unavailable"):
                    break
                await asyncio.sleep(0.001)
            await self._await_idle()

    async def close(self):
        if automations := self.hass.states.async_entity_ids("automation"):
            await self.call("automation.turn_off", automations)
        for entry in self.hass.config_entries.async_entries("pv_pfd"):
            await self.hass.config_entries.async_unload(entry.entry_id)
        await self.wire.stop()
