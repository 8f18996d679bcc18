"""The review as an owner meets it: from the recorder's statistics to the page and the download."""

import asyncio
import logging
import threading
from datetime import timedelta

import numpy as np
import pytest
from homeassistant.components.energy.data import async_get_manager
from homeassistant.components.recorder.statistics import statistics_during_period
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.recorder import get_instance
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
    do_adhoc_statistics,
)

from custom_components.pv_pfd.review import statistics
from custom_components.pv_pfd.review.reviewer import Stage
from pv_pfd_lab.sim.live import BOOM

from ..reading import figure, text_of
from .boat import SP2, ModbusWire
from .past import Past
from .test_entity_source import SENSORS, device, show
from .test_outlook import mock_recorder_before_hass, roof  # noqa: F401
from .test_page_words import SOURCE
from .test_several_sources import ARCH, SAME, add

ODD = "<img src=x onerror=alert(1)> {name} & \"'"


@pytest.fixture(autouse=True)
def _quiet_recorder(caplog):
    """Logging each of its steps would take longer than the steps."""
    caplog.set_level(logging.INFO, "homeassistant.components.recorder")


@pytest.fixture
def command(hass, hass_ws_client, hass_admin_user):
    async def command(kind, user=hass_admin_user, **fields):
        login = await hass.auth.async_create_refresh_token(user, "http://localhost/")
        socket = await hass_ws_client(hass, hass.auth.async_create_access_token(login))
        await socket.send_json_auto_id({"type": kind, **fields})
        reply = await socket.receive_json()
        await socket.close()
        return reply["result"] if reply["success"] else reply["error"]["code"]

    return command


@pytest.fixture
def ask(hass, command):
    def ask(kind="review", **fields):
        return command(
            f"pv_pfd/{kind}", entry_id=hass.config_entries.async_entries("pv_pfd")[0].entry_id, **fields
        )

    return ask


@pytest.fixture
def read(hass, ask):
    async def read(**reader):
        await hass.async_block_till_done(wait_background_tasks=True)
        answer = await ask(**reader)
        assert answer["stage"] == "ready"
        return text_of(answer["html"])

    return read


@pytest.fixture
async def home(recorder_mock, roof, hass):  # noqa: F811
    await hass.config.async_update(time_zone="UTC", currency="EUR")
    assert await async_setup_component(hass, "websocket_api", {})
    for sensor in SENSORS:
        show(hass, sensor, 0)
    return roof


async def with_a_chimney(hass, days):
    """Return the kWh that it takes from the second panel, whose sensor is in kW."""
    past = Past(hass, days)
    lost = past.take(1, (past.hour >= 10) & (past.hour < 12), 0.5)
    show(hass, SENSORS[1], 0, "kW")
    for at, sensor in enumerate(SENSORS):
        await past.keep(sensor, "kW" if at == 1 else "W", mean=past.watts[at] / (1000 if at == 1 else 1))
    return lost


async def test_a_new_array_on_existing_sensors_has_its_years_at_once(home, hass, read):
    past = Past(hass, 800)
    await hass.config.async_update(time_zone="Etc/GMT-2")
    shade = past.take(1, (past.hour >= 10) & (past.hour < 12), 0.5)
    outage = past.take(2, past.times > past.times[-1] - 10 * 86400, 1)
    past.take(3, 1, 0.02 * np.arange(len(past.times)) / 8760)
    for at, sensor in enumerate(SENSORS):
        await past.keep(sensor, "kW" if at == 1 else "W", mean=past.watts[at] / (1000 if at == 1 else 1))
    await home.set_up()
    text = await read()
    assert figure("^About # kWh was lost in the 12 months to June 2026", text) == pytest.approx(
        shade + outage, rel=0.1
    )
    shadow = "dearest shadow is on micro 2, from about 12:00 until 14:00, all year: # kWh a year"
    assert figure(shadow, text) == pytest.approx(shade, rel=0.1)
    assert figure(r"no output account for # kWh \(micro 3\)", text) == pytest.approx(outage, rel=0.1)
    assert figure("micro 1 gave # kWh, with no loss", text) == pytest.approx(
        past.clear[-8760:].sum() / 1000, 0.01
    )
    assert figure("micro 4 is falling behind the others: # % a year", text) == pytest.approx(-2, abs=0.2)
    assert "from 24 March 2024 to 1 June 2026" in text
    assert "Ageing that all panels share cannot be seen" in text
    assert not home.ever_alerted()


