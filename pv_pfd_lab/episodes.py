"""Turns a run of verdicts into spells: which panel had what, from when to when."""

from dataclasses import dataclass, field

import numpy as np

from custom_components.pv_pfd.core import Fault, Verdicts
from custom_components.pv_pfd.core.arrays import Bools


def findings_of(verdicts: Verdicts) -> dict[str, Bools]:
    """Return which panels have each kind of finding."""
    faults = (
        (Fault.GROUND_FAULT, Fault.SHORT_CIRCUIT, Fault.OPEN_WIRE, Fault.BYPASSED)
        if verdicts.fault.any()
        else ()
    )
    return {
        "shading": verdicts.alert & (verdicts.fault != Fault.BYPASSED),
        "no_output": verdicts.no_output,
        "weak": verdicts.weak,
        "overheating": verdicts.overheating,
        **{fault.key: verdicts.fault == fault for fault in faults},
    }


@dataclass(slots=True)
class Episode:
    """A spell from the first to the last sample at which a finding was on."""

    panel: int
    kind: str
    first: int
    last: int


@dataclass(slots=True)
class EpisodeLog:
    """Collects episodes, in the order in which they start."""

    episodes: list[Episode] = field(default_factory=list)
    _latest: dict[tuple[str, int], Episode] = field(default_factory=dict)

    def add(self, sample: int, verdicts: Verdicts) -> None:
        for kind, on in findings_of(verdicts).items():
            self.mark(sample, kind, on)

    def mark(self, sample: int, kind: str, on: Bools) -> None:
        for panel in map(int, np.flatnonzero(on)):
            episode = self._latest.get((kind, panel))
            if episode and episode.last == sample - 1:
                episode.last = sample
            else:
                episode = self._latest[kind, panel] = Episode(panel, kind, sample, sample)
                self.episodes.append(episode)
