/** How a typed problem is shown: its views, and the fields and errors of a frame. */
import type { FieldScale, View } from "../../../figures/film.ts";
import { extent } from "../../../figures/range.ts";
import { errorsOf, maxNorm } from "../../norms.ts";
import type { Model } from "./model.ts";
import { samplerOf } from "./solutions.ts";

/** The rates that an equation of second order adds to the state are not shown. */
function shownFields({ fields }: Model): string[] {
  return fields.filter((field) => !field.includes("_"));
}

/** The first unknown has the plain names, such as `exact`; for another it is `exact-v`. */
function nameFor(kind: string, field: string, { fields }: Model): string {
  return field === fields[0] ? kind : `${kind}-${field}`;
}

function viewsOfField(
  model: Model,
  field: string,
  initial: Float64Array,
  colourRange: number | null,
): View[] {
  const { lines, coordinates } = model.box;
  const several = shownFields(model).length > 1;
  const label = `$${field}$`;
  const titled = (kind: string, title: string): { id: string; title: string } => ({
    id: nameFor(kind, field, model),
    title: !several ? title : kind === "solution" ? label : `${title} of ${label}`,
  });
  const [exact, error] = ["exact", "error"].map((kind) => nameFor(kind, field, model));
  const known = model.exact.has(field);
  const size = maxNorm(initial);
  if (lines.length === 2) {
    const plane = { kind: "field" as const, coordinates };
    // Waves swing to both sides of a level start; what reacts or diffuses from positive data stays positive.
    const positive = size > 0 && extent(initial)[0] >= 0 && !model.equations.linear;
    const scale: FieldScale = {
      type: positive ? "sequential" : "diverging",
      range: colourRange === null ? undefined : [positive ? 0 : -colourRange, colourRange],
    };
    const solution: View = {
      ...plane,
      ...titled("solution", "Solution"),
      field,
      label,
      scale,
      ...(known && { error }),
    };
    const miss: View = {
      ...plane,
      ...titled("error", "Error"),
      field: error,
      label: "Error",
      scale: { type: "diverging" },
    };
    return known ? [solution, miss] : [solution];
  }
  const saturation = colourRange ?? (size || 1);
  const along = { coordinate: "x", x: { label: "$x$", range: lines[0].domain } };
  const curves = [
    ...(known ? [{ name: exact, label: "Exact", style: "exact" as const }] : []),
    { name: field },
  ];
  const miss: View = {
    ...along,
    ...titled("error", "Error"),
    kind: "profile",
    y: { label: `$${field} - ${field}_{exact}$` },
    curves: [{ name: error }],
  };
  return [
    { ...along, ...titled("solution", "Solution"), kind: "profile", y: { label }, curves },
    ...(known ? [miss] : []),
    {
      ...along,
      ...titled("space-time", "Space–time"),
      kind: "space-time",
      field,
      label,
      range: [-saturation, saturation],
    },
  ];
}

export function viewsOf(model: Model, initial: readonly Float64Array[], colourRange: number | null): View[] {
  const views = shownFields(model).flatMap((field) =>
    viewsOfField(model, field, initial[model.fields.indexOf(field)], colourRange),
  );
  if (model.exact.size > 0) {
    const y = { label: "Largest error", log: true };
    views.push({ kind: "history", id: "history", title: "Error history", y, curves: [{ name: "maxError" }] });
  }
  const y = { label: `max $|${model.fields[0]}|$` };
  return [...views, { kind: "history", id: "peak", title: "Peak", y, curves: [{ name: "maxAbs" }] }];
}

export interface Observation {
  /** Copies. */
  fields: Record<string, Float64Array>;
  /** The errors are over all the unknowns that have an exact solution, and NaN if none has. */
  scalars: Record<"maxError" | "rmsError" | "maxAbs", number>;
}

export function observerOf(model: Model, parts: readonly Float64Array[]): (time: number) => Observation {
  const shown = shownFields(model).map((field) => {
    const given = model.exact.get(field);
    return {
      field,
      values: parts[model.fields.indexOf(field)],
      exactAt: given && samplerOf(given.tree, model.box),
    };
  });
  return (time) => {
    const fields: [string, Float64Array][] = [];
    const errors = shown.flatMap(({ field, values, exactAt }) => {
      fields.push([field, values.slice()]);
      if (!exactAt) return [];
      const exact = exactAt(time);
      const found = errorsOf(values, exact);
      fields.push([nameFor("exact", field, model), exact], [nameFor("error", field, model), found.error]);
      return found;
    });
    const maxError = errors.length > 0 ? Math.max(...errors.map((one) => one.maxError)) : NaN;
    const rmsError = Math.hypot(...errors.map((one) => one.rmsError)) / Math.sqrt(errors.length);
    return { fields: Object.fromEntries(fields), scalars: { maxError, rmsError, maxAbs: maxNorm(parts[0]) } };
  };
}
