import { css, html, LitElement, svg, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { Fetched, RELOAD_EVERY } from "../fetched";
import type { Hass } from "../hass";
import { Words } from "../locale";
import { baseStyles } from "../styles";
import { HOUR } from "./history";

/** A grid with the zenith in its middle and the horizon at its edge. */
interface ShadeMap {
  side: number;
  loss: (number | null)[];
  inferred: number[];
  path: [time: number, row: number, column: number][];
  from_bow: boolean;
}

const LABEL_EVERY = 3 * HOUR;
const DEEP_LOSS = 40;
const MARGIN = 5;

/** Returns the outline of the cells that pass a test. */
function cells({ side, loss }: ShadeMap, passes: (loss: number, at: number) => boolean): string {
  const square = (at: number) => `M${at % side} ${Math.floor(at / side)}h1v1h-1z`;
  return loss.map((each, at) => (each !== null && passes(each, at) ? square(at) : "")).join("");
}

export class SkyChart extends LitElement {
  @property({ attribute: false }) hass?: Hass;
  @property() panel = "";
  private readonly map = new Fetched<ShadeMap>(this, () => ({
    type: "pv_pfd/sky_chart",
    device_id: this.panel,
  }));

  protected override render(): TemplateResult {
    const { value: map, failed } = this.map;
    const words = new Words(this.hass);
    if (!map) return html`<p class="note">${words.say(failed ? "load_failed" : "loading")}</p>`;
    const middle = map.side / 2;
    const size = map.side + 2 * MARGIN;
    const sides = words.say(map.from_bow ? "boat_sides" : "compass").split(",");
    const key = (kind: string, text: string) => html`<li><i class=${kind}></i>${text}</li>`;
    return html`<svg
        viewBox="${-MARGIN} ${-MARGIN} ${size} ${size}"
        role="img"
        aria-label=${words.say("sky_label")}
      >
        <pattern id="dots" width="2" height="2" patternUnits="userSpaceOnUse">
          <circle cx="1" cy="1" r="0.25" />
        </pattern>
        <circle cx=${middle} cy=${middle} r=${middle} fill="url(#dots)" />
        <path class="clear" d=${cells(map, (loss) => loss === 0)} />
        <path class="thin" d=${cells(map, (loss) => loss > 0 && loss < DEEP_LOSS)} />
        <path class="deep" d=${cells(map, (loss) => loss >= DEEP_LOSS)} />
        <path class="inferred" d=${cells(map, (_, at) => map.inferred.includes(at))} />
        ${[1, 2, 3].map((ring) => svg`<circle class="ring" cx=${middle} cy=${middle} r=${(middle * ring) / 3} />`)}
        ${sides.map(
          (name, quarter) =>
            svg`<text transform="rotate(${90 * quarter} ${middle} ${middle}) translate(${middle} -2.6)
              rotate(${map.from_bow && quarter % 2 ? 0 : -90 * quarter})">${name}</text>`,
        )}
        ${this.renderSun(map, words)}
      </svg>
      <ul>
        ${key("deep", `${words.say("shaded")}, ≥ ${words.amount(DEEP_LOSS, "%")}`)}
        ${key("thin", words.say("shaded"))} ${key("clear", words.say("sky_clear"))}
        ${key("never", words.say("sky_unseen"))} ${key("sun", words.say("sky_path"))}
      </ul>`;
  }

  private renderSun(map: ShadeMap, words: Words): TemplateResult {
    const places = map.path.map(([time, row, column]) => ({
      at: 1000 * time,
      x: column + 0.5,
      y: row + 0.5,
    }));
    const offset = words.zoneOffset(Date.now());
    const labelled = places.filter(({ at }) => (at + offset) % LABEL_EVERY === 0);
    const now = places.find(({ at }) => Math.abs(at - Date.now()) < RELOAD_EVERY);
    return svg`<polyline points=${places.map(({ x, y }) => `${x},${y}`).join(" ")} />
      ${labelled.map(
        ({ at, x, y }) =>
          svg`<circle class="hour" cx=${x} cy=${y} r="0.7" />
            <text class="time" x=${x} y=${y + 3.4}>${words.time(at, false)}</text>`,
      )}
      ${now ? svg`<circle class="now" cx=${now.x} cy=${now.y} r="1.7" />` : ""}`;
  }

  static override styles = [
    baseStyles,
    css`
      :host {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        justify-content: center;
        gap: 4px 16px;
        min-height: 214px;
        margin-bottom: 8px;
      }
      svg {
        flex: 1 1 220px;
        max-width: 340px;
      }
      pattern circle {
        fill: var(--muted);
      }
      .clear {
        --shown: color-mix(in srgb, var(--info) 25%, var(--surface));
      }
      .thin {
        --shown: color-mix(in srgb, var(--warn) 70%, var(--surface));
      }
      .deep {
        --shown: var(--bad);
      }
      path {
        fill: var(--shown);
      }
      .inferred {
        fill: url(#dots);
      }
      .ring,
      polyline {
        fill: none;
        stroke: var(--line);
        stroke-width: 0.3;
      }
      polyline {
        stroke: currentColor;
      }
      text {
        fill: var(--muted);
        font-size: 3.2px;
        text-anchor: middle;
        dominant-baseline: central;
      }
      .hour,
      .time {
        fill: currentColor;
      }
      .time {
        font-size: 2.8px;
        stroke: var(--surface);
        stroke-width: 0.7;
        paint-order: stroke;
      }
      .now {
        fill: gold;
        stroke: currentColor;
        stroke-width: 0.3;
      }
      ul {
        display: flex;
        flex: 1 1 120px;
        flex-wrap: wrap;
        gap: 4px 14px;
        margin: 0;
        padding: 0;
        color: var(--muted);
        font-size: 0.85em;
      }
      li {
        display: flex;
        align-items: center;
        gap: 6px;
        min-width: 100px;
      }
      i {
        width: 14px;
        height: 14px;
        background: var(--shown);
      }
      .never {
        background: radial-gradient(var(--muted) 1px, transparent 1.3px) 0 0 / 7px 7px;
      }
      .sun {
        height: 2px;
        background: var(--primary-text-color);
      }
    `,
  ];
}
