"""The scoreboard's rules on made-up logs, and a cut of it on the tuning seeds."""

import json
import re
from datetime import datetime, timedelta
from math import inf

import numpy as np
import pytest

from custom_components.pv_pfd.core import Faces
from pv_pfd_lab.bench import cases, detection, labels, real, solar_log
from pv_pfd_lab.bench.measured import read
from pv_pfd_lab.bench.rules import OURS
from pv_pfd_lab.bench.scoring import Score
from pv_pfd_lab.bench.tables import median_minutes, share
from pv_pfd_lab.cli import main
from pv_pfd_lab.sim.arrays import TIDY_KINDS
from pv_pfd_lab.sim.untidy import UNTIDY_KINDS

# The least found in %, the most false alerts per 100 panel-days, and the longest median delay in minutes.
GATES = {
    "roofs": (90, 2, inf),
    "untidy": (85, 1.2, inf),
    "rails-at-anchor": (85, 2, inf),
    "tidy": (90, 1.6, 8),
}

ROOFS = ("dormer-three-strings.csv", "aarhus-fourteen-strings.csv")
ON_LAND = [kind for kind in UNTIDY_KINDS if kind != "rails-at-anchor"]
# The days, and each array's kind and seed. An untidy array's seed also sets the time between its rows.
CUTS = {
    "untidy": (6, [(kind, seed) for seed, kind in enumerate(2 * ON_LAND)]),
    "rails-at-anchor": (6, [("rails-at-anchor", seed) for seed in (1, 2, 3)]),
    "tidy": (3, [(kind, 0) for kind in TIDY_KINDS]),
}


def assert_through_gate(name, scores):
    least_found, most_false, longest_delay = GATES[name]
    total = sum(scores, Score())
    found = [share(len(each.delays), each.events) for each in scores]
    false, delay = share(total.false_alerts, total.panel_days, 2), median_minutes(total.delays)
    figures = (
        f"{found} % of {total.events} found, {false} false in {total.panel_days} panel-days, {delay} min"
    )
    assert min(found) >= least_found, figures
    assert false <= most_false, figures
    assert delay <= longest_delay, figures


def test_the_shade_on_each_labelled_roof_is_found(shared_file):
    roofs = real.labelled([shared_file(name) for name in ROOFS], None)
    assert_through_gate("roofs", [real.measure(roof, {}, None)[OURS] for roof in roofs])


@pytest.mark.parametrize("name", ["untidy", "rails-at-anchor", "tidy"])
def test_the_shade_on_simulated_arrays_is_found(name):
    days, arrays = CUTS[name]
    scores = [detection.measure(*array, days, None, [], Faces.DIFFERENT).by_rule[OURS] for array in arrays]
    assert_through_gate(name, [sum(scores, Score())])


def moment(day, clock):
    return datetime.fromisoformat(f"2011-06-{day:02}T{clock}+02:00")


def entry(panel, day, start, end):
    return {"panel": panel, "start": moment(day, start).isoformat(), "end": moment(day, end).isoformat()}


def write_log(path, *spells, missing=()):
    """Four days from 09:00 to 12:00, at 1000 W but in the spells, which are pairs of entry and power."""
    lines = ["time,A power,B power,C power"]
    for time in (moment(day, "09:00") + timedelta(minutes=5 * at) for day in range(1, 5) for at in range(37)):
        now = time.isoformat()
        own = {each["panel"]: power for each, power in spells if each["start"] <= now <= each["end"]}
        if time not in missing:
            lines.append(",".join([now, *(str(own.get(panel, 1000)) for panel in "ABC")]))
    path.write_text("\n".join(lines))
    return path


@pytest.fixture
def log(tmp_path):
    return write_log(tmp_path / "roof.csv")


