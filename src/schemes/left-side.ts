/** A system's response to the mode exp(i kh j): the matrix A(kh) of its outputs, and where that is singular. */
import { InputError } from "../input/errors.ts";
import { ComplexLu } from "../numerics/complex-lu.ts";
import { WaveSum } from "../numerics/wave-sum.ts";
import type { Relation, Solved, System } from "./scheme.ts";

export function singularScheme(name: string, kh: number): InputError {
  return new InputError(
    `${name} is singular: its left side vanishes for the wave kh = ${Number(kh.toFixed(3))}, so the ` +
      "derivative cannot be solved for. Check its coefficients, or make the outer ones on the left side smaller.",
  );
}

/** A(kh), row by row. */
export class LeftSide {
  readonly entries: readonly WaveSum[];
  readonly lu: ComplexLu;

  constructor({ derivatives, interior }: System) {
    const entry = ({ terms }: Relation, order: number): WaveSum =>
      new WaveSum(terms.filter(({ role, derivative }) => role === "output" && derivative === order));
    this.entries = interior.flatMap((relation) => derivatives.map((order) => entry(relation, order)));
    this.lu = new ComplexLu(derivatives.length);
  }

  /** Evaluates `entries` at kh and factors the matrix. */
  factorAt(kh: number): ComplexLu {
    const { entries, lu } = this;
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index].at(kh);
      lu.re[index] = entry.re;
      lu.im[index] = entry.im;
    }
    lu.factor();
    return lu;
  }
}

export interface LeftSideSurvey {
  /** The first kh in [0, pi] where det A vanishes, if any. */
  singularAt: number | null;
  /** How often det A circles the origin over a period. Not 0 if the left side is centred on another node. */
  winding: number;
}

/** Ternary search; 80 rounds narrow two scan intervals to round-off. */
function lowestPoint(height: (kh: number) => number, from: number, to: number): number {
  for (let round = 0; round < 80; round++) {
    const third = (to - from) / 3;
    if (height(from + third) < height(to - third)) to -= third;
    else from += third;
  }
  return (from + to) / 2;
}

export function surveyLeftSide(system: System): LeftSideSurvey {
  const leftSide = new LeftSide(system);
  const size = (kh: number): number => leftSide.factorAt(kh).determinantSize;
  const outputs = system.interior.flatMap(({ terms }) => terms.filter(({ role }) => role === "output"));
  const degree = system.derivatives.length * Math.max(...outputs.map(({ offset }) => Math.abs(offset)));
  const intervals = Math.max(1, 32 * degree);
  const step = Math.PI / intervals;
  const sizes: number[] = [];
  let turned = 0;
  for (let index = 0, previous = 0; index <= intervals; index++) {
    sizes.push(size(index * step));
    const angle = leftSide.lu.determinantAngle;
    if (index > 0) turned += Math.atan2(Math.sin(angle - previous), Math.cos(angle - previous));
    previous = angle;
  }
  const largest = Math.max(...sizes);
  const winding = Math.round(turned / Math.PI);
  for (const [index, here] of sizes.entries()) {
    // By Bernstein's inequality, the sample nearest a zero is below pi/64 of the largest.
    if (here > largest / 16 || here > sizes[index - 1] || here > sizes[index + 1]) continue;
    const kh = lowestPoint(size, Math.max(0, index - 1) * step, Math.min(intervals, index + 1) * step);
    if (!(size(kh) > 1e-10 * largest)) return { singularAt: kh, winding };
  }
  return { singularAt: null, winding };
}

/** The survey of a system that is about to be used: a singular one is refused. */
export function requireRegular({ system, name }: Solved): LeftSideSurvey {
  const survey = surveyLeftSide(system);
  if (survey.singularAt !== null) throw singularScheme(name, survey.singularAt);
  return survey;
}
