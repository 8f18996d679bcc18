"""The review beside the simulator's truth: a month's loss, a year's estimate, and bearings on a boat."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from statistics import median

import numpy as np
import pandas as pd
from pvlib import solarposition

from custom_components.pv_pfd.core.arrays import DAY, HOUR, MINUTE, Floats
from custom_components.pv_pfd.core.review import Cause, History, Review, review

from ..logs.history import as_blocks, gather
from ..sim.seasons import RiggedWorld
from ..sim.sensors import Sensors
from ..sim.world import World
from .tables import Row, share

_MONTH, _QUARTER, _YEAR, _BOAT_DAYS = 30, 91, 365, 60
_WORTH_NAMING = 0.005
_BEARING_WITHIN = 15.0


@dataclass(frozen=True, slots=True)
class Past:
    """What a world's sensors logged, and what its shadows really cost."""

    world: World
    history: History
    lost: Floats
    """By row and panel: against the same array without its shadows, under the same limits."""
    course: Floats
    """The time and the true heading of each of those rows."""

    def review(self, first_day: int = 0, days: int = _YEAR) -> Review:
        age = (self.history.times - self.history.times[0]) / DAY - first_day
        rows = (age >= 0) & (age < days)
        names = ("times", "output", "voltage", "limited", "heading")
        part = {name: each[rows] for name in names if (each := getattr(self.history, name)) is not None}
        found = review(
            [each.declared for each in self.world.array.panels], History(**part), self.world.settings.place
        )
        assert found
        return found


def live_through(world: World, days: int, finest: float = 5 * MINUTE) -> Past:
    """Log so many days."""
    sensors, snapshots, lost, course = Sensors(world), [], [], []
    for day in world.days(days, max(world.interval, finest)):
        state, clear = day.operate(), replace(day, curves=day.unshaded_curves).operate()
        snapshots += [sensors.read(day, row, state, row) for row in range(len(day.ticks))]
        gap = clear.current - state.current if day.pwm else clear.power - state.power
        course.append([day.midnight + day.seconds, day.heading])
        lost.append(gap * np.diff(day.seconds, append=DAY)[:, np.newaxis] / HOUR)
    panels = [each.declared for each in world.array.panels]
    steps = ((datetime.fromtimestamp(each.time, UTC), each) for each in snapshots)
    return Past(
        world,
        gather(panels, as_blocks(steps, len(panels), world.settings.turns_with_boat)),
        np.concatenate(lost),
        np.hstack(course),
    )


def month(kind: str, seed: int) -> Row:
    """Hold a month's loss to shade against the truth. A withheld total counts on neither side."""
    past = live_through(World(kind, seed), _MONTH)
    told = [
        (each.whole, true)
        for each, true in zip(past.review().panels, past.lost.sum(axis=0), strict=True)
        if each.whole.lost
    ]
    return {
        "array": kind,
        "true": float(sum(true for _, true in told)),
        "counted": sum(account.lost[Cause.SHADE].value for account, _ in told),
        "withheld": past.lost.shape[1] - len(told),
    }


def months(runs: Sequence[Row]) -> list[Row]:
    """Return each kind's error over all its arrays, and that of its middling and its worst array."""
    rows: list[Row] = []
    for kind in dict.fromkeys(run["array"] for run in runs):
        true, counted, withheld = np.array(
            [[run["true"], run["counted"], run["withheld"]] for run in runs if run["array"] == kind]
        ).T
        errors = [round(100 * float(each - 1)) for each in counted[true > 0] / true[true > 0]] or [0]
        rows.append(
            {
                "array": kind,
                "error_percent": share(float(counted.sum() - true.sum()), float(true.sum()), 0),
                "median_error_percent": median(errors),
                "worst_error_percent": max(errors, key=abs),
                "panels_withheld": int(withheld.sum()),
            }
        )
    return rows


def year(kind: str, seed: int) -> Row:
    """Estimate each shaded panel's year from each of its quarters. Odd seeds have seasonal shadows."""
    world = RiggedWorld(kind, seed, turns=False, stray_shadows=False) if seed % 2 else World(kind, seed)
    past = live_through(world, _YEAR, 15 * MINUTE)
    true = past.lost.sum(axis=0)
    shaded = np.flatnonzero(true > _WORTH_NAMING * np.nansum(past.history.output, axis=0) / 4)
    quarters = [past.review(first, _QUARTER).panels for first in range(0, _YEAR - _QUARTER, _QUARTER)]
    ranges = [(panels[at].year.lost.get(Cause.SHADE), true[at]) for panels in quarters for at in shaded]
    return {
        "array": f"{kind}, with spars" if seed % 2 else kind,
        "estimates": sum(bool(each) for each, _ in ranges),
        "within_range": sum(bool(each.low <= truth <= each.high) for each, truth in ranges if each),
    }


def bearings(kind: str, seed: int) -> Row:
    """On a boat that lies another way each day, hold each named shadow against where the sun then was."""
    world = RiggedWorld(kind, seed, turns=True, stray_shadows=False)
    past = live_through(world, _BOAT_DAYS)
    times = pd.to_datetime(past.course[0], unit="s", utc=True)
    azimuth = solarposition.ephemeris(times, world.place.latitude, world.place.longitude)[
        "azimuth"
    ].to_numpy()
    rigged = len(world.spars)
    true = np.angle(np.exp(1j * np.radians(azimuth - past.course[1])) @ past.lost[:, :rigged], deg=True)
    shadows = past.review().shadows
    costly = (
        past.lost[:, :rigged].sum(axis=0)
        > _WORTH_NAMING * np.nansum(past.history.output[:, :rigged], axis=0) / 12
    )
    errors = [
        ((each.bearing or 0) - true[each.panel] + 180) % 360 - 180 for each in shadows if each.panel < rigged
    ]
    return {
        "array": kind,
        "costly_spars": int(costly.sum()),
        "missed": len(set(np.flatnonzero(costly)) - {each.panel for each in shadows}),
        "named": len(errors),
        "within_15_degrees": sum(bool(abs(each) <= _BEARING_WITHIN) for each in errors),
        "on_clear_panels": len(shadows) - len(errors),
    }
