import {
  type StencilFigure,
  stencilNodes,
  type StencilPart,
  symmetricNodes,
} from "../../../figures/stencil.ts";
import { StencilMatrix } from "../../../numerics/stencil-matrix.ts";
import { axesOf, type Box } from "../../box.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { boundaryField, readEquation, readerOf } from "../equation.ts";
import { gradientParts } from "../gradient-parts.ts";
import { ellipticBox, squareSpacing } from "../grid.ts";
import { present } from "../present.ts";
import { sineInverse } from "../sine-inverse.ts";
import type { Smooth } from "../smooth.ts";
import { byInverse, byMultigrid, paced, sampleInside, symmetricStencil } from "../stencil-system.ts";
import { centralSlope, compactSlope } from "./gradient.ts";
import { EXAMPLE, type Params } from "./problem.ts";

/** Room for 129³ and 65³. */
const MOST_NODES = { sine: 2_200_000, multigrid: 280_000 };
const NINETEEN = [-24, 2, 1];
const SOURCE_MEAN = [3, 1 / 2];

interface Discretisation {
  order: number;
  matrix: StencilMatrix;
  rightSide: Float64Array;
  /** The right side as it is drawn. */
  drawn: StencilPart;
  slopeOf(u: Float64Array, axis: number): Float64Array;
}

function sevenPoint(box: Box, source: Smooth): Discretisation {
  const h = box.lines[0].spacing;
  const faces = box.lines.map(({ spacing }) => (h / spacing) ** 2);
  const centre = -2 * (faces[0] + faces[1] + faces[2]);
  return {
    order: 2,
    matrix: new StencilMatrix(box.shape, 1, (offset) => faces[offset.findIndex(Boolean)] ?? centre),
    rightSide: sampleInside(box, source).map((value) => h * h * value),
    drawn: { label: "$h^2 f$", nodes: symmetricNodes(3, [1]) },
    slopeOf: (u, axis) => centralSlope(box, u, axis),
  };
}

/** Section 2.5 of Gupta's review, whose term in ∇²f lacks its factor of a half. */
function nineteenPoint(box: Box, source: Smooth, analytic: boolean): Discretisation {
  const h = squareSpacing(box, "The nineteen-point scheme");
  const shared = { order: 4, matrix: symmetricStencil(box.shape, NINETEEN) };
  if (analytic) {
    const term = h ** 4 / 2;
    return {
      ...shared,
      rightSide: sampleInside(box, source.apply({ u: 6 * h * h, xx: term, yy: term, zz: term })),
      drawn: { label: "$h^2 (f + h^2 ∇^2 f / 12)$", nodes: symmetricNodes(3, [6]) },
      slopeOf: (u, axis) => compactSlope(box, u, axis, sampleInside(box, source.d(box.coordinates[axis]))),
    };
  }
  const values = source.sample(...axesOf(box));
  const rightSide = new Float64Array(values.length);
  symmetricStencil(box.shape, SOURCE_MEAN).accumulate(values, rightSide, h * h);
  return {
    ...shared,
    rightSide,
    drawn: { label: "$h^2 f$", nodes: symmetricNodes(3, SOURCE_MEAN) },
    slopeOf: (u, axis) => compactSlope(box, u, axis, centralSlope(box, values, axis)),
  };
}

function stencilFigure({ matrix, drawn }: Discretisation): StencilFigure {
  const nodes = stencilNodes(3, (offset) => matrix.weights[matrix.slotOf(offset)] ?? 0);
  return {
    kind: "stencil",
    id: "stencil",
    title: "Stencil",
    parts: [
      { label: "$u$", nodes },
      { ...drawn, sign: "=" },
    ],
  };
}

export async function start({ params, variables, tick }: Setup<Params>): Promise<Simulation> {
  const { method, solver } = params;
  const box = ellipticBox(params.domain, params.nodes, { most: MOST_NODES[solver], fewest: 5 });
  const equation = readEquation(params, {
    box,
    read: readerOf(box, variables),
    operator: { xx: 1, yy: 1, zz: 1 },
    example: EXAMPLE,
  });
  const scheme =
    method === "seven-point"
      ? sevenPoint(box, equation.source)
      : nineteenPoint(box, equation.source, method === "nineteen-point-analytic");
  const system = { ...scheme, sides: boundaryField(box, equation.boundary) };
  const { u, how, iteration } =
    solver === "sine"
      ? byInverse(system, sineInverse(scheme.matrix), "sine transforms")
      : await paced(byMultigrid(system, 1e-13, "Use the sine transforms."), tick);
  const gradient = box.shape.map((_, axis) => scheme.slopeOf(u, axis));
  return present({
    box,
    u,
    equation,
    order: scheme.order,
    iteration,
    summary: `The ${scheme.matrix.offsets.length}-point scheme, solved by ${how}.`,
    figures: [stencilFigure(scheme)],
    ...gradientParts(box, gradient, equation.exact),
  });
}
