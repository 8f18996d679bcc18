"""The cut-off loop: holds an alert while its panel is cut off, and ends it for a retest."""

from enum import IntEnum

import numpy as np

from .arrays import HOUR, MINUTE, Bools, Floats, Ints, first_of, flags, some, unknown
from .findings import Findings, Situation
from .inputs import Mode, Settings
from .protect.presence import STARTS_WITHIN, Presence
from .readings import Readings
from .verdicts import Reason

_LONGEST_BEAT = 5 * MINUTE
_RETEST_AT_MOST = HOUR
_REPEAT_RELEASE_WITHIN = 5 * MINUTE
_RESTS_FORGOTTEN_AFTER = 4 * HOUR
_SHORTEST_TIMED_REST = 10 * MINUTE
_SHORTENED_RESTS = 2
# A cut-off panel cannot show that its shadow has shrunk, so clean retests move earlier until one fails.
_LATEST_LEAD, _LEAD_STEP, _EARLIEST_LEAD = -8 * MINUTE, 2 * MINUTE, 20 * MINUTE


class Phase(IntEnum):
    """Where a panel is in the loop. The numbers are stored."""

    WATCHING = 0
    ALERTED = 1
    RESTING = 2
    AWAITING = 3
    """The alert has ended, and the panel is not back yet."""
    RETESTING = 4


# By phase. Looking up is quicker than comparing.
_ALERT, _AWAY, _FREE = (
    np.array([phase in phases for phase in Phase])
    for phases in (
        (Phase.ALERTED, Phase.RESTING),
        (Phase.RESTING, Phase.AWAITING),
        (Phase.WATCHING, Phase.RETESTING),
    )
)


