import csv
from contextlib import nullcontext
from pathlib import Path
from unittest.mock import patch

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.translation import async_get_translations
from homeassistant.requirements import RequirementsNotFound
from pytest_homeassistant_custom_component.common import MockConfigEntry

from pv_pfd_lab.devices import LOOPBACK, free_port
from pv_pfd_lab.devices.gx import Relay
from pv_pfd_lab.devices.nmea_gateway import (
    BANK,
    COMMAND,
    FIRST_PANEL,
    MARETRON,
    SWITCH_CONTROL,
    VICTRON,
    NmeaGateway,
    name,
)

from .boat import answer


class NmeaWire:
    step = "nmea2000"

    def __init__(self, gx, _folder):
        gx.relays[:] = [Relay(panel) for panel in range(4)]
        self.gateway = NmeaGateway(gx)
        self.start, self.stop = self.gateway.start, self.gateway.stop

    @property
    def form(self):
        return {"host": LOOPBACK, "port": self.gateway.port}


@pytest.fixture(autouse=True)
def _short_waits(monkeypatch):
    monkeypatch.setattr("custom_components.pv_pfd.sources.nmea.source.LISTEN_FOR", 0.5)
    monkeypatch.setattr("custom_components.pv_pfd.sources.nmea.source._ANSWER_TIMEOUT", 2)


@pytest.fixture
async def boat(launch):
    return await launch(NmeaWire)


async def test_a_day_to_a_cut_off_and_a_reconnection(boat):
    await boat.set_up()
    await boat.live_a_day("switch.boat_relay_7_2")


@pytest.mark.parametrize("dialect", ["yacht_devices", "actisense", "ebyte"])
@pytest.mark.parametrize("command", [COMMAND, SWITCH_CONTROL])
async def test_each_gateway_lists_reads_and_switches(boat, hass, dialect, command):
    boat.wire.gateway.dialect, boat.wire.gateway.takes = dialect, {command}
    step = await boat.connect()
    selector = next(value for key, value in step["data_schema"].schema.items() if key == "panels")
    assert selector.config["options"][0]["label"] == "Maretron DC 0 (13.4 V, -5.2 A)"
    await answer(hass.config_entries.flow, step, {"name": "Boat"})
    await hass.async_block_till_done()
    assert [panel["name"] for panel in boat.entry.options["panels"]] == [
        f"Maretron DC {at}" for at in range(1, 5)
    ]
    assert float(boat["sensor.maretron_dc_1_power"]) == pytest.approx(116, abs=4)
    assert boat["sensor.boat_temperature_2"] == "41.5"
    await boat.call("switch.turn_off", "switch.boat_relay_7_3")
    assert [relay.on for relay in boat.gx.relays] == [True, True, False, True]
    await boat.call("switch.turn_off", "switch.boat_relay_7_1")
    await boat.call("switch.turn_on", "switch.boat_relay_7_3")
    assert [relay.on for relay in boat.gx.relays] == [False, True, True, True]


async def test_no_command_goes_to_all_while_two_banks_share_a_number(boat):
    await boat.set_up()
    boat.wire.gateway.takes, boat.wire.gateway.second_bank = {SWITCH_CONTROL}, True
    await boat.run(0.25)
    with pytest.raises(HomeAssistantError, match="Two banks on the bus have the number 7"):
        await boat.call("switch.turn_off", "switch.boat_relay_7_1")
    assert boat.gx.relays[0].on


@pytest.mark.parametrize(
    "flags", [name(VICTRON, BANK, 35, 170), name(MARETRON, BANK, 80, 170)], ids=["victron", "indicator"]
)
async def test_status_flags_are_no_switches(boat, hass, flags):
    boat.wire.gateway.names[BANK] = flags
    await boat.set_up()
    assert not hass.states.async_entity_ids("switch")


