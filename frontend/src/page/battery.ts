import { css, html, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { Errand } from "../errand";
import type { Hass } from "../hass";
import { arrayState } from "../panels";
import { loadAutomation, saveAutomation, storedId, untilItActs } from "./automations";
import { Section, sectionStyles } from "./section";

function nameOf(hass: Hass, entityId: string): string {
  return (hass.states[entityId]?.attributes.friendly_name ?? entityId) as string;
}

/** Returns the sensors that could be a battery's level. Those that say so come first. */
function sensors(hass: Hass): string[] {
  const facts = (id: string) => hass.states[id]?.attributes ?? {};
  const rank = (id: string) => Number(facts(id).device_class !== "battery");
  return Object.keys(hass.states)
    .filter((id) => /^(sensor|input_number)\./.test(id) && hass.entities[id]?.platform !== "pv_pfd")
    .filter(
      (id) => facts(id).unit_of_measurement === "%" && (facts(id).device_class ?? "battery") === "battery",
    )
    .sort((one, other) => rank(one) - rank(other) || nameOf(hass, one).localeCompare(nameOf(hass, other)));
}

/** The level under which shade cuts nothing off. It is kept in the array's automation. */
export class Battery extends Section {
  @state() private editing = false;
  private readonly errand = new Errand(this, () => [this.facts.battery_floor, this.facts.battery_sensor]);

  protected dependencies(hass: Hass): unknown[] {
    return [arrayState(hass, this.array, "protection"), storedId(hass, this.facts.automation)];
  }

  private get facts(): Record<string, unknown> {
    return (this.hass && arrayState(this.hass, this.array, "protection")?.attributes) ?? {};
  }

  private async save(hass: Hass, id: string, typed: FormData): Promise<void> {
    const [floor, sensor] = [Number(typed.get("floor")), typed.get("sensor") as string];
    const automation = await loadAutomation(hass, id).catch(() => undefined);
    const use = automation?.use_blueprint;
    if (!use) throw new Error(this.words.say("floor_by_hand"));
    use.input = { ...use.input, battery_level: floor, battery: sensor || undefined };
    await saveAutomation(hass, id, automation);
    await untilItActs(
      hass,
      () => this.facts.battery_floor === floor && (this.facts.battery_sensor ?? "") === sensor,
    );
    this.editing = false;
  }

  protected override render(): TemplateResult | string {
    const { hass, words, facts } = this;
    if (!hass) return "";
    const held = (facts.battery_holds ?? []) as string[];
    const text = words.sayFor("battery", facts.battery, {
      level: words.amount(Number(facts.battery_level), "%"),
      floor: words.amount(Number(facts.battery_floor), "%"),
      sensor: nameOf(hass, String(facts.battery_sensor)),
    });
    // An automation that is off would not report its new settings.
    const runs = hass.states[String(facts.automation)]?.state === "on";
    const id = this.isAdmin && runs && storedId(hass, facts.automation);
    const change = html`<div class="buttons">
      <button class="plain" @click=${() => (this.editing = true)}>${words.say("change_floor")}</button>
    </div>`;
    return html`<div>
        ${text} ${held.length ? html`<b>${words.say("floor_holds", { names: words.names(held) })}</b>` : ""}
      </div>
      ${id ? (this.editing ? this.renderForm(hass, id) : change) : ""} ${this.errand.render()}`;
  }

  private renderForm(hass: Hass, id: string): TemplateResult {
    const { words, facts } = this;
    const chosen = (facts.battery_sensor ?? "") as string;
    const choices = [...new Set(["", chosen, ...sensors(hass)])];
    const submit = (event: SubmitEvent) => {
      event.preventDefault();
      const typed = new FormData(event.target as HTMLFormElement);
      void this.errand.run((hass) => this.save(hass, id, typed), words.say("saved"));
    };
    return html`<form @submit=${submit}>
      <label>
        ${words.say("floor")}
        <input
          name="floor"
          type="number"
          min="0"
          max="100"
          step="any"
          required
          value=${String(facts.battery_floor)}
        />
      </label>
      <label>
        ${words.say("floor_sensor")}
        <select name="sensor">
          ${repeat(
            choices,
            (each) => each,
            (each) =>
              html`<option value=${each} ?selected=${each === chosen}>
                ${each ? nameOf(hass, each) : words.say("floor_own_sensor")}
              </option>`,
          )}
        </select>
      </label>
      <div class="buttons">
        <button class="plain main" aria-busy=${this.errand.busy}>${words.say("save")}</button>
        <button class="plain" type="button" @click=${() => (this.editing = false)}>
          ${words.say("discard")}
        </button>
      </div>
    </form>`;
  }

  protected override updated(changed: Map<string, unknown>): void {
    // The button that had the focus has just made way for the form, or the reverse.
    if (changed.get("editing") !== undefined)
      this.renderRoot.querySelector<HTMLElement>("input, button")?.focus();
  }

  static override styles = [
    sectionStyles,
    css`
      label {
        display: grid;
        gap: 4px;
        max-width: 360px;
        margin-top: 10px;
      }
    `,
  ];
}
