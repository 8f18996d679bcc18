"""The hard cases of diagnosis, one by one."""

import json

import numpy as np
import pytest

from custom_components.pv_pfd.core import Detector, Mode, Panel, Settings, Snapshot, StateError

from .watching import Watch

TRACKING = [Mode.TRACKING] * 4


def test_thin_shade_alerts_and_heavy_shade_alerts_sooner():
    watch = Watch().until(11, mode=TRACKING).until(11.5, [0.89, 0.5, 1, 1], mode=TRACKING)
    (heavy, heavy_at), (thin, thin_at) = watch.starts
    assert (heavy, thin) == (1, 0)
    assert heavy_at < 11 + 3.1 / 60 < thin_at < 11.25


def test_a_step_loss_alerts_within_three_minutes_on_power_alone():
    ((_, at),) = Watch().until(10).until(10.2, [0.5, 1, 1, 1]).starts
    assert 10 <= at <= 10 + 3.1 / 60


def test_one_stray_sample_raises_nothing():
    assert not Watch(step=300).until(11).until(11.05, [0.4, 1, 1, 1]).until(13).starts


def test_most_panels_shaded_and_one_high_outlier():
    watch = Watch(10).until(11).until(12, [0.7] * 6 + [1, 1, 1, 1.4])
    assert watch.ever_alerted == set(range(6))


def test_two_unequal_panels_are_enough():
    panels = [Panel("big", rated_power=160), Panel("small", rated_power=80)]
    watch = Watch(panels).until(11, [1, 0.49])
    assert not watch.starts
    assert watch.until(11.5, [1, 0.3]).ever_alerted == {1}


@pytest.mark.slow
def test_daily_shade_is_never_learned_as_normal():
    watch = Watch(step=120)
    for day in range(0, 6 * 24, 24):
        watch.until(day + 10).until(day + 14, [0.85, 1, 1, 1]).until(day + 19)
        watch.hour = day + 27
    assert [panel for panel, _ in watch.starts] == [0] * 6


def test_a_steady_shortfall_is_weak_and_never_cut_off():
    watch = Watch().until(13, [0.8, 1, 1, 1])
    assert (watch.statuses, watch.starts) == (["weak", "ok", "ok", "ok"], [])
    assert watch.verdicts[0].relative_deviation == pytest.approx(20, abs=3)


def test_zero_output_is_no_shade_and_all_zero_is_no_fault():
    watch = Watch().until(10).until(11, [0, 1, 1, 1])
    assert watch.statuses == ["no_output", "ok", "ok", "ok"]
    assert not watch.until(11.5).until(12, 0).verdicts.no_output.any()
    assert not watch.until(13).starts


def test_a_frozen_value_is_no_data():
    watch = Watch().until(7.5)
    frozen = watch.verdicts.actual[0]
    watch.until(11, alter=lambda power: np.r_[frozen, power[1:]])
    assert (watch.statuses, watch.starts) == (["no_data", "ok", "ok", "ok"], [])


def test_a_limit_is_inferred_from_a_flat_total_with_wandering_shares():
    watch = Watch().until(10)

    def limited(_):
        shares = watch.random.uniform(0.8, 1.2, 4) * [0.5, 1, 1, 1.2]
        return 400 * shares / shares.sum()

    assert (watch.until(13, alter=limited).statuses, watch.starts) == (["limited"] * 4, [])


def test_a_collapsed_voltage_is_shade_even_while_the_others_are_limited():
    watch = Watch().until(11, voltage=[17] * 4, mode=TRACKING)
    watch.until(
        11.1, [0.5, 0.3, 0.2, 0.1], voltage=[8, 20, 20, 20], mode=[Mode.TRACKING] + [Mode.LIMITED] * 3
    )
    assert watch.statuses == ["bypassed", "limited", "limited", "limited"]


def test_a_cell_that_glows_without_losing_current_is_found_by_temperature():
    watch = Watch().until(11, temperature=[55, 56, 54, 55]).until(11.1, temperature=[55, 80, 54, 55])
    assert watch.until(12, temperature=[55] * 4).statuses == ["ok", "overheating", "ok", "ok"]


def test_panels_at_different_angles_are_not_judged_without_the_heading():
    panels = [Panel("port", tilt=15, azimuth=270), Panel("starboard", tilt=15, azimuth=90)]
    watch = Watch(panels, Settings(latitude=40, longitude=0, turns_with_boat=True)).until(9, [0.6, 1])
    assert (watch.verdicts[0].reason.key, watch.starts) == ("sun_unknown", [])


@pytest.mark.parametrize("value", [np.nan, np.inf, -32768, 1e9])
def test_an_impossible_reading_is_unknown(value):
    watch = Watch().until(10).until(11, alter=lambda power: np.r_[value, power[1:]])
    assert (watch.statuses, watch.starts) == (["no_data", "ok", "ok", "ok"], [])


def test_a_saved_detector_goes_on_where_it_stopped():
    watch = Watch().until(11, [1, 1, 1, 0.8]).until(11.2, [0.5, 1, 1, 0.8]).until(11.3, [0, 1, 1, 0.8])
    saved = json.loads(json.dumps(watch.detector.dump(), allow_nan=False))
    watch.detector = Detector(watch.panels)
    watch.detector.load(saved)
    assert watch.until(11.4, [0, 1, 1, 0.8]).statuses == ["cut_off", "ok", "ok", "weak"]
    with pytest.raises(StateError, match="version 99"):
        Detector(watch.panels).load(saved | {"version": 99})


def test_a_snapshot_of_the_wrong_length_is_refused():
    with pytest.raises(ValueError, match="needs 4 values"):
        Watch().detector.step(Snapshot(0, [1, 2]))
