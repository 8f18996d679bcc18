"""Other integrations' entities, with the names, keys, units and states that their source gives them."""

from dataclasses import dataclass, field

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import slugify
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pv_pfd.runtime.known_panels import find_panels

from .test_entity_source import NoWire

VOLTS, HOT = 36.5, 95


@dataclass
class Vendor:
    """Registers entities as an integration would, and remembers what each one is to a panel."""

    hass: object
    platform: str
    roles: dict = field(default_factory=dict)

    def device(self, name, via=None):
        entry = MockConfigEntry(domain=self.platform)
        entry.add_to_hass(self.hass)
        devices = dr.async_get(self.hass)
        self.current = devices.async_get_or_create(
            config_entry_id=entry.entry_id, identifiers={(self.platform, entry.entry_id)}, name=name
        )
        devices.async_update_device(self.current.id, via_device_id=via)
        return self.current.id

    def add(self, unique_id, name, value, unit=None, role=None, key=None, domain="sensor", **more):
        entry = er.async_get(self.hass).async_get_or_create(
            domain,
            self.platform,
            unique_id,
            suggested_object_id=more.get("object_id") or slugify(f"{self.current.name} {name or ''}"),
            device_id=self.current.id,
            original_name=name,
            translation_key=key,
            unit_of_measurement=unit,
            disabled_by=more.get("disabled_by"),
        )
        attributes = {"unit_of_measurement": unit, "device_class": more.get("device_class")}
        if not entry.disabled:
            self.hass.states.async_set(entry.entity_id, str(value), attributes)
        self.roles.setdefault(role, []).append(entry.entity_id)

    def set(self, role, value):
        for entity_id in self.roles[role]:
            self.hass.states.async_set(entity_id, str(value), self.hass.states.get(entity_id).attributes)


def hass_victron(vendor):
    for unit, trackers in ((226, 0), (100, 2)):
        vendor.device("solarcharger")
        rows = [
            ("battery_voltage", 13.2, "V", None),
            ("battery_temperature", HOT, "°C", None),
            ("mode", "ON", None, None),
            ("state", "BULK", None, None),
            ("pv_voltage", 0 if trackers else VOLTS, "V", None),
            ("maxpower_today", 300, "W", None),
            ("yield_power", 200 * (trackers or 1), "W", None if trackers else "power"),
            ("yield_power_uint32", 200 * (trackers or 1), "W", None),
            ("mppoperationmode", "ACTIVE", None, None if trackers else "limit"),
        ]
        for at in range(4):
            used = at < trackers
            rows += [
                (f"tracker_{at}_voltage", VOLTS * used, "V", None),
                (f"tracker_{at}_maxpower_today", 300 * used, "W", None),
                (f"tracker_{at}_pv_power", 200 * used, "W", "power" if used else None),
                (f"pv_mppoperationmode_{at}", "ACTIVE" if used else "OFF", None, "limit" if used else None),
            ]
        for register, *rest in rows:
            key = f"solarcharger_{register}"
            object_id = f"victron_{key}" if unit == 100 else f"victron{key}{unit}"
            vendor.add(f"{unit}_{key}", key.replace("_", " "), *rest, object_id=object_id)
    return "LIMITED"


def victron_over_mqtt(vendor):
    """ha-victron-mqtt and victron_gx share a library, and differ in their unique IDs."""

    def add(key, *rest, tracker="", **more):
        unique_id = f"{vendor.current.id}_{key}{tracker}"
        vendor.add(unique_id, *rest, key=key, **more)

    hub = vendor.device("Victron Venus")
    add("system_ess_max_inverter_power_limit", "ESS max inverter power limit", 10, "W", domain="number")
    add("system_ess_min_soc_limit", "ESS min SoC limit", 20, "%", domain="number")
    for name, trackers in (("SmartSolar MPPT 75/15 (ID: 1)", []), ("MPPT RS 450/100", ["0", "Stern"])):
        vendor.device(name, hub)
        add("solarcharger_dc_voltage", "DC (battery) bus voltage", 13.2, "V")
        add("solarcharger_max_battery_voltage_today", "Max battery voltage today", 14.2, "V")
        add("solarcharger_temperature", "Temperature", HOT, "°C")
        add("solarcharger_state", "State", "bulk")
        add("solarcharger_max_power_today", "Max power today", 300, "W")
        add("solarcharger_yield_power", "PV yield power", 200, "W", None if trackers else "power")
        role = None if trackers else "limit"
        add("solarcharger_mppt_operation_mode", "MPPT operation mode", "mppt_active", None, role)
        if not trackers:
            add("solarcharger_voltage", "PV bus voltage", VOLTS, "V")
        for at in trackers:
            key = "solarcharger_tracker_tracker"
            add(f"{key}_power", f"PV tracker {at} power", 200, "W", "power", tracker=at)
            add(f"{key}_voltage", f"PV tracker {at} voltage", VOLTS, "V", tracker=at)
            add(f"{key}_max_voltage_today", f"Tracker {at} max voltage today", 44, "V", tracker=at)
            add(f"{key}_max_power_today", f"Tracker {at} max power today", 300, "W", tracker=at)
            mode = f"PV tracker {at} operation mode"
            add(f"{key}_operation_mode", mode, "mppt_active", None, "limit", tracker=at)
    return "voltage_current_limited"


