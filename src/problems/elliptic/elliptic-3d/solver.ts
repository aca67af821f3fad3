import { formatNumber } from "../../../figures/notation.ts";
import { type StencilFigure, stencilNodes } from "../../../figures/stencil.ts";
import { InputError } from "../../../input/errors.ts";
import { stridesOf } from "../../../numerics/stencil-matrix.ts";
import type { Box } from "../../box.ts";
import { maxNorm } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { boundaryField, readEquation, readerOf } from "../equation.ts";
import { ellipticBox } from "../grid.ts";
import { present } from "../present.ts";
import { type Blend, blendsOf, plainBlends, U } from "./blends.ts";
import { requireElliptic } from "./ellipticity.ts";
import { iterate } from "./iterate.ts";
import { COMBINED, fewestNodes, PADE } from "./line-derivatives.ts";
import { type Coefficients, modifiedEquation } from "./modified.ts";
import { blendedOperator, matrixOf } from "./operator.ts";
import { EXAMPLE, type Params, TERMS } from "./problem.ts";

/** Room for 65³. */
const MOST_NODES = 280_000;
/** Past this the terms in h² outweigh the diffusion that they correct. */
const MOST_CELL_PECLET = Math.sqrt(6);

const METHODS = { bcd4: { order: 4, scheme: PADE }, bcd6: { order: 6, scheme: COMBINED } };

function stencilFigure({ shape }: Box, blends: readonly Blend[]): StencilFigure {
  const middle = stridesOf(shape).reduce((node, stride, axis) => node + stride * (shape[axis] >> 1), 0);
  const weights = new Map<string, number>();
  for (const { coefficient, taps } of blends)
    for (const { field, offset, weight } of taps)
      if (field === U)
        weights.set(String(offset), (weights.get(String(offset)) ?? 0) + weight * coefficient[middle]);
  const nodes = stencilNodes(3, (offset) => weights.get(String(offset)) ?? 0);
  const label = String.raw`$u \sum c_{ii} / h_i^2$, beside terms in its derivatives`;
  return { kind: "stencil", id: "stencil", title: "Stencil at the middle node", parts: [{ label, nodes }] };
}

export async function start(setup: Setup<Params>): Promise<Simulation> {
  const { params, variables } = setup;
  const { order, scheme } = METHODS[params.method];
  const box = ellipticBox(params.domain, params.nodes, { most: MOST_NODES, fewest: fewestNodes(scheme) });
  const read = readerOf(box, variables);
  const coefficients = Object.fromEntries(
    TERMS.map((term) => [term, read(params.coefficients[term], `The coefficient ${term}`)]),
  ) as Coefficients;
  requireElliptic(box, coefficients);
  const equation = readEquation(params, { box, read, operator: coefficients, example: EXAMPLE });
  const modified = modifiedEquation(box, coefficients, equation.source);
  const { cellPeclet, source, reaction } = modified;
  if (cellPeclet > 1e8)
    throw new InputError(
      "The cell Péclet number passes 10⁸, so diffusion is lost in round-off. Make the coefficients x, y and z smaller.",
    );

  const spacings = box.lines.map(({ spacing }) => spacing);
  const blends = blendsOf(params.method, modified, spacings);
  const operator = blendedOperator(box, scheme, blends);
  const looping = params.solver === "decoupled";
  const matrix = matrixOf(box.shape, looping ? blends : plainBlends(modified, spacings));
  const sides = boundaryField(box, equation.boundary);
  const defect = new Float64Array(sides.length);
  operator(sides, defect);
  for (const node of matrix.interior) defect[node] = source[node] - defect[node];
  if (!Number.isFinite(maxNorm(defect)))
    throw new InputError(
      "The difference equations overflow. Scale down the coefficients, the data or the domain.",
    );

  const peclet = formatNumber(cellPeclet, 3);
  const convective = cellPeclet > MOST_CELL_PECLET;
  const remedy = convective
    ? `The cell Péclet number reaches ${peclet}: use more nodes, or make the coefficients x, y and z smaller.`
    : reaction.some((value) => value > 0)
      ? "The coefficient u makes the equation wave-like, and it may be near a resonance: bring it nearer to zero."
      : "Make the coefficients smoother or the mixed ones smaller, or use more nodes.";
  const { inside, residuals, converged } = await iterate({ operator, matrix, defect }, setup);
  const [name, unit] = looping ? ["The decoupled loop", "passes"] : ["GMRES with multigrid", "iterations"];
  return present({
    box,
    u: inside.map((value, node) => value + sides[node]),
    equation,
    order,
    iteration: { name, residuals, converged, remedy: looping ? "Use the solver GMRES." : remedy },
    summary: `${name} solved ${params.method.toUpperCase()} in ${residuals.length - 1} ${unit}.`,
    warnings: convective
      ? [
          `The cell Péclet number reaches ${peclet}, so the grid may miss a boundary layer and the order may not show. Use more nodes.`,
        ]
      : [],
    values: { cellPeclet },
    figures: [stencilFigure(box, blends)],
  });
}
