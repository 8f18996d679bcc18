"""A replay's alerts in a few words: which panels, and when."""

from datetime import datetime, timedelta
from itertools import groupby

import numpy as np

from .episodes import Episode
from .errors import listed
from .remarks import WELL_WATCHED
from .summary import Result, span

_SPELLED_OUT = 2
_SLOT = timedelta(minutes=15)
_SLOTS = timedelta(days=1) // _SLOT
_KINDS = {"shading": "Shade", "weak": "Weak output", "bypassed": "Bypassed module"}


def title_of(kind: str) -> str:
    """Return a kind of finding as a person would call it."""
    return _KINDS.get(kind, kind.replace("_", " ").capitalize())


def headlines(result: Result) -> list[str]:
    """Return a sentence for each kind of finding, or one that says how much a silence is worth."""
    panels: dict[str, set[int]] = {}
    for each in result.episodes:
        panels.setdefault(each.kind, set()).add(each.panel)
    lines = [
        f"{title_of(kind)} on {len(found)} of {len(result.panels)} panels: "
        f"{listed((result.panels[at].id for at in sorted(found)), 4)}."
        for kind, found in panels.items()
    ]
    if lines or not result.learned:
        return lines or ["Nothing found."]
    if np.isnan(result.judged).all() or not np.nanmax(result.judged):
        return ["No answer: nothing in this log could be judged."]
    watched = (result.judged >= WELL_WATCHED).all() and not result.coarse
    return ["Nothing found." if watched else "Nothing found, but much could not be judged."]


def when(episodes: list[Episode[datetime]]) -> str:
    """Name a few spells of one kind, and sum up many."""
    if len(episodes) <= _SPELLED_OUT:
        return "; ".join(span(each.start, each.end) for each in episodes)
    days = len({each.start.date() for each in episodes})
    dates = " to ".join(dict.fromkeys(f"{each:%Y-%m-%d}" for each in (episodes[0].start, episodes[-1].end)))
    return f"{len(episodes)} times on {days} day{'s' * (days > 1)} ({dates}), mostly {_usual_hours(episodes)}"


def _usual_hours(episodes: list[Episode[datetime]]) -> str:
    covered = np.zeros(_SLOTS)
    for each in episodes:
        midnight = each.start.replace(hour=0, minute=0, second=0, microsecond=0)
        first, last = ((time - midnight) // _SLOT for time in (each.start, each.end))
        covered[np.arange(first, min(last + 1, first + _SLOTS)) % _SLOTS] += 1
    usual = 2 * covered > covered.max()
    runs = [list(slots) for on, slots in groupby(range(_SLOTS), usual.__getitem__) if on]
    return listed((f"{_clock(run[0])} to {_clock(run[-1] + 1)}" for run in runs), 3)


def _clock(slot: int) -> str:
    return "{:02}:{:02}".format(*divmod(slot * _SLOT.seconds // 60, 60))
