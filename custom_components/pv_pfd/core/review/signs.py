"""What a group's readings say by themselves, before any comparison. Outputs are shares of full sun."""

import numpy as np

from ..arrays import HOUR, MINUTE, Bools, Floats, otherwise, quantile
from ..fit.fitting import is_clipped
from ..inputs import Panel
from .peers import DIM
from .rows import Rows, only
from .sky import Sky

_NOTHING, _NO_PANEL = 0.002, 0.02
_CUT_OFF_FROM, _LIMITED_FROM = 0.02, 0.1
_FROZEN_FOR = 15 * MINUTE
_TWILIGHT, _STEEPEST_RISE = 0.15, 8.0
_RAISED, _OPEN_CIRCUIT, _MILD, _BRIGHT = 1.04, 1.5, 0.4, 0.6
_LEAST_TRADE, _BALANCED, _TRADES_FOR, _TRADING = 0.015, 0.4, 40 * MINUTE, 0.3


class Signs:
    """A row for each step, and a column for each of the group's panels."""

    def __init__(self, rows: Rows, sky: Sky, panels: list[Panel], members: list[int]) -> None:
        self.ratings: Floats = np.array([panel.rated_power or np.nan for panel in panels])
        self.top = _full_sun(rows.top[members], self.ratings)
        self.output = output = rows.output[:, members] / self.top
        output[_is_unreal(rows, sky, output)] = np.nan
        nowhere = np.zeros(output.shape, dtype=np.bool_)
        self.cut_off = nowhere if rows.cut_off is None else rows.cut_off[:, members] > _CUT_OFF_FROM
        output[self.cut_off & np.isnan(output)] = 0
        best = np.fmax.reduce(output, axis=1, keepdims=True)
        self.idle = (output < np.fmax(_NOTHING, _NO_PANEL * best)) & ~self.cut_off
        self.untold = ~nowhere if rows.limited is None else np.isnan(rows.limited[:, members])
        """Its tracker does not say whether it is limited."""
        told = nowhere if rows.limited is None else rows.limited[:, members] > _LIMITED_FROM
        self.sharing = told | (self.untold & _share_a_limit(rows, output * self.top, self.top)[:, np.newaxis])
        self.raised = nowhere
        if rows.voltage is not None:
            voltage = rows.voltage[:, members]
            usual = quantile(only((output > 2 * DIM) & (output < _MILD), voltage), 0.4)
            self.raised = self.untold & (voltage > _RAISED * usual) & (voltage < _OPEN_CIRCUIT * usual)
        # A few shaded cells raise the voltage too, but not for most of the bright hours.
        bright = quantile(output.T, 0.75)[:, np.newaxis] > _BRIGHT
        habitual = 2 * (self.raised & bright).sum(axis=0) > bright.sum()
        self.held = self.sharing | (self.raised & habitual) | (self.untold & is_clipped(output))
        self.sound = ~(np.isnan(output) | self.idle | self.cut_off | self.held)


def _full_sun(top: Floats, ratings: Floats) -> Floats:
    """A panel that never gave a thing is taken to be like its peers."""
    alive = only(top > _NO_PANEL * np.fmax.reduce(top), top)
    by_rating = ratings * quantile(alive / ratings, 0.5)
    return otherwise(alive, otherwise(by_rating, quantile(alive, 0.5))).astype(np.float32)


def _is_unreal(rows: Rows, sky: Sky, output: Floats) -> Bools:
    """Find what stands still while the peers move, and what is more than the sky allows."""
    still = np.diff(output, axis=0, prepend=np.float32(np.nan)) == 0
    lately = rows.around(still, max(_FROZEN_FOR, rows.step))
    frozen = still & (lately > 0.55) & (lately > lately.min(axis=1, keepdims=True) + 0.2)
    # At its ceiling, or at 0, a panel has reason to stand still.
    unreal: Bools = frozen & (output > _NO_PANEL) & (np.abs(output - 1) > _NO_PANEL)
    unreal |= output > _TWILIGHT + _STEEPEST_RISE * sky.height[:, np.newaxis]
    # Inverters wake at different times, and some with a wild value.
    unreal[rows.starts] = True
    return unreal


def _share_a_limit(rows: Rows, output: Floats, top: Floats) -> Bools:
    """Light moves all panels the same way. Under one limit, what one gains another loses."""
    change = np.nan_to_num(np.diff(output, axis=0, prepend=output[:1]))
    up, down = np.maximum(change, 0).sum(axis=1), np.maximum(-change, 0).sum(axis=1)
    traded = np.minimum(up, down) > _LEAST_TRADE * np.nansum(output, axis=1) + _NOTHING * top.sum()
    traded &= (np.abs(up - down) < _BALANCED * (up + down)) & (rows.step < HOUR / 2)
    return rows.around(traded, _TRADES_FOR) > _TRADING
