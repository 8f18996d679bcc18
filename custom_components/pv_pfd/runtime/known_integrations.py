"""How other integrations name the sensors of each panel or string. Another one needs a row and a test."""

from dataclasses import dataclass
from enum import Enum, auto


class By(Enum):
    """What a row's patterns are tried on, in lower case."""

    UNIQUE_ID = auto()
    KEY = auto()
    """The translation key, or else the unique ID."""
    NAME = auto()
    """The name that the integration gave, for those that have one language and no telling IDs."""


@dataclass(frozen=True, slots=True)
class Known:
    """One kind of input. Each pattern is a regular expression for the end of a text.

    A `#` stands for the input's number or letter, which pairs its sensors. Where a row names no voltage, the
    other sensors are looked for by their names.
    """

    platform: str
    name: str
    power: str = ""
    current: str = ""
    """For an input without a power sensor."""
    voltage: str = ""
    modes: tuple[str, ...] = ()
    """A tracker's mode or the inverter's limit. The first that is enabled is taken."""
    by: By = By.UNIQUE_ID
    strings: bool = False
    beside: str = ""
    """Another entity that the device must have."""
    only_if_live: bool = False
    """The integration shows these for every device, and they read 0 where there are none."""
    offered: bool = True
    """Otherwise the row only pairs the sensors that the user picks."""


def _victron_over_mqtt(platform: str, name: str) -> tuple[Known, ...]:
    return (
        Known(platform, name, r"solarcharger_tracker_\w+_power", by=By.KEY),
        Known(platform, name, "solarcharger_yield_power", by=By.KEY),
        Known(
            platform,
            name,
            "multi_mppt_#_power",
            voltage="multi_mppt_#_voltage",
            modes=("multi_mppt_#_state",),
        ),
    )


# Of an integration's rows, a device takes the first that gives it several inputs, or else the last that fits.
KNOWN = (
    Known("victron", "Victron", r"_solarcharger_tracker_\d_pv_power", by=By.KEY, only_if_live=True),
    Known("victron", "Victron", "_solarcharger_yield_power", by=By.KEY),
    *_victron_over_mqtt("victron_mqtt", "Victron MQTT"),
    *_victron_over_mqtt("victron_gx", "Victron GX"),
    Known("victron_ble", "Victron BLE", "solar_power", by=By.KEY),
    Known("enphase_envoy", "Enphase", r"^\d+", by=By.KEY),
    Known("mqtt", "OpenDTU", r"^[\da-f]{12}_ch[1-9]_power"),
    Known("hoymiles_wifi", "Hoymiles", "port_dc_power", by=By.KEY),
    Known("solaredgeoptimizers", "SolarEdge", "^[^_]+_power"),
    # The site's number may come first. Totals of strings and inverters have fewer numbers.
    Known("solaredgeoptimizers", "SolarEdge", r"_power(_\d{5,})?(_\d{1,4}[a-z]?){3}"),
    Known("tigo", "Tigo", "_pin", by=By.KEY),
    Known("esphome", "ESPHome", "power[ _]in", by=By.KEY),
    Known("huawei_solar", "Huawei optimizers", "^output_power", by=By.KEY),
    Known(
        "huawei_solar",
        "Huawei",
        current="_pv_#_current",
        voltage="_pv_#_voltage",
        modes=("_active_power_percentage_derating", "_active_power_fixed_value_derating"),
        strings=True,
    ),
    # A hybrid's battery is among the trackers that Fronius reads over Modbus.
    Known(
        "fronius",
        "Fronius",
        "-mppt_#_power_dc",
        voltage="-voltage_dc(_#)?",
        modes=("-ac_power_limit",),
        strings=True,
        offered=False,
    ),
    Known(
        "fronius",
        "Fronius",
        current="-current_dc(_#)?",
        voltage="-voltage_dc(_#)?",
        modes=("-ac_power_limit",),
        strings=True,
        beside="-power_ac",
    ),
    Known("goodwe", "GoodWe", "^goodwe-ppv#-.+", voltage="^goodwe-vpv#-.+", strings=True),
    Known("solax", "SolaX", " pv# power", voltage=" pv# voltage", by=By.NAME, strings=True),
    Known("solax_modbus", "SolaX Modbus", "_pv_power_#", voltage="_pv_voltage_#", strings=True),
    Known(
        "sma",
        "SMA",
        " pv power #",
        voltage=" pv voltage #",
        modes=(" inverter power limit",),
        by=By.NAME,
        strings=True,
    ),
    Known(
        "solarman",
        "Solarman",
        "^pv#_power",
        voltage="^pv#_voltage",
        modes=("^active_power_regulation",),
        by=By.KEY,
        strings=True,
    ),
    Known("growatt_server", "Growatt", "_wattage_input_#", voltage="_voltage_input_#", strings=True),
    Known("growatt_server", "Growatt", "-mix_wattage_pv_#", voltage="-mix_pv#_voltage", strings=True),
)
OPENDTU_INVERTER = Known("mqtt", "OpenDTU", r"^[\da-f]{12}_ch0_power")
"""It is announced always, and its inputs only on request."""
