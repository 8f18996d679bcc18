"""Series strings in parallel, each behind a blocking diode, with faults and switch boxes."""

from dataclasses import dataclass, field

import numpy as np

from custom_components.pv_pfd.core import Fault
from custom_components.pv_pfd.core.arrays import Floats

from .modules import KC200GT, Module

_DIODE_DROP = 0.8
_CABLE = 0.1
_TEST_RESISTANCE = 26.3 / 7.61
_DEGRADED_VOLTAGE = 0.8
_SHARES = np.concatenate([np.linspace(0, 0.85, 30, endpoint=False), np.linspace(0.85, 1.08, 120)])


@dataclass(frozen=True, slots=True)
class StringState:
    """What the sensors would read. `voltage` has a row per string, from its positive end."""

    voltage: Floats
    current: Floats
    array_voltage: float
    reference_voltage: float
    test_current: float

    @property
    def power(self) -> float:
        return self.array_voltage * float(self.current.sum())


@dataclass(slots=True)
class StringArray:
    """Modules are counted from 0, string by string. With no `array_voltage`, the inverter tracks the best."""

    gains: Floats
    """Each module's light current against its data sheet, with a row per string."""
    array_voltage: float | None = None
    module: Module = KC200GT
    faults: dict[int, Fault] = field(default_factory=dict)
    isolated: set[int] = field(default_factory=set)
    """The modules whose switch box has moved them to the test circuit."""

    def solve(self, light: float = 1000.0, temperature: float = 25.0) -> StringState:
        strings, length = self.gains.shape
        heat = np.array(temperature)
        photocurrent = self.module.photocurrent(np.array(max(light, 1e-3)), heat)
        grid = photocurrent * _SHARES
        healthy = self.module.cells * self.module.cell_voltage(
            photocurrent * self.gains.reshape(-1, 1), grid, heat
        )
        curves = np.maximum(healthy, -_DIODE_DROP)
        for index, fault in self.faults.items():
            changed = {
                Fault.SHORT_CIRCUIT: 0.0,
                Fault.BYPASSED: -_DIODE_DROP,
                Fault.WEAK: _DEGRADED_VOLTAGE * curves[index],
            }
            curves[index] = changed.get(fault, curves[index])
        members = [self._members(range(string * length, (string + 1) * length)) for string in range(strings)]
        totals = [curves[live].sum(axis=0) - _DIODE_DROP - _CABLE * grid for live, _, _ in members]

        def currents(at: Floats) -> Floats:
            flows = [
                np.interp(-at, -total, grid, left=0) * (broken is None)
                for total, (_, _, broken) in zip(totals, members, strict=True)
            ]
            return np.array(flows)

        tried = np.linspace(0, max(total[0] for total in totals), 400)
        array_voltage = self.array_voltage or float(tried[np.argmax(tried * currents(tried).sum(axis=0))])
        current = currents(np.array(array_voltage))
        voltage = np.zeros(strings * length)
        for flow, (live, shorted, broken) in zip(current, members, strict=True):
            voltage[live] = [np.interp(flow, grid, curves[index]) for index in live]
            if broken is not None:
                voltage[broken] += array_voltage + _DIODE_DROP - voltage[live].sum()
            if shorted:
                loop = np.interp(0, -curves[shorted].sum(axis=0), grid)
                voltage[shorted] = [np.interp(loop, grid, curves[index]) for index in shorted]
        tested = {
            index: float(np.interp(0, grid * _TEST_RESISTANCE - curves[index], grid))
            for index in self.isolated
            if index not in self.faults
        }
        voltage[list(tested)] = [flow * _TEST_RESISTANCE for flow in tested.values()]
        reference = float(self.module.cells * self.module.cell_voltage(photocurrent, np.array(0.0), heat))
        return StringState(
            voltage.reshape(strings, length), current, array_voltage, reference, sum(tested.values())
        )

    def _members(self, string: range) -> tuple[list[int], list[int], int | None]:
        """Return the modules that feed the inverter, those shorted to ground, and one with an open wire."""
        wired = [index for index in string if index not in self.isolated]
        earthed = next(
            (at for at, index in enumerate(wired) if self.faults.get(index) is Fault.GROUND_FAULT), len(wired)
        )
        live = wired[:earthed]
        return (
            live,
            wired[earthed:],
            next((index for index in live if self.faults.get(index) is Fault.OPEN_WIRE), None),
        )
