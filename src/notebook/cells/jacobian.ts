/** The cell that maps the error of two nonlinear terms over all pairs of waves. */
import { numberOption, type Option, type ValuesOf } from "../../input/options.ts";
import { schemeOption } from "../../schemes/choice.ts";
import type { CellKind } from "../cell.ts";
import { compareOption, toleranceOption } from "./error-maps.ts";

function waveOption(label: string, wave: number): Option<number> {
  const help = "The zonal wavenumber of a wave at the marker. The nearest whole one on the grid is taken.";
  return numberOption({ label, help, default: wave, min: 0, max: 1000, step: 1 });
}

const options = {
  scheme: schemeOption({
    label: "Scheme",
    help: "It forms every derivative.",
    default: "scfdm6",
    common: true,
  }),
  compare: compareOption,
  n: numberOption({
    label: "$n$",
    help: "The meridional wavenumber of both waves. It must be under a quarter of the nodes.",
    default: 4,
    integer: true,
    min: 1,
    slider: [1, 15],
    step: 1,
    common: true,
  }),
  m1: waveOption("$m_1$", 12),
  m2: waveOption("$m_2$", 5),
  nodes: numberOption({
    label: "Nodes",
    help: "Points along each side of the periodic square.",
    default: 64,
    integer: true,
    min: 8,
    max: 256,
  }),
  tolerance: toleranceOption(5, "The error that bounds the good region."),
};

export type JacobianValues = ValuesOf<typeof options>;

export const jacobianCell: CellKind<typeof options> = {
  kind: "jacobian",
  name: "Jacobian error",
  purpose: "How well a scheme lets two waves make a third, in the nonlinear terms $J(ψ, ζ)$ and $J(u, v)$.",
  options: () => options,
  presets: [
    {
      id: "orders",
      name: "Orders 6, 4 and 2 (Esfahanian et al.)",
      options: { compare: ["pade4", "cd2"] },
    },
  ],
  evaluate: async (values, context) => (await import("./jacobian-study.ts")).studyJacobians(values, context),
};
