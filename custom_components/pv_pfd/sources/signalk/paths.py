"""Signal K's paths, and what their values mean. A channel's key is the path of its power or current."""

import re
from collections.abc import Sequence
from fnmatch import filter as matching
from math import degrees

from ...core import Mode
from ..model import Channel, Inventory, Quantity, Reading, Sample, Switch, emptiest, number
from ..victron.codes import CHARGER_OFF, CHARGER_ON
from .deltas import Deltas

# Beside these, a solar controller's plain `voltage` and `current` are the battery's.
_PANEL = {
    Quantity.POWER: "panelPower",
    Quantity.CURRENT: "panelCurrent",
    Quantity.VOLTAGE: "panelVoltage",
    Quantity.TEMPERATURE: "panelTemperature",
    Quantity.MODE: "operationModeNumber",
}
_PLAIN = {Quantity.POWER: "power", Quantity.CURRENT: "current", Quantity.VOLTAGE: "voltage"}
_UNITS = {"W": Quantity.POWER, "A": Quantity.CURRENT}
_MODES: dict[float | None, Mode] = {0: Mode.OFF, 1: Mode.LIMITED, 2: Mode.TRACKING}
_SWITCH = re.compile(r"electrical\.switches\.(?:bank\.)?(.+)\.state")
_STATES: dict[object, bool] = {0: False, 1: True, "off": False, "on": True}
# The Venus plugin's `modeSwitch.state` will not do: it writes 0 for off, which is no mode of a charger.
_CHARGER_MODE = "modeNumber"
_CHARGER_STATES: dict[object, bool] = {CHARGER_ON: True, CHARGER_OFF: False}
_ZERO_CELSIUS = 273.15
_TRUE, _MAGNETIC = "navigation.headingTrue", "navigation.headingMagnetic"
_VARIATION, _POSITION = "navigation.magneticVariation", "navigation.position"
_STATES_OF_CHARGE = "electrical.batteries.*.capacity.stateOfCharge"


def is_panel(key: str) -> bool:
    """Tell whether Signal K itself says that this is a panel."""
    return key.startswith("electrical.solar.") and key.rpartition(".")[2] in _PANEL.values()


def has_heading(deltas: Deltas) -> bool:
    """Tell whether a compass has spoken since the server started."""
    return _TRUE in deltas.values or _MAGNETIC in deltas.values


def _family(key: str) -> dict[Quantity, str] | None:
    device, _, leaf = key.rpartition(".")
    for leaves in (_PANEL, _PLAIN):
        if leaf in (leaves[Quantity.POWER], leaves[Quantity.CURRENT]):
            return {quantity: f"{device}.{each}" for quantity, each in leaves.items()}
    return None


def _paths(channel: Channel) -> dict[Quantity, str]:
    return _family(channel.key) or {Quantity(channel.quantities[0]): channel.key}


def measured_paths(inventory: Inventory) -> list[str]:
    """List what must be subscribed to, apart from the switches."""
    own = [path for channel in inventory.channels for path in _paths(channel).values()]
    return [*own, _TRUE, _MAGNETIC, _VARIATION, _POSITION, _STATES_OF_CHARGE]


def switch_paths(inventory: Inventory) -> list[str]:
    """List the relays, and the chargers' modes."""
    return [
        *(each.key for each in inventory.switches),
        *filter(None, (each.switch for each in inventory.channels)),
    ]


def all_heard(inventory: Inventory, deltas: Deltas) -> bool:
    """Tell whether the server has given a value for all that it had at set-up."""
    measured = (
        path
        for channel in inventory.channels
        for quantity, path in _paths(channel).items()
        if path == channel.key or (quantity in channel.quantities and quantity is not Quantity.POWER)
    )
    return all(path in deltas.values for path in (*measured, *switch_paths(inventory)))


def take_stock(identity: str, deltas: Deltas, chosen: Sequence[str]) -> Inventory:
    """List every power and current, the paths that the user has `chosen`, and the switches."""
    inventory = Inventory(identity)
    for path in sorted(deltas.values):
        if match := _SWITCH.fullmatch(path):
            takes_put, sources = deltas.takes_put.get(path), deltas.values[path]
            # The Venus plugin works a GX's relays whatever their function, and does not tell it.
            known = bool(takes_put) and not any(each.startswith("venus") for each in sources)
            if takes_put is not False:
                inventory.switches.append(Switch(path, match[1], known))
        elif channel := _channel(path, deltas, path in chosen):
            inventory.channels.append(channel)
    return inventory


