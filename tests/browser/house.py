"""A real Home Assistant with simulated arrays, running in a thread beside the browser."""

import asyncio
import json
import os
import sys
import threading
import time
from contextlib import AsyncExitStack

import numpy as np
from aiohttp import ClientSession

from custom_components.pv_pfd.core import Detector, Panel, Settings, Snapshot
from custom_components.pv_pfd.core.sun import sun_position
from pv_pfd_lab.demo import owner
from pv_pfd_lab.demo.api import Api
from pv_pfd_lab.demo.past import simulate_past
from pv_pfd_lab.demo.scene import make_gx
from pv_pfd_lab.demo.server import Server
from pv_pfd_lab.devices import LOOPBACK, free_port
from pv_pfd_lab.devices.gx import Charger, Gx
from pv_pfd_lab.devices.gx_modbus import GxModbusServer
from pv_pfd_lab.sim.live import LiveArray, LivePanel


class House:
    def __init__(self, folder):
        self.server = Server(folder, free_port(), os.environ.get("PV_PFD_HASS_PYTHON", sys.executable))
        self.url = self.server.url
        self.gx = make_gx()
        self._gxs, self._stack, self._loop = [], AsyncExitStack(), asyncio.new_event_loop()
        threading.Thread(target=self._loop.run_forever, daemon=True).start()

    def run(self, coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, self._loop).result(240)

    async def start(self):
        self.server.give_past(simulate_past(time.time()))
        self.api = Api(await self._stack.enter_async_context(ClientSession()), self.server)
        await self._stack.enter_async_context(self.server.running())
        self._stack.callback(asyncio.create_task(self._shine()).cancel)
        await self.api.wait_until_running()
        await self.api.command("http/config/promote")

    async def stop(self):
        await self._stack.aclose()

    async def _shine(self):
        while True:
            for gx in self._gxs:
                gx.update()
            await asyncio.sleep(1)

    async def serve(self, gx):
        gx.update()
        self._gxs.append(gx)
        modbus = GxModbusServer(gx)
        await modbus.start()
        self._stack.push_async_callback(modbus.stop)
        return modbus

    async def add_boat(self):
        await owner.add_array(self.api, (await self.serve(self.gx)).port)
        await owner.add_automations(self.api)
        await owner.add_dashboard(self.api)

    async def add_array(self, title, names):
        """Return the GX, its server and the config entry."""
        chargers = [Charger(at + 1, [at], name) for at, name in enumerate(names)]
        gx = Gx(LiveArray([LivePanel() for _ in names]), chargers, relays=[], portal=title.lower()[:12])
        modbus = await self.serve(gx)
        form = {"host": LOOPBACK, "port": modbus.port}
        answers = {"next_step_id": "victron_modbus"}, form, {"name": title, "faces": "same"}
        entry_id = (await self.api.run_flow(owner.CONFIG_FLOW, "pv_pfd", *answers))["result"]["entry_id"]
        timings = {"first_rest": 30, "longest_rest": 60, "settle_time": 5, "poll_interval": 1}
        await self.api.run_flow(owner.OPTIONS_FLOW, entry_id, {"next_step_id": "timings"}, timings)
        return gx, modbus, entry_id

    def give_shade_map(self, entry_id, hours):
        """Have a pair of panels start from three sunny days, with a shadow on the first at these hours."""
        place = self.run(self.api.get("/api/config"))
        place = {key: place[key] for key in ("latitude", "longitude")}
        # This waits for the reload that the options have set off.
        self.run(self.api.post(f"/api/config/config_entries/entry/{entry_id}/reload", {}))
        self.command("config_entries/disable", entry_id=entry_id, disabled_by="user")
        file = self.server.folder / ".storage" / f"pv_pfd.{entry_id}"
        stored = json.loads(file.read_text())
        detector = Detector([Panel(each) for each in stored["data"]["panels"]], Settings(**place))
        for now in np.arange(time.time() - 3 * 86400, time.time(), 240):
            sun = 200 * max(np.sin(sun_position(now, **place)[0]), 0)
            detector.step(Snapshot(now, [sun * (0.48 if hours[0] < now / 3600 % 24 < hours[1] else 1), sun]))
        stored["data"]["parts"]["shade_map"] = detector.dump()["parts"]["shade_map"]
        file.write_text(json.dumps(stored))
        self.command("config_entries/disable", entry_id=entry_id, disabled_by=None)

    def command(self, kind, **fields):
        reply = self.run(self.api.command(kind, **fields))
        assert reply["success"], reply
        return reply["result"]

    def has_history(self):
        query = {"start_time": "2020-01-01T00:00:00Z", "entity_ids": ["sensor.sp1_status"]}
        return self.run(self.api.command("history/history_during_period", **query))["success"]

    def device(self, name):
        devices = self.command("config/device_registry/list")
        return next(each["id"] for each in devices if name in (each["name"], each["name_by_user"]))

    def dashboard(self, *cards):
        """Return the address of a new dashboard with these cards."""
        path = f"test-{time.monotonic_ns()}"
        self.command("lovelace/dashboards/create", url_path=path, title="Test", show_in_sidebar=False)
        self.command(
            "lovelace/config/save", url_path=path, config={"views": [{"title": "Test", "cards": cards}]}
        )
        return f"{self.url}/{path}/0"

    def saved_cards(self, address):
        return self.command("lovelace/config", url_path=address.split("/")[-2])["views"][0]["cards"]
