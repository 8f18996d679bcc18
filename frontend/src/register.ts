import { ArrayCard } from "./array/card";
import { ArrayEditor } from "./array/editor";
import { LayoutEditor } from "./array/layout-editor";
import type { Hass } from "./hass";
import { Words } from "./locale";
import { Answers } from "./panel/answers";
import { ShadeCalendar } from "./panel/calendar";
import { PanelCard } from "./panel/card";
import { PanelChart } from "./panel/chart";
import { PanelEditor } from "./panel/editor";
import { SkyChart } from "./panel/sky";
import { findPanels } from "./panels";
import { DashboardStrategy, ViewStrategy } from "./strategy";

declare global {
  interface Window {
    customCards?: object[];
    customStrategies?: object[];
  }
}

const ELEMENTS: Record<string, CustomElementConstructor> = {
  "pv-pfd-chart": PanelChart,
  "pv-pfd-answers": Answers,
  "pv-pfd-calendar": ShadeCalendar,
  "pv-pfd-sky": SkyChart,
  "pv-pfd-panel-card": PanelCard,
  "pv-pfd-panel-editor": PanelEditor,
  "pv-pfd-array-card": ArrayCard,
  "pv-pfd-array-editor": ArrayEditor,
  "pv-pfd-layout-editor": LayoutEditor,
  "ll-strategy-dashboard-pv-pfd": DashboardStrategy,
  "ll-strategy-view-pv-pfd": ViewStrategy,
};

/** The user's language is known only later, so the texts are looked up when a picker reads them. */
function listing(kind: "array" | "panel" | "strategy", facts: object): object {
  const words = () => new Words(document.querySelector<Element & { hass?: Hass }>("home-assistant")?.hass);
  return {
    ...facts,
    get name() {
      return words().say(`${kind}_name`);
    },
    get description() {
      return words().say(`${kind}_description`);
    },
  };
}

function suggestPanelCard(hass: Hass, entityId: string): object | null {
  const panel = findPanels(hass).find(({ id }) => id === hass.entities[entityId]?.device_id);
  return panel ? { config: { type: "custom:pv-pfd-panel-card", panel: panel.id } } : null;
}

/** After an update, the old and the new bundle can meet in one page. */
export function define(elements: Record<string, CustomElementConstructor>): void {
  for (const [name, element] of Object.entries(elements)) {
    if (!customElements.get(name)) customElements.define(name, element);
  }
}

const isFirst = !customElements.get("pv-pfd-array-card");
define(ELEMENTS);
if (isFirst) {
  (window.customCards ??= []).push(
    listing("array", { type: "pv-pfd-array-card", preview: true }),
    listing("panel", { type: "pv-pfd-panel-card", preview: true, getEntitySuggestion: suggestPanelCard }),
  );
  (window.customStrategies ??= []).push(listing("strategy", { type: "pv-pfd", strategyType: "dashboard" }));
}
