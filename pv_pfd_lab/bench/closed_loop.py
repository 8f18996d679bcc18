"""What cutting panels off saves and costs, with relays that follow the blueprint's logic."""

from dataclasses import dataclass

import numpy as np

from custom_components.pv_pfd.core import Detector, Risk, Status, Verdicts
from custom_components.pv_pfd.core.arrays import HOUR, Bools

from ..sim.sensors import Sensors
from ..sim.world import World
from .tables import Row, share

CHOICES = ("any", "high")


@dataclass(slots=True)
class Outcome:
    """Energies are in Wh. Heat is that of each panel's worst cell."""

    heat_unprotected: float = 0.0
    heat: float = 0.0
    energy_unprotected: float = 0.0
    energy: float = 0.0
    most_openings: int = 0
    mornings_cut_off: int = 0


def _follow_blueprint(connected: Bools, verdicts: Verdicts, cut_on: str) -> Bools:
    alert = verdicts.alert & (verdicts.status != Status.NO_DATA)
    cut = alert & ((verdicts.risk != Risk.LOW) | (cut_on == "any"))
    result: Bools = ~alert | (connected & ~cut)
    return result


def measure(kind: str, seed: int, days: int, cut_on: str) -> Outcome:
    """Run one array with a relay on each panel. The detector is not told of the relays."""
    world, outcome = World(kind, seed), Outcome()
    detector = Detector([panel.declared for panel in world.array.panels], world.settings)
    sensors = Sensors(world)
    connected: Bools = np.ones(len(world.array.panels), dtype=np.bool_)
    for day in world.days(days):
        hours = np.diff(day.seconds, append=day.seconds[-1]) / HOUR
        unprotected = day.operate()
        outcome.heat_unprotected += float(unprotected.heat.sum(axis=1) @ hours)
        outcome.energy_unprotected += float(unprotected.power.sum(axis=1) @ hours)
        outcome.mornings_cut_off += int(np.count_nonzero(~connected))
        openings = np.zeros(len(connected), dtype=np.int64)
        for row, duration in enumerate(hours):
            state, at = (
                (unprotected, row) if connected.all() else (day.operate(slice(row, row + 1), connected), 0)
            )
            outcome.heat += float(state.heat[at].sum() * duration)
            outcome.energy += float(state.voltage[at] @ state.current[at] * duration)
            following = _follow_blueprint(connected, detector.step(sensors.read(day, row, state, at)), cut_on)
            openings += connected & ~following
            connected = following
        outcome.most_openings = max(outcome.most_openings, int(openings.max()))
    return outcome


def summarise(results: list[tuple[str, str, Outcome]]) -> dict[str, list[Row]]:
    """Return a row for each kind of array and each choice, and the totals."""
    rows: list[Row] = []
    for choice in CHOICES:
        for kind in (*dict.fromkeys(kind for kind, _, _ in results), "all"):
            runs = [
                outcome for each, cut_on, outcome in results if cut_on == choice and kind in (each, "all")
            ]
            heat, energy = (
                sum(run.heat_unprotected for run in runs),
                sum(run.energy_unprotected for run in runs),
            )
            rows.append(
                {
                    "cut_on": choice,
                    "array": kind,
                    "heat_avoided_percent": share(heat - sum(run.heat for run in runs), heat),
                    "energy_given_up_percent": share(energy - sum(run.energy for run in runs), energy),
                    "most_openings_a_day": max(run.most_openings for run in runs),
                    "cut_off_overnight": sum(run.mornings_cut_off for run in runs),
                }
            )
    return {"cut_off": rows}
