"""Finds what a kWh is worth to the owner, by the energy dashboard's grid."""

from collections.abc import Iterator, Mapping
from datetime import timedelta
from typing import Any, Literal

from homeassistant.components.energy.data import async_get_manager
from homeassistant.components.recorder.statistics import statistic_during_period
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, UnitOfEnergy
from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util
from homeassistant.util.unit_conversion import EnergyConverter

from ..sources.entities import state_number

_YEAR = timedelta(days=365)
_KWH = UnitOfEnergy.KILO_WATT_HOUR


async def async_dashboard_price(hass: HomeAssistant) -> float | None:
    """Return the price of a kWh that is bought, or else of one that is sold."""
    preferences = (await async_get_manager(hass)).data
    sources: list[Any] = preferences["energy_sources"] if preferences else []
    grids = [each for each in sources if each["type"] == "grid"]
    for tariff in _tariffs(grids):
        if (price := await _price_of(hass, *tariff)) and price > 0:
            return price
    return None


def _tariffs(grids: list[Mapping[str, Any]]) -> Iterator[list[Any]]:
    """Older releases list a grid's meters, and newer ones give each grid one meter either way."""
    for way, money, suffix in (("from", "stat_cost", ""), ("to", "stat_compensation", "_export")):
        for grid in grids:
            for meter in grid.get(f"flow_{way}", [grid]):
                own = suffix if meter is grid else ""
                keys = f"number_energy_price{own}", f"entity_energy_price{own}", money, f"stat_energy_{way}"
                yield list(map(meter.get, keys))


async def _price_of(
    hass: HomeAssistant, fixed: float | None, entity_id: str | None, bill: str | None, meter: str | None
) -> float | None:
    if bill and meter:
        paid, used = [await _over_the_year(hass, each, "change") for each in (bill, meter)]
        return paid / used if paid and used else None
    if entity_id and (state := hass.states.get(entity_id)):
        # A price that moves with the market says little of a year at any one moment.
        price = await _over_the_year(hass, entity_id, "mean") or state_number(state)
        per = str(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)).partition("/")[2]
        return price and price * EnergyConverter.convert(
            1, _KWH, per if per in EnergyConverter.VALID_UNITS else _KWH
        )
    return fixed


async def _over_the_year(hass: HomeAssistant, key: str, kind: Literal["mean", "change"]) -> float | None:
    found = await get_instance(hass).async_add_executor_job(
        statistic_during_period, hass, dt_util.utcnow() - _YEAR, None, key, {kind}, {"energy": _KWH}
    )
    return found.get(kind)
