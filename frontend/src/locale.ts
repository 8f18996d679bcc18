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
const MOST_NAMED = 4;
const DAY = 86_400_000;
const numberFormats = new Map<string, Intl.NumberFormat>();

export class Words {
  private readonly language: string;

  constructor(
    private readonly hass?: Hass,
    private readonly ofStrings = false,
  ) {
    this.language = hass?.locale.language ?? "en";
  }

  /** The words for these panels. Where they are an inverter's strings, a phrase's `.string` variant is said. */
  about(panels: { isString: boolean }[]): Words {
    return new Words(this.hass, panels.length > 0 && panels.every(({ isString }) => isString));
  }

  say(phrase: Phrase, values: Record<string, string> = {}): string {
    const variant = `${phrase}.string`;
    const text = (LANGUAGES[this.spoken] ?? en)[
      this.ofStrings && variant in en ? (variant as Phrase) : phrase
    ];
    return text.replace(/\{(\w+)\}/g, (_, name: string) => values[name] ?? "");
  }

  /** The phrase for a value that the integration names. One that is newer than this code is shown as it is. */
  sayFor(kind: string, value: unknown, values: Record<string, string> = {}): string {
    const phrase = `${kind}_${String(value)}`;
    return phrase in en ? this.say(phrase as Phrase, values) : String(value);
  }

  list(items: string[]): string {
    return new Intl.ListFormat(this.spoken).format(items);
  }

  /** A list that is cut short where it is long. */
  names(names: string[]): string {
    const shown = names.slice(0, names.length > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED);
    const left = names.length - shown.length;
    return this.list(left ? [...shown, this.say("more_names", { count: this.number(left) })] : shown);
  }

  /** Wh for a panel that is measured in W, and Ah for one in A. */
  energy(value: number, unit: string): string {
    if (unit !== "W") return this.amount(value, "Ah");
    return value < 1000 ? `${this.number(value)}\u00a0Wh` : this.amount(value / 1000, "kWh");
  }

  /** The time in an attribute, or nothing where it holds none. */
  moment(text: unknown): string {
    return typeof text === "string" ? this.time(Date.parse(text)) : "";
  }

  date(when: number): string {
    return new Date(when).toLocaleDateString(this.language, {
      day: "numeric",
      month: "short",
      timeZone: this.zone,
    });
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

  /** A time of day, with its weekday or date if it is far from now. */
  time(when: number, weekday = Math.abs(Date.now() - when) > 0.75 * DAY): string {
    const choice = this.hass?.locale.time_format;
    const long = weekday && Math.abs(Date.now() - when) > 6 * DAY;
    const hourCycle = choice === "12" ? "h12" : choice === "24" ? "h23" : undefined;
    return new Date(when).toLocaleString(choice === "system" ? undefined : this.language, {
      ...(long ? { day: "numeric", month: "short" } : { weekday: weekday ? "short" : undefined }),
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

  /** The language of the phrases, which is English for a user whose own is missing. */
  private get spoken(): string {
    const [language = ""] = this.language.split("-");
    return language in LANGUAGES ? language : "en";
  }

  private get zone(): string | undefined {
    return this.hass?.locale.time_zone === "server" ? this.hass.config.time_zone : undefined;
  }
}
