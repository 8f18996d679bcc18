import type { Words } from "../locale";
import type { PanelState, Status } from "../panels";

export const WORST_FIRST: Status[] = [
  "overheating",
  "reverse_current",
  "ground_fault",
  "open_wire",
  "short_circuit",
  "no_output",
  "bypassed",
  "shaded",
  "cut_off",
  "no_data",
  "weak",
  "checking",
  "learning",
  "unjudged",
  "limited",
  "low_light",
];
const MOST_NAMED = 3;

/** A panel also has no data while its readings arrive and cannot be believed. */
export function isSilent({ status, output }: PanelState): boolean {
  return status === "no_data" && output === undefined;
}

/** Sums an array up in one line, under the status that matters most. */
export function summarise(panels: PanelState[], words: Words): { status: Status; text: string } {
  const groups = WORST_FIRST.map((status) => ({
    status,
    names: panels.filter((panel) => panel.status === status).map((panel) => panel.name),
  })).filter(({ names }) => names.length);
  const [worst] = groups;
  if (!worst) return { status: "ok", text: words.say("all_ok") };
  if (worst.names.length === panels.length) {
    const { status } = worst;
    if (status === "limited" || status === "low_light") return { status, text: words.say(`all_${status}`) };
    if (panels.every(isSilent)) return { status, text: words.say("all_no_data") };
  }
  const parts = groups.map(({ status, names }) => {
    const count = words.say("panel_count", { count: words.number(names.length) });
    return `${words.say(status)}: ${names.length > MOST_NAMED ? count : names.join(", ")}`;
  });
  return { status: worst.status, text: parts.join(" · ") };
}
