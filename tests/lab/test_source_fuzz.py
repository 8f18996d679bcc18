"""Seeded rubbish into each parser of the sources. What comes out must be finite and fit to be saved."""

import json
import random
from contextlib import suppress
from dataclasses import asdict, astuple

import pytest
from homeassistant.core import State
from yarl import URL

from custom_components.pv_pfd.sources import Channel, Inventory, SourceError
from custom_components.pv_pfd.sources.entities import EntitySource
from custom_components.pv_pfd.sources.modbus.register_map import FORMATS, Register
from custom_components.pv_pfd.sources.network import parse_address
from custom_components.pv_pfd.sources.nmea.bus import PGNS, Bus
from custom_components.pv_pfd.sources.nmea.wire import Wire
from custom_components.pv_pfd.sources.signalk import paths as signalk
from custom_components.pv_pfd.sources.signalk.deltas import Deltas
from custom_components.pv_pfd.sources.victron import paths, registers
from custom_components.pv_pfd.sources.web import parse_json, part
from pv_pfd_lab.demo.scene import make_gx
from pv_pfd_lab.devices.nmea_gateway import NmeaGateway
from pv_pfd_lab.devices.signalk import boat_values

ODD = [
    None,
    True,
    0,
    -1,
    2,
    1e-320,
    1e11,
    -1e11,
    10**400,
    float("nan"),
    float("inf"),
    "",
    "on",
    "\ud800",
    "²",
]
ODD += ["W", "9" * 5000, "0001-01-01T00:00:00", "9999-12-31T23:59:59-23:59", [], [[]], {}, {"latitude": []}]


@pytest.fixture
def dice():
    return random.Random(14)


@pytest.fixture
def gx():
    made = make_gx()
    made.update()
    return made


def assert_sound(*results):
    json.dumps([asdict(each) for each in results], allow_nan=False, ensure_ascii=False).encode()


def damaged(dice, data, places=4):
    data = bytearray(data)
    for _ in range(places):
        at = dice.randrange(len(data))
        data[at : at + dice.randrange(3)] = dice.randbytes(dice.randrange(3))
    return bytes(data)


def twisted(dice, value):
    if dice.random() < 0.06:
        return dice.choice(ODD)
    if isinstance(value, dict):
        return {key: twisted(dice, each) for key, each in value.items() if dice.random() > 0.03}
    return [twisted(dice, each) for each in value] if isinstance(value, list) else value


def test_signal_k_deltas(dice, gx):
    navigation = {
        "headingMagnetic": 1.0,
        "magneticVariation": 0.1,
        "position": {"latitude": 1, "longitude": 2},
    }
    values = [*boat_values(gx), *(("gps", f"navigation.{key}", each) for key, each in navigation.items())]
    values += [("x", "electrical.solar.279.panelCurrent", 3), ("x", "odd.path", 4)]
    stamp, readings = "2026-06-01T10:00:00Z", 0
    updates = [
        {
            "$source": source,
            "timestamp": stamp,
            "values": [{"path": path, "value": value}],
            "meta": [{"path": path, "value": {"units": dice.choice("WAV"), "supportsPut": True}}],
        }
        for source, path, value in values
    ]
    for _ in range(300):
        deltas = Deltas(twisted(dice, {"self": "vessels.me", "timestamp": stamp}))
        for _ in range(2):
            text = json.dumps(twisted(dice, {"context": "vessels.me", "updates": updates})).encode()
            deltas.take(parse_json(damaged(dice, text, dice.choice([0, 0, 1]))), 1.0)
        inventory = signalk.take_stock("boat", deltas, ["odd.path"])
        sample = signalk.take_sample(inventory, deltas, 2.0)
        assert_sound(inventory, sample)
        readings += len(sample.channels)
    assert readings > 500


