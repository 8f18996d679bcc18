"""One peer can vouch for the light, unless it is the one that has moved: an alternator, a battery."""

import numpy as np

from ..arrays import HOUR, Bools, Floats, only, some, unknown, within
from ..layout import Layout
from ..screen.screening import Screened

_AHEAD = 1.1
# A cloud's edge can add this much to a clear sky's light, and nothing can add more.
_BRIGHTEST_SKY = 1.35
_DOUBTED_AT_MOST = 3 * HOUR


class Trust:
    """Doubts a panel that is alone ahead of its group, if it leapt there or gives more than the sky can."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._leapt_at, self._clear = unknown(layout.count), unknown(layout.count)
        self.nights_over_days: Floats = np.zeros(layout.count)
        """How much longer it has produced alone in the dark than beside its peers by day."""

    @property
    def no_panel(self) -> Bools:
        return self.nights_over_days > HOUR

    def observe(
        self, panels: Screened, level: Floats, producing: Bools, clear: Floats, dark: Bools, elapsed: float
    ) -> Bools:
        """Return the panels that speak for nobody. `clear` is the level that a clear sky allows."""
        layout, now = self._layout, panels.readings.now
        leads = level == layout.highest(level)
        second = layout.highest(only(~leads, level))
        untrusted = alone = leads & (level > _AHEAD * second)
        in_company = layout.tally(producing) > 1
        self._leapt_at[~alone] = np.nan
        if some(alone):
            # Between slow readings the sun itself climbs by as much as a leap.
            rise = np.log(panels.step / np.fmax(clear / self._clear, 1))
            peers_moved = layout.highest(only(~leads & producing, np.abs(rise)))
            self._leapt_at[peers_moved > 2 * np.log(_AHEAD)] = np.nan
            self._leapt_at[alone & (rise > np.log(_AHEAD)) & (3 * peers_moved < rise)] = now
            too_bright = (level > _BRIGHTEST_SKY * clear) & (second < clear) & in_company
            untrusted = alone & ((now - self._leapt_at < _DOUBTED_AT_MOST) | too_bright | (dark & producing))
        self._clear = clear
        balance = elapsed * (untrusted & dark) - elapsed * (producing & ~untrusted & in_company)
        self.nights_over_days = within(self.nights_over_days + balance, -12 * HOUR, 3 * HOUR)
        silenced: Bools = untrusted | self.no_panel
        return silenced
