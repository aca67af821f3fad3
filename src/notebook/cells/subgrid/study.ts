/** Evaluates the subgrid cell on each of its three flows. */
import { evenlySpaced } from "../../../analysis/scan.ts";
import type { MapFigure, Series } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import type { JsonObject } from "../../../input/json.ts";
import { meanOf } from "../../../numerics/vectors.ts";
import { type NodalModelId, subgridModelNames } from "../../../problems/subgrid/catalogue.ts";
import { dissipationConstant, energyConstant, lillyConstant } from "../../../problems/subgrid/constants.ts";
import { nodeCount } from "../../../problems/subgrid/flow.ts";
import { createSubgridModel } from "../../../problems/subgrid/model.ts";
import { linearFlow, type Prescribed, vortexFlow, wallFlow } from "../../../problems/subgrid/prescribed.ts";
import { topHatFilter } from "../../../problems/subgrid/test-filter.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import type { CellContext, CellOutput } from "../../cell.ts";
import { finite } from "../analysis-parts.ts";
import type { SubgridValues } from "./cell.ts";

/** The one-equation model is absent: without a history it is in equilibrium, and then it is Smagorinsky's. */
const LOCAL: readonly NodalModelId[] = ["smagorinsky", "wale", "structure-function"];
const IN_VORTEX: readonly NodalModelId[] = [...LOCAL, "dynamic"];
const AT_WALL: readonly NodalModelId[] = [...IN_VORTEX, "van-driest", "structure-function-4"];

/** Where the limiting power is measured, and the decades of y⁺ that are plotted. */
const LIMIT_HEIGHTS = [1e-4, 2e-4];
const DECADES = [-1, 2] as const;

function byModel(ids: readonly NodalModelId[], values: readonly number[]): JsonObject {
  return Object.fromEntries(ids.map((id, index) => [id, finite(values[index])]));
}

function linesOf(ids: readonly NodalModelId[], x: Float64Array, ys: Float64Array[]): Series[] {
  return ids.map((id, index) => ({ key: id, label: subgridModelNames[id], x, y: ys[index] }));
}

function applyModel(
  id: NodalModelId,
  { grid, flow }: Prescribed,
  { constant, testFilter }: SubgridValues,
): { viscosity: Float64Array; coefficient: number } {
  const filter = id === "dynamic" ? topHatFilter(grid, testFilter, grid.periodic) : undefined;
  const model = createSubgridModel(id, grid, { constant, testFilter: filter });
  const viscosity = new Float64Array(nodeCount(grid));
  model.viscosity(flow, viscosity);
  return { viscosity, coefficient: model.coefficient };
}

/** Each model's mean over the plane at this height. */
function planeMeans(height: number, options: SubgridValues): number[] {
  const { nodes, fluctuation } = options;
  const planes = wallFlow(height, nodes, fluctuation);
  return AT_WALL.map((id) => {
    const { viscosity } = applyModel(id, planes, options);
    let sum = 0;
    for (let z = 0; z < nodes; z++) for (let x = 0; x < nodes; x++) sum += viscosity[x + nodes * (1 + 3 * z)];
    return sum / nodes ** 2;
  });
}

function studyWall(options: SubgridValues): CellOutput {
  const heights = evenlySpaced(DECADES, 37).map((power) => 10 ** power);
  const rows = Array.from(heights, (height) => planeMeans(height, options));
  const profiles = AT_WALL.map((_, model) => Float64Array.from(rows, (row) => row[model]));
  const [lower, upper] = LIMIT_HEIGHTS.map((height) => planeMeans(height, options));
  const powers = AT_WALL.map((_, model) => Math.log2(upper[model] / lower[model]));
  const positive = profiles.map((profile) => profile.map((value) => (value > 0 ? value : NaN)));
  const between = heights.slice(1).map((height, at) => Math.sqrt(height * heights[at]));
  const slopes = positive.map((profile) =>
    between.map((_, at) => Math.log(profile[at + 1] / profile[at]) / Math.log(heights[at + 1] / heights[at])),
  );
  const powerOf = (id: NodalModelId): string => Math.abs(powers[AT_WALL.indexOf(id)]).toFixed(2);
  const x = { label: "$y^+$", log: true, range: [heights[0], heights[heights.length - 1]] as const };
  return {
    values: { wallPower: byModel(AT_WALL, powers) },
    data: { y: heights, ...Object.fromEntries(AT_WALL.map((id, model) => [id, profiles[model]])) },
    figures: [
      {
        kind: "lines",
        id: "viscosity",
        title: "Mean eddy viscosity",
        x,
        y: { label: "$ν_t/ν$", log: true },
        series: linesOf(AT_WALL, heights, positive),
      },
      {
        kind: "lines",
        id: "slope",
        title: "Its slope",
        x,
        y: { label: "$d ln ν_t / d ln y$", range: [-1, 4] },
        series: linesOf(AT_WALL, between, slopes),
        guides: [{ axis: "y", value: 3, label: "turbulence" }],
      },
      {
        kind: "table",
        id: "powers",
        title: "At the wall",
        columns: ["Model", "Power of $y$ at the wall", "$ν_t/ν$ at $y^+$ = 1"],
        rows: planeMeans(1, options).map((mean, model) => ({
          key: AT_WALL[model],
          cells: [
            subgridModelNames[AT_WALL[model]],
            Number.isFinite(powers[model]) ? powerOf(AT_WALL[model]) : null,
            mean,
          ],
        })),
      },
    ],
    summary: Number.isFinite(powers[AT_WALL.indexOf("wale")] + powers[AT_WALL.indexOf("dynamic")])
      ? `The turbulent stress vanishes at a wall as $y^3$. WALE goes as $y^{${powerOf("wale")}}$ and the dynamic model as $y^{${powerOf("dynamic")}}$; Smagorinsky's stays finite, and van Driest's damping brings it only to $y^{${powerOf("van-driest")}}$.`
      : "Laminar flow needs no eddy viscosity. WALE, the dynamic model and the four-point structure function give none; the others take the mean shear for turbulence.",
  };
}

