"""A Victron GX as its D-Bus sees it: chargers on simulated panels, sensors and two relays."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ..sim.live import LiveArray
from ..sim.regulators import BATTERY_VOLTAGE, Operation

type Path = tuple[str, int, str]
"""A service, its instance and a path."""

_ON, _OFF = 1, 4
_EXTERNAL_CONTROL = 252
_EXTENDER = 100
MANUAL = 2


@dataclass(slots=True)
class Charger:
    """A charger with a tracker for each of its panels, which are positions in the array."""

    instance: int
    panels: list[int]
    name: str | None = None
    on: bool = True
    present: bool = True
    obeys: bool = True
    error: int = 0
    switchable: bool = True
    """Some BlueSolar chargers have no mode."""
    service: str = "solarcharger"
    """The trackers of a Multi RS are on `multi`, and those of an Inverter RS on `inverter`."""


@dataclass(slots=True)
class Relay:
    """One of the GX's relays, and the panel whose contactor it drives."""

    panel: int | None = None
    on: bool = True
    normally_closed: bool = False
    obeys: bool = True
    welded: bool = False
    function: int = MANUAL
    """A write moves the relay whatever this is, unless it is negative: disabled."""
    output: str | None = None
    """Its ID on an IO extender, where it is not in the GX itself."""

    def paths(self, index: int) -> tuple[Path, Path]:
        """Return where its state and its function are."""
        if self.output:
            output = f"SwitchableOutput/{self.output}"
            return ("switch", _EXTENDER, f"{output}/State"), (
                "switch",
                _EXTENDER,
                f"{output}/Settings/Function",
            )
        setting = f"Settings/Relay/{index}/Function" if index else "Settings/Relay/Function"
        return ("system", 0, f"Relay/{index}/State"), ("settings", 0, setting)

    def cuts(self, panel: int) -> bool:
        return self.panel == panel and self.on == self.normally_closed and not self.welded


@dataclass(slots=True)
class Gx:
    """Call `update` after changing anything, and as time passes."""

    array: LiveArray
    chargers: list[Charger]
    relays: list[Relay] = field(default_factory=lambda: [Relay(0), Relay(1)])
    portal: str = "c0619ab0a7e5"
    battery: float | None = 80.0
    """The state of charge in %, or None without a battery monitor."""
    overrides: dict[Path, object] = field(default_factory=dict)
    """Further values, such as those of sensors, and values that replace the simulated ones."""
    values: dict[Path, object] = field(default_factory=dict)
    measured: list[tuple[float, float]] = field(default_factory=list)
    """Each panel's voltage and current behind its relay, for devices other than the GX to report."""
    listeners: list[Callable[[], None]] = field(default_factory=list)

    def update(self) -> None:
        """Measure the panels again."""
        panels = range(len(self.array.panels))
        wired = [not any(relay.cuts(panel) for relay in self.relays) for panel in panels]
        running = {panel for charger in self.chargers if charger.on for panel in charger.panels}
        state = self.array.operate([wired[panel] and panel in running for panel in panels])
        self.measured = [
            (float(state.voltage[0, at]) * wired[at], float(state.current[0, at])) for at in panels
        ]
        values: dict[Path, object] = {
            ("system", 0, "Serial"): self.portal,
            ("system", 0, "Dc/Battery/Soc"): self.battery,
        }
        for index, relay in enumerate(self.relays):
            position, function = relay.paths(index)
            values |= {position: None if relay.function < 0 else int(relay.on), function: relay.function}
        for charger in self.chargers:
            if charger.present:
                for path, value in _describe(charger, state, wired).items():
                    values[charger.service, charger.instance, path] = value
        self.values = values | self.overrides
        for listener in self.listeners:
            listener()

    def write(self, path: Path, value: object) -> bool:
        """Set a relay or a charger's mode. Return whether the path takes that value."""
        relays = {relay.paths(index)[0]: relay for index, relay in enumerate(self.relays)}
        match path:
            case _ if (relay := relays.get(path)) and value in (0, 1):
                relay.on = bool(value) if relay.obeys and relay.function >= 0 else relay.on
            case ("solarcharger", instance, "Mode") if path in self.values and value in (_ON, _OFF):
                charger = next(each for each in self.chargers if each.instance == instance)
                charger.on = value == _ON if charger.obeys else charger.on
            case _:
                return False
        self.update()
        return True


def _describe(charger: Charger, state: Operation, wired: list[bool]) -> dict[str, object]:
    powers = [round(float(state.power[0, panel]), 2) for panel in charger.panels]
    volts = [round(float(state.voltage[0, panel]) * wired[panel], 2) for panel in charger.panels]
    modes = [
        1 if state.limited[0, panel] else 2 if power > 0.5 else 0
        for panel, power in zip(charger.panels, powers, strict=True)
    ]
    values: dict[str, object] = {
        "Connected": 1,
        "CustomName": charger.name,
        "ProductName": "SmartSolar Charger MPPT 75/15" if len(powers) == 1 else "SmartSolar MPPT RS 450/100",
        "Dc/0/Voltage": BATTERY_VOLTAGE,
        "Dc/0/Current": round(0.97 * sum(powers) / BATTERY_VOLTAGE, 1),
        "ErrorCode": charger.error,
        "Mode": _ON if charger.on else _OFF,
        "MppOperationMode": max(modes),
        "State": _EXTERNAL_CONTROL if max(modes) else 0,
        "Yield/Power": sum(powers),
    }
    if not charger.switchable:
        del values["Mode"]
    if len(powers) == 1:
        return values | {"Pv/V": volts[0]}
    values["NrOfTrackers"] = len(powers)
    for tracker, measured in enumerate(zip(powers, volts, modes, strict=True)):
        values |= {
            f"Pv/{tracker}/{name}": value for name, value in zip(_TRACKER_PATHS, measured, strict=True)
        }
    return values


_TRACKER_PATHS = ("P", "V", "MppOperationMode")
