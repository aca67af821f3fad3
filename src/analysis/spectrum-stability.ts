/** What an integrator makes of a spectrum, and what it does to a disturbance that the spectrum does not foretell. */
import { bisect } from "../numerics/bisection.ts";
import type { Eigenvalues } from "../numerics/eigenvalues.ts";
import { norm } from "../numerics/vectors.ts";
import { lineOperator } from "../schemes/operator.ts";
import { rootsOf } from "../time/amplification.ts";
import type { Integrator } from "../time/integrator.ts";
import { createStepper } from "../time/stepper.ts";
import { createNoise, freeNodes, NEUTRAL, type Operator } from "./spectrum.ts";
import { createModuli, UNSTABLE } from "./stability.ts";

const MOST_STEPS = 4000;
const CROSSINGS = 3;
/** A disturbance is followed until it has grown or shrunk by this factor. */
const SPAN = 1e12;

export function scaledBy({ re, im }: Eigenvalues, factor: number): Eigenvalues {
  return { re: re.map((part) => factor * part), im: im.map((part) => factor * part) };
}

/** The largest |G| over the roots, at each z. */
export function moduliAt(integrator: Integrator, z: Eigenvalues): Float64Array {
  return createModuli(rootsOf(integrator), z.re.length)(z);
}

/** The spectral radius of one step, as a function of N_c. */
export function radiusOf(integrator: Integrator, spectrum: Eigenvalues): (cfl: number) => number {
  const moduli = createModuli(rootsOf(integrator), spectrum.re.length);
  return (cfl) => Math.max(...moduli(scaledBy(spectrum, cfl)));
}

/** The N_c at which an eigenvalue first leaves the stability region: 0 if one is never in it, null if none leaves. */
export function stableCflOf(integrator: Integrator, spectrum: Eigenvalues): number | null {
  if (Math.max(...spectrum.re) > NEUTRAL) return 0;
  const radius = radiusOf(integrator, spectrum);
  const grows = (cfl: number): boolean => radius(cfl) > UNSTABLE;
  const reach = Math.max(...spectrum.re.map((re, i) => Math.hypot(re, spectrum.im[i]))) || 1;
  for (let [stable, cfl] = [0, 0.01 / reach]; cfl * reach < 1e4; [stable, cfl] = [cfl, 1.05 * cfl]) {
    if (!grows(cfl)) continue;
    const limit = bisect(grows, stable, cfl);
    // Steady growth from the start uses up the margin at some small N_c that means nothing.
    return radius(limit / 2) > 1 + NEUTRAL ? 0 : limit;
  }
  return null;
}

/** Marches a fixed random disturbance down a line with inflow. Returns its norm at each step, 1 at the first. */
export function* disturbanceHistory(
  operator: Operator,
  integrator: Integrator,
  cfl: number,
): Generator<void, Float64Array> {
  const { scheme, nodes, diffusion } = operator;
  const line = { nodes, boundary: "bounded", spacing: 1 } as const;
  const first = lineOperator(scheme, line);
  const second = diffusion > 0 ? lineOperator(scheme, { ...line, derivative: 2 }) : undefined;
  const [from, to] = freeNodes(operator);
  const curvature = new Float64Array(nodes);
  const rate = (u: Float64Array, _: number, out: Float64Array): void => {
    first.apply(u, out);
    second?.apply(u, curvature);
    for (let node = 0; node < nodes; node++) out[node] = diffusion * curvature[node] - out[node];
    out.fill(0, 0, from).fill(0, to);
  };
  const stepper = createStepper(integrator, { size: nodes, linear: true, rate });
  const u = new Float64Array(nodes).map(createNoise()).fill(0, 0, from).fill(0, to);
  const initial = norm(u);
  const history = [1];
  const steps = Math.min(Math.max(Math.ceil((CROSSINGS * nodes) / cfl), 20), MOST_STEPS);
  for (let step = 0; step < steps; step++) {
    stepper.step(u, step * cfl, cfl);
    const size = norm(u) / initial;
    if (Number.isFinite(size)) history.push(size);
    if (!(size < SPAN && size > 1 / SPAN)) break;
    yield;
  }
  return Float64Array.from(history);
}
