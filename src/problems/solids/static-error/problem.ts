import { numberOption, type Option, type ValuesOf } from "../../../input/options.ts";
import type { Problem } from "../../problem.ts";

function ratio(label: string, value: number): Option<number> {
  const help = "The second material's over the first's, which is 1.";
  return numberOption({
    label,
    help,
    default: value,
    min: 1e-6,
    max: 1e6,
    slider: [1, 100],
    step: 1,
    common: true,
  });
}

const params = {
  volumeFraction: numberOption({
    label: "$α_1$",
    help: "The first material's share of the volume.",
    default: 0.5,
    min: 0,
    max: 1,
    slider: [0, 1],
    step: 0.01,
    common: true,
  }),
  densityRatio: ratio("Density ratio", 10),
  modulusRatio: ratio("Modulus ratio", 40),
  largestError: numberOption({
    label: "Range",
    help: "The largest relative error of mass consistency on the map.",
    default: 0.2,
    min: 1e-9,
    max: 1,
  }),
  nodes: numberOption({
    label: "Nodes",
    help: "Along each side of the map.",
    default: 81,
    integer: true,
    min: 3,
    max: 1001,
  }),
};

export type Params = ValuesOf<typeof params>;

export const mixtureError: Problem<typeof params> = {
  id: "mixture-error",
  name: "Static error of one tensor",
  summary:
    "The error in elastic energy from using one tensor, when the materials' densities stray from $ρ_0|g|$ by the shares $x$ and $y$.",
  equation: String.raw`e_{\text{err}} = \frac{\alpha_1\mu_1 + \alpha_2\mu_2}{\alpha_1\rho_{0,1} + \alpha_2\rho_{0,2}} - \frac{\alpha_1\mu_1(1 + x) + \alpha_2\mu_2(1 + y)}{\alpha_1\rho_{0,1}(1 + x) + \alpha_2\rho_{0,2}(1 + y)}`,
  params,
  presets: [
    { id: "interface", name: "In the middle of an interface (Ghaisas et al.)", params: {} },
    { id: "pure", name: "In an almost pure material", params: { volumeFraction: 1e-6 } },
  ],
  quickNodes: 201 ** 2,
  refinement: false,
  load: () => import("./solver.ts"),
};
