"""The automations in the manual load, and do what it says."""

import re
from pathlib import Path

import yaml
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_mock_service

from pv_pfd_lab.sim.live import BOOM

PAGE = Path(__file__).parents[2] / "docs/automations.md"


async def test_the_recipes(modbus_boat, hass):
    boat = modbus_boat
    recipes = [yaml.safe_load(each) for each in re.findall(r"```yaml\n(.*?)```", PAGE.read_text(), re.DOTALL)]
    await boat.set_up()
    assert all(
        map(hass.states.get, re.findall(r"\b(?:binary_sensor|sensor|switch)\.(?:sp1|boat)\w+", str(recipes)))
    )
    assert await async_setup_component(hass, "automation", {"automation": recipes})
    told = async_mock_service(hass, "persistent_notification", "create")
    assert [each.state for each in hass.states.async_all("automation")] == ["on"] * 5

    boat.panels[0].shade, boat.gx.chargers[3].present = BOOM, False
    await boat.run(3, until=lambda: not boat.gx.chargers[0].on)
    await boat.run(33, until=lambda: boat.gx.chargers[0].on, step=60)
    await boat.run(35, until=lambda: told, step=60)
    soon = dt_util.utc_from_timestamp(round(dt_util.utcnow().timestamp()) + 20 * 60 + 5)
    await hass.config_entries.async_unload(boat.entry.entry_id)
    hass.states.async_set(
        "sensor.sp1_next_shade", soon.isoformat(), {"device_class": "timestamp", "loss": 45}
    )
    await hass.async_block_till_done()
    await boat.run(0.5)
    assert [each.data["message"] for each in told] == [
        "No data from SP4.",
        "In 20 minutes SP1 will lose 45 % to shade.",
    ]
