/** A pattern of density that a uniform stream carries round a periodic line, unchanged. */
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { readFormula } from "../../../numerics/expression/formula.ts";
import { uniformLine, wrap } from "../../line.ts";
import { errorsOf } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import type { LineState, Moment } from "./line-case.ts";
import type { WaveParams } from "./problems.ts";
import { simulateLine } from "./simulation.ts";

function measure({ computed, exact }: Moment): Record<string, number> {
  const { maxError, rmsError } = errorsOf(computed.density, exact.density);
  const velocity = errorsOf(computed.velocity, exact.velocity);
  return {
    maxError,
    rmsError,
    maxVelocityError: velocity.maxError,
    rmsVelocityError: velocity.rmsError,
    maxPressureError: errorsOf(computed.pressure, exact.pressure).maxError,
  };
}

export function start(setup: Setup<WaveParams>): Promise<Simulation> {
  const { params, variables } = setup;
  const { domain, velocity, pressure } = params;
  const line = uniformLine(domain, params.nodes, true);
  const formula = readFormula(params.density, {
    coordinates: ["x"],
    values: { h: line.spacing, ...variables },
  });
  const stateAt = (x: number): LineState => ({
    density: formula.evaluate([wrap(line, x)]),
    velocity,
    pressure,
  });
  return simulateLine(setup, {
    domain,
    periodic: true,
    initial(x: number): LineState {
      const state = stateAt(x);
      if (state.density > 0 && state.density < Infinity) return state;
      throw new InputError(
        `The density is ${formatNumber(state.density)} at x = ${formatNumber(x)}. Give a formula that is positive everywhere.`,
      );
    },
    exact: (time) => (x) => stateAt(x - velocity * time),
    entropyChange: () => 0,
    measure,
    columns: { maxError: "Largest in $ρ$", maxVelocityError: "in $u$", maxPressureError: "in $p$" },
    summary: ({ maxError }) => `The largest error of the density is ${formatNumber(maxError, 3)}.`,
  });
}
