import { css, html, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { Fetched } from "../fetched";
import type { Hass } from "../hass";
import { findPanels, type Panel, panelsOf, unitOf } from "../panels";
import { Section, sectionStyles } from "./section";

type Totals = Record<string, { lost: number; given_up: number } | undefined>;

/** What do shade and faults cost? The review answers for the year, and the calendar for the last days. */
export class Costs extends Section {
  @state() private chosen?: string;
  private readonly totals = new Fetched<Totals>(this, () => ({
    type: "pv_pfd/costs",
    device_id: this.array,
  }));

  protected dependencies(hass: Hass): unknown[] {
    return [findPanels(hass)];
  }

  protected override render(): TemplateResult | string {
    const { hass } = this;
    if (!hass) return "";
    return html`<div class="card">
      <pv-pfd-review .hass=${hass} .array=${this.array}></pv-pfd-review>
      ${this.renderCalendar(panelsOf(hass, this.array))}
    </div>`;
  }

  /** It opens on the dearest panel. */
  private renderCalendar(panels: Panel[]): TemplateResult | string {
    const { words } = this;
    const totals = this.totals.value;
    if (!totals || !panels[0]?.entities.next_shade) return "";
    const cost = ({ id }: Panel) => (totals[id]?.lost ?? 0) + (totals[id]?.given_up ?? 0);
    const shown =
      panels.find(({ id }) => id === this.chosen) ??
      panels.reduce((dearest, panel) => (cost(panel) > cost(dearest) ? panel : dearest));
    const choose = ({ target }: Event) => (this.chosen = (target as HTMLSelectElement).value);
    return html`<h3>${words.say("cost_lately")}</h3>
      <label>
        ${words.say("calendar_of")}
        <select @change=${choose}>
          ${panels.map(({ id, name }) => html`<option value=${id} .selected=${id === shown.id}>${name}</option>`)}
        </select>
      </label>
      <pv-pfd-calendar .hass=${this.hass} .panel=${shown.id} .unit=${unitOf(shown)}></pv-pfd-calendar>`;
  }

  static override styles = [
    sectionStyles,
    css`
      h3 {
        margin: 1.6em 0 0.4em;
        font-size: 1.15em;
        font-weight: 500;
      }
      label {
        display: grid;
        grid-template-columns: auto minmax(0, 240px);
        align-items: center;
        justify-content: start;
        gap: 10px;
        margin-bottom: 8px;
      }
    `,
  ];
}
