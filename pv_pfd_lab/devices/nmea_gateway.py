"""An NMEA 2000 gateway with a DC monitor on each simulated panel, a thermometer and a switch bank."""

import asyncio
import struct
from contextlib import suppress

from .gx import Gx
from .listener import Listener

MARETRON, VICTRON = 137, 358
COMMAND, SWITCH_CONTROL = 126208, 127502
_SOLAR, _BATTERY = 3, 0
_HOUSE_BATTERY, _THERMOMETER, BANK, FIRST_PANEL = range(1, 5)
_BANK_INSTANCE = 7
_NO_READING = 0x7FFF
_FAST_PACKETS = (127506, 126208)


def name(maker: int, serial: int, device_class: int, function: int) -> int:
    """Return the NAME of a marine device that can move to any address."""
    return 0xC << 60 | device_class << 49 | function << 40 | maker << 21 | serial


class NmeaGateway(Listener):
    """Speaks `yacht_devices`, `actisense` or `ebyte`. It shares no code with the reader."""

    def __init__(self, boat: Gx, dialect: str = "yacht_devices") -> None:
        super().__init__()
        self._boat, self.dialect = boat, dialect
        self.first_address = 30
        self.transmits = True
        self.unavailable: set[int] = set()
        self.drops: set[int] = set()
        """PGNs that are not passed on."""
        self.rubbish: bytes | None = None
        """Sent in place of all traffic, if set."""
        self.takes = {COMMAND}
        """A bank that takes SWITCH_CONTROL says nothing of a change until it is asked."""
        self.names = {
            serial: name(MARETRON, serial, *((30, 140) if serial == BANK else (35, 170)))
            for serial in range(1, FIRST_PANEL + len(boat.array.panels))
        }
        self.second_bank = False
        """The house battery's monitor has a bank of the same number."""
        self._command = b""
        self._quiet = False
        boat.listeners.append(self._broadcast)

    def claim_addresses(self) -> None:
        self._send(
            [(serial, 60928 | 0xFF, each.to_bytes(8, "little")) for serial, each in self.names.items()]
        )

    def _broadcast(self) -> None:
        if self._quiet:
            return
        states = sum(relay.on << 2 * at for at, relay in enumerate(self._boat.relays))
        bank = -1 << 2 * len(self._boat.relays) | states
        messages = [
            (_THERMOMETER, 130312, struct.pack("<BBBHHB", 0, 2, 4, 31465, 0xFFFF, 0xFF)),
            (BANK, 127501, bytes([_BANK_INSTANCE]) + bank.to_bytes(7, "little", signed=True)),
            *_dc(_HOUSE_BATTERY, 0, _BATTERY, 1340, -52, self._boat.battery),
        ]
        if self.second_bank:
            messages.append((_HOUSE_BATTERY, 127501, bytes([_BANK_INSTANCE, 0xFC]) + b"\xff" * 6))
        for panel, (voltage, current) in enumerate(self._boat.measured):
            codes = (
                [_NO_READING] * 2
                if panel in self.unavailable
                else [round(voltage * 100), round(current * 10)]
            )
            messages += _dc(FIRST_PANEL + panel, panel + 1, _SOLAR, codes[0], codes[1])
        self._send(messages)

    def _send(self, messages: list[tuple[int, int, bytes]]) -> None:
        data = b"".join(
            self._encode(self.first_address + serial, pgn, payload)
            for serial, pgn, payload in messages
            if pgn not in self.drops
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
                elif self.transmits and pgn in self.takes:
                    if pgn == SWITCH_CONTROL:
                        self._control(payload)
                    elif destination == self.first_address + BANK:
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
        pgn = can_id >> 8 & (0x1FFFF if can_id >> 16 & 0xFF >= 0xF0 else 0x1FF00)
        if pgn in _FAST_PACKETS:
            payload = self._command = self._command + payload[1:] if payload[0] & 0x1F else payload[2:]
        return pgn, can_id >> 8 & 0xFF, payload

    def _control(self, payload: bytes) -> None:
        self._quiet = True
        for at in range(28 * (payload[0] == _BANK_INSTANCE)):
            if (state := payload[1 + at // 4] >> 2 * (at % 4) & 3) < 2:
                self._boat.write(("system", 0, f"Relay/{at}/State"), state)
        self._quiet = False

    def _obey(self, command: bytes) -> None:
        if len(command) >= 10 and command[:8] == bytes([1, 0x0D, 0xF2, 0x01, 0xF8, 2, 1, _BANK_INSTANCE]):
            self._boat.write(("system", 0, f"Relay/{command[8] - 2}/State"), command[9])


def _dc(
    serial: int, instance: int, kind: int, voltage: int, current: int, level: float | None = None
) -> list[tuple[int, int, bytes]]:
    return [
        (serial, 127508, struct.pack("<BhhHB", instance, voltage, current, 0xFFFF, 0)),
        # Maretron's is two bytes shorter than the standard's.
        (serial, 127506, bytes([0, instance, kind, 0xFF if level is None else round(level)]) + b"\xff" * 5),
    ]
