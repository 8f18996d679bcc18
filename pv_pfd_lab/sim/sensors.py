"""What the sensors make of the truth: noisy, rounded, late and sometimes wrong."""

import numpy as np

from custom_components.pv_pfd.core import Mode, Snapshot
from custom_components.pv_pfd.core.arrays import Bools, Floats, unknown

from .noise import GRID, GRID_STEP
from .regulators import Operation
from .world import Day, World

_OUTPUT_NOISE = 0.012
_VOLTAGE_NOISE = 0.008
_MOST_TICKS_LATE = 2
_HEADING_ERROR = 3.0


class Sensors:
    """Reads one world's panels, row by row."""

    def __init__(self, world: World) -> None:
        self._array = world.array
        count = len(world.array.panels)
        self._random = random = np.random.default_rng((*world.seed, 0, 2))
        self._calibration = 1 + random.uniform(-0.01, 0.01, count)
        self._sensor_offsets = np.array([panel.offset for panel in world.array.panels])
        self._offset = random.uniform(0, world.array.report_period or 0, count) // GRID_STEP * GRID_STEP
        self._reported_at = unknown(count)
        self._held: Floats = np.full((3, count), np.nan)

    def read(self, day: Day, row: int, state: Operation, at: int, connected: Bools | None = None) -> Snapshot:
        """Return the snapshot of a day's row, whose true state is row `at` of `state`."""
        array, random, tick = self._array, self._random, day.ticks[row]
        count, now = len(array.panels), GRID[tick]
        if array.report_period:
            measured_at = now - (now - self._offset) % array.report_period
        else:
            measured_at = now - GRID_STEP * random.integers(0, _MOST_TICKS_LATE + 1, count)
        then = day.grid_light[(measured_at // GRID_STEP).astype(int), np.arange(count)]
        limited = state.limited[at]
        lateness = np.where(limited, 1.0, then / np.maximum(day.grid_light[tick], 1e-9))
        true = state.current[at] * (1.0 if array.pwm else state.voltage[at])
        output = (
            np.minimum(true * lateness, day.caps[row])
            * self._calibration
            * (1 + random.normal(0, _OUTPUT_NOISE, count))
        )
        output = np.maximum(output + self._sensor_offsets * (true > 0), 0)
        output = np.round(output / array.step) * array.step * ~day.mishaps.false_zero[tick]
        voltage = np.round(state.voltage[at] * (1 + random.normal(0, _VOLTAGE_NOISE, count)), 2)
        mode = np.where(limited, Mode.LIMITED, np.where(true > 0.5, Mode.TRACKING, Mode.OFF))
        stale = day.mishaps.frozen[tick] | ((measured_at == self._reported_at) & bool(array.report_period))
        self._held = np.where(stale, self._held, [output, voltage, mode])
        self._reported_at = measured_at
        output, voltage, mode = np.where(day.mishaps.silent[tick], np.nan, self._held)
        return Snapshot(
            day.midnight + now,
            power=None if array.pwm else output,
            current=output if array.pwm else None,
            voltage=voltage if array.reports_voltage else None,
            mode=mode if array.reports_mode else None,
            connected=connected,
            heading=day.heading[row] + random.normal(0, _HEADING_ERROR)
            if array.swings and array.reports_heading
            else None,
        )
