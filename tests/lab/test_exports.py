"""The MPPT paper's day, written the way other products save their logs."""

import csv
import gzip
import io
import json
from datetime import datetime
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from openpyxl import Workbook

from pv_pfd_lab.cli import main

from .test_replay import MPPT_DAY

with MPPT_DAY.open() as file:
    DAY = [(datetime.fromisoformat(time[:-1]), powers) for time, _, *powers in list(csv.reader(file))[1:]]


def vrm():
    devices = [f"Solar Charger [{at}]" for at in range(276, 280) for _ in range(2)]
    yield ["timestamp", "Battery Monitor [512]", *devices]
    yield ["Europe/Madrid (+02:00)", "Voltage", *["PV power", "Charge state"] * 4]
    yield ["", "V", *["W", ""] * 4]
    for time, powers in DAY:
        yield [time, 13.2, *(cell for power in powers for cell in (float(power), "Bulk"))]


def history():
    yield ["entity_id", "state", "last_changed"]
    yield ["sensor.battery_power", "5", "2022-05-14T06:40:00.000Z"]
    for at in range(4):
        yield from (
            [f"sensor.sp{at + 1}_power", powers[at], f"{time.isoformat()}.{at}00Z"] for time, powers in DAY
        )


def influx():
    yield ["", "table", "_time", "_value", "entity_id"]
    yield from (
        ["", 0, f"{time.isoformat()}Z", each[at], f"leistung_{at}"] for at in range(4) for time, each in DAY
    )


def thingspeak():
    yield ["created_at", "entry_id", "field1", "field2", "field3", "field4"]
    yield from ([f"{time} UTC", at, *powers] for at, (time, powers) in enumerate(DAY))


def solaredge():
    yield ["Time", *(f"P1.1.{at} P (W)" for at in range(1, 5))]
    yield from ([f"{time:%m/%d/%Y %H:%M}", *powers] for time, powers in DAY)


def tigo():
    yield [
        "DATETIME",
        "TimeStamp",
        "GMT",
        *(f"LMU_A{at}_{each}" for at in range(1, 5) for each in ("Pin", "RSSI")),
    ]
    yield from (
        [f"{time:%Y/%m/%d %H:%M:%S}", 0, 0, *(cell for power in powers for cell in (power, 90))]
        for time, powers in DAY
    )


def save(path, rows):
    if path.suffix == ".xlsx":
        book = Workbook()
        sheet = book.create_sheet("Log Data")
        for row in rows:
            sheet.append(row)
        book.save(path)
        return str(path)
    csv.writer(text := io.StringIO()).writerows(rows)
    if path.suffix == ".zip":
        with ZipFile(path, "w", ZIP_DEFLATED) as archive:
            archive.writestr("log.csv", text.getvalue())
    else:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes((gzip.compress if path.suffix == ".gz" else bytes)(text.getvalue().encode()))
    return str(path)


def alerts(capsys, *arguments):
    assert main(["replay", *arguments, "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert len(result["panels"]) == 4
    return sorted((result["panels"].index(each["panel"]), each["start"][:16]) for each in result["episodes"])


FIELDS = [word for at in range(1, 5) for word in ("--column", f"field{at}=SP{at} power (W)")]


@pytest.mark.parametrize(
    ("layout", "name", "flags"),
    [
        (vrm, "a.csv", []),
        (vrm, "a.xlsx", []),
        (history, "a.csv", []),
        (influx, "a.csv", []),
        (thingspeak, "a.csv", FIELDS),
        (solaredge, "a.csv", []),
        (tigo, "a.csv", []),
    ],
)
def test_each_layout_gives_the_same_alerts(tmp_path, capsys, layout, name, flags):
    assert alerts(capsys, save(tmp_path / name, layout()), *flags) == alerts(capsys, str(MPPT_DAY))


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ([], "--column 'field1="),
        (["--column", "field9=A power"], "'field9'"),
        (["--column", "field1=A"], "not a title"),
    ],
)
def test_a_feed_needs_its_fields_named(tmp_path, capsys, flags, cause):
    assert main(["replay", save(tmp_path / "a.csv", thingspeak()), *flags]) == 2
    assert cause in capsys.readouterr().err
