/** The geometry of the chart. */

import { type History, HOUR, resample } from "./history";

export type SpellKind = "shaded" | "cut_off" | "limited";

export interface Point {
  time: number;
  actual?: number;
  expected?: number;
}

export interface Spell {
  kind: SpellKind;
  from: number;
  to: number;
}

const SPELLS: Record<string, SpellKind | undefined> = {
  shaded: "shaded",
  bypassed: "shaded",
  cut_off: "cut_off",
  limited: "limited",
};
const TICK_STEPS = [1 / 6, 1 / 4, 1 / 2, 1, 3, 6, 12, 24, 48].map((hours) => hours * HOUR);

export function pointsOf(history: History, start: number, end: number, count: number): Point[] {
  const deviations = resample(history.deviation, start, end, count);
  return resample(history.output, start, end, count).map((actual, at) => {
    const deviation = deviations[at];
    const expected =
      actual === undefined || deviation === undefined ? undefined : Math.max(actual + deviation, 0);
    return { time: start + ((at + 0.5) * (end - start)) / count, actual, expected };
  });
}

export function spellsOf(history: History, start: number, end: number): Spell[] {
  return history.status.flatMap(([from, status], at) => {
    const kind = SPELLS[status ?? ""];
    const to = history.status[at + 1]?.[0] ?? end;
    return kind && to > start ? { kind, from: Math.max(from, start), to } : [];
  });
}

/** The unbroken stretches in which a value is known. */
export function stretches(points: Point[], key: "actual" | "expected"): Point[][] {
  const found: Point[][] = [[]];
  for (const point of points) {
    if (point[key] === undefined) found.push([]);
    else found[found.length - 1]?.push(point);
  }
  return found.filter((stretch) => stretch.length);
}

/** Round values from 0 to just over the highest. */
export function valueTicks(highest: number): number[] {
  const magnitude = 10 ** Math.floor(Math.log10(highest / 4));
  const step = magnitude * ([1, 2, 5].find((each) => each * magnitude * 4 >= highest) ?? 10);
  return Array.from({ length: Math.ceil(highest / step) + 1 }, (_, at) => at * step);
}

/** At most `most` times that are round on the user's clock. */
export function timeTicks(start: number, end: number, most: number, zoneOffset: number): number[] {
  const step = TICK_STEPS.find((each) => (end - start) / each <= most) ?? 96 * HOUR;
  const first = Math.ceil((start + zoneOffset) / step) * step - zoneOffset;
  return Array.from({ length: Math.floor((end - first) / step) + 1 }, (_, at) => first + at * step);
}
