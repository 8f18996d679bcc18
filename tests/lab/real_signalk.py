"""The real signalk-server, with security on and on loopback alone, and a boat that feeds it."""

import asyncio
import json
import os
import signal
import socket
import sys
from contextlib import suppress
from pathlib import Path

import bcrypt

from pv_pfd_lab.devices import LOOPBACK, free_port
from pv_pfd_lab.devices.signalk import BANK, boat_values, put_on_boat

# The last release that runs on Node 20.
RELEASE = "signalk-server@2.23.0"
WITH_TIMEOUTS = "signalk-server@2.38.0"
# That one needs the newer Node of the development tools.
_TOOLS = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
# No NMEA 2000 is fed in, and some mirrors of the registry lack the newest converter.
_OVERRIDES = {"@signalk/n2k-signalk": "4.6.0"}
ADMIN = {"username": "skipper", "password": "only-for-this-test"}
# These would listen on every address, or reach out to the network.
_SILENCED = ("tcp", "nmea-tcp", "appstore", "mfd_webapp", "wasm")


class RealSignalK:
    def __init__(self, folder, session, gx):
        self._folder, self._session, self._gx = folder, session, gx
        self.port = free_port()
        self._url = f"http://{LOOPBACK}:{self.port}"
        self._process = self._feeder = None
        self.states_only_on_change = False

    async def install(self, release=RELEASE, **more_settings):
        (settings := self._folder / "settings").mkdir(parents=True)
        (self._folder / "package.json").write_text(json.dumps({"overrides": _OVERRIDES}))
        options = ("--ignore-scripts", "--omit=optional", "--no-audit", "--no-fund", "--loglevel=error")
        npm = await asyncio.create_subprocess_exec(
            "npm", "install", "--prefix", self._folder, *options, release, env=os.environ | _TOOLS
        )
        assert await npm.wait() == 0
        chosen = {
            "mdns": False,
            "interfaces": dict.fromkeys(_SILENCED, False),
            "security": {"strategy": "./tokensecurity"},
            "pipedProviders": [],
            **more_settings,
        }
        (settings / "settings.json").write_text(json.dumps(chosen))
        hashed = bcrypt.hashpw(ADMIN["password"].encode(), bcrypt.gensalt(4)).decode()
        admin = {"username": ADMIN["username"], "type": "admin", "password": hashed}
        security = {
            "allow_readonly": False,
            "allowDeviceAccessRequests": True,
            "secretKey": "k" * 64,
            "users": [admin],
            "devices": [],
        }
        (settings / "security.json").write_text(json.dumps(security))

    async def start(self):
        environment = (
            os.environ
            | _TOOLS
            | {
                "SIGNALK_NODE_CONFIG_DIR": str(self._folder / "settings"),
                "SIGNALK_DISABLE_SERVER_UPDATES": "1",
                # The server cannot be told an address, but takes an open socket as systemd would give it.
                "LISTEN_FDS": "1",
            }
        )
        program = self._folder / "node_modules/signalk-server/bin/signalk-server"
        with (
            socket.create_server((LOOPBACK, self.port)) as listener,
            (self._folder / "log").open("ab") as log,
        ):
            self._process = await asyncio.create_subprocess_exec(
                *("sh", "-c", 'exec node "$0" 3<&0 </dev/null', program),
                stdin=listener,
                stdout=log,
                stderr=log,
                env=environment,
                # The development tools' `node` is a wrapper, and the server its child.
                start_new_session=True,
            )
        async with self._session.post(f"{self._url}/signalk/v1/auth/login", json=ADMIN) as reply:
            self._admin = {"Authorization": f"Bearer {(await reply.json())['token']}"}
        self._feeder = asyncio.create_task(self._feed())

    async def fall_silent(self):
        if self._feeder:
            self._feeder.cancel()
            await asyncio.wait([self._feeder])

    async def stop(self):
        await self.fall_silent()
        if self._process:
            with suppress(ProcessLookupError):
                os.killpg(self._process.pid, signal.SIGKILL)
            await self._process.wait()

    async def _administer(self, method, path, body=None):
        url = f"{self._url}/skServer/security/{path}"
        async with self._session.request(
            method, url, json=body, headers=self._admin, raise_for_status=True
        ) as reply:
            return await reply.text()

    async def approve(self):
        (request,) = json.loads(await self._administer("GET", "access/requests"))
        self._device = request["accessIdentifier"]
        grant = {"permissions": "readwrite", "expiration": "NEVER"}
        await self._administer("PUT", f"access/requests/{self._device}/approved", grant)

    async def revoke(self):
        await self._administer("DELETE", f"devices/{self._device}")

    async def _feed(self):
        """Send the boat's values as a client, to which the server passes the PUTs for its switches."""
        url = f"{self._url}/signalk/v1/stream?subscribe=none"
        async with self._session.ws_connect(url, headers=self._admin) as stream:
            meta = [{"path": f"{BANK}.{at}.state", "value": {"supportsPut": True}} for at in (1, 2)]
            meta += [
                {"path": f"electrical.solar.{each.instance}.modeNumber", "value": {"supportsPut": True}}
                for each in self._gx.chargers
            ]
            await stream.send_json({"updates": [{"meta": meta}]})
            states = {}
            while True:
                self._gx.update()
                navigation = {"headingTrue": 1.0, "position": {"latitude": 39.4512, "longitude": -0.32}}
                values = [
                    *boat_values(self._gx),
                    *(("gps", f"navigation.{k}", v) for k, v in navigation.items()),
                ]
                updates = [
                    {"$source": by, "values": [{"path": path, "value": it}]}
                    for by, path, it in values
                    if states.get(path) != it
                ]
                if self.states_only_on_change:
                    states = {path: it for _, path, it in values if path.endswith((".state", ".modeNumber"))}
                await stream.send_json({"updates": updates})
                with suppress(TimeoutError):
                    message = await stream.receive_json(timeout=1)
                    for put in message.get("put", []):
                        put_on_boat(self._gx, put["path"], put["value"])
                        await stream.send_json(
                            {"requestId": message["requestId"], "state": "COMPLETED", "statusCode": 200}
                        )
