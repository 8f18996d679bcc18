"""What a flow is about: a new array, a further source for one, or a source that an array has."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from homeassistant.config_entries import SOURCE_REAUTH, SOURCE_RECONFIGURE, ConfigEntry, ConfigFlow
from homeassistant.const import CONF_HOST

from ..const import DOMAIN
from ..core import Unit
from ..runtime.options import Options, PanelOptions
from ..runtime.parts import Part, entry_data, inventory_of, parts_of
from ..sources import Inventory
from ..sources.combined import split_key

FEWEST_PANELS = 2


def units_of(panels: Iterable[PanelOptions], inventory: Inventory) -> set[Unit]:
    """Return what these panels are compared in."""
    return {each.for_detector(inventory.channel(each.channel), in_string=False).unit for each in panels}


class ArrayContext(ConfigFlow):
    """Lets a source's steps be the same in all three cases."""

    def __init__(self) -> None:
        self.prefix = ""
        """That of the source that is being changed."""
        self.joins: ConfigEntry | None = None
        """The array that is getting a further source."""

    @property
    def existing(self) -> ConfigEntry | None:
        """The entry that is being changed, if this is no new one."""
        if self.source == SOURCE_REAUTH:
            return self._get_reauth_entry()
        return self._get_reconfigure_entry() if self.source == SOURCE_RECONFIGURE else None

    @property
    def array(self) -> ConfigEntry | None:
        """The entry that is being changed or added to."""
        return self.existing or self.joins

    @property
    def stored(self) -> Part:
        """The data of the source that is being changed, which is empty for a new one."""
        return parts_of(self.existing.data)[self.prefix] if self.existing else {}

    @property
    def panels_so_far(self) -> list[PanelOptions]:
        return Options.from_dict(self.array.options).panels if self.array else []

    @property
    def units_so_far(self) -> set[Unit]:
        return units_of(self.panels_so_far, inventory_of(self.array.data)) if self.array else set()

    @property
    def fewest(self) -> int:
        """How many panels this source must give, beside those of the array's other sources."""
        others = [
            each for each in self.panels_so_far if self.joins or split_key(each.channel)[0] != self.prefix
        ]
        return max(FEWEST_PANELS - len(others), 1)

    def all_parts(self) -> Iterator[tuple[ConfigEntry, str, Part]]:
        """Yield every array's sources, with their prefixes."""
        for entry in self.hass.config_entries.async_entries(DOMAIN, include_ignore=False):
            yield from ((entry, *each) for each in parts_of(entry.data).items())

    async def async_abort_if_known(
        self, identity: str, address: dict[str, Any] | None = None, fits: Callable[[Part], bool] = bool
    ) -> None:
        """End the flow if an array has this source. With an `address` that `fits` it, it has moved there."""
        await self.async_set_unique_id(identity := identity.lower(), raise_on_progress=address is not None)
        for entry, prefix, part in self.all_parts():
            parts = parts_of(entry.data)
            if identity != (entry.unique_id if list(parts) == [""] else inventory_of(part).identity.lower()):
                continue
            # A host name that the user typed is left as it is.
            moved = address if fits(part) and not any(map(str.isalpha, part.get(CONF_HOST, ""))) else None
            data = entry_data(parts | {prefix: {**part, **(moved or {})}})
            # By the entry's own identity, so that Home Assistant reloads it as it sees fit.
            await self.async_set_unique_id(entry.unique_id, raise_on_progress=False)
            self._abort_if_unique_id_configured(data if moved else None)
        self._abort_if_unique_id_configured()
