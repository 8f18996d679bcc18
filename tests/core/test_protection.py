"""The duties, with switches that are made to match them as the blueprints do."""

import json
from dataclasses import replace

import numpy as np
import pytest

from custom_components.pv_pfd.core import (
    Choices,
    Detector,
    Panel,
    Protection,
    Reason,
    Settings,
    Snapshot,
    Status,
    Trouble,
    Wiring,
)
from custom_components.pv_pfd.protect.controllers import Plan
from custom_components.pv_pfd.protect.summary import Conditions, summarise

from ..plant import PANELS, Plant, live_through_bad_days, live_through_disturbances, wiring_of

TEN_O_CLOCK = 1_717_236_000.0


class Rig:
    def __init__(self, plant=None, told=None, **settings):
        """`told` is the wiring that the owner believes in."""
        self.plant, self.settings, self.automated = plant or Plant(), Settings(**settings), True
        self.told = [relay.panels for relay in self.plant.relays] if told is None else told
        self.temperature, self.clock_error = None, 0.0
        self._start()

    def _start(self, saved=None):
        self.detector = Detector([Panel(f"P{at}", rated_power=160) for at in range(PANELS)], self.settings)
        self.core = Protection(self.detector)
        if saved:
            self.detector.load(saved[0])
            self.core.load(saved[1])
            self.detector.hold_alerts(self.now, 30)
        self._wire()

    def _wire(self):
        choices = Choices() if self.automated else None
        self.core.wire(Wiring(str(at), tuple(panels), choices) for at, panels in enumerate(self.told))

    @property
    def now(self):
        return TEN_O_CLOCK + self.plant.now + self.clock_error

    def _look(self):
        for key, relay in zip(self.core.switches, self.plant.relays, strict=False):
            self.core.see(self.now, key, relay.says)

    async def run(self, minutes, step=30, until=None):
        for _ in range(round(minutes * 60 / step)):
            self.plant.advance(self.plant.now + step)
            self._look()
            snapshot = Snapshot(self.now, self.plant.power(), temperature=self.temperature)
            self.core.batteries = {None: None if self.plant.silent.all() else self.plant.battery}
            self.verdicts = self.core.step(self.core.complete(snapshot))
            self._act()
            self._look()
            if until and until():
                return
        assert until is None

    def _act(self):
        for switch, relay in zip(self.core.switches.values(), self.plant.relays, strict=False):
            if switch.is_due(self.now) and (self.automated or switch.by_hand):
                self.plant.order(relay, switch.take_order(self.now))

    async def restart(self, minutes):
        saved = json.loads(json.dumps([self.detector.dump(), self.core.dump()], allow_nan=False))
        self.plant.advance(self.plant.now + 60 * minutes)
        self._start(saved)
        await self.run(0.5)

    async def automate_for_now(self, on):
        self.automated = on
        self._wire()

    async def switch_by_hand(self, at, closed):
        self.core.overhear(self.now, str(at), closed, by_owner=True)
        self.plant.order(self.plant.relays[at], closed)

    def duties(self):
        return [switch.duty for switch in self.core.switches.values()]

    def noticed(self):
        return {at for at, switch in enumerate(self.core.switches.values()) if switch.trouble}

    async def test_switches(self):
        await self.run(3)
        assert self.core.start_test(self.now)
        await self.run(90, until=lambda: not self.core.test.is_running)
        return [
            (each.value, *others)
            for each, others in zip(self.core.test.results, self.core.test.others, strict=True)
        ]


@pytest.mark.parametrize(
    "seed", [*range(12), *(pytest.param(each, marks=pytest.mark.slow) for each in range(12, 150))]
)
async def test_protection_converges_whatever_has_gone_wrong(seed):
    rig = Rig(Plant(wiring_of(seed)))
    await rig.run(5)
    await live_through_disturbances(rig, seed, minutes=90)


