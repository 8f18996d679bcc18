"""Reads panels, the heading and the position from a Signal K server's stream, and works its switches."""

import asyncio
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from math import inf

from aiohttp import ClientError, ClientWebSocketResponse, WebSocketError, WSCloseCode, WSMsgType

from ..errors import SourceError
from ..model import Inventory, Sample
from ..news import News
from ..web import parse_json, part
from . import paths
from .deltas import Deltas
from .server import Server, is_another_boat

LISTEN_FOR = 2.0
_ANSWER_TIMEOUT = 5.0
_QUIET_FOR = 10.0
# Some banks report only every 15 seconds.
_CONFIRMED_WITHIN = 20.0
_EACH_SECOND = {"policy": "fixed", "period": 1000}


class SignalK:
    """`chosen` are paths to offer as panels although nothing says that they measure power."""

    def __init__(self, server: Server, chosen: Sequence[str], known: Inventory) -> None:
        self._server, self._chosen, self._known = server, chosen, known.identity
        self.deltas, self._news = Deltas(), News()
        self._stream: ClientWebSocketResponse | None = None
        self._listener: asyncio.Task[None] | None = None
        self._failure: SourceError | None = None
        self._wanted: Inventory | None = None
        self._heard_at = -inf

    async def discover(self) -> Inventory:
        identity = await self._server.identify()
        if self._known and not is_another_boat(self._known, identity):
            identity = self._known
        await self._connect([{"path": "*", **_EACH_SECOND}])
        with suppress(SourceError):
            await self._expect(lambda: False, LISTEN_FOR, "unreachable")
        if self._failure:
            raise self._failure
        inventory = paths.take_stock(identity, self.deltas, self._chosen)
        if not inventory.channels:
            raise SourceError("signalk_no_panels")
        return inventory

    async def read(self, inventory: Inventory) -> Sample:
        self._wanted = inventory
        await self._refresh(inventory)
        return paths.take_sample(inventory, self.deltas, time.monotonic())

    async def set_switch(self, key: str, on: bool) -> None:
        # Until a reading has said which server is meant, any might answer.
        if self._wanted is None:
            raise SourceError("unreachable")
        await self._refresh(self._wanted)
        if (before := self.deltas.last(key)) is None:
            raise SourceError("signalk_no_handler")

        def confirmed() -> bool:
            last = self.deltas.last(key)
            is_new = last is not before or self.deltas.fresh(key, time.monotonic()) is not None
            return last is not None and is_new and not last.timed_out and paths.is_on(key, last.value) == on

        try:
            await self._server.put(key, paths.switch_value(key, before.value, on), before.source)
            await self._expect(confirmed, _CONFIRMED_WITHIN, "switch_ignored")
        except SourceError as error:
            if error.key == "switch_ignored" and paths.is_charger(key):
                raise SourceError("signalk_charger_ignored") from error
            raise

    async def close(self) -> None:
        stream, listener, self._stream, self._listener = self._stream, self._listener, None, None
        self._failure = None
        if stream and listener:
            # A server that has gone never answers the farewell.
            with suppress(TimeoutError):
                async with asyncio.timeout(1):
                    await stream.close()
            listener.cancel()
            await asyncio.wait([listener])

    async def _refresh(self, inventory: Inventory) -> None:
        """Return once the stream is known to be alive."""
        try:
            if self._failure:
                raise self._failure
            if self._stream is None or self._stream.closed:
                await self._subscribe(inventory)
            elif (asked_at := time.monotonic()) - self._heard_at > _QUIET_FOR:
                with suppress(ClientError, OSError):
                    await self._stream.ping()
                await self._expect(lambda: self._heard_at >= asked_at, _ANSWER_TIMEOUT, "unreachable")
        except BaseException:
            await self.close()
            raise

    async def _subscribe(self, inventory: Inventory) -> None:
        if is_another_boat(inventory.identity, await self._server.identify()):
            raise SourceError("wrong_device")
        rows = [{"path": each, "policy": "instant"} for each in paths.switch_paths(inventory)]
        await self._connect(
            [*({"path": each, **_EACH_SECOND} for each in paths.measured_paths(inventory)), *rows]
        )
        # What is missing after this wait is just left out.
        with suppress(SourceError):
            await self._expect(lambda: paths.all_heard(inventory, self.deltas), LISTEN_FOR, "unreachable")
        if self._failure:
            raise self._failure

    async def _connect(self, rows: Sequence[object]) -> None:
        await self.close()
        self._heard_at = -inf
        stream = self._stream = await self._server.open_stream()
        self._listener = asyncio.create_task(self._listen(stream, rows))
        await self._expect(lambda: self._heard_at > -inf, _ANSWER_TIMEOUT, "not_signalk")

    async def _listen(self, stream: ClientWebSocketResponse, rows: Sequence[object]) -> None:
        greeted = False
        try:
            async for frame in stream:
                now = time.monotonic()
                if frame.type is WSMsgType.ERROR:
                    raise _explain(frame.data)
                if frame.type is WSMsgType.PING:
                    await stream.pong(frame.data)
                elif frame.type is not WSMsgType.PONG:
                    message = parse_json(frame.data)
                    if message is None or not (greeted or part(message, "version")):
                        raise SourceError("not_signalk")
                    if not greeted:
                        greeted, self.deltas = True, Deltas(message, now)
                        await stream.send_json({"context": "vessels.self", "subscribe": rows})
                    self.deltas.take(message, now)
                if greeted:
                    self._heard_at = now
                self._news.tell()
                # A flood must not keep the event loop to itself.
                await asyncio.sleep(0)
        except SourceError as error:
            self._failure = error
        except (ClientError, OSError):
            self._failure = SourceError("unreachable")
        self._news.tell()

    async def _expect(self, happened: Callable[[], bool], within: float, failure: str) -> None:
        await self._news.expect(lambda: happened() or self._failure is not None, within, failure)
        if self._failure:
            raise self._failure


def _explain(error: object) -> SourceError:
    if not isinstance(error, WebSocketError):
        return SourceError("unreachable")
    return SourceError("message_too_large" if error.code == WSCloseCode.MESSAGE_TOO_BIG else "not_signalk")
