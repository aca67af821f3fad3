/** What the problems share that solve for one scalar u on a line or a rectangle. */
import type { View } from "../../figures/film.ts";
import { InputError } from "../../input/errors.ts";
import type { Interval } from "../../input/options.ts";
import { nodeCountOf } from "../../numerics/shape.ts";
import { uniformBox, type Box } from "../box.ts";
import { errorsOf, maxNorm } from "../norms.ts";
import type { Snapshot } from "../simulation.ts";

/** Room for 1025². */
const MOST_NODES = 1_100_000;

/** A line or a rectangle, as its options give it. */
export interface Extent {
  domain: Interval | Interval[];
  nodes: number | number[];
}

export function boxOf({ domain, nodes }: Extent, periodic: boolean): Box {
  const shape = [nodes].flat();
  if (nodeCountOf(shape) > MOST_NODES)
    throw new InputError(
      `This problem may have ${MOST_NODES.toLocaleString("en-US")} nodes. Use fewer nodes.`,
    );
  const ends = domain.flat();
  return uniformBox(
    shape.map((_, axis) => [ends[2 * axis], ends[2 * axis + 1]]),
    shape,
    periodic,
  );
}

const solution = { id: "solution", title: "Solution" };
const error = { id: "error", title: "Error" };
const errorLabel = "$u - u_{exact}$";

/** Solution, error and space-time views of data of about this size. Without a `range` the solution's axis fits it. */
export function lineViews(
  domain: Interval,
  size: number,
  { exact = true, range }: { exact?: boolean; range?: Interval } = {},
): View[] {
  const along = { coordinate: "x", x: { label: "$x$", range: domain } };
  const profile = { ...along, kind: "profile" } as const;
  const known = exact ? [{ name: "exact", label: "Exact", style: "exact" as const }] : [];
  return [
    { ...profile, ...solution, y: { label: "$u$", range }, curves: [...known, { name: "u" }] },
    ...known.map(() => ({ ...profile, ...error, y: { label: errorLabel }, curves: [{ name: "error" }] })),
    {
      ...along,
      kind: "space-time",
      id: "space-time",
      title: "Space–time",
      field: "u",
      label: "$u$",
      range: [-size, size],
    },
  ];
}

export function scalarViews({ lines, coordinates }: Box, u: Float64Array, hasExact: boolean): View[] {
  if (lines.length > 1) {
    const size = maxNorm(u);
    const signed = size === 0 || u.some((value) => value < -1e-9 * size);
    const scale = { type: signed ? "diverging" : "sequential", contours: true } as const;
    const [[left, right], [bottom, top]] = lines.map(({ domain }) => domain);
    const cut = [
      left,
      (bottom + top) / 2,
      lines[0].periodic ? right - lines[0].spacing : right,
      (bottom + top) / 2,
    ];
    const field = { kind: "field", coordinates, cut } as const;
    const map: View = { ...field, ...solution, field: "u", label: "$u$", scale };
    if (!hasExact) return [map];
    return [
      { ...map, error: "error" },
      { ...field, ...error, field: "error", label: errorLabel, scale: { type: "diverging" } },
    ];
  }
  return lineViews(lines[0].domain, maxNorm(u) || 1, { exact: hasExact });
}

/** The fields that `scalarViews` name. On a rectangle the cut finds the exact solution from the error. */
export function scalarFields(box: Box, u: Float64Array, exact: Float64Array | undefined): Snapshot["fields"] {
  if (!exact) return { u: u.slice() };
  return { u: u.slice(), error: errorsOf(u, exact).error, ...(box.lines.length === 1 && { exact }) };
}

/** NaN where there is no exact solution. */
export function scalarErrors(
  u: Float64Array,
  exact: Float64Array | undefined,
): Record<"maxError" | "rmsError" | "meanError", number> {
  if (!exact) return { maxError: NaN, rmsError: NaN, meanError: NaN };
  const { error, maxError, rmsError } = errorsOf(u, exact);
  return { maxError, rmsError, meanError: error.reduce((sum, each) => sum + Math.abs(each), 0) / u.length };
}
