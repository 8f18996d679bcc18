"""One automation for a GX's array: its switches, its state, the owner's answers, and the end of an array."""

import pytest
import voluptuous as vol
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.core import Context, CoreState
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_mock_service

from pv_pfd_lab.sim.live import BOOM, CLEAR, STAY

from .boat import ALERT, CHARGER, PROTECTION, RELAY, STATUS

TEST = "sensor.boat_switch_test"


@pytest.fixture
def boat(modbus_boat):
    return modbus_boat


async def cut_off(boat, *panels):
    for at in panels:
        boat.panels[at].shade = BOOM
    await boat.run(3, until=lambda: all(boat[f"sensor.sp{at + 1}_status"] == "cut_off" for at in panels))


def chargers(boat):
    return [charger.on for charger in boat.gx.chargers]


def told(hass):
    return sorted(each["message"] for each in hass.data.get("persistent_notification", {}).values())


async def heat(shed):
    shed.hass.states.async_set("sensor.probe", "99", {"unit_of_measurement": "°C"})
    await shed.run(4, until=lambda: not shed.relay.closed, step=60)


async def test_the_array_alone_is_enough_and_only_high_risk_is_cut(boat):
    await boat.set_up()
    assert (boat[PROTECTION], boat.attributes(STATUS)["protection"]) == ("watching", "watching")
    await boat.configure_panel("SP1", relay_entity="switch.boat_relay_1")
    await boat.protect()
    assert (boat[PROTECTION], boat.attributes(PROTECTION)["cut_on"]) == ("protecting", "high")
    boat.panels[2].shade = STAY
    await cut_off(boat, 0)
    await boat.run(15, until=lambda: boat["sensor.sp3_status"] == "shaded", step=60)
    await cut_off(boat, 1)
    assert (chargers(boat), boat.gx.relays[0].on) == ([True, False, True, True], False)
    assert boat.attributes("sensor.sp3_status")["protection"] == "low_risk"
    facts = boat.attributes(STATUS)
    assert [facts[each] for each in ("switch", "duty", "compared_with")] == [CHARGER, "cut", ["SP4"]]


async def test_a_new_array_shows_few_entities_and_hides_the_rest(boat, hass):
    await boat.set_up()
    entities = er.async_entries_for_device(
        er.async_get(hass), boat.device(STATUS), include_disabled_entities=True
    )
    shown = {each.entity_id for each in entities if not (each.hidden or each.entity_category)}
    assert shown == {
        STATUS,
        ALERT,
        CHARGER,
        "sensor.sp2_power",
        "sensor.sp2_energy",
        "binary_sensor.sp2_problem",
    }
    assert [each.entity_id for each in entities if each.disabled] == ["button.sp2_reset_shade_map"]


async def test_a_new_array_on_unknown_faces_says_that_it_is_learning(boat):
    await boat.set_up(faces="different")
    await boat.protect()
    assert (boat[PROTECTION], boat.attributes(PROTECTION)["learned"]) == ("learning", 0)


async def test_a_relay_with_another_function_and_a_charger_without_a_switch_are_never_worked(mqtt_boat):
    boat = mqtt_boat
    boat.gx.relays[1].function, boat.gx.chargers[2].switchable = 1, False
    await boat.set_up()
    options = dict(boat.entry.options)
    options["panels"] = [
        each | {"relay_entity": RELAY} if each["name"] == "SP2" else each for each in options["panels"]
    ]
    boat.hass.config_entries.async_update_entry(boat.entry, options=options)
    await boat.restart()
    await boat.protect()
    boat.panels[1].shade = BOOM
    await boat.run(3, until=lambda: boat[ALERT] == "on")
    await boat.run(0.5)
    assert (boat.gx.relays[1].on, all(chargers(boat)), boat.notices()) == (
        True,
        True,
        {("no_switch", "SP2, SP3")},
    )
    assert (boat[PROTECTION], boat.attributes(PROTECTION)["cause"]) == ("failing", "no_switch")
    with pytest.raises(ServiceValidationError, match="SP2 has no switch"):
        await boat.tell("keep_off")
    boat.gx.relays[1].function = 2
    await boat.run(1, until=lambda: not boat.gx.relays[1].on)


async def test_a_removed_panel_is_handed_back_and_an_added_one_is_picked_up(boat):
    await boat.set_up()
    await boat.protect()
    channels = [panel["channel"] for panel in boat.entry.options["panels"]]
    await cut_off(boat, 1)
    await boat.options("panels", {"panels": [channels[0], *channels[2:]]})
    await boat.run(0.5)
    assert all(chargers(boat))
    boat.panels[1].shade = CLEAR
    await boat.options("panels", {"panels": channels})
    await boat.run(1)
    await cut_off(boat, 1)
    assert chargers(boat) == [True, False, True, True]


