"""The whole loop: shade on the simulated panels, and the blueprint moving the simulated relays."""

import pytest
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from pv_pfd_lab.sim.live import BOOM, CLEAR, STAY

from .boat import ALERT, RELAY, SP2, STATUS


async def test_a_shaded_panel_is_cut_off_retested_and_restored(boat):
    await boat.cut_off_sp2()
    assert not boat.gx.relays[1].on
    assert boat.attributes("binary_sensor.boat_shading")["panels"] == ["SP2"]
    facts = boat.attributes(ALERT)
    assert (facts["loss"], facts["risk"]) == ("step", "high")
    assert facts["shortfall"] == pytest.approx(53, abs=4)

    await boat.run(29)
    assert not boat.gx.relays[1].on
    await boat.run(2, until=lambda: boat.gx.relays[1].on)
    await boat.run(3, until=lambda: not boat.gx.relays[1].on)

    boat.panels[1].shade = CLEAR
    await boat.run(58)
    assert not boat.gx.relays[1].on
    await boat.run(12)
    assert (boat[STATUS], boat[ALERT]) == ("ok", "off")
    assert boat.history(RELAY) == ["on", "off", "on", "off", "on"]
    assert boat.ever_alerted() == {ALERT, "binary_sensor.boat_shading"}


async def test_the_chargers_own_switch_protects_a_panel(boat):
    await boat.cut_off_sp2(relay="switch.sp2_charger")
    assert [charger.on for charger in boat.gx.chargers] == [True, False, True, True]
    boat.array.light = 20
    await boat.run(12, until=lambda: boat.gx.chargers[1].on)
    await boat.run(2)
    assert boat[STATUS] == "low_light"


async def test_a_full_battery_raises_nothing(boat):
    await boat.set_up()
    boat.array.ceiling = 150
    for shares in ((1, 3, 0.001, 2), (5, 0.1, 1, 1)):
        for panel, share in zip(boat.panels, shares, strict=True):
            panel.share = share
        await boat.run(15)
    assert boat[STATUS] == "limited"
    assert boat.attributes(STATUS)["reason"] == "charger_limited"
    assert not boat.ever_alerted()


async def test_a_relay_that_returns_just_before_its_alert_stays_open(modbus_boat, hass):
    # Entities come back from an outage in no fixed order.
    boat, alert, relay = modbus_boat, "binary_sensor.far_shading", "switch.far"
    await boat.set_up()
    closings = async_mock_service(hass, "switch", "turn_on")
    hass.states.async_set(relay, "off")
    hass.states.async_set(alert, "on")
    await boat.automate({"alert": alert, "relay": relay})
    hass.states.async_set(relay, "unavailable")
    hass.states.async_set(alert, "unavailable")
    await boat.run(3)
    hass.states.async_set(relay, "off")
    hass.states.async_set(alert, "on")
    await boat.run(1)
    assert not closings


async def test_lost_data_reconnects_a_relay_that_is_not_on_the_gx(modbus_boat, hass):
    boat = modbus_boat
    assert await async_setup_component(
        hass, "input_boolean", {"input_boolean": {"contactor": {"initial": False}}}
    )
    await boat.set_up()
    await boat.automate({"alert": ALERT, "relay": "input_boolean.contactor", "inverted": True})
    boat.panels[1].shade = BOOM
    await boat.run(3, until=lambda: boat["input_boolean.contactor"] == "on")
    await boat.wire.stop()
    await boat.run(0.5)
    assert boat["input_boolean.contactor"] == "on"
    await boat.run(2, until=lambda: boat["input_boolean.contactor"] == "off")


@pytest.mark.parametrize("minutes_away", [2, 600])
async def test_a_restart_while_cut_off_ends_reconnected(boat, minutes_away):
    await boat.cut_off_sp2()
    boat.panels[1].shade = CLEAR
    await boat.restart(minutes_away)
    assert boat[ALERT] == "on"
    await boat.run(30, until=lambda: boat.gx.relays[1].on)
    await boat.run(3)
    assert (boat[STATUS], boat[RELAY]) == ("ok", "on")


