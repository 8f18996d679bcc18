import json
import re
import tracemalloc
import zipfile
from pathlib import Path

import pytest

from custom_components.pv_pfd.core import Detector
from pv_pfd_lab.bench.speed import write_log
from pv_pfd_lab.cli import main

DATA = Path(__file__).parents[1] / "data"
MPPT_DAY = DATA / "garcia-mppt-day.csv"


@pytest.fixture
def replay(capsys):
    def run(*arguments):
        assert main(["replay", *map(str, arguments), "--json"]) == 0
        episodes = json.loads(capsys.readouterr().out)["episodes"]
        return sorted(
            (each["panel"], each["kind"], each["start"][11:19], each["end"][11:19]) for each in episodes
        )

    return run


def test_the_published_rule_gives_the_pwm_papers_table(replay):
    found = replay(DATA / "garcia-pwm-day.csv", "--method", "paper")
    assert [(panel, start[:5], end[:5]) for panel, _, start, end in found] == [
        ("SP1", "11:36", "14:06"),
        ("SP3", "13:36", "18:36"),
        ("SP4", "13:36", "13:36"),
        ("SP4", "14:36", "18:36"),
    ]


def test_the_default_gives_the_mppt_papers_four_alerts_in_time(replay):
    found = replay(MPPT_DAY)
    assert [each[:2] for each in found] == [(f"SP{number}", "shading") for number in range(1, 5)]
    windows = [("06:00", "07:15"), ("06:00", "07:15"), ("13:30", "15:30"), ("14:30", "15:45")]
    for (_, _, start, _), (earliest, latest) in zip(found, windows, strict=True):
        assert earliest <= start <= latest


def test_no_alert_starts_while_real_chargers_are_limited(replay, shared_file):
    log = shared_file("victron-four-chargers.csv")

    def while_limited(found):
        return [each for each in found if "12:02:06" <= each[2] <= "12:07:21"]

    assert while_limited(replay(log, "--method", "paper"))
    assert not while_limited(replay(log))


@pytest.mark.parametrize(
    "respell",
    [
        lambda lines: "\r\n".join(lines).replace(",", ";").encode("utf-16"),
        lambda lines: "\n".join(["My boat", "", lines[0].upper(), *reversed(lines[1:])]).encode("utf-8-sig"),
        lambda lines: "\n".join(lines).replace("2022-05-14T", "14/05/2022 ").encode(),
    ],
    ids=["utf-16 with semicolons", "title and newest first", "day first"],
)
def test_a_file_as_people_save_it_gives_the_same_result(replay, tmp_path, respell):
    (tmp_path / "log.csv").write_bytes(respell(MPPT_DAY.read_text().splitlines()))
    assert replay(tmp_path / "log.csv") == replay(MPPT_DAY)


@pytest.mark.parametrize(
    ("content", "flags", "cause"),
    [
        ("", [], "is empty"),
        ("a,b\n1,2", [], "no header"),
        ("time,A power (W),B power (W)", [], "no rows"),
        ("time,A power (W)\n2024-06-01T12:00,1", [], "of two"),
        ("time,A power (hp),B power (W)\n2024-06-01T12:00,1,1", [], "unit"),
        ("time,A power (W),B power (W)\nnoon,1,1", [], "'noon' on line 2"),
        ("time,A power (W),B power (W)\n01/02/2024 12:00,1,1", [], "--date-order"),
        ("time,A power (W),B power (W)\n2024-06-01T12:00,1,1", ["--rated", "C=100"], "panels are A, B"),
    ],
)
def test_bad_input_names_its_cause(tmp_path, capsys, content, flags, cause):
    (tmp_path / "log.csv").write_text(content)
    assert main(["replay", str(tmp_path / "log.csv"), *flags]) == 2
    assert cause in capsys.readouterr().err


def test_an_unreadable_cell_is_reported_and_is_not_zero(tmp_path, capsys):
    rows = [f"2024-06-01T12:{minute:02},{100 + minute},error" for minute in range(40)]
    (tmp_path / "log.csv").write_text(
        "\n".join(["time,A power (W),B power (W)", "2024-06-01T11:59,99,99", *rows])
    )
    assert main(["replay", str(tmp_path / "log.csv")]) == 0
    printed = capsys.readouterr()
    assert "40 unreadable cell(s)" in printed.err
    assert "B: nothing found" in printed.out


