"""The times of day at which each panel has been in shade lately."""

import numpy as np

from ..arrays import DAY, MINUTE, Bools, Floats, flags

_SLOT = 15 * MINUTE
_SLOTS = int(DAY / _SLOT)


class Habit:
    """A fixed obstacle casts its shadow again. Short readings then count sooner, but no floor moves."""

    def __init__(self, count: int) -> None:
        self.cases: Floats = np.zeros((count, _SLOTS), dtype=np.float16)
        """For each time of day, 1 after an alert, and halved by each sunny day without one."""
        self.familiar: Floats = np.zeros(count)
        """That of the present time, from earlier days alone."""
        self._slot, self._shaded, self._clean = 0, flags(count), flags(count)

    def observe(self, unix_time: float, shaded: Bools, clean_in_sun: Bools) -> None:
        if (slot := int(unix_time // _SLOT) % _SLOTS) != self._slot:
            kept = self.cases[:, self._slot] / (1 + self._clean)
            self.cases[:, self._slot] = np.maximum(kept, self._shaded)
            self._slot, self._shaded, self._clean = slot, flags(len(kept)), flags(len(kept))
            # A case takes time to build, so the shadow began a slot before it showed.
            self.familiar = self.cases[:, [slot, (slot + 1) % _SLOTS]].max(axis=1).astype(np.float64)
        self._shaded |= shaded
        self._clean |= clean_in_sun
