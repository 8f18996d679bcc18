"""The fixed facts of an array, and statistics taken within its groups."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from math import isnan

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Bools, Floats, Ints, unknown
from .inputs import Panel, Unit

_AMPERE_STEP = 0.1
_PEERS = 8
# Panels are compared pair by pair only within blocks, so that the cost grows no faster than the array.
_LARGEST_BLOCK = 48

type Rank = Callable[[int], int]
"""Gives a rank from the top, for so many known values."""


def _top(_: int) -> int:
    return 0


def _upper_middle(count: int) -> int:
    return (count - 1) // 2


def _lower_middle(count: int) -> int:
    return count // 2


@lru_cache
def _positions(rank: Rank, most: int) -> Ints:
    return np.array([0, *(count - 1 - rank(count) for count in range(1, most + 1))])


class Layout:
    """Which panels are peers, and how large each is."""

    def __init__(self, panels: Sequence[Panel]) -> None:
        self.count = len(panels)
        self.index = np.arange(self.count)
        self.in_amperes: Bools = np.array([panel.unit is Unit.AMPERE for panel in panels], dtype=np.bool_)
        self.in_volts: Bools = np.array([panel.unit is Unit.VOLT for panel in panels], dtype=np.bool_)
        self.step: Floats = np.where(self.in_amperes, _AMPERE_STEP, 1.0)
        """The coarsest step in which chargers report."""
        members: dict[tuple[str, Unit], list[int]] = {}
        for index, panel in enumerate(panels):
            members.setdefault((panel.group, panel.unit), []).append(index)
        self.groups: list[Ints] = [np.array(indices) for indices in members.values()]
        self.size: Floats = np.ones(self.count)
        """Each rating as a share of the group's largest. A panel with none counts as typical."""
        self.rated_output = unknown(self.count)
        """What a panel of size 1 gives in full sun, where the ratings tell."""
        for group in self.groups:
            ratings = [panels[index].rated_power for index in group]
            if given := [rating for rating in ratings if rating]:
                self.size[group] = [(rating or np.median(given)) / max(given) for rating in ratings]
                if not self.in_amperes[group[0]]:
                    self.rated_output[group] = max(given)
        self.most_peers = max(min(max(map(len, self.groups)) - 1, _PEERS), 1)
        self._group_of = np.zeros(self.count, dtype=np.int64)
        self.group_size: Floats = np.zeros(self.count)
        for group in self.groups:
            self.group_size[group] = len(group)
        self._by_group = np.concatenate(self.groups)
        self._starts = np.cumsum([0, *map(len, self.groups[:-1])])
        # A row for each group, filled up with an index past the last panel.
        self._members = np.full((len(self.groups), max(map(len, self.groups))), self.count)
        for number, group in enumerate(self.groups):
            self._group_of[group] = number
            self._members[number, : len(group)] = group

    def blocks(self, group: Ints) -> list[Ints]:
        return np.array_split(group, -(-len(group) // _LARGEST_BLOCK))

    def column(self, values: ArrayLike | None) -> Floats:
        """Return one of a snapshot's quantities as an array."""
        if values is None:
            return unknown(self.count)
        array = np.asarray(values, dtype=np.float64)
        if array.shape != (self.count,):
            raise ValueError(f"A snapshot needs {self.count} values per quantity, not {array.size}")
        return array

    def ranked(self, values: Floats, rank: Rank) -> Floats:
        """Give each panel the known value that has this rank from the top of its group."""
        # Sorting puts the unknown values last, and so a group with no other gets one of those.
        if len(self.groups) == 1:
            ordered = values.copy()
            ordered.sort()
            known = int(ordered.searchsorted(np.nan)) if isnan(ordered.item(-1)) else self.count
            ordered.fill(ordered.item(known and known - 1 - rank(known)))
            return ordered
        positions = _positions(rank, self._members.shape[1])
        rows = np.sort(np.append(values, np.nan)[self._members])
        chosen: Floats = rows[np.arange(len(rows)), positions[(~np.isnan(rows)).sum(axis=1)]]
        return chosen[self._group_of]

    def highest(self, values: Floats) -> Floats:
        return self.ranked(values, _top)

    def upper_median(self, values: Floats) -> Floats:
        return self.ranked(values, _upper_middle)

    def lower_median(self, values: Floats) -> Floats:
        return self.ranked(values, _lower_middle)

    def median(self, values: Floats) -> Floats:
        return (self.upper_median(values) + self.lower_median(values)) / 2

    def total(self, values: Floats) -> Floats:
        """Give each panel the sum of its group's values, along the last axis."""
        grouped = values.take(self._by_group, -1) if len(self.groups) > 1 else values
        totals: Floats = np.add.reduceat(grouped, self._starts, -1).take(self._group_of, -1)
        return totals

    def tally(self, mask: Bools) -> Ints:
        """Give each panel the number of its group's panels under the mask."""
        if len(self.groups) == 1:
            counts = np.empty(self.count, dtype=np.int64)
            counts.fill(np.count_nonzero(mask))
            return counts
        return np.bincount(self._group_of[mask], minlength=len(self.groups))[self._group_of]
