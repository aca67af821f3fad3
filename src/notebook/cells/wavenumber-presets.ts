/** What the wavenumber cell offers beyond the catalogue, and the figures of the papers. */
import type { Choice } from "../../input/options.ts";
import { nonlinearChoices, type NonlinearId } from "../../schemes/nonlinear/choices.ts";
import type { CellPreset } from "../cell.ts";

export type GuestId = NonlinearId | "cnt" | "upw" | "twoPoint";

export const guestChoices: readonly Choice<GuestId>[] = [
  ...nonlinearChoices.map(({ value, label }) => ({ value, label: `${label}, measured` })),
  { value: "cnt", label: "CNT" },
  { value: "upw", label: "UPW" },
  { value: "twoPoint", label: "Two-point compact" },
];

const combined = ["ccd-a", "ccd-b", "ccd", "chiu-sheu"];

export const wavenumberPresets: readonly CellPreset[] = [
  {
    id: "resolution",
    name: "Explicit against compact (Sagaut et al.)",
    options: { schemes: ["oucs3", "nccd", "lele6", "drp7", "cd8", "cd2"] },
  },
  {
    id: "inflow",
    name: "Anti-diffusion beside the inflow (Sagaut et al.)",
    options: { schemes: ["zhong5", "lele6", "oucs3"], nodes: 101, node: 2 },
  },
  {
    id: "second",
    name: "Second derivatives (Sagaut et al.)",
    options: { schemes: ["nccd", "lele6", "cd8", "cd2"], derivative: 2 },
  },
  { id: "combined", name: "Combined compact schemes (Yu et al.)", options: { schemes: combined } },
  {
    id: "combined-closures",
    name: "Their closures (Yu et al.)",
    options: { schemes: combined, nodes: 101, node: 3 },
  },
  {
    id: "fast-and-slow",
    name: "Fast and slow packets (Fu and Ma, Fig. 2)",
    options: { schemes: ["ucda5", "lele6", "cd2"], also: { upw: true }, view: "group" },
  },
  {
    id: "control",
    name: "Group velocity control (Fu and Ma, Figs. 3 and 4)",
    options: { schemes: ["cd2"], also: { cnt: true, upw: true }, sigma: 0.25, view: "group" },
  },
  {
    id: "measured",
    name: "Nonlinear schemes, measured",
    options: { schemes: ["ud5", "ucda5"], also: { weno5: true, analogy: true }, view: "wavenumber" },
  },
  {
    id: "classical",
    name: "Four classical differences (Nicoud)",
    options: { schemes: ["ud1", "cd2", "cd4"], also: { upw: true } },
  },
  {
    id: "two-point",
    name: "The two-point formula (Radwan)",
    options: { schemes: ["pade4", "cd4"], also: { twoPoint: true }, view: "wavenumber" },
  },
];
