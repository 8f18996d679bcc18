"""What an owner is told away from the solar page: notifications, and the notice of a lost source."""

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_mock_service

from pv_pfd_lab.sim.live import BOOM, CLEAR

from .boat import ALERT, PROTECTION


def add_phones(hass, *names):
    (app := MockConfigEntry(domain="mobile_app")).add_to_hass(hass)
    create = dr.async_get(hass).async_get_or_create
    return [
        create(config_entry_id=app.entry_id, identifiers={("mobile_app", name)}, name=name).id
        for name in names
    ]


async def test_phones_that_are_gone_stop_neither_the_others_nor_the_actions(modbus_boat, hass):
    boat, phones = modbus_boat, ["deleted", *add_phones(hass, "Without push", "Skipper")]
    sent, done = (
        async_mock_service(hass, "notify", "mobile_app_skipper"),
        async_mock_service(hass, "test", "act"),
    )
    assert await async_setup_component(hass, "persistent_notification", {})
    await boat.set_up()
    await boat.automate({"phones": phones, "more_actions": [{"action": "test.act"}]}, {}, blueprint="notify")
    finding = {"panel": "{{ 1 }}", "array": "Boat", "device_id": boat.device(ALERT), "repeat": False}
    for kind in ("overheating", "reverse_current"):
        hass.bus.async_fire("pv_pfd_finding", finding | {"kind": kind})
    await boat.run(0.25)
    assert [each.data["title"] for each in sent] == ["Boat: {{ 1 }}"] * 2
    assert "has overheated" in sent[0].data["message"]
    assert "flows backwards" in sent[1].data["message"]
    assert len(done) == 2


async def test_the_shade_notification_lasts_through_a_retest_and_goes_with_the_shade(modbus_boat, hass):
    def shown():
        return [each["title"] for each in hass.data.get("persistent_notification", {}).values()]

    boat, sent = modbus_boat, async_mock_service(hass, "notify", "mobile_app_skipper")
    assert await async_setup_component(hass, "persistent_notification", {})
    await boat.set_up()
    await boat.automate(
        {"blueprint": "protect", "array": boat.device(PROTECTION)},
        {"blueprint": "notify", "phones": add_phones(hass, "Skipper")},
    )
    boat.panels[1].shade = BOOM
    await boat.run(4, until=lambda: not boat.gx.chargers[1].on)
    await boat.tell("retest")
    await boat.run(8)
    assert boat.history(ALERT)[-3:] == ["on", "off", "on"]
    assert (shown(), len(sent)) == (["Boat: SP2"], 1)
    assert sent[0].data["message"].startswith("The panel is shaded and gives")
    assert "\n" not in sent[0].data["message"]

    boat.panels[1].shade = CLEAR
    await boat.tell("retest")
    await boat.run(9, until=lambda: len(sent) == 2)
    assert shown() == []
    assert sent[1].data == {"message": "clear_notification", "data": {"tag": sent[0].data["data"]["tag"]}}

    boat.panels[1].shade = BOOM
    await boat.run(4, until=shown)
    assert len(sent) == 2


async def test_a_gx_that_stays_away_raises_a_notice_whether_or_not_the_array_runs(modbus_boat, hass):
    boat, lost = modbus_boat, {("source_lost", "Boat")}
    await boat.set_up()
    await boat.wire.stop()
    await boat.run(8, step=60)
    assert not boat.notices()
    await boat.run(4, step=60, until=lambda: boat.notices() == lost)
    await boat.wire.start()
    await boat.run(3, until=lambda: not boat.notices())

    await boat.wire.stop()
    await boat.restart()
    await boat.run(20, step=60, until=lambda: boat.notices() == lost)
    await hass.config_entries.async_set_disabled_by(boat.entry.entry_id, ConfigEntryDisabler.USER)
    assert not boat.notices()
    await boat.wire.start()
