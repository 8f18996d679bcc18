import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { Errand, insist } from "../errand";
import { Fetched } from "../fetched";
import type { Hass } from "../hass";
import { arrayState, findPanels } from "../panels";
import {
  aboutGroup,
  aboutSize,
  candidates,
  type Column,
  COLUMNS,
  type Remark,
  type Row,
  type Table,
  type Value,
} from "./rows";
import { Section, sectionStyles } from "./section";
import { describeResult, testResults } from "./switch-test";
import { tableStyles } from "./table-styles";

type Edits = Record<string, Partial<Record<Column, Value>> | undefined>;
type Choices = Partial<Record<Column, [id: string, name: string][]>>;

interface BadCell {
  panel: string;
  column: Column;
  fault: string;
}

const ROWS_AT_A_TIME = 25;
const MISWIRED = ["crossed", "inverted", "no_effect"];
// What was typed outlives a look at another tab or page.
const drafts = new Map<string, Edits>();

/** One table edits all panels. */
export class PanelTable extends Section {
  @state() private first = 0;
  @state() private bad: BadCell[] = [];
  private readonly errand = new Errand(this);
  private readonly table = new Fetched<Table>(
    this,
    () => ({ type: "pv_pfd/table", device_id: this.array }),
    ({ running }) => running,
  );

  protected dependencies(hass: Hass): unknown[] {
    return [findPanels(hass), arrayState(hass, this.array, "switch_test")];
  }

  private get edits(): Edits {
    return drafts.get(this.array) ?? {};
  }

  private edit(row: Row, column: Column, value: Value): void {
    const cells = Object.entries({ ...this.edits[row.id], [column]: value }).filter(
      ([name, typed]) => `${typed ?? ""}` !== `${row[name as Column] ?? ""}`,
    );
    drafts.set(this.array, { ...this.edits, [row.id]: cells.length ? Object.fromEntries(cells) : undefined });
    this.bad = this.bad.filter((cell) => cell.panel !== row.id || cell.column !== column);
    if (!this.bad.length) this.errand.forget();
  }

  private discard(): void {
    drafts.delete(this.array);
    this.bad = [];
    this.errand.forget();
  }

  private async save(hass: Hass): Promise<void> {
    const { words, edits } = this;
    const message = { type: "pv_pfd/save_table", device_id: this.array, edits };
    // Home Assistant hangs up on a browser when thousands of entities reload at once.
    this.bad = (await insist<{ bad: BadCell[] }>(hass, message)).bad;
    await this.table.load();
    const rows = this.table.value?.rows ?? [];
    const [worst] = this.bad;
    if (!worst) {
      // Whatever was typed during the save is still to be saved.
      if (this.edits === edits) this.discard();
      return;
    }
    const at = rows.findIndex(({ id }) => id === worst.panel);
    if (at >= 0) this.first = at - (at % ROWS_AT_A_TIME);
    const gone = this.bad
      .filter(({ fault }) => fault === "panel_gone")
      .map(({ panel }) => [panel, undefined]);
    drafts.set(this.array, { ...this.edits, ...(Object.fromEntries(gone) as Edits) });
    const cells = this.bad.map(
      ({ panel, column }) => `${rows.find(({ id }) => id === panel)?.name ?? "?"} (${this.heading(column)})`,
    );
    const fault = words.sayFor("bad", worst.fault);
    throw new Error(
      `${words.say("not_saved", { cells: words.names(cells) })} ${cells.length > 1 ? "" : fault}`,
    );
  }

  private heading(column: Column): string {
    return this.words.say(column === "group" && this.table.value?.in_strings ? "wiring" : `column_${column}`);
  }

