import json
import logging
from datetime import timedelta
from ipaddress import ip_address
from math import radians, sin

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.service_info.zeroconf import ZeroconfServiceInfo
from homeassistant.util import dt as dt_util

from custom_components.pv_pfd.core.sun import sun_position
from custom_components.pv_pfd.diagnostics import async_get_config_entry_diagnostics
from pv_pfd_lab.devices import LOOPBACK, free_port
from pv_pfd_lab.devices.broker import self_signed
from pv_pfd_lab.devices.signalk import SignalKServer
from pv_pfd_lab.sim.live import BOOM, CLEAR

from .boat import Boat, answer

POWER, STATUS, RELAY = "sensor.solar_279_power", "sensor.solar_279_status", "switch.boat_relay_7_1"
NAMED = {"name": "Boat", "faces": "same"}


class SignalKWire:
    step = "signalk"

    def __init__(self, gx, _folder):
        self.server = SignalKServer(gx)
        self.server.tokens["pasted-secret"] = "readwrite"
        self.start, self.stop = self.server.start, self.server.stop

    @property
    def form(self):
        return {"host": LOOPBACK, "port": self.server.port, "token": "pasted-secret"}


class SignalKBoat(Boat):
    async def await_delivery(self):
        await self.wire.server.delivered()


@pytest.fixture
async def boat(launch, monkeypatch):
    monkeypatch.setattr("custom_components.pv_pfd.sources.signalk.source.LISTEN_FOR", 0.3)
    monkeypatch.setattr("custom_components.pv_pfd.sources.signalk.source._CONFIRMED_WITHIN", 1)
    return await launch(SignalKWire, SignalKBoat)


@pytest.fixture
def server(boat):
    return boat.wire.server


@pytest.fixture
def as_installed():
    """Relays are left enabled or disabled as the integration has them."""


def offered(step):
    selector = next(value for key, value in step["data_schema"].schema.items() if key == "panels")
    return {each["value"]: each["label"] for each in selector.config["options"]}


async def reauth(boat):
    await boat.run(1, until=lambda: boat.hass.config_entries.flow.async_progress())
    await boat.hass.async_block_till_done()
    (flow,) = boat.hass.config_entries.flow.async_progress()
    assert (flow["context"]["source"], flow["step_id"]) == ("reauth", "signalk")
    return flow


async def test_access_is_asked_for_and_the_panels_are_ticked(boat, hass, server):
    flows = hass.config_entries.flow
    step = await answer(flows, await boat.connect(token=""), {})
    assert (step["step_id"], step["errors"]) == ("signalk_access", {"base": "signalk_waiting"})
    server.decide(None)
    step = await answer(flows, step, {})
    assert (step["step_id"], step["errors"]) == ("signalk", {"base": "signalk_denied"})
    step = await answer(flows, step, boat.wire.form | {"token": ""})
    server.decide()
    step = await answer(flows, step, {})
    assert "13.4 V, -5.2 A" in offered(step)["electrical.batteries.0.current"]
    assert len(offered(step)) == 5
    await answer(flows, step, NAMED)
    await hass.async_block_till_done()
    assert [each["name"] for each in boat.entry.options["panels"]] == [
        f"Solar {at}" for at in (277, 278, 279, 288)
    ]
    assert float(boat[POWER]) == pytest.approx(boat.gx.values["solarcharger", 279, "Yield/Power"], abs=0.1)
    assert boat["sensor.solar_279_mpp_mode"] == "tracking"


async def test_any_other_path_can_be_a_panel_on_a_server_without_security(boat, hass, server):
    server.secured = False
    server.extra = {"sensors.ina.a": 101.5, "sensors.ina.b": 4.5, "sensors.ina.c": 13}
    server.extra |= {"electrical.solar.arch.panelCurrent": 5, "electrical.solar.arch.panelVoltage": 18}
    server.extra |= {"electrical.solar.arch.panelTemperature": 313.15}
    server.meta |= {"sensors.ina.b": {"units": "A"}, "sensors.ina.c": {"units": "V"}}
    step = await boat.connect(token="", paths=["sensors.ina.c"])
    assert (step["errors"], step["description_placeholders"]["detail"]) == (
        {"base": "signalk_no_path"},
        "sensors.ina.c",
    )
    step = await boat.connect(token="", paths=["vessels.self.sensors.ina.a "])
    assert "4.5 A" in offered(step)["sensors.ina.b"]
    await answer(hass.config_entries.flow, step, NAMED)
    await hass.async_block_till_done()
    assert (boat["sensor.sensors_ina_a_power"], boat["sensor.solar_arch_power"]) == ("101.5", "90.0")
    assert (boat["sensor.solar_arch_temperature"], boat.entry.data["heading"]) == ("40.0", False)


