"""What the core concludes about each panel."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields
from enum import IntEnum
from math import isnan
from operator import attrgetter, call
from typing import Any

import numpy as np

from .arrays import Bools, Floats, Ints, only


class _Code(IntEnum):
    """A value that fits in an array, and has a public name."""

    @property
    def key(self) -> str:
        return self.name.lower()


class Status(_Code):
    """A panel's condition, in one word."""

    OK = 0
    SHADED = 1
    BYPASSED = 2
    NO_OUTPUT = 3
    WEAK = 4
    OVERHEATING = 5
    CUT_OFF = 6
    LIMITED = 7
    LOW_LIGHT = 8
    NO_DATA = 9
    GROUND_FAULT = 10
    SHORT_CIRCUIT = 11
    OPEN_WIRE = 12


class Fault(_Code):
    """What is wrong with a panel's wiring. All but the last are of modules in a series string."""

    NONE = 0
    GROUND_FAULT = 1
    SHORT_CIRCUIT = 2
    OPEN_WIRE = 3
    BYPASSED = 4
    WEAK = 5
    REVERSE_CURRENT = 6


class Reason(_Code):
    """Why a panel is not judged."""

    NONE = 0
    NO_READING = 1
    FROZEN = 2
    RESTING = 3
    AWAITING_RECONNECTION = 4
    SWITCHED_OFF = 5
    SETTLING = 6
    CHARGER_LIMITED = 7
    LIMIT_INFERRED = 8
    CHARGER_OFF = 9
    ZERO_OUTPUT = 10
    LOW_LIGHT = 11
    NO_REFERENCE = 12
    SUN_UNKNOWN = 13
    OPEN_CIRCUIT = 14
    STRING_FAULT = 15
    ISOLATED = 16
    LEARNING = 17
    NOT_A_PANEL = 18
    NO_JUDGE = 19


class Risk(_Code):
    """How likely an alerted panel is to have a cell that burns power."""

    NONE = 0
    LOW = 1
    HIGH = 2


class Loss(_Code):
    """García's classes: no bypass diode conducts, some do, or all do."""

    NONE = 0
    SMALL = 1
    STEP = 2
    TOTAL = 3


class Ageing(_Code):
    """How a panel has fallen behind its own usual level."""

    NONE = 0
    SINKING = 1
    STEPPED_DOWN = 2


@dataclass(frozen=True, slots=True)
class Verdict:
    """One panel's verdict. Outputs are in the panel's unit, times in Unix time."""

    status: Status
    reason: Reason
    since: float
    actual: float | None
    expected: float | None
    deviation: float | None
    relative_deviation: float | None
    alert: bool
    alert_since: float | None
    alert_actual: float | None
    alert_expected: float | None
    next_test: float | None
    reconnect: bool
    risk: Risk
    loss: Loss
    no_output: bool
    weak: bool
    overheating: bool
    fault: Fault
    isolate: bool
    rank: int | None

    @property
    def problems(self) -> list[str]:
        """The findings that need a person, gravest first."""
        electrical = self.fault not in (Fault.NONE, Fault.BYPASSED)
        found = {
            "overheating": self.overheating,
            self.fault.key: electrical,
            "no_output": self.no_output,
            "weak": self.weak,
        }
        return [kind for kind, on in found.items() if on]


@dataclass(frozen=True, slots=True)
class Verdicts:
    """The verdicts of a whole array, one array per field. Index it for one panel's."""

    status: Ints
    reason: Ints
    since: Floats
    """When the status last changed."""
    actual: Floats
    expected: Floats
    alert: Bools
    alert_since: Floats
    alert_actual: Floats
    """The output when the alert came on. It explains the alert while the panel is cut off."""
    alert_expected: Floats
    next_test: Floats
    reconnect: Bools
    """An alert cut the panel off and has ended, and the panel is not back yet."""
    risk: Ints
    loss: Ints
    no_output: Bools
    weak: Bools
    overheating: Bools
    fault: Ints
    isolate: Bools
    rank: Floats
    """Each module's place in its string by its usual voltage, with 1 for the best."""

    @property
    def deviation(self) -> Floats:
        """The shortfall against what the peers say each panel should give."""
        return self.expected - self.actual

    @property
    def relative_deviation(self) -> Floats:
        """The shortfall in per cent."""
        with np.errstate(all="ignore"):
            return only(self.expected > 0, 100 * self.deviation / self.expected)

    def __len__(self) -> int:
        return len(self.status)

    def __getitem__(self, index: int) -> Verdict:
        return _verdict(*(column[index].item() for column in _columns(self)))

    def __iter__(self) -> Iterator[Verdict]:
        return map(_verdict, *(column.tolist() for column in _columns(self)))


def _known(value: float) -> float | None:
    return None if isnan(value) else value


_CODES = {"status": Status, "reason": Reason, "risk": Risk, "loss": Loss, "fault": Fault}
_READERS: dict[str, Callable[[Any], Any]] = {each.name: _known for each in fields(Verdicts)}
_READERS |= {name: tuple(kind).__getitem__ for name, kind in _CODES.items()}
_READERS["rank"] = lambda rank: None if isnan(rank) else int(rank)
_columns = attrgetter(*_READERS)


def _verdict(*values: Any) -> Verdict:
    row = dict(zip(_READERS, map(call, _READERS.values(), values), strict=True))
    deviation = None if None in (row["actual"], row["expected"]) else row["expected"] - row["actual"]
    relative = 100 * deviation / row["expected"] if deviation is not None and row["expected"] else None
    return Verdict(**row, deviation=deviation, relative_deviation=relative)
