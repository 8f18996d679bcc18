"""Set-up, as a user goes through it."""

import re

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_registry import RegistryEntryDisabler
from homeassistant.helpers.service_info.ssdp import SsdpServiceInfo

from pv_pfd_lab.devices import LOOPBACK, free_port
from pv_pfd_lab.devices.gx_pairing import GxPairing

from .boat import answer
from .test_entity_source import NoWire
from .test_known_sensors import Vendor


def labels(step, field="panels"):
    selector = next(value for key, value in step["data_schema"].schema.items() if key == field)
    return [option["label"] for option in selector.config["options"]]


def offered(step):
    return [label.partition(" (")[0] for label in labels(step)]


def discovery(portal, host=LOOPBACK):
    upnp = {"manufacturer": "Victron Energy", "X_VrmPortalId": portal}
    return SsdpServiceInfo(ssdp_usn="usn", ssdp_st="st", ssdp_location=f"http://{host}:80/", upnp=upnp)


async def test_panels_come_named_and_the_defaults_work(boat, hass):
    step = await boat.connect()
    assert sorted(offered(step)) == ["SP1", "SP2", "SP3", "SP4"]
    assert re.fullmatch(r"SP1 \(1[12]\d(\.\d+)? W, \d\d(\.\d+)? V.*\)", labels(step)[0])
    result = await answer(hass.config_entries.flow, step, {})
    await hass.async_block_till_done()
    assert (result["title"], result["description"]) == ("Solar", "panels")
    assert len(re.findall(r"- SP\d: 1\d\d", result["description_placeholders"]["readings"])) == 4
    assert float(boat["sensor.sp1_power"]) == pytest.approx(119, abs=4)
    assert (await boat.connect())["reason"] == "already_configured"


@pytest.mark.parametrize("typed", ["  127.0.0.1 ", "http://127.0.0.1/gui-v2/", "HTTPS://127.0.0.1:8443"])
async def test_a_pasted_address_is_understood(modbus_boat, typed):
    assert (await modbus_boat.connect(host=typed))["step_id"] == "panels"


async def test_a_port_may_follow_the_host(modbus_boat):
    form = {"host": f"{LOOPBACK}:{modbus_boat.wire.server.port}"}
    assert (await modbus_boat.flow({"next_step_id": "victron_modbus"}, form))["step_id"] == "panels"


@pytest.mark.parametrize(
    ("changed", "error"),
    [
        ({"host": "my gx"}, "invalid_host"),
        ({"host": "127.0.0.1:port"}, "invalid_host"),
        ({"units": "226, x"}, "invalid_unit"),
        ({"units": "226 7"}, "no_charger_at_unit"),
        ({"units": "226"}, "one_panel"),
    ],
)
async def test_a_modbus_mistake_is_named_and_can_be_put_right(modbus_boat, hass, changed, error):
    step = await modbus_boat.connect(**changed)
    assert step["errors"] == {"base": error}
    step = await answer(hass.config_entries.flow, step, modbus_boat.wire.form | {"units": "226,224"})
    assert offered(step) == ["SP1", "SP2"]


async def test_a_closed_port_says_what_to_turn_on(boat):
    errors = (await boat.connect(port=free_port()))["errors"]
    assert errors == {"base": f"{boat.wire.step.removeprefix('victron_')}_refused"}


async def test_a_gx_with_no_chargers(boat):
    boat.gx.chargers.clear()
    assert (await boat.connect())["errors"]["base"].startswith("no_chargers")


async def test_mqtt_mistakes_are_named(mqtt_boat):
    plain_port = mqtt_boat.wire.broker.port
    assert (await mqtt_boat.connect(password="wrong"))["errors"] == {"base": "invalid_auth"}
    assert (await mqtt_boat.connect(ssl=False))["errors"] == {"base": "no_mqtt_reply"}
    assert (await mqtt_boat.connect(port=plain_port))["errors"] == {"base": "tls_failed"}
    assert (await mqtt_boat.connect(port=plain_port, ssl=False, password=""))["step_id"] == "panels"


async def test_one_panel_is_too_few_and_unequal_panels_are_asked_their_ratings(modbus_boat, hass):
    flows = hass.config_entries.flow
    modbus_boat.panels[0].gain = 0.5
    step = await answer(flows, await modbus_boat.connect(), {"panels": ["charger/226"]})
    assert step["errors"] == {"base": "too_few_panels"}
    ticked = {"name": "Boat", "panels": ["charger/226", "charger/224"], "sizes_differ": True}
    step = await answer(flows, step, ticked)
    assert step["data_schema"]({}) == {}
    await answer(flows, step, {"SP1": 80, "SP2": 160})
    await hass.async_block_till_done()
    await modbus_boat.run(25)
    assert abs(float(modbus_boat["sensor.sp1_relative_deviation"])) < 6
    assert hass.states.get("sensor.sp3_power") is None
    assert not modbus_boat.ever_alerted()


