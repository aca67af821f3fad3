/** A drop at rest, judged by Laplace's law. */
import { formatNumber } from "../../../figures/notation.ts";
import { extent } from "../../../figures/range.ts";
import { valuesOf } from "../../../numerics/pointwise/loop.ts";
import { norm } from "../../../numerics/pointwise/terms.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { presentPlane } from "../plane/simulation.ts";
import type { GasCase } from "../solver/parts.ts";
import { type Presentation, simulate } from "../solver/simulate.ts";
import type { GasSolver } from "../solver/solver.ts";
import { surfaceTension } from "./interface.ts";
import { mixedState, mixtureScalars } from "./mixture.ts";
import type { DropParams } from "./problems.ts";
import { methodSetup, mixtureOf, shareAt } from "./setup.ts";

function present(solver: GasSolver, { nodes, tension, radius, endTime }: DropParams): Presentation {
  const { gas, pace } = solver;
  const centre = Math.floor(nodes / 2) * (nodes + 1);
  const jump = (): number => gas.pressure[centre] - gas.pressure[0];
  // Nothing damps the sound, so the jump is averaged over the run. Hann's window keeps the ringing out of the mean.
  const sums = new Float64Array(2);
  const shown = presentPlane(
    solver,
    {
      leading: ["pressure", "volumeFraction"],
      measure: () => ({
        pressureJump: jump(),
        meanPressureJump: sums[1] > 0 ? sums[0] / sums[1] : jump(),
        laplaceJump: tension / radius,
        maxSpeed: extent(valuesOf(norm(gas.velocity), gas.size))[1],
      }),
      columns: { meanPressureJump: "Mean jump", laplaceJump: "$σ/R$" },
      views: [
        {
          kind: "history",
          id: "jump",
          title: "Pressure jump",
          y: { label: "centre less corner" },
          curves: [
            { name: "laplaceJump", label: "Laplace", style: "exact" },
            { name: "pressureJump", label: "Jump", style: "secondary" },
            { name: "meanPressureJump", label: "Mean so far" },
          ],
        },
      ],
      summary: ({ meanPressureJump, laplaceJump }) =>
        `The pressure jump averages ${formatNumber(meanPressureJump, 4)}, and Laplace's law gives ${formatNumber(laplaceJump, 4)}.`,
    },
    false,
  );
  return {
    ...shown,
    sample: () => ({ pressureJump: jump() }),
    observe(): void {
      const weight = gas.dt * Math.sin((Math.PI * pace.time) / endTime) ** 2;
      sums[0] += weight * jump();
      sums[1] += weight;
    },
    kept: { sums },
  };
}

export function start(setup: Setup<DropParams>): Promise<Simulation> {
  const { params } = setup;
  const { nodes, radius, first, second } = params;
  const gasCase: GasCase = {
    nodes: [nodes, nodes],
    domain: [
      [-0.5, 0.5],
      [-0.5, 0.5],
    ],
    boundaries: ["periodic", "periodic"],
    equationOfState: mixtureOf(params),
    scalars: mixtureScalars,
    initial: ([x, y]) =>
      mixedState(shareAt(radius - Math.hypot(x, y), 1 / nodes), [first[0], second[0]], [0, 0], 1),
    ...surfaceTension(params.tension),
    endTime: params.endTime,
  };
  return simulate(methodSetup(setup), gasCase, (solver) => present(solver, params));
}
