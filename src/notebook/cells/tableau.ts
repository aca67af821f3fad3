/** The cell in which a Butcher tableau is typed. Other cells choose it as their integrator by its name. */
import { InputError, quote } from "../../input/errors.ts";
import type { Json, JsonObject } from "../../input/json.ts";
import { textOption, type Options, type ValuesOf } from "../../input/options.ts";
import type { CellKind } from "../cell.ts";

const options = {
  name: textOption({
    label: "Name",
    help: "What other cells call this integrator.",
    default: "my-rk",
    inPanel: true,
  }),
  source: textOption({
    label: "Tableau",
    help: "A row for each stage, then the weights.",
    default: `# Kutta's 3/8 rule
0   |
1/3 |  1/3
2/3 | -1/3   1
1   |  1    -1    1
----+---------------------
    |  1/8   3/8  3/8  1/8`,
    inPanel: true,
  }),
};

export type TableauValues = ValuesOf<typeof options>;

export interface TableauDetails {
  latex: string[];
}

export const tableauCell: CellKind<typeof options> = {
  kind: "tableau",
  name: "Your own integrator",
  purpose:
    "Type or paste a Butcher tableau, and get its order and stability region. Any cell can then use it.",
  options: () => options,
  evaluate: async (values) => (await import("./tableau-study.ts")).studyTableau(values),
};

export function tableauOfCell({ name, source }: JsonObject): TableauValues {
  return {
    name: typeof name === "string" ? name : options.name.default,
    source: typeof source === "string" ? source : options.source.default,
  };
}

export function tableausOf(cells: readonly JsonObject[]): TableauValues[] {
  return cells.filter(({ kind }) => kind === "tableau").map(tableauOfCell);
}

/** A cell's options, with each integrator that names a tableau cell replaced by that tableau. */
export function withTableaus(given: JsonObject, declared: Options, cells: readonly JsonObject[]): JsonObject {
  const entries = Object.entries(declared).flatMap(([key, { control, default: usual }]): [string, Json][] => {
    if (control.type !== "integrator") return [];
    const [found, twin] = tableausOf(cells).filter(({ name }) => name === (given[key] ?? usual));
    if (twin) throw new InputError(`Two tableau cells are named ${quote(twin.name)}. Rename one of them.`);
    return found ? [[key, found]] : [];
  });
  return { ...given, ...Object.fromEntries(entries) };
}
