"""The solar page: its table, calendar and answers, and whether everyone can use it."""

import os
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from custom_components.pv_pfd.page.cards import PAGE
from pv_pfd_lab.demo import owner
from pv_pfd_lab.sim.live import Shade

AXE = Path(__file__).parents[2] / "frontend/node_modules/axe-core/axe.min.js"
ODD = "<img src=x onerror=alert(1)> {{ 1 + 1 }} {name} \"'"
# Reloading 400 panels makes the server hang up, and the frontend leaves its own open requests unhandled.
IGNORE_LOST_CONNECTION = """
addEventListener("unhandledrejection", (event) => {
  const { message = event.reason } = event.reason?.error ?? event.reason ?? {};
  const lost = ["Connection lost", 3, "Subscription not found."];
  if (lost.includes(message)) event.preventDefault();
});
"""


def tab_to(page, target):
    for _ in range(120):
        if target.evaluate("element => element.matches(':focus')"):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"The keyboard never reaches {target}")


def tap(page, within, name):
    """Two presses at one spot within half a second would be a double tap."""
    page.wait_for_timeout(500)
    within.get_by_role("button", name=name).first.click()


def inspect(page, element, name):
    """Fail on a serious axe finding, or on anything that makes the element scroll sideways."""
    if folder := os.environ.get("PV_PFD_SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"{name}.png")
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text())
    found = element.evaluate("element => axe.run(element, { resultTypes: ['violations'] })")
    assert found["passes"], "axe has looked at nothing"
    serious = [each for each in found["violations"] if each["impact"] in ("serious", "critical")]
    assert [
        (each["id"], each["nodes"][0]["failureSummary"], each["nodes"][0]["html"]) for each in serious
    ] == []
    assert element.evaluate("element => element.scrollWidth - element.clientWidth") == 0, name
    box = element.bounding_box()
    assert box["x"] + box["width"] <= page.viewport_size["width"], name


def inspect_all(page, name, panel):
    """Go through the overview, a panel's card and the table, by keyboard alone."""
    whole = page.locator("pv-pfd-page")
    expect(page.get_by_label("Calendar of")).to_be_visible()
    inspect(page, whole, f"{name}-overview")
    tab_to(page, page.locator(".tile", has_text=panel).first)
    page.keyboard.press("Enter")
    expect(page.locator("dialog pv-pfd-chart")).to_be_visible()
    inspect(page, page.get_by_role("dialog", name=panel), f"{name}-card")
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Panels", exact=True).press("Enter")
    tab_to(page, page.get_by_role("textbox").first)
    inspect(page, whole, f"{name}-table")
    page.get_by_role("button", name="Overview", exact=True).press("Enter")


def test_the_page_is_in_the_sidebar_and_fetched_only_when_opened(page, house):
    fetched = []
    page.on("request", lambda request: fetched.extend(re.findall(r"pv-pfd-\w+(?=\.js)", request.url)))
    page.goto(f"{house.url}/{owner.DASHBOARD}")
    expect(page.locator(".tile").first).to_be_visible()
    assert set(fetched) == {"pv-pfd-cards"}
    page.locator(f"ha-sidebar a[href='{PAGE}']").click()
    expect(page.locator("pv-pfd-page main > section > h2")).to_have_text(
        ["Is anything wrong?", "Am I protected?", "What is it doing now?", "What do shade and faults cost?"]
    )
    assert "pv-pfd-page" in fetched

    costs = page.get_by_role("region", name="What do shade and faults cost?")
    expect(costs.get_by_label("Calendar of").locator(":checked")).to_have_text("SP2")
    tab_to(page, costs.get_by_role("table"))
    for key in ("ArrowDown", "ArrowDown", "ArrowRight"):
        page.keyboard.press(key)
    expect(costs.get_by_role("status")).to_contain_text(re.compile(r"[5-8]:00: (no shade|shaded)"))
    costs.locator("td.shaded").first.click()
    expect(costs.get_by_role("status")).to_contain_text(re.compile(r"cut off for \d+ min, costing \d+\sWh"))
    with page.expect_download() as download:
        page.get_by_role("button", name="Download recent readings").click()
    assert "pv_pfd" in download.value.suggested_filename


def test_a_bad_cell_names_itself_and_loses_nothing_on_a_dark_phone(new_page, house):
    page = new_page(width=360)
    page.emulate_media(color_scheme="dark")
    page.goto(house.url + PAGE)
    inspect_all(page, "boat", "SP2")
    page.get_by_role("button", name="Panels", exact=True).click()
    expect(page.get_by_label("SP1: Group")).to_have_accessible_description(
        re.compile(r"leans 1\d° from its group, towards E")
    )
    page.get_by_label("SP4: Name").fill(ODD)
    page.get_by_label("SP3: Rating").fill("big")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("Look at SP3 (Rating in W)")
    expect(page.get_by_label("SP3: Rating")).to_have_attribute("aria-invalid", "true")
    for tab in ("Overview", "Panels"):
        page.get_by_role("button", name=tab, exact=True).click()
    expect(page.get_by_label("SP4: Name")).to_have_value(ODD)

    page.get_by_label("SP3: Rating").fill("200")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("alert")).to_have_text("Saved.")
    expect(page.get_by_label("SP3: Rating")).to_have_accessible_description(re.compile(r"like 1[56]\d\sW"))
    page.get_by_role("button", name="Overview").click()
    page.locator(".tile", has_text=ODD).click()
    expect(page.get_by_role("dialog", name=ODD).locator(".verdict")).to_contain_text(ODD)
    page.keyboard.press("Escape")

    page.get_by_role("button", name="Panels", exact=True).click()
    page.get_by_label(f"{ODD}: Name").fill("SP4")
    page.get_by_label("SP3: Rating").fill("160")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("alert")).to_have_text("Saved.")


