"""Whatever goes wrong: no false cut-off, no panel left off, no reload, and one log line each way."""

import asyncio
import logging
from contextlib import asynccontextmanager
from datetime import timedelta
from types import SimpleNamespace

import pytest
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util

from pv_pfd_lab.sim.live import BOOM, CLEAR

from .boat import ALERT, RELAY, SP2, STATUS, ModbusWire, MqttWire

SP1_POWER = ("solarcharger", 279, "Yield/Power")
LOST_AND_BACK = ["WARNING", "INFO"]


@pytest.fixture(autouse=True)
def _short_waits(monkeypatch):
    monkeypatch.setattr("custom_components.pv_pfd.sources.modbus_link._REPLY_TIMEOUT", 2)
    monkeypatch.setattr("custom_components.pv_pfd.sources.victron.mqtt._ANSWER_TIMEOUT", 2)


@pytest.fixture
def ordeal(caplog):
    """Cuts SP2 off, lets the test do its worst, and checks that all comes right by itself."""

    @asynccontextmanager
    async def ordeal(boat, log):
        await boat.cut_off_sp2()
        running = boat.entry.runtime_data
        boat.panels[1].shade = CLEAR
        caplog.clear()
        yield
        await boat.run(40, until=lambda: boat.gx.relays[1].on, step=60)
        await boat.run(3, step=30)
        assert [boat[f"sensor.sp{number}_status"] for number in range(1, 5)] == ["ok"] * 4
        assert boat.ever_alerted() == {ALERT, "binary_sensor.boat_shading"}
        assert "0.0" not in boat.history("sensor.sp3_power")
        assert boat.entry.runtime_data is running
        ours = [
            each for each in caplog.records if each.name.startswith(("custom_components.pv_pfd", "pymodbus"))
        ]
        assert [each.levelname for each in ours if each.levelno > logging.DEBUG] == log

    return ordeal


@pytest.mark.parametrize("minutes", [4, pytest.param(180, marks=pytest.mark.slow)])
async def test_a_gx_or_router_that_reboots(boat, ordeal, minutes):
    async with ordeal(boat, LOST_AND_BACK):
        await boat.wire.stop()
        await boat.run(minutes, step=minutes * 10)
        assert (boat[ALERT], boat["sensor.sp1_power"], boat[STATUS]) == (
            "unavailable",
            "unavailable",
            "no_data",
        )
        await boat.wire.start()


@pytest.mark.parametrize(
    ("wire", "setting", "value"),
    [
        (MqttWire, "hung", True),
        (ModbusWire, "hung", True),
        (ModbusWire, "delay", 2.5),
        (ModbusWire, "bytes_dropped", 3),
        (ModbusWire, "rubbish", b"HTTP/1.1 400 Bad Request\r\n\r\n"),
        # A whole and valid reply, to some other request.
        (ModbusWire, "rubbish", bytes.fromhex("7777 0000 0031 e2 03 2e") + bytes(46)),
        (ModbusWire, "rubbish", b"\xff" * 300_000),
    ],
    ids=["mqtt hangs", "hangs", "late", "in part", "rubbish", "another's reply", "oversized"],
)
async def test_a_gx_that_answers_badly(launch, ordeal, wire, setting, value):
    boat = await launch(wire)
    async with ordeal(boat, LOST_AND_BACK):
        usual = getattr(boat.wire.responder, setting)
        setattr(boat.wire.responder, setting, value)
        await boat.run(0.25)
        assert boat["sensor.sp1_power"] == "unavailable"
        setattr(boat.wire.responder, setting, usual)


async def test_a_reply_that_comes_twice_reaches_no_other_panel(modbus_boat):
    boat = modbus_boat
    boat.array.noise, boat.panels[0].gain = 0, 1.04
    await boat.set_up()
    boat.wire.server.copies = 2
    await boat.run(1)
    boat.wire.server.copies = 1
    await boat.run(0.25)
    for number in range(1, 5):
        shown = boat.history(f"sensor.sp{number}_power")
        assert set(shown) - {"unavailable"} == {shown[0]} == {shown[-1]}


async def test_a_gx_that_reboots_behind_a_broker_that_stays_up(mqtt_boat, ordeal):
    async with ordeal(mqtt_boat, LOST_AND_BACK):
        await mqtt_boat.wire.publisher.stop()
        await mqtt_boat.run(0.25)
        await mqtt_boat.wire.publisher.start()


async def test_a_password_that_is_changed_and_changed_back(mqtt_boat, ordeal, hass):
    wire = mqtt_boat.wire
    async with ordeal(mqtt_boat, LOST_AND_BACK):
        for password, asked in (("another", 1), ("gx-secret", 0)):
            await wire.stop()
            wire.broker.logins["pv_pfd"] = password
            await wire.start()
            await mqtt_boat.run(16, step=120)
            assert len(hass.config_entries.flow.async_progress()) == asked


async def test_one_charger_that_leaves(boat, ordeal):
    async with ordeal(boat, ["INFO", "INFO"]):
        boat.gx.chargers[0].present = False
        await boat.run(5)
        assert (boat["sensor.sp1_status"], boat["sensor.sp3_status"]) == ("no_data", "ok")
        boat.gx.chargers[0].present = True


