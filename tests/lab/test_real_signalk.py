"""A real Signal K server and a real Home Assistant, in real time. It needs npm, and takes some minutes."""

import asyncio
import json
import os
import socket
import sys
from contextlib import AsyncExitStack
from dataclasses import replace

import pytest
from aiohttp import ClientSession

from custom_components.pv_pfd.sources import Inventory
from custom_components.pv_pfd.sources.signalk.server import Server as SignalKServer
from custom_components.pv_pfd.sources.signalk.source import SignalK
from pv_pfd_lab.demo import owner
from pv_pfd_lab.demo.api import Api
from pv_pfd_lab.demo.berth import Berth
from pv_pfd_lab.demo.scene import make_gx
from pv_pfd_lab.demo.server import Server
from pv_pfd_lab.devices import LOOPBACK, free_port
from pv_pfd_lab.sim.live import BOOM, CLEAR

from .real_signalk import WITH_TIMEOUTS, RealSignalK

STATUS, ALERT, RELAY = "sensor.solar_278_status", "binary_sensor.solar_278_shading", "switch.boat_relay_7_2"
TIMINGS = {"first_rest": 0.5, "longest_rest": 1, "settle_time": 5, "poll_interval": 2}


async def until(api, seconds, wanted):
    for _ in range(seconds):
        states = await api.states()
        if all(states.get(entity_id) == state for entity_id, state in wanted.items()):
            return
        await asyncio.sleep(1)
    pytest.fail(f"Wanted {wanted}, but have { {each: states.get(each) for each in wanted} }")


async def let_in(api, signalk, flow_id):
    flow = f"{owner.CONFIG_FLOW}/{flow_id}"
    assert (await api.post(flow, {"host": LOOPBACK, "port": signalk.port}))["step_id"] == "signalk_access"
    assert (await api.post(flow, {}))["errors"] == {"base": "signalk_waiting"}
    await signalk.approve()
    return await api.post(flow, {})


async def set_up(api, signalk):
    flow_id = (await api.post(owner.CONFIG_FLOW, {"handler": "pv_pfd"}))["flow_id"]
    await api.post(f"{owner.CONFIG_FLOW}/{flow_id}", {"next_step_id": "signalk"})
    assert (await let_in(api, signalk, flow_id))["step_id"] == "panels"
    created = await api.post(f"{owner.CONFIG_FLOW}/{flow_id}", {"name": "Boat", "faces": "same"})
    assert len(created["options"]["panels"]) == 4
    entry_id = created["result"]["entry_id"]
    await api.run_flow(owner.OPTIONS_FLOW, entry_id, {"next_step_id": "timings"}, TIMINGS)
    await until(api, 60, {STATUS: "ok", RELAY: "on"})
    await owner.add_automation(api, "cut_off", "Cut off", "cut_off", {"alert": ALERT, "relay": RELAY})
    return entry_id


