"""How the core's costs grow with the panels and the months."""

import json
import pickle
import time
from datetime import UTC, datetime
from pathlib import Path
from timeit import repeat

import numpy as np

from custom_components.pv_pfd.core import Detector, Panel, Settings, Snapshot
from custom_components.pv_pfd.core.arrays import DAY, HOUR, MINUTE, unknown
from custom_components.pv_pfd.runtime.options import Options

from ..sim.sensors import Sensors
from ..sim.world import World
from .tables import Row

_NOON = 1_718_971_200.0
_SIZES = (4, 400, 4000)
_STEPS, _WARM_UP = 400, 100
_LAYOUTS = {"one group": (0, 0.0), "groups of 20": (20, 0.0), "reports 5 minutes apart": (0, 300.0)}


def _step_time(count: int, group_size: int, report_period: float) -> float:
    panels = [Panel(str(at), group=str(at // (group_size or count))) for at in range(count)]
    detector, random = Detector(panels, Settings(latitude=45, longitude=0)), np.random.default_rng(0)
    offsets, poll = random.uniform(0, report_period, count), Options().poll_interval
    shares = np.where(np.arange(count) % 4, 1.0, 0.6)
    power, spent = unknown(count), 0.0
    for step in range(_WARM_UP + _STEPS):
        now = _NOON + step * poll
        fresh = 150 * (0.8 + 0.2 * np.sin(now / 900)) * random.normal(1, 0.01, count)
        due = (now - offsets) % (report_period or poll) < poll
        power = np.where(due, fresh * shares ** (step > 2 * _WARM_UP), power)
        snapshot = Snapshot(now, power, None if report_period else random.normal(18, 0.1, count))
        started = time.process_time()
        detector.step(snapshot)
        spent += (time.process_time() - started) * (step >= _WARM_UP)
    return spent / _STEPS


def core_steps(rounds: int = 3) -> list[Row]:
    """Time a step in daylight, while a quarter of the panels go into shade."""
    rows: list[Row] = []
    for name, layout in _LAYOUTS.items():
        small, medium, large = np.min(
            [[_step_time(size, *layout) for size in _SIZES] for _ in range(rounds)], axis=0
        )
        times = {
            f"ms_for_{size}": round(1000 * each, 2)
            for size, each in zip(_SIZES, (small, medium, large), strict=True)
        }
        rows.append(
            {
                "panels_in": name,
                **times,
                "400_over_4": round(medium / small, 1),
                "4000_over_400": round(large / medium, 1),
            }
        )
    return rows


def fits() -> list[Row]:
    """Time a fit to a full history of two faces, which takes the longer of the fit's two paths."""
    rows: list[Row] = []
    for count in (4, 40, 400):
        detector = Detector([Panel(str(at)) for at in range(count)], fits_inline=False)
        random, side = np.random.default_rng(0), np.arange(count) % 2 - 0.5
        for now in _NOON + 5 * MINUTE * np.arange(8 * 288):
            hour = 2 * np.pi * (now - _NOON) / DAY
            if (height := np.cos(hour)) > 0:
                light = height**0.3 * (np.maximum(0.9 * height + 0.8 * side * np.sin(hour), 0) + 0.1)
                detector.step(Snapshot(now, 150 * light * random.normal(1, 0.01, count)))
        if job := detector.due_fit():
            seconds = min(repeat(job, timer=time.process_time, number=1, repeat=3))
            rows.append({"panels": count, "seconds_a_fit": round(seconds, 2)})
    return rows


def write_log(path: Path, rows: int, panels: int, step: float = MINUTE) -> None:
    """Write a plain log of clear days, with a daily shadow on the first panel."""
    random = np.random.default_rng(0)
    with path.open("w", encoding="utf-8") as file:
        print("time", *(f"P{at} power (W)" for at in range(panels)), sep=",", file=file)
        for now in _NOON + step * np.arange(rows):
            hour = now % DAY / HOUR
            power = 150 * max(np.sin(np.pi * (hour - 6) / 12), 0) * random.normal(1, 0.01, panels)
            power[0] *= 0.6 if 9 < hour < 10 else 1
            print(datetime.fromtimestamp(now, UTC).isoformat(), *np.round(power, 1), sep=",", file=file)


def growth(months: tuple[float, ...] = (1, 12)) -> list[Row]:
    """Weigh the detector of a swinging boat, which comes to see the whole sky, and what it saves."""
    world, rows = World("curved-deck", 0), list[Row]()
    detector, sensors = (
        Detector([panel.declared for panel in world.array.panels], world.settings),
        Sensors(world),
    )
    ends, longest = {round(month * 365 / 12): month for month in months}, 0.0
    for day in world.days(max(ends), 5 * MINUTE):
        state = day.operate()
        for row in range(len(day.ticks)):
            snapshot, started = sensors.read(day, row, state, row), time.process_time()
            detector.step(snapshot)
            longest = max(longest, time.process_time() - started)
        if month := ends.get(day.number + 1):
            rows.append(
                {
                    "months": month,
                    "memory_kb": round(len(pickle.dumps(detector)) / 1000, 1),
                    "stored_kb": round(len(json.dumps(detector.dump())) / 1000, 1),
                    "longest_step_ms": round(1000 * longest),
                }
            )
    return rows
