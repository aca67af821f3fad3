/** The cell that lays the eigenvalues of the convection operator over an integrator's stability region. */
import { choiceOption, numberOption, type ValuesOf } from "../../input/options.ts";
import type { CellContext, CellKind, CellOutput } from "../cell.ts";
import { gsaOptions } from "./gsa-options.ts";

/** The work grows with the cube: a few seconds at this size. */
const MOST_NODES = 513;

const { scheme, integrator, diffusionNumber } = gsaOptions({});

const options = {
  scheme,
  integrator,
  boundary: choiceOption({
    label: "Boundary",
    help: "With inflow, the first node is given and the others use the scheme's closure.",
    common: true,
    default: "inflow",
    choices: [
      { value: "periodic", label: "Periodic" },
      { value: "inflow", label: "Inflow" },
    ],
  }),
  cfl: numberOption({
    label: "$N_c$",
    help: "The Courant number, which scales the eigenvalues against the stability region.",
    common: true,
    default: 1,
    min: 1e-6,
    max: 1e4,
    slider: [0.01, 3],
    step: 0.01,
  }),
  nodes: numberOption({
    label: "Nodes",
    help: `Both ends of a bounded line, or the distinct points of a periodic one; at most ${MOST_NODES}.`,
    default: 65,
    integer: true,
    min: 3,
    max: MOST_NODES,
    slider: [9, 201],
    step: 1,
  }),
  diffusionNumber: {
    ...diffusionNumber,
    help: "Diffusivity times the time step over the square of the spacing. With inflow it holds both ends.",
  },
};

export type SpectrumValues = ValuesOf<typeof options>;

export const spectrumCell: CellKind<typeof options> = {
  kind: "spectrum",
  name: "Eigenvalues",
  purpose:
    "Whether a whole line is stable, closures included: the eigenvalues of $-c ∂/∂x$ over the integrator's stability region.",
  lengthy: true,
  options: () => options,
  evaluate: async (values: SpectrumValues, context: CellContext): Promise<CellOutput> =>
    (await import("./spectrum-study.ts")).studySpectrum(values, context),
};
