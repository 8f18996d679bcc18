"""The long view as an owner meets it: sensors, the sky chart, buttons, notices and the warm start."""

import logging
from datetime import timedelta
from math import sin

import pytest
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.components.recorder.common import async_wait_recording_done

from custom_components.pv_pfd.core.sun import sun_position

from .boat import ALERT, STATUS
from .test_entity_source import SENSORS, NoWire, show

NEXT_SHADE = "sensor.micro_2_next_shade"


@pytest.fixture
def mock_recorder_before_hass(recorder_db_url):
    """Lets the tests that ask for a recorder have one, which need not log each statement."""
    logging.getLogger("sqlalchemy.engine").setLevel(logging.WARNING)


@pytest.fixture
async def roof(launch, hass, clock):
    hass.config.latitude, hass.config.longitude = 40.0, 0.0
    clock.move_to("2026-06-02 00:00:00")
    return await launch(NoWire)


def shine(hass, shares):
    now = dt_util.utcnow()
    elevation, azimuth = sun_position(now.timestamp(), 40, 0)
    for sensor, share in zip(SENSORS, shares(now.hour, azimuth), strict=True):
        show(hass, sensor, round(300 * share * max(sin(elevation), 0) ** 1.15, 1))


def chimney(hour, _azimuth=0):
    return [1, 0.5 if 10 <= hour < 12 else 1, 1, 1]


async def live(roof, days, shares, minutes=10):
    for _ in range(round(days * 24 * 60 / minutes)):
        shine(roof.hass, shares)
        await roof.run(minutes, step=minutes * 60)


async def test_a_new_array_learns_from_the_recorder_and_raises_nothing_for_the_past(
    recorder_mock, roof, hass, clock, hass_ws_client, hass_read_only_user
):
    for _ in range(int(2.3 * 24 * 20)):
        shine(hass, chimney)
        clock.tick(timedelta(minutes=3))
    await async_wait_recording_done(hass)
    await roof.set_up()
    await hass.async_block_till_done(wait_background_tasks=True)
    await roof.run(8)
    start, facts = dt_util.parse_datetime(roof[NEXT_SHADE]), roof.attributes(NEXT_SHADE)
    assert abs(start - dt_util.parse_datetime("2026-06-04 10:00Z")) <= timedelta(minutes=10)
    assert (dt_util.parse_datetime(facts["end"]) - start).seconds == pytest.approx(7200, abs=900)
    assert facts["loss"] == pytest.approx(50, abs=4)
    assert (roof["sensor.micro_1_next_shade"], roof["sensor.micro_1_health"]) == ("unknown", "100.0")
    assert roof["sensor.micro_2_shade_loss"] == "0.0"
    assert not roof.ever_alerted()

    device = er.async_get(hass).async_get(NEXT_SHADE).device_id
    login = await hass.auth.async_create_refresh_token(hass_read_only_user, "http://localhost/")
    socket = await hass_ws_client(hass, hass.auth.async_create_access_token(login))
    await socket.send_json_auto_id({"type": "pv_pfd/sky_chart", "device_id": device})
    chart = (await socket.receive_json())["result"]
    on_path = [chart["loss"][round(row) * chart["side"] + round(column)] for _, row, column in chart["path"]]
    assert sum(loss > 0 for loss in on_path if loss is not None) == pytest.approx(24, abs=4)
    assert 0 in on_path
    assert chart["loss"][5 * chart["side"] + 30] is None
    await socket.send_json_auto_id({"type": "pv_pfd/sky_chart", "device_id": "gone"})
    assert (await socket.receive_json())["error"]["code"] == "not_found"

    reset = {"entity_id": "button.boat_reset_shade_maps"}
    guest = await hass.auth.async_create_user("Guest", group_ids=["system-users"])
    with pytest.raises(Unauthorized):
        await hass.services.async_call("button", "press", reset, True, Context(guest.id))
    await hass.config_entries.async_reload(roof.entry.entry_id)
    assert roof[NEXT_SHADE] != "unknown"
    await roof.call("button.press", reset["entity_id"])
    assert roof[NEXT_SHADE] == "unknown"
    await hass.config_entries.async_reload(roof.entry.entry_id)
    await hass.async_block_till_done(wait_background_tasks=True)
    await roof.run(8)
    assert roof[NEXT_SHADE] == "unknown"
    await roof.configure_panel("micro 1", rated_power=300)
    await hass.async_block_till_done(wait_background_tasks=True)
    await roof.run(8)
    assert roof[NEXT_SHADE] != "unknown"


async def test_costs_add_up_and_outlive_a_restart(modbus_boat):
    boat, totals = (
        modbus_boat,
        [f"sensor.sp2_{key}" for key in ("shade_loss", "cut_off_loss", "hot_spot_exposure")],
    )
    await boat.cut_off_sp2()
    await boat.run(20, step=30)
    await boat.restart()
    assert (boat[STATUS], boat[ALERT]) == ("cut_off", "on")
    lost, given_up, exposure = (float(boat[each]) for each in totals)
    assert given_up == pytest.approx(float(boat["sensor.sp1_power"]) / 3, rel=0.05)
    assert 0.8 < lost < 3
    assert 0.01 <= exposure <= 0.05
    assert [boat.attributes(each)["state_class"] for each in totals] == ["total"] * 3
    assert boat["sensor.sp1_shade_loss"] == "0.0"


async def test_notices_name_a_panel_that_stepped_down_and_not_one_at_a_tilt(roof, hass):
    def days(first):
        return lambda _hour, azimuth: [first, 1, 1, 1 + 0.06 * sin(azimuth)]

    assert await async_setup_component(hass, "repairs", {})
    shine(hass, days(1))
    await roof.set_up()
    await live(roof, 5, days(1), minutes=15)
    assert not roof.notices()
    await live(roof, 3.1, days(0.955), minutes=15)
    assert roof.notices() == {("stepped_down", "micro 1")}
    assert float(roof["sensor.micro_1_health"]) == pytest.approx(95.5, abs=0.3)

    issue = next(
        each for each in ir.async_get(hass).issues.values() if each.translation_key == "stepped_down"
    )
    flows = hass.data["repairs"]["flow_manager"]
    step = await flows.async_init("pv_pfd", data={"issue_id": issue.issue_id})
    assert step["description_placeholders"]["percent"] in ("4", "5")
    await hass.config_entries.async_unload(roof.entry.entry_id)
    assert (await flows.async_configure(step["flow_id"], {}))["reason"] == "not_loaded"
    await hass.config_entries.async_setup(roof.entry.entry_id)
    step = await flows.async_init("pv_pfd", data={"issue_id": issue.issue_id})
    await flows.async_configure(step["flow_id"], {})
    await live(roof, 0.1, days(0.955))
    assert not roof.notices()