function studyVortex(options: SubgridValues, { schemes }: CellContext): CellOutput {
  const { nodes } = options;
  const vortices = vortexFlow(nodes, resolveScheme(options.scheme, schemes));
  const results = IN_VORTEX.map((id) => applyModel(id, vortices, options));
  const means = results.map(({ viscosity }) => meanOf(viscosity));
  const { coefficient } = results[IN_VORTEX.indexOf("dynamic")];
  const positions = evenlySpaced([0, 2 * Math.PI], nodes + 1);
  const maps = results.map(({ viscosity }, model): MapFigure => {
    const values = new Float64Array((nodes + 1) ** 2).map(
      (_, at) =>
        1e3 * viscosity[((at % (nodes + 1)) % nodes) + nodes * (Math.floor(at / (nodes + 1)) % nodes)],
    );
    const top = Math.max(...values) || 1;
    const step = Number((top / 8).toPrecision(1));
    const levels = Array.from({ length: Math.ceil(top / step) + 1 }, (_, at) =>
      Number((at * step).toPrecision(6)),
    );
    return {
      kind: "map",
      id: IN_VORTEX[model],
      title: `${subgridModelNames[IN_VORTEX[model]]}, $z$ = 0`,
      x: { label: "$x$", piTicks: true },
      y: { label: "$y$", piTicks: true },
      xs: positions,
      ys: positions,
      values,
      scale: { label: "$10^3 ν_t$", levels, smooth: true, lines: "none" },
      series: [],
      equalAspect: true,
    };
  });
  const rows = IN_VORTEX.map((id, model) => ({ cells: [subgridModelNames[id], means[model]] }));
  return {
    values: { meanViscosity: byModel(IN_VORTEX, means), dynamicCoefficient: coefficient },
    data: Object.fromEntries(IN_VORTEX.map((id, model) => [id, results[model].viscosity])),
    figures: [
      ...maps,
      { kind: "table", id: "means", title: "Means", columns: ["Model", "Mean $ν_t$"], rows },
    ],
    summary: `Smagorinsky's model acts where the flow is strained, and WALE most in the cores of the vortices. The dynamic procedure finds $C_s$ = ${formatNumber(Math.sqrt(coefficient), 3)}.`,
  };
}

function studyLinear(options: SubgridValues): CellOutput {
  const at = (id: NodalModelId, strain: number): number =>
    applyModel(id, linearFlow([0, 1, 0, strain, 0, 0, 0, 0, 0]), options).viscosity[13];
  const strains = evenlySpaced([-1, 1], 201);
  const curves = LOCAL.map((id) => strains.map((strain) => at(id, strain)));
  const marked = LOCAL.map((id) => at(id, options.strain));
  const readings = LOCAL.map((id, model) => `${subgridModelNames[id]} ${formatNumber(marked[model], 3)}`);
  return {
    values: {
      viscosity: byModel(LOCAL, marked),
      lillyConstant,
      dissipationConstant,
      energyConstant: energyConstant(options.constant),
    },
    data: { strain: strains, ...Object.fromEntries(LOCAL.map((id, model) => [id, curves[model]])) },
    figures: [
      {
        kind: "lines",
        id: "linear",
        title: "From solid rotation (−1) through shear (0) to strain (1)",
        x: { label: "$∂v/∂x$, with $∂u/∂y$ = 1", range: [-1, 1], markerOption: "strain" },
        y: { label: "$ν_t/Δ^2$" },
        series: linesOf(LOCAL, strains, curves),
      },
    ],
    summary: `Smagorinsky's model is blind to rotation, and WALE to shear. At the marker $ν_t/Δ^2$ is: ${readings.join(", ")}.`,
  };
}

export function studyModels(options: SubgridValues, context: CellContext): CellOutput {
  return { wall: studyWall, vortex: studyVortex, linear: studyLinear }[options.flow](options, context);
}
