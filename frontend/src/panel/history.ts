/** A panel's past, from the recorder, kept up to date from its states. */

import type { Hass } from "../hass";
import { asNumber, outputKey, type Panel, type PanelState, stateOf, toBaseUnit } from "../panels";

export const HOUR = 3_600_000;

/** Each value holds until the next. Times are in ms. */
export type Series<T> = [time: number, value: T | undefined][];

export interface History {
  output: Series<number>;
  deviation: Series<number>;
  status: Series<string>;
}

type Recorded = Record<string, { s: string; lu: number }[] | undefined>;
type Statistics = Record<string, { start: number; end: number; mean?: number | null }[] | undefined>;

// A week of raw states is too much for a phone, so anything older comes as five-minute means.
const RAW_SPAN = 24 * HOUR;

function recorded(hass: Hass, entityIds: string[], start: number): Promise<Recorded> {
  return hass.callWS({
    type: "history/history_during_period",
    start_time: new Date(start).toISOString(),
    entity_ids: entityIds,
    minimal_response: true,
    no_attributes: true,
  });
}

function means(hass: Hass, entityIds: string[], start: number, end: number): Promise<Statistics> {
  if (start >= end) return Promise.resolve({});
  return hass.callWS({
    type: "recorder/statistics_during_period",
    start_time: new Date(start).toISOString(),
    end_time: new Date(end).toISOString(),
    statistic_ids: entityIds,
    period: "5minute",
    types: ["mean"],
  });
}

export async function loadHistory(hass: Hass, panel: Panel, span: number): Promise<History> {
  const now = Date.now();
  const rawStart = now - Math.min(span, RAW_SPAN);
  const ids = [outputKey(panel), "deviation"].flatMap((key) => panel.entities[key] ?? []);
  const statusId = panel.entities.status ?? "";
  const [raw, older, statuses] = await Promise.all([
    recorded(hass, ids, rawStart),
    means(hass, ids, now - span, rawStart),
    recorded(hass, [statusId], now - span),
  ]);
  const numbers = (key: string): Series<number> => {
    const id = panel.entities[key] ?? "";
    const factor = toBaseUnit(stateOf(hass, panel, key));
    const averaged = (older[id] ?? []).flatMap<Series<number>[number]>(({ start, end, mean }) => [
      [start, typeof mean === "number" ? mean * factor : undefined],
      [Math.min(end, rawStart), undefined],
    ]);
    return averaged.concat((raw[id] ?? []).map(({ s, lu }) => [lu * 1000, asNumber(s, factor)]));
  };
  return {
    output: numbers(outputKey(panel)),
    deviation: numbers("deviation"),
    status: (statuses[statusId] ?? []).map(({ s, lu }) => [lu * 1000, s]),
  };
}

function extend<T>(series: Series<T>, now: number, value: T | undefined, span: number): void {
  const last = series[series.length - 1];
  if (!last || last[1] !== value) series.push([Math.max(now, last?.[0] ?? now), value]);
  while ((series[1]?.[0] ?? now) < now - span) series.shift();
}

export function addPresent(history: History, panel: PanelState, now: number, span: number): void {
  extend(history.output, now, panel.output, span);
  extend(history.deviation, now, panel.deviation, span);
  extend(history.status, now, panel.status, span);
}

/** The time-weighted mean in each of `count` equal parts of a period. */
export function resample(
  series: Series<number>,
  start: number,
  end: number,
  count: number,
): (number | undefined)[] {
  const width = (end - start) / count;
  const parts = Array.from({ length: count }, () => ({ sum: 0, weight: 0 }));
  series.forEach(([from, value], at) => {
    const to = series[at + 1]?.[0] ?? end;
    if (value === undefined) return;
    for (let index = Math.max(Math.floor((from - start) / width), 0); start + index * width < to; index++) {
      const part = parts[index];
      if (!part) break;
      const overlap = Math.min(to, start + (index + 1) * width) - Math.max(from, start + index * width);
      part.sum += value * overlap;
      part.weight += overlap;
    }
  });
  return parts.map(({ sum, weight }) => (weight > 0 ? sum / weight : undefined));
}
