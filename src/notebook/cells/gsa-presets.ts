/** Charts from Sagaut et al. */
import type { CellPreset } from "../cell.ts";

const haras = { scheme: { id: "oucs3", params: { eta: 0 } }, integrator: "rk4" };

export const gsaPresets: readonly CellPreset[] = [
  {
    id: "pi-form",
    name: "The Π-form misjudges a q-wave",
    options: { ...haras, cfl: 1.2775, kh: 0.7981 * Math.PI, semiDiscrete: true },
  },
  {
    id: "ab2",
    name: "Both modes of AB2",
    options: { scheme: "lele6", integrator: "ab2", mode: "both", cfl: 0.1 },
  },
  {
    id: "ab2-weighted",
    name: "AB2–UD3: the numerical mode takes over",
    options: {
      scheme: "kuwahara3",
      integrator: "ab2",
      mode: "both",
      weighted: true,
      start: "euler",
      cfl: 2.2,
      kh: 1,
      cflRange: [0, 3],
    },
  },
  {
    id: "leapfrog",
    name: "Leapfrog splits a packet",
    options: { scheme: "cd2", integrator: "leapfrog", mode: "both", cfl: 0.5, cflRange: [0, 1.25] },
  },
  {
    id: "near-wall",
    name: "Anti-diffusion next to the inflow",
    options: { scheme: "lele6", integrator: "rk4", nodes: 101, node: 2 },
  },
  {
    id: "pade",
    name: "Padé (2, 2): neutral at any step",
    options: { scheme: "lele6", integrator: "pade-2-2", phase: "unwrapped", cflRange: [0, 5] },
  },
];
