"""Four panels behind switches that misbehave, and seeded mixtures of what can go wrong with them."""

from dataclasses import dataclass, field
from math import inf

import numpy as np

PANELS, FLOOR = 4, 30
# Minutes: for a retest to settle, the judge to be sure, and a slow relay to follow.
_CUT_WITHIN = 12


@dataclass
class Relay:
    panels: list[int]
    closed: bool = True
    delay: float = 0.0
    obeys: bool = True
    available: bool = True
    welded: bool = False
    backwards: bool = False
    pending: list = field(default_factory=list)
    openings: int = 0
    """Those that it was ordered to make."""

    @property
    def says(self):
        return self.closed if self.available else None

    @property
    def conducts(self):
        return self.welded or self.closed != self.backwards


class Plant:
    def __init__(self, wiring=([0], [1], [2], [3])):
        self.relays = [Relay(list(panels)) for panels in wiring]
        self.now, self.light = 0.0, 1.0
        self.shade = np.zeros(PANELS)
        self.waits, self.ramps = np.zeros(PANELS), np.zeros(PANELS)
        self.residual, self.battery = 0.0, 80.0
        self.opened_at_levels = []
        """The battery's level at each order to open."""
        self.silent, self.tripped = np.zeros(PANELS, bool), np.zeros(PANELS, bool)
        self._on_since = np.full(PANELS, -inf)
        self._random = np.random.default_rng(0)

    def lose_power(self):
        for relay in self.relays:
            relay.closed, relay.pending = False, []

    def order(self, relay, closed):
        self.opened_at_levels += [] if closed else [self.battery]
        if relay.obeys and relay.available:
            relay.pending.append((self.now + relay.delay, closed))
        self.advance(self.now)

    def advance(self, now):
        self.now = now
        running = ~self.tripped
        for relay in self.relays:
            while relay.pending and relay.pending[0][0] <= now:
                closed = relay.pending.pop(0)[1]
                relay.openings += relay.closed and not closed
                relay.closed = closed
            running[relay.panels] &= relay.conducts
        self._on_since = np.where(running, np.minimum(self._on_since, now), inf)

    def power(self):
        started = np.clip((self.now - self._on_since - self.waits + 1e-3) / (self.ramps + 1e-3), 0, 1)
        noise = 1 + self._random.normal(0, 0.005, PANELS)
        watts = np.maximum(130 * self.light * (1 - self.shade) * started, self.residual * (self.light > 0))
        return np.where(self.silent, np.nan, np.round(watts * noise, 1))


