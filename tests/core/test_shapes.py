"""Shapes of data from the field that have no small file, and inputs that must not blind the detector."""

import numpy as np
import pytest

from custom_components.pv_pfd.core import Detector, Faces, Panel, Reason, Settings, Snapshot
from custom_components.pv_pfd.core.coverage import judged_share
from custom_components.pv_pfd.core.judge import judge
from custom_components.pv_pfd.core.judge.weights import WeightsError, read_weights
from custom_components.pv_pfd.core.sun import sun_path

from .test_untidy import days
from .watching import MIDNIGHT, Watch


class Sky:
    """Days of clear sky over some faces, with a row every so many minutes."""

    def __init__(self, count, minutes, tilts, azimuths, latitude=45):
        self.times = MIDNIGHT + 60.0 * np.arange(0, count * 1440, minutes)
        self.hours = (self.times - MIDNIGHT) / 3600
        height, bearing = (each[:, None] for each in sun_path(self.times, latitude, 0))
        up, tilt = np.maximum(np.sin(height), 0), np.radians(tilts)
        facing = up * np.cos(tilt) + np.cos(height) * np.sin(tilt) * np.cos(bearing - np.radians(azimuths))
        self.beam, self.scattered = 300 * up**0.3 * np.maximum(facing, 0), 35 * up**0.7 + 0 * facing
        self.random = np.random.default_rng(0)

    def measure(self, power):
        return np.round(power * self.random.normal(1, 0.008, power.shape))

    def replay(self, power, times=None, **readings):
        """Return the detector, each verdict by row, and the hour and panel at which each alert began."""
        detector = Detector([Panel(str(at)) for at in range(power.shape[1])], Settings(faces=Faces.DIFFERENT))
        said = [
            detector.step(Snapshot(time, power[row], **{name: each[row] for name, each in readings.items()}))
            for row, time in enumerate(self.times if times is None else times)
        ]
        began = np.argwhere(np.diff([each.alert * 1 for each in said], axis=0, prepend=0) > 0)
        return detector, said, [(round(self.hours[row], 1), int(panel)) for row, panel in began]


