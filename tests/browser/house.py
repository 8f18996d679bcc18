"""A real Home Assistant with simulated arrays, running in a thread beside the browser."""

import asyncio
import json
import os
import shutil
import sys
import threading
import time
from contextlib import AsyncExitStack
from pathlib import Path

from aiohttp import ClientSession

from pv_pfd_lab.demo import owner
from pv_pfd_lab.demo.api import Api
from pv_pfd_lab.demo.berth import Berth
from pv_pfd_lab.demo.past import hand_over, simulate_past
from pv_pfd_lab.demo.scene import make_gx
from pv_pfd_lab.demo.server import Server
from pv_pfd_lab.devices import LOOPBACK, free_port
from pv_pfd_lab.devices.broker import Mosquitto
from pv_pfd_lab.devices.gx import Charger, Gx
from pv_pfd_lab.devices.gx_modbus import GxModbusServer
from pv_pfd_lab.devices.gx_mqtt import GxPublisher
from pv_pfd_lab.sim.live import LiveArray, LivePanel


def new_gx(portal, names, spare_panels=0):
    chargers = [Charger(at + 1, [at], name) for at, name in enumerate(names)]
    gx = Gx(
        LiveArray([LivePanel() for _ in range(len(names) + spare_panels)]), chargers, relays=[], portal=portal
    )
    gx.update()
    return gx


class House:
    def __init__(self, folder):
        self.berth = Berth.in_morning_sun(time.time())
        python = os.environ.get("PV_PFD_HASS_PYTHON", sys.executable)
        self.server = Server(folder, free_port(), python, self.berth)
        shutil.copytree(Path(__file__).parent / "announcer", folder / "custom_components/announcer")
        with (folder / "configuration.yaml").open("a") as configuration:
            configuration.write("announcer:\ninput_boolean:\n")
        self.url = self.server.url
        self.gx = make_gx()
        self._gxs, self._stack, self._loop = [], AsyncExitStack(), asyncio.new_event_loop()
        threading.Thread(target=self._loop.run_forever, daemon=True).start()

    def run(self, coroutine):
        return self.keep_running(coroutine).result(240)

    def keep_running(self, coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, self._loop)

    async def start(self):
        self.past = simulate_past(time.time(), self.berth, days=3)
        self.server.give_past(self.past.states)
        self._session = await self._stack.enter_async_context(ClientSession())
        self.api = Api(self._session, self.server)
        await self._stack.enter_async_context(self.server.running())
        self._stack.callback(asyncio.create_task(self._shine()).cancel)
        await self.api.wait_until_running()
        await self.api.command("http/config/promote")
        guest = await self.api.command("config/auth/create", name="Guest", group_ids=["system-users"])
        self.users = {"admin": "demo", "guest": guest["result"]["user"]["id"]}

    async def log_in(self, user):
        """Return what a browser stores once this user has logged in."""
        client = {"client_id": f"{self.url}/"}
        start = client | {"handler": ["trusted_networks", None], "redirect_uri": client["client_id"]}
        flow = await self.api.post("/auth/login_flow", start)
        done = await self.api.post(f"/auth/login_flow/{flow['flow_id']}", client | {"user": self.users[user]})
        grant = client | {"grant_type": "authorization_code", "code": done["result"]}
        async with self._session.post(f"{self.url}/auth/token", data=grant) as reply:
            tokens = await reply.json() | {"hassUrl": self.url, "clientId": client["client_id"], "expires": 0}
        return {
            "origins": [
                {"origin": self.url, "localStorage": [{"name": "hassTokens", "value": json.dumps(tokens)}]}
            ]
        }

    async def stop(self):
        await self._stack.aclose()

    async def _shine(self):
        while True:
            self.berth.shine(self.gx.array, time.time())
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
        await hand_over(self.past, self.api, self.server)
        await owner.add_automations(self.api)
        await owner.add_dashboard(self.api)

    async def announce_gx(self, names, password):
        """Have Home Assistant discover a GX that speaks MQTT as it leaves the factory, and return it."""
        gx, broker = new_gx("discovered", names), Mosquitto(self.server.folder)
        broker.tls_port, broker.logins["pv_pfd"] = 8883, password
        publisher = GxPublisher(gx, broker.port)
        for each in (broker, publisher):
            await each.start()
            self._stack.push_async_callback(each.stop)
        self._gxs.append(gx)
        await self.api.post(
            "/api/services/announcer/gx", {"portal": gx.portal, "address": f"http://{LOOPBACK}/"}
        )
        return gx

    def add_microinverters(self, first, watts):
        self.run(self.api.post("/api/services/announcer/microinverters", {"first": first, "watts": watts}))
        return [f"sensor.inverter_{first + at}" for at in range(len(watts))]

    def entry_id(self, title):
        return next(each["entry_id"] for each in self.command("config_entries/get") if each["title"] == title)

    def remove_array(self, title):
        self.run(self.api.delete(f"/api/config/config_entries/entry/{self.entry_id(title)}"))

    def call(self, action, **data):
        self.run(self.api.post(f"/api/services/{action.replace('.', '/')}", data))

    def state(self, entity_id):
        return self.run(self.api.get(f"/api/states/{entity_id}"))

    async def add_array(self, title, names, faces="same", spare_panels=0):
        """Return the GX, its server and the config entry."""
        gx = new_gx(title.lower()[:12], names, spare_panels)
        modbus = await self.serve(gx)
        form = {"host": LOOPBACK, "port": modbus.port}
        answers = {"next_step_id": "victron_modbus"}, form, {"name": title, "faces": faces}
        entry_id = (await self.api.run_flow(owner.CONFIG_FLOW, "pv_pfd", *answers))["result"]["entry_id"]
        timings = {"first_rest": 30, "longest_rest": 60, "settle_time": 5, "poll_interval": 1}
        await self.api.run_flow(owner.OPTIONS_FLOW, entry_id, {"next_step_id": "timings"}, timings)
        return gx, modbus, entry_id

    def command(self, kind, **fields):
        reply = self.run(self.api.command(kind, **fields))
        assert reply["success"], reply
        return reply["result"]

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
