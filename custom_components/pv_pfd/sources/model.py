"""What every source offers and reports. None stands for unknown."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from enum import StrEnum
from math import isfinite
from typing import Any, Protocol, Self

from ..core import Mode
from .errors import SourceError

_FULL_BATTERY = 95.0


class Quantity(StrEnum):
    """Something that a source measures."""

    POWER = "power"
    VOLTAGE = "voltage"
    CURRENT = "current"
    TEMPERATURE = "temperature"
    IRRADIANCE = "irradiance"
    MODE = "mode"
    CHARGE_STATE = "charge_state"
    ERROR = "error"


class Limiter(StrEnum):
    """What holds a panel back."""

    BATTERY = "battery"
    EXPORT_LIMIT = "export_limit"
    INVERTER = "inverter"
    """Its size, or a limit that is never raised."""


class Lock(StrEnum):
    """Why a switch must not be driven."""

    ALARM = "alarm"
    GENERATOR = "generator"
    TANK_PUMP = "tank_pump"
    TEMPERATURE = "temperature"
    DISABLED = "disabled"
    OTHER_FUNCTION = "other_function"
    NO_REMOTE_SWITCH = "no_remote_switch"
    STATUS_ONLY = "status_only"

    def refusal(self) -> SourceError:
        return SourceError(f"locked_{self.value}")


@dataclass(frozen=True, slots=True)
class Channel:
    """An input that one panel can be wired to."""

    key: str
    name: str
    quantities: list[str]
    switch: str | None = None
    """The key of the switch of this channel's charger."""
    model: str | None = None


@dataclass(frozen=True, slots=True)
class Switch:
    """A relay that belongs to no channel."""

    key: str
    label: str
    purpose_known: bool = True
    """False where the relay may be a generator's for all that the source can tell."""


@dataclass(frozen=True, slots=True)
class Gauge:
    """An irradiance or temperature sensor that belongs to no channel."""

    key: str
    label: str
    quantity: str


@dataclass(frozen=True, slots=True)
class Inventory:
    """All that was found on a source. Config entries store it, so its fields are a stored format."""

    identity: str
    channels: list[Channel] = field(default_factory=list)
    switches: list[Switch] = field(default_factory=list)
    gauges: list[Gauge] = field(default_factory=list)

    def as_dict(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> Self:
        return cls(
            stored["identity"],
            [Channel(**each) for each in stored["channels"]],
            [Switch(**each) for each in stored["switches"]],
            [Gauge(**each) for each in stored["gauges"]],
        )

    def channel(self, key: str) -> Channel:
        return next(channel for channel in self.channels if channel.key == key)


@dataclass(frozen=True, slots=True)
class Reading:
    """One channel's values, in W, V, A and °C."""

    power: float | None = None
    voltage: float | None = None
    current: float | None = None
    temperature: float | None = None
    mode: Mode = Mode.UNKNOWN
    charge_state: str | None = None
    error: int | None = None
    limiter: Limiter | None = None
    """The cause of a reported limit, where the source can tell."""


@dataclass(frozen=True, slots=True)
class Sample:
    """The latest values by key. What did not answer is left out."""

    channels: dict[str, Reading] = field(default_factory=dict)
    switches: dict[str, bool] = field(default_factory=dict)
    gauges: dict[str, float] = field(default_factory=dict)
    locked: dict[str, Lock] = field(default_factory=dict)
    heading: float | None = None
    """The boat's, in degrees from true north."""
    place: tuple[float, float] | None = None
    """Its latitude and longitude."""
    battery: float | None = None
    """The state of charge in %, of the emptiest battery where there are several."""

    def limiter(self, channel: str) -> Limiter | None:
        """Return what holds back a channel that is limited, if that is known."""
        reading = self.channels.get(channel)
        is_full = self.battery is not None and self.battery >= _FULL_BATTERY
        return (reading and reading.limiter) or (Limiter.BATTERY if is_full else None)


class Source(Protocol):
    """Connects when first used, and again after a failure. Failures are `SourceError`s."""

    async def discover(self) -> Inventory:
        """Find out what there is to read."""

    async def read(self, inventory: Inventory) -> Sample:
        """Return the latest values of these things."""

    async def set_switch(self, key: str, on: bool) -> None:
        """Move a switch, and return only once the source confirms it. A locked one is refused."""

    async def close(self) -> None:
        """Drop the connection."""


def number(value: object) -> float | None:
    """Return a finite number as a float, and None for anything else."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return None
    return float(value) if abs(value) < 1e12 and isfinite(value) else None


def emptiest(levels: Iterable[float | None]) -> float | None:
    """Return the lowest possible state of charge. A full starter battery must not hide a flat house bank."""
    return min((round(each, 1) for each in levels if each is not None and 0 <= each <= 100), default=None)