@pytest.fixture
def bench(capsys):
    def run(*arguments):
        assert main(["bench", *map(str, arguments), "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


@pytest.fixture
def refusal(capsys):
    def run(*arguments):
        assert main(["bench", "real", "--alone", *map(str, arguments)]) == 2
        return capsys.readouterr().err

    return run


TRUTH = {
    "shade": [entry("A", 2, "10:00", "11:00"), entry("A", 3, "10:00", "11:00")],
    "faults": [entry("B", 4, "10:00", "11:00")],
    "either": [{"panel": "C", "from_hour": 9.5, "to_hour": 10.25}],
}


@pytest.mark.parametrize(
    ("alert", "delays", "false"),
    [
        pytest.param(("A", 3, "10:20", "10:25"), [1200], 0, id="within the shadow"),
        pytest.param(("A", 3, "09:00", "10:00"), [0], 0, id="already on"),
        pytest.param(("A", 3, "11:00", "11:30"), [3600], 0, id="in its last row"),
        pytest.param(("A", 3, "11:05", "11:30"), [], 1, id="after it"),
        pytest.param(("B", 3, "10:00", "11:00"), [], 1, id="on another panel"),
        pytest.param(("B", 4, "09:00", "10:30"), [], 0, id="on a fault"),
        pytest.param(("C", 4, "10:15", "12:00"), [], 0, id="starts in the local hours of either"),
        pytest.param(("C", 4, "09:25", "10:00"), [], 1, id="starts before them"),
        pytest.param(("A", 4, "09:45", "10:00"), [], 1, id="in another panel's hours"),
        pytest.param(("B", 2, "10:00", "11:00"), [], 0, id="on the second day"),
    ],
)
def test_an_alert_is_held_against_the_labels_from_the_third_day(log, alert, delays, false):
    labels.truth_file(log).write_text(json.dumps(TRUTH))
    measured = read(log)
    truth = labels.from_file(labels.truth_file(log), measured)
    score = real.judge(measured, truth, [labels.spell_of(entry(*alert), measured)]).score
    assert (score.panel_days, score.events, score.delays, score.false_alerts) == (6, 1, delays, false)


@pytest.mark.parametrize(
    ("end", "power", "full_sun", "missing", "shadows"),
    [
        pytest.param("10:25", 750, 3900, [], 1, id="a quarter for half an hour"),
        pytest.param("10:20", 750, 3900, [], 0, id="too short"),
        pytest.param("10:25", 760, 3900, [], 0, id="too thin"),
        pytest.param("10:25", 750, 4000, [], 0, id="too dim"),
        pytest.param("10:40", 750, 3900, [moment(3, "10:20")], 0, id="a row is missing"),
    ],
)
def test_the_rule_labels_shadows_on_equal_strings(log, end, power, full_sun, missing, shadows):
    shadow = entry("B", 3, "10:00", end)
    measured = read(write_log(log, (shadow, power), missing=missing))
    assert labels.of_equal_strings(measured, full_sun).shadows == shadows * [
        labels.spell_of(shadow, measured)
    ]


@pytest.mark.parametrize(
    ("power", "start", "false"),
    [(935, "10:30", True), (925, "10:30", False), (400, "11:15", False), (400, "11:20", True)],
)
def test_the_rule_calls_an_alert_false_on_a_string_that_is_near_the_best(log, power, start, false):
    measured = read(write_log(log, (entry("B", 3, "10:00", "11:00"), power)))
    alert = labels.spell_of(entry("B", 3, start, "12:00"), measured)
    assert labels.of_equal_strings(measured, 1000).is_false(alert) is false


def test_runs_of_rows_become_spells():
    on = np.array([[1, 0], [1, 1], [0, 1], [1, 1]], dtype=bool)
    expected = [(0, 0, 1), (0, 3, 3), (1, 1, 3)]
    assert labels.spells(np.arange(4.0), on) == [labels.Spell(*each) for each in expected]


def test_a_folder_of_labelled_logs_is_scored_log_by_log_and_in_total(bench, log, tmp_path):
    for path in (log, tmp_path / "shed.csv"):
        write_log(path, (entry("A", 3, "10:10", "11:00"), 500), (entry("B", 3, "11:30", "11:40"), 500))
        labels.truth_file(path).write_text(json.dumps(TRUTH))
    write_log(tmp_path / "unlabelled.csv")
    rows = bench("real", "--alone", "--data", tmp_path)["labelled"]
    assert [list(row.values()) for row in rows if row["rule"] == "esphome-tigomonitor"] == [
        ["all", "esphome-tigomonitor", 12, 2, 100, 2, 16.67, 10],
        ["roof", "esphome-tigomonitor", 6, 1, 100, 1, 16.67, 10],
        ["shed", "esphome-tigomonitor", 6, 1, 100, 1, 16.67, 10],
    ]


def test_each_month_gets_a_picture(bench, log, tmp_path):
    pytest.importorskip("matplotlib")
    labels.truth_file(log).write_text(json.dumps(TRUTH))
    bench("real", log, "--alone", "--pictures", tmp_path / "new")
    assert (tmp_path / "new" / "roof-2011-06.png").read_bytes().startswith(b"\x89PNG")


def test_pictures_without_matplotlib_are_refused_at_once(refusal, monkeypatch, tmp_path):
    monkeypatch.setattr(real, "find_spec", lambda _: None)
    assert "needs matplotlib" in refusal("--pictures", tmp_path)


@pytest.mark.parametrize(
    ("truth", "cause"),
    [
        (None, "roof.truth.json is not beside it"),
        ("{", "roof.truth.json cannot be read"),
        ("[]", "roof.truth.json cannot be read"),
        ("{}", "'shade' is missing"),
        (json.dumps({"shade": [entry("Z", 3, "10:00", "11:00")]}), "'Z', but the log's panels are A, B, C"),
        (json.dumps({"shade": [{"panel": "A", "start": "noon", "end": "dusk"}]}), "'noon'"),
        (json.dumps({"shade": [entry("A", 3, "11:00", "10:00")]}), "ends before it starts"),
    ],
)
def test_bad_labels_name_their_cause(refusal, log, truth, cause):
    if truth:
        labels.truth_file(log).write_text(truth)
    assert cause in refusal(log)


def write_day(folder, day, *inverters):
    """A Solar-Log day file from 10:00 to 10:55, newest first."""
    rows = [f'm[mi++]="{day:%d.%m.%y} 10:{at:02}:00|{"|".join(inverters)}"' for at in range(55, -5, -5)]
    (folder / f"min{day:%y%m%d}.js").write_text("\r\n".join(rows))


TWO_INPUTS, ONE_INPUT = "1900;1000;990;5000;351;352", "480;500;2500;353"


def test_solar_log_strings_keep_their_names_when_the_inverters_change_places(tmp_path):
    write_day(tmp_path, datetime(2008, 3, 29), TWO_INPUTS, ONE_INPUT)
    write_day(tmp_path, datetime(2008, 3, 30), ONE_INPUT, TWO_INPUTS)
    (month,) = solar_log.write_months(tmp_path, 2008, [3], tmp_path)
    header, first, *_, last = month.path.read_text().splitlines()
    assert header == "time,S1 power,S1 voltage,S2 power,S2 voltage,S3 power,S3 voltage"
    assert first == "2008-03-29T10:00:00+01:00,1000,351,990,352,500,353"
    assert last == "2008-03-30T10:55:00+02:00,1000,351,990,352,500,353"


def test_solar_log_months_are_labelled_by_the_full_sun_of_their_year(bench, tmp_path):
    for day in range(1, 5):
        write_day(tmp_path, datetime(2008, 6, day), TWO_INPUTS, ONE_INPUT)
        write_day(tmp_path, datetime(2008, 11, day), "0;0;0;0;0;0", "0;0;0;0")
        write_day(tmp_path, datetime(2008, 12, day), "390;200;200;900;351;352", "90;100;400;353")

    def shadows(*flags):
        tables = bench("real", "--alone", "--no-labelled", "--solar-log", tmp_path, *flags)
        return {row["log"]: row["shadows"] for row in tables["equal_strings"]}

    assert shadows("--seeds", "tuning") == {"all": 2, "2008-06": 2, "2008-12": 0}
    assert shadows("--years", 2008, "--months", 12) == {"all": 0, "2008-12": 0}


@pytest.mark.parametrize(
    ("inverters", "cause"),
    [
        (["cloudy"], "Line 1 of min100602.js"),
        (["480;500"], "Line 1 of min100602.js"),
        ([TWO_INPUTS], "number of strings changes"),
    ],
)
def test_a_bad_solar_log_names_its_cause(refusal, tmp_path, inverters, cause):
    write_day(tmp_path, datetime(2010, 6, 1), TWO_INPUTS, ONE_INPUT)
    write_day(tmp_path, datetime(2010, 6, 2), *inverters)
    assert cause in refusal("--no-labelled", "--solar-log", tmp_path)


def test_having_nothing_to_score_names_its_cause(refusal, tmp_path):
    assert "no log to score" in refusal("--data", tmp_path)
    assert "no file" in refusal(tmp_path / "absent.csv")
    assert "named like min100101.js" in refusal("--data", tmp_path, "--solar-log", tmp_path)
    assert "--solar-log FOLDER" in refusal("--months", 4)


def episode(panel, start, kind="shading"):
    return {"panel": panel, "kind": kind, "start": f"2026-04-{start}:00", "end": f"2026-04-{start}:59"}


@pytest.mark.parametrize(
    ("episodes", "notes", "faults"),
    [
        ([episode("P2", "21T10:00"), episode("P1", "23T10:15")], ["It was turned."], ""),
        ([episode("P1", "23T10:15")], ["Another note."], "no note"),
        ([episode("P1", "23T10:16")], ["turned"], "no shading on P1 .*; shading on P1 at 04-23T10:16"),
        ([episode("P1", "24T10:05")], ["turned"], "no shading on P1 .*; shading on P1 at 04-24T10:05"),
        ([episode("P1", "23T10:05"), episode("P1", "23T12:00", "weak")], ["turned"], "weak on P1 at .*"),
    ],
)
def test_a_case_is_right_with_what_is_due_and_nothing_else(episodes, notes, faults):
    due = cases.Due("P1", "10:00", "10:15", day="2026-04-23")
    case = cases.Case("made-up.csv", (due,), since="2026-04-22", note="turned")
    assert re.fullmatch(faults, "; ".join(cases.faults_of(case, {"episodes": episodes, "notes": notes})))


def test_every_field_log_is_a_case():
    assert {cases.DATA / case.file for case in cases.CASES["field"]} == set(cases.DATA.glob("field/**/*.csv"))


def test_the_scoreboard_says_why_it_skips_a_set(bench, tmp_path):
    tables = bench("all", "--data", tmp_path, "--sets", "real", "equal-strings", "laid", "papers")
    assert {row["set"]: row["remark"] for row in tables["scoreboard"]} == {
        "real": "skipped: --data has no log with a .truth.json beside it",
        "equal-strings": "skipped: it needs --solar-log FOLDER",
        "laid": "skipped: --data has no danfoss-inputs.csv or snow-nine-combiners.csv",
        "papers": "3 of 3 right",
    }


@pytest.mark.slow
def test_the_scoreboard_has_a_row_for_each_set(bench, log, tmp_path):
    labels.truth_file(log).write_text(json.dumps(TRUTH))
    for day in range(1, 5):
        write_day(tmp_path, datetime(2010, 6, day), TWO_INPUTS, ONE_INPUT)
    sets = ["real", "equal-strings", "rails-at-anchor"]
    flags = ["--alone", "--data", tmp_path, "--solar-log", tmp_path, "--arrays", 1, "--days", 1]
    rows = bench("all", *flags, "--sets", *sets)["scoreboard"]
    assert [row["set"] for row in rows] == sets
    assert [row["remark"] for row in rows] == ["1 shadows", "2 shadows", "0 shadows"]