def victron_ble(vendor):
    for address in ("C0:00:00:00:00:01", "C0:00:00:00:00:02"):
        vendor.device(f"SmartSolar MPPT {address[-1]}")
        for key, *rest in (
            ("solar_power", 200, "W", "power"),
            ("battery_voltage", 13.2, "V"),
            ("battery_current", 15, "A"),
            ("charge_state", "bulk"),
        ):
            vendor.add(f"{address}-{key}", key.replace("_", " ").capitalize(), *rest, key=key)


def enphase(vendor):
    hub = vendor.device("Envoy 122200000001")
    vendor.add(
        "122200000001_production", "Current power production", 0.4, "kW", key="current_power_production"
    )
    for serial in ("482200000011", "482200000012"):
        vendor.device(f"Inverter {serial}", hub)
        vendor.add(serial, None, 200, "W", "power")
        vendor.add(f"{serial}_dc_voltage", "DC voltage", VOLTS, "V", key="dc_voltage")
        vendor.add(f"{serial}_ac_voltage", "AC voltage", 240, "V", key="ac_voltage")
        vendor.add(f"{serial}_ac_frequency", "Frequency", 60, "Hz")
        vendor.add(f"{serial}_temperature", "Temperature", HOT, "°C")
        vendor.add(f"{serial}_max_reported", "Lifetime maximum power", 295, "W", key="max_reported")


def opendtu(vendor, inputs=(1, 2)):
    hub, serial = vendor.device("OpenDTU-1A2B3C"), "114180000001"
    vendor.add("dtu_dc_power", "DC Power", 400, "W")
    vendor.add("dtu_status", "Status", "on", domain="binary_sensor", device_class="connectivity")
    vendor.device("Solar panel HM-800", hub)
    for kind in ("NonPersistent", "Persistent"):
        for scale, value, unit in (("Relative", 75, "%"), ("Absolute", 600, "W")):
            name = f"Limit {kind} {scale}"
            role = "limit" if unit == "W" else "share"
            vendor.add(f"{serial}_{slugify(name)}", name, value, unit, role, domain="number")
    more = {"domain": "binary_sensor", "device_class": "connectivity"}
    vendor.add(f"{serial}_reachable", "Reachable", "on", None, "online", **more)
    for name, *rest in (
        ("Power", 380, "W", "ac"),
        ("PowerDC", 400, "W"),
        ("Voltage", 230, "V"),
        ("Frequency", 50, "Hz"),
        ("Temperature", HOT, "°C"),
        ("Efficiency", 95, "%"),
    ):
        vendor.add(f"{serial}_ch0_{name}", name, *rest)
    for at in inputs:
        for name, *rest in (("Power", 200, "W", "power"), ("Voltage", VOLTS, "V"), ("Irradiation", 50, "%")):
            vendor.add(f"{serial}_ch{at}_{name}", f"CH{at} {name}", *rest)
    return 380


def hoymiles_wifi(vendor):
    """With names in German, as Home Assistant stores them for a German owner."""
    hub = vendor.device("DTU")
    more = {"key": "limit_power_mypower", "domain": "number", "device_class": "power_factor"}
    vendor.add("hoymiles_e_limit_power_mypower", "Leistungsbegrenzung", 100, None, "limit", **more)
    more = {"key": "dtu", "domain": "binary_sensor", "device_class": "connectivity"}
    vendor.add("hoymiles_e_DTU", "DTU", "on", None, "online", **more)
    vendor.device("Wechselrichter", hub)
    vendor.add("hoymiles_e_sgs_data[0].active_power", "AC-Leistung", 380, "W", key="ac_active_power")
    vendor.add("hoymiles_e_sgs_data[0].voltage", "Netzspannung", 230, "V", key="grid_voltage")
    vendor.add("hoymiles_e_sgs_data[0].temperature", "Temperatur", HOT, "°C", key="inverter_temperature")
    for at in (0, 1):
        port = f"hoymiles_e_pv_data[{at}]"
        vendor.add(f"{port}.power", f"Port {at + 1} DC-Leistung", 200, "W", "power", key="port_dc_power")
        vendor.add(f"{port}.voltage", f"Port {at + 1} DC-Spannung", VOLTS, "V", key="port_dc_voltage")
    return 40


