/** The run that measures the frequency of the wave at the Arakawa cell's marker. */
import { pitchOf } from "../../analysis/arakawa/grids.ts";
import type { ArakawaValues } from "./arakawa.ts";
import type { Confirmation } from "./confirmation.ts";

const [FEWEST_NODES, MOST_NODES] = [24, 64];
/** RK4's error in frequency is then under 1e-6, in place of exact time. */
const SMALL_PHASE = 0.1;

/** The periodic line on which a whole number of waves comes nearest to `kh`. */
function fittingLine(kh: number): Record<"nodes" | "waves", number> {
  const lines = Array.from({ length: MOST_NODES - FEWEST_NODES + 1 }, (_, index) => {
    const nodes = FEWEST_NODES + index;
    const waves = Math.round((kh * nodes) / (2 * Math.PI));
    return { nodes, waves, miss: Math.abs((2 * Math.PI * waves) / nodes - kh) };
  });
  return lines.reduce((best, line) => (line.miss < best.miss - 1e-12 ? line : best));
}

/** None for the Z grid, which has no solver, or for a wave that the grid cannot hold. Here h = c = 1. */
export function confirmationsOf(options: ArakawaValues, frequency: number): Confirmation[] {
  const { grid, scheme, compare, radius, cfl, kxh, kyh } = options;
  if (grid === "all" || grid === "Z") return [];
  const pitch = pitchOf(grid);
  const lines = [kxh, kyh].map((kh) => fittingLine(pitch * kh));
  if (lines.some(({ nodes, waves }) => 2 * waves >= nodes) || lines.every(({ waves }) => waves === 0))
    return [];
  const [alongX, alongY] = lines.map(
    ({ nodes, waves }, axis) => `${waves} ${"xy"[axis]}/${grid === "E" ? `(${nodes} sqrt(2))` : nodes}`,
  );
  const params = {
    grid,
    initial: `cos(2pi (${alongX} + ${alongY}))`,
    coriolis: 1 / radius,
    domain: lines.map(({ nodes }) => [0, pitch * nodes]),
    nodes: lines.map(({ nodes }) => Math.round(pitch * nodes)),
    cfl: cfl ?? Number((SMALL_PHASE / Math.max(1, frequency)).toPrecision(1)),
    steps: 300,
  };
  const integrator = cfl === null ? "rk4" : options.integrator;
  const cell = {
    kind: "run",
    problem: "shallow-water",
    scheme,
    compare,
    integrator,
    params,
    view: "wave",
  } as const;
  return [{ label: "Measure this wave in a run", cell }];
}
