/** From a migration's options to its survey, with what can be foreseen of it. Sizes are refused here, before any run. */
import { formatNumber } from "../../../figures/notation.ts";
import { extent } from "../../../figures/range.ts";
import { InputError } from "../../../input/errors.ts";
import { nodeCountOf } from "../../../numerics/shape.ts";
import { FixedClock, MAX_WORK } from "../../../problems/clock.ts";
import { type Medium, paddedShape, sampleVelocity } from "../../../problems/waves/shear/medium.ts";
import { descentTime, readVelocities, smoothed } from "../../../problems/waves/shear/migration/model.ts";
import type { Survey } from "../../../problems/waves/shear/migration/shot.ts";
import { delayOf } from "../../../problems/waves/shear/source.ts";
import { instabilityOf, longestStep } from "../../../problems/waves/shear/stability.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import type { CellContext } from "../../cell.ts";
import { withData } from "../data/use.ts";
import type { MigrationValues } from "./options.ts";

const MOST_NODES = 250_000;
/** For the stored wavefield and the gather of one shot. */
const MOST_SHOT_BYTES = 256 * 2 ** 20;
/** The product of two Ricker wavelets has nothing left at this multiple of their peak frequency. */
const SAMPLES_PER_PERIOD = 6;
const STEPS_PER_PERIOD = 20;
const SHARE_OF_LIMIT = 0.8;

export interface Plan extends Survey {
  x: Float64Array;
  z: Float64Array;
  /** The shots to migrate, and the one to show, counted from 0. */
  fired: number[];
  shown: number;
  maxStep: number;
  shotBytes: number;
  warnings: string[];
}

type Ground = Pick<Plan, "model" | "background" | "x" | "z" | "warnings">;

function groundOf(options: MigrationValues, context: CellContext): Ground {
  const { spacing, anisotropy, layer } = options;
  const matrix = options.matrix.trim() === "" ? undefined : readVelocities(options.matrix);
  const shape = matrix ? [matrix.columns, matrix.rows] : options.nodes;
  if (shape[0] * shape[1] > MOST_NODES) {
    throw new InputError(
      `The model has ${shape.join(" × ")} nodes, and the limit is ${MOST_NODES.toLocaleString("en-US")} in all. Crop it, or use a coarser grid.`,
    );
  }
  const [x, z] = shape.map((length) => Float64Array.from({ length }, (_, node) => node * spacing));
  const { variables, warnings } = context.tables ? withData(options, context) : { ...context, warnings: [] };
  const sample = (formula: string): Float64Array =>
    sampleVelocity(formula, [x, z], { h: spacing, ...variables });
  const velocity = matrix?.values ?? sample(options.velocity);
  const model = { shape, spacings: [spacing, spacing], velocity, anisotropy, layer };
  const known =
    options.background.trim() === "" ? smoothed(model, options.smoothing) : sample(options.background);
  return {
    model,
    background: { ...model, velocity: known },
    x,
    z,
    warnings: [...warnings, ...(matrix?.notes ?? [])],
  };
}

function requireResolved({ velocity }: Medium, { frequency, spacing }: MigrationValues): void {
  const [slowest] = extent(velocity);
  if (slowest / frequency >= 2 * spacing) return;
  throw new InputError(
    `At ${formatNumber(frequency)} Hz and ${formatNumber(slowest)} m/s a wave is ${formatNumber(slowest / frequency, 3)} m long, ` +
      `which is under two spacings. Give velocities in m/s, or lower the frequency or the spacing.`,
  );
}

function shotsOf({ shots, shown, only }: MigrationValues): Pick<Plan, "fired" | "shown"> {
  const chosen = only ?? shown ?? Math.ceil(shots / 2);
  if (chosen > shots)
    throw new InputError(`There is no shot ${chosen} among ${shots}. Choose one from 1 to ${shots}.`);
  return { shown: chosen - 1, fired: only === null ? [...Array(shots).keys()] : [only - 1] };
}

export function planOf(options: MigrationValues, context: CellContext): Plan {
  const { timeOrder: order, frequency, spacing, shots } = options;
  const ground = groundOf(options, context);
  const { model, background } = ground;
  requireResolved(model, options);
  const [columns, rows] = model.shape;
  const row = Math.round(options.depth / spacing);
  if (row >= rows) {
    throw new InputError(
      `The sources at a depth of ${formatNumber(options.depth)} m lie below the model, which ends at ${formatNumber(ground.z[rows - 1])} m. Lower "depth".`,
    );
  }

  const schemes = options.schemes.map((choice) => resolveScheme(choice, context.schemes));
  const runs = [
    { medium: model, scheme: schemes[0] },
    ...schemes.map((scheme) => ({ medium: background, scheme })),
  ];
  const maxStep = Math.min(...runs.map(({ medium, scheme }) => longestStep(medium, { scheme, order })));
  const nodes = nodeCountOf(paddedShape(model));
  const { dt, steps } = new FixedClock({
    dt: options.dt ?? Math.min(SHARE_OF_LIMIT * maxStep || Infinity, 1 / (STEPS_PER_PERIOD * frequency)),
    // Down and up again, with some time to spare for slanting paths.
    endTime: options.endTime ?? 2.3 * descentTime(model) + 2 * delayOf(frequency),
    nodes,
  });
  const stride = Math.max(1, Math.floor(1 / (SAMPLES_PER_PERIOD * frequency * dt)));
  const shotBytes = 4 * Math.floor(steps / stride) * columns * rows + 8 * (steps + 1) * columns;
  if (shotBytes > MOST_SHOT_BYTES) {
    throw new InputError(
      `A shot would store ${Math.ceil(shotBytes / 2 ** 20)} MiB of waves, and the limit is ${MOST_SHOT_BYTES / 2 ** 20} MiB. ` +
        "End the records sooner, or use a lower frequency or fewer nodes.",
    );
  }
  const chosen = shotsOf(options);
  const work = chosen.fired.length * (1 + 2 * schemes.length) * steps * nodes;
  if (work > MAX_WORK) {
    throw new InputError(
      `This survey needs ${formatNumber(work, 2)} node updates, and the limit is ${formatNumber(MAX_WORK)}. Use fewer shots, schemes or nodes.`,
    );
  }

  const unstable = runs
    .map(({ medium, scheme }) => instabilityOf(medium, { scheme, order, dt }))
    .find(Boolean);
  return {
    ...ground,
    ...chosen,
    ...{ schemes, order, dt, steps, stride, frequency, row, maxStep, shotBytes },
    sources: Array.from({ length: shots }, (_, shot) => Math.round(((shot + 0.5) * (columns - 1)) / shots)),
    balanced: options.imaging === "balanced",
    warnings: [...ground.warnings, ...(unstable ? [unstable.warning] : [])],
  };
}
