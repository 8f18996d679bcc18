"""Where a GX behaves otherwise than one would think, by Victron's own source."""

import asyncio
from copy import deepcopy

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from pv_pfd_lab.devices.gx import MANUAL, Charger, Relay

SP1 = ("solarcharger", 279)


async def test_a_relay_with_another_function_refuses_and_says_which(mqtt_boat):
    boat = mqtt_boat
    await boat.set_up()
    for index, function, reason, words in (
        (0, 0, "alarm", "alarm relay"),
        (0, 1, "generator", "generator"),
        (0, 3, "tank_pump", "tank pump"),
        (0, 5, "generator", "generator"),
        (0, -1, "disabled", "disabled"),
        (0, 6, "other_function", "not set to Manual"),
        (1, 4, "temperature", "temperature"),
    ):
        relay, switch = boat.gx.relays[index], f"switch.boat_relay_{index + 1}"
        relay.on, relay.function = False, function
        await boat.run(0.5)
        with pytest.raises(HomeAssistantError, match=words):
            await boat.call("switch.turn_on", switch)
        assert not relay.on
        assert (boat.attributes(switch)["read_only"], boat.attributes(switch)["reason"]) == (True, reason)
    relay.function = MANUAL
    await boat.run(0.5)
    await boat.call("switch.turn_on", switch)
    assert relay.on
    assert "read_only" not in boat.attributes(switch)


async def test_a_function_that_changed_since_the_last_reading_is_respected(mqtt_boat):
    await mqtt_boat.set_up()
    relay = mqtt_boat.gx.relays[0]
    relay.on, relay.function = False, 1
    mqtt_boat.gx.update()
    await asyncio.sleep(0.3)
    with pytest.raises(HomeAssistantError, match="generator"):
        await mqtt_boat.call("switch.turn_on", "switch.boat_relay_1")
    assert not relay.on


@pytest.fixture
def as_installed():
    """Relays are left enabled or disabled as the integration has them."""


@pytest.mark.usefixtures("as_installed")
async def test_relays_start_disabled_only_where_their_function_is_unknown(boat, hass):
    await boat.set_up()
    registry = er.async_get(hass)
    assert registry.async_get("switch.boat_relay_1").disabled == (boat.wire.step == "victron_modbus")
    assert boat["switch.sp1_charger"] == "on"


@pytest.mark.usefixtures("as_installed")
async def test_the_relays_of_an_earlier_modbus_entry_stay_enabled(modbus_boat, hass):
    await modbus_boat.set_up()
    data, options = deepcopy(dict(modbus_boat.entry.data)), dict(modbus_boat.entry.options)
    await hass.config_entries.async_remove(modbus_boat.entry.entry_id)
    data["inventory"]["switches"] = [{"key": "relay/0", "label": "1"}, {"key": "relay/1", "label": "2"}]
    entry = MockConfigEntry(domain="pv_pfd", title="Old", data=data, options=options)
    entry.add_to_hass(hass)
    await hass.config_entries.async_setup(entry.entry_id)
    assert modbus_boat["switch.old_relay_1"] == "on"


async def test_a_charger_without_a_mode_gets_no_switch_and_one_that_loses_it_says_so(boat):
    boat.gx.chargers[0].switchable = False
    await boat.set_up()
    assert boat.hass.states.get("switch.sp1_charger") is None
    boat.gx.chargers[1].switchable = False
    await boat.run(0.5)
    with pytest.raises(HomeAssistantError, match="cannot be switched"):
        await boat.call("switch.turn_off", "switch.sp2_charger")


async def test_one_null_value_is_unknown_while_the_others_stand(boat):
    boat.gx.overrides = {("temperature", 24, "Temperature"): 20.0, ("meteo", 20, "Irradiance"): 800.0}
    await boat.set_up()
    for path, entity_id in (
        ((*SP1, "Yield/Power"), "sensor.sp1_power"),
        ((*SP1, "Pv/V"), "sensor.sp1_voltage"),
        ((*SP1, "MppOperationMode"), "sensor.sp1_mpp_mode"),
        ((*SP1, "State"), "sensor.sp1_charge_state"),
        (("temperature", 24, "Temperature"), "sensor.boat_temperature_24"),
        (("meteo", 20, "Irradiance"), "sensor.boat_irradiance_20"),
    ):
        boat.gx.overrides = {path: None}
        await boat.run(1.25)
        assert boat[entity_id] in ("unknown", "unavailable"), path
        assert float(boat["sensor.sp2_power"]) > 100


