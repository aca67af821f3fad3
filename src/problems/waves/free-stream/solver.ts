import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { readFormula } from "../../../numerics/expression/formula.ts";
import { createWorkspace, requireRoom } from "../../../numerics/workspace.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import {
  freeStreamResidual,
  metricFields,
  metricsOf,
  type Mesh,
  type MetricForm,
} from "../../grids/metrics.ts";
import { maxNorm } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, solved, type Simulation } from "../../simulation.ts";
import type { Params } from "./problem.ts";

/** Positions, tangents, metrics and residuals of a mesh in three dimensions. */
const FIELDS_HELD = 32;
/** Where the default formulas are waviest. */
const PLANE_ZETA = 0.25;

/** `residual` is at each node the largest over the directions of the stream. */
function survey(
  scheme: Scheme,
  mesh: Mesh,
  shape: number[],
  form: MetricForm,
): Record<"residual" | "volume", Float64Array> {
  const workspace = createWorkspace({ shape, fields: metricFields(shape.length) });
  try {
    const metrics = metricsOf(scheme, mesh, workspace, form);
    const residual = shape
      .map((_, direction) => freeStreamResidual(metrics, direction))
      .reduce((worst, next) => worst.map((value, node) => Math.max(Math.abs(value), Math.abs(next[node]))));
    return { residual, volume: metrics.jacobian.map(Math.abs) };
  } finally {
    workspace.dispose();
  }
}

function viewsOf(nodes: number, largest: number): View[] {
  const field = { kind: "field" as const, coordinates: ["x", "y"], mesh: [nodes, nodes] as const };
  const top = 10 ** Math.ceil(Math.log10(Math.max(largest, 1e-12)));
  // One scale for both forms, so that their colours can be compared.
  const residual = { ...field, label: "Residual", scale: { type: "log", range: [1e-18, top] } } as const;
  return [
    { ...residual, id: "standard", title: "Standard metrics", field: "standard" },
    { ...residual, id: "conservative", title: "Conservative metrics", field: "conservative" },
    {
      ...field,
      id: "volume",
      title: "Cell volume",
      field: "volume",
      label: "$J$",
      scale: { type: "sequential" },
    },
  ];
}

export function start({ params, variables, scheme }: MethodSetup<Params, "scheme">): Simulation {
  const { nodes, dimensions } = params;
  const shape = Array.from({ length: dimensions }, () => nodes);
  requireRoom({ shape, fields: FIELDS_HELD });
  const unit = Float64Array.from({ length: nodes }, (_, node) => node / (nodes - 1));
  const scope = { coordinates: ["xi", "eta", "zeta"], values: { ...variables, A: params.amplitude } };
  const positions = [params.x, params.y, params.z]
    .slice(0, dimensions)
    .map((text) => readFormula(text, scope).sample(unit, unit, dimensions === 3 ? unit : [PLANE_ZETA]));
  const mesh = { positions, periods: shape.map(() => null) };
  const { residual: standard, volume } = survey(scheme, mesh, shape, "standard");
  const { residual: conservative } = survey(scheme, mesh, shape, "conservative");
  const [standardResidual, conservativeResidual] = [standard, conservative].map(maxNorm);

  const layer = dimensions === 3 ? Math.round(params.layer * (nodes - 1)) : 0;
  const surface = (field: Float64Array): Float64Array =>
    field.slice(layer * nodes ** 2, (layer + 1) * nodes ** 2);
  const [x, y] = positions.map(surface);
  const [before, after] = [standardResidual, conservativeResidual].map((size) => formatNumber(size, 2));
  return solved({ x, y }, viewsOf(nodes, standardResidual), {
    values: finiteOrNull({ standardResidual, conservativeResidual }),
    data: {
      x: x.slice(),
      y: y.slice(),
      standard: surface(standard),
      conservative: surface(conservative),
      volume: surface(volume),
    },
    summary:
      dimensions === 3
        ? `A uniform stream gains up to ${before} in a cell with the standard metrics, and ${after} with the conservative ones.`
        : `A uniform stream gains up to ${after} in a cell: in two dimensions the metrics cancel by themselves.`,
  });
}
