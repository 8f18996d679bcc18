import { css, html, LitElement, svg, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { Words } from "../locale";
import { baseStyles } from "../styles";
import { type History, HOUR } from "./history";
import { type Point, pointsOf, type Spell, spellsOf, stretches, timeTicks, valueTicks } from "./plot";

const HEIGHT = 170;
const [LEFT, RIGHT, TOP, BOTTOM] = [38, 4, 8, 20];
const LABEL_WIDTH = 60;
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageUp: -10,
  PageDown: 10,
};

/** A panel's output against what its neighbours say it should give. */
export class PanelChart extends LitElement {
  @property({ attribute: false }) history: History = { output: [], deviation: [], status: [] };
  @property({ attribute: false }) end = 0;
  @property({ attribute: false }) span = HOUR;
  @property({ attribute: false }) unit = "W";
  @property({ attribute: false }) words = new Words();
  @state() private width = 300;
  @state() private cursor?: number;
  private readonly resizes = new ResizeObserver(() =>
    requestAnimationFrame(() => (this.width = this.clientWidth || this.width)),
  );

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  private get count(): number {
    return Math.max(Math.round((this.width - LEFT - RIGHT) / 2), 10);
  }

  private x(time: number): number {
    return LEFT + (1 - (this.end - time) / this.span) * (this.width - LEFT - RIGHT);
  }

  protected override render(): TemplateResult {
    const { words, end, count } = this;
    const points = pointsOf(this.history, end - this.span, end, count);
    if (points.filter(({ actual }) => actual !== undefined).length < 2) {
      return html`<div class="empty">${words.say("no_history")}</div>`;
    }
    const spells = spellsOf(this.history, end - this.span, end);
    const pointed = points[this.cursor ?? -1];
    const reading = this.describe(pointed ?? points[count - 1], spells);
    return html`<div
        class="plot"
        role="slider"
        tabindex="0"
        aria-label=${words.say("chart")}
        aria-valuemin="0"
        aria-valuemax=${count - 1}
        aria-valuenow=${this.cursor ?? count - 1}
        aria-valuetext=${reading}
        @pointerdown=${this.point}
        @pointermove=${this.point}
        @pointerleave=${(event: PointerEvent) => event.pointerType === "mouse" && (this.cursor = undefined)}
        @blur=${() => (this.cursor = undefined)}
        @keydown=${this.step}
      >
        <svg width=${this.width} height=${HEIGHT} aria-hidden="true">
          ${this.draw(points, spells, pointed)}
        </svg>
      </div>
      <div class="key" aria-hidden="true">
        ${pointed ? html`<b>${reading}</b>` : this.renderKey(spells)}
      </div>`;
  }

  private draw(points: Point[], spells: Spell[], pointed?: Point): TemplateResult {
    const { words, end, span } = this;
    const highest = Math.max(...points.map(({ actual, expected }) => Math.max(actual ?? 0, expected ?? 0)));
    const levels = valueTicks(Math.max(highest, this.unit === "W" ? 10 : 3));
    const floor = HEIGHT - BOTTOM;
    const y = (value = 0) => floor - (Math.max(value, 0) / Math.max(...levels)) * (floor - TOP);
    const trace = (stretch: Point[], value: (point: Point) => number | undefined) =>
      stretch.map((point) => `${this.x(point.time).toFixed(1)},${y(value(point)).toFixed(1)}`).join(" ");
    const line = (key: "actual" | "expected") =>
      stretches(points, key).map((stretch) => `M${trace(stretch, (point) => point[key])}h0`);
    const gap = stretches(points, "expected").map((stretch) => {
      const upper = trace(stretch, ({ actual = 0, expected = 0 }) => Math.max(actual, expected));
      return `M${upper} ${trace(stretch.reverse(), ({ actual }) => actual)}z`;
    });
    const times = timeTicks(
      end - span,
      end,
      // A week is labelled by weekdays, so a tick within a day would repeat one.
      span > 24 * HOUR ? Math.min((this.width - LEFT) / 36, 7) : (this.width - LEFT) / LABEL_WIDTH,
      words.zoneOffset(end),
    ).filter((time) => this.x(time) < this.width - LABEL_WIDTH / 2.5);
    const label = (time: number) => (span > 24 * HOUR ? words.weekday(time) : words.time(time, false));
    return svg`
      <defs>
        <pattern id="cut_off" width="6" height="6" patternUnits="userSpaceOnUse"><path d="M0 6L6 0" /></pattern>
        <pattern id="limited" width="5" height="5" patternUnits="userSpaceOnUse"><circle cx="2" cy="2" r="1" /></pattern>
      </defs>
      ${spells.map(
        ({ kind, from, to }) => svg`<rect class=${kind} x=${this.x(from)} y=${TOP}
          width=${Math.max(this.x(to) - this.x(from), 1)} height=${floor - TOP} />`,
      )}
      ${levels.map(
        (level) => svg`<path class="rule" d="M${LEFT} ${y(level)}H${this.width - RIGHT}" />
          <text x=${LEFT - 5} y=${y(level) + 4} text-anchor="end">${words.number(level)}</text>`,
      )}
      ${times.map((time) => svg`<text x=${this.x(time)} y=${HEIGHT - 4} text-anchor="middle">${label(time)}</text>`)}
      <path class="gap" d=${gap.join("")} />
      <path class="expected" d=${line("expected").join("")} />
      <path class="actual" d=${line("actual").join("")} />
      ${pointed ? svg`<path class="cursor" d="M${this.x(pointed.time)} ${TOP}V${floor}" />` : ""}`;
  }

