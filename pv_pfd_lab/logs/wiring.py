"""Reads from a log's columns which panels there are, and how they are wired."""

import re
from collections.abc import Callable
from dataclasses import asdict, dataclass, field, replace
from math import isnan
from typing import Any

import numpy as np

from custom_components.pv_pfd.core import Method, Panel, Snapshot, Unit

from ..errors import UserError, listed
from .plain import Log, Row
from .times import unix_time

_FEWEST_MODULES = 3


@dataclass(frozen=True, slots=True)
class Wiring:
    """The detector's panels, and how a row becomes their snapshot."""

    panels: list[Panel]
    snapshot: Callable[[Row], Snapshot]


@dataclass(frozen=True, slots=True)
class Told:
    """What the user has said about the panels, by their names."""

    rated: dict[str, float] = field(default_factory=dict)
    group: dict[str, str] = field(default_factory=dict)
    tilt: dict[str, float] = field(default_factory=dict)
    azimuth: dict[str, float] = field(default_factory=dict)

    def added_to(self, bare: list[Panel]) -> list[Panel]:
        """Return the log's panels, with all that was told of each."""
        names = [panel.id for panel in bare]
        told: dict[str, dict[str, Any]] = {name.casefold(): {} for name in names}
        for flag, values in asdict(self).items():
            for name, value in values.items():
                if name.casefold() not in told:
                    raise UserError(f"--{flag} names {name!r}, but the log's panels are {', '.join(names)}.")
                told[name.casefold()]["rated_power" if flag == "rated" else flag] = value
        panels = [replace(panel, **told[panel.id.casefold()]) for panel in bare]
        if lost := [panel.id for panel in panels if panel.tilt and panel.azimuth is None]:
            raise UserError(f"{lost[0]} has a --tilt, so it needs an --azimuth too.")
        if aimless := [panel.id for panel in panels if panel.tilt is None and panel.azimuth is not None]:
            raise UserError(f"{aimless[0]} has an --azimuth, so it needs a --tilt too.")
        return panels


def in_parallel(log: Log, told: Told, method: Method) -> Wiring:
    """Take each name for a panel with a regulator of its own."""
    has = log.has
    # The paper's rule for panels with no power reading is on current, whatever else is known.
    in_watts = has["power"] | (has["current"] & has["voltage"] & (method is Method.ROBUST))
    in_amperes = has["current"] & ~in_watts
    if in_amperes.any() and has["current"][in_watts].all():
        in_watts, in_amperes = np.zeros_like(in_watts), has["current"]
    if max(in_watts.sum(), in_amperes.sum()) < 2:
        raise UserError(
            "Panels are compared with each other, so the log needs the power or current of two. "
            f"It has columns for {listed(log.panels)}. For module voltages, use --topology string. "
            "--column picks other columns, and --device says which one tells devices' rows apart."
        )
    if silent := [name for name, known in zip(log.panels, in_watts | in_amperes, strict=True) if not known]:
        log.notes.append(f"Not judged, for want of power or current: {', '.join(silent)}.")
    units = [Unit.AMPERE if amperes else Unit.WATT for amperes in in_amperes]
    panels = told.added_to(list(map(Panel, log.panels, units)))
    # The detector is quicker without a quantity than with one of which nothing is known.
    given = [name for name in has if name in ("power", "current") or has[name].any()]

    def snapshot(row: Row) -> Snapshot:
        values: dict[str, Any] = {name: row.quantities[name] for name in given}
        return Snapshot(
            unix_time(row.time),
            irradiance=row.irradiance,
            heading=None if isnan(row.heading) else row.heading,
            **values,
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