async def test_what_stands_in_the_way_is_named(boat, server):
    for changed, error in (
        ({"token": "wrong"}, "signalk_refused"),
        ({"token": "two\nlines"}, "signalk_bad_token"),
        ({"port": free_port()}, "port_closed"),
        ({"ssl": True}, "not_signalk"),
    ):
        assert (await boat.connect(**changed))["errors"] == {"base": error}
    server.takes_requests = False
    assert (await boat.connect(token=""))["errors"] == {"base": "signalk_no_requests"}
    await server.stop()
    server.publishing = False
    await server.start()
    assert (await boat.connect())["errors"] == {"base": "signalk_no_panels"}


async def test_a_server_is_discovered_and_followed(boat, hass, server):
    async def announce(host, **properties):
        info = ZeroconfServiceInfo(
            ip_address(host),
            [ip_address(host)],
            server.port,
            "pi.local.",
            "_signalk-ws._tcp.local.",
            "pi",
            properties,
        )
        return await hass.config_entries.flow.async_init("pv_pfd", context={"source": "zeroconf"}, data=info)

    assert (await announce(LOOPBACK))["reason"] == "not_signalk"
    boat.gx.update()
    vessel = {"self": server.vessel.removeprefix("vessels.")}
    step = await announce(LOOPBACK, **vessel)
    suggested = {
        str(key): (key.description or {}).get("suggested_value") for key in step["data_schema"].schema
    }
    assert (suggested["host"], suggested["port"]) == (LOOPBACK, server.port)
    await answer(hass.config_entries.flow, step, boat.wire.form, NAMED)
    await hass.async_block_till_done()
    await hass.config_entries.async_unload(boat.entry.entry_id)
    assert (await announce(LOOPBACK, self="urn:mrn:signalk:uuid:new"))["reason"] == "already_configured"
    assert (await announce("127.0.0.2", **vessel))["reason"] == "already_configured"
    assert boat.entry.data["host"] == "127.0.0.2"


async def test_switching_is_confirmed_by_the_stream_or_says_why_not(boat, server):
    await boat.set_up()
    server.handlers = 2
    await boat.call("switch.turn_off", RELAY)
    assert (boat[RELAY], boat.gx.relays[0].on) == ("off", False)
    for permission, handlers, words in (
        ("readonly", 1, "Read/Write"),
        ("readwrite", 0, "Enable its plugin"),
        ("readwrite", 1, "did not confirm"),
    ):
        server.tokens["pasted-secret"], server.handlers, boat.gx.relays[0].obeys = permission, handlers, False
        with pytest.raises(HomeAssistantError, match=words):
            await boat.call("switch.turn_on", RELAY)
    assert boat[RELAY] == "off"


@pytest.mark.usefixtures("as_installed")
async def test_a_switch_starts_disabled_unless_it_is_known_to_be_meant_for_switching(boat, hass, server):
    venus, flag = "electrical.switches.venus-0.state", "electrical.switches.alarm.state"
    server.extra = {"electrical.switches.pump.state": "on", flag: False}
    server.meta |= {venus: {"supportsPut": True}, flag: {"supportsPut": False}}
    server.publish("venus.com.victronenergy.system", venus, 0)
    await boat.set_up()
    entries = er.async_entries_for_config_entry(er.async_get(hass), boat.entry.entry_id)
    assert {each.entity_id: each.disabled for each in entries if "_relay_" in each.entity_id} == {
        RELAY: False,
        "switch.boat_relay_7_2": False,
        "switch.boat_relay_pump": True,
        "switch.boat_relay_venus_0": True,
    }


