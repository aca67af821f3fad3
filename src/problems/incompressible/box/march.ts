/** Steps the flow in the box: chooses the step, filters, keeps the energy's history and notices a blow-up. */
import { numbersIn, resumable, type Resumable } from "../../../numerics/saved.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveFilter } from "../../../schemes/filter.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { transferOf } from "../../../schemes/symbol.ts";
import type { Integrator } from "../../../time/integrator.ts";
import { createStepper, type Stepper } from "../../../time/stepper.ts";
import { AdaptiveClock, FixedClock } from "../../clock.ts";
import { Divergence } from "../../simulation.ts";
import { FlowStability } from "../stability.ts";
import { createFlow, type BoxFlow, type Budget, type FlowSettings } from "./flow.ts";
import { alongAxes, type Modes } from "./modes.ts";
import type { BoxParams } from "./options.ts";
import { energySpectrum, meanProduct } from "./spectra.ts";

export interface BoxCase {
  modes: Modes;
  velocity: Float64Array;
  viscosity: number;
  /** Increasing times that the run lands on and keeps the spectrum of. The last is its end. */
  stops: readonly number[];
  params: BoxParams;
  scheme: Scheme;
  integrator: Integrator;
}

/** Nothing drives the flow, so its energy can only fall. */
const ENERGY_LIMIT = 10;
/** The automatic step is found again when the speed or the viscosity has moved by this share. */
const DRIFT = 0.05;
/** An automatic run takes at least so many steps, for the sake of its histories. */
const FEWEST_STEPS = 40;
const UNFORESEEN =
  "The step was within the limit at the start. If the Stability view shows nodes past the edge, shorten it; if not, " +
  "aliasing has fed the short waves: use the skew-symmetric form, dealiasing, a subgrid model or an upwind scheme.";

function filterGains(modes: Modes, { filter }: BoxParams): Float64Array | null {
  if (filter.id === "none") return null;
  const transfer = transferOf(resolveFilter(filter));
  const [x, y, z] = alongAxes(modes, (number) => transfer((2 * Math.PI * number) / modes.nodes).re);
  return x.map((gain, mode) => gain * y[mode] * z[mode]);
}

export class BoxMarch {
  readonly modes: Modes;
  readonly flow: BoxFlow;
  readonly state: Float64Array;
  readonly velocity: Float64Array;
  readonly pace: AdaptiveClock;
  readonly warnings: string[];
  readonly kept: Resumable;
  readonly history: Record<"t" | "energy" | "dissipation", number[]> = { t: [], energy: [], dissipation: [] };
  /** One for each stop; NaN until the run is there. */
  readonly spectra: Float64Array[];
  budget: Budget = { viscous: 0, subgrid: 0, numerical: 0 };
  /** `speed` and `viscosity` are those that the automatic step `longest` was found for. */
  private readonly plan = { dt: 0, longest: 0, speed: 0, viscosity: 0, filteredAt: 0, filterLoss: 0 };
  private readonly given: BoxCase;
  private readonly settings: FlowSettings;
  private readonly stepper: Stepper;
  private readonly gains: Float64Array | null;
  private readonly lastGood: Float64Array;
  private readonly cause: string;
  /** The rate of the present state serves both the budget and the first stage of the next step. */
  private readonly rate: Float64Array;
  private rateIsFresh: boolean = false;

  constructor(given: BoxCase) {
    const { modes, params, viscosity, stops, integrator } = given;
    this.given = given;
    this.modes = modes;
    this.settings = { ...params, viscosity, scheme: params.weno ? resolveScheme("ud5") : given.scheme };
    const flow = (this.flow = createFlow(modes, this.settings));
    const state = (this.state = flow.stateOf(given.velocity));
    this.velocity = state.subarray(0, given.velocity.length);
    this.lastGood = state.slice();
    this.rate = new Float64Array(flow.size);
    this.gains = filterGains(modes, params);
    this.spectra = stops.map(() => new Float64Array(modes.cutoff).fill(NaN));
    const pace = (this.pace = new AdaptiveClock(stops[stops.length - 1]));
    const stepper = (this.stepper = createStepper(integrator, {
      size: flow.size,
      rate: (staged, time, out) => {
        if (this.rateIsFresh && staged === state) out.set(this.rate);
        else flow.rate(staged, time, out);
        this.rateIsFresh = false;
      },
    }));
    this.survey();
    this.record();
    const { dt } = new FixedClock({ dt: this.longestStep(), endTime: pace.endTime, nodes: modes.nodes ** 3 });
    this.plan.dt = dt;
    const { warnings, cause } = this.stability(this.totalViscosity()).judge(dt, [this.speed()]);
    this.warnings = warnings;
    this.cause = warnings.length > 0 ? cause : UNFORESEEN;
    const plan = numbersIn(this.plan, "dt", "longest", "speed", "viscosity", "filteredAt", "filterLoss");
    const spectra = resumable(Object.fromEntries(this.spectra.entries()));
    this.kept = resumable({ state, pace, stepper, plan, spectra, ...this.history }, () => this.survey());
  }

