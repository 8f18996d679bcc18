import { css, html, LitElement, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { ARROWS } from "../element";
import { Words } from "../locale";
import type { Panel } from "../panels";
import { baseStyles } from "../styles";
import { extent, gridArea, isFree, isPlace, type Layout, type Place } from "./layout";

const SQUARE = 26;
const MARGIN = 4;

/** Arranges panels by dragging or with the arrow keys. */
export class LayoutEditor extends LitElement {
  @property({ attribute: false }) panels: Panel[] = [];
  @property({ attribute: false }) layout: Layout = {};
  @property({ attribute: false }) words = new Words();
  @state() private chosen?: string;
  @state() private drag?: { fromX: number; fromY: number; to: Place };

  protected override render(): TemplateResult {
    const [columns, rows] = extent(this.layout);
    const board = styleMap({ "--columns": Math.max(columns + MARGIN, 12), "--rows": rows + MARGIN });
    return html`<div class="scroller">
        <div class="board" style=${board}>${this.panels.map((panel) => this.renderPanel(panel))}</div>
      </div>
      <p class="note">${this.words.say("layout_help")}</p>
      <p>
        <button class="plain" ?disabled=${!this.chosen} @click=${this.turn}>${this.words.say("turn")}</button>
      </p>`;
  }

  private renderPanel({ id, name }: Panel): TemplateResult {
    const dragged = id === this.chosen ? this.drag?.to : undefined;
    const place = dragged ?? this.layout[id] ?? { x: 0, y: 0 };
    const position = { name, column: `${place.x + 1}`, row: `${place.y + 1}` };
    return html`<button
      class="panel ${dragged && !this.fits(dragged) ? "blocked" : ""}"
      style=${styleMap({ gridArea: gridArea(place) })}
      aria-label=${this.words.say("layout_place", position)}
      aria-pressed=${id === this.chosen}
      @focus=${() => (this.chosen = id)}
      @pointerdown=${(event: PointerEvent) => this.grab(event, id, place)}
      @pointermove=${this.move}
      @pointerup=${this.drop}
      @pointercancel=${() => (this.drag = undefined)}
      @keydown=${this.step}
    >
      ${name}
    </button>`;
  }

  private get place(): Place | undefined {
    return this.layout[this.chosen ?? ""];
  }

  private grab(event: PointerEvent, id: string, place: Place): void {
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.chosen = id;
    this.drag = { fromX: event.clientX, fromY: event.clientY, to: place };
  }

  private move(event: PointerEvent): void {
    const { drag, place } = this;
    if (!drag || !place) return;
    const x = Math.max(place.x + Math.round((event.clientX - drag.fromX) / SQUARE), 0);
    const y = Math.max(place.y + Math.round((event.clientY - drag.fromY) / SQUARE), 0);
    this.drag = { ...drag, to: { ...place, x, y } };
  }

  private drop(): void {
    const to = this.drag?.to;
    this.drag = undefined;
    if (to && to !== this.place && this.fits(to)) this.put(to);
  }

  private step(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (arrow && this.place) {
      this.slide({ ...this.place, x: this.place.x + arrow[0], y: this.place.y + arrow[1] }, arrow);
    } else if (event.key.toLowerCase() === "r") this.turn();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  private turn(): void {
    if (!this.place) return;
    const { x, y, landscape } = this.place;
    this.slide(landscape ? { x, y } : { x, y, landscape: true }, [0, 1]);
  }

  /** Goes on in one direction until there is room, so that a panel can pass its neighbours. */
  private slide(start: Place, [across, down]: [number, number]): void {
    let place = start;
    while (isPlace(place) && !this.fits(place)) place = { ...place, x: place.x + across, y: place.y + down };
    if (this.fits(place)) this.put(place);
  }

  private fits(place: Place): boolean {
    const others = Object.entries(this.layout).flatMap(([id, other]) => (id === this.chosen ? [] : other));
    return isPlace(place) && isFree(place, others);
  }

  private put(place: Place): void {
    this.dispatchEvent(
      new CustomEvent("layout-changed", { detail: { ...this.layout, [this.chosen ?? ""]: place } }),
    );
  }

  static override styles = [
    baseStyles,
    css`
      .scroller {
        overflow: auto;
        contain: inline-size;
      }
      .board {
        display: grid;
        grid-template: repeat(var(--rows), ${SQUARE}px) / repeat(var(--columns), ${SQUARE}px);
        width: max-content;
        background: radial-gradient(var(--muted) 1px, transparent 1.5px) 0 0 / ${SQUARE}px ${SQUARE}px;
      }
      .panel {
        margin: 1px;
        padding: 2px;
        overflow: hidden;
        border: 2px solid var(--muted);
        border-radius: 6px;
        background: var(--surface);
        font-size: 0.8em;
        overflow-wrap: anywhere;
        cursor: grab;
        touch-action: none;
      }
      .panel[aria-pressed="true"] {
        z-index: 1;
        border-color: var(--primary-color);
        background: color-mix(in srgb, var(--primary-color) 25%, var(--surface));
      }
      .panel.blocked {
        border: 2px dashed var(--bad);
      }
    `,
  ];
}
