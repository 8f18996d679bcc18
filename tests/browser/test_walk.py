"""From a new installation to protection, as the README tells it. Every click and typed field is counted."""

import asyncio
import re
from dataclasses import dataclass

import pytest
from playwright.sync_api import expect

from pv_pfd_lab.demo.owner import OPTIONS_FLOW
from pv_pfd_lab.devices.gx import Charger, Relay
from pv_pfd_lab.sim.live import BOOM, CLEAR


@dataclass
class Owner:
    page: object
    clicks: int = 0
    typed: int = 0

    def click(self, target):
        self.clicks += 1
        target.click()

    def press(self, name, role="button"):
        self.click(self.page.get_by_role(role, name=name, exact=True))

    def type(self, field, text):
        self.click(field)
        self.typed += 1
        field.fill(text)

    def add_integration(self, house, choice):
        self.page.goto(f"{house.url}/config/integrations/dashboard")
        self.click(self.page.get_by_role("button", name="Add integration"))
        self.type(self.page.locator("dialog-add-integration input").first, "PV Pred")
        self.click(self.page.locator("ha-integration-list-item", has_text="PV Predictive"))
        self.click(self.page.get_by_text(choice))

    def finish_set_up(self):
        self.click(self.page.get_by_text("Yes", exact=True))
        self.press("Submit")
        expect(self.page.get_by_text(re.compile("steps? (is|are) left"))).to_be_visible()
        self.open_solar_page()

    def open_solar_page(self):
        """It opens in a new tab. This one goes there instead, since its console is being watched."""
        with self.page.expect_popup() as popup:
            self.click(self.page.get_by_role("link", name="open the solar page"))
        popup.value.wait_for_url("**/solar_panels?newest", wait_until="commit")
        address = popup.value.url
        popup.value.close()
        self.page.goto(address)


def test_from_a_discovered_gx_to_a_shadow_cut_off_and_answered(new_page, house):
    gx = house.run(house.announce_gx(["Bow", "Port", "Stern", "Top"], "secret"))
    owner = Owner(page := new_page(width=360))
    page.goto(f"{house.url}/config/integrations/dashboard")
    owner.click(page.locator("ha-config-flow-card").get_by_role("button", name="Add", exact=True))
    owner.click(page.get_by_text("(recommended)"))
    owner.type(page.locator("input[type=password]"), "secret")
    owner.press("Submit")
    expect(page.get_by_text(re.compile(r"Stern \(1\d\d[.\d]* W"))).to_be_visible()
    owner.finish_set_up()
    protection = page.get_by_role("region", name="Am I protected?")
    expect(protection).to_contain_text(re.compile(r"No\.\s+All panels:\s+Nothing acts on shade"))
    owner.press("Switch protection on")
    expect(protection).to_contain_text("Yes. A panel is cut off when")
    assert (owner.clicks, owner.typed) == (8, 1)

    gx.array.panels[1].shade = BOOM
    trouble = page.get_by_role("region", name="Is anything wrong?")
    expect(trouble).to_contain_text(
        re.compile(
            r"Port was shaded: from \d+:\d\d it gave 5\d\s% less than (Bow|Stern|Top).*\. "
            r"That risked a hot spot\. It is cut off, and will be tried again at \d+:\d\d\."
        ),
        timeout=200_000,
    )
    assert [charger.on for charger in gx.chargers] == [True, False, True, True]
    expect(trouble.get_by_role("button", name="This was not shade")).to_have_count(0)

    gx.array.panels[1].shade = CLEAR
    trouble.get_by_role("button", name="Retest now").press("Enter")
    expect(page.locator(".tile", has_text="Port")).to_contain_text(re.compile(r"1\d\d\sW"), timeout=60_000)
    assert gx.chargers[1].on
    page.close()
    house.remove_array("Solar")


@pytest.mark.slow
def test_twenty_four_sensors_need_no_picking(page, house):
    house.add_microinverters(1, [200] * 24)
    owner = Owner(page)
    owner.add_integration(house, "Panels or strings found in Home Assistant")
    expect(page.get_by_text("Enphase (24)")).to_be_visible()
    owner.press("Submit")
    owner.finish_set_up()
    expect(page.locator(".tile")).to_have_count(24)
    assert (owner.clicks, owner.typed) == (8, 1)
    page.close()
    house.remove_array("Solar")


