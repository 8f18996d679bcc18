"""A TCP server on loopback that can go away and come back."""

import asyncio
from abc import ABC, abstractmethod

from . import LOOPBACK


class Listener(ABC):
    """Keeps its port from one start to the next."""

    def __init__(self) -> None:
        self.port = 0
        self.clients: dict[asyncio.StreamWriter, asyncio.Task[object] | None] = {}
        self._server: asyncio.Server | None = None

    @abstractmethod
    async def serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        """Talk to one client until it leaves."""

    async def start(self) -> None:
        self._server = await asyncio.start_server(self._welcome, LOOPBACK, self.port)
        self.port = self._server.sockets[0].getsockname()[1]

    async def stop(self) -> None:
        if server := self._server:
            self._server = None
            server.close()
            for writer in self.clients:
                writer.transport.abort()
            await asyncio.gather(*filter(None, self.clients.values()))
            await server.wait_closed()

    async def _welcome(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        self.clients[writer] = asyncio.current_task()
        try:
            await self.serve(reader, writer)
        finally:
            del self.clients[writer]
            writer.close()
