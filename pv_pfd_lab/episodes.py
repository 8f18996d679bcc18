"""Turns a run of verdicts into spells: which panel had what, from when to when."""

from dataclasses import dataclass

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
class Episode[Time]:
    """A spell from the first to the last sample at which a finding was on."""

    panel: int
    kind: str
    start: Time
    end: Time


class EpisodeLog[Time]:
    """Collects episodes, in the order in which they start."""

    def __init__(self) -> None:
        self.episodes: list[Episode[Time]] = []
        self._running: dict[tuple[str, int], Episode[Time]] = {}

    def add(self, time: Time, verdicts: Verdicts) -> None:
        before, self._running = self._running, {}
        for kind, on in findings_of(verdicts).items():
            for panel in map(int, on.nonzero()[0]):
                if (episode := before.get((kind, panel))) is None:
                    self.episodes.append(episode := Episode(panel, kind, time, time))
                episode.end, self._running[kind, panel] = time, episode