@pytest.mark.parametrize("end", ["delete", "disable"])
async def test_the_end_of_an_array_hands_back_what_its_alerts_had_off(boat, hass, end):
    await boat.set_up()
    await boat.configure_panel("SP3", temperature_entity="sensor.probe")
    await boat.protect()
    hass.states.async_set("sensor.probe", "99", {"unit_of_measurement": "°C"})
    await boat.call("switch.turn_off", "switch.sp4_charger")
    await cut_off(boat, 1)
    await boat.run(3, until=lambda: chargers(boat) == [True, False, False, False])
    entry_id = boat.entry.entry_id
    if end == "disable":
        await hass.config_entries.async_set_disabled_by(entry_id, ConfigEntryDisabler.USER)
        assert boat.gx.chargers[1].on
        boat.gx.chargers[1].on = False
    await hass.config_entries.async_remove(entry_id)
    assert chargers(boat) == [True, end == "delete", False, False]
    (message,) = told(hass)
    assert "SP3" in message
    assert "overheated" in message


async def test_a_switch_that_cannot_be_handed_back_is_named(boat, hass):
    boat.gx.chargers[1].name = "[SP2](x)"
    await boat.set_up()
    await boat.protect()
    boat.panels[1].shade = BOOM
    await boat.run(3, until=lambda: not boat.gx.chargers[1].on)
    await boat.wire.stop()
    await hass.config_entries.async_remove(boat.entry.entry_id)
    (message,) = told(hass)
    assert r"\[SP2\]\(x\)" in message
    assert "could not reconnect" in message
    await boat.wire.start()


@pytest.mark.parametrize("blueprint", ["cut_off", "released"])
async def test_another_integrations_relay_is_handed_back(shed, hass, blueprint):
    await shed.build(blueprint, named=blueprint == "released")
    await shed.shade_until_cut()
    await hass.config_entries.async_remove(shed.entry.entry_id)
    assert (shed.relay.closed, told(hass)) == (True, [])


@pytest.mark.parametrize("broken", ["core.Detector.step", "runtime.options.Options.from_dict"])
async def test_an_array_that_fails_to_start_hands_back_and_later_goes_on(boat, hass, monkeypatch, broken):
    await boat.set_up()
    await boat.protect()
    await boat.call("switch.turn_off", "switch.sp4_charger")
    await cut_off(boat, 1)
    with monkeypatch.context() as defect:
        defect.setattr(f"custom_components.pv_pfd.{broken}", lambda *_: 1 / 0)
        await boat.restart()
        await hass.async_block_till_done()
    assert (boat[ALERT], chargers(boat), told(hass)) == ("unavailable", [True, True, True, False], [])
    await hass.config_entries.async_reload(boat.entry.entry_id)
    await boat.run(3, until=lambda: chargers(boat) == [True, False, True, False])


@pytest.mark.parametrize("mended", [False, True])
async def test_an_array_that_fails_at_boot_hands_back_once_the_relays_are_there(
    shed, hass, monkeypatch, mended
):
    await shed.build("cut_off")
    await shed.shade_until_cut()
    hass.set_state(CoreState.starting)
    with monkeypatch.context() as defect:
        defect.setattr("custom_components.pv_pfd.core.Detector.step", lambda *_: 1 / 0)
        await shed.restart()
        await hass.async_block_till_done()
    if mended:
        await hass.config_entries.async_reload(shed.entry.entry_id)
    assert not shed.relay.closed
    hass.set_state(CoreState.running)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
    await hass.async_block_till_done()
    assert (shed.relay.closed, shed.relay.openings) == (not mended, 1)


async def test_a_renamed_switch_stays_cut_and_is_reconnected(boat, hass):
    await boat.set_up()
    await boat.protect()
    await boat.tell("keep_off")
    er.async_get(hass).async_update_entity(CHARGER, new_entity_id="switch.port")
    await boat.run(0.5)
    assert [boat.attributes(STATUS)[each] for each in ("switch", "protection")] == ["switch.port", "kept_off"]
    await boat.tell("resume")
    assert all(chargers(boat))