@pytest.mark.slow
def test_a_string_inverter_needs_no_picking(page, house):
    house.add_microinverters(1, [])
    house.run(house.api.post("/api/services/announcer/sma_inverter", {}))
    owner = Owner(page)
    owner.add_integration(house, "Panels or strings found in Home Assistant")
    for shown in ("SMA (2)", "sensor.sma_voltage_b", "String B (2000 W)"):
        expect(page.get_by_text(shown)).to_be_visible()
        owner.press("Submit")
    owner.open_solar_page()
    expect(page.locator(".tile")).to_have_count(2)
    assert (owner.clicks, owner.typed) == (8, 1)
    page.close()
    house.remove_array("Solar")


@pytest.mark.slow
@pytest.mark.timeout(900)
def test_a_gx_array_takes_a_fourth_panel_from_a_sensor_with_a_relay(page, house):
    gx, _, entry_id = house.run(house.add_array("Yawl", ["Bow", "Port", "Top"], spare_panels=1))
    relay, away = house.command("input_boolean/create", name="Mizzen relay", initial=True)["id"], []
    gx.chargers.append(Charger(4, [3], present=False))
    gx.relays.append(Relay(3, output="elsewhere"))

    async def measure():
        while True:
            gx.relays[0].on = (await house.api.get(f"/api/states/input_boolean.{relay}"))["state"] == "on"
            watts = "unavailable" if away else round(gx.measured[3][0] * gx.measured[3][1], 1)
            facts = {"unit_of_measurement": "W", "friendly_name": "Mizzen"}
            await house.api.post("/api/states/sensor.other_make", {"state": watts, "attributes": facts})
            await asyncio.sleep(1)

    meter = house.keep_running(measure())
    owner = Owner(page)
    owner.add_integration(house, "Add panels to an existing array")
    owner.click(page.get_by_role("radio", name="Yawl"))
    owner.press("Submit")
    owner.click(page.get_by_text("Sensors that Home Assistant already has"))
    owner.click(page.locator("step-flow-form ha-entity-picker"))
    page.keyboard.type("other_make", delay=100)
    owner.click(page.get_by_text("Mizzen", exact=True))
    owner.press("Submit")
    owner.click(page.get_by_text("Yes", exact=True))
    owner.press("Submit")
    expect(page.get_by_text("The panels have been added")).to_be_visible()

    # The array reloads after the form has closed.
    page.goto(f"{house.url}/solar_panels?newest")
    expect(page.get_by_text("Mizzen").first).to_be_visible()
    devices = house.command("config/device_registry/list")
    mizzen = next(each["identifiers"][0][1] for each in devices if each["name"] == "Mizzen")
    answers = {"next_step_id": "choose_panel"}, {"panel": mizzen}, {"relay_entity": f"input_boolean.{relay}"}
    house.run(house.api.run_flow(OPTIONS_FLOW, entry_id, *answers))
    house.run(house.api.post("/api/states/sensor.other_make_mode", {"state": "tracking"}))
    sensors = {"power": "sensor.other_make", "mode": "sensor.other_make_mode"}
    answers = {"next_step_id": "choose_sensors"}, {"panel": mizzen}, sensors
    house.run(house.api.run_flow(OPTIONS_FLOW, entry_id, *answers))
    page.goto(f"{house.url}/solar_panels?newest")
    owner.press("Switch protection on")
    trouble = page.get_by_role("region", name="Is anything wrong?")
    for name, at, switches in (
        ("Mizzen", 3, [True, True, True, False]),
        ("Port", 1, [True, False, True, True]),
    ):
        gx.array.panels[at].shade = BOOM
        expect(trouble).to_contain_text(re.compile(f"{name} was shaded.* It is cut off"), timeout=200_000)
        assert [each.on for each in (*gx.chargers[:3], *gx.relays)] == switches
        gx.array.panels[at].shade = CLEAR
        trouble.get_by_role("button", name="Retest now").press("Enter")
        expect(page.locator(".tile", has_text=name)).to_contain_text(re.compile(r"1\d\d\sW"), timeout=60_000)
        assert all(each.on for each in (*gx.chargers, *gx.relays))
        away.append(True)
    meter.cancel()
    page.close()
    house.remove_array("Yawl")
