"""`pv-pfd train`: its flags. JAX is imported only when the training runs."""

import argparse
import os
from concurrent.futures import ProcessPoolExecutor
from importlib.util import find_spec
from multiprocessing import get_context
from pathlib import Path

from custom_components.pv_pfd.core.judge.weights import SHIPPED, WeightsError, read_weights

from ..bench.command import count
from ..errors import UserError

_ROUNDS, _WORLDS = 175, 300
# Each step takes and frees the same large blocks. Handing them back to the system nearly doubles its time.
_ENVIRONMENT = {
    "MALLOC_ARENA_MAX": "1",
    "MALLOC_MMAP_MAX_": "0",
    "MALLOC_TRIM_THRESHOLD_": str(2**30),
    "OPENBLAS_NUM_THREADS": "1",
}


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the flags."""
    parser.set_defaults(run=_run)
    parser.epilog = "After an interruption, the same command goes on from the last finished round."
    add = parser.add_argument
    add("out", type=Path, metavar="FILE", help="where the weights are written after each round")
    add("--seed", type=count, default=1, help="decides the worlds and the first weights (default: 1)")
    add("--rounds", type=count, default=_ROUNDS, help=f"how long to train (default: {_ROUNDS})")
    add("--worlds", type=count, default=_WORLDS, help=f"new worlds in each round (default: {_WORLDS})")
    add(
        "--start",
        type=Path,
        nargs="?",
        const=SHIPPED,
        metavar="FILE",
        help="go on from these weights, or without a file from the shipped ones",
    )
    add(
        "--solar-log",
        type=Path,
        metavar="FOLDER",
        help="lay some worlds over the dormer roof's day files of 2006, 2007 and 2009",
    )


def _train(*plan: object) -> None:
    from .course import Course, train

    train(Course(*plan))  # type: ignore[arg-type]


def _run(options: argparse.Namespace) -> int:
    if not (find_spec("jax") and find_spec("optax")):
        raise UserError("Training needs JAX and Optax. In the project's folder, run: pip install '.[train]'")
    if not os.access(options.out.parent, os.W_OK) or options.out.is_dir():
        raise UserError(f"Cannot write the weights to {options.out}.")
    try:
        if options.start:
            read_weights(options.start)
    except WeightsError as error:
        raise UserError(str(error)) from error
    # A process reads these settings only as it starts.
    os.environ.update(_ENVIRONMENT)
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        plan = options.out, options.seed, options.rounds, options.worlds, options.start, options.solar_log
        pool.submit(_train, *plan).result()
    print(f"The weights are in {options.out}.")
    return 0
