/**
 * Nonlinear stability of u_t + (θ/2)(u²)_x + ((1 - θ) u + c) u_x = ν u_xx, in units that make c and h equal to 1;
 * Sagaut et al., (101)-(113) and (209)-(216).
 */
import { operatorMatrix, type LineOperator } from "../schemes/operator.ts";
import type { Scheme } from "../schemes/scheme.ts";
import { symbolOf } from "../schemes/symbol.ts";
import { factorsAt } from "../time/amplification.ts";
import { resolveIntegrator } from "../time/catalogue.ts";
import type { Integrator } from "../time/integrator.ts";
import { createStepper, type System } from "../time/stepper.ts";

export interface Model {
  scheme: Scheme;
  integrator: Integrator;
  theta: number;
  viscosity: number;
}

export function nonlinearSystem(
  size: number,
  operator: (derivative: 1 | 2) => LineOperator,
  { theta, viscosity }: Model,
): System {
  const slope = operator(1);
  const curvature = viscosity > 0 ? operator(2) : null;
  const [flux, work] = [new Float64Array(size), new Float64Array(size)];
  return {
    size,
    rate(u: Float64Array, _: number, out: Float64Array): void {
      slope.apply(u, out);
      for (let i = 0; i < size; i++) out[i] *= -1 - (1 - theta) * u[i];
      if (theta !== 0) {
        for (let i = 0; i < size; i++) flux[i] = 0.5 * theta * u[i] * u[i];
        slope.apply(flux, work);
        for (let i = 0; i < size; i++) out[i] -= work[i];
      }
      if (!curvature) return;
      curvature.apply(u, work);
      for (let i = 0; i < size; i++) out[i] += viscosity * work[i];
    },
  };
}

export type ModeCount = 1 | 2 | 3;

/** The N-mode systems are exactly the scheme on periodic lines of these lengths. */
export const MODE_NODES: Readonly<Record<ModeCount, number>> = { 1: 3, 2: 4, 3: 6 };

/** Equation (211) with every amplitude 1, the complex ones turned by `phase`. */
export function modeShape(modes: ModeCount, phase: number): Float64Array {
  const nodes = MODE_NODES[modes];
  return new Float64Array(nodes).map((_, node) => {
    let sum = nodes % 2 ? 0 : (-1) ** node;
    for (let wave = 1; 2 * wave < nodes; wave++)
      sum += 2 * Math.cos((2 * Math.PI * wave * node) / nodes + phase);
    return sum;
  });
}

/** One short line's operator applied to many lines at once. The line varies fastest, and `output` is not `input`. */
function acrossLines(matrix: Float64Array[], lines: number): LineOperator {
  const nodes = matrix.length;
  const size = nodes * lines;
  // The matrix is circulant, so each of its diagonals shifts the whole state round.
  const diagonals = [...matrix[0].entries()].filter(([, weight]) => Math.abs(weight) > 1e-15);
  return {
    apply(input: Float64Array, output: Float64Array): void {
      output.fill(0);
      for (let index = 0; index < diagonals.length; index++) {
        const shift = diagonals[index][0] * lines;
        const weight = diagonals[index][1];
        const wrap = size - shift;
        for (let i = 0; i < wrap; i++) output[i] += weight * input[i + shift];
        for (let i = wrap; i < size; i++) output[i] += weight * input[i - wrap];
      }
    },
  };
}

/** A run is unbounded once it is this many times its first size. */
export const UNBOUNDED: number = 100;

/** For each amplitude, the step at which the run becomes unbounded, or Infinity. */
export type Escape = (cfl: number, amplitudes: Float64Array) => Float64Array;