async def test_one_charger_whose_requests_go_unanswered(modbus_boat, ordeal):
    async with ordeal(modbus_boat, ["INFO", "INFO"]):
        modbus_boat.wire.server.silent_units.add(226)
        await modbus_boat.run(0.5)
        assert (modbus_boat["sensor.sp1_status"], modbus_boat["sensor.sp3_status"]) == ("no_data", "ok")
        modbus_boat.wire.server.silent_units.clear()


@pytest.mark.parametrize("value", [float("nan"), -500, 6553.5, 9e11])
async def test_a_value_that_cannot_be(mqtt_boat, ordeal, value):
    boat = mqtt_boat
    async with ordeal(boat, []):
        # Two of the three connected panels would outvote the third.
        boat.gx.overrides = {SP1_POWER: value, ("solarcharger", 288, "Yield/Power"): value}
        await boat.run(10, step=30)
        assert boat["sensor.sp1_status"] == "no_data"
        boat.gx.overrides = {}


async def test_oversized_messages_and_a_flood(mqtt_boat, ordeal):
    boat = mqtt_boat
    async with ordeal(boat, []):
        for _ in range(20):
            boat.wire.publisher.send("solarcharger/279/Yield/Power", '{"value": 1}' + " " * 500_000)
        for count in range(6000):
            boat.wire.publisher.send(f"solarcharger/279/Pv/{count % 3000}/V", '{"value": 1}')
        boat.gx.overrides = {("solarcharger", 279, "ErrorCode"): 33}
        boat.gx.update()
        # The clock stands nearly still while the broker works its queue off.
        async with asyncio.timeout(60):
            while boat["sensor.sp1_charger_error"] != "33":
                # A broker drops what a slow client leaves queued for too long.
                boat.wire.publisher.send("solarcharger/279/ErrorCode", '{"value": 33}')
                await boat.entry.runtime_data.async_refresh()
                await asyncio.sleep(0.05)
        assert "1.0" not in boat.history("sensor.sp1_power")


@pytest.mark.parametrize("days", [-400, -0.04, 0.04, 400])
async def test_a_clock_that_jumps(modbus_boat, ordeal, monkeypatch, days):
    async with ordeal(modbus_boat, []):
        # Only the time of day jumps. Timers run on a clock that cannot.
        wall_clock = SimpleNamespace(utcnow=lambda: dt_util.utcnow() + timedelta(days=days))
        monkeypatch.setattr("custom_components.pv_pfd.coordinator.dt_util", wall_clock)


async def test_a_switch_that_does_not_obey_raises_a_notice_until_it_does(boat):
    await boat.set_up()
    await boat.automate(SP2)
    boat.gx.relays[1].obeys = False
    boat.panels[1].shade = BOOM
    await boat.run(5, until=boat.notices)
    assert boat.notices() == {("relay_ignores", "Boat Relay 2")}
    boat.gx.relays[1].obeys = True
    await boat.run(5, until=lambda: not boat.notices())
    assert boat[RELAY] == "off"


async def test_another_integrations_relay_that_does_not_obey(modbus_boat, hass):
    assert await async_setup_component(hass, "switch", {})
    hass.states.async_set("switch.far", "on", {"friendly_name": "Far"})
    await modbus_boat.set_up()
    await modbus_boat.configure_panel("SP2", relay_entity="switch.far")
    await modbus_boat.call("switch.turn_off", "switch.far")
    await modbus_boat.run(2)
    assert modbus_boat.notices() == {("relay_ignores", "Far")}
    hass.states.async_set("switch.far", "unavailable")
    await modbus_boat.run(0.25)
    assert not modbus_boat.notices()


async def test_welded_contacts_raise_a_notice_and_a_frozen_value_does_not(modbus_boat):
    boat = modbus_boat
    await boat.set_up()
    await boat.configure_panel("SP2", relay_entity=RELAY)
    boat.gx.overrides = {path: value for path, value in boat.gx.values.items() if path[1] == 278}
    await boat.call("switch.turn_off", RELAY)
    await boat.run(25, step=60)
    assert not boat.notices()
    boat.gx.overrides = {}
    boat.gx.relays[1].welded = True
    await boat.run(25, until=boat.notices, step=60)
    assert boat.notices() == {("relay_stuck", "SP2")}


async def test_a_defect_of_our_own_reads_as_lost_data(modbus_boat, monkeypatch):
    boat = modbus_boat
    await boat.cut_off_sp2()
    with monkeypatch.context() as broken:
        broken.setattr("custom_components.pv_pfd.core.Detector.step", lambda *_: 1 / 0)
        await boat.run(0.25)
        assert (boat[ALERT], boat["sensor.sp1_power"]) == ("unavailable", "unavailable")
        await boat.entry.runtime_data.async_refresh()
    await boat.entry.runtime_data.async_refresh()
    assert (boat[ALERT], boat["sensor.sp1_status"]) == ("on", "ok")
