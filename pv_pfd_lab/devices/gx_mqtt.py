"""Publishes a GX's values to a broker the way Venus OS does."""

import asyncio
import json
import time
from contextlib import suppress
from functools import partial
from math import inf

from custom_components.pv_pfd.sources.mqtt_link import Broker, MqttLink

from . import LOOPBACK
from .gx import Gx, Path

_KEEP_ALIVE_LASTS = 60.0
_HEARTBEAT_EVERY = 3.0
_CHARGER_ANSWERS_AFTER = 0.05


class GxPublisher:
    """Says nothing until it is kept alive, and then only what changes."""

    def __init__(self, gx: Gx, port: int) -> None:
        self._gx = gx
        self._link = MqttLink(Broker(LOOPBACK, port), self._receive)
        self._published: dict[Path, object] = {}
        self._kept_alive_at = self._beat_at = -inf
        self.hung = False
        self.dumps = 0
        gx.listeners.append(self._publish_changes)

    async def start(self) -> None:
        await self._link.connect()
        self._kept_alive_at = -inf
        portal = self._gx.portal
        self._link.subscribe([f"R/{portal}/#", f"W/{portal}/#"])
        self._link.publish(f"N/{portal}/system/0/Serial", json.dumps({"value": portal}), retain=True)

    async def stop(self) -> None:
        await self._link.close()

    def send(self, topic: str, payload: str) -> None:
        """Publish anything under this GX's notifications."""
        self._link.publish(f"N/{self._gx.portal}/{topic}", payload)

    def _send_value(self, path: Path) -> None:
        values = self._gx.values
        # An empty payload says that the device has left.
        self.send("/".join(map(str, path)), json.dumps({"value": values[path]}) if path in values else "")

    def _publish_changes(self) -> None:
        now, values = time.monotonic(), self._gx.values
        if self.hung or now - self._kept_alive_at > _KEEP_ALIVE_LASTS:
            return
        for path in values.keys() | self._published.keys():
            if values.get(path, ...) != self._published.get(path, ...):
                self._send_value(path)
        self._published = dict(values)
        if now - self._beat_at >= _HEARTBEAT_EVERY:
            self._beat_at = now
            self.send("heartbeat", json.dumps({"value": int(time.time())}))

    def _receive(self, topic: str, payload: bytes) -> None:
        if self.hung:
            return
        match topic.split("/", 4):
            case ["R", _, "keepalive"]:
                self._kept_alive_at = time.monotonic()
                if b"suppress-republish" in payload:
                    self._publish_changes()
                else:
                    self.dumps += 1
                    self._published = {}
                    self._publish_changes()
                    self.send("full_publish_completed", json.dumps({"value": int(time.time())}))
            case ["R", _, service, instance, name] if instance.isdecimal():
                for path in self._gx.values:
                    if path[:2] == (service, int(instance)) and f"{path[2]}/".startswith(f"{name}/"):
                        self._send_value(path)
            case ["W", _, service, instance, name]:
                with suppress(ValueError, KeyError, TypeError):
                    write = partial(
                        self._gx.write, (service, int(instance), name), json.loads(payload)["value"]
                    )
                    # A charger answers later than the GX answers a read that follows.
                    delay = _CHARGER_ANSWERS_AFTER if service == "solarcharger" else 0
                    asyncio.get_running_loop().call_later(delay, write)