async def test_a_disabled_tracker_is_not_offered_and_a_null_one_is_unknown(boat):
    boat.gx.chargers[:] = [Charger(279, [0, 1, 2, 3], "RS")]
    boat.gx.overrides = {(*SP1, f"Pv/{tracker}/Enabled"): int(tracker != 1) for tracker in range(4)}
    await boat.set_up()
    assert [panel["name"] for panel in boat.entry.options["panels"]] == ["RS PV1", "RS PV3", "RS PV4"]
    boat.gx.overrides[*SP1, "Pv/2/P"] = None
    await boat.run(0.5)
    assert (boat["sensor.rs_pv3_power"], boat["sensor.rs_pv4_status"]) == ("unknown", "ok")


async def test_the_trackers_of_a_multi_rs_and_an_inverter_rs_are_panels_without_a_switch(boat, hass):
    boat.gx.chargers[:] = [
        Charger(0, [0, 1], "Multi", service="multi"),
        Charger(279, [2, 3], "Inverter", service="inverter"),
    ]
    boat.gx.overrides = {("inverter", 288, "Dc/0/Voltage"): 13.0}
    await boat.set_up()
    names = [panel["name"] for panel in boat.entry.options["panels"]]
    assert names == ["Inverter PV1", "Inverter PV2", "Multi PV1", "Multi PV2"]
    for name, path in (("multi_pv2", ("multi", 0)), ("inverter_pv2", ("inverter", 279))):
        assert float(boat[f"sensor.{name}_power"]) == pytest.approx(boat.gx.values[*path, "Pv/1/P"], abs=4)
        assert float(boat[f"sensor.{name}_voltage"]) == pytest.approx(
            boat.gx.values[*path, "Pv/1/V"], abs=0.5
        )
        assert boat[f"sensor.{name}_mpp_mode"] == "tracking"
    assert not [each for each in hass.states.async_entity_ids("switch") if "charger" in each]
    boat.gx.chargers[0].present = False
    boat.gx.overrides = {("inverter", 279, f"Pv/0/{path}"): None for path in "PV"}
    await boat.run(0.5)
    assert (boat["sensor.multi_pv1_status"], boat["sensor.inverter_pv1_status"]) == ("no_data", "no_data")


async def test_a_multi_rs_with_one_tracker_beside_a_charger_at_the_same_unit(modbus_boat):
    modbus_boat.gx.chargers[1:] = [Charger(279, [1], "Multi", service="multi")]
    await modbus_boat.set_up()
    assert float(modbus_boat["sensor.multi_power"]) == pytest.approx(
        float(modbus_boat["sensor.sp1_power"]), 0.1
    )


async def test_an_io_extenders_outputs_are_switches_while_they_are_manual_toggles(mqtt_boat, hass):
    boat, relay = mqtt_boat, Relay(2, output="relay_1")
    boat.gx.relays += [relay, Relay(output="pwm_1")]
    boat.gx.overrides = {
        ("switch", 100, "SwitchableOutput/relay_1/Settings/CustomName"): "Arch",
        ("switch", 100, "SwitchableOutput/pwm_1/Settings/Type"): 2,
    }
    await boat.set_up()
    assert not [each for each in hass.states.async_entity_ids("switch") if "pwm" in each]
    await boat.call("switch.turn_off", "switch.boat_relay_arch")
    assert not relay.on
    for path, value, reason in (("Function", 1, "generator"), ("Type", 0, "other_function")):
        boat.gx.overrides["switch", 100, f"SwitchableOutput/relay_1/Settings/{path}"] = value
        await boat.run(0.5)
        assert boat.attributes("switch.boat_relay_arch")["reason"] == reason
    with pytest.raises(HomeAssistantError):
        await boat.call("switch.turn_on", "switch.boat_relay_arch")
    assert not relay.on


async def test_the_gx_is_kept_alive_between_slow_readings(mqtt_boat):
    boat = mqtt_boat
    await boat.set_up()
    timings = {"first_rest": 30, "longest_rest": 120, "settle_time": 60, "poll_interval": 300}
    await boat.options("timings", timings)
    dumps = boat.wire.publisher.dumps
    for _ in range(9):
        boat.clock.tick(10)
        boat.gx.update()
        await asyncio.sleep(0.05)
    await boat.call("switch.turn_off", "switch.sp1_charger")
    assert (boat["switch.sp1_charger"], boat.wire.publisher.dumps) == ("off", dumps)
