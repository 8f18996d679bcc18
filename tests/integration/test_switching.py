"""Switches and devices that misbehave, through the array's blueprint and through the panel's."""

import pytest

from ..plant import Plant, live_through_disturbances, wiring_of
from .boat import ALERT, PROTECTION, STATUS


@pytest.fixture(params=["protect", "cut_off"])
def blueprint(request):
    return request.param


def protection(shed):
    return shed[PROTECTION], shed.attributes(PROTECTION)["cause"]


async def rest(shed):
    """Let the shadow go, and wait for the end of the rest."""
    shed.plant.shade[1] = 0
    await shed.run(40, until=lambda: shed[ALERT] == "off", step=300)


async def test_a_slow_device_is_cut_once_for_a_shadow_and_never_for_a_trip(shed, blueprint):
    await shed.build(blueprint)
    shed.plant.waits[:], shed.plant.ramps[:] = [60, 120, 0, 0], [300, 420, 60, 60]
    await shed.shade_until_cut()
    await rest(shed)
    await shed.run(12, step=60)
    assert (shed[STATUS], shed.attributes(STATUS)["reason"]) == ("ok", None)
    shed.plant.tripped[:] = True
    await shed.run(2, step=60)
    shed.plant.tripped[:] = False
    await shed.run(12, step=60)
    assert [relay.openings for relay in shed.plant.relays] == [0, 1, 0, 0]
    assert (shed.history(ALERT), shed.attributes(STATUS)["reason"]) == (["off", "on", "off"], None)


async def test_an_automation_that_was_off_when_the_rest_ended_catches_up(shed, blueprint):
    await shed.build(blueprint)
    await shed.shade_until_cut()
    await shed.automate_for_now(False)
    await rest(shed)
    await shed.run(20, step=300)
    assert (shed.relay.closed, shed.notices()) == (False, {("no_automation", "SP2")})
    assert protection(shed) == ("failing", "no_automation")
    await shed.automate_for_now(True)
    await shed.run(1)
    assert (shed.relay.closed, shed.notices(), shed[PROTECTION]) == (True, set(), "protecting")


async def test_a_relay_that_falls_open_is_closed_twice_and_then_reported(shed, blueprint):
    await shed.build(blueprint)
    await shed.shade_until_cut()
    await rest(shed)
    for _ in range(3):
        await shed.run(2, until=lambda: shed.relay.closed)
        shed.relay.closed = False
    await shed.run(15, step=300)
    assert (shed.relay.closed, shed.notices()) == (False, {("relay_reopens", "K2")})
    await shed.tell("retest")
    await shed.run(1)
    assert (shed.relay.closed, shed.notices()) == (True, set())


async def test_a_relay_that_boots_open_is_closed_and_one_that_is_opened_at_the_device_is_named(
    shed, blueprint
):
    await shed.build(blueprint)
    booting, opened = shed.relay, shed.plant.relays[2]
    booting.available = booting.closed = opened.closed = False
    await shed.run(4, step=60)
    assert (shed.notices(), protection(shed)) == (
        {("relay_unavailable", "K2"), ("relay_open", "SP3")},
        ("failing", "switch_unavailable"),
    )
    booting.available = True
    await shed.run(2)
    assert (booting.closed, opened.closed, shed.notices()) == (True, False, {("relay_open", "SP3")})


async def test_a_switch_that_turns_itself_on_under_shade_is_cut_again(shed, blueprint):
    await shed.build(blueprint)
    await shed.shade_until_cut()
    await shed.run(2, step=60)
    next_test, shed.relay.closed = shed.attributes(ALERT)["next_test"], True
    await shed.run(1.5)
    assert (shed.relay.closed, shed.relay.openings, shed.attributes(ALERT)["next_test"]) == (
        False,
        2,
        next_test,
    )


async def test_a_meter_that_reads_nine_watts_when_cut_off_rests_and_is_retested(shed, blueprint):
    await shed.build(blueprint)
    shed.plant.residual = 9
    await shed.shade_until_cut()
    await shed.run(6, step=60)
    assert (shed[STATUS], shed.notices()) == ("cut_off", set())
    await rest(shed)
    await shed.run(4, step=60)
    assert (shed[STATUS], shed.relay.closed, shed.relay.openings) == ("ok", True, 1)


