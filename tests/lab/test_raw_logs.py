"""Logs as their owners saved them: any titles, a row for each device, archives and folders."""

import csv
import re
import shlex
import tarfile
from datetime import timedelta
from zipfile import ZipFile

import numpy as np
import pytest

from pv_pfd_lab.cli import main
from pv_pfd_lab.errors import UserError
from pv_pfd_lab.logs.plain import Format, read_log
from pv_pfd_lab.logs.times import unix_time

from .test_exports import DAY, save

FOUR = range(1, 5)
TIMES = [time for time, _ in DAY]
POWERS = np.array([powers for _, powers in DAY], dtype=float)


def titled(*titles):
    return [titles, *([time, *powers] for time, powers in DAY)]


def by_device(title="Nr.", late=0):
    yield ["Tijdstip", title, "Vermogen [W]", "Netspanning [V]", "Status"]
    for time, powers in DAY:
        for at, power in enumerate(powers):
            yield [time + timedelta(seconds=late * at), at + 1, power, 230, "ok"]


def device_after_device(title):
    header, *rows = by_device(title)
    return [header, *sorted(rows, key=lambda row: row[1])]


def units_apart():
    yield ["Exported", "2022-06-01 08:00"]
    yield ["Datum", "Uhrzeit", *(f"Leistung DC MPP{at}" for at in FOUR), "Leistung AC"]
    yield ["[dd.MM.yyyy]", "", *["[kW]"] * 5]
    for time, powers in DAY:
        yield [f"{time:%d.%m.%Y}", f"{time:%H:%M:%S}", *(f"{float(each) / 1000:.6f}" for each in powers), 1]


def devices_above():
    yield ["", *(cell for name in ("Bow", "Stern", "Port", "Arch") for cell in (name, ""))]
    yield ["When", *["Power", "Yield"] * 4]
    yield from ([time, *(cell for power in powers for cell in (power, 7))] for time, powers in DAY)


def inverters_own():
    others = ["String 1 Current(A)", "String 2 Current(A)", "Internal temperature(C)", "Active power(kW)"]
    yield ["Time", *(f"MPPT{at} Power(W)" for at in FOUR), *others]
    yield from ([time, *powers, 1, 1, 80, 1] for time, powers in DAY)


def unix_time_last():
    yield ["Serial", *(f"Ppv{at}" for at in FOUR), "Ppv", "Pac", "t"]
    yield from ([2000123456, *powers, 1, 1, int(unix_time(time))] for time, powers in DAY)


def read(path, **given):
    log = read_log(path, Format(**given))
    rows = list(log)
    return (
        log,
        [row.time.replace(tzinfo=None) for row in rows],
        np.array([row.quantities["power"] for row in rows]),
    )


def assert_whole(path, panels, **given):
    log, times, powers = read(path, **given)
    assert (log.panels, times) == (panels, TIMES)
    assert powers == pytest.approx(POWERS)
    return "\n".join(log.notes)


PV, DEVICES = [f"PV{at}" for at in FOUR], [f"Device {at}" for at in FOUR]
SP = [f"SP{at}" for at in FOUR]
PLAIN = titled("time", *(f"{name} power (W)" for name in SP))


@pytest.mark.parametrize(
    ("rows", "panels"),
    [
        (titled("Fecha", *(f"Potencia FV{at} {{W}}" for at in FOUR)), PV),
        (titled("时间", *(f"PV{at}输入功率【W】" for at in FOUR)), [f"PV{at}" for at in FOUR]),
        (titled("Heure", *(f"Puissance {name} <W>" for name in "ABCD")), list("ABCD")),
        (titled("Zeit", "Bug [W]", "Heck in W", "Mast / W", "Bimini_W"), ["Bug", "Heck", "Mast", "Bimini"]),
        (titled("", *(f"DC{at} P" for at in FOUR)), PV),
        (titled("time", "Max power", "Bus power", "L1 power", "L2 power"), ["Max", "Bus", "L1", "L2"]),
        (titled("Zeit", *["Pdc1", "Pdc2"] * 2), ["#1 PV1", "#1 PV2", "#2 PV1", "#2 PV2"]),
        ([["t", *SP], *([time, *(f"{each} W" for each in row)] for time, row in DAY)], SP),
        (list(inverters_own()), [f"MPPT{at}" for at in FOUR]),
        (list(units_apart()), PV),
        (list(devices_above()), ["Bow", "Stern", "Port", "Arch"]),
        (list(unix_time_last()), PV),
        (list(by_device()), DEVICES),
        ([[row[0], f"{row[1]}.0" if at else "x", *row[2:]] for at, row in enumerate(by_device())], DEVICES),
        ([["Tag", *PLAIN[0][1:]], *([25569 + unix_time(time) / 86400, *row] for time, row in DAY)], SP),
        (device_after_device("Inverter ID"), DEVICES),
    ],
    ids=lambda value: value[0] if isinstance(value[0], str) else "|".join(value[0][:2]),
)
def test_columns_that_are_plain_to_see_are_read(tmp_path, rows, panels):
    save(file := tmp_path / "log.csv", rows)
    assert_whole(file, panels)


