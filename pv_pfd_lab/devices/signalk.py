"""A Signal K server with the habits of signalk-server 2.23, and the boat's data as its plugins give it."""

import asyncio
import json
import ssl
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime
from fnmatch import fnmatchcase
from math import radians
from pathlib import Path
from secrets import token_hex
from typing import Any
from uuid import uuid4

from aiohttp import WSMsgType, web

from . import LOOPBACK, free_port
from .gx import Gx

type Json = dict[str, Any]

_VENUS_PATHS = {
    "Yield/Power": "panelPower",
    "Pv/V": "panelVoltage",
    "MppOperationMode": "operationModeNumber",
    "Mode": "modeNumber",
}
_VENUS_PATHS |= {"Dc/0/Voltage": "voltage", "Dc/0/Current": "current"}
BANK = "electrical.switches.bank.7"


def boat_values(gx: Gx) -> Iterator[tuple[str, str, object]]:
    """Yield each source, path and value: chargers by the Venus plugin, and relays as an NMEA 2000 bank."""
    for (service, instance, path), value in gx.values.items():
        if service == "solarcharger" and path in _VENUS_PATHS:
            source = f"venus.com.victronenergy.solarcharger.{instance}"
            yield source, f"electrical.solar.{instance}.{_VENUS_PATHS[path]}", value
    for number, relay in enumerate(gx.relays, 1):
        yield "can0.72", f"{BANK}.{number}.state", int(relay.on)
    yield "can0.31", "electrical.batteries.0.voltage", 13.4
    yield "can0.31", "electrical.batteries.0.current", -5.2
    if gx.battery is not None:
        yield "can0.31", "electrical.batteries.0.capacity.stateOfCharge", gx.battery / 100


def put_on_boat(gx: Gx, path: str, value: object) -> None:
    """Do what the plugin behind a relay or a charger's mode does with a PUT."""
    number = int(path.split(".")[-2])
    is_relay = path.startswith(BANK)
    gx.write(
        ("system", 0, f"Relay/{number - 1}/State") if is_relay else ("solarcharger", number, "Mode"), value
    )


def _now() -> str:
    return datetime.now(UTC).isoformat(timespec="milliseconds").replace("+00:00", "Z")


