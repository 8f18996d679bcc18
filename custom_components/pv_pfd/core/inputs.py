"""What the core is told: the panels, the settings, and one snapshot after another."""

from dataclasses import dataclass
from enum import IntEnum, StrEnum

from numpy.typing import ArrayLike

from .arrays import HOUR, MINUTE


class Method(StrEnum):
    """The rule that decides what counts as shade."""

    ROBUST = "robust"
    PAPER = "paper"


class Sensitivity(StrEnum):
    """How sure the robust method has to be of shade."""

    LOW = "low"
    NORMAL = "normal"
    HIGH = "high"


class Topology(StrEnum):
    """How the panels are wired."""

    PARALLEL = "parallel"
    STRING = "string"


class Faces(StrEnum):
    """Whether the owner vouches that all panels of a group face the same way. The data can overrule it."""

    SAME = "same"
    DIFFERENT = "different"


class Unit(StrEnum):
    """What a panel's output is measured in."""

    WATT = "W"
    AMPERE = "A"
    VOLT = "V"


class Mode(IntEnum):
    """What a panel's tracker is doing."""

    UNKNOWN = -1
    OFF = 0
    LIMITED = 1
    TRACKING = 2


@dataclass(frozen=True, slots=True)
class Panel:
    """One panel. It is compared only with panels of the same group and unit."""

    id: str
    unit: Unit = Unit.WATT
    rated_power: float | None = None
    group: str = ""
    tilt: float | None = None
    """Degrees from horizontal."""
    azimuth: float | None = None
    """Degrees clockwise from north, or from the bow where the array turns with a boat."""
    hardware: str = ""
    """Names what measures the panel. When it changes, the panel is learned afresh."""


@dataclass(frozen=True, slots=True)
class Settings:
    """Choices that hold for a whole array. Times are in seconds."""

    method: Method = Method.ROBUST
    sensitivity: Sensitivity = Sensitivity.NORMAL
    threshold: float | None = None
    """The smallest deviation that counts, in the panel's unit. The paper's rule has defaults."""
    first_rest: float = 30 * MINUTE
    longest_rest: float = 2 * HOUR
    settle_time: float = MINUTE
    """How long a reconnected charger gets to find its power point."""
    cut_off_loop: bool = True
    """Without the loop, a panel whose output vanishes is not taken to be cut off."""
    temperature_limit: float = 90.0
    latitude: float | None = None
    longitude: float | None = None
    turns_with_boat: bool = False
    topology: Topology = Topology.PARALLEL
    """In strings, a group is a string, and its panels are listed from the positive end."""
    ground_fault_returns: bool = False
    """Whether a module comes back by itself once its ground fault is repaired."""
    faces: Faces = Faces.SAME
    """With `different`, only what no angle explains alerts until the array has been learned."""

    @property
    def place(self) -> tuple[float, float] | None:
        return None if self.latitude is None or self.longitude is None else (self.latitude, self.longitude)


@dataclass(frozen=True, slots=True)
class Snapshot:
    """The latest reading of every panel, in the detector's order. NaN or None is unknown."""

    time: float
    """Unix time."""
    power: ArrayLike | None = None
    voltage: ArrayLike | None = None
    current: ArrayLike | None = None
    temperature: ArrayLike | None = None
    mode: ArrayLike | None = None
    connected: ArrayLike | None = None
    """What each panel's relay says: 1 connected, 0 cut off."""
    irradiance: float | None = None
    heading: float | None = None
    reference_voltage: float | None = None
    """The open-circuit voltage of a spare module beside the strings."""
    test_current: float | None = None
    paused: ArrayLike | None = None
    """1 for a panel whose shade must raise no alert. One step of that ends an alert for a retest."""
    place: tuple[float, float] | None = None
    """A boat's latitude and longitude. They replace those of the settings from then on."""
    switched_off: ArrayLike | None = None
    """1 for a panel that is off for some other reason than shade. It has no alert, and awaits no retest."""
