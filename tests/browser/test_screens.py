"""What the screens say and do on an ordinary bad day, for an administrator and for a user who is none."""

import re

import pytest
from playwright.sync_api import expect

from custom_components.pv_pfd.page.cards import PAGE
from pv_pfd_lab.demo import owner
from pv_pfd_lab.devices import LOOPBACK
from pv_pfd_lab.sim.live import BOOM, CLEAR

from .house import new_gx
from .test_page import inspect, tap
from .test_walk import Owner

USERS = ["admin", "guest"]
slow = pytest.mark.slow


class Screen:
    def __init__(self, page, house):
        self.page = page
        page.goto(f"{house.url}{PAGE}?newest")
        self.trouble = page.get_by_role("region", name="Is anything wrong?")
        self.protection = page.get_by_role("region", name="Am I protected?")
        self.card = page.get_by_role("dialog")
        expect(self.protection).to_be_visible(timeout=120_000)

    def button(self, name):
        return self.page.get_by_role("button", name=name)

    def press(self, name, within=None):
        tap(self.page, within or self.page, name)

    def double_tap(self, name):
        """Both taps bear one time. The second is delivered late, when its button may have changed."""
        self.button(name).scroll_into_view_if_needed()
        self.page.wait_for_timeout(500)
        self.button(name).evaluate(
            """button => {
                const { x, y, height } = button.getBoundingClientRect();
                const place = { clientX: x + 20, clientY: y + height / 2 };
                const at = { ...place, detail: 1, bubbles: true, composed: true };
                const root = button.getRootNode();
                const [first, second] = [new MouseEvent("click", at), new MouseEvent("click", at)];
                button.dispatchEvent(first);
                return new Promise(done => setTimeout(() => {
                    root.elementFromPoint(at.clientX, at.clientY).dispatchEvent(second);
                    done();
                }, 1500));
            }"""
        )

    def open(self, panel):
        self.page.locator(".tile", has_text=panel).click()
        expect(self.card.get_by_role("heading")).to_have_text(panel)

    def says(self, pattern, **options):
        pattern = pattern.replace(" ", r"\s+").replace(".*", r"[\s\S]*")
        expect(self.protection).to_contain_text(re.compile(pattern), **options)

    def look(self, name):
        inspect(self.page, self.page.locator("pv-pfd-page"), name)


@pytest.fixture
def punt_gx(house):
    """When the array is deleted, the automation that the page made for it must go too."""
    gx, modbus, _ = house.run(house.add_array("Punt", ["Fore", "Mid", "Aft"]))
    yield gx, modbus
    house.remove_array("Punt")
    assert not [each for each in house.run(house.api.states()) if re.match(r"automation\..*punt", each)]


@pytest.fixture
def punt(punt_gx, new_page, house):
    """A protected array of three, with the administrator at a desk and the guest on a phone."""
    admin, guest = Screen(new_page(), house), Screen(new_page(width=360, user="guest"), house)
    admin.gx, admin.modbus = punt_gx
    admin.press("Switch protection on")
    admin.says(r"Yes\.")
    return admin, guest


@pytest.mark.parametrize("user", USERS)
def test_the_overview_has_the_next_shadow_and_back_closes_a_panel(new_page, house, user):
    page = new_page(width=360, user=user)
    page.goto(f"{house.url}/{owner.DASHBOARD}")
    screen = Screen(page, house)
    expect(screen.trouble).to_contain_text(re.compile(r"next shadow is expected on SP[23] from .*\d:\d\d to"))
    screen.open("SP1")
    expect(screen.card.get_by_role("switch")).to_have_count(int(user == "admin"))
    page.go_back()
    expect(screen.card).to_have_count(0)
    assert PAGE in page.url
    screen.open("SP2")
    screen.press("Close")
    page.wait_for_function("!history.state?.pvPfdPanel")
    page.go_back()
    page.wait_for_url(f"**/{owner.DASHBOARD}**")