def _channel(path: str, deltas: Deltas, chosen: bool) -> Channel | None:
    device = path.rpartition(".")[0]
    if family := _family(path):
        present = {quantity for quantity, each in family.items() if each in deltas.values}
        if path != family[Quantity.POWER] and Quantity.POWER in present and not chosen:
            return None
        if {Quantity.VOLTAGE, Quantity.CURRENT} <= present:
            present.add(Quantity.POWER)
    elif quantity := _UNITS.get(deltas.units.get(path, "W" if chosen else "")):
        present = {quantity}
    else:
        return None
    panel_side = {f"{device}.{_PANEL[each]}" for each in _UNITS.values()}
    if not chosen and path not in panel_side and not panel_side.isdisjoint(deltas.values):
        return None
    name = (device if family else path).removeprefix("electrical.").replace(".", " ")
    return Channel(
        path,
        name[:1].upper() + name[1:],
        sorted(each.value for each in present),
        _charger_switch(path, deltas),
    )


def _charger_switch(key: str, deltas: Deltas) -> str | None:
    """Return the path of a Victron charger's mode, for the channel that stands for its panel."""
    device = key.rpartition(".")[0]
    path, power = f"{device}.{_CHARGER_MODE}", f"{device}.{_PANEL[Quantity.POWER]}"
    if not is_panel(key) or (key != power and power in deltas.values) or deltas.takes_put.get(path) is False:
        return None
    return path if (last := deltas.last(path)) and is_on(path, last.value) is not None else None


def take_sample(inventory: Inventory, deltas: Deltas, now: float) -> Sample:
    """Pick the fresh values of these things. A switch and a position hold until they change."""
    sample = Sample(heading=_heading(deltas, now), place=_place(deltas), battery=_battery(deltas, now))
    for channel in inventory.channels:
        if (reading := _reading(channel, deltas, now)) != Reading():
            sample.channels[channel.key] = reading
    for path in switch_paths(inventory):
        if (last := deltas.last(path)) and (on := is_on(path, last.value)) is not None:
            sample.switches[path] = on
    return sample


def is_charger(path: str) -> bool:
    """Tell a charger's mode from a relay."""
    return path.endswith(f".{_CHARGER_MODE}")


def is_on(path: str, value: object) -> bool | None:
    """Read a switch's state, which plugins give as a flag, a number or a word."""
    return (_CHARGER_STATES if is_charger(path) else _STATES).get(value)


def switch_value(path: str, like: object, on: bool) -> object:
    """Return a state in the form that this switch gives it."""
    if is_charger(path):
        return CHARGER_ON if on else CHARGER_OFF
    if isinstance(like, str):
        return "on" if on else "off"
    return on if isinstance(like, bool) else int(on)


def _reading(channel: Channel, deltas: Deltas, now: float) -> Reading:
    paths = _paths(channel)
    values = {quantity: number(deltas.fresh(path, now)) for quantity, path in paths.items()}
    power, voltage, current, kelvin = map(
        values.get, (Quantity.POWER, Quantity.VOLTAGE, Quantity.CURRENT, Quantity.TEMPERATURE)
    )
    if channel.key != paths.get(Quantity.POWER):
        power = None if voltage is None or current is None else round(voltage * current, 2)
    celsius = None if kelvin is None else round(kelvin - _ZERO_CELSIUS, 2)
    return Reading(power, voltage, current, celsius, _MODES.get(values.get(Quantity.MODE), Mode.UNKNOWN))


def _battery(deltas: Deltas, now: float) -> float | None:
    ratios = (number(deltas.fresh(path, now)) for path in matching(deltas.values, _STATES_OF_CHARGE))
    return emptiest(100 * each for each in ratios if each is not None)


def _heading(deltas: Deltas, now: float) -> float | None:
    angle = number(deltas.fresh(_TRUE, now))
    if angle is None and (angle := number(deltas.fresh(_MAGNETIC, now))) is not None:
        variation = deltas.last(_VARIATION)
        angle += (number(variation.value) or 0.0) if variation else 0.0
    return None if angle is None else degrees(angle) % 360


def _place(deltas: Deltas) -> tuple[float, float] | None:
    match last.value if (last := deltas.last(_POSITION)) else None:
        # A receiver without a fix may say 0, 0.
        case (float(north), float(east)) if abs(north) <= 90 and abs(east) <= 180 and (north or east):
            return north, east
    return None
