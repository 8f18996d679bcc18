"""What each panel measures, how it compares, and the array's counts."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import Any

import numpy as np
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
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import ON_NEWS, ArrayCoordinator, ArrayEntry, ArrayState
from .core import Fault, Mode, Reason, Risk, Status, Unit, Verdicts
from .core.arrays import Bools
from .core.protect.terms import positions
from .entity import ArrayEntity, PanelEntity, measures, moment, rounded
from .publish.energy import EnergySensor
from .publish.outlook_sensors import outlook_sensors
from .publish.pace import Pace
from .publish.protection_sensors import protection_sensors
from .sources import Gauge, Quantity, Reading
from .sources.victron.codes import CHARGE_STATES

PARALLEL_UPDATES = 0
_PEERS_NAMED = 3


@dataclass(frozen=True, kw_only=True)
class PanelSensorDescription(SensorEntityDescription):
    """A sensor that shows part of a panel's reading or verdict."""

    value: Callable[[Reading, ArrayState, int], float | str | None]
    needs: Quantity | None = None
    period: float = 600.0
    """The usual time between two updates."""
    jump: float = 0.0
    """A change of this size is shown sooner."""


def _measured(
    quantity: Quantity, unit: str, digits: int, period: float = 0, jump: float = 0
) -> PanelSensorDescription:
    read = attrgetter(quantity.value)
    return PanelSensorDescription(
        period=period,
        jump=jump,
        key=quantity.value,
        translation_key=quantity.value,
        needs=quantity,
        device_class=SensorDeviceClass(quantity.value),
        state_class=SensorStateClass.MEASUREMENT,
        native_unit_of_measurement=unit,
        suggested_display_precision=digits,
        value=lambda reading, _, __: rounded(read(reading), digits + 1),
    )


def _deviation(
    device_class: SensorDeviceClass, unit: str, digits: int, jump: float
) -> PanelSensorDescription:
    return PanelSensorDescription(
        period=180,
        jump=jump,
        key="deviation",
        translation_key="deviation",
        device_class=device_class,
        state_class=SensorStateClass.MEASUREMENT,
        native_unit_of_measurement=unit,
        suggested_display_precision=digits,
        value=lambda _, data, at: rounded(data.deviation[at], digits + 1),
    )


