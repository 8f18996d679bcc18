import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from pv_pfd_lab.sim.live import STAY

from .boat import answer

TIMINGS = {"first_rest": 10, "longest_rest": 5, "settle_time": 30, "poll_interval": 5}


async def test_the_published_rule_alerts_at_once(modbus_boat):
    boat = modbus_boat
    await boat.set_up()
    await boat.options(
        "diagnosis", {"method": "paper", "sensitivity": "normal", "threshold": 10, "temperature_limit": 90}
    )
    boat.panels[2].shade = STAY
    await boat.run(0.25)
    assert boat.attributes("binary_sensor.boat_shading")["panels"] == ["SP3"]


async def test_settings_that_contradict_each_other_are_refused(modbus_boat):
    await modbus_boat.set_up()
    assert (await modbus_boat.options("timings", TIMINGS))["errors"] == {"base": "rests_reversed"}
    assert (await modbus_boat.configure_panel("SP1", tilt=10))["errors"] == {"base": "tilt_needs_azimuth"}
    assert (await modbus_boat.options("panels", {"panels": []}))["errors"] == {"base": "too_few_panels"}
    assert (await modbus_boat.options("replace"))["reason"] == "no_spare_charger"


async def test_panels_compare_only_within_their_group(modbus_boat):
    boat = modbus_boat
    await boat.set_up()
    await boat.configure_panel("SP1", group="Port")
    await boat.configure_panel("SP2", group=" port ")
    boat.panels[0].gain = boat.panels[1].gain = 0.5
    await boat.run(25)
    assert abs(float(boat["sensor.sp1_deviation"])) < 3
    assert not boat.ever_alerted()


async def test_a_new_charger_takes_over_a_panel_and_its_entities(boat, hass):
    await boat.set_up()
    before = set(hass.states.async_entity_ids())
    boat.gx.chargers[0].instance, boat.gx.chargers[0].name = 258, None
    await boat.run(0.5)
    assert boat["sensor.sp1_status"] == "no_data"
    assert boat.attributes("sensor.boat_silent_panels")["panels"] == ["SP1"]
    channel = "charger/245" if boat.wire.step == "victron_modbus" else "solarcharger/258"
    await boat.options("replace", {"panel": boat.panel_id("SP1"), "channel": channel})
    assert boat["sensor.sp1_status"] == "ok"
    assert set(hass.states.async_entity_ids()) == before
    await boat.call("switch.turn_off", "switch.sp1_charger")
    assert not boat.gx.chargers[0].on


async def test_panels_can_be_removed_and_added(modbus_boat, hass):
    await modbus_boat.set_up()
    await modbus_boat.options("panels", {"panels": ["charger/226", "charger/224"]})
    assert hass.states.get("sensor.sp3_power") is None
    await modbus_boat.options("panels", {"panels": ["charger/226", "charger/224", "charger/223"]})
    assert modbus_boat["sensor.sp3_status"] == "ok"


async def test_a_renamed_relay_is_followed(modbus_boat, hass):
    boat = modbus_boat
    await boat.set_up()
    await boat.configure_panel("SP1", relay_entity="switch.boat_relay_1")
    er.async_get(hass).async_update_entity("switch.boat_relay_1", new_entity_id="switch.bow")
    await hass.async_block_till_done()
    await boat.call("switch.turn_off", "switch.bow")
    await boat.run(0.5)
    assert boat["sensor.sp1_status"] == "cut_off"


@pytest.mark.parametrize("menu", ["panels", "replace"])
async def test_chargers_are_listed_from_the_same_gx_only(modbus_boat, menu):
    await modbus_boat.set_up()
    modbus_boat.gx.portal = "another00000"
    await modbus_boat.run(0.25)
    assert (await modbus_boat.options(menu))["reason"] == "wrong_device"
    await modbus_boat.wire.stop()
    assert (await modbus_boat.options(menu))["reason"] == "modbus_refused"


async def test_new_timings_apply_from_the_next_rest(modbus_boat):
    boat = modbus_boat
    await boat.cut_off_sp2()
    await boat.options("timings", TIMINGS | {"first_rest": 2})
    await boat.run(31, until=lambda: boat.gx.relays[1].on, step=60)
    await boat.run(4, until=lambda: not boat.gx.relays[1].on)
    await boat.run(5, until=lambda: boat.gx.relays[1].on)


async def test_a_panel_has_one_name_and_an_open_form_cannot_put_the_old_one_back(modbus_boat, hass):
    boat, flows = modbus_boat, hass.config_entries.options
    await boat.set_up()
    dr.async_get(hass).async_update_device(boat.device("sensor.sp1_status"), name_by_user="Bow")
    for menu, field in (("choose_panel", "panel"), ("panels", "panels")):
        choices = (await boat.options(menu))["data_schema"].schema[field].config["options"]
        assert [each["label"] for each in choices] == ["Bow", "SP2", "SP3", "SP4"]
    forms = [
        await boat.options("choose_panel", {"panel": boat.panel_id(name)}) for name in ("SP1", "SP2", "SP4")
    ]
    assert forms[0]["description_placeholders"]["panel"] == "Bow"

    bow, second, third, _ = boat.entry.options["panels"]
    panels = [bow, second | {"name": "Stern"}, third]
    hass.config_entries.async_update_entry(boat.entry, options=boat.entry.options | {"panels": panels})
    await answer(flows, forms[1], {"rated_power": 150})
    await hass.async_block_till_done()
    assert boat.entry.options["panels"][1] == second | {"name": "Stern", "rated_power": 150}
    assert (await answer(flows, forms[2], {}))["reason"] == "panel_gone"


async def test_the_sensors_of_a_panel_that_was_removed_meanwhile_are_not_saved(shed, hass):
    await shed.build("protect")
    form = await shed.options("choose_sensors", {"panel": shed.entry.options["panels"][0]["id"]})
    options = shed.entry.options | {"panels": shed.entry.options["panels"][1:]}
    hass.config_entries.async_update_entry(shed.entry, options=options)
    step = await answer(hass.config_entries.options, form, {"power": "sensor.any"})
    assert step["reason"] == "panel_gone"
