/** The views of a gas in two or three dimensions. */
import type { FieldScale, FieldView, HistoryView } from "../../../figures/film.ts";
import { capitalised } from "../../../figures/notation.ts";
import type { Gas } from "../solver/gas.ts";
import { COORDINATES } from "../solver/mesh.ts";

type Look = [title: string, label: string, scale: FieldScale];

const plain: FieldScale = { type: "sequential" };
const signed: FieldScale = { type: "diverging" };

/** By the name of the field, which is also the id of its view. */
const LOOKS: Readonly<Record<string, Look>> = {
  density: ["Density", "$ρ$", { type: "sequential", bands: 30, contours: true }],
  schlieren: ["Schlieren", "$|∇ρ|$", { type: "schlieren" }],
  pressure: ["Pressure", "$p$", { type: "sequential", bands: 20, contours: true }],
  gaugePressure: ["Pressure", "$p - p_∞$", signed],
  eddyViscosity: ["$ν_t$", "Eddy viscosity", plain],
  mach: ["Mach", "$M$", plain],
  vorticity: ["Vorticity", "$ω$", signed],
  dilatation: ["Dilatation", "$∇·u$", signed],
  temperature: ["Temperature", "$T$", plain],
  u: ["$u$", "$u$", plain],
  v: ["$v$", "$v$", signed],
  species: ["Species", "$Y$", { type: "sequential", range: [0, 1], grows: true }],
  error: ["Error", "Error", signed],
  sensor: ["Sensor", "Sensor", plain],
  artificialBulk: ["$β^*$", "Artificial bulk viscosity", plain],
  artificialShear: ["$μ^*$", "Artificial shear viscosity", plain],
  artificialConductivity: ["$κ^*$", "Artificial conductivity", plain],
  artificialMass: ["$χ^*$", "Artificial mass diffusivity", plain],
  artificialSpecies: ["$D^*$", "Artificial species diffusivity", plain],
};

/** A field that a part has named in camel case, such as `thermalSensor`. */
function lookOf(name: string): Look {
  const words = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const title = capitalised(words);
  return LOOKS[name] ?? [title, title, plain];
}

export function gasFieldView({ mesh, dimensions }: Gas, name: string): FieldView {
  const [title, label, scale] = lookOf(name);
  return {
    kind: "field",
    id: name,
    field: name,
    title,
    ...(name === "vorticity" && dimensions === 3 ? { label: "$|ω|$", scale: plain } : { label, scale }),
    coordinates: COORDINATES.slice(0, dimensions),
    mesh: mesh.curvilinear ? [mesh.shape[0], mesh.shape[1]] : undefined,
  };
}

export const EXTREMES_VIEW: HistoryView = {
  kind: "history",
  id: "extremes",
  title: "Extremes",
  y: { label: "Density" },
  curves: [
    { name: "maxDensity", label: "Greatest" },
    { name: "minDensity", label: "Least" },
  ],
};

export const ERROR_VIEW: HistoryView = {
  kind: "history",
  id: "error-history",
  title: "Error history",
  y: { label: "RMS error", log: true },
  curves: [{ name: "rmsError" }],
};
