from homeassistant.helpers import issue_registry as ir
from pytest_homeassistant_custom_component.common import async_capture_events


async def test_backflow_raises_a_notice_and_an_event_until_the_panel_is_well(shed, hass, monkeypatch):
    def notices():
        return [
            each.translation_placeholders["name"]
            for each in ir.async_get(hass).issues.values()
            if each.translation_key == "reverse_current"
        ]

    await shed.build("protect")
    await shed.run(12, step=60)
    events, power = async_capture_events(hass, "pv_pfd_finding"), shed.plant.power
    with monkeypatch.context() as fault:
        fault.setattr(
            shed.plant, "power", lambda: [-0.6 * each if at == 1 else each for at, each in enumerate(power())]
        )
        await shed.run(12, step=60)
        status = hass.states.get("sensor.sp2_status")
        assert (status.state, status.attributes["reverse_current"]) == ("no_output", True)
        assert hass.states.get("binary_sensor.sp2_problem").attributes["cause"] == "reverse_current"
    assert [(each.data["kind"], each.data["panel"]) for each in events] == [("reverse_current", "SP2")]
    await shed.run(30, step=300)
    assert notices() == ["SP2"]
    await shed.run(40, step=300)
    assert not notices()
    assert not shed.ever_alerted()
