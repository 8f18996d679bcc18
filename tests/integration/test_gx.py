"""What a GX reports, and its quirks."""

import pytest
from homeassistant.exceptions import HomeAssistantError

from pv_pfd_lab.devices.gx import Charger

SP1 = ("solarcharger", 279)


async def test_a_chargers_readings(boat):
    boat.gx.overrides = {(*SP1, "Yield/Power"): 121.5, (*SP1, "Pv/V"): 18.0}
    boat.gx.chargers[0].error = 33
    await boat.set_up()
    keys = ("power", "voltage", "current", "mpp_mode", "charge_state", "charger_error")
    assert [boat[f"sensor.sp1_{key}"] for key in keys] == [
        "121.5",
        "18.0",
        "6.75",
        "tracking",
        "external_control",
        "33",
    ]


async def test_each_tracker_is_a_panel_and_sensors_are_found(boat):
    boat.gx.chargers[:] = [Charger(279, [0, 1, 2], "RS"), Charger(278, [3], "SP4")]
    boat.panels[1].gain = 0.5
    boat.gx.overrides = {("meteo", 20, "Irradiance"): 812.5, ("temperature", 24, "Temperature"): -3.5}
    await boat.set_up()
    assert float(boat["sensor.rs_pv2_power"]) == pytest.approx(
        float(boat["sensor.rs_pv3_power"]) / 2, rel=0.1
    )
    assert (boat["sensor.boat_irradiance_20"], boat["sensor.boat_temperature_24"]) == ("812.5", "-3.5")
    assert boat.hass.states.get("switch.rs_pv1_charger") is None


async def test_null_is_unknown_and_not_zero(boat):
    await boat.set_up()
    boat.gx.overrides = {path: None for path in boat.gx.values if path[:2] == SP1}
    await boat.run(8)
    assert (boat["sensor.sp1_power"], boat["sensor.sp1_status"]) == ("unavailable", "no_data")
    assert (boat["binary_sensor.sp1_shading"], boat["sensor.sp2_status"]) == ("unavailable", "ok")


async def test_a_switch_that_is_not_obeyed_is_an_error(boat):
    await boat.set_up()
    boat.gx.chargers[0].obeys = False
    with pytest.raises(HomeAssistantError, match="did not confirm"):
        await boat.call("switch.turn_off", "switch.sp1_charger")
    assert boat["switch.sp1_charger"] == "on"


async def test_read_only_modbus_says_so(modbus_boat):
    await modbus_boat.set_up()
    modbus_boat.wire.server.read_only = True
    with pytest.raises(HomeAssistantError, match="allows no changes"):
        await modbus_boat.call("switch.turn_off", "switch.boat_relay_1")


@pytest.mark.parametrize("version", [0, 44, 77, 90, 101])
async def test_one_read_per_charger_and_no_wrap_on_any_firmware(modbus_boat, version):
    boat = modbus_boat
    boat.wire.server.version = version
    boat.gx.chargers[0].name = None
    boat.gx.overrides = {
        (*SP1, "Yield/Power"): 7003.5,
        (*SP1, "Dc/0/Voltage"): 54.0,
        (*SP1, "Dc/0/Current"): 125.0,
    }
    await boat.set_up()
    reads = boat.wire.server.reads = []
    await boat.run(0.25)
    assert sorted(unit for unit, start, _ in reads if start < 800) == [223, 224, 226, 239]
    # The other two are the relays and the battery's level.
    assert sorted(start for _, start, _ in reads if start >= 800) == [806, 843]
    assert boat["sensor.charger_226_power"] == "7003.5"


async def test_firmware_with_a_hole_in_the_block(modbus_boat):
    modbus_boat.wire.server.version = 30
    await modbus_boat.set_up()
    assert modbus_boat["sensor.charger_226_status"] == "ok"


@pytest.mark.parametrize("units", ["", "0, 100, 224"])
async def test_units_0_and_100_are_one_charger(modbus_boat, units):
    modbus_boat.gx.chargers[:] = [Charger(0, [0]), Charger(278, [1])]
    step = await modbus_boat.connect(units=units)
    assert step["data_schema"]({})["panels"] == ["charger/100", "charger/224"]


async def test_a_steady_value_stays_fresh_by_the_heartbeat(mqtt_boat):
    await mqtt_boat.set_up()
    mqtt_boat.array.noise, dumps = 0, mqtt_boat.wire.publisher.dumps
    await mqtt_boat.run(8)
    assert "unavailable" not in mqtt_boat.history("sensor.sp1_power")
    assert mqtt_boat.wire.publisher.dumps == dumps


@pytest.mark.parametrize(
    "payload",
    ["{", "[]", '{"value": NaN}', '{"value": "12"}', '{"value": 1e999}', "[" * 50_000],
    ids=range(6),
)
async def test_rubbish_from_the_broker_is_unknown(mqtt_boat, payload):
    mqtt_boat.array.noise = 0
    await mqtt_boat.set_up()
    mqtt_boat.wire.publisher.send("solarcharger/279/Yield/Power", payload)
    await mqtt_boat.run(0.5)
    assert (mqtt_boat["sensor.sp1_power"], mqtt_boat["sensor.sp1_status"]) == ("unknown", "no_data")
