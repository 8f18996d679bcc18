"""Four panels behind switches that misbehave, and seeded mixtures of what can go wrong with them."""

from dataclasses import dataclass, field
from math import inf

import numpy as np

PANELS = 4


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
        self.residual = 0.0
        self.silent, self.tripped = np.zeros(PANELS, bool), np.zeros(PANELS, bool)
        self._on_since = np.full(PANELS, -inf)
        self._random = np.random.default_rng(0)

    def order(self, relay, closed):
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


async def live_through_disturbances(rig, seed, minutes):
    """Disturb a rig at random, and check all that protection promises once that has ended.

    A rig has a `plant`, and can `run`, `restart`, `automate`, `switch_by_hand`, and tell its `duties`
    and the switches that it has `noticed`.
    """
    random, plant = np.random.default_rng(seed), rig.plant
    relays, undo = plant.relays, []
    by_hand, self_opened, story = set(), dict.fromkeys(range(len(relays)), 0), []

    def change(owner, name, value, until):
        undo.append((until, owner, name, True))
        setattr(owner, name, value)

    automation_off_until = None
    for minute in range(minutes):
        for each in [each for each in undo if each[0] <= minute]:
            undo.remove(each)
            _restore(*each[1:])
        if automation_off_until == minute:
            await rig.automate_for_now(True)
        at, panel = int(random.integers(len(relays))), int(random.integers(PANELS))
        relay, until = relays[at], minute + int(random.integers(2, 45))
        kind = str(random.choice(_KINDS)) if random.random() < 0.3 else None
        story += [(minute, kind, at, panel, until)] if kind else []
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
                await rig.restart(int(random.integers(1, 20)))
            case "automation off" if (automation_off_until or 0) <= minute:
                automation_off_until = until
                await rig.automate_for_now(False)
            case "slow":
                relay.delay = float(random.choice([20, 70, 130]))
            case "unavailable":
                change(relay, "available", False, until)
            case "deaf":
                change(relay, "obeys", False, until)
            case "closes itself" if at not in by_hand:
                relay.closed = True
            case "opens itself" if rig.duties()[at] == "connect":
                self_opened[at] += relay.closed
                relay.closed = False
            case "off by hand" if relay.obeys and relay.available and len(by_hand) < 1:
                await rig.switch_by_hand(at, False)
                by_hand.add(at)
            case "on by hand" if relay.obeys and relay.available:
                await rig.switch_by_hand(at, True)
                by_hand.discard(at)
        await rig.run(1)

    for each in undo:
        _restore(*each[1:])
    await rig.automate_for_now(True)
    # One switch may stay out of reach.
    broken = {at for at in [int(random.integers(3 * len(relays)))] if at < len(relays)} - by_hand
    for at in broken:
        relays[at].available = False
    await rig.run(5)
    given_up = {at for at, count in self_opened.items() if count > 2 and not relays[at].closed} - by_hand
    assert broken <= rig.noticed() <= broken | given_up, story
    for at, (relay, duty) in enumerate(zip(relays, rig.duties(), strict=True)):
        arrives = relay.pending[-1][1] if relay.pending else relay.closed
        assert at in broken or duty == "leave" or arrives == (duty == "connect"), story

    for at in broken:
        relays[at].available = True
    for plant.light, lasts in ((0.05, 30), (0.0, 30), (0.6, 20)):
        await rig.run(lasts, step=300)
    assert {at for at, relay in enumerate(relays) if not relay.closed} == by_hand | rig.noticed(), story
    assert rig.noticed() <= given_up, story
    assert max(relay.openings for relay in relays) <= 12, story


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


def wiring_of(seed):
    return ([0, 1], [2], [3]) if seed % 3 == 0 else ([0], [1], [2], [3])
