import { choiceOption, expressionOption, type ValuesOf } from "../../../input/options.ts";
import { backendOption } from "../../backend.ts";
import { boxDomainOption, boxNodesOption } from "../../box.ts";
import type { Preset, Problem } from "../../problem.ts";
import { paperSchemes } from "../nazir-poggie.ts";

const params = {
  function: expressionOption({
    label: "$f(x, y, z)$",
    help: "A formula in x, y, z, the spacing h and the notebook's variables.",
    default: "sin(pi x) sin(pi y) sin(pi z)",
    common: true,
  }),
  operator: choiceOption({
    label: "Operator",
    help: "The first derivative along one axis, or the sum of the three second derivatives.",
    choices: [
      { value: "x", label: "∂/∂x" },
      { value: "y", label: "∂/∂y" },
      { value: "z", label: "∂/∂z" },
      { value: "laplacian", label: "Laplacian" },
    ],
    default: "x",
    common: true,
  }),
  nodes: { ...boxNodesOption([32, 32, 32]), common: true },
  domain: boxDomainOption([
    [0, 1],
    [0, 1],
    [0, 1],
  ]),
  boundary: choiceOption({
    label: "Boundary",
    help: "A bounded cube uses the scheme's closure at every face.",
    choices: [
      { value: "bounded", label: "Bounded" },
      { value: "periodic", label: "Periodic" },
    ],
    default: "bounded",
  }),
  backend: backendOption,
};

export type Params = ValuesOf<typeof params>;

export const laplacianCase: Preset<Params> = {
  id: "laplacian",
  name: "Laplacian (Nazir and Poggie)",
  params: { function: "sin(0.21 pi x) sin(0.23 pi y) sin(0.27 pi z)", operator: "laplacian" },
  scheme: paperSchemes["C6-AC6-C6"],
  compare: [paperSchemes["C4-AC4-C4"]],
  view: "error",
};

export const derivative3d: Problem<typeof params> = {
  id: "derivative-3d",
  name: "Derivative in 3D",
  summary: "A scheme differentiates a formula on every line of a cube, and is held against the exact result.",
  equation: String.raw`\frac{\partial f}{\partial x}, \quad \frac{\partial f}{\partial y}, \quad \frac{\partial f}{\partial z}, \quad \nabla^2 f`,
  params,
  scheme: "lele6",
  presets: [
    {
      id: "closures",
      name: "Two closures (after Nazir and Poggie)",
      params: {},
      scheme: { id: "lele6", closure: "C6-AC6" },
      compare: [{ id: "lele6", closure: "E4-AC5" }],
      view: "error",
    },
    laplacianCase,
    {
      id: "single",
      name: "Floor of single precision (GPU)",
      params: { nodes: [256, 16, 16], backend: "gpu-pcr" },
      view: "error",
    },
  ],
  refinement: { params: { nodes: [49, 49, 49] }, field: "derivative" },
  load: () => import("./solver.ts"),
};
