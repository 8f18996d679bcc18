import pytest

from pv_pfd_lab.devices import LOOPBACK, free_port
from pv_pfd_lab.devices.serial_chargers import RELAY_BOARD, SerialChargers

from .boat import answer

ADD, DONE = {"next_step_id": "modbus_add"}, {"next_step_id": "modbus_done"}


class GatewayWire:
    step = "modbus"

    def __init__(self, gx, _folder):
        self.server = SerialChargers(gx)
        self.start, self.stop = self.server.start, self.server.stop

    @property
    def form(self):
        return {"host": LOOPBACK, "port": self.server.port, "rtu": self.server.rtu}


@pytest.fixture
async def boat(launch, monkeypatch):
    monkeypatch.setattr("custom_components.pv_pfd.sources.modbus_link._REPLY_TIMEOUT", 1.5)
    return await launch(GatewayWire)


def panel(unit, **changed):
    registers = {
        "voltage_register": "268",
        "voltage_scale": 0.01,
        "current_register": "0x108",
        "current_scale": 0.01,
    }
    return {"name": f"SP{unit}", "unit": unit, **registers, **changed}


async def set_up(boat, *answers, **connection):
    result = await answer(
        boat.hass.config_entries.flow, await boat.connect(**connection), *answers, DONE, {"name": "Boat"}
    )
    assert result["type"] == "create_entry"
    await boat.hass.async_block_till_done()


@pytest.mark.parametrize("rtu", [False, True], ids=["tcp", "rtu"])
async def test_a_day_to_a_cut_off_and_a_reconnection(boat, rtu):
    boat.wire.server.rtu = rtu
    await set_up(boat, panel(1), ADD, panel(2, coil="1", coil_unit=RELAY_BOARD), ADD, panel(3))
    await boat.live_a_day("switch.boat_relay_sp2")


@pytest.mark.parametrize("device", ["epever", "renogy"])
async def test_a_preset_takes_one_request_for_each_charger(boat, device):
    boat.panels[0].gain = 6 if device == "epever" else 1
    await set_up(boat, {"units": "1, 2"}, device=device)
    reads = boat.wire.server.reads = []
    await boat.run(0.25)
    voltage, current = boat.gx.measured[0]
    assert float(boat[f"sensor.{device}_1_power"]) == pytest.approx(voltage * current, rel=0.01)
    assert [unit for unit, *_ in reads] == [1, 2]


async def test_the_values_are_shown_before_saving_and_a_name_stays_text(boat, hass):
    boat.array.noise = 0
    step = await answer(hass.config_entries.flow, await boat.connect(), panel(1, name="![x](y)<b>"))
    voltage = round(boat.gx.measured[0][0], 2)
    assert f"{voltage} V" in step["description_placeholders"]["values"]
    assert not set("![(<") & set(step["description_placeholders"]["values"])
    assert "modbus_done" not in step["menu_options"]


@pytest.mark.parametrize(
    ("changed", "error", "detail"),
    [
        ({"unit": 77}, "wrong_unit", "77"),
        ({"unit": 3}, "modbus_silent", ""),
        ({"current_register": "5000"}, "wrong_register", "5000"),
        ({"register_type": "input"}, "wrong_register", "264"),
        ({"current_register": "forty"}, "invalid_register", "forty"),
        ({"current_register": " "}, "no_register", ""),
        ({"coil": "5", "coil_unit": RELAY_BOARD}, "wrong_register", "5"),
    ],
)
async def test_a_mistake_is_named_and_nothing_is_saved(boat, hass, changed, error, detail):
    boat.wire.server.silent_units = {3}
    step = await answer(hass.config_entries.flow, await boat.connect(), panel(1) | changed)
    assert (step["errors"], step["description_placeholders"]["detail"]) == ({"base": error}, detail)
    assert not hass.config_entries.async_entries("pv_pfd")


async def test_a_wrong_host_or_port_and_rubbish_are_named(boat, hass):
    assert (await boat.connect(host="no such"))["errors"] == {"base": "invalid_host"}
    assert (await boat.connect(port=free_port()))["errors"] == {"base": "port_closed"}
    boat.wire.server.rubbish = b"HTTP/1.1 400 Bad Request\r\n\r\n"
    step = await answer(hass.config_entries.flow, await boat.connect(), panel(1))
    assert step["errors"] == {"base": "modbus_rubbish"}


async def test_one_silent_charger_leaves_the_others_alone(boat):
    await set_up(boat, {"units": "1 2 3"}, device="epever")
    boat.wire.server.silent_units = {2}
    await boat.run(0.75)
    assert [boat[f"sensor.epever_{unit}_status"] for unit in (1, 2, 3)] == ["ok", "no_data", "ok"]
    boat.wire.server.silent_units = set()
    await boat.run(1, until=lambda: boat["sensor.epever_2_status"] == "ok")


async def test_reconfigure_adds_and_removes_panels_and_keeps_the_rest(boat, hass):
    await set_up(boat, panel(1), ADD, panel(2))
    await boat.configure_panel("SP1", rated_power=160)
    flows = hass.config_entries.flow
    step = await flows.async_init(
        "pv_pfd", context={"source": "reconfigure", "entry_id": boat.entry.entry_id}
    )
    removal = {"next_step_id": "modbus_remove"}, {"panel": "2/holding/264"}
    await answer(flows, step, boat.wire.form, *removal, ADD, panel(3), DONE)
    await hass.async_block_till_done()
    assert (boat["sensor.sp3_status"], hass.states.get("sensor.sp2_status")) == ("ok", None)
    assert boat.attributes("sensor.sp1_status")["rated_power"] == 160


@pytest.mark.parametrize(
    ("second", "error"),
    [
        (panel(1), "same_registers"),
        (panel(2, string="A"), "strings_mixed"),
        (panel(2, string="A", voltage_register=""), "module_needs_voltage"),
    ],
)
async def test_a_panel_that_does_not_fit_with_the_first_is_refused(boat, hass, second, error):
    step = await answer(hass.config_entries.flow, await boat.connect(), panel(1), ADD, second)
    assert step["errors"] == {"base": error}


async def test_a_preset_needs_unit_ids(boat, hass):
    step = await answer(hass.config_entries.flow, await boat.connect(device="epever"), {"units": " "})
    assert step["errors"] == {"base": "too_few_panels"}


@pytest.mark.parametrize(("data_type", "code"), [("uint16", 0xFFFF), ("int16", 0x7FFF), ("int16", 0x8000)])
async def test_a_code_for_no_value_is_unknown(boat, monkeypatch, data_type, code):
    await set_up(boat, panel(1, current_type=data_type), ADD, panel(2))
    read = boat.wire.server.read
    monkeypatch.setattr(
        boat.wire.server,
        "read",
        lambda unit, *span: [code] if (unit, *span) == (1, 0x108, 1) else read(unit, *span),
    )
    await boat.run(0.25)
    assert (boat["sensor.sp1_current"], boat["sensor.sp1_power"]) == ("unknown", "unknown")
    assert float(boat["sensor.sp1_voltage"]) > 10
