"""An array that is set up with every default, and learned."""

import csv
import threading
from datetime import datetime, timedelta
from math import cos, sin

from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.components.recorder.common import async_wait_recording_done

from custom_components.pv_pfd.core import night
from custom_components.pv_pfd.core.sun import sun_position
from custom_components.pv_pfd.diagnostics import async_get_config_entry_diagnostics

from .boat import answer
from .test_entity_source import SENSORS, show
from .test_outlook import mock_recorder_before_hass, roof  # noqa: F401


def two_faces(hass, shade=1.0):
    elevation, azimuth = sun_position(dt_util.utcnow().timestamp(), 40, 0)
    for sensor, side, left in zip(SENSORS, (1, 1, -1, -1), (shade, 1, 1, 1), strict=True):
        direct = max(0.93 * sin(elevation) + 0.37 * side * cos(elevation) * sin(azimuth), 0)
        show(hass, sensor, round(left * max(sin(elevation), 0) ** 0.35 * (290 * direct + 25), 1))


async def live(roof, hours, shade=1.0):  # noqa: F811
    for _ in range(round(hours * 6)):
        two_faces(roof.hass, shade)
        await roof.run(10, step=600)
        await roof.hass.async_block_till_done(wait_background_tasks=True)


async def test_it_says_that_it_is_learning_and_then_what_it_has_learned(roof, hass, monkeypatch):  # noqa: F811
    threads, fit = set(), night.fit
    monkeypatch.setattr(night, "fit", lambda *job: threads.add(threading.current_thread()) or fit(*job))
    two_faces(hass)
    await roof.set_up(faces=None)
    await live(roof, 9)
    assert (roof.attributes("sensor.micro_1_status")["reason"], roof["sensor.micro_1_judged"]) == (
        "learning",
        "0",
    )
    await live(roof, 25)
    assert roof.attributes("sensor.micro_1_status")["reason"] is None
    assert not roof.ever_alerted()
    assert threads
    assert threading.main_thread() not in threads

    learned = (await async_get_config_entry_diagnostics(hass, roof.entry))["panels"]["micro 1"]
    assert (learned["twins"], learned["sure"]) == (["micro 2"], True)
    assert 15 < learned["lean"] < 28
    await hass.config_entries.async_reload(roof.entry.entry_id)
    await live(roof, 1, shade=0.7)
    assert roof.ever_alerted() == {"binary_sensor.micro_1_shading", "binary_sensor.boat_shading"}
    assert not roof.notices()


async def test_a_fit_that_fails_is_logged_and_shade_is_still_found(roof, hass, monkeypatch, caplog):  # noqa: F811
    monkeypatch.setattr(night, "fit", lambda *_: 1 / 0)
    two_faces(hass)
    await roof.set_up(faces=None)
    await live(roof, 32)
    assert "could not be fitted" in caplog.text
    assert roof.attributes("sensor.micro_1_status")["reason"] is None
    await live(roof, 2, shade=0.7)
    assert roof.ever_alerted() == {"binary_sensor.micro_1_shading", "binary_sensor.boat_shading"}
    assert not roof.notices()


async def test_an_owner_of_existing_sensors_need_not_wait(recorder_mock, roof, hass, clock):  # noqa: F811
    for _ in range(34 * 6):
        two_faces(hass)
        clock.tick(timedelta(minutes=10))
    await async_wait_recording_done(hass)
    await roof.set_up(faces=None)
    await hass.async_block_till_done(wait_background_tasks=True)
    await live(roof, 0.3)
    await live(roof, 1, shade=0.7)
    assert roof.ever_alerted() == {"binary_sensor.micro_1_shading", "binary_sensor.boat_shading"}


async def test_panels_that_are_hardly_ever_judged_raise_a_notice_until_they_are(modbus_boat):
    boat = modbus_boat
    await boat.set_up()
    boat.array.ceiling = 300
    await boat.run(24 * 60, step=1200)
    assert boat.notices() == {("not_judged_limited", "SP1, SP2, SP3, SP4")}
    assert boat["sensor.sp1_judged"] == "0"
    boat.array.ceiling = 3000
    await boat.run(10 * 60, step=1200)
    assert not boat.notices()


async def test_a_measured_roof_has_a_laid_shadow_cut_off_and_nothing_else(roof, hass, clock, shared_file):  # noqa: F811
    header, *rows = csv.reader(shared_file("danfoss-inputs.csv").read_text().splitlines())
    names = [title.split()[0].lower() for title in header[1:]]
    relays = {name: f"input_boolean.{name}" for name in names}
    assert await async_setup_component(
        hass, "input_boolean", {"input_boolean": {name: {"initial": True} for name in names}}
    )
    await hass.config.async_update(latitude=32.9, longitude=-117.2)

    def measure(row):
        for name, cell in zip(names, row[1:], strict=True):
            left = 0.65 if name == "i05b" and "2019-09-17T11:00" <= row[0] < "2019-09-17T12:30" else 1
            show(hass, f"sensor.{name}_power_in", cell and float(cell) * left * (roof[relays[name]] == "on"))

    measure(rows[0])
    step = await roof.flow(
        {"next_step_id": "entities"}, {"sensors": [f"sensor.{name}_power_in" for name in names]}
    )
    await answer(hass.config_entries.flow, step, {"name": "Boat"})
    await hass.async_block_till_done()
    alerts = sorted(set(hass.states.async_entity_ids("binary_sensor")) - {"binary_sensor.boat_shading"})
    alerts = [each for each in alerts if each.endswith("_shading")]
    await roof.automate(
        *({"alert": alert, "relay": relays[name]} for alert, name in zip(alerts, names, strict=True))
    )

    shift = dt_util.utcnow().replace(tzinfo=None) - datetime.fromisoformat(rows[0][0])
    shift, cuts = timedelta(days=shift.days + 1), []
    for row in (each for each in rows if each[0] < "2019-09-17T17"):
        clock.move_to(datetime.fromisoformat(row[0]) + shift - timedelta(seconds=15))
        measure(row)
        await roof.run(0.25)
        cuts += [(name, row[0][:13]) for name in names if roof[relays[name]] == "off"]
    assert {name for name, _ in cuts} == {"i05b"}
    assert (cuts[0][1], roof[relays["i05b"]]) == ("2019-09-17T11", "on")
