import { textOption } from "../../input/options.ts";
import type { CellKind } from "../cell.ts";

const options = {
  markdown: textOption({
    label: "Text",
    help: "Markdown, with TeX between dollar signs.",
    default: "",
    common: true,
  }),
};

export const textCell: CellKind<typeof options> = {
  kind: "text",
  name: "Text",
  purpose: "Prose and formulas, written in Markdown and TeX.",
  options: () => options,
  evaluate: () => ({}),
};
