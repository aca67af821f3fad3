/** The metrics of a curvilinear mesh in two or three dimensions, by any scheme (Nazir and Poggie, eqs. 2-3). */
import { InputError } from "../../input/errors.ts";
import { componentsOf, type Workspace } from "../../numerics/workspace.ts";
import { axisOperator, type AxisOperator } from "../../schemes/axis-operator.ts";
import type { Scheme } from "../../schemes/scheme.ts";

/** They differ in three dimensions only. */
export type MetricForm = "standard" | "conservative";

export interface Mesh {
  /** x, y and perhaps z at every node. */
  positions: readonly Float64Array[];
  /** For each axis: null if it is bounded, else how far x, y and z move in one period. */
  periods: readonly (readonly number[] | null)[];
}

/** The mesh coordinates ξ, η, ζ count nodes. So f_x = (Σ_i terms[i][0] ∂f/∂ξ_i)/J. */
export interface Metrics {
  /** J = det ∂(x, y, z)/∂(ξ, η, ζ): the volume of a cell. */
  jacobian: Float64Array;
  /** terms[i][j] = J ∂ξ_i/∂x_j */
  terms: Float64Array[][];
  /** ∂/∂ξ_i. A flux keeps a free stream only if these same operators differentiate it. */
  operators: AxisOperator[];
}

/** How many fields `metricsOf` takes from its workspace. */
export function metricFields(dimensions: number): number {
  return dimensions ** 2 + 1;
}

/** A coordinate as a part that repeats along periodic axes, plus a slope along each of them. */
interface Coordinate {
  repeating: Float64Array;
  slopes: number[];
  /** The derivatives of the whole coordinate along each axis. */
  tangents: Float64Array[];
}

function coordinateOf(
  { positions, periods }: Mesh,
  index: number,
  shape: readonly number[],
  operators: AxisOperator[],
): Coordinate {
  const slopes = periods.map((period, axis) => (period ? period[index] / shape[axis] : 0));
  const repeating = positions[index].map((position, node) => {
    for (let axis = 0, rest = node; axis < shape.length; rest = Math.floor(rest / shape[axis++])) {
      position -= slopes[axis] * (rest % shape[axis]);
    }
    return position;
  });
  const tangents = operators.map((operator, axis) => {
    const tangent = new Float64Array(repeating.length).fill(slopes[axis]);
    operator.accumulate(repeating, tangent, 1);
    return tangent;
  });
  return { repeating, slopes, tangents };
}

/** The term of axis i and coordinate j as a cofactor, such as J ξ_x = y_η z_ζ - y_ζ z_η. */
function cofactor(coordinates: Coordinate[], i: number, j: number): Float64Array {
  if (coordinates.length === 2)
    return coordinates[1 - j].tangents[1 - i].map((value) => (i === j ? value : -value));
  const [y, z] = [1, 2].map((shift) => coordinates[(j + shift) % 3].tangents);
  const [eta, zeta] = [(i + 1) % 3, (i + 2) % 3];
  return y[eta].map((_, node) => y[eta][node] * z[zeta][node] - y[zeta][node] * z[eta][node]);
}

/**
 * The same term as a curl, after Thomas and Lombard: J ξ_x = (y_η z)_ζ - (y_ζ z)_η. Operators along different axes
 * commute, so its divergence vanishes. The part of z that does not repeat is linear, and is differentiated exactly.
 */
function curl(coordinates: Coordinate[], i: number, j: number, operators: AxisOperator[]): Float64Array {
  const [{ tangents: y }, z] = [1, 2].map((shift) => coordinates[(j + shift) % 3]);
  const [eta, zeta] = [(i + 1) % 3, (i + 2) % 3];
  const term = y[eta].map((_, node) => y[eta][node] * z.slopes[zeta] - y[zeta][node] * z.slopes[eta]);
  const timesZ = (tangent: Float64Array): Float64Array =>
    tangent.map((value, node) => value * z.repeating[node]);
  operators[zeta].accumulate(timesZ(y[eta]), term, 1);
  operators[eta].accumulate(timesZ(y[zeta]), term, -1);
  return term;
}

function requireUnfolded(jacobian: Float64Array): void {
  const sign = Math.sign(jacobian[0]);
  if (jacobian.every((volume) => volume * sign > 0)) return;
  throw new InputError(
    "The mesh folds over itself: the volume of some cells is zero or negative. Distort it less, or use more nodes.",
  );
}

export function metricsOf(
  scheme: Scheme,
  mesh: Mesh,
  workspace: Workspace,
  form: MetricForm = "conservative",
): Metrics {
  const { shape } = workspace;
  const operators = mesh.periods.map((period, axis) =>
    axisOperator(scheme, { workspace, axis, boundary: period ? "periodic" : "bounded", spacing: 1 }),
  );
  const coordinates = shape.map((_, index) => coordinateOf(mesh, index, shape, operators));
  const jacobian = workspace.field();
  shape.forEach((_, i) => {
    const tangent = coordinates[0].tangents[i];
    cofactor(coordinates, i, 0).forEach((value, node) => (jacobian[node] += value * tangent[node]));
  });
  requireUnfolded(jacobian);
  const asCurl = form === "conservative" && shape.length === 3;
  const terms = shape.map((_, i) => {
    const row = componentsOf(workspace.field(shape.length), workspace);
    row.forEach((term, j) =>
      term.set(asCurl ? curl(coordinates, i, j, operators) : cofactor(coordinates, i, j)),
    );
    return row;
  });
  return { jacobian, terms, operators };
}

/** Σ_i ∂(J ∂ξ_i/∂x_j)/∂ξ_i: the divergence that a uniform unit flow along x_j is found to have, times J. */
export function freeStreamResidual({ terms, operators, jacobian }: Metrics, j: number): Float64Array {
  const residual = new Float64Array(jacobian.length);
  operators.forEach((operator, i) => operator.accumulate(terms[i][j], residual, 1));
  return residual;
}
