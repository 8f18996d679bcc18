"""A GX's D-Bus paths as MQTT carries them, and what their values mean."""

import re
from collections.abc import Mapping

from ..model import Channel, Gauge, Inventory, Lock, Quantity, Reading, Sample, Switch, emptiest, number
from .codes import CHARGER_OFF, CHARGER_ON, CHARGER_QUANTITIES, MOST_TRACKERS, charger_reading

type Values = Mapping[str, object]
"""The latest value of each `service/instance/path`."""

_DEVICE = re.compile(r"(\w+)/([0-9]{1,9})/")
_SOLAR_SERVICES = ("solarcharger", "multi", "inverter")
_SOLAR_PATHS = (
    "Connected",
    "CustomName",
    "ErrorCode",
    "Mode",
    "MppOperationMode",
    "NrOfTrackers",
    "ProductName",
    "Pv/#",
    "State",
    "Yield/Power",
)
_GAUGES = {
    ("meteo", "Irradiance"): Quantity.IRRADIANCE,
    ("meteo", "CellTemperature"): Quantity.TEMPERATURE,
    ("temperature", "Temperature"): Quantity.TEMPERATURE,
}
_OUTPUT = re.compile(r"(switch/([0-9]{1,9})/SwitchableOutput/(\w{1,40}))/State")
_OUTPUT_PATHS = ("State", "Settings/CustomName", "Settings/Function", "Settings/Type")
_TOGGLE = 1
_STATE_OF_CHARGE = "system/0/Dc/Battery/Soc"
SUBSCRIPTIONS = [
    *(f"{service}/+/{path}" for service in _SOLAR_SERVICES for path in _SOLAR_PATHS),
    *(f"{service}/+/{path}" for service, path in _GAUGES),
    "meteo/+/CustomName",
    "temperature/+/CustomName",
    "temperature/+/Status",
    _STATE_OF_CHARGE,
    "system/0/Relay/+/State",
    *(f"switch/+/SwitchableOutput/+/{path}" for path in _OUTPUT_PATHS),
    "settings/0/Settings/Relay/Function",
    "settings/0/Settings/Relay/+/Function",
]
_MANUAL = 2
_FUNCTIONS: dict[float | None, Lock | None] = {
    -1: Lock.DISABLED,
    0: Lock.ALARM,
    1: Lock.GENERATOR,
    _MANUAL: None,
    3: Lock.TANK_PUMP,
    4: Lock.TEMPERATURE,
    5: Lock.GENERATOR,
}


def switch_value(key: str, on: bool) -> int:
    """Return what to write to a switch, whose key is its path."""
    if key.endswith("/Mode"):
        return CHARGER_ON if on else CHARGER_OFF
    return int(on)


def lock(key: str, values: Values) -> Lock | None:
    """Tell why a switch must be left alone. The GX moves a relay on any write, whatever its function."""
    if key.endswith("/Mode"):
        device = key.removesuffix("/Mode")
        return Lock.NO_REMOTE_SWITCH if values.get(key) is None and _reading(device, values) else None
    if output := _OUTPUT.fullmatch(key):
        if not _is_toggle(output[1], values):
            return Lock.OTHER_FUNCTION
        function = values.get(f"{output[1]}/Settings/Function")
        return None if function is None else _FUNCTIONS.get(number(function), Lock.OTHER_FUNCTION)
    index = key.split("/")[3]
    # Only the first relay always has this setting. The GX takes the others for manual without it.
    function = (
        values.get("settings/0/Settings/Relay/Function")
        if index == "0"
        else values.get(f"settings/0/Settings/Relay/{index}/Function", _MANUAL)
    )
    return _FUNCTIONS.get(number(function), Lock.OTHER_FUNCTION)


def _is_toggle(output: str, values: Values) -> bool:
    """An output may also be a push button, a dimmer or a bilge pump's control."""
    return values.get(f"{output}/Settings/Type") in (_TOGGLE, None)


