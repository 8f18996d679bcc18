"""`replay`'s review, and the review beside measured roofs, the simulator and RdTools."""

import csv
import json
import os
import tracemalloc
from datetime import UTC, datetime
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from custom_components.pv_pfd.core.review import History
from custom_components.pv_pfd.core.review.accounts import year_on_year
from pv_pfd_lab.bench import review as bench
from pv_pfd_lab.cli import main
from tests.core.test_review import roof


@pytest.fixture
def run(capsys):
    def run(*arguments):
        assert main([*map(str, arguments), "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


@pytest.fixture
def solar_log():
    if not (folder := os.environ.get("PV_PFD_SOLAR_LOG")):
        pytest.skip("PV_PFD_SOLAR_LOG names no folder with the dormer roof's day files")
    return Path(folder)


def write(path, times, output, **more):
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["time", *(f"P{at} power (W)" for at in range(output.shape[1])), *more])
        for time, *values in zip(times, *output.round(1).T, *more.values(), strict=True):
            writer.writerow([datetime.fromtimestamp(time, UTC).isoformat(), *values])
    return path


def test_a_review_alone_gives_the_losses_in_money_and_names_the_shadow(tmp_path, run, capsys):
    array = roof(days=9)
    true = array.shade(1, 9, 11)
    log = write(tmp_path / "log.csv", array.times, array.output)
    result = run("replay", log, "--review-only")
    assert result["lost"] == pytest.approx({"P0": 0, "P1": true, "P2": 0}, abs=0.05 * true)
    assert (result["episodes"], result["judged"]) == ([], {})
    assert [(each["panel"], each["start"]) for each in result["review"]["shadows"]] == [("P1", 9 * 3600)]
    assert result["review"]["panels"]["P1"]["year"]["withheld"] == "too_short"
    assert main(["replay", str(log), "--review-only", "--price", "2"]) == 0
    lines, lost = capsys.readouterr().out.splitlines(), result["lost"]["P1"]
    assert lines[1:4] == [
        "P0: no loss found",
        "P1:",
        f"  Lost to shade: about {lost:,.0f} Wh, worth {lost / 500:.2f}.",
    ]
    assert lines[5] == "Shadows, dearest first:"
    assert lines[6].startswith("  P1, ")


def test_a_heading_column_names_a_shadow_by_its_bearing(tmp_path, run):
    array = roof(((0, 0),) * 2, days=20, step=600, turns=True)
    array.take(0, np.abs(array.bearing - 250) < 15, 0.5 * array.sunny)
    log = write(tmp_path / "log.csv", array.times, array.output, **{"Compass (°)": array.heading.round()})
    result = run("replay", log, "--review-only", "--heading", "compass", "--place", 48, -0.5)
    assert [each["bearing"] for each in result["review"]["shadows"]] == [pytest.approx(250, abs=10)]


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--heading", "COG"], "--heading names 'COG'"),
        (["--place", "91", "0"], "--place needs a latitude"),
        (["--place", "nan", "0"], "--place needs a latitude"),
        (["--review-only", "--method", "paper"], "--review-only needs"),
    ],
)
def test_a_wrong_flag_names_its_cause(capsys, flags, cause):
    assert main(["replay", str(Path(__file__).parents[1] / "data" / "garcia-pwm-day.csv"), *flags]) == 2
    assert cause in capsys.readouterr().err


@pytest.mark.parametrize("fine_days", [0, 1])
def test_hourly_means_give_their_cost_and_no_all_clear(tmp_path, run, capsys, fine_days):
    array, days = roof(days=7, step=900), 7 - fine_days
    true = array.shade(0, 9, 11)
    hours, means = array.hourly()
    times = np.concatenate([hours[: days * 24], array.times[days * 96 :]])
    log = write(tmp_path / "log.csv", times, np.concatenate([means[: days * 24], array.output[days * 96 :]]))
    result = run("replay", log)
    assert result["lost"]["P0"] == pytest.approx(true, rel=0.15)
    assert max(result["judged"].values()) < 1 + 20 * fine_days
    assert "no all-clear" in result["notes"][-1]
    assert main(["replay", str(log), "--review-only"]) == 0
    assert "P1: nothing found that such rows can show" in capsys.readouterr().out


