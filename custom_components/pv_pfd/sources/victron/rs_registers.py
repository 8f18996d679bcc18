"""The Modbus registers of the trackers in a Multi RS and an Inverter RS, and what their values mean."""

from dataclasses import dataclass

from ..model import Reading
from .codes import MOST_TRACKERS, charger_reading
from .registers import Blocks, Registers

_RUNNING = (1, 2)
_HISTORY_LENGTH = 4 * MOST_TRACKERS


@dataclass(frozen=True, slots=True)
class Service:
    """The first address of each value. From `voltages` on, each tracker has a register."""

    label: str
    battery_voltage: int
    state: int
    name: int
    voltages: int
    powers: int
    modes: int
    enabled: int
    history: int
    """The yields and peaks of today and yesterday."""
    lone: tuple[int, int, int] | None = None
    """The power, voltage and mode of a model with one tracker."""

    def blocks(self, tracked: bool) -> Blocks:
        """Each is asked for by itself, since older firmware lacks some."""
        if tracked:
            return (self.state, 1), *((at, MOST_TRACKERS) for at in (self.voltages, self.powers, self.modes))
        return tuple((at, 1) for at in (self.state, *(self.lone or ())))

    @property
    def survey(self) -> Blocks:
        """The blocks that show which trackers there are."""
        settings = (self.enabled, MOST_TRACKERS), (self.history, _HISTORY_LENGTH)
        return *self.blocks(tracked=True), *self.blocks(tracked=False), *settings

    def trackers(self, registers: Registers) -> list[int | None]:
        """List the trackers in use, with None for a lone one. An inverter without solar input has none."""
        every = range(MOST_TRACKERS)
        signs = (self.voltages, self.powers, *range(self.history, self.history + _HISTORY_LENGTH, len(every)))
        enabled: list[int | None] = [each for each in every if registers.get(self.enabled + each) == 1]
        seen: list[int | None] = [each for each in every if any(registers.get(at + each) for at in signs)]
        return enabled or seen or ([None] if any(map(registers.get, self.lone or ())) else [])

    def decode(self, registers: Registers, tracker: int | None) -> Reading | None:
        """Return a tracker's reading. A 0 is believed only where no other register contradicts it."""
        starts = self.powers, self.voltages, self.modes
        power, volts, mode = map(
            registers.get,
            self.lone if tracker is None and self.lone else [at + (tracker or 0) for at in starts],
        )
        if power is None:
            return None
        blind = not volts and (power > 0 or mode in _RUNNING)
        has_modes = any(registers.get(self.modes + each) for each in range(MOST_TRACKERS))
        return charger_reading(
            float(power) if power or not blind else None,
            None if blind or volts is None else volts / 10,
            mode or (mode if has_modes and not power else None),
            registers.get(self.state) or None,
            None,
        )


SERVICES = {
    "multi": Service("Multi RS", 4526, 4530, 4622, 4594, 4598, 4605, 4630, 4578, (4540, 4544, 4543)),
    "inverter": Service("Inverter RS", 3105, 3128, 3180, 3140, 3164, 3169, 3173, 3148),
}
