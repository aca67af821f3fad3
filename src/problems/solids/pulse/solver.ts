import { formatNumber } from "../../../figures/notation.ts";
import { vertexOf } from "../../../numerics/interpolant.ts";
import { errorsOf } from "../../norms.ts";
import type { Simulation } from "../../simulation.ts";
import { longitudinalSpeed, type Material, type Pair, pairOf } from "../model/material.ts";
import { smoothStep, type SolidCase, type SolidSetup } from "../model/solver.ts";
import { simulateSolid } from "../simulation.ts";
import type { Params } from "./problem.ts";

const AMPLITUDE = 1e-4;
const [CENTRE, SPREAD] = [0.35, 0.035];
const [NEAR, FAR] = [0.5, 0.9];
/** The errors are measured here, on the reflected pulse. */
const WINDOW = [0.05, 0.3];
/** Its yield stress is never reached. */
const elastic: Material = { density: 1, shearModulus: 1, yieldStress: 1e6, gamma: 1.4, pInfinity: 1 };

const pulse = (x: number): number => AMPLITUDE * Math.exp(-(((x - CENTRE) / SPREAD) ** 2));

/** The linear solution for sharp interfaces, by tracing each characteristic back through its reflections. */
function sharpStress({ materials }: Pair): (x: number, time: number) => number {
  const speeds = materials.map((material) => longitudinalSpeed(material, 0));
  const impedances = materials.map(({ density }, m) => density * speeds[m]);
  // The first material is taken in one piece, from the slab's far side one period back.
  const ends = [
    [FAR - 1, NEAR],
    [NEAR, FAR],
  ];
  const wave = (m: number, rightward: boolean, x: number, time: number): number => {
    const [entry, exit] = rightward ? [0, 1] : [1, 0];
    const before = time - Math.abs(x - ends[m][entry]) / speeds[m];
    if (before <= 0) return m === 0 && rightward ? -pulse(x - speeds[m] * time) : 0;
    const reflection = (impedances[1 - m] - impedances[m]) / (impedances[0] + impedances[1]);
    return (
      reflection * wave(m, !rightward, ends[m][entry], before) +
      (1 - reflection) * wave(1 - m, rightward, ends[1 - m][exit], before)
    );
  };
  return (x, time) => {
    const [m, place] = [Number(x > NEAR && x <= FAR), x > FAR ? x - 1 : x];
    return wave(m, true, place, time) + wave(m, false, place, time);
  };
}

/** The extreme value between two places, from the parabola through the three nodes about it. */
function peakOf(values: Float64Array, from: number, to: number): number {
  let peak = Math.ceil(from * values.length);
  for (let node = peak; node < to * values.length; node++)
    if (Math.abs(values[node]) > Math.abs(values[peak])) peak = node;
  const [before, middle, after] = values.subarray(peak - 1, peak + 2);
  const { offset, value } = vertexOf(before, middle, after);
  return Math.abs(offset) <= 0.5 && !Number.isNaN(value) ? value : middle;
}

export function start(setup: SolidSetup<Params>): Simulation {
  const { nodes, thickness, slabDensity, width: fixed } = setup.params;
  const pair = pairOf([elastic, { ...elastic, density: slabDensity }], 0);
  const [width, speed] = [fixed ?? thickness / nodes, longitudinalSpeed(elastic, 0)];
  const exactAt = sharpStress(pair);
  const exactReflection = (Math.sqrt(slabDensity) - 1) / (Math.sqrt(slabDensity) + 1);
  const solid: SolidCase = {
    pair,
    nodes: [nodes],
    domain: [[0, 1]],
    edges: ["periodic"],
    initial([x]) {
      const strain = pulse(x) / speed ** 2;
      return {
        indicator: 1 - smoothStep(x - NEAR, width) + smoothStep(x - FAR, width),
        velocity: [speed * strain],
        pressure: elastic.gamma * elastic.pInfinity * strain,
        stretches: [1 + strain, 1, 1],
      };
    },
  };
  return simulateSolid(setup, solid, {
    leading: "stress",
    exact: ["stress"],
    columns: {
      reflection: "Reflected",
      exactReflection: "Exact",
      transmission: "Transmitted",
      exactTransmission: "Exact",
    },
    measure({ time, grid: { x }, field }, forFrame) {
      const [stress, exactStress] = [field("stress"), x.map((place) => exactAt(place, time))];
      const [computed, truth] = [stress, exactStress].map((values) =>
        values.filter((_, node) => x[node] >= WINDOW[0] && x[node] <= WINDOW[1]),
      );
      const { maxError, rmsError } = errorsOf(computed, truth);
      return {
        fields: { exactStress, ...(forFrame && { exactX: x.slice() }) },
        values: {
          reflection: -peakOf(stress, WINDOW[0], NEAR - SPREAD) / AMPLITUDE,
          transmission: -peakOf(stress, NEAR + SPREAD, FAR - SPREAD) / AMPLITUDE,
          exactReflection,
          exactTransmission: 1 + exactReflection,
          // An interface of fixed width does not tend to the sharp one.
          ...(fixed === null && { maxError: maxError / AMPLITUDE, rmsError: rmsError / AMPLITUDE }),
        },
      };
    },
    summary: ({ reflection, transmission }) =>
      `Of the pulse's height, ${formatNumber(reflection, 4)} lies before the slab and ${formatNumber(transmission, 4)} within it.`,
  });
}
