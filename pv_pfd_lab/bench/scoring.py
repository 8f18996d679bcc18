"""Holds alerts against the truth."""

from dataclasses import dataclass, field, fields
from typing import Self

import numpy as np

from custom_components.pv_pfd.core import Risk
from custom_components.pv_pfd.core.arrays import MINUTE, Bools, Floats

from ..sim.shadows import Shadow
from .runs import WatchedDay

DAYS_TO_LEARN = 2
GOOD_LIGHT = 200.0
EVENT_LOSS = 0.10
EVENT_LENGTH = 20 * MINUTE
# A panel that reports every five minutes still shows a shadow that has just left.
_JUST_LEFT = 10 * MINUTE
# A panel that runs under this share of its open-circuit voltage has a conducting diode.
_DIODE_VOLTAGE = 0.62
_HOT, _COOL = 10.0, 2.0


@dataclass(slots=True)
class Score:
    """What one rule did. Delays are in seconds of good, unlimited light."""

    panel_days: int = 0
    events: int = 0
    false_alerts: int = 0
    alerts: int = 0
    delays: list[float] = field(default_factory=list)
    diode_delays: list[float] = field(default_factory=list)
    hot_minutes: int = 0
    hot_rated_high: int = 0
    cool_minutes: int = 0
    cool_rated_low: int = 0

    def __add__(self, other: Self) -> Self:
        return type(self)(*(getattr(self, each.name) + getattr(other, each.name) for each in fields(self)))


@dataclass(frozen=True, slots=True)
class Event:
    """A shadow's passage that cost enough, for long enough, to have to be found."""

    shadow: Shadow
    rows: slice
    counted: Floats
    """The seconds that each of its rows adds to a delay."""

    def delay(self, alert: Bools) -> float | None:
        """Return the counted time before the first alert, or None if there was none."""
        on = alert[self.rows, self.shadow.panel]
        return float(self.counted[: np.argmax(on)].sum()) if on.any() else None


def events_of(watched: WatchedDay) -> list[Event]:
    """Return the day's shade events. Time in which a panel is dead or its data is out does not count."""
    day = watched.day
    mishaps, seconds = day.mishaps, day.seconds
    hidden = (mishaps.dead | mishaps.frozen | mishaps.silent | mishaps.false_zero)[day.ticks]
    limited = watched.state.limited
    # A battery's limit concerns every panel. A device's leaves the rest to be judged, if two are left.
    by_battery = (limited & np.isinf(day.caps)).any(axis=1, keepdims=True)
    unlimited = ~limited & ~by_battery & ((~limited).sum(axis=1, keepdims=True) > 1)
    costly = (day.loss >= EVENT_LOSS) & (day.light >= GOOD_LIGHT) & unlimited & ~hidden
    counted = costly * np.diff(seconds, append=seconds[-1])[:, np.newaxis]
    events = []
    for shadow in day.shadows:
        rows = slice(*np.searchsorted(seconds, [shadow.start, shadow.end]))
        if counted[rows, shadow.panel].sum() >= EVENT_LENGTH:
            events.append(Event(shadow, rows, counted[rows, shadow.panel]))
    return events


def alert_starts(alert: Bools) -> list[tuple[int, int]]:
    """Return the row and the panel at which each alert comes on."""
    rises = np.diff(alert.astype(int), axis=0, prepend=0) > 0
    return [(int(row), int(panel)) for row, panel in np.argwhere(rises)]


def is_false(watched: WatchedDay, row: int, panel: int) -> bool:
    """Tell whether an alert that starts here is on a panel with no shade."""
    day = watched.day
    now = day.seconds[row]
    return not any(each.panel == panel and each.start <= now <= each.end + _JUST_LEFT for each in day.shadows)


def score(watched: WatchedDay, alert: Bools) -> Score:
    """Score one day's alerts."""
    events, starts = events_of(watched), alert_starts(alert)
    return Score(
        panel_days=alert.shape[1],
        events=len(events),
        false_alerts=sum(is_false(watched, *start) for start in starts),
        alerts=len(starts),
        delays=[delay for event in events if (delay := event.delay(alert)) is not None],
    )


def score_diagnosis(watched: WatchedDay) -> Score:
    """Score what the detector reads from the voltage: conducting diodes, and the risk of a hot spot."""
    alert, state, result = watched.alert, watched.state, Score()
    conducts = state.voltage < _DIODE_VOLTAGE * watched.day.curves.voltage[..., 0]
    for event in events_of(watched):
        counted = event.counted * conducts[event.rows, event.shadow.panel]
        if counted.sum() >= EVENT_LENGTH:
            delay = Event(event.shadow, event.rows, counted).delay(alert)
            result.diode_delays.append(np.inf if delay is None else delay)
    risk = np.array([verdicts.risk for verdicts in watched.verdicts])
    hot, cool = risk[alert & (state.heat > _HOT)], risk[alert & (state.heat < _COOL)]
    result.hot_minutes, result.hot_rated_high = len(hot), int((hot == Risk.HIGH).sum())
    result.cool_minutes, result.cool_rated_low = len(cool), int((cool == Risk.LOW).sum())
    return result
