import type { Preset } from "../../problem.ts";
import type { Params } from "./params.ts";

/** Sagaut et al., figure 9: a packet beyond the q-wave onset of the central OUCS3 scheme. */
export const sagautQWave: Preset<Params> = {
  id: "sagaut-q-wave",
  name: "Upstream packet (Sagaut et al.)",
  params: {
    initial: "exp(-x^2) sin(0.7981 pi x/h)",
    domain: [-2.5 * Math.PI, 2.5 * Math.PI],
    nodes: 2500,
    speed: Math.PI / 2,
    cfl: 1.2775,
    steps: 20,
  },
  scheme: { id: "oucs3", params: { eta: 0 } },
  integrator: "rk4",
};

/** After figures 10 and 11 of Sagaut et al., who give no parameters. */
export const sagautRace: Preset<Params> = {
  id: "sagaut-race",
  name: "One packet, two directions (after Sagaut et al.)",
  params: { initial: "exp(-((x - 512)/20)^2) sin(2x)", domain: [0, 1024], nodes: 1024, cfl: 0.1, steps: 500 },
  scheme: { id: "oucs3", params: { eta: 0 } },
  compare: ["cd2"],
  integrator: "rk4",
};

/** Yu et al., figure 6, taken as rising. The q-waves are too small to see in the solution itself. */
export const yuRamp: Preset<Params> = {
  id: "yu-ramp",
  name: "q-waves from a ramp (Yu et al.)",
  params: {
    initial: "tan(81 pi/180) clamp(x - 14, 0, 1)",
    domain: [0, 30],
    nodes: 4096,
    boundary: "inflow",
    speed: 0.5,
    cfl: 0.1,
    endTime: 3,
  },
  scheme: "ccd-a",
  compare: ["ccd-b"],
  integrator: "rk4",
  view: "error",
};

/** Sagaut et al., section 7.1: SOUCS3 well past its stability limit. The factor (x > 0) holds the inflow at 0. */
function focusing(
  id: string,
  name: string,
  initial: string,
  { steps, eta }: Record<"steps" | "eta", number>,
): Preset<Params> {
  const line: Partial<Params> = { domain: [0, 3], nodes: 512, boundary: "inflow", speed: 0.01 };
  return {
    id,
    name,
    params: { initial: `(x > 0) ${initial}`, ...line, cfl: 2, steps, symmetrised: true },
    scheme: { id: "oucs3", params: { eta } },
    integrator: "rk4",
  };
}

export const inflowFocusing: Preset<Params> = focusing(
  "focusing-inflow",
  "Focusing at the inflow (Sagaut et al.)",
  "exp(-10 (x - 1)^2) sin(1.45 x/h)",
  { steps: 9, eta: 0 },
);

export const spikeFocusing: Preset<Params> = focusing(
  "focusing-spike",
  "Focusing at a spike (Sagaut et al.)",
  "exp(-32 (x - 2.5)^2) sin(1.45 x/h) + 0.1 exp(-50000 (x - 1)^2)",
  { steps: 7, eta: -2 },
);

export const presets: readonly Preset<Params>[] = [
  {
    id: "packet",
    name: "Wave packet",
    // A cosine, because a sine vanishes at every node when kh is 0 or π. Counting steps keeps N_c as it is given.
    params: { initial: "exp(-((x - 0.5)/0.08)^2) cos(kh (x - 0.5)/h)", nodes: 400, steps: 800 },
    variables: { kh: 1 },
  },
  { id: "gaussian", name: "Gaussian", params: { initial: "exp(-((x - 0.5)/0.02)^2)", nodes: 200 } },
  {
    id: "ramp",
    name: "Ramp",
    params: { initial: "clamp((x - 0.3)/0.03, 0, 1)", nodes: 201, boundary: "inflow", endTime: 0.5 },
  },
  { id: "square", name: "Square wave", params: { initial: "abs(x - 0.5) < 0.1525", nodes: 200 } },
  {
    id: "stretched",
    name: "A packet meets a coarser grid",
    // The packet cannot enter cells too wide for its frequency, and comes back as a q-wave.
    params: {
      initial: "exp(-((x - 0.15)/0.04)^2) cos(400x)",
      mapping: "xi + xi^4",
      nodes: 301,
      boundary: "inflow",
      cfl: 0.8,
      endTime: 0.56,
    },
  },
  {
    id: "error-sources",
    name: "The three sources of error",
    params: {
      initial: "exp(-((x - 0.5)/0.09)^2) cos(0.6 (x - 0.5)/h)",
      nodes: 128,
      cfl: 1,
      steps: 256,
      sources: "carrier",
    },
    scheme: "ud5",
    view: "sources",
  },
  inflowFocusing,
  spikeFocusing,
  sagautQWave,
  sagautRace,
  yuRamp,
];
