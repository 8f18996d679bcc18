import type { PanelState } from "../panels";

export const COLOUR_CHOICES = ["deviation", "power", "voltage"] as const;
export type ColourBy = (typeof COLOUR_CHOICES)[number];

const WORST_SHORTFALL = 30;
const HARMLESS_SHORTFALL = 4;
const STOPS: Record<ColourBy, string[]> = {
  deviation: ["var(--good)", "var(--warn)", "var(--bad)"],
  power: ["#283593", "#00acc1", "#fdd835"],
  // Rivai et al. 2019: by the share of the highest voltage.
  voltage: ["#000", "#00f", "#0ff", "#ff0", "#f00"],
};

export interface Scale {
  colour(panel: PanelState): string | undefined;
  gradient: string;
  top: number;
  unit: string;
}

function blend(stops: string[], share: number): string {
  const position = Math.min(Math.max(share, 0), 1) * (stops.length - 1);
  const lower = Math.min(Math.floor(position), stops.length - 2);
  return `color-mix(in srgb, ${stops[lower]}, ${stops[lower + 1]} ${Math.round(100 * (position - lower))}%)`;
}

export function makeScale(by: ColourBy, panels: PanelState[]): Scale {
  const value = (panel: PanelState) =>
    ({ deviation: panel.shortfall, power: panel.output, voltage: panel.voltage })[by];
  const top = by === "deviation" ? WORST_SHORTFALL : Math.max(0, ...panels.map((panel) => value(panel) ?? 0));
  const bottom = by === "deviation" ? HARMLESS_SHORTFALL : 0;
  return {
    top,
    unit: { deviation: "%", power: panels[0]?.unit ?? "W", voltage: "V" }[by],
    gradient: `linear-gradient(to right, ${STOPS[by].join()})`,
    colour(panel) {
      const known = value(panel);
      return known === undefined ? undefined : blend(STOPS[by], top ? (known - bottom) / (top - bottom) : 0);
    },
  };
}
