/** The compressible solver, per Runge-Kutta stage, with the filter and the choice of step shared out over the stages. */
import { buildMethod } from "../src/problems/compressible/methods/choose.ts";
import { methods } from "../src/problems/compressible/methods/index.ts";
import type { GasCase, Method } from "../src/problems/compressible/solver/parts.ts";
import { GasSolver } from "../src/problems/compressible/solver/solver.ts";
import { periodicCase, sodCase } from "../src/problems/compressible/solver/trial-cases.ts";
import { resolveScheme } from "../src/schemes/choice.ts";
import { race, type Contender } from "./race.ts";
import type { Finding } from "./report.ts";

/** Microseconds per stage of Pyranda, in Fortran, on one core of the same kind of machine. It is not run here. */
const PYRANDA = { sod: 50, taylorGreen: 29_000 };

const taylorGreen: GasCase = periodicCase([32, 32, 32], (position) => {
  const [x, y, z] = position.map((value) => 2 * Math.PI * value);
  const { sin, cos } = Math;
  return {
    density: 1,
    velocity: [sin(x) * cos(y) * cos(z), -cos(x) * sin(y) * cos(z), 0],
    pressure: 100 + ((cos(2 * z) + 2) * (cos(2 * x) + cos(2 * y)) - 2) / 16,
  };
});

/** The best time of `steps` steps together, in microseconds per stage. */
function marching(gasCase: GasCase, method: Method, steps: number, simd: boolean = true): Contender {
  const solver = new GasSolver(gasCase, method, simd);
  const start = solver.save();
  return (seconds) => {
    let best = Infinity;
    for (const end = performance.now() + 1000 * seconds; performance.now() < end;) {
      if (solver.pace.progress > 0.5) solver.restore(start);
      const [began, stages] = [performance.now(), solver.stages];
      for (let step = 0; step < steps; step++) solver.step();
      best = Math.min(best, (1000 * (performance.now() - began)) / (solver.stages - stages));
    }
    return best;
  };
}

async function againstPyranda(
  what: string,
  pyranda: number,
  gasCase: GasCase,
  method: Method,
  steps: number,
): Promise<Finding[]> {
  const [simd, plain] = await race(
    [true, false].map((path) => marching(gasCase, method, steps, path)),
    10,
    0.1,
  );
  const [scale, unit] = pyranda > 1000 ? [1000, "ms"] : [1, "µs"];
  const shown = (time: number): string => `${Number((time / scale).toPrecision(3))} ${unit}`;
  return [
    {
      what: `${what}, per stage`,
      value: simd / scale,
      unit,
      atMost: Number((pyranda / 3 / scale).toPrecision(3)),
      detail: `Pyranda takes ${shown(pyranda)}`,
    },
    {
      what: "The same, speed-up of SIMD over the plain path",
      value: plain / simd,
      unit: "x",
      detail: `${shown(simd)} against ${shown(plain)}`,
    },
  ];
}

export async function gas(): Promise<Finding[]> {
  const sod = sodCase(200);
  const tenthOrder = { ...(await buildMethod("kawai-lele", taylorGreen)), scheme: resolveScheme("lele10") };
  const findings = [
    ...(await againstPyranda(
      "Sod on 200 nodes by `kawai-lele`",
      PYRANDA.sod,
      sod,
      await buildMethod("kawai-lele", sod),
      20,
    )),
    ...(await againstPyranda(
      "Taylor-Green on 32³ by `kawai-lele` with `lele10`",
      PYRANDA.taylorGreen,
      taylorGreen,
      tenthOrder,
      1,
    )),
  ];
  for (const { id } of methods.filter((entry) => entry.id !== "kawai-lele")) {
    const [time] = await race([marching(sod, await buildMethod(id, sod), 10)], 5, 0.1);
    findings.push({ what: `Sod on 200 nodes by \`${id}\`, per stage`, value: time, unit: "µs" });
  }
  return findings;
}
