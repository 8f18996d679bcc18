"""Runs the network through the day, a reading at a time."""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..compare.past import Past, sum_up
from ..compare.present import Compared, Moments, Present
from ..layout import Layout
from ..scale import Scale
from ..week import Days
from .network import Weights, follow_day, read_past
from .weights import SHIPPED, WeightsError, read_weights

WEIGHTS: Weights = {}
"""They stay empty if the file is missing or damaged, and then every panel says that it is not judged."""
with suppress(WeightsError):
    WEIGHTS = read_weights(SHIPPED)


@dataclass(frozen=True, slots=True)
class Summary:
    """What the judge knows of the past week."""

    past: Past
    scale: Scale
    weights: Weights
    night: Floats | None
    """What the network has made of it, by panel and slot. It is None where there are no weights to use."""


def summarise(days: Days, scale: Scale, layout: Layout, alike: Ints, weights: Weights) -> Summary:
    """Do the night's work. It reads only what it is handed, so it can run on any thread."""
    with np.errstate(all="ignore"):
        past = sum_up(replace(days, output=scale.shares(days.output)), layout, alike)
    night = None
    # Weights of another shape are as good as none.
    with suppress(KeyError, TypeError, ValueError):
        night = read_past(np, weights, past.features, past.of_peers)
    return Summary(past, scale, weights, night)


class Judge:
    """Remembers the day so far. That is not stored: the day's means bring it back."""

    def __init__(self, summary: Summary) -> None:
        self.summary = summary
        self.present = Present(summary.past)
        self._memories: dict[str, Floats] = {}

    def weigh(self, moments: Moments) -> tuple[Compared, Floats | None]:
        """Return the comparison, and the network's outputs by panel, time and output, if it can run."""
        compared, night = self.present.compare(moments), self.summary.night
        if night is not None:
            with suppress(KeyError, ValueError):
                given = compared.features, night[:, compared.slots], compared.minutes[:, None]
                return compared, follow_day(
                    np, self.summary.weights, *given, self.summary.past.of_peers, self._remember
                )
        return compared, None

    def _remember(self, name: str, kept: Floats, new: Floats) -> Floats:
        memory = self._memories.get(name, np.float32(0))
        for at in range(new.shape[1]):
            new[:, at] = memory = new[:, at] + kept[:, at] * (memory - new[:, at])
        self._memories[name] = new[:, -1]
        return new