class _Day:
    """Disturbs a rig at random.

    A rig has a `plant`, and can `run`, `restart`, `automate_for_now` and `switch_by_hand`, and tell its
    `duties` and the switches that it has `noticed`.
    """

    def __init__(self, rig, seed):
        self.rig, self.plant, self.relays = rig, rig.plant, rig.plant.relays
        self.random, self.story = np.random.default_rng(seed), []
        self.by_hand, self.self_opened = set(), dict.fromkeys(range(len(self.relays)), 0)
        self.automation_off_until, self.undo, self.ever_by_hand = None, [], set()

    async def begin_minute(self, minute, kinds):
        for each in [each for each in self.undo if each[0] <= minute]:
            self.undo.remove(each)
            _restore(*each[1:])
        if self.automation_off_until == minute:
            await self.rig.automate_for_now(True)
        random = self.random
        at, panel = int(random.integers(len(self.relays))), int(random.integers(PANELS))
        until = minute + int(random.integers(2, 45))
        if random.random() < 0.3:
            kind = str(random.choice(kinds))
            self.story.append((minute, kind, at, panel, until))
            await self.disturb(minute, kind, at, panel, until)

    async def disturb(self, minute, kind, at, panel, until):
        rig, plant, relay, undo = self.rig, self.plant, self.relays[at], self.undo
        match kind:
            case "shade" if plant.shade.sum() < 1:
                plant.shade[panel] = 0.5
                undo.append((until + 15, plant.shade, panel, 0))
            case "lost panel":
                plant.silent[panel] = True
                undo.append((until, plant.silent, panel, False))
            case "lost data":
                plant.silent[:] = True
                undo.append((min(until, minute + 6), plant.silent, slice(None), False))
            case "restart":
                await rig.restart(int(self.random.integers(1, 20)))
            case "automation off" if (self.automation_off_until or 0) <= minute:
                self.automation_off_until = until
                await rig.automate_for_now(False)
            case "slow":
                relay.delay = float(self.random.choice([20, 70, 130]))
            case "unavailable" | "deaf":
                name = "obeys" if kind == "deaf" else "available"
                undo.append((until, relay, name, True))
                setattr(relay, name, False)
            case "closes itself" if at not in self.by_hand:
                relay.closed = True
            case "opens itself" if rig.duties()[at] == "connect":
                self.self_opened[at] += relay.closed
                relay.closed = False
            case "off by hand" if relay.obeys and relay.available and not self.by_hand:
                await self.switch_by_hand(at, False)
            case "on by hand" if relay.obeys and relay.available:
                await self.switch_by_hand(at, True)

    async def switch_by_hand(self, at, closed):
        ordered = list(self.plant.opened_at_levels)
        await self.rig.switch_by_hand(at, closed)
        self.plant.opened_at_levels = ordered
        self.by_hand = self.by_hand - {at} if closed else self.by_hand | {at}
        self.ever_by_hand |= self.by_hand

    async def mend(self):
        for each in self.undo:
            _restore(*each[1:])
        await self.rig.automate_for_now(True)

    async def until_morning(self):
        """Return the relays that are open then."""
        for self.plant.light, lasts in ((0.05, 30), (0.0, 30), (0.6, 20)):
            await self.rig.run(lasts, step=300)
        return {at for at, relay in enumerate(self.relays) if not relay.closed}


async def live_through_disturbances(rig, seed, minutes):
    """Let switches and data misbehave, and check all that protection promises once that has ended."""
    day = _Day(rig, seed)
    relays, story = day.relays, day.story
    for minute in range(minutes):
        await day.begin_minute(minute, _KINDS)
        await rig.run(1)
    await day.mend()
    # One switch may stay out of reach.
    broken = {at for at in [int(day.random.integers(3 * len(relays)))] if at < len(relays)} - day.by_hand
    for at in broken:
        relays[at].available = False
    await rig.run(5)
    given_up = {
        at for at, count in day.self_opened.items() if count > 2 and not relays[at].closed
    } - day.by_hand
    assert broken <= rig.noticed() <= broken | given_up, story
    for at, (relay, duty) in enumerate(zip(relays, rig.duties(), strict=True)):
        arrives = relay.pending[-1][1] if relay.pending else relay.closed
        assert at in broken or duty == "leave" or arrives == (duty == "connect"), story

    for at in broken:
        relays[at].available = True
    assert await day.until_morning() == day.by_hand | rig.noticed(), story
    assert rig.noticed() <= given_up, story
    assert max(relay.openings for relay in relays) <= 12, story


