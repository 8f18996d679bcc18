"""The MPPT paper's day, written the way inverters and their loggers save it."""

import json
import re
import time as clock
from datetime import timedelta
from itertools import accumulate
from zipfile import ZipFile

import numpy as np
import pytest

from pv_pfd_lab.cli import main
from pv_pfd_lab.errors import UserError
from pv_pfd_lab.logs.plain import Format, read_log
from pv_pfd_lab.logs.times import unix_time

from .test_exports import DAY, alerts, history, save
from .test_raw_logs import FOUR, POWERS, PV, TIMES, assert_whole, read
from .test_replay import MPPT_DAY


def quantity(log, name):
    return np.array([row.quantities[name] for row in log])


def fusion_solar(path, inverters):
    """Each inverter has two strings, on the first sockets of two trackers."""
    inputs = [
        f"PV{at} {'input current' if at < 6 else 'Input Current'}(A)|PV{at} input voltage(V)"
        for at in range(1, 8)
    ]
    titles = "Site Name|ManageObject|Start Time|Active power(kW)|BC line voltage(V)|Internal temperature(℃)"
    rows = [["Time range:", "2022-05-14 00:00:00 DST - 2022-05-14 23:59:59 DST"], ['"N/A": Not available']]
    rows.append("|".join([titles, *inputs, "Voltage between PV\u2013 and the ground(V)"]).split("|"))
    for name, first in inverters.items():
        for time, (one, two) in zip(TIMES, POWERS[:, first : first + 2], strict=True):
            sockets = [one / 20, 20, -0.001, 20, two / 25, 25, 0, 25, 0, 0, 0, 0, "N/A", "N/A"]
            rows.append(["Home", name, f"{time} DST", 1.5, 400, 45, *sockets, -313])
    with ZipFile(save(path, rows)) as saved:
        parts = {name: saved.read(name) for name in saved.namelist()}
    with ZipFile(path, "w") as saved:
        for name, part in parts.items():
            saved.writestr(name, re.sub(rb'<dimension ref="[^"]*"', b'<dimension ref="A1"', part))


@pytest.mark.parametrize(
    "books",
    [
        {"report.xlsx": {"East": 0, "West": 2}},
        {"East_2022_05.xlsx": {"a": 0}, "West_2022_05.xlsx": {"b": 2}},
    ],
    ids=["one workbook", "one for each inverter"],
)
def test_fusion_solar_gives_the_inputs_in_use(tmp_path, books):
    for name, inverters in books.items():
        fusion_solar(tmp_path / name, inverters)
    log = read_log(tmp_path, Format())
    assert log.panels == ["East PV1", "East PV3", "West PV1", "West PV3"]
    assert [row.time for row in log] == TIMES
    assert quantity(log, "voltage") * quantity(log, "current") == pytest.approx(POWERS)
    assert log.notes[-1].endswith("no voltage of their own: East PV2, East PV4, West PV2, West PV4.")


def test_a_string_with_a_voltage_of_its_own_and_no_current_is_kept(tmp_path):
    rows = [
        [time, 300, one / 300, 310, two / 310, 380, 0]
        for time, (one, two, *_) in zip(TIMES, POWERS, strict=True)
    ]
    save(file := tmp_path / "log.csv", [["t", "Vpv1", "Ipv1", "Vpv2", "Ipv2", "Vpv3", "Ipv3"], *rows])
    assert read_log(file, Format()).panels == PV[:3]


BASE_VARS = """var AnzahlWR = 4
WRInfo[0]=new Array("TL42","11",4100,1,"Roof",3,null,null,4200,null,1,0,0,972,null)
WRInfo[0][6]=new Array("Süd, oben","Spare","Gaube")
WRInfo[0][7]=new Array(1,0,2)
WRInfo[1]=new Array("S0","12",0,1,"Meter",1,null,null,0,null,9,2,0,1000,null)
WRInfo[2]=new Array("TL21","13",2100,1,"Shed",1,null,null,2100,null,1,0,0,972,null)
WRInfo[3]=new Array("TL21","14",2100,1,"Shed",1,null,null,2100,null)
"""
STRINGS = ["Roof Süd, oben", "Roof Gaube", "Shed #3", "Shed #4"]
WATTS = POWERS.round().astype(int)


def day_file(folder, days_on, order, roof_voltages=(300, 0, 310)):
    rows = []
    for time, (a, b, c, d), total in zip(TIMES, WATTS, accumulate(WATTS[:, 0]), strict=True):
        blocks = {
            "roof": [a + b, a, 0, b, total, *roof_voltages],
            "meter": [500, total],
            "shed": [c, c, total, 200 + c % 7, 41],
            "other": [d, d, total, 200 + d % 7],
        }
        cells = "|".join(";".join(map(str, blocks[each])) for each in order.split())
        rows.append(f'm[mi++]="{time + timedelta(days_on):%d.%m.%y %H:%M:%S}|{cells}"')
    folder.mkdir(exist_ok=True)
    (file := folder / f"min{TIMES[0] + timedelta(days_on):%y%m%d}.js").write_text("\r\n".join(rows[::-1]))
    return file


