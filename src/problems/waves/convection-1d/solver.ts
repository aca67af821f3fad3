import type { ErrorSources } from "../../../analysis/error-sources.ts";
import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { own } from "../../../input/json.ts";
import { readFormula } from "../../../numerics/expression/formula.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import type { Stepper } from "../../../time/stepper.ts";
import { FixedClock } from "../../clock.ts";
import { stretchLine } from "../../grids/stretching.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { uniformLine, wrap } from "../../line.ts";
import { errorsOf, maxNorm } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import { judgeStep } from "../../step-limit.ts";
import { blowUp, unforeseenCause } from "../instability.ts";
import {
  type Convection,
  convectionPair,
  convectionStepper,
  exactSolution,
  upstreamNode,
} from "./equation.ts";
import { type Forecast, forecastOf, instabilityOf } from "./forecast.ts";
import { PacketMeter } from "./packet-meter.ts";
import type { Params } from "./params.ts";
import { sourcesOn, sourceViews, splitOf, splitSentence } from "./sources.ts";
import { aliasOf, createSpectrometer, momentsOf, type Spectrometer } from "./spectrum.ts";
import { viewsOf } from "./views.ts";

const VANISHES =
  "The initial condition is zero at every node, or only round-off, so there is nothing to measure.";

/** Whether the nodes see only round-off of a profile that lives between them, as sin(πx/h) does. */
function vanishesAtNodes({ line, initial }: Convection, size: number): boolean {
  const between = line.x.subarray(1).map((x) => initial.evaluate([x - line.spacing / Math.E]));
  return size === 0 || size < 1e-9 * maxNorm(between);
}

/** An error this many times the size of the signal is a packet of its own. */
const FOCUSED = 3;

/** Where the error is largest, counting nodes from 1, and its strongest wave. */
type Focus = Record<"errorNode" | "errorKh", number>;

function focusSentence({ errorNode, errorKh }: Focus): string {
  return `It has focused at node ${errorNode}, in the wave at $kh$ = ${formatNumber(errorKh, 3)}.`;
}

class ConvectionRun implements Simulation {
  readonly grid: Simulation["grid"];
  readonly views: View[];
  readonly warnings: string[] = [];
  readonly pace: FixedClock;

  private readonly problem: Convection;
  private readonly u: Float64Array;
  private readonly cfl: number;
  private readonly firstMagnitude: number;
  private readonly stepper: Stepper;
  private readonly guard: GrowthGuard;
  private readonly spectrometer: Spectrometer;
  private readonly forecast: Forecast;
  private readonly meter: PacketMeter;
  private readonly causeOfGrowth: string;
  private readonly sources?: ErrorSources;

  constructor({ params, variables, scheme, integrator }: MethodSetup<Params>) {
    const { speed, nodes, steps, endTime } = params;
    if (speed === 0) throw new InputError('"speed" must not be 0, because the time step is cfl h/|speed|.');
    const uniform = uniformLine(params.domain, nodes, params.boundary === "periodic");
    const line = stretchLine(uniform, params.mapping, variables);
    const dt = (params.cfl * line.finest) / Math.abs(speed);
    this.pace = new FixedClock({ dt, endTime, steps, nodes });
    this.cfl = params.cfl * (this.pace.dt / dt);

    const initial = readFormula(params.initial, {
      coordinates: ["x"],
      values: { h: line.spacing, ...variables },
    });
    this.problem = { line, speed, initial, symmetrised: params.symmetrised };
    this.u = initial.sample(line.x);
    this.stepper = convectionStepper(this.problem, scheme, integrator, resolveIntegrator(params.start));
    this.guard = new GrowthGuard(this.u);
    this.firstMagnitude = this.guard.magnitude;
    this.spectrometer = createSpectrometer(line);
    this.grid = { x: line.x, kh: this.spectrometer.kh };
    this.views = viewsOf(line, this.u);

    const pair = convectionPair(this.problem, scheme, integrator);
    const spectrum = { kh: this.spectrometer.kh, amplitudes: this.spectrometer.amplitudes(this.u) };
    const named = initial.mentions("kh") ? own(variables, "kh") : undefined;
    const carrier = typeof named === "number" ? aliasOf(named) : momentsOf(spectrum).centroid;
    this.forecast = forecastOf(pair, this.cfl, carrier, spectrum, this.magnitude);
    if (line.stretch) {
      // A packet's kh changes as it crosses a stretched grid, so only the finest cells' limit is foreseen.
      this.forecast = { ...this.forecast, groupVelocity: NaN, absG: NaN, blowUpStep: NaN };
      const convection = Math.abs(speed) / line.finest;
      const transport = { scheme, integrator, convection, diffusion: 0 };
      const verdict = judgeStep(transport, this.pace.dt, {
        symbol: "In the finest cells $N_c$",
        perStep: convection,
      });
      this.warnings.push(...verdict.warnings);
      this.causeOfGrowth = verdict.cause;
      this.views = this.views.filter(({ kind }) => kind !== "readout");
    } else {
      const instability = instabilityOf(pair, this.cfl, this.forecast, this.pace);
      if (instability) this.warnings.push(instability.warning);
      this.causeOfGrowth = instability?.cause ?? unforeseenCause(line.periodic);
    }

    if (params.sources !== "none") {
      const reference = params.sources === "carrier" ? carrier : Math.PI;
      this.sources = sourcesOn(line, pair, this.u, { cfl: this.cfl, direction: Math.sign(speed), reference });
      this.views.splice(2, 0, ...sourceViews(line));
    }

    const vanishes = line.periodic && vanishesAtNodes(this.problem, this.magnitude);
    if (vanishes) this.warnings.push(VANISHES);
    const single = line.periodic && momentsOf(spectrum).spread < 1e-9;
    this.meter = new PacketMeter(line, this.u, vanishes ? 0 : this.forecast.horizon, single);
  }

