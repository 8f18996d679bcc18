"""Fits the model to a history. It reads only what it is handed, so it can run on any thread."""

from copy import deepcopy
from dataclasses import replace

import numpy as np

from ..arrays import DAY, HOUR, Floats, Ints, only, otherwise, quantile
from ..inputs import Settings
from ..layout import Layout
from .daylight import ClearSky, find_place, solar_times
from .edges import behind_edges
from .group_fit import GroupFit, Observed, best_fit
from .history import FEWEST_ROWS, Record
from .model import ANY_LEAN, FIRST_SPREAD, Model
from .witnesses import choose_witnesses, habit_distance, lean_distance, spread_of, widest_spread

_MOST_DAYS = 10
_OVERRULED_FROM = 0.1


def fit(record: Record, assumed: Model, layout: Layout, settings: Settings, unix_time: float) -> Model:
    """Return the model that explains the history best. A group with too little keeps what was assumed."""
    with np.errstate(all="ignore"):
        level: Floats = record.outputs / layout.size
        place = find_place(record.times, quantile((level / quantile(level, 0.9)).T, 0.51), settings.place)
        model = replace(deepcopy(assumed), place=place)
        headings = record.headings if settings.turns_with_boat else np.zeros(len(level))
        times = solar_times(record.times, unix_time, place)
        level = _without_clipping(level)
        level = only(~behind_edges(times, level), level)
        for members in layout.groups:
            # Some hours of sunshine fit many a wrong set of angles, so today waits until it is whole.
            rows = ((level[:, members] > 0).sum(axis=1) >= 2) & ~np.isnan(headings) & (times < 0)
            rows &= np.isin(times // DAY, np.unique(times[rows] // DAY)[-_MOST_DAYS:])
            if np.count_nonzero(rows) >= FEWEST_ROWS:
                observed = Observed(
                    level[rows][:, members],
                    ClearSky.at(record.times[rows], headings[rows], place),
                    times[rows],
                    min(float(np.median(np.abs(np.diff(times[rows])))) / HOUR, 1.0),
                    layout.blocks(np.arange(len(members))),
                )
                fitted = best_fit(observed, assumed.facing[members[0]], assumed.lean[members])
                # The owner's word on the angles stands until the data has shown it to be wrong.
                if np.abs(fitted.lean - assumed.lean[members]).max() > _OVERRULED_FROM:
                    model.freedom[members] = ANY_LEAN
                _write_terms(model, members, observed, fitted)
                _write_witnesses(model, members, observed, fitted)
        model.ceiling[:] = quantile(only(times[:, np.newaxis] < 0, record.outputs), 0.99)
    return model


def _without_clipping(level: Floats) -> Floats:
    """Drop the best readings of each panel that spends longer at them than any sun does."""
    share = level / quantile(level, 0.98)
    at_top = share > 0.96
    clips = at_top.sum(axis=0) > 1.5 * ((share > 0.84) & ~at_top).sum(axis=0)
    return only(~(at_top & clips), level)


def _write_terms(model: Model, members: Ints, observed: Observed, fitted: GroupFit) -> None:
    model.days[members] = len(np.unique(observed.times // DAY))
    model.own_days[members] = ((observed.times // DAY == fitted.days[:, None]) @ (observed.level > 0)).sum(0)
    model.scale[members], model.facing[members] = fitted.scale, fitted.facing
    model.usual_gain[members] = fitted.gain
    model.gain[members] = fitted.gain * fitted.by_day[:, -1]
    model.offset[members], model.lean[members] = fitted.offset, fitted.lean
    model.doubt[members] = fitted.doubt(model.freedom[members])


def _write_witnesses(model: Model, members: Ints, observed: Observed, fitted: GroupFit) -> None:
    residual = only(fitted.plane > fitted.light.max() / 5, np.log(fitted.ratio))
    # The spread is that of steady sunshine. What a cloud's edge does is for the weighing to learn.
    steady = np.abs(np.log(fitted.light / np.roll(fitted.light, 1))) < 0.1 + observed.hours / 2
    scaled = only((fitted.sunny > 0.5) & (steady & np.roll(steady, -1))[:, np.newaxis], 1 / fitted.uneven)
    model.own_spread[members] = otherwise(spread_of(residual * scaled), FIRST_SPREAD)
    for block in observed.blocks:
        distance = habit_distance(residual[:, block]) + lean_distance(fitted.lean[block]) / 4
        chosen, near = choose_witnesses(distance, model.witnesses.shape[1])
        differences = residual[:, block, np.newaxis] - residual[:, block[chosen]]
        model.witnesses[members[block]], model.closeness[members[block]] = members[block[chosen]], near
        spread = spread_of(differences * scaled[:, block, np.newaxis])
        # On a boat that turns, two rails agree at some headings and are far apart at others.
        in_sun = only(
            (fitted.sunny > 0.5)[..., np.newaxis], differences / fitted.uneven[:, block, np.newaxis]
        )
        spread = np.fmax(spread, only(10 * near < near[:, :1], widest_spread(in_sun)))
        model.spread[members[block]] = np.maximum(otherwise(spread, FIRST_SPREAD), 1.2 * fitted.above)
