"""Reads a GX's chargers, sensors and relays from its MQTT broker."""

import asyncio
import json
import re
import time
from math import inf

from ..errors import SourceError
from ..model import Inventory, Sample, number
from ..mqtt_link import Broker, MqttLink
from ..news import News
from ..web import parse_json, part
from . import paths

USERNAME = "pv_pfd"
"""A GX checks only the password, but takes a login with no name for an anonymous one."""
_KEEP_ALIVE_EVERY = 20.0
_KEEP_ALIVE_LAPSES = 55.0
_KEEP_ALIVE_ONLY = json.dumps({"keepalive-options": ["suppress-republish"]})
# The heartbeat comes every 3 seconds. Values come only when they change, so their age says nothing.
_HEARTBEAT_LATE = 7.0
_ANSWER_TIMEOUT = 4.0
_DUMP_TIMEOUT = 15.0
_TOPIC = re.compile(r"N/([^/+#]+)/(.+)")
_MOST_PATHS = 20_000
_LONGEST_TEXT = 100


class VictronMqtt:
    """A GX's broker."""

    def __init__(self, broker: Broker) -> None:
        self._link = MqttLink(broker, self._receive)
        self._news = News()
        self._portals: list[str] = []
        self._portal = ""
        self._identity: str | None = None
        self._timer: asyncio.TimerHandle | None = None
        self._values: dict[str, object] = {}
        self._complete = False
        self._heard_at = self._kept_alive_at = -inf

    async def discover(self) -> Inventory:
        await self._refresh()
        inventory = paths.take_stock(self._portal, self._values)
        if not inventory.channels:
            raise SourceError("no_chargers")
        return inventory

    async def read(self, inventory: Inventory) -> Sample:
        self._identity = inventory.identity
        await self._refresh()
        return paths.take_sample(inventory, self._values)

    async def set_switch(self, key: str, on: bool) -> None:
        # Until a reading has said which GX is meant, any might answer.
        if self._identity is None:
            raise SourceError("unreachable")
        await self._refresh()
        if reason := paths.lock(key, self._values):
            raise reason.refusal()
        wanted = paths.switch_value(key, on)
        self._link.publish(f"W/{self._portal}/{key}", json.dumps({"value": wanted}))
        self._link.publish(f"R/{self._portal}/{key}")
        await self._news.expect(lambda: self._values.get(key) == wanted, _ANSWER_TIMEOUT, "switch_ignored")

    async def close(self) -> None:
        if self._timer:
            self._timer.cancel()
        await self._link.close()

    async def _refresh(self) -> None:
        """Return once the values are known to be current."""
        try:
            if self._link.overwhelmed:
                raise SourceError("message_too_large")
            if not self._link.connected:
                await self._connect(self._identity)
            if self._lapsed or not self._complete:
                await self._ask_for_everything()
            await self._news.expect(
                lambda: time.monotonic() - self._heard_at < _HEARTBEAT_LATE, _ANSWER_TIMEOUT, "gx_silent"
            )
        except BaseException as error:
            overwhelmed = self._link.overwhelmed
            await self.close()
            if overwhelmed and isinstance(error, SourceError):
                raise SourceError("message_too_large") from error
            raise

    async def _connect(self, portal: str | None) -> None:
        self._portals, self._portal, self._kept_alive_at = [], "", -inf
        await self._link.connect()
        self._link.subscribe(["N/+/system/0/Serial"])
        await self._news.expect(lambda: bool(self._portals), _ANSWER_TIMEOUT, "no_portal_id")
        if portal:
            await self._news.expect(lambda: portal in self._portals, 1.0, "wrong_device")
        self._portal = portal or self._portals[0]
        topics = ["heartbeat", "full_publish_completed", *paths.SUBSCRIPTIONS]
        self._link.subscribe([f"N/{self._portal}/{topic}" for topic in topics])

    async def _ask_for_everything(self) -> None:
        self._values.clear()
        self._complete = False
        self._keep_alive("")
        await self._news.expect(lambda: self._complete, _DUMP_TIMEOUT, "gx_silent")

    @property
    def _lapsed(self) -> bool:
        return time.monotonic() - self._kept_alive_at > _KEEP_ALIVE_LAPSES

    def _keep_alive(self, payload: str) -> None:
        """Keep the GX talking on a timer of its own, however seldom it is read."""
        if self._timer:
            self._timer.cancel()
        # What changed during a lapse was never sent, so only a full publication may end one.
        if self._link.connected and not (payload and self._lapsed):
            self._link.publish(f"R/{self._portal}/keepalive", payload)
            self._kept_alive_at = time.monotonic()
            loop = asyncio.get_running_loop()
            self._timer = loop.call_later(_KEEP_ALIVE_EVERY, self._keep_alive, _KEEP_ALIVE_ONLY)

    def _receive(self, topic: str, payload: bytes) -> None:
        if not (match := _TOPIC.fullmatch(topic)):
            return
        portal, path = match.groups()
        if path == "system/0/Serial":
            if payload and portal not in self._portals and len(self._portals) < 100:
                self._portals.append(portal)
        elif path in ("heartbeat", "full_publish_completed"):
            silence, self._heard_at = time.monotonic() - self._heard_at, time.monotonic()
            # After so long a silence, our keep-alives may not have got through either.
            self._complete = path != "heartbeat" or (self._complete and silence < _KEEP_ALIVE_LAPSES)
        elif not payload:
            self._values.pop(path, None)
        elif path in self._values or len(self._values) < _MOST_PATHS:
            value = part(parse_json(payload), "value")
            self._values[path] = value[:_LONGEST_TEXT] if isinstance(value, str) else number(value)
        self._news.tell()
