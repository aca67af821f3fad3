import type { Frame, View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import type { Workspace } from "../../../numerics/workspace.ts";
import { FixedClock } from "../../clock.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { uniformLine } from "../../line.ts";
import { inWorkspace } from "../../march.ts";
import { errorsOf, maxNorm, meanSquare } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import { blowUp } from "../instability.ts";
import { type Excitation, excite } from "./excitation.ts";
import { COORDINATES, crop, type Extent, type Medium, sampleVelocity } from "./medium.ts";
import type { LineParams, PlaneParams } from "./problems.ts";
import { Propagator, workspaceFor } from "./propagator.ts";
import { courantNumber, instabilityOf, longestStep, UNFORESEEN } from "./stability.ts";
import { viewsOf } from "./views.ts";

type ShearSetup<P> = MethodSetup<P, "scheme">;

class ShearRun implements Simulation {
  readonly grid: Simulation["grid"];
  readonly views: View[];
  readonly warnings: string[];
  readonly pace: FixedClock;

  private readonly medium: Medium;
  private readonly propagator: Propagator;
  private readonly excitation: Excitation;
  private readonly guard: GrowthGuard;
  private readonly cause: string;
  private readonly maxStep: number;
  private readonly isPlaneWave: boolean;
  /** The solution without the layer. */
  private readonly u: Float64Array;
  private maxAbs: number = 0;
  private peak: number = 0;
  /** The mean square of a wave that has yet to spread or leave, to measure errors by. */
  private power: number = 0;
  private largestRelativeError: number = 0;

  constructor({ params, variables, scheme }: ShearSetup<PlaneParams>, extent: Extent, workspace: Workspace) {
    const lines = params.domain.map((ends, axis) =>
      uniformLine(ends, params.nodes[axis], extent.layer === 0),
    );
    const values = { h: lines[0].spacing, ...variables };
    const axes = lines.map(({ x }) => x);
    const velocity = sampleVelocity(params.velocity, axes, values);
    const spacings = lines.map(({ spacing }) => spacing);
    const medium = { ...extent, spacings, velocity, anisotropy: params.anisotropy };
    this.medium = medium;
    this.grid = Object.fromEntries(axes.map((nodes, axis) => [COORDINATES[axis], nodes]));
    this.pace = new FixedClock({ dt: params.dt, endTime: params.endTime, nodes: workspace.size });

    const stepping = { scheme, order: params.timeOrder, dt: this.pace.dt };
    const scene = { params, lines, medium, values, dt: stepping.dt };
    this.propagator = new Propagator(medium, stepping, workspace);
    this.excitation = excite(scene, this.propagator);
    this.isPlaneWave = params.wave === "plane";
    this.views = viewsOf(scene, this.excitation);
    this.guard = new GrowthGuard(this.propagator.current);
    this.guard.allow(this.excitation.size);

    const instability = instabilityOf(medium, stepping);
    this.warnings = instability ? [instability.warning] : [];
    this.cause = instability?.cause ?? UNFORESEEN;
    this.maxStep = longestStep(medium, stepping);
    this.u = new Float64Array(velocity.length);
    this.observe();
  }

  get magnitude(): number {
    return this.guard.magnitude;
  }

  step(): void {
    this.propagator.step(this.pace.step, this.excitation.forcing);
    if (!this.guard.accept()) throw blowUp(this.cause);
    this.pace.tick();
    this.observe();
  }

  sample(): Frame["scalars"] {
    return { maxAbs: this.maxAbs };
  }

  frame(): Snapshot {
    const { u, maxAbs } = this;
    const exact = this.excitation.exact?.(this.pace.time);
    const modelled = this.views.some(({ id }) => id === "model");
    return {
      fields: {
        u: u.slice(),
        ...(exact && { exact }),
        ...(modelled && { velocity: this.medium.velocity.slice() }),
      },
      scalars: { maxAbs, ...(exact && this.errorsAgainst(exact)) },
    };
  }

  outcome(): Outcome {
    const { u, medium, maxAbs, peak, maxStep } = this;
    const { time, step: steps, dt } = this.pace;
    const exact = this.excitation.exact?.(time);
    const errors = exact && this.errorsAgainst(exact);
    const [cfl, criticalCfl] = [dt, maxStep].map((step) => courantNumber(medium, step));
    const largestRelativeError = this.isPlaneWave ? this.largestRelativeError : NaN;
    const when = `at $t$ = ${formatNumber(time, 3)} s`;
    const finding = this.isPlaneWave
      ? `The relative error reaches ${formatNumber(100 * largestRelativeError, 3)}%`
      : errors
        ? `The largest error ${when} is ${formatNumber(errors.maxError, 2)}`
        : `The domain holds ${formatNumber(peak && maxAbs / peak, 2)} of the peak ${when}`;
    const grid = Object.entries(this.grid).map(([name, nodes]) => [name, nodes.slice()] as const);
    return {
      values: finiteOrNull({
        time,
        steps,
        dt,
        maxStep,
        cfl,
        criticalCfl,
        maxAbs,
        peak,
        largestRelativeError,
        ...errors,
      }),
      data: {
        ...Object.fromEntries(grid),
        u: u.slice(),
        velocity: medium.velocity.slice(),
        ...(exact && { exact }),
      },
      summary: `${finding}. $N_c$ is ${formatNumber(cfl, 3)}, against a limit of ${formatNumber(criticalCfl, 3)}.`,
    };
  }

  private observe(): void {
    const { u } = this;
    this.maxAbs = maxNorm(crop(this.medium, this.propagator.current, u));
    this.peak = Math.max(this.peak, this.maxAbs);
    if (!this.excitation.exact) return;
    this.power = Math.max(this.power, meanSquare(u));
    if (!this.isPlaneWave) return;
    const exact = this.excitation.exact(this.pace.time);
    this.power = meanSquare(exact);
    for (let node = 0; node < u.length; node++) exact[node] -= u[node];
    this.largestRelativeError = Math.max(
      this.largestRelativeError,
      Math.sqrt(meanSquare(exact) / this.power),
    );
  }

  private errorsAgainst(exact: Float64Array): Record<"maxError" | "rmsError" | "relativeError", number> {
    const { maxError, rmsError } = errorsOf(this.u, exact);
    return { maxError, rmsError, relativeError: this.power > 0 ? rmsError / Math.sqrt(this.power) : NaN };
  }
}

export function startPlane(setup: ShearSetup<PlaneParams>): Simulation {
  const { nodes, boundary, layer } = setup.params;
  const extent = { shape: nodes, layer: boundary === "absorbing" ? layer : 0 };
  return inWorkspace(workspaceFor(extent), (workspace) => new ShearRun(setup, extent, workspace));
}

/** A line is a box with one axis. */
export function startLine(setup: ShearSetup<LineParams>): Simulation {
  const { domain, nodes, waves, source } = setup.params;
  const box = { domain: [domain], nodes: [nodes], waves: [waves], source: [source], anisotropy: 0 };
  return startPlane({ ...setup, params: { ...setup.params, ...box } });
}
