import { css, html, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { Errand } from "../errand";
import { Fetched } from "../fetched";
import type { Hass } from "../hass";
import { entryOf, findPanels } from "../panels";
import { Section, sectionStyles } from "./section";

interface Answer {
  stage: string;
  progress: number;
  /** The integration words and draws the review, and has escaped every name in it. */
  html?: string;
  price?: number | null;
  currency?: string;
  asks_price?: boolean;
}

/** The review of the past: how far it has come, what it says, its price and its download. */
export class Review extends Section {
  private readonly errand = new Errand(this);
  private readonly answer = new Fetched<Answer>(
    this,
    () => ({ type: "pv_pfd/review", entry_id: this.entry, ...this.reader }),
    ({ stage }) => stage !== "reading",
  );

  protected dependencies(hass: Hass): unknown[] {
    return [findPanels(hass)];
  }

  private get entry(): string | undefined {
    return this.hass && entryOf(this.hass, this.array);
  }

  /** How this user writes numbers and times, read off an example of each. */
  private get reader(): Record<string, string | boolean> {
    const { words } = this;
    const [, thousands = "", decimal = ""] = /^11(\D?)111(\D)1$/.exec(words.number(11111.1, 1)) ?? [];
    const [midnight, noon] = [0, 43_200_000].map((time) => words.time(time, false).replace(/\D/g, ""));
    return {
      language: this.hass?.locale.language ?? "en",
      marks: decimal + thousands,
      twelve_hours: midnight === noon,
    };
  }

  protected override render(): TemplateResult {
    const { words } = this;
    const { value, failed } = this.answer;
    if (!value) return html`${words.say(failed ? "load_failed" : "loading")}`;
    const stage = html`<p class="stage">
      ${words.sayFor("review", value.stage)}
      ${
        value.stage === "reading"
          ? html`<progress aria-label=${words.say("review_reading")} value=${value.progress}></progress>`
          : ""
      }
    </p>`;
    return html`${value.stage === "ready" ? "" : stage} ${unsafeHTML(value.html)}
    ${value.html && this.isAdmin ? this.renderTools(value) : ""}`;
  }

  private renderTools({ asks_price, price, currency = "" }: Answer): TemplateResult {
    const { words } = this;
    const save = (event: SubmitEvent) => {
      event.preventDefault();
      const typed = new FormData(event.target as HTMLFormElement).get("price");
      void this.errand.run(async (hass) => {
        await hass.callWS({ type: "pv_pfd/set_price", entry_id: this.entry, price: typed || null });
        await this.answer.load();
      }, words.say("review_price_saved"));
    };
    const download = async (hass: Hass) => {
      const query = new URLSearchParams(
        Object.entries(this.reader).map(([key, each]) => [key, String(each)]),
      );
      const path = `/api/pv_pfd/report/${this.entry}?${query.toString()}`;
      const signed = await hass.callWS<{ path: string }>({ type: "auth/sign_path", path });
      Object.assign(document.createElement("a"), { href: signed.path, download: "" }).click();
    };
    const form = html`<form class="buttons" @submit=${save}>
      <label for="price">${words.say("review_price", { currency })}</label>
      <input id="price" name="price" type="number" min="0" max="1000000" step="any" value=${price ?? ""} />
      <button class="plain">${words.say("review_save_price")}</button>
    </form>`;
    return html`${asks_price ? form : ""}
      <div class="buttons">
        <button class="plain" @click=${() => void this.errand.run(download)}>
          ${words.say("review_download")}
        </button>
      </div>
      ${this.errand.render()}`;
  }

  static override styles = [
    sectionStyles,
    css`
      .stage {
        margin: 0 0 12px;
      }
      progress {
        display: block;
        width: 100%;
        margin-top: 8px;
        accent-color: var(--primary-color);
      }
      input {
        width: 7em;
      }
    `,
  ];
}
