import { choiceOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { domainOption, nodesOption } from "../../line.ts";
import type { Preset, Problem } from "../../problem.ts";
import { params as convection } from "../convection-1d/params.ts";

const params = {
  initial: { ...convection.initial, default: "exp(-25 x^2)" },
  pieces: numberOption({
    label: "Pieces",
    help: "How many subdomains the periodic line is cut into.",
    default: 4,
    integer: true,
    min: 1,
    max: 64,
    slider: [1, 16],
    step: 1,
    common: true,
  }),
  rival: choiceOption({
    label: "Rival closure",
    help: "The explicit difference that the second run takes at the ends of each piece.",
    choices: [2, 4, 6, 8, 12, 20].map((order) => ({ value: `cd${order}`, label: `CD${order}` })),
    default: "cd8",
  }),
  cfl: { ...convection.cfl, default: 0.1, common: false },
  nodes: nodesOption(400),
  domain: domainOption([-1, 3]),
  endTime: { ...convection.endTime, default: 1.5 },
};

export type Params = ValuesOf<typeof params>;

/** After figure 62 of Sagaut et al., in one dimension. */
export const nohap: Preset<Params> = {
  id: "nohap",
  name: "NOHAP against CD8 (after Sagaut et al.)",
  params: { cfl: 0.1 },
  scheme: { id: "oucs3", params: { eta: 0 } },
  integrator: "rk4",
};

export const subdomains1d: Problem<typeof params> = {
  id: "subdomains-1d",
  name: "Convection across subdomains",
  summary:
    "A line is cut into pieces that are solved apart, as on a parallel computer. A good closure hides the cuts.",
  equation: String.raw`\frac{\partial u}{\partial t} + \frac{\partial u}{\partial x} = 0, \qquad u'_j = \frac{1}{h} \sum_m \gamma_m u_{j+m} \ \text{at the cuts}`,
  params,
  scheme: nohap.scheme,
  integrator: "rk4",
  presets: [nohap],
  refinement: false,
  load: () => import("./solver.ts"),
};
