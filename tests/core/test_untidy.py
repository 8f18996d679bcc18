"""What measured arrays do, made small."""

import numpy as np
import pytest

from custom_components.pv_pfd.core import Detector, Faces, Mode, Panel, Reason, Settings, Snapshot
from custom_components.pv_pfd.core.sun import sun_position

from .watching import MIDNIGHT, Watch, sun


def days(watch, count, shade=1.0, hours=(10, 12), shares=1.0, **readings):
    for _ in range(count):
        day = 24 * (watch.hour // 24)
        watch.until(day + hours[0], shares, **readings).until(
            day + hours[1], shares * np.array(shade), **readings
        )
        watch.until(day + 22, shares, **readings).hour = day + 29
    return watch


@pytest.mark.parametrize("hours", [(7.5, 10), pytest.param((11, 13.5), marks=pytest.mark.slow)])
@pytest.mark.slow
def test_a_shadow_at_the_same_hour_from_the_first_day_is_still_found_after_a_month(hours):
    watch = days(Watch(settings=Settings(faces=Faces.DIFFERENT), step=900), 31, [0.85, 1, 1, 1], hours)
    assert watch.ever_alerted == {0}
    assert [hour // 24 for _, hour in watch.starts if hour > 24] == list(range(1, 31))


def test_of_a_pair_only_one_that_has_fallen_is_alerted():
    watch = Watch(2, step=120).until(10).until(12, [1.3, 1])
    assert (watch.verdicts[1].reason, watch.starts) == (Reason.NO_REFERENCE, [])
    assert watch.until(13).until(14, [0.7, 1]).ever_alerted == {0}


@pytest.mark.parametrize("faces", Faces)
def test_a_string_that_always_gives_less_is_never_shaded(faces):
    watch = days(Watch(5, Settings(faces=faces), 600), 3, shares=np.array([0.77, 1, 1, 1, 1]))
    assert not watch.starts
    assert watch.detector.learned[0].size == pytest.approx(0.77, abs=0.01)
    assert list(watch.verdicts.weak) == [True, False, False, False, False]


def test_two_sizes_are_no_fault():
    watch = days(Watch(4, step=600), 3, shares=np.array([0.8, 0.8, 1, 1]))
    assert (watch.starts, watch.verdicts.weak.any()) == ([], False)


def test_a_unit_that_is_a_little_low_shows_in_its_health():
    watch = days(Watch(5, step=600), 4, shares=np.array([0.925, 1, 1, 1, 1]))
    assert watch.detector.outlook.health == pytest.approx([92.5, 100, 100, 100, 100], abs=0.7)
    assert not watch.starts


def test_dirt_that_comes_overnight_is_weak_and_rain_alerts_nobody():
    watch = days(days(Watch(step=600), 3), 2, shares=np.array([0.8, 1, 1, 1]))
    assert list(watch.verdicts.weak) == [True, False, False, False]
    assert not days(watch, 1).verdicts.weak.any()
    assert not watch.starts


def test_large_inputs_that_wake_minutes_apart_at_the_first_dawn_are_not_dead():
    watch = Watch().until(6.4, [0, 20, 20, 20])
    assert not watch.verdicts.no_output.any()
    assert list(watch.until(8, [0, 20, 20, 20]).verdicts.no_output) == [True, False, False, False]


def test_cloud_edges_that_cross_a_wide_array_alert_nobody():
    along, random = np.linspace(0, 240, 150), np.random.default_rng(0)
    detector = Detector([Panel(str(at)) for at in range(len(along))])
    for second in range(0, 3600, 10):
        clouded = np.clip(4 * np.sin((second - along - 900) / 170), 0, 1) * (second - along > 900)
        power = 1000 * (1 - 0.6 * clouded) * random.normal(1, 0.005, len(along))
        assert not detector.step(Snapshot(MIDNIGHT + 43200 + second, power)).alert.any()


@pytest.mark.parametrize(
    ("alter", "readings"),
    [
        (lambda power: power * [0.3, 0.1, 1, 1, 1], {"mode": [Mode.LIMITED] * 2 + [Mode.TRACKING] * 3}),
        (lambda power: np.r_[60 + power[:2] % 1, power[2:]], {"voltage": [20.5, 20.5, 18, 18, 18]}),
    ],
    ids=["in float", "throttled"],
)
def test_one_device_that_is_held_back_is_limited_and_the_rest_are_judged(alter, readings):
    watch = Watch(5).until(10, voltage=[18] * 5).until(11, alter=alter, **readings)
    watch.until(11.3, [1, 1, 1, 1, 0.6], alter, **readings)
    assert (watch.statuses, watch.ever_alerted) == (["limited", "limited", "ok", "ok", "shaded"], {4})


@pytest.mark.parametrize("noise", [0, 1])
def test_a_device_that_clips_is_limited(noise):
    def clipped(power):
        return np.r_[np.minimum(power[:2], 110 + noise * watch.random.normal(0, 1, 2)), power[2:]]

    watch = Watch(5, step=120)
    watch.until(12, alter=clipped)
    assert watch.statuses[2:] == ["ok"] * 3
    watch.until(36, alter=clipped).until(36.5, [1, 1, 1, 1, 0.6], clipped)
    assert (watch.statuses, watch.ever_alerted) == (["limited", "limited", "ok", "ok", "shaded"], {4})


def test_an_inferred_limit_cannot_lock_itself_in():
    watch = Watch(step=300).until(8, voltage=[15] * 4).until(8.1, voltage=[18] * 4)
    assert watch.statuses == ["limited"] * 4
    assert watch.until(11, voltage=[18] * 4).until(12, [0.6, 1, 1, 1], voltage=[18] * 4).ever_alerted == {0}


SUDDEN_HALF = pytest.param(0.5, marks=pytest.mark.xfail(reason="a sudden loss alerts on the first day too"))


@pytest.mark.parametrize("beside", [1, SUDDEN_HALF])
def test_a_conducting_diode_alerts_even_while_the_array_is_being_learned(beside):
    watch = Watch(settings=Settings(faces=Faces.DIFFERENT)).until(10, voltage=[18] * 4)
    watch.until(10.06, [0.5, beside, 1, 1], voltage=[8.5, 18, 18, 18])
    assert (watch.statuses[0], watch.verdicts[1].reason, watch.ever_alerted) == (
        "bypassed",
        Reason.LEARNING,
        {0},
    )


def test_a_black_cloud_in_the_afternoon_does_not_end_the_day():
    watch = Watch(step=300).until(15).until(15.5, 0.05).until(17)
    assert watch.detector.learned[0].days == 0
    assert watch.until(22).detector.learned[0].days == 1


def test_an_alternator_that_runs_all_night_does_not_keep_the_day_from_ending():
    watch = Watch(step=300).until(15).until(23, alter=lambda power: power + np.array([0, 0, 0, 300]))
    assert watch.detector.learned[0].days == 1
    assert not watch.starts


def test_a_known_shadow_that_costs_next_to_nothing_in_weak_sun_raises_no_alert():
    watch = days(Watch(step=300), 3, [0.6, 1, 1, 1], (10, 12))
    known = len(watch.starts)
    watch.until(72 + 10, 0.25).until(72 + 10.25, [0.22, 0.25, 0.25, 0.25]).until(72 + 11, 0.25)
    assert (known, len(watch.starts)) == (3, 3)


def test_a_fit_can_run_elsewhere_while_the_detector_goes_on():
    panels = [Panel(name) for name in "abcd"]
    detector, jobs = Detector(panels, fits_inline=False), []
    for hour in np.arange(5, 36, 1 / 6):
        detector.step(Snapshot(MIDNIGHT + 3600 * hour, 150 * sun(hour % 24) * np.array([1, 1, 1, 0.5])))
        jobs += filter(None, [detector.due_fit()])
    assert 1 <= len(jobs) <= 4
    assert detector.learned[3].days == 0
    for job in jobs[:2]:
        detector.adopt(job())
    assert (detector.learned[3].days, detector.learned[3].size) == (1, 0.5)


THIN = np.array([0.75] + [1] * 7)


def answered_not_shade():
    watch = Watch(8, step=600).until(9).until(9.5, THIN)
    assert watch.ever_alerted == {0}
    assert watch.detector.excuse(0, MIDNIGHT + 9 * 3600, MIDNIGHT + 9.5 * 3600)
    watch.until(13, THIN).until(22).hour = 29
    assert len(watch.starts) == 1
    return watch


def test_a_shortfall_that_was_no_shade_is_excused_at_its_hours_for_two_weeks():
    watch = answered_not_shade()
    watch.hour += 12 * 24
    assert len(days(watch, 1, THIN, (9, 10)).starts) == 1
    watch.hour += 24
    assert len(days(watch, 1, THIN, (9, 10)).starts) == 2


@pytest.mark.parametrize(("share", "hours"), [(0.5, (9, 10)), (0.75, (15, 16))])
def test_an_excuse_covers_no_deeper_shadow_and_no_other_hour(share, hours):
    assert len(days(answered_not_shade(), 1, [share] + [1] * 7, hours).starts) == 2


def test_a_replaced_panel_is_learned_again_while_the_others_are_judged():
    watch = days(Watch(step=900), 6).until(6 * 24 + 10)
    watch.detector.relearn(0)
    smaller = np.array([0.6, 1, 1, 1])
    watch.until(6 * 24 + 10.5, smaller)
    assert watch.verdicts[0].reason == Reason.LEARNING
    days(watch, 3, [1, 0.6, 1, 1], (14, 15), smaller)
    assert (watch.ever_alerted, len(watch.starts), watch.verdicts.weak.any()) == ({1}, 3, False)
    assert days(watch, 1, [0.6, 1, 1, 1], shares=smaller).ever_alerted == {0, 1}


def test_a_daily_shadow_is_found_sooner_once_it_is_known():
    watch = days(Watch(8, step=600), 3, THIN, (14, 16))
    first, *later = (hour % 24 for _, hour in watch.starts)
    assert later == pytest.approx([14, 14], abs=0.01)
    assert first > 14.1


def test_thin_shadows_on_most_panels_are_not_taken_for_leans():
    watch = Watch(3, Settings(faces=Faces.DIFFERENT), 600)
    for day in range(0, 96, 24):
        for hour, shares in ((7.6, 1), (9.5, [0.84, 0.84, 1]), (11.8, [1, 0.84, 1]), (22, 1)):
            watch.until(day + hour, shares, mode=[Mode.TRACKING] * 3)
        watch.hour = day + 29
    assert {panel for panel, hour in watch.starts if hour > 72} == {0, 1}
    assert [each.size for each in watch.detector.learned] == pytest.approx([1, 1, 1], abs=0.02)


def test_a_value_that_repeats_after_a_cloud_edge_is_not_held_against_the_light_before():
    watch = Watch().until(11, mode=[Mode.TRACKING] * 4)
    for power in ([39, 110, 38, 60], [39, 40, 39, 38]):
        watch.until(watch.hour + 1 / 60, alter=lambda _, now=power: now, mode=[Mode.TRACKING] * 4)
    assert watch.verdicts.expected[0] == pytest.approx(39, abs=2)


def test_the_equal_panels_of_a_large_new_array_show_no_deviation():
    verdicts = Detector([Panel(str(at)) for at in range(100)]).step(Snapshot(MIDNIGHT + 43_200, [200] * 100))
    assert verdicts.expected == pytest.approx(200)


def after_a_limit():
    """Four panels whose battery held them back for an hour yesterday."""
    watch = Watch(4, step=300).until(10)

    def under_a_limit(_):
        shares = watch.random.uniform(0.6, 1.4, 4)
        return np.round(300 * shares / shares.sum(), 1)

    return watch.until(11, alter=under_a_limit).until(24 + 5)


@pytest.mark.xfail(reason="the judge takes ten minutes at half power for shade, whatever yesterday was like")
def test_after_a_limit_two_short_readings_are_no_case():
    watch = after_a_limit().until(24 + 11)
    assert not watch.until(watch.hour + 1 / 6, [0.5, 1, 1, 1]).until(24 + 12).ever_alerted


def test_after_a_limit_a_shadow_is_still_a_case():
    watch = after_a_limit().until(24 + 12)
    assert watch.until(24 + 12.5, [1, 0.5, 1, 1]).ever_alerted == {1}


def test_haze_hides_no_shadow_on_an_array_that_has_met_a_limit():
    watch = after_a_limit().until(48 + 5).until(48 + 10, 0.65).until(48 + 10.4, [0.3, 0.65, 0.65, 0.65])
    assert watch.ever_alerted == {0}


@pytest.mark.parametrize("day", [2, 8])
def test_chargers_that_all_fall_by_different_shares_are_limited_and_say_so(day):
    watch = days(Watch(4, step=300), day).until(24 * day + 11)
    watch.until(24 * day + 12, [0.35, 0.5, 0.6, 0.65])
    assert (watch.statuses[:2], watch.starts) == (["limited", "limited"], [])


def test_the_few_panels_that_do_not_clip_are_not_taken_for_larger_ones():
    def clipped(power):
        return np.r_[power[:2], np.minimum(power[2:], 95 + watch.random.normal(0, 1, 6))].round(1)

    watch = Watch(8, Settings(faces=Faces.DIFFERENT), step=300)
    watch.until(72, alter=clipped)
    assert [each.size for each in watch.detector.learned] == pytest.approx([1] * 8, abs=0.03)


def test_shadows_that_trade_places_once_do_not_make_a_battery_of_a_roof():
    watch = Watch(8).until(11.5)
    for shift in np.linspace(0, 0.4, 7):
        watch.until(watch.hour + 1 / 60, [0.6 + shift] * 3 + [1 - shift] * 3 + [1, 1])
    watch.until(24 + 14).until(24 + 14.1, [1] * 7 + [0.4])
    assert watch.statuses == ["ok"] * 7 + ["shaded"]


def on_faces(watch, until, tilts, azimuths, beam=lambda: 1.0, glow=lambda: 0.1):
    """Run on at 40° north, under this much direct sun and this much light from the rest of the sky."""
    tilt, azimuth = np.radians(tilts), np.radians(azimuths)
    while watch.hour < until:
        height, bearing = sun_position(MIDNIGHT + 3600 * watch.hour, 40, 0)
        up = max(np.sin(height), 0)
        facing = up * np.cos(tilt) + np.cos(height) * np.sin(tilt) * np.cos(bearing - azimuth)
        power = 150 * (beam() * up**0.3 * np.maximum(facing, 0) + glow() * up)
        watch.until(
            watch.hour + 1e-3, alter=lambda _, power=power: power * watch.random.normal(1, 0.01, len(power))
        )
    return watch


@pytest.mark.parametrize("seed", range(3))
def test_the_first_sunshine_after_a_start_under_cloud_is_learned_from_and_alerts_nobody(seed):
    watch = Watch(6, Settings(faces=Faces.DIFFERENT), 300)
    faces = [30] * 6, [90, 90, 180, 180, 270, 270]
    cloud = iter(0.27 * np.exp(np.convolve(np.random.default_rng(seed).normal(0, 0.1, 600), np.ones(6))))
    on_faces(watch, 48, *faces, beam=lambda: 0, glow=lambda: next(cloud))
    assert set(on_faces(watch, 48 + 12, *faces).verdicts.reason) == {Reason.LEARNING}
    assert not on_faces(watch, 72 + 12, *faces).verdicts.reason.any()
    assert not watch.starts


def test_twins_that_a_boat_has_turned_from_the_sun_alert_nobody():
    watch, tilts = Watch(4, Settings(faces=Faces.DIFFERENT), 300), [20, 24, 20, 20]
    for day, heading in enumerate([0, 30, 80, 260, 100, 280, 90]):
        on_faces(watch, 24 * (day + 1), tilts, heading + np.array([0, 0, 180, 180]))
    # On the second day, nothing has shown yet that the boat turns.
    assert not [hour for _, hour in watch.starts if hour > 48]