class RigWithDisk(Rig):
    """The switches' state is saved at each step, and the detector's whenever the disk is looked at."""

    _full_with = None

    def disk(self):
        return self._full_with or json.loads(json.dumps([self.detector.dump(), self.core.dump()]))

    def fill_disk(self, is_full):
        self._full_with, self.core.can_record = self.disk() if is_full else None, not is_full

    def _act(self):
        opened = len(self.plant.opened_at_levels)
        super()._act()
        assert self.core.can_record or len(self.plant.opened_at_levels) == opened

    async def restart(self, minutes):
        await self.lose_power(None, False, minutes)

    async def lose_power(self, disk, relays_too, minutes=2):
        disk = self.disk() if disk is None else disk
        self.plant.advance(self.plant.now + 60 * minutes)
        if relays_too:
            self.plant.lose_power()
        self._start(disk)
        self.core.can_record = self._full_with is None

    async def jump_clock(self, seconds):
        self.clock_error += seconds

    async def pause(self, panel, minutes):
        self.core.review(self.now)
        self.core.pause([panel], self.now + 60 * minutes)

    def gaps(self):
        plan = Plan(wirings={key: each.wiring for key, each in self.core.switches.items()})
        in_doubt = np.flatnonzero(self.detector.in_doubt)
        return summarise(self.core, plan, self.now, Conditions(is_day=True, in_doubt=in_doubt)).gaps


@pytest.mark.parametrize(
    "seed", [*range(8), *(pytest.param(each, marks=pytest.mark.slow) for each in range(8, 1000))]
)
async def test_no_bad_day_leaves_a_panel_off_in_silence_or_flattens_the_battery(seed):
    rig = RigWithDisk(Plant(wiring_of(seed)))
    await rig.run(5)
    await live_through_bad_days(rig, seed, minutes=60)


async def test_a_switch_that_keeps_closing_is_opened_twelve_times_and_then_reported():
    rig = Rig()
    relay = rig.plant.relays[1]
    await rig.run(5)
    rig.plant.shade[1] = 0.5
    for _ in range(20):
        await rig.run(2)
        relay.closed = True
    await rig.run(2)
    assert (relay.openings, rig.core.switches["1"].trouble, rig.core.guard(1)) == (
        12,
        Trouble.SWITCH_WORN,
        "worn",
    )
    rig.temperature = [40, 95, 40, 40]
    await rig.run(3, until=lambda: not relay.closed)


async def test_a_slow_relay_that_its_owner_switches_off_stays_off_through_a_gap_in_its_link():
    rig = Rig()
    relay = rig.plant.relays[1]
    relay.delay = 130
    await rig.run(1)
    await rig.switch_by_hand(1, False)
    for relay.available in [False, True] * 12:
        await rig.run(0.5)
    assert (relay.closed, relay.pending, rig.core.guard(1)) == (False, [], "switched_off")


async def test_a_meter_that_reads_nine_watts_behind_an_unknown_switch_rests_and_is_retested():
    rig = Rig(told=[])
    rig.plant.residual, relay = 9, rig.plant.relays[1]
    await rig.run(5)
    rig.plant.shade[1] = 0.5
    await rig.run(3, until=lambda: rig.verdicts.alert[1])
    relay.closed, rig.plant.shade[1] = False, 0
    await rig.run(10)
    await rig.restart(1)
    await rig.run(17)
    assert rig.verdicts.status[1] == Status.CUT_OFF
    await rig.run(3, until=lambda: not rig.verdicts.alert[1])
    await rig.run(4)
    assert rig.verdicts.reconnect[1]
    relay.closed = True
    await rig.run(8)
    assert (rig.verdicts.status[1], rig.verdicts.reason[1]) == (Status.OK, 0)


async def test_a_panel_that_is_short_from_its_first_reading_may_be_smaller_and_is_left_on():
    rig = Rig()
    rig.plant.shade[1] = 0.7
    await rig.run(60, until=lambda: rig.verdicts.alert[1])
    await rig.restart(2)
    await rig.run(30)
    assert (rig.verdicts.alert[1], rig.core.guard(1), rig.plant.relays[1].openings) == (True, "learning", 0)
    rig.plant.shade[1] = 0
    await rig.run(10, until=lambda: not rig.verdicts.alert[1])
    rig.plant.shade[1] = 0.7
    await rig.run(20, until=lambda: not rig.plant.relays[1].closed)


async def test_an_alert_on_a_panel_that_is_still_being_learned_cuts_nothing(monkeypatch):
    rig = Rig()
    judge = rig.detector.step
    await rig.run(5)
    rig.plant.shade[1] = 0.5
    with monkeypatch.context() as unsure:
        unsure.setattr(
            rig.detector, "step", lambda each: replace(judge(each), reason=np.full(4, Reason.LEARNING))
        )
        await rig.run(6)
    assert (rig.verdicts.alert[1], rig.core.guard(1), rig.plant.relays[1].openings) == (True, "learning", 0)
    await rig.run(0.5)
    assert not rig.plant.relays[1].closed


