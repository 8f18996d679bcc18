"""Form fields that several steps use, and the reading of what is typed into them."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.helpers.selector import (
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)

from ..compat import vol
from ..page.edits import RATINGS
from ..sources import Reading, SourceError
from ..sources.network import parse_address


def number(low: float, high: float, unit: str | None = None, whole: bool = False) -> NumberSelector:
    """Return a box for a number."""
    config = NumberSelectorConfig(min=low, max=high, step=1 if whole else "any", mode=NumberSelectorMode.BOX)
    if unit:
        config["unit_of_measurement"] = unit
    return NumberSelector(config)


def pick(labels: Mapping[str, str], multiple: bool = False, compact: bool = False) -> SelectSelector:
    """Return a choice among things that have names of their own."""
    options = [SelectOptionDict(value=value, label=label) for value, label in labels.items()]
    mode = (
        SelectSelectorMode.DROPDOWN
        if compact or (len(options) > 8 and not multiple)
        else SelectSelectorMode.LIST
    )
    return SelectSelector(SelectSelectorConfig(options=options, multiple=multiple, mode=mode))


def choice(translation_key: str, values: Iterable[str], listed: bool = False) -> SelectSelector:
    """Return a choice among translated words."""
    options = [str(value) for value in values]
    mode = SelectSelectorMode.LIST if listed else SelectSelectorMode.DROPDOWN
    return SelectSelector(SelectSelectorConfig(options=options, translation_key=translation_key, mode=mode))


PORT = number(1, 65535, whole=True)
RATED_POWER = number(*RATINGS, "W")
HOST = {vol.Required(CONF_HOST): TextSelector()}
OPTIONAL_PORT = {vol.Optional(CONF_PORT): PORT}


def host_and_port(typed: Mapping[str, Any], default_port: int) -> tuple[str, int]:
    """Read the address fields. A port typed after the host wins."""
    address = parse_address(typed[CONF_HOST])
    return address.host, address.port or int(typed.get(CONF_PORT) or default_port)


def unit_ids(text: str) -> list[int]:
    """Read a list of Modbus unit IDs."""
    words = re.findall(r"[^\s,;]+", text)
    if wrong := [word for word in words if not (re.fullmatch(r"[0-9]{1,3}", word) and int(word) <= 255)]:
        raise SourceError("invalid_unit", quoted(wrong[0]))
    return [int(word) for word in words]


def quoted(text: str) -> str:
    """Cut a user's text to fit into an error, which a form shows as plain text."""
    return text[:60]


def plain(text: str) -> str:
    """Keep a user's text from being taken for Markdown or HTML in a form's description."""
    return re.sub(r"[^\w .,-]|_", lambda found: f"&#{ord(found[0])};", quoted(text))


def values(reading: Reading | None) -> str:
    """Return a reading as a person can check it against a display."""
    known = reading or Reading()
    parts = {"W": known.power, "V": known.voltage, "A": known.current}
    return (
        ", ".join(f"{round(value, 2):g} {unit}" for unit, value in parts.items() if value is not None) or "?"
    )
