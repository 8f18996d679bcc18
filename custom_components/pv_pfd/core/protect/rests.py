"""Holds an alert while its panel is cut off, and ends it for a retest."""

import numpy as np

from ..arrays import HOUR, MINUTE, Bools, Floats, Ints, first_of, flags, some, unknown
from ..findings import Findings, Situation
from ..inputs import Mode, Settings
from ..readings import Readings
from ..verdicts import Reason
from .presence import STARTS_WITHIN, Presence
from .states import ALERT, ALERTED, AWAITING, RESTING, RETESTING, WATCHING, Phase

_SLOWEST_REPORTS = 5 * MINUTE
_RETEST_AT_MOST = HOUR
_REPEAT_RELEASE_WITHIN = 5 * MINUTE
_RESTS_FORGOTTEN_AFTER = 4 * HOUR
_SHORTEST_TIMED_REST = 10 * MINUTE
_SHORTENED_RESTS = 2
# A cut-off panel cannot show that its shadow has shrunk, so clean retests move earlier until one fails.
_LATEST_LEAD, _LEAD_STEP, _EARLIEST_LEAD = -8 * MINUTE, 2 * MINUTE, 20 * MINUTE

# By phase. Looking up is quicker than comparing.
_ALERT, _AWAY, _FREE = (
    np.isin(list(Phase), phases)
    for phases in ((ALERTED, RESTING), (RESTING, AWAITING), (WATCHING, RETESTING))
)
_ROWS = {event: (np.isin(list(Phase), list(start)), end) for start, event, end in ALERT}


