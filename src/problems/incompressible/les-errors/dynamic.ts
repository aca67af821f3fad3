/** Runs that keep step with a dealiased spectral one, and the errors of their spectra (Park et al., eq. 31). */
import { sumOf } from "../../../numerics/vectors.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { createStepper, type Stepper } from "../../../time/stepper.ts";
import type { Discretisation } from "../box/convection.ts";
import { createFlow } from "../box/flow.ts";
import type { Modes } from "../box/modes.ts";
import { energySpectrum } from "../box/spectra.ts";
import type { SubgridChoice } from "../box/subgrid-force.ts";
import { type ErrorPart, exactMethod } from "./static.ts";

export interface Comparison extends SubgridChoice {
  modes: Modes;
  velocity: Float64Array;
  viscosity: number;
  /** Every run takes the spectral run's subgrid force, so that no model can answer its errors. */
  ideal: boolean;
}

/** Nothing drives the flow, so a run with this many times its first energy has blown up. */
const BLOWN_UP = 10;

class Run {
  /** NaN once the run has blown up. */
  spectrum: Float64Array;
  private readonly modes: Modes;
  private readonly state: Float64Array;
  private readonly stepper: Stepper;
  private readonly limit: number;
  private stage: number = 0;

  /** The leader writes its subgrid force at each stage into `forces`; in ideal LES the others read it there. */
  constructor(comparison: Comparison, method: Discretisation, forces: Float64Array[], leads: boolean) {
    const { modes, velocity, ideal } = comparison;
    const borrows = ideal && !leads;
    const flow = createFlow(modes, { ...comparison, ...method, ...(borrows && { model: "none" }) });
    const borrowed = new Float64Array(borrows ? velocity.length : 0);
    this.modes = modes;
    this.state = flow.stateOf(velocity);
    this.spectrum = energySpectrum(modes, velocity);
    this.limit = BLOWN_UP * sumOf(this.spectrum);
    this.stepper = createStepper(resolveIntegrator("rk3"), {
      size: flow.size,
      rate: (state, time, out) => {
        flow.rate(state, time, out);
        const force = (forces[this.stage++] ??= new Float64Array(velocity.length));
        if (leads) force.set(flow.force.subarray(0, force.length));
        if (!borrows) return;
        borrowed.set(force);
        flow.convection.project(borrowed);
        for (let at = 0; at < borrowed.length; at++) out[at] += borrowed[at];
      },
    });
  }

  get blownUp(): boolean {
    return Number.isNaN(this.spectrum[0]);
  }

  step(dt: number): void {
    if (this.blownUp) return;
    this.stage = 0;
    this.stepper.step(this.state, 0, dt);
    this.spectrum = energySpectrum(this.modes, this.state.subarray(0, 6 * this.modes.count));
    if (!(sumOf(this.spectrum) <= this.limit)) this.spectrum.fill(NaN);
  }
}

export class Lockstep {
  readonly reference: Run;
  /** For each method. WENO has no dealiased run. */
  readonly pairs: { aliased: Run; dealiased?: Run }[];
  /** In the order that they must take each step. */
  readonly runs: Run[];

  constructor(comparison: Comparison, methods: readonly Discretisation[]) {
    const forces: Float64Array[] = [];
    this.reference = new Run(comparison, exactMethod(), forces, true);
    this.pairs = methods.map((method) => ({
      aliased: new Run(comparison, method, forces, false),
      ...(!method.weno && { dealiased: new Run(comparison, { ...method, dealias: true }, forces, false) }),
    }));
    this.runs = [this.reference, ...this.pairs.flatMap((pair) => Object.values(pair))];
  }

  /** For each method, the distances between spectra as shares of the spectral run's energy. */
  errors(): Record<ErrorPart, number>[] {
    const { reference } = this;
    const distance = (first?: Run, second?: Run): number =>
      first && second
        ? sumOf(first.spectrum.map((energy, shell) => Math.abs(energy - second.spectrum[shell]))) /
          sumOf(reference.spectrum)
        : NaN;
    return this.pairs.map(({ aliased, dealiased }) => ({
      differencing: distance(reference, dealiased),
      aliasing: distance(dealiased, aliased),
      total: distance(reference, aliased),
    }));
  }
}
