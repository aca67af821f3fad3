/** Convection and diffusion on a line with closures and prescribed ends, which may be stretched. */
import { modelOf, numbersOf, steppingOf, type Method } from "../../../analysis/diffusion/model.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { readFormula } from "../../../numerics/expression/formula.ts";
import type { Stepper } from "../../../time/stepper.ts";
import { stretchedOperator, stretchLine } from "../../grids/stretching.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { uniformLine } from "../../line.ts";
import { advance } from "../../march.ts";
import { errorsOf } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import { inflowStepper, type Inlet } from "../inflow.ts";
import { scalarErrors } from "../scalar-field.ts";
import { paceOf } from "./pace.ts";
import { NodeProbe } from "./probe.ts";
import type { LineParams } from "./problems.ts";
import { judgeFlow, methodPhrase, wavePhrase } from "./verdict.ts";
import { boundedViews } from "./views.ts";

function requireSupported({ method, filter, cutoff, nodes }: LineParams, node: number): void {
  const remedy =
    (method === "lax-wendroff-full" &&
      'The full Lax-Wendroff method needs a periodic line. Choose "lax-wendroff"') ||
    (filter.id !== "none" && 'A filter needs a periodic line here. Set "filter" to "none"') ||
    (cutoff > 0 && 'A source with a cutoff needs a periodic line. Set "cutoff" to 0');
  if (remedy) throw new InputError(`${remedy}, or set "boundary" to "periodic".`);
  if (node < 2 || node >= nodes) {
    throw new InputError(
      `Node ${node} is not between the ends of a line of ${nodes} nodes. Lower "node" or raise "nodes".`,
    );
  }
}

export function startBounded({
  params,
  variables,
  scheme,
  integrator,
}: Pick<MethodSetup<LineParams>, "params" | "variables" | "scheme" | "integrator">): Simulation {
  const { nodes, kh } = params;
  const node = params.node ?? Math.ceil(nodes / 2);
  requireSupported(params, node);
  const line = stretchLine(uniformLine(params.domain, nodes, false), params.mapping, variables);
  const { x, finest } = line;
  const { pace, flow } = paceOf(params, [finest], nodes);
  const { dt } = pace;
  const c = (flow.cfl * finest) / dt;
  const alpha = (flow.diffusionNumber * finest ** 2) / dt;
  const source = numbersOf(flow).reaction / dt;

  const method: Method = { scheme, integrator, method: params.method };
  const spread = params.method === "lines" ? alpha : alpha + (c * c * dt) / 2;
  const [first, second] = ([1, 2] as const).map((derivative) =>
    stretchedOperator(scheme, line, { derivative }),
  );
  const [slope, curvature] = [new Float64Array(nodes), new Float64Array(nodes)];
  const rate = (u: Float64Array, _: number, out: Float64Array): void => {
    first.apply(u, slope);
    second.apply(u, curvature);
    for (let at = 0; at < nodes; at++) out[at] = spread * curvature[at] - c * slope[at] + source * u[at];
  };
  const stepperFor = (ends: Inlet): Stepper =>
    inflowStepper(steppingOf(method), { size: nodes, rate }, ends, {});

  const known = params.exact.trim() !== "";
  const data = readFormula(known ? params.exact : params.initial, {
    coordinates: known ? ["x", "t"] : ["x"],
    values: { ...variables, h: line.spacing, hx: line.spacing, c, alpha, B: source },
  });
  const exactNow = (): Float64Array | undefined => (known ? data.sample(x, [pace.time]) : undefined);
  const initial = exactNow() ?? data.sample(x);
  const change = known ? data.derivative("t") : undefined;
  const ends: Inlet = {
    nodes: [0, nodes - 1],
    value: (at, time) => (known ? data.at(x[at], time) : initial[at]),
    rate: (at, time) => change?.tabulate([x[at]], [time])[0] ?? 0,
  };

  const u = initial.slice();
  const probe = new NodeProbe({ method, line, flow, dt, node, kh, stepperFor });
  const { warnings, cause } = judgeFlow(modelOf(method, { dimensions: 1 }), flow);
  const guard = new GrowthGuard(u);
  const size = guard.magnitude;
  const march = { state: u, stepper: stepperFor(ends), pace, guard, cause };

  return {
    grid: { x },
    views: boundedViews(line.domain, size || 1, known, node),
    warnings,
    pace,
    get magnitude(): number {
      return guard.magnitude;
    },
    step(): void {
      const next = pace.time + dt;
      guard.allow(size * Math.exp(source * next));
      for (const end of [0, nodes - 1]) guard.allow(ends.value(end, next));
      advance(march);
      probe.step();
    },
    sample: () => probe.readings(),
    frame(): Snapshot {
      const exact = exactNow();
      return {
        fields: { u: u.slice(), ...(exact && { exact, error: errorsOf(u, exact).error }) },
        scalars: probe.readings(),
      };
    },
    outcome(): Outcome {
      const exact = exactNow();
      const { maxError, rmsError } = scalarErrors(u, exact);
      const { cfl, diffusionNumber } = flow;
      const readings = probe.readings();
      const facts = { time: pace.time, steps: pace.step, dt, cfl, diffusionNumber, maxError, rmsError };
      const measured = Number.isFinite(readings.measuredAbsG)
        ? `, and the first step gives ${formatNumber(readings.measuredAbsG, 5)}`
        : "";
      return {
        values: finiteOrNull({ ...facts, maxAbs: guard.magnitude, node, kh, ...readings }),
        data: { x: x.slice(), u: u.slice(), ...(exact && { exact }) },
        summary: `${methodPhrase(params.method)}For ${wavePhrase([kh], 1)} at node ${node} the analysis predicts $|G|$ = ${formatNumber(probe.predictedAbsG, 5)}${measured}. It holds only until the wave changes shape.`,
      };
    },
  };
}
