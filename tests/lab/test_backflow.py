"""A panel that takes current in daylight is a fault. A sensor's sign, offset or standing draw is none."""

import csv

import pytest

from pv_pfd_lab.bench.replays import replayed

from .test_field_arrays import FIELD


def backflow(log):
    return [
        (each["panel"], each["start"][:16])
        for each in replayed(log)["episodes"]
        if each["kind"] == "reverse_current"
    ]


@pytest.mark.parametrize(
    ("change", "since", "found"),
    [
        (lambda watts: -0.4 * watts, "2026-04-21T12", [("P1", "2026-04-21T12:04")]),
        (lambda watts: -watts, "", []),
        (lambda watts: -8, "2026-04-21T12", []),
        (lambda watts: watts or -40, "", []),
    ],
    ids=["backflow", "reversed sensor", "offset", "draw at night"],
)
def test_backflow_is_told_from_a_sensors_ways(tmp_path, change, since, found):
    with (FIELD / "three-of-four.csv").open() as file:
        header, *rows = csv.reader(file)
    rows = [row for row in rows if row[0] < "2026-04-22T10"]
    for row in rows:
        row[1] = change(float(row[1])) if row[0] >= since else row[1]
    with (log := tmp_path / "log.csv").open("w") as file:
        csv.writer(file).writerows([header, *rows])
    assert backflow(log) == found


@pytest.mark.slow
def test_the_arc_fault_in_aarhus_is_named_on_its_first_morning(shared_file):
    found = backflow(shared_file("aarhus-backflow.csv"))
    assert {panel for panel, start in found if "2025-03-14" < start <= "2025-03-14T11:00"} == {"B1", "B5"}
    assert min(start for _, start in found) >= "2025-03-10"


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["aarhus-december", "danfoss-inputs", "dormer-three-strings", "snow-nine-combiners"]
)
def test_the_other_measured_roofs_have_none(shared_file, name):
    assert not backflow(shared_file(f"{name}.csv"))
