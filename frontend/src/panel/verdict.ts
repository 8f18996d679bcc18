import type { Phrase, Words } from "../locale";
import type { EntityState } from "../hass";
import type { PanelState } from "../panels";

const REASONS: Record<string, Phrase | undefined> = {
  frozen: "why_frozen",
  isolated: "why_isolated",
  open_circuit: "why_open_circuit",
  string_fault: "why_string_fault",
  awaiting_reconnection: "why_awaiting",
  switched_off: "why_switched_off",
  settling: "why_settling",
  charger_limited: "why_limited",
  limit_inferred: "why_limit_inferred",
  charger_off: "why_charger_off",
  zero_output: "why_no_output",
  low_light: "why_low_light",
  no_reference: "why_no_reference",
  sun_unknown: "why_sun_unknown",
  learning: "why_learning",
  not_a_panel: "why_not_a_panel",
};

/** Says when the shade map expects shade, or nothing if it expects none. */
export function forecast(nextShade: EntityState | undefined, words: Words): string {
  const start = Date.parse(nextShade?.state ?? "");
  const { end, loss } = nextShade?.attributes ?? {};
  if (Number.isNaN(start) || typeof end !== "string" || typeof loss !== "number") return "";
  return words.say("shade_expected", {
    start: words.time(start),
    end: words.time(Date.parse(end), false),
    percent: words.amount(loss, "%"),
  });
}

/** Says in plain words what is the matter with a panel, or why it is not judged. */
export function verdict(panel: PanelState, words: Words): string {
  const { status, facts, alert } = panel;
  const time = (text: unknown) => (typeof text === "string" ? words.time(Date.parse(text)) : "");
  const percent = (value: number | undefined) => words.amount(value, "%");
  const below =
    typeof alert.shortfall === "number"
      ? words.say("below_since", { percent: percent(alert.shortfall), time: time(alert.since) })
      : words.say("alert_on");
  if (status === "overheating") return words.say("why_overheating", { time: time(facts.since) });
  if (status === "ground_fault" || status === "short_circuit" || status === "open_wire") {
    return words.say("why_fault", { fault: words.say(status), time: time(facts.since) });
  }
  if (facts.reason === "resting") {
    return `${below} ${words.say(alert.next_test ? "next_test" : "why_resting", { time: time(alert.next_test) })}`;
  }
  if (status === "bypassed") return `${below} ${words.say("diode")}`;
  if (status === "shaded") return `${below} ${words.say(alert.risk === "low" ? "risk_low" : "risk_high")}`;
  const reason = REASONS[String(facts.reason)];
  if (reason) return words.say(reason);
  if (status === "no_data") return words.say("why_no_data");
  if (status === "no_output") return words.say("why_no_output");
  if (status === "weak") return words.say("why_weak");
  return status === "checking"
    ? words.say("watching", { percent: percent(panel.shortfall) })
    : words.say("keeps_up");
}
