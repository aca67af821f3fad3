import type { Preset } from "../../problem.ts";
import { params, type Params } from "./params.ts";

/** Yu et al., figure 7, on a periodic window of their 501² grid with the same spacing, 0.012. */
export const yuSteepPacket: Preset<Params> = {
  id: "yu-steep-packet",
  name: "Steep packet (Yu et al.)",
  params: {
    initial: "exp(-500 ((x - 1.5)^2 + (y - 1.5)^2)) cos(100 hypot(x - 1.5, y - 1.5))",
    domain: [
      [0.9, 3.3],
      [0.9, 3.3],
    ],
    nodes: [200, 200],
    speed: [0.1, 0.1],
    cfl: 0.1,
    endTime: 12,
  },
  scheme: "ccd-a",
  compare: ["ccd-b"],
  integrator: "rk4",
  view: "magnitude",
};

/** After figure 8 of Yu et al., who give no domain. The grid lines meet at 11.31 degrees. */
const yuSkewedGrid: Preset<Params> = {
  id: "yu-skewed-grid",
  name: "Skewed grid (after Yu et al.)",
  params: {
    initial: "exp(-128 (x^2 + y^2)) cos(hypot(x, y))",
    domain: [
      [-1.6, 3.2],
      [-0.4, 0.4],
    ],
    nodes: [121, 81],
    boundary: "inflow",
    skew: 5,
    speed: [1, 0],
    cfl: 0.1,
    endTime: 1.5,
  },
  scheme: "ccd-a",
  compare: ["ccd-b"],
  integrator: "rk4",
  view: "magnitude",
};

export const presets: readonly Preset<Params>[] = [
  { id: "packet", name: "Oblique packet", params: { initial: params.initial.default } },
  {
    id: "gaussian",
    name: "Gaussian, sixth order against second",
    params: { initial: "exp(-((x - 0.3)^2 + (y - 0.35)^2)/0.003)" },
    scheme: "lele6",
    compare: ["cd2"],
  },
  {
    id: "inflow",
    name: "Waves through an inflow boundary",
    params: { initial: "sin(20 hypot(x + 0.6, y + 0.3))", boundary: "inflow", nodes: [81, 81] },
  },
  yuSteepPacket,
  yuSkewedGrid,
];
