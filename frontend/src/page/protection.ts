import { css, html, type TemplateResult } from "lit";
import { callAction, Errand } from "../errand";
import type { EntityState, Hass } from "../hass";
import { protectionIcon } from "../icons";
import { arrayState, deviceName, panelsOf, stateOf } from "../panels";
import { editorOf, saveAutomation, storedId, untilItActs } from "./automations";
import { Section, sectionStyles } from "./section";

const ANSWERS = ["yes", "partly", "no"] as const;

/** Am I protected? */
export class Protection extends Section {
  private readonly errand = new Errand(this, () => this.protection?.state);

  protected dependencies(hass: Hass): unknown[] {
    // The parts inside follow states of their own, and get them from here.
    return [hass.states];
  }

  private get protection(): EntityState | undefined {
    return this.hass && arrayState(this.hass, this.array, "protection");
  }

  private async switchOn(hass: Hass): Promise<void> {
    const { array, words } = this;
    const existing = this.protection?.attributes.automation;
    if (existing) await callAction(hass, "automation.turn_on", { entity_id: existing });
    else {
      await saveAutomation(hass, `pv_pfd_${array}`, {
        alias: words.say("automation_name", { name: deviceName(hass, array) }),
        use_blueprint: { path: "pv_pfd/protect.yaml", input: { array } },
      });
    }
    await untilItActs(
      hass,
      () => this.protection?.attributes.automation && this.protection.state !== "watching",
    );
  }

  protected override render(): TemplateResult | string {
    const { hass, words, array } = this;
    if (!hass) return "";
    const facts = this.protection?.attributes ?? {};
    const answer = ANSWERS.find((known) => known === facts.protected);
    if (!answer) return html`<div class="card">${this.line("no", words.say("protection_unknown"))}</div>`;
    const inSeries = panelsOf(hass, array)[0]?.entities.isolate;
    const switched = facts.has_switches === true && !inSeries;
    return html`<div class="card">
      ${
        switched
          ? this.renderSwitched(hass, answer, facts)
          : this.line("watched", words.say(inSeries ? "protection_strings" : "protection_no_switches"))
      }
      ${this.isAdmin ? html`<pv-pfd-notify class="part" .array=${array} .hass=${hass} .main=${!switched}></pv-pfd-notify>` : ""}
    </div>`;
  }

  private line(icon: Parameters<typeof protectionIcon>[0], text: string): TemplateResult {
    return html`<p class="verdict">${protectionIcon(icon)}<span>${text}</span></p>`;
  }

  private renderSwitched(
    hass: Hass,
    answer: (typeof ANSWERS)[number],
    facts: Record<string, unknown>,
  ): TemplateResult {
    const { words, array } = this;
    const gaps = Object.entries(facts.gaps as Record<string, string[]>);
    const values = {
      percent: words.amount(Number(facts.learned ?? 0), "%"),
      time: words.moment(facts.paused_until),
    };
    const count = panelsOf(hass, array).length;
    const how = answer === "no" ? "" : words.say(facts.cut_on === "any" ? "cuts_on_any" : "cuts_on_high");
    const rest = answer === "partly" ? words.say("not_these") : "";
    return html`<div role="status">
        ${this.line(answer, [words.say(`protected_${answer}`), how, rest].join(" ").trim())}
        <ul>
          ${gaps.map(
            ([gap, names]) =>
              html`<li>
                <b>${names.length === count ? words.say("every_panel") : words.names(names)}</b>:
                ${words.sayFor("gap", gap === "learning" && facts.learned === 100 ? "unproven" : gap, values)}
              </li>`,
          )}
        </ul>
      </div>
      ${this.isAdmin ? this.renderButtons(hass, facts) : gaps.length ? html`<p class="note">${words.say("needs_admin")}</p>` : ""}
      ${this.errand.render()}
      <pv-pfd-battery class="part" .array=${array} .hass=${hass}></pv-pfd-battery>
      <pv-pfd-switch-test class="part" .array=${array} .hass=${hass}></pv-pfd-switch-test>`;
  }

  private renderButtons(hass: Hass, facts: Record<string, unknown>): TemplateResult {
    const { words, errand } = this;
    const button = (text: string, task: (hass: Hass) => Promise<unknown>, main = false) =>
      html`<button
        class="plain ${main ? "main" : ""}"
        aria-busy=${errand.busy}
        @click=${() => errand.run(task)}
      >
        ${text}
      </button>`;
    const tell =
      (action: string, devices = [this.array]) =>
      (hass: Hass) =>
        callAction(hass, `pv_pfd.${action}`, { device_id: devices });
    const stranded = panelsOf(hass, this.array)
      .filter((panel) => stateOf(hass, panel, "status")?.attributes.unprotected === "switch_open")
      .map(({ id }) => id);
    const isIdle = this.protection?.state === "watching";
    const runs = hass.states[String(facts.automation)]?.state === "on";
    const isOff =
      isIdle || (!runs && (facts.cause === "no_automation" || "no_automation" in (facts.gaps as object)));
    const automation = storedId(hass, facts.automation);
    return html`<div class="buttons">
        ${isOff ? button(words.say("switch_on"), (hass) => this.switchOn(hass), true) : ""}
        ${stranded.length ? button(words.say("reconnect"), tell("retest", stranded), true) : ""}
        ${
          facts.paused_until
            ? button(words.say("answer_end_pause"), tell("end_pause"))
            : isIdle
              ? ""
              : button(words.say("answer_pause"), tell("pause"))
        }
        ${automation ? html`<a class="plain" href=${editorOf(automation)}>${words.say("edit_automation")}</a>` : ""}
      </div>
      ${isOff ? html`<p class="note">${words.say("switch_on_help")}</p>` : ""}`;
  }

  static override styles = [
    sectionStyles,
    css`
      li {
        margin-top: 6px;
      }
      .part {
        margin-top: 14px;
        padding-top: 12px;
        border-top: 1px solid var(--line);
      }
    `,
  ];
}
