"""The steps that add a source to an array, and that choose or remove one of its several."""

from dataclasses import replace

from homeassistant.config_entries import ConfigEntry, ConfigFlowResult
from homeassistant.const import CONF_HOST
from homeassistant.helpers import entity_registry as er

from ..compat import vol
from ..const import DOMAIN
from ..page.table import shown_names
from ..protect.protector import async_hand_back_all
from ..runtime.options import Options
from ..runtime.parts import entry_data, inventory_of, parts_of
from ..sources import Inventory
from ..sources.combined import split_key
from . import fields
from .base import FormInput, SourceSteps
from .context import FEWEST_PANELS


class SeveralSteps(SourceSteps):
    """Modules in series are judged in their own way, so their arrays take no other source."""

    def joinable(self) -> dict[str, ConfigEntry]:
        entries = self.hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        return {each.entry_id: each for each in entries if not Options.from_dict(each.options).in_strings}

    async def async_step_add_panels(self, user_input: FormInput = None) -> ConfigFlowResult:
        arrays = self.joinable()
        if user_input is not None and user_input["array"] in arrays:
            self.joins = arrays[user_input["array"]]
            return await self.async_step_user()
        if not arrays:
            return self.async_abort(reason="array_gone")
        titles = {key: entry.title for key, entry in arrays.items()}
        return self.form(
            "add_panels", {vol.Required("array", default=next(iter(titles))): fields.pick(titles)}, None
        )

    async def async_step_choose_source(self, user_input: FormInput = None) -> ConfigFlowResult:
        if user_input is not None:
            self.prefix = split_key(user_input["source"])[0]
            return await self.async_step_source()
        entry, labels = self._get_reconfigure_entry(), {}
        panels, shown = Options.from_dict(entry.options).panels, shown_names(self.hass, entry)
        for prefix, part in parts_of(entry.data).items():
            names = ", ".join(shown[each.id] for each in panels if split_key(each.channel)[0] == prefix)
            # A form takes the original source's empty prefix for no choice.
            labels[f"{prefix}source"] = ": ".join(filter(None, (part.get(CONF_HOST), names))) or "?"
        return self.form("choose_source", {vol.Required("source"): fields.pick(labels)}, None)

    async def async_step_source(self, user_input: FormInput = None) -> ConfigFlowResult:
        return self.async_show_menu(step_id="source", menu_options=["change_source", "remove_source"])

    async def async_step_remove_source(self, user_input: FormInput = None) -> ConfigFlowResult:
        entry, entries = self._get_reconfigure_entry(), self.hass.config_entries
        options, parts = Options.from_dict(entry.options), parts_of(entry.data)
        kept = [each for each in options.panels if split_key(each.channel)[0] != self.prefix]
        if len(kept) < FEWEST_PANELS:
            return self.async_abort(reason="too_few_left")
        if user_input is None:
            shown = shown_names(self.hass, entry)
            names = ", ".join(fields.plain(shown[each.id]) for each in options.panels if each not in kept)
            return self.form("remove_source", {}, None, panels=names or "-")
        # Once the source is gone, nothing could reconnect a panel that it has cut off.
        await entries.async_unload(entry.entry_id)
        await async_hand_back_all(self.hass, entry)
        del parts[self.prefix]
        data = entry_data(parts)
        self._drop_entities(entry, data)
        return self.async_update_reload_and_abort(
            entry,
            unique_id=inventory_of(data).identity.lower(),
            data=data,
            options=replace(options, panels=kept).as_dict(),
            reason="source_removed",
        )

    def _drop_entities(self, entry: ConfigEntry, data: dict[str, object]) -> None:
        """Remove the relays and sensors that the array's own device loses. A panel's go with its device."""

        def keys(inventory: Inventory) -> set[str | None]:
            shared = (each.switch for each in inventory.channels)
            return {
                *shared,
                *(each.key for each in inventory.switches),
                *(each.key for each in inventory.gauges),
            }

        gone = {
            f"{entry.entry_id}_{key}" for key in keys(inventory_of(entry.data)) - keys(inventory_of(data))
        }
        registry = er.async_get(self.hass)
        for entity in er.async_entries_for_config_entry(registry, entry.entry_id):
            if entity.unique_id in gone:
                registry.async_remove(entity.entity_id)
