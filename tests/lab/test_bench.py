"""Short runs on the tuning seeds. The figures in the docs come from full ones."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from pv_pfd_lab.bench.runs import watch
from pv_pfd_lab.bench.scoring import alert_starts, events_of
from pv_pfd_lab.bench.speed import growth
from pv_pfd_lab.cli import main
from pv_pfd_lab.sim.arrays import TIDY_KINDS
from pv_pfd_lab.sim.world import World


@pytest.fixture
def bench(capsys):
    def run(name, *flags):
        assert main(["bench", name, "--seeds", "tuning", "--json", *map(str, flags)]) == 0
        return json.loads(capsys.readouterr().out)

    return run


@pytest.mark.slow
def test_the_default_beats_every_other_rule_on_every_kind_of_array(bench):
    result = bench("detection", "--arrays", 1, "--days", 2, "--kinds", *TIDY_KINDS)
    ours, *others = result["rules"]
    assert len(result["arrays"]) == 7
    assert ours["found_percent"] > 85
    assert (
        ours["false_per_100_panel_days"] < 3 < 30 < min(each["false_per_100_panel_days"] for each in others)
    )


@pytest.mark.slow
def test_untidy_arrays_are_scored_from_their_third_day(bench):
    result = bench(
        "detection", "--arrays", 1, "--days", 3, "--interval", 300, "--kinds", "rails", "held-back"
    )
    ours, *others = result["rules"]
    assert 2 * ours["panel_days"] == result["untidy_first_days"][0]["panel_days"]
    assert ours["found_percent"] > 70
    assert (
        ours["false_per_100_panel_days"] < 20 < min(each["false_per_100_panel_days"] for each in others[:2])
    )


@pytest.mark.slow
def test_shadows_laid_over_a_measured_log_are_found(bench, shared_file):
    ours, *others = bench("measured", shared_file("danfoss-inputs.csv"), "--draws", 1)["measured"]
    assert ours["alerts_as_measured"] <= 3 < min(each["alerts_as_measured"] for each in others)
    assert ours["shadows_laid"] >= 10
    assert ours["found_percent"] >= 90


@pytest.mark.slow
def test_measured_light_drives_the_benchmark(bench, shared_file):
    light = shared_file("nrel-irradiance-8-days.csv")
    ours = bench("detection", "--arrays", 1, "--days", 3, "--kinds", "mppt", "--irradiance", light)["rules"][
        0
    ]
    assert (ours["found_percent"], ours["false_per_100_panel_days"]) == (100, 0)


@pytest.mark.slow
def test_cutting_off_saves_heat_and_costs_energy(bench):
    tables = bench("cut-off", "--arrays", 2, "--days", 3, "--kinds", "pwm")
    row, (_, *left) = tables["cut_off"][0], tables["heat_left"][0].values()
    assert row["heat_avoided_percent"] + sum(left) == pytest.approx(100, abs=0.4)
    assert row["heat_avoided_percent"] > 70
    assert row["energy_given_up_percent"] > 0
    assert row["cut_off_overnight"] == 0


@pytest.mark.slow
def test_five_second_and_one_minute_data_give_the_same_events():
    def starts(interval):
        (watched,) = watch(World("mppt", 1), 1, interval)
        assert events_of(watched)
        return sorted((panel, watched.day.seconds[row]) for row, panel in alert_starts(watched.alert))

    fast, slow = starts(5), starts(60)
    assert [panel for panel, _ in fast] == [panel for panel, _ in slow] != []
    assert [time for _, time in fast] == pytest.approx([time for _, time in slow], abs=300)


def test_an_unknown_kind_is_named(capsys):
    assert main(["bench", "detection", "--kinds", "castle"]) == 2
    assert "'castle'" in capsys.readouterr().err


@pytest.fixture
def outlook(bench, monkeypatch):
    def run(part, **shortened):
        for name, value in shortened.items():
            monkeypatch.setattr(f"pv_pfd_lab.bench.outlook.{name}", value)
        return bench("outlook", "--arrays", "1", "--kinds", "mppt", "--parts", part)[part]

    monkeypatch.setattr("pv_pfd_lab.bench.command.ProcessPoolExecutor", lambda **_: ThreadPoolExecutor(1))
    return run


@pytest.mark.slow
def test_no_shade_is_predicted_for_a_panel_without_a_spar(outlook):
    fixed, turning = outlook("prediction", _SCORED_FOR=2, _LEARNS_FOR={False: 3, True: 20})
    assert (fixed["with_shade_predicted"], turning["with_shade_predicted"]) == (0, 0)


@pytest.mark.slow
def test_the_map_saves_hours_of_cut_off(outlook):
    without, mapped = outlook("retests", _MONTH=9, _LEARNS_FOR={False: 4})
    assert 0 < mapped["hours_cut_off"] < 0.7 * without["hours_cut_off"]


@pytest.mark.slow
def test_the_energy_that_shade_costs_is_counted(outlook):
    assert abs(outlook("energy", _MONTH=4)[0]["median_error_percent"]) < 10


@pytest.mark.slow
def test_in_the_time_that_it_takes_to_name_a_sinking_panel_no_other_is_named(outlook):
    (row,) = outlook("sinking", _SINKS_FOR=14, _SINKS_BY=0.12)
    assert (row["named"], row["wrongly_named"]) == (1, 0)


@pytest.mark.slow
def test_the_saved_state_has_a_fixed_size():
    young, older = growth(months=(0.1, 0.25))
    assert older["stored_kb"] == pytest.approx(young["stored_kb"], rel=0.01)
    assert older["memory_kb"] == pytest.approx(young["memory_kb"], rel=0.01)
