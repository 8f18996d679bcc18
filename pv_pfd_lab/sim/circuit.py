"""Current-voltage curves of partly shaded panels with bypass diodes."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from custom_components.pv_pfd.core.arrays import Floats

from .modules import Module

MOST_DIODES = 3
_DIODE_DROP = 0.5
# Shares of a cell's light current, closest around the knee of its curve.
_SHARES = np.concatenate([np.linspace(0, 0.8, 14, endpoint=False), np.linspace(0.8, 1.0, 26), [1.03, 1.1]])


@dataclass(frozen=True, slots=True)
class Conditions:
    """What each panel is exposed to, with a row per moment and a column per panel."""

    light: Floats
    """W/m² on the cells that no shadow touches."""
    temperature: Floats
    light_left: Floats
    """The share of that light on the shaded cells."""
    shaded_cells: Floats
    """How many cells are shaded behind each bypass diode, on a third axis."""


@dataclass(frozen=True, slots=True)
class Curves:
    """Points from open circuit to short circuit, on the last axis."""

    current: Floats
    voltage: Floats
    heat: Floats
    """The power that the worst cell burns."""

    def rows(self, rows: slice) -> "Curves":
        return Curves(self.current[rows], self.voltage[rows], self.heat[rows])


def trace(modules: Sequence[Module], conditions: Conditions) -> Curves:
    """Return the curve of each panel at each moment."""
    panels = [_trace_panel(module, conditions, column) for column, module in enumerate(modules)]
    return Curves(*(np.stack(parts, axis=1) for parts in zip(*panels, strict=True)))


def _trace_panel(module: Module, conditions: Conditions, column: int) -> tuple[Floats, Floats, Floats]:
    temperature = conditions.temperature[:, [column]]
    lit = module.photocurrent(conditions.light[:, [column]], temperature)
    shaded = lit * conditions.light_left[:, [column]]
    current = np.sort(np.concatenate([lit * _SHARES, shaded * (_SHARES + 0.004)], axis=1), axis=1)
    lit_voltage = module.cell_voltage(lit, current, temperature)
    shaded_voltage = module.cell_voltage(shaded, current, temperature)
    per_diode = module.cells / module.diodes
    voltage, heat = np.zeros_like(current), np.zeros_like(current)
    for diode in range(module.diodes):
        count = np.minimum(conditions.shaded_cells[:, [column], diode], per_diode)
        others = (per_diode - count) * lit_voltage
        chain = others + count * shaded_voltage
        voltage += np.maximum(chain, -_DIODE_DROP)
        # A conducting diode caps the shaded cells' reverse voltage, and takes all further current.
        conducts = chain < -_DIODE_DROP
        burning = np.maximum(-shaded_voltage, 0) * current
        onset = np.argmax(conducts, axis=1)[:, np.newaxis]
        cap = (others + _DIODE_DROP) / np.maximum(count, 1) * current
        capped = np.minimum(np.take_along_axis(burning, onset, 1), np.take_along_axis(cap, onset, 1))
        heat = np.maximum(heat, np.where(conducts, capped, burning) * (count > 0))
    return current, voltage, heat
