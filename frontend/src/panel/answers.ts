import { css, html, LitElement, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { callAction, Errand } from "../errand";
import type { Hass } from "../hass";
import { Words } from "../locale";
import type { PanelState } from "../panels";
import { baseStyles } from "../styles";

const BUTTONS = ["reset_overheating", "return_to_string"] as const;
type Action = "retest" | "pause" | "resume" | "keep_off" | "not_shade" | "undo_not_shade" | "relearn";
type Answer = Action | (typeof BUTTONS)[number];

/** Returns the answers that fit the verdict, and then those that are seldom needed. */
function offers(panel: PanelState): [Answer[], Answer[]] {
  const { status, facts, alert, entities } = panel;
  if (status === "overheating") return [["reset_overheating"], []];
  if (panel.unit === "V") return [facts.reason === "isolated" ? ["return_to_string"] : [], []];
  const held = facts.protection === "kept_off" || Boolean(facts.paused_until);
  const alerted = Boolean(alert.since) && !held;
  const learns = entities.next_shade !== undefined;
  const when = (holds: unknown, answer: Answer) => (holds ? [answer] : []);
  return [
    [
      ...when(alerted && facts.reason === "resting", "retest"),
      ...when(alerted, "pause"),
      ...when(alerted && learns && alert.loss !== "step" && alert.loss !== "total", "not_shade"),
      ...when(held, "resume"),
      ...when(facts.not_shade_at, "undo_not_shade"),
    ],
    [
      ...when(!alerted && !held, "pause"),
      ...when(facts.switch && facts.protection !== "kept_off", "keep_off"),
      ...when(learns, "relearn"),
    ],
  ];
}

/** The buttons by which an administrator answers a panel's verdict. */
export class Answers extends LitElement {
  @property({ attribute: false }) hass?: Hass;
  @property({ attribute: false }) panel?: PanelState;
  @state() private showsAll = false;
  @state() private asksFirst = false;
  private readonly errand = new Errand(this);

  private give(answer: Answer, panel: PanelState, words: Words): void {
    // Relearning discards what cannot be had back.
    this.asksFirst = answer === "relearn" && !this.asksFirst;
    if (this.asksFirst) return;
    const task = (hass: Hass) =>
      BUTTONS.some((button) => button === answer)
        ? callAction(hass, "button.press", { entity_id: panel.entities[answer] })
        : callAction(hass, `pv_pfd.${answer}`, { device_id: panel.id });
    void this.errand.run(task, words.say(`done_${answer}`));
  }

  protected override render(): TemplateResult | string {
    const { hass, panel } = this;
    if (!panel || !hass?.user?.is_admin) return "";
    const words = new Words(hass);
    const [fitting, rare] = offers(panel);
    const button = (answer: Answer) =>
      html`<button class="plain" @click=${() => this.give(answer, panel, words)}>
        ${words.say(answer === "relearn" && this.asksFirst ? "relearn_sure" : `answer_${answer}`)}
      </button>`;
    const more = html`<button
      class="plain"
      aria-expanded=${this.showsAll}
      @click=${() => ([this.showsAll, this.asksFirst] = [!this.showsAll, false])}
    >
      ${words.say(this.showsAll ? "fewer" : "more")}
    </button>`;
    return html`<div class="buttons" role="group" aria-label=${words.say("answers", { name: panel.name })}>
        ${fitting.map(button)} ${rare.length ? more : ""} ${this.showsAll ? rare.map(button) : ""}
      </div>
      ${this.asksFirst ? html`<p class="note" role="alert">${words.say("relearn_warning")}</p>` : ""}
      ${this.errand.render()}`;
  }

  static override styles = [
    baseStyles,
    css`
      .buttons:has(button) {
        margin-top: 10px;
      }
    `,
  ];
}
