/** The scattering states of an open region at one energy, by mode matching (Wilkinson et al., Eqs. 12 to 16). */
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { ComplexBandMatrix, factoringComplexBand, solveComplexBand } from "../../../numerics/complex-band.ts";
import { type Lead, type Mode, modesOf } from "./leads.ts";
import { assemble, type System, weightsOf } from "./system.ts";
import { ARMS, CENTRE } from "./weights.ts";

export interface Channel {
  system: System;
  /** Left, then right. */
  leads: Lead[];
  published: boolean;
}

export interface Scattering {
  /** For an incident wave of unit amplitude. */
  re: Float64Array;
  im: Float64Array;
  transmission: number;
  reflection: number;
}

/**
 * Eq. (16) is the five-point equation with the value beyond the mouth taken as the one inside plus 2h times the outward
 * slope. So the inward arm counts twice, and the outward one weighs that slope.
 */
function usePublishedRows(
  { region, potential }: System,
  lead: Lead,
  energy: number,
  weights: Float64Array,
): void {
  for (let unknown = lead.first; unknown < lead.first + lead.count; unknown++) {
    ARMS.forEach(
      ([a, b], arm) => (weights[9 * unknown + arm] = a !== 0 && b !== 0 ? 0 : a === -lead.outward ? 2 : 1),
    );
    weights[9 * unknown + CENTRE] = (energy - potential[unknown]) * region.spacing ** 2 - 4;
  }
}

/** What each mode, at unit amplitude beyond the mouth, adds to the scaled equations of the lead's column. */
function couplingsOf(
  { first, outward, shapes }: Lead,
  weights: Float64Array,
  scales: Float64Array,
): Float64Array[] {
  const arms = [...ARMS.keys()].filter((arm) => ARMS[arm][0] === outward);
  return shapes.map((shape) =>
    shape.map(
      (_, j) =>
        scales[first + j] *
        arms.reduce((sum, arm) => sum + weights[9 * (first + j) + arm] * (shape[j + ARMS[arm][1]] ?? 0), 0),
    ),
  );
}

/** The flux of the waves that leave by a lead. The mode `incident` also holds the wave that arrives. */
function leavingFlux(
  { first, shapes }: Lead,
  modes: Mode[],
  re: Float64Array,
  im: Float64Array,
  incident?: number,
): number {
  return shapes.reduce((flux, shape, mode) => {
    const part = (wave: Float64Array): number =>
      shape.reduce((sum, value, j) => sum + value * wave[first + j], 0);
    return flux + modes[mode].flux * ((part(re) - Number(mode === incident)) ** 2 + part(im) ** 2);
  }, 0);
}

/** One state for each mode that travels in the left lead. It yields the share of the factorisation that is done. */
export function* scatter(
  { system, leads, published }: Channel,
  energy: number,
): Generator<number, Map<number, Scattering>, void> {
  const { region } = system;
  const size = region.nodes.length;
  const modes = leads.map((lead) => modesOf(system, lead, energy, published));
  leads.forEach(({ shapes, side }, index) => {
    const open = modes[index].findLastIndex(({ flux }) => flux > 0) + 1;
    if (open > shapes.length)
      throw new InputError(
        `At E = ${formatNumber(energy)} the ${side} lead carries ${open} modes, more than are kept. Raise "modes", or leave it empty.`,
      );
  });
  const states = new Map<number, Scattering>();
  if (modes[0].every(({ flux }) => flux === 0)) return states;

  const weights = weightsOf(system, energy);
  if (published) for (const lead of leads) usePublishedRows(system, lead, energy, weights);
  const halfBand = Math.max(region.halfBand, ...leads.map(({ count }) => count));
  const matrix = new ComplexBandMatrix(size, halfBand, halfBand);
  const scales = assemble(region, weights, matrix.re);
  const couplings = leads.map((lead) => couplingsOf(lead, weights, scales));
  leads.forEach(({ first, count, shapes }, index) =>
    shapes.forEach((shape, mode) => {
      const [{ re, im }, coupling] = [modes[index][mode], couplings[index][mode]];
      for (let j = 0; j < count; j++)
        for (let k = 0; k < count; k++)
          matrix.add(first + j, first + k, re * coupling[j] * shape[k], im * coupling[j] * shape[k]);
    }),
  );
  const factors = yield* factoringComplexBand(matrix);
  if (!factors)
    throw new InputError(
      `At E = ${formatNumber(energy, 9)} a state is trapped, and the equations are singular. Change that energy a little.`,
    );

  modes[0].forEach(({ flux, im: advance }, incident) => {
    if (flux === 0) return;
    const [re, im] = [new Float64Array(size), new Float64Array(size)];
    // The arriving wave was counted as leaving. The difference is 1/z - z = -2i Im z, or -4iβh.
    im.set(
      couplings[0][incident].map((coupling) => 2 * advance * coupling),
      leads[0].first,
    );
    solveComplexBand(factors, re, im);
    const reflection = leavingFlux(leads[0], modes[0], re, im, incident) / flux;
    const transmission = leavingFlux(leads[1], modes[1], re, im) / flux;
    const scale = (value: number): number => value / Math.sqrt(region.spacing);
    states.set(incident + 1, { re: re.map(scale), im: im.map(scale), transmission, reflection });
  });
  return states;
}
