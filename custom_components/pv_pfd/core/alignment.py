"""A fair reference for panels that report minutes apart, each at its own moment."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .arrays import Bools, Floats, unknown
from .layout import Layout

_MOST_NEIGHBOURS = 4
_PANELS_PER_NEIGHBOUR = 5
_LONGEST_WAIT = 0.9


def light_at_reports(
    layout: Layout,
    now: float,
    reported_at: Floats,
    period: Floats,
    levels: tuple[Floats, Floats],
    witness: Bools,
) -> Floats:
    """Return the light that surely fell at each panel's last report, once its peers can tell.

    That is the lower of what the witnesses saw just before and just after it. `levels` holds the
    previous and the latest level of each panel.
    """
    light = unknown(layout.count)
    previous, latest = levels
    for group in layout.groups:
        members = group[witness[group] & ~np.isnan(reported_at[group] + previous[group] + latest[group])]
        if not members.size:
            continue
        times = np.concatenate([reported_at[members] - period[members], reported_at[members]])
        order = np.argsort(times, kind="stable")
        times, seen = times[order], np.concatenate([previous[members], latest[members]])[order]
        # One more than the neighbours, since a panel's own report may be among them.
        width = min(_MOST_NEIGHBOURS, 1 + members.size // _PANELS_PER_NEIGHBOUR) + 1
        padding = np.full(width, -np.inf)
        best = sliding_window_view(np.concatenate([padding, seen, padding]), width).max(axis=1)
        own = reported_at[group]
        before_end = np.searchsorted(times, own, side="right")
        after_start = np.searchsorted(times, own, side="left")
        before, after = best[before_end], best[after_start + width]
        ready = (times.size - after_start >= width) | (now - own >= _LONGEST_WAIT * period[group])
        surely = np.minimum(before, after)
        light[group] = np.where(ready & np.isfinite(surely), surely, np.nan)
    return light
