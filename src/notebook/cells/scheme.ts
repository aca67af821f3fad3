/** The cell in which a scheme is typed. Other cells use the scheme by its name. */
import { textOption } from "../../input/options.ts";
import type { CellKind } from "../cell.ts";
import { khOption } from "./analysis-parts.ts";

export const DEFAULT_NAME: string = "mine";
export const DEFAULT_SOURCE: string = `# Names other than f and h are solved for the highest order.
alpha f'[-1] + f'[0] + alpha f'[1] = a (f[1] - f[-1])/(2h) + b (f[2] - f[-2])/(4h)
# Giving one a value trades order for resolution.
alpha = 3/8
`;

const options = {
  name: textOption({
    label: "Name",
    help: "What other cells call this scheme.",
    default: DEFAULT_NAME,
    inPanel: true,
  }),
  source: textOption({
    label: "Source",
    help: "The scheme's relations, one to a line.",
    default: DEFAULT_SOURCE,
    inPanel: true,
  }),
  kh: { ...khOption, common: false },
};

export type SchemeOptions = typeof options;

export const schemeCell: CellKind<SchemeOptions> = {
  kind: "scheme",
  name: "Your own scheme",
  purpose: "Type or paste a scheme, and get its coefficients, order, $k_{eq}/k$ and a health report.",
  options: () => options,
  evaluate: async (values) => (await import("./scheme-study.ts")).studyScheme(values),
};
