import type { FieldView } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { extent } from "../../../figures/range.ts";
import { readFormula } from "../../../numerics/expression/formula.ts";
import { errorsOf } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, solved, type Simulation } from "../../simulation.ts";
import type { Params } from "./problem.ts";
import { invertVorticity } from "./sphere.ts";

function map(field: string, title: string, label: string, extra: Partial<FieldView> = {}): FieldView {
  const scale = { type: "diverging", contours: true } as const;
  return {
    kind: "field",
    id: field,
    title,
    field,
    label,
    coordinates: ["lon", "lat"],
    scale,
    ...extra,
  };
}

const VIEWS = [
  map("psi", "Stream function", "$ψ$", { exact: "exactPsi" }),
  map("vorticity", "Vorticity", "$ζ$"),
  map("wind", "Zonal wind", "$u$", { error: "error" }),
  // Schemes of different orders share the scale, and their errors lie decades apart.
  map("error", "Error of the wind", "Error", { scale: { type: "log" } }),
];

export function start({ params, variables, scheme }: MethodSetup<Params, "scheme">): Simulation {
  const { nodes } = params;
  const degrees = 180 / nodes;
  const lon = new Float64Array(2 * nodes).map((_, node) => node * degrees);
  const lat = new Float64Array(nodes).map((_, node) => (node + 0.5) * degrees - 90);
  const [longitudes, latitudes] = [lon, lat].map((angles) => angles.map((angle) => (angle * Math.PI) / 180));
  const formula = readFormula(params.streamFunction, { coordinates: ["lon", "lat"], values: variables });
  const northward = formula.derivative("lat");
  const [given, slope, curvature, zonal] = [
    formula,
    northward,
    northward.derivative("lat"),
    formula.derivative("lon").derivative("lon"),
  ].map((part) => part.sample(longitudes, latitudes));
  const latitudeAt = (node: number): number => latitudes[Math.floor(node / lon.length)];
  const weights = given.map((_, node) => Math.cos(latitudeAt(node)));
  const vorticity = given.map(
    (_, node) =>
      curvature[node] - Math.tan(latitudeAt(node)) * slope[node] + zonal[node] / weights[node] ** 2,
  );
  const integral = (field: Float64Array, power: number): number =>
    field.reduce((sum, value, node) => sum + weights[node] * value ** power, 0);

  const computed = invertVorticity(scheme, latitudes, vorticity);
  const mean = integral(given, 1) / integral(given, 0);
  const psi = computed.psi.map((value) => value + mean);
  const [wind, exact] = [computed.slope, slope].map((field) => field.map((value) => -value));
  const { error, maxError } = errorsOf(wind, exact);
  const rmsError = Math.sqrt(integral(error, 2) / integral(exact, 2));
  // The cut follows the parallel along which the flow varies most.
  const swings = Array.from(lat, (_, row) => {
    const [least, greatest] = extent(given.subarray(row * lon.length, (row + 1) * lon.length));
    return greatest - least;
  });
  const parallel = lat[swings.lastIndexOf(Math.max(...swings))];
  const views = VIEWS.map((view) => ({ ...view, cut: [0, parallel, 360 - degrees, parallel] }));
  return solved({ lon, lat }, views, {
    values: finiteOrNull({ spacing: degrees, maxError, rmsError }),
    data: { lon, lat, psi, exactPsi: given, vorticity, wind, exact, error },
    summary: `At a spacing of ${formatNumber(degrees, 3)}° the relative error of the zonal wind is ${formatNumber(rmsError, 4)}.`,
  });
}
