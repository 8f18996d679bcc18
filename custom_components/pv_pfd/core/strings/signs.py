"""What one snapshot of a string looks like, in terms that hold under noise and mismatch."""

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..layout import Layout
from ..readings import Readings
from ..verdicts import Fault

# As shares of a working module's voltage.
_COLLAPSED = 0.12
_REVERSED = -0.2
_IN_SHORTED_LOOP = 0.7
_LOOP_BALANCE = 0.15
_UNDER_OPEN_CIRCUIT = 0.8
_DRAGGED_DOWN = 0.85
_NO_CURRENT = 0.03


def snapshot_faults(layout: Layout, readings: Readings, working: Floats) -> Ints:
    """Name what each module looks like. A collapsed one is SHORT_CIRCUIT until an average tells more."""
    share = readings.voltage / working
    faults = np.zeros(layout.count, dtype=np.int64)
    current = layout.highest(readings.current)
    dead = current < _NO_CURRENT * np.fmax.reduce(current)
    for string in layout.groups:
        own = share[string]
        found = np.where(np.abs(own) < _COLLAPSED, Fault.SHORT_CIRCUIT, Fault.NONE)
        lowest = int(np.argmin(np.nan_to_num(own, nan=np.inf)))
        if (first := _first_grounded(own)) is not None:
            found[first:] = Fault.NONE
            found[first] = Fault.GROUND_FAULT
        elif own[lowest] < _REVERSED or (dead[string[0]] and _stands_apart(own, lowest)):
            # The break takes up the difference between the array's voltage and the idle modules'.
            found[lowest] = Fault.OPEN_WIRE
        faults[string] = found
    if (faults == Fault.GROUND_FAULT).any():
        # An inverter that follows the shortened string drives the others' weakest modules into bypass.
        for string in layout.groups:
            if np.nansum(share[string]) < _DRAGGED_DOWN * np.count_nonzero(~np.isnan(share[string])):
                faults[string[faults[string] == Fault.SHORT_CIRCUIT]] = Fault.NONE
    return faults


def _stands_apart(own: Floats, lowest: int) -> bool:
    return bool(own[lowest] > _COLLAPSED and np.sum(own < _UNDER_OPEN_CIRCUIT * np.nanmedian(own)) == 1)


def _first_grounded(own: Floats) -> int | None:
    """Find where the string's earthed end is shorted.

    The voltages in that loop add up to nothing, though its strongest module may hold several volts.
    """
    from_end: Bools = np.logical_and.accumulate((np.abs(own) < _IN_SHORTED_LOOP)[::-1])
    length = int(from_end.sum())
    if length >= 2 and abs(own[-length:].sum()) < _LOOP_BALANCE + 0.01 * length:
        return len(own) - length
    return None
