/** The cell that times the visitor's own machine. It alone gives a result that its options do not fix. */
import { choiceOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import { boundaryOption } from "../../../problems/line.ts";
import { resolveScheme, schemeOption } from "../../../schemes/choice.ts";
import type { CellContext, CellKind, CellOutput } from "../../cell.ts";

const SIZES = [16, 32, 64, 128];

const options = {
  scheme: schemeOption({
    label: "Scheme",
    help: "The scheme whose first derivative is timed. WebGPU takes only tridiagonal and explicit ones.",
    default: "lele6",
    common: true,
  }),
  largest: choiceOption({
    label: "Up to",
    help: "The largest cube. The smallest is 16³.",
    choices: SIZES.slice(1).map((value) => ({ value, label: `${value}³` })),
    default: 128,
    common: true,
  }),
  seconds: numberOption({
    label: "Seconds",
    help: "About how long to spend timing. Longer gives steadier figures.",
    default: 3,
    min: 0.1,
    max: 10,
    common: true,
  }),
  boundary: boundaryOption("Lines with closures at their ends, or periodic ones.", "periodic"),
};

export const benchmarkCell: CellKind<typeof options> = {
  kind: "benchmark",
  name: "Benchmark",
  purpose:
    "Times a 3D derivative on this machine: in plain TypeScript, with SIMD, with threads and on the GPU.",
  lengthy: true,
  options: () => options,
  async evaluate(given: ValuesOf<typeof options>, { schemes, host }: CellContext): Promise<CellOutput> {
    const [{ measure }, { reportOf }] = await Promise.all([import("./measure.ts"), import("./report.ts")]);
    const sizes = SIZES.filter((nodes) => nodes <= given.largest);
    const plan = { ...given, scheme: resolveScheme(given.scheme, schemes), sizes };
    return reportOf(await measure(plan, host), sizes);
  },
};
