import { css, html, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { HassElement, requireOneOf } from "../element";
import type { Hass } from "../hass";
import { statusIcon } from "../icons";
import type { Words } from "../locale";
import type { PanelCard } from "../panel/card";
import { dependencies, deviceName, panelsOf, type PanelState, readPanel, whyAbsent } from "../panels";
import { baseStyles, cardStyles } from "../styles";
import { COLOUR_CHOICES, type ColourBy, makeScale } from "./colours";
import { complete, extent, gridArea, isPlace, type Layout, MOST_SQUARES } from "./layout";
import { summarise } from "./summary";
import { tile, tileStyles } from "./tile";

export interface ArrayConfig {
  array?: string;
  title?: string;
  color_by?: ColourBy;
  layout?: Layout;
}

const OPEN_PANEL = "pvPfdPanel";

export class ArrayCard extends HassElement<ArrayConfig> {
  @state() private detail?: { card: PanelCard; name: string };

  static getConfigElement(): HTMLElement {
    return document.createElement("pv-pfd-array-editor");
  }

  static getStubConfig(): ArrayConfig {
    return {};
  }

  override setConfig(config: ArrayConfig): void {
    requireOneOf("color_by", config.color_by, COLOUR_CHOICES);
    if (!Object.values(config.layout ?? {}).every(isPlace)) {
      throw new Error(`Each place in layout needs whole numbers x and y, from 0 to ${MOST_SQUARES}`);
    }
    super.setConfig(config);
  }

  getCardSize(): number {
    return 2 + 2 * Math.ceil((this.hass ? panelsOf(this.hass, this.config.array).length : 4) / 4);
  }

  getGridOptions(): object {
    return { columns: 12, min_columns: 6 };
  }

  protected override get words(): Words {
    return super.words.about(this.hass ? panelsOf(this.hass, this.config.array) : []);
  }

  protected dependencies(hass: Hass): unknown[] {
    const panels = panelsOf(hass, this.config.array);
    return [
      panels[0] ? deviceName(hass, panels[0].array) : hass.devices,
      ...panels.flatMap((panel) => dependencies(hass, panel)),
    ];
  }

  protected override render(): TemplateResult {
    const { hass, words, config } = this;
    const panels = hass ? panelsOf(hass, config.array).map((panel) => readPanel(hass, panel)) : [];
    const [first] = panels;
    if (!hass || !first)
      return html`<div class="card">${words.say(whyAbsent(hass, config.array, "array_gone"))}</div>`;
    const outputs = panels.flatMap((panel) => (panel.unit === first.unit ? (panel.output ?? []) : []));
    const total = outputs.length ? outputs.reduce((sum, output) => sum + output) : undefined;
    const summary = summarise(panels, words);
    return html`<section class="card">
      <header>
        <h2>${config.title ?? deviceName(hass, first.array)}</h2>
        <span class="total">${first.unit === "V" ? "" : words.amount(total, first.unit)}</span>
      </header>
      <p class="verdict" role="status">${statusIcon(summary.status)}<span>${summary.text}</span></p>
      ${this.renderTiles(panels)} ${this.renderDetail()}
    </section>`;
  }

  private renderTiles(panels: PanelState[]): TemplateResult {
    const { words, config } = this;
    const colourBy = config.color_by ?? "deviation";
    const scale = makeScale(colourBy, panels);
    const ids = panels.map(({ id }) => id);
    const layout = config.layout && complete(ids, config.layout);
    const [across, down] = extent(layout ?? {});
    // Tabbing and screen readers follow the order in which the panels lie.
    const order = ({ id, facts }: PanelState) =>
      layout?.[id] ? layout[id].y * 1000 + layout[id].x : Number(facts.position ?? 0);
    const inOrder = [...panels].sort((one, other) => order(one) - order(other));
    const stringOf = (panel: PanelState) => (panel.unit === "V" && !layout ? String(panel.facts.group) : "");
    const rows = [...new Set(inOrder.map(stringOf))].map((name) => {
      const tiles = inOrder
        .filter((panel) => stringOf(panel) === name)
        .map((panel) => {
          const place = layout?.[panel.id];
          const look = { colour: scale.colour(panel), area: place && gridArea(place) };
          return tile(panel, words, look, () => this.open(panel));
        });
      return html`${name ? html`<h3>${words.say("string", { name })}</h3>` : ""}
        <div
          class=${layout ? "placed" : "automatic"}
          style=${styleMap({ "--columns": across, "--rows": down })}
        >
          ${tiles}
        </div>`;
    });
    return html`<div class="deck">${rows}</div>
      <div class="legend" aria-hidden="true">
        ${words.say(`by_${colourBy}`)}: ${words.number(0)}
        <span class="ramp" style=${styleMap({ background: scale.gradient })}></span>
        ${words.amount(scale.top, scale.unit)}
      </div>`;
  }

  private renderDetail(): TemplateResult | string {
    if (!this.detail) return "";
    this.detail.card.hass = this.hass;
    const closeIfOutside = ({ target }: Event) => target instanceof HTMLDialogElement && target.close();
    return html`<dialog aria-label=${this.detail.name} @close=${this.closed} @click=${closeIfOutside}>
      ${this.detail.card}
      <form method="dialog"><button class="plain" autofocus>${this.words.say("close")}</button></form>
    </dialog>`;
  }

  private open(panel: PanelState): void {
    const card = document.createElement("pv-pfd-panel-card") as PanelCard;
    card.setConfig({ panel: panel.id });
    this.detail = { card, name: panel.name };
    // With a step of its own in the history, the panel is what Back closes.
    history.pushState({ [OPEN_PANEL]: true }, "");
    window.addEventListener("popstate", () => this.renderRoot.querySelector("dialog")?.close(), {
      once: true,
    });
  }

  private closed(): void {
    this.detail = undefined;
    if ((history.state as Record<string, unknown> | null)?.[OPEN_PANEL]) history.back();
  }

  protected override updated(): void {
    const dialog = this.renderRoot.querySelector("dialog");
    if (dialog && !dialog.open && this.isConnected) dialog.showModal();
  }

  static override styles = [
    baseStyles,
    cardStyles,
    tileStyles,
    css`
      .deck {
        margin: -4px;
        padding: 2px;
        max-height: var(--deck-height, none);
        overflow: auto;
        container-type: inline-size;
      }
      h3 {
        margin: 8px 2px 2px;
        color: var(--muted);
        font-size: 1em;
        font-weight: 500;
      }
      .automatic {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(max(76px, 11%), 1fr));
        grid-auto-rows: minmax(108px, auto);
      }
      .placed {
        --square: clamp(38px, 100cqw / var(--columns), 60px);
        display: grid;
        grid-template-columns: repeat(var(--columns), var(--square));
        grid-template-rows: repeat(var(--rows), minmax(var(--square), auto));
        width: max-content;
        margin: auto;
      }
      .legend {
        display: flex;
        align-items: center;
        gap: 6px;
        margin-top: 12px;
        color: var(--muted);
        font-size: 0.86em;
        white-space: nowrap;
      }
      .ramp {
        flex: 0 1 120px;
        height: 7px;
        border-radius: 4px;
      }
      dialog {
        --ha-card-border-width: 0;
        --ha-card-box-shadow: none;
        width: min(640px, 100vw - 16px);
        max-width: none;
        padding: 0;
        border: 1px solid var(--line);
        border-radius: 16px;
        background: var(--card-background-color, #fff);
        color: inherit;
      }
      dialog::backdrop {
        background: #0008;
      }
      form {
        padding: 0 16px 16px;
        text-align: end;
      }
    `,
  ];
}
