/** The table's rows as the integration gives them, and what is said beside their cells. */

import type { Hass } from "../hass";
import type { Words } from "../locale";

export const COLUMNS = [
  "name",
  "rated_power",
  "group",
  "relay_entity",
  "relay_inverted",
  "temperature_entity",
] as const;
export type Column = (typeof COLUMNS)[number];
export type Value = string | number | boolean | null;

interface Learned {
  sure: boolean;
  size: number;
  watts: number | null;
  lean: number;
  towards: number;
  doubts: string[];
}

export type Row = Record<Column, Value> & { id: string; device_id: string | null; learned: Learned | null };

export interface Table {
  running: boolean;
  in_strings: boolean;
  from_bow: boolean;
  has_disabled_relays: boolean;
  rows: Row[];
}

export interface Remark {
  text: string;
  disagrees: boolean;
}

const LEAST_LEAN = 5;
const RELAY_DOMAINS = ["switch", "input_boolean", "light", "binary_sensor"];

function remark(text: string, disagrees = false): Remark[] {
  return [{ text, disagrees }];
}

export function aboutSize({ learned }: Row, words: Words): Remark[] {
  if (!learned) return [];
  if (learned.doubts.includes("no_panel")) return remark(words.say("learned_no_panel"), true);
  if (!learned.sure) return remark(words.say("learned_nothing"));
  if (learned.watts === null) {
    return remark(words.say("learned_size", { percent: words.amount(100 * learned.size, "%") }));
  }
  const disagrees = learned.doubts.includes("rating");
  const watts = words.amount(learned.watts, "W");
  return remark(words.say(disagrees ? "learned_other_watts" : "learned_watts", { watts }), disagrees);
}

export function aboutGroup({ learned }: Row, fromBow: boolean, words: Words): Remark[] {
  if (learned?.doubts.includes("alone")) return remark(words.say("learned_alone"), true);
  if (!learned?.sure) return [];
  const disagrees = learned.doubts.includes("faces");
  if (learned.lean < LEAST_LEAN && !disagrees) return remark(words.say("learned_level"));
  const side = words.say(fromBow ? "boat_sides" : "compass").split(",")[Math.round(learned.towards / 90) % 4];
  const text = words.say("learned_lean", { degrees: words.number(learned.lean), side: side ?? "" });
  return remark(disagrees ? `${text} ${words.say("learned_other_face")}` : text, disagrees);
}

/** Returns the IDs and names of the entities that a column can take. */
export function candidates(hass: Hass, column: "relay_entity" | "temperature_entity"): [string, string][] {
  const fits = ([id, state]: [string, Hass["states"][string]]) => {
    const [domain = ""] = id.split(".");
    const isOurs = hass.entities[id]?.platform === "pv_pfd";
    if (column === "relay_entity") {
      return (
        RELAY_DOMAINS.includes(domain) && !state?.attributes.read_only && (!isOurs || domain === "switch")
      );
    }
    const isCopy = isOurs && hass.entities[id]?.translation_key === "temperature";
    return ["°C", "°F", "K"].includes(String(state?.attributes.unit_of_measurement)) && !isCopy;
  };
  const isStatus = (id: string) => Number(id.startsWith("binary_sensor."));
  return Object.entries(hass.states)
    .filter(fits)
    .map(([id, state]): [string, string] => [id, (state?.attributes.friendly_name ?? id) as string])
    .sort(
      (one, other) =>
        isStatus(one[0]) - isStatus(other[0]) || one[1].localeCompare(other[1], undefined, { numeric: true }),
    );
}