class _BadDay(_Day):
    """Its rig can also `lose_power`, `jump_clock`, `fill_disk`, `pause`, and tell its `disk` and `gaps`."""

    def __init__(self, rig, seed):
        super().__init__(rig, seed)
        self.disks, self.forgot = [rig.disk()], False
        self.full_until = self.flaps_until = self.sinks_until = 0
        self.low_for, self.exposed_for = 0, np.zeros(PANELS)

    async def disturb(self, minute, kind, at, panel, until):
        rig, random = self.rig, self.random
        self.disks.append(rig.disk())
        self.forgot |= kind in _NEW_STARTS and minute <= self.full_until
        match kind:
            case "power cut" | "stale state" | "lost state":
                self.forgot |= kind != "power cut"
                older = self.disks[int(random.integers(len(self.disks)))]
                disk = {"power cut": None, "stale state": older, "lost state": {}}[kind]
                await rig.lose_power(disk, relays_too=kind == "power cut" or random.random() < 0.5)
                self.self_opened = {each: count + 1 for each, count in self.self_opened.items()}
            case "clock jump":
                await rig.jump_clock(float(random.choice([-200 * 86400, -3600, 3600, 200 * 86400])))
            case "full disk":
                self.full_until = until
            case "flapping link":
                self.flaps_until = until
            case "sinking battery":
                self.sinks_until = until
            case "pause" if minute >= self.full_until:
                await rig.pause(panel, 10)
            case _:
                await super().disturb(minute, kind, at, panel, until)

    async def run_minute(self, minute):
        rig, plant = self.rig, self.plant
        rig.fill_disk(minute < self.full_until)
        plant.battery = float(np.clip(plant.battery + (-7 if minute < self.sinks_until else 3), 5, 80))
        silent, available = plant.silent.copy(), [relay.available for relay in self.relays]
        for is_down in (minute < self.flaps_until, False):
            plant.silent[:] = silent | is_down
            for relay, was in zip(self.relays, available, strict=True):
                relay.available = was and not is_down
            await rig.run(0.5)

    def check_minute(self, minute):
        """Hold the duties against the battery, and each panel that is called protected against the truth."""
        plant, story, gaps = self.plant, (minute, self.story), self.rig.gaps()
        # A dip gets a minute to pass, which a restart or a clock that is set back begins anew.
        is_anew = minute == self.automation_off_until or any(
            each[0] == minute and each[1] in _NEW_STARTS for each in self.story
        )
        self.low_for = (self.low_for * (not is_anew) + 1) * (plant.battery < FLOOR)
        assert min(plant.opened_at_levels, default=FLOOR) >= FLOOR, story
        assert self.low_for < 3 or "cut" not in self.rig.duties(), story
        for relay in self.relays:
            for at in relay.panels:
                exposed = gaps[at] is None and relay.closed and plant.shade[at] > 0
                self.exposed_for[at] = (self.exposed_for[at] + 1) * exposed
                if gaps[at] is None and relay.closed:
                    assert relay.available, story
                    assert not plant.silent[at], story
                    assert plant.battery >= FLOOR, story
                    assert minute >= (self.automation_off_until or 0), story
        assert self.exposed_for.max() <= _CUT_WITHIN, story


async def live_through_bad_days(rig, seed, minutes):
    """Add what befalls a whole boat. No panel may be left off in silence, or cut off under the floor."""
    day = _BadDay(rig, seed)
    try:
        for minute in range(minutes):
            await day.begin_minute(minute, _KINDS + _BAD_KINDS)
            await day.run_minute(minute)
            day.check_minute(minute)
    finally:
        rig.fill_disk(False)
    day.plant.battery = 80.0
    await day.mend()
    is_open, noticed, gaps = await day.until_morning(), rig.noticed(), rig.gaps()
    # An older record may still say that the owner has switched a panel off.
    assert noticed <= is_open <= (day.ever_by_hand if day.forgot else day.by_hand) | noticed, day.story
    assert all(gaps[panel] for at in noticed for panel in day.relays[at].panels), day.story
    assert "paused" not in gaps, day.story
    if not day.forgot:
        # With its records whole, protection needs a person only for a switch that keeps opening.
        assert day.by_hand <= is_open, day.story
        assert all(day.self_opened[at] > 2 for at in noticed), day.story


def _restore(owner, name, value):
    if isinstance(owner, Relay):
        setattr(owner, name, value)
    else:
        owner[name] = value


_KINDS = [
    *["shade"] * 4,
    *["opens itself", "closes itself"] * 2,
    *("lost panel", "lost data", "restart", "automation off", "slow", "unavailable", "deaf"),
    *("off by hand", "on by hand"),
]
_NEW_STARTS = {"restart", "power cut", "stale state", "lost state", "clock jump"}
_BAD_KINDS = [
    *["shade", "power cut", "sinking battery"] * 2,
    *("stale state", "lost state", "full disk", "clock jump", "flapping link", "pause"),
]


def wiring_of(seed):
    return ([0, 1], [2], [3]) if seed % 3 == 0 else ([0], [1], [2], [3])
