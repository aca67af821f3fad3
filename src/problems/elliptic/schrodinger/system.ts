/** The difference equations of a region and a potential, at any energy. */
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { BandMatrix, factoringBand, solveBand } from "../../../numerics/band.ts";
import type { Operator } from "../../../numerics/bound-states.ts";
import { axesOf } from "../../box.ts";
import type { Smooth } from "../smooth.ts";
import type { SharedParams } from "./problems.ts";
import { positionOf, type Region, WALL } from "./region.ts";
import { CENTRE, compactWeights, fivePointWeights } from "./weights.ts";

/** (E - V) h² at about 2.8 points per wavelength, short of the compact weights' singularity at 6. */
const MOST_Q = 5;
const FEW_POINTS = 5;
const WHOLE_ARMS = new Float64Array(8).fill(1);

export interface System {
  region: Region;
  compact: boolean;
  fitted: boolean;
  /** At each unknown. */
  potential: Float64Array;
  /** The least of it. */
  floor: number;
  /** Five for each unknown, as a `Weigher` takes them. */
  slopes: Float64Array;
}

/** A formula at the unknowns. Outside the wall it need not be finite. */
export function sampleInside(region: Region, formula: Smooth): Float64Array {
  const field = formula.tabulate(...axesOf(region.box));
  return Float64Array.from(region.nodes, (node, unknown) =>
    Number.isFinite(field[node])
      ? field[node]
      : formula.sample(...positionOf(region, unknown).map((at) => [at]))[0],
  );
}

export function systemOf(
  region: Region,
  method: SharedParams["method"],
  formula: Smooth,
  offset: number = 0,
): System {
  const compact = method.startsWith("compact");
  const potential = sampleInside(region, formula).map((value) => value + offset);
  const slopes = new Float64Array(5 * potential.length);
  (compact ? ["x", "y", "xx", "yy", "xy"] : []).forEach((letters, index) => {
    const scale = region.spacing ** (2 + letters.length);
    sampleInside(region, formula.d(letters)).forEach(
      (slope, unknown) => (slopes[5 * unknown + index] = scale * slope),
    );
  });
  const floor = potential.reduce((least, value) => Math.min(least, value));
  return { region, compact, fitted: !method.endsWith("staircase"), potential, floor, slopes };
}

export function orderOf({ compact, fitted, region }: System): number {
  return !fitted && region.crossings.some(({ length }) => length < 1) ? 1 : compact ? 4 : 2;
}

/** Refuses an energy whose shortest wave the grid cannot carry, and warns of one that it carries badly. */
export function checkResolution({ region, floor }: System, energy: number): string[] {
  const q = Math.max(energy - floor, 0) * region.spacing ** 2;
  const points = (2 * Math.PI) / Math.sqrt(q);
  const finding = `At E = ${formatNumber(energy)} the shortest wave has only ${formatNumber(points, 2)} points per wavelength`;
  if (q > MOST_Q)
    throw new InputError(`${finding}, too few for these schemes. Use more nodes, or lower energies.`);
  return points < FEW_POINTS ? [`${finding}. Check the result with more nodes.`] : [];
}

/** Nine for each unknown. */
export function weightsOf(system: System, energy: number): Float64Array {
  const { region, potential, slopes, compact, fitted } = system;
  if (compact) checkResolution(system, energy);
  const weigh = compact ? compactWeights : fivePointWeights;
  const weights = new Float64Array(9 * potential.length);
  const row = new Float64Array(9);
  const repeats = (values: Float64Array, count: number, unknown: number): boolean => {
    for (let at = count * unknown; at < count * (unknown + 1); at++)
      if (values[at] !== values[at - count]) return false;
    return true;
  };
  for (let unknown = 0; unknown < potential.length; unknown++) {
    if (!(
      unknown > 0 &&
      repeats(potential, 1, unknown) &&
      repeats(slopes, 5, unknown) &&
      repeats(region.lengths, 8, unknown)
    )) {
      const lengths = fitted ? region.lengths.subarray(8 * unknown, 8 * unknown + 8) : WHOLE_ARMS;
      weigh(
        lengths,
        (energy - potential[unknown]) * region.spacing ** 2,
        slopes.subarray(5 * unknown, 5 * unknown + 5),
        row,
      );
      if (!Number.isFinite(row[CENTRE])) {
        const where = positionOf(region, unknown)
          .map((at) => formatNumber(at))
          .join(", ");
        throw new InputError(
          `The weights at (${where}) are singular. Use more nodes, or a gentler potential.`,
        );
      }
    }
    weights.set(row, 9 * unknown);
  }
  return weights;
}

/** Adds the equations to a matrix, each scaled to unit size, since a short arm has a huge weight. Returns the scales. */
export function assemble(
  { nodes, neighbours }: Region,
  weights: Float64Array,
  matrix: BandMatrix,
): Float64Array {
  const scales = new Float64Array(nodes.length);
  for (let unknown = 0; unknown < nodes.length; unknown++) {
    let size = 0;
    for (let arm = 0; arm <= CENTRE; arm++)
      if (arm === CENTRE || neighbours[8 * unknown + arm] !== WALL)
        size += Math.abs(weights[9 * unknown + arm]);
    size ||= 1;
    scales[unknown] = 1 / size;
    for (let arm = 0; arm <= CENTRE; arm++) {
      const column = arm === CENTRE ? unknown : neighbours[8 * unknown + arm];
      if (column >= 0) matrix.add(unknown, column, weights[9 * unknown + arm] / size);
    }
  }
  return scales;
}

/** ∇² + E - V, with ψ = 0 on the wall. */
export function operatorOf(region: Region, weights: Float64Array): Operator {
  const { nodes, neighbours, halfBand, spacing } = region;
  return {
    form(x: Float64Array): number {
      let sum = 0;
      for (let unknown = 0; unknown < x.length; unknown++) {
        for (let arm = 0; arm <= CENTRE; arm++) {
          const column = arm === CENTRE ? unknown : neighbours[8 * unknown + arm];
          if (column >= 0) sum += x[unknown] * weights[9 * unknown + arm] * x[column];
        }
      }
      return sum / spacing ** 2;
    },
    *invert(): ReturnType<Operator["invert"]> {
      const matrix = new BandMatrix(nodes.length, halfBand, halfBand);
      const scales = assemble(region, weights, matrix);
      yield;
      const factors = yield* factoringBand(matrix);
      if (!factors) return null;
      return (b) => {
        const x = b.map((value, unknown) => value * scales[unknown] * spacing * spacing);
        solveBand(factors, x);
        return x;
      };
    },
  };
}
