"""Where a panel's values are on a Modbus device. The field names are a stored format."""

import struct
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

from ..model import number

FORMATS = {"uint16": "H", "int16": "h", "uint32": "I", "int32": "i", "float32": "f"}
_LONGEST_BLOCK = 64


@dataclass(frozen=True, slots=True)
class Register:
    """One value, which is in W, V or A once it is multiplied by its scale."""

    address: int
    data_type: str = "uint16"
    scale: float = 1.0

    @property
    def end(self) -> int:
        return self.address + struct.calcsize(f">{FORMATS[self.data_type]}") // 2

    def decode(self, words: Sequence[int], low_word_first: bool) -> float | None:
        raw = b"".join(word.to_bytes(2) for word in (reversed(words) if low_word_first else words))
        # Devices commonly send an end of the range for a value that they lack.
        half = 1 << 8 * len(raw) - 1
        if int.from_bytes(raw) in {"u": (2 * half - 1,), "i": (half - 1, half)}.get(self.data_type[0], ()):
            return None
        return number(round(struct.unpack(f">{FORMATS[self.data_type]}", raw)[0] * self.scale, 4))


@dataclass(frozen=True, slots=True)
class PanelMap:
    """One panel's registers by quantity, and the coil of its relay."""

    name: str
    unit: int
    registers: dict[str, Register]
    input_registers: bool = False
    low_word_first: bool = False
    coil: int | None = None
    coil_unit: int | None = None
    string: str = ""

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> Self:
        registers = {quantity: Register(**each) for quantity, each in stored["registers"].items()}
        fields: dict[str, Any] = {**stored, "registers": registers}
        return cls(**fields)

    @property
    def key(self) -> str:
        # The modules of a string share its current.
        own = [self.registers["voltage"]] if self.string else self.registers.values()
        first = min(register.address for register in own)
        return f"{self.unit}/{'input' if self.input_registers else 'holding'}/{first}"

    @property
    def switch(self) -> str | None:
        unit = self.unit if self.coil_unit is None else self.coil_unit
        return None if self.coil is None else f"coil/{unit}/{self.coil}"


PRESETS = {
    "epever": PanelMap(
        "EPEver",
        1,
        {
            "voltage": Register(0x3100, scale=0.01),
            "current": Register(0x3101, scale=0.01),
            "power": Register(0x3102, "uint32", 0.01),
        },
        input_registers=True,
        low_word_first=True,
    ),
    # Their power register is on the battery's side, so the panel's power comes from these two.
    "renogy": PanelMap(
        "Renogy", 1, {"voltage": Register(0x0107, scale=0.1), "current": Register(0x0108, scale=0.01)}
    ),
}


def blocks(spans: Iterable[tuple[int, int]], widest_gap: int) -> list[tuple[int, int]]:
    """Join neighbouring (start, end) spans into as few requests as will do."""
    joined: list[tuple[int, int]] = []
    for start, end in sorted(spans):
        if joined and start - joined[-1][1] <= widest_gap and end - joined[-1][0] <= _LONGEST_BLOCK:
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        else:
            joined.append((start, end))
    return joined
