"""An NMEA 2000 gateway with a DC monitor on each simulated panel, a thermometer and a switch bank."""

import asyncio
import struct
from contextlib import suppress

from .gx import Gx
from .listener import Listener

_MARETRON = 137
_SOLAR, _BATTERY = 3, 0
_HOUSE_BATTERY, _THERMOMETER, _BANK, _FIRST_PANEL = range(1, 5)
_BANK_INSTANCE = 7
_NO_READING = 0x7FFF
_FAST_PACKETS = (127506, 126208)


class NmeaGateway(Listener):
    """Speaks `yacht_devices`, `actisense` or `ebyte`. It shares no code with the reader."""

    def __init__(self, boat: Gx, dialect: str = "yacht_devices") -> None:
        super().__init__()
        self._boat, self.dialect = boat, dialect
        self.first_address = 30
        self.transmits = True
        self.unavailable: set[int] = set()
        self.rubbish: bytes | None = None
        """Sent in place of all traffic, if set."""
        self._command = b""
        boat.listeners.append(self._broadcast)

    def claim_addresses(self) -> None:
        serials = range(1, _FIRST_PANEL + len(self._boat.measured))
        names = {serial: 0xC046AA00 << 32 | _MARETRON << 21 | serial for serial in serials}
        self._send([(serial, 60928 | 0xFF, name.to_bytes(8, "little")) for serial, name in names.items()])

    def _broadcast(self) -> None:
        states = sum(relay.on << 2 * at for at, relay in enumerate(self._boat.relays))
        bank = -1 << 2 * len(self._boat.relays) | states
        messages = [
            (_THERMOMETER, 130312, struct.pack("<BBBHHB", 0, 2, 4, 31465, 0xFFFF, 0xFF)),
            (_BANK, 127501, bytes([_BANK_INSTANCE]) + bank.to_bytes(7, "little", signed=True)),
            *_dc(_HOUSE_BATTERY, 0, _BATTERY, 1340, -52),
        ]
        for panel, (voltage, current) in enumerate(self._boat.measured):
            codes = (
                [_NO_READING] * 2
                if panel in self.unavailable
                else [round(voltage * 100), round(current * 10)]
            )
            messages += _dc(_FIRST_PANEL + panel, panel + 1, _SOLAR, *codes)
        self._send(messages)

    def _send(self, messages: list[tuple[int, int, bytes]]) -> None:
        data = b"".join(
            self._encode(self.first_address + serial, pgn, payload) for serial, pgn, payload in messages
        )
        for writer in self.clients:
            writer.write(data if self.rubbish is None else self.rubbish)

    def _encode(self, address: int, pgn: int, payload: bytes) -> bytes:
        if self.dialect == "actisense":
            plain = pgn & ~0xFF if pgn < 0xF000 else pgn
            return f"A101500.000 {address:02X}FF6 {plain:05X} {payload.hex().upper()}\r\n".encode()
        frames = [payload]
        if pgn in _FAST_PACKETS:
            frames = [bytes([0, len(payload)]) + payload[:6], (b"\x01" + payload[6:]).ljust(8, b"\xff")]
        can_id = 6 << 26 | pgn << 8 | address
        if self.dialect == "ebyte":
            return b"".join(b"\x88" + can_id.to_bytes(4) + frame for frame in frames)
        return "".join(
            f"10:15:00.000 R {can_id:08X} {frame.hex(' ').upper()}\r\n" for frame in frames
        ).encode()

    async def serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        self._broadcast()
        with suppress(OSError, EOFError, ValueError, IndexError):
            while True:
                pgn, destination, payload = await self._receive(reader)
                if self.transmits and pgn == 59904:
                    self.claim_addresses()
                    self._broadcast()
                elif self.transmits and pgn == 126208 and destination == self.first_address + _BANK:
                    self._obey(payload)

    async def _receive(self, reader: asyncio.StreamReader) -> tuple[int, int, bytes]:
        if self.dialect == "actisense":
            _, addresses, pgn_text, payload_text = (await reader.readline()).decode().split()
            return int(pgn_text, 16), int(addresses[2:4], 16), bytes.fromhex(payload_text)
        if self.dialect == "ebyte":
            frame = await reader.readexactly(13)
            can_id, payload = int.from_bytes(frame[1:5]), frame[5:]
        else:
            id_text, payload_text = (await reader.readline()).decode().split(maxsplit=1)
            can_id, payload = int(id_text, 16), bytes.fromhex(payload_text)
        pgn = can_id >> 8 & 0x1FF00
        if pgn in _FAST_PACKETS:
            payload = self._command = self._command + payload[1:] if payload[0] & 0x1F else payload[2:]
        return pgn, can_id >> 8 & 0xFF, payload

    def _obey(self, command: bytes) -> None:
        if len(command) >= 10 and command[:8] == bytes([1, 0x0D, 0xF2, 0x01, 0xF8, 2, 1, _BANK_INSTANCE]):
            self._boat.write(("system", 0, f"Relay/{command[8] - 2}/State"), command[9])


def _dc(serial: int, instance: int, kind: int, voltage: int, current: int) -> list[tuple[int, int, bytes]]:
    return [
        (serial, 127508, struct.pack("<BhhHB", instance, voltage, current, 0xFFFF, 0)),
        # Maretron's is two bytes shorter than the standard's.
        (serial, 127506, bytes([0, instance, kind]) + b"\xff" * 6),
    ]
