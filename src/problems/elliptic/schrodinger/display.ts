/** What the Schrödinger problems share in showing their work. */
import { contourSegments } from "../../../figures/contours.ts";
import { roundLevels } from "../../../figures/field-scale.ts";
import type { MapFigure, Series } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import type { StencilFigure, StencilPart } from "../../../figures/stencil.ts";
import { axesOf } from "../../box.ts";
import { maxNorm } from "../../norms.ts";
import type { Outcome, Simulation } from "../../simulation.ts";
import { fieldOf, positionOf, type Region } from "./region.ts";
import { type System, weightsOf } from "./system.ts";
import { ARMS, CENTRE } from "./weights.ts";

/** A solve that yields its progress, as a run. Until it ends there is nothing to show. */
export function inSteps(
  { box }: Region,
  work: Generator<number, Outcome, void>,
  warnings: string[] = [],
): Simulation {
  const pace = { time: 0, step: 0, progress: 0, finished: false };
  let outcome: Outcome = { values: {}, data: {}, summary: "" };
  return {
    grid: box.grid,
    views: [],
    warnings,
    pace,
    step(): void {
      const next = work.next();
      pace.step++;
      pace.progress = next.done ? 1 : next.value;
      pace.finished = next.done === true;
      if (next.done) outcome = next.value;
    },
    frame: () => ({ fields: {}, scalars: {} }),
    outcome: () => outcome,
  };
}

export function coordinatesOf({ box }: Region): Outcome["data"] {
  return { x: box.grid.x.slice(), y: box.grid.y.slice() };
}

/** The line on which a field of the whole grid takes a value, if there is one. */
export function contourOf(
  { box, spacing }: Region,
  values: Float64Array,
  level: number,
  label: string,
): Series[] {
  const [xs, ys] = axesOf(box);
  const [ends] = contourSegments({ nx: xs.length, ny: ys.length, values }, [level]);
  const along = (axis: number, origin: number): Float64Array =>
    new Float64Array((3 * ends.length) / 4).map((_, at) =>
      at % 3 === 2 ? NaN : origin + spacing * ends[4 * Math.floor(at / 3) + 2 * (at % 3) + axis],
    );
  return ends.length > 0 ? [{ label, x: along(0, xs[0]), y: along(1, ys[0]), style: "exact" }] : [];
}

interface MapText {
  id: string;
  title: string;
  /** Of the colour bar. */
  label: string;
}

/** Values of the unknowns, under the outline of the wall. */
export function mapOf(
  region: Region,
  values: Float64Array,
  { label, ...text }: MapText,
  signed: boolean = true,
): MapFigure {
  const [xs, ys] = axesOf(region.box).map((nodes) => nodes.slice());
  const size = maxNorm(values) || 1;
  return {
    kind: "map",
    ...text,
    x: { label: "$x$" },
    y: { label: "$y$" },
    xs,
    ys,
    values: fieldOf(region, values),
    scale: {
      label,
      levels: roundLevels([signed ? -size : 0, size]),
      ...(signed && { centre: 0 }),
      smooth: true,
      lines: "none",
    },
    series: contourOf(region, region.level, 0, "Wall"),
    equalAspect: true,
  };
}

const SUBDIVISIONS = 4;

/** A map that is not zero on the wall, interpolated to finer cells so that it can end there. One value per crossing. */
export function cutAtWall(region: Region, map: MapFigure, wallValues: Float64Array): MapFigure {
  const [nx, ny] = region.box.shape;
  const field = new Float64Array(map.values);
  region.crossings.forEach(({ unknown, arm }, index) => {
    field[region.nodes[unknown] + ARMS[arm][0] + nx * ARMS[arm][1]] = wallValues[index];
  });
  const [xs, ys] = [map.xs, map.ys].map((nodes) =>
    new Float64Array(SUBDIVISIONS * (nodes.length - 1) + 1).map(
      (_, at) => nodes[0] + (at * region.spacing) / SUBDIVISIONS,
    ),
  );
  const values = new Float32Array(xs.length * ys.length).map((_, at) => {
    const [x, y] = [(at % xs.length) / SUBDIVISIONS, Math.floor(at / xs.length) / SUBDIVISIONS];
    const [i, j] = [Math.min(Math.floor(x), nx - 2), Math.min(Math.floor(y), ny - 2)];
    const along = (of: Float64Array, row: number): number =>
      (i + 1 - x) * of[i + nx * row] + (x - i) * of[i + 1 + nx * row];
    const between = (of: Float64Array): number => (j + 1 - y) * along(of, j) + (y - j) * along(of, j + 1);
    return between(region.level) > 0 ? NaN : between(field);
  });
  return { ...map, xs, ys, values };
}

/** The equation of the middle node, and of one whose arms the wall cuts short. */
export function stencilOf(system: System, energy: number): StencilFigure {
  const { region, fitted } = system;
  const weights = weightsOf(system, energy);
  const lengthsOf = (unknown: number): Float64Array => region.lengths.subarray(8 * unknown, 8 * unknown + 8);
  const partOf = (unknown: number): StencilPart => {
    const where = positionOf(region, unknown).map((at) =>
      formatNumber(Math.abs(at) < 1e-9 * region.spacing ? 0 : at, 3),
    );
    const arms = ARMS.map((arm, index) => ({
      offset: arm.map((step) => step * (fitted ? lengthsOf(unknown)[index] : 1)),
      weight: weights[9 * unknown + index],
    }));
    const nodes = [...arms, { offset: [0, 0], weight: weights[9 * unknown + CENTRE] }];
    return { label: `at (${where.join(", ")})`, nodes: nodes.filter(({ weight }) => weight !== 0) };
  };
  const cut = [
    ...new Set(region.crossings.filter(({ length }) => fitted && length < 1).map(({ unknown }) => unknown)),
  ];
  // Much shorter arms would hide the weights behind one another.
  const clutter = (unknown: number): number => Math.abs(Math.min(...lengthsOf(unknown)) - 0.7);
  const shown = [region.nodes.length >> 1, ...cut.sort((a, b) => clutter(a) - clutter(b)).slice(0, 1)];
  return {
    kind: "stencil",
    id: "stencil",
    title: `Weights of $ψ$ at $E$ = ${formatNumber(energy)}`,
    parts: shown.map(partOf),
  };
}
