"""How well shade is predicted, retests are timed, losses are counted and ageing is named."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from statistics import median
from typing import Any

import numpy as np

from custom_components.pv_pfd.core.arrays import HOUR, MINUTE

from ..sim.regulators import BATTERY_VOLTAGE
from ..sim.seasons import AgeingWorld, RiggedWorld, TwoHourWorld
from ..sim.world import World
from .closed_loop import Outcome, cut_off_days
from .runs import WatchedDay, watch
from .scoring import EVENT_LENGTH, EVENT_LOSS, GOOD_LIGHT
from .tables import Row, share

FLAT_BOATS = ["mppt", "mppt-no-mode", "pwm", "unequal-pair"]
_LEARNS_FOR = {False: 7, True: 30}
_SCORED_FOR = 20
_NOTICE, _WITHIN = 30 * MINUTE, 10 * MINUTE
_MONTH, _SINKS_FOR, _YEAR = 30, 60, 365
_SINKS_BY = 0.05

type Job = tuple[Callable[..., Row], tuple[Any, ...]]


def _start_errors(watched: WatchedDay, rigged: int) -> Iterator[float]:
    """Yield how far off each costly shadow's start was predicted, half an hour before it."""
    day = watched.day
    costly = (day.loss >= EVENT_LOSS) & (day.light >= GOOD_LIGHT)
    for shadow in day.shadows:
        during = (day.seconds >= shadow.start) & (day.seconds <= shadow.end)
        rows = np.flatnonzero(during & costly[:, shadow.panel])
        # A shadow that is there before the light is good has no start to see.
        if shadow.panel < rigged and len(rows) * MINUTE >= EVENT_LENGTH:
            start = day.seconds[rows[0]]
            if day.light[np.argmax(during), shadow.panel] >= GOOD_LIGHT:
                told = watched.outlooks[np.searchsorted(day.seconds, start - _NOTICE)]
                yield float(np.nan_to_num(told.shade_start[shadow.panel] - day.midnight - start, nan=np.inf))


def prediction(kind: str, seed: int, turns: bool) -> Row:
    """Let the map learn, and score the clear days that follow. Stray shadows cross every other array."""
    world = RiggedWorld(kind, seed, turns, stray_shadows=seed % 2 == 1)
    rigged, errors, wrong = len(world.spars), list[float](), 0
    for watched in watch(world, _LEARNS_FOR[turns] + _SCORED_FOR):
        starts = np.array([outlook.shade_start[rigged:] for outlook in watched.outlooks])
        wrong += int((~np.isnan(starts)).any(axis=0).sum())
        if watched.day.number >= _LEARNS_FOR[turns] and watched.day.clear_sky:
            errors += _start_errors(watched, rigged)
    days = (len(world.array.panels) - rigged) * (_LEARNS_FOR[turns] + _SCORED_FOR)
    stray = seed % 2
    return {
        "heading": "new each day" if turns else "fixed",
        "shadows": len(errors),
        "within_10_minutes": sum(abs(error) <= _WITHIN for error in errors),
        "clear_panel_days": days * (1 - stray),
        "with_shade_predicted": wrong * (1 - stray),
        "panel_days_with_strays": days * stray,
        "with_stray_predicted": wrong * stray,
    }


def retests(kind: str, seed: int, mapped: bool) -> Row:
    """Cut off a daily two-hour shadow, and count from the eighth day."""
    days = list(cut_off_days(TwoHourWorld(kind, seed, mapped), _MONTH, "any"))[_LEARNS_FOR[False] :]
    total = sum(days, Outcome())
    return {
        "map": "with" if mapped else "without",
        "days": len(days),
        "openings": sum(day.most_openings for day in days),
        "days_over_3": sum(day.most_openings > 3 for day in days),
        "hours_cut_off": total.hours_cut_off,
        "heat_unprotected_wh": total.heat_unprotected,
        "heat_wh": total.heat,
    }


def lost_energy(kind: str, seed: int) -> Row:
    """Hold a month's count against the same array without its shadows."""
    truth = 0.0
    for watched in watch(World(kind, seed), _MONTH):
        day = watched.day
        unshaded = replace(day, curves=day.unshaded_curves).operate()
        gap = unshaded.current - watched.state.current if day.pwm else unshaded.power - watched.state.power
        truth += float(gap.sum(axis=1) @ np.diff(day.seconds, append=day.seconds[-1])) / HOUR
    scale = BATTERY_VOLTAGE if day.pwm else 1.0
    return {
        "array": kind,
        "true_wh": truth * scale,
        "counted_wh": float(watched.outlooks[-1].lost.sum()) * scale,
    }


def ageing(kind: str, seed: int, sinks: bool) -> Row:
    """Watch a panel sink for 60 days, or a healthy array for a year."""
    world = AgeingWorld(kind, seed, sinks * _SINKS_BY / _SINKS_FOR)
    named, tilted = np.zeros((2, len(world.array.panels)), dtype=np.bool_)
    # The sixtieth day's figure is made at the midnight that ends it.
    for watched in watch(world, _SINKS_FOR + 1 if sinks else _YEAR, interval=2 * MINUTE):
        named |= watched.outlooks[-1].ageing > 0
        tilted |= watched.outlooks[-1].tilted
    return {
        "watched_for": "60 days" if sinks else "a year",
        "sinking_panels": int(sinks),
        "named": int(named[0] and sinks),
        "healthy_panels": len(named) - sinks,
        "wrongly_named": int(named[int(sinks) :].sum()),
        "wrongly_called_tilted": int(tilted.sum()),
    }


def jobs(part: str, arrays: Sequence[tuple[str, int]]) -> list[Job]:
    """Return the runs of one part. Spars and relays are for the flat boats."""
    boats = [array for array in arrays if array[0] in FLAT_BOATS]
    match part:
        case "prediction":
            return [(prediction, (*boat, turns)) for turns in (False, True) for boat in boats]
        case "retests":
            return [(retests, (*boat, mapped)) for mapped in (False, True) for boat in boats]
        case "energy":
            return [(lost_energy, array) for array in arrays]
        case "sinking":
            return [(ageing, (*array, True)) for array in arrays]
    return [(ageing, (*array, False)) for array in arrays]


def run(measure: Callable[..., Row], arguments: tuple[Any, ...]) -> Row:
    """Run one job."""
    return measure(*arguments)


def summarise(runs: list[Row]) -> list[Row]:
    """Add up the runs that share their first column."""
    label, *columns = runs[0]
    rows: list[Row] = []
    for name in dict.fromkeys(run[label] for run in runs):
        own: list[dict[str, Any]] = [run for run in runs if run[label] == name]
        row: Row = {label: name} | {column: round(sum(run[column] for run in own)) for column in columns}
        if "true_wh" in row:
            off = [share(run["counted_wh"] - run["true_wh"], run["true_wh"]) for run in own]
            known = [each for each in off if each is not None] or [0.0]
            row |= {
                "median_error_percent": round(median(known), 1),
                "worst_error_percent": max(known, key=abs),
            }
        rows.append(row)
    return rows
