/** The cell that follows double-diffusive convection through a range of buoyancy ratios. */
import { groupOption, intervalOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { boxNodesOption } from "../../../problems/box.ts";
import { doubleDiffusive, TALL } from "../../../problems/incompressible/double-diffusive/problem.ts";
import { schemeOption } from "../../../schemes/choice.ts";
import { integratorOption } from "../../../time/catalogue.ts";
import type { CellKind } from "../../cell.ts";

const { rayleigh, prandtl, lewis, aspectRatio, endTime, dt, perturbed, probe, window } =
  doubleDiffusive.params;

const options = {
  range: intervalOption({
    label: "Buoyancy ratios",
    help: "The first and the last N.",
    default: [0.8, 1.2],
    common: true,
  }),
  count: numberOption({
    label: "Runs",
    help: "How many evenly spaced ratios are run, each from rest.",
    default: 9,
    integer: true,
    min: 2,
    max: 201,
    common: true,
  }),
  scheme: schemeOption({ label: "Scheme", help: "The scheme in space.", default: "udc7", common: true }),
  integrator: integratorOption({ label: "Integrator", help: "The method in time.", default: "rk3" }),
  params: groupOption(
    { label: "Cavity", help: "The options that the runs share." },
    {
      rayleigh,
      prandtl,
      lewis,
      aspectRatio,
      nodes: boxNodesOption([25, 33]),
      endTime,
      dt,
      perturbed,
      probe,
      window,
    },
  ),
};

export type BifurcationValues = ValuesOf<typeof options>;

export const bifurcationCell: CellKind<typeof options> = {
  kind: "bifurcation",
  name: "Bifurcation diagram",
  purpose:
    "Runs double-diffusive convection at many buoyancy ratios, and maps where it is steady, periodic or chaotic.",
  lengthy: true,
  presets: [
    { id: "short", name: "A short cavity on a coarse grid", options: {} },
    {
      id: "tall",
      name: "The tall cavity of Liang et al. (minutes)",
      options: { range: [0.84, 1], count: 17, params: { ...TALL, endTime: 2.5 } },
    },
  ],
  options: () => options,
  evaluate: async (values, context) => (await import("./study.ts")).sweepRatios(values, context),
};