class Rests:
    """Finds the events of the alerts' table, for all panels at once."""

    def __init__(self, count: int, settings: Settings, presence: Presence) -> None:
        self._settings, self._presence = settings, presence
        self._report_interval = 0.0
        self._hold_until = -np.inf
        self._repeat_releases = self.recalling = False
        self._stepped_at = np.nan
        self.phase: Ints = np.zeros(count, dtype=np.int64)
        self.rest_until, self.released_at, self.settled_at = unknown(count), unknown(count), unknown(count)
        self.rests: Floats = np.zeros(count)
        self.awaited_for: Floats = np.zeros(count)
        self.relay_open = flags(count)
        self.timed = flags(count)
        """The shade map set the last rest."""
        self.lead: Floats = np.full(count, _LATEST_LEAD)

    @property
    def alert(self) -> Bools:
        return _ALERT.take(self.phase, mode="clip")

    @property
    def cut_for_shade(self) -> Bools:
        """The panels that an alert has off, with any other whose relay is open meanwhile."""
        away: Bools = _AWAY.take(self.phase, mode="clip")
        return away | self.relay_open if some(away) else away

    def _take(self, event: str, panels: Bools) -> Bools:
        """Move those of the panels that the event's row applies to, and return them."""
        start, end = _ROWS[event]
        moved: Bools = panels & start.take(self.phase, mode="clip")
        self.phase[moved] = end
        return moved

    def hold(self, now: float, duration: float) -> None:
        """Keep alerts from ending, and bring back those whose end seems to have gone unheard."""
        self._hold_until, self._repeat_releases = now + duration, True

    def end(self, now: float, paused: Bools, switched_off: Bools) -> Bools:
        """End alerts on the owner's word, and return their panels. A paused one is awaited for a retest."""
        ended = self.alert & (paused | switched_off)
        self._take("switched off", switched_off)
        self.released_at[self._take("paused", paused)] = now
        self.rest_until[ended], self.timed[ended] = np.nan, False
        return ended

    def observe(self, readings: Readings, shade_left: Floats) -> Situation:
        """Follow the panels as they are cut off and come back. `shade_left` is the shade map's guess."""
        now, phase, settings = readings.now, self.phase, self._settings
        elapsed, self._stepped_at = min(MINUTE, now - self._stepped_at), now
        relay_open, relay_closed = readings.connected == 0, readings.connected == 1
        away = self.relay_open | _AWAY.take(phase, mode="clip")
        producing = self._presence.observe(readings, phase == ALERTED, away)
        in_loop = (
            np.count_nonzero(phase) or some(away | relay_open) or self.recalling or self._repeat_releases
        )
        if not in_loop and self._presence.is_steady:
            self.awaited_for.fill(0)
            return Situation(now < self.settled_at, on_retest=phase == RETESTING)
        # Some chargers call themselves limited when their panel is gone, so only output ends a rest.
        flowing = producing | ((readings.mode == Mode.LIMITED) & (phase != RESTING))
        gone = relay_open | (~flowing & settings.cut_off_loop)

        if self.recalling and not np.isnan(readings.output).all():
            self.recalling = False
            self._take("recalled", gone)
        if self._repeat_releases:
            self._repeat_releases = False
            lately = self.awaited_for < _REPEAT_RELEASE_WITHIN
            self.rest_until[unheard := self._take("end unheard", lately & gone & ~relay_closed)] = now
            self.rests = np.maximum(self.rests - unheard, 0)

        free, returned = _FREE.take(phase, mode="clip"), self.relay_open & relay_closed
        self.awaited_for = (self.awaited_for + elapsed * ~np.isnan(readings.output)) * (phase == AWAITING)
        given_up = self.awaited_for >= STARTS_WITHIN
        if np.count_nonzero(phase):
            # The boat may have swung out of the shadow that the rest was timed for.
            swung = self.timed & (phase == RESTING) & ~(shade_left > 0)
            self.rest_until[swung] = np.minimum(self.rest_until[swung], now + _SHORTEST_TIMED_REST)
            # A gap in the data looks like a cut-off too, and must not start the rest over.
            if some(fresh := self._take("gone", gone) & ~(self.rest_until > now)):
                self._start_rests(now, fresh, shade_left)
            self._take("back early", ~gone)
            returned |= self._take("back", ~relay_open & (flowing | relay_closed | given_up))
        self.relay_open = relay_open
        if settings.cut_off_loop:
            started = (returned & ~given_up) | self._presence.restarted(producing, free)
            settled = ~(now < self.settled_at)
            returned |= self._presence.climbing(now, started, flowing, settled, free) & ~relay_open
        # A source that reports slowly needs a second report to show that the climb is over.
        self.settled_at[returned] = now + max(settings.settle_time, self._report_interval)
        absent = relay_open | _AWAY.take(phase, mode="clip") | (now < self.settled_at)
        return Situation(absent, on_retest=phase == RETESTING)

    def _start_rests(self, now: float, fresh: Bools, shade_left: Floats) -> None:
        first = self._settings.first_rest
        longest = max(self._settings.longest_rest, first)
        failed = fresh & self.timed & (self.rests > 0)
        self.lead[failed] = _LATEST_LEAD
        # A shadow that outlasts its prediction is probably about to leave.
        ordinary = first * 2 ** (self.rests - failed)
        shortest = np.where(self.rests < _SHORTENED_RESTS, min(_SHORTEST_TIMED_REST, first), ordinary)
        timed = shade_left > 0
        rest = np.where(timed, np.maximum(shade_left - self.lead, shortest), ordinary)
        self.rest_until = np.where(fresh, now + np.minimum(rest, longest), self.rest_until)
        self.timed = np.where(fresh, timed, self.timed)

    def decide(self, now: float, findings: Findings, silenced: Bools) -> Bools:
        """Raise and end the alerts. Return the panels whose evidence no longer counts."""
        if findings.comparison:
            self._report_interval = min(2 * findings.comparison.lag, _SLOWEST_REPORTS)
        forgotten = findings.cleared | (now - self.released_at > _RESTS_FORGOTTEN_AFTER)
        if not (np.count_nonzero(self.phase) or some(findings.shaded)):
            self.rests[forgotten] = 0
            return self.relay_open | findings.dark
        free, may_end = _FREE.take(self.phase, mode="clip"), now >= self._hold_until
        # A panel that is off with no alert must raise none.
        unjudged = findings.dark | (free & self.relay_open)
        ended = self._take("clear", ((~findings.shaded & ~(now < self.settled_at)) | findings.dark) & may_end)
        raised = self._take("shaded", findings.shaded & ~unjudged & ~silenced)
        rested = self._take("rested", ((now >= self.rest_until) | findings.dark) & may_end)
        lapsed = unjudged | (now - self.settled_at > _RETEST_AT_MOST)
        passed = self._take("retest over", findings.cleared | lapsed) & findings.cleared

        self.lead = np.minimum(self.lead + _LEAD_STEP * (passed & self.timed), _EARLIEST_LEAD)
        self.rests = np.minimum(self.rests + rested, 16) * ~(free & forgotten & ~(raised & findings.cleared))
        self.released_at[rested], self.rest_until[rested | ended] = now, np.nan
        stale: Bools = rested | ended | unjudged
        return stale

    def reason(self, now: float) -> Ints:
        """Say why the loop keeps a panel from being judged."""
        return first_of(
            [
                (self.phase == RESTING, Reason.RESTING),
                (self.phase == AWAITING, Reason.AWAITING_RECONNECTION),
                (self.relay_open, Reason.SWITCHED_OFF),
                (now < self.settled_at, Reason.SETTLING),
            ],
            Reason.NONE,
        )