def test_a_workbook_with_the_date_and_the_time_apart(tmp_path):
    rows = [[time.date(), time.time(), *map(float, powers)] for time, powers in DAY]
    save(file := tmp_path / "log.xlsx", [["Date", "Time", *PLAIN[0][1:]], *rows])
    assert_whole(file, SP)


def test_the_notes_say_what_was_used_and_count_the_rest(tmp_path):
    titles = ["t", "DC Voltage PV1(V)", "DC Current1(A)", "Vpv2", "Ipv2", "Vpv3", "Ipv3", "Bus voltage(V)"]
    titles += ["Active power(kW)", "Phase A current(A)", *(f"Flag {at}" for at in range(12))]
    save(file := tmp_path / "log.csv", [titles, *([time, 30, 2, 31, 3, 0, 0, *[1] * 15] for time in TIMES)])
    log = read_log(file, Format())
    first = next(iter(log)).quantities
    assert (log.panels, list(first["voltage"]), list(first["current"])) == (PV[:2], [30, 31], [2, 3])
    used, ignored, unused = log.notes
    assert "'DC Current1(A)' as PV1 current" in used
    assert ignored.endswith("'Flag 8' and 3 more.")
    assert unused.endswith("anything but 0: PV3.")


def test_devices_that_report_at_times_of_their_own(tmp_path):
    save(file := tmp_path / "log.csv", by_device("Serial number", late=15))
    log, _, powers = read(file)
    assert log.panels == DEVICES
    assert powers[3::4][:9] == pytest.approx(POWERS[:9])


def test_a_device_column_that_cannot_be_seen_is_asked_for(tmp_path):
    header, *rows = device_after_device("Kasten")
    save(file := tmp_path / "log.csv", [[*header, "Vermogen 2 [W]"], *([*row, 5] for row in rows)])
    notes = read_log(file, Format()).notes
    assert any(note.startswith(f"{3 * len(DAY)} row(s) repeat") and "--device" in note for note in notes)
    assert_whole(file, DEVICES, device="kasten", columns={"vermogen [w]": "power (W)"})


@pytest.mark.parametrize("name", ["log.csv.gz", "log.zip"])
def test_a_packed_file(tmp_path, name):
    save(file := tmp_path / name, PLAIN)
    assert_whole(file, SP)
    file.write_bytes(file.read_bytes()[:-40])
    with pytest.raises(UserError, match="Cannot unpack"):
        read(file)


def test_overlapping_downloads_and_strangers_in_a_folder_and_its_archives(tmp_path):
    save((folder := tmp_path / "logs") / "b.csv", PLAIN[:80])
    save(folder / "a.csv.gz", [row[::-1] for row in [PLAIN[0], *PLAIN[60:]]])
    (folder / "readme.txt").write_text("My logs\nof the summer")
    (folder / ".DS_Store").write_bytes(b"\0\1")
    with ZipFile(tmp_path / "logs.zip", "w") as archive, tarfile.open(tmp_path / "logs.tgz", "w:gz") as tape:
        for file in folder.iterdir():
            archive.write(file, f"../{file.name}")
            tape.add(file, file.name)
    for path in (folder, tmp_path / "logs.zip", tmp_path / "logs.tgz"):
        log, times, powers = read(path)
        assert times == TIMES
        assert powers[:, [log.panels.index(name) for name in SP]] == pytest.approx(POWERS)
        notes = "\n".join(log.notes)
        for part in (
            "1 hidden file",
            "Read 2 files",
            "readme.txt: There is no header",
            "20 row(s) are in more",
        ):
            assert part in notes


def test_a_file_for_each_device_and_day(tmp_path):
    for at, name in enumerate(SP):
        for day, rows in (("2022-05-14", DAY[:70]), ("2022-05-15", DAY[70:])):
            save(
                tmp_path / f"{name}_{day}.csv",
                [["time", "PV power"], *([time, each[at]] for time, each in rows)],
            )
    assert "each is one device's" in assert_whole(tmp_path, SP)


def test_several_files_on_the_command_line_give_the_same_alerts(tmp_path, capsys):
    halves = [save(tmp_path / f"{at}.csv", [[row[0], *row[at : at + 2]] for row in PLAIN]) for at in (1, 3)]
    printed = []
    for files in (halves, [save(tmp_path / "whole.csv", PLAIN)]):
        assert main(["replay", *files]) == 0
        printed.append(capsys.readouterr().out)
    assert printed[0] == printed[1]
    assert printed[0].count("shading") == 4


def test_one_file_settles_the_order_of_day_and_month_for_the_others(tmp_path):
    for day in (12, 13):
        save(tmp_path / f"{day}.csv", [["time", "A power", "B power"], [f"{day}/06/2024 12:00", 1, 2]])
    assert [f"{time:%m-%d}" for time in read(tmp_path)[1]] == ["06-12", "06-13"]