@pytest.mark.parametrize("known", ["voltage and current", "current"])
async def test_panels_with_no_power_sensor_are_reviewed_by_what_they_have(home, hass, ask, read, known):
    past, home.wire.form = Past(hass, 20), {"sensors": [f"sensor.amps_{at}" for at in range(4)]}
    lost = past.take(1, (past.hour >= 10) & (past.hour < 12), 0.5)
    for at in range(4):
        volts = {f"volts_{at}": (0, "V")} if "voltage" in known else {}
        device(hass, f"P{at}", **{f"amps_{at}": (0, "A")}, **volts)
        await past.keep(f"sensor.amps_{at}", "mA", mean=1000 * past.watts[at] / 25)
        await past.keep(f"sensor.volts_{at}", "V", mean=np.full(len(past.times), 25.0))
    if "voltage" in known:
        home.wire.form["sensors"][0] = SENSORS[0]
        await past.keep(SENSORS[0], "W", mean=past.watts[0])
    await home.set_up()
    text = await read()
    unit, expected = ("kWh", lost) if "voltage" in known else ("Ah", 1000 * lost / 25)
    assert figure(f"About # {unit} was lost in 20 days", text) == pytest.approx(expected, rel=0.1)
    assert "no figure for the year: there are too few days" in text
    assert (await ask())["asks_price"] == bool(hass.states.get("sensor.p1_energy")) == (unit == "kWh")


async def test_progress_shows_while_pages_are_read_off_the_event_loop(home, hass, ask, monkeypatch):
    await with_a_chimney(hass, 20)
    pages, halfway, go_on = [], threading.Event(), threading.Event()

    def slowly(*query):
        pages.append((threading.current_thread().name, query[2] - query[1], len(query[3])))
        if len(pages) == 9:
            halfway.set()
            go_on.wait()
        return statistics_during_period(*query)

    monkeypatch.setattr(statistics, "statistics_during_period", slowly)
    await home.set_up()
    try:
        while not halfway.is_set():
            await asyncio.sleep(0.001)
        assert await ask() == {"stage": "reading", "progress": 0.5}
        await async_wait_recording_done(hass)
    finally:
        go_on.set()
    await hass.async_block_till_done(wait_background_tasks=True)
    assert (await ask())["stage"] == "ready"
    assert {(thread[:8], span.days, ids) for thread, span, ids in pages} == {("DbWorker", 366, 1)}


async def test_each_night_renews_it_and_a_failure_keeps_the_last(
    home, hass, clock, ask, read, monkeypatch, caplog
):
    async def next_night():
        clock.tick(timedelta(days=1))
        await home.run(0.25)
        await hass.async_block_till_done(wait_background_tasks=True)

    await home.set_up()
    await hass.async_block_till_done(wait_background_tasks=True)
    assert await ask() == {"stage": "empty", "progress": 0}
    lost = await with_a_chimney(hass, 40)
    await next_night()
    text = await read()
    assert "micro 1 is estimated to give" in text
    assert figure(r"estimated from 40 days\. In those, # kWh was lost", text) == pytest.approx(lost, rel=0.1)
    monkeypatch.setattr(statistics, "statistics_during_period", lambda *_: 1 / 0)
    await next_night()
    answer = await ask()
    assert (answer["stage"], text_of(answer["html"])) == ("failed", text)
    assert "the history could not be reviewed" in caplog.text
    await hass.config_entries.async_unload(home.entry.entry_id)
    assert await ask() == await ask("set_price", price=1) == "not_found"


async def test_an_array_that_cannot_be_reviewed_says_why(roof, hass, ask):  # noqa: F811
    for sensor in SENSORS:
        show(hass, sensor, 0)
    await roof.set_up()
    assert (await ask())["stage"] == "no_recorder"
    await hass.config_entries.async_remove(roof.entry.entry_id)
    for sensor in SENSORS:
        show(hass, sensor, 30, "V")
    await roof.flow({"next_step_id": "strings"}, {"modules": SENSORS}, {"name": "Boat"})
    await hass.async_block_till_done()
    assert (await ask())["stage"] == "in_strings"
    phrases = (SOURCE / "strings/en.json").read_text(encoding="utf-8")
    assert [stage for stage in Stage if f'"review_{stage}"' not in phrases] == ["ready"]


