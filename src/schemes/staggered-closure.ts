/** The end rows of a staggered line, from Sagaut et al., eqs. 168-185. Offsets count from the row's own point. */
import { centralStaggered } from "./staggered-source.ts";
import { compile } from "./language/compile.ts";
import type { Destination } from "./line/stagger.ts";
import { mirrorRelation, reachOf, type Relation, type System } from "./scheme.ts";

/**
 * The printed rows at the second node let modes grow at the edge: the derivative at 0.36 c/h with OSCS, and the
 * extrapolation on the B and D grids. The neutral rows take their values from both sides of that node.
 */
export type StaggeredEnds = "neutral" | "printed";

const EXTRAPOLATION = "g[0] = 15/8 f[1/2] - 5/4 f[3/2] + 3/8 f[5/2]";
const INTERPOLATION = "g[0] = 3/8 f[-1/2] + 3/4 f[1/2] - 1/8 f[3/2]";
/** By order of the derivative. */
const PRINTED_SECOND_NODE = [
  EXTRAPOLATION,
  "3h f'[0] = (2b - 2) f[-1/2] - (23/24 + 8b) f[1/2] + (47/8 + 12b) f[3/2] - (31/8 + 8b) f[5/2] + (23/24 + 2b) f[7/2]",
];

/** By destination, order of the derivative, and distance from the end. */
const ROWS: Record<Destination, string[][]> = {
  nodes: [
    [EXTRAPOLATION, INTERPOLATION],
    ["h f'[0] = -71/24 f[1/2] + 47/8 f[3/2] - 31/8 f[5/2] + 23/24 f[7/2]", "h f'[0] = f[1/2] - f[-1/2]"],
  ],
  midpoints: [
    [INTERPOLATION, INTERPOLATION],
    [
      "h f'[0] = -23/24 f[-1/2] + 7/8 f[1/2] + 1/8 f[3/2] - 1/24 f[5/2]",
      "3h f'[0] = 2b f[-3/2] - (71/24 + 8b) f[-1/2] + (23/8 + 12b) f[1/2] + (1/8 - 8b) f[3/2] + (2b - 1/24) f[5/2]",
    ],
  ],
};

const [LEFT_BIAS, RIGHT_BIAS] = [-0.025, 0.09];

/** Rows that a typed scheme has are for the nodes, and are kept. Past the paper's two, rows are central. */
export function withStaggeredEnds(system: System, to: Destination, ends: StaggeredEnds): System {
  const { derivatives, interior } = system;
  if (derivatives.length > 1) return system;
  const [derivative] = derivatives;
  const reach = reachOf(interior).left;
  const atNodes = to === "nodes";
  const depth = reach < 1 ? Number(atNodes) : Math.max(2, Math.ceil(reach));
  const rowAt = (distance: number, b: number): Relation => {
    const printed = ends === "printed" && atNodes && distance === 1;
    const listed = printed ? PRINTED_SECOND_NODE[derivative] : ROWS[to][derivative].at(distance);
    return compile(listed ?? centralStaggered(derivative, distance, false), { b }).relations[0];
  };
  const filled = (given: System["left"], row: (distance: number) => Relation): System["left"] =>
    Array.from({ length: Math.max(depth, atNodes ? given.length : 0) }, (_, distance) =>
      atNodes && given[distance]?.length ? given[distance] : [row(distance)],
    );
  return {
    derivatives,
    interior,
    left: filled(system.left, (distance) => rowAt(distance, LEFT_BIAS)),
    right: filled(system.right, (distance) => mirrorRelation(rowAt(distance, RIGHT_BIAS))),
  };
}
