"""Our own parsers meet mangled input: each gives a result or a named error, and never a crash."""

import json
from contextlib import suppress

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from custom_components.pv_pfd.core import Detector, Panel, Snapshot, StateError
from custom_components.pv_pfd.sources import SourceError
from custom_components.pv_pfd.sources.network import parse_address
from custom_components.pv_pfd.sources.nmea.bus import PGNS, Bus
from custom_components.pv_pfd.sources.nmea.wire import Wire
from custom_components.pv_pfd.sources.victron import paths, registers
from pv_pfd_lab.cli import main

from .test_exports import history, save, solaredge, tigo, vrm
from .test_raw_logs import by_device, units_apart

MANY = settings(
    max_examples=150, suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow]
)
TROUBLE = [
    b'"',
    b",",
    b";",
    b"\n",
    b"\0",
    b"\xff",
    b"-",
    b"1e99",
    b"9999-",
    b"+99:00",
    b"/",
    b"\xc4\xb0",
    b"9" * 400,
]
EDITS = st.lists(
    st.tuples(st.floats(0, 1), st.integers(0, 9), st.sampled_from(TROUBLE) | st.binary(max_size=6)),
    min_size=1,
    max_size=6,
)
JSON = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=5),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner, max_size=2),
    max_leaves=5,
)


def mangled(content, edits):
    for share, dropped, added in edits:
        at = int(share * len(content))
        content = content[:at] + added + content[at + dropped :]
    return content


@pytest.mark.parametrize(
    ("layout", "name"),
    [
        (vrm, "log.xlsx"),
        (by_device, "log.zip"),
        *((layout, "log.csv") for layout in (vrm, history, solaredge, tigo, by_device, units_apart)),
    ],
)
@settings(MANY, max_examples=25)
@given(edits=EDITS)
def test_a_mangled_log(tmp_path, capsys, layout, name, edits):
    save(file := tmp_path / name, list(layout())[:14])
    file.write_bytes(mangled(file.read_bytes(), edits))
    status, printed = main(["replay", str(file), "--json"]), capsys.readouterr()
    assert len(json.loads(printed.out)["panels"]) >= 2 if status == 0 else printed.err.startswith("pv-pfd: ")


@MANY
@given(st.text(max_size=30) | st.from_regex(r"(https?://)?[\[\]\w.:@%-]{0,20}", fullmatch=True))
def test_a_typed_address(text):
    with suppress(SourceError):
        address = parse_address(text)
        assert address.host
        assert 0 <= (address.port or 0) < 65536


@MANY
@given(st.lists(st.integers(0, 0xFFFF), min_size=58, max_size=58), st.sampled_from([None, 0, 3]))
def test_any_registers(words, tracker):
    reading = registers.decode(dict(zip([*range(771, 794), *range(3700, 3735)], words, strict=True)), tracker)
    assert reading is None or reading.power is None or reading.power >= 0
    assert registers.text(words).isprintable()


@MANY
@given(
    st.dictionaries(
        st.tuples(st.sampled_from(paths.SUBSCRIPTIONS), st.sampled_from(["0", "279", "x", "²", ""])).map(
            lambda parts: parts[0].replace("+", parts[1]).replace("#", "0/P")
        )
        | st.text(max_size=8),
        JSON,
        max_size=25,
    )
)
def test_any_values_over_mqtt(values):
    inventory = paths.take_stock("portal", values)
    sample = paths.take_sample(inventory, values)
    assert set(sample.channels) <= {channel.key for channel in inventory.channels}
    assert all(each.power is None or abs(each.power) < 1e13 for each in sample.channels.values())


@pytest.mark.parametrize("binary", [False, True], ids=["text", "ebyte"])
@MANY
@given(edits=EDITS, chunk=st.integers(1, 80))
def test_a_mangled_nmea_stream_recovers(binary, edits, chunk):
    frames = [("18EEFF20", "01 00 20 11 00 AA 46 C0"), ("19F21420", "01 3C 05 52 00 FF FF 00")] * 4
    clean = b"".join(
        bytes.fromhex(f"88 {can_id} {data}") if binary else f"12:00:00.000 R {can_id} {data}\r\n".encode()
        for can_id, data in frames
    )
    wire, bus, stream = Wire(PGNS), Bus(), mangled(clean, edits) + clean * 2
    for at in range(0, len(stream), chunk):
        for message in wire.feed(stream[at : at + chunk]):
            bus.take(message, 0)
    assert pytest.approx([13.4, 8.2]) in [each.values for each in bus.heard.values()]


@MANY
@given(st.data())
def test_a_mangled_saved_state_is_refused_or_usable(data):
    def two():
        return Detector([Panel("a"), Panel("b")])

    saved = holder = two().dump()
    key = data.draw(st.sampled_from(["parts"] * 20 + list(saved)))
    while isinstance(holder[key], dict | list) and holder[key] and data.draw(st.integers(0, 4)):
        holder = holder[key]
        key = data.draw(st.sampled_from(list(holder) if isinstance(holder, dict) else range(len(holder))))
    holder[key] = data.draw(JSON)
    with suppress(StateError):
        (detector := two()).load(saved)
        assert len(list(detector.step(Snapshot(0, [100, 100])))) == 2
