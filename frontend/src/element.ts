import { LitElement } from "lit";
import { state } from "lit/decorators.js";
import type { Hass } from "./hass";
import { Words } from "./locale";

/** A card or an editor. It is handed every change in the house, and redraws only for those that it shows. */
export abstract class HassElement<Config extends object> extends LitElement {
  @state() protected config = {} as Config;
  private latest?: Hass;
  private shown: unknown[] = [];

  protected abstract dependencies(hass: Hass): unknown[];

  get hass(): Hass | undefined {
    return this.latest;
  }

  set hass(hass: Hass | undefined) {
    this.latest = hass;
    const now = hass ? [hass.locale, hass.config.time_zone, ...this.dependencies(hass)] : [];
    if (now.length !== this.shown.length || now.some((value, at) => value !== this.shown[at])) {
      this.shown = now;
      this.requestUpdate();
    }
  }

  setConfig(config: Config): void {
    this.config = config;
    // What is shown depends on the configuration, so it is worked out again.
    this.hass = this.latest;
  }

  protected get words(): Words {
    return new Words(this.latest);
  }

  /** For editors. A setting that is undefined is left out. */
  protected change(settings: Partial<Config>): void {
    const entries = Object.entries({ ...this.config, ...settings }).filter(
      ([, value]) => value !== undefined,
    );
    const config = Object.fromEntries(entries) as Config;
    this.setConfig(config);
    this.dispatchEvent(
      new CustomEvent("config-changed", { detail: { config }, bubbles: true, composed: true }),
    );
  }
}

/** Throws the error that the dashboard shows in place of a card. */
export function requireOneOf(option: string, value: unknown, allowed: readonly unknown[]): void {
  if (value !== undefined && !allowed.includes(value)) {
    throw new Error(`${option} must be one of: ${allowed.join(", ")}`);
  }
}
