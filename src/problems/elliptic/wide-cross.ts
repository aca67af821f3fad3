/** The explicit fourth-order cross for Poisson's equation in 2D, which Gupta's review sets against the compact scheme. */
import { type StencilFigure, stencilNodes, symmetricNodes } from "../../figures/stencil.ts";
import { InputError } from "../../input/errors.ts";
import type { LinearMap } from "../../numerics/krylov.ts";
import { axesOf, type Box } from "../box.ts";
import { boundaryField, type Equation } from "./equation.ts";
import { squareSpacing } from "./grid.ts";
import { sineInverse } from "./sine-inverse.ts";
import { type Solved, symmetricStencil, toRoundOff } from "./stencil-system.ts";

/** By distance along an axis. They sum to 12h² ∇²u. */
const CROSS = [-60, 16, -1];

export function wideCrossFigure(): StencilFigure {
  const nodes = stencilNodes(2, ([i, j]) => (i * j === 0 ? CROSS[Math.abs(i + j)] : 0), 2);
  const right = { sign: "=", label: "$h^2 f$", nodes: symmetricNodes(2, [12]) };
  return { kind: "stencil", id: "stencil", title: "Stencil", parts: [{ label: "$u$", nodes }, right] };
}

/** The review has no rule beside the sides. The compact scheme serves there, and preconditions the whole. */
export function solveWideCross(box: Box, { source, boundary }: Equation): Solved {
  if (box.lines.some(({ periodic }) => periodic))
    throw new InputError("The wide cross needs Dirichlet sides. Choose another method for periodic ones.");
  const h = squareSpacing(box, "The wide cross");
  const [nx, ny] = box.shape;
  const compact = symmetricStencil(box.shape, [-20, 4, 1]);
  const deep = compact.interior.filter(
    (node) => node % nx > 1 && node % nx < nx - 2 && node >= 2 * nx && node < nx * (ny - 2),
  );
  const operator: LinearMap = (u, out) => {
    compact.apply(u, out);
    const ring = (node: number, far: number): number =>
      u[node - far] + u[node + far] + u[node - far * nx] + u[node + far * nx];
    for (const node of deep)
      out[node] = (CROSS[0] * u[node] + CROSS[1] * ring(node, 1) + CROSS[2] * ring(node, 2)) / 2;
  };
  const f = source.sample(...axesOf(box));
  const rightSide = new Float64Array(f.length);
  symmetricStencil(box.shape, [4, 1 / 2]).accumulate(f, rightSide, h * h);
  for (const node of deep) rightSide[node] = 6 * h * h * f[node];
  const sides = boundaryField(box, boundary);
  return toRoundOff(
    { operator, precondition: sineInverse(compact), rightSide, sides },
    "Use the nine-point method.",
  );
}
