"""Power cuts, lost state, a full disk, a wrong clock and a flat battery, and what the owner is told."""

from datetime import timedelta
from time import time

import pytest
from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component

from pv_pfd_lab.sim.live import BOOM, CLEAR

from ..plant import Plant, live_through_bad_days, wiring_of
from .boat import ALERT, CHARGER, PROTECTION, RELAY, STATUS
from .disk import full_disk
from .test_protection import TEST, chargers, cut_off, heat, told

ALL = ["SP1", "SP2", "SP3", "SP4"]


@pytest.fixture
async def boat(modbus_boat):
    await modbus_boat.set_up()
    await modbus_boat.protect()
    return modbus_boat


def shown(boat, entity_id, *names):
    return tuple(boat.attributes(entity_id)[name] for name in names)


def answer(boat):
    return shown(boat, PROTECTION, "protected", "gaps")


def closed(shed):
    return [relay.closed for relay in shed.plant.relays]


async def test_relays_that_boot_open_with_home_assistant_are_closed_but_for_the_owners(shed):
    await shed.build("protect")
    await shed.switch_by_hand(3, False)
    await shed.run(1)
    await shed.lose_power()
    await shed.run(5, step=60)
    assert (closed(shed), shed.notices(), answer(shed)) == ([True, True, True, False], set(), ("yes", {}))


@pytest.mark.parametrize("stored", ["older", "lost"])
async def test_a_charger_that_is_off_for_no_reason_on_record_has_a_notice_that_reconnects(boat, hass, stored):
    disk = boat.disk() if stored == "older" else {}
    await cut_off(boat, 1)
    boat.panels[1].shade = CLEAR
    await boat.restart(meanwhile=lambda: boat.put_back(disk))
    await boat.run(4, step=30)
    assert (boat[PROTECTION], boat.notices()) == ("failing", {("relay_open", "SP2")})
    assert answer(boat) == ("partly", {"switch_open": ["SP2"]})

    assert await async_setup_component(hass, "repairs", {})
    ((domain, issue_id),) = (each for each in ir.async_get(hass).issues if each[0] == "pv_pfd")
    flows = repairs_flow_manager(hass)
    form = await flows.async_init(domain, data={"issue_id": issue_id})
    assert not boat.gx.chargers[1].on
    await flows.async_configure(form["flow_id"], {})
    await boat.run(3, step=30)
    assert (all(chargers(boat)), boat.notices(), answer(boat)) == (True, set(), ("yes", {}))


async def test_with_every_switch_found_open_the_notices_need_no_panel_to_show_daylight(shed):
    await shed.build("protect")
    await shed.lose_power(disk={})
    await shed.run(4, step=60)
    assert shed.notices() == {("relay_open", name) for name in ALL}
    await shed.tell("pause", PROTECTION)
    await shed.tell("keep_off")
    assert not any(closed(shed))
    await shed.tell("retest", PROTECTION)
    assert (closed(shed), shed.notices()) == ([True, False, True, True], set())


async def test_with_a_full_disk_shade_opens_nothing_and_heat_and_a_person_still_do(shed):
    await shed.build("protect", probe="sensor.probe")
    with full_disk():
        shed.plant.shade[0] = 0.5
        await shed.run(5)
        assert (all(closed(shed)), shed.notices()) == (True, {("not_saved", ", ".join(ALL))})
        assert (shed[PROTECTION], answer(shed)) == ("failing", ("no", {"not_saved": ALL}))
        assert shed.attributes("sensor.sp1_status")["protection"] == "not_saved"
        with pytest.raises(ServiceValidationError, match="not tested"):
            await shed.tell("test_switches")
        with pytest.raises(ServiceValidationError, match="a restart would undo it"):
            await shed.tell("keep_off", "sensor.sp4_status")
        await heat(shed)
        assert closed(shed) == [True, False, True, False]
    await shed.run(3)
    assert (closed(shed), shed.notices()) == ([False, False, True, False], set())


