import re

import pytest
from playwright.sync_api import expect

from custom_components.pv_pfd.core import Fault
from pv_pfd_lab.demo import owner
from pv_pfd_lab.demo.roof import Roof

ARRAY, PANEL = {"type": "custom:pv-pfd-array-card"}, {"type": "custom:pv-pfd-panel-card"}


def tile(page, name):
    return page.locator("pv-pfd-array-card .tile", has_text=name)


def add_from_picker(page, address, name):
    page.goto(f"{address}?edit=1")
    page.get_by_role("button", name="Add card").click()
    if (tab := page.get_by_role("tab", name="By card")).count():
        tab.click()
    picker = page.locator("hui-card-picker")
    picker.locator("input").first.fill(name)
    offer = picker.locator(".card", has_text=name, has=page.locator(".preview")).first
    expect(offer.locator(".preview .card")).to_contain_text("W")
    offer.click()


def save(page, house, address):
    page.get_by_role("button", name="Save").click()
    expect(page.locator("pv-pfd-array-editor, pv-pfd-panel-editor")).to_have_count(0)
    return house.saved_cards(address)[-1]


def test_the_array_card_is_added_and_arranged(page, house):
    address = house.dashboard()
    add_from_picker(page, address, "PV array")
    editor = page.locator("pv-pfd-array-editor")
    editor.get_by_label("Title").fill("Deck")
    editor.get_by_label("Colour by").select_option("voltage")
    editor.get_by_label("Layout").select_option("own")
    first = editor.get_by_role("button", name="SP1")
    first.hover()
    box = first.bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] / 2 + 26, box["y"] + box["height"] / 2 + 4 * 26, steps=4)
    page.mouse.up()
    expect(first).to_have_accessible_name("SP1, column 2, row 5")
    first.press("r")
    editor.get_by_role("button", name="SP4").press("ArrowRight")

    saved = save(page, house, address)
    assert (saved["title"], saved["color_by"]) == ("Deck", "voltage")
    assert saved["layout"][house.device("SP1")] == {"x": 1, "y": 4, "landscape": True}
    assert saved["layout"][house.device("SP4")] == {"x": 7, "y": 0}
    shown = tile(page, "SP1").bounding_box()
    assert shown["width"] > shown["height"]
    assert shown["y"] > tile(page, "SP2").bounding_box()["y"]


def test_the_panel_card_is_added_and_switches_its_relay(page, house):
    address = house.dashboard()
    add_from_picker(page, address, "PV panel")
    editor = page.locator("pv-pfd-panel-editor")
    editor.get_by_label("Panel").select_option(label="SP3 (Boat)")
    editor.get_by_label("Period").select_option("1")
    assert save(page, house, address) == PANEL | {"panel": house.device("SP3"), "hours": 1}

    page.goto(address)
    switch = page.get_by_role("switch", name="SP3 connected")
    switch.press("Space")
    expect(page.get_by_text("SP3 was switched off, and is left off")).to_be_visible()
    assert not house.gx.chargers[2].on
    switch.click()
    expect(switch).to_be_checked()
    assert house.gx.chargers[2].on


def test_the_strategy_builds_a_dashboard_whose_tiles_open(page, house):
    page.goto(f"{house.url}/{owner.DASHBOARD}")
    expect(page.get_by_role("heading", name="SP4")).to_be_visible()
    tile(page, "SP2").press("Enter")
    detail = page.get_by_role("dialog", name="SP2")
    expect(detail).to_contain_text("SP2 keeps up with its neighbours.")
    page.keyboard.press("Escape")
    expect(detail).to_have_count(0)


def test_the_chart_has_a_day_of_history_and_shows_its_values(new_page, house):
    page = new_page(has_touch=True)
    page.goto(house.dashboard(PANEL | {"panel": house.device("SP2")}))
    chart = page.get_by_role("slider")
    for kind in ("shaded", "cut_off", "limited"):
        expect(chart.locator(f"rect.{kind}").first).to_be_attached()
    key = page.locator("pv-pfd-chart .key")
    chart.hover(position={"x": 45, "y": 60})
    expect(key).to_contain_text(re.compile(r"Actual 1\d\d\sW · Expected 1\d\d\sW"))
    chart.tap(position={"x": chart.bounding_box()["width"] / 2, "y": 60})
    expect(key).to_contain_text(re.compile(r"Actual 0\sW"))
    before = chart.get_attribute("aria-valuetext")
    chart.press("ArrowRight")
    expect(chart).not_to_have_attribute("aria-valuetext", before)
    page.get_by_role("button", name="7 d").click()
    expect(chart.locator("text", has_text=re.compile("Mon|Tue|Wed")).first).to_be_visible()


@pytest.mark.slow
def test_twenty_reloads_never_lose_a_card(page, house):
    page.goto(house.dashboard(ARRAY, PANEL))
    for _ in range(20):
        expect(tile(page, "SP1")).to_be_visible()
        expect(page.get_by_role("switch", name="SP1 connected")).to_be_visible()
        expect(page.locator("hui-error-card")).to_have_count(0)
        page.reload()
    expect(tile(page, "SP1")).to_be_visible()


