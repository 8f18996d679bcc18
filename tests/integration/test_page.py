"""What the solar page asks of Home Assistant: its place in the sidebar, the table and the calendar."""

from math import cos, sin
from pathlib import Path

import pytest
import yaml
from homeassistant.components.frontend import DATA_PANELS
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util

from custom_components.pv_pfd.core.sun import sun_position

from .test_entity_source import SENSORS, show
from .test_outlook import roof  # noqa: F401

ODD = "<b>{{ 1 + 1 }}</b> \"x\" 'y'"


def device(hass, name):
    entry = hass.config_entries.async_entries("pv_pfd")[0]
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    return next(each.id for each in devices if each.name == name)


@pytest.fixture
def ask(hass, hass_ws_client, hass_admin_user):
    async def ask(kind, of="Boat", user=hass_admin_user, **fields):
        login = await hass.auth.async_create_refresh_token(user, "http://localhost/")
        socket = await hass_ws_client(hass, hass.auth.async_create_access_token(login))
        about = {"device_id": device(hass, of)} if of else {}
        await socket.send_json_auto_id({"type": f"pv_pfd/{kind}", **about, **fields})
        reply = await socket.receive_json()
        await socket.close()
        await hass.async_block_till_done()
        return reply.get("result") or reply["error"]["code"]

    return ask


@pytest.fixture
async def boat(roof, hass):  # noqa: F811
    for sensor in SENSORS:
        show(hass, sensor, 0)
    hass.states.async_set("switch.relay", "on")
    show(hass, "sensor.probe", 70, "°F")
    await roof.set_up()
    roof.ids = [panel["id"] for panel in roof.entry.options["panels"]]
    return roof


async def test_the_table_saves_every_panel_at_once_and_keeps_the_entity_ids(boat, hass, ask):
    dr.async_get(hass).async_update_device(device(hass, "micro 1"), name_by_user="Bow")
    dr.async_get(hass).async_update_device(device(hass, "micro 3"), name_by_user="Stern")
    first = {"name": f" {ODD} ", "rated_power": "162,5 Wp", "relay_entity": "switch.relay"}
    second = {"name": "Bow", "group": "aft", "relay_inverted": True, "temperature_entity": "sensor.probe"}
    assert await ask("save_table", edits={boat.ids[0]: first, boat.ids[1]: second}) == {"bad": []}

    rows = (await ask("table"))["rows"]
    assert [row["name"] for row in rows] == [ODD, "Bow", "Stern", "micro 4"]
    assert second.items() <= rows[1].items()
    assert [row["learned"]["doubts"] for row in rows] == [[], ["alone"], [], []]
    facts = boat.attributes("sensor.micro_1_status")
    assert (facts["friendly_name"], facts["rated_power"]) == (f"{ODD} Status", 162.5)
    assert facts["relay"] == "switch.relay"
    assert boat["sensor.bow_temperature"] == "21.1"

    await ask("save_table", edits={boat.ids[0]: {"rated_power": "", "relay_entity": ""}})
    facts = boat.attributes("sensor.micro_1_status")
    assert (facts["rated_power"], facts["relay"]) == (None, None)


async def test_each_bad_cell_is_named_and_nothing_is_saved(boat, hass, ask):
    hass.states.async_set("switch.generator", "off", {"read_only": True})
    before, (one, good, *_) = boat.entry.options, boat.ids
    cases = [
        ("name", " ", "name_empty"),
        ("name", "MICRO 3", "name_taken"),
        ("group", "x" * 101, "too_long"),
        *(("rated_power", typed, "no_rating") for typed in ("big", "0", "nan", "1,200", "1.200 W", [], 1e9)),
        ("relay_entity", "switch.gone", "entity_missing"),
        ("relay_entity", "sensor.probe", "no_switch"),
        ("relay_entity", "switch.generator", "no_switch"),
        ("temperature_entity", "switch.relay", "no_thermometer"),
    ]
    for column, typed, fault in cases:
        reply = await ask("save_table", edits={one: {column: typed}, good: {"rated_power": "100"}})
        assert reply == {"bad": [{"panel": one, "column": column, "fault": fault}]}, typed
    assert (await ask("save_table", edits={"old": {"group": "a"}}))["bad"][0]["fault"] == "panel_gone"
    assert await ask("save_table", edits={one: {"channel": "another"}}) == "invalid_format"
    assert boat.entry.options == before


async def test_anyone_may_look_and_only_an_administrator_may_save(boat, hass, ask):
    guest = await hass.auth.async_create_user("Guest", group_ids=["system-users"])
    assert len((await ask("table", user=guest))["rows"]) == 4
    assert await ask("save_table", user=guest, edits={boat.ids[0]: {"group": "a"}}) == "unauthorized"
    assert await ask("table", of="micro 1") == await ask("save_table", of="micro 1", edits={}) == "not_found"

    await hass.config_entries.async_unload(boat.entry.entry_id)
    assert [row["learned"] for row in (await ask("table"))["rows"]] == [None] * 4
    assert await ask("costs") == await ask("calendar", of="micro 1") == "not_found"


