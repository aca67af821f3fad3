import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { resumable } from "../../../numerics/saved.ts";
import { meanOf } from "../../../numerics/vectors.ts";
import { uniformLine } from "../../line.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import { startCavity } from "../psi-v/cavity.ts";
import { rowSpectrum } from "../row-spectrum.ts";
import { ghiaProfile } from "./benchmarks.ts";
import { EDDIES, findEddy, valueAt } from "./eddies.ts";
import type { Params } from "./params.ts";
import { type CavityFields, type CavityRun, givenStep, vorticityRun } from "./run.ts";
import { eddyScalars, referenceEddies, viewsOf } from "./views.ts";

/** The tail of a spectrum is its last tenth. */
const TAIL = 0.9;

function psiVelocityRun(params: Params): CavityRun {
  if (params.filter !== null || params.lid !== "uniform") {
    throw new InputError(
      'The method "psi-v" has a uniform lid and no filter. Remove "lid" and "filter", or choose "vorticity4".',
    );
  }
  const run = startCavity({ ...params, dt: givenStep(params).dt });
  return {
    pace: run.pace,
    warnings: [],
    kept: run,
    step: () => run.step(),
    fields: () => ({ ...run.fields, vorticity: run.vorticity() }),
    values: () => run.values(),
  };
}

function eddiesOf({ psi, vorticity }: CavityFields, nodes: Float64Array): Record<string, number> {
  const parts = EDDIES.map((name) => eddyScalars(name, findEddy(psi, vorticity, nodes, name)));
  return Object.fromEntries(parts.flatMap((part) => Object.entries(part)));
}

/** The largest difference from the tables of Ghia et al., over both centrelines. */
function ghiaDifference({ u, v }: CavityFields, nodes: Float64Array, { reynolds, lid }: Params): number {
  const [down, across] = [ghiaProfile("u", reynolds), ghiaProfile("v", reynolds)];
  if (!down || !across || lid !== "uniform") return NaN;
  return Math.max(
    ...down.x.map((y, point) => Math.abs(valueAt(u, nodes, 0.5, y) - down.y[point])),
    ...across.x.map((x, point) => Math.abs(valueAt(v, nodes, x, 0.5) - across.y[point])),
  );
}

function summaryOf(run: CavityRun, eddies: Record<string, number>, params: Params): string {
  const { primaryPsi, primaryX, primaryY } = eddies;
  if (Number.isNaN(primaryPsi)) return "There is no vortex yet.";
  const vortex = `the primary vortex has $ψ$ = ${formatNumber(primaryPsi, 6)} at (${formatNumber(primaryX, 4)}, ${formatNumber(primaryY, 4)})`;
  const when = `$t$ = ${formatNumber(run.pace.time, 3)}`;
  if (!run.pace.finished) return `In the last good state ${vortex}.`;
  if (params.endTime !== null) return `At ${when} ${vortex}.`;
  if (run.values().converged === false) {
    return `No steady state was found by ${when}, when ${vortex}. Use more nodes or a looser tolerance, or give an end time to follow the flow.`;
  }
  const reference = referenceEddies(params).primary;
  if (!reference) return `In the steady flow ${vortex}.`;
  const percent = formatNumber(100 * Math.abs(primaryPsi / reference.psi - 1), 2);
  return `In the steady flow ${vortex}, ${percent}% from Botella and Peyret's ${formatNumber(reference.psi, 7)}.`;
}

export function start(setup: MethodSetup<Params>): Simulation {
  const { params } = setup;
  const run = params.method === "psi-v" ? psiVelocityRun(params) : vorticityRun(setup);
  const { x } = uniformLine([0, 1], params.nodes, false);
  const cells = params.nodes - 1;
  const kh = Float64Array.from({ length: (cells >> 1) + 1 }, (_, mode) => (2 * Math.PI * mode) / cells);
  const references = Object.entries(referenceEddies(params)).flatMap(([name, eddy]) =>
    Object.entries(eddyScalars(`${name}Reference`, eddy)),
  );
  const lines = ({ u, v, vorticity }: CavityFields): Record<string, Float64Array> => ({
    uCentreline: x.map((y) => valueAt(u, x, 0.5, y)),
    vCentreline: x.map((place) => valueAt(v, x, place, 0.5)),
    // Aliasing shows first on the row under the lid.
    lidSpectrum: rowSpectrum(vorticity.subarray(-2 * params.nodes, -params.nodes - 1)),
  });
  return {
    grid: { x, y: x, kh },
    views: viewsOf(params),
    warnings: run.warnings,
    pace: run.pace,
    get magnitude(): number | undefined {
      return run.explicit?.sample().maxVorticity;
    },
    step: () => run.step(),
    sample: run.explicit?.sample,
    frame(): Snapshot {
      const fields = run.fields();
      const planes = { psi: new Float32Array(fields.psi), vorticity: new Float32Array(fields.vorticity) };
      return {
        fields: { ...planes, ...lines(fields), ...run.explicit?.cloud() },
        scalars: { ...eddiesOf(fields, x), ...Object.fromEntries(references), ...run.explicit?.sample() },
      };
    },
    outcome(): Outcome {
      const fields = run.fields();
      const [psi, u, v, vorticity] = [fields.psi, fields.u, fields.v, fields.vorticity].map((field) =>
        field.slice(),
      );
      const [eddies, profiles] = [eddiesOf(fields, x), lines(fields)];
      const tail = profiles.lidSpectrum.slice(Math.floor(TAIL * kh.length));
      const numbers = {
        time: run.pace.time,
        steps: run.pace.step,
        psiMin: psi.reduce((least, value) => Math.min(least, value)),
        ...eddies,
        ghiaDifference: ghiaDifference(fields, x, params),
        lidSpectrumTail: meanOf(tail),
      };
      return {
        values: { ...finiteOrNull(numbers), ...run.values() },
        data: { x: x.slice(), y: x.slice(), psi, u, v, vorticity, kh: kh.slice(), ...profiles },
        summary: summaryOf(run, eddies, params),
      };
    },
    dispose: () => run.dispose?.(),
    ...resumable({ run: run.kept }),
  };
}
