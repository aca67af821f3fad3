/** Runs a case in step with its reference, and shows what the boundary has reflected. */
import { resumable } from "../../../numerics/saved.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Simulation } from "../../simulation.ts";
import { requireExplicit } from "../methods/choose.ts";
import { withFaces } from "../open/choose.ts";
import { dilatationOf, vorticityOf } from "../plane/derived.ts";
import type { Gas } from "../solver/gas.ts";
import { gridOf, nodesOf } from "../solver/mesh.ts";
import type { GasCase, Method } from "../solver/parts.ts";
import { GasSolver } from "../solver/solver.ts";
import { BETAS, BetaScan } from "./beta-scan.ts";
import { Comparison } from "./comparison.ts";
import type { ExitParams } from "./options.ts";
import { Reference } from "./reference.ts";
import type { Scene } from "./scene.ts";
import { viewsOf } from "./views.ts";

/** How many times in a run a case's own measures are taken for their peaks, at the least. */
const MEASUREMENTS = 400;
const DIFFUSION_NUMBER = 0.3;

const MAPS: Record<Scene["maps"][number], (gas: Gas) => Float64Array> = {
  vorticity: vorticityOf,
  dilatation: dilatationOf,
  pressure: ({ pressure }) => pressure.slice(),
};

/** The solver's own rule, held fixed: a run and its reference must take the same steps. */
function stepOf(gasCase: GasCase, { flow, sound, diffusivity = 0 }: Scene["speeds"], cfl: number): number {
  const { steps } = nodesOf(gasCase, false);
  const metric = steps.reduce((sum, step) => sum + step ** -2, 0);
  const convective = cfl / (flow / Math.min(...steps) + sound * Math.sqrt(metric));
  return Math.min(convective, DIFFUSION_NUMBER / (diffusivity * metric));
}

function assemble(
  { params, variables, scheme, integrator }: MethodSetup<ExitParams>,
  scene: Scene,
  owned: GasSolver[],
): Simulation {
  const { condition, rivals, filter, cfl } = params;
  const beta = params.beta ?? scene.beta;
  const caseAt = (each: number): GasCase =>
    withFaces(scene.caseWith({ condition, beta: each }), { params, variables });
  const gasCase = caseAt(beta);
  const dt = stepOf(gasCase, scene.speeds, cfl);
  const method: Method = {
    scheme,
    integrator: requireExplicit(integrator),
    filter,
    step: { fixed: dt },
    remedy: "Try a lower CFL number, a stronger filter or another outlet.",
  };
  const own = (solver: GasSolver): GasSolver => {
    owned.push(solver);
    return solver;
  };
  const solver = own(new GasSolver(gasCase, method));
  const { gas, pace } = solver;
  const reference = scene.reference && new Reference(scene.reference, method, gas);
  if (reference) own(reference.solver);
  const weighted = condition === "lodato";
  const scanned = (each: number): GasSolver => own(new GasSolver(caseAt(each), method));
  const scan = params.scan && weighted ? new BetaScan(BETAS.map(scanned)) : undefined;
  const comparison = new Comparison(scene, solver, reference);
  const stride = Math.max(1, Math.floor(gasCase.endTime / dt / MEASUREMENTS));

  const values = (): Record<string, number> => ({
    ...comparison.values(),
    ...(weighted && { beta }),
    ...(scan && { bestBeta: scan.bestBeta }),
  });
  const fields = (): Record<string, Float64Array> => ({
    [scene.judged.name]: comparison.judged.slice(),
    error: comparison.error.slice(),
    ...Object.fromEntries(scene.maps.map((name) => [name, MAPS[name](gas)])),
    ...scene.lines?.(comparison.judged, gas),
    ...scan?.curve(),
  });
  const kept = { solver, reference: reference?.solver ?? {}, peaks: comparison.peaks, ...scan?.kept };
  return {
    grid: gridOf(gas.mesh),
    views: viewsOf(gas, scene, params.scan && (weighted || rivals.lodato === true)),
    warnings: [],
    pace,
    step(): void {
      solver.step();
      reference?.step();
      comparison.observe(pace.step % stride === 0 || pace.finished);
      scan?.step((other) => comparison.rmsErrorOf(other));
    },
    frame: () => ({ fields: fields(), scalars: values() }),
    outcome() {
      const found = values();
      const state = solver.fields(["density", "pressure", ...["u", "v", "w"].slice(0, gas.dimensions)]);
      return {
        values: { time: pace.time, steps: pace.step, stages: solver.stages, ...finiteOrNull(found) },
        data: { ...gridOf(gas.mesh), ...state, ...fields() },
        summary: scene.summary(found) + (scan ? ` The RMS error is least at $β$ = ${scan.bestBeta}.` : ""),
      };
    },
    dispose: () => owned.forEach((each) => each.dispose()),
    ...resumable(kept, () => comparison.observe(false)),
  };
}

export function simulateExit(setup: MethodSetup<ExitParams>, scene: Scene): Simulation {
  const owned: GasSolver[] = [];
  try {
    return assemble(setup, scene, owned);
  } catch (error) {
    owned.forEach((solver) => solver.dispose());
    throw error;
  }
}
