import { css, html, type TemplateResult } from "lit";
import { HassElement } from "./element";
import type { Hass } from "./hass";
import type { Phrase } from "./locale";
import { findPanels } from "./panels";
import { baseStyles } from "./styles";

/** What the cards' editors share. */
export abstract class CardEditor<Config extends { title?: string }> extends HassElement<Config> {
  protected abstract fields(hass: Hass): unknown[];

  protected dependencies(hass: Hass): unknown[] {
    return [findPanels(hass)];
  }

  protected override render(): unknown {
    return this.hass && this.fields(this.hass);
  }

  /** A setting that is undefined is left out. */
  protected change(settings: Partial<Config>): void {
    const entries = Object.entries({ ...this.config, ...settings }).filter(
      ([, value]) => value !== undefined,
    );
    const config = Object.fromEntries(entries) as Config;
    this.setConfig(config);
    this.dispatchEvent(
      new CustomEvent("config-changed", { detail: { config }, bubbles: true, composed: true }),
    );
  }

  protected selectField<T extends string | number>(
    label: Phrase,
    values: readonly T[],
    name: (value: T) => string,
    chosen: T | undefined,
    choose: (value: T | undefined) => void,
  ): TemplateResult {
    const onChange = ({ target }: Event) =>
      choose(values.find((value) => `${value}` === (target as HTMLSelectElement).value));
    return html`<label>
      ${this.words.say(label)}
      <select @change=${onChange}>
        ${values.some((value) => value === chosen) ? "" : html`<option selected disabled></option>`}
        ${values.map((value) => html`<option value=${value} .selected=${value === chosen}>${name(value)}</option>`)}
      </select>
    </label>`;
  }

  protected titleField(): TemplateResult {
    const onInput = ({ target }: Event) =>
      this.change({ title: (target as HTMLInputElement).value || undefined } as Partial<Config>);
    return html`<label>
      ${this.words.say("title")} <input .value=${this.config.title ?? ""} @input=${onInput} />
    </label>`;
  }

  static override styles = [
    baseStyles,
    css`
      label {
        display: grid;
        gap: 4px;
        margin-bottom: 14px;
      }
    `,
  ];
}