DEVIATIONS = {
    Unit.WATT: _deviation(SensorDeviceClass.POWER, UnitOfPower.WATT, 0, jump=8),
    Unit.VOLT: _deviation(SensorDeviceClass.VOLTAGE, UnitOfElectricPotential.VOLT, 1, jump=1.5),
    Unit.AMPERE: _deviation(SensorDeviceClass.CURRENT, UnitOfElectricCurrent.AMPERE, 1, jump=0.5),
}
OUTPUTS = {Unit.WATT: Quantity.POWER, Unit.VOLT: Quantity.VOLTAGE, Unit.AMPERE: Quantity.CURRENT}
PANEL_SENSORS = (
    _measured(Quantity.POWER, UnitOfPower.WATT, 0),
    _measured(Quantity.VOLTAGE, UnitOfElectricPotential.VOLT, 1, period=240, jump=1.5),
    _measured(Quantity.CURRENT, UnitOfElectricCurrent.AMPERE, 1, period=240, jump=0.5),
    _measured(Quantity.TEMPERATURE, UnitOfTemperature.CELSIUS, 0, period=600, jump=3),
    PanelSensorDescription(
        key="relative_deviation",
        translation_key="relative_deviation",
        period=180,
        jump=6,
        state_class=SensorStateClass.MEASUREMENT,
        native_unit_of_measurement=PERCENTAGE,
        suggested_display_precision=0,
        value=lambda _, data, at: rounded(data.relative_deviation[at], 1),
    ),
    PanelSensorDescription(
        key="hot_spot_risk",
        translation_key="hot_spot_risk",
        period=0,
        device_class=SensorDeviceClass.ENUM,
        options=[risk.key for risk in Risk],
        value=lambda _, data, at: Risk(data.verdicts.risk[at]).key,
    ),
    PanelSensorDescription(
        key="mpp_mode",
        translation_key="mpp_mode",
        needs=Quantity.MODE,
        device_class=SensorDeviceClass.ENUM,
        entity_category=EntityCategory.DIAGNOSTIC,
        options=[mode.name.lower() for mode in Mode if mode is not Mode.UNKNOWN],
        value=lambda reading, _, __: None if reading.mode is Mode.UNKNOWN else reading.mode.name.lower(),
    ),
    PanelSensorDescription(
        key="charge_state",
        translation_key="charge_state",
        needs=Quantity.CHARGE_STATE,
        device_class=SensorDeviceClass.ENUM,
        entity_category=EntityCategory.DIAGNOSTIC,
        options=list(dict.fromkeys(CHARGE_STATES.values())),
        value=lambda reading, _, __: reading.charge_state,
    ),
    PanelSensorDescription(
        key="charger_error",
        translation_key="charger_error",
        needs=Quantity.ERROR,
        entity_category=EntityCategory.DIAGNOSTIC,
        value=lambda reading, _, __: reading.error,
    ),
)
STATUS = SensorEntityDescription(
    key="status",
    translation_key="status",
    device_class=SensorDeviceClass.ENUM,
    options=[status.key for status in Status],
)
COUNTS: dict[str, Callable[[Verdicts], Bools]] = {
    "shaded_panels": lambda verdicts: verdicts.alert,
    "failed_panels": lambda verdicts: np.array([bool(each.problems) for each in verdicts]),
    "silent_panels": lambda verdicts: verdicts.status == Status.NO_DATA,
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
    entities += protection_sensors(coordinator)
    entities += [GaugeSensor(coordinator, gauge) for gauge in coordinator.inventory.gauges]
    for index, panel in enumerate(coordinator.detector.panels):
        entities.append(StatusSensor(coordinator, index, STATUS))
        # Without power, what the panel is judged by takes its place and follows every poll.
        output = None if measures(coordinator, index, Quantity.POWER) else OUTPUTS[panel.unit]
        entities += [
            PanelSensor(coordinator, index, replace(each, period=0) if each.key == output else each)
            for each in (DEVIATIONS[panel.unit], *PANEL_SENSORS)
            if each.needs is None or measures(coordinator, index, each.needs)
        ]
        if panel.unit is Unit.WATT:
            entities.append(EnergySensor(coordinator, index))
        if coordinator.detector.has_outlook:
            entities += outlook_sensors(coordinator, index)
    async_add_entities(entities)


class PanelSensor(PanelEntity, SensorEntity):
    """Unavailable while the panel's source says nothing."""

    platform_domain = Platform.SENSOR
    entity_description: PanelSensorDescription

    def __init__(
        self, coordinator: ArrayCoordinator, index: int, description: PanelSensorDescription
    ) -> None:
        super().__init__(coordinator, index, description)
        if description.needs is Quantity.CURRENT and not measures(coordinator, index, Quantity.POWER):
            self._attr_entity_registry_visible_default = True
        self.coordinator_context = ON_NEWS if description.key == "hot_spot_risk" else None
        self._pace = Pace(description.period)
        self._has_reading = self.reading is not None
        self._value = description.value(self.reading, coordinator.data, index) if self.reading else None

    @callback
    def _handle_coordinator_update(self) -> None:
        data, index, description = self.coordinator.data, self.index, self.entity_description
        reading, shown = data.readings[index] if self.coordinator.last_update_success else None, self._value
        value = description.value(reading, data, index) if reading else None
        if (reading is not None) == self._has_reading:
            if value == shown:
                return
            small = (
                isinstance(value, float)
                and isinstance(shown, float)
                and abs(value - shown) < description.jump
            )
            if not self._pace.allows(data.time, important=not small or data.news[index]):
                return
        self._has_reading, self._value = reading is not None, value
        self.async_write_ha_state()

    @property
    def available(self) -> bool:
        return self._has_reading

    @property
    def native_value(self) -> float | str | None:
        return self._value


class StatusSensor(PanelEntity, SensorEntity):
    """Stays available without data, since that is one of its states."""

    platform_domain = Platform.SENSOR
    _unrecorded_attributes = frozenset({"relay", "relay_inverted", "rated_power", "group", "switch"})

    _shown_limiter: str | None = None

    @callback
    def _handle_coordinator_update(self) -> None:
        if self._limiter != self._shown_limiter:
            self.async_write_ha_state()
        else:
            super()._handle_coordinator_update()

    @property
    def _limiter(self) -> str | None:
        data = self.coordinator.data
        limiter = data.sample.limiter(self.panel.channel)
        return limiter.value if limiter and data.verdicts.status[self.index] == Status.LIMITED else None

    @property
    def native_value(self) -> str:
        return self.verdict.status.key

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        verdict, panel, facts = self.verdict, self.panel, self.coordinator.data.facts[self.index]
        self._shown_limiter = self._limiter
        return {
            "since": moment(verdict.since),
            "reason": None if verdict.reason is Reason.NONE else verdict.reason.key,
            "limited_by": self._shown_limiter,
            "relay": panel.relay_entity,
            "relay_inverted": panel.relay_inverted,
            "rated_power": panel.rated_power,
            "group": panel.group,
            "switch": facts.switch,
            "duty": facts.duty and facts.duty.value,
            "protection": facts.guard.value,
            "unprotected": facts.gap and facts.gap.value,
            "switch_is": facts.switch_is,
            "cut_for": facts.cut_for,
            "paused_until": moment(facts.paused_until),
            "not_shade_at": moment(facts.not_shade_at),
            "reverse_current": verdict.fault is Fault.REVERSE_CURRENT,
            "compared_with": [self.coordinator.panel_name(at) for at in facts.peers[:_PEERS_NAMED]],
            "compared_with_count": len(facts.peers),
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
        # Its time of last report shows that the array is running.
        self.coordinator_context = None if key == "shaded_panels" else ON_NEWS

    @property
    def _panels(self) -> list[int]:
        return positions(COUNTS[self.entity_description.key](self.coordinator.data.verdicts))

    @property
    def native_value(self) -> int:
        return len(self._panels)

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        return {"panels": list(map(self.coordinator.panel_name, self._panels))}


class GaugeSensor(ArrayEntity, SensorEntity):
    """An irradiance or temperature sensor of the source."""

    platform_domain = Platform.SENSOR
    _follows_each_poll = True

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
