import json
from pathlib import Path

import pytest

from pv_pfd_lab.bench import strings
from pv_pfd_lab.cli import main

MEASURED = Path(__file__).parents[1] / "data" / "rivai-string-day.csv"


@pytest.fixture
def replay(capsys, tmp_path):
    def run(log):
        if not isinstance(log, Path):
            names, *rows = log
            lines = [
                f"2024-06-01T{8 + at // 60:02}:{at % 60:02},{','.join(map(str, row))}"
                for at, row in enumerate(rows)
            ]
            (log := tmp_path / "log.csv").write_text("\n".join([f"time,{','.join(names)}", *lines]))
        assert main(["replay", str(log), "--topology", "string", "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def voltages(*names):
    return [f"{name} voltage (V)" for name in names]


def kinds(result):
    return [(each["panel"], each["kind"]) for each in result["episodes"]]


def test_the_published_experiment():
    rows = strings.as_published()
    assert (sum(row["named_at_first_sample"] for row in rows), sum(row["false"] for row in rows)) == (21, 0)
    severe = [row for row in rows if row["lost_percent"] > 10]
    assert [row["event"] for row in severe] == ["E2", "E4", "E5", "E8", "E9", "E11", "E12", "E14"]
    assert all(row["lost_with_isolation_percent"] < 0.1 * row["lost_percent"] for row in severe)
    assert not any(row["left_isolated"] for row in rows)


@pytest.mark.slow
def test_the_faults_are_named_under_noise_and_mismatch():
    faults, named, false, _ = strings.in_real_light(0, [])
    assert (named, false) == (faults, 0)


@pytest.mark.parametrize(
    ("row", "weak"),
    [
        ([16.85] * 4, ""),
        ([16.86, 16.86, 16.86, 14.05], "D"),
        ([19.07, 19.07, 19.07, 15.54], "D"),
        ([16.93, 16.93, 16.93, 14.82], "D"),
        ([19.07, 15.89, 15.66, 17.51], "BCD"),
    ],
)
def test_rivais_simulated_cases(replay, row, weak):
    assert kinds(replay([voltages(*"ABCD"), *[row] * 6])) == [(name, "weak") for name in weak]


def test_rivais_measured_string(replay):
    result = replay(MEASURED)
    assert kinds(result) == [("PV5", "weak"), ("PV6", "shading")]
    assert "08:50" <= result["episodes"][1]["start"][11:16] <= "08:55"
    assert (result["ranks"]["PV1"], result["ranks"]["PV5"]) == (1, 11)


def test_night_and_open_circuit_are_not_judged(replay):
    night, idle, running = [[""] * 4] * 30, [[21, 21, 21, 18]] * 30, [[17, 17, 17, 16.8]] * 30
    assert kinds(replay([voltages(*"ABCD"), *night, *idle, *running, *night])) == []


def test_names_tell_the_strings_apart(replay):
    names = [*voltages("A.1", "A.2", "A.3", "B.1", "B.2", "B.3"), "A current (A)", "B current (A)"]
    healthy, broken = [26] * 6 + [7, 7], [32, 14, 32, 26, 26, 26, 0, 7]
    assert kinds(replay([names, *[healthy] * 5, *[broken] * 5])) == [("A.2", "open_wire")]
