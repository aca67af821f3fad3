import { formatNumber } from "../../../figures/notation.ts";
import type { StencilFigure } from "../../../figures/stencil.ts";
import { InputError } from "../../../input/errors.ts";
import type { Ends } from "../../../numerics/trig-transform.ts";
import { meanOf } from "../../../numerics/vectors.ts";
import { axesOf, type Box } from "../../box.ts";
import { errorsOf, type Errors, maxNorm, rmsNorm } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { type Equation, readEquation, readerOf } from "../equation.ts";
import { ellipticBox } from "../grid.ts";
import { solveNinePoint } from "../helmholtz-2d/fast-solve.ts";
import { ORDERS } from "../helmholtz-2d/methods.ts";
import { MOST_NODES, type Plane, planeOf } from "../helmholtz-2d/plane.ts";
import type { Discretisation } from "../helmholtz-2d/right-side.ts";
import { ninePointFigure } from "../helmholtz-2d/stencils.ts";
import { type ExtraField, present, type Solution } from "../present.ts";
import type { Smooth } from "../smooth.ts";
import { solveWideCross, wideCrossFigure } from "../wide-cross.ts";
import { gradientFigure, gradientOf, onSide } from "./gradient.ts";
import { params as declared, type Params } from "./problem.ts";

/** A mean below this share of the largest source is taken for an error of quadrature. */
const BALANCED = 1e-6;
const PANELS = 240;

/** The mean over the nodes may be off by the grid's own error, so Gauss's two-point rule has the last word. */
function requireBalance({ lines }: Box, source: Smooth, f: Float64Array): void {
  const tolerance = BALANCED * maxNorm(f);
  if (Math.abs(meanOf(f)) <= tolerance) return;
  const points = lines.map(({ domain: [from, to] }) =>
    new Float64Array(2 * PANELS).map(
      (_, index) => from + ((to - from) * ((index >> 1) + 0.5 + ((index & 1) - 0.5) / Math.sqrt(3))) / PANELS,
    ),
  );
  const mean = meanOf(source.tabulate(...points));
  if (Math.abs(mean) <= tolerance) return;
  throw new InputError(
    `With all sides periodic the source must average to zero, but its mean is ${formatNumber(mean, 8)}. Subtract that from it, or make two sides Dirichlet.`,
  );
}

/** As in the paper, the norms leave out the sides. */
function interiorErrors(plane: Plane, computed: Float64Array, exact: Float64Array): Errors {
  const { error } = errorsOf(computed, exact);
  const inside = error.filter((_, node) => !onSide(plane, node));
  return { error, maxError: maxNorm(inside), rmsError: rmsNorm(inside) };
}

function solve(
  plane: Plane,
  equation: Equation,
  method: Params["method"],
): Pick<Solution, "u" | "iteration" | "order"> & { stencil: StencilFigure } {
  if (method === "wide-cross")
    return { ...solveWideCross(plane.box, equation), order: 4, stencil: wideCrossFigure() };
  const how: Discretisation =
    method === "nine-point-analytic"
      ? { method: "nine-point", k: 0, derivatives: "exact" }
      : { method, k: 0, derivatives: "differences" };
  const stencil = ninePointFigure(how, plane.spacings);
  return { u: solveNinePoint(plane, equation, how), order: ORDERS[how.method], stencil };
}

export function start({ params, variables }: Setup<Params>): Simulation {
  const periodic = ["x", "y"].map((axis) => [axis, "both"].includes(params.periodic));
  const box = ellipticBox(params.domain, params.nodes, { most: MOST_NODES, fewest: 5, periodic });
  const plane = planeOf(
    box,
    periodic.map((wraps): Ends => (wraps ? "periodic" : ["odd", "odd"])),
  );
  const equation = readEquation(params, {
    box,
    read: readerOf(box, variables),
    operator: { xx: 1, yy: 1 },
    example: declared.exact.default,
  });
  const { exact, source } = equation;
  const axes = axesOf(box);
  const f = source.sample(...axes);
  const floating = params.periodic === "both";
  if (floating) requireBalance(box, source, f);

  const { stencil, order, ...solved } = solve(plane, equation, params.method);
  const level = floating && exact ? meanOf(exact.sample(...axes)) : 0;
  const u = solved.u.map((value) => value + level);

  const compact = params.gradient === "compact";
  const fields: ExtraField[] = [];
  const values: Record<string, number> = {};
  const sentences = floating
    ? [`The mean of $u$ is free, and is set to ${exact ? "the exact solution's" : "zero"}.`]
    : [];
  box.coordinates.forEach((name, axis) => {
    const [id, label] = [`u${name}`, `$u_${name}$`];
    const slope = gradientOf(plane, u, axis, compact ? f : undefined);
    fields.push({ id, title: label, label, values: slope });
    if (!exact) return;
    const { error, maxError, rmsError } = interiorErrors(plane, slope, exact.d(name).tabulate(...axes));
    if (!Number.isFinite(maxNorm(error))) return;
    fields.push({ id: `${id}Error`, title: `Error of ${label}`, label: `Error of ${label}`, values: error });
    values[`${id}Error`] = maxError;
    if (params.measure === id) Object.assign(values, { maxError, rmsError });
    sentences.push(`The largest interior error of ${label} is ${formatNumber(maxError, 3)}.`);
  });
  return present({
    box,
    u,
    equation,
    order: params.measure === "u" || compact ? order : 2,
    iteration: solved.iteration,
    summary: sentences.join(" "),
    values,
    fields,
    figures: [stencil, gradientFigure(compact, plane.spacings)],
  });
}
