import { formatNumber } from "../../../figures/notation.ts";
import { type StencilFigure, stencilNodes } from "../../../figures/stencil.ts";
import { InputError } from "../../../input/errors.ts";
import { stridesOf } from "../../../numerics/shape.ts";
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
import { type Coefficients, type ModifiedEquation, modifiedEquation } from "./modified.ts";
import { blendedOperator, matrixOf } from "./operator.ts";
import { EXAMPLE, type Params, TERMS } from "./problem.ts";

/** Room for 65³. */
const MOST_NODES = 280_000;
/** Past this the terms in h² outweigh the diffusion that they correct. */
const MOST_CELL_PECLET = Math.sqrt(6);
/** From here on the nearness of the lowest resonance magnifies errors tenfold. */
const MOST_WAVINESS = 0.9;

const METHODS = { bcd4: { order: 4, scheme: PADE }, bcd6: { order: 6, scheme: COMBINED } };

function stencilFigure({ shape }: Box, blends: readonly Blend[]): StencilFigure {
  const middle = stridesOf(shape).reduce((node, stride, axis) => node + stride * (shape[axis] >> 1), 0);
  const weights = new Map<string, number>();
  for (const { coefficient, taps } of blends)
    for (const { field, offset, weight } of taps)
      if (field === U)
        weights.set(String(offset), (weights.get(String(offset)) ?? 0) + weight * coefficient[middle]);
  const nodes = stencilNodes(3, (offset) => weights.get(String(offset)) ?? 0);
  const label = "$u$ Σ $c_{ii} / h_i^2$, plus terms in its derivatives";
  return { kind: "stencil", id: "stencil", title: "Stencil at the middle node", parts: [{ label, nodes }] };
}

function warningsOf({ cellPeclet, waviness }: ModifiedEquation): string[] {
  const warnings: string[] = [];
  if (cellPeclet > MOST_CELL_PECLET) {
    warnings.push(
      `The cell Péclet number reaches ${formatNumber(cellPeclet, 3)}, so the grid may miss a boundary layer and the order may not show. Use more nodes.`,
    );
  }
  if (waviness > MOST_WAVINESS) {
    warnings.push(
      "The coefficient $c_u$ is large enough for resonances, near which errors are magnified and at which there is no one solution. Compare two grids.",
    );
  }
  return warnings;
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
  const { cellPeclet, source } = modified;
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

  const warnings = warningsOf(modified);
  const remedy =
    warnings.length > 0
      ? "Use more nodes, or make the coefficients x, y, z and u smaller."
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
    warnings,
    values: { cellPeclet },
    figures: [stencilFigure(box, blends)],
  });
}
