"""What each panel measures, how it compares, and the array's counts."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import (
    PERCENTAGE,
    EntityCategory,
    Platform,
    UnitOfElectricCurrent,
    UnitOfElectricPotential,
    UnitOfIrradiance,
    UnitOfPower,
    UnitOfTemperature,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import ArrayCoordinator, ArrayEntry
from .core import Mode, Reason, Risk, Status, Unit, Verdict
from .entity import ArrayEntity, PanelEntity, measures, moment, rounded
from .sources import Gauge, Quantity, Reading
from .sources.victron.codes import CHARGE_STATES

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class PanelSensorDescription(SensorEntityDescription):
    """A sensor that shows part of a panel's reading or verdict."""

    value: Callable[[Reading, Verdict], float | str | None]
    needs: Quantity | None = None


def _measured(quantity: Quantity, unit: str, digits: int) -> PanelSensorDescription:
    return PanelSensorDescription(
        key=quantity.value,
        translation_key=quantity.value,
        needs=quantity,
        device_class=SensorDeviceClass(quantity.value),
        state_class=SensorStateClass.MEASUREMENT,
        native_unit_of_measurement=unit,
        suggested_display_precision=digits,
        value=lambda reading, _: rounded(getattr(reading, quantity.value), digits + 1),
    )


def _deviation(device_class: SensorDeviceClass, unit: str, digits: int) -> PanelSensorDescription:
    return PanelSensorDescription(
        key="deviation",
        translation_key="deviation",
        device_class=device_class,
        state_class=SensorStateClass.MEASUREMENT,
        native_unit_of_measurement=unit,
        suggested_display_precision=digits,
        value=lambda _, verdict: rounded(verdict.deviation, digits + 1),
    )


DEVIATIONS = {
    Unit.WATT: _deviation(SensorDeviceClass.POWER, UnitOfPower.WATT, 0),
    Unit.VOLT: _deviation(SensorDeviceClass.VOLTAGE, UnitOfElectricPotential.VOLT, 1),
    Unit.AMPERE: _deviation(SensorDeviceClass.CURRENT, UnitOfElectricCurrent.AMPERE, 1),
}
PANEL_SENSORS = (
    _measured(Quantity.POWER, UnitOfPower.WATT, 0),
    _measured(Quantity.VOLTAGE, UnitOfElectricPotential.VOLT, 1),
    _measured(Quantity.CURRENT, UnitOfElectricCurrent.AMPERE, 1),
    _measured(Quantity.TEMPERATURE, UnitOfTemperature.CELSIUS, 0),
    PanelSensorDescription(
        key="relative_deviation",
        translation_key="relative_deviation",
        state_class=SensorStateClass.MEASUREMENT,
        native_unit_of_measurement=PERCENTAGE,
        suggested_display_precision=0,
        value=lambda _, verdict: rounded(verdict.relative_deviation, 1),
    ),
    PanelSensorDescription(
        key="hot_spot_risk",
        translation_key="hot_spot_risk",
        device_class=SensorDeviceClass.ENUM,
        options=[risk.key for risk in Risk],
        value=lambda _, verdict: verdict.risk.key,
    ),
    PanelSensorDescription(
        key="mpp_mode",
        translation_key="mpp_mode",
        needs=Quantity.MODE,
        device_class=SensorDeviceClass.ENUM,
        entity_category=EntityCategory.DIAGNOSTIC,
        options=[mode.name.lower() for mode in Mode if mode is not Mode.UNKNOWN],
        value=lambda reading, _: None if reading.mode is Mode.UNKNOWN else reading.mode.name.lower(),
    ),
    PanelSensorDescription(
        key="charge_state",
        translation_key="charge_state",
        needs=Quantity.CHARGE_STATE,
        device_class=SensorDeviceClass.ENUM,
        entity_category=EntityCategory.DIAGNOSTIC,
        options=list(dict.fromkeys(CHARGE_STATES.values())),
        value=lambda reading, _: reading.charge_state,
    ),
    PanelSensorDescription(
        key="charger_error",
        translation_key="charger_error",
        needs=Quantity.ERROR,
        entity_category=EntityCategory.DIAGNOSTIC,
        value=lambda reading, _: reading.error,
    ),
)
STATUS = SensorEntityDescription(
    key="status",
    translation_key="status",
    device_class=SensorDeviceClass.ENUM,
    options=[status.key for status in Status],
)
COUNTS: dict[str, Callable[[Verdict], bool]] = {
    "shaded_panels": lambda verdict: verdict.alert,
    "failed_panels": lambda verdict: bool(verdict.problems),
    "silent_panels": lambda verdict: verdict.status is Status.NO_DATA,
}
GAUGE_UNITS: dict[str, str] = {
    Quantity.IRRADIANCE: UnitOfIrradiance.WATTS_PER_SQUARE_METER,
    Quantity.TEMPERATURE: UnitOfTemperature.CELSIUS,
}


