"""The sensors of the long view: the next shade, what shade has cost, and each panel's health."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from math import isnan
from typing import Any

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import PERCENTAGE, EntityCategory, Platform, UnitOfEnergy, UnitOfTime
from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ..coordinator import ArrayCoordinator
from ..core import Unit
from ..entity import PanelEntity, moment, rounded

NEXT_SHADE = SensorEntityDescription(
    key="next_shade", translation_key="next_shade", device_class=SensorDeviceClass.TIMESTAMP
)
# A power cut can set a total back a little, which `total_increasing` would take for a new meter.
_ENERGY = SensorEntityDescription(
    key="",
    device_class=SensorDeviceClass.ENERGY,
    state_class=SensorStateClass.TOTAL,
    native_unit_of_measurement=UnitOfEnergy.WATT_HOUR,
    suggested_display_precision=0,
)
_CHARGE = replace(_ENERGY, device_class=None, native_unit_of_measurement="Ah", suggested_display_precision=1)
_HOURS = replace(
    _CHARGE, device_class=SensorDeviceClass.DURATION, native_unit_of_measurement=UnitOfTime.HOURS
)
_PERCENT = replace(_CHARGE, state_class=SensorStateClass.MEASUREMENT, native_unit_of_measurement=PERCENTAGE)
_JUDGED = replace(
    _PERCENT, state_class=None, suggested_display_precision=0, entity_category=EntityCategory.DIAGNOSTIC
)


def outlook_sensors(coordinator: ArrayCoordinator, index: int) -> Iterator[SensorEntity]:
    """Yield one panel's sensors."""
    energy = _CHARGE if coordinator.detector.panels[index].unit is Unit.AMPERE else _ENERGY
    yield NextShadeSensor(coordinator, index, NEXT_SHADE)
    for key, field, kind in (
        ("shade_loss", "lost", energy),
        ("cut_off_loss", "given_up", energy),
        ("hot_spot_exposure", "exposure", _HOURS),
        ("health", "health", _PERCENT),
        ("health_trend", "health_trend", _PERCENT),
    ):
        yield FigureSensor(coordinator, index, replace(kind, key=key, translation_key=key), field)
    yield JudgedSensor(coordinator, index, replace(_JUDGED, key="judged", translation_key="judged"), "judged")


class _OutlookSensor(PanelEntity, SensorEntity):
    """Stays available without data, since what has been learned still holds."""

    platform_domain = Platform.SENSOR
    _shown: object = None

    @property
    def available(self) -> bool:
        return True

    @callback
    def _handle_coordinator_update(self) -> None:
        if (shown := (self.native_value, self.extra_state_attributes)) != self._shown:
            self._shown = shown
            self.async_write_ha_state()

    def _figure(self, field: str) -> float | None:
        value = float(getattr(self.coordinator.data.outlook, field)[self.index])
        return None if isnan(value) else value


class FigureSensor(_OutlookSensor):
    """One number of the outlook."""

    def __init__(
        self, coordinator: ArrayCoordinator, index: int, description: SensorEntityDescription, field: str
    ) -> None:
        super().__init__(coordinator, index, description)
        self._field = field

    @property
    def native_value(self) -> float | None:
        return rounded(self._figure(self._field), (self.suggested_display_precision or 0) + 1)


class JudgedSensor(FigureSensor):
    """In steps of five points, which keep the recorder quiet."""

    @property
    def native_value(self) -> float | None:
        share = self._figure(self._field)
        return None if share is None else 5 * round(share / 5)


class NextShadeSensor(_OutlookSensor):
    """Lies in the past while the predicted shade lasts."""

    @property
    def native_value(self) -> datetime | None:
        start = self._figure("shade_start")
        return None if start is None else dt_util.utc_from_timestamp(start)

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        loss = self._figure("shade_loss")
        return {"end": moment(self._figure("shade_end")), "loss": None if loss is None else round(loss)}
