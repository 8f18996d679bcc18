"""A small Modbus server. pymodbus's own cannot refuse, hang or answer the way real devices do."""

import asyncio
import struct
from contextlib import suppress

from pymodbus.framer import FramerRTU

from .listener import Listener

ILLEGAL_FUNCTION, ILLEGAL_ADDRESS, ILLEGAL_VALUE, NO_PATH = 1, 2, 3, 10
_MOST_REGISTERS = 125


class RefusalError(Exception):
    """Makes the server answer with this exception code."""


def _with_crc(frame: bytes) -> bytes:
    return frame + FramerRTU.compute_CRC(frame).to_bytes(2)


class ModbusServer(Listener):
    """Frames requests and replies. A subclass holds the registers."""

    def __init__(self) -> None:
        super().__init__()
        self.hung = False
        self.rtu = False
        self.rubbish = b""
        """Sent in place of every reply, if set."""
        self.delay = 0.0
        self.copies = 1
        self.bytes_dropped = 0
        """From the end of every reply."""
        self.silent_units: set[int] = set()
        self.reads: list[tuple[int, int, int]] | None = None
        """Give it a list to collect the unit, start and length of each read."""

    def read(self, unit: int, start: int, count: int) -> list[int]:
        raise RefusalError(ILLEGAL_FUNCTION)

    def read_inputs(self, unit: int, start: int, count: int) -> list[int]:
        return self.read(unit, start, count)

    def coil(self, unit: int, address: int, on: bool | None = None) -> bool:
        """Return a coil's state, after setting it if `on` is given."""
        raise RefusalError(ILLEGAL_FUNCTION)

    def write(self, unit: int, address: int, value: int) -> None:
        raise RefusalError(ILLEGAL_FUNCTION)

    async def serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        with suppress(OSError, EOFError, ValueError, struct.error):
            while True:
                answer = await (self._answer_rtu(reader) if self.rtu else self._answer_tcp(reader))
                if self.delay:
                    await asyncio.sleep(self.delay)
                writer.write(self.rubbish or answer[: len(answer) - self.bytes_dropped] * self.copies)

    async def _answer_tcp(self, reader: asyncio.StreamReader) -> bytes:
        transaction, _, length, unit = struct.unpack(">HHHB", await reader.readexactly(7))
        reply = self._reply(unit, await reader.readexactly(length - 1))
        return reply and struct.pack(">HHHB", transaction, 0, len(reply) + 1, unit) + reply

    async def _answer_rtu(self, reader: asyncio.StreamReader) -> bytes:
        # Every request but a multiple write has this length.
        frame = await reader.readexactly(8)
        reply = self._reply(frame[0], frame[1:-2]) if _with_crc(frame[:-2]) == frame else b""
        return reply and _with_crc(frame[:1] + reply)

    def _reply(self, unit: int, request: bytes) -> bytes:
        if self.hung or unit in self.silent_units:
            return b""
        function, address, operand = struct.unpack_from(">BHH", request)
        try:
            if function == 1:
                bits = sum(self.coil(unit, address + offset) << offset for offset in range(operand))
                size = (operand + 7) // 8
                return bytes([function, size]) + bits.to_bytes(size, "little")
            if function == 5:
                self.coil(unit, address, bool(operand))
                return request
            if function in (3, 4):
                read = self.read if function == 3 else self.read_inputs
                if not 0 < operand <= _MOST_REGISTERS:
                    raise RefusalError(ILLEGAL_VALUE)
                if self.reads is not None:
                    self.reads.append((unit, address, operand))
                return struct.pack(f">BB{operand}H", function, 2 * operand, *read(unit, address, operand))
            if function not in (6, 16):
                raise RefusalError(ILLEGAL_FUNCTION)
            values = [operand] if function == 6 else struct.unpack_from(f">{operand}H", request, 6)
            for offset, value in enumerate(values):
                self.write(unit, address + offset, value)
        except RefusalError as refusal:
            return bytes([function | 0x80, refusal.args[0]])
        return request[:5]
