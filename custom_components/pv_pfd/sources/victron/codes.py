"""Venus OS's codes, which are the same over both protocols."""

from ...core import Mode
from ..model import Limiter, Quantity, Reading

CHARGER_ON, CHARGER_OFF = 1, 4
MOST_TRACKERS = 4
CHARGER_QUANTITIES = [
    Quantity.POWER.value,
    Quantity.VOLTAGE.value,
    Quantity.CURRENT.value,
    Quantity.MODE.value,
    Quantity.CHARGE_STATE.value,
    Quantity.ERROR.value,
]
CHARGE_STATES: dict[float | None, str] = {
    0: "off",
    2: "fault",
    3: "bulk",
    4: "absorption",
    5: "float",
    6: "storage",
    7: "equalize",
    11: "external_control",
    245: "starting",
    247: "equalize",
    252: "external_control",
}
# In the other states a limit may be the charger's own greatest current.
_BATTERY_IS_FULL = ("absorption", "float", "storage")
_MODES: dict[float | None, Mode] = {0: Mode.OFF, 1: Mode.LIMITED, 2: Mode.TRACKING}


def charger_reading(
    power: float | None, voltage: float | None, mode: float | None, state: float | None, error: float | None
) -> Reading:
    """Build a tracker's reading. A GX measures no panel current, so it comes from power and voltage."""
    current = None
    if power == 0:
        current = 0.0
    elif power is not None and voltage:
        current = round(power / voltage, 2)
    known_mode, charge_state = _MODES.get(mode, Mode.UNKNOWN), CHARGE_STATES.get(state)
    return Reading(
        power=power,
        voltage=voltage,
        current=current,
        mode=known_mode,
        charge_state=charge_state,
        error=None if error is None else int(error),
        limiter=Limiter.BATTERY if known_mode is Mode.LIMITED and charge_state in _BATTERY_IS_FULL else None,
    )
