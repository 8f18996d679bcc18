"""What has been heard on a bus. Devices are known by their NAME, since addresses change."""

from dataclasses import dataclass, field
from math import inf

from nmea2000 import NMEA2000Message

from ..errors import SourceError
from ..model import number

ADDRESS_CLAIM, SWITCH_STATUS, DC_DETAIL = 60928, 127501, 127506
# By PGN: the kind of key, and the fields of the instance and of the values.
_MEASUREMENTS = {
    127508: ("dc", "instance", ("voltage", "current")),
    127751: ("circuit", "connectionNumber", ("dcVoltage", "dcCurrent")),
    130312: ("temperature", "instance", ("actualTemperature",)),
    130316: ("temperature", "instance", ("temperature",)),
}
PGNS = [ADDRESS_CLAIM, SWITCH_STATUS, DC_DETAIL, *_MEASUREMENTS]
_BATTERY, _SOLAR = 0, 3
_HIGHEST_ADDRESS = 251
_MOST_KEYS = 5000
# A NAME's maker, serial number, class and function. Its instances change when the device is configured.
_LASTING_BITS = 0x00FE_FF00_FFFF_FFFF
_SHORT_NAME = 8
_VICTRON = 358
# By class and function: binary event monitors, and general sensor boxes.
_ONLY_WATCH = {(30, 130), (80, 170)}


def only_reports(device: str) -> bool:
    """Tell whether the channels of this device's bank are flags, such as alarms, and no relays."""
    name = int(device, 16)
    return name >> 21 & 0x7FF == _VICTRON or (name >> 49, name >> 40 & 0xFF) in _ONLY_WATCH


@dataclass(slots=True)
class Heard:
    """The latest values under a key of the form `kind/device/instance`."""

    at: float
    values: list[float | None]


@dataclass(slots=True)
class Bus:
    """Values count only from a device whose address claim has been heard."""

    devices: dict[int, str] = field(default_factory=dict)
    makers: dict[int, str] = field(default_factory=dict)
    heard: dict[str, Heard] = field(default_factory=dict)
    solar: set[str] = field(default_factory=set)
    batteries: dict[str, Heard] = field(default_factory=dict)
    """Each one's state of charge."""
    stranger_at: float = -inf
    """When a device with no known NAME last spoke."""

    def take(self, message: NMEA2000Message, now: float) -> None:
        fields = {each.id: each for each in message.fields}
        raw = {name: number(each.raw_value) for name, each in fields.items()}
        if message.PGN == ADDRESS_CLAIM:
            self._claim(message)
        elif (device := self.devices.get(message.source)) is None:
            self.stranger_at = now
        elif len(self.heard) + len(self.solar) + len(self.batteries) > _MOST_KEYS:
            raise SourceError("message_too_large")
        elif message.PGN in _MEASUREMENTS:
            kind, instance, names = _MEASUREMENTS[message.PGN]
            if (which := raw.get(instance)) is not None:
                values = [number(fields[name].value) if name in fields else None for name in names]
                self.heard[f"{kind}/{device}/{which:.0f}"] = Heard(now, values)
        elif (which := raw.get("instance")) is None:
            return
        elif message.PGN == SWITCH_STATUS:
            states = [
                state if state in (0, 1) else None
                for name, state in raw.items()
                if name.startswith("indicator")
            ]
            self.heard[f"bank/{device}/{which:.0f}"] = Heard(now, states)
        elif raw.get("dcType") == _SOLAR:
            self.solar.add(f"dc/{device}/{which:.0f}")
        elif raw.get("dcType") == _BATTERY:
            self.batteries[f"dc/{device}/{which:.0f}"] = Heard(now, [raw.get("stateOfCharge")])

    def _claim(self, message: NMEA2000Message) -> None:
        if name := message.source_iso_name:
            device = f"{name.name & _LASTING_BITS:014x}"
            self.devices = {address: each for address, each in self.devices.items() if each != device}
            if message.source <= _HIGHEST_ADDRESS:
                self.devices[message.source] = device
                self.makers[message.source] = str(name.manufacturer_code or "NMEA")

    def full_key(self, key: str) -> str:
        """Find what a stored key means. Earlier ones hold only the maker and the serial number."""
        kind, device, instance = key.split("/")
        if len(device) > _SHORT_NAME:
            return key
        keys = {f"{kind}/{each}/{instance}" for each in self.devices.values() if each.endswith(device)}
        # Devices that share those are told apart by what they send. If that fails, nothing is known.
        heard = keys & self.heard.keys()
        return heard.pop() if len(heard) == 1 else key

    def relay_banks(self, instance: int) -> int:
        """Count the banks of relays that go by this number."""
        keys = (key.split("/") for key in self.heard)
        return sum(
            (kind, which) == ("bank", str(instance)) and not only_reports(device)
            for kind, device, which in keys
        )

    def address_of(self, device: str) -> int | None:
        return next((address for address, each in self.devices.items() if each == device), None)

    def free_address(self) -> int:
        return next(
            (each for each in range(_HIGHEST_ADDRESS, 0, -1) if each not in self.devices), _HIGHEST_ADDRESS
        )
