/** Makes and changes the automations that the page offers, as Home Assistant's own editor would. */

import type { Hass } from "../hass";
import { Words } from "../locale";

export interface Automation {
  alias?: string;
  use_blueprint?: { path: string; input?: object };
}

const STARTS_WITHIN = 20_000;
const LOOK_EVERY = 250;

function address(id: string): string {
  return `config/automation/config/${encodeURIComponent(id)}`;
}

/** The ID under which an automation is stored. One that was written by hand may have none. */
export function storedId(hass: Hass, entityId: unknown): string | undefined {
  const id = hass.states[String(entityId)]?.attributes.id;
  return typeof id === "string" ? id : undefined;
}

export function editorOf(id: string): string {
  return `/config/automation/edit/${encodeURIComponent(id)}`;
}

export function loadAutomation(hass: Hass, id: string): Promise<Automation> {
  return hass.callApi("GET", address(id));
}

export function saveAutomation(hass: Hass, id: string, automation: Automation): Promise<unknown> {
  return hass.callApi("POST", address(id), automation);
}

/** Waits for an automation's effect. Home Assistant saves one even where it would never load it. */
export async function untilItActs(hass: Hass, acts: () => unknown): Promise<void> {
  for (let waited = 0; !(await acts()); waited += LOOK_EVERY) {
    if (waited > STARTS_WITHIN) throw new Error(new Words(hass).say("automation_silent"));
    await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY));
  }
}
