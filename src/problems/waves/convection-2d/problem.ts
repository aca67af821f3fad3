import type { Problem } from "../../problem.ts";
import { params } from "./params.ts";
import { presets } from "./presets.ts";

export const convection2d: Problem<typeof params> = {
  id: "convection-2d",
  name: "Convection in 2D",
  summary:
    "A pattern carried across a plane. The grid treats each direction differently, so errors bend its path as well as its shape.",
  equation: String.raw`\frac{\partial u}{\partial t} + c_x\frac{\partial u}{\partial x} + c_y\frac{\partial u}{\partial y} = 0`,
  params,
  scheme: "lele6",
  integrator: "rk4",
  presets,
  refinement: {
    params: { initial: "exp(sin(2pi x) + cos(2pi y))", nodes: [96, 96], cfl: 0.2, endTime: 0.1 },
  },
  load: () => import("./solver.ts"),
};