  private renderKey(spells: Spell[]): TemplateResult[] {
    const kinds = [...new Set(spells.map(({ kind }) => kind))];
    const entry = (mark: TemplateResult, text: string) =>
      html`<span><svg width="18" height="12">${mark}</svg>${text}</span>`;
    return [
      entry(svg`<path class="actual" d="M1 6h16" />`, `${this.words.say("actual")} (${this.unit})`),
      entry(svg`<path class="expected" d="M1 6h16" />`, this.words.say("expected")),
      ...kinds.map((kind) => entry(svg`<rect class=${kind} width="18" height="12" />`, this.words.say(kind))),
    ];
  }

  private describe(point: Point | undefined, spells: Spell[]): string {
    const { words, unit } = this;
    if (!point) return "";
    const spell = spells.find(({ from, to }) => from <= point.time && point.time < to);
    const parts = [
      words.time(point.time),
      `${words.say("actual")} ${words.amount(point.actual, unit)}`,
      `${words.say("expected")} ${words.amount(point.expected, unit)}`,
    ];
    return [...parts, ...(spell ? [words.say(spell.kind)] : [])].join(" · ");
  }

  private point(event: PointerEvent): void {
    const along = (event.clientX - this.getBoundingClientRect().left - LEFT) / (this.width - LEFT - RIGHT);
    this.moveTo(Math.floor(along * this.count));
  }

  private step(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    this.moveTo((this.cursor ?? this.count - 1) + step);
  }

  private moveTo(index: number): void {
    this.cursor = Math.min(Math.max(index, 0), this.count - 1);
  }

  static override styles = [
    baseStyles,
    css`
      :host {
        contain: inline-size;
        font-size: 0.86em;
      }
      .plot {
        height: ${HEIGHT}px;
        direction: ltr;
        touch-action: pan-y;
      }
      .empty {
        display: grid;
        place-items: center;
        height: ${HEIGHT + 44}px;
        padding: 16px;
        border: 1px dashed var(--line);
        border-radius: 8px;
        color: var(--muted);
        text-align: center;
      }
      .key {
        display: flex;
        flex-wrap: wrap;
        align-content: center;
        gap: 0 12px;
        min-height: 44px;
      }
      .key span {
        display: flex;
        align-items: center;
        gap: 4px;
        color: var(--muted);
      }
      text {
        fill: var(--muted);
        font-size: 11px;
      }
      .actual,
      .expected {
        fill: none;
        stroke: var(--primary-color);
        stroke-width: 2;
        stroke-linejoin: round;
        stroke-linecap: round;
      }
      .expected {
        stroke: var(--primary-text-color);
        stroke-width: 1.2;
        stroke-dasharray: 3 4;
      }
      .gap {
        fill: var(--bad);
        opacity: 0.45;
      }
      .rule {
        stroke: var(--line);
      }
      .cursor {
        stroke: var(--primary-text-color);
      }
      .shaded {
        fill: var(--warn);
        opacity: 0.3;
      }
      .cut_off {
        fill: url(#cut_off);
        stroke: var(--muted);
        opacity: 0.5;
      }
      .limited {
        fill: url(#limited);
        opacity: 0.5;
      }
      pattern path {
        stroke: var(--muted);
      }
      pattern circle {
        fill: var(--info);
      }
    `,
  ];
}
