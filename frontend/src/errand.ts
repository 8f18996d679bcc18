import { html, type LitElement, type TemplateResult } from "lit";
import type { Hass } from "./hass";
import { Words } from "./locale";

const [MOST_TRIES, TRY_EVERY] = [30, 2_000];

interface Refusal {
  /** Only Home Assistant's own answers have a word here. */
  code?: unknown;
  message?: string;
  body?: { message?: string };
  translation_domain?: string;
  translation_key?: string;
  translation_placeholders?: object;
}

export function callAction(hass: Hass, action: string, data: object): Promise<unknown> {
  const [domain, service] = action.split(".");
  return hass.callWS({ type: "call_service", domain, service, service_data: data });
}

/** Sends a command that may safely arrive twice, and again for as long as the connection is lost. */
export async function insist<T>(hass: Hass, message: object, tries = MOST_TRIES): Promise<T> {
  try {
    return await hass.callWS<T>({ ...message });
  } catch (refusal) {
    if (typeof (refusal as Refusal).code === "string" || tries <= 1) throw refusal;
    await new Promise((resolve) => setTimeout(resolve, TRY_EVERY));
    return insist(hass, message, tries - 1);
  }
}

async function explain(hass: Hass, refusal: Refusal): Promise<string> {
  const { translation_domain: domain, translation_key: key } = refusal;
  const localize = domain && (await hass.loadBackendTranslation("exceptions", domain).catch(() => undefined));
  const translated =
    localize && localize(`component.${domain}.exceptions.${key}.message`, refusal.translation_placeholders);
  return translated || (refusal.message ?? refusal.body?.message ?? new Words(hass).say("not_done"));
}

/** Does one thing at a time that a person has asked for, and says how it went. */
export class Errand {
  busy = false;
  private outcome = "";
  private failed = false;

  private saidIn = "";

  /** An outcome stands only for as long as `situation` gives what it gave when the errand ended. */
  constructor(
    private readonly host: LitElement & { hass?: Hass },
    private readonly situation: () => unknown = () => "",
  ) {}

  async run(task: (hass: Hass) => Promise<unknown>, done = ""): Promise<void> {
    const { hass } = this.host;
    if (!hass || this.busy) return;
    this.show(true, "", false);
    try {
      await task(hass);
      // The states that came ahead of the reply have yet to reach the host.
      await new Promise((resolve) => setTimeout(resolve));
      this.show(false, done, false);
    } catch (refusal) {
      this.show(false, await explain(hass, refusal as Refusal), true);
    }
    await this.host.updateComplete;
    // The button that was pressed may be about to go, and would take the keyboard's place with it.
    if (this.outcome) this.host.renderRoot.querySelector<HTMLElement>(".outcome")?.focus();
  }

  /** Takes back an outcome that no longer holds. */
  forget(): void {
    this.show(this.busy, "", false);
  }

  private show(busy: boolean, outcome: string, failed: boolean): void {
    Object.assign(this, { busy, outcome, failed, saidIn: JSON.stringify([this.situation()]) });
    this.host.requestUpdate();
  }

  render(): TemplateResult | string {
    if (JSON.stringify([this.situation()]) !== this.saidIn) this.outcome = "";
    return (
      this.outcome &&
      html`<p class="outcome ${this.failed ? "failed" : ""}" role="alert" tabindex="-1">${this.outcome}</p>`
    );
  }
}
