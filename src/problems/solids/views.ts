/** The views that the cases of solids share. */
import type { Curve, FieldScale, FieldView, View } from "../../figures/film.ts";
import { capitalised } from "../../figures/notation.ts";

export interface Looks {
  /** The field whose view comes first. */
  leading: string;
  /** Fields that have an exact curve in every frame, on the positions `exactX`. */
  exact?: readonly string[];
  /** The values that the table shows, with their headings. */
  columns: Record<string, string>;
  maps?: Partial<FieldView>;
}

type Look = [title: string, label: string, scale: FieldScale];

const plain: FieldScale = { type: "sequential" };
const signed: FieldScale = { type: "diverging" };
const share: FieldScale = { type: "sequential", range: [0, 1] };

const LOOKS: Readonly<Record<string, Look>> = {
  stress: ["Stress", "$σ_{11}$", plain],
  density: ["Density", "$ρ$", { type: "sequential", bands: 30 }],
  velocity: ["Velocity", "$u$", signed],
  v: ["$v$", "$v$", signed],
  pressure: ["Pressure", "$p$", plain],
  energy: ["Energy", "$e$", plain],
  deviator: ["Deviator", "$s_{11}$", signed],
  yieldShare: ["Yield", "$|s|/s_Y$", share],
  massFraction: ["Mass fraction", "$Y_1$", share],
  volumeFraction: ["Volume fraction", "$α_1$", share],
  artificialBulk: ["$β^*$", "Artificial bulk viscosity", plain],
};

/** The fields in which the formulations are compared. */
export const COMPARED: readonly string[] = ["density", "velocity", "stress"];

export function shownIn(dimensions: number): string[] {
  return Object.keys(LOOKS).filter((name) => name !== "v" || dimensions > 1);
}

/** Such as `exactStress`. */
export function named(prefix: string, field: string): string {
  return prefix + capitalised(field);
}

function profile(id: string, title: string, label: string, curves: Curve[]): View {
  return { kind: "profile", id, title, coordinate: "x", x: { label: "$x$" }, y: { label }, curves };
}

function lineViews(names: readonly string[], both: boolean, { exact = [] }: Looks): View[] {
  const views = names.map((name) => {
    const curves: Curve[] = both
      ? [
          { name, label: "One tensor" },
          { name: named("perMaterial", name), label: "One per material" },
        ]
      : [{ name }];
    if (exact.includes(name))
      curves.unshift({ name: named("exact", name), label: "Exact", style: "exact", coordinate: "exactX" });
    return profile(name, LOOKS[name][0], LOOKS[name][1], curves);
  });
  const differences = COMPARED.map((name) => ({ name: `${name}Difference`, label: LOOKS[name][0] }));
  if (both)
    views.splice(1, 0, profile("difference", "Difference", "One tensor less one per material", differences));
  return views;
}

function planeViews(names: readonly string[], both: boolean, { maps }: Looks): View[] {
  const map = (id: string, field: string, [title, label, scale]: Look): View => ({
    kind: "field",
    ...{ id, field, title, label, scale },
    coordinates: ["x", "y"],
    ...maps,
  });
  const views = names.map((name) => map(name, name, LOOKS[name]));
  if (both) views.splice(1, 0, map("difference", "densityDifference", ["Difference", "$Δρ$", signed]));
  return views;
}

export function solidViews(dimensions: number, both: boolean, looks: Looks): View[] {
  const names = [...new Set([looks.leading, ...shownIn(dimensions)])];
  const headings = { ...looks.columns, ...(both && { densityDifference: "Largest $Δρ$" }) };
  return [
    ...(dimensions === 1 ? lineViews : planeViews)(names, both, looks),
    {
      kind: "readout",
      id: "measures",
      title: "Measures",
      columns: Object.values(headings),
      rows: [{ scalars: Object.keys(headings) }],
      wide: true,
    },
  ];
}
