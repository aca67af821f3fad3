import { z } from "zod";
import {
  expressionOption,
  intervalSchema,
  numberOption,
  option,
  type Option,
  optionalNumber,
  type ValuesOf,
} from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import { MAX_LINE_NODES } from "../../line.ts";

function linesOption(label: string, help: string, text: string, typeset?: boolean): Option<string> {
  const declared = expressionOption({ label, help, default: text, common: true });
  return { ...declared, control: { type: "expression", lines: true, typeset } };
}

const count = z.number().int().min(2).max(MAX_LINE_NODES);

export const params = {
  equations: linesOption(
    "Equations",
    "One to a line, in x, y, t and the notebook's variables: u_t = -u u_x + lap(u), (u^2/2)_x, u_tt = u_xx. A line such as c = 2 defines a name.",
    "u_t + u u_x = 0.02 u_xx",
    true,
  ),
  initial: linesOption(
    "Initial",
    "A line for each unknown, and for u_t if the equation has u_tt. What is left out comes from the exact solution.",
    "u = 0.5 + sin(2pi x)",
  ),
  boundary: linesOption(
    "Boundary",
    "periodic, x: periodic, or conditions by side (left, right, bottom, top): left: u = 0, right: u_x = 0.",
    "periodic",
  ),
  exact: {
    ...linesOption("Exact", "The exact solution, if known, as u = …. It gives the errors.", ""),
    common: false,
  },
  domain: option<number[] | number[][]>(
    { label: "Domain", help: "[a, b] for a line, or [a, b], [c, d] for a plane.", default: [0, 1] },
    { type: "numbers" },
    z.union([intervalSchema, z.array(intervalSchema).min(1).max(2)]),
    "[a, b] or [[a, b], [c, d]], each increasing",
  ),
  nodes: option<number | number[]>(
    {
      label: "Nodes",
      help: "Grid points along each axis: both ends if it is bounded. One number serves for both.",
      default: 192,
    },
    { type: "numbers" },
    z.union([count, z.array(count).min(1).max(2)]),
    "a whole number of at least 2, or one for each axis",
  ),
  endTime: endTimeOption(0.5),
  dt: optionalNumber({
    label: "Time step",
    help: "It shrinks a little to land on the end time. If left out, a stable one is chosen.",
    unset: "automatic",
    above: 0,
  }),
  colourRange: optionalNumber({
    label: "Colour range",
    help: "The size of the solution at which the colours of a map or a space–time view saturate.",
    unset: "automatic",
    above: 0,
  }),
  cfl: numberOption({
    label: "$N_c$",
    help: "The CFL number of the automatic step, which also keeps to this share of the stable step (0.9 at most).",
    default: 0.5,
    above: 0,
  }),
};

export type Params = ValuesOf<typeof params>;

/** Along x and y. */
export function periodicAxes({ boundary }: Pick<Params, "boundary">): boolean[] {
  const statements = boundary.replace(/#.*/g, "").split(/[;\n]/);
  const labels = statements
    .map((text) => /^(?:([^:]*):)?\s*periodic$/.exec(text.trim()))
    .flatMap((found) => (found ? (found[1] ?? "all").split(/[\s,]+/) : []));
  return ["x", "y"].map((axis) => labels.includes(axis) || labels.includes("all"));
}
