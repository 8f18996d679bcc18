"""What must hold for a season: few rows, no leaks, and no secret in the log."""

import asyncio
import gc
import logging
import threading
from pathlib import Path

import pytest

from custom_components.pv_pfd.coordinator import ArrayCoordinator
from pv_pfd_lab.sim.live import BOOM

from .boat import ALERT, ModbusWire, MqttWire
from .test_nmea import NmeaWire


async def test_a_panel_writes_few_rows_yet_its_power_and_alert_are_prompt(modbus_boat):
    boat = modbus_boat
    await boat.set_up()
    boat.changes.clear()
    for _ in range(240):
        await boat.run(0.25)
        assert float(boat["sensor.sp1_power"]) == pytest.approx(
            boat.gx.values["solarcharger", 279, "Yield/Power"], abs=0.06
        )
    others = [name for name, _ in boat.changes if "sp1_" in name and name != "sensor.sp1_power"]
    polls_a_day = 86400 / boat.entry.options["poll_interval"]
    assert polls_a_day + 24 * len(others) <= 10_000

    boat.panels[1].shade = BOOM
    await boat.run(0.25)
    assert float(boat["sensor.sp2_relative_deviation"]) == pytest.approx(53, abs=4)
    await boat.run(3, until=lambda: boat.entry.runtime_data.data.verdicts[1].alert)
    assert boat[ALERT] == "on"


def held(hass):
    gc.collect()
    return {
        "tasks": len(asyncio.all_tasks()),
        "threads": sorted(each.name.split("-")[0] for each in threading.enumerate() if "paho" in each.name),
        "sockets": sum("socket" in each.resolve().name for each in Path("/proc/self/fd").iterdir()),
        "listeners": sum(hass.bus.async_listeners().values()),
        "arrays": sum(type(each) is ArrayCoordinator and each.hass is hass for each in gc.get_objects()),
    }


@pytest.mark.skipif(not Path("/proc/self/fd").exists(), reason="Sockets are counted the Linux way")
@pytest.mark.parametrize("wire", [pytest.param(ModbusWire, marks=pytest.mark.slow), MqttWire, NmeaWire])
async def test_fifty_reloads_leak_nothing(launch, hass, caplog, monkeypatch, wire):
    monkeypatch.setattr("custom_components.pv_pfd.sources.nmea.source.LISTEN_FOR", 0.5)
    boat = await launch(wire)
    await boat.set_up()
    caplog.set_level(logging.WARNING)
    counts = []
    for reloads in (1, 50):
        for _ in range(reloads):
            assert await hass.config_entries.async_reload(boat.entry.entry_id)
        await boat.run(1)
        counts.append(held(hass))
    assert counts[0] == counts[1]


async def test_no_password_reaches_the_log(mqtt_boat, caplog):
    boat = mqtt_boat
    caplog.set_level(logging.DEBUG)
    # The test plugin's own stand-in for the disk logs all that is saved.
    caplog.handler.addFilter(lambda record: not record.name.startswith("pytest_homeassistant"))
    assert (await boat.connect(password="wrong-secret"))["errors"] == {"base": "invalid_auth"}
    await boat.set_up()
    await boat.wire.stop()
    boat.wire.broker.logins["pv_pfd"] = "new-secret"
    await boat.wire.start()
    await boat.run(1)
    assert "Boat: no data" in caplog.text
    assert "-secret" not in caplog.text
