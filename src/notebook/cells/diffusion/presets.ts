/** The cases of Sagaut et al., sections 8 to 10. */
import type { JsonObject } from "../../../input/json.ts";
import type { CellPreset } from "../../cell.ts";

const nccd = { scheme: "nccd", integrator: "rk4" };
const laxWendroff = {
  scheme: "cd2",
  method: "lax-wendroff",
  cfl: 0.3,
  diffusionNumber: 0.1,
  kh: 1,
  cflRange: [0, 1],
};
const preset = (id: string, name: string, options: JsonObject): CellPreset => ({ id, name, options });

export const linePresets: readonly CellPreset[] = [
  preset("nccd", "RK4–NCCD: numerical diffusion", { ...nccd, diffusionNumber: 0.1 }),
  preset("nccd-region", "RK4–NCCD: stable region", { ...nccd, show: "stability" }),
  preset("wall", "RK4–NCCD: anti-diffusion next to a wall", {
    ...nccd,
    cfl: 0.1,
    diffusionNumber: 0.002,
    kh: 2.4,
    node: 2,
  }),
  preset("filtered", "RK4–NCCD: a filter widens the region", {
    ...nccd,
    show: "stability",
    filter: { id: "f8", alpha: 0.3 },
  }),
  preset("fourier", "RK2–Fourier: diffusion makes it stable", {
    scheme: "fourier",
    integrator: "rk2",
    show: "stability",
    cfl: 0.2,
    diffusionNumber: 0.01,
    cflRange: [0, 0.8],
    diffusionRange: [0, 0.25],
  }),
  preset("lax-wendroff", "Lax–Wendroff: where it is accurate", { ...laxWendroff, tolerance: 1e-4 }),
  preset("lax-wendroff-full", "Full Lax–Wendroff: stable region", {
    ...laxWendroff,
    method: "lax-wendroff-full",
    show: "stability",
    cflRange: [0, 1.5],
    diffusionRange: [0, 0.8],
  }),
  preset("reaction", "Lax–Wendroff with a source", {
    ...laxWendroff,
    cfl: 0.1,
    diffusionNumber: 0.05,
    kh: 0.5,
    damkohler: 0.1,
    cutoff: 0.2,
  }),
];

const pastLimit = { ...nccd, cfl: 0.375 * Math.SQRT2, diffusionNumber: 0.1451, kxh: Math.PI, kyh: Math.PI };
const region = { show: "stability", cflRange: [0, 1.5], diffusionRange: [0, 0.2] };

export const planePresets: readonly CellPreset[] = [
  preset("nccd-region", "RK4–NCCD: stable region", { ...nccd, ...region }),
  preset("past-limit", "RK4–NCCD just past its limit", pastLimit),
  preset("filtered", "The same, cured by a filter", { ...pastLimit, planeFilter: 0.248, filterEvery: 25 }),
  preset("lid", "Anti-diffusion under a lid", {
    ...nccd,
    cfl: 1.4,
    diffusionNumber: 0.0786,
    angle: 0,
    nodeY: 100,
  }),
  preset("upwind", "RK4–UD3–CD2: a triangular region", {
    scheme: { id: "kuwahara3", second: "cd2" },
    integrator: "rk4",
    ...region,
    angle: 0,
    cfl: 0.55,
    diffusionNumber: 0.106,
    cflRange: [0, 1],
    diffusionRange: [0, 0.4],
  }),
  preset("ab2", "AB2–NCCD: the numerical mode", {
    scheme: "nccd",
    integrator: "ab2",
    mode: "numerical",
    cfl: 0.2,
    diffusionNumber: 0.055,
  }),
  preset("anisotropy", "RK4–NCCD: anisotropy", {
    ...nccd,
    show: "anisotropy",
    cfl: 0.5,
    diffusionNumber: 0.145,
  }),
  preset("lax-wendroff", "Lax–Wendroff: where it is accurate", {
    scheme: "cd2",
    method: "lax-wendroff",
    cfl: 0.3,
    diffusionNumber: 0.02,
    tolerance: 1e-4,
  }),
];
