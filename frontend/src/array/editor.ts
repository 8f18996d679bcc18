import { html } from "lit";
import { CardEditor } from "../editor";
import type { Hass } from "../hass";
import { deviceName, findArrays, panelsOf } from "../panels";
import type { ArrayConfig } from "./card";
import { COLOUR_CHOICES } from "./colours";
import { complete, type Layout } from "./layout";

export class ArrayEditor extends CardEditor<ArrayConfig> {
  protected fields(hass: Hass): unknown[] {
    const { words, config } = this;
    const arrays = findArrays(hass);
    const panels = panelsOf(hass, config.array);
    const ids = panels.map(({ id }) => id);
    return [
      this.selectField(
        "array",
        arrays,
        (id) => deviceName(hass, id),
        config.array ?? arrays[0],
        (array) => this.change({ array, layout: undefined }),
      ),
      this.titleField(),
      this.selectField(
        "colour_by",
        COLOUR_CHOICES,
        (choice) => words.say(`by_${choice}`),
        config.color_by ?? "deviation",
        (choice) => this.change({ color_by: choice }),
      ),
      this.selectField(
        "layout",
        ["automatic", "own"] as const,
        (choice) => words.say(`layout_${choice}`),
        config.layout ? "own" : "automatic",
        (choice) =>
          this.change({ array: panels[0]?.array, layout: choice === "own" ? complete(ids, {}) : undefined }),
      ),
      config.layout &&
        html`<pv-pfd-layout-editor
          .panels=${panels}
          .layout=${complete(ids, config.layout)}
          .words=${words}
          @layout-changed=${(event: CustomEvent<Layout>) => this.change({ layout: event.detail })}
        ></pv-pfd-layout-editor>`,
    ];
  }
}
