"""Trains round by round, each on some new worlds, and saves all that it takes to go on after each."""

import os
import sys
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from itertools import chain
from multiprocessing import get_context
from pathlib import Path
from typing import Any

import jax
import numpy as np

from custom_components.pv_pfd.core.arrays import Floats
from custom_components.pv_pfd.core.judge.weights import read_weights

from ..errors import UserError
from .backgrounds import read_roof
from .learning import Batch, batch_of, first_weights, learner
from .lessons import MOST_ROWS, Lesson, lessons_of

_PANELS_IN_A_BATCH = 48
_ROWS_IN_A_BATCH = (MOST_ROWS // 3, 2 * MOST_ROWS // 3, MOST_ROWS)
_STEPS_FOR_A_WORLD = 2
"""Each day is then seen four times. At twelve, the network learns the days by heart."""
_ROUNDS_IN_USE = 10
"""A world serves for this many rounds."""
_CHECKPOINT_VERSION = 1


@dataclass(frozen=True, slots=True)
class Course:
    """What to train, and where to put it."""

    out: Path
    seed: int
    rounds: int
    worlds: int
    """New ones in each round."""
    start: Path | None
    solar_log: Path | None

    @property
    def checkpoint(self) -> Path:
        return self.out.with_suffix(".checkpoint.npz")

    @property
    def plan(self) -> list[int]:
        return [_CHECKPOINT_VERSION, self.seed, self.rounds, self.worlds]


def _draw(course: Course, roof: Floats | None, number: int) -> list[Lesson]:
    return [each for world in range(course.worlds) for each in lessons_of((course.seed, number, world), roof)]


def _batches(lessons: Sequence[Lesson], random: np.random.Generator) -> Iterator[Batch]:
    """Yield batches without end. Days of about the same length go together."""
    waiting: dict[int, list[Lesson]] = {rows: [] for rows in _ROWS_IN_A_BATCH}
    while True:
        for lesson in (lessons[at] for at in random.permutation(len(lessons))):
            rows = min(each for each in waiting if each >= len(lesson.slots))
            room = _PANELS_IN_A_BATCH - sum(len(each.peers) for each in waiting[rows])
            if len(lesson.peers) > room:
                yield batch_of(waiting[rows], _PANELS_IN_A_BATCH, rows)
                waiting[rows] = []
            waiting[rows].append(lesson)


def _save(path: Path, arrays: dict[str, Any]) -> None:
    """An interruption leaves the file as it was."""
    with (partial := path.with_suffix(".partial")).open("wb") as file:
        np.savez(file, **arrays)
    partial.replace(path)


def _resume(course: Course, state: Any) -> tuple[int, Any]:
    """Return the number of rounds done, and the state after them."""
    if not course.checkpoint.exists():
        return 0, state
    leaves, shape = jax.tree.flatten(state)
    try:
        with np.load(course.checkpoint) as saved:
            if list(saved["plan"]) != course.plan:
                raise ValueError("it was begun with another seed, or other numbers of rounds or worlds")
            return int(saved["done"]), shape.unflatten([saved[str(at)] for at in range(len(leaves))])
    except (OSError, KeyError, ValueError) as error:
        raise UserError(
            f"Cannot go on from {course.checkpoint}: {error}. Delete it to start again."
        ) from error


def train(course: Course) -> None:
    """Run the rounds that are left. One process draws worlds while this one learns."""
    weights = read_weights(course.start) if course.start else first_weights(lessons_of((0,))[0], course.seed)
    steps = _STEPS_FOR_A_WORLD * course.worlds
    state, step = learner(weights, course.rounds * steps, is_new=course.start is None)
    done, state = _resume(course, state)
    roof = read_roof(course.solar_log) if course.solar_log else None
    with ProcessPoolExecutor(min(os.process_cpu_count() or 1, 2), get_context("spawn")) as pool:
        drawn = deque(pool.submit(_draw, course, roof, done + ahead) for ahead in range(_ROUNDS_IN_USE))
        for number in range(done, course.rounds):
            lessons = list(chain.from_iterable(each.result() for each in drawn))
            drawn.popleft()
            drawn.append(pool.submit(_draw, course, roof, number + _ROUNDS_IN_USE))
            batches, total = _batches(lessons, np.random.default_rng((course.seed, number))), 0.0
            for _ in range(steps):
                state, loss = step(state, next(batches))
                total += float(loss)
            if not np.isfinite(total):
                raise UserError(f"The loss is no number in round {number + 1}. The round before is saved.")
            leaves = {str(at): leaf for at, leaf in enumerate(jax.tree.leaves(state))}
            _save(course.out, state[0])
            _save(course.checkpoint, leaves | {"plan": course.plan, "done": number + 1})
            print(f"Round {number + 1} of {course.rounds}: loss {total / steps:.4f}", file=sys.stderr)
    course.checkpoint.unlink()