async def test_the_wiring_of_a_string_cannot_be_changed(roof, hass, ask):  # noqa: F811
    for sensor in SENSORS:
        show(hass, sensor, 30, "V")
    done = await roof.flow({"next_step_id": "strings"}, {"modules": SENSORS}, {"name": "Boat"})
    await hass.async_block_till_done()
    assert done["description"] == "no_switches"
    module = roof.entry.options["panels"][0]["id"]
    assert (await ask("save_table", edits={module: {"group": "2"}}))["bad"][0]["fault"] == "wiring"
    assert await ask("save_table", edits={module: {"name": "Top"}}) == {"bad": []}
    assert (await ask("table"))["rows"][0]["name"] == "Top"


async def test_what_was_learned_stands_beside_what_was_typed_and_shade_has_its_hours(boat, hass, ask):
    await ask("save_table", edits={panel: {"rated_power": 300} for panel in boat.ids[:3]})
    for _ in range(62 * 4):
        now = dt_util.utcnow()
        elevation, azimuth = sun_position(now.timestamp(), 40, 0)
        shade = 0.5 if now.day > 2 and 10 <= now.hour < 12 else 1
        for sensor, east, share in zip(SENSORS, (0, 0, 0, 0.3), (shade, 1, 0.7, 1), strict=True):
            direct = max(sin(elevation) + east * cos(elevation) * sin(azimuth), 0)
            show(hass, sensor, round(share * max(sin(elevation), 0) ** 0.35 * (270 * direct + 25), 1))
        await boat.run(15, step=900)
        await hass.async_block_till_done(wait_background_tasks=True)

    learned = [row["learned"] for row in (await ask("table"))["rows"]]
    assert [each["doubts"] for each in learned] == [[], [], ["rating"], ["faces"]]
    assert [each["watts"] for each in learned[:3]] == pytest.approx([300, 300, 210], rel=0.04)
    assert learned[3]["towards"] == pytest.approx(90, abs=20)

    costs = await ask("costs")
    shaded = costs[device(hass, "micro 1")]
    assert [time // 3600 % 24 for time in shaded["usual"]] == pytest.approx([10, 12], abs=1)
    assert shaded["lost"] == pytest.approx(float(boat["sensor.micro_1_shade_loss"]), abs=0.2)
    assert shaded["lost"] > 300
    assert costs[device(hass, "micro 2")] == {"minutes": 0, "lost": 0, "given_up": 0, "usual": None}
    calendar = await ask("calendar", of="micro 1")
    assert sum(lost for _, _, lost, _ in calendar["hours"]) == pytest.approx(shaded["lost"], abs=1)


async def test_the_page_is_in_the_sidebar_until_it_is_hidden_or_no_array_is_left(roof, hass):  # noqa: F811
    def title():
        return hass.data[DATA_PANELS]["solar_panels"].sidebar_title

    assert await async_setup_component(hass, "frontend", {})
    for sensor in SENSORS:
        show(hass, sensor, 0)
    await roof.set_up()
    assert title() == "Solar"
    await roof.options("page", {"in_sidebar": False})
    assert title() is None
    await roof.options("page", {"in_sidebar": True})
    assert title() == "Solar"
    await hass.config_entries.async_remove(roof.entry.entry_id)
    assert title() is None


@pytest.mark.parametrize("damaged", [False, True])
async def test_the_automations_that_the_page_made_go_with_the_array(boat, hass, ask, caplog, damaged):
    array, file = device(hass, "Boat"), Path(hass.config.path("automations.yaml"))
    notify = {"use_blueprint": {"path": "pv_pfd/notify.yaml", "input": {}}}
    protect = {"use_blueprint": {"path": "pv_pfd/protect.yaml", "input": {"array": array}}}
    own = notify | {"id": "1", "alias": "Own"}
    automations = [
        protect | {"id": f"pv_pfd_{array}"},
        own,
        notify | {"id": "pv_pfd_notify", "alias": "Tell"},
    ]
    text = "[" if damaged else yaml.safe_dump(automations)
    await hass.async_add_executor_job(file.write_text, text)
    assert await async_setup_component(hass, "automation", {"automation": automations})
    assert sorted(await ask("notifiers", of=None)) == ["automation.own", "automation.tell"]

    await hass.config_entries.async_remove(boat.entry.entry_id)
    await hass.async_block_till_done()
    left = await hass.async_add_executor_job(file.read_text)
    if damaged:
        assert left == text
        assert "automation.tell yourself" in caplog.text
    else:
        assert yaml.safe_load(left) == [own]
        assert hass.states.async_entity_ids("automation") == ["automation.own"]
