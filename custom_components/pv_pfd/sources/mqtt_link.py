"""One MQTT connection of our own, which leaves the user's MQTT integration alone."""

import asyncio
import ssl
from collections.abc import Callable
from dataclasses import dataclass, field
from secrets import token_hex
from threading import Lock
from typing import Any

from paho.mqtt.client import Client, MQTTMessage
from paho.mqtt.enums import CallbackAPIVersion
from paho.mqtt.reasoncodes import ReasonCode

from .errors import CertificateChangedError, LoginError, SourceError
from .network import CONNECT_TIMEOUT, LARGEST_MESSAGE, explain
from .tls import trusting_only

# A GX delays its refusal of a login by up to 6 seconds.
_LOGIN_TIMEOUT = 12.0
_BAD_LOGIN = (134, 135)
_LARGEST_PAYLOAD = 4096
_LONGEST_TOPIC = 256
_MOST_WAITING = 5000
_UNREADABLE = b"?"


@dataclass(frozen=True, slots=True)
class Broker:
    """Where a broker is and how to get in. With a certificate, the connection uses TLS."""

    host: str
    port: int
    username: str | None = None
    password: str | None = field(default=None, repr=False)
    certificate: str | None = None


class _Client(Client):
    """paho would gather a packet of up to 256 MB before it shows any of it."""

    overwhelmed = False

    def _sock_recv(self, bufsize: int) -> bytes:
        if bufsize > LARGEST_MESSAGE:
            self.overwhelmed = True
            raise ConnectionAbortedError
        return super()._sock_recv(bufsize)


class _Inbox:
    """Keeps each topic's latest message until the event loop has time, so that a flood cannot pile up."""

    def __init__(self, on_message: Callable[[str, bytes], None]) -> None:
        self._loop, self._on_message = asyncio.get_running_loop(), on_message
        self._lock = Lock()
        self._waiting: dict[str, bytes] = {}

    def put(self, _client: Client, _data: Any, message: MQTTMessage) -> None:
        topic, payload = message.topic, message.payload
        with self._lock:
            if not self._waiting:
                self._loop.call_soon_threadsafe(self._hand_over)
            # Taking the older one out first keeps the order of arrival.
            self._waiting.pop(topic, None)
            if len(topic) <= _LONGEST_TOPIC and len(self._waiting) < _MOST_WAITING:
                self._waiting[topic] = payload if len(payload) <= _LARGEST_PAYLOAD else _UNREADABLE

    def _hand_over(self) -> None:
        with self._lock:
            messages, self._waiting = self._waiting, {}
        for topic, payload in messages.items():
            self._on_message(topic, payload)


class MqttLink:
    """Runs paho's network thread, and hands its messages to the event loop."""

    def __init__(self, broker: Broker, on_message: Callable[[str, bytes], None]) -> None:
        self._broker, self._on_message = broker, on_message
        self._client: _Client | None = None

    @property
    def connected(self) -> bool:
        return self._client is not None and self._client.is_connected()

    @property
    def overwhelmed(self) -> bool:
        """Whether the connection was dropped for a packet that is too large."""
        return self._client is not None and self._client.overwhelmed

    async def connect(self) -> None:
        await self.close()
        loop = asyncio.get_running_loop()
        outcomes: asyncio.Queue[ReasonCode | None] = asyncio.Queue()

        def conclude(outcome: ReasonCode | None) -> None:
            loop.call_soon_threadsafe(outcomes.put_nowait, outcome)

        client = self._client = _Client(
            CallbackAPIVersion.VERSION2, f"pv_pfd-{token_hex(6)}", reconnect_on_failure=False
        )
        client.suppress_exceptions = True
        client.connect_timeout = CONNECT_TIMEOUT
        client.on_connect = lambda _client, _data, _flags, reason, _properties: conclude(reason)
        client.on_disconnect = lambda *_: conclude(None)
        client.on_message = _Inbox(self._on_message).put
        try:
            await asyncio.to_thread(self._start, client)
            async with asyncio.timeout(_LOGIN_TIMEOUT):
                outcome = await outcomes.get()
        except TimeoutError as error:
            raise SourceError("no_mqtt_reply") from error
        if outcome is not None and outcome.value in _BAD_LOGIN:
            raise LoginError("invalid_auth")
        if outcome is None or outcome.is_failure:
            raise SourceError("no_mqtt_reply")

    def _start(self, client: Client) -> None:
        broker = self._broker
        if broker.password:
            client.username_pw_set(broker.username, broker.password)
        if broker.certificate:
            client.tls_set_context(trusting_only(broker.certificate))
        try:
            client.connect(broker.host, broker.port)
        except ssl.SSLCertVerificationError as error:
            raise CertificateChangedError from error
        except OSError as error:
            raise explain(error, "mqtt_refused") from error
        # The link may have been closed while this thread was connecting.
        if self._client is client:
            client.loop_start()
        else:
            client.disconnect()

    def subscribe(self, topics: list[str]) -> None:
        if self._client:
            self._client.subscribe([(topic, 0) for topic in topics])

    def publish(self, topic: str, payload: str = "", retain: bool = False) -> None:
        if self._client:
            self._client.publish(topic, payload, retain=retain)

    async def close(self) -> None:
        client, self._client = self._client, None
        if client:
            client.on_connect = client.on_disconnect = client.on_message = None
            await asyncio.to_thread(_stop, client)


def _stop(client: Client) -> None:
    client.disconnect()
    client.loop_stop()
