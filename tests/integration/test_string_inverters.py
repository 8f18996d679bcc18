"""String inverters, with the IDs, names and units that each integration's source gives their entities."""

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from .boat import answer
from .test_entity_source import NoWire, device
from .test_flow import labels
from .test_known_sensors import Vendor, shown

# The third input is empty.
STRINGS = {1: (400, 5), 2: (380, 5), 3: (0, 0)}
OFF = er.RegistryEntryDisabler.INTEGRATION


def fronius(vendor, on_children=False):
    vendor.device("BYD Battery-Box")
    vendor.add("P030T-current_dc", "DC current", 3, "A", key="current_dc")
    vendor.add("P030T-voltage_dc", "DC voltage", 200, "V", key="voltage_dc")
    inverter = vendor.device("Symo")
    vendor.add("1234-power_ac", "AC power", 3800, "W", key="power_ac")
    vendor.add("1234-modbus-ac_power_limit", "AC power limit", 100, "%", "limit", domain="number")
    for at, (volts, amperes) in STRINGS.items():
        if on_children:
            devices = dr.async_get(vendor.hass)
            vendor.current = devices.async_get_or_create_child(
                config_entry_id=devices.async_get(inverter).config_entry_id,
                identifiers={("fronius", f"1234-mppt-{at}")},
                parent_device_id=inverter,
                name=f"MPPT {at}",
            )
        number = f"_{at}" * (at > 1)
        vendor.add(f"1234-current_dc{number}", f"DC current {at}", amperes, "A")
        vendor.add(f"1234-voltage_dc{number}", f"DC voltage {at}", volts, "V")
        vendor.add(f"1234-modbus-mppt_{at}_power_dc", f"MPPT {at} DC power", volts * amperes, "W", "modbus")
        vendor.add(f"1234-modbus-mppt_{at}_current_dc", f"MPPT {at} DC current", amperes, "A")
    return 40


def fronius_with_child_devices(vendor):
    if not hasattr(dr.DeviceRegistry, "async_get_or_create_child"):
        pytest.skip("This Home Assistant has no child devices")
    return fronius(vendor, on_children=True)


def huawei(vendor):
    vendor.device("Inverter")
    vendor.add("HV1_input_power", "Input power", 3900, "W", key="input_power")
    derating = {"domain": "number", "disabled_by": OFF}
    vendor.add("HV1_active_power_percentage_derating", "Power derating (by percentage)", 100, "%", **derating)
    vendor.add("HV1_active_power_fixed_value_derating", "Power derating", 8800, "W", "limit", domain="number")
    # The spare socket of the second tracker shows that tracker's voltage.
    for at, (volts, amperes) in (STRINGS | {3: (380, 0)}).items():
        vendor.add(f"HV1_pv_{at:02}_voltage", f"PV {at} voltage", volts, "V", key=f"pv_{at:02}_voltage")
        vendor.add(f"HV1_pv_{at:02}_current", f"PV {at} current", amperes, "A", key=f"pv_{at:02}_current")
    return 3750


def goodwe(vendor):
    vendor.device("GoodWe")
    vendor.add("goodwe-ppv-9010K", "PV Power", 3900, "W")
    vendor.add("goodwe-operation_mode-9010K", "Operation Mode code", 1)
    vendor.add("goodwe-grid_export_limit-9010K", "Grid export limit", 3800, "W", domain="number")
    for at, (volts, amperes) in STRINGS.items():
        vendor.add(f"goodwe-vpv{at}-9010K", f"PV{at} Voltage", volts, "V")
        vendor.add(f"goodwe-ppv{at}-9010K", f"PV{at} Power", volts * amperes, "W")


def solax(vendor):
    vendor.device("Solax SW1")
    vendor.add("SW1-9", "Solax SW1 Total PV Power", 3900, "W")
    for at, (volts, amperes) in STRINGS.items():
        vendor.add(f"SW1-1{at}", f"Solax SW1 PV{at} Voltage", volts, "V")
        vendor.add(f"SW1-2{at}", f"Solax SW1 PV{at} Power", volts * amperes, "W")


def solax_modbus(vendor):
    vendor.device("SolaX Inverter")
    vendor.add("SolaX_pv_power_total", "PV Power Total", 3900, "W")
    for at, (volts, amperes) in STRINGS.items():
        vendor.add(f"SolaX_pv_voltage_{at}", f"PV Voltage {at}", volts, "V")
        vendor.add(f"SolaX_pv_power_{at}", f"PV Power {at}", volts * amperes, "W")


def sma(vendor):
    vendor.device("STP 6.0")
    vendor.add("30-6100_0046C200_0", "STP 6.0 PV Power", 3900, "W")
    vendor.add("30-6800_00832A00_0", "STP 6.0 Inverter Power Limit", 6000, "W", "limit")
    for at, (letter, (volts, amperes)) in enumerate(zip("ABC", STRINGS.values(), strict=True)):
        spare = OFF if letter == "C" else None
        vendor.add(
            f"30-6380_40251E00_{at}", f"STP 6.0 PV Power {letter}", volts * amperes, "W", disabled_by=spare
        )
        vendor.add(
            f"30-6380_40451F00_{at}", f"STP 6.0 PV Voltage {letter}", volts, "V", "later", disabled_by=OFF
        )
    return 3750


