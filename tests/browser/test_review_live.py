"""The review in a real Home Assistant: on the page, and as the report that is downloaded from it."""

import csv
import os
import re
import time
from collections import defaultdict
from datetime import UTC, datetime, timedelta
from pathlib import Path

import numpy as np
import pytest
from playwright.sync_api import expect

from custom_components.pv_pfd.compat import mean_statistic
from custom_components.pv_pfd.page.cards import PAGE
from pv_pfd_lab.bench.solar_log import write_months
from pv_pfd_lab.demo import owner

from .house import House
from .test_page import ODD, inspect


def keep(house, sensor, unit, means):
    """Give the recorder hourly means, by Unix time."""
    rows = [
        {"start": datetime.fromtimestamp(at, UTC).isoformat(), "mean": mean} for at, mean in means.items()
    ]
    described = mean_statistic(sensor, None, "recorder", unit)
    if "unit_class" not in described:
        # The older releases' command knows no types of mean, although their recorder does.
        described["has_mean"] = bool(described.pop("mean_type"))
    house.command("recorder/import_statistics", metadata=described, stats=rows)
    last = {"start_time": rows[-1]["start"], "statistic_ids": [sensor], "period": "hour"}
    while not house.command("recorder/statistics_during_period", **last):
        time.sleep(0.2)


def add_array(house, sensors):
    steps = {"next_step_id": "entities"}, {"sensors": sensors}, {"name": "Roof"}
    house.run(house.api.run_flow(owner.CONFIG_FLOW, "pv_pfd", *steps))


def download_report(page, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the report").click()
    download.value.save_as(report := folder / download.value.suggested_filename)
    return report


def test_the_page_prices_a_shadow_and_downloads_its_report(page, house, tmp_path):
    sensors, now = house.add_microinverters(70, [200] * 3), time.time() // 3600
    hours = 3600 * np.arange(now - 24 * 12, now)
    clock, dice = (hours / 3600 + house.berth.hours_ahead) % 24, np.random.default_rng(1)
    clear = 300 * np.maximum(np.sin((clock - 5.5) * np.pi / 12), 0) * dice.uniform(0.95, 1, len(hours))
    for sensor, left in zip(sensors, (1, np.where((clock == 14) | (clock == 15), 0.4, 1), 1), strict=True):
        keep(house, sensor, "W", dict(zip(hours.tolist(), (clear * left).tolist(), strict=True)))
    add_array(house, sensors)
    house.command("config/device_registry/update", device_id=house.device("Inverter 71"), name_by_user=ODD)
    page.set_viewport_size({"width": 360, "height": 800})
    page.goto(f"{house.url}{PAGE}?newest")
    review = page.locator("pv-pfd-review")
    expect(review).to_contain_text(f"The dearest shadow is on {ODD}, from about 14:00 until 16:00")
    assert (
        review.get_by_role("img", name="by day and hour").first.evaluate("image => image.naturalWidth") >= 12
    )

    review.get_by_label("Price of a kWh, in EUR").fill("0.5")
    page.keyboard.press("Enter")
    expect(review).to_contain_text(
        re.compile(r"About (2\.[89]|3\.[01])\skWh \(€1\.\d\d\) was lost in 1\d days")
    )
    review.locator("summary").first.click()
    inspect(page, review, "review-small")
    report = download_report(page, tmp_path)
    page.goto(report.as_uri())
    expect(page.get_by_role("heading", level=1)).to_contain_text("(€1.")
    page.close()
    house.remove_array("Roof")


@pytest.fixture
def dormer(tmp_path):
    """Two years of the roof's hourly means, moved on by whole years so that they end now."""
    if not (folder := os.environ.get("PV_PFD_SOLAR_LOG")):
        pytest.skip(
            "PV_PFD_SOLAR_LOG names no folder of the dormer roof's day files, which are third-party data"
        )
    now, hours = datetime.now(UTC), defaultdict(list)
    shift = timedelta(days=round(365.25 * (now.year - 2011)))
    for month in (
        each for year in (2009, 2010, 2011) for each in write_months(Path(folder), year, range(13), tmp_path)
    ):
        for when, *cells in list(csv.reader(month.path.read_text().splitlines()))[1:]:
            if timedelta(0) < now - (moved := datetime.fromisoformat(when) + shift) < timedelta(days=740):
                hours[moved.timestamp() // 3600 * 3600].append(list(map(float, cells)))
    # The logger sleeps at night, when a sensor reads 0.
    return {at: np.sum(rows, axis=0) / max(len(rows), 12) for at, rows in sorted(hours.items())}


@pytest.mark.slow
@pytest.mark.timeout(900)
def test_the_dormer_roof_shows_its_dearest_shadow_with_nothing_typed(dormer, browser, tmp_path):
    (folder := tmp_path / "house").mkdir()
    house = House(folder)
    configuration = folder / "configuration.yaml"
    place = "latitude: 49.3\n  longitude: 11.9\n  time_zone: Europe/Berlin"
    configuration.write_text(re.sub(r"latitude: .*\n.*\n.*", place, configuration.read_text()))
    house.run(house.start())
    login = house.run(house.log_in("admin"))
    page = browser.new_page(locale="en-GB", service_workers="block", storage_state=login)
    try:
        sensors = [f"sensor.s{at + 1}" for at in range(3)]
        for at, sensor in enumerate(sensors):
            state = {"state": "0", "attributes": {"unit_of_measurement": "W", "friendly_name": f"S{at + 1}"}}
            house.run(house.api.post(f"/api/states/{sensor}", state))
            keep(house, sensor, "W", {hour: means[2 * at] for hour, means in dormer.items()})
        grid = {"type": "grid", "stat_energy_from": "sensor.grid", "number_energy_price": 0.3}
        house.command("energy/save_prefs", energy_sources=[grid | {"cost_adjustment_day": 0}])
        began = time.monotonic()
        add_array(house, sensors)
        page.goto(f"{house.url}{PAGE}")
        review = page.locator("pv-pfd-review")
        expect(review).to_contain_text("The dearest shadow is on S3, from dawn until about", timeout=120_000)
        print(f"The dearest shadow showed {time.monotonic() - began:.0f} s after set-up began.")
        expect(review).to_contain_text("A kWh is counted at €0.30.")
        expect(review.get_by_role("spinbutton")).to_have_count(0)

        report = download_report(page, tmp_path)
        for name, whole in (("page", review), ("report", page.locator("main"))):
            if name == "report":
                page.goto(report.as_uri())
            whole.locator("summary").first.click()
            for width, height in ((360, 3000), (1280, 1700)):
                for scheme in ("light", "dark"):
                    page.set_viewport_size({"width": width, "height": height})
                    page.emulate_media(color_scheme=scheme)
                    whole.evaluate(
                        "element => { element.style.scrollMargin = '120px'; element.scrollIntoView() }"
                    )
                    inspect(page, whole, f"review-{name}-{width}-{scheme}")
    finally:
        page.close()
        house.run(house.stop())
    assert house.server.complaints() == []
