"""A fair reference for panels that report minutes apart, each at its own moment."""

import numpy as np

from .arrays import Bools, Floats, only, otherwise, unknown
from .layout import Layout

LAGGING = 0.94
ABOVE_CLOUD = 1.3
_SAME_LIGHT = 1.08
_NEAR_LEAST = 1.02
_NEAREST = 2
_LONGEST_WAIT = 0.7


def light_at_reports(
    layout: Layout,
    now: float,
    due: Bools,
    reports: tuple[Floats, Floats],
    levels: tuple[Floats, Floats],
    witness: Bools,
) -> tuple[Floats, Floats]:
    """Return the least and the most light that can have fallen at each due panel's last report.

    Witnesses that reported just before, with and just after it tell that, so it stays unknown until
    they have. `reports` holds each panel's report time and period, `levels` its previous and latest level.
    """
    least, most = unknown(layout.count), unknown(layout.count)
    (reported_at, period), (previous, latest) = reports, levels
    for group in layout.groups:
        members = group[witness[group] & ~np.isnan(reported_at[group] + previous[group] + latest[group])]
        times = np.concatenate([reported_at[members] - period[members], reported_at[members]])
        order = np.argsort(times, kind="stable")
        times, owners = times[order], np.tile(members, 2)[order]
        seen = np.concatenate([previous[members], latest[members]])[order]
        for panel in group[due[group]]:
            others = owners != panel
            waited = now - reported_at[panel] >= _LONGEST_WAIT * period[panel]
            if sides := _around(times[others] - reported_at[panel], seen[others], waited):
                least[panel] = min(float(np.sort(side)[(len(side) - 1) // 2]) for side in sides)
                most[panel] = max(float(np.sort(side)[len(side) // 2]) for side in sides)
    return least, most


def settle_on(level: Floats, least: Floats, most: Floats, together: Bools) -> tuple[Floats, Bools]:
    """Choose the light to hold a level against, and tell where it is vague.

    Where the bounds differ, a level under both is surely short, and one well above the lower was
    probably in the sun. One at the lower bound was under the cloud, and shows nothing.
    """
    steady = only(
        most < _SAME_LIGHT * least, np.where(together, least * np.sqrt(least / most), (least + most) / 2)
    )
    light = np.where(level < least, np.minimum(otherwise(steady, least), _NEAR_LEAST * least), steady)
    vague = np.isnan(light) & ((level > LAGGING * most) | (level > ABOVE_CLOUD * least))
    return np.where(vague, most, light), vague


def _around(offsets: Floats, seen: Floats, waited: bool) -> list[Floats]:
    """Split off the reports nearest to offset 0. Those of one snapshot have no order, so all count."""
    before, after = int(np.searchsorted(offsets, -1.0)), int(np.searchsorted(offsets, 1.0))
    # Where most panels report together, no later report is about to come.
    together = 4 * (after - before) > len(offsets)
    if not before or (len(offsets) - after < _NEAREST and not (waited or together)):
        return []
    first = np.searchsorted(offsets, offsets[max(before - _NEAREST, 0)] - 1.0)
    last = np.searchsorted(offsets, offsets[min(after + _NEAREST, len(offsets)) - 1] + 1.0)
    return [side for side in (seen[first:before], seen[before:after], seen[after:last]) if side.size]
