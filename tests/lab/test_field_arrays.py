"""Untidy arrays through `replay`, with nothing configured."""

import json
from pathlib import Path

import pytest

from pv_pfd_lab.bench import cases
from pv_pfd_lab.cli import main

FIELD = Path(__file__).parents[1] / "data" / "field"


@pytest.fixture
def replay(capsys):
    def run(log, *flags):
        assert main(["replay", str(log), "--json", *map(str, flags)]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def assert_only_the_shadow(result, shaded=("P1",), by="10:15"):
    late = [each for each in result["episodes"] if each["end"] >= "2026-04-22"]
    assert sorted((each["panel"], each["kind"]) for each in late) == [(name, "shading") for name in shaded]
    assert all("2026-04-23T10:00" <= each["start"][:16] <= f"2026-04-23T{by}" for each in late)


@pytest.mark.parametrize(
    ("name", "shaded", "by"),
    [
        ("current-offsets", ["P1"], "10:15"),
        ("voltage-without-mode", ["P1"], "10:15"),
        ("one-inverter-held-back", ["P1"], "10:15"),
        ("three-of-four", ["P1", "P2", "P3"], "10:15"),
        ("alternator", ["P1"], "10:15"),
        ("quarter-hours-under-cloud", ["P1"], "10:30"),
    ],
)
def test_the_shadow_is_found_and_nothing_else(replay, name, shaded, by):
    assert_only_the_shadow(replay(FIELD / f"{name}.csv"), shaded, by)


def test_two_faces_are_learned_against_the_owners_word(replay):
    result = replay(FIELD / "two-faces.csv")
    assert_only_the_shadow(result)
    learned = list(result["learned"].values())
    assert [each["twins"] for each in learned] == [["P2"], ["P1"], ["P4"], ["P3"]]
    # Under this log's hazy sky, 25° do what fewer would under a clear one.
    assert all(15 <= each["lean"] <= 27 for each in learned)
    assert [each["towards"] for each in learned] == pytest.approx([90, 90, 270, 270], abs=20)
    assert all(each["sure"] for each in learned)


def test_two_faces_raise_nothing_while_they_are_learned_and_the_report_says_so(replay, tmp_path):
    rows = (FIELD / "two-faces.csv").read_text().splitlines()
    (log := tmp_path / "log.csv").write_text("\n".join(rows[:400]))
    result = replay(log, "--faces", "different", "--report", page := tmp_path / "page.html")
    assert not result["episodes"]
    assert set(result["judged"].values()) == {0}
    assert "still being learned: P1, P2, P3, P4." in result["notes"][0]
    assert page.read_text().count("Nothing learned yet") == 4
    assert replay(log)["episodes"]
    assert not replay(log, "--group", "P1=east", "P2=East", "P3=west", "P4=west")["episodes"]


def test_an_odd_pair_is_measured_against_each_other(replay, tmp_path):
    result = replay(FIELD / "odd-pair.csv", "--report", page := tmp_path / "page.html")
    assert_only_the_shadow(result, ["P2"])
    assert result["learned"]["P1"]["size"] == pytest.approx(100 / 175, abs=0.05)
    assert page.read_text().count("Learned from 5 days: size") == 2


def test_a_battery_on_an_input_is_named_as_no_panel(replay):
    result = replay(FIELD / "battery-on-an-input.csv")
    assert_only_the_shadow(result)
    assert [note for note in result["notes"] if note.startswith("No panel") and note.endswith(": P4.")]


def test_production_that_counts_as_negative_is_turned_round(replay):
    result = replay(FIELD / "negative-sign.csv")
    assert_only_the_shadow(result)
    assert [note for note in result["notes"] if "sign was turned round: P1, P2, P3, P4." in note]


@pytest.mark.slow
def test_typed_angles_are_a_prior_that_the_data_overrules(replay):
    angles = ["--tilt", "P1=20", "P3=20", "--azimuth", "P1=270", "P3=90"]
    result = replay(FIELD / "two-faces.csv", *angles)
    assert_only_the_shadow(result)
    assert result["learned"]["P1"]["towards"] == pytest.approx(90, abs=20)


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--tilt", "P1=20"], "needs an --azimuth"),
        (["--azimuth", "P1=20"], "needs a --tilt"),
        (["--group", "P9=aft"], "--group names 'P9'"),
    ],
)
def test_a_wrong_flag_names_its_cause(capsys, flags, cause):
    assert main(["replay", str(FIELD / "quarter-hours-under-cloud.csv"), *flags]) == 2
    assert cause in capsys.readouterr().err


@pytest.mark.slow
def test_a_measured_roof_of_two_faces_and_several_sizes(replay, shared_file):
    result = replay(shared_file("danfoss-inputs.csv"), "--faces", "different")
    shaded = [each["panel"] for each in result["episodes"] if each["kind"] == "shading"]
    assert len(shaded) <= 3
    assert not {"I13a", "I13b"} & set(shaded)
    assert result["learned"]["I13a"]["size"] == pytest.approx(0.77, abs=0.05)
    assert {each["panel"] for each in result["episodes"] if each["kind"] == "no_output"} == {
        "I09a",
        "I09b",
        "I09c",
    }


@pytest.mark.parametrize(
    "case", [each for each in cases.CASES["field"] if "shapes" in each.file], ids=lambda each: each.file
)
def test_each_shape_of_data_gives_the_one_shadow_and_nothing_else(replay, case):
    assert not cases.faults_of(case, replay(cases.DATA / case.file, *case.flags))


@pytest.mark.slow
def test_trackers_that_doze_in_winter_light_are_not_dead(replay, shared_file):
    found = replay(shared_file("aarhus-december.csv"))["episodes"]
    # B4 gives nothing in any light.
    assert {each["panel"] for each in found if each["kind"] == "no_output"} == {"B4"}
