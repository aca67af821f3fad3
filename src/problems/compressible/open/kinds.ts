/** The conditions that a face may be given, and the settings that each of them reads. */
export const FACE_NAMES = ["left", "right", "bottom", "top", "back", "front"] as const;
export type FaceName = (typeof FACE_NAMES)[number];

export const CONSTANTS = ["beta", "sigma", "eta", "rate"] as const;
export const TARGETS = [
  "pressure",
  "u",
  "v",
  "w",
  "temperature",
  "massFlux",
  "totalTemperature",
  "scalar",
  "transverse",
] as const;
export type Setting = "hold" | (typeof CONSTANTS)[number] | (typeof TARGETS)[number];

export const HOLDS = ["relaxed", "imposed", "integral"] as const;
export type Hold = (typeof HOLDS)[number];

export interface KindEntry {
  label: string;
  role: "outlet" | "inlet" | "wall";
  settings: readonly Setting[];
}

const outlet = (label: string, ...settings: Setting[]): KindEntry => ({ label, role: "outlet", settings });
const inlet = (label: string, ...settings: Setting[]): KindEntry => ({ label, role: "inlet", settings });
const wall = (label: string): KindEntry => ({ label, role: "wall", settings: ["temperature"] });
const HELD = ["hold", "rate", "beta"] as const;
const VELOCITY = ["u", "v", "w"] as const;

export const KINDS = {
  outflow: outlet("Outflow (Lodato)", "beta", "sigma", "pressure", "transverse"),
  inflow: inlet("Inflow (Lodato)", "eta", ...VELOCITY, "temperature", "scalar"),
  "slip-wall": wall("Slip wall"),
  "no-slip-wall": wall("No-slip wall"),
  thompson: outlet("Thompson", "rate", "pressure"),
  "poinsot-lele": outlet("Poinsot–Lele", "rate", "pressure"),
  hirsch: outlet("Hirsch", "rate", "pressure"),
  giles: outlet("Giles", "rate", "pressure"),
  riemann: outlet("Riemann invariant", ...VELOCITY, "temperature"),
  "pressure-outlet": outlet("Pressure outlet", ...HELD, "pressure"),
  "velocity-outlet": outlet("Velocity outlet", ...HELD, ...VELOCITY),
  "mass-flux-outlet": outlet("Mass-flux outlet", ...HELD, "massFlux"),
  "velocity-inlet": inlet("Velocity inlet", ...HELD, ...VELOCITY, "temperature", "scalar"),
  "mass-flux-inlet": inlet("Mass-flux inlet", ...HELD, "massFlux", "totalTemperature", "scalar"),
} as const;
export type Kind = keyof typeof KINDS;

/** A number, or a function of the place and, if it declares a second parameter, of the time. */
export type Target = number | ((position: readonly number[], time: number) => number);

/** A target that is left out is the face's initial state. */
export interface FaceSpec {
  kind: Kind;
  /** Relaxed by default. */
  hold?: Hold;
  /** The share of the transverse terms left in the incoming waves' rates: 1 is the normal approach, 0 the full residual. */
  beta?: number;
  /** Lodato et al.'s relaxation of the pressure, 0.28 by default. */
  sigma?: number;
  /** Their relaxation of an inflow, 3.58 by default. */
  eta?: number;
  /** Nicoud's α, per unit time. By default 0 at the four non-reflecting outlets, and c/length elsewhere. */
  rate?: number;
  /** What relaxation is scaled by. By default the length of the domain across the face. */
  length?: number;
  pressure?: Target;
  u?: Target;
  v?: Target;
  w?: Target;
  /** A wall that has none is adiabatic. */
  temperature?: Target;
  /** Per unit area: inwards at an inlet, outwards at an outlet. */
  massFlux?: Target;
  totalTemperature?: Target;
  scalars?: readonly (Target | undefined)[];
  /** T₅ - ρc n·T_u of a known steady flow, with n outward: Lodato et al. (19). */
  transverse?: Target;
}

/** The settings that have an effect. */
export function settingsOf(kind: Kind | "periodic", hold?: Hold): readonly Setting[] {
  if (kind === "periodic") return [];
  return KINDS[kind].settings.filter((name) => hold !== "imposed" || (name !== "rate" && name !== "beta"));
}
