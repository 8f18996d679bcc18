"""What each release stored must open whole. Add a sample for a new format, and never edit an old one."""

import json
from pathlib import Path

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pv_pfd.core import Detector
from pv_pfd_lab.sim.live import BOOM

from .boat import ALERT, PROTECTION, STATUS

SAMPLES = sorted((Path(__file__).parents[1] / "data").glob("stored-*.json"))


@pytest.fixture(params=SAMPLES, ids=lambda path: path.stem)
def saved(request):
    return json.loads(request.param.read_text())


async def resume(boat, hass_storage, saved):
    boat.hass.config.latitude, boat.hass.config.longitude = 40.0, 0.0
    saved["entry"]["data"]["port"] = boat.wire.server.port
    entry = MockConfigEntry(domain="pv_pfd", **saved["entry"])
    entry.add_to_hass(boat.hass)
    hass_storage.update(json.loads(json.dumps(saved["storage"])))
    boat.clock.move_to(saved["time"])
    boat.gx.relays[1].on = False
    boat.gx.update()
    assert await boat.hass.config_entries.async_setup(entry.entry_id)
    await boat.run(2)
    assert (boat[STATUS], boat[ALERT], boat.attributes(ALERT)["next_test"]) == (
        "cut_off",
        "on",
        saved["next_test"],
    )
    assert float(boat["sensor.sp2_cut_off_loss"]) > 15
    assert boat.attributes(STATUS)["rated_power"] == 160
    return entry.runtime_data.detector


async def test_a_boat_with_a_panel_cut_off_goes_on_where_it_stopped(modbus_boat, hass_storage, saved):
    live = await resume(modbus_boat, hass_storage, saved)
    assert modbus_boat["sensor.sp3_next_shade"][:15] in ("2026-06-01T13:5", "2026-06-01T14:0")
    assert modbus_boat["sensor.sp3_health"] == "100.0"
    assert "cut_off.yaml" in hass_storage["pv_pfd.blueprints"]["data"]

    state, fresh = (
        saved["storage"][f"pv_pfd.{saved['entry']['entry_id']}"]["data"],
        Detector(live.panels, live.settings),
    )
    fresh.load(state)
    opened = fresh.dump()["parts"]
    old, whole = state["parts"], opened.keys() & state["parts"].keys()
    # Opening fits the model again, to the whole days, which gives much the same gains.
    whole.discard("sizes")
    if state["version"] == 1:
        assert (opened["sizes"]["gain"], opened["sizes"]["weak"]) == (
            old["baseline"]["gain"],
            old["baseline"]["weak"],
        )
        assert opened["naming"]["loss"] == old["weighing"]["loss"]
        whole = {"costs", "health", "loop", "overheating", "report", "shade_map"}
    else:
        assert opened["sizes"] == {name: pytest.approx(each, rel=1e-3) for name, each in old["sizes"].items()}
        assert [each.days > 0 for each in fresh.learned] == [True] * 4
    if state["version"] < 3:
        # The weighing by hand is gone, and what it concluded stays.
        concluded = {name: old["evidence"][name] for name in ("shaded", "clean_for", "confirmed_at")}
        assert opened["alerts"] == concluded | {"proven": [True] * 4}
        assert all(opened["light"][name] == old["light"][name] for name in ("peak", "low_since"))
        whole -= {"light", "today"}
    assert {part: opened[part] for part in whole} == {part: old[part] for part in whole}


async def test_the_spare_file_alone_keeps_the_panel_resting(modbus_boat, hass_storage, saved):
    del saved["storage"][f"pv_pfd.{saved['entry']['entry_id']}"]
    await resume(modbus_boat, hass_storage, saved)
    assert modbus_boat["sensor.sp3_next_shade"] == "unknown"


PROTECTION_1 = {
    "core": {
        "switches": {
            "switch.k2": {
                "owed": True,
                "cutting": True,
                "owner_off": False,
                "kept_off": False,
                "asked": False,
                "reopened": 0,
                "openings": [1780300000.0],
            },
            "switch.k3": {
                "owed": False,
                "cutting": False,
                "owner_off": False,
                "kept_off": True,
                "asked": False,
                "reopened": 0,
                "openings": [],
            },
        },
        "paused_until": {"SP1": 1780315200.0},
        "displaced": {"switch.k4": True},
        "test_started": 1780300000.0,
        "test_results": {
            "SP1": ["crossed", ["SP2"]],
            "SP2": ["skipped_resting", []],
            "SP3": ["skipped_switched_off", []],
            "SP4": ["testing", []],
        },
    },
    "claims": {
        "automation.gone": {
            "subject": ALERT,
            "cut_on": "any",
            "battery": None,
            "battery_level": 30.0,
            "relay": "switch.k2",
            "inverted": False,
        }
    },
    "held": [
        {
            "entity_id": "switch.k2",
            "source_key": None,
            "on": True,
            "panels": {"SP2": "SP2"},
            "overheated": False,
        }
    ],
    "not_shade_at": {},
}


async def reopen_protection(shed, hass_storage, data):
    def meanwhile():
        hass_storage[f"pv_pfd.{shed.entry.entry_id}.protection"]["data"] = data
        shed.plant.relays[1].closed = shed.plant.relays[3].closed = False

    await shed.build(None, named=True)
    await shed.restart(meanwhile=meanwhile)
    await shed.run(3)
    return [shed.attributes(f"sensor.sp{at}_status")["protection"] for at in range(1, 5)]