  get magnitude(): number {
    return this.guard.magnitude;
  }

  step(): void {
    const { u, pace, guard, problem } = this;
    this.stepper.step(u, pace.time, pace.dt);
    if (!problem.line.periodic) guard.allow(u[upstreamNode(problem)]);
    if (!guard.accept()) throw blowUp(this.causeOfGrowth);
    pace.tick();
    if (!problem.line.stretch) this.meter.observe(u, pace.step, pace.time);
  }

  frame(): Snapshot {
    const { u, problem, spectrometer, pace } = this;
    const exact = exactSolution(problem, pace.time);
    const { error, ...errors } = errorsOf(u, exact);
    const travelled = this.forecast.groupVelocity * problem.speed * pace.time;
    const predictedCentre = wrap(problem.line, this.meter.origin + travelled);
    const [spectrum, exactSpectrum] = [u, exact].map(spectrometer.amplitudes);
    const split = this.sources && splitOf(this.sources, pace.step, error);
    return {
      fields: { u: u.slice(), exact, error, spectrum, exactSpectrum, ...split?.fields },
      scalars: { ...errors, ...split?.scalars, ...this.comparison(), predictedCentre },
    };
  }

  outcome(): Outcome {
    const { u, problem, pace, forecast } = this;
    const exact = exactSolution(problem, pace.time);
    const { error, maxError, rmsError } = errorsOf(u, exact);
    const split = this.sources && splitOf(this.sources, pace.step, error);
    const focus = this.focusOf(error);
    return {
      values: finiteOrNull({
        time: pace.time,
        steps: pace.step,
        dt: pace.dt,
        cfl: this.cfl,
        maxError,
        rmsError,
        maxAbs: this.magnitude,
        kh: forecast.carrier,
        ...this.comparison(),
        measuredSteps: this.meter.steps,
        centroidSpeed: this.meter.centroidSpeed / problem.speed,
        predictedBlowUpStep: forecast.blowUpStep,
        ...focus,
        ...split?.scalars,
      }),
      data: { x: problem.line.x.slice(), u: u.slice(), exact },
      summary: [
        this.summary(maxError),
        ...(split ? [splitSentence(split.scalars)] : []),
        ...(maxError > FOCUSED * Math.max(this.firstMagnitude, maxNorm(exact)) ? [focusSentence(focus)] : []),
      ].join(" "),
    };
  }

  private focusOf(error: Float64Array): Focus {
    const peakOf = (values: Float64Array): number => values.map(Math.abs).indexOf(maxNorm(values));
    const { kh, amplitudes } = this.spectrometer;
    return { errorNode: peakOf(error) + 1, errorKh: kh[peakOf(amplitudes(error))] };
  }

  private comparison(): Record<
    "predictedSpeed" | "measuredSpeed" | "predictedAbsG" | "measuredAbsG",
    number
  > {
    return {
      predictedSpeed: this.forecast.groupVelocity,
      measuredSpeed: this.meter.speed / this.problem.speed,
      predictedAbsG: this.forecast.absG,
      measuredAbsG: this.meter.absG,
    };
  }

  private summary(maxError: number): string {
    const { pace, meter, forecast } = this;
    const { predictedSpeed, measuredSpeed } = this.comparison();
    const error = `The largest error at $t$ = ${formatNumber(pace.time, 3)} is ${formatNumber(maxError, 2)}.`;
    const { stretch, spacing, finest } = this.problem.line;
    if (stretch) {
      const growth = formatNumber((maxNorm(stretch.ratio) * spacing) / finest, 2);
      return `The widest cell is ${growth} times the finest; a wave too short for a cell turns back before it. ${error}`;
    }
    if (Number.isNaN(measuredSpeed)) return error;
    const speed = (value: number): string => `${value.toFixed(3).replace("-", "−")}$c$`;
    const span = meter.steps < pace.step ? ` up to step ${meter.steps}` : "";
    const prediction = `the analysis at $kh$ = ${formatNumber(forecast.carrier, 3)} predicts ${speed(predictedSpeed)}`;
    return `The packet moved at ${speed(measuredSpeed)}${span}; ${prediction}. ${error}`;
  }
}

export function start(setup: MethodSetup<Params>): Simulation {
  return new ConvectionRun(setup);
}
