import pytest
from freezegun import freeze_time

from pv_pfd_lab.devices.broker import Mosquitto

from .boat import Boat, ModbusWire, MqttWire


@pytest.fixture(autouse=True)
def _home_assistant(hass, enable_custom_integrations, socket_enabled, tmp_path):
    hass.config.config_dir = str(tmp_path)
    # Each jump of the clock would be reported as a slow callback.
    hass.loop.set_debug(False)


@pytest.fixture(autouse=True, scope="session")
def _real_datetime_for_cryptography(tmp_path_factory):
    # The library remembers the first datetime class that it meets, which must not be the frozen one.
    Mosquitto(tmp_path_factory.mktemp("certificate"))


@pytest.fixture
def clock():
    with freeze_time("2026-06-01 10:00:00", tick=True) as clock:
        yield clock


async def _boat(hass, clock, wire, folder):
    boat = Boat(hass, clock, wire, folder)
    await boat.wire.start()
    yield boat
    await boat.close()


@pytest.fixture(params=[ModbusWire, MqttWire], ids=["modbus", "mqtt"])
async def boat(request, clock, hass, tmp_path):
    async for each in _boat(hass, clock, request.param, tmp_path):
        yield each


@pytest.fixture
async def modbus_boat(clock, hass, tmp_path):
    async for each in _boat(hass, clock, ModbusWire, tmp_path):
        yield each


@pytest.fixture
async def mqtt_boat(clock, hass, tmp_path):
    async for each in _boat(hass, clock, MqttWire, tmp_path):
        yield each
