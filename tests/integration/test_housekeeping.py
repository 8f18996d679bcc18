"""Notifications, diagnostics, blueprints on disk and stored state."""

import json
from pathlib import Path

from homeassistant.components import persistent_notification
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service
from pytest_homeassistant_custom_component.components.diagnostics import get_diagnostics_for_config_entry

from custom_components.pv_pfd.protect.blueprint_files import async_install_blueprints
from pv_pfd_lab.sim.live import BOOM

from .boat import Boat, MqttWire, answer


async def test_each_finding_is_told_once_and_names_stay_text(modbus_boat, hass):
    boat, told = modbus_boat, async_mock_service(hass, "test", "tell")
    boat.gx.chargers[1].name = "{{ 1 + 1 }}"
    await boat.set_up()
    assert await async_setup_component(hass, "persistent_notification", {})
    shown = []
    persistent_notification.async_register_callback(hass, lambda _, added: shown.extend(added.values()))
    more = [{"action": "test.tell", "data": {"text": "{{ title }}. {{ message }}"}}]
    await boat.automate({"more_actions": more}, blueprint="notify")
    boat.panels[1].shade = BOOM
    await boat.call("switch.turn_off", "switch.sp4_charger")
    await boat.run(8)
    assert [each["title"] for each in shown] == ["Boat: {{ 1 + 1 }}", "Boat: SP4"]
    assert told[0].data["text"].startswith("Boat: {{ 1 + 1 }}. The panel is shaded and gives 5")
    assert "fuse" in told[1].data["text"]
    assert boat.attributes("binary_sensor.sp4_problem")["cause"] == "no_output"

    await boat.restart()
    await boat.call("switch.turn_off", "switch.boat_relay_2")
    await boat.run(35, until=lambda: boat["binary_sensor.1_1_shading"] == "off")
    await boat.call("switch.turn_on", "switch.boat_relay_2")
    await boat.run(4, until=lambda: boat["binary_sensor.1_1_shading"] == "on")
    assert len(told) == 2


async def test_diagnostics_hold_no_secret(hass, hass_client, tmp_path):
    # On the real clock, since the download imports libraries that cannot load under a frozen one.
    boat = Boat(hass, None, MqttWire, tmp_path)
    await boat.wire.start()
    await answer(hass.config_entries.flow, await boat.connect(), {})
    await hass.async_block_till_done()
    report = await get_diagnostics_for_config_entry(hass, hass_client, boat.entry)
    await boat.close()
    assert [verdict["status"] for verdict in report["verdicts"]] == ["ok"] * 4
    for secret in ("gx-secret", "127.0.0.1", "BEGIN CERTIFICATE", boat.gx.portal):
        assert secret not in json.dumps(report)


async def test_an_edited_blueprint_is_kept_and_an_outdated_one_is_replaced(hass, tmp_path, monkeypatch):
    bundled, installed = tmp_path / "bundled", Path(hass.config.path("blueprints/automation/pv_pfd"))
    bundled.mkdir()
    monkeypatch.setattr("custom_components.pv_pfd.protect.blueprint_files._BUNDLED", bundled)
    for release in ("first", "second"):
        for name in ("edited.yaml", "untouched.yaml"):
            (bundled / name).write_text(release)
        await async_install_blueprints(hass)
        if release == "first":
            (installed / "edited.yaml").write_text("mine")
    assert [(installed / name).read_text() for name in ("edited.yaml", "untouched.yaml")] == [
        "mine",
        "second",
    ]