def solaredge(vendor):
    for at in (1, 2):
        vendor.device(f"1.1.{at}")
        for kind, *rest in (
            ("Power", 200, "W", "power"),
            ("Voltage", VOLTS, "V"),
            ("Optimizer_voltage", 25, "V"),
        ):
            name = f"{kind}_1.1.{at}"
            vendor.add(f"12AB34C{at}-5E_{kind}", name, *rest, object_id=slugify(name))


def solaredge_fork(vendor, site=""):
    """AndrewTapp's, which also has totals for each string and inverter."""
    for place in ("1", "1_1", "1_1_1", "1_1_12"):
        vendor.device(f"SolarEdge {place}")
        role = "power" if place.count("_") == 2 else None
        for key, *rest in (
            ("power", 200, "W", role),
            ("voltage", VOLTS, "V"),
            ("optimizer_voltage", 25, "V"),
        ):
            name = key.replace("_", " ").capitalize()
            vendor.add(f"01KHXJ33RD_{key}_{site}{place}", name, *rest, key=key, object_id=f"{key}_{place}")


def solaredge_fork_with_site(vendor):
    solaredge_fork(vendor, "2065855_")


def huawei_optimizers(vendor):
    hub = vendor.device("Inverter")
    key = "active_power_percentage_derating"
    vendor.add(f"HV1_{key}", "Power derating (by percentage)", 100, "%", "limit", key=key, domain="number")
    for serial in ("BT01", "BT02"):
        vendor.device(serial, hub)
        for key, *rest in (
            ("output_power", 200, "W", "power"),
            ("output_voltage", 48, "V"),
            ("input_voltage", VOLTS, "V"),
            ("temperature", HOT, "°C"),
        ):
            vendor.add(f"{serial}_{key}", key.replace("_", " ").capitalize(), *rest, key=key)
    return 40


def multi_rs(vendor):
    """Core leaves a tracker's state without a name, so its entity ID has nothing to go by."""
    vendor.device("Multi RS Solar")
    for at in (0, 1):
        for kind, name, *rest in (
            ("power", f"MPPT {at} power", 200, "W", "power"),
            ("voltage", f"MPPT {at} PV voltage", VOLTS, "V"),
            ("state", None, "mppt_active", None, "limit"),
        ):
            vendor.add(
                f"c0619_multi_0_multi_mppt_{at}_{kind}", name, *rest, key=f"multi_mppt_mpptnumber_{kind}"
            )
    return "voltage_current_limited"


def tigo(vendor):
    for label in ("A1", "B1"):
        vendor.device(f"Panel {label}")
        for key, name, *rest in (
            ("pin", "Power", 200, "W", "power"),
            ("vin", "Voltage", VOLTS, "V"),
            ("temp", "Temperature", HOT, "°C"),
        ):
            name = f"Panel {label} {name}"
            vendor.add(f"esp_1_tigo_{label}_{key}", name, *rest, object_id=slugify(name))


def tigo_monitor(vendor):
    vendor.device("Tigo Monitor")
    for panel in ("East Panel 1", "East Panel 2", "West Panel 1"):
        for suffix, *rest in (
            ("Power In", 200, "W", "power"),
            ("Output Power", 196, "W"),
            ("Peak Power", 300, "W"),
            ("Voltage In", VOLTS, "V"),
            ("Voltage Out", 30, "V"),
            ("Temperature", HOT, "°C"),
            ("Duty Cycle", 90, "%"),
        ):
            name = f"{panel} {suffix}"
            vendor.add(f"AA:BB:CC:00:00:01-sensor-{slugify(name)}", name, *rest)


@pytest.fixture
async def boat(launch):
    return await launch(NoWire)


def shown(boat, key):
    """Return the state of each panel's own sensor, or None where it has none."""
    registry = er.async_get(boat.hass)
    found = (
        registry.async_get_entity_id("sensor", "pv_pfd", f"{panel['id']}_{key}")
        for panel in boat.entry.options["panels"]
    )
    return [entity_id and boat[entity_id] for entity_id in found]


