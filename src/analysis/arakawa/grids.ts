/** Where the Arakawa grids keep their variables. The analysis and the solver both work from this table. */

export const ARAKAWA_GRIDS = ["A", "B", "C", "D", "E"] as const;
export type ArakawaGrid = (typeof ARAKAWA_GRIDS)[number];

/** Z keeps vorticity, divergence and height at the nodes, in place of the velocity. */
export const ANALYSED_GRIDS = [...ARAKAWA_GRIDS, "Z"] as const;
export type AnalysedGrid = (typeof ANALYSED_GRIDS)[number];

export type Variable = "eta" | "u" | "v";

/** Along x and y: 0 at the nodes, 1 at the midpoints after them. */
export type Position = readonly [0 | 1, 0 | 1];

const NODE: Position = [0, 0];
const EAST: Position = [1, 0];
const NORTH: Position = [0, 1];
const CENTRE: Position = [1, 1];

/** E is B turned by 45 degrees, or two interleaved lattices with √2 times the spacing. */
export const POSITIONS: Record<ArakawaGrid, Record<Variable, readonly Position[]>> = {
  A: { eta: [NODE], u: [NODE], v: [NODE] },
  B: { eta: [NODE], u: [CENTRE], v: [CENTRE] },
  C: { eta: [NODE], u: [EAST], v: [NORTH] },
  D: { eta: [NODE], u: [NORTH], v: [EAST] },
  E: { eta: [NODE, CENTRE], u: [EAST, NORTH], v: [EAST, NORTH] },
};

/** The spacing along a grid line, over the h of an A grid with as many points. */
export function pitchOf(grid: AnalysedGrid): number {
  return grid === "E" ? Math.SQRT2 : 1;
}

/** What is done along one axis to bring a value or its derivative to another point. */
export type Move = "none" | "interpolation" | "collocated" | "staggered";

export interface Route {
  /** Which of the variable's positions is read. */
  source: number;
  /** Along x and y. */
  moves: Move[];
}

/** How `variable`, or its derivative along `axis`, reaches a point: with as few interpolations as can be. */
export function routeOf(grid: ArakawaGrid, variable: Variable, target: Position, axis?: number): Route {
  const routes = POSITIONS[grid][variable].map((position, source) => ({
    source,
    moves: position.map((place, along): Move => {
      if (place === target[along]) return along === axis ? "collocated" : "none";
      return along === axis ? "staggered" : "interpolation";
    }),
  }));
  const cost = ({ moves }: Route): number => moves.filter((move) => move === "interpolation").length;
  return routes.reduce((best, route) => (cost(route) < cost(best) ? route : best));
}