async def async_setup_entry(
    hass: HomeAssistant, entry: ArrayEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the sensors."""
    coordinator = entry.runtime_data
    entities: list[SensorEntity] = [CountSensor(coordinator, key) for key in COUNTS]
    entities += [GaugeSensor(coordinator, gauge) for gauge in coordinator.inventory.gauges]
    for index, panel in enumerate(coordinator.detector.panels):
        entities.append(StatusSensor(coordinator, index, STATUS))
        entities += [
            PanelSensor(coordinator, index, description)
            for description in (DEVIATIONS[panel.unit], *PANEL_SENSORS)
            if description.needs is None or measures(coordinator, index, description.needs)
        ]
    async_add_entities(entities)


class PanelSensor(PanelEntity, SensorEntity):
    """Unavailable while the panel's source says nothing."""

    platform_domain = Platform.SENSOR
    entity_description: PanelSensorDescription

    @property
    def available(self) -> bool:
        return super().available and self.reading is not None

    @property
    def native_value(self) -> float | str | None:
        return self.entity_description.value(self.reading or Reading(), self.verdict)


class StatusSensor(PanelEntity, SensorEntity):
    """Stays available without data, since that is one of its states."""

    platform_domain = Platform.SENSOR
    _unrecorded_attributes = frozenset({"relay", "relay_inverted", "rated_power", "group"})

    @property
    def native_value(self) -> str:
        return self.verdict.status.key

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        verdict, panel = self.verdict, self.panel
        return {
            "since": moment(verdict.since),
            "reason": None if verdict.reason is Reason.NONE else verdict.reason.key,
            "relay": panel.relay_entity,
            "relay_inverted": panel.relay_inverted,
            "rated_power": panel.rated_power,
            "group": panel.group,
            **(
                {"position": self.index + 1, "rank": verdict.rank}
                if self.coordinator.options.in_strings
                else {}
            ),
        }


class CountSensor(ArrayEntity, SensorEntity):
    """How many panels are in one kind of trouble."""

    platform_domain = Platform.SENSOR

    def __init__(self, coordinator: ArrayCoordinator, key: str) -> None:
        description = SensorEntityDescription(
            key=key, translation_key=key, state_class=SensorStateClass.MEASUREMENT
        )
        super().__init__(coordinator, description)
        self._counts = COUNTS[key]

    @property
    def native_value(self) -> int:
        return sum(map(self._counts, self.coordinator.data.verdicts))

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        verdicts = enumerate(self.coordinator.data.verdicts)
        return {
            "panels": [self.coordinator.panel_name(at) for at, verdict in verdicts if self._counts(verdict)]
        }


class GaugeSensor(ArrayEntity, SensorEntity):
    """An irradiance or temperature sensor of the source."""

    platform_domain = Platform.SENSOR

    def __init__(self, coordinator: ArrayCoordinator, gauge: Gauge) -> None:
        measured = _measured(Quantity(gauge.quantity), GAUGE_UNITS[gauge.quantity], 0)
        description = replace(measured, key=gauge.key, translation_key=f"{gauge.quantity}_gauge")
        super().__init__(coordinator, description, f"{gauge.quantity} {gauge.label}")
        self._attr_translation_placeholders = {"label": gauge.label}

    @property
    def available(self) -> bool:
        return super().available and self.native_value is not None

    @property
    def native_value(self) -> float | None:
        return self.coordinator.data.sample.gauges.get(self.entity_description.key)