def test_a_solar_log_whose_inverters_changed_places(tmp_path):
    (tmp_path / "base_vars.js").write_text(BASE_VARS, encoding="cp1252")
    (tmp_path / "days.js").write_text('da[dx++]="01.02.22|1;2"')
    # Without voltages, the roof's block is as wide as a shed's with its temperature.
    day_file(tmp_path / "older", 0, "shed roof other", roof_voltages=())
    day_file(tmp_path, 1, "shed meter other roof")
    last = day_file(tmp_path, 2, "roof meter shed other")
    (tmp_path / "min_day.js").write_bytes(last.read_bytes())
    log, times, powers = read(tmp_path)
    assert (log.panels, times[: len(TIMES)]) == (STRINGS, TIMES)
    assert powers.tolist() == 3 * WATTS.tolist()
    assert quantity(log, "voltage")[[0, -1], 1] == pytest.approx([np.nan, 310], nan_ok=True)
    notes = "\n".join(log.notes)
    assert "Passed over 1 file(s) beside" in notes
    assert re.search(r"min220515.js, .*min220514.js: The inverters stand in another order", notes)
    assert read(last)[2].tolist() == WATTS.tolist()


def test_a_solar_log_from_before_an_inverter_was_added_and_with_a_torn_line(tmp_path):
    (tmp_path / "base_vars.js").write_text(BASE_VARS)
    file = day_file(tmp_path, 0, "roof", roof_voltages=(0, 0, 0))
    file.write_text(file.read_text()[:-9])
    day_file(tmp_path, 1, "roof meter shed other")
    log, _, powers = read(tmp_path)
    assert powers[50] == pytest.approx([*WATTS[51, :2], np.nan, np.nan], nan_ok=True)
    assert np.isnan(quantity(log, "voltage")[50]).all()
    assert re.search(r"no block for an inverter.*Skipped 1 row", " ".join(log.notes))


@pytest.mark.parametrize(
    ("description", "cause"),
    [(None, "Put its base_vars.js beside it"), ('WRInfo[0]=new Array("x")', "does not list the inverters")],
)
def test_a_solar_log_needs_its_description(tmp_path, description, cause):
    day_file(tmp_path, 0, "roof shed")
    if description:
        (tmp_path / "base_vars.js").write_text(description)
    with pytest.raises(UserError, match=cause):
        read(tmp_path)


@pytest.mark.parametrize(
    ("space", "amperes", "watts", "unit"), [("", 1000, 1, "mA"), (" ", 1000, 1, "mA"), ("", 1, 0.001, "kW")]
)
def test_kostal_gives_its_dc_inputs_in_their_true_units(tmp_path, space, amperes, watts, unit):
    inputs = [f"DC{at}{space}{each}" for at in range(1, 6) for each in "UIPTS"]
    rows = [["Zeit", *inputs, *(f"AC1{space}{each}" for each in "UIP"), *(f"Ain{at}" for at in FOUR)]]
    for time, powers in zip(TIMES, POWERS, strict=True):
        used = [cell for each in powers for cell in (40, amperes * each / 40, watts * each, 49402, 9)]
        rows.append([int(unix_time(time)), *used, 0, amperes / 1000, 0, 49412, 3, 230, 900, 200, 1, 2, 3, 4])
    save(file := tmp_path / "log.csv", rows)
    assert f"read as {unit}" in assert_whole(file, PV)
    assert quantity(read_log(file, Format()), "current") == pytest.approx(POWERS / 40)


@pytest.mark.parametrize(("scale", "reading"), [(0.001, "is read as kW"), (1, "is read as [\\d.]+ W")])
def test_a_history_in_kilowatts_gives_the_same_alerts_and_asks(tmp_path, capsys, scale, reading):
    titles, *changes = history()
    file = save(
        tmp_path / "a.csv", [titles, *([who, scale * float(state), at] for who, state, at in changes)]
    )
    found, known = alerts(capsys, file), alerts(capsys, str(MPPT_DAY))
    assert [panel for panel, _ in found] == [panel for panel, _ in known]
    assert re.search(f"{reading}. Is it in kW", " ".join(read_log(tmp_path, Format()).notes))
    assert main(["replay", file, "--json", "--column", "sensor.sp*_power=SP* power (kW)"]) == 0
    assert "kW" not in " ".join(json.loads(capsys.readouterr().out)["notes"])


def wide(columns):
    titles = ",".join(f"P{at} power (W)" for at in range(columns))
    return f"time,{titles}\n2024-06-01T12:00{',1' * columns}\n"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (lambda: wide(50_000), "50001 columns, and the limit is 16384"),
        (lambda: wide(4001), "4001 panels, and the limit is 4000"),
        (lambda: "\n" * 10**7, "The file is empty"),
        (lambda: "time,A power,B power" + "\n" * 10**7, "a header but no rows"),
    ],
)
def test_what_is_far_too_large_is_refused_quickly(tmp_path, text, cause):
    (file := tmp_path / "log.csv").write_text(text())
    began = clock.process_time()
    with pytest.raises(UserError, match=cause):
        read(file)
    assert clock.process_time() - began < 5


def test_lines_keep_their_numbers_past_a_blank_stretch(tmp_path):
    rows = ["time,A power (W),B power (W)", *[",,"] * 100_000, f"{DAY[0][0]},1,x"]
    (file := tmp_path / "log.csv").write_text("\n".join(rows))
    assert read_log(file, Format()).notes[0].endswith("'x' on line 100002.")