def test_a_double_tap_is_one_and_resume_ends_only_the_pause(punt, house):
    admin, guest = punt
    chargers = admin.gx.chargers
    admin.open("Aft")
    admin.press("More", admin.card)
    admin.double_tap("I cleaned")
    expect(admin.button("Yes, learn it afresh")).to_be_visible()
    admin.press("Keep off")
    guest.open("Aft")
    expect(guest.card).to_contain_text("Aft is kept off")
    expect(guest.card.get_by_role("switch")).to_have_count(0)
    expect(admin.card.locator("footer label")).to_have_text("Connected")
    expect(admin.card.get_by_role("switch")).not_to_be_checked()
    admin.press("Close")

    admin.double_tap(re.compile("Pause for"))
    for screen in punt:
        screen.says(r"All panels: Protection is paused until \d+:\d\d")
    admin.press("Resume", admin.protection)
    admin.says(r"Yes\.")
    assert house.state("sensor.aft_status")["attributes"]["protection"] == "kept_off"
    assert [each.on for each in chargers] == [True, True, False]

    house.call("switch.turn_off", entity_id="switch.mid_charger")
    for screen in punt:
        expect(screen.trouble).to_contain_text("Mid was switched off")
    expect(guest.button("Switch it on")).to_have_count(0)
    admin.press("Switch it on")
    expect(admin.trouble).not_to_contain_text("Mid was switched off")
    assert chargers[1].on


@slow
def test_a_double_tap_starts_the_switch_test_and_does_not_stop_it(punt, house):
    admin, _ = punt
    admin.double_tap("Test the switches")
    for screen in punt:
        screen.says("The switches are being tested")
    admin.page.wait_for_timeout(2000)
    assert house.state("sensor.punt_switch_test")["state"] == "running"
    admin.press("Stop the test")
    admin.says("did not cover every panel")


@slow
@pytest.mark.timeout(900)
def test_the_floor_holds_a_cut_off_back_and_messages_go_when_they_stop_being_true(punt, house):
    admin, guest = punt
    gx = admin.gx
    admin.says("The battery is at 80 %. Under its floor of 30 %")
    gx.battery, gx.array.panels[1].shade = 12, BOOM
    for screen in punt:
        screen.says(r"No\..*The battery is at 12 %.*keeping Mid connected", timeout=200_000)
        expect(screen.trouble).to_contain_text("It stays connected because the battery is low")
    assert gx.chargers[1].on
    guest.look("floor-holds-guest")
    expect(guest.button("Change the battery floor")).to_have_count(0)

    facts = {"unit_of_measurement": "%", "device_class": "battery", "friendly_name": "House bank"}
    house.run(house.api.post("/api/states/sensor.bank", {"state": "unknown", "attributes": facts}))
    admin.press("Change the battery floor")
    admin.page.get_by_label("Floor in %").fill("45")
    admin.page.get_by_label("Battery sensor").select_option(label="House bank")
    admin.look("floor-form")
    admin.press("Save")
    guest.says("House bank gives no value")
    house.run(house.api.post("/api/states/sensor.bank", {"state": "70", "attributes": facts}))
    guest.says("The battery is at 70 %. Under its floor of 45 %")
    cut_off = re.compile(r"Mid was shaded: .* That risked a hot spot\. It is cut off")
    for screen in punt:
        expect(screen.trouble).to_contain_text(cut_off, timeout=100_000)
    assert not gx.chargers[1].on
    admin.look("cut-off")

    admin.press("Retest now")
    expect(admin.trouble).not_to_contain_text("It is cut off")
    expect(admin.trouble).to_contain_text(cut_off, timeout=200_000)
    assert "The retest has begun." not in admin.trouble.aria_snapshot()

    gx.battery, gx.array.panels[1].shade = None, CLEAR
    admin.press("Change the battery floor")
    admin.page.get_by_label("Battery sensor").select_option("")
    admin.press("Save")
    guest.says("There is no battery reading, and so no floor", timeout=400_000)


@slow
@pytest.mark.timeout(600)
def test_the_answer_names_each_unprotected_panel_and_what_its_switch_did(punt, house):
    admin, guest = punt
    house.run(house.api.post("/api/states/binary_sensor.door", {"state": "on"}))
    admin.page.get_by_role("button", name="Panels", exact=True).click()
    expect(admin.page.get_by_text("The GX's relays are disabled")).to_be_visible()
    admin.page.get_by_label("Fore: Switch").select_option("binary_sensor.door")
    admin.page.get_by_label("Mid: Group").fill("own")
    admin.page.get_by_label("Aft: Rating").fill("1")
    admin.look("table")
    admin.press("Save")
    guest.says("Fore: The switch can be read, but not worked")
    guest.says("Mid: No other panel is in the same group")
    expect(guest.trouble).to_contain_text(re.compile(r"Aft gives 1\d\d\sW, far over its rating of 1\sW"))
    expect(guest.trouble).not_to_contain_text("cable")
    admin.page.get_by_label("Aft: Rating").fill("")
    admin.press("Save")
    admin.press("Overview")
    for screen in punt:
        screen.says(r"Partly\.")
    guest.look("partly-guest")
    admin.look("partly")

    admin.gx.chargers[2].obeys = False
    house.call("pv_pfd.keep_off", device_id=house.device("Aft"))
    guest.open("Aft")
    expect(guest.card).to_contain_text(
        re.compile(r"should be kept off, but is still connected and gives 1\d\d\sW")
    )
    house.call("pv_pfd.resume", device_id=house.device("Aft"))

    house.run(admin.modbus.stop())
    for screen in punt:
        screen.says(r"No\..*No readings arrive")
    expect(admin.trouble).to_contain_text("choose Reconfigure")
    house.run(admin.modbus.start())


