"""Days of made-up sunshine at Greenwich's longitude, with shadows, dirt and tilts that the tests know."""

import json

import numpy as np
import pytest

from custom_components.pv_pfd.core import Ageing, Detector, Panel, Settings, Snapshot
from custom_components.pv_pfd.core.sun import sun_position

from .watching import MIDNIGHT

HOUR, DAY, STEP = 3600, 86400, 240
PLACE = {"latitude": 40.0, "longitude": 0.0}


class Site:
    """`shares` gives each panel's part of the light, from the hour and the sun's bearing in degrees."""

    def __init__(self, count=4, **settings):
        self.make = lambda: Detector(
            [Panel(f"P{at}", rated_power=160) for at in range(count)], Settings(**PLACE, **settings)
        )
        self.detector, self.time, self.count = self.make(), MIDNIGHT, count
        self.random, self.cut = np.random.default_rng(0), np.zeros(count, bool)
        self.lost, self.switchings, self.alerts = np.zeros(count), [], 0

    def run(self, hours, shares=lambda hour, bearing: 1.0, light=1.0, heading=None, relays=False):
        for _ in range(round(hours * HOUR / STEP)):
            elevation, azimuth = sun_position(self.time, *PLACE.values())
            hour = self.time % DAY / HOUR
            self.time += STEP
            if elevation < -0.1 and self.time % (5 * STEP):
                continue
            full = 150 * light * max(np.sin(elevation), 0) ** 1.15
            power = full * np.ones(self.count) * shares(hour, (np.degrees(azimuth) - (heading or 0)) % 360)
            self.lost += (full - power) * STEP / HOUR * ~self.cut
            power *= self.random.normal(1, 0.005, self.count) * ~self.cut
            self.verdicts = self.detector.step(Snapshot(self.time - STEP, power, heading=heading))
            alert = self.verdicts.alert
            self.alerts += alert.sum()
            if relays and alert[0] != self.cut[0]:
                self.cut = alert
                self.switchings.append(hour)
        return self.detector.outlook

    def next_shade(self):
        outlook = self.detector.outlook
        return outlook.shade_start[0] % DAY / HOUR, outlook.shade_end[0] % DAY / HOUR


def boom(hour, _bearing):
    return [0.5 if 10 <= hour < 12.2 else 1, 1, 1, 1]


def test_shade_is_predicted_once_it_has_recurred_and_outlasts_cloud_and_a_restart():
    site = Site()
    assert np.isnan(site.run(24, boom).shade_start).all()
    site.run(24, boom)
    outlook = site.run(72, light=0.25)
    assert site.next_shade() == pytest.approx((10, 12.2), abs=1 / 6)
    assert outlook.shade_loss[0] == pytest.approx(50, abs=4)
    assert np.isnan(outlook.shade_start[1:]).all()

    saved, before = json.loads(json.dumps(site.detector.dump())), site.next_shade()
    site.detector = site.make()
    site.detector.load(saved)
    site.run(1)
    assert site.next_shade() == before
    site.detector.reset_shade_map()
    assert np.isnan(site.run(1).shade_start).all()


@pytest.mark.slow
def test_a_shadow_that_has_gone_is_forgotten():
    site = Site()
    site.run(48, boom)
    assert np.isnan(site.run(72).shade_start).all()


def test_the_map_turns_with_the_boat():
    def mast(_hour, bearing):
        return [0.5 if 170 <= bearing < 215 else 1, 1, 1, 1]

    site = Site(turns_with_boat=True)
    for heading in (-60, 40, -20, 15):
        site.run(24, mast, heading=heading)
    site.run(2, heading=-40)
    start = site.detector.outlook.shade_start[0]
    assert np.degrees(sun_position(start, *PLACE.values())[1]) == pytest.approx(130, abs=5)
    assert np.isnan(site.run(1, heading=None).shade_start).all()


@pytest.mark.slow
def test_the_map_times_retests_and_hides_no_alert():
    site = Site()
    site.run(24, boom, relays=True)
    unmapped = site.switchings[:]
    site.run(6 * 24, boom, relays=True)
    site.switchings.clear()
    site.run(24, boom, relays=True)
    assert len(unmapped) == 6
    assert unmapped[-1] > 13.5
    assert len(site.switchings) <= 4
    assert 10 < site.switchings[0] < 10.2
    assert 12.1 < site.switchings[-1] < 12.9
    assert not site.cut.any()


