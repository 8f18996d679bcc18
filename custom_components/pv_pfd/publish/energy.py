"""Each panel's yield, as a meter that the energy dashboard takes."""

from homeassistant.components.sensor import (
    RestoreSensor,
    SensorDeviceClass,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import Platform, UnitOfEnergy
from homeassistant.core import callback

from ..coordinator import ArrayCoordinator
from ..core import Status
from ..core.arrays import HOUR, MINUTE
from ..entity import PanelEntity, measures
from ..sources import Quantity
from .pace import Pace

# A power cut can set the total back a little, which `total_increasing` would take for a new meter.
ENERGY = SensorEntityDescription(
    key="energy",
    translation_key="energy",
    device_class=SensorDeviceClass.ENERGY,
    state_class=SensorStateClass.TOTAL,
    native_unit_of_measurement=UnitOfEnergy.KILO_WATT_HOUR,
    suggested_display_precision=2,
)
_PERIOD = 5 * MINUTE
_LONGEST_STEP = 20 * MINUTE


class EnergySensor(PanelEntity, RestoreSensor):
    """Adds up the power that the detector believes, so no spike or frozen value counts."""

    platform_domain = Platform.SENSOR
    _follows_each_poll = True

    def __init__(self, coordinator: ArrayCoordinator, index: int) -> None:
        super().__init__(coordinator, index, ENERGY)
        # A panel shows six entities at most, and one with a charger and a thermometer has them already.
        self._attr_entity_registry_visible_default = not (
            coordinator.channels[index].switch and measures(coordinator, index, Quantity.TEMPERATURE)
        )
        self._total = self._shown = 0.0
        self._counted_to = coordinator.data.time
        self._pace = Pace(_PERIOD)

    async def async_added_to_hass(self) -> None:
        last = await self.async_get_last_sensor_data()
        if last and isinstance(last.native_value, int | float):
            self._total = self._shown = last.native_value
        await super().async_added_to_hass()

    @callback
    def _handle_coordinator_update(self) -> None:
        data = self.coordinator.data
        elapsed, self._counted_to = data.time - self._counted_to, data.time
        watts = float(data.verdicts.actual[self.index])
        if watts > 0 and 0 < elapsed <= _LONGEST_STEP and data.verdicts.status[self.index] != Status.NO_DATA:
            self._total += watts * elapsed / HOUR / 1000
        if self.native_value != self._shown and self._pace.allows(data.time, important=False):
            self._shown = self.native_value
            self.async_write_ha_state()

    @property
    def available(self) -> bool:
        return True

    @property
    def native_value(self) -> float:
        return round(self._total, 4)