@slow
@pytest.mark.parametrize("user", USERS)
def test_a_disabled_array_says_so(new_page, house, user):
    page, boat = new_page(user=user), house.device("Boat")
    cards = house.dashboard({"type": "custom:pv-pfd-array-card", "array": boat})
    house.command("config_entries/disable", entry_id=house.entry_id("Boat"), disabled_by="user")
    try:
        for address in (house.url + PAGE, cards):
            page.goto(address)
            expect(page.get_by_text("This array or panel is disabled")).to_be_visible()
    finally:
        house.command("config_entries/disable", entry_id=house.entry_id("Boat"), disabled_by=None)


@slow
def test_a_roof_has_strings_is_offered_notifications_and_hears_of_no_relay(new_page, house):
    house.add_microinverters(1, [])
    house.call("announcer.sma_inverter")
    sensors = {"sensors": ["sensor.sma_power_a", "sensor.sma_power_b"]}
    house.run(
        house.api.run_flow(
            owner.CONFIG_FLOW, "pv_pfd", {"next_step_id": "entities"}, sensors, {"name": "House"}
        )
    )
    house.run(house.api.delete("/api/config/automation/config/notify"))
    admin, guest = Screen(new_page(width=360), house), Screen(new_page(user="guest"), house)
    for screen in (admin, guest):
        screen.says("The strings are watched")
        expect(screen.button("Skip the strings")).to_be_attached()
        shown = screen.page.locator("pv-pfd-page").aria_snapshot()
        assert not re.findall(r"(?i).*(?:\bpanels?\b|relay|battery|No shade.*14 days).*", shown)
    expect(guest.button("Notify me")).to_have_count(0)
    admin.look("roof")
    admin.press("Notify me")
    admin.says("Notifications about shade and faults are on")

    finding = {"kind": "no_output", "panel": "String A", "array": "House", "repeat": False}
    house.run(house.api.post("/api/events/pv_pfd_finding", finding | {"device_id": house.device("String A")}))
    admin.page.wait_for_timeout(1000)
    assert any(
        "The string gives nothing" in each["message"] for each in house.command("persistent_notification/get")
    )

    status = house.state("sensor.string_a_status")["attributes"] | {"reverse_current": True}
    house.run(
        house.api.post("/api/states/sensor.string_a_status", {"state": "no_output", "attributes": status})
    )
    expect(guest.trouble).to_contain_text("flowing backwards into String A")
    for each in (admin, guest):
        each.page.close()
    house.remove_array("House")


@slow
def test_set_up_shows_plain_errors_and_empty_ratings_and_keeps_typed_names(page, house):
    modbus = house.run(house.serve(new_gx("skiff", ["Left", "Right"])))
    person = Owner(page)
    person.add_integration(house, "Victron GX over Modbus TCP")
    page.locator("input[name=host]").fill(f"{LOOPBACK}:{modbus.port}")
    page.locator("input[name=units]").fill('"1"')
    person.press("Submit")
    expect(page.get_by_text('"1" is not a unit ID')).to_be_visible()
    page.locator("input[name=units]").fill("")
    person.press("Submit")
    page.locator("step-flow-form ha-switch").click()
    person.press("Submit")
    ratings = page.locator("step-flow-form input[type=number]")
    expect(ratings).to_have_count(2)
    assert [each.input_value() for each in ratings.all()] == ["", ""]
    person.press("Submit")

    name = page.locator("step-flow-create-entry .device", has_text="Solar panel").get_by_role("textbox").first
    name.fill("Portside")
    name.blur()
    with page.expect_popup() as popup:
        page.get_by_role("link", name="Open the solar page").click()
    expect(name).to_have_value("Portside")
    page.get_by_role("button", name="Finish").click()
    expect(popup.value.locator(".tile", has_text="Portside")).to_be_visible()
    popup.value.close()
    page.close()
    house.remove_array("Solar")
