from math import pi, sin

import numpy as np
import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry

from .boat import answer

SENSORS = [f"sensor.micro_{at}" for at in range(1, 5)]


class NoWire:
    step = "entities"

    def __init__(self, _gx, _folder):
        self.form = {"sensors": SENSORS}

    async def start(self):
        pass

    stop = start


@pytest.fixture
async def boat(launch):
    return await launch(NoWire)


def show(hass, entity_id, value, unit="W", **attributes):
    hass.states.async_set(entity_id, str(value), {"unit_of_measurement": unit, **attributes})


def statuses(boat, count=4):
    return [boat[f"sensor.micro_{at}_status"] for at in range(1, count + 1)]


async def watch(boat, watts):
    boat.wire.form = {"sensors": [f"sensor.micro_{at}" for at in range(1, len(watts) + 1)]}
    for entity_id, value in zip(boat.wire.form["sensors"], watts, strict=True):
        show(boat.hass, entity_id, value)
    await boat.set_up()


async def play(boat, minutes, watts_at):
    """Each minute, set the sensors for which `watts_at` gives a value."""
    for minute in minutes:
        for entity_id, value in zip(boat.wire.form["sensors"], watts_at(minute), strict=True):
            if value is not None:
                show(boat.hass, entity_id, round(value, 1))
        await boat.run(1, step=60)


def lively(minute, count=4):
    return 250 * (1 + np.random.default_rng(minute).normal(0, 0.01, count))


def device(hass, name, **entities):
    """Register another integration's device, with entities by their object ID and unit."""
    entry = MockConfigEntry(domain="other")
    entry.add_to_hass(hass)
    made = dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id, identifiers={("other", name)}, name=name
    )
    for object_id, (value, unit) in entities.items():
        domain = "binary_sensor" if unit == "connectivity" else "sensor"
        er.async_get(hass).async_get_or_create(
            domain, "other", object_id, suggested_object_id=object_id, device_id=made.id
        )
        attributes = {"device_class": unit} if domain == "binary_sensor" else {"unit_of_measurement": unit}
        hass.states.async_set(f"{domain}.{object_id}", str(value), attributes)


async def test_a_day_to_a_cut_off_and_a_reconnection(boat, hass):
    assert await async_setup_component(hass, "input_boolean", {"input_boolean": {"relay": {"initial": True}}})

    def publish():
        boat.gx.relays[1].on = boat["input_boolean.relay"] == "on"
        for entity_id, (voltage, current) in zip(SENSORS, boat.gx.measured, strict=True):
            show(hass, entity_id, round(voltage * current / 1000, 4), "kW")

    boat.gx.listeners.append(publish)
    await boat.set_up()
    await boat.live_a_day("input_boolean.relay")


@pytest.mark.parametrize("period", [5, 15])
async def test_late_reports_at_their_own_moments_under_cloud_raise_nothing(boat, period):
    def watts_at(minute):
        light = (
            300
            * sin(pi * minute / 400)
            * (0.3 if minute > 90 and sin(minute / 2.3) + sin(minute / 7) > 0.5 else 1)
        )
        return [light if (minute + 2 * at) % period == 0 else None for at in range(12)]

    await watch(boat, [0] * 12)
    await play(boat, range(300), watts_at)
    assert not boat.ever_alerted()
    assert statuses(boat, 12) == ["ok"] * 12


@pytest.mark.parametrize("offset", [0, 1], ids=["together", "in turn"])
async def test_shade_is_found_in_reports_that_are_five_minutes_apart(boat, offset):
    def watts_at(minute):
        watts = lively(minute) * [1, 0.8 if minute >= 40 else 1, 1, 1]
        return [value if (minute + offset * at) % 5 == 0 else None for at, value in enumerate(watts)]

    await watch(boat, lively(0))
    await play(boat, range(1, 56), watts_at)
    assert statuses(boat) == ["ok", "shaded", "ok", "ok"]


async def test_values_that_freeze_at_a_clouds_edge_and_stay_all_night_raise_nothing(boat):
    await watch(boat, lively(0))
    await play(boat, range(1, 20), lively)
    await play(boat, [20], lambda _: [250, 110, 251, 249])
    await boat.run(8 * 60, step=120)
    assert not boat.ever_alerted()
    assert statuses(boat) == ["no_data"] * 4


@pytest.mark.parametrize("zeros", [[0, 1, 1, 1], [0, 0, 0, 0]], ids=["one", "all"])
async def test_a_false_zero_raises_nothing(boat, zeros):
    await watch(boat, lively(0))
    await play(boat, range(1, 60), lambda minute: lively(minute) * (zeros if 10 < minute < 40 else 1))
    assert not boat.ever_alerted()
    assert statuses(boat) == ["ok"] * 4


async def test_a_steady_value_is_not_stale(boat):
    await watch(boat, lively(0))
    await play(boat, range(1, 90), lambda minute: [None, *lively(minute, 3)])
    assert set(boat.history("sensor.micro_1_status")) == {"ok"}
    assert not boat.ever_alerted()


