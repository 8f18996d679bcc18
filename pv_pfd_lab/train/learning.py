"""The network's gradients and one step of learning, in JAX."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
import optax

from custom_components.pv_pfd.core.arrays import Floats
from custom_components.pv_pfd.core.judge.network import REACHES, Output, Weights, follow_day, read_past

from .lessons import Lesson

type Batch = Mapping[str, Any]

_NIGHT, _WIDE, _NARROW = 32, 96, 48
_PEAK_RATE, _DECAY = 4e-3, 0.03
_AVERAGED_OVER = 400
_ALERTS_AT = 2.5


def first_weights(lesson: Lesson, seed: int) -> dict[str, Floats]:
    """Return random weights for lessons like this one."""
    shapes = {
        "past": (lesson.past.shape[2], _NIGHT),
        **{f"along_{reach}": (3 * _NIGHT, _NIGHT) for reach in REACHES},
        "whole_day": (2 * _NIGHT, _NIGHT),
        "own": (lesson.today.shape[2] + _NIGHT, _WIDE),
        "told": (_WIDE, _NARROW),
        "with_peers": (_WIDE + _NARROW, _WIDE),
        **dict.fromkeys(("first", "first_rate", "second", "second_rate"), (_WIDE, _NARROW)),
        "with_memory": (_WIDE + 2 * _NARROW, _WIDE),
        "head": (_WIDE + _NARROW, _NARROW),
        "outputs": (_NARROW, len(Output)),
    }
    random, weights = np.random.default_rng(seed), {}
    for name, shape in shapes.items():
        weights[name] = random.normal(0, (1 if name in ("own", "past") else 0.6) / np.sqrt(shape[0]), shape)
        # Memories start out lasting from a minute to some hours.
        weights[f"{name}_bias"] = np.linspace(0, -6, shape[1]) * name.endswith("_rate")
    weights["outputs_bias"][: Output.LOST] = -3
    return {name: values.astype(np.float32) for name, values in weights.items()}


def batch_of(lessons: Sequence[Lesson], panels: int, rows: int) -> Batch:
    """Lay lessons side by side, filled up to one size so that the step is compiled once for it."""
    first = lessons[0]
    batch: dict[str, Any] = {
        "past": np.zeros((panels, *first.past.shape[1:]), np.float16),
        "today": np.zeros((panels, rows, first.today.shape[2]), np.float16),
        "answers": np.full((panels, rows, len(Output)), np.nan, np.float16),
        "decisive": np.zeros((panels, rows), np.float32),
        "slots": np.zeros((panels, rows), np.int32),
        "minutes": np.ones((panels, rows), np.float32),
        "peers": np.zeros((panels, panels), np.float32),
    }
    at = 0
    for lesson in lessons:
        own = slice(at, at := at + len(lesson.peers))
        batch["past"][own], batch["peers"][own, own] = lesson.past, lesson.peers
        for name in ("today", "answers", "decisive", "slots", "minutes"):
            batch[name][own, : len(lesson.slots)] = getattr(lesson, name)
    return batch


def answer(weights: Weights, batch: Batch) -> Any:
    """Return the network's outputs, by time, panel and output."""
    peers, panels = batch["peers"], jnp.arange(len(batch["peers"]))
    night = read_past(
        jnp, weights, batch["past"].astype(jnp.float32), lambda values: jnp.tensordot(peers, values, 1)
    )

    def remember(_name: str, kept: Any, new: Any) -> Any:
        def step(memory: Any, both: Any) -> Any:
            memory = both[0] * memory + both[1]
            return memory, memory

        return jax.lax.scan(step, jnp.zeros_like(new[0]), (kept, (1 - kept) * new))[1]

    return follow_day(
        jnp,
        weights,
        batch["today"].astype(jnp.float32).swapaxes(0, 1),
        night[panels, batch["slots"].T],
        batch["minutes"].T[..., None],
        lambda values: peers @ values,
        remember,
    )


def _loss(weights: Weights, batch: Batch) -> Any:
    said, right = answer(weights, batch), batch["answers"].astype(jnp.float32).swapaxes(0, 1)
    known, right = ~jnp.isnan(right), jnp.nan_to_num(right)
    wrong = optax.sigmoid_binary_cross_entropy(said[..., : Output.LOST], right[..., : Output.LOST])
    off = optax.huber_loss(said[..., Output.LOST :], right[..., Output.LOST :], delta=0.03) / 0.03
    decisive = (batch["decisive"].T > 0) & known[..., Output.SHADE]
    # A deep shadow that is missed does more harm than a thin one.
    dear = 1 + 2 * right[..., Output.LOST] * right[..., Output.SHADE]
    rows = jnp.concatenate([wrong, off], -1) * known
    by_row = (
        rows.mean(axis=(0, 1)) @ jnp.array([0.4, 0.2, 0.3, 0.5])
        + (rows[..., 0] * batch["decisive"].T * dear).mean()
    )
    # One moment makes an alert, so each day's worst moment counts again, and so does a shadow's best.
    odds, shade = said[..., Output.SHADE], decisive & (right[..., Output.SHADE] == 1)
    false = jax.nn.softplus(jnp.where(decisive & ~shade, odds, -20).max(axis=0) - _ALERTS_AT)
    missed = jax.nn.softplus(_ALERTS_AT - jnp.where(shade, odds, -20).max(axis=0)) * (shade.sum(axis=0) > 2)
    return by_row + 0.2 * false.mean() + 0.04 * missed.mean()


def learner(
    weights: Weights, steps: int, is_new: bool
) -> tuple[Any, Callable[[Any, Batch], tuple[Any, Any]]]:
    """Return the state at the start, and a step that returns the next state and the loss.

    The state begins with the recent weights' average, which is the better judge. Weights that are not
    new take smaller steps.
    """
    rate = optax.piecewise_interpolate_schedule(
        "linear",
        _PEAK_RATE / (30 if is_new else 60),
        {steps // 50 + 1: 30.0, steps // 10 + 2: 1.0, steps + 3: 0.01},
    )
    optimiser = optax.chain(optax.clip_by_global_norm(0.5), optax.contrib.muon(rate, weight_decay=_DECAY))

    def step(state: Any, batch: Batch) -> tuple[Any, Any]:
        average, weights, momentum = state
        loss, slopes = jax.value_and_grad(_loss)(weights, batch)
        moves, momentum = optimiser.update(slopes, momentum, weights)
        weights = optax.apply_updates(weights, moves)
        return (
            optax.incremental_update(weights, average, 1 / min(_AVERAGED_OVER, steps)),
            weights,
            momentum,
        ), loss

    return (weights, weights, optimiser.init(weights)), jax.jit(step)