def solarman(vendor):
    vendor.device("Deye")
    vendor.add("e_pv_power_sensor", "PV Power", 3900, "W", key="pv_power")
    key = "active_power_regulation"
    vendor.add(f"e_{key}_number", "Active Power Regulation", 100, "%", "limit", key=key, domain="number")
    for at, (volts, amperes) in STRINGS.items():
        vendor.add(f"e_pv{at}_voltage_sensor", f"PV{at} Voltage", volts, "V", key=f"pv{at}_voltage")
        vendor.add(f"e_pv{at}_power_sensor", f"PV{at} Power", volts * amperes, "W", key=f"pv{at}_power")
    return 40


def growatt(vendor):
    vendor.device("TLX1")
    vendor.add("TLX1-tlx_internal_wattage", "Internal wattage", 3900, "W")
    for at, (volts, amperes) in STRINGS.items():
        vendor.add(f"TLX1-tlx_voltage_input_{at}", f"Input {at} voltage", volts, "V")
        vendor.add(f"TLX1-tlx_wattage_input_{at}", f"Input {at} wattage", volts * amperes, "W")


def growatt_mix(vendor):
    vendor.device("MIX1")
    vendor.add("MIX1-mix_wattage_pv_all", "All PV wattage", 3.9, "kW")
    for at, (volts, amperes) in list(STRINGS.items())[:2]:
        vendor.add(f"MIX1-mix_pv{at}_voltage", f"PV{at} voltage", volts, "V")
        vendor.add(f"MIX1-mix_wattage_pv_{at}", f"PV{at} wattage", volts * amperes / 1000, "kW")


@pytest.fixture
async def boat(launch):
    return await launch(NoWire)


@pytest.mark.parametrize(
    ("platform", "install"),
    [
        ("fronius", fronius),
        ("fronius", fronius_with_child_devices),
        ("huawei_solar", huawei),
        ("goodwe", goodwe),
        ("solax", solax),
        ("solax_modbus", solax_modbus),
        ("sma", sma),
        ("solarman", solarman),
        ("growatt_server", growatt),
        ("growatt_server", growatt_mix),
    ],
)
async def test_two_strings_are_set_up_by_accepting_each_form(boat, hass, platform, install):
    vendor = Vendor(hass, platform)
    limiting = install(vendor)
    step, forms = await boat.flow({"next_step_id": "offered"}), []
    while step["type"] == "form":
        forms.append(step["step_id"])
        step = await answer(hass.config_entries.flow, step, {})
    assert forms == ["offered", *["enable"] * (platform == "sma"), "inverter_strings"]
    assert step["description"] == "inverter"
    for entity_id, (volts, _) in zip(vendor.roles.get("later", []), STRINGS.values(), strict=False):
        assert er.async_get(hass).async_get(entity_id).disabled == (not volts)
        hass.states.async_set(entity_id, str(volts), {"unit_of_measurement": "V"})
    await hass.async_block_till_done()
    await boat.run(0.5)
    names = [panel["name"].rpartition(" String ")[2] for panel in boat.entry.options["panels"]]
    assert names == (["A", "B"] if platform == "sma" else ["1", "2"])
    assert (shown(boat, "power"), shown(boat, "voltage")) == (["2000.0", "1900.0"], ["400.0", "380.0"])
    assert "limited" not in shown(boat, "status")
    if limiting:
        vendor.set("limit", limiting)
        await boat.run(0.5)
        assert shown(boat, "status") == ["limited"] * 2


async def test_a_dead_string_stays_ticked_and_the_forms_speak_of_strings(boat, hass):
    goodwe(Vendor(hass, "goodwe"))
    hass.states.async_set("sensor.goodwe_pv3_voltage", "455", {"unit_of_measurement": "V"})
    flows, step = hass.config_entries.flow, await boat.flow({"next_step_id": "offered"}, {})
    assert labels(step)[2] == "GoodWe String 3 (0 W, 455 V)"
    step = await answer(flows, step, {"panels": []})
    assert step["errors"] == {"base": "too_few_strings"}
    step = await answer(flows, step, {"sizes_differ": True})
    assert step["step_id"] == "string_ratings"
    done = await answer(flows, step, {f"GoodWe String {at}": 3000 + at for at in STRINGS})
    assert [each["rated_power"] for each in done["options"]["panels"]] == [3001, 3002, 3003]
    await hass.async_block_till_done()


async def test_a_tracker_on_a_child_device_can_be_picked_by_hand(boat, hass):
    vendor = Vendor(hass, "fronius")
    fronius_with_child_devices(vendor)
    boat.wire.form = {"sensors": vendor.roles["modbus"][:2]}
    await boat.set_up()
    assert (shown(boat, "power"), shown(boat, "voltage")) == (["2000.0", "1900.0"], ["400.0", "380.0"])


async def test_a_current_is_compared_with_a_power_through_its_voltage(boat, hass):
    device(hass, "Bow", bow_pv_power=(90, "W"))
    device(hass, "Aft", aft_pv_current=(5, "A"), aft_pv_voltage=(18, "V"), aft_battery_voltage=(13, "V"))
    boat.wire.form = {"sensors": ["sensor.bow_pv_power", "sensor.aft_pv_current"]}
    await boat.set_up()
    assert (shown(boat, "power"), shown(boat, "status")) == (["90.0"] * 2, ["ok"] * 2)
    typed = {"current": "sensor.aft_pv_current", "voltage": "sensor.aft_battery_voltage"}
    await boat.options("choose_sensors", {"panel": boat.panel_id("Aft")}, typed)
    assert boat["sensor.aft_power"] == "65.0"