@pytest.mark.parametrize(
    ("readings", "latched"),
    [
        ([40, *[85] * 20], False),
        ([85] * 20, False),
        ([40, *[127.9375] * 20], False),
        ([40, *[-127] * 20], False),
        ([40, 95, *[85] * 20], False),
        ([70, 78, 83, *[85] * 8], True),
        ([40, 95, 85, 96, 85, 97], True),
    ],
)
async def test_a_probes_error_value_latches_nothing_and_real_heat_does(readings, latched):
    rig = Rig()
    for celsius in readings:
        rig.temperature = [40, celsius, 41, 39]
        await rig.run(0.5)
    assert (rig.verdicts.overheating[1], rig.plant.relays[1].closed) == (latched, not latched)


async def test_a_clock_that_is_set_back_stretches_no_pause():
    rig = Rig()
    await rig.run(1)
    rig.core.pause([1], rig.now + 600)
    rig.plant.now -= 86400
    await rig.run(9)
    assert rig.core.guard(1) == "paused"
    await rig.run(2)
    assert rig.core.guard(1) == "armed"


PASSED = ("passed",)


async def test_the_switch_test_waits_for_slow_devices_under_changing_light():
    rig = Rig(Plant(([0, 1], [2], [3])))
    plant = rig.plant
    plant.waits[2], plant.ramps[2], plant.residual, plant.relays[2].delay = 120, 420, 9, 100
    steady = plant.advance

    def under_clouds(now):
        plant.light = 0.75 + 0.25 * np.sin(now / 100)
        steady(now)

    plant.advance = under_clouds
    assert await rig.test_switches() == [PASSED] * 4
    await rig.run(10)
    assert [(relay.closed, relay.openings) for relay in plant.relays] == [(True, 1)] * 3


@pytest.mark.parametrize(
    ("wiring", "fault", "results"),
    [
        (([1], [0], [2], [3]), {}, [("crossed", 1), ("crossed", 0)]),
        (([0, 1], [1], [2], [3]), {}, [("shared", 1), PASSED]),
        (None, {"backwards": True}, [("inverted",), PASSED]),
        (None, {"backwards": True, "closed": False}, [("inverted",), PASSED]),
        (None, {"welded": True}, [("no_effect",), PASSED]),
        (None, {"obeys": False}, [("did_not_move",), PASSED]),
        (None, {"available": False}, [("skipped_unavailable",), PASSED]),
        (None, {"closed": False}, [("skipped_switched_off",), PASSED]),
    ],
)
async def test_the_switch_test_names_what_is_wrong_and_puts_everything_back(wiring, fault, results):
    rig = Rig(Plant(wiring) if wiring else Plant(), told=[[0], [1], [2], [3]])
    vars(rig.plant.relays[0]).update(fault)
    before = [relay.closed for relay in rig.plant.relays]
    assert await rig.test_switches() == [*results, PASSED, PASSED]
    await rig.run(4)
    assert ([relay.closed for relay in rig.plant.relays], rig.core.test.displaced) == (before, {})


async def test_the_switch_test_skips_what_must_stay_as_it_is_and_names_a_panel_that_stays_dark():
    rig = Rig()
    await rig.run(5)
    rig.plant.shade[0], rig.temperature, rig.plant.waits[3] = 0.5, [40, 95, 40, 40], 1e6
    await rig.switch_by_hand(2, False)
    await rig.run(3)
    assert await rig.test_switches() == [
        ("skipped_resting",),
        ("skipped_overheated",),
        ("skipped_switched_off",),
        ("not_back",),
    ]


async def test_a_panel_that_overheats_in_its_turn_is_not_put_back():
    rig = Rig()
    rig.plant.relays[0].welded = True
    await rig.run(3)
    rig.core.start_test(rig.now)
    rig.temperature = [95, 40, 40, 40]
    await rig.run(20)
    assert (rig.core.test.results[0], rig.plant.relays[0].closed) == ("interrupted", False)


async def test_the_owner_who_switches_off_the_panel_under_test_ends_the_test_and_is_not_undone():
    rig = Rig()
    await rig.run(3)
    rig.core.start_test(rig.now)
    await rig.run(0.5)
    await rig.switch_by_hand(0, False)
    await rig.run(15, step=60)
    assert set(rig.core.test.results) == {"interrupted"}
    assert [relay.closed for relay in rig.plant.relays] == [False, True, True, True]