class CutOffLoop:
    """One small state machine per panel."""

    def __init__(self, count: int, settings: Settings, presence: Presence) -> None:
        self._settings, self._presence = settings, presence
        self._beat = 0.0
        self._hold_until = -np.inf
        self._repeat_releases = self._recalling = False
        self._stepped_at = np.nan
        self.phase: Ints = np.zeros(count, dtype=np.int64)
        self.rest_until = unknown(count)
        self.rests: Floats = np.zeros(count)
        self.released_at = unknown(count)
        self.awaited_for: Floats = np.zeros(count)
        self.settled_at = unknown(count)
        self.relay_open = flags(count)
        self.timed = flags(count)
        """The shade map set the last rest."""
        self.lead: Floats = np.full(count, _LATEST_LEAD)

    @property
    def alert(self) -> Bools:
        return _ALERT.take(self.phase, mode="clip")

    @property
    def _all_watching(self) -> bool:
        return not np.count_nonzero(self.phase)

    @property
    def cut_off(self) -> Bools:
        away: Bools = self.relay_open | _AWAY.take(self.phase, mode="clip")
        return away

    def hold(self, now: float, duration: float) -> None:
        """Keep alerts from ending, and bring back those whose end seems to have gone unheard."""
        self._hold_until = now + duration
        self._repeat_releases = True

    def recall(self) -> None:
        self._recalling = True

    def observe(self, readings: Readings, shade_left: Floats) -> Situation:
        """Follow the panels as they are cut off and come back. `shade_left` is the shade map's guess."""
        now, phase, settings = readings.now, self.phase, self._settings
        elapsed = min(MINUTE, now - self._stepped_at)
        self._stepped_at = now
        relay_open = readings.connected == 0
        limited = readings.mode == Mode.LIMITED
        # Some chargers call themselves limited when their panel is gone, so only output ends a rest.
        producing = self._presence.observe(readings, phase == Phase.ALERTED, self.cut_off)
        flowing = producing | (limited & (phase != Phase.RESTING))
        gone = relay_open | (~flowing & settings.cut_off_loop)

        if self._recalling and not np.isnan(readings.output).all():
            self._recalling = False
            phase[gone & (phase == Phase.WATCHING)] = Phase.AWAITING
        if self._repeat_releases:
            self._repeat_releases = False
            lately = (phase == Phase.AWAITING) & (self.awaited_for < _REPEAT_RELEASE_WITHIN)
            unheard = lately & gone & (readings.connected != 1)
            phase[unheard] = Phase.RESTING
            self.rest_until[unheard] = now
            self.rests = np.maximum(self.rests - unheard, 0)

        free = _FREE.take(phase, mode="clip")
        if self._all_watching:
            back = given_up = flags(len(phase))
            self.awaited_for.fill(0)
        else:
            back, given_up = self._follow_alerts(readings, flowing, gone, shade_left, elapsed)
        switched_on = self.relay_open & (readings.connected == 1)
        self.relay_open = relay_open
        returned = back | switched_on
        if settings.cut_off_loop:
            started = (returned & ~given_up) | self._presence.restarted(producing, free)
            settled = ~(now < self.settled_at)
            returned |= self._presence.climbing(now, started, flowing, settled, free) & ~relay_open
        # A source that reports slowly needs a second report to show that the climb is over.
        self.settled_at[returned] = now + max(settings.settle_time, self._beat)

        return Situation(
            absent=self.cut_off | (now < self.settled_at),
            on_retest=phase == Phase.RETESTING,
        )

    def _follow_alerts(
        self, readings: Readings, flowing: Bools, gone: Bools, shade_left: Floats, elapsed: float
    ) -> tuple[Bools, Bools]:
        """Start and end rests. Return the panels that are back, and those that are awaited no longer."""
        now, phase = readings.now, self.phase
        cut = (phase == Phase.ALERTED) & gone
        # A gap in the data looks like a cut-off too, and must not start the rest over.
        if (fresh := cut & ~(self.rest_until > now)).any():
            self._start_rests(now, fresh, shade_left)
        # The boat may have swung out of the shadow that the rest was timed for.
        if (swung := self.timed & (phase == Phase.RESTING) & ~(shade_left > 0)).any():
            self.rest_until[swung] = np.minimum(self.rest_until[swung], now + _SHORTEST_TIMED_REST)
        back_early = (phase == Phase.RESTING) & ~gone

        awaiting = phase == Phase.AWAITING
        self.awaited_for = (self.awaited_for + elapsed * ~np.isnan(readings.output)) * awaiting
        given_up = self.awaited_for >= STARTS_WITHIN
        back = awaiting & (readings.connected != 0) & (flowing | (readings.connected == 1) | given_up)
        phase[cut] = Phase.RESTING
        phase[back_early] = Phase.ALERTED
        phase[back] = Phase.RETESTING
        return back, given_up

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

    def release(self, index: int, now: float, for_good: bool) -> None:
        """End an alert on a person's word. Unless that is for good, the panel is awaited for a retest."""
        if for_good:
            self.phase[index] = Phase.WATCHING
        elif self.alert[index]:
            self.phase[index], self.released_at[index] = Phase.AWAITING, now
        self.rest_until[index], self.timed[index] = np.nan, False

    def decide(self, now: float, findings: Findings, paused: Bools) -> Bools:
        """Raise and end the alerts. Return the panels whose evidence no longer counts."""
        phase = self.phase
        if findings.comparison:
            self._beat = min(2 * findings.comparison.lag, _LONGEST_BEAT)
        if self._all_watching and not some(findings.shaded):
            self.rests[findings.cleared | (now - self.released_at > _RESTS_FORGOTTEN_AFTER)] = 0
            return self.relay_open | findings.dark
        for index in np.flatnonzero(paused & self.alert):
            self.release(int(index), now, for_good=False)
        free = _FREE.take(phase, mode="clip")
        # The owner's own switching ends any suspicion: that panel must raise nothing.
        owner_off = free & self.relay_open
        raised = free & findings.shaded & ~findings.dark & ~owner_off & ~paused
        may_end = now >= self._hold_until
        settled = ~(now < self.settled_at)
        ended = (phase == Phase.ALERTED) & ((~findings.shaded & settled) | findings.dark) & may_end
        rested = (phase == Phase.RESTING) & ((now >= self.rest_until) | findings.dark) & may_end
        retesting = (phase == Phase.RETESTING) & ~raised
        passed = retesting & findings.cleared
        lapsed = retesting & (findings.dark | owner_off | (now - self.settled_at > _RETEST_AT_MOST))

        self.lead = np.minimum(self.lead + _LEAD_STEP * (passed & self.timed), _EARLIEST_LEAD)
        self.rests = np.minimum(self.rests + rested, 16)
        long_ago = now - self.released_at > _RESTS_FORGOTTEN_AFTER
        self.rests[free & ((findings.cleared & ~raised) | long_ago)] = 0
        self.released_at[rested] = now
        self.rest_until[rested | ended] = np.nan
        phase[ended | passed | lapsed] = Phase.WATCHING
        phase[raised] = Phase.ALERTED
        phase[rested] = Phase.AWAITING
        stale: Bools = rested | ended | owner_off | findings.dark
        return stale

    def reason(self, now: float) -> Ints:
        """Say why the loop keeps a panel from being judged."""
        return first_of(
            [
                (self.phase == Phase.RESTING, Reason.RESTING),
                (self.phase == Phase.AWAITING, Reason.AWAITING_RECONNECTION),
                (self.relay_open, Reason.SWITCHED_OFF),
                (now < self.settled_at, Reason.SETTLING),
            ],
            Reason.NONE,
        )
