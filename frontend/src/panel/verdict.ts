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
const LIMITERS: Record<string, Phrase | undefined> = {
  battery: "why_limited_battery",
  export_limit: "why_limited_export",
  inverter: "why_limited_inverter",
};
/** Why a shaded panel is still connected. */
const LEFT_ON: Record<string, Phrase | undefined> = {
  none: "move_shadow",
  watching: "left_watching",
  low_risk: "left_low_risk",
  battery_low: "left_battery_low",
  learning: "left_learning",
  worn: "left_worn",
  other_automation: "left_to_other",
  failed_test: "left_failed_test",
  not_saved: "left_not_saved",
  cut_off: "being_cut_off",
};
// Cloud edges add up to half to a true rating.
const OVER_ANY_RATING = 2;

/** Says when the shade map expects shade, or nothing if it expects none. */
export function forecast(nextShade: EntityState | undefined, words: Words, name?: string): string {
  const start = Date.parse(nextShade?.state ?? "");
  const { end, loss } = nextShade?.attributes ?? {};
  if (Number.isNaN(start) || typeof end !== "string" || typeof loss !== "number") return "";
  return words.say(name ? "next_shadow" : "shade_expected", {
    name: name ?? "",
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

/** Someone else has opened its switch, and protection leaves that as it is. */
export function isSwitchedOff({ facts, output }: PanelState): boolean {
  if (facts.protection === "switched_off") return !output;
  const ours =
    facts.cut_for ||
    facts.unprotected === "switch_open" ||
    facts.protection === "kept_off" ||
    facts.protection === "testing";
  return facts.reason === "switched_off" && !ours;
}

/** What was asked of a switch is not yet what it did. */
function keptOff({ name, facts, output, unit }: PanelState, words: Words): string {
  if (facts.switch_is === null) return words.say("kept_off_unknown", { name });
  const phrase = facts.switch_is === "closed" ? "kept_off_still_on" : "why_kept_off";
  return words.say(phrase, { name, output: words.amount(output, unit) });
}

function withoutData({ name, facts, output, unit }: PanelState, words: Words): string {
  if (output === undefined) return words.say("why_no_data", { name });
  const rating = Number(facts.rated_power);
  const underrated = unit === "W" && rating > 0 && output > OVER_ANY_RATING * rating;
  return words.say(underrated ? "why_over_rating" : "why_not_believed", {
    name,
    output: words.amount(output, unit),
    rating: words.amount(rating, "W"),
  });
}

function loss({ name, facts, alert, shortfall }: PanelState, words: Words, phrase: Phrase): string {
  const percent = typeof alert.shortfall === "number" ? alert.shortfall : shortfall;
  if (percent === undefined) return words.say("alert_on", { name });
  const peers = [...((facts.compared_with ?? []) as string[])].sort();
  const allNamed = peers.length && peers.length === facts.compared_with_count;
  return words.say(phrase, {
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
  if (status === "reverse_current") return [say("why_reverse_current")];
  if (facts.protection === "kept_off") return [keptOff(panel, words)];
  if (facts.protection === "testing") return [say("why_testing")];
  if (status === "ground_fault" || status === "short_circuit" || status === "open_wire") {
    return [say("why_fault", { fault: words.say(status) })];
  }
  const risk = ({ low: "risk_low", high: "risk_high" } as const)[String(alert.risk)];
  if (facts.reason === "resting") {
    const rests = alert.next_test ? "next_test" : "why_resting";
    const next = facts.switch_is === "closed" ? "not_cut_off" : rests;
    const danger = risk === "risk_high" ? say("rest_hot_spot") : undefined;
    return [loss(panel, words, "was_shaded"), danger, say(next, { time: words.moment(alert.next_test) })];
  }
  if (status === "bypassed" || status === "shaded") {
    const danger = status === "bypassed" ? "diode" : risk;
    const left = panel.unit === "V" ? "move_shadow" : LEFT_ON[String(facts.protection)];
    return [loss(panel, words, "below_since"), danger && say(danger), left && say(left)];
  }
  if (facts.cut_for === "neighbour" && facts.switch_is === "open") return [say("why_shared_switch")];
  if (facts.unprotected === "switch_open") return [say("why_switch_open")];
  if (isSwitchedOff(panel)) return [say("why_switched_off")];
  if (facts.reason === "learning") return [say("why_learning"), progress(panel, words)];
  const reason = LIMITERS[String(facts.limited_by)] ?? REASONS[String(facts.reason)];
  if (reason) return [say(reason)];
  if (status === "no_data") return [withoutData(panel, words)];
  if (status === "no_output" || status === "weak") return [say(`why_${status}`)];
  return [
    say(status === "checking" ? "watching" : "keeps_up", { percent: words.amount(panel.shortfall, "%") }),
  ];
}

export function verdict(panel: PanelState, words: Words): string {
  const { paused_until: until, not_shade_at: excused } = panel.facts;
  return [
    ...finding(panel, words.about([panel])),
    until && words.say("paused_until", { time: words.moment(until) }),
    excused && words.say("excused", { time: words.moment(excused) }),
  ]
    .filter(Boolean)
    .join(" ");
}
