import { css, html, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { statusIcon } from "../icons";
import type { Words } from "../locale";
import type { PanelState } from "../panels";

function against(words: Words, shortfall: number | undefined): string {
  if (shortfall === undefined) return "\u00a0";
  const whole = Math.round(shortfall);
  return (whole > 0 ? "−" : whole < 0 ? "+" : "±") + words.amount(Math.abs(whole), "%");
}

export function tile(
  panel: PanelState,
  words: Words,
  look: { colour?: string; area?: string },
  open: () => void,
): TemplateResult {
  const style = styleMap({ "--colour": look.colour, gridArea: look.area });
  return html`<button class="tile ${panel.status}" style=${style} aria-haspopup="dialog" @click=${open}>
    <span class="name">${panel.name}</span>
    <span class="output">${words.amount(panel.output, panel.unit)}</span>
    <span>${against(words, panel.shortfall)}</span>
    <span class="status">${statusIcon(panel.status)} ${words.say(panel.status)}</span>
  </button>`;
}

// Each kind of trouble has its own border and pattern as well as its own icon and word.
export const tileStyles = css`
  .tile {
    --colour: var(--line);
    --ink: color-mix(in srgb, var(--primary-text-color) 13%, transparent);
    display: flex;
    flex-direction: column;
    align-items: center;
    min-width: 0;
    margin: 2px;
    padding: 11px 2px 5px;
    border: 2px solid var(--line);
    border-radius: 8px;
    background-color: color-mix(in srgb, var(--colour) 16%, var(--surface));
    box-shadow: inset 0 7px var(--colour);
    font-size: 0.86em;
    line-height: 1.3;
  }
  .name {
    font-weight: 600;
  }
  .output {
    margin-top: auto;
    font-size: 1.35em;
    white-space: nowrap;
  }
  .status {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0 3px;
    margin-top: auto;
    font-size: 0.94em;
  }
  .shaded,
  .bypassed {
    border-color: var(--warn);
    background-image: repeating-linear-gradient(135deg, var(--ink) 0 5px, transparent 5px 12px);
  }
  .cut_off {
    border: 2px dashed var(--primary-text-color);
    background-color: var(--surface);
    box-shadow: none;
  }
  .no_output,
  .reverse_current,
  .ground_fault,
  .short_circuit,
  .open_wire {
    border-color: var(--bad);
    background-image:
      linear-gradient(to top right, transparent 48%, var(--ink) 48% 52%, transparent 52%),
      linear-gradient(to top left, transparent 48%, var(--ink) 48% 52%, transparent 52%);
  }
  .overheating {
    border: 2px solid var(--bad);
    outline: 2px solid var(--bad);
    background-color: color-mix(in srgb, var(--bad) 30%, var(--surface));
  }
  .no_data {
    border: 2px dotted var(--muted);
    background: radial-gradient(var(--ink) 1px, transparent 1.5px) 0 0 / 9px 9px;
    box-shadow: none;
  }
`;
