"""What an inverter's power limit makes of its inputs' modes."""

import pytest

from .boat import STATUS, ModbusWire
from .test_entity_source import NoWire
from .test_known_sensors import Vendor, hoymiles_wifi, opendtu, shown

LETTERS = {"limited": "L", "unknown": "-"}


@pytest.fixture
async def boat(launch):
    return await launch(NoWire)


async def modes(boat, vendor, limit, watts, minutes=0.25):
    vendor.set("limit", limit)
    for _ in range(2):
        for entity_id, value in zip(vendor.roles["power"], watts, strict=True):
            boat.hass.states.async_set(entity_id, str(value), {"unit_of_measurement": "W"}, force_update=True)
        await boat.run(minutes)
    return "".join(LETTERS[each] for each in shown(boat, "mpp_mode"))


def causes(boat):
    statuses = (each for each in boat.hass.states.async_all("sensor") if each.entity_id.endswith("_status"))
    return [each.attributes["limited_by"] for each in statuses]


async def watched(boat, platform, install, **more):
    vendor = Vendor(boat.hass, platform)
    install(vendor, **more)
    boat.wire.form = {"sensors": vendor.roles["power"]}
    await boat.set_up()
    return vendor


async def test_a_limit_in_watts_counts_for_the_inputs_that_reach_it(boat):
    vendor = await watched(boat, "mqtt", opendtu, inputs=(1, 2, 3, 4))
    for case, limit, watts, expected in (
        ("the rating on a sunny day", 1600, [370, 372, 368, 371], "----"),
        ("all at their caps", 600, [156, 155, 156, 157], "LLLL"),
        ("one dead", 600, [156, 0, 156, 157], "L-LL"),
        ("one a third under", 600, [156, 155, 104, 157], "LL-L"),
        ("the others make up for one", 600, [200, 25, 200, 200], "L-LL"),
        ("unequal inputs, under their common limit", 600, [250, 150, 50, 50], "----"),
        ("a battery takes more", 600, [300, 300, 300, 300], "----"),
        ("0, and nothing flows", 0, [1, 0, 1, 0], "LLLL"),
        ("0, while power flows", 0, [156, 155, 156, 157], "----"),
        ("no limit to be read", "unavailable", [156, 155, 156, 157], "----"),
    ):
        assert await modes(boat, vendor, limit, watts) == expected, case


async def test_a_limit_in_percent_counts_near_the_most_that_it_has_let_through(boat):
    vendor = await watched(boat, "hoymiles_wifi", hoymiles_wifi)
    for case, limit, watts, expected in (
        ("0 since installation", 0, [200, 201], "--"),
        ("free", 100, [400, 401], "--"),
        ("70 % under cloud", 70, [150, 151], "--"),
        ("70 % in the sun", 70, [290, 291], "LL"),
        ("one shaded", 70, [290, 190], "L-"),
        ("just lowered, with the old readings", 10, [290, 190], "L-"),
        ("lowered", 10, [42, 42], "LL"),
        ("70 % again", 70, [290, 291], "LL"),
    ):
        assert await modes(boat, vendor, limit, watts) == expected, case


async def test_a_limit_in_percent_that_stands_shows_the_rating(boat):
    vendor = await watched(boat, "hoymiles_wifi", hoymiles_wifi)
    await modes(boat, vendor, 50, [200, 201], minutes=1)
    assert await modes(boat, vendor, 50, [202, 201]) == "LL"
    assert await modes(boat, vendor, 50, [150, 151]) == "--"


async def test_a_dead_input_beside_three_at_their_caps_is_not_excused(boat):
    vendor = await watched(boat, "mqtt", opendtu, inputs=(1, 2, 3, 4))
    for load in (600, 520, 640, 560, 480, 600, 620):
        cap = round(load / 4 * 1.04)
        await modes(boat, vendor, load, [cap, 0, cap + 1, cap], minutes=1)
    assert shown(boat, "status") == ["limited", "no_output", "limited", "limited"]


async def test_the_cause_of_an_inverters_limit_is_named(boat):
    vendor = await watched(boat, "mqtt", opendtu, inputs=(1, 2, 3, 4))
    for limit, watts, cause in ((1600, 370, None), (1600, 415, "inverter"), (600, 156, "export_limit")):
        await modes(boat, vendor, limit, [watts] * 4, minutes=3)
        assert causes(boat) == [cause] * 4


async def test_the_battery_is_blamed_only_when_it_is_full(launch):
    boat = await launch(ModbusWire)
    await boat.set_up()
    boat.array.ceiling = 150
    for level, state, cause in ((60, 252, None), (99, 252, "battery"), (None, 3, None), (None, 5, "battery")):
        boat.gx.battery = level
        boat.gx.overrides = {("solarcharger", each.instance, "State"): state for each in boat.gx.chargers}
        await boat.run(6, step=60)
        assert (boat[STATUS], causes(boat)) == ("limited", [cause] * 4)