def test_learning_says_how_far_it_has_come_and_a_guest_gets_no_buttons(new_page, house):
    house.run(house.add_array("Tent", ["One", "Two"], faces="unknown"))
    page = new_page(width=360)
    page.goto(f"{house.url}{PAGE}?newest")
    page.get_by_role("button", name="Switch protection on").click()
    expect(page.get_by_role("region", name="Am I protected?")).to_contain_text("cuts nothing off on a guess")
    tap(page, page, re.compile("^One .*Learning"))
    card = page.get_by_role("dialog", name="One")
    expect(card).to_contain_text(re.compile(r"still learning what One should give.*Learning is \d+\s% done"))
    inspect(page, card, "learning")

    page.close()
    page = new_page(width=360, user="guest")
    page.goto(f"{house.url}{PAGE}?newest")
    page.locator(".tile", has_text="Learning").first.click()
    expect(page.get_by_role("dialog", name="One")).to_contain_text("still learning")
    expect(
        page.get_by_role("button", name=re.compile("More|Pause|Test|Download|floor|Notify"))
    ).to_have_count(0)
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Panels", exact=True).click()
    expect(page.get_by_label("One: Name")).to_be_disabled()
    page.close()
    house.remove_array("Tent")


@pytest.mark.slow
@pytest.mark.timeout(900)
def test_the_switch_test_and_the_answers(page, house):
    gx, _, _ = house.run(house.add_array("Hut", ["East", "Middle", "West"]))
    gx.chargers[2].obeys = False
    page.goto(f"{house.url}{PAGE}?newest")
    page.get_by_role("button", name="Switch protection on").click()
    protection = page.get_by_role("region", name="Am I protected?")
    expect(protection).to_contain_text("Yes.")
    protection.get_by_role("button", name="Test the switches").click()
    expect(protection).to_contain_text("The switch test found a fault", timeout=300_000)
    expect(protection.get_by_role("listitem")).to_have_text(
        [
            re.compile(r"West:\s+The switch (was told to move and did not|failed its test)"),
            "East and Middle: Went dark alone, and came back.",
            re.compile("West: Its switch did not move"),
        ]
    )
    expect(protection).not_to_contain_text("Yes.")
    inspect(page, page.locator("pv-pfd-page"), "switch-test")

    # So thin a shadow takes five minutes to cost enough for an alert.
    gx.array.panels[0].shade = Shade(0.35, (2, 0, 0))
    trouble = page.get_by_role("region", name="Is anything wrong?")
    trouble.get_by_role("button", name="This was not shade").click(timeout=420_000)
    expect(trouble).to_contain_text("You said that its last alert was not shade")
    inspect(page, page.locator("pv-pfd-page"), "not-shade")
    tap(page, trouble, "Undo")
    expect(trouble).not_to_contain_text("You said")

    for answer, said in (("More…", ""), ("Keep off", "East is kept off"), ("Resume", "Resumed.")):
        tap(page, trouble, answer)
        expect(trouble).to_contain_text(said)
    tap(page, trouble, "I cleaned")
    tap(page, trouble, "Yes, learn it afresh")
    expect(trouble).to_contain_text("The panel is being learned afresh.")
    protection.get_by_role("button", name="Pause for 2 hours").click()
    expect(protection).to_contain_text(re.compile(r"paused until \d+:\d\d"))
    page.close()
    house.remove_array("Hut")


@pytest.mark.slow
@pytest.mark.timeout(900)
@pytest.mark.parametrize("count", [2, 24, 400])
def test_every_size_on_every_screen(page, house, count):
    sensors = house.add_microinverters(1000 * count, [0, *[200] * (count - 1)])
    steps = {"next_step_id": "entities"}, {"sensors": sensors}, {"name": "Field", "faces": "same"}
    house.run(house.api.run_flow(owner.CONFIG_FLOW, "pv_pfd", *steps))
    page.add_init_script(IGNORE_LOST_CONNECTION)
    page.goto(f"{house.url}{PAGE}?newest")
    expect(page.locator(".tile")).to_have_count(count, timeout=120_000)
    for width in (360, 1280):
        for scheme in ("light", "dark"):
            page.set_viewport_size({"width": width, "height": 1100})
            page.emulate_media(color_scheme=scheme)
            inspect_all(page, f"{count}-{width}-{scheme}", f"Inverter {1000 * count + 1}")
    tab_to(page, page.get_by_role("button", name="Skip the panels"))
    page.keyboard.press("Enter")
    page.keyboard.press("Tab")
    expect(page.get_by_label("Calendar of")).to_be_focused()

    page.get_by_role("button", name="Panels", exact=True).click()
    if count > 25:
        page.get_by_label("Rows shown").select_option(label="376\u2013400 / 400")
    page.get_by_label(f"Inverter {1001 * count - 1}: Name").fill("Last")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_have_text("Saved.", timeout=120_000)
    expect(page.get_by_label("Last: Rating")).to_have_accessible_description(
        "Not learned yet.", timeout=120_000
    )
    page.close()
    house.remove_array("Field")
