import { html, type TemplateResult } from "lit";
import { callAction, Errand } from "../errand";
import type { EntityState, Hass } from "../hass";
import { protectionIcon } from "../icons";
import { arrayState, deviceName, panelsOf, stateOf } from "../panels";
import { Section, sectionStyles } from "./section";

const STATES = ["watching", "learning", "protecting", "paused", "failing"] as const;
const STARTS_WITHIN = 20_000;
const LOOK_EVERY = 250;

/** Am I protected? */
export class Protection extends Section {
  private readonly errand = new Errand(this);

  protected dependencies(hass: Hass): unknown[] {
    const panels = panelsOf(hass, this.array).map((panel) => stateOf(hass, panel, "status"));
    return [
      arrayState(hass, this.array, "protection"),
      arrayState(hass, this.array, "switch_test"),
      ...panels,
    ];
  }

  /** Returns the names of the panels whose status has this attribute set. */
  private panelsWith(hass: Hass, fact: string): string[] {
    return panelsOf(hass, this.array).flatMap((panel) =>
      stateOf(hass, panel, "status")?.attributes[fact] ? panel.name : [],
    );
  }

  private get protection(): EntityState | undefined {
    return this.hass && arrayState(this.hass, this.array, "protection");
  }

  private async switchOn(hass: Hass): Promise<void> {
    const { array, words } = this;
    const existing = this.protection?.attributes.automation;
    if (existing) await callAction(hass, "automation.turn_on", { entity_id: existing });
    else {
      await hass.callApi("POST", `config/automation/config/pv_pfd_${array}`, {
        alias: words.say("automation_name", { name: deviceName(hass, array) }),
        use_blueprint: { path: "pv_pfd/protect.yaml", input: { array } },
      });
    }
    // Home Assistant saves an automation even where its configuration would never load it.
    for (let waited = 0; this.protection?.state === "watching"; waited += LOOK_EVERY) {
      if (waited > STARTS_WITHIN) throw new Error(words.say("automation_silent"));
      await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY));
    }
  }

  protected override render(): TemplateResult | string {
    const { hass, words, protection } = this;
    if (!hass) return "";
    const state = STATES.find((known) => known === protection?.state);
    const inStrings = panelsOf(hass, this.array)[0]?.entities.isolate;
    if (!protection || !state || inStrings) {
      return html`<div class="card">
        ${words.say(inStrings ? "protection_strings" : "protection_unknown")}
      </div>`;
    }
    const facts = protection.attributes;
    const unprotected = state === "watching" ? [] : ((facts.unprotected ?? []) as string[]);
    const paused = this.panelsWith(hass, "paused_until");
    const hasSwitches = this.panelsWith(hass, "switch").length > 0;
    const doubtful = arrayState(hass, this.array, "switch_test")?.state === "failed";
    const yes = doubtful ? "doubtful" : paused.length || unprotected.length ? "partly" : "protecting";
    const sentences = [
      words.say(`protection_${state === "protecting" ? yes : state}`, {
        percent: words.amount(Number(facts.learned ?? 0), "%"),
        time: words.moment(facts.paused_until),
      }),
      state === "protecting" && words.say(facts.cut_on === "any" ? "cuts_on_any" : "cuts_on_high"),
      state === "watching" && !hasSwitches && words.say("no_switches"),
      state !== "paused" && paused.length && words.say("some_paused", { names: words.names(paused) }),
      state === "failing" &&
        words.sayFor("cause", facts.cause, { names: words.names((facts.panels ?? []) as string[]) }),
      unprotected.length &&
        facts.cause !== "no_switch" &&
        words.say("unprotected", { names: words.names(unprotected) }),
    ];
    return html`<div class="card">
      <p class="verdict" role="status">
        ${protectionIcon(state === "protecting" && doubtful ? "failing" : state)}<span
          >${sentences.filter(Boolean).join(" ")}</span
        >
      </p>
      ${this.isAdmin && (hasSwitches || state !== "watching") ? this.renderButtons(hass, state, facts, paused.length > 0) : ""}
      ${!this.isAdmin && state === "watching" ? html`<p class="note">${words.say("needs_admin")}</p>` : ""}
      ${this.errand.render()}
      ${hasSwitches ? html`<pv-pfd-switch-test .array=${this.array} .hass=${hass}></pv-pfd-switch-test>` : ""}
    </div>`;
  }

  private renderButtons(
    hass: Hass,
    state: string,
    facts: Record<string, unknown>,
    paused: boolean,
  ): TemplateResult {
    const { words, errand } = this;
    const answer = paused ? "resume" : "pause";
    const isOff = state === "watching" || facts.cause === "no_automation";
    const act = () =>
      isOff
        ? errand.run((hass) => this.switchOn(hass))
        : errand.run((hass) => callAction(hass, `pv_pfd.${answer}`, { device_id: this.array }));
    const automation = hass.states[String(facts.automation)]?.attributes.id;
    return html`<div class="buttons">
        <button class="plain ${isOff ? "main" : ""}" aria-busy=${errand.busy} @click=${act}>
          ${words.say(isOff ? "switch_on" : `answer_${answer}`)}
        </button>
        ${
          typeof automation === "string"
            ? html`<a class="plain" href="/config/automation/edit/${encodeURIComponent(automation)}">
                ${words.say("edit_automation")}
              </a>`
            : ""
        }
      </div>
      ${isOff ? html`<p class="note">${words.say("switch_on_help")}</p>` : ""}`;
  }

  static override styles = sectionStyles;
}
