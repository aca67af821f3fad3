import {
  choiceOption,
  expressionOption,
  numberOption,
  optionalNumber,
  toggleOption,
  type ValuesOf,
} from "../../../input/options.ts";
import { MAX_STEPS } from "../../clock.ts";
import { endTimeOption } from "../../end-time.ts";
import { mappingOption } from "../../grids/stretching.ts";
import { domainOption, nodesOption } from "../../line.ts";

export const params = {
  initial: expressionOption({
    label: "$u(x, 0)$",
    help: "The initial condition: a formula in x, the spacing h and the notebook's variables.",
    default: "exp(-((x - 0.5)/0.06)^2)",
    common: true,
  }),
  cfl: numberOption({
    label: "$N_c$",
    help: "The CFL number |c| dt/h. It shrinks a little if that is needed to land on the end time.",
    default: 0.5,
    above: 0,
    max: 1e4,
    slider: [0.01, 3],
    step: 0.01,
    common: true,
  }),
  nodes: nodesOption(400),
  domain: domainOption([0, 1]),
  mapping: mappingOption,
  boundary: choiceOption({
    label: "Boundary",
    help: "With inflow, the upstream end takes the exact solution and the downstream end the scheme's closure.",
    choices: [
      { value: "periodic", label: "Periodic" },
      { value: "inflow", label: "Inflow" },
    ],
    default: "periodic",
  }),
  speed: numberOption({
    label: "Speed $c$",
    help: "A negative speed mirrors the scheme and moves the inflow to the right end.",
    default: 1,
  }),
  endTime: endTimeOption(1),
  steps: optionalNumber({
    label: "Steps",
    help: "If given, the run takes this many steps at exactly the CFL number, and the end time is ignored.",
    unset: "to end time",
    integer: true,
    min: 0,
    max: MAX_STEPS,
  }),
  start: choiceOption({
    label: "First step",
    help: "The method that starts a three-level integrator (ab2, leapfrog).",
    choices: [
      { value: "rk4", label: "RK4" },
      { value: "euler", label: "Euler" },
    ],
    default: "rk4",
  }),
  symmetrised: toggleOption({
    label: "Symmetrised",
    help: "Takes the mean of the scheme and its mirror image, closures included. With OUCS3 this is SOUCS3.",
    default: false,
  }),
  sources: choiceOption({
    label: "Error sources",
    help: "Splits the error into phase, dispersion and amplitude. Phase is the lag of one wave, and dispersion the rest.",
    choices: [
      { value: "none", label: "Not split" },
      { value: "carrier", label: "Phase of the carrier" },
      { value: "nyquist", label: "Phase at kh = π" },
    ],
    default: "none",
  }),
};

export type Params = ValuesOf<typeof params>;