class SignalKServer:
    """Replays its cache to every subscriber, and lets a client without a token connect but see nothing."""

    def __init__(self, gx: Gx) -> None:
        self._gx = gx
        self.port = free_port()
        self.mmsi: str | None = None
        """Without one, the boat has a new UUID at each start."""
        self._uuid = uuid4()
        self.secured = self.takes_requests = self.publishing = True
        self.certificate_file: Path | None = None
        self.tokens: dict[str, str] = {}
        """Each one's permission."""
        self.requests: dict[str, Json] = {}
        self.extra: dict[str, object] = {
            "navigation.headingTrue": radians(90),
            "navigation.position": {"latitude": 39.4512, "longitude": -0.3217},
        }
        self.meta: dict[str, Json] = {f"{BANK}.{at}.state": {"supportsPut": True} for at in range(1, 29)}
        self.handlers = 1
        """How many plugins offer to work the switches."""
        self.venus_writes = True
        """The Venus plugin offers a PUT in its `mqtts` and `vrm` modes too, and then fails."""
        self.streams: dict[web.WebSocketResponse, list[str]] = {}
        self._cache: dict[tuple[str, str], Json] = {}
        self._outbox: asyncio.Queue[tuple[web.WebSocketResponse, str]] = asyncio.Queue()
        self._pongs: dict[web.WebSocketResponse, asyncio.Event] = {}
        self._running: tuple[web.AppRunner, asyncio.Task[None]] | None = None
        gx.listeners.append(self._publish_all)

    @property
    def vessel(self) -> str:
        return (
            f"vessels.urn:mrn:imo:mmsi:{self.mmsi}"
            if self.mmsi
            else f"vessels.urn:mrn:signalk:uuid:{self._uuid}"
        )

    async def start(self) -> None:
        self._uuid = uuid4()
        application = web.Application()
        application.router.add_get("/signalk/v1/api/self", self._self)
        application.router.add_put("/signalk/v1/api/vessels/self/{path:.+}", self._put)
        application.router.add_post("/signalk/v1/access/requests", self._request_access)
        application.router.add_get("/signalk/v1/requests/{id}", self._request_state)
        application.router.add_get("/signalk/v1/stream", self._stream)
        runner, context = web.AppRunner(application, access_log=None, shutdown_timeout=0.1), None
        if self.certificate_file:
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(self.certificate_file)
        await runner.setup()
        await web.TCPSite(runner, LOOPBACK, self.port, ssl_context=context).start()
        self._running = runner, asyncio.create_task(self._deliver())

    async def stop(self) -> None:
        """Keep the tokens, and forget the cache and the requests."""
        if self._running:
            (runner, delivery), self._running = self._running, None
            await self.drop_streams()
            delivery.cancel()
            await runner.cleanup()
            self._cache.clear()
            self.requests.clear()

    async def drop_streams(self) -> None:
        for stream in list(self.streams):
            await stream.close()

    def decide(self, permission: str | None = "readwrite") -> None:
        """Answer the requests that wait, as the server's owner. None denies them."""
        for reply in self.requests.values():
            if reply["state"] == "PENDING":
                reply |= {"state": "COMPLETED", "statusCode": 200, "accessRequest": {"permission": "DENIED"}}
                if permission:
                    self.tokens[token := f"eyJ.{token_hex(20)}"] = permission
                    reply["accessRequest"] = {"permission": "APPROVED", "token": token}

    def send(self, text: str) -> None:
        """Put anything on every stream."""
        for stream in self.streams:
            self._outbox.put_nowait((stream, text))

    def time_out(self, pattern: str) -> None:
        """Take these paths' values for stale, as a server that enforces data timeouts does."""
        for (path, source), update in list(self._cache.items()):
            if fnmatchcase(path, pattern):
                last = {"timestamp": update["timestamp"], "value": update["values"][0]["value"]}
                self.publish(source, path, None, state={"timedOut": True, "lastValue": last})

    def publish(self, source: str, path: str, value: object, **more: object) -> None:
        update = {"$source": source, "timestamp": _now(), "values": [{"path": path, "value": value, **more}]}
        self._cache[path, source] = update
        for stream, patterns in self.streams.items():
            self._offer(stream, patterns, path, update)

    def _publish_all(self) -> None:
        if self.publishing:
            for each in [*boat_values(self._gx), *(("can0.9", *each) for each in self.extra.items())]:
                self.publish(*each)

    def _offer(self, stream: web.WebSocketResponse, patterns: list[str], path: str, update: Json) -> None:
        if any(fnmatchcase(path, each) for each in patterns):
            described = [{"meta": [{"path": path, "value": self.meta[path]}]}] if path in self.meta else []
            for each in (*described, update):
                self._outbox.put_nowait((stream, json.dumps({"context": self.vessel, "updates": [each]})))

    async def _deliver(self) -> None:
        while True:
            stream, text = await self._outbox.get()
            with suppress(OSError):
                await stream.send_str(text)
            self._outbox.task_done()

    async def delivered(self) -> None:
        """Return once the clients have taken in all that was sent: they answer a ping only after it."""
        if self._running:
            await self._outbox.join()
        for stream in list(self.streams):
            answered = self._pongs[stream] = asyncio.Event()
            # A client that has refused a message listens no more.
            with suppress(OSError, TimeoutError):
                async with asyncio.timeout(2):
                    await stream.ping()
                    await answered.wait()

    def _permission(self, request: web.Request) -> str | None:
        token = request.headers.get("Authorization", "").removeprefix("Bearer ")
        return self.tokens.get(token) if self.secured else "readwrite"

    async def _self(self, request: web.Request) -> web.Response:
        if not self._permission(request):
            raise web.HTTPUnauthorized
        return web.json_response(self.vessel)

    async def _request_access(self, request: web.Request) -> web.Response:
        if not self.secured:
            raise web.HTTPNotFound
        if not (self.takes_requests and (await request.json()).get("clientId")):
            return web.json_response({"state": "COMPLETED", "statusCode": 403}, status=403)
        key = token_hex(8)
        self.requests[key] = {"state": "PENDING", "statusCode": 202, "href": f"/signalk/v1/requests/{key}"}
        return web.json_response(self.requests[key], status=202)

    async def _request_state(self, request: web.Request) -> web.Response:
        if (reply := self.requests.get(request.match_info["id"])) is None:
            raise web.HTTPInternalServerError(text="Unable to check request: not found")
        return web.json_response(reply)

    async def _put(self, request: web.Request) -> web.Response:
        if self._permission(request) != "readwrite":
            raise web.HTTPUnauthorized
        path, body = request.match_info["path"].replace("/", "."), await request.json()
        is_charger = fnmatchcase(path, "electrical.solar.*.modeNumber")
        if is_charger and not self.venus_writes:
            raise web.HTTPInternalServerError
        status = 202 if self.handlers and (is_charger or path.startswith(BANK)) else 405
        status = 400 if self.handlers > 1 and "source" not in body else status
        if status == 202:
            put_on_boat(self._gx, path, body["value"])
        state = "PENDING" if status == 202 else "COMPLETED"
        return web.json_response({"state": state, "statusCode": status}, status=status)

    async def _stream(self, request: web.Request) -> web.WebSocketResponse:
        allowed = self._permission(request)
        if "Authorization" in request.headers and not allowed:
            raise web.HTTPUnauthorized
        stream = web.WebSocketResponse(timeout=0.1, autoping=False)
        await stream.prepare(request)
        await stream.send_json({"version": "2.23.0", "self": self.vessel, "timestamp": _now()})
        self.streams[stream] = []
        try:
            async for frame in stream:
                if frame.type is WSMsgType.PING:
                    await stream.pong()
                elif frame.type is WSMsgType.PONG:
                    self._pongs[stream].set()
                elif allowed:
                    patterns = [row["path"] for row in frame.json()["subscribe"]]
                    self.streams[stream] += patterns
                    for (path, _), update in self._cache.items():
                        self._offer(stream, patterns, path, update)
        finally:
            del self.streams[stream]
            if stream in self._pongs:
                self._pongs.pop(stream).set()
        return stream
