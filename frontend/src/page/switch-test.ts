import { css, html, type TemplateResult } from "lit";
import { callAction, Errand } from "../errand";
import type { Hass } from "../hass";
import type { Words } from "../locale";
import { arrayState } from "../panels";
import { Section, sectionStyles } from "./section";

export interface TestResult {
  panel: string;
  device_id: string;
  result: string;
  others: string[];
}

export function testResults(hass: Hass, array: string): TestResult[] {
  return (arrayState(hass, array, "switch_test")?.attributes.results ?? []) as TestResult[];
}

export function describeResult({ result, others }: TestResult, words: Words): string {
  return words.sayFor("result", result, { others: words.names(others) });
}

/** The button of the switch test, and its result. Panels that fared alike share a line. */
export class SwitchTest extends Section {
  private readonly errand = new Errand(
    this,
    () => this.hass && arrayState(this.hass, this.array, "switch_test")?.state,
  );

  protected dependencies(hass: Hass): unknown[] {
    return [arrayState(hass, this.array, "switch_test")];
  }

  protected override render(): TemplateResult | string {
    const { hass, words } = this;
    const test = hass && arrayState(hass, this.array, "switch_test");
    if (!test || test.state === "unavailable") return "";
    const lines = new Map<string, string[]>();
    for (const each of testResults(hass, this.array)) {
      const text = describeResult(each, words);
      lines.set(text, [...(lines.get(text) ?? []), each.panel]);
    }
    const action = test.state === "running" ? "stop_switch_test" : "test_switches";
    const act = () =>
      this.errand.run((hass) => callAction(hass, `pv_pfd.${action}`, { device_id: this.array }));
    return html`<div role="status">
        ${words.sayFor("test", test.state, { time: words.moment(test.attributes.started) })}
        <ul>
          ${[...lines].map(([text, names]) => html`<li><b>${words.names(names)}</b>: ${text}</li>`)}
        </ul>
      </div>
      ${
        this.isAdmin
          ? html`<div class="buttons"><button class="plain" @click=${act}>${words.say(action)}</button></div>`
          : ""
      }
      ${this.errand.render()}`;
  }

  static override styles = [
    sectionStyles,
    css`
      li {
        margin-top: 6px;
      }
    `,
  ];
}
