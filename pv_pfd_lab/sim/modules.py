"""Solar modules, and the single-diode cell that reproduces each one's data sheet."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from pvlib.singlediode import bishop88
from scipy.optimize import brentq

from custom_components.pv_pfd.core.arrays import Floats

_VOLTS_PER_KELVIN = 8.617333e-5
_STANDARD_TEMPERATURE = 25.0
_TABLE_TEMPERATURES = (0.0, 75.0)
_BREAKDOWN_VOLTAGE = -18.0
_BREAKDOWN_FACTOR = 0.002
_BREAKDOWN_EXPONENT = 3.28
_JUNCTION_VOLTAGES = np.concatenate(
    [np.linspace(0.985 * _BREAKDOWN_VOLTAGE, 0, 120, endpoint=False), np.linspace(0, 0.85, 400)]
)


@dataclass(frozen=True)
class Module:
    """A data sheet, at 1000 W/m² and 25 °C."""

    cells: int
    diodes: int
    short_circuit_current: float
    open_circuit_voltage: float
    rated_power: float
    ideality: float = 1.3
    cell_shunt: float = 7.7
    voltage_per_kelvin: float = -0.0037
    """The open-circuit voltage's change, as a share of it."""
    current_per_kelvin: float = 0.0004

    def photocurrent(self, light: Floats, temperature: Floats) -> Floats:
        """Return a cell's light current in A, for light in W/m² and a temperature in °C."""
        warming = temperature - _STANDARD_TEMPERATURE
        current: Floats = self.short_circuit_current * light / 1000 * (1 + self.current_per_kelvin * warming)
        return current

    def cell_voltage(self, photocurrent: Floats, current: Floats, temperature: Floats) -> Floats:
        """Return a cell's voltage, which is negative when it carries more than its light gives."""
        cold, hot = (np.interp(photocurrent - current, table, _JUNCTION_VOLTAGES) for table in self._tables)
        share = (temperature - _TABLE_TEMPERATURES[0]) / (_TABLE_TEMPERATURES[1] - _TABLE_TEMPERATURES[0])
        voltage: Floats = cold + (hot - cold) * share - current * self.cell_series_resistance
        return voltage

    @cached_property
    def cell_series_resistance(self) -> float:
        """The one free parameter, set so that the module gives its rated power."""
        current = self.short_circuit_current - self._junction_current(_STANDARD_TEMPERATURE)

        def surplus(resistance: float) -> float:
            power = self.cells * current * (_JUNCTION_VOLTAGES - current * resistance)
            return float(power[current > 0].max()) - self.rated_power

        return float(brentq(surplus, 0, 0.05))

    @cached_property
    def _tables(self) -> list[Floats]:
        return [self._junction_current(temperature) for temperature in _TABLE_TEMPERATURES]

    def _junction_current(self, temperature: float) -> Floats:
        """Return what the diode and the shunt draw at each tabled voltage (Bishop's model)."""
        thermal = self.ideality * _VOLTS_PER_KELVIN * (temperature + 273.15)
        warming = temperature - _STANDARD_TEMPERATURE
        open_circuit = self.open_circuit_voltage / self.cells * (1 + self.voltage_per_kelvin * warming)
        light = self.short_circuit_current * (1 + self.current_per_kelvin * warming)
        saturation = (light - open_circuit / self.cell_shunt) / np.expm1(open_circuit / thermal)
        dark_current: Floats = bishop88(
            _JUNCTION_VOLTAGES,
            0.0,
            saturation,
            0.0,
            self.cell_shunt,
            thermal,
            breakdown_factor=_BREAKDOWN_FACTOR,
            breakdown_voltage=_BREAKDOWN_VOLTAGE,
            breakdown_exp=_BREAKDOWN_EXPONENT,
        )[0]
        return -dark_current


BOAT_160 = Module(36, 2, 9.59, 21.6, 160.0)
"""The panel of both papers by García et al."""
KC200GT = Module(54, 3, 8.21, 32.9, 200.0)
"""The module of Murillo-Soto and Meza."""
SMALL_100 = Module(36, 2, 5.9, 22.3, 100.0)
ROOF_330 = Module(60, 3, 10.3, 40.6, 330.0, ideality=1.1, cell_shunt=12.0, voltage_per_kelvin=-0.0029)
