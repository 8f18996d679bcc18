"""From a new installation to protection, as the README tells it. Every click and typed field is counted."""

import re
from dataclasses import dataclass

import pytest
from playwright.sync_api import expect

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

    def finish_set_up(self):
        self.click(self.page.get_by_text("Yes", exact=True))
        self.press("Submit")
        expect(self.page.get_by_text("Two steps are left")).to_be_visible()
        self.press("Open the solar page", "link")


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
    expect(protection).to_contain_text("No. The panels are watched")
    owner.press("Switch protection on")
    expect(protection).to_contain_text("Yes. A panel is cut off when")
    assert (owner.clicks, owner.typed) == (8, 1)

    gx.array.panels[1].shade = BOOM
    trouble = page.get_by_role("region", name="Is anything wrong?")
    expect(trouble).to_contain_text(
        re.compile(
            r"Port has given 5\d\s% less than (Bow|Stern|Top).* since \d+:\d\d\. "
            r"It is cut off, and will be tried again at \d+:\d\d\."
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
    page.goto(f"{house.url}/config/integrations/dashboard")
    owner.click(page.get_by_role("button", name="Add integration"))
    owner.type(page.locator("dialog-add-integration input").first, "PV Pred")
    owner.click(page.locator("ha-integration-list-item", has_text="PV Predictive"))
    owner.click(page.get_by_text("Panels found in Home Assistant"))
    expect(page.get_by_text("Enphase (24)")).to_be_visible()
    owner.press("Submit")
    owner.finish_set_up()
    expect(page.locator(".tile")).to_have_count(24)
    assert (owner.clicks, owner.typed) == (8, 1)
    page.close()
    house.remove_array("Solar")
