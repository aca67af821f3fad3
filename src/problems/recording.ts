/** Makes the fields of field views small enough to film: single precision, and no more nodes than a screen shows. */
import type { Range, Values } from "../figures/figure.ts";
import type { FieldView, FilmHead, Frame, View } from "../figures/film.ts";
import { extent } from "../figures/range.ts";
import { nodeCountOf } from "../numerics/shape.ts";
import type { Simulation, Snapshot } from "./simulation.ts";

/** Room for 513² or 65³. */
export const MOST_FILMED_NODES: number = 280_000;
/** A direct solve has one frame, which may be 1025² or 129³. */
const MOST_STILL_NODES = 2_200_000;

/** For each axis, the indices of the nodes that are kept. */
type Kept = number[][];

export interface Recording extends Pick<FilmHead, "grid" | "views"> {
  reduce(snapshot: Snapshot): Pick<Frame, "fields" | "scalars" | "ranges">;
}

/** Every so many nodes of each axis, and its last. The longest axis is thinned first. */
function keptNodes(shape: readonly number[], limit: number): Kept {
  const strides = shape.map(() => 1);
  const counts = (): number[] => shape.map((nodes, axis) => Math.ceil((nodes - 1) / strides[axis]) + 1);
  while (nodeCountOf(counts()) > limit) {
    strides[counts().indexOf(Math.max(...counts()))]++;
  }
  return counts().map((length, axis) =>
    Array.from({ length }, (_, index) => Math.min(index * strides[axis], shape[axis] - 1)),
  );
}

function gather<T extends Values>(field: Values, shape: readonly number[], kept: Kept, out: T): T {
  const [is, js = [0], ks = [0]] = kept;
  let at = 0;
  for (const k of ks) {
    for (const j of js) {
      const row = (k * (shape[1] ?? 1) + j) * shape[0];
      for (const i of is) out[at++] = field[row + i];
    }
  }
  return out;
}

const sizeOf = (kept: Kept): number => kept.reduce((size, indices) => size * indices.length, 1);

export function recordingOf({ grid: full, views: declared, pace }: Simulation): Recording {
  const grid: FilmHead["grid"] = {};
  const reducers = new Map<string, (field: Values) => Values>();

  function record(view: FieldView): FieldView {
    const shape = view.mesh ?? view.coordinates.map((name) => full[name].length);
    const kept = keptNodes(shape, pace.finished && !view.mesh ? MOST_STILL_NODES : MOST_FILMED_NODES);
    const whole = kept.every((indices, axis) => indices.length === shape[axis]);
    for (const name of [view.field, view.exact, view.error].filter((name) => name !== undefined)) {
      reducers.set(name, (field) =>
        whole ? new Float32Array(field) : gather(field, shape, kept, new Float32Array(sizeOf(kept))),
      );
    }
    if (whole) return view;
    // Other views may want the whole coordinate, so the thinned one has a name of its own.
    const coordinates = view.coordinates.map((name, axis) => {
      const [counts, indices] = view.mesh ? [shape, kept] : [[shape[axis]], [kept[axis]]];
      const thinned = `${name}/${sizeOf(indices)}`;
      grid[thinned] = gather(full[name], counts, indices, new Float64Array(sizeOf(indices)));
      return thinned;
    });
    return { ...view, coordinates, mesh: view.mesh && [kept[0].length, kept[1].length], thinnedFrom: shape };
  }

  const views = declared.map((view): View => (view.kind === "field" ? record(view) : view));
  for (const [name, nodes] of Object.entries(full)) grid[name] = nodes.slice();
  return {
    grid,
    views,
    reduce({ fields, scalars }: Snapshot): Pick<Frame, "fields" | "scalars" | "ranges"> {
      if (reducers.size === 0) return { fields, scalars };
      const reduced = { ...fields };
      const ranges: Record<string, Range> = {};
      for (const [name, reduce] of reducers) {
        ranges[name] = extent(fields[name]);
        reduced[name] = reduce(fields[name]);
      }
      return { fields: reduced, scalars, ranges };
    },
  };
}
