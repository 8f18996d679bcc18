"""What the user has chosen for an array. The field names are the stored format of an entry's options."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields, replace
from typing import Any, Self

from homeassistant.core import HomeAssistant

from ..const import CONF_PANELS
from ..core import Faces, Method, Panel, Sensitivity, Settings, Topology, Unit
from ..core.arrays import MINUTE
from ..sources import Channel, Quantity

_DEFAULTS = Settings()


@dataclass(frozen=True, slots=True)
class PanelOptions:
    """One panel. Its ID outlives its channel, so a new charger can take over its entities."""

    id: str
    name: str
    channel: str
    rated_power: float | None = None
    group: str = ""
    relay_entity: str | None = None
    relay_inverted: bool = False
    temperature_entity: str | None = None
    tilt: float | None = None
    azimuth: float | None = None

    def for_detector(self, channel: Channel, in_string: bool) -> Panel:
        unit = Unit.WATT if Quantity.POWER in channel.quantities else Unit.AMPERE
        unit = Unit.VOLT if in_string else unit
        group = self.group.strip().casefold()
        return Panel(self.id, unit, self.rated_power, group, self.tilt, self.azimuth, self.channel)


@dataclass(frozen=True, slots=True)
class Options:
    """The whole array. Rests are in minutes, and the other times in seconds."""

    panels: list[PanelOptions] = field(default_factory=list)
    method: str = _DEFAULTS.method.value
    sensitivity: str = _DEFAULTS.sensitivity.value
    threshold: float | None = None
    first_rest: float = _DEFAULTS.first_rest / MINUTE
    longest_rest: float = _DEFAULTS.longest_rest / MINUTE
    settle_time: float = _DEFAULTS.settle_time
    poll_interval: float = 12.0
    temperature_limit: float = _DEFAULTS.temperature_limit
    heading_entity: str | None = None
    topology: str = _DEFAULTS.topology.value
    ground_fault_returns: bool = False
    reference_voltage_entity: str | None = None
    test_current_entity: str | None = None
    faces: str = _DEFAULTS.faces.value
    in_sidebar: bool = True
    price: float | None = None
    """Of a kWh, where the energy dashboard has none."""

    @property
    def in_strings(self) -> bool:
        return self.topology == Topology.STRING

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> Self:
        panels = [PanelOptions(**_known(PanelOptions, panel)) for panel in stored[CONF_PANELS]]
        return replace(cls(**_known(cls, stored)), panels=panels)

    def as_dict(self) -> dict[str, Any]:
        return asdict(self)

    def for_detector(self, hass: HomeAssistant) -> Settings:
        return Settings(
            method=Method(self.method),
            sensitivity=Sensitivity(self.sensitivity),
            threshold=self.threshold,
            first_rest=self.first_rest * MINUTE,
            longest_rest=self.longest_rest * MINUTE,
            settle_time=self.settle_time,
            temperature_limit=self.temperature_limit,
            latitude=hass.config.latitude,
            longitude=hass.config.longitude,
            turns_with_boat=self.heading_entity is not None,
            topology=Topology(self.topology),
            ground_fault_returns=self.ground_fault_returns,
            faces=Faces(self.faces),
        )


def _known(kind: type[PanelOptions | Options], stored: Mapping[str, Any]) -> dict[str, Any]:
    """Leave out what a later release has added, so that going back a version still works."""
    return {each.name: stored[each.name] for each in fields(kind) if each.name in stored}
