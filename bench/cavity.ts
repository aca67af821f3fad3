/** A step of the cavity against the same method in NumPy and SciPy, and the time to Botella and Peyret's vortex. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { readOptions } from "../src/input/options.ts";
import { BOTELLA_PEYRET } from "../src/problems/incompressible/cavity-2d/benchmarks.ts";
import { params } from "../src/problems/incompressible/cavity-2d/params.ts";
import { fourthOrderCavity } from "../src/problems/incompressible/cavity-2d/presets.ts";
import { start } from "../src/problems/incompressible/cavity-2d/solver.ts";
import { doubleDiffusive, presets } from "../src/problems/incompressible/double-diffusive/problem.ts";
import type { Simulation } from "../src/problems/simulation.ts";
import { resolveScheme } from "../src/schemes/choice.ts";
import { resolveIntegrator } from "../src/time/catalogue.ts";
import { scipyPython } from "./baselines.ts";
import type { Finding } from "./report.ts";

const CASE = { nodes: 129, reynolds: 1000, dt: 0.002 };
const STEPS = 100;
const ROUNDS = 3;
const WAYS = ["banded LU", "dense products"];

function cavity(given: object): Simulation {
  const method = { scheme: resolveScheme("ccd-a"), integrator: resolveIntegrator("rk4") };
  return start({ params: readOptions(params, given), variables: {}, ...method });
}

/** The least time of a step, in milliseconds, and a checksum of the vorticity. */
async function ourSteps(): Promise<number[]> {
  const run = cavity({ ...CASE, endTime: STEPS * CASE.dt });
  let least = Infinity;
  while (!run.pace.finished) {
    const begun = performance.now();
    await run.step();
    least = Math.min(least, performance.now() - begun);
  }
  const { vorticity } = (await run.outcome()).data;
  return [least, vorticity.reduce((sum, value, node) => sum + value * Math.sin(node), 0)];
}

async function againstScipy(): Promise<Finding[]> {
  const python = scipyPython();
  if (!python) return [];
  const program = fileURLToPath(new URL("./baselines/cavity.py", import.meta.url));
  const args = [program, CASE.nodes, CASE.reynolds, CASE.dt, STEPS].map(String);
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" };
  let ours = Infinity;
  const theirs = WAYS.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    const [time, checksum] = await ourSteps();
    ours = Math.min(ours, time);
    const lines = execFileSync(python, args, { encoding: "utf8", env }).trim().split("\n");
    lines.forEach((line, way) => {
      const [theirTime, theirSum] = line.split(" ").map(Number);
      if (!(Math.abs(theirSum / checksum - 1) < 1e-9))
        throw new Error(`SciPy finds ${theirSum} where we find ${checksum}.`);
      theirs[way] = Math.min(theirs[way], theirTime);
    });
  }
  return WAYS.map((way, index) => ({
    what: `A step of the cavity at 129², against NumPy and SciPy with ${way}`,
    value: theirs[index] / ours,
    unit: "x",
    atLeast: 3,
    detail: `${ours.toFixed(2)} ms against ${theirs[index].toFixed(2)} ms`,
  }));
}

async function toSteadyState(): Promise<Finding[]> {
  const begun = performance.now();
  const run = cavity(fourthOrderCavity.params);
  while (!run.pace.finished) await run.step();
  const { primaryPsi, steps } = (await run.outcome()).values;
  const what = `\`vorticity4\` at Re = 1000 on ${fourthOrderCavity.params.nodes}²`;
  const error = Math.abs(Number(primaryPsi) / (BOTELLA_PEYRET.primary?.psi ?? NaN) - 1);
  return [
    {
      what: `${what}: from rest to the steady state`,
      value: (performance.now() - begun) / 1000,
      unit: "s",
      atMost: 60,
      detail: `${Number(steps)} steps`,
    },
    {
      what: `${what}: primary vortex against Botella and Peyret`,
      value: 100 * error,
      unit: "%",
      atMost: 0.5,
      detail: `ψ = ${Number(primaryPsi).toFixed(6)}`,
    },
  ];
}

async function doubleDiffusiveStep(): Promise<Finding> {
  const run = await (
    await doubleDiffusive.load()
  ).start({
    params: readOptions(doubleDiffusive.params, presets.periodic.params),
    variables: {},
    scheme: resolveScheme("udc7"),
    integrator: resolveIntegrator("rk3"),
  });
  let least = Infinity;
  for (let round = 0; round < 10 * ROUNDS; round++) {
    const begun = performance.now();
    for (let step = 0; step < STEPS; step++) await run.step();
    least = Math.min(least, (performance.now() - begun) / STEPS);
  }
  run.dispose?.();
  const detail = "UDC7 with RK3, three fields";
  return {
    what: "A step of double-diffusive convection at 31 × 121",
    value: least,
    unit: "ms",
    atMost: 1,
    detail,
  };
}

export async function cavitySuite(): Promise<Finding[]> {
  return [...(await againstScipy()), ...(await toSteadyState()), await doubleDiffusiveStep()];
}
