"""Oversized, endless and malformed messages, from a server of each kind on loopback."""

import asyncio
import logging
import tracemalloc
from contextlib import suppress

import pytest

from custom_components.pv_pfd.diagnostics import async_get_config_entry_diagnostics
from pv_pfd_lab.devices import LOOPBACK
from pv_pfd_lab.devices.listener import Listener

MEGABYTE = 2**20
HTTP = b"HTTP/1.1 200 OK\r\nContent-Type: application/json\r\n\r\n"
CONNACK = b"\x20\x02\x00\x00"


class Endless(Listener):
    """Answers anything with a beginning, and then with one piece over and over."""

    def __init__(self, beginning, piece, unasked):
        super().__init__()
        self._beginning, self._unasked = beginning, unasked
        self._block = piece * (65536 // len(piece))

    async def serve(self, reader, writer):
        with suppress(OSError):
            if not self._unasked:
                await reader.read(4096)
            writer.write(self._beginning)
            while not writer.is_closing():
                writer.write(self._block)
                await writer.drain()
                await asyncio.sleep(0.002)


@pytest.mark.parametrize(
    ("step", "more", "beginning", "piece", "error"),
    [
        ("signalk", {}, HTTP, b"[", "message_too_large"),
        ("signalk", {}, b"HTTP/1.1 200 OK\r\n", b"X", "not_signalk"),
        ("signalk", {}, b"", bytes(range(256)), "not_signalk"),
        ("victron_mqtt", {"ssl": False}, CONNACK + b"\x30\xff\xff\xff\x7f", b"x", "message_too_large"),
        ("victron_mqtt", {"ssl": False}, b"", b"\xff", "no_mqtt_reply"),
        ("victron_modbus", {}, b"\x00\x01\x00\x00\xff\xff\x64\x03", b"x", "modbus_rubbish"),
        ("nmea2000", {}, b"", b"x", "nmea_rubbish"),
    ],
    ids=["http body", "http header", "http noise", "mqtt packet", "mqtt noise", "modbus", "nmea line"],
)
async def test_an_endless_answer_is_refused_in_bounded_memory(
    hass, monkeypatch, step, more, beginning, piece, error
):
    monkeypatch.setattr("custom_components.pv_pfd.sources.nmea.source._ANSWER_TIMEOUT", 1)
    monkeypatch.setattr("custom_components.pv_pfd.sources.victron.mqtt._ANSWER_TIMEOUT", 1)
    monkeypatch.setattr("custom_components.pv_pfd.sources.modbus_link._REPLY_TIMEOUT", 1)
    server, flows = Endless(beginning, piece, step == "nmea2000"), hass.config_entries.flow
    await server.start()
    form = await flows.async_init("pv_pfd", context={"source": "user"})
    form = await flows.async_configure(form["flow_id"], {"next_step_id": step})
    tracemalloc.start()
    try:
        form = await flows.async_configure(form["flow_id"], {"host": LOOPBACK, "port": server.port, **more})
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
        await server.stop()
    assert form["errors"] == {"base": error}
    assert peak < 6 * MEGABYTE


async def test_an_oversized_packet_from_a_running_gx_is_named_and_the_link_recovers(mqtt_boat, caplog):
    caplog.set_level(logging.DEBUG)
    boat = mqtt_boat
    await boat.set_up()
    boat.wire.publisher.send("solarcharger/279/Yield/Power", "1" * 2 * MEGABYTE)
    await boat.run(1, until=lambda: "far more than any reading needs" in caplog.text)
    await boat.run(1, until=lambda: boat["sensor.sp1_status"] == "ok")
    # The test plugin logs all that is stored, which Home Assistant itself does not.
    log = [caplog.handler.format(each) for each in caplog.records if not each.name.startswith("pytest")]
    assert "gx-secret" not in repr([log, await async_get_config_entry_diagnostics(boat.hass, boat.entry)])
