"""Algorithm 1 of Murillo-Soto and Meza (2021), with its constants. It suits noise-free data only."""

import numpy as np

from ..arrays import Ints, otherwise
from ..layout import Layout
from ..readings import Readings
from ..verdicts import Fault

_DEGRADED = 0.05
_BLOCKING_DIODE = 0.8
_TOLERANCE = 2.0
_QUANTUM = 0.05


def published_faults(layout: Layout, readings: Readings) -> Ints:
    """Return each module's fault. Of the modules that a ground fault shorts, only the first is blamed."""
    voltage = readings.voltage
    faults = np.zeros(layout.count, dtype=np.int64)
    dead = layout.highest(readings.current) <= 0
    array_voltage = max(float(np.nansum(voltage[string])) for string in layout.groups) - _BLOCKING_DIODE
    # Without a reference module, the modules of a dead string show the open-circuit voltage themselves.
    open_circuit = otherwise(np.full(layout.count, readings.reference_voltage), layout.highest(voltage))
    for string in layout.groups:
        own, count = voltage[string], len(string)
        highest = np.fmax.reduce(own)
        tags = np.zeros(count, dtype=np.int64)
        if dead[string[0]]:
            limit = array_voltage + _BLOCKING_DIODE - (count - 1) * open_circuit[string] + _TOLERANCE
            tags[own <= np.minimum(limit, highest - _TOLERANCE)] = Fault.OPEN_WIRE
        elif not dead.any():
            tags[(highest - own) / highest > _DEGRADED] = Fault.WEAK
        if count - np.floor(array_voltage / highest) > 0 and not readings.test_current > 0:
            if abs(own[-1]) <= _TOLERANCE:
                collapsed = np.abs(own) < _TOLERANCE + _QUANTUM
                tags[collapsed] = Fault.NONE
                tags[np.argmax(collapsed)] = Fault.GROUND_FAULT
            else:
                tags[np.abs(own + _BLOCKING_DIODE) < _QUANTUM] = Fault.BYPASSED
                tags[np.abs(own) < _QUANTUM] = Fault.SHORT_CIRCUIT
        faults[string] = tags
    return faults