@pytest.mark.parametrize(
    "rows",
    [
        titled("t", *(f"Kanal {at}'s" for at in FOUR)),
        titled("", "a", "b", "c", "d"),
        PLAIN[1:],
        titled("t", *(122100000000 + at for at in FOUR)),
    ],
    ids=["numbered", "named", "no titles", "serial numbers"],
)
def test_the_command_that_is_offered_can_be_pasted(tmp_path, capsys, rows):
    assert main(["replay", save(tmp_path / "my log.csv", rows), "--sensitivity", "normal"]) == 2
    message = capsys.readouterr().err
    assert "The titles are" in message
    program, *arguments = shlex.split(message.splitlines()[-1])
    assert (program, main(arguments)) == ("pv-pfd", 0)
    assert capsys.readouterr().out.count("shading") == 4


def test_a_pattern_picks_many_columns(tmp_path, capsys):
    titles = ["t", "other [1]", *(f"ch[{at}]" for at in range(1, 9))]
    save(file := tmp_path / "log.csv", [titles, *([time, 0, *powers, *powers] for time, powers in DAY)])
    assert main(["replay", str(file)]) == 2
    assert capsys.readouterr().err.endswith("--column 'ch[*]=SP* power (W)'\n")
    log, _, powers = read(file, columns={"ch[*]": "Roof * power (kW)"})
    assert log.panels == [f"Roof {at}" for at in range(1, 9)]
    assert powers[:, 4:] == pytest.approx(1000 * POWERS)


DAILY = ["Days ago,Date,Yield(Wh),Max. PV power(W),Max. PV voltage(V)", "0,6/23/24,410,96.00,41.20"]
DAILY += ["1,6/22/24,380,91.00,41.05", "2,6/21/24,120,44.00,40.70"]


@pytest.mark.parametrize(
    ("files", "flags", "cause"),
    [
        ({"SolarHistory.csv": DAILY}, [], "daily totals cannot show shade.*VRM portal.*Home Assistant"),
        ({"a.csv": DAILY, "b.csv": DAILY}, [], r"a\.csv: It has a row for each day"),
        ({"a.csv": ["Zeit,A power,B power", "12:00,1,2", "12:05,1,2"]}, [], "no column has the date"),
        (
            {"a.csv": ["time,A power,B power", "2024-06-01T12:00,1,2"]},
            ["--device", "x"],
            "--device names 'x'",
        ),
        ({"a.txt": ["time A B", "2024-06-01T12:00 1 2"]}, [], "commas, semicolons or tabs"),
        ({"a.csv": ["Zeit,PV [W],Wallbox [W]", "2024-06-01T12:00,1,2"]}, [], "of two panels"),
        ({"a.json": ['{"data": {}}']}, [], "JSON without a recording"),
        ({}, [], "There is no file in"),
        (
            {
                f"{day}.csv": [
                    "time,A power,B power",
                    *(f"2024-06-01T12:0{at},{at + 1},{day}" for at in range(9)),
                ]
                for day in (20240601, 20240602)
            },
            [],
            "other values for the same columns",
        ),
        (
            {
                f"{at}.csv": ["time,A power,B power", f"2024-06-0{at}T12:00{zone},1,2"]
                for at, zone in ((1, "Z"), (2, ""))
            },
            [],
            r"2\.csv: Its times have a zone",
        ),
    ],
)
def test_what_cannot_be_read_says_why(tmp_path, capsys, files, flags, cause):
    for name, lines in files.items():
        (tmp_path / name).write_text("\n".join(lines))
    assert main(["replay", str(tmp_path), *flags]) == 2
    assert re.search(cause, capsys.readouterr().err)


def test_an_archive_that_unpacks_past_the_limit_is_refused(tmp_path, monkeypatch):
    save(file := tmp_path / "log.csv.gz", PLAIN)
    monkeypatch.setattr("pv_pfd_lab.logs.files.LARGEST_FILE", file.stat().st_size)
    with pytest.raises(UserError, match="over the limit"):
        read(file)


def test_a_real_export_with_a_row_for_each_inverter(shared_file):
    log = read_log(shared_file("export-danfoss.txt"), Format())
    watts = {row.time.isoformat(): row.quantities["voltage"] * row.quantities["current"] for row in log}
    with shared_file("danfoss-inputs.csv").open() as file:
        (_, *titles), *rows = csv.reader(file)
    # That file calls the second input of inverter 4 "I04b".
    ours = [log.panels.index(f"Device {int(each[1:3])} PV{'abc'.index(each[3]) + 1}") for each in titles]
    assert len(ours) == 31
    for time, *cells in rows:
        assert watts[time][ours] == pytest.approx(
            [float(cell or "nan") for cell in cells], abs=0.51, nan_ok=True
        )
