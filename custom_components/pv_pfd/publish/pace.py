"""Rations a sensor's updates, since each is a row on the owner's SD card."""

from math import inf

_BURST = 12


class Pace:
    """Lets one change through every `period` seconds on average. Important ones may borrow from later."""

    def __init__(self, period: float) -> None:
        self._period = period
        self._paid_off_at = -inf

    def allows(self, now: float, important: bool) -> bool:
        debt = self._paid_off_at - now
        # More debt than can be run up means that the clock was set back.
        if debt > (_BURST + 1) * self._period or debt <= 0:
            self._paid_off_at = now + self._period
            return True
        if important and debt <= _BURST * self._period:
            self._paid_off_at += self._period
            return True
        return False