async def test_siblings_are_found_converted_changed_and_followed(boat, hass):
    device(
        hass,
        "Charger",
        charger_pv_power=(120_000, "mW"),
        charger_pv_voltage=(18, "V"),
        charger_battery_voltage=(13, "V"),
        charger_panel_temperature=(104, "°F"),
        charger_internal_temperature=(80, "°C"),
        charger_mppt_mode=("voltage_current_limited", None),
    )
    device(
        hass,
        "Dtu",
        dtu_ch1_power=(120, "W"),
        dtu_ch1_voltage=(31, "V"),
        dtu_ch2_power=(121, "W"),
        dtu_ch2_voltage=(32, "V"),
        dtu_temperature=(77, "°C"),
        dtu_reachable=("on", "connectivity"),
    )
    boat.wire.form = {"sensors": ["sensor.charger_pv_power", "sensor.dtu_ch1_power", "sensor.dtu_ch2_power"]}
    await boat.set_up()
    keys = ("power", "voltage", "temperature", "status")
    assert [boat[f"sensor.charger_{key}"] for key in keys] == ["120.0", "18.0", "40.0", "limited"]
    assert boat["sensor.dtu_ch2_voltage_2"] == "32.0"
    assert hass.states.get("sensor.dtu_ch2_temperature") is None

    hass.states.async_set("binary_sensor.dtu_reachable", "off")
    await boat.run(0.25)
    assert boat["sensor.dtu_ch1_status"] == "no_data"

    picked = {"panel": boat.panel_id("Charger")}
    step = await boat.options(
        "choose_sensors", picked, {"power": "sensor.charger_pv_power", "voltage": "sensor.dtu_temperature"}
    )
    assert step["errors"] == {"base": "entity_wrong_unit"}
    await boat.options(
        "choose_sensors",
        picked,
        {"power": "sensor.charger_pv_power", "voltage": "sensor.charger_battery_voltage"},
    )
    er.async_get(hass).async_update_entity("sensor.charger_pv_power", new_entity_id="sensor.bow")
    show(hass, "sensor.bow", 99)
    await boat.run(0.25)
    assert (boat["sensor.charger_power"], boat["sensor.charger_voltage"]) == ("99.0", "13.0")


@pytest.mark.parametrize(
    ("value", "unit", "error"),
    [(3, "kWh", "entity_is_energy"), (3, "V", "entity_wrong_unit"), (3000, "mA", "entities_mixed")],
)
async def test_a_sensor_that_will_not_do_is_refused_with_the_reason(boat, hass, value, unit, error):
    for entity_id in SENSORS:
        show(hass, entity_id, 100)
    show(hass, SENSORS[2], value, unit)
    assert (await boat.connect())["errors"] == {"base": error}


async def test_a_likely_total_is_a_warning_that_can_be_overruled(boat, hass):
    for entity_id, value in zip(SENSORS, [100, 98, 301, 101], strict=True):
        show(hass, entity_id, value)
    step = await boat.connect()
    assert (step["errors"], step["description_placeholders"]["detail"]) == (
        {"base": "entity_is_total"},
        SENSORS[2],
    )
    assert (await answer(hass.config_entries.flow, step, boat.wire.form))["step_id"] == "panels"


async def test_currents_are_compared_in_amperes_and_reconfigure_adds_a_panel(boat, hass):
    for entity_id in SENSORS:
        show(hass, entity_id, 7500, "mA")
    boat.wire.form = {"sensors": SENSORS[:2]}
    await boat.set_up()
    flows = hass.config_entries.flow
    step = await flows.async_init(
        "pv_pfd", context={"source": "reconfigure", "entry_id": boat.entry.entry_id}
    )
    await answer(flows, step, {"sensors": SENSORS})
    await hass.async_block_till_done()
    assert (statuses(boat), boat["sensor.micro_4_current"]) == (["ok"] * 4, "7.5")
    assert boat.attributes("sensor.micro_1_deviation")["unit_of_measurement"] == "A"


async def test_sensors_that_are_gone_too_few_or_our_own_are_refused(boat, hass):
    await watch(boat, [100, 100])
    for sensors, error in (
        ([SENSORS[0], "sensor.gone"], "entity_missing"),
        ([SENSORS[0], "sensor.micro_1_deviation"], "entity_is_ours"),
        (SENSORS[:1], "too_few_panels"),
    ):
        assert (await boat.connect(sensors=sensors))["errors"] == {"base": error}
    assert (await boat.flow({"next_step_id": "strings"}, {"modules": ["sensor.gone"]}))["errors"] == {
        "base": "entity_missing"
    }
    show(hass, "sensor.amperes", 5, "A")
    step = await boat.options(
        "choose_sensors", {"panel": boat.panel_id("micro 1")}, {"power": "sensor.amperes"}
    )
    assert step["errors"] == {"base": "entities_mixed"}


async def test_a_compass_in_radians_lets_tilted_panels_be_judged(boat, hass):
    hass.config.latitude, hass.config.longitude = 40.0, 0.0
    await watch(boat, [250, 250])
    await boat.configure_panel("micro 1", tilt=5, azimuth=90)
    diagnosis = {"method": "robust", "sensitivity": "normal", "temperature_limit": 90}
    await boat.options("diagnosis", diagnosis | {"heading_entity": "sensor.compass"})
    assert boat.attributes("sensor.micro_1_status")["reason"] == "sun_unknown"
    deviations = []
    for heading in ((3.14, "rad"), (180, "°")):
        show(hass, "sensor.compass", *heading)
        await hass.config_entries.async_reload(boat.entry.entry_id)
        deviations.append(float(boat["sensor.micro_1_deviation"]))
    assert deviations[0] == pytest.approx(deviations[1], abs=0.2)
    assert boat.attributes("sensor.micro_1_status")["reason"] is None
