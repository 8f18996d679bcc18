"""Saved state on a real disk, through power cuts and damage."""

import json
import os
import shutil
import time
from contextlib import suppress
from functools import partial
from pathlib import Path
from secrets import token_hex
from threading import Lock

import pytest
from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE

from pv_pfd_lab.sim.live import BOOM, CLEAR

from .boat import ALERT, SP2, STATUS
from .disk import use_the_disk


@pytest.fixture
async def boat(modbus_boat, monkeypatch):
    use_the_disk(monkeypatch)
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
    await boat.restart()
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


@pytest.mark.parametrize("writes_done", range(3))
async def test_a_kill_during_a_save_strands_no_panel(boat, monkeypatch, tmp_path, writes_done):
    await boat.set_up()
    await boat.automate(SP2)
    folder, moments = main_file(boat).parent, []
    one_at_a_time = Lock()

    def photograph(finish, *arguments):
        """Keep the disk and the relay as they are just before a write is made to last."""
        with one_at_a_time, suppress(shutil.Error):
            moments.append((shutil.copytree(folder, tmp_path / token_hex()), boat.gx.relays[1].on))
        finish(*arguments)

    with monkeypatch.context() as watched:
        for name in ("fsync", "rename", "replace"):
            watched.setattr(os, name, partial(photograph, getattr(os, name)))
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


async def test_after_a_power_cut_the_rest_goes_on_and_the_half_hours_are_kept(boat, tmp_path):
    await boat.set_up()
    await boat.run(65, step=60)
    await boat.automate(SP2)
    boat.panels[1].shade = BOOM
    await boat.run(3, until=lambda: boat[STATUS] == "cut_off")
    folder = main_file(boat).parent
    disk = shutil.copytree(folder, tmp_path / "disk")
    await boat.restart(meanwhile=lambda: (shutil.rmtree(folder), shutil.copytree(disk, folder)))
    await boat.run(1)
    assert (boat[STATUS], boat[ALERT]) == ("cut_off", "on")
    watched = boat.entry.runtime_data.detector.calendar(time.time()).watched[0].sum()
    assert 58 <= watched <= 64
    assert not boat.notices()


async def test_everything_is_saved_as_home_assistant_stops(boat, hass):
    await boat.set_up()
    hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
    await hass.async_block_till_done()
    assert json.loads(main_file(boat).read_text())["data"]["last_time"] == pytest.approx(time.time(), abs=30)
