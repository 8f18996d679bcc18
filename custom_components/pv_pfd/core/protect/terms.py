"""What protection is told about the switches, and the words that it answers in."""

from dataclasses import dataclass
from enum import StrEnum, auto
from math import inf

from ..arrays import Bools


class CutOn(StrEnum):
    """Which shade is worth a panel's whole output."""

    ANY = auto()
    HIGH = auto()


@dataclass(frozen=True, slots=True)
class Choices:
    """The owner's terms for cutting off."""

    cut_on: CutOn = CutOn.HIGH
    battery: str | None = None
    """Names a battery's level, in place of the source's own. While that is unknown, shade cuts nothing."""
    battery_floor: float = 30.0
    """Under this level shade cuts nothing. At 0 the battery has no say."""


@dataclass(frozen=True, slots=True)
class Wiring:
    """One switch, and the positions of the panels behind it."""

    key: str
    panels: tuple[int, ...]
    choices: Choices | None = None
    """None while no automation asks for this switch's duty."""
    foreign: bool = False
    """An automation works it by rules of its own."""
    may_boot_open: bool = True
    """A relay may forget its position in a power cut. A charger keeps its setting."""
    wired_as: str = ""
    """Changes when the owner edits its panels or its polarity."""


class Duty(StrEnum):
    """What a switch should be now."""

    CUT = auto()
    CONNECT = auto()
    LEAVE = auto()


class Guard(StrEnum):
    """Why a panel's switch is as it is."""

    NONE = auto()
    WATCHING = auto()
    OTHER_AUTOMATION = auto()
    ARMED = auto()
    CUT_OFF = auto()
    RECONNECTING = auto()
    LOW_RISK = auto()
    BATTERY_LOW = auto()
    LEARNING = auto()
    NO_DATA = auto()
    WORN = auto()
    FAILED_TEST = auto()
    NOT_SAVED = auto()
    PAUSED = auto()
    KEPT_OFF = auto()
    SWITCHED_OFF = auto()
    TESTING = auto()


class Trouble(StrEnum):
    """What is wrong with a switch, gravest first."""

    NO_AUTOMATION = auto()
    SWITCH_STUCK = auto()
    SWITCH_REOPENS = auto()
    SWITCH_IGNORES = auto()
    SWITCH_UNAVAILABLE = auto()
    SWITCH_OPEN = auto()
    SWITCH_WORN = auto()


class Spell:
    """How long something has held without a break. A clock that is set back starts it over."""

    def __init__(self) -> None:
        self._since = inf

    def length(self, now: float, holds: object) -> float:
        self._since = min(self._since, now) if holds else inf
        return now - self._since


def positions(mask: Bools) -> list[int]:
    """Return the positions of the panels under a mask."""
    return [int(at) for at in mask.nonzero()[0]]
