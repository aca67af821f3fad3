/** Gathers the residuals of the identities that the characteristic conditions must meet. */
import type { Series } from "../../../figures/figure.ts";
import { uniformStream } from "../../../numerics/random.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import type { Setup } from "../../problem.ts";
import { solved, type Simulation } from "../../simulation.ts";
import type { Params } from "./audit-problem.ts";
import { inletResidual, outflowResidual } from "./identities.ts";
import type { FaceSpec } from "./kinds.ts";
import { combinations, driftOf, uniformCase } from "./uniform-stream.ts";

const TRIALS = 200;
const FOOT = 1e-18;
const FACES: readonly FaceSpec[] = [{ kind: "inflow" }, { kind: "outflow" }, { kind: "slip-wall" }];

/** In order of size. A residual of exactly 0 is drawn at the foot of the log axis. */
function ranked(label: string, residuals: Float64Array): Series {
  const y = residuals.toSorted().map((residual) => Math.max(residual, FOOT));
  return { label, x: y.map((_, rank) => (rank + 1) / y.length), y };
}

export async function start(setup: Setup<Params>): Promise<Simulation> {
  const { dimensions, seed } = setup.params;
  const method = { scheme: resolveScheme("lele6"), integrator: resolveIntegrator("rk3") };
  const boxes = combinations(FACES, 2 * dimensions);
  const drift = new Float64Array(boxes.length);
  for (const [index, faces] of boxes.entries()) {
    drift[index] = driftOf(uniformCase(faces), method);
    await setup.tick?.(index / boxes.length);
  }
  const random = uniformStream(seed);
  const tried = (residual: () => number): Float64Array => Float64Array.from({ length: TRIALS }, residual);
  const [face, edge, corner] = [1, 2, 3].map((count) => tried(() => outflowResidual(random, count)));
  const inlet = tried(() => inletResidual(random));
  const values = {
    uniformDrift: Math.max(...drift),
    faceResidual: Math.max(...face),
    edgeResidual: Math.max(...edge),
    cornerResidual: Math.max(...corner),
    inletResidual: Math.max(...inlet),
  };
  return solved({}, [], {
    values: { ...values, boxes: boxes.length },
    data: { drift, face, edge, corner, inlet },
    summary: `Over ${boxes.length} boxes and ${4 * TRIALS} random nodes, the largest residual is ${Math.max(...Object.values(values)).toExponential(1)}.`,
    figures: [
      {
        kind: "lines",
        id: "residuals",
        title: "Residuals, in order of size, with 0 at the foot",
        x: { label: "share of the trials", range: [0, 1] },
        y: { label: "residual", log: true, range: [FOOT / 2, 1e-12] },
        series: [
          ranked("Uniform stream", drift),
          ranked("Outflow face", face),
          ranked("Edge", edge),
          ranked("Corner", corner),
          ranked("Mass-flux inlet", inlet),
        ],
      },
    ],
  });
}