def test_passing_over_the_night_changes_no_verdict(tmp_path, capsys, monkeypatch):
    write_log(log := tmp_path / "log.csv", rows=760, panels=3, step=120)
    steps, step, results = [], Detector.step, []
    monkeypatch.setattr(Detector, "step", lambda *arguments: steps.append(1) or step(*arguments))
    for _ in range(2):
        assert main(["replay", str(log), "--json"]) == 0
        results.append((json.loads(capsys.readouterr().out), len(steps)))
        monkeypatch.setattr("pv_pfd_lab.playback._NIGHT_STEP", 0)
    (quick, few), (whole, both) = results
    assert (few < 500, both - few) == (True, 760)
    assert quick["episodes"]
    assert all(quick[key] == whole[key] for key in ("episodes", "lost", "judged"))


def test_impossible_values_are_counted(tmp_path, capsys):
    rows = [f"2024-06-01T12:{at:02},{2e6 + at:.0f},{100 + at},{65535 if at < 3 else 18}" for at in range(40)]
    (log := tmp_path / "log.csv").write_text("\n".join(["time,A power (W),B power (W),B voltage (V)", *rows]))
    assert main(["replay", str(log)]) == 0
    notes = capsys.readouterr().err
    assert re.search(r"40 impossible output.*over 1 MW.*first is 2000000, of A at 2024-06-01 12:00", notes)
    assert "3 impossible voltage" in notes


def test_memory_does_not_grow_with_the_log(tmp_path, capsys):
    peaks = []
    for rows in (10, 600, 1800):
        write_log(log := tmp_path / "log.csv", rows, panels=2)
        # Blank cells keep the detector quick, and the reader does not care.
        log.write_text(
            "\n".join(line if at < 9 else line[:25] for at, line in enumerate(log.read_text().splitlines()))
        )
        tracemalloc.start()
        assert main(["replay", str(log), "--method", "paper"]) == 0
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
        assert f"{rows} rows" in capsys.readouterr().out
    assert peaks[2] < peaks[1] + 25_000


def test_a_file_past_the_limit_is_refused_unread(tmp_path, capsys):
    with (log := tmp_path / "log.csv").open("wb") as file:
        file.truncate(10**9 + 1)
    assert main(["replay", str(log)]) == 2
    assert "limit of 1 GB" in capsys.readouterr().err

    with zipfile.ZipFile(book := tmp_path / "log.xlsx", "w") as archive:
        archive.writestr("sheet.xml", "")
        archive.filelist[0].file_size = 400 * 10**6
    assert main(["replay", str(book)]) == 2
    assert "limit of 300 MB" in capsys.readouterr().err


def test_the_summary_says_what_shade_has_cost(tmp_path, capsys):
    write_log(log := tmp_path / "log.csv", rows=1440, panels=3)
    assert main(["replay", str(log)]) == 0
    summary = capsys.readouterr().out.splitlines()
    # The shadow takes 40 % of about 119 W for an hour.
    assert summary[3] in [f"  Lost to shade: about {each} Wh." for each in range(44, 50)]
    assert summary[4:] == ["P1: nothing found", "P2: nothing found"]


def test_snow_that_slides_off_unevenly_is_found(shared_file, capsys):
    assert (
        main(["replay", str(shared_file("snow-nine-combiners.csv")), "--faces", "different", "--json"]) == 0
    )
    found = {(each["start"][:10], each["panel"]) for each in json.loads(capsys.readouterr().out)["episodes"]}
    assert len({panel for day, panel in found if day == "2022-01-08"}) >= 5
    # Before the snow, one unit lost a third of its voltage and of its output for an afternoon,
    # and another fell a quarter behind its peers from 14:00.
    before = {each for each in found if each[0] < "2022-01-07"}
    assert before == {("2022-01-06", "INV2 CB2"), ("2022-01-06", "INV1 CB1")}
