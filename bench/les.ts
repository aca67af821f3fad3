/** The periodic box: its transform, and its presets from start to end. */
import { readOptions } from "../src/input/options.ts";
import { gridTransform, lineByLineTransform } from "../src/numerics/grid-fft.ts";
import { drive } from "../src/problems/driver.ts";
import { boxLes, spectralLes } from "../src/problems/incompressible/box-les/problem.ts";
import { taylorGreen3d } from "../src/problems/incompressible/taylor-green-3d/problem.ts";
import type { Preset, Problem } from "../src/problems/problem.ts";
import { resolveScheme } from "../src/schemes/choice.ts";
import { resolveIntegrator } from "../src/time/catalogue.ts";
import { contender, race } from "./race.ts";
import type { Finding } from "./report.ts";

async function transform(nodes: number): Promise<Finding> {
  const data = new Float64Array(2 * nodes ** 3).map((_, at) => Math.sin(at));
  const contenders = [gridTransform, lineByLineTransform].map((create) => {
    const grid = create([nodes, nodes, nodes]);
    const thereAndBack = (): void => {
      grid.forward(data);
      grid.inverse(data);
    };
    return contender(thereAndBack, 2e6);
  });
  const [simd, plain] = await race(contenders, 10);
  return {
    what: `Complex transform of ${nodes}³, speed-up of SIMD over line by line`,
    value: plain / simd,
    unit: "x",
    detail: `${simd.toFixed(2)} ms against ${plain.toFixed(2)} ms`,
  };
}

async function wholeRun(problem: Problem, preset: Preset): Promise<Finding> {
  const solver = await problem.load();
  const setup = {
    params: readOptions(problem.params, preset.params),
    variables: {},
    scheme: resolveScheme(preset.scheme ?? problem.scheme ?? ""),
    integrator: resolveIntegrator(preset.integrator ?? problem.integrator ?? ""),
  };
  const [began, used] = [performance.now(), process.cpuUsage()];
  const { tracks } = await drive([{ key: "", label: "", start: () => solver.start(setup) }], {
    wantsFrames: true,
  });
  const processor = process.cpuUsage(used).user / 1e6;
  return {
    what: `\`${problem.id}\` on 32³ with its film: ${preset.name}`,
    value: (performance.now() - began) / 1000,
    unit: "s",
    atMost: 10,
    detail: `${tracks[0].data.t.length - 1} steps, ${processor.toFixed(1)} s of processor time`,
  };
}

export async function les(): Promise<Finding[]> {
  return [
    await wholeRun(boxLes, boxLes.presets[0]),
    await wholeRun(boxLes, spectralLes),
    await wholeRun(taylorGreen3d, taylorGreen3d.presets[0]),
    await transform(32),
    await transform(48),
    await transform(64),
  ];
}