async def test_the_price_is_typed_once_unless_the_energy_dashboard_has_one(home, hass, ask, read):
    lost = await with_a_chimney(hass, 20)
    await home.set_up()
    assert "€" not in await read()
    guest = await hass.auth.async_create_user("Guest", group_ids=["system-users"])
    assert await ask("set_price", user=guest, price=1) == "unauthorized"
    assert {await ask("set_price", price=each) for each in (-1, "nan", "dear")} == {"invalid_format"}
    await ask("set_price", price="0.315")
    await home.options("page", {"in_sidebar": False})
    text = await read(user=guest)
    assert figure(r"About [\d.]+ kWh \(€#\)", text) == pytest.approx(0.315 * lost, rel=0.1)
    assert "A kWh is counted at €0.315." in text

    past, manager = Past(hass, 20), await async_get_manager(hass)
    hours = np.arange(len(past.times), dtype=float)
    await past.keep("sensor.market", "EUR/MWh", mean=np.where(past.hour < 12, 100.0, 300))
    await past.keep("sensor.meter", "Wh", sum=500 * hours)
    await past.keep("sensor.bill", "EUR", sum=0.2 * hours)
    show(hass, "sensor.market", -5, "EUR/MWh")
    show(hass, "sensor.tariff", 0.27, "EUR/kWh")
    for grid, price in (
        ({"number_energy_price": 0.25, "number_energy_price_export": 0.08}, 0.25),
        ({"number_energy_price_export": 0.08}, 0.08),
        ({"flow_from": [{"entity_energy_price": "sensor.tariff"}], "flow_to": []}, 0.27),
        ({"flow_from": [], "flow_to": [{"number_energy_price": 0.07}]}, 0.07),
        ({"entity_energy_price": "sensor.market"}, 0.2),
        ({"stat_energy_from": "sensor.meter", "stat_cost": "sensor.bill"}, 0.4),
        ({"entity_energy_price": "sensor.gone"}, 0.315),
    ):
        manager.data = {"energy_sources": [{"type": "solar"}, {"type": "grid"} | grid]}
        answer = await ask()
        assert (answer["price"], answer["asks_price"]) == (pytest.approx(price, rel=0.01), price == 0.315)


async def test_an_administrator_downloads_it_and_names_stay_text(
    home, hass, read, hass_client, hass_read_only_user
):
    await home.set_up()
    client, address = await hass_client(), f"/api/pv_pfd/report/{home.entry.entry_id}"
    assert (await client.get(address)).status == 404
    await with_a_chimney(hass, 20)
    hass.config_entries.async_update_entry(home.entry, title=ODD)
    await hass.config_entries.async_reload(home.entry.entry_id)
    dr.async_get(hass).async_update_device(home.device("sensor.micro_2_status"), name_by_user=ODD)
    on_the_page = await read(language="de-CH")
    assert f"Der teuerste Schatten liegt auf {ODD}, von etwa 10:00 bis 12:00" in on_the_page
    reply = await client.get(address, params={"language": "de"})
    page = await reply.text()
    assert reply.headers["Content-Disposition"].startswith('attachment; filename="pv_pfd-img_src_x_')
    assert text_of(page).strip().endswith(on_the_page.strip())
    assert "<img src=x" not in page
    assert "from about 10 AM until 12 PM" in await read(language="fi", twelve_hours=True)
    assert (await client.get(address, params={"marks": "many"})).status == 400
    login = await hass.auth.async_create_refresh_token(hass_read_only_user, "http://localhost/")
    guest = await hass_client(hass.auth.async_create_access_token(login))
    assert (await guest.get(address)).status == 401


async def journal(hass):
    await async_wait_recording_done(hass)
    recorder, start = get_instance(hass), dt_util.utcnow() - timedelta(days=1)
    kept = await recorder.async_add_executor_job(statistics.get_metadata, hass)
    names = {key: each["name"] for key, (_, each) in kept.items() if key.startswith("pv_pfd:")}
    query = hass, start, None, set(names), "hour", None, {"mean"}
    rows = await recorder.async_add_executor_job(statistics_during_period, *query) if names else {}
    return {names[key]: [row["mean"] for row in each] for key, each in rows.items()}


@pytest.fixture
async def gx_boat(recorder_mock, launch, hass):
    await hass.config.async_update(time_zone="UTC", latitude=40.0, longitude=0.0)
    return await launch(ModbusWire)


async def take_a_compass(boat):
    options = {**boat.entry.options, "heading_entity": "sensor.compass"}
    boat.hass.config_entries.async_update_entry(boat.entry, options=options)
    await boat.hass.config_entries.async_reload(boat.entry.entry_id)


async def test_cut_offs_limits_and_a_steady_heading_are_kept_for_each_hour(gx_boat, hass):
    boat = gx_boat
    await boat.set_up()
    await take_a_compass(boat)
    await boat.automate(SP2)
    boat.panels[1].shade = BOOM
    for minute in range(0, 120, 3):
        show(hass, "sensor.compass", (350, 20)[minute % 2] if minute < 58 else 6 * minute, "°")
        boat.array.ceiling = 100 if minute >= 90 else 3000
        await boat.run(3, step=180)
    kept = await journal(hass)
    assert kept["Boat heading"] == pytest.approx([5], abs=3)
    assert 60 < kept["SP2 cut off"][0] < 95
    assert kept["SP1 limited"] == pytest.approx([47], abs=5)
    assert "SP1 cut off" not in kept
    await hass.config_entries.async_remove(boat.entry.entry_id)
    assert await journal(hass) == {}


