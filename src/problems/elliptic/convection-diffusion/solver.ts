import { formatNumber } from "../../../figures/notation.ts";
import { type StencilFigure, stencilNodes } from "../../../figures/stencil.ts";
import { InputError } from "../../../input/errors.ts";
import { stridesOf } from "../../../numerics/shape.ts";
import type { StencilMatrix } from "../../../numerics/stencil-matrix.ts";
import { axesOf, type Box } from "../../box.ts";
import { maxNorm } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { boundaryField, type Equation, readEquation, readerOf } from "../equation.ts";
import { ellipticBox, squareSpacing } from "../grid.ts";
import { present } from "../present.ts";
import type { Smooth } from "../smooth.ts";
import { paced, sampleInside, type Solving } from "../stencil-system.ts";
import { type Checked, type ConvectionSystem, solveSystem } from "./linear.ts";
import { EXAMPLES, type Params } from "./problems.ts";
import { compactMatrix, compactRightSide, crossMatrix } from "./schemes.ts";

type Method = Params["method"];

const ORDERS: Record<Method, number> = { compact: 4, central: 2, upwind: 1 };

/** Room for 513² or 65³. */
const MOST_NODES = 280_000;

interface Case {
  box: Box;
  equation: Equation;
  coefficients: Smooth[];
  params: Params;
}

interface Result extends Checked {
  method: Method;
  matrix: StencilMatrix;
  cellPeclet: number;
}

function* solve({ box, equation, coefficients, params }: Case): Solving<Result> {
  const { method } = params;
  const compact = method === "compact";
  const sample = (formula: Smooth): Float64Array =>
    compact ? formula.sample(...axesOf(box)) : sampleInside(box, formula);
  const h = compact ? squareSpacing(box, "The compact scheme") : box.lines[0].spacing;
  const [drift, source] = [coefficients.map(sample), sample(equation.source)];
  const cellPeclet = Math.max(...drift.map((field, axis) => maxNorm(field) * box.lines[axis].spacing));
  if (cellPeclet > 1e8)
    throw new InputError(
      "The cell Péclet number passes 10⁸, so diffusion is lost in round-off. Weaken the convection.",
    );
  const matrix = compact ? compactMatrix(box.shape, h, drift) : crossMatrix(box, drift, method);
  const system: ConvectionSystem = {
    matrix,
    rightSide: compact ? compactRightSide(matrix, h, drift, source) : source.map((value) => h * h * value),
    sides: boundaryField(box, equation.boundary),
    still: cellPeclet === 0,
    ...(method === "central" && cellPeclet > 2 && { substitute: () => crossMatrix(box, drift, "hybrid") }),
  };
  return { method, matrix, cellPeclet, ...(yield* solveSystem(system, params)) };
}

function stencilFigure({ method, matrix }: Result): StencilFigure {
  const { shape, weights, pitch } = matrix;
  const middle = stridesOf(shape).reduce((node, stride, axis) => node + stride * (shape[axis] >> 1), 0);
  const weightAt = (offset: number[]): number =>
    matrix.slotOf(offset) < 0 ? 0 : weights[middle * pitch + matrix.slotOf(offset)];
  const label = method === "compact" ? "$u / (6h^2)$" : "$u / h^2$";
  return {
    kind: "stencil",
    id: "stencil",
    title: "Stencil at the middle node",
    parts: [{ label, nodes: stencilNodes(shape.length, weightAt) }],
  };
}

export async function start({ params, variables, tick }: Setup<Params>): Promise<Simulation> {
  const box = ellipticBox(params.domain, params.nodes, { most: MOST_NODES });
  const read = readerOf(box, { ...variables, Pe: params.peclet });
  const names = (["p", "q", "r"] as const).slice(0, box.shape.length);
  const coefficients = names.map((name) => read(params[name] ?? "0", `The coefficient ${name}`));
  const terms = box.coordinates.flatMap((x, axis): [string, number | Smooth][] => [
    [x + x, 1],
    [x, coefficients[axis]],
  ]);
  const equation = readEquation(params, {
    box,
    read,
    operator: Object.fromEntries(terms),
    example: EXAMPLES[box.shape.length - 2],
  });
  const result = await paced(solve({ box, equation, coefficients, params }), tick);
  const { u, iteration, how, cellPeclet, warnings = [] } = result;
  const peclet = formatNumber(cellPeclet, 3);
  const wiggles = params.method === "central" && cellPeclet > 2;
  const simulation = present({
    box,
    u,
    equation,
    order: ORDERS[params.method],
    iteration,
    summary: `Solved by ${how}.`,
    warnings: wiggles
      ? [
          ...warnings,
          `The cell Péclet number reaches ${peclet}. Above 2, central differences may oscillate: use more nodes or the compact method.`,
        ]
      : warnings,
    values: { cellPeclet },
    figures: [stencilFigure(result)],
  });
  if (iteration?.converged !== false) return simulation;
  // Beside a method that has converged, this one still has a map to fill.
  return {
    ...simulation,
    frame: () => ({ fields: { u: u.map(() => NaN), error: u.map(() => NaN) }, scalars: {} }),
  };
}
