"""How much of the good daylight each panel was judged in, and what kept it from the rest."""

import numpy as np

from .arrays import HOUR, Bools, Floats, Ints, only, some
from .verdicts import Reason

_MEMORY = 30 * HOUR
_REASONS = 32
"""Room for more reasons, in the stored table."""
# A panel on a dark face has no good daylight, and one that is cut off needs no watching.
_NOT_COUNTED = np.isin(
    np.arange(_REASONS),
    [Reason.LOW_LIGHT, Reason.RESTING, Reason.AWAITING_RECONNECTION, Reason.SWITCHED_OFF, Reason.SETTLING],
)
_TOO_LITTLE = 30.0


class Coverage:
    """Seconds by panel and by reason: over the last few days of daylight, and since the start."""

    def __init__(self, count: int) -> None:
        self._index = np.arange(count)
        self.recent: Floats = np.zeros((count, _REASONS))
        self.whole: Floats = np.zeros((count, _REASONS))

    def observe(self, reason: Ints, daylight: Bools, blinded: Bools, elapsed: float) -> None:
        """Low light counts against a panel where only the detector's own scale makes it so."""
        if not some(daylight | blinded):
            return
        counted = elapsed * ((daylight & ~_NOT_COUNTED[reason]) | (blinded & (reason == Reason.LOW_LIGHT)))
        self.recent *= np.exp(-counted / _MEMORY)[:, np.newaxis]
        self.recent[self._index, reason] += counted
        self.whole[self._index, reason] += counted

    @property
    def neglect(self) -> Ints:
        """The main reason for each panel that has been judged too little for days, and none for the rest."""
        lasting = self.recent.sum(axis=1) > _MEMORY / 2
        neglect: Ints = main_obstacle(self.recent) * (lasting & (judged_share(self.recent) < _TOO_LITTLE))
        return neglect


def judged_share(seconds: Floats) -> Floats:
    """Return each panel's share in per cent, which is unknown before any good daylight."""
    total = seconds.sum(axis=1)
    return only(total > 0, 100 * seconds[:, Reason.NONE] / np.maximum(total, 1e-9))


def main_obstacle(seconds: Floats) -> Ints:
    """Return the reason that has kept each panel from being judged for longest."""
    obstacle: Ints = seconds[:, 1:].argmax(axis=1) + 1
    return obstacle
