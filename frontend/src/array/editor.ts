import { html, type TemplateResult } from "lit";
import { HassElement } from "../element";
import { selectField, textField } from "../fields";
import type { Hass } from "../hass";
import { deviceName, findArrays, findPanels, panelsOf } from "../panels";
import { baseStyles, editorStyles } from "../styles";
import type { ArrayConfig } from "./card";
import { COLOUR_CHOICES, type ColourBy } from "./colours";
import { complete, type Layout } from "./layout";

export class ArrayEditor extends HassElement<ArrayConfig> {
  static override styles = [baseStyles, editorStyles];

  protected dependencies(hass: Hass): unknown[] {
    return [findPanels(hass)];
  }

  protected override render(): TemplateResult {
    const { hass, words, config } = this;
    if (!hass) return html``;
    const arrays = findArrays(hass);
    const panels = panelsOf(hass, config.array);
    const ids = panels.map(({ id }) => id);
    return html`
      ${selectField(
        words.say("array"),
        arrays.map((id) => [id, deviceName(hass, id)]),
        config.array ?? arrays[0],
        (array) => this.change({ array, layout: undefined }),
      )}
      ${textField(words.say("title"), config.title, (title) => this.change({ title }))}
      ${selectField(
        words.say("colour_by"),
        COLOUR_CHOICES.map((choice) => [choice, words.say(`by_${choice}`)]),
        config.color_by ?? "deviation",
        (choice) => this.change({ color_by: choice as ColourBy }),
      )}
      ${selectField(
        words.say("layout"),
        [
          ["automatic", words.say("layout_automatic")],
          ["own", words.say("layout_own")],
        ],
        config.layout ? "own" : "automatic",
        (choice) =>
          this.change({ array: panels[0]?.array, layout: choice === "own" ? complete(ids, {}) : undefined }),
      )}
      ${
        config.layout &&
        html`<pv-pfd-layout-editor
          .panels=${panels}
          .layout=${complete(ids, config.layout)}
          .words=${words}
          @layout-changed=${(event: CustomEvent<Layout>) => this.change({ layout: event.detail })}
        ></pv-pfd-layout-editor>`
      }
    `;
  }
}
