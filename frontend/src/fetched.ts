import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Hass } from "./hass";

export const RELOAD_EVERY = 5 * 60_000;
// An array that is being reloaded does not answer for a moment.
const RETRY_AFTER = 5_000;

/** The answer to a websocket command, kept fresh while its host is on the screen. */
export class Fetched<T> implements ReactiveController {
  value?: T;
  failed = false;
  private asked = "";
  private timer?: number;

  constructor(
    private readonly host: ReactiveControllerHost & { hass?: Hass; isConnected: boolean },
    private readonly message: () => object | undefined,
    private readonly isWhole: (value: T) => boolean = () => true,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    if (this.asked) void this.load();
  }

  hostDisconnected(): void {
    window.clearTimeout(this.timer);
  }

  hostUpdate(): void {
    if (this.host.hass && JSON.stringify(this.message() ?? null) !== this.asked) {
      [this.value, this.failed] = [undefined, false];
      void this.load();
    }
  }

  async load(): Promise<void> {
    const message = this.message();
    const asked = (this.asked = JSON.stringify(message ?? null));
    if (!message) return;
    const value = await this.host.hass?.callWS<T>(message).catch(() => undefined);
    if (asked !== this.asked || !this.host.isConnected) return;
    [this.value, this.failed] = [value ?? this.value, !value];
    window.clearTimeout(this.timer);
    this.timer = window.setTimeout(
      () => void this.load(),
      value && this.isWhole(value) ? RELOAD_EVERY : RETRY_AFTER,
    );
    this.host.requestUpdate();
  }
}
