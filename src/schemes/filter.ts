/** A filter as a notebook names it, its record, and its action on a field. */
import { formatNumber } from "../figures/notation.ts";
import { unknownName } from "../input/errors.ts";
import { choiceOption, groupOption, numberOption, type Described, type Option } from "../input/options.ts";
import type { Workspace } from "../numerics/workspace.ts";
import { systemOperator } from "./axis-operator.ts";
import { filterClosure, filters, type FilterEnds } from "./catalogue/filters.ts";
import { assemble } from "./language/assemble.ts";
import { compile } from "./language/compile.ts";
import type { Boundary } from "./line/layout.ts";
import type { Scheme, System } from "./scheme.ts";

export type FilterChoice = {
  /** A filter's id, or "none". */
  id: string;
  alpha: number;
  ends: FilterEnds;
};

/** The scheme record, with one system that solves for g. */
export type Filter = Scheme & { systems: readonly System[] };

export const filterAlphaOption: Option<number> = numberOption({
  label: "$α_f$",
  help: "At 0 the filter is explicit; towards 1/2 it spares all but the shortest waves. Lele 8 has it only in its end rows.",
  default: 0.45,
  above: -0.5,
  max: 0.4999,
  slider: [0, 0.499],
  step: 0.001,
});

export const filterEndsOption: Option<FilterEnds> = choiceOption({
  label: "Filter ends",
  help: "Near the ends of a bounded line: one-sided rows of full order, centred rows of lower order, or even reflection.",
  choices: [
    { value: "one-sided", label: "One-sided" },
    { value: "centred", label: "Centred" },
    { value: "mirror", label: "Mirror" },
  ],
  default: "one-sided",
});

/** Reads an id such as "f8", or `{id, alpha, ends}`. What is left out is taken from the default. */
export function filterOption(spec: Described & { default?: Partial<FilterChoice> }): Option<FilterChoice> {
  const {
    id = "none",
    alpha = filterAlphaOption.default,
    ends = filterEndsOption.default,
  } = spec.default ?? {};
  const { label, help, common } = spec;
  const choices = [{ id: "none", name: "None" }, ...filters].map((entry) => ({
    value: entry.id,
    label: entry.name,
  }));
  const group = groupOption(spec, {
    id: choiceOption({ label, help, common, choices, default: id }),
    alpha: { ...filterAlphaOption, default: alpha },
    ends: { ...filterEndsOption, default: ends },
  });
  return {
    ...group,
    read: (value, name) => group.read(typeof value === "string" ? { id: value } : value, name),
  };
}

export function resolveFilter({ id, alpha, ends }: FilterChoice): Filter {
  const entry = filters.find((known) => known.id === id);
  if (!entry)
    throw unknownName(
      "filter",
      id,
      filters.map((known) => known.id),
    );
  const { name, sources } = entry;
  const params = { alpha_f: alpha };
  const rows = [entry.interior, filterClosure(entry, ends)].flatMap(
    (source) => compile(source, params).relations,
  );
  return {
    id,
    name,
    label: entry.tunable ? `${name} (α = ${formatNumber(alpha, 6)})` : name,
    params,
    solved: new Map(),
    // The decimals of a filter are exact: no Taylor residual is put down to their rounding.
    systems: assemble(rows.map((relation) => ({ ...relation, rounded: false }))),
    second: "twice",
    closure: { id: ends, name: ends },
    sources,
    notes: [],
  };
}

/** Filters a field in place along every axis in turn. With "none" it does nothing. See `Axis` for `allowShort`. */
export function fieldFilter(
  choice: FilterChoice,
  workspace: Workspace,
  boundaries: readonly Boundary[],
  allowShort: boolean = false,
): (field: Float64Array) => void {
  if (choice.id === "none") return () => {};
  const { systems, name } = resolveFilter(choice);
  const sweeps = boundaries.map((boundary, axis) =>
    systemOperator(systems[0], { workspace, axis, boundary, allowShort, name: `the filter ${name}` }),
  );
  return (field) => {
    for (const sweep of sweeps) sweep.apply(field, field);
  };
}
