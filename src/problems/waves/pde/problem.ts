import type { Preset, Problem } from "../../problem.ts";
import { params, type Params, periodicAxes } from "./params.ts";

const square = (half: number): number[][] => [
  [-half, half],
  [-half, half],
];

const presets: readonly Preset<Params>[] = [
  {
    id: "kdv",
    name: "KdV solitons",
    params: {
      equations: "u_t = -u u_x - u_xxx",
      initial: "u = 3 c sech(sqrt(c)/2 (x + 22))^2 + 3 sech((x + 10)/2)^2",
      domain: [-32, 32],
      nodes: 320,
      endTime: 11,
    },
    variables: { c: 4 },
  },
  {
    id: "kuramoto-sivashinsky",
    name: "Kuramoto–Sivashinsky chaos",
    params: {
      equations: "u_t = -(u^2/2)_x - u_xx - u_xxxx",
      initial: "u = cos(pi x/50) (1 + sin(pi x/50))",
      domain: [0, 100],
      nodes: 160,
      endTime: 150,
      colourRange: 3,
    },
    view: "space-time",
  },
  {
    id: "gray-scott",
    name: "Gray–Scott reaction and diffusion",
    params: {
      equations: "v_t = 0.5 lap(v) + u v^2 - (feed + kill) v\nu_t = lap(u) - u v^2 + feed (1 - u)",
      initial: "v = 0.3 exp(-((x - 4)^2 + 2y^2)/150) + 0.3 exp(-((x + 40)^2 + (y - 30)^2)/80)\nu = 1 - 2v",
      domain: square(80),
      nodes: 80,
      endTime: 2000,
    },
    variables: { feed: 0.03, kill: 0.057 },
  },
  {
    id: "acoustics",
    name: "Acoustics in a stream",
    params: {
      equations: "p_t + M p_x + u_x + v_y = 0\nu_t + M u_x + p_x = 0\nv_t + M v_x + p_y = 0",
      initial: "p = exp(-((x + 0.3)^2 + y^2)/0.005)\nu = 0; v = 0",
      domain: square(1),
      nodes: 128,
      endTime: 0.7,
      colourRange: 0.15,
    },
    variables: { M: 0.5 },
  },
  {
    id: "string",
    name: "A string with one free end",
    params: {
      equations: "u_tt = u_xx",
      initial: "u = exp(-200 (x - 0.4)^2); u_t = 0",
      boundary: "left: u = 0; right: u_x = 0",
      nodes: 201,
      endTime: 4,
    },
  },
];

export const pde: Problem<typeof params> = {
  id: "pde",
  name: "Your own PDE",
  summary:
    "Type evolution equations in one or two dimensions. Linear ones also get their dispersion relation and stable step.",
  equation: String.raw`\frac{\partial u}{\partial t} = F(x, y, t, u, u_x, u_y, u_{xx}, \ldots)`,
  params,
  scheme: "lele6",
  integrator: "rk4",
  presets,
  refinement: { periodic: periodicAxes },
  load: () => import("./solver.ts"),
};
