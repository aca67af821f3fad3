/** Flows given by formulas, on which the models are compared without a run. */
import { createWorkspace } from "../../numerics/workspace.ts";
import { axisOperator } from "../../schemes/axis-operator.ts";
import type { Scheme } from "../../schemes/scheme.ts";
import { filterWidth, nodeCount, type ResolvedFlow, type SubgridGrid } from "./flow.ts";

export interface Prescribed {
  grid: SubgridGrid;
  flow: ResolvedFlow;
}

function atRest(grid: SubgridGrid): ResolvedFlow {
  const field = (): Float64Array => new Float64Array(nodeCount(grid));
  return { velocity: [field(), field(), field()], gradient: Array.from({ length: 9 }, field) };
}

/** u = g x on 3³ nodes of spacing 1, with the origin at node 13. */
export function linearFlow(gradient: readonly number[]): Prescribed {
  const grid: SubgridGrid = { shape: [3, 3, 3], periodic: [false, false, false], width: 1 };
  const flow = atRest(grid);
  gradient.forEach((rate, entry) => {
    flow.gradient[entry].fill(rate);
    const speed = flow.velocity[Math.floor(entry / 3)];
    for (let node = 0; node < 27; node++)
      speed[node] += rate * ((Math.floor(node / 3 ** (entry % 3)) % 3) - 1);
  });
  return { grid, flow };
}

/** A Taylor-Green vortex and its first harmonic in a periodic cube of side 2π, differentiated by `scheme`. */
export function vortexFlow(nodes: number, scheme: Scheme): Prescribed {
  const { sin, cos } = Math;
  const spacing = (2 * Math.PI) / nodes;
  const grid: SubgridGrid = { shape: [nodes, nodes, nodes], periodic: [true, true, true], width: spacing };
  const flow = atRest(grid);
  const [u, v, w] = flow.velocity;
  for (let node = 0; node < u.length; node++) {
    const x = spacing * (node % nodes);
    const y = spacing * (Math.floor(node / nodes) % nodes);
    const z = spacing * Math.floor(node / nodes ** 2);
    u[node] = sin(x) * cos(y) * cos(z) - (sin(2 * x) * cos(2 * z)) / 4;
    v[node] = -cos(x) * sin(y) * cos(z) - (sin(2 * y) * cos(2 * z)) / 4;
    w[node] = ((cos(2 * x) + cos(2 * y)) * sin(2 * z)) / 4;
  }
  const workspace = createWorkspace({ shape: grid.shape, fields: 0, simd: false });
  for (let axis = 0; axis < 3; axis++) {
    const derivative = axisOperator(scheme, { workspace, axis, boundary: "periodic", spacing });
    flow.velocity.forEach((speed, i) => derivative.apply(speed, flow.gradient[3 * i + axis]));
  }
  return { grid, flow };
}

const KARMAN = 0.41;
/** In wall units: the periods along x and z, the spacing along y, and the height of the strongest streaks. */
const [LENGTH, SPAN, WALL_SPACING, STREAK_HEIGHT] = [640, 240, 1, 15];
/** Periods along x and z, and the amplitudes of the streak and of the wall-normal motion. */
const WAVES = [
  [1, 2, 7, 0.8],
  [2, -3, 4, 0.6],
  [3, 1, 3, 0.5],
];

/** Reichardt's law of the wall, and its slope. */
function meanProfile(y: number): [number, number] {
  const [slow, fast] = [Math.exp(-y / 11), Math.exp(-y / 3)];
  return [
    Math.log1p(KARMAN * y) / KARMAN + 7.8 * (-Math.expm1(-y / 11) - (y / 11) * fast),
    1 / (1 + KARMAN * y) + (7.8 / 11) * (slow - (1 - y / 3) * fast),
  ];
}

/**
 * Three planes of nodes about the height y⁺ over a no-slip wall, in wall units, with exact gradients. On the mean
 * profile lie solenoidal waves with u′, w′ ~ y and v′ ~ y², in which slow fluid rises, as it does in turbulence.
 */
export function wallFlow(height: number, nodes: number, fluctuation: number): Prescribed {
  const [dx, dz] = [LENGTH / nodes, SPAN / nodes];
  const width = filterWidth([dx, WALL_SPACING, dz]);
  const grid: SubgridGrid = { shape: [nodes, 3, nodes], periodic: [true, false, true], width };
  const flow = { ...atRest(grid), wallUnits: new Float64Array(nodeCount(grid)).fill(height) };
  const { velocity, gradient } = flow;
  for (let plane = 0; plane < 3; plane++) {
    const y = height + (plane - 1) * WALL_SPACING;
    const [mean, shear] = meanProfile(y);
    const s = y / STREAK_HEIGHT;
    const decay = fluctuation * Math.exp(-s);
    // The streak's profile g = s e^-s and the wall-normal one f = s² e^-s, with their derivatives in y.
    const g = [s * decay, ((1 - s) * decay) / STREAK_HEIGHT];
    const f = [s * s, (s * (2 - s)) / STREAK_HEIGHT, (2 - 4 * s + s * s) / STREAK_HEIGHT ** 2].map(
      (value) => value * decay,
    );
    const waves = WAVES.map(([along, across, streak, lift]) => {
      const [a, b] = [(2 * Math.PI * along) / LENGTH, (2 * Math.PI * across) / SPAN];
      const [turn, spread] = [(Math.sign(b) * streak) / Math.hypot(a, b), -lift / (a * a + b * b)];
      const amplitudes = (order: number): number[][] => [
        [-turn * b * g[order], spread * a * f[order + 1]],
        [lift * f[order], 0],
        [turn * a * g[order], spread * b * f[order + 1]],
      ];
      return { a, b, values: amplitudes(0), slopes: amplitudes(1) };
    });
    for (let z = 0; z < nodes; z++)
      for (let x = 0; x < nodes; x++) {
        const node = x + nodes * (plane + 3 * z);
        velocity[0][node] = mean;
        gradient[1][node] = shear;
        for (const { a, b, values, slopes } of waves) {
          const cosine = Math.cos(a * x * dx + b * z * dz);
          const sine = Math.sin(a * x * dx + b * z * dz);
          for (let i = 0; i < 3; i++) {
            const byPhase = values[i][1] * cosine - values[i][0] * sine;
            velocity[i][node] += values[i][0] * cosine + values[i][1] * sine;
            gradient[3 * i][node] += a * byPhase;
            gradient[3 * i + 1][node] += slopes[i][0] * cosine + slopes[i][1] * sine;
            gradient[3 * i + 2][node] += b * byPhase;
          }
        }
      }
  }
  return { grid, flow };
}
