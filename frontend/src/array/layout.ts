/** Where panels lie, on a grid on which an upright panel covers 2 by 3 squares. */

export interface Place {
  x: number;
  y: number;
  landscape?: boolean;
}

/** Places by device ID. */
export type Layout = Record<string, Place>;

export const MOST_SQUARES = 100;
const ACROSS = 4;

export function size(place: Place): [width: number, height: number] {
  return place.landscape ? [3, 2] : [2, 3];
}

export function isPlace(value: unknown): value is Place {
  const { x, y } = (value ?? {}) as Place;
  return [x, y].every((at) => Number.isInteger(at) && at >= 0 && at <= MOST_SQUARES);
}

export function isFree(place: Place, taken: Place[]): boolean {
  const [width, height] = size(place);
  return taken.every((other) => {
    const [otherWidth, otherHeight] = size(other);
    const beside = place.x >= other.x + otherWidth || other.x >= place.x + width;
    return beside || place.y >= other.y + otherHeight || other.y >= place.y + height;
  });
}

export function extent(layout: Layout): [columns: number, rows: number] {
  const places = Object.values(layout);
  const far = (axis: 0 | 1) => Math.max(0, ...places.map((at) => (axis ? at.y : at.x) + size(at)[axis]));
  return [far(0), far(1)];
}

/** Gives exactly these panels a place. New ones, and any that overlap, go underneath. */
export function complete(ids: string[], given: Layout): Layout {
  const layout: Layout = {};
  for (const id of ids) {
    const place = given[id];
    if (place && isFree(place, Object.values(layout))) layout[id] = place;
  }
  const [, top] = extent(layout);
  const across = Math.max(ACROSS, Math.ceil(Math.sqrt(ids.length)));
  ids
    .filter((id) => !layout[id])
    .forEach((id, at) => (layout[id] = { x: 2 * (at % across), y: top + 3 * Math.floor(at / across) }));
  return layout;
}

export function gridArea(place: Place): string {
  const [width, height] = size(place);
  return `${place.y + 1} / ${place.x + 1} / span ${height} / span ${width}`;
}
