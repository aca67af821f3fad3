import type { Problem } from "../../problem.ts";
import { params } from "./params.ts";
import { presets } from "./presets.ts";

export const convection1d: Problem<typeof params> = {
  id: "convection-1d",
  name: "Convection in 1D",
  summary:
    "A profile carried at constant speed. It should keep its shape, so every change is the method's doing.",
  equation: String.raw`\frac{\partial u}{\partial t} + c\,\frac{\partial u}{\partial x} = 0`,
  params,
  scheme: "lele6",
  integrator: "rk4",
  presets,
  refinement: { params: { initial: "exp(sin(2pi x))", nodes: 96, endTime: 0.25 } },
  load: () => import("./solver.ts"),
};
