"""What each release stored must open whole. Add a sample for a new format, and never edit an old one."""

import json
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

SAMPLES = sorted((Path(__file__).parents[1] / "data").glob("stored-*.json"))


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
async def test_a_boat_with_a_panel_cut_off_goes_on_where_it_stopped(modbus_boat, hass, hass_storage, sample):
    boat, saved = modbus_boat, json.loads(sample.read_text())
    saved["entry"]["data"]["port"] = boat.wire.server.port
    entry = MockConfigEntry(domain="pv_pfd", **saved["entry"])
    entry.add_to_hass(hass)
    hass_storage[f"pv_pfd.{entry.entry_id}"] = saved["storage"]
    boat.clock.move_to(saved["time"])
    boat.gx.relays[1].on = False
    boat.gx.update()
    assert await hass.config_entries.async_setup(entry.entry_id)
    await boat.run(2)
    assert (boat["sensor.sp2_status"], boat["binary_sensor.sp2_shading"]) == ("cut_off", "on")
    assert boat.attributes("binary_sensor.sp2_shading")["next_test"] == saved["next_test"]
    assert boat.attributes("sensor.sp2_status")["rated_power"] == 160
