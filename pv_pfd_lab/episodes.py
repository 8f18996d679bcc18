"""Turns a run of verdicts into spells: which panel had what, from when to when."""

from dataclasses import dataclass, fields
from datetime import datetime
from operator import attrgetter

from custom_components.pv_pfd.core import Fault, Verdicts
from custom_components.pv_pfd.core.arrays import Bools, Ints


@dataclass(frozen=True, slots=True)
class Found:
    """The part of the verdicts that a recording keeps."""

    alert: Bools
    no_output: Bools
    weak: Bools
    overheating: Bools
    fault: Ints


_findings = attrgetter(*(each.name for each in fields(Found)))


def findings_of(verdicts: Verdicts | Found) -> dict[str, Bools]:
    """Return which panels have each kind of finding."""
    faults = [each for each in Fault if each not in (Fault.NONE, Fault.WEAK)] if verdicts.fault.any() else []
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
        self._standing: list[bytes] = []

    def add(self, time: Time, verdicts: Verdicts | Found) -> None:
        standing = [each.tobytes() for each in _findings(verdicts)]
        if standing == self._standing:
            for running in self._running.values():
                running.end = time
            return
        self._standing = standing
        before, self._running = self._running, {}
        for kind, on in findings_of(verdicts).items():
            for panel in map(int, on.nonzero()[0]):
                if (episode := before.get((kind, panel))) is None:
                    self.episodes.append(episode := Episode(panel, kind, time, time))
                episode.end, self._running[kind, panel] = time, episode


def side_by_side[Time: datetime](
    found: list[Episode[Time]], recorded: list[Episode[Time]]
) -> list[tuple[Episode[Time] | None, Episode[Time] | None]]:
    """Pair one panel's episodes with recorded ones of their kind that they overlap, in order of time."""
    left = list(recorded)
    pairs: list[tuple[Time, Episode[Time] | None, Episode[Time] | None]] = []
    for each in found:
        twins = (
            old for old in left if old.kind == each.kind and old.start <= each.end and each.start <= old.end
        )
        if twin := next(twins, None):
            left.remove(twin)
        pairs.append((each.start, each, twin))
    pairs += [(each.start, None, each) for each in left]
    return [pair[1:] for pair in sorted(pairs, key=lambda pair: pair[0])]
