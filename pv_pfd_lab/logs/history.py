"""Gathers a log into what a review is given."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import batched
from typing import Any

import numpy as np
from numpy.typing import NDArray

from custom_components.pv_pfd.core import Mode, Panel, Snapshot, Unit
from custom_components.pv_pfd.core.arrays import MINUTE, Bools, Floats, Ints, only
from custom_components.pv_pfd.core.review import History

from .plain import Block

_FINEST = 5 * MINUTE
"""A review sees no finer than this, so a log with a row a second needs no more memory than one like that."""
_ROUGH = ("voltage", "limited", "cut_off")


def gather(panels: Sequence[Panel], blocks: Iterable[Block]) -> History:
    """Return the readings that any panel has."""
    in_amperes = np.array([panel.unit is Unit.AMPERE for panel in panels])
    parts: dict[str, list[Floats]] = {}
    with np.errstate(all="ignore"):
        for block in blocks:
            starts = np.flatnonzero(np.diff(block.seconds // _FINEST, prepend=np.nan))
            offsets = [
                offset.total_seconds() if (offset := block.times[at].utcoffset()) else 0 for at in starts
            ]
            own = {"times": block.seconds[starts], "utc_offset": np.array(offsets, dtype=np.float32)}
            own |= {name: _means(each, starts) for name, each in _readings(block.quantities, in_amperes)}
            # Of a spell with no output, its ends say all.
            dark = np.pad((own["output"] == 0).all(axis=1), 1)
            kept = ~(dark[:-2] & dark[1:-1] & dark[2:])
            for name, values in own.items():
                # A thousandth is all the precision that a voltage or a share needs.
                parts.setdefault(name, []).append(
                    values[kept].astype(np.float16) if name in _ROUGH else values[kept]
                )
    return History(**{name: np.concatenate(parts.pop(name)) for name in list(parts)})


def _means(values: NDArray[Any], starts: Ints) -> Floats:
    known = np.isfinite(values)
    means = np.add.reduceat(np.where(known, values, 0), starts) / np.add.reduceat(1.0 * known, starts)
    return np.asarray(np.angle(means, deg=True) if np.iscomplexobj(means) else means, dtype=np.float32)


def _readings(given: dict[str, Floats], in_amperes: Bools) -> Iterator[tuple[str, NDArray[Any]]]:
    power, current = given["power"], given["current"]
    if "voltage" in given:
        yield "voltage", given["voltage"]
        product = given["voltage"] * current
        power = np.where(np.isnan(power) | ((power == 0) & (product > 0)), product, power)
    yield "output", np.where(in_amperes, current, power)
    if "mode" in given:
        yield "limited", only(given["mode"] >= Mode.OFF, 1.0 * (given["mode"] == Mode.LIMITED))
    if "connected" in given:
        yield "cut_off", 1 - given["connected"]
    if "heading" in given:
        yield "heading", np.exp(1j * np.radians(given["heading"]))


def as_blocks(steps: Iterable[tuple[datetime, Snapshot]], count: int, turns: bool) -> Iterator[Block]:
    """Lay a recording's snapshots out as a log's rows are."""
    for batch in batched(steps, 1000, strict=False):
        times, snapshots = zip(*batch, strict=True)
        quantities = {
            name: np.array([np.full(count, getattr(each, name), dtype=float) for each in snapshots])
            for name in ("power", "voltage", "current", "mode", "connected")
        }
        if turns:
            quantities["heading"] = np.array([each.heading for each in snapshots], dtype=float)
        yield Block(list(times), np.array([each.time for each in snapshots]), quantities)
