"""Runs a log's rows through a detector, and gathers the result."""

import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import chain, islice, tee
from math import inf

import numpy as np

from custom_components.pv_pfd.core import Detector, Snapshot, Status, Verdicts
from custom_components.pv_pfd.core.arrays import HOUR, MINUTE, unknown
from custom_components.pv_pfd.core.coverage import judged_share
from custom_components.pv_pfd.core.review import review

from .episodes import Episode, EpisodeLog
from .impossible import Impossible
from .logs.history import gather
from .logs.plain import Block
from .logs.times import Order
from .remarks import notes_on, withheld
from .report import Traces
from .summary import Result

_PROGRESS_EVERY = 2000
_NIGHT_STEP = 10 * MINUTE
_ASLEEP = {Status.LOW_LIGHT, Status.NO_DATA}
_COOL = 50.0
_COARSE, _MOSTLY_FINE = 50 * MINUTE, 0.02

type Step = tuple[datetime, Snapshot]


@dataclass(frozen=True, slots=True)
class Tape:
    """A detector that is ready for the first row, and the rows."""

    detector: Detector
    steps: Iterable[Step]
    blocks: Iterable[Block] | None
    """The same rows for a review, where the method counts losses."""
    order: Order
    notes: list[str]
    recorded: list[Episode[datetime]] | None = None


def play(tape: Tape, traces: Traces | None) -> Result:
    """Judge every row."""
    detector, found = tape.detector, EpisodeLog[datetime]()
    impossible = Impossible(detector.panels)
    for count, (time, verdicts) in enumerate(_verdicts(tape, impossible)):
        found.add(time, verdicts)
        if traces:
            traces.add(time, verdicts)
        if not count:
            start = time
        _show_progress(count, tape.order.count)
    detector.end_log()
    return Result(
        list(detector.panels),
        tape.order.count,
        start,
        time,
        found.episodes,
        {panel.id: each.rank for panel, each in zip(detector.panels, verdicts, strict=True) if each.rank},
        detector.outlook,
        [*tape.notes, *impossible.notes(), *notes_on(detector)],
        detector.learned,
        judged_share(detector.coverage.whole),
        tape.recorded,
    )


def unplayed(tape: Tape) -> Result:
    """Return what is known of a log whose alerts are not replayed."""
    detector, order = tape.detector, tape.order
    assert order.first
    assert order.last
    panels, judged = list(detector.panels), unknown(len(detector.panels))
    return Result(
        panels,
        order.count,
        order.first,
        order.last,
        [],
        {},
        detector.outlook,
        tape.notes,
        [],
        judged,
        replayed=False,
    )


def with_review(result: Result, tape: Tape, price: float | None) -> Result:
    """Add the losses. Rows that are too far apart for an alert do not count as judged."""
    if tape.blocks is None:
        return result
    history = gather(result.panels, tape.blocks)
    found = review(result.panels, history, tape.detector.settings.place, tape.detector.settings.faces)
    gaps = np.diff(history.times) * (np.abs(history.output[:-1]) > 0).any(axis=1)
    coarse = gaps > _COARSE
    # A lone gap is a night or an outage.
    coarse &= np.append(coarse[1:], False) | np.append(False, coarse[:-1])
    spans = np.minimum(gaps, np.where(coarse, HOUR, _COARSE))
    share = float(spans[coarse].sum() / spans.sum()) if coarse.any() else 0.0
    notes = [*result.notes, *withheld(found)]
    if is_coarse := share > _MOSTLY_FINE:
        notes.append(
            f"For {100 * share:.0f} % of the daylight, the rows are an hour or more apart. Brief shadows and "
            "faults cannot be seen there, so a silence is no all-clear."
        )
    return replace(
        result, review=found, price=price, notes=notes, coarse=is_coarse, judged=result.judged * (1 - share)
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
