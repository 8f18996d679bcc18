"""What cutting panels off saves and costs, with relays that follow their duties."""

from collections.abc import Iterator
from dataclasses import astuple, dataclass, field, replace
from operator import add
from typing import Self

import numpy as np

from custom_components.pv_pfd.core import (
    Choices,
    CutOn,
    Detector,
    Faces,
    Protection,
    Reason,
    Snapshot,
    Verdicts,
    Wiring,
)
from custom_components.pv_pfd.core.arrays import HOUR, Bools, Floats, Ints, first_of

from ..sim.sensors import Sensors
from ..sim.world import World
from .tables import Row, share

CHOICES = ("any", "high")
_WHILE = ("alerted", "retested", "limited", "learning", "not_judged", "not_found")


@dataclass(slots=True)
class Outcome:
    """Energies are in Wh. Heat is that of each panel's worst cell."""

    heat_unprotected: float = 0.0
    heat: float = 0.0
    energy_unprotected: float = 0.0
    energy: float = 0.0
    energy_while_hot: float = 0.0
    """What avoiding all of the heat would cost, to a switch that knew the truth."""
    most_openings: int = 0
    mornings_cut_off: int = 0
    hours_cut_off: float = 0.0
    heat_while: Floats = field(default_factory=lambda: np.zeros(len(_WHILE)))

    def __add__(self, other: Self) -> Self:
        total = type(self)(*map(add, astuple(self), astuple(other)))
        return replace(total, most_openings=max(self.most_openings, other.most_openings))


def _why_connected(verdicts: Verdicts, retested: Bools, limited: Bools) -> Ints:
    """Return each panel's place in `_WHILE`. A limit counts by the truth, whether it was seen or not."""
    learning = np.isin(verdicts.reason, [Reason.LEARNING, Reason.SUN_UNKNOWN])
    causes = verdicts.alert, retested, limited, learning, verdicts.reason != Reason.NONE
    return first_of([(cause, at) for at, cause in enumerate(causes)], len(causes))


def _follow_duties(protection: Protection, snapshot: Snapshot, connected: Bools) -> tuple[Verdicts, Bools]:
    for key, closed in zip(protection.switches, map(bool, connected), strict=True):
        protection.see(snapshot.time, key, closed)
    verdicts = protection.step(protection.complete(snapshot))
    following: Bools = connected ^ [switch.order is not None for switch in protection.switches.values()]
    return verdicts, following


def cut_off_days(world: World, days: int, cut_on: str) -> Iterator[Outcome]:
    """Yield each day of an array with a relay on each panel."""
    settings = replace(world.settings, faces=Faces.DIFFERENT) if world.untidy else world.settings
    protection = Protection(Detector([panel.declared for panel in world.array.panels], settings))
    protection.wire(Wiring(str(at), (at,), Choices(CutOn(cut_on))) for at in range(len(world.array.panels)))
    sensors = Sensors(world)
    connected: Bools = np.ones(len(world.array.panels), dtype=np.bool_)
    for day in world.days(days):
        hours = np.diff(day.seconds, append=day.seconds[-1]) / HOUR
        unprotected = day.operate()
        outcome = Outcome(
            heat_unprotected=float(unprotected.heat.sum(axis=1) @ hours),
            energy_unprotected=float(unprotected.power.sum(axis=1) @ hours),
            energy_while_hot=float((unprotected.power * (unprotected.heat > 0)).sum(axis=1) @ hours),
            mornings_cut_off=int(np.count_nonzero(~connected)),
        )
        openings = np.zeros(len(connected), dtype=np.int64)
        retested = ~connected
        for row, duration in enumerate(hours):
            state, at = (
                (unprotected, row) if connected.all() else (day.operate(slice(row, row + 1), connected), 0)
            )
            outcome.heat += float(state.heat[at].sum() * duration)
            outcome.energy += float(state.voltage[at] @ state.current[at] * duration)
            outcome.hours_cut_off += float(np.count_nonzero(~connected) * duration)
            verdicts, following = _follow_duties(protection, sensors.read(day, row, state, at), connected)
            retested = ~connected | (retested & (unprotected.heat[row] > 0))
            why = _why_connected(verdicts, retested, state.limited[at])
            np.add.at(outcome.heat_while, why, state.heat[at] * duration)
            openings += connected & ~following
            connected = following
        outcome.most_openings = int(openings.max())
        yield outcome


def measure(kind: str, seed: int, days: int, cut_on: str) -> Outcome:
    """Add up one array's days."""
    return sum(cut_off_days(World(kind, seed), days, cut_on), Outcome())


def summarise(results: list[tuple[str, str, Outcome]]) -> dict[str, list[Row]]:
    """Return a row for each kind of array and each choice, and the totals."""
    rows: list[Row] = []
    left: list[Row] = []
    for choice in dict.fromkeys(each for _, each, _ in results):
        for kind in (*dict.fromkeys(kind for kind, _, _ in results), "all"):
            runs = [run for each, cut_on, run in results if cut_on == choice and kind in (each, "all")]
            total = sum(runs, Outcome())
            heat, energy = total.heat_unprotected, total.energy_unprotected
            rows.append(
                {
                    "cut_on": choice,
                    "array": kind,
                    "heat_avoided_percent": share(heat - total.heat, heat),
                    "energy_given_up_percent": share(energy - total.energy, energy),
                    "energy_while_hot_percent": share(total.energy_while_hot, energy),
                    "most_openings_a_day": total.most_openings,
                    "cut_off_overnight": total.mornings_cut_off,
                }
            )
            shares = {
                f"{name}_percent": share(each, heat)
                for name, each in zip(_WHILE, map(float, total.heat_while), strict=True)
            }
            left.append({"heat left while": f"{kind}, {choice}"} | shares)
    return {"cut_off": rows, "heat_left": left}
