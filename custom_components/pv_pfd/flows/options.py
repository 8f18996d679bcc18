"""The options of an array: the diagnosis, each panel, and which chargers the panels are on."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.helpers.selector import BooleanSelector, EntitySelector, EntitySelectorConfig, TextSelector

from ..compat import vol
from ..const import CONF_CHANNELS, CONF_INVENTORY, CONF_PANELS, CONF_SOURCE, SOURCE_ENTITIES
from ..core import Faces, Method, Sensitivity
from ..page.cards import PAGE
from ..page.edits import RELAY_DOMAINS
from ..page.table import shown_names
from ..runtime.connect import async_make_source
from ..runtime.options import Options, PanelOptions
from ..runtime.parts import Part, entry_data, inventory_of, parts_of
from ..sources import Inventory, SourceError
from ..sources.combined import split_key
from ..sources.entities import EntitySource
from . import fields
from .base import FormInput, is_same_source, new_panel, panel_names, take_inventory
from .context import FEWEST_PANELS
from .entities import checked_sensors, sensor_fields

_NUMBER = EntitySelector(EntitySelectorConfig(domain=["sensor", "input_number"]))
_PAGE = {vol.Required("in_sidebar"): BooleanSelector()}
_DIAGNOSIS = {
    vol.Required("method"): fields.choice("method", Method),
    vol.Required("sensitivity"): fields.choice("sensitivity", Sensitivity),
    vol.Optional("faces"): fields.choice("faces", Faces),
    vol.Optional("threshold"): fields.number(0.1, 10_000),
    vol.Required("temperature_limit"): fields.number(50, 150, "°C"),
    vol.Optional("heading_entity"): EntitySelector(
        EntitySelectorConfig(domain=["sensor", "input_number", "number"])
    ),
}
_STRINGS = {
    vol.Required("method"): fields.choice("method", Method),
    vol.Optional("ground_fault_returns"): BooleanSelector(),
    vol.Optional("reference_voltage_entity"): _NUMBER,
    vol.Optional("test_current_entity"): _NUMBER,
    vol.Required("temperature_limit"): fields.number(50, 150, "°C"),
}
_TIMINGS = {
    vol.Required("first_rest"): fields.number(0.5, 480, "min"),
    vol.Required("longest_rest"): fields.number(0.5, 480, "min"),
    vol.Required("settle_time"): fields.number(5, 900, "s"),
    vol.Required("poll_interval"): fields.number(1, 300, "s"),
}
_PANEL = {
    vol.Optional("rated_power"): fields.RATED_POWER,
    vol.Optional("group"): TextSelector(),
    vol.Optional("relay_entity"): EntitySelector(EntitySelectorConfig(domain=RELAY_DOMAINS)),
    vol.Optional("relay_inverted"): BooleanSelector(),
    vol.Optional("temperature_entity"): _NUMBER,
    vol.Optional("tilt"): fields.number(0, 90, "°"),
    vol.Optional("azimuth"): fields.number(0, 360, "°"),
}


def _with_form[T: (Options, PanelOptions)](
    current: T, blank: T, schema: Mapping[Any, Any], typed: dict[str, Any]
) -> T:
    """Take over a form. A field that was left empty goes back to its default."""
    return replace(current, **{str(key): typed.get(str(key), getattr(blank, str(key))) for key in schema})


class ArrayOptionsFlow(OptionsFlow):
    """Each choice of the menu saves by itself."""

    _panel_id: str
    _found: dict[str, Part] | None = None
    """The sources with what they have now, once they were asked."""

    @property
    def _options(self) -> Options:
        return Options.from_dict(self.config_entry.options)

    @property
    def _names(self) -> dict[str, str]:
        return shown_names(self.hass, self.config_entry)

    @property
    def _panel(self) -> PanelOptions | None:
        """The chosen panel as it is now. It may have been renamed or removed while its form was open."""
        return next((panel for panel in self._options.panels if panel.id == self._panel_id), None)

    async def async_step_init(self, user_input: FormInput = None) -> ConfigFlowResult:
        menu = ["choose_panel", "diagnosis", "timings"]
        if self._on_entities() and not self._options.in_strings:
            menu.append("choose_sensors")
        if any(CONF_CHANNELS not in part for part in parts_of(self.config_entry.data).values()):
            menu += ["panels", "replace"]
        return self.async_show_menu(
            step_id="init", menu_options=[*menu, "page"], description_placeholders={"page": PAGE}
        )

    async def async_step_page(self, user_input: FormInput = None) -> ConfigFlowResult:
        if user_input is None:
            return self._form("page", _PAGE, self._options.as_dict(), page=PAGE)
        return self._save(_with_form(self._options, Options(), _PAGE, user_input))

    async def async_step_diagnosis(self, user_input: FormInput = None) -> ConfigFlowResult:
        schema = _STRINGS if self._options.in_strings else _DIAGNOSIS
        if user_input is None:
            return self._form("diagnosis", schema, self._options.as_dict())
        return self._save(_with_form(self._options, Options(faces=self._options.faces), schema, user_input))

    async def async_step_timings(self, user_input: FormInput = None) -> ConfigFlowResult:
        if user_input is None:
            return self._form("timings", _TIMINGS, self._options.as_dict())
        if user_input["longest_rest"] < user_input["first_rest"]:
            return self._form("timings", _TIMINGS, user_input, "rests_reversed")
        return self._save(_with_form(self._options, Options(), _TIMINGS, user_input))

    async def async_step_choose_panel(self, user_input: FormInput = None) -> ConfigFlowResult:
        if user_input is None:
            return self._form("choose_panel", {vol.Required("panel"): fields.pick(self._names)}, {})
        self._panel_id = user_input["panel"]
        return await self.async_step_panel()

    async def async_step_panel(self, user_input: FormInput = None) -> ConfigFlowResult:
        old, error = self._panel, None
        if old is None:
            return self.async_abort(reason="panel_gone")
        # A module's string is part of the wiring, and ratings and angles do not show in its voltage.
        kept = ("relay_entity", "relay_inverted", "temperature_entity")
        schema = {key: field for key, field in _PANEL.items() if key in kept or not self._options.in_strings}
        if user_input is not None:
            new = _with_form(old, PanelOptions(old.id, old.name, old.channel), schema, user_input)
            if not new.tilt or new.azimuth is not None:
                return self._save_panel(new)
            error = "tilt_needs_azimuth"
        return self._form(
            "panel",
            schema,
            asdict(old) if user_input is None else user_input,
            error,
            panel=self._names[old.id],
        )

    async def async_step_choose_sensors(self, user_input: FormInput = None) -> ConfigFlowResult:
        if user_input is None:
            return self._form("choose_sensors", {vol.Required("panel"): fields.pick(self._on_entities())}, {})
        self._panel_id = user_input["panel"]
        return await self.async_step_sensors()

    async def async_step_sensors(self, user_input: FormInput = None) -> ConfigFlowResult:
        """Change the entities that a panel is read from."""
        if (panel := self._panel) is None:
            return self.async_abort(reason="panel_gone")
        parts, (prefix, key) = parts_of(self.config_entry.data), split_key(panel.channel)
        channels = dict(parts[prefix][CONF_CHANNELS])
        values, error = channels[key] if user_input is None else user_input, None
        if user_input is not None:
            try:
                channels[key] = checked_sensors(self.hass, channels[key], user_input).as_dict()
            except SourceError as failure:
                error = failure
            else:
                inventory = await EntitySource(self.hass.states.get, channels).discover()
                changed = {**parts[prefix], CONF_CHANNELS: channels, CONF_INVENTORY: inventory.as_dict()}
                self._found = parts | {prefix: changed}
                return self._save(self._options)
        detail = error.detail if error else ""
        return self._form(
            "sensors",
            sensor_fields(channels[key]),
            values,
            error.key if error else None,
            panel=self._names[panel.id],
            detail=detail,
        )

    async def async_step_panels(self, user_input: FormInput = None) -> ConfigFlowResult:
        """Add and remove panels."""
        if isinstance(found := await self._look(), str):
            return self.async_abort(reason=found)
        current = {panel.channel: panel for panel in self._options.panels}
        spare = [channel for channel in found.channels if channel.key not in current]
        shown = self._names
        names = {key: shown[panel.id] for key, panel in current.items()}
        names |= panel_names(spare, names.values())
        if user_input is not None and len(ticked := user_input[CONF_PANELS]) >= FEWEST_PANELS:
            panels = [
                current.get(key) or new_panel(key, name) for key, name in names.items() if key in ticked
            ]
            return self._save(replace(self._options, panels=panels))
        schema = {vol.Required(CONF_PANELS, default=list(current)): fields.pick(names, multiple=True)}
        return self._form(
            "panels", schema, user_input or {}, None if user_input is None else "too_few_panels"
        )

    async def async_step_replace(self, user_input: FormInput = None) -> ConfigFlowResult:
        """Move a panel, with its entities and their history, to another charger."""
        if isinstance(found := await self._look(), str):
            return self.async_abort(reason=found)
        panels = {panel.id: panel for panel in self._options.panels}
        if user_input is not None:
            return self._save_panel(replace(panels[user_input["panel"]], channel=user_input["channel"]))
        used = {panel.channel for panel in panels.values()}
        if not (spare := panel_names(channel for channel in found.channels if channel.key not in used)):
            return self.async_abort(reason="no_spare_charger")
        schema = {
            vol.Required("panel"): fields.pick(self._names),
            vol.Required("channel"): fields.pick(spare),
        }
        return self._form("replace", schema, {})

    async def _look(self) -> Inventory | str:
        """Return what the sources have now, or an error if none of those that can be asked answers."""
        if self._found is None:
            parts, errors = parts_of(self.config_entry.data), []
            asked = {prefix: part for prefix, part in parts.items() if CONF_CHANNELS not in part}
            for prefix, part in asked.items():
                try:
                    parts[prefix] = {**part, CONF_INVENTORY: (await self._look_at(prefix, part)).as_dict()}
                except SourceError as error:
                    errors.append(error.key)
            if len(errors) == len(asked):
                return errors[0]
            self._found = parts
        return inventory_of(entry_data(self._found))

    async def _look_at(self, prefix: str, part: Part) -> Inventory:
        """Return what a source has now, together with what is in use but silent."""
        stored, found = inventory_of(part), await take_inventory(await async_make_source(self.hass, part))
        if not is_same_source(stored, found, part):
            raise SourceError("wrong_device")
        silent = {panel.channel for panel in self._options.panels} - {
            prefix + it.key for it in found.channels
        }
        found.channels.extend(each for each in stored.channels if prefix + each.key in silent)
        found.switches.extend(
            each for each in stored.switches if each.key not in {it.key for it in found.switches}
        )
        found.gauges.extend(each for each in stored.gauges if each.key not in {it.key for it in found.gauges})
        return found

    def _on_entities(self) -> dict[str, str]:
        """Return the names of the panels that are read from other integrations' entities, by their IDs."""
        parts, names = parts_of(self.config_entry.data), self._names
        return {
            panel.id: names[panel.id]
            for panel in self._options.panels
            if parts[split_key(panel.channel)[0]][CONF_SOURCE] == SOURCE_ENTITIES
        }

    def _form(
        self,
        step_id: str,
        schema: Mapping[Any, Any],
        values: Mapping[str, Any],
        error: str | None = None,
        **words: str,
    ) -> ConfigFlowResult:
        filled = {key: value for key, value in values.items() if value is not None}
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(vol.Schema(dict(schema)), filled),
            errors={"base": error} if error else None,
            description_placeholders=words,
        )

    def _save_panel(self, changed: PanelOptions) -> ConfigFlowResult:
        panels = [changed if panel.id == changed.id else panel for panel in self._options.panels]
        return self._save(replace(self._options, panels=panels))

    def _save(self, options: Options) -> ConfigFlowResult:
        entry, entries = self.config_entry, self.hass.config_entries
        data = entry_data(self._found) if self._found else entry.data
        if entries.async_update_entry(entry, data=data, options=options.as_dict()):
            entries.async_schedule_reload(entry.entry_id)
        return self.async_create_entry(data=options.as_dict())
