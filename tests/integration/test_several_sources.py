"""Three chargers on a GX, and a fourth panel that another source reads."""

import asyncio
from copy import deepcopy

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from custom_components.pv_pfd.diagnostics import async_get_config_entry_diagnostics
from pv_pfd_lab.devices.gx import Gx, Relay
from pv_pfd_lab.sim.live import BOOM, CLEAR

from .boat import ALERT, CHARGER, STATUS, ModbusWire, MqttWire, answer
from .test_entity_source import device, show
from .test_flow import discovery, labels

ARCH, ARCH_RELAY, ARCH_STATUS = "sensor.arch", "input_boolean.arch_relay", "sensor.arch_status"
SAME = {"faces": "same"}


async def add(boat, step, *answers):
    result = await boat.flow({"next_step_id": "add_panels"}, {}, {"next_step_id": step}, *answers)
    await boat.hass.async_block_till_done()
    return result


async def reconfigure(boat, at, choice, *answers):
    flows = boat.hass.config_entries.flow
    step = await flows.async_init(
        "pv_pfd", context={"source": "reconfigure", "entry_id": boat.entry.entry_id}
    )
    source = next(iter(step["data_schema"].schema.values())).config["options"][at]["value"]
    result = await answer(flows, step, {"source": source}, {"next_step_id": choice}, *answers)
    await boat.hass.async_block_till_done()
    return result


def entity_ids(boat):
    entries = er.async_entries_for_config_entry(er.async_get(boat.hass), boat.entry.entry_id)
    return {each.entity_id: each.id for each in entries}


def statuses(boat, *names):
    return [boat[f"sensor.{name}_status"] for name in names]


@pytest.fixture
async def boat(launch, hass):
    """The fourth panel's charger is of another make. Its power is a sensor, and its relay a helper."""
    boat = await launch(ModbusWire)
    assert await async_setup_component(
        hass, "input_boolean", {"input_boolean": {"arch_relay": {"initial": True}}}
    )
    boat.gx.chargers[3].present, boat.arch_is_away = False, False
    boat.gx.relays.append(relay := Relay(3, output="elsewhere"))

    def publish():
        relay.on, (voltage, current) = boat[ARCH_RELAY] == "on", boat.gx.measured[3]
        show(hass, ARCH, "unavailable" if boat.arch_is_away else round(voltage * current, 1))

    boat.gx.listeners.append(publish)
    await boat.set_up()
    return boat


@pytest.fixture
async def mixed(boat):
    assert (await add(boat, "entities", {"sensors": [ARCH]}, SAME))["reason"] == "panels_added"
    await boat.configure_panel("arch", relay_entity=ARCH_RELAY)
    await boat.run(1)
    return boat


@pytest.fixture
async def two_gx(launch, tmp_path):
    """SP1 and SP2 are on a GX over Modbus, and SP3 and SP4 on another over MQTT."""
    boat = await launch(ModbusWire)
    other = Gx(boat.array, deepcopy(boat.gx.chargers[2:]), [], portal="c0619ab0ffff")
    for each in boat.gx.chargers[2:]:
        each.present = False
    boat.other = MqttWire(other, tmp_path)
    await boat.other.start()
    other.update()
    boat.gx.listeners.append(other.update)
    await boat.set_up()
    await add(boat, "victron_mqtt", boat.other.form, SAME)
    await boat.run(1)
    yield boat
    await boat.hass.config_entries.async_unload(boat.entry.entry_id)
    await boat.other.stop()


async def test_each_panel_is_cut_off_by_its_own_switch_also_while_the_other_source_is_away(mixed):
    boat = mixed
    await boat.protect()
    boat.panels[3].shade = BOOM
    await boat.run(5, until=lambda: boat[ARCH_STATUS] == "cut_off")
    assert (boat[ARCH_RELAY], [each.on for each in boat.gx.chargers]) == ("off", [True] * 4)
    boat.panels[3].shade = CLEAR
    await boat.run(45, step=40, until=lambda: boat[ARCH_STATUS] == "ok")
    assert boat[ARCH_RELAY] == "on"

    boat.arch_is_away, boat.panels[1].shade = True, BOOM
    await boat.run(5, until=lambda: boat[STATUS] == "cut_off")
    assert (boat[CHARGER], boat[ARCH_STATUS], boat[ARCH_RELAY]) == ("off", "no_data", "on")
    boat.panels[1].shade = CLEAR
    await boat.run(45, step=40, until=lambda: boat[STATUS] == "ok")
    assert boat.gx.chargers[1].on


async def test_adding_and_removing_a_source_leaves_the_array_as_it_was(boat, hass):
    before = entity_ids(boat), dict(boat.entry.data), dict(boat.entry.options), boat.entry.unique_id
    await add(boat, "entities", {"sensors": [ARCH]}, SAME)
    assert before[0].items() < entity_ids(boat).items()
    assert (await reconfigure(boat, 0, "remove_source"))["reason"] == "too_few_left"
    assert (await reconfigure(boat, 1, "remove_source", {}))["reason"] == "source_removed"
    assert (entity_ids(boat), boat.entry.data, boat.entry.options, boat.entry.unique_id) == before