@pytest.mark.slow
async def test_a_boat_is_reviewed_from_the_arrays_own_statistics(gx_boat, hass, read):
    boat, past = gx_boat, Past(hass, 25)
    await boat.set_up()
    heading = np.repeat(past.dice.uniform(10, 350, 25 * 8), 3)
    bearing = (np.degrees(past.azimuth) - heading) % 360
    shade = past.take(1, abs(bearing - 135) < 25, 0.5)
    before, after = past.times < past.times[300], past.times >= past.times[300]
    given_up = past.watts[2] * before * (past.hour == 11) / 2
    cut = past.take(2, before & (past.hour == 11), 0.5) + past.take(2, after & (past.hour == 13), 1)
    held = past.take(3, past.hour == 14, 0.6)
    for at in range(4):
        await past.keep(f"sensor.sp{at + 1}_power", "W", mean=past.watts[at])
    await past.keep("sensor.sp3_cut_off_loss", "Wh", sum=given_up.cumsum())
    for name, key, hours in (
        ("SP3", "cut_off", after & (past.hour == 13)),
        ("SP4", "limited", past.hour == 14),
    ):
        await past.keep(f"pv_pfd:{boat.panel_id(name)}_{key}", "%", mean=np.where(hours, 100, np.nan))
    await past.keep("sensor.compass", "rad", **dict.fromkeys(("mean", "min", "max"), np.radians(heading)))
    await take_a_compass(boat)
    text = await read()
    assert figure(r"SP2, with the sun on the starboard quarter \(#°", text) == pytest.approx(135, abs=15)
    assert figure(r"Shade accounts for # kWh \(SP2\)", text) == pytest.approx(shade, rel=0.15)
    assert figure(r"Cut-offs account for # kWh \(SP3\)", text) == pytest.approx(cut, rel=0.1)
    assert figure(r"Limits account for # kWh \(SP4\)", text) == pytest.approx(held, rel=0.1)


async def test_a_panel_of_another_source_is_reviewed_beside_the_chargers(gx_boat, hass, read):
    boat, past = gx_boat, Past(hass, 20, panels=5)
    await boat.set_up()
    lost = past.take(4, past.hour == 14, 0.5)
    for at, sensor in enumerate([*(f"sensor.sp{at}_power" for at in range(1, 5)), ARCH]):
        await past.keep(sensor, "W", mean=past.watts[at])
    show(hass, ARCH, 100)
    await add(boat, "entities", {"sensors": [ARCH]}, SAME)
    assert figure("arch, from about 14:00 until 15:00: # kWh so far", await read()) == pytest.approx(
        lost, rel=0.1
    )


async def test_a_panel_that_shows_six_entities_already_hides_its_meter(modbus_boat, hass):
    boat, registry = modbus_boat, er.async_get(hass)
    await boat.set_up()
    registry.async_remove("sensor.sp2_energy")
    registry.deleted_entities.clear()
    show(hass, "sensor.probe", 30, "°C")
    await boat.configure_panel("SP2", temperature_entity="sensor.probe")
    entities = er.async_entries_for_device(registry, boat.device("sensor.sp2_energy"))
    assert sum(not (each.hidden or each.entity_category) for each in entities) == 6


async def test_the_energy_dashboard_takes_each_panels_meter(gx_boat, hass, command):
    boat, meter = gx_boat, "sensor.sp1_energy"
    await boat.set_up()
    await boat.run(28, step=120)
    await boat.restart(minutes_away=60)
    await boat.run(32, step=120)
    assert float(boat[meter]) == pytest.approx(float(boat["sensor.sp1_power"]) / 1000, rel=0.09)
    assert len(boat.history(meter)) < 20

    assert await async_setup_component(hass, "energy", {})
    assert await command("energy/save_prefs", energy_sources=[{"type": "solar", "stat_energy_from": meter}])
    await async_wait_recording_done(hass)
    do_adhoc_statistics(hass, start=dt_util.utcnow().replace(minute=55, second=0) - timedelta(minutes=5))
    await async_wait_recording_done(hass)
    assert (await command("energy/validate"))["energy_sources"] == [[]]


async def test_a_spike_or_a_lost_sensor_adds_no_energy(roof, hass):  # noqa: F811
    for sensor in SENSORS:
        show(hass, sensor, 200)
    await roof.set_up()
    for minute in range(61):
        for at, sensor in enumerate(SENSORS):
            odd = {(0, 30): 65535, (0, 31): 65535}.get(
                (at, minute), "unavailable" if at == 1 and minute > 29 else None
            )
            show(hass, sensor, odd or 200 + minute % 2)
        await roof.run(1, step=60)
    meters = [float(roof[f"sensor.micro_{at}_energy"]) for at in (1, 2, 3)]
    assert meters == pytest.approx([0.195, 0.1, 0.2], abs=0.02)