  /** The last step, or before any the first. */
  get dt(): number {
    return this.plan.dt;
  }

  get energy(): number {
    return meanProduct(this.modes, this.velocity, this.velocity) / 2;
  }

  get dissipation(): number {
    return this.budget.viscous + this.budget.subgrid + this.budget.numerical;
  }

  stability(viscosity: number): FlowStability {
    const { scheme, diffusion } = this.settings;
    const spacing = this.modes.length / this.modes.nodes;
    return new FlowStability({
      scheme,
      integrator: this.given.integrator,
      // The exact second derivative bounds a first derivative taken twice.
      diffusionScheme:
        diffusion === "scheme" && scheme.second !== "twice" ? scheme : resolveScheme("fourier"),
      spacings: [spacing, spacing, spacing],
      diffusivities: [viscosity],
      filtered: this.gains !== null,
    });
  }

  step(): void {
    const { pace, state, plan } = this;
    const stop = this.given.stops.find((time) => time > pace.time) ?? pace.endTime;
    const steps = Math.ceil(((stop - pace.time) / pace.fit(this.longestStep())) * (1 - 1e-9));
    const dt = (stop - pace.time) / steps;
    this.lastGood.set(state);
    this.stepper.step(state, pace.time, dt);
    if (!(this.energy <= ENERGY_LIMIT * this.history.energy[0])) {
      state.set(this.lastGood);
      this.survey();
      throw new Divergence(`The energy passed ${ENERGY_LIMIT} times its first value. ${this.cause}`);
    }
    pace.tick((plan.dt = dt));
    if (steps === 1) pace.time = stop;
    if (this.gains && pace.step % this.given.params.filterEvery === 0) this.filter(this.gains);
    this.survey();
    this.record();
  }

  private filter(gains: Float64Array): void {
    const { velocity, plan, pace } = this;
    const before = this.energy;
    for (let at = 0; at < velocity.length; at++) velocity[at] *= gains[(at >> 1) % gains.length];
    plan.filterLoss = (before - this.energy) / (pace.time - plan.filteredAt);
    plan.filteredAt = pace.time;
  }

  private survey(): void {
    this.flow.rate(this.state, this.pace.time, this.rate);
    this.rateIsFresh = true;
    this.budget = this.flow.budget(this.state);
    this.budget.numerical += this.plan.filterLoss;
  }

  private record(): void {
    const { history, pace } = this;
    history.t.push(pace.time);
    history.energy.push(this.energy);
    history.dissipation.push(this.dissipation);
    this.given.stops.forEach((stop, index) => {
      if (stop === pace.time) this.spectra[index].set(energySpectrum(this.modes, this.velocity));
    });
  }

  /** The largest |u| + |v| + |w|. Global splitting damps each axis by its own largest speed, wherever that is. */
  private speed(): number {
    const [u, v, w] = this.flow.convection.onGrid;
    let [fastest, alongX, alongY, alongZ] = [0, 0, 0, 0];
    for (let node = 0; node < u.length; node++) {
      const x = Math.abs(u[node]);
      const y = Math.abs(v[node]);
      const z = Math.abs(w[node]);
      if (x + y + z > fastest) fastest = x + y + z;
      if (x > alongX) alongX = x;
      if (y > alongY) alongY = y;
      if (z > alongZ) alongZ = z;
    }
    return this.settings.splitting === "global" ? alongX + alongY + alongZ : fastest;
  }

  private totalViscosity(): number {
    return this.settings.viscosity + this.flow.subgrid.largestViscosity();
  }

  private longestStep(): number {
    const { plan, pace } = this;
    if (this.given.params.dt !== null) return this.given.params.dt;
    const [speed, viscosity] = [this.speed(), this.totalViscosity()];
    const moved = (now: number, then: number): boolean => Math.abs(now - then) > DRIFT * then;
    if (moved(speed, plan.speed) || moved(viscosity, plan.viscosity)) {
      const stable = this.stability(viscosity).automaticStep([speed]);
      Object.assign(plan, {
        speed,
        viscosity,
        longest: Math.min(stable, pace.endTime / FEWEST_STEPS || stable),
      });
    }
    return plan.longest;
  }
}
