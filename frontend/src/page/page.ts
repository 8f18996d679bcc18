import { css, html, LitElement, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { ArrayCard } from "../array/card";
import { summarise } from "../array/summary";
import { Errand } from "../errand";
import type { Hass } from "../hass";
import { statusIcon } from "../icons";
import { type Phrase, Words } from "../locale";
import { deviceName, entryOf, findArrays, panelsOf, readPanel, whyAbsent } from "../panels";
import { baseStyles } from "../styles";
import { ignoreDoubleTaps } from "../taps";

const TABS = ["overview", "panels"] as const;

/** The solar page. It answers the owner's questions in the order in which they matter. */
export class SolarPage extends LitElement {
  @property({ attribute: false }) hass?: Hass;
  @property({ type: Boolean }) narrow = false;
  @state() private chosen?: string;
  @state() private tab: (typeof TABS)[number] = "overview";
  private card?: { array: string; element: ArrayCard };
  private readonly errand = new Errand(this);

  constructor() {
    super();
    ignoreDoubleTaps(this);
  }

  protected override render(): TemplateResult | string {
    const { hass } = this;
    if (!hass) return "";
    const arrays = findArrays(hass);
    // The link at the end of set-up leads to the array that has just been made.
    const age = (id: string) => -(hass.devices[id]?.created_at ?? 0);
    const [first] = new URLSearchParams(location.search).has("newest")
      ? [...arrays].sort((a, b) => age(a) - age(b))
      : arrays;
    const array = arrays.find((id) => id === this.chosen) ?? first;
    const words = new Words(hass).about(panelsOf(hass, array));
    const tabs = TABS.map(
      (tab) =>
        html`<button class="plain" aria-pressed=${tab === this.tab} @click=${() => (this.tab = tab)}>
          ${words.say(`tab_${tab}`)}
        </button>`,
    );
    return html`<div class="bar">
        ${this.narrow || hass.dockedSidebar === "always_hidden" ? this.renderMenuButton(words) : ""}
        <h1>${words.say("solar")}</h1>
        ${array ? tabs : ""}
      </div>
      <main class=${this.tab}>
        ${arrays.length > 1 ? this.renderArrays(hass, arrays, array, words) : ""}
        ${array ? keyed(array, this.renderArray(hass, array, words)) : html`<p>${words.say(whyAbsent(hass, undefined, "no_array"))}</p>`}
      </main>`;
  }

  private renderMenuButton(words: Words): TemplateResult {
    const open = () => this.dispatchEvent(new Event("hass-toggle-menu", { bubbles: true, composed: true }));
    return html`<button class="menu" aria-label=${words.say("menu")} @click=${open}>
      <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="M3 6h18M3 12h18M3 18h18" /></svg>
    </button>`;
  }

  /** Each button shows its array's state, so that no trouble hides behind another array. */
  private renderArrays(
    hass: Hass,
    arrays: string[],
    shown: string | undefined,
    words: Words,
  ): TemplateResult {
    const button = (array: string) => {
      const panels = panelsOf(hass, array).map((panel) => readPanel(hass, panel));
      const { status } = summarise(panels, words);
      return html`<button class="plain" aria-pressed=${array === shown} @click=${() => (this.chosen = array)}>
        ${statusIcon(status)} ${deviceName(hass, array)}: ${words.say(status)}
      </button>`;
    };
    return html`<div class="buttons" role="group" aria-label=${words.say("array")}>
      ${arrays.map(button)}
    </div>`;
  }

  private renderArray(hass: Hass, array: string, words: Words): TemplateResult {
    if (this.tab === "panels") return html`<pv-pfd-table .array=${array} .hass=${hass}></pv-pfd-table>`;
    const section = (question: Phrase, answer: unknown) =>
      html`<section aria-labelledby=${question}>
        <h2 id=${question} tabindex="-1">${words.say(question)}</h2>
        ${answer}
      </section>`;
    const skip = html`<button
      class="plain skip"
      @click=${() => this.renderRoot.querySelector<HTMLElement>("#ask_cost")?.focus()}
    >
      ${words.say("skip_panels")}
    </button>`;
    return html`
      ${section("ask_wrong", html`<pv-pfd-trouble .array=${array} .hass=${hass}></pv-pfd-trouble>`)}
      ${section("ask_protected", html`<pv-pfd-protection .array=${array} .hass=${hass}></pv-pfd-protection>`)}
      ${section("ask_now", [skip, this.arrayCard(hass, array)])}
      ${section("ask_cost", html`<pv-pfd-costs .array=${array} .hass=${hass}></pv-pfd-costs>`)}
      ${hass.user?.is_admin ? this.renderFooter(hass, array, words) : ""}
    `;
  }

  private arrayCard(hass: Hass, array: string): ArrayCard {
    if (this.card?.array !== array) {
      this.card = { array, element: document.createElement("pv-pfd-array-card") as ArrayCard };
      this.card.element.setConfig({ array });
    }
    this.card.element.hass = hass;
    return this.card.element;
  }

  private renderFooter(hass: Hass, array: string, words: Words): TemplateResult {
    const download = async () => {
      const path = `/api/diagnostics/config_entry/${entryOf(hass, array)}`;
      const signed = await hass.callWS<{ path: string }>({ type: "auth/sign_path", path });
      Object.assign(document.createElement("a"), { href: signed.path, download: "" }).click();
    };
    return html`<div>
      <div class="buttons">
        <a class="plain" href="/config/integrations/integration/pv_pfd">${words.say("settings")}</a>
        <button class="plain" @click=${() => void this.errand.run(download, words.say("downloaded"))}>
          ${words.say("download")}
        </button>
      </div>
      ${this.errand.render()}
    </div>`;
  }

  static override styles = [
    baseStyles,
    css`
      :host {
        --deck-height: 70vh;
        min-height: 100vh;
        background: var(--primary-background-color);
      }
      .bar {
        position: sticky;
        z-index: 2;
        top: 0;
        display: flex;
        align-items: center;
        gap: 6px;
        min-height: var(--header-height, 56px);
        padding: 0 12px;
        border-bottom: 1px solid var(--line);
        background: var(--surface);
      }
      h1 {
        flex: 1;
        margin: 0 4px;
        font-size: 1.4em;
        font-weight: 400;
      }
      .menu {
        display: grid;
        padding: 10px;
        border: 0;
        background: none;
        font-size: 1.2em;
      }
      main {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 20px;
        max-width: 860px;
        margin: auto;
        padding: 16px 8px 32px;
      }
      main.panels {
        max-width: 1280px;
      }
      h2 {
        margin: 0 8px 8px;
        font-size: 1.15em;
        font-weight: 500;
        scroll-margin-top: 70px;
      }
      .skip:not(:focus) {
        position: absolute;
        clip-path: inset(50%);
      }
    `,
  ];
}