async def test_devices_with_one_serial_number_are_told_apart(boat):
    # As two devices do in canboat's susteranna-actisense-serial.raw.
    boat.wire.gateway.names[FIRST_PANEL + 1] = name(MARETRON, FIRST_PANEL, 35, 160)
    await boat.set_up()
    assert [boat[f"sensor.maretron_dc_{at}_status"] for at in range(1, 5)] == ["ok"] * 4


def first_release_entry(port, bank_maker):
    """What the first release stored for this gateway: devices by maker and serial number alone."""
    keys = [f"dc/{MARETRON << 21 | FIRST_PANEL + at:08x}/{at + 1}" for at in range(2)]
    quantities = ["voltage", "current", "power"]
    inventory = {
        "identity": f"nmea2000/{LOOPBACK}:{port}",
        "channels": [
            {"key": key, "name": f"P{at}", "quantities": quantities, "switch": None, "model": None}
            for at, key in enumerate(keys)
        ],
        "switches": [{"key": f"bank/{bank_maker << 21 | BANK:08x}/7/1", "label": "7.1"}],
        "gauges": [{"key": "temperature/11200002/2", "label": "2", "quantity": "temperature"}],
    }
    return MockConfigEntry(
        domain="pv_pfd",
        title="Boat",
        data={"source": "nmea2000", "host": LOOPBACK, "port": port, "pwm": False, "inventory": inventory},
        options={
            "panels": [{"id": f"p{at}", "name": f"P{at}", "channel": key} for at, key in enumerate(keys)]
        },
    )


@pytest.mark.parametrize("maker", [MARETRON, VICTRON])
async def test_an_entry_of_the_first_release_keeps_its_keys_and_entities(boat, hass, maker):
    names = boat.wire.gateway.names
    names[BANK], names[FIRST_PANEL + 3] = name(maker, BANK, 30, 140), name(MARETRON, FIRST_PANEL, 35, 160)
    entry = first_release_entry(boat.wire.gateway.port, maker)
    entry.add_to_hass(hass)
    boat.gx.update()
    await hass.config_entries.async_setup(entry.entry_id)
    await boat.run(1)
    before = set(hass.states.async_entity_ids())
    assert (await boat.options("panels", {}))["type"] == "create_entry"
    await boat.run(0.5)
    assert before <= set(hass.states.async_entity_ids())
    assert len(entry.data["inventory"]["channels"]) == 5
    assert (boat["sensor.p0_status"], boat["sensor.boat_temperature_2"]) == ("ok", "41.5")
    with pytest.raises(HomeAssistantError, match="no relay") if maker == VICTRON else nullcontext():
        await boat.call("switch.turn_off", "switch.boat_relay_7_1")
    assert (
        boat.gx.relays[0].on
        == (maker == VICTRON)
        == ("read_only" in boat.attributes("switch.boat_relay_7_1"))
    )


async def test_where_the_package_cannot_be_installed_the_form_points_to_signal_k(boat, hass):
    with patch("custom_components.pv_pfd.runtime.connect.async_process_requirements") as install:
        install.side_effect = RequirementsNotFound("pv_pfd", ["nmea2000"])
        error = (await boat.connect())["errors"]["base"]
    text = (await async_get_translations(hass, "en", "config", ["pv_pfd"]))[
        f"component.pv_pfd.config.error.{error}"
    ]
    assert "32-bit ARM" in text
    assert "Signal K" in text


