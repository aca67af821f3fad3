/** In mm, µs, g/cm³ and GPa. */
import type { Figure } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import type { Simulation } from "../../simulation.ts";
import { massShare, type Material, pairOf } from "../model/material.ts";
import { smoothStep, type SolidCase, type SolidSetup } from "../model/solver.ts";
import { type Fields, type Moment, simulateSolid } from "../simulation.ts";
import type { Params } from "./problem.ts";

const WATER: Material = { density: 1, shearModulus: 0, yieldStress: 0, gamma: 4.4, pInfinity: 0.6 };
const [LENGTH, RADIUS] = [100, 5];
const [FAR_END, FAR_SIDE] = [120, 20];
const [END_SPONGE, SIDE_SPONGE] = [10, 5];
/** The times of the paper's profiles. */
const EXPOSURES = [12, 20, 36, 52];

/** Where the rod's volume fraction falls through 1/2 in each column, from the outside in. */
function radiusOf({ grid: { x, y }, field }: Moment): Float64Array {
  const fraction = field("volumeFraction");
  return x.map((_, column) => {
    for (let row = y.length - 2; row >= 0; row--) {
      const [inner, outer] = [fraction[row * x.length + column], fraction[(row + 1) * x.length + column]];
      if (inner >= 0.5) return y[row] + ((y[row + 1] - y[row]) * (inner - 0.5)) / (inner - outer);
    }
    return 0;
  });
}

function profilesFigure({ x }: Fields, profiles: readonly number[]): Figure[] {
  const series = EXPOSURES.slice(0, profiles.length / x.length).map((time, index) => ({
    label: `${time} µs`,
    x,
    y: Float64Array.from(profiles.slice(index * x.length, (index + 1) * x.length)),
  }));
  if (series.length === 0) return [];
  const axes = { x: { label: "$x$ (mm)", range: [0, 50] as const }, y: { label: "Radius (mm)" } };
  return [{ kind: "lines", id: "profiles", title: "Profiles of the rod", ...axes, series }];
}

export function start(setup: SolidSetup<Params>): Simulation {
  const { nodes, thickness, speed, rod } = setup.params;
  const [length, breadth] = [FAR_END / nodes[0], FAR_SIDE / nodes[1]];
  const pair = pairOf([rod, WATER], 0, ["rod's", "surrounding"]);
  const solid: SolidCase = {
    pair,
    nodes,
    domain: [
      [0, FAR_END],
      [0, FAR_SIDE],
    ],
    edges: [
      ["mirror", "held"],
      ["mirror", "held"],
    ],
    axisymmetric: true,
    sponge: ([x, y]) => 1 - Math.min((FAR_END - x) / END_SPONGE, (FAR_SIDE - y) / SIDE_SPONGE),
    initial([x, y]) {
      const indicator =
        smoothStep(LENGTH - x, thickness * length) * smoothStep(RADIUS - Math.abs(y), thickness * breadth);
      return {
        indicator,
        velocity: [speed * massShare(pair, indicator) * (1 - 2 * smoothStep(x, thickness * length)), 0],
      };
    },
  };
  const profiles: number[] = [];
  return simulateSolid(setup, solid, {
    leading: "density",
    maps: { cut: [length / 2, breadth / 2, FAR_END - length / 2, breadth / 2] },
    columns: { footRadius: "Foot radius", length: "Length", firstMassChange: "Change of the rod's mass" },
    views: [
      {
        kind: "profile",
        id: "radius",
        title: "Radius",
        coordinate: "x",
        x: { label: "$x$ (mm)" },
        y: { label: "Radius (mm)", range: [0, 10] },
        curves: [{ name: "radius" }],
      },
    ],
    measure(moment) {
      const radius = radiusOf(moment);
      const onAxis = moment.field("volumeFraction").subarray(0, nodes[0]);
      const values = { footRadius: radius[0], length: length * onAxis.reduce((sum, share) => sum + share) };
      return { fields: { radius }, values };
    },
    observe(moment) {
      if (moment.time >= EXPOSURES[profiles.length / nodes[0]]) profiles.push(...radiusOf(moment));
    },
    kept: { profiles },
    figures: (grid) => profilesFigure(grid, profiles),
    summary: (values) =>
      `The foot has spread from ${RADIUS} to ${formatNumber(values.footRadius, 3)} mm, and the rod is ` +
      `${formatNumber(values.length, 3)} mm long. The case is qualitative.`,
  });
}
