import {
  highestFrequency,
  oscillationLimit,
  relationOf,
  wavesOf,
} from "../../../analysis/arakawa/dispersion.ts";
import { pitchOf } from "../../../analysis/arakawa/grids.ts";
import type { Frame, View } from "../../../figures/film.ts";
import { formatNumber, plainText } from "../../../figures/notation.ts";
import { componentsOf, type Workspace } from "../../../numerics/workspace.ts";
import { createStepper, stepperFields } from "../../../time/stepper.ts";
import { boxFormula, uniformBox, type Box } from "../../box.ts";
import { FixedClock } from "../../clock.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { advance, inWorkspace, type March } from "../../march.ts";
import { errorsOf, maxNorm } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import { latticeOf, latticeShape, sampleAt, shallowWaterSystem, slotsOf } from "./equation.ts";
import { balancedShare, modesOf, type Modes } from "./modes.ts";
import type { Params } from "./problem.ts";
import { viewsOf } from "./views.ts";
import { WaveMeter, type Factor } from "./wave-meter.ts";

const FREE_EDGES = "Free edges impose no condition on waves that enter, so the solution can grow there.";
const EDGE_CAUSE =
  "The interior is stable at this N_c, so the growth comes from the edges. Hold them at zero with the two-sided closure, or make the domain periodic.";

/** What the analysis says of a run. */
interface Forecast {
  /** The highest ω dt. */
  largestPhase: number;
  factorOf(wave: number[]): Factor;
}

function forecastOf(
  { params, scheme, integrator }: MethodSetup<Params>,
  spacings: number[],
  dt: number,
): Forecast {
  const speed = Math.sqrt(params.gravity * params.depth);
  const relation = relationOf(scheme, params.grid);
  const medium = {
    radius: speed / Math.abs(params.coriolis * spacings[0]),
    aspect: spacings[1] / spacings[0],
  };
  const cfl = (speed * dt) / spacings[0];
  return {
    largestPhase: cfl * highestFrequency(relation, medium),
    factorOf(wave: number[]): Factor {
      const [x, y] = wave.map((k, axis) => Float64Array.of(Math.abs(k) * spacings[axis]));
      const { frequency, absG } = wavesOf(relation, { ...medium, stepping: { integrator, cfl } }, x, y);
      return { phase: cfl * frequency[0], absG: absG[0] };
    },
  };
}

function instabilityOf(cfl: number, limit: number): string | null {
  if (cfl <= limit) return null;
  return limit === 0
    ? "This integrator amplifies undamped waves at any $N_c$. Choose another, such as rk4."
    : `$N_c$ = ${formatNumber(cfl)} is past the stability limit on this grid, ${formatNumber(limit)}. Lower it.`;
}

interface Followed {
  meter: WaveMeter;
  /** kx h and ky h. */
  kh: number[];
  exactFrequency: number;
  predicted: Factor;
}

class ShallowWaterRun implements Simulation {
  readonly grid: Simulation["grid"];
  readonly views: View[];
  readonly warnings: string[];
  readonly pace: FixedClock;

  private readonly params: Params;
  private readonly march: March;
  private readonly fields: Record<"eta" | "u" | "v", Float64Array>;
  private readonly cfl: number;
  private readonly modes?: Modes;
  private readonly followed?: Followed;

  constructor(setup: MethodSetup<Params>, lattice: Box, workspace: Workspace) {
    const { params, variables, scheme, integrator } = setup;
    const { coriolis, endTime, steps } = params;
    const periodic = params.boundary === "periodic";
    const speed = Math.sqrt(params.gravity * params.depth);
    const spacings = lattice.lines.map(({ spacing }) => spacing / pitchOf(params.grid));
    const dt = (params.cfl * Math.min(...spacings)) / speed;
    const pace = new FixedClock({ dt, endTime, steps, nodes: params.nodes[0] * params.nodes[1] });
    this.cfl = params.cfl * (pace.dt / dt);

    const slots = slotsOf(params);
    const state = workspace.field(slots.length);
    const parts = componentsOf(state, workspace);
    // In the formula h is that of the other grids, so that one text gives one surface on all of them.
    const initial = boxFormula(params.initial, uniformBox(params.domain, params.nodes, periodic), variables);
    slots.forEach(({ variable, position }, slot) => {
      if (variable === "eta") parts[slot].set(sampleAt(initial, lattice, position));
    });
    const system = shallowWaterSystem(params, scheme, lattice, workspace);
    system.constrain?.(state, 0);
    const [eta, u, v] = ["eta", "u", "v"].map(
      (name) => parts[slots.findIndex(({ variable }) => variable === name)],
    );

    const forecast = forecastOf(setup, spacings, pace.dt);
    const instability = instabilityOf(
      this.cfl,
      (this.cfl * oscillationLimit(integrator)) / forecast.largestPhase,
    );
    const guard = new GrowthGuard(state);
    // A wave of this height has a velocity √(g/H) times as large.
    guard.allow((guard.magnitude * speed) / params.depth);
    const stepper = createStepper(integrator, system, { workspace });
    this.march = { state, stepper, pace, guard, cause: instability ? plainText(instability) : EDGE_CAUSE };

    this.modes = periodic ? modesOf(eta, lattice, speed, coriolis) : undefined;
    const wave = this.modes?.strongest;
    if (wave) {
      this.followed = {
        meter: new WaveMeter(lattice, wave, eta),
        kh: wave.map((k, axis) => Math.abs(k) * spacings[axis]),
        exactFrequency: Math.hypot(coriolis, speed * Math.hypot(...wave)),
        predicted: forecast.factorOf(wave),
      };
    }
    this.params = params;
    this.pace = pace;
    this.fields = { eta, u, v };
    this.grid = lattice.grid;
    this.views = viewsOf(eta, params, Boolean(wave));
    this.warnings = instability ? [instability] : [];
    if (params.boundary === "free") this.warnings.push(FREE_EDGES);
  }

