"""Runs a log's rows through a detector, and gathers the result."""

import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import chain, islice, tee
from math import inf

import numpy as np

from custom_components.pv_pfd.core import Detector, Snapshot, Status, Verdicts
from custom_components.pv_pfd.core.arrays import MINUTE
from custom_components.pv_pfd.core.coverage import judged_share

from .episodes import Episode, EpisodeLog
from .impossible import Impossible
from .logs.times import Order
from .remarks import notes_on
from .report import Traces
from .summary import Result

_PROGRESS_EVERY = 2000
_NIGHT_STEP = 10 * MINUTE
_ASLEEP = {Status.LOW_LIGHT, Status.NO_DATA}
_COOL = 50.0

type Step = tuple[datetime, Snapshot]


@dataclass(frozen=True, slots=True)
class Tape:
    """A detector that is ready for the first row, and the rows."""

    detector: Detector
    steps: Iterable[Step]
    order: Order
    notes: list[str]
    recorded: list[Episode[datetime]] | None = None


def play(tape: Tape, traces: Traces | None) -> Result:
    """Judge every row."""
    detector, found = tape.detector, EpisodeLog[datetime]()
    impossible, lost_before = Impossible(detector.panels), np.nan_to_num(detector.outlook.lost)
    for count, (time, verdicts) in enumerate(_verdicts(tape, impossible)):
        found.add(time, verdicts)
        if traces:
            traces.add(time, verdicts)
        if not count:
            start = time
        _show_progress(count, tape.order.count)
    detector.end_log()
    outlook = detector.outlook
    return Result(
        list(detector.panels),
        tape.order.count,
        start,
        time,
        found.episodes,
        {panel.id: each.rank for panel, each in zip(detector.panels, verdicts, strict=True) if each.rank},
        replace(outlook, lost=outlook.lost - lost_before),
        [*tape.notes, *impossible.notes(), *notes_on(detector)],
        detector.learned,
        judged_share(detector.coverage.whole),
        tape.recorded,
    )


def _verdicts(tape: Tape, impossible: Impossible) -> Iterator[tuple[datetime, Verdicts]]:
    """Within a spell in which nothing produces, a verdict of darkness stands for some minutes."""
    detector, stands_until = tape.detector, -inf
    # A recording's relays move at night too.
    may_sleep = detector.has_outlook and tape.recorded is None
    steps, ahead = tee((*step, may_sleep and _is_idle(step[1])) for step in tape.steps)
    idle_ahead = chain((idle for _, _, idle in islice(ahead, 1, None)), [False])
    for (time, snapshot, idle), idle_next in zip(steps, idle_ahead, strict=True):
        if not (idle and idle_next and stands_until - _NIGHT_STEP <= snapshot.time < stands_until):
            verdicts = detector.step(snapshot)
            asleep = idle and _ASLEEP.issuperset(map(int, verdicts.status)) and not verdicts.alert.any()
            stands_until = snapshot.time + _NIGHT_STEP if asleep else -inf
            impossible.add(time, snapshot, verdicts.actual)
        else:
            impossible.add(time, snapshot, None)
        yield time, verdicts


def _is_idle(snapshot: Snapshot) -> bool:
    return not (
        np.count_nonzero(np.abs(np.asarray((snapshot.power, snapshot.current))) > 0)
        or (snapshot.temperature is not None and np.count_nonzero(np.asarray(snapshot.temperature) > _COOL))
    )


def _show_progress(done: int, total: int) -> None:
    if done and not done % _PROGRESS_EVERY:
        # A terminal overwrites the line, and a file gets few of them.
        if sys.stderr.isatty():
            print(f"{100 * done // total:3} %", end="\r", file=sys.stderr)
        elif not done % (10 * _PROGRESS_EVERY):
            print(f"pv-pfd: {100 * done // total} %", file=sys.stderr)
