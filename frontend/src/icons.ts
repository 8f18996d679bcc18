import { html, type TemplateResult } from "lit";
import type { Status } from "./panels";

const CLOUD = "M7 18a4 4 0 0 1 0-8a6 6 0 0 1 11 1a3.5 3.5 0 0 1 0 7z";
const PATHS: Record<Status, string> = {
  ok: "M5 13l4 4L19 7",
  learning: "M7 3h10M7 21h10M8 3c0 6 8 12 8 18M16 3c0 6-8 12-8 18",
  unjudged: "M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18zM8 12h8",
  checking: "M10 4a6 6 0 1 0 0 12a6 6 0 0 0 0-12zM14.5 14.5L20 20",
  shaded: CLOUD,
  bypassed: `${CLOUD}M12 10v3M12 15.5v.1`,
  cut_off: "M2 16h5l9-8M17 16h5M7 15v2M17 15v2",
  ground_fault: "M12 3v10M4 13h16M7 17h10M10 21h4",
  short_circuit: "M13 2L6 13h6l-1 9 7-11h-6z",
  open_wire: "M2 12h7M15 12h7M10 7l-2 10M16 7l-2 10",
  no_output: "M6 6l12 12M18 6L6 18",
  reverse_current: "M20 12H4M10 6l-6 6 6 6",
  weak: "M3 7l7 7 4-3 7 7M21 13v5h-5",
  overheating: "M12 3c0 5 6 6 6 12a6 6 0 0 1-12 0c0-2 1-4 3-5 0 2 1 2 1 2 0-3 0-6 2-9z",
  limited: "M3 8h16v9H3zM22 11v3M7 11v3M11 11v3M15 11v3",
  low_light: "M20 14A8 8 0 1 1 10 4a7 7 0 0 0 10 10z",
  no_data: "M8 8a4 4 0 1 1 6 3.5c-1.5 1-2 1.5-2 3.5M12 19v.1",
};

const SHIELD = "M12 2l8 3v6c0 5-3 9-8 11c-5-2-8-6-8-11V5z";
const SHIELDS = {
  yes: "M8.5 12l2.5 2.5l4.5-5",
  partly: "M12 7v6M12 16v.1",
  no: "M3 3l18 18",
  watched: "M7.5 11.5c2-4 7-4 9 0c-2 4-7 4-9 0zM12 11.5v.1",
};

function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}

export function statusIcon(status: Status): TemplateResult {
  return icon(PATHS[status]);
}

export function protectionIcon(state: keyof typeof SHIELDS): TemplateResult {
  return icon(SHIELD + SHIELDS[state]);
}
