/** The cell that runs the user's own TypeScript, in a sandbox and only with the reader's leave. */
import { InputError } from "../../input/errors.ts";
import { numberOption, textOption } from "../../input/options.ts";
import type { CellKind } from "../cell.ts";

export const EXAMPLE_SCRIPT: string = `// How fast does the error of a derivative fall with the grid?
const ids = ["cd2", "pade4", "lele6"];
const grids = [16, 32, 64, 128, 256];

function errorOf(scheme: Scheme, nodes: number): number {
  const spacing = (2 * Math.PI) / nodes;
  const x = linspace(spacing, 2 * Math.PI, nodes);
  const options = { scheme, spacing, periodic: true };
  const slope = differentiate(x.map(Math.sin), options);
  return Math.max(...x.map((at, j) => Math.abs(slope[j] - Math.cos(at))));
}

const curves = ids.map((label) => {
  return { label, x: grids, y: grids.map((n) => errorOf(label, n)) };
});
plot(curves, {
  x: { label: "Nodes", log: true },
  y: { label: "Largest error", log: true },
});

table(ids.map((scheme) => ({
  Scheme: scheme,
  "Critical $N_c$ with RK4": criticalCfl({ scheme, integrator: "rk4" }),
})));`;

export const NOT_AGREED: string = "This script waits for your leave to run.";

const options = {
  source: textOption({ label: "Source", help: "TypeScript.", default: EXAMPLE_SCRIPT, inPanel: true }),
  timeLimit: numberOption({
    label: "Time limit",
    help: "The seconds of computing after which the script is stopped.",
    default: 60,
    above: 0,
    max: 86_400,
  }),
};

export const scriptCell: CellKind<typeof options> = {
  kind: "script",
  name: "Script",
  purpose: "Your own TypeScript, with the notebook's variables and schemes, plots and tables.",
  lengthy: true,
  readsAll: true,
  options: () => options,
  async evaluate({ source, timeLimit }, context) {
    if (context.trusted === false) throw new InputError(NOT_AGREED);
    if (!context.trusted && context.host.allowScripts !== true) {
      throw new InputError(
        "This script was not run. Read it, then allow it with --allow-scripts, or with allowScripts in the library.",
      );
    }
    const { runScript } = await import("../script/run.ts");
    return runScript(source, timeLimit, context);
  },
};
