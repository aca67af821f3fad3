/** A migration: its shots go to the workers in rounds, and the image so far is shown after each. */
import type { Figure } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import type { JsonObject } from "../../../input/json.ts";
import { maxNorm, rmsNorm } from "../../../problems/norms.ts";
import { Divergence } from "../../../problems/simulation.ts";
import {
  type Exposure,
  shoot,
  type Shot,
  type Snapshot,
  type Tick,
  waveOf,
} from "../../../problems/waves/shear/migration/shot.ts";
import type { CellContext, CellOutput } from "../../cell.ts";
import { finite, keysOf } from "../analysis-parts.ts";
import { figuresOf, STILL, stillOf } from "./figures.ts";
import type { MigrationValues } from "./options.ts";
import { type Plan, planOf } from "./plan.ts";

const SLICE_MILLISECONDS = 8;
const DRAFT_MILLISECONDS = 80;
/** What the shots that are under way may store between them. */
const MOST_ROUND_BYTES = 2 ** 29;
const MOST_AT_ONCE = 8;
/** Keeps the division by the illumination from raising noise where no wave has been. */
const DARKNESS = 1e-4;

/** The shot that is shown. The panel plays its snapshots. */
export interface MigrationDetails extends Shot {
  still: Snapshot;
}

function imageOf({ correlation, illumination }: Exposure, { balanced }: Plan): Float64Array {
  if (!balanced) return correlation.slice();
  const floor = DARKNESS * maxNorm(illumination) || 1;
  return correlation.map((value, node) => value / (illumination[node] + floor));
}

function add(sums: Exposure[], exposures: Exposure[]): void {
  exposures.forEach((exposure, scheme) => {
    for (const name of ["correlation", "illumination"] as const) {
      exposure[name].forEach((value, node) => (sums[scheme][name][node] += value));
    }
  });
}

function outputOf(plan: Plan, shot: Shot, exposures: Exposure[]): CellOutput {
  const { x, z, schemes, dt, steps, maxStep, fired, sources, shotBytes, warnings } = plan;
  const images = exposures.map((exposure) => imageOf(exposure, plan));
  const misfits = images.map(
    (image) => rmsNorm(image.map((value, node) => value - images[0][node])) / rmsNorm(images[0]),
  );
  const names = keysOf(schemes).map((key, index) => (index === 0 ? "image" : `image.${key}`));
  const rivals = schemes
    .map(({ label }, index) => `${label} by ${formatNumber(100 * misfits[index], 2)}%`)
    .slice(1);
  const still = stillOf(shot);
  const figures: Figure[] = figuresOf(plan, shot, images, fired.length);
  return {
    values: {
      ...{ dt, steps, shotBytes },
      maxStep: finite(maxStep),
      endTime: steps * dt,
      snapshotTime: still.time,
      sources: fired.map((index) => x[sources[index]]),
      misfit: misfits.map(finite),
    },
    data: {
      ...{ x, z },
      t: Float64Array.from({ length: steps + 1 }, (_, level) => level * dt),
      velocity: plan.model.velocity,
      background: plan.background.velocity,
      wavefield: Float64Array.from(still.field),
      gather: shot.gather,
      ...Object.fromEntries(names.map((name, index) => [name, images[index]])),
    },
    figures,
    details: { ...shot, still } satisfies MigrationDetails,
    summary:
      `${fired.length === 1 ? "One shot" : `${fired.length} shots`} of ${steps} steps on ${x.length} × ${z.length} nodes.` +
      (rivals.length > 0 && misfits.every(Number.isFinite)
        ? ` The other images differ from the first: ${rivals.join(", ")}.`
        : ""),
    warnings,
  };
}

async function migrateHere(plan: Plan, { host }: CellContext): Promise<CellOutput> {
  let sliceEnd = 0;
  const tick: Tick = (progress) => {
    if (performance.now() < sliceEnd) return undefined;
    host.report?.({ progress });
    return Promise.resolve(host.breathe?.()).then(
      () => void (sliceEnd = performance.now() + SLICE_MILLISECONDS),
    );
  };
  try {
    const shot = await shoot(plan, plan.sources[plan.shown], tick);
    return outputOf(plan, shot, shot.exposures);
  } catch (error) {
    if (!(error instanceof Divergence)) throw error;
    const message = `Shot ${plan.shown + 1} diverged. ${error.message}`;
    return { status: "diverged", message, figures: figuresOf(plan), warnings: plan.warnings };
  }
}

/** The shown shot goes first. The order of the sum does not depend on how many workers there are. */
async function migrateInRounds(
  plan: Plan,
  options: MigrationValues,
  context: CellContext,
): Promise<CellOutput> {
  const { host, variables, schemes, tables } = context;
  const queue = [plan.shown, ...plan.fired.filter((shot) => shot !== plan.shown)];
  const cores = globalThis.navigator?.hardwareConcurrency ?? 1;
  const atOnce = Math.min(cores, MOST_AT_ONCE, Math.floor(MOST_ROUND_BYTES / plan.shotBytes));
  const zeros = (): Float64Array => new Float64Array(plan.model.velocity.length);
  const sums = plan.schemes.map(() => ({ correlation: zeros(), illumination: zeros() }));
  let shown: Shot | undefined;
  for (let done = 0; ;) {
    const jobs = queue.slice(done, done + atOnce).map((shot) => ({
      kind: "migration",
      options: { ...(options as JsonObject), only: shot + 1 },
      ...{ variables, schemes, tables },
    }));
    const span = [done / queue.length, (done + jobs.length) / queue.length] as const;
    for (const { status, message, details } of await host.spread({ jobs, span })) {
      if (status !== "ok") return { status, message, figures: figuresOf(plan), warnings: plan.warnings };
      shown ??= details as MigrationDetails;
      add(sums, (details as MigrationDetails).exposures);
    }
    done += jobs.length;
    if (shown && done === queue.length) return outputOf(plan, shown, sums);
    if (!host.wantsFrames) continue;
    const images = sums.map((exposure) => imageOf(exposure, plan));
    host.report?.({ progress: span[1], figures: figuresOf(plan, shown, images, done) });
  }
}

/** Shows the first wave on its way down, so that there is something to see before a whole shot is in. */
async function preview(plan: Plan, { host }: CellContext): Promise<void> {
  const last = Math.ceil(STILL * plan.steps);
  let [sliceEnd, nextDraft] = [0, 0];
  try {
    for (const snapshot of waveOf(plan, plan.sources[plan.shown])) {
      if (snapshot.step === last || performance.now() >= nextDraft) {
        host.report?.({ progress: 0, figures: figuresOf(plan, undefined, [], 0, snapshot) });
        nextDraft = performance.now() + DRAFT_MILLISECONDS;
      }
      if (snapshot.step === last) return;
      if (performance.now() < sliceEnd) continue;
      await host.breathe?.();
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
  } catch (error) {
    // The shot itself will diverge too, and say why.
    if (!(error instanceof Divergence)) throw error;
  }
}

export async function migrate(options: MigrationValues, context: CellContext): Promise<CellOutput> {
  const plan = planOf(options, context);
  const { host } = context;
  host.report?.({
    progress: 0,
    warnings: plan.warnings,
    ...(host.wantsFrames && { figures: figuresOf(plan) }),
  });
  if (host.wantsFrames) await preview(plan, context);
  return plan.fired.length === 1 ? migrateHere(plan, context) : migrateInRounds(plan, options, context);
}