@pytest.mark.slow
def test_panels_that_report_in_turn_under_quick_cloud_alert_nobody():
    sky = Sky(9, 1, [30] * 12, [180] * 12)
    sunny = np.cumsum(sky.random.random(len(sky.times)) < 0.25) % 2
    true = sky.measure(sky.beam * sunny[:, None] + 2 * sky.scattered)
    rows, phase = np.arange(len(true))[:, None], np.arange(12) % 5
    power = np.take_along_axis(true, np.maximum((rows - phase) // 5 * 5 + phase, 0), axis=0)
    daytime = np.abs(sky.hours % 24 - 12) < 7.5
    sky.times, sky.hours = sky.times[daytime], sky.hours[daytime]
    # Under 1 in 100 panel-days is none in these 108 but one.
    assert len(sky.replay(power[daytime])[2]) <= 1


def test_a_clock_that_is_three_hours_out_and_then_put_right_alerts_nobody():
    sky = Sky(10, 10, [30] * 4, [90, 150, 210, 270])
    wrong = (sky.hours > 5 * 24) & (sky.hours < 8 * 24)
    assert not sky.replay(sky.measure(sky.beam + sky.scattered), sky.times + 3 * 3600 * wrong)[2]


def test_a_limit_that_holds_three_inverters_at_one_power_is_a_limit():
    sky = Sky(4, 5, [30] * 6, [180] * 6)
    free, held = sky.beam + sky.scattered, (np.abs(sky.hours - 3 * 24 - 12) < 2)[:, None] & (np.arange(6) < 3)
    _, said, alerts = sky.replay(sky.measure(np.where(held, 120, free)))
    assert not alerts
    assert [each.status.key for each in said[(3 * 24 + 13) * 12]] == ["limited"] * 3 + ["ok"] * 3


def test_healthy_panels_on_two_faces_that_clip_are_not_weak():
    sky = Sky(6, 15, [25] * 20, [150] * 12 + [250] * 8)
    through = np.array([1, 0.8, 1, 0.2, 1, 0.9])[(sky.hours // 24).astype(int), None]
    _, said, alerts = sky.replay(sky.measure(np.minimum(sky.beam * through + sky.scattered, 250)))
    assert (alerts, any(each.weak.any() for each in said)) == ([], False)


@pytest.mark.parametrize("on_days", [[0], [3], [0, 1, 2, 3]], ids=["first day", "later", "daily"])
@pytest.mark.slow
def test_an_alternator_that_runs_into_the_night_raises_nothing(on_days):
    sky = Sky(5, 5, [0] * 3, [0] * 3)
    power = sky.beam + sky.scattered
    power[:, 2] += 400 * (np.isin(sky.hours // 24, on_days) & (sky.hours % 24 > 15))
    _, said, alerts = sky.replay(sky.measure(power))
    assert (alerts, any(each.no_output.any() for each in said)) == ([], False)


def test_tilted_panels_are_judged_under_the_midnight_sun():
    sky = Sky(5, 10, [40] * 4, [135, 135, 225, 225], latitude=78)
    power = sky.beam + sky.scattered
    power[np.abs(sky.hours - 4 * 24 - 11) < 1, 0] *= 0.5
    detector, _, alerts = sky.replay(sky.measure(power))
    assert [(hour // 1, panel) for hour, panel in alerts] == [(4 * 24 + 10, 0)]
    assert (detector.outlook.judged > 50).all()


@pytest.mark.parametrize(
    ("hours", "glitch"),
    [
        (1 / 12, lambda power: 0 * power + 65535),
        (1, lambda power: 1000 * power),
        (4, lambda power: 30 * power),
    ],
    ids=["one poll of 65535", "an hour in mW", "four hours on another scale"],
)
def test_a_glitch_on_the_first_day_is_mended_within_a_day(hours, glitch):
    watch = Watch(step=300).until(8).until(8 + hours, alter=glitch).until(24 + 8 + hours + 24 * (hours > 2))
    assert watch.statuses == ["ok"] * 4
    assert watch.until(watch.hour + 0.5, [0.5, 1, 1, 1]).ever_alerted == {0}


def test_daylight_that_a_wrong_scale_hides_counts_as_not_judged_and_is_said():
    watch = Watch(step=300).until(8).until(9, alter=lambda power: 30 * power).until(13)
    assert watch.statuses == ["low_light"] * 4
    assert (watch.detector.outlook.judged < 50).all()
    assert watch.detector.outlook.doubted_scale.all()
    assert "low_light" not in watch.until(24 + 12).statuses
    assert not watch.detector.outlook.doubted_scale.any()


def test_ratings_ten_times_too_high_blind_it_for_one_day_and_are_doubted():
    watch = Watch([Panel(name, rated_power=1600) for name in "abcd"], step=300).until(12)
    assert (watch.statuses, watch.detector.outlook.doubted_scale.all()) == (["low_light"] * 4, True)
    assert (judged_share(watch.detector.coverage.whole) == 0).all()
    assert watch.until(24 + 11).until(24 + 11.5, [0.5, 1, 1, 1]).ever_alerted == {0}


def test_a_panel_that_is_replaced_by_a_far_larger_one_is_judged_again():
    watch = days(days(Watch(step=900), 2), 4, shares=np.array([10, 1, 1, 1]))
    assert watch.until(6 * 24 + 12, [10, 1, 1, 1]).verdicts[0].reason == Reason.NONE


@pytest.mark.parametrize("damage", [lambda _: {}, lambda weights: weights | {"own": weights["own"][1:]}])
def test_without_its_weights_the_judge_says_so_and_alerts_nobody(monkeypatch, damage):
    monkeypatch.setattr(judge, "WEIGHTS", damage(judge.WEIGHTS))
    watch = Watch().until(10, voltage=[18] * 4).until(11, [0.5, 1, 1, 1], voltage=[9, 18, 18, 18])
    assert (set(watch.verdicts.reason), watch.starts) == ({Reason.NO_JUDGE}, [])
    assert watch.detector.lacks_judge


def test_a_damaged_file_of_weights_is_refused(tmp_path):
    np.savez(file := tmp_path / "weights.npz", own=[np.nan])
    with pytest.raises(WeightsError, match="not all numbers"):
        read_weights(file)
    file.write_bytes(file.read_bytes()[:99])
    with pytest.raises(WeightsError, match="Cannot read"):
        read_weights(file)
