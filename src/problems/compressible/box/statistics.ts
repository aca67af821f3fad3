/** Means over the compressible box. */
import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { add, div, dot, mul, square, sub, type Term } from "../../../numerics/pointwise/terms.ts";
import { meanOf } from "../../../numerics/vectors.ts";
import type { Gas } from "../solver/gas.ts";

/** The title of each one's history, and the label of its axis. */
export const STATISTICS = {
  energy: ["Energy", "Mean of $|u|²/2$"],
  enstrophy: ["Enstrophy", "Mean of $|ω|²$"],
  dilatationVariance: ["Dilatation", "Mean of $(∇·u)²$"],
  temperatureVariance: ["Variance of $T$", "Variance of $T$ over its mean squared"],
  densityVariance: ["Variance of $ρ$", "Variance of $ρ$"],
} as const;

export type Statistic = keyof typeof STATISTICS;

function relativeVariance(field: Float64Array): number {
  const centre = meanOf(field);
  let sum = 0;
  for (let node = 0; node < field.length; node++) sum += (field[node] - centre) * (field[node] - centre);
  return sum / (field.length * centre * centre);
}

/** Derivatives are the method's own. Call it between steps: it works in the shared scratch fields. */
export function statisticsOf(gas: Gas): () => Record<Statistic, number> {
  const { velocity, along, mesh } = gas;
  const work = gas.scratch(9);
  const slope = (i: number, j: number): Term => div(work[3 * i + j], mesh.steps[j]);
  const curl = [0, 1, 2].map((i) => sub(slope(i, (i + 1) % 3), slope((i + 1) % 3, i)));
  const squares = pointwise(
    [work[0], mul(0.5, dot(velocity, velocity))],
    [work[1], dot(curl, curl)],
    [work[2], square(add(slope(0, 0), slope(1, 1), slope(2, 2)))],
  );
  return () => {
    work.forEach((field, index) => along[index % 3].apply(velocity[Math.floor(index / 3)], field));
    squares();
    return {
      energy: meanOf(work[0]),
      enstrophy: meanOf(work[1]),
      dilatationVariance: meanOf(work[2]),
      temperatureVariance: relativeVariance(gas.temperature),
      densityVariance: relativeVariance(gas.density),
    };
  };
}
