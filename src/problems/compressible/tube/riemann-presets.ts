import type { Preset } from "../../problem.ts";
import { byFernandez } from "../methods/fernandez/presets.ts";
import { byFiorinaLele } from "../methods/fiorina-lele/presets.ts";
import { byJainMoin } from "../methods/jain-moin/presets.ts";
import { shootOut } from "./options.ts";
import type { RiemannParams } from "./riemann-problem.ts";

type Tube = Partial<RiemannParams>;

export const laxTube: Tube = { left: [0.445, 0.698, 3.528], right: [0.5, 0, 0.571], endTime: 0.13 };

/** Sod's tube with a sonic point in its fan. */
export const modifiedSodTube: Tube = { left: [1, 0.75, 1], domain: [0, 1], interface: 0.3, nodes: 400 };

export const fiorinaTubes: readonly Tube[] = [
  { left: [10, 0, 10], right: [5, 0, 5], domain: [-4, 4], nodes: 160, endTime: 1.8 },
  { left: [10, 0, 10], right: [1, 0, 1], domain: [-10, 10], nodes: 400, endTime: 4.5 },
  { left: [1, 0, 1.1], right: [0.1, 0, 1], domain: [-7.5, 7.5], nodes: 150, endTime: 1.6 },
];

/** Two fans that leave 2% of the density between them. */
export const nearVacuumTube: Tube = { left: [1, -2, 0.4], right: [1, 2, 0.4], endTime: 0.15 };

/** Two fans that leave nothing between them. */
export const vacuumTube: Tube = { left: [1, -4, 0.4], right: [1, 4, 0.4], endTime: 0.1 };

/** The left half of Woodward and Colella's blast waves. */
export const strongTube: Tube = { left: [1, 0, 1000], right: [1, 0, 0.01], endTime: 0.012 };

export const riemannPresets: readonly Preset<RiemannParams>[] = [
  { id: "sod", name: "Sod's tube", params: {} },
  // With an even count the diaphragm lies between two nodes, and between two cells too.
  { id: "shoot-out", name: "Shoot-out on Sod's tube", params: { rivals: shootOut, nodes: 200 } },
  {
    id: "modified-sod",
    name: "Modified Sod, with a sonic point",
    params: { ...modifiedSodTube, method: "jain-moin" },
  },
  { id: "lax", name: "Lax's tube", params: laxTube },
  {
    id: "lax-coarse",
    name: "Lax's tube on 100 points (Fico, Emerson and Reese)",
    params: { ...laxTube, domain: [-3, 3], nodes: 100, endTime: 0.8, method: "fico" },
  },
  {
    id: "weak",
    name: "A weak tube (Fiorina and Lele)",
    params: { ...fiorinaTubes[0], method: "fiorina-lele" },
  },
  {
    id: "tenfold",
    name: "A tenfold jump (Fiorina and Lele)",
    params: {
      ...fiorinaTubes[1],
      ...byFiorinaLele({ filter: "tridiagonal" }),
    },
  },
  {
    id: "hot-contact",
    name: "A hot contact (Fiorina and Lele)",
    params: { ...fiorinaTubes[2], method: "fiorina-lele" },
    view: "temperature",
  },
  {
    id: "hot-contact-nvi",
    name: "The hot contact by viscosity alone (NVI)",
    params: { ...fiorinaTubes[2], ...byFiorinaLele({ variant: "nvi" }) },
    view: "temperature",
  },
  {
    id: "three-sensors",
    name: "Three sensors on Sod's tube (Fernandez et al.)",
    params: { ...byFernandez({ resolution: 1 }), smoothing: 1 },
    view: "sensors",
  },
  {
    id: "switch",
    name: "A switch keeps D* to the contact (Jain and Moin)",
    params: { ...modifiedSodTube, ...byJainMoin() },
    view: "artificialMass",
  },
  {
    id: "entropy",
    name: "The entropy that Sod's tube makes (Jain and Moin)",
    params: { ...byJainMoin(), nodes: 200 },
    view: "entropy",
  },
  {
    id: "jameson-colin",
    name: "The sensors of Jameson and Colin (Nicoud)",
    params: { method: "nicoud" },
    view: "sensors",
  },
  { id: "near-vacuum", name: "Two fans leave a near-vacuum", params: nearVacuumTube },
  {
    id: "strong",
    name: "A pressure ratio of 100,000",
    params: { ...strongTube, method: "weno5", rivals: { fico: true } },
  },
  { id: "vacuum", name: "Two fans leave a vacuum", params: { ...vacuumTube, method: "weno5" } },
];
