import { html, type TemplateResult } from "lit";

export function selectField(
  label: string,
  options: [value: string, text: string][],
  chosen: string | undefined,
  choose: (value: string) => void,
): TemplateResult {
  const gone = !options.some(([value]) => value === chosen);
  return html`<label>
    ${label}
    <select @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}>
      ${gone ? html`<option selected disabled></option>` : ""}
      ${options.map(([value, text]) => html`<option value=${value} .selected=${value === chosen}>${text}</option>`)}
    </select>
  </label>`;
}

export function textField(
  label: string,
  text: string | undefined,
  enter: (text: string | undefined) => void,
): TemplateResult {
  const onInput = (event: Event) => enter((event.target as HTMLInputElement).value || undefined);
  return html`<label>${label} <input .value=${text ?? ""} @input=${onInput} /></label>`;
}
