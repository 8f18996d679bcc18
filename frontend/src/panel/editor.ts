import { CardEditor } from "../editor";
import type { Hass } from "../hass";
import { deviceName, findPanels } from "../panels";
import { type PanelConfig, PERIODS, VIEWS } from "./card";

export class PanelEditor extends CardEditor<PanelConfig> {
  protected fields(hass: Hass): unknown[] {
    const { words, config } = this;
    const panels = findPanels(hass).map(({ id }) => id);
    return [
      this.selectField(
        "panel",
        panels,
        (id) => `${deviceName(hass, id)} (${deviceName(hass, hass.devices[id]?.via_device_id ?? "")})`,
        config.panel ?? panels[0],
        (panel) => this.change({ panel }),
      ),
      this.titleField(),
      this.selectField(
        "period",
        PERIODS,
        (hours) => words.say(`hours_${hours}`),
        config.hours ?? 24,
        (hours) => this.change({ hours }),
      ),
      this.selectField(
        "view",
        VIEWS,
        (view) => words.say(view),
        config.view ?? "history",
        (view) => this.change({ view }),
      ),
    ];
  }
}