  get magnitude(): number {
    return this.march.guard.magnitude;
  }

  step(): void {
    advance(this.march);
    this.followed?.meter.record(this.fields.eta);
  }

  sample(): Frame["scalars"] {
    const maxAbs = maxNorm(this.fields.eta);
    if (!this.followed) return { maxAbs };
    const { meter, exactFrequency, predicted } = this.followed;
    const balanced = balancedShare(this.params.coriolis, exactFrequency);
    const exactPhase = exactFrequency * this.pace.dt;
    return {
      maxAbs,
      amplitude: meter.amplitude,
      exactAmplitude: balanced + (1 - balanced) * Math.cos(exactFrequency * this.pace.time),
      frequencyRatio: meter.factor().phase / exactPhase,
      predictedRatio: predicted.phase / exactPhase,
    };
  }

  frame(): Snapshot {
    const fields: Snapshot["fields"] = {};
    for (const [name, field] of Object.entries(this.fields)) fields[name] = new Float32Array(field);
    if (this.modes) fields.error = errorsOf(this.fields.eta, this.modes.at(this.pace.time)).error;
    return { fields, scalars: this.sample() };
  }

  outcome(): Outcome {
    const { fields, grid, followed, cfl } = this;
    const { time, step: steps, dt } = this.pace;
    const { eta, u, v } = fields;
    const { maxAbs, frequencyRatio, predictedRatio } = this.sample();
    const peak = eta.findIndex((height) => Math.abs(height) === maxAbs);
    const [peakX, peakY] = [grid.x[peak % grid.x.length], grid.y[Math.floor(peak / grid.x.length)]];
    const numbers: Record<string, number> = { time, steps, dt, cfl, maxAbs, peakX, peakY };
    const data: Outcome["data"] = {
      x: grid.x.slice(),
      y: grid.y.slice(),
      eta: eta.slice(),
      u: u.slice(),
      v: v.slice(),
    };
    let summary = `At $t$ = ${formatNumber(time, 3)} the largest $|η|$ is ${formatNumber(maxAbs, 3)}, at (${formatNumber(peakX, 3)}, ${formatNumber(peakY, 3)}).`;
    if (this.modes) {
      data.exact = this.modes.at(time);
      const { maxError, rmsError } = errorsOf(eta, data.exact);
      Object.assign(numbers, { maxError, rmsError });
      summary = `The largest error at $t$ = ${formatNumber(time, 3)} is ${formatNumber(maxError, 2)}.`;
    }
    if (followed) {
      const { meter, kh, predicted } = followed;
      const { phase, absG } = meter.factor();
      Object.assign(numbers, {
        kxh: kh[0],
        kyh: kh[1],
        frequency: phase / dt,
        frequencyRatio,
        predictedRatio,
      });
      Object.assign(numbers, { absG, geostrophicFactor: meter.steadyFactor(predicted) });
      if (Number.isFinite(frequencyRatio)) {
        summary += ` The strongest wave has $ω_N/ω$ = ${formatNumber(frequencyRatio, 6)}; the analysis gives ${formatNumber(predictedRatio, 6)}.`;
      }
    }
    return { values: finiteOrNull(numbers), data, summary };
  }
}

export function start(setup: MethodSetup<Params>): Simulation {
  const { params, integrator } = setup;
  const fields = 1 + slotsOf(params).length * (1 + stepperFields(integrator));
  return inWorkspace(
    { shape: latticeShape(params), fields },
    (workspace) => new ShallowWaterRun(setup, latticeOf(params), workspace),
  );
}