@pytest.mark.slow
@pytest.mark.timeout(1200)
async def test_a_shadow_a_restart_a_revoked_token_and_a_stale_cache(tmp_path, socket_enabled):
    gx = make_gx()
    home = Server(
        tmp_path / "home", free_port(), os.environ.get("PV_PFD_HASS_PYTHON", sys.executable), Berth(39.45, 0)
    )
    # Home Assistant's HTTP session listens for mDNS on the chosen adapters. The first is loopback.
    home._store("core.network", 1, {"configured_adapters": [socket.if_indextoname(1)]})
    with (home.folder / "configuration.yaml").open("a") as file:
        file.write("logger:\n  default: info\n  logs:\n    custom_components: debug\n    aiohttp: debug\n")
    async with ClientSession() as session, AsyncExitStack() as stack:
        api, signalk = Api(session, home), RealSignalK(tmp_path / "signalk", session, gx)
        await signalk.install()
        await stack.enter_async_context(home.running())
        try:
            await signalk.start()
            await api.wait_until_running()
            # Newer releases drop an unconfirmed port after five minutes.
            await api.command("http/config/promote")
            entry_id = await set_up(api, signalk)

            gx.array.panels[1].shade = BOOM
            await until(api, 240, {STATUS: "cut_off", ALERT: "on", RELAY: "off"})
            assert [relay.on for relay in gx.relays] == [True, False]
            gx.array.panels[1].shade = CLEAR
            await until(api, 180, {STATUS: "ok", ALERT: "off", RELAY: "on"})
            assert gx.relays[1].on

            await signalk.stop()
            await until(api, 30, {STATUS: "no_data"})
            await signalk.start()
            await until(api, 60, {STATUS: "ok"})
            tokens = [stored_token(home)]

            # The server checks an open stream's token once a minute.
            await signalk.revoke()
            await until(api, 150, {STATUS: "no_data"})
            (flow,) = (await api.command("config_entries/flow/progress"))["result"]
            assert (await let_in(api, signalk, flow["flow_id"]))["reason"] == "reauth_successful"
            await until(api, 60, {STATUS: "ok"})
            report = await api.get(f"/api/diagnostics/config_entry/{entry_id}")
            assert report["data"]["sample"]["heading"] == pytest.approx(57.3, abs=0.1)

            await signalk.fall_silent()
            await until(api, 90, {"sensor.solar_278_power": "unavailable"})
            await api.post(f"/api/config/config_entries/entry/{entry_id}/reload", {})
            await until(api, 30, {RELAY: "on"})
            assert (await api.states())["sensor.solar_278_power"] == "unavailable"
            tokens.append(stored_token(home))
        finally:
            await signalk.stop()
    shown = json.dumps(report) + (home.folder / "output.log").read_text()
    assert len(set(tokens)) == 2
    assert not [secret for secret in (*tokens, "39.4512") if secret in shown]
    assert [each for each in home.complaints() if "Boat: no data" not in each] == []


@pytest.mark.slow
@pytest.mark.timeout(1200)
async def test_a_chargers_mode_and_a_relay_outlast_data_timeouts(tmp_path, socket_enabled):
    gx, keys = make_gx(), ["electrical.solar.278.modeNumber", "electrical.switches.bank.7.1.state"]
    async with ClientSession() as session, AsyncExitStack() as stack:
        signalk = RealSignalK(tmp_path, session, gx)
        signalk.states_only_on_change = True
        await signalk.install(WITH_TIMEOUTS, enforceDataTimeouts=True, defaultTimeout=5)
        stack.push_async_callback(signalk.stop)
        await signalk.start()
        server = SignalKServer(session, LOOPBACK, signalk.port)
        request = await server.request_access()
        await signalk.approve()
        source = SignalK(replace(server, token=await server.granted_token(request)), [], Inventory(""))
        stack.push_async_callback(source.close)
        inventory = await source.discover()

        async def once_timed_out(paths):
            async with asyncio.timeout(60):
                while True:
                    sample = await source.read(inventory)
                    if all((last := source.deltas.last(each)) and last.timed_out for each in paths):
                        return sample
                    await asyncio.sleep(0.5)

        for on in (False, True):
            for key in keys:
                await source.read(inventory)
                await source.set_switch(key, on)
            assert (gx.chargers[1].on, gx.relays[0].on) == (on, on)
            # The second time, from the server's cache.
            for _ in range(2):
                sample = await once_timed_out(keys)
                assert [sample.switches[key] for key in keys] == [on, on]
                await source.close()
        await signalk.fall_silent()
        power = "electrical.solar.278.panelPower"
        sample = await once_timed_out([power, "electrical.solar.278.panelVoltage"])
        assert power not in sample.channels or sample.channels[power].power is None


def stored_token(home):
    entries = json.loads((home.folder / ".storage/core.config_entries").read_text())["data"]["entries"]
    return next(each["data"]["token"] for each in entries if each["domain"] == "pv_pfd")
