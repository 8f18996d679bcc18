"""The fixed facts of an array, and statistics taken within its groups."""

from collections.abc import Callable, Sequence
from statistics import median

import numpy as np

from .arrays import Bools, Floats, Ints, unknown
from .inputs import Panel, Unit

# The share of a large group that may lie above its reference.
_ABOVE_REFERENCE = 0.15


def near_top(count: int) -> int:
    """Return the reference's rank: high, so most panels may be shaded, but never a lone outlier's."""
    return 0 if count < 3 else max(1, int(count * _ABOVE_REFERENCE))


class Layout:
    """Which panels are peers, and how large each is."""

    def __init__(self, panels: Sequence[Panel]) -> None:
        self.count = len(panels)
        self.in_amperes: Bools = np.array([panel.unit is Unit.AMPERE for panel in panels], dtype=np.bool_)
        self.in_volts: Bools = np.array([panel.unit is Unit.VOLT for panel in panels], dtype=np.bool_)
        self.step: Floats = np.where(self.in_amperes, 0.1, 1.0)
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
                self.size[group] = [(rating or median(given)) / max(given) for rating in ratings]
                if not self.in_amperes[group[0]]:
                    self.rated_output[group] = max(given)

    def ranked(self, values: Floats, rank: Callable[[int], int]) -> Floats:
        """Give each panel the known value that has this rank from the top of its group."""
        result = unknown(self.count)
        for group in self.groups:
            members = values[group]
            known = members[~np.isnan(members)]
            if known.size:
                position = known.size - 1 - rank(known.size)
                known.partition(position)
                result[group] = known[position]
        return result

    def reference(self, values: Floats) -> Floats:
        return self.ranked(values, near_top)

    def highest(self, values: Floats) -> Floats:
        return self.ranked(values, lambda _: 0)

    def upper_median(self, values: Floats) -> Floats:
        return self.ranked(values, lambda count: (count - 1) // 2)

    def lower_median(self, values: Floats) -> Floats:
        return self.ranked(values, lambda count: count // 2)

    def tally(self, mask: Bools) -> Ints:
        """Give each panel the number of its group's panels under the mask."""
        result = np.zeros(self.count, dtype=np.int64)
        for group in self.groups:
            result[group] = np.count_nonzero(mask[group])
        return result
