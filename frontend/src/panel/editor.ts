import { html, type TemplateResult } from "lit";
import { HassElement } from "../element";
import { selectField, textField } from "../fields";
import type { Hass } from "../hass";
import { deviceName, findPanels } from "../panels";
import { baseStyles, editorStyles } from "../styles";
import { type PanelConfig, type Period, PERIODS, type View, VIEWS } from "./card";

export class PanelEditor extends HassElement<PanelConfig> {
  static override styles = [baseStyles, editorStyles];

  protected dependencies(hass: Hass): unknown[] {
    return [findPanels(hass)];
  }

  protected override render(): TemplateResult {
    const { hass, words, config } = this;
    if (!hass) return html``;
    const panels = findPanels(hass);
    return html`
      ${selectField(
        words.say("panel"),
        panels.map(({ id, name, array }) => [id, `${name} (${deviceName(hass, array)})`]),
        config.panel ?? panels[0]?.id,
        (panel) => this.change({ panel }),
      )}
      ${textField(words.say("title"), config.title, (title) => this.change({ title }))}
      ${selectField(
        words.say("period"),
        PERIODS.map((hours) => [`${hours}`, words.say(`hours_${hours}`)]),
        `${config.hours ?? 24}`,
        (hours) => this.change({ hours: Number(hours) as Period }),
      )}
      ${selectField(
        words.say("view"),
        VIEWS.map((view) => [view, words.say(view)]),
        config.view ?? "history",
        (view) => this.change({ view: view as View }),
      )}
    `;
  }
}
