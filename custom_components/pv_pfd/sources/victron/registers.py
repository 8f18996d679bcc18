"""A GX's Modbus registers, and what their values mean. A value that the GX lacks reads as 0."""

from ..model import Reading
from .codes import CHARGER_OFF, CHARGER_ON, MOST_TRACKERS, charger_reading

type Registers = dict[int, int]
type Blocks = tuple[tuple[int, int], ...]
"""The start and the length of each request."""

SYSTEM_UNIT = 100
SERIAL, RELAYS = 800, 806
BATTERY_VOLTAGE, BATTERY_CURRENT, SWITCH, STATE, PV_VOLTAGE = 771, 772, 774, 775, 776
ERROR, PV_POWER, MPP_MODE, WIDE_PV_POWER = 788, 789, 791, 792
TRACKER_VOLTAGE, TRACKER_YIELDS, TRACKER_POWER, TRACKER_MODE = 3700, 3708, 3724, 3731
CHARGER_NAME, NAME_LENGTH = 3740, 8
TEMPERATURE, IRRADIANCE, CELL_TEMPERATURE = 3304, 3600, 3602

# One undefined register loses a whole block. These are the layouts of ever older firmware.
CHARGER_LAYOUTS: tuple[Blocks, ...] = (
    ((771, 23),),
    ((771, 21),),
    ((771, 20),),
    ((771, 6), (778, 14)),
)
TRACKER_LAYOUTS: tuple[Blocks, ...] = (((3700, 35),), ((3700, 28),), ((3700, 4), (3708, 20)))
_WRAP = 6553.6


def signed(value: int) -> int:
    """Read a register as two's complement."""
    return value - 0x10000 if value >= 0x8000 else value


def text(values: list[int]) -> str:
    """Read registers that hold two characters each."""
    raw = b"".join(value.to_bytes(2) for value in values).split(b"\0")[0]
    return "".join(filter(str.isprintable, raw.decode("latin-1"))).strip()


def tracker_count(registers: Registers) -> int:
    """Count the trackers up to the last with any voltage or any yield today or yesterday."""
    used = [
        tracker + 1
        for tracker in range(MOST_TRACKERS)
        for start in (TRACKER_VOLTAGE, *range(TRACKER_YIELDS, TRACKER_POWER + 1, MOST_TRACKERS))
        if registers.get(start + tracker, 0) not in (0, 0xFFFF)
    ]
    return max(used, default=1)


def is_on(registers: Registers) -> bool | None:
    """Tell whether the charger is switched on, if it says."""
    return {CHARGER_ON: True, CHARGER_OFF: False}.get(registers[SWITCH])


def decode(registers: Registers, tracker: int | None) -> Reading | None:
    """Return the reading of a charger or one of its trackers, or None if the GX holds no values for it."""
    # A charger that talks to the GX always has a battery.
    if not registers[BATTERY_VOLTAGE]:
        return None
    if tracker is None:
        power, volts, mode = _power(registers), registers[PV_VOLTAGE], registers.get(MPP_MODE)
    elif TRACKER_POWER + tracker in registers:
        power, volts = float(registers[TRACKER_POWER + tracker]), registers[TRACKER_VOLTAGE + tracker]
        mode = registers.get(TRACKER_MODE + tracker) or (registers.get(MPP_MODE) if power else 0)
    else:
        return None
    # Output with no voltage, or with the tracker off, means that those registers are null.
    voltage = None if power and not volts else volts / 100
    mode = None if power and not mode else mode
    charging = signed(registers[BATTERY_CURRENT]) > 5 and tracker is None
    known_power = None if charging and not power and mode else power
    return charger_reading(known_power, voltage, mode, registers[STATE], registers[ERROR])


def _power(registers: Registers) -> float:
    """Unwrap register 789, which has the finest step but starts over at 6553.6 W."""
    fine = registers[PV_POWER] / 10
    if WIDE_PV_POWER in registers:
        coarse = float(registers[WIDE_PV_POWER] << 16 | registers[WIDE_PV_POWER + 1])
    else:
        coarse = registers[BATTERY_VOLTAGE] / 100 * signed(registers[BATTERY_CURRENT]) / 10
    return round(fine + _WRAP * max(round((coarse - fine) / _WRAP), 0), 1)
