"""One state machine per module: in its string, or moved to the test circuit."""

import numpy as np

from ..arrays import HOUR, MINUTE, Bools, Floats, Ints, flags, only, otherwise, unknown
from ..readings import Readings
from ..verdicts import Fault

_ALIVE_VOLTAGE = 2.5
_TEST_CURRENT = 0.05
_RELAPSE_WITHIN = HOUR
_FIRST_WAIT, _LONGEST_WAIT = 10 * MINUTE, 8 * HOUR


class Isolation:
    """An open wire or a ground fault costs a whole string, so that module goes out until it is repaired."""

    def __init__(self, count: int, proof: float, ground_fault_returns: bool) -> None:
        self._proof, self._ground_fault_returns = proof, ground_fault_returns
        self.isolated = flags(count)
        self.fault: Ints = np.zeros(count, dtype=np.int64)
        """Why each module is isolated, until it is seen to be repaired."""
        self.needs_person = flags(count)
        self.alive_since = unknown(count)
        self.returned_at = unknown(count)
        self.wait: Floats = np.zeros(count)

    def step(self, readings: Readings, confirmed: Ints, looks_severe: Bools) -> None:
        now = readings.now
        taken = (self.fault == Fault.NONE) & is_severe(confirmed) & looks_severe
        # A return that did not hold must not work the relays every few minutes.
        relapse = (now - self.returned_at < _RELAPSE_WITHIN) & (self._proof > 0)
        self.wait = np.where(taken, np.clip(2 * self.wait, _FIRST_WAIT, _LONGEST_WAIT) * relapse, self.wait)
        self.fault = np.where(taken, confirmed, self.fault)
        self.needs_person |= taken & (confirmed == Fault.GROUND_FAULT) & (not self._ground_fault_returns)

        alive = (
            (readings.voltage > _ALIVE_VOLTAGE) & ~looks_severe & (not readings.test_current < _TEST_CURRENT)
        )
        self.alive_since = only(alive & self.isolated, otherwise(self.alive_since, now))
        repaired = now - self.alive_since >= self._proof + self.wait
        self.fault[repaired] = Fault.NONE
        returned = repaired & ~self.needs_person
        self.returned_at[returned] = now
        self.isolated = (self.isolated & ~returned) | taken

    def release(self, index: int) -> None:
        """Let a module back on a person's word. If its fault is still there, it is found again."""
        self.isolated = self.isolated & (np.arange(len(self.isolated)) != index)
        self.needs_person[index], self.fault[index] = False, Fault.NONE


def is_severe(faults: Ints) -> Bools:
    """Tell the faults that take a whole string down."""
    severe: Bools = (faults == Fault.OPEN_WIRE) | (faults == Fault.GROUND_FAULT)
    return severe