def take_stock(portal: str, values: Values) -> Inventory:
    """List the trackers, sensors and relays that a full publication showed."""
    inventory = Inventory(portal)
    devices = {match.groups() for path in values if (match := _DEVICE.match(path))}
    for service, instance in sorted(devices, key=lambda device: (device[0], int(device[1]))):
        device = f"{service}/{instance}"
        if service in _SOLAR_SERVICES:
            inventory.channels.extend(_channels(service, instance, values))
        for (kind, path), quantity in _GAUGES.items():
            if kind == service and values.get(f"{device}/{path}") is not None:
                label = _text(values, f"{device}/CustomName") or instance
                inventory.gauges.append(Gauge(f"{device}/{path}", label, quantity.value))
    for path in sorted(values):
        if path.startswith("system/0/Relay/") and (index := path.split("/")[3]).isdecimal():
            inventory.switches.append(Switch(path, str(int(index) + 1)))
        elif (output := _OUTPUT.fullmatch(path)) and _is_toggle(output[1], values):
            label = _text(values, f"{output[1]}/Settings/CustomName") or f"{output[2]} {output[3]}"
            inventory.switches.append(Switch(path, label))
    return inventory


def _channels(service: str, instance: str, values: Values) -> list[Channel]:
    device = f"{service}/{instance}"
    name = _text(values, f"{device}/CustomName") or f"Charger {instance}"
    model = _text(values, f"{device}/ProductName")
    is_charger = service == "solarcharger"
    # The mode of an inverter would switch off far more than a panel.
    switch = f"{device}/Mode" if is_charger and values.get(f"{device}/Mode") is not None else None
    trackers = min(int(number(values.get(f"{device}/NrOfTrackers")) or is_charger), 2 * MOST_TRACKERS)
    if trackers == 1:
        return [Channel(device, name, CHARGER_QUANTITIES, switch, model)]
    return [
        Channel(
            f"{device}/{tracker}",
            _text(values, f"{device}/Pv/{tracker}/Name") or f"{name} PV{tracker + 1}",
            CHARGER_QUANTITIES,
            switch,
            model,
        )
        for tracker in range(trackers)
        if values.get(f"{device}/Pv/{tracker}/Enabled") != 0
    ]


def take_sample(inventory: Inventory, values: Values) -> Sample:
    """Pick the latest values of these things."""
    sample = Sample(battery=emptiest([number(values.get(_STATE_OF_CHARGE))]))
    for channel in inventory.channels:
        if reading := _reading(channel.key, values):
            sample.channels[channel.key] = reading
    for key in [*(each.key for each in inventory.switches), *(each.switch for each in inventory.channels)]:
        if key and (value := number(values.get(key))) is not None:
            sample.switches[key] = value == switch_value(key, True)
        if key and (reason := lock(key, values)):
            sample.locked[key] = reason
    for gauge in inventory.gauges:
        faulty = values.get(f"{gauge.key.rpartition('/')[0]}/Status")
        if not faulty and (value := number(values.get(gauge.key))) is not None:
            sample.gauges[gauge.key] = round(value, 1)
    return sample


def _reading(key: str, values: Values) -> Reading | None:
    service, instance, *tracker = key.split("/")

    def value(path: str) -> float | None:
        found = number(values.get(f"{service}/{instance}/{path}"))
        return None if found is None else round(found, 2)

    if tracker:
        prefix = f"Pv/{tracker[0]}"
        power, voltage, mode = value(f"{prefix}/P"), value(f"{prefix}/V"), value(f"{prefix}/MppOperationMode")
    else:
        power, voltage, mode = value("Yield/Power"), value("Pv/V"), None
    if value("Connected") == 0 or (power is None and voltage is None):
        return None
    mode = value("MppOperationMode") if mode is None else mode
    return charger_reading(power, voltage, mode, value("State"), value("ErrorCode"))


def _text(values: Values, path: str) -> str | None:
    value = values.get(path)
    # Half of a surrogate pair, which JSON can carry, would keep the entry from being saved.
    return "".join(filter(str.isprintable, value)).strip() or None if isinstance(value, str) else None
