"""Fits the model to the week's clean readings. It reads only what it is handed, so any thread can run it."""

from copy import deepcopy
from dataclasses import replace

import numpy as np

from ..arrays import DAY, HOUR, Bools, Floats, Ints, middle, only, otherwise, quantile
from ..inputs import Settings
from ..layout import Layout
from ..week import SLOT, Days
from .daylight import ClearSky, find_place
from .group_fit import GroupFit, Observed, best_fit
from .model import ANY_LEAN, Model

_FEWEST_ROWS = 6
_MEDIAN_TO_DEVIATION = 1.48
_AT_TOP, _NEAR_TOP, _LINGERS = 0.96, 0.84, 1.5


def fit(week: Days, lit: Floats, assumed: Model, layout: Layout, settings: Settings) -> Model:
    """Return the model that explains the week best. `lit` has its outputs, clean or not.

    A group with too little keeps what was assumed.
    """
    with np.errstate(all="ignore"):
        days, slots = np.nonzero((lit > 0).sum(axis=0) >= 2)
        if len(days) < _FEWEST_ROWS:
            return assumed
        order = np.argsort(week.time[days, slots], kind="stable")
        days, slots = days[order], slots[order]
        times, any_level = week.time[days, slots], lit[:, days, slots].T
        alive = only(any_level > 0, any_level)
        place = find_place(times, quantile((alive / quantile(alive, 0.9)).T, 0.51), settings.place)
        model = replace(deepcopy(assumed), place=place)
        headings = week.heading[days, slots] if settings.turns_with_boat else np.zeros(len(times))
        level: Floats = week.output[:, days, slots].T / layout.size
        # A panel that was hardly ever clean is more likely smaller than always in shade.
        level = np.where(
            4 * (level > 0).sum(axis=0) < (any_level > 0).sum(axis=0), any_level / layout.size, level
        )
        level = only((level > 0) & ~is_clipped(any_level / quantile(any_level, 0.98)), level)
        # Some hours of sunshine fit many a wrong set of angles, so those wait for a dawn and a dusk.
        light = np.nansum(any_level, axis=1)
        whole = np.ptp(times) > DAY or max(light[0], light[-1]) < light.max() / 3
        for members in layout.groups:
            rows = ((level[:, members] > 0).sum(axis=1) >= 2) & ~np.isnan(headings)
            if np.count_nonzero(rows) < _FEWEST_ROWS:
                continue
            if not whole:
                own = level[rows][:, members]
                gain = otherwise(middle(own / middle(own.T)[:, np.newaxis]), 1.0)
                model.gain[members] = model.usual_gain[members] = gain
                model.days[members] = model.own_days[members] = 1
            else:
                observed = Observed(
                    level[rows][:, members],
                    ClearSky.at(times[rows], headings[rows], place),
                    1.0 * (days[rows, np.newaxis] == np.unique(days[rows])),
                    SLOT / HOUR,
                    layout.blocks(np.arange(len(members))),
                )
                _write(
                    model,
                    members,
                    observed,
                    best_fit(observed, assumed.facing[members[0]], assumed.lean[members]),
                )
    return model


def is_clipped(share: Floats) -> Bools:
    """Return the best readings of each panel that spends longer at them than any sun does.

    `share` is the output over the panel's full output.
    """
    at_top = share > _AT_TOP
    clipped: Bools = at_top & (at_top.sum(axis=0) > _LINGERS * ((share > _NEAR_TOP) & ~at_top).sum(axis=0))
    return clipped


def _write(model: Model, members: Ints, observed: Observed, fitted: GroupFit) -> None:
    model.days[members] = observed.on_day.shape[1]
    model.own_days[members] = (observed.on_day.T @ (observed.level > 0) > 0).sum(axis=0)
    model.scale[members], model.facing[members] = fitted.scale, fitted.facing
    model.usual_gain[members] = fitted.gain
    model.gain[members] = fitted.gain * fitted.by_day[:, -1]
    model.offset[members], model.lean[members] = fitted.offset, fitted.lean
    # Only sunshine shows whether the leans are right.
    in_sun = (fitted.sunny > 0.5) & (fitted.plane > fitted.light.max() / 5)
    strays = quantile(only(in_sun, np.abs(fitted.ratio - 1) / fitted.uneven), 0.5)
    model.error[members] = otherwise(_MEDIAN_TO_DEVIATION * strays, ANY_LEAN)
