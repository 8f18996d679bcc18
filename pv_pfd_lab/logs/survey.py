"""Tells from a whole log's values what its titles do not: which inputs are in use, and in what units."""

from collections.abc import Collection, Mapping

import numpy as np

from custom_components.pv_pfd.core.arrays import Bools, Floats, flags

from ..errors import listed

_NOISE = 0.01
"""The share of a live input's output that an empty input's sensor may show."""
_MOST_AMPERES = 100.0
_FEWEST_WATTS = 15.0
"""A history that never reaches this is likelier to be a roof's in kW than that of a toy."""
_MOST_KILOWATTS = 350.0
"""The largest string inverters give this much."""


class Survey:
    """Sums up each column, from one block of rows after another."""

    def __init__(self, columns: Mapping[tuple[str, str], int]) -> None:
        """`columns` has the place of each panel's quantity."""
        self._columns = columns
        self.known: Bools = flags(len(columns))
        self._sums, self._peaks = np.zeros((2, len(columns)))
        self._trios = [
            [columns[panel, each] for each in ("power", "voltage", "current")]
            for panel, quantity in columns
            if quantity == "power" and (panel, "voltage") in columns and (panel, "current") in columns
        ]
        self._votes = np.zeros(len(self._trios))

    def observe(self, values: Floats) -> None:
        self.known |= ~np.isnan(values).all(axis=0)
        sizes = np.nan_to_num(np.abs(values))
        with np.errstate(all="ignore"):
            self._sums += sizes.sum(axis=0)
            self._peaks = np.maximum(self._peaks, sizes.max(axis=0))
            if self._trios:
                power, voltage, current = np.moveaxis(sizes[:, self._trios], 2, 0)
                thousandfold = np.abs(np.log(voltage * current / power / 1000)) < np.log(2)
                self._votes += np.where(power * voltage * current > 0, 2 * thousandfold - 1, 0).sum(axis=0)

    def unused(self, names: Mapping[str, str]) -> tuple[set[str], list[str]]:
        """Return the inputs with nothing on them, and notes. Inverters log those too."""
        sums = {key: float(self._sums[at]) for key, at in self._columns.items() if key[1] != "mode"}
        alive = {panel for (panel, _), total in sums.items() if total and panel}
        best: dict[str, float] = {}
        for (_, quantity), total in sums.items():
            best[quantity] = max(best.get(quantity, 0.0), total)
        outputs = [(*key, total) for key, total in sums.items() if key[1] in ("power", "current")]
        producing = {panel for panel, quantity, total in outputs if total > _NOISE * best[quantity]}
        voltages = {sums.get((panel, "voltage")) for panel in producing} - {None}
        # A string that has failed has a voltage of its own. A tracker's spare socket has its neighbour's.
        idle = {
            panel
            for panel in ({panel for panel, _, _ in outputs} & alive) - producing
            if (at := self._columns.get((panel, "voltage"))) is not None
            and self.known[at]
            and (self._sums[at] in voltages or self._sums[at] <= _NOISE * best["voltage"])
        }
        idle = idle if len(alive - idle) > 1 else set()
        blank = set(names) - alive if len(alive) > 1 else set()
        causes = (
            (blank, "they never show anything but 0"),
            (idle, "they carry no current and have no voltage of their own"),
        )
        return blank | idle, [
            f"Left out as unused, since {cause}: {listed(names[each] for each in names if each in panels)}."
            for panels, cause in causes
            if panels
        ]

    def scales(self, unitless: Collection[int], is_history: bool) -> tuple[Floats, list[str]]:
        """Return what the columns that name no unit have to be multiplied by, and notes."""
        scales, notes = np.ones(len(self._columns)), list[str]()
        trios = [trio for trio, votes in zip(self._trios, self._votes, strict=True) if votes > 0]
        if trios:
            in_milliamperes = max(self._peaks[current] for _, _, current in trios) > _MOST_AMPERES
            quantity, unit, scale = ("current", "mA", 1e-3) if in_milliamperes else ("power", "kW", 1e3)
            sound = {
                at for trio, votes in zip(self._trios, self._votes, strict=True) if votes < 0 for at in trio
            }
            wrong = [at for at in self._of(quantity, unitless) if at not in sound]
            if wrong:
                scales[wrong] = scale
                notes.append(
                    f"The {quantity} names no unit. It is read as {unit}, to match the other columns."
                )
        checked = {trio[0] for trio, votes in zip(self._trios, self._votes, strict=True) if votes}
        powers = [at for at in self._of("power", unitless) if at not in checked and scales[at] == 1]
        peak = self._peaks[powers].max(initial=0)
        if is_history and 0 < peak < _FEWEST_WATTS:
            scales[powers] = 1e3
            notes.append(
                f"A history names no units, and its highest power of {peak:.3g} is read as kW. "
                "Is it in kW? If not, say so with --column, as in 'sensor.*_power=* power (W)'."
            )
        elif 0 < peak <= _MOST_KILOWATTS:
            notes.append(
                f"The power names no unit, so its highest value is read as {peak:.3g} W. Is it in kW? Then "
                "the costs are in kWh, or say so with --column, as in 'sensor.*_power=* power (kW)'."
            )
        return scales, notes

    def _of(self, quantity: str, among: Collection[int]) -> list[int]:
        return [at for (_, each), at in self._columns.items() if each == quantity and at in among]