async def test_the_pwm_papers_table_opens_the_right_channels(boat, hass):
    with (Path(__file__).parents[1] / "data/garcia-pwm-day.csv").open() as file:
        rows = list(csv.DictReader(file))
    currents = [8.0] * 4

    def measure():
        boat.gx.measured = [
            (13.4, amperes * relay.on) for amperes, relay in zip(currents, boat.gx.relays, strict=True)
        ]

    boat.gx.listeners.insert(0, measure)
    await answer(hass.config_entries.flow, await boat.connect(pwm=True), {"name": "Boat"})
    await boat.options("diagnosis", {"method": "paper", "sensitivity": "normal", "temperature_limit": 90})
    await boat.options(
        "timings", {"first_rest": 30, "longest_rest": 30, "settle_time": 5, "poll_interval": 10}
    )
    await boat.automate(
        *(
            {"alert": f"binary_sensor.maretron_dc_{at}_shading", "relay": f"switch.boat_relay_7_{at}"}
            for at in range(1, 5)
        )
    )
    opened = {at: [] for at in range(1, 5)}
    for row in rows:
        currents[:] = [float(row[f"SP{at} current (A)"]) for at in opened]
        # The table's own pace, so that each rest runs out and the panel is tested on the next row.
        await boat.run(18, step=40)
        closed = [True] * 4
        for _ in range(6):
            await boat.run(2, step=40)
            closed = [was and relay.on for was, relay in zip(closed, boat.gx.relays, strict=True)]
        for at, stayed_closed in zip(opened, closed, strict=True):
            opened[at] += [] if stayed_closed else [row["time"][11:16]]
    times = [row["time"][11:16] for row in rows]
    assert opened == {1: times[:6], 2: [], 3: times[4:], 4: [times[4], *times[6:]]}


async def test_devices_are_followed_to_new_addresses_and_missing_values_are_unknown(boat):
    await boat.set_up()
    boat.panels[0].gain = 0.5
    boat.wire.gateway.first_address += 1
    boat.wire.gateway.claim_addresses()
    boat.wire.gateway.unavailable = {2}
    await boat.run(0.5)
    assert float(boat["sensor.maretron_dc_1_power"]) == pytest.approx(57, abs=4)
    assert boat["sensor.maretron_dc_3_status"] == "no_data"
    await boat.call("switch.turn_off", "switch.boat_relay_7_1")
    assert not boat.gx.relays[0].on


async def test_a_gateway_that_goes_away_and_a_bank_that_does_not_answer(boat):
    await boat.set_up()
    await boat.wire.stop()
    await boat.run(0.5)
    assert boat["binary_sensor.maretron_dc_1_shading"] == "unavailable"
    await boat.wire.start()
    await boat.run(1, until=lambda: boat["sensor.maretron_dc_1_status"] == "ok")
    boat.wire.gateway.transmits = False
    with pytest.raises(HomeAssistantError, match="did not confirm"):
        await boat.call("switch.turn_off", "switch.boat_relay_7_1")


@pytest.mark.parametrize(
    ("setting", "value", "error"),
    [
        ("rubbish", b"", "nmea_silent"),
        ("rubbish", b"$GPGLL,3927.0,N,00019.0,W*11\r\n", "nmea_rubbish"),
        ("rubbish", bytes(range(256)) * 40, "nmea_rubbish"),
        ("rubbish", b"Sorry,Limited", "gateway_busy"),
        ("transmits", False, "nmea_no_names"),
    ],
    ids=["silent", "nmea 0183", "noise", "busy", "one way"],
)
async def test_a_gateway_that_is_of_no_use_is_named(boat, hass, setting, value, error):
    setattr(boat.wire.gateway, setting, value)
    assert (await boat.connect())["errors"] == {"base": error}
    assert not hass.config_entries.async_entries("pv_pfd")


async def test_a_closed_port_is_named(boat):
    assert (await boat.connect(port=free_port()))["errors"] == {"base": "port_closed"}


async def test_reconfigure_follows_the_bus_to_another_gateway(boat, hass):
    await boat.set_up()
    await boat.wire.stop()
    boat.wire.gateway.port = 0
    await boat.wire.start()
    flows = hass.config_entries.flow
    step = await flows.async_init(
        "pv_pfd", context={"source": "reconfigure", "entry_id": boat.entry.entry_id}
    )
    assert (await answer(flows, step, boat.wire.form))["reason"] == "reconfigure_successful"
    await hass.async_block_till_done()
    assert boat["sensor.maretron_dc_1_status"] == "ok"
