import { extentOf } from "../../../analysis/levels.ts";
import { UNSTABLE } from "../../../analysis/stability.ts";
import { largestChi } from "../../../analysis/two-point.ts";
import type { View } from "../../../figures/film.ts";
import { formatNumber, plainText } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { FixedClock } from "../../clock.ts";
import { gridOf, sampleAt, timeFormula } from "../../grids/points.ts";
import { wallSetter } from "../../grids/walls.ts";
import { maxNorm } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import { Divergence, finiteOrNull, type Outcome, type Simulation } from "../../simulation.ts";
import type { StepVerdict } from "../../step-limit.ts";
import { boxOf, scalarErrors, scalarFields, scalarViews } from "../scalar-field.ts";
import { agreeOnWalls, solvesBurgers, type Front } from "./case.ts";
import { compactStepper } from "./compact.ts";
import { duFortFrankelStepper } from "./dufort-frankel.ts";
import type { Method } from "./methods.ts";
import type { Params } from "./problem.ts";

const FEWEST_NODES = 5;
/** A growth of the shortest wave by less than this over the whole run goes unnoticed. */
const NOTICEABLE = 100;
/**
 * The exact solution never leaves the range of its data. One this many times larger has diverged, even if the
 * nonlinear term then holds it at a finite size, as it does the instability of Du Fort-Frankel.
 */
const RUINED = 10;
const TOO_COARSE = "The front is too thin for the grid. Use more nodes, more viscosity or a shorter step.";

const SETTLING: View = {
  kind: "history",
  id: "settling",
  title: "Settling",
  y: { label: "max $|∂u/∂t|$", log: true },
  curves: [{ name: "maxRate" }],
};

function judge(
  method: Method,
  { box, viscosity }: Front,
  size: number,
  { dt, steps }: FixedClock,
): StepVerdict {
  const axes = box.lines.map(({ spacing }) => ({
    cfl: (size * dt) / spacing,
    diffusionNumber: (viscosity * dt) / spacing ** 2,
  }));
  const chi = method === "compact" ? 1 : largestChi(method, axes);
  if (chi <= UNSTABLE || chi ** steps < NOTICEABLE) return { warnings: [], cause: TOO_COARSE };
  const growth = `some waves grow by ${formatNumber(100 * (chi - 1), 2)}% a step`;
  const warning =
    largestChi("stabilised", axes) <= UNSTABLE
      ? `As printed, this scheme is unstable at any step: ${growth}. Choose the stabilised form.`
      : `$Δt$ = ${formatNumber(dt, 3)} is past the stability limit: ${growth}. Lower it, or choose the compact scheme.`;
  return { warnings: [warning], cause: plainText(warning) };
}

export function start({ params, variables }: Setup<Params>): Simulation {
  const { method, viscosity, dt, endTime, steps } = params;
  const box = boxOf(params, false);
  if (box.shape.some((nodes) => nodes < FEWEST_NODES))
    throw new InputError(
      `Five-point differences need ${FEWEST_NODES} nodes along each axis. Use more nodes.`,
    );
  const [initial, boundary] = [params.initial, params.boundary.trim() || params.initial].map((text) =>
    timeFormula(text, box, { ...variables, nu: viscosity }),
  );
  const u = sampleAt(initial, box, 0);
  const walls = wallSetter(box, "dirichlet", boundary);
  walls(u, 0);
  const size = maxNorm(u);
  let largestDatum = size;
  const setWalls = (field: Float64Array, time: number): void => {
    largestDatum = Math.max(largestDatum, walls(field, time));
  };
  const front: Front = { box, viscosity, setWalls };
  const pace = new FixedClock({ dt, endTime, steps, nodes: u.length });
  const { warnings, cause } = judge(method, front, size, pace);
  const isExact = [0, 0.618].every((share) => {
    const time = share * pace.endTime;
    return solvesBurgers(front, initial, size, time) && agreeOnWalls(box, [initial, boundary], size, time);
  });
  if (!isExact && initial.mentions("t"))
    warnings.push(
      "The formula names $t$ but does not solve the equation with this boundary, so no error is measured.",
    );
  const exactNow = (): Float64Array | undefined => (isExact ? sampleAt(initial, box, pace.time) : undefined);

  const stepper = method === "compact" ? compactStepper(front, u) : duFortFrankelStepper(front, method, u);
  const before = u.slice();
  const sample = (): Record<string, number> => {
    let largest = 0;
    for (let node = 0; node < u.length; node++) largest = Math.max(largest, Math.abs(u[node] - before[node]));
    // A log axis has no place for a rate of zero.
    return { maxRate: largest / pace.dt || NaN };
  };
  return {
    grid: box.grid,
    views: [...scalarViews(box, u, isExact), SETTLING],
    warnings,
    pace,
    step(): void {
      before.set(u);
      stepper.step(u, pace.time, pace.dt);
      if (!(maxNorm(u) <= RUINED * largestDatum)) {
        u.set(before);
        throw new Divergence(`The solution passed ${RUINED} times the size of its data. ${cause}`);
      }
      pace.tick();
    },
    sample,
    frame: () => ({ fields: scalarFields(box, u, exactNow()), scalars: sample() }),
    outcome(): Outcome {
      const exact = exactNow();
      const errors = scalarErrors(u, exact);
      const [minU, maxU] = extentOf([u]);
      const clock = { time: pace.time, steps: pace.step, dt: pace.dt };
      const error = exact ? `; the largest error is ${formatNumber(errors.maxError, 3)}` : "";
      return {
        values: finiteOrNull({ ...clock, ...errors, minU, maxU, maxAbs: maxNorm(u), ...sample() }),
        data: { ...gridOf(box), u: u.slice(), ...(exact && { exact }) },
        summary: `At $t$ = ${formatNumber(pace.time, 3)}, $u$ lies between ${formatNumber(minU)} and ${formatNumber(maxU)}${error}.`,
      };
    },
  };
}
