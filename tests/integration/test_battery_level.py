"""The battery's state of charge, from each source that has one."""

from copy import deepcopy

import pytest

from pv_pfd_lab.devices.gx import Gx

from .boat import ModbusWire, MqttWire
from .test_nmea import NmeaWire, _short_waits  # noqa: F401
from .test_several_sources import SAME, add
from .test_signalk import SignalKBoat, SignalKWire


@pytest.fixture(autouse=True)
def _short_listening(monkeypatch):
    monkeypatch.setattr("custom_components.pv_pfd.sources.signalk.source.LISTEN_FOR", 0.3)


async def shows(boat, level):
    await boat.run(2, until=lambda: boat.entry.runtime_data.data.sample.battery == level)


@pytest.mark.parametrize("wire", [ModbusWire, MqttWire, SignalKWire, NmeaWire])
async def test_the_level_follows_the_battery_down_to_flat_and_is_unknown_without_a_monitor(launch, wire):
    boat = await (launch(wire, SignalKBoat) if wire is SignalKWire else launch(wire))
    await boat.set_up()
    for level, shown in ((80, 80), (None, None), (12, 12), (180, None), (2, 2), (0, 0), (100, 100)):
        boat.gx.battery = level
        await shows(boat, shown)


async def test_a_full_starter_battery_does_not_hide_the_house_bank(launch):
    boat = await launch(SignalKWire, SignalKBoat)
    boat.gx.battery, boat.wire.server.extra["electrical.batteries.start.capacity.stateOfCharge"] = 21.5, 1
    await boat.set_up()
    await shows(boat, 21.5)


async def test_an_nmea_monitor_that_falls_silent_gives_no_level(launch):
    boat = await launch(NmeaWire)
    await boat.set_up()
    await shows(boat, 80)
    boat.wire.gateway.drops = {127506}
    await shows(boat, None)


async def test_of_several_sources_the_emptiest_that_answers_counts(modbus_boat):
    boat = modbus_boat
    other = Gx(boat.array, deepcopy(boat.gx.chargers[2:]), [], portal="c0619ab0ffff", battery=25)
    del boat.gx.chargers[2:]
    boat.gx.listeners.append(other.update)
    await (wire := ModbusWire(other, None)).start()
    await boat.set_up()
    await add(boat, wire.step, wire.form, SAME)
    await shows(boat, 25)
    await wire.stop()
    await shows(boat, 80)
