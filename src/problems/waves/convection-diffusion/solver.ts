import {
  modelOf,
  numbersOf,
  sourceShare,
  steppingOf,
  type Method,
} from "../../../analysis/diffusion/model.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { createMultiplier, gridWavenumbers } from "../../../numerics/grid-fft.ts";
import { requireRoom } from "../../../numerics/workspace.ts";
import { createStepper, stepperFields, type Stepper } from "../../../time/stepper.ts";
import { boxFormula, uniformBox } from "../../box.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { advance, inWorkspace } from "../../march.ts";
import { errorsOf } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import { startBounded } from "./bounded.ts";
import { transportFields, transportRate, withFilters, type Discrete } from "./equation.ts";
import { Experiment } from "./experiment.ts";
import { modesOf } from "./modes.ts";
import { paceOf } from "./pace.ts";
import type { LineParams, PlaneParams } from "./problems.ts";
import { judgeFlow, methodPhrase, wavePhrase } from "./verdict.ts";
import { viewsOf } from "./views.ts";

type Params = LineParams | PlaneParams;

function stepperOf(method: Method, discrete: Discrete, cutoff: number): Stepper {
  const { workspace, numbers, dt } = discrete;
  const { size, shape } = workspace;
  const transport = transportRate(method, discrete);
  const shares = gridWavenumbers(shape[0]).map((kh) => sourceShare(kh, cutoff));
  const highPass = numbers.reaction !== 0 && cutoff > 0 ? createMultiplier(shape, shares) : undefined;
  const passed = new Float64Array(highPass ? size : 0);
  const rate = (u: Float64Array, _: number, out: Float64Array): void => {
    transport(u, out);
    if (numbers.reaction === 0) return;
    highPass?.(u, passed);
    const source = highPass ? passed : u;
    for (let node = 0; node < size; node++) out[node] += (numbers.reaction / dt) * source[node];
  };
  const stepping = steppingOf(method);
  const stepper = createStepper(stepping, { size, rate, linear: true }, { workspace });
  return withFilters(stepper, method, workspace, stepping.method.form === "three-level");
}

export function start({ params, variables, scheme, integrator }: MethodSetup<Params>): Simulation {
  if ("boundary" in params) {
    if (params.boundary === "bounded") return startBounded({ params, variables, scheme, integrator });
    if (params.mapping !== "xi" || params.exact !== "" || params.node !== null) {
      throw new InputError(
        'Only a bounded line takes "mapping", "exact" and "node". Clear them, or set "boundary" to "bounded".',
      );
    }
  }
  const box =
    "angle" in params
      ? uniformBox(params.domain, params.nodes, true)
      : uniformBox([params.domain], [params.nodes], true);
  const { shape, grid } = box;
  const dimensions = "angle" in params ? 2 : 1;
  const cutoff = "cutoff" in params ? params.cutoff : 0;
  const method: Method = { ...params, scheme, integrator };
  const fields = 2 + transportFields(dimensions) + stepperFields(steppingOf(method));
  // The analysis and the exact solution take as much room again.
  requireRoom({ shape, fields: 2 * fields });
  const { pace, flow } = paceOf(
    params,
    box.lines.map((line) => line.spacing),
    shape[0] * (shape[1] ?? 1),
  );
  const numbers = numbersOf(flow);

  return inWorkspace({ shape, fields }, (workspace) => {
    const u = workspace.field();
    u.set(boxFormula(params.initial, box, variables).sample(...box.lines.map(({ x }) => x)));
    const model = modelOf(method, { dimensions, cutoff });
    const modes = modesOf(u, shape, numbers, cutoff);
    const experiment = new Experiment(model, numbers, modes, {
      period: model.damping ? params.filterEvery : 1,
      steps: pace.steps,
    });
    const { warnings, cause } = judgeFlow(model, flow);
    const stepper = stepperOf(method, { workspace, boundary: "periodic", numbers, dt: pace.dt }, cutoff);
    const guard = new GrowthGuard(u);
    const size = guard.magnitude;
    const march = { state: u, stepper, pace, guard, cause };
    experiment.observe(u, size, 0);

    return {
      grid,
      views: viewsOf(box, size || 1, experiment.unstable),
      warnings,
      pace,
      get magnitude(): number {
        return guard.magnitude;
      },
      step(): void {
        // What the source itself adds is no instability.
        guard.allow(size * Math.exp(numbers.reaction * (pace.step + 1)));
        advance(march);
        experiment.observe(u, guard.magnitude, pace.step);
      },
      sample: () => experiment.readings(),
      frame(): Snapshot {
        const exact = modes.exact(pace.step);
        const { error } = errorsOf(u, exact);
        return {
          fields: { u: u.slice(), error, ...(dimensions === 1 && { exact }) },
          scalars: experiment.readings(),
        };
      },
      outcome(): Outcome {
        const { time, step: steps, dt } = pace;
        const exact = modes.exact(steps);
        const { maxError, rmsError } = errorsOf(u, exact);
        const [{ cfl, diffusionNumber }, [kxh, kyh]] = [flow, experiment.wave];
        const facts = { time, steps, dt, cfl, diffusionNumber, maxError, rmsError, maxAbs: guard.magnitude };
        const coordinates = Object.entries(grid).map(([name, along]) => [name, along.slice()]);
        return {
          values: finiteOrNull({
            ...facts,
            ...(dimensions === 1 ? { kh: kxh } : { kxh, kyh }),
            ...experiment.readings(),
          }),
          data: { ...(Object.fromEntries(coordinates) as Outcome["data"]), u: u.slice(), exact },
          summary: `${methodPhrase(params.method)}The main wave has ${wavePhrase(experiment.wave, dimensions)}. The largest error at $t$ = ${formatNumber(time, 3)} is ${formatNumber(maxError, 2)}.`,
        };
      },
    };
  });
}