async def test_data_that_goes_while_the_panels_produce_is_lost_wherever_the_sun_stands(shed):
    await shed.build("protect")
    shed.plant.silent[:] = True
    await shed.run(2)
    assert answer(shed) == ("no", {"no_data": ALL})


async def test_a_rest_ends_on_time_though_the_link_fails_at_every_other_poll(boat, monkeypatch):
    await cut_off(boat, 1)
    ends, boat.panels[1].shade = time() + 30 * 60, CLEAR
    await boat.run(27, step=180)
    while not boat.gx.chargers[1].on:
        assert time() < ends + 90
        await boat.wire.stop()
        await boat.run(0.25)
        assert answer(boat) == ("no", {"no_data": ALL})
        await boat.wire.start()
        await boat.run(0.25)
    assert time() > ends - 30
    assert answer(boat) == ("no", {"no_data": ALL})
    await boat.run(3, until=lambda: answer(boat) == ("yes", {}), step=60)


@pytest.mark.parametrize("lost", [None, "", ".protection"])
async def test_a_clock_that_is_set_back_across_a_restart_stretches_no_pause(shed, hass_storage, lost):
    """Without its own file the pause is over, and without the detector's it still ends."""

    def meanwhile():
        shed.set_clock(timedelta(days=-200))
        name = f"pv_pfd.{shed.entry.entry_id}"
        for suffix in {"": ["", ".duties"], ".protection": [lost], None: []}[lost]:
            del hass_storage[name + suffix]

    await shed.build("protect")
    await shed.tell("pause", PROTECTION)
    await shed.restart(meanwhile=meanwhile)
    await shed.run(110, step=600)
    assert (shed[PROTECTION] == "paused") == (lost != ".protection")
    await shed.run(15, step=300)
    assert shed[PROTECTION] == "protecting"


async def test_the_sources_battery_comes_first_with_nothing_to_set(boat):
    def battery():
        return shown(boat, PROTECTION, "battery", "battery_level", "battery_holds")

    assert shown(boat, PROTECTION, "battery_floor", "battery_sensor") == (30, None)
    assert (battery(), answer(boat)) == (("ok", 80, []), ("yes", {}))
    boat.gx.battery, boat.panels[1].shade = 12, BOOM
    await boat.run(4, step=30)
    assert (all(chargers(boat)), boat[ALERT], battery()) == (True, "on", ("low", 12, ["SP2"]))
    assert answer(boat) == ("no", {"battery_low": ALL})
    # Neither a monitor that falls silent nor a level that hovers at the floor lifts it.
    for boat.gx.battery in (None, 33):
        await boat.run(1, step=30)
        assert (all(chargers(boat)), battery()) == (True, ("low", boat.gx.battery, ["SP2"]))
    boat.gx.battery = 36
    await boat.run(1, until=lambda: not boat.gx.chargers[1].on)
    boat.gx.battery = 29
    await boat.run(2, until=lambda: boat.gx.chargers[1].on)


@pytest.mark.parametrize(
    ("level", "inputs", "state", "cuts"),
    [
        (12, {"battery_level": 0}, "off", True),
        (None, {}, "no_reading", True),
        (80, {"battery": "sensor.gone"}, "sensor_unknown", False),
        (80, {"battery": "sensor.gone", "battery_level": 0}, "off", True),
        (12, {"battery": "sensor.house"}, "ok", True),
    ],
)
async def test_the_floor_says_what_it_does(modbus_boat, hass, level, inputs, state, cuts):
    boat = modbus_boat
    boat.gx.battery = level
    hass.states.async_set("sensor.house", "70")
    await boat.set_up()
    await boat.protect(**inputs)
    boat.panels[1].shade = BOOM
    await boat.run(3, until=lambda: boat[ALERT] == "on", step=30)
    await boat.run(0.5)
    assert (boat.attributes(PROTECTION)["battery"], not boat.gx.chargers[1].on) == (state, cuts)


