"""What a day with one shadow on each panel writes to the disk, in a real Home Assistant core.

`pytest -m slow -rP tests/lab/test_disk_wear.py` prints the figures.
"""

import asyncio
from collections import Counter
from math import ceil
from pathlib import Path

import numpy as np
import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.storage import Store
from homeassistant.setup import async_setup_component

from custom_components.pv_pfd.core.arrays import DAY, HOUR, MINUTE
from custom_components.pv_pfd.runtime.journal import JournaledStore
from pv_pfd_lab.bench import in_home_assistant as bench

BLOCK = 4096


@pytest.fixture
def written(monkeypatch):
    """Bytes by file. A write counts each block that it touches, and one for the file system."""
    written, replace, append = Counter(), Store._async_write_data, JournaledStore._append

    def count(path, start):
        if path.name.startswith("pv_pfd"):
            blocks = ceil(path.stat().st_size / BLOCK) - start // BLOCK + 1
            written[".".join(path.name.split(".")[2:]) or "state"] += BLOCK * blocks

    async def counted_replace(store, *arguments):
        await replace(store, *arguments)
        count(Path(store.path), 0)

    def counted_append(store, *arguments):
        start = store._size
        append(store, *arguments)
        count(store._journal, start)

    monkeypatch.setattr(Store, "_async_write_data", counted_replace)
    monkeypatch.setattr(JournaledStore, "_append", counted_append)
    return written


async def protect(house, relays):
    hass, entry = house.hass, house.array.config_entry
    helpers = {each.partition(".")[2]: {"initial": True} for each in relays}
    assert await async_setup_component(hass, "input_boolean", {"input_boolean": helpers})
    panels = [
        each | {"relay_entity": relay} for each, relay in zip(entry.options["panels"], relays, strict=True)
    ]
    hass.config_entries.async_update_entry(entry, options=entry.options | {"panels": panels})
    await hass.config_entries.async_reload(entry.entry_id)
    house.array = entry.runtime_data
    house.array.update_interval = None
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    inputs = {"array": next(each.id for each in devices if each.model == "Solar array"), "cut_on": "any"}
    use = {"use_blueprint": {"path": "pv_pfd/protect.yaml", "input": inputs}}
    assert await async_setup_component(hass, "automation", {"automation": [use]})


async def live_a_day(panels, poll, written):
    """Return how many panels were cut off. Each has an hour's shadow, at a time of its own."""
    relays, cut = [f"input_boolean.relay_{at}" for at in range(panels)], np.zeros(panels, bool)
    shade_from = np.linspace(8 * HOUR, 15 * HOUR, panels)
    async with bench._house(panels, ["power", "voltage"]) as house:
        day = bench._day(panels + 1, 14 * HOUR)
        await house.update({name: values[1:] for name, values in next(day).items()})
        await house.add_array()
        await protect(house, relays)
        written.clear()
        for seconds, values in zip(np.arange(poll, DAY, poll), day, strict=True):
            # Outside the hours of shade only the clock causes writes, so most polls can be left out.
            if not 7.5 * HOUR < seconds < 17.5 * HOUR and seconds % (15 * MINUTE) >= poll:
                house.now += poll
                continue
            closed = np.array([house.hass.states.is_state(each, "on") for each in relays])
            shaded = (shade_from <= seconds) & (seconds < shade_from + HOUR)
            power, voltage = values["power"][1:], values["voltage"][1:]
            await house.update(
                {"power": power * closed * (1 - shaded / 2), "voltage": voltage * (1 - shaded * 0.45)}
            )
            cut |= ~closed
        assert closed.all()
        return cut.sum(), written.copy()


@pytest.mark.parametrize(
    ("panels", "poll"), [(4, 90), *(pytest.param(each, 12, marks=pytest.mark.slow) for each in (4, 40, 400))]
)
@pytest.mark.timeout(1800)
def test_a_day_takes_under_a_megabyte_a_panel(panels, poll, written, monkeypatch, socket_enabled):
    monkeypatch.setattr(bench, "_POLL", poll)
    with asyncio.Runner(loop_factory=asyncio.new_event_loop) as runner:
        cut, by_file = runner.run(live_a_day(panels, poll, written))
    each = {name: round(size / panels / 1000) for name, size in by_file.items()}
    print(
        f"{panels} panels, {cut} cut off: {by_file.total() / panels / 1e6:.2f} MB a panel; kB by file: {each}"
    )
    assert cut >= 0.9 * panels
    assert by_file.total() <= 1e6 * panels
