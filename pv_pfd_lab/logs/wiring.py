"""Reads from a log's columns which panels there are, and how they are wired."""

import re
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from custom_components.pv_pfd.core import Method, Panel, Snapshot, Unit

from ..errors import UserError
from .plain import Log, Row
from .times import unix_time

_FEWEST_MODULES = 3


@dataclass(frozen=True, slots=True)
class Wiring:
    """The detector's panels, and how a row becomes their snapshot."""

    panels: list[Panel]
    snapshot: Callable[[Row], Snapshot]


def in_parallel(log: Log, ratings: dict[str, float], method: Method) -> Wiring:
    """Take each name for a panel with a regulator of its own."""
    names, has = {name.casefold() for name in log.panels}, log.has
    if strangers := [name for name in ratings if name.casefold() not in names]:
        raise UserError(f"--rated names {strangers[0]!r}, but the log's panels are {', '.join(log.panels)}.")
    ratings = {name.casefold(): watts for name, watts in ratings.items()}
    # The paper's rule for panels with no power reading is on current, whatever else is known.
    in_watts = has["power"] | (has["current"] & has["voltage"] & (method is Method.ROBUST))
    in_amperes = has["current"] & ~in_watts
    if in_amperes.any() and has["current"][in_watts].all():
        in_watts, in_amperes = np.zeros_like(in_watts), has["current"]
    if max(in_watts.sum(), in_amperes.sum()) < 2:
        raise UserError(
            "Panels are compared with each other, so the log needs the power or current of two. "
            "For module voltages, use --topology string."
        )
    if silent := [name for name, known in zip(log.panels, in_watts | in_amperes, strict=True) if not known]:
        log.notes.append(f"Not judged, for want of power or current: {', '.join(silent)}.")
    panels = [
        Panel(name, Unit.AMPERE if amperes else Unit.WATT, ratings.get(name.casefold()))
        for name, amperes in zip(log.panels, in_amperes, strict=True)
    ]

    def snapshot(row: Row) -> Snapshot:
        power, voltage, current, temperature, mode = row.quantities.values()
        return Snapshot(
            unix_time(row.time), power, voltage, current, temperature, mode, irradiance=row.irradiance
        )

    return Wiring(panels, snapshot)


def in_strings(log: Log) -> Wiring:
    """Take `A.1 voltage (V)` for a module of the string whose current is `A current (A)`.

    Without such names, all modules make one string.
    """
    columns = {name.casefold(): at for at, name in enumerate(log.panels)}
    spare, test = columns.pop("reference", None), columns.pop("test", None)
    modules = [at for at in columns.values() if log.has["voltage"][at]]
    if len(modules) < _FEWEST_MODULES:
        raise UserError("A string needs the voltages of three modules, in columns such as 'PV1 voltage (V)'.")
    names = [log.panels[at] for at in modules]
    strings = [match[1].casefold() if (match := re.fullmatch(r"(.+)\.\w+", name)) else "" for name in names]
    meters = [at for at in columns.values() if log.has["current"][at] and not log.has["voltage"][at]]
    if len(set(strings)) == 1 and len(meters) > 1:
        raise UserError("There are several string currents. Name each module after its string, as in 'A.1'.")
    only_meter = meters[:1] if len(set(strings)) == 1 else []
    sources = [
        columns.get(string, (only_meter or [own])[0]) for string, own in zip(strings, modules, strict=True)
    ]

    def snapshot(row: Row) -> Snapshot:
        _, voltage, current, temperature, _ = row.quantities.values()
        return Snapshot(
            unix_time(row.time),
            voltage=voltage[modules],
            current=current[sources],
            temperature=temperature[modules],
            irradiance=row.irradiance,
            reference_voltage=None if spare is None else voltage[spare],
            test_current=None if test is None else current[test],
        )

    return Wiring(
        [Panel(name, Unit.VOLT, group=string) for name, string in zip(names, strings, strict=True)], snapshot
    )
