"""An integration for the demo alone. It gives the recorder a past, which no public API can."""

import json
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from statistics import fmean
from typing import Any

from homeassistant.components.recorder.db_schema import Statistics, StatisticsShortTerm
from homeassistant.components.recorder.models import StatisticMeanType, StatisticMetaData
from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance
from homeassistant.helpers.typing import ConfigType
from homeassistant.util import dt as dt_util

_DAY = 86_400


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Replay `past.json` and `hours.json` once, and leave the entity IDs free for their real owners."""
    states = await hass.async_add_executor_job(_take, Path(hass.config.path("past.json")))
    means: dict[str, list[Any]] = defaultdict(list)
    for time, entity_id, state in states:
        if entity_id.endswith("_status"):
            hass.states.async_set(entity_id, state, timestamp=time)
        elif time > states[-1][0] - _DAY:
            hass.states.async_set(entity_id, state, {"unit_of_measurement": "W"}, timestamp=time)
        else:
            # The charts ask for five-minute means of what is older.
            with suppress(ValueError):
                means[entity_id].append({"start": dt_util.utc_from_timestamp(time), "mean": float(state)})
    for entity_id in {entity_id for _, entity_id, _ in states}:
        hass.states.async_remove(entity_id)
    for entity_id, rows in means.items():
        get_instance(hass).async_import_statistics(_watts(entity_id), rows, StatisticsShortTerm)
    hours = await hass.async_add_executor_job(_take, Path(hass.config.path("hours.json")))
    for entity_id, own in dict(hours).items():
        described, is_total = _watts(entity_id), not entity_id.endswith("_power")
        if is_total:
            described |= {"mean_type": StatisticMeanType.NONE, "has_sum": True, "unit_of_measurement": "Wh"}
            described |= {"unit_class": "energy"} if "unit_class" in described else {}
        rows = [
            {"start": dt_util.utc_from_timestamp(float(at))}
            | ({"sum": values[-1]} if is_total else {"mean": fmean(values)})
            for at, values in own.items()
        ]
        get_instance(hass).async_import_statistics(described, rows, Statistics)
    return True


def _watts(entity_id: str) -> Any:
    return {
        "statistic_id": entity_id,
        "source": "recorder",
        "name": None,
        "mean_type": StatisticMeanType.ARITHMETIC,
        "has_sum": False,
        "unit_of_measurement": "W",
    } | ({"unit_class": "power"} if "unit_class" in StatisticMetaData.__annotations__ else {})


def _take(file: Path) -> Any:
    if not file.exists():
        return []
    content = json.loads(file.read_text())
    file.unlink()
    return content
