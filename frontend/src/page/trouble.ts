import { css, html, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { isSilent, WORST_FIRST } from "../array/summary";
import { Fetched } from "../fetched";
import type { Hass } from "../hass";
import { statusIcon } from "../icons";
import { forecast, progress, verdict } from "../panel/verdict";
import { dependencies, entryOf, panelsOf, type PanelState, readPanel, stateOf, type Status } from "../panels";
import { Section, sectionStyles } from "./section";

interface Notices {
  issues: { domain: string; issue_id: string; ignored: boolean }[];
}

const AT_A_TIME = 4;
// These pass by themselves, and mostly hold for many panels at once.
const HARMLESS: Status[] = ["checking", "learning", "limited", "low_light", "unjudged", "ok"];

/** Is anything wrong? */
export class Trouble extends Section {
  @state() private listed = AT_A_TIME;
  private readonly answered = new Set<string>();
  private readonly notices = new Fetched<Notices>(this, () =>
    this.isAdmin ? { type: "repairs/list_issues" } : undefined,
  );

  protected dependencies(hass: Hass): unknown[] {
    return panelsOf(hass, this.array).flatMap((panel) => [
      ...dependencies(hass, panel),
      stateOf(hass, panel, "next_shade"),
    ]);
  }

  protected override render(): TemplateResult | string {
    const { hass, words } = this;
    if (!hass) return "";
    const rank = ({ status }: PanelState) => [...WORST_FIRST, "ok"].indexOf(status);
    const panels = panelsOf(hass, this.array)
      .map((panel) => readPanel(hass, panel))
      .sort((one, other) => rank(one) - rank(other));
    if (panels.every(isSilent)) return this.renderSilence();
    // A panel that has just been answered stays, to show what came of it.
    const named = panels.filter(({ id, status }) => !HARMLESS.includes(status) || this.answered.has(id));
    const alike = new Map<string, PanelState[]>();
    for (const panel of panels.filter((each) => !named.includes(each))) {
      const key = `${panel.status} ${String(panel.facts.reason)}`;
      alike.set(key, [...(alike.get(key) ?? []), panel]);
    }
    const entry = entryOf(hass, this.array);
    const notices = this.notices.value?.issues.filter(
      (each) => each.domain === "pv_pfd" && each.issue_id.startsWith(entry) && !each.ignored,
    );
    return html`<div class="card">
      <ul>
        ${repeat(
          named.slice(0, this.listed),
          ({ id }) => id,
          (panel) =>
            html`<li>
              ${this.line(panel.status, verdict(panel, words))}
              <pv-pfd-answers
                .hass=${hass}
                .panel=${panel}
                @click=${() => this.answered.add(panel.id)}
              ></pv-pfd-answers>
            </li>`,
        )}
        ${named.length > this.listed ? this.renderMore(named.length - this.listed) : ""}
        ${[...alike.values()].map((group) => this.renderAlike(group, panels.length))}
        ${this.renderNextShadow(hass, panels)}
        ${
          notices?.length
            ? html`<li>
                <a href="/config/repairs">${words.say("notices", { count: words.number(notices.length) })}</a>
              </li>`
            : ""
        }
      </ul>
    </div>`;
  }

  private renderSilence(): TemplateResult {
    const { words } = this;
    const remedy = html`<p class="note">
      ${words.say("moved")} <a href="/config/integrations/integration/pv_pfd">${words.say("settings")}</a>
    </p>`;
    return html`<div class="card">
      ${this.line("no_data", words.say("all_no_data"))}${this.isAdmin ? remedy : ""}
    </div>`;
  }

  /** The first shadow that is still to come. One that has begun is a finding, or else did not come. */
  private renderNextShadow(hass: Hass, panels: PanelState[]): TemplateResult | string {
    const [next] = panels
      .map((panel) => ({ name: panel.name, shade: stateOf(hass, panel, "next_shade") }))
      .map((each) => ({ ...each, start: Date.parse(each.shade?.state ?? "") }))
      .filter(({ start }) => start > Date.now())
      .sort((one, other) => one.start - other.start);
    const text = next && forecast(next.shade, this.words, next.name);
    return text ? html`<li>${this.line("shaded", text)}</li>` : "";
  }

  private line(status: Status, text: string): TemplateResult {
    return html`<p class="verdict">${statusIcon(status)}<span>${text}</span></p>`;
  }

  private renderMore(left: number): TemplateResult {
    return html`<li>
      <button class="plain" @click=${() => (this.listed *= AT_A_TIME)}>
        ${this.words.say("show_more", { count: this.words.number(left) })}
      </button>
    </li>`;
  }

  /** One panel's sentence stands for all that share its status and reason. */
  private renderAlike([first, ...others]: PanelState[], total: number): TemplateResult | string {
    const { words } = this;
    if (!first) return "";
    const { status } = first;
    const all = others.length + 1 === total;
    const names = words.names(others.map(({ name }) => name));
    let text = `${verdict(first, words)} ${names && words.say("likewise", { names })}`;
    if (status === "ok" && names) text = words.say("others_ok", { count: words.number(others.length + 1) });
    if (all && status === "learning") text = `${words.say("all_learning")} ${progress(first, words)}`;
    if (all && (status === "ok" || status === "limited" || status === "low_light"))
      text = words.say(`all_${status}`);
    return html`<li>${this.line(status, text)}</li>`;
  }

  static override styles = [
    sectionStyles,
    css`
      li + li {
        margin-top: 12px;
        padding-top: 12px;
        border-top: 1px solid var(--line);
      }
    `,
  ];
}
