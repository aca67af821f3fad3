/** All that the typed texts say, read and checked. */
import { InputError } from "../../../input/errors.ts";
import type { Interval } from "../../../input/options.ts";
import type { Named } from "../../../numerics/expression/formula.ts";
import { requireRoom } from "../../../numerics/workspace.ts";
import type { Box } from "../../box.ts";
import { uniformLine } from "../../line.ts";
import { AXES } from "./algebra.ts";
import { readConditions } from "./conditions.ts";
import { readEquations } from "./equations.ts";
import { type Params, periodicAxes } from "./params.ts";
import { type Given, readExact, readInitial, type Solution } from "./solutions.ts";
import { vocabularyOf } from "./statements.ts";
import type { Posed } from "./well-posed.ts";

export interface Model extends Posed {
  /** In the order of the state. */
  fields: string[];
  initial: Given[];
  exact: Solution;
}

function boxOf(params: Params): Box {
  const ends = params.domain.flat();
  const coordinates = AXES.slice(0, ends.length / 2);
  const counts = [params.nodes].flat();
  if (counts.length > coordinates.length) {
    throw new InputError(
      '"nodes" has two numbers but "domain" one interval. Give a plane two, such as [[0, 1], [0, 1]].',
    );
  }
  const shape = coordinates.map((_, axis) => counts[axis] ?? counts[0]);
  requireRoom({ shape, fields: 1 });
  const periodic = periodicAxes(params);
  const lines = shape.map((nodes, axis) => {
    const domain: Interval = [ends[2 * axis], ends[2 * axis + 1]];
    return uniformLine(domain, nodes, periodic[axis]);
  });
  return {
    lines,
    shape,
    coordinates,
    grid: Object.fromEntries(coordinates.map((name, axis) => [name, lines[axis].x])),
  };
}

export function modelOf(params: Params, variables: Named): Model {
  const box = boxOf(params);
  const spacings = Object.fromEntries(
    box.coordinates.map((name, axis) => [`h${name}`, box.lines[axis].spacing]),
  );
  const vocabulary = vocabularyOf(box.coordinates, { h: box.lines[0].spacing, ...spacings, ...variables });
  const equations = readEquations(params.equations, vocabulary);
  const exact = readExact(params.exact, equations);
  const initial = readInitial(params.initial, equations, exact);
  const { boundary } = params;
  const conditions = readConditions(boundary, equations, exact, box);
  return {
    box,
    equations,
    exact,
    initial,
    boundary,
    conditions,
    fields: equations.evolutions.map(({ field }) => field),
  };
}