/** The integrator must be explicit: one line that blows up would spoil an implicit solve for all the others. */
export function escapeOf(model: Model, shape: Float64Array, steps: number): Escape {
  const nodes = shape.length;
  const height = Math.max(...shape.map(Math.abs));
  const line = { nodes, boundary: "periodic", spacing: 1, allowShort: true } as const;
  return (cfl, amplitudes) => {
    const lines = amplitudes.length;
    const u = new Float64Array(nodes * lines).map(
      (_, at) => shape[Math.floor(at / lines)] * amplitudes[at % lines],
    );
    const limits = amplitudes.map((amplitude) => UNBOUNDED * height * Math.abs(amplitude));
    const operator = (derivative: 1 | 2): LineOperator =>
      acrossLines(operatorMatrix(model.scheme, { ...line, derivative }), lines);
    const stepper = createStepper(model.integrator, nonlinearSystem(u.length, operator, model));
    const escapes = new Float64Array(lines).fill(Infinity);
    for (let step = 1, left = lines; step <= steps && left > 0; step++) {
      stepper.step(u, 0, cfl);
      for (let lane = 0; lane < lines; lane++) {
        if (escapes[lane] < step) continue;
        let size = 0;
        for (let at = lane; at < u.length; at += lines) size = Math.max(size, Math.abs(u[at]));
        // A run that has died away is set to rest before it reaches the slow subnormal numbers.
        if (size < 1e-100) for (let at = lane; at < u.length; at += lines) u[at] = 0;
        if (size <= limits[lane]) continue;
        escapes[lane] = step;
        left--;
      }
    }
    return escapes;
  };
}

const SECTIONS = 32;

/** The first amplitude from 0 towards `end` whose run is unbounded, to a millionth of `end`; null if none is. */
export function amplitudeLimit(escape: Escape, cfl: number, end: number): number | null {
  let [bounded, width] = [0, end];
  for (let round = 0; round < 4; round++) {
    const [from, step] = [bounded, width / SECTIONS];
    const trials = new Float64Array(SECTIONS).map((_, index) => from + (index + 1) * step);
    const first = escape(cfl, trials).findIndex(Number.isFinite);
    if (first < 0 && round === 0) return null;
    [bounded, width] = [from + (first < 0 ? SECTIONS - 1 : first) * step, step];
  }
  return bounded;
}

export interface BaseWave {
  kh: number;
  /** Of ε cos(kx), over c. */
  amplitude: number;
  cfl: number;
}

/**
 * The growth in a step, as a logarithm, of the waves at π and π - kh beside a small base wave; NaN unless they resonate
 * with it, as (113) finds for leapfrog and CD2. Putting (-1)^(n+j) (B + b exp(iψ) + c.c.) into (102), where ψ is the
 * phase of the base wave, and keeping the resonant terms gives B'' = (1 - θ)(1 - 2θ) (ε S)² B/cos(ω dt).
 */
export function sideBandRate({ scheme, integrator, theta, viscosity }: Model, wave: BaseWave): number {
  const { method } = integrator;
  const leapfrog = method.form === "three-level" && method.levels[1] === 1 && method.rates[1] === 0;
  const symbol = symbolOf(scheme, { derivative: 1 });
  const [base, side, sawtooth] = [wave.kh, Math.PI - wave.kh, Math.PI].map(symbol);
  const detuning = Math.hypot(base.im - side.im, base.re, side.re, sawtooth.re);
  if (!leapfrog || viscosity > 0 || detuning > 1e-10) return NaN;
  const coupling = Math.max(0, (1 - theta) * (1 - 2 * theta));
  const sine = wave.cfl * base.im;
  // The RK4 start gives the physical root the share (G_E - G_2)/(G_1 - G_2) of the base wave, and that sets ε.
  const [physical, numerical] = factorsAt(integrator, 0, -sine);
  const [start] = factorsAt(resolveIntegrator("rk4"), 0, -sine);
  const fromNumerical = ({ re, im }: typeof start): number =>
    Math.hypot(re - numerical.re, im - numerical.im);
  const amplitude = (wave.amplitude * fromNumerical(start)) / fromNumerical(physical);
  return amplitude * Math.abs(sine) * Math.sqrt(coupling / Math.sqrt(1 - sine * sine));
}