async def test_a_failed_test_of_the_first_format_still_stands(shed, hass_storage):
    await reopen_protection(shed, hass_storage, PROTECTION_1)
    await shed.restart()
    assert (shed["sensor.boat_switch_test"], shed.attributes(PROTECTION)["gaps"]["failed_test"]) == (
        "failed",
        ["SP1"],
    )


async def test_what_was_owed_to_the_switches_is_still_owed(shed, hass_storage):
    assert await reopen_protection(shed, hass_storage, PROTECTION_1) == [
        "paused",
        "reconnecting",
        "kept_off",
        "watching",
    ]
    assert [relay.closed for relay in shed.plant.relays] == [True, False, False, True]
    assert shed.notices() == {("no_automation", "SP2")}
    assert shed.attributes("sensor.boat_switch_test")["results"][0]["others"] == ["SP2"]


def with_records(**changed):
    records = PROTECTION_1["core"]["switches"]
    records = records | {f"switch.{name}": each for name, each in changed.items()}
    return PROTECTION_1 | {"core": PROTECTION_1["core"] | {"switches": records}}


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (PROTECTION_1 | {"core": {"switches": 7}}, ["watching", "switched_off", "watching", "switched_off"]),
        (PROTECTION_1 | {"claims": {"switches": 7}}, ["paused", "reconnecting", "kept_off", "watching"]),
        (with_records(k2={"state": "unheard of"}), ["paused", "switched_off", "kept_off", "watching"]),
    ],
)
async def test_damaged_protection_is_reported_and_the_rest_is_kept(
    shed, hass_storage, caplog, data, expected
):
    assert await reopen_protection(shed, hass_storage, data) == expected
    assert "the saved pauses are damaged" in caplog.text


async def test_a_field_that_this_version_does_not_know_loses_nothing(shed, hass_storage, caplog):
    later = {"from_a_later_release": 1}
    data = with_records(k3=PROTECTION_1["core"]["switches"]["switch.k3"] | later)
    data["claims"] = {name: each | later for name, each in data["claims"].items()}
    data["held"] = [each | later for each in data["held"]]
    found = await reopen_protection(shed, hass_storage, data | later)
    assert (found, "damaged" in caplog.text) == (["paused", "reconnecting", "kept_off", "watching"], False)
    await shed.tell("resume", "sensor.sp3_status")
    assert shed.plant.relays[2].closed


async def test_an_upgraded_array_is_judged_at_once_by_the_week_that_it_had_kept(modbus_boat, hass_storage):
    saved = json.loads((SAMPLES[0].parent / "stored-2.json").read_text())
    saved["entry"]["options"]["faces"] = "different"
    await resume(modbus_boat, hass_storage, saved)
    assert modbus_boat.attributes("sensor.sp1_status")["reason"] is None
    modbus_boat.panels[0].shade = BOOM
    await modbus_boat.run(3, until=lambda: modbus_boat["binary_sensor.sp1_shading"] == "on")


@pytest.mark.parametrize("release", ["fbd1e73", "fd47834"])
async def test_a_panel_that_is_cut_off_during_an_upgrade_rests_and_is_reconnected(
    modbus_boat, hass, hass_storage, release
):
    """Each sample holds the release's automation and blueprint too, and the later a pause and Keep off."""
    boat, text = modbus_boat, (SAMPLES[0].parent / f"upgrade-{release}.json").read_text()
    saved = json.loads(text)
    saved["entry"]["data"]["port"] = boat.wire.server.port
    (entry := MockConfigEntry(domain="pv_pfd", **saved["entry"])).add_to_hass(hass)
    device = dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id, identifiers={("pv_pfd", entry.entry_id)}
    )
    saved = json.loads(text.replace(saved["device"], device.id))
    hass_storage.update(saved["storage"])
    blueprint = Path(hass.config.path("blueprints/automation", saved["automation"]["use_blueprint"]["path"]))
    blueprint.parent.mkdir(parents=True)
    blueprint.write_text(saved["blueprint"])
    boat.clock.move_to(saved["time"])
    for charger, on in zip(boat.gx.chargers, saved["chargers"], strict=True):
        charger.on = on
    boat.gx.update()
    assert await hass.config_entries.async_setup(entry.entry_id)
    assert await async_setup_component(hass, "automation", {"automation": [saved["automation"]]})

    await boat.run(24, step=120)
    assert (boat.history("switch.sp2_charger"), boat[STATUS]) == (["off"], "cut_off")
    assert (boat.attributes(ALERT)["next_test"], boat[PROTECTION]) == (saved["next_test"], "protecting")
    await boat.run(6, until=lambda: boat.gx.chargers[1].on, step=60)
    await boat.run(4, step=60)
    assert [charger.on for charger in boat.gx.chargers] == [True, True, *saved["chargers"][2:]]
    guards = [boat.attributes(f"sensor.sp{at}_status")["protection"] for at in (2, 3, 4)]
    assert (
        guards
        == {"fbd1e73": ["armed", "watching", "watching"], "fd47834": ["armed", "paused", "kept_off"]}[release]
    )
    assert (boat[STATUS], boat.notices()) == ("ok", set())