@pytest.mark.parametrize(
    ("platform", "install"),
    [
        ("victron", hass_victron),
        ("victron_mqtt", victron_over_mqtt),
        ("victron_gx", victron_over_mqtt),
        ("victron_ble", victron_ble),
        ("enphase_envoy", enphase),
        ("mqtt", opendtu),
        ("hoymiles_wifi", hoymiles_wifi),
        ("solaredgeoptimizers", solaredge),
        ("solaredgeoptimizers", solaredge_fork),
        ("solaredgeoptimizers", solaredge_fork_with_site),
        ("huawei_solar", huawei_optimizers),
        ("victron_gx", multi_rs),
        ("tigo", tigo),
        ("esphome", tigo_monitor),
    ],
)
async def test_panels_are_found_and_paired(boat, hass, platform, install):
    vendor = Vendor(hass, platform)
    limiting = install(vendor)
    powers = vendor.roles["power"]
    assert [each.sensors for each in find_panels(hass)] == [powers]
    boat.wire.form = {"sensors": powers}
    await boat.set_up()
    assert shown(boat, "power") == ["200.0"] * len(powers)
    assert set(shown(boat, "voltage")) == {None if platform == "victron_ble" else str(VOLTS)}
    assert len({panel["voltage"] for panel in boat.entry.data["channels"].values()}) in (
        len(powers),
        platform == "victron_ble",
    )
    assert (set(shown(boat, "temperature")), set(shown(boat, "status"))) == ({None}, {"ok"})
    if limiting:
        vendor.set("limit", limiting)
        await boat.run(0.5)
        assert set(shown(boat, "status")) == {"limited"}
    vendor.set(*(("online", "off") if "online" in vendor.roles else ("power", "unavailable")))
    await boat.run(8, step=60, until=lambda: set(shown(boat, "status")) == {"no_data"})


async def test_part_of_an_inverter_goes_by_the_limit_in_percent_and_never_by_the_grids_voltage(boat, hass):
    vendor = Vendor(hass, "mqtt")
    opendtu(vendor)
    vendor.device("Other")
    vendor.add("other_power", "Power", 200, "W", "other")
    vendor.add("other_voltage", "Voltage", 230, "V")
    vendor.add("other_frequency", "Frequency", 50, "Hz")
    boat.wire.form = {"sensors": [vendor.roles["power"][0], *vendor.roles["other"]]}
    await boat.set_up()
    assert (shown(boat, "voltage"), shown(boat, "status")[1]) == ([None, str(VOLTS)], "limited")
    vendor.set("share", 100)
    await boat.run(3, until=lambda: shown(boat, "status") == ["ok", "ok"])


async def test_opendtu_without_its_option_for_individual_panels_says_so(boat, hass):
    opendtu(Vendor(hass, "mqtt"), inputs=())
    step = await boat.flow({"next_step_id": "offered"})
    assert (step["step_id"], step["errors"]) == ("entities", {"base": "opendtu_inputs_hidden"})


@pytest.mark.parametrize(("state", "taken"), [("1", False), ("MPP tracking", True)])
async def test_an_operation_mode_is_a_trackers_only_by_its_words(boat, hass, state, taken):
    vendor = Vendor(hass, "other")
    vendor.device("Inverter")
    vendor.add("mode", "Operation Mode code", state)
    for at in (1, 2):
        vendor.add(f"ppv{at}", f"PV{at} Power", 200, "W", "power")
    boat.wire.form = {"sensors": vendor.roles["power"]}
    await boat.set_up()
    assert (set(shown(boat, "status")), set(shown(boat, "mpp_mode"))) == (
        {"ok"},
        {"tracking" if taken else None},
    )


async def test_a_mode_that_a_gx_lacks_is_not_off(boat, hass):
    vendor = Vendor(hass, "victron")
    hass_victron(vendor)
    vendor.set("limit", "OFF")
    boat.wire.form = {"sensors": vendor.roles["power"]}
    await boat.set_up()
    assert (set(shown(boat, "mpp_mode")), set(shown(boat, "status"))) == ({"unknown"}, {"ok"})


async def test_disabled_trackers_are_named_in_place_of_their_total(hass):
    vendor = Vendor(hass, "victron_gx")
    vendor.device("RS")
    vendor.add("total", "PV yield power", 400, "W", key="solarcharger_yield_power")
    for at in (0, 1):
        more = {
            "key": "solarcharger_tracker_tracker_power",
            "disabled_by": er.RegistryEntryDisabler.INTEGRATION,
        }
        vendor.add(f"tracker_{at}", f"PV tracker {at} power", 200, "W", "power", **more)
    assert [(each.sensors, each.disabled) for each in find_panels(hass)] == [([], vendor.roles["power"])]
