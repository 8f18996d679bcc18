"""How a config entry's data holds an array's sources.

With only its original source, the data is that source's. Otherwise it lists each source's data by the prefix
of its keys, beside their joined inventory.
"""

from collections.abc import Mapping
from typing import Any

from homeassistant.util.ulid import ulid_now

from ..const import CONF_HEADING, CONF_INVENTORY, CONF_SOURCE, CONF_SOURCES, SOURCE_SEVERAL
from ..sources import Inventory
from ..sources.combined import END_OF_PREFIX, joined_inventory

type Part = Mapping[str, Any]
"""One source's connection and inventory."""


def parts_of(data: Mapping[str, Any]) -> dict[str, Part]:
    """Return an entry's sources by their prefixes."""
    return dict(data.get(CONF_SOURCES) or {"": data})


def inventory_of(part: Part) -> Inventory:
    """Return what was found on a source."""
    return Inventory.from_dict(part[CONF_INVENTORY])


def entry_data(parts: Mapping[str, Part]) -> dict[str, Any]:
    """Return the data of an entry with these sources."""
    if list(parts) == [""]:
        return dict(parts[""])
    return {
        CONF_SOURCE: SOURCE_SEVERAL,
        CONF_SOURCES: {prefix: dict(part) for prefix, part in parts.items()},
        CONF_INVENTORY: joined_inventory({key: inventory_of(each) for key, each in parts.items()}).as_dict(),
        CONF_HEADING: any(part.get(CONF_HEADING) for part in parts.values()),
    }


def new_prefix() -> str:
    """Return one that no source has had, so that a switch on record never comes to mean another's."""
    return ulid_now().lower() + END_OF_PREFIX