async def test_the_sensors_of_a_further_source_are_changed_and_followed(mixed, hass):
    boat = mixed
    device(hass, "Aft", aft_pv_current=(5, "A"), aft_pv_voltage=(18, "V"))
    await reconfigure(boat, 1, "change_source", {"sensors": [ARCH, "sensor.aft_pv_current"]})
    assert [each["name"] for each in boat.entry.options["panels"]] == ["SP1", "SP2", "SP3", "arch", "Aft"]
    assert labels(await boat.options("choose_sensors"), "panel") == ["arch", "Aft"]
    typed = {"power": ARCH, "voltage": "sensor.aft_pv_voltage"}
    await boat.options("choose_sensors", {"panel": boat.panel_id("arch")}, typed)
    er.async_get(hass).async_update_entity("sensor.aft_pv_current", new_entity_id="sensor.stern")
    show(hass, "sensor.stern", 6, "A")
    await boat.run(0.5)
    assert (boat["sensor.arch_voltage"], boat["sensor.aft_power"]) == ("18.0", "108.0")
    boat.gx.chargers[3].present = True
    boat.gx.update()
    assert labels(await boat.options("panels")) == ["SP1", "SP2", "SP3", "arch", "Aft", "SP4"]


async def test_what_cannot_join_says_why(mixed, hass):
    boat, flows = mixed, hass.config_entries.flow
    show(hass, "sensor.amperes", 5, "A")
    for sensor, error in ((ARCH, "entity_in_array"), ("sensor.amperes", "entities_mixed")):
        assert (await add(boat, "entities", {"sensors": [sensor]}))["errors"] == {"base": error}
    assert (await add(boat, "victron_modbus", boat.wire.form))["reason"] == "already_configured"
    show(hass, "sensor.watts", 100)
    step = await add(boat, "entities", {"sensors": ["sensor.watts"]}, {"panels": []})
    assert step["errors"] == {"base": "no_panel_ticked"}
    late = await boat.flow({"next_step_id": "add_panels"})
    await hass.config_entries.async_remove(boat.entry.entry_id)
    assert [(await answer(flows, each, {}))["reason"] for each in (step, late)] == ["array_gone"] * 2


async def test_an_array_of_currents_takes_no_powers(launch, hass):
    boat = await launch(ModbusWire)
    for name in ("a", "b"):
        show(hass, f"sensor.{name}", 5, "A")
    await boat.flow({"next_step_id": "entities"}, {"sensors": ["sensor.a", "sensor.b"]}, {})
    assert (await add(boat, "victron_modbus", boat.wire.form, {}))["errors"] == {"base": "units_differ"}


async def test_a_deleted_array_hands_back_its_charger(mixed, hass):
    boat = mixed
    await boat.protect()
    boat.panels[1].shade = BOOM
    await boat.run(5, until=lambda: boat[STATUS] == "cut_off")
    await hass.config_entries.async_remove(boat.entry.entry_id)
    assert boat.gx.chargers[1].on


async def test_a_lost_source_holds_up_no_other_and_the_array_starts_without_it(two_gx, hass, caplog):
    boat = two_gx
    assert statuses(boat, "sp1", "sp2", "sp3", "sp4") == ["ok"] * 4
    await boat.call("switch.turn_off", "switch.sp3_charger")
    assert (boat["switch.sp3_charger"], boat["switch.sp1_charger"]) == ("off", "on")
    await boat.call("switch.turn_on", "switch.sp3_charger")
    await boat.other.stop()
    await hass.config_entries.async_reload(boat.entry.entry_id)
    assert "Boat (SP3, SP4): no data" in caplog.text
    assert labels(await boat.options("panels")) == ["SP1", "SP2", "SP3", "SP4"]

    # A port that takes the connection and says nothing is slow to fail.
    callers = []
    mute = await asyncio.start_server(
        lambda _, writer: callers.append(writer), "127.0.0.1", boat.other.form["port"]
    )
    boat.panels[1].shade = BOOM
    await boat.run(5, until=lambda: boat[ALERT] == "on")
    assert (statuses(boat, "sp1", "sp3"), bool(callers)) == (["ok", "no_data"], True)
    mute.close()
    for writer in callers:
        writer.close()
    await boat.other.start()
    await boat.run(10, until=lambda: boat["sensor.sp3_status"] == "ok")


async def test_the_source_that_refuses_its_login_is_the_one_asked_about(two_gx, hass):
    boat, flows = two_gx, hass.config_entries.flow
    await boat.other.stop()
    boat.other.broker.logins["pv_pfd"] = "new"
    await boat.other.start()
    await boat.run(3, until=flows.async_progress)
    await hass.async_block_till_done()
    (step,) = flows.async_progress()
    assert (boat.entry.state, boat[STATUS]) == (ConfigEntryState.LOADED, "ok")
    done = await answer(flows, step, {"next_step_id": "victron_mqtt"}, boat.other.form | {"password": "new"})
    await hass.async_block_till_done()
    assert (done["reason"], boat["sensor.sp3_status"]) == ("reauth_successful", "ok")
    assert "'new'" not in str(await async_get_config_entry_diagnostics(hass, boat.entry))


async def test_a_further_gx_is_followed_when_it_moves_and_can_outlast_the_first(two_gx, hass):
    boat, flows = two_gx, hass.config_entries.flow
    await hass.config_entries.async_unload(boat.entry.entry_id)
    for host in ("127.0.0.2", "127.0.0.1"):
        step = await flows.async_init(
            "pv_pfd", context={"source": "ssdp"}, data=discovery("C0619AB0FFFF", host)
        )
        hosts = [each["host"] for each in boat.entry.data["sources"].values()]
        assert (step["reason"], hosts) == ("already_configured", ["127.0.0.1", host])
    await hass.config_entries.async_setup(boat.entry.entry_id)
    await boat.protect()
    boat.panels[1].shade = BOOM
    await boat.run(5, until=lambda: boat[STATUS] == "cut_off")
    await reconfigure(boat, 0, "remove_source", {})
    await boat.run(0.5)
    assert (boat.gx.chargers[1].on, statuses(boat, "sp3", "sp4")) == (True, ["ok"] * 2)
    assert not [each for each in entity_ids(boat) if "relay" in each or "sp2" in each]
    assert (await boat.connect())["step_id"] == "panels"
