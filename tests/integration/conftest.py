import re

import freezegun
import pytest

from pv_pfd_lab.devices.broker import self_signed

from .boat import Boat, ModbusWire, MqttWire
from .relays import relays_enabled  # noqa: F401
from .shed import NoWire, Shed

_DEPRECATED = re.compile(r"Detected that custom integration 'pv_pfd'|(?=.*deprecated).* from pv_pfd\b")


@pytest.fixture(autouse=True)
def _nothing_deprecated(caplog):
    """Home Assistant logs its deprecations, and catches the warnings that pytest turns into errors."""
    yield
    assert not [
        record.getMessage()
        for phase in ("setup", "call", "teardown")
        for record in caplog.get_records(phase)
        if (record.levelname == "WARNING" and _DEPRECATED.match(record.getMessage()))
        or (record.exc_info and isinstance(record.exc_info[1], DeprecationWarning | FutureWarning))
    ]


@pytest.fixture(autouse=True)
def _home_assistant(hass, enable_custom_integrations, socket_enabled, tmp_path):
    hass.config.config_dir = str(tmp_path)
    # Each jump of the clock would be reported as a slow callback.
    hass.loop.set_debug(False)


@pytest.fixture(autouse=True, scope="session")
def _real_datetime_for_cryptography():
    # The library remembers the first datetime class that it meets, which must not be the frozen one.
    self_signed()


@pytest.fixture
def clock(monkeypatch):
    """The time of day moves only when it is told to, so that a minute is exactly four steps on any machine.

    Timers follow it, and run on in between, as the sockets need.
    """
    stepped, began = freezegun.api._get_fake_monotonic, freezegun.api.real_monotonic()
    monkeypatch.setattr(
        freezegun.api, "_get_fake_monotonic", lambda: stepped() + (freezegun.api.real_monotonic() - began)
    )
    # On the hurried clock, paho would find its pings unanswered and hang up.
    with freezegun.freeze_time("2026-06-01 10:00:00", ignore=["paho"]) as clock:
        yield clock


@pytest.fixture
async def launch(clock, hass, hass_storage, tmp_path):
    boats = []

    async def launch(wire, kind=Boat):
        boats.append(boat := kind(hass, clock, wire, tmp_path))
        boat.storage = hass_storage
        await boat.wire.start()
        return boat

    yield launch
    for boat in boats:
        await boat.close()


@pytest.fixture(params=[ModbusWire, MqttWire], ids=["modbus", "mqtt"])
async def boat(request, launch):
    return await launch(request.param)


@pytest.fixture
async def modbus_boat(launch):
    return await launch(ModbusWire)


@pytest.fixture
async def mqtt_boat(launch):
    return await launch(MqttWire)


@pytest.fixture
async def shed(launch):
    return await launch(NoWire, Shed)
