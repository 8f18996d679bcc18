import { css, html, LitElement, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { ARROWS } from "../element";
import { Fetched } from "../fetched";
import type { Hass } from "../hass";
import { Words } from "../locale";
import { findPanels } from "../panels";
import { baseStyles } from "../styles";
import { HOUR } from "./history";

interface Hours {
  start: number;
  hours: [watched: number, shaded: number, lost: number, givenUp: number][];
}

interface Cell {
  time: number;
  watched: number;
  shaded: number;
  cost: number;
}

type Day = (Cell | undefined)[];

const LABEL_EVERY = 3;

/** Sorts the hours into the user's days, newest first. An hour that a clock change repeats is added up. */
function toDays({ start, hours }: Hours, words: Words): Day[] {
  const days = new Map<number, Day>();
  hours.forEach(([watched, shaded, lost, givenUp], at) => {
    if (!watched && !days.size) return;
    const time = 1000 * start + at * HOUR;
    const hour = Math.floor((time + words.zoneOffset(time)) / HOUR);
    const day = days.get(Math.floor(hour / 24)) ?? [];
    const cell = (day[hour % 24] ??= { time, watched: 0, shaded: 0, cost: 0 });
    cell.watched += watched;
    cell.shaded += shaded;
    cell.cost += lost + givenUp;
    days.set(Math.floor(hour / 24), day);
  });
  return [...days.values()].reverse();
}

/** Days by hours: when a panel was shaded, and what that cost. */
export class ShadeCalendar extends LitElement {
  @property({ attribute: false }) hass?: Hass;
  @property() panel = "";
  @property() unit = "W";
  @state() private chosen?: [row: number, hour: number];
  private readonly hours = new Fetched<Hours>(this, () => ({
    type: "pv_pfd/calendar",
    device_id: this.panel,
  }));
  private sorted?: { from: Hours; days: Day[] };

  protected override render(): TemplateResult {
    const words = new Words(this.hass).about(
      this.hass ? findPanels(this.hass).filter(({ id }) => id === this.panel) : [],
    );
    const { value, failed } = this.hours;
    if (!value) return html`<p class="note">${words.say(failed ? "load_failed" : "loading")}</p>`;
    if (this.sorted?.from !== value) this.sorted = { from: value, days: toDays(value, words) };
    const { days } = this.sorted;
    const lit = [...Array(24).keys()].filter((hour) => days.some((day) => day[hour]?.watched));
    const [first, last] = [lit[0], lit[lit.length - 1]];
    if (first === undefined || last === undefined)
      return html`<p class="note">${words.say("no_calendar")}</p>`;
    const hours = [...Array(24).keys()].slice(first, last + 1);
    const heading = (hour: number) =>
      html`<th scope="col"><span class=${hour % LABEL_EVERY ? "unseen" : "hour"}>${hour}</span></th>`;
    const step = (event: KeyboardEvent) => {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      const [row, hour] = this.chosen ?? [-arrow[1], first - arrow[0]];
      this.chosen = [
        Math.min(Math.max(row + arrow[1], 0), days.length - 1),
        Math.min(Math.max(hour + arrow[0], first), last),
      ];
    };
    const chosen = this.chosen && days[this.chosen[0]]?.[this.chosen[1]];
    return html`<table tabindex="0" aria-label=${words.say("calendar_label")} @keydown=${step}>
        <tr>
          <th scope="col" class="day"><span class="unseen">${words.say("day")}</span></th>
          ${hours.map(heading)}
          <th scope="col" class="cost">${words.say("cost")}</th>
        </tr>
        ${days.map((day, row) => this.renderDay(day, row, hours, words))}
      </table>
      <p class="note" role="status">
        ${
          chosen
            ? `${words.date(chosen.time)}, ${words.time(chosen.time, false)}: ${this.describe(chosen, words)}`
            : words.say("calendar_help")
        }
      </p>`;
  }

  private describe(cell: Cell, words: Words): string {
    if (!cell.shaded) return words.say(cell.watched ? "hour_clear" : "hour_unwatched");
    const minutes = words.number(Math.ceil(cell.shaded));
    return words.say("hour_shaded", { minutes, cost: words.energy(cell.cost, this.unit) });
  }

  private renderDay(day: Day, row: number, hours: number[], words: Words): TemplateResult {
    const cost = day.reduce((sum, cell) => sum + (cell?.cost ?? 0), 0);
    const cells = hours.map((hour) => {
      const cell = day[hour];
      const kind = !cell ? "" : cell.shaded ? "shaded" : cell.watched ? "clear" : "unwatched";
      const choose = () => (this.chosen = [row, hour]);
      return html`<td
        class="${kind} ${this.chosen?.[0] === row && this.chosen[1] === hour ? "chosen" : ""}"
        style=${styleMap({ "--share": `${Math.min(Math.max((cell?.shaded ?? 0) / 0.6, 15), 100)}%` })}
        @pointerenter=${choose}
        @click=${choose}
      >
        <span class="unseen">${cell ? this.describe(cell, words) : ""}</span>
      </td>`;
    });
    return html`<tr>
      <th scope="row">${words.date(day.find(Boolean)?.time ?? 0)}</th>
      ${cells}
      <td class="cost">${cost ? words.energy(cost, this.unit) : "–"}</td>
    </tr>`;
  }

  static override styles = [
    baseStyles,
    css`
      :host {
        margin-bottom: 8px;
      }
      table {
        width: 100%;
        border-spacing: 2px;
        table-layout: fixed;
        font-size: 0.85em;
        white-space: nowrap;
      }
      th,
      td {
        position: relative;
        height: 20px;
        padding: 0;
        border-radius: 3px;
        font-weight: normal;
        text-align: start;
      }
      th {
        color: var(--muted);
      }
      .day {
        width: 4.2em;
      }
      .cost {
        width: 4.4em;
        text-align: end;
      }
      .clear {
        --clear: color-mix(in srgb, var(--info) 22%, var(--surface));
        background: var(--clear);
      }
      .shaded {
        background: linear-gradient(to top, var(--bad) var(--share), transparent 0)
          color-mix(in srgb, var(--bad) 22%, var(--surface));
      }
      .unwatched {
        background: radial-gradient(var(--muted) 0.7px, transparent 1px) center / 6px 6px;
      }
      .chosen {
        outline: 2px solid var(--primary-text-color);
      }
      .note {
        min-height: 2.9em;
      }
    `,
  ];
}