async def test_a_victron_charger_is_cut_off_and_restored_by_its_mode(boat, server):
    boat.gx.chargers[0].switchable = False
    await boat.set_up()
    assert boat.hass.states.get("switch.solar_279_charger") is None
    await boat.protect()
    boat.panels[1].shade = BOOM
    await boat.run(5, until=lambda: boat["sensor.solar_278_status"] == "cut_off")
    assert [each.on for each in boat.gx.chargers] == [True, False, True, True]
    boat.panels[1].shade = CLEAR
    await boat.run(45, step=40, until=lambda: boat["sensor.solar_278_status"] == "ok")
    assert boat.gx.chargers[1].on
    server.venus_writes = False
    with pytest.raises(HomeAssistantError, match="mqtts"):
        await boat.call("switch.turn_off", "switch.solar_278_charger")


async def test_a_data_timeout_ends_a_measurement_but_not_a_switch(boat, hass, server):
    await boat.set_up()
    await boat.call("switch.turn_off", RELAY)
    server.publishing = False
    server.time_out("electrical.*")
    await boat.run(0.5)
    assert (boat[RELAY], boat[POWER]) == ("off", "unavailable")
    assert boat["switch.solar_279_charger"] == "on"
    await hass.config_entries.async_reload(boat.entry.entry_id)
    assert boat[RELAY] == "off"
    server.publishing = True
    await boat.call("switch.turn_on", RELAY)
    assert boat.gx.relays[0].on


async def test_a_replayed_value_is_not_fresh(boat, hass, server):
    await boat.set_up()
    server.publishing = False
    await boat.run(1.25)
    assert boat[POWER] == "unavailable"
    await server.drop_streams()
    await boat.run(0.5)
    await hass.config_entries.async_reload(boat.entry.entry_id)
    assert boat[POWER] == "unavailable"
    with pytest.raises(HomeAssistantError, match="did not confirm"):
        await boat.call("switch.turn_on", RELAY)
    server.publishing = True
    await boat.run(1, until=lambda: boat[STATUS] == "ok")


async def test_a_sender_with_a_wrong_clock_counts_once_it_shows_life_and_other_boats_never(boat, server):
    await boat.set_up()
    server.publishing = False
    await boat.run(1.25)
    shown = []
    for context, second, watts in (
        (server.vessel, 1, 71),
        (server.vessel, 1, 71),
        ("vessels.urn:mrn:imo:mmsi:230000001", 2, 72),
        (server.vessel, 3, 73),
        (server.vessel, 4, None),
    ):
        values = [{"path": "electrical.solar.279.panelPower", "value": watts}]
        update = {"$source": "old", "timestamp": f"2001-01-01T00:00:0{second}Z", "values": values}
        server.send(json.dumps({"context": context, "updates": [update]}))
        await server.delivered()
        await boat.run(0.25)
        shown.append(boat[POWER])
    assert shown == ["unavailable"] * 3 + ["73.0", "unavailable"]


async def test_a_lost_link_and_a_restart_recover(boat, server):
    await boat.set_up()
    await server.drop_streams()
    await boat.run(0.5)
    assert "unavailable" not in boat.history(POWER)
    await server.stop()
    await boat.run(0.5)
    assert boat[POWER] == "unavailable"
    await server.start()
    await boat.run(1, until=lambda: boat[STATUS] == "ok")
    assert (await boat.options("panels", {}))["type"] == "create_entry"


async def test_another_boats_server_at_the_same_address_is_refused(boat, server, caplog):
    server.mmsi = "230000002"
    await boat.set_up()
    server.mmsi = "230000001"
    await server.drop_streams()
    await boat.run(3, until=lambda: "Another device answers" in caplog.text)
    assert boat[STATUS] in ("no_data", "unavailable")


