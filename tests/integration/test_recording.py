"""The diagnostics download, replayed."""

import json

from homeassistant.helpers.json import json_bytes

from custom_components.pv_pfd.diagnostics import async_get_config_entry_diagnostics
from pv_pfd_lab.cli import main
from pv_pfd_lab.sim.live import CLEAR


async def download(boat, file):
    data = await async_get_config_entry_diagnostics(boat.hass, boat.entry)
    file.write_bytes(json_bytes({"home_assistant": {"timezone": "Europe/Madrid"}, "data": data}))
    return str(file)


async def test_a_cut_off_is_replayed_beside_what_was_recorded(modbus_boat, hass, tmp_path, capsys):
    boat = modbus_boat
    hass.config.latitude, hass.config.longitude = 39.56789, 2.63456
    await boat.cut_off_sp2()
    boat.panels[1].shade = CLEAR
    await boat.run(36, step=30)
    file = await download(boat, tmp_path / "config_entry-pv_pfd.json")
    text = (tmp_path / "config_entry-pv_pfd.json").read_text()
    assert not [secret for secret in ("39.56", "2.634", "127.0.0.1") if secret in text]

    capsys.readouterr()
    assert await hass.async_add_executor_job(main, ["replay", file, "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["panels"] == ["SP1", "SP2", "SP3", "SP4"]
    assert result["episodes"] == result["recorded"]
    (alert,) = result["recorded"]
    assert (alert["panel"], alert["start"][:15], alert["start"][-6:]) == ("SP2", "2026-06-01T12:0", "+02:00")

    page = tmp_path / "report.html"
    flags = ["--threshold", "500", "--report", str(page)]
    assert await hass.async_add_executor_job(main, ["replay", file, *flags]) == 0
    summary = capsys.readouterr().out
    assert "Of 1 recorded finding(s), 0 are found again today." in summary
    assert "not found today" in summary
    assert "Recorded: 2026-06-01 12:0" in page.read_text()
