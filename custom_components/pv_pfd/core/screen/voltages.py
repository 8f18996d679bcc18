"""Each panel's voltage against the one that it has at its power point."""

import numpy as np

from ..arrays import DAY, Bools, Floats, only, otherwise, some

_MEMORY = 3 * DAY


class Voltages:
    """The usual voltage is a mean by the square of the output, so dawn and limits hardly count.

    It goes on learning under an inferred limit, so that no inference can keep itself true.
    """

    def __init__(self, count: int) -> None:
        self.weight: Floats = np.zeros(count)
        self.weighted: Floats = np.zeros(count)

    def learn(self, voltage: Floats, output: Floats, healthy: Bools, elapsed: float) -> None:
        if not some(counts := healthy & (voltage > 0)):
            return
        weight = np.where(counts, output**2 * elapsed, 0.0)
        kept = np.exp(-elapsed * (weight > 0) / _MEMORY)
        self.weight = self.weight * kept + weight
        self.weighted = self.weighted * kept + otherwise(weight * voltage, 0.0)

    def rise(self, voltage: Floats) -> Floats:
        """Return each voltage over its usual value."""
        return only(voltage > 0, voltage * self.weight / self.weighted)
