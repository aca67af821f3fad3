/** The methods that the cell compares, and the parts of its output that both analyses have. */
import type { TableFigure } from "../../../figures/figure.ts";
import type { JsonObject } from "../../../input/json.ts";
import type { Discretisation } from "../../../problems/incompressible/box/convection.ts";
import { type ErrorPart, errorParts } from "../../../problems/incompressible/les-errors/static.ts";
import { cudWith } from "../../../schemes/catalogue/zhong.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import type { CellContext } from "../../cell.ts";
import { finite, keysOf } from "../analysis-parts.ts";
import type { LesErrorValues } from "./cell.ts";

export interface Method extends Discretisation {
  key: string;
  label: string;
}

export type Errors = Record<ErrorPart, number>;

export const partNames: Readonly<Record<ErrorPart, string>> = {
  differencing: "Differencing",
  aliasing: "Aliasing",
  total: "Total",
};

const FORMS = ["divergence", "advective", "skew-symmetric"] as const;

export function methodsOf(options: LesErrorValues, context: CellContext): Method[] {
  const { form, splitting } = options;
  if (options.analysis === "upwinding") {
    return options.alphas.map((alpha) => {
      const scheme = resolveScheme(cudWith(alpha));
      return { scheme, form: "divergence", splitting, key: `α = ${alpha}`, label: `α = ${alpha}` };
    });
  }
  const schemes = options.schemes.map((choice) => resolveScheme(choice, context.schemes));
  const methods = keysOf(schemes).flatMap((key, index): Method[] => {
    const scheme = schemes[index];
    if (form !== "all") return [{ scheme, form, splitting, key, label: scheme.label }];
    return FORMS.map((form) => ({
      scheme,
      form,
      splitting,
      key: `${key} ${form}`,
      label: `${scheme.label}, ${form}`,
    }));
  });
  if (options.weno)
    methods.push({ scheme: resolveScheme("ud5"), weno: true, splitting, key: "weno5", label: "WENO5" });
  return methods;
}

export function valuesOf(methods: readonly Method[], errors: readonly Errors[]): JsonObject {
  return {
    methods: methods.map(({ label }) => label),
    ...Object.fromEntries(errorParts.map((part) => [part, errors.map((error) => finite(error[part]))])),
  };
}

/** `heading` names the first column, and so says what the numbers are. */
export function errorTable(
  heading: string,
  methods: readonly Method[],
  errors: readonly Errors[],
): TableFigure {
  return {
    kind: "table",
    id: "errors",
    title: heading,
    columns: [heading, ...errorParts.map((part) => partNames[part])],
    rows: methods.map(({ key, label }, index) => ({
      key,
      cells: [label, ...errorParts.map((part) => finite(errors[index][part]))],
    })),
  };
}

/** The place of the least total error. One that is not a number comes last. */
export function bestOf(errors: readonly Errors[]): number {
  const totals = errors.map(({ total }) => finite(total) ?? Infinity);
  return totals.indexOf(Math.min(...totals));
}
