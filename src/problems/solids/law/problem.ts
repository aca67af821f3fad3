import { groupOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import type { Problem } from "../../problem.ts";
import { materialOptions } from "../options.ts";

const params = {
  compression: numberOption({
    label: "$g_{11}$",
    help: "The compression along x, with none across it. The curves run from 1 to here.",
    default: 1.2,
    min: 0.5,
    max: 2,
    slider: [0.5, 2],
    step: 0.01,
    common: true,
  }),
  nodes: numberOption({
    label: "Nodes",
    help: "Points on each curve.",
    default: 201,
    integer: true,
    min: 2,
    max: 10_001,
  }),
  material: groupOption(
    { label: "Material", help: "Its deviatoric stress does not depend on the stiffened gas." },
    materialOptions({ density: 1, shearModulus: 1, yieldStress: 0.1, gamma: 2.84, pInfinity: 1 }),
  ),
};

export type Params = ValuesOf<typeof params>;

export const plasticLaw: Problem<typeof params> = {
  id: "plastic-return",
  name: "Elastic law and plastic return",
  summary: "The deviatoric stress in uniaxial strain, before and after its return to the yield surface.",
  equation: String.raw`\mathbf s = -\mu\,|\mathbf g|\,(\hat{\mathbf G}^2 - \hat{\mathbf G})',\quad \hat{\mathbf G} = \mathbf g^{\mathsf T}\mathbf g\,/\,|\mathbf g|^{2/3},\quad |\mathbf s| \le \sqrt{2/3}\,\sigma_Y`,
  params,
  presets: [
    { id: "compression", name: "Compressed by a fifth", params: {} },
    { id: "tension", name: "Stretched", params: { compression: 0.8 } },
  ],
  quickNodes: 1001,
  refinement: false,
  load: () => import("./solver.ts"),
};
