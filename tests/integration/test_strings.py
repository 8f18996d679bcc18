"""Series strings, with the blueprint working a switch box of four helpers."""

from unittest.mock import patch

import numpy as np
import pytest
from homeassistant.setup import async_setup_component

from custom_components.pv_pfd.core import Fault
from pv_pfd_lab.sim.strings import StringArray

from .boat import answer
from .test_entity_source import NoWire, show
from .test_modbus_devices import ADD, GatewayWire, panel, set_up

RELAYS = [f"input_boolean.k{number}" for number in range(1, 5)]
FORMS = [
    {
        "modules": [f"sensor.m{8 * string + at}_voltage" for at in range(1, 9)],
        "current": f"sensor.string_{string}",
        "another": not string,
    }
    for string in range(2)
]


def relays(boat):
    return "".join(str(int(boat[relay] == "on")) for relay in RELAYS)


@pytest.fixture
async def roof(launch, hass):
    boat = await launch(NoWire)
    boat.roof, boat.relay_states = StringArray(np.ones((2, 8))), []
    assert await async_setup_component(
        hass, "input_boolean", {"input_boolean": {f"k{at}": {} for at in range(1, 5)}}
    )

    def publish():
        boat.roof.isolated = {2} if relays(boat) == "1110" else set()
        state = boat.roof.solve(800, 40)
        for at, voltage in enumerate(state.voltage.ravel(), 1):
            show(hass, f"sensor.m{at}_voltage", round(voltage, 2), "V")
        for at, current in enumerate(state.current):
            show(hass, f"sensor.string_{at}", round(current, 2), "A")

    boat.gx.listeners.append(publish)
    await boat.flow({"next_step_id": "strings"}, *FORMS, {"name": "Boat"})
    await hass.async_block_till_done()
    inputs = {"isolate": "binary_sensor.m3_isolate"} | {f"k{at}": relay for at, relay in enumerate(RELAYS, 1)}
    await boat.automate(inputs, blueprint="switch_box")
    await boat.run(3)
    return boat


def moves(boat):
    return [(entity[-2:], state) for entity, state in boat.changes if entity in RELAYS][4:]


async def test_an_open_wire_is_isolated_in_a_safe_order_and_returns_when_repaired(roof):
    roof.roof.faults = {2: Fault.OPEN_WIRE}
    await roof.run(4, until=lambda: relays(roof) == "1110")
    await roof.restart()
    await roof.run(10)
    assert (roof["sensor.m3_status"], relays(roof)) == ("open_wire", "1110")
    assert roof.attributes("sensor.boat_failed_panels")["panels"] == ["m3"]
    roof.roof.faults = {}
    await roof.run(4, until=lambda: relays(roof) == "0000")
    await roof.run(3)
    assert moves(roof) == [
        ("k2", "on"),
        ("k1", "on"),
        ("k3", "on"),
        ("k3", "off"),
        ("k1", "off"),
        ("k2", "off"),
    ]
    assert roof["sensor.m3_status"] == "ok"
    assert not roof.ever_alerted()


async def test_a_repaired_ground_fault_waits_for_a_person(roof):
    roof.roof.faults = {2: Fault.GROUND_FAULT}
    await roof.run(4, until=lambda: relays(roof) == "1110")
    assert roof["sensor.m3_status"] == "ground_fault"
    roof.roof.faults = {}
    await roof.run(10)
    assert (roof["sensor.m3_status"], relays(roof)) == ("cut_off", "1110")
    await roof.call("button.press", "button.m3_return_to_string")
    await roof.run(2, until=lambda: relays(roof) == "0000")
    await roof.run(5)
    assert (roof["sensor.boat_failed_panels"], relays(roof)) == ("0", "0000")


async def test_a_relay_that_sticks_stops_the_sequence(roof, hass):
    assert await async_setup_component(hass, "persistent_notification", {})
    hass.services.async_register("input_boolean", "turn_on", lambda _: None)
    roof.roof.faults = {2: Fault.OPEN_WIRE}
    await roof.run(4)
    assert (roof["binary_sensor.m3_isolate"], relays(roof)) == ("on", "0000")
    assert "k2" in str(hass.data["persistent_notification"])


async def test_the_form_refuses_what_is_no_string_and_reconfigure_keeps_the_modules(roof, hass):
    for modules, error in (
        (FORMS[0]["modules"][:2], "too_few_modules"),
        (["sensor.m1_voltage"] * 3, "module_twice"),
        (["sensor.string_0"] * 3, "entity_wrong_unit"),
    ):
        assert (await roof.flow({"next_step_id": "strings"}, {"modules": modules}))["errors"] == {
            "base": error
        }
    flows = hass.config_entries.flow
    step = await flows.async_init(
        "pv_pfd", context={"source": "reconfigure", "entry_id": roof.entry.entry_id}
    )
    await answer(flows, step, FORMS[1] | {"another": True}, FORMS[0] | {"another": False})
    await hass.async_block_till_done()
    facts = roof.attributes("sensor.m3_status")
    assert (facts["group"], facts["position"]) == ("2", 11)


async def test_module_voltages_may_come_over_modbus(launch):
    boat = await launch(GatewayWire)
    await set_up(boat, panel(1, string="A"), ADD, panel(2, string="A"), ADD, panel(3, string="A"))
    await boat.run(1)
    assert (boat["sensor.sp2_status"], boat["binary_sensor.sp2_isolate"]) == ("ok", "off")
    assert boat.attributes("sensor.sp2_deviation")["unit_of_measurement"] == "V"


async def test_a_switch_box_catches_up_in_its_order_and_outlasts_lost_data(roof, hass):
    await roof.call("automation.turn_off", "automation.automation_0")
    roof.roof.faults = {2: Fault.OPEN_WIRE}
    await roof.run(4, until=lambda: roof["binary_sensor.m3_isolate"] == "on")
    await roof.call("automation.turn_on", "automation.automation_0")
    await roof.run(3, until=lambda: relays(roof) == "1110")
    roof.gx.listeners.clear()
    for at in range(1, 17):
        hass.states.async_set(f"sensor.m{at}_voltage", "unavailable")
    await roof.run(20, step=300)
    assert moves(roof) == [("k2", "on"), ("k1", "on"), ("k3", "on")]


async def test_the_arrays_blueprint_never_switches_a_module_of_a_string(roof, hass):
    options = dict(roof.entry.options)
    options["panels"] = [
        each | {"relay_entity": RELAYS[3], "relay_inverted": True, "temperature_entity": "sensor.probe"}
        for each in options["panels"][:1]
    ] + options["panels"][1:]
    hass.config_entries.async_update_entry(roof.entry, options=options)
    hass.states.async_set("sensor.probe", "99", {"unit_of_measurement": "°C"})
    await roof.restart()
    use = {"path": "pv_pfd/protect.yaml", "input": {"array": roof.device("sensor.boat_protection")}}
    with patch(
        "homeassistant.config.load_yaml_config_file", return_value={"automation": {"use_blueprint": use}}
    ):
        await hass.services.async_call("automation", "reload", blocking=True)
    await roof.run(4, step=60)
    assert (roof["sensor.m1_status"], moves(roof)) == ("overheating", [])
    assert roof.attributes("sensor.boat_protection")["cause"] == "no_switch"
