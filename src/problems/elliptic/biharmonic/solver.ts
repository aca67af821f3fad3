import { type StencilFigure, stencilNodes, symmetricNodes } from "../../../figures/stencil.ts";
import { axesMoved } from "../../../numerics/stencil-matrix.ts";
import { axesOf, type Box, faceNodes } from "../../box.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { boundaryField, type Equation, readEquation, readerOf } from "../equation.ts";
import { gradientParts } from "../gradient-parts.ts";
import { ellipticBox, faceAxes, squareSpacing } from "../grid.ts";
import { present } from "../present.ts";
import { paced, refining, sampleInside } from "../stencil-system.ts";
import { EXAMPLES, type Params } from "./problems.ts";
import { type BiharmonicScheme, SCHEMES } from "./schemes.ts";
import { biharmonicSystem } from "./system.ts";

/** Room for 257², past which round-off outweighs the scheme's error, or for 65³. */
const MOST_NODES: Record<number, number> = { 2: 70_000, 3: 280_000 };

/** u and h ∇u on the sides. Where two sides meet, every derivative runs along one of them and follows from u. */
function sidesOf(box: Box, h: number, equation: Equation, slope: string): Float64Array {
  const u = boundaryField(box, equation.boundary);
  const sides = new Float64Array(u.length * (box.shape.length + 1));
  sides.set(u);
  box.coordinates.forEach((x, component) => {
    const across = equation.slope(slope, x);
    const faces = [component, ...box.shape.map((_, axis) => axis).filter((axis) => axis !== component)];
    for (const axis of faces) {
      for (const end of ["first", "last"] as const) {
        const values = (axis === component ? across : equation.boundary.d(x)).sample(
          ...faceAxes(box, axis, end),
        );
        const outward = axis === component && end === "first" && slope.trim() !== "" ? -1 : 1;
        faceNodes(box, axis, end).forEach(
          (node, at) => (sides[(component + 1) * u.length + node] = outward * h * values[at]),
        );
      }
    }
  });
  return sides;
}

function stencilFigure({ value, slope, source }: BiharmonicScheme, dimensions: number): StencilFigure {
  const slopes = stencilNodes(dimensions, (offset) => slope[axesMoved(offset)] ?? 0);
  const parts = [
    { label: "$u$", nodes: symmetricNodes(dimensions, value) },
    { sign: "+", label: "$(r - r_0) · ∇u$", nodes: slopes },
    { sign: "=", label: "$h^4 f$", nodes: symmetricNodes(dimensions, source) },
  ];
  return { kind: "stencil", id: "stencil", title: "Stencil", parts };
}

export async function start({ params, variables, tick }: Setup<Params>): Promise<Simulation> {
  const dimensions = params.nodes.length;
  const box = ellipticBox(params.domain, params.nodes, { most: MOST_NODES[dimensions] });
  const h = squareSpacing(box, "The biharmonic scheme");
  const scheme = SCHEMES[params.method][dimensions];
  const terms = box.coordinates.flatMap((x, i) =>
    box.coordinates.slice(i).map((y): [string, number] => [x + x + y + y, x === y ? 1 : 2]),
  );
  const example = EXAMPLES[dimensions - 2];
  const exact = params.exact === example && params.slope.trim() !== "" ? "" : params.exact;
  const equation = readEquation(
    { ...params, exact },
    { box, read: readerOf(box, variables), operator: Object.fromEntries(terms), example },
  );

  const source =
    scheme.source.length > 1 ? equation.source.sample(...axesOf(box)) : sampleInside(box, equation.source);
  const sides = sidesOf(box, h, equation, params.slope);
  const system = biharmonicSystem(box.shape, scheme);
  const rightSide = system.rightSideOf(source.map((value) => h ** 4 * value));
  const {
    u: all,
    how,
    iteration,
  } = await paced(refining({ ...system, rightSide, sides }, "Use fewer nodes."), tick);

  const part = (index: number): Float64Array => all.slice(index * source.length, (index + 1) * source.length);
  const gradient = box.shape.map((_, axis) => part(axis + 1).map((value) => value / h));
  return present({
    box,
    u: part(0),
    equation,
    order: scheme.order,
    iteration,
    summary: `The compact scheme of order ${scheme.order}, solved by ${how} with sine transforms.`,
    figures: [stencilFigure(scheme, dimensions)],
    ...gradientParts(box, gradient, equation.exact),
  });
}