async def test_pairing(mqtt_boat, hass):
    pairing = GxPairing(mqtt_boat.wire.broker)
    await pairing.start()
    form = {"host": f"https://{LOOPBACK}:{pairing.port}", "port": mqtt_boat.wire.broker.tls_port}
    step = await mqtt_boat.flow({"next_step_id": "victron_pairing"}, form)
    assert step["errors"] == {"base": "pairing_closed"}
    pairing.window_open = True
    await answer(hass.config_entries.flow, step, form, {"name": "Boat"})
    await hass.async_block_till_done()
    await pairing.stop()
    assert mqtt_boat["sensor.sp1_status"] == "ok"
    assert mqtt_boat.entry.data["username"].startswith("token/homeassistant/")


async def test_a_discovered_gx_needs_no_address(modbus_boat, hass):
    flows, found = hass.config_entries.flow, discovery(modbus_boat.gx.portal)
    step = await flows.async_init("pv_pfd", context={"source": "ssdp"}, data=found)
    step = await answer(flows, step, {"next_step_id": "victron_modbus"})
    assert next(iter(step["data_schema"].schema)).description == {"suggested_value": LOOPBACK}
    await answer(flows, step, modbus_boat.wire.form, {})
    await hass.async_block_till_done()
    assert (await flows.async_init("pv_pfd", context={"source": "ssdp"}, data=found))[
        "reason"
    ] == "already_configured"
    assert (await flows.async_init("pv_pfd", context={"source": "ssdp"}, data=discovery(None)))[
        "reason"
    ] == "not_a_gx"


async def test_reconfigure_moves_to_the_same_gx_only(modbus_boat, hass):
    boat, flows = modbus_boat, hass.config_entries.flow
    await boat.set_up()
    await boat.wire.stop()
    boat.wire.server.port = 0
    await boat.wire.start()
    portal, boat.gx.portal = boat.gx.portal, "another00000"
    boat.gx.update()
    step = await flows.async_init(
        "pv_pfd", context={"source": "reconfigure", "entry_id": boat.entry.entry_id}
    )
    step = await answer(flows, step, boat.wire.form)
    assert step["errors"] == {"base": "wrong_device"}
    boat.gx.portal = portal
    boat.gx.update()
    assert (await answer(flows, step, boat.wire.form))["reason"] == "reconfigure_successful"
    await hass.async_block_till_done()
    assert boat["sensor.sp1_status"] == "ok"


async def reauth_after(boat, change):
    await boat.set_up()
    await boat.wire.stop()
    change(boat.wire.broker)
    await boat.wire.start()
    await boat.run(0.25)
    await boat.hass.async_block_till_done()
    assert boat["sensor.sp1_status"] == "no_data"
    (step,) = boat.hass.config_entries.flow.async_progress()
    return step


async def test_a_changed_password_is_asked_for(mqtt_boat, hass):
    step = await reauth_after(mqtt_boat, lambda broker: broker.logins.update(pv_pfd="new"))
    form = mqtt_boat.wire.form | {"password": "new"}
    result = await answer(hass.config_entries.flow, step, {"next_step_id": "victron_mqtt"}, form)
    await hass.async_block_till_done()
    assert (result["reason"], mqtt_boat["sensor.sp1_status"]) == ("reauth_successful", "ok")


async def test_a_changed_certificate_needs_consent(mqtt_boat, hass):
    step = await reauth_after(mqtt_boat, lambda broker: broker.renew_certificate())
    assert step["step_id"] == "certificate"
    result = await answer(hass.config_entries.flow, step, {})
    await hass.async_block_till_done()
    assert (result["reason"], mqtt_boat["sensor.sp1_status"]) == ("reauth_successful", "ok")


async def test_home_assistant_may_start_before_the_gx(boat):
    await boat.set_up()
    await boat.wire.stop()
    await boat.hass.config_entries.async_reload(boat.entry.entry_id)
    assert boat.entry.state is ConfigEntryState.SETUP_RETRY
    assert "turn on Settings" in boat.entry.reason
    await boat.wire.start()
    await boat.run(2, until=lambda: boat["sensor.sp1_status"] == "ok")


