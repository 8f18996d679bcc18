"""Reads panels from other integrations' entities. The one source that needs Home Assistant."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass, replace
from datetime import timedelta
from hashlib import sha256
from typing import Any

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, STATE_OFF, STATE_ON
from homeassistant.core import State
from homeassistant.util.unit_conversion import TemperatureConverter

from ..core import Mode
from .limits import Ceiling, Rating, modes_under
from .model import Channel, Inventory, Limiter, Quantity, Reading, Sample, number

# By quantity, what one of each unit is in W, V or A.
FACTORS: dict[str, dict[str | None, float]] = {
    Quantity.POWER: {"mW": 1e-3, "W": 1.0, "kW": 1e3, "MW": 1e6},
    Quantity.VOLTAGE: {"mV": 1e-3, "V": 1.0, "kV": 1e3},
    Quantity.CURRENT: {"mA": 1e-3, "A": 1.0},
}
_MODES = {"0": Mode.OFF, "1": Mode.LIMITED, "2": Mode.TRACKING, "off": Mode.OFF, "active": Mode.TRACKING}
_SETTLES_IN = timedelta(seconds=60)
"""How long readings may still be from before a change of the limit."""

type States = Callable[[str], State | None]
"""Looks an entity up, now or at some moment in the past."""


@dataclass(frozen=True, slots=True)
class PanelEntities:
    """The entity IDs behind one panel. The field names are a stored format."""

    name: str
    power: str | None = None
    current: str | None = None
    voltage: str | None = None
    temperature: str | None = None
    mode: str | None = None
    """A tracker's mode, a flag that is on while limited, or a limit in % or W."""
    online: str | None = None
    """Off while the inverter is out of reach, and the others only repeat their last values."""
    multiplied: bool = False
    """Its power is its voltage times its current."""

    @property
    def entity_ids(self) -> list[str]:
        ids = self.power, self.current, self.voltage, self.temperature, self.mode, self.online
        return list(filter(None, ids))

    @property
    def quantities(self) -> list[str]:
        known = (each for each in Quantity if getattr(self, each.value, None) or self._derives(each))
        return [each.value for each in known]

    def _derives(self, quantity: Quantity) -> bool:
        return self.multiplied and quantity is Quantity.POWER

    def as_dict(self) -> dict[str, Any]:
        """Leave out what earlier releases do not know, unless it is needed."""
        return {key: value for key, value in asdict(self).items() if value is not False}


def state_number(state: State) -> float | None:
    """Return a state as a finite number, if it is one."""
    try:
        return number(float(state.state))
    except ValueError:
        return None


def measurement(state: State | None, quantity: str) -> float | None:
    """Return a state in W, V, A or °C, or None if it is no number in a unit of that quantity."""
    if state is None or (value := state_number(state)) is None:
        return None
    unit = str(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) or "")
    if quantity == Quantity.TEMPERATURE:
        unit = unit or "°C"
        return (
            TemperatureConverter.convert(value, unit, "°C")
            if unit in TemperatureConverter.VALID_UNITS
            else None
        )
    factor = FACTORS[quantity].get(unit)
    return None if factor is None else value * factor


def _mode(state: State) -> Mode:
    if state.domain in ("binary_sensor", "input_boolean"):
        return {STATE_ON: Mode.LIMITED, STATE_OFF: Mode.TRACKING}.get(state.state, Mode.UNKNOWN)
    text = state.state.lower().removesuffix(".0")
    if "limit" in text:
        return Mode.TRACKING if text.startswith(("no", "un")) else Mode.LIMITED
    if "track" in text or "mpp" in text:
        return Mode.TRACKING
    return _MODES.get(text, Mode.UNKNOWN)


def _watts(reading: Reading) -> float:
    return reading.power or (reading.voltage or 0.0) * (reading.current or 0.0)


class EntitySource:
    """Takes states as they stand. An old one may be steady or frozen; the detector tells which."""

    def __init__(self, states: States, panels: Mapping[str, Mapping[str, Any]]) -> None:
        self._states = states
        self._ratings: dict[str, Rating] = defaultdict(Rating)
        self._ceilings: dict[str, Ceiling] = defaultdict(Ceiling)
        self._panels = {key: PanelEntities(**stored) for key, stored in panels.items()}

    async def discover(self) -> Inventory:
        channels = [Channel(key, panel.name, panel.quantities) for key, panel in self._panels.items()]
        sensors = sorted(
            panel.power or panel.voltage or panel.current or "" for panel in self._panels.values()
        )
        return Inventory(f"entities/{sha256(str(sensors).encode()).hexdigest()[:16]}", channels)

    async def read(self, inventory: Inventory) -> Sample:
        return self.sample(inventory)

    def sample(self, inventory: Inventory) -> Sample:
        sample = Sample()
        by_mode: dict[str, list[str]] = defaultdict(list)
        for channel in inventory.channels:
            panel = self._panels[channel.key]
            if reading := self._reading(panel):
                sample.channels[channel.key] = reading
            if panel.mode:
                by_mode[panel.mode].append(channel.key)
        for entity_id, keys in by_mode.items():
            if (state := self._states(entity_id)) is None:
                continue
            watts = [_watts(sample.channels.get(key, Reading())) for key in keys]
            modes, limiter = self._modes(state, keys, watts)
            for key, power, mode in zip(keys, watts, modes, strict=True):
                # Integrations that read a GX over Modbus show a missing mode as off.
                if key in sample.channels and (mode is not Mode.OFF or not power):
                    cause = limiter if mode is Mode.LIMITED else None
                    sample.channels[key] = replace(sample.channels[key], mode=mode, limiter=cause)
        return sample

    def _modes(self, state: State, keys: list[str], watts: list[float]) -> tuple[list[Mode], Limiter | None]:
        """Return the mode of each of the panels that share this entity, and what would be limiting them."""
        if (ceiling := measurement(state, Quantity.POWER)) is not None:
            return modes_under(ceiling, watts), self._ceilings[state.entity_id].limiter(ceiling)
        is_percent = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) == "%" or state.domain == "number"
        if not is_percent or (percent := state_number(state)) is None:
            return [_mode(state)] * len(keys), None
        outputs = (self._states(self._panels[key].power or self._panels[key].current or "") for key in keys)
        is_settled = any(each and each.last_updated - state.last_changed >= _SETTLES_IN for each in outputs)
        return self._ratings[state.entity_id].modes(percent, watts, is_settled), Limiter.EXPORT_LIMIT

    def _reading(self, panel: PanelEntities) -> Reading | None:
        states = self._states
        if panel.online and (online := states(panel.online)) and online.state != STATE_ON:
            return None
        power = measurement(states(panel.power), "power") if panel.power else None
        voltage = measurement(states(panel.voltage), "voltage") if panel.voltage else None
        current = measurement(states(panel.current), "current") if panel.current else None
        temperature = measurement(states(panel.temperature), "temperature") if panel.temperature else None
        if power is None and voltage is None and current is None and temperature is None:
            return None
        if panel.multiplied and voltage is not None and current is not None:
            power = round(voltage * current, 2)
        return Reading(power, voltage, current, temperature)

    async def set_switch(self, key: str, on: bool) -> None:
        raise KeyError(key)

    async def close(self) -> None:
        """Do nothing: there is no connection."""
