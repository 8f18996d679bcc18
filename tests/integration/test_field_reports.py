"""What users of other solar integrations have reported, where no other test covers it."""

import json
import re
from pathlib import Path

import pytest

from pv_pfd_lab.devices.gx import Charger
from pv_pfd_lab.sim.live import BOOM

from .boat import ALERT, STATUS

MANIFEST = Path(__file__).parents[2] / "custom_components/pv_pfd/manifest.json"


def test_no_requirement_can_clash_with_home_assistants_own():
    requirements = json.loads(MANIFEST.read_text())["requirements"]
    assert [each for each in requirements if re.fullmatch(r"[\w-]+>=[\d.]+", each)] == requirements != []


async def test_a_charger_at_an_unusual_unit_is_found(modbus_boat):
    modbus_boat.gx.chargers[2].instance = 280
    step = await modbus_boat.connect()
    assert "charger/215" in step["data_schema"]({})["panels"]


async def test_chargers_beyond_the_reach_of_modbus_are_explained_and_found_over_mqtt(boat):
    boat.gx.chargers[:] = [Charger(297, [0]), Charger(298, [1])]
    step = await boat.connect()
    if boat.wire.step == "victron_modbus":
        assert step["errors"] == {"base": "no_chargers_modbus"}
    else:
        assert step["data_schema"]({})["panels"] == ["solarcharger/297", "solarcharger/298"]


async def test_two_chargers_that_flat_line_as_the_sun_climbs(boat):
    boat.array.light = 400
    await boat.set_up()
    boat.gx.overrides = {path: value for path, value in boat.gx.values.items() if path[1] in (279, 278)}
    for _ in range(25):
        boat.array.light += 15
        await boat.run(1, step=30)
    assert [boat[f"sensor.sp{number}_status"] for number in range(1, 5)] == ["no_data", "no_data", "ok", "ok"]
    assert not boat.ever_alerted()


async def test_an_absent_charger_is_asked_less_often(modbus_boat):
    boat = modbus_boat
    await boat.set_up()
    boat.gx.chargers[0].present = False
    await boat.run(2)
    reads = boat.wire.server.reads = []
    await boat.run(3)
    units = [unit for unit, _, _ in reads]
    assert (units.count(226), units.count(224)) == (4, 12)


async def test_a_bridged_broker_that_passes_no_keep_alive_on_is_named(mqtt_boat, monkeypatch):
    monkeypatch.setattr("custom_components.pv_pfd.sources.victron.mqtt._DUMP_TIMEOUT", 0.5)
    mqtt_boat.wire.publisher.hung = True
    assert (await mqtt_boat.connect())["errors"] == {"base": "gx_silent"}


async def test_the_mpp_mode_is_not_the_on_off_mode(boat):
    boat.array.ceiling = 150
    await boat.set_up()
    assert (boat["sensor.sp1_mpp_mode"], boat["switch.sp1_charger"]) == ("limited", "on")


@pytest.mark.parametrize("watts", [0, 1])
async def test_a_stale_feed_that_keeps_the_voltage_and_drops_the_power(boat, watts):
    await boat.set_up()
    boat.gx.overrides = {("solarcharger", 278, "Yield/Power"): watts, ("solarcharger", 278, "Pv/V"): 18.2}
    await boat.run(20, step=30)
    assert boat[STATUS] in ("no_output", "no_data")
    assert not boat.ever_alerted()


async def test_shade_is_not_judged_under_a_low_limit_and_is_once_that_lifts(boat):
    boat.array.ceiling = 60
    for panel, share in zip(boat.panels, (4, 1, 3, 2), strict=True):
        panel.share = share
    await boat.set_up()
    await boat.run(15, step=30)
    assert not boat.ever_alerted()
    boat.array.ceiling = 1000
    await boat.run(2)
    boat.panels[1].shade = BOOM
    await boat.run(4, until=lambda: boat[ALERT] == "on")
