import type { CellKind } from "../../cell.ts";
import { dataOptions } from "./options.ts";

export const dataCell: CellKind<typeof dataOptions> = {
  kind: "data",
  name: "Your data",
  purpose: "Holds a table of your own: to differentiate, to start a run from, or to lay over a plot.",
  options: () => dataOptions,
  evaluate: async (options, context) => (await import("./study.ts")).study(options, context),
};
