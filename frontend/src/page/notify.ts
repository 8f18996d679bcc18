import { html, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { callAction, Errand } from "../errand";
import { Fetched } from "../fetched";
import type { Hass } from "../hass";
import { editorOf, saveAutomation, storedId, untilItActs } from "./automations";
import { Section, sectionStyles } from "./section";

/** Returns the devices on which this user has the Home Assistant app. */
function ownPhones(hass: Hass): string[] {
  const person = Object.entries(hass.states).find(
    ([id, state]) => id.startsWith("person.") && state?.attributes.user_id === hass.user?.id,
  );
  return ((person?.[1]?.attributes.device_trackers ?? []) as string[])
    .map((id) => hass.entities[id])
    .flatMap((tracker) => (tracker?.platform === "mobile_app" ? (tracker.device_id ?? []) : []));
}

/** Offers the one automation that notifies for all arrays. */
export class Notify extends Section {
  /** Where nothing can be switched, this is the one thing to do. */
  @property({ attribute: false }) main = false;
  private readonly errand = new Errand(this, () => this.running);
  private readonly automations = new Fetched<string[]>(this, () => ({ type: "pv_pfd/notifiers" }));

  protected dependencies(hass: Hass): unknown[] {
    return (this.automations.value ?? []).map((id) => hass.states[id]?.state);
  }

  private get running(): string | undefined {
    return this.automations.value?.find((id) => this.hass?.states[id]?.state === "on");
  }

  private async switchOn(hass: Hass): Promise<void> {
    await this.automations.load();
    const [existing] = this.automations.value ?? [];
    if (existing) await callAction(hass, "automation.turn_on", { entity_id: this.running ?? existing });
    else {
      await saveAutomation(hass, "pv_pfd_notify", {
        alias: this.words.say("notify_name"),
        use_blueprint: { path: "pv_pfd/notify.yaml", input: { phones: ownPhones(hass) } },
      });
    }
    await untilItActs(hass, () => this.automations.load().then(() => this.running));
  }

  protected override render(): TemplateResult | string {
    const { hass, words, running, errand } = this;
    if (!hass || !this.automations.value) return words.say("loading");
    const id = storedId(hass, running);
    const offer = html`<button
      class="plain ${this.main ? "main" : ""}"
      aria-busy=${errand.busy}
      @click=${() => errand.run((hass) => this.switchOn(hass))}
    >
      ${words.say("notify_me")}
    </button>`;
    const edit = id ? html`<a class="plain" href=${editorOf(id)}>${words.say("notify_edit")}</a>` : "";
    return html`<div role="status">${words.say(running ? "notify_on" : "notify_off")}</div>
      <div class="buttons">${running ? edit : offer}</div>
      ${errand.render()}`;
  }

  static override styles = sectionStyles;
}
