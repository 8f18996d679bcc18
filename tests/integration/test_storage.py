"""Saved state on a real disk, through power cuts and damage."""

import json
import os
import shutil
from pathlib import Path
from threading import Lock

import pytest
from homeassistant.helpers.storage import Store

from pv_pfd_lab.sim.live import BOOM, CLEAR

from .boat import ALERT, SP2, STATUS


class OnDisk(Store):
    """The methods as they are before the test plugin moves storage into memory."""

    _async_load = Store._async_load
    _async_write_data = Store._async_write_data
    async_remove = Store.async_remove


@pytest.fixture
async def boat(modbus_boat, monkeypatch):
    monkeypatch.setattr("custom_components.pv_pfd.runtime.storage.Store", OnDisk)
    return modbus_boat


def main_file(boat):
    return Path(boat.hass.config.path(".storage", f"pv_pfd.{boat.entry.entry_id}"))


def with_state(text, **changed):
    stored = json.loads(text)
    return json.dumps(stored | {"data": stored["data"] | changed})


DAMAGE = {
    "cut short": lambda text: text[: len(text) // 2],
    "empty": lambda _: "",
    "zeros": lambda text: "\0" * len(text),
    "another shape": lambda _: "[1, 2]",
    "no version": lambda _: '{"data": 1}',
    "a later file": lambda text: json.dumps(json.loads(text) | {"version": 99}),
    "a later state": lambda text: with_state(text, version=99),
    "wrong parts": lambda text: with_state(text, parts=7),
}


@pytest.mark.parametrize("damage", DAMAGE.values(), ids=DAMAGE)
async def test_a_damaged_file_is_kept_and_the_cut_off_goes_on(boat, hass, caplog, damage):
    await boat.cut_off_sp2()
    next_test, file = boat.attributes(ALERT)["next_test"], main_file(boat)
    await boat.run(0.25)
    damaged = damage(file.read_text())
    await boat.restart(meanwhile=lambda: file.write_text(damaged))
    await boat.run(1)
    assert (boat[STATUS], boat.attributes(ALERT)["next_test"]) == ("cut_off", next_test)
    assert Path(f"{file}.unreadable").read_text() == damaged
    assert boat.notices() == {("damaged_store", "Boat")}
    assert caplog.text.count("Learning starts afresh") == 1

    await hass.config_entries.async_remove(boat.entry.entry_id)
    assert not [each for each in file.parent.iterdir() if ".corrupt." not in each.name]
    assert not boat.notices()


async def test_with_every_file_damaged_the_panel_is_asked_back(boat):
    await boat.cut_off_sp2()
    boat.panels[1].shade = CLEAR
    await boat.restart(
        meanwhile=lambda: [each.write_text("?") for each in list(main_file(boat).parent.iterdir())]
    )
    await boat.run(2, until=lambda: boat.gx.relays[1].on)
    await boat.run(3)
    assert boat[STATUS] == "ok"
    assert boat.ever_alerted() == {ALERT, "binary_sensor.boat_shading"}


@pytest.mark.parametrize("writes_done", range(1, 4))
async def test_a_kill_during_a_save_strands_no_panel(boat, monkeypatch, tmp_path, writes_done):
    await boat.set_up()
    await boat.automate(SP2)
    folder, moments, rename = main_file(boat).parent, [], os.rename
    one_at_a_time = Lock()

    def photograph(source, target):
        """Keep the disk and the relay as they are just before a written file takes its place."""
        with one_at_a_time:
            moments.append((shutil.copytree(folder, tmp_path / f"disk {len(moments)}"), boat.gx.relays[1].on))
            rename(source, target)

    with monkeypatch.context() as watched:
        watched.setattr("os.rename", photograph)
        watched.setattr("os.replace", photograph)
        boat.panels[1].shade = BOOM
        await boat.run(3, until=lambda: boat[STATUS] == "cut_off")
        boat.panels[1].shade = CLEAR
        await boat.run(35, until=lambda: boat.gx.relays[1].on, step=60)

    def rewind():
        disk, boat.gx.relays[1].on = moments[writes_done]
        shutil.rmtree(folder)
        shutil.copytree(disk, folder)

    await boat.restart(meanwhile=rewind)
    await boat.run(40, step=60)
    assert (boat[STATUS], boat.gx.relays[1].on) == ("ok", True)
    assert not boat.notices()