async def test_a_pause_reconnects_survives_a_restart_and_runs_out(shed):
    await shed.build("protect")
    await shed.shade_until_cut()
    await shed.tell("pause", PROTECTION, duration={"minutes": 20})
    assert (shed.relay.closed, shed[PROTECTION], shed[ALERT]) == (True, "paused", "off")
    await shed.restart()
    await shed.run(15, step=60)
    assert (shed[STATUS], shed.attributes(STATUS)["protection"], shed.relay.openings) == (
        "shaded",
        "paused",
        1,
    )
    await shed.run(4, until=lambda: not shed.relay.closed)
    await shed.tell("pause")
    assert (shed.relay.closed, shed[PROTECTION]) == (True, "protecting")
    await shed.tell("resume")
    await shed.shade_until_cut()


async def test_nothing_but_its_reset_releases_an_overheated_panel(shed):
    await shed.build("protect", probe="sensor.probe")
    await heat(shed)
    await shed.tell("pause")
    await shed.tell("retest", PROTECTION)
    for answer in ("retest", "not_shade"):
        with pytest.raises(ServiceValidationError, match="SP2 has overheated"):
            await shed.tell(answer)
    await shed.tell("keep_off")
    await shed.tell("resume")
    assert shed.history("switch.k2") == ["on", "off"]


async def test_keep_off_needs_no_automation_and_never_runs_out(shed, hass_admin_user):
    await shed.build(None, named=True)
    await shed.tell("keep_off")
    await shed.restart(minutes_away=30 * 24 * 60)
    await shed.run(1)
    assert shed.history("switch.k2") == ["on", "off"]
    with pytest.raises(ServiceValidationError, match="being kept off"):
        await shed.tell("retest")
    await shed.call("switch.turn_on", "switch.k2")
    await shed.run(1)
    assert (shed.relay.closed, shed.attributes(STATUS)["protection"]) == (False, "kept_off")
    await shed.call("switch.toggle", "switch.k2", Context(user_id=hass_admin_user.id))
    await shed.run(2)
    assert (shed.relay.closed, shed.attributes(STATUS)["protection"]) == (True, "watching")


async def test_not_shade_ends_the_alert_until_it_is_undone(shed):
    await shed.build("protect")
    with pytest.raises(ServiceValidationError, match="no shading alert"):
        await shed.tell("not_shade")
    await shed.shade_until_cut()
    await shed.tell("not_shade")
    await shed.restart()
    await shed.run(10, step=60)
    assert (shed.relay.closed, shed.relay.openings, shed[ALERT]) == (True, 1, "off")
    assert shed.attributes(STATUS)["not_shade_at"].startswith("2026-06-01T10:0")
    await shed.tell("undo_not_shade")
    assert shed.attributes(STATUS)["not_shade_at"] is None
    # A shortfall under a total that never moves could be a full battery's doing.
    await shed.run(2)
    shed.plant.light = 1.1
    await shed.shade_until_cut()
    await shed.tell("relearn")
    assert (shed.relay.closed, shed[ALERT], shed["sensor.sp2_health"]) == (True, "off", "unknown")


async def test_the_phones_buttons_obey_an_administrator_only(
    boat, hass, hass_admin_user, hass_read_only_user
):
    async def tap(title, user):
        (button,) = (each for each in sent[0].data["data"]["actions"] if each["title"].startswith(title))
        context = Context(user_id=user and user.id)
        hass.bus.async_fire("mobile_app_notification_action", {"action": button["action"]}, context=context)
        await hass.async_block_till_done()
        await boat.run(0.5)

    (app := MockConfigEntry(domain="mobile_app")).add_to_hass(hass)
    phone = dr.async_get(hass).async_get_or_create(
        config_entry_id=app.entry_id, identifiers={("mobile_app", "1")}, name="Phone"
    )
    sent = async_mock_service(hass, "notify", "mobile_app_phone")
    async_mock_service(hass, "persistent_notification", "create")
    await boat.set_up()
    await boat.automate(
        {"blueprint": "protect", "array": boat.device(PROTECTION)},
        {"blueprint": "notify", "phones": [phone.id]},
    )
    await cut_off(boat, 1)
    for user in (hass_read_only_user, None):
        await tap("Pause", user)
    await tap("This was not shade", hass_admin_user)
    assert not boat.gx.chargers[1].on
    assert [("no administrator" in each, "bypass diode" in each) for each in told(hass)] == [
        (True, False),
        (False, True),
    ]
    await tap("Retest", hass_admin_user)
    assert boat.gx.chargers[1].on
    await tap("Pause", hass_admin_user)
    assert boat.attributes(STATUS)["paused_until"].startswith("2026-06-01T12:0")


