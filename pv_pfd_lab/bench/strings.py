"""The experiment of Murillo-Soto and Meza (2021): as published, and with real light, noise and mismatch."""

from collections.abc import Sequence

import numpy as np

from custom_components.pv_pfd.core import (
    Detector,
    Fault,
    Method,
    Panel,
    Settings,
    Snapshot,
    Topology,
    Unit,
    Verdicts,
)
from custom_components.pv_pfd.core.arrays import DAY, HOUR, MINUTE, Floats

from ..episodes import EpisodeLog, findings_of
from ..sim.modules import KC200GT
from ..sim.noise import GRID_STEP
from ..sim.sky import GOLDEN, Sky, made_up_sky
from ..sim.strings import StringArray, StringState
from .tables import Row, share

STRINGS, LENGTH = 3, 16
_SHORT, _GROUND, _OPEN, _BYPASS = Fault.SHORT_CIRCUIT, Fault.GROUND_FAULT, Fault.OPEN_WIRE, Fault.BYPASSED
# Table 5, with the paper's module numbers, which count from 1.
EVENTS: list[dict[int, Fault]] = [
    *(
        {3: _SHORT},
        {3: _GROUND, 18: _BYPASS},
        {3: _BYPASS},
        {22: _OPEN},
        {22: _GROUND},
        {22: _SHORT},
        {46: _SHORT},
    ),
    *({46: _GROUND}, {46: _OPEN}, {11: _SHORT}, {11: _GROUND}, {11: _OPEN}, {41: _SHORT}, {41: _GROUND}),
    *({41: _BYPASS}, {5: _BYPASS}, {29: _BYPASS}, {35: _BYPASS}, {9: _BYPASS, 26: Fault.WEAK}),
]
_QUANTUM = 0.05
_MISMATCH = 0.03
_NOISE = 0.01 * 26.3
_FAULT_HOURS = (9.0, 15.0)
_FIRST_MIDNIGHT = 1_710_054_000.0


def _detector(method: Method) -> Detector:
    modules = [Panel(str(at + 1), Unit.VOLT, group=str(at // LENGTH)) for at in range(STRINGS * LENGTH)]
    return Detector(modules, Settings(method, topology=Topology.STRING, ground_fault_returns=True))


def _snapshot(time: float, state: StringState, switching: bool, noise: Floats | float = 0.0) -> Snapshot:
    def read(values: Floats | float) -> Floats:
        rounded: Floats = np.round(np.asarray(values) / _QUANTUM) * _QUANTUM
        return rounded

    return Snapshot(
        time,
        voltage=read(state.voltage.ravel() + noise),
        current=read(np.repeat(state.current, LENGTH)),
        reference_voltage=float(read(state.reference_voltage)),
        test_current=float(read(state.test_current)) if switching else None,
    )


def _named(verdicts: Verdicts) -> set[tuple[int, str]]:
    return {(int(at) + 1, kind) for kind, on in findings_of(verdicts).items() for at in np.flatnonzero(on)}


def as_published() -> list[Row]:
    """Run each event for five samples with the switch boxes idle, and again with them working."""
    rows: list[Row] = [{"event": f"E{number}"} for number in range(1, len(EVENTS) + 1)]
    for switching in (False, True):
        array = StringArray(np.ones((STRINGS, LENGTH)), LENGTH * 0.75 * KC200GT.open_circuit_voltage)
        detector, full, time = _detector(Method.PAPER), array.solve().power, 0.0
        for row, event in zip(rows, EVENTS, strict=True):
            wanted = {(module, fault.key) for module, fault in event.items()}
            named, powers = [], []
            for faults in [event] * 5 + [{}] * 5:
                time += 0.1
                array.faults = {module - 1: fault for module, fault in faults.items()}
                state = array.solve()
                verdicts = detector.step(_snapshot(time, state, switching))
                array.isolated = set(map(int, np.flatnonzero(verdicts.isolate & switching)))
                named.append(_named(verdicts))
                powers.append(state.power)
            if switching:
                row["lost_with_isolation_percent"] = share(full - powers[4], full, 2)
                row["left_isolated"] = len(array.isolated)
            else:
                row |= {
                    "faults": ", ".join(f"{module} {kind}" for module, kind in sorted(wanted)),
                    "named_at_first_sample": len(wanted & named[0]),
                    "false": len(set().union(*named[:5]) - wanted) + len(set().union(*named[5:])),
                    "lost_percent": share(full - powers[4], full, 2),
                }
    return rows


def in_real_light(seed: int, skies: Sequence[Sky]) -> tuple[int, int, int, int]:
    """Give one array a healthy day, then each event on a day of its own, with the switch boxes idle.

    Return the faults, those named and located, the findings on other modules, and the module-days.
    """
    random = np.random.default_rng(seed)
    array = StringArray(1 + random.uniform(-_MISMATCH, _MISMATCH, (STRINGS, LENGTH)))
    detector, faults, named, false = _detector(Method.ROBUST), 0, 0, 0
    for day, event in enumerate([{}, *EVENTS]):
        midnight = _FIRST_MIDNIGHT + day * DAY
        sky = skies[(seed + day) % len(skies)] if skies else made_up_sky(random, GOLDEN, midnight)
        light, log = np.sum(sky.on_plane(35.0, np.array(180.0)), axis=0), EpisodeLog[int]()
        for sample, second in enumerate(range(int(5 * HOUR), int(19.5 * HOUR), int(MINUTE))):
            during = _FAULT_HOURS[0] <= second / HOUR < _FAULT_HOURS[1]
            array.faults = {module - 1: fault for module, fault in event.items() if during}
            tick = int(second / GRID_STEP)
            state = array.solve(light[tick], sky.air_temperature[tick] + light[tick] / 35)
            snapshot = _snapshot(midnight + second, state, False, random.normal(0, _NOISE, STRINGS * LENGTH))
            log.add(sample, detector.step(snapshot))
        found = {(episode.panel + 1, episode.kind) for episode in log.episodes}
        faults += len(event)
        named += sum((module, fault.key) in found for module, fault in event.items())
        false += sum(episode.panel + 1 not in event for episode in log.episodes)
    return faults, named, false, (len(EVENTS) + 1) * STRINGS * LENGTH


def summarise(results: list[tuple[int, int, int, int]]) -> dict[str, list[Row]]:
    """Return the published experiment, and the totals of the harder one."""
    faults, named, false, module_days = map(sum, zip(*results, strict=True))
    totals: Row = {
        "faults": faults,
        "named_and_located_percent": share(named, faults),
        "module_days": module_days,
        "false_per_1000_module_days": share(10 * false, module_days, 2),
    }
    return {"published": as_published(), "robust": [totals]}
