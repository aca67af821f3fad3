/**
 * The exact solution of Burgers' equation for any initial data, by the transform of Cole and Hopf:
 * u = ∫ (x - y)/t W dy / ∫ W dy over the real line, with W = exp(-(x - y)²/(4νt) - Φ(y)/(2ν)) and Φ' = u(y, 0).
 */
import type { Line } from "../../line.ts";
import { maxNorm } from "../../norms.ts";

/** W is negligible once it has fallen by this power of e. */
const DECAY = 40;
const MOST_CELLS = 2 ** 18;
const PROBES = 17;
/** Relative to the largest initial value. */
const TOLERANCE = 1e-12;
/** Three-point Gauss quadrature on [0, 1]. */
const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
];

export interface ExactSolution {
  u: Float64Array;
  /** How much the quadrature still changed in its last refinement. */
  uncertainty: number;
}

/** Null where no solution can be had within `budget` evaluations of W. */
export type ColeHopf = (time: number, budget: number) => ExactSolution | null;

/**
 * The data go on beyond the line: periodically, as an odd function between ends at zero, and otherwise as
 * constants. The last solves the bounded problem only while it leaves the end values alone.
 */
type Extension = "periodic" | "odd" | "constant";

/** Φ at the left end plus any whole number of cells. */
function potentialOf(
  initial: (x: number) => number,
  [from, to]: Line["domain"],
  cells: number,
  extension: Extension,
): (index: number) => number {
  const width = (to - from) / cells;
  const table = new Float64Array(cells + 1);
  for (let cell = 0; cell < cells; cell++) {
    const mean = GAUSS.reduce((sum, [at, weight]) => sum + weight * initial(from + (cell + at) * width), 0);
    table[cell + 1] = table[cell] + mean * width;
  }
  const [before, after] = [initial(from) * width, initial(to) * width];
  return (index) => {
    if (index >= 0 && index <= cells) return table[index];
    if (extension === "constant") return index < 0 ? index * before : table[cells] + (index - cells) * after;
    const turns = Math.floor(index / cells);
    const rest = index - turns * cells;
    if (extension === "periodic") return table[rest] + turns * table[cells];
    return table[turns % 2 ? cells - rest : rest];
  };
}

export function coleHopf(line: Line, initial: (x: number) => number, viscosity: number): ColeHopf {
  const { x, domain } = line;
  const [from, to] = domain;
  const start = x.map(initial);
  const size = Math.max(maxNorm(start), maxNorm(x.subarray(1).map((at) => initial(at - line.spacing / 2))));
  const ends = [start[0], start[x.length - 1]];
  const atRest = ends.every((value) => Math.abs(value) <= TOLERANCE * size);
  const extension: Extension = line.periodic ? "periodic" : atRest ? "odd" : "constant";
  const probes = Float64Array.from(
    { length: PROBES },
    (_, probe) => from + ((to - from) * (probe + 0.382)) / PROBES,
  );
  const potentials = new Map<number, (index: number) => number>();

  /** The trapezoidal rule, whose error on so smooth and quickly decaying an integrand falls exponentially. */
  const integrate = (points: Float64Array, time: number, reach: number, cells: number): Float64Array => {
    const potential = potentials.get(cells) ?? potentialOf(initial, domain, cells, extension);
    potentials.set(cells, potential);
    const width = (to - from) / cells;
    const exponents = new Float64Array(Math.ceil((2 * reach) / width) + 2);
    return points.map((point) => {
      const first = Math.floor((point - from - reach) / width);
      const distanceAt = (step: number): number => point - from - (first + step) * width;
      let least = Infinity;
      for (let step = 0; step < exponents.length; step++) {
        const distance = distanceAt(step);
        exponents[step] = ((distance * distance) / (2 * time) + potential(first + step)) / (2 * viscosity);
        if (exponents[step] < least) least = exponents[step];
      }
      let [mass, moment] = [0, 0];
      for (let step = 0; step < exponents.length; step++) {
        if (exponents[step] > least + DECAY) continue;
        const weight = Math.exp(least - exponents[step]);
        mass += weight;
        moment += weight * distanceAt(step);
      }
      return moment / (mass * time);
    });
  };

  return (time, budget) => {
    if (time === 0 || size === 0) return { u: start.slice(), uncertainty: 0 };
    const reach = size * time + Math.sqrt(4 * viscosity * time * DECAY);
    const affordable = (cells: number): boolean =>
      cells <= MOST_CELLS && (2 * reach * cells * Math.max(x.length, 4 * PROBES)) / (to - from) <= budget;
    // Cells start no wider than the heat kernel, nor than four of the grid's.
    let cells =
      2 ** Math.ceil(Math.log2(Math.max((to - from) / Math.sqrt(2 * viscosity * time), x.length / 4, 8)));
    if (!affordable(2 * cells)) return null;
    let coarse = integrate(probes, time, reach, cells);
    let uncertainty = Infinity;
    while (uncertainty > TOLERANCE * size && affordable(2 * cells)) {
      cells *= 2;
      const previous = coarse;
      coarse = integrate(probes, time, reach, cells);
      uncertainty = maxNorm(coarse.map((value, probe) => value - previous[probe]));
    }
    const u = integrate(x, time, reach, cells);
    const drift =
      extension === "constant" ? Math.max(Math.abs(u[0] - ends[0]), Math.abs(u[x.length - 1] - ends[1])) : 0;
    return drift <= 1e-6 * size ? { u, uncertainty: Math.max(uncertainty, drift) } : null;
  };
}
