import { numberOption, type ValuesOf } from "../../../input/options.ts";
import type { Problem } from "../../problem.ts";
import { EQUATION, reynoldsOption } from "../psi-v/options.ts";

const params = {
  reynolds: reynoldsOption(100, 200, "From the speed of the stream and the side of the block."),
  cells: numberOption({
    label: "Cells a side",
    help: "Along one side of the block. An even number.",
    default: 8,
    min: 4,
    max: 32,
    integer: true,
    common: true,
  }),
  endTime: numberOption({
    label: "End time",
    help: "A pair of vortices is shed in about 6.",
    default: 60,
    above: 0,
    common: true,
  }),
  dt: numberOption({ label: "$Δt$", help: "The time step.", default: 0.125, above: 0 }),
  length: numberOption({
    label: "Length",
    help: "Of the channel, in sides of the block, whose centre is 4 from the inlet.",
    default: 16,
    min: 10,
    max: 60,
    integer: true,
  }),
  height: numberOption({
    label: "Height",
    help: "Of the channel. Its walls move with the stream.",
    default: 6,
    min: 3,
    max: 20,
    integer: true,
  }),
  kick: numberOption({
    label: "Kick",
    help: "The strength of a vortex behind the block at the start, which breaks the symmetry.",
    default: 0.5,
    min: -2,
    max: 2,
  }),
};

export type Params = ValuesOf<typeof params>;

export const block2d: Problem<typeof params> = {
  id: "block-2d",
  name: "Flow past a square block",
  summary:
    "A block in a stream sheds a street of vortices. Qualitative: the grid is coarse, and the flow divides equally about the block.",
  equation: EQUATION,
  params,
  presets: [
    { id: "street", name: "Vortex street at Re = 100 (qualitative)", params: {} },
    {
      id: "twin-eddies",
      name: "Twin eddies at Re = 20 (qualitative)",
      params: { reynolds: 20, length: 12, endTime: 40, dt: 0.5 },
      view: "streamlines",
    },
  ],
  refinement: false,
  load: () => import("./solver.ts"),
};