def test_a_signal_k_stream_of_ever_new_paths_is_refused():
    deltas = Deltas()
    with pytest.raises(SourceError, match="message_too_large"):  # noqa: PT012
        for at in range(100_000):
            deltas.take({"updates": [{"values": [{"path": f"a.{at}", "value": at}]}]}, 0.0)


def test_gx_topics(dice, gx):
    names = ["NrOfTrackers", "Pv/0/P", "Pv/0/V", "Pv/1/Name", "Pv/1/Enabled"]
    topics = {"/".join(map(str, path)): value for path, value in gx.values.items()}
    topics |= {f"multi/1/{name}": 2 for name in names} | {
        "temperature/2/Temperature": 20,
        "meteo/1/Irradiance": 1,
    }
    readings = 0
    for _ in range(400):
        values = {topic: part(twisted(dice, {"value": value}), "value") for topic, value in topics.items()}
        values[f"system/0/Relay/{dice.choice(ODD)}/State"[:256].encode(errors="replace").decode()] = 1
        inventory = paths.take_stock("portal", values)
        sample = paths.take_sample(inventory, values)
        assert_sound(inventory, sample)
        readings += len(sample.channels)
    assert readings > 1000


def test_registers(dice):
    def word():
        return dice.choice([0, 0, 1, 2, 4, 0x7F80, 0x7FFF, 0x8000, 0xFFFF, dice.randrange(0x10000)])

    for _ in range(2000):
        blocks = (*dice.choice(registers.CHARGER_LAYOUTS), *dice.choice([(), *registers.TRACKER_LAYOUTS]))
        held = {start + at: word() for start, count in blocks for at in range(count)}
        assert_sound(*filter(None, (registers.decode(held, each) for each in (*registers.trackers(held), 3))))
        assert registers.text([word() for _ in range(8)]).isprintable()
        register = Register(0, dice.choice(list(FORMATS)), dice.choice([0.01, -1, 1e6]))
        json.dumps(
            register.decode([word() for _ in range(register.end)], dice.random() < 0.5), allow_nan=False
        )


@pytest.mark.parametrize("dialect", ["yacht_devices", "actisense", "ebyte"])
def test_nmea_2000_streams(dice, gx, dialect):
    class Tap(bytearray):
        write, __hash__ = bytearray.extend, object.__hash__

    gateway, stream = NmeaGateway(gx, dialect), Tap()
    gateway.clients[stream] = None
    gateway.claim_addresses()
    gx.update()
    heard = 0
    for _ in range(100):
        wire, bus, data = Wire(PGNS), Bus(), damaged(dice, stream * 2, 12)
        while data:
            size = dice.randrange(1, 200)
            for message in wire.feed(data[:size]):
                bus.take(message, 0.0)
            data = data[size:]
        json.dumps([astuple(each) for each in bus.heard.values()], allow_nan=False)
        heard += len(bus.heard)
    assert heard > 300


def test_entity_states(dice):
    roles = dict.fromkeys(("power", "voltage", "temperature", "mode"))
    channels = {"a": {"name": "A", **{role: f"sensor.{role}" for role in roles}}}
    texts = [str(each)[:255] for each in ODD] + ["120", "1e400", "limited"]
    units = ["W", "MW", "V", "%", "°F", "K", *ODD]

    def state(entity_id):
        return State(entity_id, dice.choice(texts), {"unit_of_measurement": dice.choice(units)})

    source = EntitySource(state, channels)
    samples = [source.sample(Inventory("", [Channel("a", "A", [])])) for _ in range(3000)]
    assert_sound(*samples)
    assert any(each.channels for each in samples)


def test_addresses(dice):
    hosts = set()
    for _ in range(3000):
        typed = dice.choice([b"https://venus.local:443/a?b", b"[fe80::1]:502", b"192.168.1.20:3000"])
        with suppress(SourceError):
            hosts.add(host := parse_address(damaged(dice, typed, 2).decode("latin-1")).host)
            URL.build(scheme="http", host=host)
    assert len(hosts) > 100
