"""A measured roof through Home Assistant, and what the owner is told when nothing can be judged."""

import csv
from collections import defaultdict
from datetime import datetime, timedelta

import pytest
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util

from custom_components.pv_pfd.core.judge import judge
from pv_pfd_lab.sim.live import BOOM

from .boat import PROTECTION, SP2, STATUS, answer
from .test_entity_source import show
from .test_outlook import roof  # noqa: F401

STRINGS = ("s1", "s2", "s3")
# Of 15 to 24 April 2011, two days are cloudy, and the first sunny one is for learning.
SUNNY = set(range(18, 25))


@pytest.mark.parametrize("with_relays", [pytest.param(False, marks=pytest.mark.slow), True])
async def test_the_dormers_shadow_is_found_each_sunny_morning(roof, hass, clock, shared_file, with_relays):  # noqa: F811
    rows = csv.DictReader(shared_file("dormer-three-strings.csv").read_text().lower().splitlines())
    rows = [row for row in rows if "2011-04-15" < row["time"] < "2011-04-25"]
    relays = {name: {"initial": True} for name in STRINGS}
    assert await async_setup_component(hass, "input_boolean", {"input_boolean": relays})

    def measure(row):
        for name in STRINGS:
            closed = roof[f"input_boolean.{name}"] == "on"
            show(hass, f"sensor.{name}_dc_power", float(row[f"{name} power"]) * closed)
            show(hass, f"sensor.{name}_dc_voltage", float(row[f"{name} voltage"]) * closed, "V")

    measure(rows[0])
    sensors = [f"sensor.{name}_dc_power" for name in STRINGS]
    step = await roof.flow({"next_step_id": "entities"}, {"sensors": sensors})
    await answer(hass.config_entries.flow, step, {"name": "Boat"})
    await hass.async_block_till_done()
    found = sorted(
        each for each in hass.states.async_entity_ids("binary_sensor") if each.endswith("_shading")
    )
    alerts = dict(zip(STRINGS, found[1:], strict=True))
    if with_relays:
        await roof.automate(
            *({"alert": alerts[name], "relay": f"input_boolean.{name}", "cut_on": "any"} for name in STRINGS)
        )

    shift = timedelta(days=(dt_util.utcnow() - datetime.fromisoformat(rows[0]["time"])).days + 1)
    alerted, cut = defaultdict(set), defaultdict(set)
    for row in rows:
        clock.move_to((time := datetime.fromisoformat(row["time"])) + shift - timedelta(seconds=15))
        measure(row)
        await roof.run(0.25)
        await hass.async_block_till_done(wait_background_tasks=True)
        for name in STRINGS:
            if roof[alerts[name]] == "on":
                alerted[name].add((time.day, time.hour))
            if roof[f"input_boolean.{name}"] == "off":
                cut[name].add((time.day, time.hour))
    assert {day for day, hour in alerted["s3"] if hour < 10} >= SUNNY
    assert not alerted["s1"]
    if with_relays:
        assert {day for day, hour in cut["s3"] if hour < 10} >= SUNNY
        assert not [hour for _, hour in cut["s3"] if 12 <= hour < 18 or hour < 8]
        assert not cut["s1"]


async def test_without_its_weights_it_says_so_and_cuts_nothing(modbus_boat, monkeypatch):
    boat = modbus_boat
    monkeypatch.setattr(judge, "WEIGHTS", {})
    await boat.set_up()
    await boat.automate(SP2)
    boat.panels[1].shade = BOOM
    await boat.run(10, step=60)
    assert (boat.ever_alerted(), boat.gx.relays[1].on) == (set(), True)
    assert (boat.attributes(STATUS)["reason"], boat.attributes(PROTECTION)["cause"]) == ("no_judge",) * 2
    assert (boat[PROTECTION], boat.notices()) == ("failing", {("no_judge", "SP1, SP2, SP3, SP4")})


async def test_a_rating_that_blinds_it_is_named_until_it_is_put_right(modbus_boat, issue_registry):
    boat = modbus_boat
    await boat.set_up()
    for rating, status, notices in ((1600, "low_light", [("rating_not_reached", "1600")]), (160, "ok", [])):
        for name in ("SP1", "SP2", "SP3", "SP4"):
            await boat.configure_panel(name, rated_power=rating)
        await boat.run(150, step=600)
        assert boat[STATUS] == status
        ours = [each for each in issue_registry.issues.values() if each.domain == "pv_pfd"]
        assert [(each.translation_key, each.translation_placeholders["watts"]) for each in ours] == notices