def test_the_dormers_forty_days_cost_what_the_best_neighbour_shows(shared_file, run):
    table = pd.read_csv(log := shared_file("dormer-three-strings.csv"))
    times = np.array([datetime.fromisoformat(each).timestamp() for each in table.iloc[:, 0]])
    history = History(times, table.filter(like="power").to_numpy(float))
    reference = bench.by_best_neighbour(history)[0]
    assert list(run("replay", log, "--review-only")["lost"].values())[1:] == pytest.approx(
        reference[1:], rel=0.15
    )
    assert bench.shade_of(bench.reviewed(bench.hourly_means(history)))[1:] == pytest.approx(
        reference[1:], rel=0.25
    )


def test_little_of_the_cost_falls_on_clean_strings(shared_file):
    row = bench.on_clean_strings(shared_file("aarhus-fourteen-strings.csv"))
    assert row["shade_kwh"] > 100
    assert row["on_clean_strings_percent"] < 5


@pytest.mark.slow
def test_each_year_of_the_dormer_roof(solar_log, run):
    rows = [
        each
        for each in run("bench", "review", "--parts", "roofs", "--solar-log", solar_log)["roofs"]
        if each["string"] != "S1"
    ]
    assert len(rows) == 12
    assert [
        each for each in rows if abs(each["error_percent"]) > 15 or abs(each["hourly_error_percent"]) > 25
    ] == []


@pytest.mark.slow
def test_a_drift_on_the_dormer_roof_is_recovered(solar_log, run):
    rows = run("bench", "review", "--parts", "ageing", "--solar-log", solar_log)["ageing"]
    assert [each["recovered"] for each in rows] == pytest.approx([bench.DRIFT] * 6, abs=0.15)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("string", range(3))
def test_the_rates_agree_with_rdtools(solar_log, string):
    rdtools = pytest.importorskip(
        "rdtools", reason="RdTools is not installed: it is large, and no extra has it"
    )
    history = bench.drifted(bench.read_years(solar_log, range(2008, 2013)), string)
    rows = pd.DataFrame(history.output, pd.to_datetime(history.times, unit="s")).between_time(
        "10:00", "14:00"
    )
    days = rows[rows.min(axis=1) > 300].resample("D").sum()
    ratio = (days[string] / days.drop(columns=string).mean(axis=1)).dropna()
    theirs, *_ = rdtools.degradation_year_on_year(ratio)
    ours = year_on_year(ratio.index.to_numpy("datetime64[D]").astype(int), ratio.to_numpy())
    assert ours.value == pytest.approx(theirs, abs=0.05)
    assert ours.low < theirs < ours.high
    assert bench.reviewed(history).panels[string].ageing.value == pytest.approx(theirs, abs=0.15)


@pytest.mark.slow
def test_on_the_simulator(run):
    flags = "bench", "review", "--seeds", "tuning", "--arrays", 2
    tables = run(*flags, "--parts", "month", "--kinds", "mppt", "roof", "two-faces")
    assert [each["error_percent"] for each in tables["month"]] == pytest.approx([0, 0, 0], abs=10)
    (row,) = run(*flags, "--parts", "bearings", "--kinds", "mppt")["bearings"]
    assert row["within_15_degrees"] == row["named"] > 2
    assert row["missed"] == row["on_clear_panels"] == 0


@pytest.mark.slow
def test_a_years_estimate_from_three_months_is_within_its_range_four_times_in_five(run):
    rows = run("bench", "review", "--seeds", "tuning", "--arrays", 2, "--parts", "year", "--kinds", "mppt")[
        "year"
    ]
    assert sum(each["within_range"] for each in rows) >= 0.8 * sum(each["estimates"] for each in rows) > 10


@pytest.mark.slow
def test_memory_grows_no_faster_than_the_panels_and_a_year_of_forty_takes_little(tmp_path, run):
    peaks = []
    for panels in (4, 40):
        bench.write_log(log := tmp_path / "log.csv", 365, panels)
        history = History(
            np.arange(365 * 288) * 300.0, pd.read_csv(log).filter(like="power").to_numpy("float32")
        )
        tracemalloc.start()
        assert len(bench.reviewed(history).shadows) == (panels + 2) // 3
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < min(12 * peaks[0], 140e6)