async def test_ending_a_pause_leaves_off_what_is_kept_off(shed):
    await shed.build("protect")
    await shed.tell("keep_off", "sensor.sp4_status")
    await shed.tell("pause", "sensor.sp3_status")
    assert answer(shed) == ("partly", {"paused": ["SP3"]})
    await shed.tell("end_pause", PROTECTION)
    await shed.run(1)
    assert (closed(shed), answer(shed)) == ([True, True, True, False], ("yes", {}))


async def test_resuming_an_array_leaves_off_what_its_owner_had_off_before(shed):
    await shed.build("protect")
    await shed.switch_by_hand(0, False)
    await shed.tell("keep_off", PROTECTION)
    assert not any(closed(shed))
    await shed.tell("resume", PROTECTION)
    assert closed(shed) == [False, True, True, True]


async def test_a_failed_test_stands_until_one_passes_or_the_wiring_is_edited(shed):
    def results():
        return [each["result"] for each in shed.attributes(TEST)["results"]]

    async def test():
        await shed.tell("test_switches")
        await shed.run(20, until=lambda: shed[TEST] != "running")

    await shed.build("protect")
    first, second = shed.plant.relays[:2]
    first.panels, second.panels = [1], [0]
    await test()
    await shed.tell("test_switches")
    await shed.tell("stop_switch_test")
    await shed.restart()
    await shed.run(4)
    shed.plant.shade[1] = 0.5
    await shed.run(5, step=60)
    assert (shed[TEST], results()) == ("failed", ["crossed", "crossed", "interrupted", "interrupted"])
    assert (shed[ALERT], shed.attributes(STATUS)["protection"], all(closed(shed))) == (
        "on",
        "failed_test",
        True,
    )
    assert answer(shed) == ("partly", {"failed_test": ["SP1", "SP2"]})

    shed.plant.shade[1] = 0
    await shed.run(8, until=lambda: shed[ALERT] == "off", step=60)
    first.panels, second.panels = [0], [1]
    for inverted in (True, False):
        await shed.configure_panel("SP1", relay_entity="switch.k1", relay_inverted=inverted, rated_power=160)
        await shed.run(0.5)
        assert results()[:2] == ["rewired" if inverted else "crossed", "crossed"]
    await shed.run(2)
    await test()
    assert (shed[TEST], answer(shed)) == ("passed", ("yes", {}))


async def test_only_an_administrator_ends_keeping_off(boat, hass, hass_read_only_user, hass_admin_user):
    hass_read_only_user.mock_policy({"entities": True})
    guest = Context(user_id=hass_read_only_user.id)
    assert await async_setup_component(hass, "input_boolean", {"input_boolean": {"k": {"initial": True}}})
    await boat.configure_panel("SP3", relay_entity="input_boolean.k")
    await boat.run(0.25)
    for panel in (STATUS, "sensor.sp3_status"):
        await boat.tell("keep_off", panel)
    with pytest.raises(Unauthorized):
        await boat.call("switch.turn_on", CHARGER, guest)
    await boat.call("input_boolean.turn_on", "input_boolean.k", guest)
    await boat.run(1.5)
    assert (boat.history(CHARGER)[-2:], boat["input_boolean.k"], boat.notices()) == (
        ["on", "off"],
        "off",
        set(),
    )
    await boat.call("switch.turn_on", CHARGER, Context(user_id=hass_admin_user.id))
    await boat.run(1.5)
    assert (boat.gx.chargers[1].on, boat.attributes(STATUS)["protection"]) == (True, "armed")


async def test_deleting_an_array_names_what_is_kept_off(boat, hass):
    await boat.tell("keep_off")
    await hass.config_entries.async_remove(boat.entry.entry_id)
    (message,) = told(hass)
    assert (chargers(boat), "SP2" in message, "left it switched off" in message) == (
        [True, False, True, True],
        True,
        True,
    )


