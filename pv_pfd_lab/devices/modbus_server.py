"""A small Modbus TCP server. pymodbus's own cannot refuse, hang or answer the way real devices do."""

import asyncio
import struct
from contextlib import suppress

from . import LOOPBACK

ILLEGAL_FUNCTION, ILLEGAL_ADDRESS, ILLEGAL_VALUE, NO_PATH = 1, 2, 3, 10
_MOST_REGISTERS = 125


class RefusalError(Exception):
    """Makes the server answer with this exception code."""


class ModbusServer:
    """Frames requests and replies. A subclass holds the registers."""

    def __init__(self) -> None:
        self.port = 0
        self.hung = False
        self.reads: list[tuple[int, int, int]] | None = None
        """Give it a list to collect the unit, start and length of each read."""
        self._server: asyncio.Server | None = None
        self._clients: dict[asyncio.StreamWriter, asyncio.Task[object] | None] = {}

    def read(self, unit: int, start: int, count: int) -> list[int]:
        raise RefusalError(ILLEGAL_FUNCTION)

    def write(self, unit: int, address: int, value: int) -> None:
        raise RefusalError(ILLEGAL_FUNCTION)

    async def start(self) -> None:
        """Listen, on the same port as before if there was one."""
        self._server = await asyncio.start_server(self._serve, LOOPBACK, self.port)
        self.port = self._server.sockets[0].getsockname()[1]

    async def stop(self) -> None:
        if server := self._server:
            self._server = None
            server.close()
            for writer in self._clients:
                writer.transport.abort()
            await asyncio.gather(*filter(None, self._clients.values()))
            await server.wait_closed()

    async def _serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        self._clients[writer] = asyncio.current_task()
        with suppress(OSError, EOFError, ValueError, struct.error):
            while True:
                transaction, _, length, unit = struct.unpack(">HHHB", await reader.readexactly(7))
                request = await reader.readexactly(length - 1)
                if not self.hung:
                    reply = self._reply(unit, request)
                    writer.write(struct.pack(">HHHB", transaction, 0, len(reply) + 1, unit) + reply)
        del self._clients[writer]
        writer.close()

    def _reply(self, unit: int, request: bytes) -> bytes:
        function, address, operand = struct.unpack_from(">BHH", request)
        try:
            if function in (3, 4):
                if not 0 < operand <= _MOST_REGISTERS:
                    raise RefusalError(ILLEGAL_VALUE)
                if self.reads is not None:
                    self.reads.append((unit, address, operand))
                return struct.pack(
                    f">BB{operand}H", function, 2 * operand, *self.read(unit, address, operand)
                )
            if function not in (6, 16):
                raise RefusalError(ILLEGAL_FUNCTION)
            values = [operand] if function == 6 else struct.unpack_from(f">{operand}H", request, 6)
            for offset, value in enumerate(values):
                self.write(unit, address + offset, value)
        except RefusalError as refusal:
            return bytes([function | 0x80, refusal.args[0]])
        return request[:5]