async def test_a_revoked_token_is_asked_for_again_and_no_secret_is_shown(boat, hass, server, caplog):
    caplog.set_level(logging.DEBUG)
    await boat.set_up()
    report = repr(await async_get_config_entry_diagnostics(hass, boat.entry))
    server.tokens.clear()
    await server.drop_streams()
    step = await answer(hass.config_entries.flow, await reauth(boat), {"host": LOOPBACK, "port": server.port})
    server.decide()
    assert (await answer(hass.config_entries.flow, step, {}))["reason"] == "reauth_successful"
    await hass.async_block_till_done()
    assert boat[STATUS] == "ok"
    # The test plugin logs all that is stored, which Home Assistant itself does not.
    log = [caplog.handler.format(each) for each in caplog.records if not each.name.startswith("pytest")]
    assert any("refuses the token" in each for each in log)
    for secret in ("pasted-secret", *server.tokens, "39.4512", server.vessel[-12:]):
        assert secret not in report
    assert not [each for each in log if "pasted-secret" in each or boat.entry.data["token"] in each]


async def test_a_self_signed_certificate_is_remembered_and_a_new_one_gets_no_old_token(
    boat, hass, server, tmp_path
):
    async def renew():
        await server.stop()
        server.certificate_file = tmp_path / "server.pem"
        server.certificate_file.write_bytes(self_signed())
        await server.start()

    await renew()
    flows, form = hass.config_entries.flow, {"host": f"https://{LOOPBACK}", "port": server.port}
    await answer(flows, await boat.connect(**form), NAMED)
    await hass.async_block_till_done()
    step = await flows.async_init(
        "pv_pfd", context={"source": "reconfigure", "entry_id": boat.entry.entry_id}
    )
    assert (await answer(flows, step, form))["reason"] == "reconfigure_successful"
    await hass.async_block_till_done()
    assert (boat[STATUS], server.requests) == ("ok", {})
    await renew()
    assert (await answer(flows, await reauth(boat), form))["step_id"] == "signalk_access"


@pytest.mark.parametrize(
    ("text", "words"),
    [("{", "not that of a Signal K server"), (" " * 1_100_000, "far more than any reading needs")],
    ids=["malformed", "oversized"],
)
async def test_a_bad_message_is_refused_and_the_stream_opened_anew(boat, server, caplog, text, words):
    await boat.set_up()
    server.send(text)
    await boat.run(1, until=lambda: words in caplog.text)
    await boat.run(1, until=lambda: boat[STATUS] == "ok")


async def test_a_shadow_learned_in_one_place_is_foreseen_in_another_and_on_another_heading(
    boat, hass, server, clock
):
    """Home Assistant's own location is in California all along."""
    clock.move_to("2026-06-02 02:00:00")
    boat.array.light = 0
    server.extra = {
        "navigation.headingMagnetic": radians(80),
        "navigation.magneticVariation": radians(10),
        "navigation.position": {"latitude": 40, "longitude": 0},
    }
    await boat.set_up()
    hass.config_entries.async_update_entry(boat.entry, pref_disable_polling=True)
    await hass.config_entries.async_reload(boat.entry.entry_id)

    async def pass_time(minutes):
        for _ in range(minutes // 10):
            clock.tick(timedelta(minutes=10))
            now = dt_util.utcnow()
            boat.array.light = 950 * max(sin(sun_position(now.timestamp(), 40, 0)[0]), 0) ** 1.15
            boat.panels[1].gain = 0.5 if 10 <= now.hour < 12 else 1
            boat.gx.update()
            # A poll on the jump of the clock would come before the deltas.
            await server.delivered()
            await boat.entry.runtime_data.async_refresh()

    await pass_time(44 * 60)

    async def next_shade():
        await pass_time(90)
        return dt_util.parse_datetime(boat["sensor.solar_278_next_shade"])

    here = await next_shade()
    assert abs(here - dt_util.parse_datetime("2026-06-04 10:00Z")) <= timedelta(minutes=20)
    server.extra["navigation.position"] = {"latitude": 40, "longitude": -30}
    there = await next_shade()
    assert abs(there - here - timedelta(hours=2)) <= timedelta(minutes=20)
    # A turn to starboard takes the mast clockwise, where the sun comes later.
    server.extra["navigation.headingMagnetic"] = radians(140)
    assert await next_shade() > there + timedelta(minutes=30)
