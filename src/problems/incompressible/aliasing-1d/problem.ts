import { numberOption, type ValuesOf } from "../../../input/options.ts";
import { cudWith } from "../../../schemes/catalogue/zhong.ts";
import type { Problem } from "../../problem.ts";

const params = {
  nodes: numberOption({
    label: "Nodes",
    help: "On a periodic line of length 2π.",
    default: 48,
    integer: true,
    min: 8,
    max: 4096,
    slider: [8, 256],
    common: true,
  }),
  peak: numberOption({
    label: "Peak $k_p$",
    help: "Where the von Kármán spectrum of the two factors is largest.",
    default: 1,
    min: 0.01,
    max: 1e4,
    slider: [1, 16],
    step: 0.5,
    common: true,
  }),
};

export type Params = ValuesOf<typeof params>;

export const aliasing1d: Problem<typeof params> = {
  id: "aliasing-1d",
  name: "Aliasing of a product",
  summary: "The power that folds back onto each wave when a product is differentiated in one of three forms.",
  equation: String.raw`(uv)_x \quad\text{against}\quad u v_x + v u_x \quad\text{and their mean}`,
  params,
  scheme: "pade4",
  presets: [
    { id: "forms", name: "Three forms (Park et al.)", params: {} },
    {
      id: "upwind",
      name: "Upwinding raises it (Park et al.)",
      params: {},
      compare: ["fourier", "cud", cudWith(1.5)],
      view: "divergence",
    },
  ],
  quickNodes: 512,
  refinement: false,
  load: () => import("./solver.ts"),
};