def test_losses_are_counted_apart_from_what_a_cut_off_gives_up():
    site = Site()
    outlook = site.run(48, boom)
    assert outlook.lost == pytest.approx(site.lost, rel=0.05)
    assert outlook.exposure == pytest.approx([4.4, 0, 0, 0], abs=0.2)
    assert not outlook.given_up.any()
    outlook = site.run(24, boom, relays=True)
    hours_off = sum(np.diff(site.switchings)[::2])
    assert outlook.given_up == pytest.approx([135 * hours_off, 0, 0, 0], rel=0.06)
    assert outlook.lost == pytest.approx(site.lost, rel=0.06)


@pytest.mark.parametrize("count", [2, 4])
def test_a_panel_whose_peers_are_all_shaded_is_not_ahead_and_their_loss_counts_once(count):
    def all_but_one(hour, _):
        return np.where((10 <= hour < 12) & (np.arange(count) > 0), 0.6, 1.0)

    site = Site(count)
    site.run(35, all_but_one)
    assert site.verdicts.relative_deviation == pytest.approx([0, *[40] * (count - 1)], abs=2)
    assert site.run(13, all_but_one).lost == pytest.approx(site.lost, rel=0.1, abs=1)


def test_the_calendar_puts_each_loss_in_its_hour_and_outlasts_a_restart_and_a_wrong_clock():
    site = Site()
    site.run(24, boom)
    outlook = site.run(24, boom, relays=True)
    saved, now = json.loads(json.dumps(site.detector.dump())), site.time - 1
    site.detector = site.make()
    site.detector.load(saved)
    site.time += 1000 * DAY
    site.run(0.5)

    hours = site.detector.calendar(now)
    assert hours.start == MIDNIGHT - 12 * DAY
    first, second = hours.shaded[0].reshape(14, 24)[-2:]
    assert list(np.flatnonzero(first)) == [10, 11, 12]
    assert first[11] == pytest.approx(60)
    assert second[10:13].min() > 40
    assert hours.lost[0, -48 + 11] == pytest.approx(70, abs=4)
    assert hours.lost.sum(axis=1) == pytest.approx(outlook.lost, rel=1e-4)
    assert hours.given_up.sum(axis=1) == pytest.approx(outlook.given_up, rel=1e-4)
    assert not hours.shaded[1:].any()
    assert (hours.watched[1, -24], hours.watched[1, -12]) == pytest.approx((0, 60))
    assert not site.detector.calendar(now + 14 * DAY).watched.any()


@pytest.mark.slow
def test_a_sinking_panel_is_named_and_cleared_when_it_recovers():
    site = Site()
    for day in range(31):
        outlook = site.run(24, lambda *_, day=day: [1 - day / 600, 1, 1.02, 0.98])
    assert list(outlook.ageing) == [Ageing.SINKING, 0, 0, 0]
    assert outlook.health[0] == pytest.approx(95, abs=0.5)
    assert outlook.health_trend == pytest.approx([-5, 0, 0, 0], abs=0.3)
    assert not site.run(5 * 24, lambda *_: [1, 1, 1.02, 0.98]).ageing.any()
    assert site.alerts == 0


@pytest.mark.parametrize(
    ("before", "after", "named"),
    [
        ([1, 1], [0.955, 1], [Ageing.STEPPED_DOWN, 0]),
        ([1, 0.955], [1, 1], [0, 0]),
    ],
    ids=["dirtied", "washed"],
)
@pytest.mark.slow
def test_of_two_panels_only_one_that_fell_is_named(before, after, named):
    site = Site(count=2)
    site.run(7 * 24, lambda *_: before)
    assert list(site.run(5 * 24, lambda *_: after).ageing) == named
    site.detector.accept_health(0)
    assert not site.run(7 * 24, lambda *_: after).ageing.any()


def test_a_tilt_is_told_from_a_morning_shadow():
    outlook = Site().run(
        96, lambda hour, bearing: [1 + 0.07 * np.sin(np.radians(bearing)), 0.8 if hour < 11 else 1, 1, 1]
    )
    assert list(outlook.tilted) == [True, False, False, False]