  protected override render(): TemplateResult | string {
    const { hass, words } = this;
    const { value: table, failed } = this.table;
    if (!hass || !table)
      return html`<div class="card">${words.say(failed ? "load_failed" : "loading")}</div>`;
    const columns = COLUMNS.filter((column) => !table.in_strings || column !== "rated_power");
    const choices = {
      relay_entity: candidates(hass, "relay_entity"),
      temperature_entity: candidates(hass, "temperature_entity"),
    };
    const submit = (event: Event) => {
      event.preventDefault();
      void this.errand.run((hass) => this.save(hass), words.say("saved"));
    };
    return html`<form class="card" @submit=${submit}>
      <p class="verdict">${words.say(this.isAdmin ? "table_help" : "needs_admin")}</p>
      ${table.has_disabled_relays && this.isAdmin ? this.renderRelayHint() : ""}
      <table>
        <thead>
          <tr>
            ${columns.map((column) => html`<th scope="col" class=${column}>${this.heading(column)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${repeat(
            table.rows.slice(this.first, this.first + ROWS_AT_A_TIME),
            ({ id }) => id,
            (row) =>
              html`<tr>
                ${columns.map((column) => this.renderCell(hass, table, row, column, choices))}
              </tr>`,
          )}
        </tbody>
      </table>
      <div class="end">${this.errand.render()} ${this.renderButtons(table.rows.length)}</div>
    </form>`;
  }

  private renderRelayHint(): TemplateResult {
    const { words } = this;
    return html`<p class="note">
      ${words.say("relays_disabled")}
      <a href="/config/devices/device/${this.array}">${words.say("array_device")}</a>
    </p>`;
  }

  private renderButtons(count: number): TemplateResult {
    const { words, first } = this;
    const changed = Object.values(this.edits).some(Boolean);
    const pages = Array.from({ length: Math.ceil(count / ROWS_AT_A_TIME) }, (_, at) => at * ROWS_AT_A_TIME);
    const turn = ({ target }: Event) => (this.first = Number((target as HTMLSelectElement).value));
    const range = (from: number) => `${from + 1}–${Math.min(from + ROWS_AT_A_TIME, count)} / ${count}`;
    return html`<div class="buttons">
      ${
        this.isAdmin
          ? html`<button class="plain main" aria-busy=${this.errand.busy}>${words.say("save")}</button>`
          : ""
      }
      ${
        changed
          ? html`<button class="plain" type="button" @click=${this.discard}>${words.say("discard")}</button>`
          : ""
      }
      ${
        pages.length > 1
          ? html`<select aria-label=${words.say("rows")} @change=${turn}>
              ${pages.map((from) => html`<option value=${from} .selected=${from === first}>${range(from)}</option>`)}
            </select>`
          : ""
      }
    </div>`;
  }

  private remarks(hass: Hass, table: Table, row: Row, column: Column): Remark[] {
    const { words } = this;
    if (column === "rated_power") return aboutSize(row, words);
    if (column === "group") return aboutGroup(row, table.from_bow, words);
    if (column !== "relay_entity") return [];
    return testResults(hass, this.array)
      .filter(({ device_id, result }) => device_id === row.device_id && MISWIRED.includes(result))
      .map((result) => ({ text: describeResult(result, words), disagrees: true }));
  }

  private renderCell(hass: Hass, table: Table, row: Row, column: Column, choices: Choices): TemplateResult {
    const { words } = this;
    if (table.in_strings && column === "group") {
      const place = table.rows.filter(({ group }) => group === row.group).indexOf(row) + 1;
      return html`<td class="group">
        ${words.say("wired_at", { name: `${row.group}`, place: `${place}` })}
      </td>`;
    }
    const fault = this.bad.find((cell) => cell.panel === row.id && cell.column === column)?.fault;
    const remarks = fault
      ? [{ text: words.sayFor("bad", fault), disagrees: true }]
      : this.remarks(hass, table, row, column);
    const changed = this.edits[row.id]?.[column] !== undefined;
    return html`<td class="${column} ${changed ? "changed" : ""}">
      <label>
        <span class="label" aria-hidden="true">${this.heading(column)}</span>
        ${this.renderField(hass, row, column, choices[column], Boolean(fault))}
      </label>
      <div id="${row.id}-${column}">
        ${remarks.map(({ text, disagrees }) => html`<p class=${disagrees ? "failed" : "note"}>${text}</p>`)}
      </div>
    </td>`;
  }

  private renderField(
    hass: Hass,
    row: Row,
    column: Column,
    choices: Choices[Column],
    invalid: boolean,
  ): TemplateResult {
    const value = this.edits[row.id]?.[column] ?? row[column] ?? "";
    const label = `${row.name}: ${this.heading(column)}`;
    const isBox = column === "relay_inverted";
    const enter = ({ target }: Event) =>
      this.edit(row, column, (target as HTMLInputElement)[isBox ? "checked" : "value"]);
    if (!choices) {
      return html`<input
        type=${isBox ? "checkbox" : "text"}
        inputmode=${column === "rated_power" ? "decimal" : nothing}
        aria-label=${label}
        aria-describedby="${row.id}-${column}"
        aria-invalid=${invalid}
        ?disabled=${!this.isAdmin}
        .checked=${value === true}
        .value=${`${value}`}
        @input=${enter}
      />`;
    }
    const panel = findPanels(hass).find(({ id }) => id === row.device_id);
    const usual = column === "relay_entity" && panel?.entities.charger ? "own_charger" : "none";
    const missing = value && !choices.some(([id]) => id === value) ? [[`${value}`, `${value}`]] : [];
    return html`<select
      aria-label=${label}
      aria-describedby="${row.id}-${column}"
      aria-invalid=${invalid}
      ?disabled=${!this.isAdmin}
      @change=${enter}
    >
      ${[["", this.words.say(usual)], ...missing, ...choices].map(
        ([id, name]) => html`<option value=${id} .selected=${id === value}>${name}</option>`,
      )}
    </select>`;
  }

  static override styles = [sectionStyles, tableStyles];
}
