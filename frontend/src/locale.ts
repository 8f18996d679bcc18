/** Words, numbers and times as the user has chosen them in their profile. */

import type { Hass } from "./hass";
import de from "./strings/de.json";
import en from "./strings/en.json";
import es from "./strings/es.json";

export type Phrase = keyof typeof en;

const LANGUAGES: Record<string, Record<Phrase, string> | undefined> = { de, en, es };
const NUMBER_LOCALES: Record<string, string> = {
  comma_decimal: "en-US",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH",
  none: "en-US",
};
const DAY = 86_400_000;
const numberFormats = new Map<string, Intl.NumberFormat>();

export class Words {
  private readonly language: string;

  constructor(private readonly hass?: Hass) {
    this.language = hass?.locale.language ?? "en";
  }

  say(phrase: Phrase, values: Record<string, string> = {}): string {
    const text = (LANGUAGES[this.language.split("-")[0] ?? ""] ?? en)[phrase];
    return text.replace(/\{(\w+)\}/g, (_, name: string) => values[name] ?? "");
  }

  number(value: number, digits = 0): string {
    const choice = this.hass?.locale.number_format ?? "language";
    const key = [choice, this.language, digits].join();
    const format =
      numberFormats.get(key) ??
      new Intl.NumberFormat(choice === "system" ? undefined : (NUMBER_LOCALES[choice] ?? this.language), {
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
        useGrouping: choice !== "none",
      });
    numberFormats.set(key, format);
    return format.format(value);
  }

  amount(value: number | undefined, unit: string): string {
    return value === undefined
      ? "–"
      : `${this.number(value, unit === "W" || unit === "%" ? 0 : 1)}\u00a0${unit}`;
  }

  /** A time of day, with its weekday if it is far from now. */
  time(when: number, weekday = Math.abs(Date.now() - when) > 0.75 * DAY): string {
    const choice = this.hass?.locale.time_format;
    const hourCycle = choice === "12" ? "h12" : choice === "24" ? "h23" : undefined;
    return new Date(when).toLocaleString(choice === "system" ? undefined : this.language, {
      weekday: weekday ? "short" : undefined,
      hour: "numeric",
      minute: "2-digit",
      hourCycle,
      timeZone: this.zone,
    });
  }

  weekday(when: number): string {
    return new Date(when).toLocaleDateString(this.language, { weekday: "short", timeZone: this.zone });
  }

  /** How far the user's clock is ahead of UTC, in ms. */
  zoneOffset(when: number): number {
    const wallClock = new Date(when).toLocaleString("sv", { timeZone: this.zone });
    return Date.parse(`${wallClock.replace(" ", "T")}Z`) - Math.floor(when / 1000) * 1000;
  }

  private get zone(): string | undefined {
    return this.hass?.locale.time_zone === "server" ? this.hass.config.time_zone : undefined;
  }
}
