import { css, html, LitElement, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { callAction, Errand } from "../errand";
import type { Hass } from "../hass";
import { Words } from "../locale";
import { flipAction, type PanelState, relayOf } from "../panels";
import { baseStyles } from "../styles";
import { isSwitchedOff } from "./verdict";

const BUTTONS = ["reset_overheating", "return_to_string"] as const;
type Action =
  "retest" | "pause" | "end_pause" | "resume" | "keep_off" | "not_shade" | "undo_not_shade" | "relearn";
type Answer = Action | (typeof BUTTONS)[number] | "switch_on";

/** Returns the action that gives an answer, and its data. A switch that may not be worked has none. */
function request(hass: Hass, answer: Answer, panel: PanelState): [string, object] | undefined {
  if (BUTTONS.some((button) => button === answer))
    return ["button.press", { entity_id: panel.entities[answer] }];
  if (answer !== "switch_on") return [`pv_pfd.${answer}`, { device_id: panel.id }];
  const entityId = (panel.facts.switch as string | null) ?? relayOf(hass, panel)?.entityId ?? "";
  const action = flipAction(hass, entityId);
  return action ? [action, { entity_id: entityId }] : undefined;
}

/** Returns the answers that fit the verdict, and then those that are seldom needed. */
function offers(panel: PanelState): [Answer[], Answer[]] {
  const { status, facts, alert, entities } = panel;
  if (status === "overheating") return [["reset_overheating"], []];
  if (panel.unit === "V") return [facts.reason === "isolated" ? ["return_to_string"] : [], []];
  const keptOff = facts.protection === "kept_off";
  const held = keptOff || Boolean(facts.paused_until);
  const alerted = Boolean(alert.since) && !held;
  const learns = entities.next_shade !== undefined;
  const when = (holds: unknown, answer: Answer) => (holds ? [answer] : []);
  return [
    [
      ...when(isSwitchedOff(panel) && facts.switch_is !== "closed", "switch_on"),
      ...when((alerted && facts.reason === "resting") || facts.unprotected === "switch_open", "retest"),
      ...when(alerted, "pause"),
      ...when(alerted && learns && alert.loss !== "step" && alert.loss !== "total", "not_shade"),
      ...when(held, keptOff ? "resume" : "end_pause"),
      ...when(facts.not_shade_at, "undo_not_shade"),
    ],
    [
      ...when(!alerted && !held, "pause"),
      ...when(facts.switch && !keptOff, "keep_off"),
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
  private readonly errand = new Errand(this, () => {
    const { reason, protection, paused_until, not_shade_at } = this.panel?.facts ?? {};
    return [reason, protection, paused_until, not_shade_at, this.panel?.alert.since];
  });

  private give(answer: Answer, [action, data]: [string, object], words: Words): void {
    // Relearning discards what cannot be had back.
    this.asksFirst = answer === "relearn" && !this.asksFirst;
    if (this.asksFirst) return;
    void this.errand.run((hass) => callAction(hass, action, data), words.say(`done_${answer}`));
  }

  protected override render(): TemplateResult | string {
    const { hass, panel } = this;
    if (!panel || !hass?.user?.is_admin) return "";
    const words = new Words(hass).about([panel]);
    const [fitting, rare] = offers(panel);
    const button = (answer: Answer) => {
      const asked = request(hass, answer, panel);
      return (
        asked &&
        html`<button class="plain" @click=${() => this.give(answer, asked, words)}>
          ${words.say(answer === "relearn" && this.asksFirst ? "relearn_sure" : `answer_${answer}`)}
        </button>`
      );
    };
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
