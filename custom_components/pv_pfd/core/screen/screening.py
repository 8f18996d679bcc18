"""Sorts the readings into those that show what the light gives, and the rest."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, flags, only, some
from ..findings import Situation
from ..fit.model import Model
from ..inputs import Mode
from ..layout import Layout
from ..light import Light
from ..readings import Readings
from .freshness import Freshness
from .shared_limit import FEW_CHARGERS, SharedLimit
from .voltages import Voltages

# A tracker that is held back moves towards open circuit.
RAISED = 1.1
_ABOVE_PEERS, _NEAR_OPEN_CIRCUIT = 1.055, 1.15
_SAME_OUTPUT = 0.02


@dataclass(frozen=True, slots=True)
class Screened:
    """The readings, and what each is good for."""

    readings: Readings
    absent: Bools
    """Cut off or still settling."""
    free: Bools
    """The reading shows what the light gives this panel, however little."""
    overdue: Bools
    """It may be about to turn out frozen, so it speaks for nobody."""
    frozen: Bools
    limited: Bools
    step: Floats
    """The reading over the one before."""
    period: Floats
    freshness: Freshness
    rise: Floats
    """The voltage over its usual value."""
    shares_limit: Bools
    """A battery has held the whole array back in the last days."""
    on_battery: bool
    """A limit has been seen, or the array is small enough for one to go unseen."""
    untried: bool
    """It has not been watched for long enough to meet even a steady limit."""


class Screen:
    """A limit is taken from each tracker's mode. Without one it is inferred, for a device or for all."""

    def __init__(self, layout: Layout, light: Light) -> None:
        self._layout, self._light = layout, light
        self._held_back = flags(layout.count)
        self.freshness = Freshness(layout)
        self.voltages = Voltages(layout.count)
        self.limit = SharedLimit(layout)

    def sort(self, readings: Readings, situation: Situation, model: Model) -> Screened:
        now, output, freshness = readings.now, readings.output, self.freshness
        present = ~situation.absent & ~np.isnan(output)
        freshness.observe(now, output)
        overdue, period = freshness.overdue(now), freshness.period(now)
        limited = readings.mode == Mode.LIMITED
        freshness.check(overdue, present & ~limited)
        rise = self.voltages.rise(readings.voltage)
        if some(silent := present & np.isnan(readings.mode)):
            if some(freshness.stuck):
                limited |= silent & freshness.stuck & (np.abs(output / model.ceiling - 1) < _SAME_OUTPUT)
            limited |= silent & self._backed_off(output, only(silent, rise))
            if some(~self._light.is_low(output / self._layout.size)):
                limited |= silent & self.limit.holds(now, output, float(period.max()))
        frozen = freshness.frozen(now) & ~limited
        shares_limit = self.limit.was_seen(now)
        return Screened(
            readings=readings,
            absent=situation.absent,
            free=present & ~(limited | frozen | freshness.stuck),
            overdue=overdue,
            frozen=frozen,
            limited=limited,
            step=freshness.step,
            period=period,
            freshness=freshness,
            rise=rise,
            shares_limit=shares_limit,
            on_battery=some(shares_limit) or len(output) <= FEW_CHARGERS,
            untried=bool(model.days.max() < 5),
        )

    def _backed_off(self, output: Floats, rise: Floats) -> Bools:
        """Return the panels that are held back. A little more voltage on one alone may be a thin shadow."""
        layout = self._layout
        if not some(rise > 0.9):
            self._held_back = flags(layout.count)
            return self._held_back
        over_peers = rise / layout.lower_median(only(rise > 0.9, rise))
        raised = (rise > RAISED) | (over_peers > _ABOVE_PEERS)
        if some(raised):
            nearly_all = 4 * layout.tally(rise > RAISED) >= np.maximum(3 * layout.tally(rise > 0), 8)
            # A device gives its inputs the same share, where shadows would each take their own.
            order = np.argsort(only(raised, output))
            shares = only(raised, output)[order]
            alike = np.diff(shares) < _SAME_OUTPUT * shares[1:] + 2 * layout.step[order][1:]
            paired = np.zeros_like(raised)
            paired[order] = np.append(alike, False) | np.insert(alike, 0, False)
            raised &= self._held_back | paired | nearly_all | (over_peers > _NEAR_OPEN_CIRCUIT)
        self._held_back = raised
        return raised