async def test_two_panels_on_one_switch_have_one_duty(shed, blueprint):
    await shed.build(blueprint, Plant(([0, 1], [2], [3])))
    await shed.shade_until_cut()
    await shed.run(8, step=60)
    assert (shed["sensor.sp1_status"], shed["binary_sensor.sp1_problem"]) == ("cut_off", "off")
    assert shed.attributes(PROTECTION)["duties"] == {
        "switch.k1": "cut",
        "switch.k2": "leave",
        "switch.k3": "leave",
    }
    await rest(shed)
    await shed.run(4, step=60)
    assert (shed["sensor.sp1_status"], shed[STATUS], shed.relay.openings) == ("ok", "ok", 1)
    assert shed.ever_alerted() == {ALERT, "binary_sensor.boat_shading"}


async def test_a_probes_error_value_is_unknown_and_heat_that_climbs_through_it_cuts_off(
    shed, blueprint, hass
):
    async def probe(*readings):
        for celsius in readings:
            hass.states.async_set("sensor.probe", celsius, {"unit_of_measurement": "°C"})
            await shed.run(1, step=60)

    await shed.build(blueprint, probe="sensor.probe")
    await probe(41, 85, 85, 85, 85)
    assert (shed["sensor.sp2_temperature"], shed[STATUS]) == ("unknown", "ok")
    await probe(-127, -127)
    assert (shed["sensor.sp2_temperature"], shed[STATUS]) == ("unknown", "ok")
    await probe(83, 85, 88, 91, 92, 93, 93)
    assert (shed[STATUS], shed.relay.closed) == ("overheating", False)


async def test_the_owners_switching_wins(shed, blueprint):
    await shed.build(blueprint)
    await shed.shade_until_cut()
    await shed.run(1)
    await shed.switch_by_hand(1, True)
    await shed.run(1)
    assert (shed.relay.closed, shed[ALERT]) == (True, "off")
    await shed.shade_until_cut()
    await shed.hass.services.async_call("switch", "turn_off", {"entity_id": "all"}, True)
    await shed.switch_by_hand(0, True)
    await shed.restart(600)
    await shed.run(20, step=300)
    assert [relay.closed for relay in shed.plant.relays] == [True, False, False, False]
    assert (shed["sensor.sp3_status"], shed["binary_sensor.sp3_problem"]) == ("cut_off", "off")
    assert (shed.attributes(STATUS)["protection"], shed[ALERT], shed.notices()) == (
        "switched_off",
        "off",
        set(),
    )


async def test_a_welded_contact_and_a_removed_switch_raise_notices(shed, blueprint):
    await shed.build(blueprint)
    shed.relay.welded = True
    await shed.shade_until_cut()
    await shed.switches.pop().async_remove(force_remove=True)
    await shed.run(5, step=60)
    assert shed.notices() == {("relay_stuck", "SP2"), ("relay_missing", "switch.k4")}
    assert (protection(shed), shed.attributes(PROTECTION)["panels"]) == (("failing", "switch_stuck"), ["SP2"])
    shed.relay.welded = False
    await shed.run(5, step=60)
    assert protection(shed) == ("failing", "switch_missing")


@pytest.mark.parametrize("named", [False, True])
async def test_an_unchanged_copy_of_the_released_blueprint_goes_on_working(shed, named):
    await shed.build("released", named=named)
    shed.plant.residual = 9
    await shed.shade_until_cut()
    await shed.run(1)
    assert (shed[STATUS], shed[PROTECTION]) == ("cut_off", "protecting" if named else "watching")
    await rest(shed)
    await shed.run(4, step=60)
    assert (shed[STATUS], shed.relay.closed, shed.relay.openings, shed.notices()) == ("ok", True, 1, set())


@pytest.mark.parametrize("old", ["released", "cut_off"])
async def test_an_old_automation_and_the_new_one_do_not_fight(shed, old):
    await shed.build(None, named=True)
    shed.plant.battery = 10
    array = {"blueprint": "protect", "array": shed.device(PROTECTION), "battery": "sensor.battery"}
    await shed.automate({"blueprint": old, "alert": ALERT, "relay": "switch.k2"}, array)
    await shed.shade_until_cut()
    await shed.run(4, step=60)
    assert (shed.history("switch.k2"), shed.notices()) == (["on", "off"], {("overlap", "automation 0")})
    await shed.call("automation.turn_off", "automation.automation_0")
    await shed.run(2)
    assert (shed.relay.closed, shed.attributes(STATUS)["protection"], shed.notices()) == (
        True,
        "battery_low",
        set(),
    )


@pytest.mark.parametrize("seed", [3, *(pytest.param(each, marks=pytest.mark.slow) for each in range(4, 10))])
async def test_protection_converges_through_the_real_blueprints(shed, blueprint, seed):
    await shed.build(blueprint, Plant(wiring_of(seed)))
    await live_through_disturbances(shed, seed, minutes=45)
