/** Puts a panel's verdict into sentences: what is the matter, what is being done, and what to do next. */

import type { EntityState } from "../hass";
import type { Phrase, Words } from "../locale";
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
  not_a_panel: "why_not_a_panel",
  no_judge: "why_no_judge",
};
/** Why a shaded panel is still connected. */
const LEFT_ON: Record<string, Phrase | undefined> = {
  none: "left_no_switch",
  watching: "left_watching",
  low_risk: "left_low_risk",
  battery_low: "left_battery_low",
  learning: "left_learning",
  worn: "left_worn",
  other_automation: "left_to_other",
  cut_off: "being_cut_off",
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

/** Says how far learning has come. A learned array may still meet a sun that it has not seen. */
export function progress({ learned = 100 }: PanelState, words: Words): string {
  const phrase = learned < 100 ? "learning_progress" : "learning_new_light";
  return words.say(phrase, { percent: words.amount(learned, "%") });
}

function loss({ name, facts, alert, shortfall }: PanelState, words: Words): string {
  const percent = typeof alert.shortfall === "number" ? alert.shortfall : shortfall;
  if (percent === undefined) return words.say("alert_on", { name });
  const peers = [...((facts.compared_with ?? []) as string[])].sort();
  const allNamed = peers.length && peers.length === facts.compared_with_count;
  return words.say("below_since", {
    name,
    percent: words.amount(percent, "%"),
    peers: allNamed ? words.list(peers) : words.say("neighbours"),
    time: words.moment(alert.since ?? facts.since),
  });
}

function finding(panel: PanelState, words: Words): (string | undefined)[] {
  const { name, status, facts, alert } = panel;
  const say = (phrase: Phrase, values = {}) =>
    words.say(phrase, { name, time: words.moment(facts.since), ...values });
  if (status === "overheating") return [say("why_overheating")];
  if (facts.protection === "kept_off") return [say("why_kept_off")];
  if (facts.protection === "testing") return [say("why_testing")];
  if (status === "ground_fault" || status === "short_circuit" || status === "open_wire") {
    return [say("why_fault", { fault: words.say(status) })];
  }
  if (facts.reason === "resting") {
    const next = alert.next_test ? "next_test" : "why_resting";
    return [loss(panel, words), say(next, { time: words.moment(alert.next_test) })];
  }
  if (status === "bypassed" || status === "shaded") {
    const risk = ({ low: "risk_low", high: "risk_high" } as const)[String(alert.risk)];
    const danger = status === "bypassed" ? "diode" : risk;
    const left = panel.unit === "V" ? "move_shadow" : LEFT_ON[String(facts.protection)];
    return [loss(panel, words), danger && say(danger), left && say(left)];
  }
  if (facts.protection === "switched_off" && !panel.output) return [say("why_switched_off")];
  if (facts.reason === "learning") return [say("why_learning"), progress(panel, words)];
  const reason = REASONS[String(facts.reason)];
  if (reason) return [say(reason)];
  if (status === "no_data" || status === "no_output" || status === "weak") return [say(`why_${status}`)];
  return [
    say(status === "checking" ? "watching" : "keeps_up", { percent: words.amount(panel.shortfall, "%") }),
  ];
}

export function verdict(panel: PanelState, words: Words): string {
  const { paused_until: until, not_shade_at: excused } = panel.facts;
  return [
    ...finding(panel, words),
    until && words.say("paused_until", { time: words.moment(until) }),
    excused && words.say("excused", { time: words.moment(excused) }),
  ]
    .filter(Boolean)
    .join(" ");
}
