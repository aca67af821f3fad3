import { expressionOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { MAX_STEPS } from "../../clock.ts";
import { nodesOption } from "../../line.ts";
import type { Preset, Problem } from "../../problem.ts";

export const params = {
  initial: expressionOption({
    label: "$u(x, 0)/c$",
    help: "The disturbance of the uniform stream. The nodes lie at x = 0, 1, 2 and so on.",
    default: "0.02 cos(20pi x/64) + 1e-8 cos(44pi x/64)",
    common: true,
  }),
  theta: numberOption({
    label: "$θ$",
    help: "The share of the nonlinear term in conservative form. At 2/3 a central scheme keeps the energy.",
    default: 0,
    min: 0,
    max: 1,
    slider: [0, 1],
    step: 0.01,
    common: true,
  }),
  cfl: numberOption({
    label: "$N_c$",
    help: "The Courant number of the uniform stream.",
    default: 0.5,
    above: 0,
    max: 100,
    slider: [0.01, 2],
    step: 0.01,
  }),
  viscosity: numberOption({
    label: "$ν/(ch)$",
    help: "The inverse of the cell Reynolds number.",
    default: 0,
    min: 0,
    max: 1e4,
    slider: [0, 0.2],
    step: 0.002,
  }),
  nodes: nodesOption(64),
  steps: numberOption({
    label: "Steps",
    help: "The length of the run.",
    default: 2000,
    integer: true,
    min: 0,
    max: MAX_STEPS,
  }),
};

export type Params = ValuesOf<typeof params>;

export const sideBand: Preset<Params> = {
  id: "side-band",
  name: "Side-band instability of leapfrog",
  params: { initial: params.initial.default, theta: 0, nodes: 64, cfl: 0.5, steps: 2000 },
  view: "waves",
};

const oneMode = (id: string, name: string, amplitude: number, steps: number): Preset<Params> => ({
  id,
  name,
  params: { initial: `${2 * amplitude} cos(2pi x/3)`, theta: 0, nodes: 3, cfl: 0.1, steps },
  scheme: { id: "drp7", second: "cd2" },
  integrator: "rk4",
  view: "energy",
});

export const nonlinear1d: Problem<typeof params> = {
  id: "nonlinear-1d",
  name: "Nonlinear instability",
  summary:
    "A disturbance of a uniform stream. A method that is stable for every single wave may still blow up.",
  equation: String.raw`u_t + \tfrac{\theta}{2}\,(u^2)_x + \big((1 - \theta)\,u + c\big)\,u_x = \nu\,u_{xx}`,
  params,
  scheme: "cd2",
  integrator: "leapfrog",
  presets: [
    sideBand,
    {
      ...sideBand,
      id: "skew",
      name: "The same wave in skew-symmetric form",
      params: { ...sideBand.params, theta: 2 / 3 },
    },
    oneMode("one-mode", "One mode, just inside its limit", -0.49, 600),
    oneMode("one-mode-unbounded", "One mode, just past its limit", -0.51, 600),
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
