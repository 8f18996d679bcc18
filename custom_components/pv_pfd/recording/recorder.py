"""Keeps in memory what the detector was given lately, and what it found."""

from collections import deque
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, fields
from operator import attrgetter
from typing import Any

import numpy as np

from ..core import Detector, Snapshot, Verdicts
from ..core.arrays import DAY
from .chunks import FINDINGS, ROWS, VERSION, Chunk, pack

# Two stretches stay under the 25 MB that can be attached to a bug report.
_LARGEST_STRETCH = 8 * 10**6
_INPUTS = [each.name for each in fields(Snapshot) if each.name != "place"]
_inputs, _findings = attrgetter(*_INPUTS), attrgetter(*FINDINGS)


@dataclass(slots=True)
class _Stretch:
    """The detector's state at one moment, and the rows since."""

    state: dict[str, Any]
    chunks: list[Chunk] = field(default_factory=list)
    began: float | None = None
    size: int = 0


class Recorder:
    """Holds two stretches of a day, so that there is always a whole one. A large array's are shorter."""

    def __init__(self, detector: Detector) -> None:
        self._detector = detector
        self.start_over()

    def start_over(self) -> None:
        """Begin from the detector's present state, which no longer follows from the rows so far."""
        self._stretches = deque([_Stretch(self._detector.dump())], maxlen=2)
        self._rows: list[tuple[Any, ...]] = []

    def add(self, snapshot: Snapshot, verdicts: Verdicts) -> None:
        """Keep the step that the detector has just made."""
        stretch = self._stretches[-1]
        stretch.began = stretch.began or snapshot.time
        self._rows.append((*_inputs(snapshot), *np.array(_findings(verdicts))))
        if len(self._rows) == ROWS:
            stretch.chunks.append(chunk := self._packed())
            stretch.size += sum(map(len, chunk.values()))
            self._rows = []
            if snapshot.time - stretch.began >= DAY or stretch.size >= _LARGEST_STRETCH:
                self._stretches.append(_Stretch(self._detector.dump()))

    def _packed(self) -> Chunk:
        return pack(dict(zip([*_INPUTS, *FINDINGS], zip(*self._rows, strict=True), strict=True)))

    def as_dict(self, names: Sequence[str]) -> dict[str, Any]:
        """Return the recording as JSON values, with these names for the panels and without the position."""
        chunks = [chunk for stretch in self._stretches for chunk in stretch.chunks]
        return {
            "version": VERSION,
            "names": list(names),
            "panels": [asdict(panel) for panel in self._detector.panels],
            "settings": asdict(self._detector.settings) | {"latitude": None, "longitude": None},
            "state": self._stretches[0].state,
            "chunks": [*chunks, self._packed()] if self._rows else chunks,
        }
