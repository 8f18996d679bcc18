/** Finds panels through their devices, so that renaming an entity breaks nothing. */

import type { EntityState, Hass } from "./hass";
import type { Phrase } from "./locale";

export interface Panel {
  id: string;
  name: string;
  array: string;
  /** It is one input of a string inverter. */
  isString: boolean;
  /** Entity IDs by the integration's own keys, such as `power`. */
  entities: Record<string, string | undefined>;
}

const STATUSES = [
  "ok",
  "shaded",
  "bypassed",
  "no_output",
  "weak",
  "overheating",
  "cut_off",
  "limited",
  "low_light",
  "no_data",
  "ground_fault",
  "short_circuit",
  "open_wire",
] as const;
/** The integration says `ok` until it is sure, which would look wrong beside a large loss or with no verdict. */
export type Status = (typeof STATUSES)[number] | "checking" | "learning" | "unjudged" | "reverse_current";

export interface PanelState extends Panel {
  status: Status;
  /** In W, in A where only current is known, or in V for a module of a string. */
  output?: number;
  unit: "W" | "A" | "V";
  deviation?: number;
  shortfall?: number;
  voltage?: number;
  /** How far the array's learning has come, in per cent. */
  learned?: number;
  facts: Record<string, unknown>;
  alert: Record<string, unknown>;
}

interface Found {
  devices: object;
  byDevice: Record<string, Panel["entities"] | undefined>;
  panels: Panel[];
}

const SWITCHABLE = ["switch", "input_boolean", "light"];
const WORTH_CHECKING = 10;
const PREFIXES: Record<string, number> = { m: 1e-3, k: 1e3, M: 1e6 };
const found = new WeakMap<object, Found>();

export function deviceName(hass: Hass, id: string): string {
  return hass.devices[id]?.name_by_user ?? hass.devices[id]?.name ?? "";
}

function find(hass: Hass): Found {
  const known = found.get(hass.entities);
  if (known?.devices === hass.devices) return known;
  const byDevice: Record<string, Panel["entities"]> = {};
  for (const [entityId, entry] of Object.entries(hass.entities)) {
    if (entry?.platform === "pv_pfd" && entry.device_id && entry.translation_key) {
      (byDevice[entry.device_id] ??= {})[entry.translation_key] = entityId;
    }
  }
  const panels = Object.entries(byDevice)
    .filter(([id, entities]) => entities.status && hass.devices[id])
    .map(([id, entities]) => ({
      id,
      entities,
      name: deviceName(hass, id),
      array: hass.devices[id]?.via_device_id ?? "",
      isString: hass.devices[id]?.model === "Solar string",
    }))
    .sort((one, other) => one.name.localeCompare(other.name, undefined, { numeric: true }));
  const now = { devices: hass.devices, byDevice, panels };
  found.set(hass.entities, now);
  return now;
}

export function findPanels(hass: Hass): Panel[] {
  return find(hass).panels;
}

/** The state of one of an array's own entities. */
export function arrayState(hass: Hass, array: string, key: string): EntityState | undefined {
  return hass.states[find(hass).byDevice[array]?.[key] ?? ""];
}

/** The ID of an array's config entry. */
export function entryOf(hass: Hass, array: string): string {
  return hass.devices[array]?.identifiers[0]?.[1] ?? "";
}

export function findArrays(hass: Hass): string[] {
  const arrays = [...new Set(findPanels(hass).map((panel) => panel.array))];
  return arrays.sort((one, other) => deviceName(hass, one).localeCompare(deviceName(hass, other)));
}

/** Says why there is nothing to show of a device, or with none named, of any array. */
export function whyAbsent(hass: Hass | undefined, id: string | undefined, gone: Phrase): Phrase {
  const devices = id ? [hass?.devices[id]] : Object.values(hass?.devices ?? {});
  const ours = devices.filter((device) => device?.identifiers.some(([domain]) => domain === "pv_pfd"));
  if (ours.some((device) => device?.disabled_by)) return "disabled";
  return id ? gone : "no_array";
}

