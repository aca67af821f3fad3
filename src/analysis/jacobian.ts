/**
 * The error of two nonlinear terms (Esfahanian et al.). Two waves (m1, n) and (m2, n) of the stream function, on a
 * periodic square of side 2π, make the wave (m1 + m2, 2n). Each ratio is its computed over its exact amplitude.
 */
import { createWorkspace } from "../numerics/workspace.ts";
import { centredOperator, centredSymbols } from "../schemes/centred.ts";
import type { Scheme } from "../schemes/scheme.ts";

/** Arakawa's form of J(ψ, ζ), which carries vorticity, and the plain form of J(u, v), which makes divergence. */
export type JacobianRatios = Record<"arakawa" | "velocity", number>;

export interface Interaction {
  nodes: number;
  m1: number;
  m2: number;
  n: number;
}

function exactAmplitudes({ m1, m2, n }: Omit<Interaction, "nodes">): JacobianRatios {
  return { arakawa: n * (m1 - m2) * (m2 * m2 - m1 * m1), velocity: (n * (m1 - m2)) ** 2 };
}

/**
 * From the symbols, for every pair of `waves`, with m1 varying fastest. They reach half the nodes at most, and need
 * not be whole. Equal waves do not interact, and give NaN.
 */
export function predictJacobians(
  scheme: Scheme,
  nodes: number,
  n: number,
  waves: Float64Array,
): Record<keyof JacobianRatios, Float64Array> {
  const { first, second } = centredSymbols(scheme);
  const spacing = (2 * Math.PI) / nodes;
  // The two-point wave has no first derivative on the grid, even by Fourier transform.
  const seen = (m: number): number => (2 * m === nodes ? 0 : first(m * spacing).value / spacing);
  const [k, kn, k2n] = [waves.map(seen), seen(n), seen(2 * n)];
  const kSquared = waves.map((m) => second(m * spacing).value / spacing ** 2);
  const [arakawa, velocity] = [0, 1].map(() => new Float64Array(waves.length ** 2));
  for (let j = 0, at = 0; j < waves.length; j++) {
    for (let i = 0; i < waves.length; i++, at++) {
      const exact = exactAmplitudes({ m1: waves[i], m2: waves[j], n });
      const gap = k[i] - k[j];
      arakawa[at] = (gap * (kn + k2n) * (kSquared[j] - kSquared[i])) / (3 * exact.arakawa);
      velocity[at] = (kn * gap) ** 2 / exact.velocity;
    }
  }
  return { arakawa, velocity };
}

type Field = Float64Array;

/** The same ratios with no symbol in them: the Jacobians are formed on the grid, and the new wave is picked out. */
export function measureJacobians(scheme: Scheme, interaction: Interaction): JacobianRatios {
  const { nodes, m1, m2, n } = interaction;
  const spacing = (2 * Math.PI) / nodes;
  // A few sweeps of a small grid are over before a SIMD program could be built.
  const workspace = createWorkspace({ shape: [nodes, nodes], fields: 0, simd: false });
  const differentiator = (axis: number, derivative: 1 | 2): ((field: Field) => Field) => {
    const operator = centredOperator(scheme, { workspace, axis, derivative, spacing, boundary: "periodic" });
    return (field) => {
      const result = new Float64Array(field.length);
      operator.apply(field, result);
      return result;
    };
  };
  const [dx, dy, dxx, dyy] = ([1, 2] as const).flatMap((order) =>
    [0, 1].map((axis) => differentiator(axis, order)),
  );
  const cosines = new Float64Array(nodes).map((_, node) => Math.cos(node * spacing));
  const wave = (along: number, across: number): Field =>
    new Float64Array(nodes * nodes).map(
      (_, at) => cosines[(along * (at % nodes) + across * Math.floor(at / nodes)) % nodes],
    );
  const sum = (a: Field, b: Field, sign: number = 1): Field => a.map((value, at) => value + sign * b[at]);
  const cross = (a: Field, b: Field, c: Field, d: Field): Field =>
    a.map((value, at) => value * b[at] - c[at] * d[at]);
  const made = wave(m1 + m2, 2 * n);
  // Each cosine holds half of its complex wave, so the new one has a quarter of the amplitude.
  const amplitude = (field: Field): number =>
    (4 * field.reduce((total, value, at) => total + value * made[at], 0)) / field.length;

  const psi = sum(wave(m1, n), wave(m2, n));
  const zeta = sum(dxx(psi), dyy(psi));
  const [psiX, psiY, zetaX, zetaY] = [dx(psi), dy(psi), dx(zeta), dy(zeta)];
  const fluxForms = sum(dx(cross(psi, zetaY, zeta, psiY)), dy(cross(zeta, psiX, psi, zetaX)));
  const arakawa = amplitude(sum(cross(psiX, zetaY, psiY, zetaX), fluxForms)) / 3;
  // With u = -ψ_y and v = ψ_x.
  const velocity = amplitude(cross(dy(psiY), dx(psiX), dx(psiY), dy(psiX)));
  const exact = exactAmplitudes(interaction);
  return m1 === m2
    ? { arakawa: NaN, velocity: NaN }
    : { arakawa: arakawa / exact.arakawa, velocity: velocity / exact.velocity };
}