async def test_a_restart_while_cut_off_and_the_gx_is_away_ends_reconnected(modbus_boat):
    boat = modbus_boat
    await boat.cut_off_sp2()
    boat.panels[1].shade = CLEAR
    await boat.wire.stop()
    await boat.restart(minutes_away=60)
    await boat.run(3)
    await boat.wire.start()
    await boat.run(2, until=lambda: boat.gx.relays[1].on)


async def test_a_panel_that_the_owner_switched_off_stays_off(boat):
    await boat.set_up()
    await boat.configure_panel("SP2", relay_entity=RELAY)
    await boat.automate(SP2)
    await boat.call("switch.turn_off", RELAY)
    boat.panels[1].shade = BOOM
    await boat.run(10)
    assert (boat[STATUS], boat.attributes(STATUS)["reason"]) == ("cut_off", "switched_off")
    await boat.restart()
    await boat.wire.stop()
    await boat.run(2)
    await boat.wire.start()
    boat.array.light = 0
    await boat.run(15)
    assert not boat.gx.relays[1].on
    assert not boat.ever_alerted()
    assert "on" not in boat.history("binary_sensor.sp2_problem")


async def test_a_low_battery_keeps_the_panel_connected(modbus_boat, hass):
    boat = modbus_boat
    hass.states.async_set("sensor.battery", "20")
    await boat.set_up()
    await boat.automate(SP2 | {"battery": "sensor.battery", "battery_level": 30})
    boat.panels[1].shade = BOOM
    await boat.run(5)
    assert (boat[ALERT], boat[STATUS], boat[RELAY]) == ("on", "bypassed", "on")
    hass.states.async_set("sensor.battery", "50")
    await boat.run(1, until=lambda: boat[RELAY] == "off")
    hass.states.async_set("sensor.battery", "29")
    await boat.run(2, until=lambda: boat[RELAY] == "on")


async def test_high_risk_only_leaves_thin_shade_connected(modbus_boat):
    boat = modbus_boat
    await boat.set_up()
    await boat.automate(SP2 | {"cut_on": "high"})
    boat.panels[1].shade = STAY
    await boat.run(15)
    assert (boat[STATUS], boat["sensor.sp2_hot_spot_risk"], boat[RELAY]) == ("shaded", "low", "on")
    boat.panels[1].shade = BOOM
    await boat.run(1, until=lambda: boat[RELAY] == "off")


async def test_overheating_cuts_off_and_latches_until_reset(modbus_boat, hass):
    boat, reset = modbus_boat, "button.sp2_reset_overheating"
    hass.states.async_set("sensor.probe", "110", {"unit_of_measurement": "°F"})
    await boat.set_up()
    await boat.configure_panel("SP2", temperature_entity="sensor.probe")
    await boat.automate(SP2)
    await boat.run(4)
    assert boat["binary_sensor.sp2_overheating"] == "off"

    hass.states.async_set("sensor.probe", "260", {"unit_of_measurement": "°F"})
    await boat.run(3, until=lambda: boat[RELAY] == "off")
    assert (boat[STATUS], boat["binary_sensor.sp2_overheating"], boat["sensor.boat_failed_panels"]) == (
        "overheating",
        "on",
        "1",
    )
    with pytest.raises(Exception, match="still too hot"):
        await boat.call("button.press", reset)

    hass.states.async_set("sensor.probe", "70", {"unit_of_measurement": "°F"})
    await boat.restart()
    await boat.wire.stop()
    await boat.run(3)
    await boat.wire.start()
    await boat.run(3)
    assert not boat.gx.relays[1].on
    await boat.call("button.press", reset)
    await boat.run(1, until=lambda: boat.gx.relays[1].on)