/** With no array named, that is the first one. */
export function panelsOf(hass: Hass, array = findArrays(hass)[0]): Panel[] {
  return findPanels(hass).filter((panel) => panel.array === array);
}

export function stateOf(hass: Hass, panel: Panel, key: string): EntityState | undefined {
  return hass.states[panel.entities[key] ?? ""];
}

export function outputKey(panel: Panel): "power" | "current" | "voltage" {
  if (panel.entities.isolate) return "voltage";
  return panel.entities.power ? "power" : "current";
}

export function unitOf(panel: Panel): PanelState["unit"] {
  return ({ power: "W", current: "A", voltage: "V" } as const)[outputKey(panel)];
}

/** Users may show a sensor in kW or mA. */
export function toBaseUnit(state: EntityState | undefined): number {
  const unit = state?.attributes.unit_of_measurement;
  return typeof unit === "string" && unit.length === 2 ? (PREFIXES[unit.charAt(0)] ?? 1) : 1;
}

export function asNumber(text: string | undefined, factor = 1): number | undefined {
  const value = parseFloat(text ?? "");
  return Number.isFinite(value) ? value * factor : undefined;
}

function whileOk(reason: unknown, shortfall = 0): Status {
  if (reason === "learning") return "learning";
  if (shortfall >= WORTH_CHECKING) return "checking";
  return reason ? "unjudged" : "ok";
}

function learnedBy(hass: Hass, array: string): number | undefined {
  return asNumber(String(arrayState(hass, array, "protection")?.attributes.learned));
}

export function readPanel(hass: Hass, panel: Panel): PanelState {
  const measured = (key: string) => {
    const state = stateOf(hass, panel, key);
    return asNumber(state?.state, toBaseUnit(state));
  };
  const state = stateOf(hass, panel, "status");
  const status = STATUSES.find((known) => known === state?.state) ?? "no_data";
  const shortfall = measured("relative_deviation");
  const facts = state?.attributes ?? {};
  const backwards = status === "no_output" && facts.reverse_current === true;
  return {
    ...panel,
    status: status === "ok" ? whileOk(facts.reason, shortfall) : backwards ? "reverse_current" : status,
    output: measured(outputKey(panel)),
    unit: unitOf(panel),
    deviation: measured("deviation"),
    shortfall,
    voltage: measured("voltage"),
    learned: learnedBy(hass, panel.array),
    facts,
    alert: stateOf(hass, panel, "shading")?.attributes ?? {},
  };
}

/** The relay named in the panel's options, or else its charger's switch. */
export function relayOf(hass: Hass, panel: Panel): { entityId: string; inverted: boolean } | undefined {
  const facts = stateOf(hass, panel, "status")?.attributes ?? {};
  if (typeof facts.relay === "string")
    return { entityId: facts.relay, inverted: facts.relay_inverted === true };
  return panel.entities.charger ? { entityId: panel.entities.charger, inverted: false } : undefined;
}

/** The action that moves a switch to its other position, where that is known and it may be worked. */
export function flipAction(hass: Hass, entityId: string): string | undefined {
  const [domain = ""] = entityId.split(".");
  const { state = "", attributes } = hass.states[entityId] ?? {};
  const wanted = ({ on: "off", off: "on" } as Record<string, string | undefined>)[state];
  return wanted && SWITCHABLE.includes(domain) && !attributes?.read_only
    ? `${domain}.turn_${wanted}`
    : undefined;
}

/** Everything that a view of a panel depends on. */
export function dependencies(hass: Hass, panel: Panel): unknown[] {
  const keys = ["status", "shading", outputKey(panel), "deviation", "relative_deviation", "voltage"];
  const relay = hass.states[relayOf(hass, panel)?.entityId ?? ""];
  return [
    panel.id,
    panel.name,
    panel.isString,
    relay,
    learnedBy(hass, panel.array),
    ...keys.map((key) => stateOf(hass, panel, key)),
  ];
}
