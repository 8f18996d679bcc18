"""Checks the cells that were changed in the table, and makes new options of them."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant
from homeassistant.util.unit_conversion import TemperatureConverter

from ..runtime.options import Options

COLUMNS = ("name", "rated_power", "group", "relay_entity", "relay_inverted", "temperature_entity")
RELAY_DOMAINS = ["switch", "input_boolean", "light", "binary_sensor"]
RATINGS = (1, 100_000)
_LONGEST_TEXT = 100

type Edits = Mapping[str, Mapping[str, Any]]
"""New values by panel ID and column."""


@dataclass(frozen=True, slots=True)
class BadCell:
    """The page has a sentence for each fault."""

    panel: str
    column: str
    fault: str


class _CellError(ValueError):
    pass


def apply_edits(
    hass: HomeAssistant, options: Options, names: Mapping[str, str], edits: Edits
) -> tuple[Options, list[BadCell]]:
    """Return the changed options, and every bad cell. `names` are the panels' names as they are shown."""
    panels, shown = {panel.id: panel for panel in options.panels}, dict(names)
    bad = [BadCell(panel, "name", "panel_gone") for panel in edits if panel not in panels]
    for panel in filter(edits.__contains__, list(panels)):
        for column, typed in edits[panel].items():
            try:
                value = _read(hass, column, typed, options.in_strings)
            except _CellError as error:
                bad.append(BadCell(panel, column, str(error)))
            else:
                panels[panel] = replace(panels[panel], **{column: value})
                if column == "name":
                    shown[panel] = value
    uses = Counter(name.casefold() for name in shown.values())
    bad += [
        BadCell(panel, "name", "name_taken")
        for panel, name in shown.items()
        if name != names[panel] and uses[name.casefold()] > 1
    ]
    return replace(options, panels=list(panels.values())), bad


def _read(hass: HomeAssistant, column: str, typed: Any, in_strings: bool) -> Any:
    if column == "relay_inverted":
        return typed is True
    text = "" if typed is None else str(typed).strip()
    if len(text) > _LONGEST_TEXT and column in ("name", "group"):
        raise _CellError("too_long")
    if in_strings and column in ("rated_power", "group"):
        raise _CellError("wiring")
    if column == "name" and not text:
        raise _CellError("name_empty")
    if column in ("name", "group"):
        return text
    if not text:
        return None
    return _rating(text) if column == "rated_power" else _entity(hass, column, text)


def _rating(text: str) -> float:
    try:
        watts = float(text.lower().removesuffix("p").removesuffix("w").replace(",", "."))
    except ValueError:
        raise _CellError("no_rating") from None
    # 1,200 and 1.200 are a thousand times more in one language than in another.
    if not RATINGS[0] <= watts <= RATINGS[1] or text.rstrip(" WwPp")[-4:-3] in (",", "."):
        raise _CellError("no_rating")
    return watts


def _entity(hass: HomeAssistant, column: str, entity_id: str) -> str:
    if (state := hass.states.get(entity_id)) is None:
        raise _CellError("entity_missing")
    if column == "relay_entity":
        if state.domain not in RELAY_DOMAINS or state.attributes.get("read_only"):
            raise _CellError("no_switch")
    elif state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) not in TemperatureConverter.VALID_UNITS:
        raise _CellError("no_thermometer")
    return state.entity_id
