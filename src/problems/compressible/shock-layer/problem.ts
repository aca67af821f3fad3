import { intervalOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import type { Problem } from "../../problem.ts";
import {
  constantsOf,
  everyMethod,
  methodOptions,
  methodRace,
  unusedByMethod,
  methodsOwnNumerics,
} from "../methods/index.ts";
import { gammaOption, lineNodesOption } from "../tube/options.ts";

const params = {
  ...methodOptions,
  method: { ...methodOptions.method, default: "fico" },
  mach: numberOption({
    label: "Mach number",
    help: "Upstream, where the speed of sound, the pressure, the temperature and the viscosity are 1.",
    default: 1.5,
    min: 1.01,
    max: 30,
    slider: [1.2, 3],
    step: 0.05,
    common: true,
  }),
  nodes: lineNodesOption(150),
  domain: intervalOption({ label: "Domain", help: "The layer is centred on x = 0.", default: [-45, 48] }),
  endTime: endTimeOption(20),
  gamma: gammaOption,
};

export type Params = ValuesOf<typeof params>;

export const shockLayerProblem: Problem<typeof params> = {
  ...methodsOwnNumerics,
  id: "shock-layer",
  name: "Viscous shock layer",
  summary:
    "The inside of a shock, resolved. It starts as the exact steady solution for $Pr = 3/4$ and $μ = T$, and should stay so.",
  equation: String.raw`\frac{\partial}{\partial t}\,(\rho,\ \rho u,\ E) + \frac{\partial}{\partial x}\,\big(\rho u,\ \rho u^2 + p - \tau,\ (E + p - \tau)\,u + q\big) = 0`,
  params,
  race: methodRace,
  unused: unusedByMethod,
  quickNodes: 151,
  presets: [
    { id: "mach-1.5", name: "Inside a Mach 1.5 shock", params: {} },
    { id: "entropy", name: "The entropy overshoots inside a shock", params: { nodes: 300 }, view: "entropy" },
    {
      id: "central",
      name: "Central viscous terms: 80 times the error",
      params: { nodes: 300, ...constantsOf("fico", { viscous: "conservative" }) },
      view: "error",
    },
    {
      id: "shoot-out",
      name: "Shoot-out: every method on a resolved shock",
      params: { rivals: everyMethod },
      view: "error",
    },
  ],
  refinement: { params: { nodes: 160, endTime: 2 }, field: "velocity", methods: [] },
  load: () => import("./solver.ts"),
};