async def test_a_door_sensor_and_a_panel_that_is_alone_are_not_called_protected(modbus_boat, hass):
    boat = modbus_boat
    hass.states.async_set("binary_sensor.door", "on")
    await boat.set_up()
    assert answer(boat) == ("no", {"no_automation": ALL})
    await boat.configure_panel("SP1", relay_entity="binary_sensor.door")
    await boat.configure_panel("SP2", relay_entity=RELAY, group="aft")
    await boat.protect()
    assert answer(boat) == ("partly", {"read_only": ["SP1"], "alone": ["SP2"]})
    assert [boat.attributes(f"sensor.sp{at}_status")["unprotected"] for at in (1, 2, 3)] == [
        "read_only",
        "alone",
        None,
    ]


async def test_one_refused_order_shows_that_no_switch_of_a_read_only_gx_works(boat):
    boat.wire.server.read_only, boat.panels[1].shade = True, BOOM
    # The refused order would never be seen to arrive.
    boat._calling = True
    await boat.run(3, until=lambda: boat[ALERT] == "on")
    await boat.run(0.25)
    assert (answer(boat), boat.attributes(STATUS)["switch_is"]) == (("no", {"read_only": ALL}), "closed")
    boat.wire.server.read_only = boat._calling = False
    await boat.run(2, until=lambda: boat[STATUS] == "cut_off")
    assert answer(boat) == ("yes", {})


async def test_an_array_without_switches_says_so(shed):
    await shed.build(None)
    assert (answer(shed), shed.attributes(PROTECTION)["has_switches"]) == (("no", {"no_switch": ALL}), False)
    assert (shed[PROTECTION], shed.notices()) == ("watching", set())


async def test_a_switch_that_ignores_its_order_is_shown_as_it_is_and_doubted_until_it_moves(shed):
    await shed.build("protect")
    shed.relay.obeys = False
    await shed.tell("keep_off")
    assert shown(shed, STATUS, "protection", "switch_is") == ("kept_off", "closed")
    await shed.run(3, step=60)
    await shed.tell("resume")
    await shed.restart()
    await shed.run(1)
    assert (answer(shed), shed.notices()) == (("partly", {"switch_ignores": ["SP2"]}), set())
    shed.relay.obeys = True
    await shed.tell("keep_off")
    assert (shown(shed, STATUS, "protection", "switch_is"), answer(shed)) == (
        ("kept_off", "open"),
        ("yes", {}),
    )


async def test_a_cut_off_panel_keeps_its_reason_and_only_shade_counts_as_its_cost(shed):
    def costs():
        return [float(shed[f"sensor.sp{at}_cut_off_loss"]) > 0 for at in (1, 2, 3, 4)]

    await shed.build("protect", Plant(([0, 1], [2], [3])))
    await shed.tell("test_switches")
    await shed.run(20, until=lambda: shed[TEST] == "passed")
    await shed.tell("keep_off", "sensor.sp3_status")
    await shed.run(20, step=120)
    assert costs() == [False] * 4
    await shed.tell("resume", "sensor.sp3_status")
    await shed.run(4, step=60)
    await shed.shade_until_cut()
    await shed.tell("keep_off", "sensor.sp3_status")
    await shed.run(20, step=120)
    assert (shed[STATUS], shown(shed, STATUS, "cut_for", "switch_is")) == ("cut_off", ("shade", "open"))
    assert shown(shed, ALERT, "risk", "shortfall") == ("high", pytest.approx(50, abs=3))
    assert shed.attributes("sensor.sp1_status")["cut_for"] == "neighbour"
    # With one panel left, the light is still known.
    assert costs() == [True, True, False, False]


@pytest.mark.parametrize("seed", [1, *(pytest.param(each, marks=pytest.mark.slow) for each in range(2, 10))])
async def test_bad_days_through_the_real_blueprint(shed, hass, seed):
    # After a restart without data, only the sun's place tells that it is day.
    hass.config.latitude, hass.config.longitude = 0, 15
    await shed.build("protect", Plant(wiring_of(seed)), battery="sensor.battery")
    await live_through_bad_days(shed, seed, minutes=45)
