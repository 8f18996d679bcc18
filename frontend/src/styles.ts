import { css } from "lit";

export const baseStyles = css`
  :host {
    display: block;
    color: var(--primary-text-color);
    --surface: var(--ha-card-background, var(--card-background-color, #fff));
    --muted: color-mix(in srgb, var(--secondary-text-color, #666) 80%, var(--primary-text-color));
    --line: var(--divider-color, #ddd);
    --good: var(--success-color, #43a047);
    --warn: var(--warning-color, #ffa600);
    --bad: var(--error-color, #db4437);
    --info: var(--info-color, #039be5);
  }
  * {
    box-sizing: border-box;
  }
  button,
  select,
  input {
    font: inherit;
    color: inherit;
  }
  button {
    cursor: pointer;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
  }
  select,
  input {
    width: 100%;
    min-height: 44px;
    padding: 0 10px;
    border: 1px solid var(--muted);
    border-radius: 6px;
    background: var(--surface);
  }
  a {
    color: inherit;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  .plain {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    min-height: 36px;
    padding: 4px 14px;
    text-decoration: none;
    overflow-wrap: anywhere;
    border: 1px solid var(--line);
    border-radius: 18px;
    background: none;
  }
  [aria-busy="true"] {
    cursor: progress;
  }
  .plain.main,
  .plain[aria-pressed="true"] {
    border-color: var(--primary-color);
    background: color-mix(in srgb, var(--primary-color) 18%, transparent);
    font-weight: 600;
  }
  .icon {
    flex: none;
    width: 1.3em;
    height: 1.3em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .note {
    margin: 8px 0 0;
    color: var(--muted);
  }
  .outcome {
    margin: 10px 0 0;
  }
  .failed {
    padding-inline-start: 8px;
    border-inline-start: 4px solid var(--bad);
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

export const cardStyles = css`
  .card {
    height: 100%;
    padding: 16px;
    border: var(--ha-card-border-width, 1px) solid var(--ha-card-border-color, var(--line));
    border-radius: var(--ha-card-border-radius, 12px);
    background: var(--surface);
    box-shadow: var(--ha-card-box-shadow, none);
    overflow-wrap: anywhere;
  }
  header {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 12px;
  }
  h2 {
    margin: 0;
    font-size: 1.3em;
    font-weight: 500;
  }
  .total {
    font-size: 1.3em;
    white-space: nowrap;
  }
  .verdict {
    display: flex;
    gap: 8px;
    margin: 6px 0 12px;
  }
`;
