import { css, html, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { HassElement, requireOneOf } from "../element";
import { callAction, Errand } from "../errand";
import type { Hass } from "../hass";
import { statusIcon } from "../icons";
import type { Words } from "../locale";
import {
  dependencies,
  findPanels,
  flipAction,
  type Panel,
  type PanelState,
  readPanel,
  relayOf,
  stateOf,
  whyAbsent,
} from "../panels";
import { baseStyles, cardStyles } from "../styles";
import { addPresent, type History, HOUR, loadHistory } from "./history";
import { forecast, verdict } from "./verdict";

export const PERIODS = [1, 24, 168] as const;
export type Period = (typeof PERIODS)[number];
export const VIEWS = ["history", "sky", "calendar"] as const;
export type View = (typeof VIEWS)[number];

export interface PanelConfig {
  panel?: string;
  title?: string;
  hours?: Period;
  view?: View;
}

// A tab that was hidden, or a view that was left, has missed states.
const RELOAD_AFTER = 5 * 60_000;

export class PanelCard extends HassElement<PanelConfig> {
  @state() private chosenHours?: Period;
  @state() private chosenView?: View;
  @state() private history?: History;
  @state() private recorderFailed = false;
  private readonly errand = new Errand(this, () => this.hass && this.position(this.hass));
  private loaded = "";
  private drawnAt = 0;

  static getConfigElement(): HTMLElement {
    return document.createElement("pv-pfd-panel-editor");
  }

  static getStubConfig(hass: Hass): PanelConfig {
    return { panel: findPanels(hass)[0]?.id };
  }

  override setConfig(config: PanelConfig): void {
    requireOneOf("hours", config.hours, PERIODS);
    requireOneOf("view", config.view, VIEWS);
    this.chosenHours = this.chosenView = undefined;
    super.setConfig(config);
  }

  getCardSize(): number {
    return 8;
  }

  getGridOptions(): object {
    return { columns: 12, min_columns: 9 };
  }

  private get hours(): Period {
    return this.chosenHours ?? this.config.hours ?? 24;
  }

  private find(hass: Hass): Panel | undefined {
    return findPanels(hass).find(({ id }) => id === (this.config.panel ?? id));
  }

  private position(hass: Hass): string | undefined {
    const panel = this.find(hass);
    return hass.states[(panel && relayOf(hass, panel)?.entityId) ?? ""]?.state;
  }

  protected override get words(): Words {
    const panel = this.hass && this.find(this.hass);
    return super.words.about(panel ? [panel] : []);
  }

  protected dependencies(hass: Hass): unknown[] {
    const panel = this.find(hass);
    return panel ? [...dependencies(hass, panel), stateOf(hass, panel, "next_shade")] : [hass.devices];
  }

  protected override willUpdate(): void {
    const { hass } = this;
    const panel = hass && this.find(hass);
    if (!hass || !panel) return;
    const wanted = JSON.stringify([panel.entities, this.hours]);
    if (wanted !== this.loaded) this.history = undefined;
    if (wanted !== this.loaded || Date.now() - this.drawnAt > RELOAD_AFTER)
      void this.load(hass, panel, wanted);
    this.drawnAt = Date.now();
    if (this.history) addPresent(this.history, readPanel(hass, panel), this.drawnAt, this.hours * HOUR);
  }

  private async load(hass: Hass, panel: Panel, wanted: string): Promise<void> {
    this.loaded = wanted;
    const history = await loadHistory(hass, panel, this.hours * HOUR).catch(() => undefined);
    if (wanted !== this.loaded) return;
    this.recorderFailed = !history;
    this.history = history ?? this.history ?? { output: [], deviation: [], status: [] };
  }

  protected override render(): TemplateResult {
    const { hass, words, config } = this;
    const found = hass && this.find(hass);
    if (!hass || !found)
      return html`<div class="card">${words.say(whyAbsent(hass, config.panel, "panel_gone"))}</div>`;
    const panel = readPanel(hass, found);
    const hasMap = panel.entities.next_shade !== undefined;
    const view = (hasMap ? (this.chosenView ?? config.view) : undefined) ?? "history";
    const expected = forecast(stateOf(hass, panel, "next_shade"), words);
    const periods = PERIODS.map(
      (hours) =>
        html`<button
          class="plain"
          aria-pressed=${view === "history" && hours === this.hours}
          @click=${() => ([this.chosenHours, this.chosenView] = [hours, "history"])}
        >
          ${words.say(`hours_${hours}`)}
        </button>`,
    );
    const others = (hasMap ? VIEWS.slice(1) : []).map(
      (other) =>
        html`<button class="plain" aria-pressed=${other === view} @click=${() => (this.chosenView = other)}>
          ${words.say(other)}
        </button>`,
    );
    return html`<section class="card">
      <header>
        <h2>${config.title ?? panel.name}</h2>
        <span class="total">${words.amount(panel.output, panel.unit)}</span>
      </header>
      <p class="verdict">${statusIcon(panel.status)}<span>${verdict(panel, words)}</span></p>
      ${this.renderView(hass, panel, view)}
      <footer>
        <div role="group" aria-label=${words.say("period")}>${periods}${others}</div>
        ${this.renderSwitch(hass, panel)}
      </footer>
      ${expected ? html`<p class="note">${expected}</p>` : ""}
      ${this.recorderFailed && view === "history" ? html`<p class="note">${words.say("history_failed")}</p>` : ""}
      ${this.errand.render()}
      <pv-pfd-answers .hass=${hass} .panel=${panel}></pv-pfd-answers>
    </section>`;
  }

  private renderView(hass: Hass, panel: PanelState, view: View): TemplateResult {
    if (view === "sky") return html`<pv-pfd-sky .hass=${hass} .panel=${panel.id}></pv-pfd-sky>`;
    if (view === "calendar") {
      return html`<pv-pfd-calendar .hass=${hass} .panel=${panel.id} .unit=${panel.unit}></pv-pfd-calendar>`;
    }
    if (!this.history) return html`<div class="loading">${this.words.say("loading")}</div>`;
    return html`<pv-pfd-chart
      .history=${this.history}
      .end=${this.drawnAt}
      .span=${this.hours * HOUR}
      .unit=${panel.unit}
      .words=${this.words}
    ></pv-pfd-chart>`;
  }

  private renderSwitch(hass: Hass, panel: PanelState): TemplateResult | string {
    const relay = relayOf(hass, panel);
    if (!relay || !hass.user?.is_admin) return "";
    const position = this.position(hass);
    const known = position === "on" || position === "off";
    const connected = known && (position === "on") !== relay.inverted;
    const action = flipAction(hass, relay.entityId);
    const toggle = () =>
      action && this.errand.run((hass) => callAction(hass, action, { entity_id: relay.entityId }));
    return html`<label>
      <span aria-hidden="true">${this.words.say(known ? "connected" : "switch_unknown")}</span>
      <button
        role="switch"
        aria-label=${this.words.say("switch_label", { name: panel.name })}
        aria-checked=${connected}
        ?disabled=${!action}
        @click=${toggle}
      ></button>
    </label>`;
  }

  static override styles = [
    baseStyles,
    cardStyles,
    css`
      .verdict {
        min-height: 2.9em;
        margin-bottom: 4px;
      }
      .loading {
        display: grid;
        place-items: center;
        height: 214px;
        color: var(--muted);
      }
      footer,
      footer > * {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 6px;
      }
      footer {
        justify-content: space-between;
        gap: 10px;
        margin-top: 4px;
      }
      footer .plain {
        padding: 0 10px;
        white-space: nowrap;
      }
      [role="switch"] {
        width: 46px;
        height: 26px;
        border: 0;
        border-radius: 13px;
        background: radial-gradient(circle at 13px 50%, #fff 9px, transparent 10px) var(--muted);
      }
      [aria-checked="true"] {
        background: radial-gradient(circle at 33px 50%, #fff 9px, transparent 10px) var(--primary-color);
      }
      :disabled {
        opacity: 0.4;
        cursor: default;
      }
    `,
  ];
}