async def test_a_discovery_with_no_usable_address_is_dropped(hass):
    found = discovery("c0619ab0a7e5", host="no such")
    step = await hass.config_entries.flow.async_init("pv_pfd", context={"source": "ssdp"}, data=found)
    assert step["reason"] == "not_a_gx"


async def test_a_new_certificate_together_with_a_new_password(mqtt_boat, hass):
    def renew(broker):
        broker.renew_certificate()
        broker.logins["pv_pfd"] = "new"

    boat, flows = mqtt_boat, hass.config_entries.flow
    step = await reauth_after(boat, renew)
    await boat.wire.stop()
    assert (await answer(flows, step, {}))["errors"] == {"base": "mqtt_refused"}
    await boat.wire.start()
    form = boat.wire.form | {"password": "new"}
    assert (await answer(flows, step, {}, {"next_step_id": "victron_mqtt"}, form))[
        "reason"
    ] == "reauth_successful"
    await hass.async_block_till_done()
    assert boat["sensor.sp1_status"] == "ok"


async def test_a_password_goes_to_no_other_certificate_unasked(mqtt_boat, hass):
    boat, flows = mqtt_boat, hass.config_entries.flow
    await boat.set_up()
    await boat.wire.stop()
    step = await flows.async_init(
        "pv_pfd", context={"source": "reauth", "entry_id": boat.entry.entry_id}, data=boat.entry.data
    )
    boat.wire.broker.renew_certificate()
    await boat.wire.start()
    step = await answer(flows, step, {"next_step_id": "victron_mqtt"}, boat.wire.form)
    assert step["step_id"] == "certificate"


async def test_chargers_of_one_name_are_numbered(modbus_boat):
    for charger in modbus_boat.gx.chargers:
        charger.name = "MPPT"
    assert offered(await modbus_boat.connect()) == ["MPPT", "MPPT 2", "MPPT 3", "MPPT 4"]


def inverters(hass, ports, **more):
    vendor = Vendor(hass, "hoymiles_wifi")
    for name, count in ports.items():
        vendor.device(name)
        for port in range(count):
            vendor.add(f"{name}{port}", f"Port {port} power", 200 + port, "W", key="port_dc_power", **more)


async def test_known_sensors_come_ticked_for_an_integration_or_a_device_and_only_once(launch, hass):
    boat, flows = await launch(NoWire), hass.config_entries.flow
    assert "offered" not in (await boat.flow())["menu_options"]
    inverters(hass, {"<i>Shed": 5, "Roof": 2, "Porch": 1})
    late = await boat.flow()
    step = await boat.flow({"next_step_id": "offered"})
    assert labels(step, "offer") == ["Hoymiles (8)", "Hoymiles: <i>Shed (5)", "Hoymiles: Roof (2)"]
    shed = next(iter(step["data_schema"].schema.values())).config["options"][1]["value"]
    done = await answer(flows, step, {"offer": shed}, {})
    assert (len(done["options"]["panels"]), done["description"]) == (5, "no_switches")
    readings = done["description_placeholders"]["readings"]
    assert ("<" in readings, readings.count(" W"), readings[-4:]) == (False, 3, "(+2)")

    done = await boat.flow({"next_step_id": "offered"}, {}, {})
    assert len(done["options"]["panels"]) == 3
    assert (await answer(flows, late, {"next_step_id": "offered"}))["step_id"] == "entities"
    await hass.async_block_till_done()


async def test_disabled_sensors_are_enabled_on_request(launch, hass):
    boat, flows = await launch(NoWire), hass.config_entries.flow
    inverters(hass, {"Roof": 2}, disabled_by=RegistryEntryDisabler.INTEGRATION)
    step = await boat.flow({"next_step_id": "offered"}, {})
    sensors = labels(step, "sensors")
    assert sensors == ["sensor.roof_port_0_power", "sensor.roof_port_1_power"]
    step = await answer(flows, step, {"sensors": sensors[:1]})
    assert step["errors"] == {"base": "too_few_enabled"}
    assert all(er.async_get(hass).async_get(each).disabled for each in sensors)
    assert labels(await answer(flows, step, {"sensors": sensors})) == ["Roof Port 0 (?)", "Roof Port 1 (?)"]
    assert not any(er.async_get(hass).async_get(each).disabled for each in sensors)
    inverters(hass, {"Shed": 2, "Porch": 2})
    for each in sensors:
        er.async_get(hass).async_update_entity(each, disabled_by=RegistryEntryDisabler.USER)
    assert len(labels(await boat.flow({"next_step_id": "offered"}, {}, {"sensors": []}))) == 4
