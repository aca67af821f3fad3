/** The wave of a given energy that takes given values on the wall. */
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import type { Formula } from "../../../numerics/expression/formula.ts";
import { boxFormula } from "../../box.ts";
import { errorsOf, maxNorm } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation } from "../../simulation.ts";
import { readerOf } from "../equation.ts";
import type { Smooth } from "../smooth.ts";
import { coordinatesOf, cutAtWall, inSteps, mapOf, stencilOf } from "./display.ts";
import { type DrivenParams, schrodinger2d } from "./problems.ts";
import { fieldOf, regionOf } from "./region.ts";
import {
  checkResolution,
  operatorOf,
  orderOf,
  sampleInside,
  type System,
  systemOf,
  weightsOf,
} from "./system.ts";

/** A wave this many times its wall values is ruled by a bound state nearby. */
const RESONANT_GAIN = 100;

function* solve(
  system: System,
  energy: number,
  boundary: Formula,
  exact?: Float64Array,
): Generator<number, Outcome, void> {
  const { region } = system;
  const weights = weightsOf(system, energy);
  const wallValues = Float64Array.from(region.crossings, ({ x, y }) => boundary.at(x, y));
  const right = new Float64Array(region.nodes.length);
  region.crossings.forEach(({ unknown, arm }, index) => {
    right[unknown] -= (weights[9 * unknown + arm] * wallValues[index]) / region.spacing ** 2;
  });
  const inverting = operatorOf(region, weights).invert();
  let next = inverting.next();
  for (; !next.done; next = inverting.next()) yield Number(next.value ?? 0);
  if (!next.value)
    throw new InputError(
      "This energy is that of a bound state, so the wall values fix no solution. Change E a little.",
    );
  const wave = next.value(right);
  if (!Number.isFinite(maxNorm(wave)))
    throw new InputError("The solution overflows. Scale down the wall values.");

  const errors = exact && errorsOf(wave, exact);
  const gain = maxNorm(wave) / maxNorm(wallValues);
  const verdict = errors
    ? `The largest error of $ψ$ is ${formatNumber(errors.maxError, 3)}.`
    : "No exact solution is given, so there is no error to show.";
  const resonance =
    gain > RESONANT_GAIN
      ? ` The wave is ${formatNumber(gain, 2)} times its wall values: $E$ is near a bound state, which magnifies errors.`
      : "";
  return {
    values: {
      ...finiteOrNull({ maxError: errors?.maxError ?? NaN, rmsError: errors?.rmsError ?? NaN }),
      order: orderOf(system),
    },
    data: {
      ...coordinatesOf(region),
      u: fieldOf(region, wave),
      ...(errors && { error: fieldOf(region, errors.error) }),
    },
    summary: verdict + resonance,
    figures: [
      cutAtWall(
        region,
        mapOf(
          region,
          wave,
          { id: "solution", title: "Solution", label: "$ψ$" },
          wave.some((value) => value < 0),
        ),
        wallValues,
      ),
      ...(errors ? [mapOf(region, errors.error, { id: "error", title: "Error", label: "Error" })] : []),
      stencilOf(system, energy),
    ],
  };
}

function mismatchOf({ region, potential }: System, energy: number, exact: Smooth): string[] {
  const [values, xx, yy] = ["", "xx", "yy"].map((letters) => sampleInside(region, exact.d(letters)));
  const residual = values.map((value, at) => xx[at] + yy[at] + (energy - potential[at]) * value);
  return maxNorm(residual) > 1e-6 * (maxNorm(xx) + maxNorm(yy) + Math.abs(energy) * maxNorm(values))
    ? [
        "The exact solution does not satisfy the equation with this $V$ and $E$, so the error is not the scheme's. Empty $V$ to have it follow.",
      ]
    : [];
}

export function start({ params, variables: given }: Setup<DrivenParams>): Simulation {
  const { energy, method } = params;
  const variables = { ...given, E: energy };
  const region = regionOf(params, variables);
  const read = readerOf(region.box, variables);
  const [potential, boundary] = [params.potential.trim(), params.boundary.trim()];
  // The example's solution does not belong to the user's own potential or wall values.
  const text =
    (potential || boundary) && params.exact === schrodinger2d.params.exact.default ? "" : params.exact.trim();
  if (!text && !boundary)
    throw new InputError('With no values on the wall, ψ is zero. Give "boundary", or an exact solution.');
  const exact = text ? read(text, "The exact solution") : undefined;
  const values = exact && sampleInside(region, exact);

  let system: System;
  if (exact && !potential) {
    if (values?.some((value) => !(value * values[0] > 0)))
      throw new InputError(
        "The exact solution has zeros inside the wall, so V = E + ∇²ψ/ψ does not follow from it. Give V too.",
      );
    const inverse = read(`1/(${text})`, "The exact solution");
    system = systemOf(region, method, exact.apply({ xx: inverse, yy: inverse }, "The potential of"), energy);
  } else system = systemOf(region, method, read(potential || "0", "The potential"));
  const warnings = [
    ...checkResolution(system, energy),
    ...(exact && potential ? mismatchOf(system, energy, exact) : []),
  ];
  return inSteps(
    region,
    solve(system, energy, boxFormula(boundary || text, region.box, variables), values),
    warnings,
  );
}
