import { extentOf } from "../../../analysis/levels.ts";
import type { Range } from "../../../figures/figure.ts";
import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { meanOf } from "../../../numerics/vectors.ts";
import {
  linearFluxScheme,
  nonlinearScheme,
  splitOperator,
  type FluxScheme,
} from "../../../schemes/nonlinear/flux-scheme.ts";
import { createStepper, type System } from "../../../time/stepper.ts";
import { axesOf, type Box, boxFormula } from "../../box.ts";
import { FixedClock } from "../../clock.ts";
import { gridLines } from "../../grids/lines.ts";
import { gridOf } from "../../grids/points.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { advance } from "../../march.ts";
import type { MethodSetup, Setup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation } from "../../simulation.ts";
import { judgeStep } from "../../step-limit.ts";
import { boxOf, scalarErrors, scalarFields, scalarViews } from "../scalar-field.ts";
import { exactSolution } from "./exact.ts";
import { readFlux, type Flux } from "./flux.ts";
import type { Params } from "./problem.ts";

const UNFORESEEN =
  "The step is within the linear limit, so the wiggles at a shock have grown, or have taken u to where the flux " +
  "is undefined. Try WENO5 or an upwind scheme, or a lower N_c.";

const OVERSHOOT: View = {
  kind: "history",
  id: "overshoot",
  title: "Overshoot",
  y: { label: "Beyond the range of the data" },
  curves: [{ name: "overshoot" }],
};

function rateOf(scheme: FluxScheme, box: Box, fluxes: Flux[]): System["rate"] {
  const terms = box.lines.map(({ x, spacing }, axis) => {
    const lines = gridLines(box, axis);
    const differentiate = splitOperator(scheme, { nodes: x.length, boundary: "periodic", spacing });
    const [state, flux, speed, slope] = [0, 1, 2, 3].map(lines.buffer);
    const law = fluxes[axis];
    return (u: Float64Array, out: Float64Array): void => {
      for (const start of lines.starts) {
        lines.read(u, start, state);
        let { fastest } = law;
        for (let node = 0; node < state.length; node++) {
          flux[node] = law.value(state[node]);
          speed[node] = law.speed(state[node]);
          fastest = Math.max(fastest, Math.abs(speed[node]));
        }
        differentiate({ state, flux, speed }, fastest, slope);
        lines.add(slope, -1, start, out);
      }
    };
  });
  return (u, _, out) => {
    out.fill(0);
    for (const subtract of terms) subtract(u, out);
  };
}

function overshootOf(u: Float64Array, [low, high]: Range): number {
  const [minU, maxU] = extentOf([u]);
  return Math.max(0, low - minU, maxU - high);
}

function summaryOf(overshoot: number, meanError: number): string {
  const range = overshoot > 0 ? `overshoots by ${formatNumber(overshoot, 2)}` : "does not overshoot";
  return `$u$ ${range}${Number.isNaN(meanError) ? "" : `; mean error ${formatNumber(meanError, 2)}`}.`;
}

export function start(setup: Setup<Params>): Simulation {
  // Both problems declare a scheme and an integrator.
  const { params, variables, scheme, integrator } = setup as MethodSetup<Params>;
  const { method, cfl, endTime, steps } = params;
  const box = boxOf(params, true);
  const initial = boxFormula(params.initial, box, variables);
  const u = initial.sample(...axesOf(box));
  // A crest between two nodes will reach one, and is no overshoot.
  const between = axesOf(box).map((x, axis) => x.map((at) => at + box.lines[axis].spacing / 2));
  const range = extentOf([u, initial.sample(...between)]);
  const texts = "fluxY" in params ? [params.flux, params.fluxY] : [params.flux];
  const fluxes = texts.map((text) => readFlux(text, variables, range));
  const chosen = method === "linear" ? linearFluxScheme(scheme) : nonlinearScheme(method, params);

  const convection = fluxes.reduce((sum, { fastest }, axis) => sum + fastest / box.lines[axis].spacing, 0);
  const dt = convection > 0 ? cfl / convection : endTime || 1;
  const pace = new FixedClock({ dt, endTime, steps, nodes: u.length });
  const transport = { scheme: chosen.base, integrator, convection, diffusion: 0 };
  const { warnings, cause } = judgeStep(transport, pace.dt, { symbol: "$N_c$", perStep: convection });
  const stepper = createStepper(integrator, { size: u.length, rate: rateOf(chosen, box, fluxes) });
  const guard = new GrowthGuard(u);
  const march = { state: u, stepper, pace, guard, cause: warnings.length > 0 ? cause : UNFORESEEN };
  const exactAt = exactSolution(box, initial, fluxes, u[0]);
  const initialMean = meanOf(u);
  const sample = (): Record<string, number> => ({ overshoot: overshootOf(u, range) });

  return {
    grid: box.grid,
    views: [...scalarViews(box, u, exactAt !== undefined), OVERSHOOT],
    warnings,
    pace,
    get magnitude(): number {
      return guard.magnitude;
    },
    step: () => advance(march),
    sample,
    frame: () => ({ fields: scalarFields(box, u, exactAt?.(pace.time)), scalars: sample() }),
    outcome(): Outcome {
      const exact = exactAt?.(pace.time);
      const errors = scalarErrors(u, exact);
      const [minU, maxU] = extentOf([u]);
      const { overshoot } = sample();
      const clock = { time: pace.time, steps: pace.step, dt: pace.dt };
      const meanDrift = meanOf(u) - initialMean;
      return {
        values: finiteOrNull({ ...clock, ...errors, minU, maxU, overshoot, meanDrift }),
        data: { ...gridOf(box), u: u.slice(), ...(exact && { exact }) },
        summary: summaryOf(overshoot, errors.meanError),
      };
    },
  };
}
