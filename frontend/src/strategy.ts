/** Builds a solar view, or a whole dashboard, with no configuration. */

import type { Hass } from "./hass";
import { Words } from "./locale";
import { findArrays, panelsOf } from "./panels";

// Each chart loads its own history. In a larger array, a tap on a tile opens it instead.
const MOST_CHARTS = 8;

function solarView(hass: Hass): object {
  const arrays = findArrays(hass);
  const sections = (arrays.length ? arrays : [undefined]).flatMap((array) => {
    const panels = panelsOf(hass, array);
    const overview = { type: "custom:pv-pfd-array-card", array, grid_options: { columns: "full" } };
    const charts = panels.length > MOST_CHARTS ? [] : panels;
    return [
      { type: "grid", column_span: 2, cards: [overview] },
      ...charts.map(({ id }) => ({ type: "grid", cards: [{ type: "custom:pv-pfd-panel-card", panel: id }] })),
    ];
  });
  return { type: "sections", max_columns: 2, sections };
}

export class ViewStrategy extends HTMLElement {
  static generate(_config: object, hass: Hass): object {
    return solarView(hass);
  }
}

export class DashboardStrategy extends HTMLElement {
  static noEditor = true;

  static generate(_config: object, hass: Hass): object {
    return { views: [{ title: new Words(hass).say("solar"), ...solarView(hass) }] };
  }
}
