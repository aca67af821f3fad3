/** The flame of Sagaut et al., (196)-(197), in units of its thickness D/s_L and its speed s_L. */
import { modelOf, numbersOf, steppingOf } from "../../../analysis/diffusion/model.ts";
import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { createStepper, stepperFields } from "../../../time/stepper.ts";
import { FixedClock } from "../../clock.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { uniformLine, type Line } from "../../line.ts";
import { advance, inWorkspace } from "../../march.ts";
import { errorsOf } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import { automaticStep } from "../../step-limit.ts";
import { transportFields, transportRate } from "../convection-diffusion/equation.ts";
import { judgeFlow, methodPhrase } from "../convection-diffusion/verdict.ts";
import type { Params } from "./problem.ts";

/** (1 + exp(-m x))^(-1/m), in a form that cannot overflow. */
function front(x: number, m: number): number {
  return Math.exp(Math.min(x, 0) - Math.log1p(Math.exp(-m * Math.abs(x))) / m);
}

/** An undershoot below T = 0 does not burn. */
function heatRelease(temperature: number, m: number): number {
  const power = Math.max(temperature, 0) ** m;
  return (m + 1) * (1 - power) * power * temperature;
}

/** A front this near its far values at both ends is inside the domain, and its speed can be read. */
const INSIDE = 1e-3;

function viewsOf({ domain }: Line): View[] {
  const along = { coordinate: "x", x: { label: "$x s_L/D$", range: domain } };
  const profile = (id: string, title: string, label: string, name: string, exact?: string): View => ({
    ...along,
    kind: "profile",
    id,
    title,
    y: { label, ...(name === "temperature" && { range: [-0.05, 1.05] as const }) },
    curves: [...(exact ? [{ name: exact, label: "Exact", style: "exact" as const }] : []), { name }],
  });
  return [
    profile("solution", "Temperature", "$T$", "temperature", "exact"),
    profile("reaction", "Reaction", "Heat release", "release", "exactRelease"),
    profile("error", "Error", "$T - T_{exact}$", "error"),
    {
      ...along,
      kind: "space-time",
      id: "space-time",
      title: "Space–time",
      field: "temperature",
      label: "$T$",
      range: [0, 1],
    },
    {
      kind: "readout",
      id: "readout",
      title: "Against the exact front",
      columns: ["Flame speed over $s_L$", "Largest error"],
      rows: [{ label: "", scalars: ["flameSpeed", "maxError"] }],
    },
  ];
}

export function start({ params, scheme, integrator }: MethodSetup<Params>): Simulation {
  const { nodes, velocity, exponent: m, endTime } = params;
  const line = uniformLine(params.domain, nodes, false);
  const { x, spacing } = line;
  const method = { scheme, integrator, method: params.method };
  const stepping = steppingOf(method);
  // Lax-Wendroff's limits are near those of RK2. The burnt gas relaxes at the rate m (m + 1).
  const judged = params.method === "lines" ? integrator : resolveIntegrator("rk2");
  const transport = {
    scheme,
    integrator: judged,
    convection: velocity / spacing,
    diffusion: 1 / spacing ** 2,
  };
  const wanted = params.dt ?? Math.min(automaticStep(transport, endTime), 0.5 / (m * (m + 1)));
  const pace = new FixedClock({ dt: wanted, endTime, nodes });
  const { dt } = pace;
  const flow = { cfl: (velocity * dt) / spacing, diffusionNumber: dt / spacing ** 2 };
  const { warnings, cause } = judgeFlow(
    modelOf(method, { dimensions: 1 }),
    flow,
    "Shorten the time step, or choose another method.",
  );
  const exactAt = (position: number, time: number): number => front(position - (velocity - 1) * time, m);

  return inWorkspace(
    { shape: [nodes], fields: 1 + transportFields(1) + stepperFields(stepping) },
    (workspace) => {
      const state = workspace.field();
      state.set(x.map((position) => exactAt(position, 0)));
      const transported = transportRate(method, {
        workspace,
        boundary: "bounded",
        numbers: numbersOf(flow),
        dt,
      });
      const rate = (temperature: Float64Array, _: number, out: Float64Array): void => {
        transported(temperature, out);
        for (let node = 0; node < nodes; node++) out[node] += heatRelease(temperature[node], m);
      };
      const constrain = (temperature: Float64Array, time: number): void => {
        temperature[0] = exactAt(x[0], time);
        temperature[nodes - 1] = exactAt(x[nodes - 1], time);
      };
      const stepper = createStepper(stepping, { size: nodes, rate, constrain }, { workspace });
      const march = { state, stepper, pace, guard: new GrowthGuard(state), cause };

      const frame = (): Snapshot & { fields: Record<string, Float64Array> } => {
        const exact = x.map((position) => exactAt(position, pace.time));
        const { error, maxError, rmsError } = errorsOf(state, exact);
        // The gas burnt beyond what the exact front has burnt, per unit time, is the error in the flame speed.
        const excess = (spacing * error.reduce((sum, value) => sum + value)) / pace.time;
        const flameSpeed = exact[0] < INSIDE && exact[nodes - 1] > 1 - INSIDE ? 1 + excess : NaN;
        const [release, exactRelease] = [state, exact].map((field) =>
          field.map((value) => heatRelease(value, m)),
        );
        return {
          fields: { temperature: state.slice(), exact, error, release, exactRelease },
          scalars: { flameSpeed, maxError, rmsError },
        };
      };
      return {
        grid: { x },
        views: viewsOf(line),
        warnings,
        pace,
        get magnitude(): number {
          return march.guard.magnitude;
        },
        step: () => advance(march),
        frame,
        outcome(): Outcome {
          const { fields, scalars } = frame();
          const speed = Number.isFinite(scalars.flameSpeed)
            ? `The flame has burnt at ${formatNumber(scalars.flameSpeed, 6)} times its exact speed.`
            : "No flame speed can be read unless the run has begun and the whole front is in the domain.";
          return {
            values: finiteOrNull({ time: pace.time, steps: pace.step, dt, ...flow, ...scalars }),
            data: { x: x.slice(), temperature: fields.temperature, exact: fields.exact },
            summary: methodPhrase(params.method) + speed,
          };
        },
      };
    },
  );
}
