"""A small network in two parts: one reads the past week once a night, and one follows the day.

The product runs it on numpy. Training runs these same functions on arrays that carry gradients, so they
take the array module as `xp`.
"""

from collections.abc import Callable, Mapping
from enum import IntEnum
from typing import Any

type Weights = Mapping[str, Any]
type OfPeers = Callable[[Any], Any]
"""Gives each panel the mean of its peers' values, by closeness."""
type Remember = Callable[[str, Any, Any], Any]
"""Runs a named memory through time: it keeps a share of itself, and takes the rest from a new value."""

REACHES = tuple(1 << layer for layer in range(5))
"""How many slots to either side each layer looks, along the past's day."""


class Output(IntEnum):
    """The network gives log odds of the first three."""

    SHADE = 0
    LIMIT = 1
    FED = 2
    """Something other than the sun feeds the charger."""
    LOST = 3
    """The share of the output that shade takes. It only guides the training."""


def _dense(xp: Any, weights: Weights, name: str, *inputs: Any) -> Any:
    joined = xp.concatenate(inputs, axis=-1) if len(inputs) > 1 else inputs[0]
    # One product of two matrices is several times quicker than one for each panel.
    rows = joined.reshape(-1, joined.shape[-1]) @ weights[name] + weights[f"{name}_bias"]
    return rows.reshape(*joined.shape[:-1], -1)


def read_past(xp: Any, weights: Weights, past: Any, of_peers: OfPeers) -> Any:
    """Turn the week's features, by panel and slot, into what the day needs to know at each slot."""
    night = _dense(xp, weights, "past", past)
    for reach in REACHES:
        seen = xp.maximum(night, 0)
        beside = xp.roll(seen, reach, axis=1), xp.roll(seen, -reach, axis=1)
        night = night + _dense(xp, weights, f"along_{reach}", seen, *beside)
        if reach == REACHES[-2]:
            whole = xp.maximum(night, 0).mean(axis=1, keepdims=True)
            night = night + _dense(xp, weights, "whole_day", whole, of_peers(whole))
    return night


def follow_day(
    xp: Any, weights: Weights, today: Any, night: Any, minutes: Any, of_peers: OfPeers, remember: Remember
) -> Any:
    """Return the outputs, along the last axis. `night` is what `read_past` gave for these times."""

    def layer(name: str, *inputs: Any) -> Any:
        return xp.maximum(_dense(xp, weights, name, *inputs), 0)

    def memory(name: str, now: Any) -> Any:
        # It fades by the minute and not by the reading, so that any rate of readings means the same.
        kept = (1 - xp.tanh((_dense(xp, weights, f"{name}_rate", now) + xp.log(minutes)) / 2)) / 2
        return remember(name, kept, _dense(xp, weights, name, now))

    now = layer("own", today, night)
    now = now + layer("with_peers", now, of_peers(layer("told", now)))
    first = memory("first", now)
    now = now + layer("with_memory", now, first, of_peers(first))
    return _dense(xp, weights, "outputs", layer("head", now, memory("second", now)))
