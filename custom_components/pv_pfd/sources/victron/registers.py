"""A GX's Modbus registers, and what their values mean. A value that the GX lacks reads as 0."""

from ..model import Lock, Reading
from .codes import CHARGER_OFF, CHARGER_ON, MOST_TRACKERS, charger_reading

type Registers = dict[int, int]
type Blocks = tuple[tuple[int, int], ...]
"""The start and the length of each request."""

SYSTEM_UNIT = 100
SERIAL, RELAYS, STATE_OF_CHARGE = 800, 806, 843
BATTERY_VOLTAGE, BATTERY_CURRENT, SWITCH, STATE, PV_VOLTAGE = 771, 772, 774, 775, 776
ERROR, PV_POWER, MPP_MODE, WIDE_PV_POWER = 788, 789, 791, 792
TRACKER_VOLTAGE, TRACKER_YIELDS, TRACKER_POWER, TRACKER_MODE = 3700, 3708, 3724, 3731
TRACKER_ENABLED, CHARGER_NAME, NAME_LENGTH = 3735, 3740, 8
TEMPERATURE, IRRADIANCE, CELL_TEMPERATURE = 3304, 3600, 3602

# One undefined register loses a whole block. These are the layouts of ever older firmware.
CHARGER_LAYOUTS: tuple[Blocks, ...] = (
    ((771, 23),),
    ((771, 21),),
    ((771, 20),),
    ((771, 6), (778, 14)),
)
TRACKER_LAYOUTS: tuple[Blocks, ...] = (((3700, 39),), ((3700, 35),), ((3700, 28),), ((3700, 4), (3708, 20)))
_WRAP = 6553.6
_RUNNING = (1, 2)
# The trackers' powers are whole watts, and not measured at the same moment as their total.
_TRACKERS_EXPLAIN = 0.95


def signed(value: int) -> int:
    """Read a register as two's complement."""
    return value - 0x10000 if value >= 0x8000 else value


def text(values: list[int]) -> str:
    """Read registers that hold two characters each."""
    raw = b"".join(value.to_bytes(2) for value in values).split(b"\0")[0]
    return "".join(filter(str.isprintable, raw.decode("latin-1"))).strip()


def trackers(registers: Registers) -> list[int | None]:
    """List the trackers in use, or None for a charger that has only one."""
    known = [
        tracker
        for tracker in range(MOST_TRACKERS)
        for start in (
            TRACKER_VOLTAGE,
            *range(TRACKER_YIELDS, TRACKER_POWER + 1, MOST_TRACKERS),
            TRACKER_ENABLED,
        )
        if registers.get(start + tracker, 0) not in (0, 0xFFFF)
    ]
    if not any(known):
        return [None]
    # A charger that lacks this setting reads as if all its trackers were disabled.
    enabled: list[int | None] = [
        each for each in range(MOST_TRACKERS) if registers.get(TRACKER_ENABLED + each) == 1
    ]
    return enabled or list(range(max(known) + 1))


def lock(registers: Registers) -> Lock | None:
    """Tell whether a charger that the GX hears from lacks the mode that switches it."""
    return Lock.NO_REMOTE_SWITCH if registers.get(BATTERY_VOLTAGE) and not registers[SWITCH] else None


def is_on(registers: Registers) -> bool | None:
    """Tell whether the charger is switched on, if it says."""
    return {CHARGER_ON: True, CHARGER_OFF: False}.get(registers[SWITCH])


def decode(registers: Registers, tracker: int | None) -> Reading | None:
    """Return the reading of a charger or one of its trackers, or None if the GX holds no values for it."""
    # A charger that talks to the GX always has a battery.
    if not registers[BATTERY_VOLTAGE]:
        return None
    total = _power(registers)
    # More than one step of the register, which a charger at rest may show.
    charging = signed(registers[BATTERY_CURRENT]) > 1
    modes = [registers.get(TRACKER_MODE + each, 0) for each in range(MOST_TRACKERS)]
    # A 0 is believed only where no other register contradicts it.
    unexplained = charging and not total
    if tracker is None:
        power, volts, mode = total, registers[PV_VOLTAGE], registers.get(MPP_MODE)
    elif TRACKER_POWER + tracker in registers:
        powers = [registers[TRACKER_POWER + each] for each in range(MOST_TRACKERS)]
        power, volts = float(powers[tracker]), registers[TRACKER_VOLTAGE + tracker]
        mode = modes[tracker] or (registers.get(MPP_MODE) if power else 0)
        unexplained |= sum(powers) + MOST_TRACKERS < _TRACKERS_EXPLAIN * total
    else:
        return None
    at_work = total > 0 or charging or registers.get(MPP_MODE) in _RUNNING
    blind = not volts and (power > 0 or mode in _RUNNING or unexplained)
    known_power = power or (None if unexplained or blind else 0.0)
    may_be_off = known_power == 0 and (any(modes) or not (at_work or registers[STATE]))
    return charger_reading(
        known_power,
        None if blind else volts / 100,
        mode or (mode if may_be_off else None),
        registers[STATE] or (None if at_work else 0),
        registers[ERROR],
    )


def _power(registers: Registers) -> float:
    """Unwrap register 789, which has the finest step but starts over at 6553.6 W."""
    fine = registers[PV_POWER] / 10
    if WIDE_PV_POWER in registers:
        coarse = float(registers[WIDE_PV_POWER] << 16 | registers[WIDE_PV_POWER + 1])
    else:
        coarse = registers[BATTERY_VOLTAGE] / 100 * signed(registers[BATTERY_CURRENT]) / 10
    return round(fine + _WRAP * max(round((coarse - fine) / _WRAP), 0), 1)
