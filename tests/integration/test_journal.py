"""What a save reports as written is there after a power cut at any byte."""

from copy import deepcopy
from pathlib import Path
from random import Random

import pytest
from homeassistant.core import CoreState

from custom_components.pv_pfd.runtime.journal import JournaledStore

from .disk import full_disk, use_the_disk


@pytest.fixture
def store(hass, monkeypatch):
    use_the_disk(monkeypatch)
    return JournaledStore(hass, 1, "record")


@pytest.fixture
def journal(store):
    return Path(f"{store.path}.journal")


async def reopened(hass):
    return await JournaledStore(hass, 1, "record").async_load()


def changed(value, random):
    if random.random() < 0.15 or not isinstance(value, dict | list | str):
        return random.choice([None, random.random(), "é" * 300, [0.5] * 9, {"a": [{}, 1], "b": "x" * 300}])
    if isinstance(value, dict):
        kept = {key: changed(each, random) for key, each in value.items() if random.random() < 0.9}
        return kept | {random.choice("abc"): 1} if random.random() < 0.3 else kept
    at = random.randrange(len(value))
    piece = random.choice("\0y☀") if isinstance(value, str) else [changed(value[at], random)]
    return value[:at] + piece + value[at + 1 :]


async def test_any_series_of_changes_is_read_back_and_the_journal_stays_small(hass, store, journal):
    random, record, sizes = Random(0), dict.fromkeys("pqrstu"), []
    for _ in range(250):
        record = {key: changed(each, random) for key, each in record.items()}
        assert await store.async_save(record)
        assert await reopened(hass) == record
        sizes.append(journal.stat().st_size if journal.exists() else 0)
    assert 0 in sizes[1:]
    assert 60_000 < max(sizes) < 80_000


async def test_a_power_cut_at_any_byte_leaves_the_last_save_that_was_reported(hass, store, journal):
    record, saves = {"switches": {}}, {}
    for switch in ("k1", "k2", "k3"):
        record["switches"][switch] = "cut"
        assert await store.async_save(record)
        saves[journal.stat().st_size if saves else 0] = deepcopy(record)
    whole = journal.read_bytes()
    for length in range(len(whole) + 1):
        journal.write_bytes(whole[:length])
        assert await reopened(hass) == saves[max(each for each in saves if each <= length)]


async def test_a_journal_that_outlives_its_file_is_ignored(hass, store, journal):
    for count in (1, 2):
        await store.async_save({"count": count})
    left_over = journal.read_bytes()
    await store.async_save({"count": 3}, whole=True)
    journal.write_bytes(left_over)
    assert await reopened(hass) == {"count": 3}
    await store.async_save({"count": 4})
    assert await reopened(hass) == {"count": 4}


async def test_damage_in_the_journal_is_logged_and_what_came_before_is_kept(hass, store, journal, caplog):
    for count in range(4):
        await store.async_save({"count": count})
    journal.write_bytes(journal.read_bytes().replace(b",2]", b"\0\0\0"))
    assert await reopened(hass) == {"count": 1}
    assert "record.journal is damaged" in caplog.text


async def test_a_journal_that_is_deleted_loses_no_later_save(hass, store, journal):
    for record in ({"a": 1}, {"a": 2}):
        await store.async_save(record)
    journal.unlink()
    assert await store.async_save({"a": 2, "b": 1})
    assert await reopened(hass) == {"a": 2, "b": 1}


@pytest.mark.parametrize("saves_before", [0, 1, 2])
async def test_a_full_disk_is_told_and_is_tried_again_after_a_minute(clock, hass, store, saves_before):
    for count in range(saves_before):
        await store.async_save({"count": count})
    before = await reopened(hass)
    with full_disk():
        assert [await store.async_save({"count": 9}) for _ in range(2)] == [False, False]
    assert (await reopened(hass), store.differs({"count": 9})) == (before, True)
    clock.tick(61)
    assert await store.async_save({"count": 9})
    assert (await reopened(hass), store.differs({"count": 9})) == ({"count": 9}, False)


async def test_a_write_that_home_assistant_puts_off_as_it_stops_is_not_reported(hass, store):
    await store.async_save({"count": 1})
    hass.set_state(CoreState.stopping)
    assert await store.async_save({"count": 2}, whole=True)
    assert await reopened(hass) == {"count": 2}
    assert not await JournaledStore(hass, 1, "another").async_save({"count": 1})
