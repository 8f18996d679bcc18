import { css, html, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { Fetched } from "../fetched";
import type { Hass } from "../hass";
import { findPanels, type Panel, panelsOf, unitOf } from "../panels";
import { Section, sectionStyles } from "./section";

interface Totals {
  minutes: number;
  lost: number;
  given_up: number;
  usual: [start: number, end: number] | null;
}

const MOST_LISTED = 5;

/** What did shade cost? The dearest panel comes first, since its shadow is the one worth moving. */
export class Costs extends Section {
  @state() private chosen?: string;
  private readonly totals = new Fetched<Record<string, Totals | undefined>>(this, () => ({
    type: "pv_pfd/costs",
    device_id: this.array,
  }));

  protected dependencies(hass: Hass): unknown[] {
    return [findPanels(hass)];
  }

  protected override render(): TemplateResult | string {
    const { hass, words } = this;
    if (!hass) return "";
    const panels = panelsOf(hass, this.array);
    const { value, failed } = this.totals;
    if (!panels[0]?.entities.next_shade) return html`<div class="card">${words.say("no_costs")}</div>`;
    if (!value) return html`<div class="card">${words.say(failed ? "load_failed" : "loading")}</div>`;
    const cost = ({ id }: Panel) => (value[id]?.lost ?? 0) + (value[id]?.given_up ?? 0);
    const shaded = panels
      .filter(({ id }) => value[id]?.minutes)
      .sort((one, other) => cost(other) - cost(one));
    const shown = panels.find(({ id }) => id === this.chosen) ?? shaded[0] ?? panels[0];
    const total = [...new Set(shaded.map(unitOf))].map((unit) =>
      words.energy(
        shaded.reduce((sum, panel) => sum + (unitOf(panel) === unit ? cost(panel) : 0), 0),
        unit,
      ),
    );
    const choose = ({ target }: Event) => (this.chosen = (target as HTMLSelectElement).value);
    return html`<div class="card">
      <p class="verdict">
        ${words.say(shaded.length ? "cost_total" : "cost_none", { cost: words.list(total) })}
      </p>
      <ul>
        ${shaded.slice(0, MOST_LISTED).map((panel) => this.renderPanel(panel, value[panel.id]))}
      </ul>
      <label>
        ${words.say("calendar_of")}
        <select @change=${choose}>
          ${panels.map(({ id, name }) => html`<option value=${id} .selected=${id === shown.id}>${name}</option>`)}
        </select>
      </label>
      <pv-pfd-calendar .hass=${hass} .panel=${shown.id} .unit=${unitOf(shown)}></pv-pfd-calendar>
    </div>`;
  }

  private renderPanel(panel: Panel, totals: Totals | undefined): TemplateResult | string {
    const { words } = this;
    if (!totals?.usual) return "";
    const facts = words.say("cost_of_panel", {
      lost: words.energy(totals.lost, unitOf(panel)),
      given_up: words.energy(totals.given_up, unitOf(panel)),
      start: words.time(1000 * totals.usual[0], false),
      end: words.time(1000 * totals.usual[1], false),
    });
    return html`<li><b>${panel.name}</b>: ${facts}</li>`;
  }

  static override styles = [
    sectionStyles,
    css`
      li {
        margin-top: 6px;
      }
      label {
        display: grid;
        grid-template-columns: auto minmax(0, 240px);
        align-items: center;
        justify-content: start;
        gap: 10px;
        margin: 14px 0 8px;
      }
    `,
  ];
}
