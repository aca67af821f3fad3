import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import type { GasState } from "../normal-shock.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { entropyProduction, type RiemannSolution, solveRiemann, type Wave } from "./exact-riemann.ts";
import { blend, rightShare } from "./line-case.ts";
import { measureTube } from "./measures.ts";
import type { RiemannParams } from "./riemann-problem.ts";
import { simulateLine } from "./simulation.ts";

function gasOf([density, velocity, pressure]: number[]): GasState {
  return { density, velocity, pressure };
}

function warningsOf(
  { left, right, vacuum }: RiemannSolution,
  params: RiemannParams,
  origin: number,
): string[] {
  const arrival = (speed: number): number => Math.abs((params.domain[speed < 0 ? 0 : 1] - origin) / speed);
  const differ = (a: GasState, b: GasState): boolean =>
    Math.abs(a.density - b.density) > 1e-9 * Math.max(a.density, b.density);
  const isFelt = ({ ahead, behind }: Wave): boolean => differ(ahead, behind);
  const speeds = [left, right].filter(isFelt).map(({ head }) => head);
  if (differ(left.behind, right.behind)) speeds.push(left.behind.velocity);
  const first = Math.min(...speeds.map(arrival));
  const warnings = [];
  if (vacuum) warnings.push("The two states part fast enough to leave a vacuum, which no grid can hold.");
  if (first < params.endTime) {
    warnings.push(
      `A wave reaches an end of the tube at $t$ = ${formatNumber(first, 3)}, and the exact solution knows no ends. ` +
        "Lengthen the domain or stop sooner.",
    );
  }
  return warnings;
}

export function start(setup: Setup<RiemannParams>): Promise<Simulation> {
  const { params } = setup;
  const { domain, gamma, smoothing } = params;
  const origin = params.interface ?? (domain[0] + domain[1]) / 2;
  if (!(origin > domain[0] && origin < domain[1])) {
    throw new InputError(
      `The interface, ${origin}, must lie inside the domain [${domain.join(", ")}]. Move it, or change the domain.`,
    );
  }
  const [left, right] = [gasOf(params.left), gasOf(params.right)];
  const solution = solveRiemann(left, right, gamma);
  const { pressure: starPressure, velocity } = solution.left.behind;
  const starVelocity = solution.vacuum ? NaN : velocity;
  const smallest = 1e-9 * ((domain[1] - domain[0]) / params.nodes);
  return simulateLine(setup, {
    domain,
    periodic: false,
    initial: (x, spacing) => blend(left, right, rightShare(x - origin, spacing, smoothing)),
    exact: (time) => (x) => {
      const distance = Math.abs(x - origin) > smallest ? x - origin : 0;
      if (time > 0) return solution.at(distance / time);
      return distance > 0 ? right : left;
    },
    entropyChange: (time) => time * entropyProduction(solution, gamma),
    measure: ({ x, computed, time }) => ({
      ...measureTube(x, computed.density, solution, origin, time),
      starPressure,
      starVelocity,
    }),
    columns: {
      shockThickness: "Shock, cells",
      contactThickness: "Contact, cells",
      shockWiggle: "Shock wiggle, %",
      contactWiggle: "Contact wiggle, %",
    },
    summary: ({ l1Density }) => `At the end the $L_1$ error of the density is ${formatNumber(l1Density, 3)}.`,
    warnings: warningsOf(solution, params, origin),
  });
}