def test_the_cards_follow_the_users_language(new_page, house):
    page = new_page(locale="de-DE")
    page.goto(house.dashboard(ARRAY | {"color_by": "voltage"}))
    expect(page.locator("pv-pfd-array-card .legend")).to_contain_text(
        re.compile(r"Spannung:.*\d\d,\d\sV", re.DOTALL)
    )


@pytest.mark.slow
def test_the_array_card_shows_strings_and_marks_the_faulty_module(page, house):
    roof = Roof(house.api)
    house.run(roof.set_up())
    page.goto(house.dashboard(ARRAY | {"array": house.device("Roof")}))
    expect(page.locator("pv-pfd-array-card h3")).to_have_text(["String 1", "String 2"])
    entry_id = next(
        each["entry_id"] for each in house.command("config_entries/get") if each["title"] == "Roof"
    )
    diagnosis = {"method": "paper", "temperature_limit": 90}
    house.run(house.api.run_flow(owner.OPTIONS_FLOW, entry_id, {"next_step_id": "diagnosis"}, diagnosis))
    roof.array.faults = {2: Fault.OPEN_WIRE}
    house.run(roof.publish())
    expect(page.locator("pv-pfd-array-card .tile.open_wire")).to_have_text(
        re.compile(r"M3\s.*Open wire", re.DOTALL)
    )
    page.goto(f"{house.url}/solar_panels?newest")
    expect(page.get_by_text(re.compile("M3: Open wire since .*call an electrician"))).to_be_visible()
    page.get_by_role("button", name="Panels", exact=True).click()
    expect(page.get_by_role("cell", name="String 2, place 3")).to_be_visible()
    expect(page.get_by_label("M3: Name")).to_be_editable()
    expect(page.get_by_role("textbox", name=re.compile("Group|Wiring|Rating"))).to_have_count(0)
    page.close()
    house.remove_array("Roof")


def test_odd_names_renames_silence_and_removal(page, house):
    gx, modbus, entry_id = house.run(house.add_array("Van", ["V1", "V2", "V3"]))
    gx.array.noise, hostile = 0, "<img src=x onerror=alert(1)>"
    device = house.device("V1")
    house.command("config/device_registry/update", device_id=device, name_by_user=hostile)
    page.goto(
        house.dashboard(ARRAY | {"array": house.device("Van")}, PANEL | {"panel": device, "hours": 168})
    )
    card = page.locator("pv-pfd-panel-card")
    expect(card.get_by_role("heading")).to_have_text(hostile)
    expect(card).to_contain_text("Nothing has been recorded for this period yet.")
    house.command(
        "config/entity_registry/update", entity_id="sensor.v1_power", new_entity_id="sensor.renamed"
    )
    gx.array.light = 400
    expect(tile(page, hostile)).to_contain_text(re.compile(r"5\d\sW"))

    house.run(modbus.stop())
    expect(page.get_by_text("No data from any panel.")).to_be_visible()
    expect(card).to_contain_text("no reading arrives")
    expect(card.get_by_role("switch")).to_be_disabled()

    # That their switches are lost too reaches the statuses one poll later.
    page.wait_for_function(
        """[1, 2, 3].every(at => {
            const { states } = document.querySelector("home-assistant").hass;
            return states[`sensor.v${at}_status`].attributes.switch_is === null;
        })"""
    )
    # The boat's panels go on changing all the while, and so does this entity.
    page.locator("pv-pfd-array-card, pv-pfd-panel-card").evaluate_all(
        """cards => {
            window.redraws = 0;
            for (const card of cards) card.addController({ hostUpdated: () => redraws++ });
        }"""
    )
    house.run(house.api.post("/api/states/sensor.unrelated", {"state": "1"}))
    page.wait_for_function("document.querySelector('home-assistant').hass.states['sensor.unrelated']")
    page.wait_for_timeout(2500)
    assert page.evaluate("redraws") == 0

    house.run(modbus.start())
    house.run(
        house.api.run_flow(
            owner.OPTIONS_FLOW, entry_id, {"next_step_id": "panels"}, {"panels": ["charger/2", "charger/3"]}
        )
    )
    expect(card).to_contain_text("This panel has been removed.")
    expect(page.locator("pv-pfd-array-card .tile")).to_have_count(2)
    assert page.evaluate("redraws") > 0
    house.remove_array("Van")


def test_the_sky_chart_shows_a_learned_shadow_and_the_next_shade(new_page, house):
    page = new_page(width=360)
    page.goto(house.dashboard(PANEL | {"panel": house.device("SP2")}))
    expect(
        page.get_by_text(re.compile(r"Shade expected from .+ to .+, costing about 5\d\s%"))
    ).to_be_visible()
    page.get_by_role("button", name="Sky").click()
    sky = page.get_by_role("img", name="Shade map")
    for part in ("path.deep", "path.clear", "polyline"):
        expect(sky.locator(part)).to_be_visible()
    expect(page.get_by_text("Never seen")).to_be_visible()
    page.goto(house.dashboard(PANEL | {"panel": house.device("SP1"), "view": "sky"}))
    expect(sky.locator("path.clear")).to_be_visible()
    expect(sky.locator("path.deep")).to_be_hidden()
