"""The formats in which gateways carry NMEA 2000 over TCP. The stream itself shows which is in use."""

import re
from collections.abc import Iterator

from nmea2000 import NMEA2000Decoder, NMEA2000Message
from nmea2000.input_formats import N2KFormat, detect_format

from ..errors import SourceError

_EBYTE_FRAME = 13
_EBYTE_MARKS = bytes(range(0x81, 0x89))
_EBYTE_RUN = re.compile(rb"(?:[\x81-\x88][\x00-\x1f].{11}){3}", re.DOTALL)
_EBYTE_BUSY = b"Sorry,Limited"
_LONGEST_LINE = 1024
_FAST_PACKET = 126208
# From here on, the low byte of a PGN is no address.
_BROADCASTS = 0xF000
# Older canboat software writes whole seconds, which the library refuses.
_WHOLE_SECONDS = re.compile(r"^([-\d]{11}[:\d]{8}),")


class Wire:
    """Splits a stream into messages, and frames those that we send."""

    def __init__(self, pgns: list[int]) -> None:
        self._pgns: list[int | str] = list(pgns)
        self._pending = b""
        self._sequence = 0
        self._decoder: NMEA2000Decoder | None = None
        self.format: N2KFormat | None = None
        self.frames = self.received = 0

    def feed(self, data: bytes) -> Iterator[NMEA2000Message]:
        """Yield the wanted messages that these bytes complete. A damaged one is dropped."""
        self._pending += data
        self.received += len(data)
        if self._pending.startswith(_EBYTE_BUSY):
            raise SourceError("gateway_busy")
        if self.format is None and _EBYTE_RUN.search(self._pending):
            self._adopt(N2KFormat.EBYTE)
        for frame in self._ebyte_frames() if self.format is N2KFormat.EBYTE else self._lines():
            try:
                if self._decoder is None:
                    self._adopt(detect_format(frame))
                message = self._decoder and self._decoder.decode(frame)
            except Exception:  # The library has no one error type for what it cannot parse.
                continue
            self.frames += 1
            if message:
                yield message

    def _adopt(self, found: N2KFormat) -> None:
        self.format = found
        self._decoder = NMEA2000Decoder(
            found, include_pgns=self._pgns, units="metric", already_combined=found is N2KFormat.BASIC_STRING
        )

    def _ebyte_frames(self) -> list[bytes]:
        frames, data, at = [], self._pending, 0
        while len(data) - at >= _EBYTE_FRAME:
            starts_here = data[at] in _EBYTE_MARKS and data[at + 1] < 0x20
            if starts_here:
                frames.append(data[at : at + _EBYTE_FRAME])
            at += _EBYTE_FRAME if starts_here else 1
        self._pending = data[at:]
        return frames

    def _lines(self) -> list[str]:
        # Bytes that may yet prove to be binary frames must not be cut at what looks like a line's end.
        if (
            self.format is None
            and self._pending[:1] in _EBYTE_MARKS
            and len(self._pending) < 3 * _EBYTE_FRAME
        ):
            return []
        *lines, rest = self._pending.split(b"\n")
        self._pending = rest[-_LONGEST_LINE:]
        texts = (line.decode("ascii", "replace").strip() for line in lines if 0 < len(line) <= _LONGEST_LINE)
        return [_WHOLE_SECONDS.sub(r"\1.000,", text) for text in texts]

    def frame(self, pgn: int, source: int, destination: int, payload: bytes) -> bytes:
        """Return a message as this gateway takes it, or nothing if it takes none."""
        priority = 3 if pgn >= _FAST_PACKET else 6
        if self.format in (N2KFormat.N2K_ASCII, N2KFormat.N2K_ASCII_RAW):
            header = f"A000000.000 {source:02X}{destination:02X}{priority} {pgn:05X}"
            return f"{header} {payload.hex().upper()}\r\n".encode()
        can_id = priority << 26 | (pgn | destination if pgn & 0xFF00 < _BROADCASTS else pgn) << 8 | source
        frames = self._split(payload) if pgn == _FAST_PACKET else [payload]
        if self.format is N2KFormat.EBYTE:
            return b"".join(
                bytes([0x80 | len(each)]) + can_id.to_bytes(4) + each.ljust(8, b"\0") for each in frames
            )
        if self.format in (N2KFormat.CAN_FRAME_ASCII, N2KFormat.CAN_FRAME_ASCII_RAW):
            return "".join(f"{can_id:08X} {each.hex(' ').upper()}\r\n" for each in frames).encode()
        return b""

    def _split(self, payload: bytes) -> list[bytes]:
        self._sequence = (self._sequence + 1) % 8
        data = bytes([len(payload)]) + payload
        return [
            (bytes([self._sequence << 5 | index]) + data[at : at + 7]).ljust(8, b"\xff")
            for index, at in enumerate(range(0, len(data), 7))
        ]
