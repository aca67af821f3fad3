/** The options that elliptic problems share. This is all of the family's frame that a declaration needs. */
import { expressionOption, type Option } from "../../input/options.ts";

export type EquationOptions = Record<"exact" | "source" | "boundary", Option<string>>;

/** `example` is the default exact solution. Pass the same text to `readEquation`. */
export function equationOptions(example: string): EquationOptions {
  return {
    exact: expressionOption({
      label: "Exact $u$",
      help: "If known; the data follow from it. This example is set aside once you give data.",
      default: example,
      common: true,
    }),
    source: expressionOption({
      label: "Source $f$",
      help: "If empty, from the exact solution, or else 0.",
      default: "",
      unset: "from the exact solution",
      common: true,
    }),
    boundary: expressionOption({
      label: "Boundary $u$",
      help: "Dirichlet values. If empty, from the exact solution, or else 0.",
      default: "",
      unset: "from the exact solution",
    }),
  };
}
