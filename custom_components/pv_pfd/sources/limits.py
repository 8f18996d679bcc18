"""Tells which of an inverter's inputs its power limit holds back. A limit is only a ceiling."""

from collections.abc import Sequence

from ..core import Mode
from .model import Limiter

# Limits are on the AC side. The inputs give a few per cent more, for the inverter's losses.
_REACHED, _EXCEEDED = 0.98, 1.2
_OWN_USE = 10.0
"""What an inverter may draw from its inputs at any limit, in W."""
_WELL_UNDER = 0.8


def modes_under(ceiling: float, watts: Sequence[float]) -> list[Mode]:
    """Return each input's mode under a limit in W.

    An input that is not held is unknown and not tracking, since the device may hold back for other reasons.
    """
    ceiling, free = max(ceiling, 0.0), [Mode.UNKNOWN] * len(watts)
    total, share = sum(watts), ceiling / len(watts)
    if total > _EXCEEDED * ceiling + _OWN_USE:
        # It is not in force, as with the 0 that some inverters report, or a battery takes the rest.
        return free
    if total >= _REACHED * ceiling:
        held_from = _WELL_UNDER * share
    elif max(watts) <= _EXCEEDED * share:
        # Many microinverters cap each input at an equal share, whatever the others give.
        held_from = _REACHED * share
    else:
        return free
    return [Mode.LIMITED if each >= held_from else Mode.UNKNOWN for each in watts]


class Ceiling:
    """A limit in W, and the highest that it has been. Inverters report their rating while none is set."""

    def __init__(self) -> None:
        self._highest = 0.0

    def limiter(self, watts: float) -> Limiter:
        self._highest = max(self._highest, watts)
        return Limiter.INVERTER if watts > _REACHED * self._highest else Limiter.EXPORT_LIMIT


class Rating:
    """The least that an inverter's rating can be, by what it has given. A limit in % refers to that."""

    def __init__(self) -> None:
        self._watts = 0.0

    def modes(self, percent: float, watts: Sequence[float], is_settled: bool) -> list[Mode]:
        """`is_settled` says that the readings are from well after the limit was last changed."""
        part = min(percent / 100, 1.0)
        if part <= 0:
            return modes_under(0.0, watts)
        rating = max(self._watts, sum(watts) / part)
        self._watts = rating if is_settled else max(self._watts, sum(watts))
        return modes_under(part * rating, watts) if part < 1 else [Mode.UNKNOWN] * len(watts)
