"""Counts the values that a log holds and the detector sets aside as impossible."""

from collections.abc import Sequence
from datetime import datetime

import numpy as np

from custom_components.pv_pfd.core import Panel, Snapshot, Unit
from custom_components.pv_pfd.core.arrays import Floats, otherwise, unknown
from custom_components.pv_pfd.core.readings import POSSIBLE

_BLOCK = 128
_WHAT = {
    "output": "impossible output(s) (over 1 MW, or far over the panel's usual)",
    "negative": "negative output(s), of a sensor whose sign had not been turned round,",
}


class Impossible:
    """Rows are looked at a block at a time."""

    def __init__(self, panels: Sequence[Panel]) -> None:
        self._panels, self._blank = panels, unknown(len(panels))
        self._rows: list[tuple[datetime, Snapshot, Floats | None]] = []
        self._found: dict[str, tuple[int, str]] = {}

    def add(self, time: datetime, snapshot: Snapshot, output: Floats | None) -> None:
        """`output` is what the detector has made of the row, if it was asked."""
        self._rows.append((time, snapshot, output))
        if len(self._rows) == _BLOCK:
            self._count()

    def _table(self, rows: Sequence[object]) -> Floats:
        return np.array([self._blank if row is None else row for row in rows])

    def _count(self) -> None:
        times, snapshots, outputs = zip(*self._rows, strict=True)
        self._rows = []
        given = {name: self._table([getattr(each, name) for each in snapshots]) for name in POSSIBLE}
        units = np.array([panel.unit.value for panel in self._panels])
        with np.errstate(all="ignore"):
            power = otherwise(given["power"], given["voltage"] * given["current"])
        offered = np.select(
            [units == Unit.VOLT, units == Unit.AMPERE], [given["voltage"], given["current"]], power
        )
        asked = np.array([[each is not None] for each in outputs])
        dropped = asked & np.isnan(self._table(outputs)) & ~np.isnan(offered)
        negative = dropped & (offered < 0) & (units != Unit.VOLT)
        wrong = {"output": (offered, dropped & ~negative), "negative": (offered, negative)} | {
            name: (
                given[name],
                ((given[name] < POSSIBLE[name][0]) | (given[name] > POSSIBLE[name][1])) & ~dropped,
            )
            for name in ("voltage", "temperature")
        }
        for name, (values, where) in wrong.items():
            if where.any():
                row, panel = np.argwhere(where)[0]
                first = (
                    f"{values[row, panel]:.10g}, of {self._panels[panel].id} at {times[row]:%Y-%m-%d %H:%M}"
                )
                count, first = self._found.get(name, (0, first))
                self._found[name] = count + int(where.sum()), first

    def notes(self) -> list[str]:
        if self._rows:
            self._count()
        return [
            f"{count} {_WHAT.get(name, f'impossible {name}(s)')} count as unknown. The first is {first}."
            for name, (count, first) in self._found.items()
        ]
