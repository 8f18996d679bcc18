"""Reads from a log's column names how its modules are wired into strings."""

import re
from dataclasses import replace

import numpy as np

from custom_components.pv_pfd.core import Panel, Unit
from custom_components.pv_pfd.core.arrays import Floats

from ..errors import UserError
from .plain import Log

_FEWEST_MODULES = 3


def as_strings(log: Log) -> tuple[Log, list[Panel], dict[str, Floats]]:
    """Return the log of the modules alone, the modules, and the array's own readings.

    `A.1 voltage (V)` is a module of the string whose current is `A current (A)`. Without such names,
    all modules make one string.
    """
    voltage, current = log.quantities["voltage"], log.quantities["current"]
    columns = {name.casefold(): at for at, name in enumerate(log.panels)}
    extras = {
        field: values[:, columns.pop(name)]
        for name, field, values in (
            ("reference", "reference_voltage", voltage),
            ("test", "test_current", current),
        )
        if name in columns
    }
    modules = [at for at in columns.values() if not np.isnan(voltage[:, at]).all()]
    if len(modules) < _FEWEST_MODULES:
        raise UserError("A string needs the voltages of three modules, in columns such as 'PV1 voltage (V)'.")
    names = [log.panels[at] for at in modules]
    strings = [match[1] if (match := re.fullmatch(r"(.+)\.\w+", name)) else "" for name in names]
    meters = [at for at in columns.values() if at not in modules and not np.isnan(current[:, at]).all()]
    if len(set(strings)) == 1 and len(meters) > 1:
        raise UserError("There are several string currents. Name each module after its string, as in 'A.1'.")
    only_meter = meters[0] if meters and len(set(strings)) == 1 else None
    sources = [columns.get(string.casefold(), only_meter) for string in strings]
    quantities = {name: values[:, modules] for name, values in log.quantities.items()}
    quantities["current"] = current[
        :, [own if meter is None else meter for own, meter in zip(modules, sources, strict=True)]
    ]
    panels = [
        Panel(name, Unit.VOLT, group=string.casefold()) for name, string in zip(names, strings, strict=True)
    ]
    return replace(log, panels=names, quantities=quantities), panels, extras