async def test_bad_requests_are_refused_with_their_cause(shed, hass, hass_read_only_user):
    await shed.build("protect")
    guest = Context(user_id=hass_read_only_user.id)
    for action in hass.services.async_services_for_domain("pv_pfd").keys() - {"get_order"}:
        with pytest.raises(Unauthorized):
            await shed.tell(action, context=guest)
    with pytest.raises(vol.Invalid):
        await shed.tell("pause", duration={"days": 8})
    with pytest.raises(ServiceValidationError, match="gone is no running"):
        await shed.tell("pause", device_id="gone")
    mine = {"automation": "automation.automation_0", "subject": shed.device(PROTECTION), "cut_on": "any"}
    for data, context, error in (
        (mine, guest, "Unauthorized"),
        (mine | {"automation": "automation.other"}, None, "automation.other is no automation"),
        (mine | {"subject": "binary_sensor.sp2_problem", "relay": "switch.k2"}, None, "Shading sensors"),
    ):
        with pytest.raises((Unauthorized, ServiceValidationError), match=error):
            await hass.services.async_call("pv_pfd", "get_order", data, True, context, return_response=True)
    assert shed.attributes(PROTECTION)["cut_on"] == "high"
    shed.plant.light = 0.05
    await shed.run(1)
    with pytest.raises(ServiceValidationError, match="daylight"):
        await shed.tell("test_switches")


async def test_the_switch_test_names_crossed_relays(boat):
    await boat.set_up()
    await boat.configure_panel("SP1", relay_entity=RELAY)
    await boat.configure_panel("SP2", relay_entity="switch.boat_relay_1")
    await boat.run(0.25)
    await boat.call("button.press", "button.boat_test_switches")
    with pytest.raises(ServiceValidationError, match="already running"):
        await boat.tell("test_switches")
    await boat.run(8, until=lambda: boat[TEST] != "running")
    assert [(each["panel"], each["result"], each["others"]) for each in boat.attributes(TEST)["results"]] == [
        ("SP1", "crossed", ["SP2"]),
        ("SP2", "crossed", ["SP1"]),
        ("SP3", "passed", []),
        ("SP4", "passed", []),
    ]
    assert (boat[TEST], boat.ever_alerted()) == ("failed", set())
    assert all(each.on for each in (*boat.gx.chargers, *boat.gx.relays))


@pytest.mark.parametrize("end", ["restart", "stop", "delete"])
async def test_a_switch_test_that_is_broken_off_puts_its_switch_back(shed, hass, end):
    await shed.build(None, named=True)
    await shed.tell("test_switches")
    assert not shed.plant.relays[0].closed
    if end == "delete":
        await hass.config_entries.async_remove(shed.entry.entry_id)
    else:
        await (shed.restart() if end == "restart" else shed.tell("stop_switch_test"))
        await shed.run(2)
        assert (shed[TEST], shed.attributes(TEST)["results"][0]["result"]) == ("incomplete", "interrupted")
    assert [(relay.closed, relay.openings) for relay in shed.plant.relays] == [(True, 1), *[(True, 0)] * 3]


async def test_a_defect_of_our_own_reconnects_like_lost_data(shed, monkeypatch):
    await shed.build("protect")
    await shed.shade_until_cut()
    with monkeypatch.context() as broken:
        broken.setattr("custom_components.pv_pfd.core.Detector.step", lambda *_: 1 / 0)
        for _ in range(5):
            shed.clock.tick(30)
            await shed.entry.runtime_data.async_refresh()
            await shed.hass.async_block_till_done()
    assert (shed.relay.closed, shed[PROTECTION], shed.attributes(PROTECTION)["cause"]) == (
        True,
        "failing",
        "no_data",
    )


async def test_an_array_whose_sensors_are_all_away_is_failing_by_day_and_not_by_night(shed, monkeypatch):
    await shed.build("protect")
    shed.plant.light = 0.02
    await shed.run(1)
    at_first = shed[PROTECTION]
    with monkeypatch.context() as away:
        away.setattr(shed.plant, "power", lambda: [float("nan")] * 4)
        # It is three in the morning at this Home Assistant's home.
        await shed.run(30, step=120)
        assert shed[PROTECTION] == at_first != "failing"
        await shed.run(6 * 60, step=600)
        assert (shed[PROTECTION], shed.attributes(PROTECTION)["cause"]) == ("failing", "no_data")
    shed.plant.light = 1.0
    await shed.run(2, until=lambda: shed[PROTECTION] == at_first)
