import { LitElement } from "lit";
import { state } from "lit/decorators.js";
import type { Hass } from "./hass";
import { Words } from "./locale";
import { ignoreDoubleTaps } from "./taps";

export const ARROWS: Record<string, [across: number, down: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A card, an editor or a part of the page. It redraws only for the changes that it shows. */
export abstract class HassElement<Config extends object> extends LitElement {
  @state() protected config = {} as Config;
  private latest?: Hass;
  private shown: unknown[] = [];

  constructor() {
    super();
    ignoreDoubleTaps(this);
  }

  protected abstract dependencies(hass: Hass): unknown[];

  get hass(): Hass | undefined {
    return this.latest;
  }

  set hass(hass: Hass | undefined) {
    this.latest = hass;
    const now = hass ? [hass.locale, hass.user, hass.config.time_zone, ...this.dependencies(hass)] : [];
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
}

/** Throws the error that the dashboard shows in place of a card. */
export function requireOneOf(option: string, value: unknown, allowed: readonly unknown[]): void {
  if (value !== undefined && !allowed.includes(value)) {
    throw new Error(`${option} must be one of: ${allowed.join(", ")}`);
  }
}
