"""The part of set-up that is the same for every source: checking it, and choosing its panels."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from homeassistant.config_entries import (
    ConfigEntry,
    ConfigFlowResult,
)
from homeassistant.const import CONF_NAME
from homeassistant.helpers.selector import BooleanSelector, TextSelector
from homeassistant.util.ulid import ulid_now

from ..compat import vol
from ..const import CONF_CHANNELS, CONF_INVENTORY, CONF_PANELS, CONF_SOURCE, SOURCE_NMEA
from ..core import Faces, Topology
from ..page.cards import PAGE
from ..page.table import shown_names
from ..runtime.connect import SOURCE_SIGNALK, async_make_source
from ..runtime.options import Options, PanelOptions
from ..runtime.parts import entry_data, inventory_of, new_prefix, parts_of
from ..sources import Channel, Inventory, Source, SourceError
from ..sources.combined import split_key
from . import fields
from .context import FEWEST_PANELS, ArrayContext, units_of

type FormInput = dict[str, Any] | None

_DEFAULT_NAME = "Solar"
_DONT_KNOW = "unknown"
_MOST_LISTED = 4


async def take_inventory(source: Source) -> Inventory:
    """Ask a source what it has, and hang up."""
    try:
        return await source.discover()
    finally:
        await source.close()


def panel_names(channels: Iterable[Channel], taken: Iterable[str] = ()) -> dict[str, str]:
    """Give each channel its own name, numbered where that is in use, in the order that a person expects."""
    names: dict[str, str] = {}
    used = {name.casefold() for name in taken}
    for channel in sorted(
        channels, key=lambda each: re.sub(r"\d+", lambda digits: digits[0].zfill(12), each.name)
    ):
        name, count = channel.name, 1
        while name.casefold() in used:
            count += 1
            name = f"{channel.name} {count}"
        names[channel.key] = name
        used.add(name.casefold())
    return names


def is_same_source(stored: Inventory, found: Inventory, data: Mapping[str, Any]) -> bool:
    """Tell whether this is the same GX, or the same bus behind any gateway or server."""
    if data[CONF_SOURCE] in (SOURCE_NMEA, SOURCE_SIGNALK):
        return not {each.key for each in stored.channels}.isdisjoint(each.key for each in found.channels)
    return stored.identity == found.identity


def new_panel(channel: str, name: str) -> PanelOptions:
    """Return a panel with default options."""
    return PanelOptions(ulid_now().lower(), name, channel)


class SourceSteps(ArrayContext):
    """A source's steps end by calling `async_source_found`."""

    def __init__(self) -> None:
        super().__init__()
        self.suggested: dict[str, Any] = {}
        self.notes: dict[str, str] = {}
        self.ticked: set[str] | None = None
        self.strings: dict[str, str] = {}
        """Each module's string by its channel, in the order of the wiring. Empty for separate panels."""
        self.are_strings = False
        """The channels are a string inverter's inputs, and the screens call them so."""
        self._data: dict[str, Any] = {}
        self._inventory = Inventory("")
        self._title = _DEFAULT_NAME
        self._faces = Faces.SAME
        self._panels: list[PanelOptions] = []

    def form(
        self,
        step_id: str,
        schema: Mapping[Any, Any],
        typed: FormInput,
        error: SourceError | None = None,
        **words: str,
    ) -> ConfigFlowResult:
        """Show a form that keeps what was typed."""
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(
                vol.Schema(dict(schema)), typed or self.suggested
            ),
            errors={"base": error.key} if error else None,
            description_placeholders={"detail": error.detail if error else "", **words},
        )

    async def async_source_found(self, data: dict[str, Any], inventory: Inventory) -> ConfigFlowResult:
        """Go on with a source that has answered."""
        if entry := self.existing:
            return self._update(entry, data, inventory)
        await self.async_abort_if_known(inventory.identity)
        if len(inventory.channels) < self.fewest:
            raise SourceError("one_panel")
        self._data, self._inventory = data | {CONF_INVENTORY: inventory.as_dict()}, inventory
        self.notes = self.notes or await self._live_values()
        if self.joins:
            return await self.async_step_join()
        return await (self.async_step_name() if self.strings else self.async_step_panels())

    async def _live_values(self) -> dict[str, str]:
        """Return what each channel reads now, with a question mark for one that gives nothing."""
        readings = {}
        source = await async_make_source(self.hass, self._data)
        try:
            with suppress(SourceError):
                readings = (await source.read(self._inventory)).channels
        finally:
            await source.close()
        return {each.key: fields.values(readings.get(each.key)) for each in self._inventory.channels}

    def _update(self, entry: ConfigEntry, data: dict[str, Any], inventory: Inventory) -> ConfigFlowResult:
        options, prefix = Options.from_dict(entry.options), self.prefix
        if CONF_CHANNELS in data:
            # Here the user has listed the source's panels, so the list is what they want.
            keys = {prefix + channel.key for channel in inventory.channels}
            kept = [
                each
                for each in options.panels
                if each.channel in keys or split_key(each.channel)[0] != prefix
            ]
            used = {panel.channel for panel in kept}
            added = [each for each in inventory.channels if prefix + each.key not in used]
            shown = shown_names(self.hass, entry)
            names = panel_names(added, [shown[panel.id] for panel in kept])
            panels = kept + [new_panel(prefix + key, name) for key, name in names.items()]
            options = replace(options, panels=self._wired(panels))
        elif is_same_source(stored := inventory_of(self.stored), inventory, data):
            inventory = replace(stored, identity=inventory.identity)
        else:
            raise SourceError("wrong_device")
        data = entry_data(parts_of(entry.data) | {prefix: data | {CONF_INVENTORY: inventory.as_dict()}})
        return self.async_update_reload_and_abort(
            entry, unique_id=inventory_of(data).identity.lower(), data=data, options=options.as_dict()
        )

    def _wired(self, panels: list[PanelOptions]) -> list[PanelOptions]:
        by_channel = {panel.channel: panel for panel in panels}
        return [replace(by_channel[key], group=string) for key, string in self.strings.items()] or panels

    async def async_step_name(self, user_input: FormInput = None) -> ConfigFlowResult:
        if user_input is None:
            return self.form("name", {vol.Required(CONF_NAME, default=_DEFAULT_NAME): TextSelector()}, None)
        self._title = user_input[CONF_NAME].strip() or _DEFAULT_NAME
        self._panels = self._wired(
            [new_panel(*each) for each in panel_names(self._inventory.channels).items()]
        )
        return self._create()

    async def async_step_panels(self, user_input: FormInput = None) -> ConfigFlowResult:
        names, error = panel_names(self._inventory.channels), None
        if user_input is not None:
            self._title = user_input[CONF_NAME].strip() or _DEFAULT_NAME
            self._panels = [
                new_panel(key, name) for key, name in names.items() if key in user_input[CONF_PANELS]
            ]
            self._faces = Faces.SAME if user_input["faces"] == Faces.SAME else Faces.DIFFERENT
            if len(self._panels) < FEWEST_PANELS:
                error = SourceError("too_few_strings") if self.are_strings else SourceError("too_few_panels")
            elif user_input["sizes_differ"]:
                return await self.async_step_ratings()
            else:
                return self._create()
        schema = {
            vol.Required(CONF_NAME, default=_DEFAULT_NAME): TextSelector(),
            **self._panel_fields(names),
            vol.Required("sizes_differ", default=False): BooleanSelector(),
        }
        return self.form("inverter_strings" if self.are_strings else "panels", schema, user_input, error)

    def _panel_fields(self, names: Mapping[str, str]) -> dict[Any, Any]:
        labels = {
            key: f"{name} ({self.notes[key]})" if key in self.notes else name for key, name in names.items()
        }
        ticked = [key for key in names if self.ticked is None or key in self.ticked]
        return {
            vol.Required("faces", default=_DONT_KNOW): fields.choice(
                "faces", [*Faces, _DONT_KNOW], listed=True
            ),
            # After the question, which a long list would push out of sight.
            vol.Required(CONF_PANELS, default=ticked): fields.pick(labels, multiple=True),
        }

    async def async_step_join(self, user_input: FormInput = None) -> ConfigFlowResult:
        """Choose the panels that a further source adds to an array."""
        entries, error = self.hass.config_entries, None
        if not (self.joins and (entry := entries.async_get_entry(self.joins.entry_id))):
            return self.async_abort(reason="array_gone")
        options = Options.from_dict(entry.options)
        names = panel_names(self._inventory.channels, shown_names(self.hass, entry).values())
        if user_input is not None:
            added = [new_panel(key, name) for key, name in names.items() if key in user_input[CONF_PANELS]]
            if not added:
                error = SourceError("no_panel_ticked")
            elif not units_of(added, self._inventory) <= self.units_so_far:
                error = SourceError("units_differ")
            else:
                prefix = new_prefix()
                panels = [*options.panels, *(replace(each, channel=prefix + each.channel) for each in added)]
                faces = Faces.SAME if user_input["faces"] == Faces.SAME else Faces.DIFFERENT
                entries.async_update_entry(
                    entry,
                    data=entry_data(parts_of(entry.data) | {prefix: self._data}),
                    options=replace(options, panels=panels, faces=faces.value).as_dict(),
                )
                entries.async_schedule_reload(entry.entry_id)
                return self.async_abort(reason="panels_added", description_placeholders={"page": PAGE})
        return self.form("join", self._panel_fields(names), user_input, error)

    async def async_step_inverter_strings(self, user_input: FormInput = None) -> ConfigFlowResult:
        return await self.async_step_panels(user_input)

    async def async_step_string_ratings(self, user_input: FormInput = None) -> ConfigFlowResult:
        return await self.async_step_ratings(user_input)

    async def async_step_ratings(self, user_input: FormInput = None) -> ConfigFlowResult:
        if user_input is None:
            # A required box would come filled with its lowest value.
            schema = {vol.Optional(each.name): fields.RATED_POWER for each in self._panels}
            return self.form("string_ratings" if self.are_strings else "ratings", schema, None)
        self._panels = [replace(panel, rated_power=user_input.get(panel.name)) for panel in self._panels]
        return self._create()

    def _create(self) -> ConfigFlowResult:
        topology = Topology.STRING if self.strings else Topology.PARALLEL
        switched = not self.strings and any(each.switch for each in self._inventory.channels)
        next_steps = "panels" if switched else "no_switches"
        readings = [
            f"- {fields.plain(panel.name)}: {self.notes.get(panel.channel, '?')}" for panel in self._panels
        ]
        if len(readings) > _MOST_LISTED:
            readings[_MOST_LISTED - 1 :] = [f"- … (+{len(readings) - _MOST_LISTED + 1})"]
        return self.async_create_entry(
            title=self._title,
            description="inverter" if self.are_strings else next_steps,
            description_placeholders={
                "readings": "\n".join(readings),
                # In this tab, the link would close the form and drop the names that were typed into it.
                "link": f'<a href="{PAGE}?newest" target="_blank">',
                "end": "</a>",
            },
            data=self._data,
            options=Options(self._panels, topology=topology.value, faces=self._faces.value).as_dict(),
        )
