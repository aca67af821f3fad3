/** One shot of a reverse-time migration (Zhou et al., eqs. 26-28), with source and traces fed in as forcing. */
import type { TimeOrder } from "../../../../analysis/shear-waves.ts";
import { createWorkspace } from "../../../../numerics/workspace.ts";
import type { Scheme } from "../../../../schemes/scheme.ts";
import { GROWTH_LIMIT } from "../../../growth-guard.ts";
import { maxNorm } from "../../../norms.ts";
import { blowUp } from "../../instability.ts";
import { crop, type Medium, paddedNode } from "../medium.ts";
import { type Forcing, Propagator, workspaceFor } from "../propagator.ts";
import { delayOf, pointSource } from "../source.ts";
import { instabilityOf, UNFORESEEN } from "../stability.ts";

/** Echoes fade out between 35° and 50° from the vertical. */
const MUTED_SINES = [35, 50].map((degrees) => Math.sin((degrees * Math.PI) / 180));
const MOST_SNAPSHOTS = 90;
const MOST_SNAPSHOT_VALUES = 2 ** 22;

export interface Survey {
  model: Medium;
  /** What the migration knows of the model. It has no reflectors. */
  background: Medium;
  /** The first makes the records, and all migrate them. */
  schemes: Scheme[];
  order: TimeOrder;
  dt: number;
  steps: number;
  /** The source's wavefield is stored at every so many levels. */
  stride: number;
  frequency: number;
  /** The row of the sources and receivers. */
  row: number;
  /** The column of each shot. */
  sources: number[];
  /** Whether wide angles are muted, and the receivers take the values of the traces and not their integrals. */
  balanced: boolean;
}

export interface Snapshot {
  time: number;
  step: number;
  field: Float32Array;
}

export interface Exposure {
  /** The sum over time of source wavefield times receiver wavefield. */
  correlation: Float64Array;
  /** The sum over time of the source wavefield's square. */
  illumination: Float64Array;
}

export interface Shot {
  /** The traces less the direct wave: a row of receivers for each level. */
  gather: Float64Array;
  /** Of the wave in the true model. */
  snapshots: Snapshot[];
  /** One for each scheme. */
  exposures: Exposure[];
}

/** Takes the share of the shot that is done. It returns a promise when there is something to wait for. */
export type Tick = (share: number) => Promise<void> | undefined;

/** Past the critical angle an echo is strong and shifted in phase, and smears the image. `sine` is of its angle. */
function mute(sine: number): number {
  const [full, none] = MUTED_SINES;
  return Math.cos((Math.PI / 2) * Math.min(Math.max((sine - full) / (none - full), 0), 1)) ** 2;
}

/** The traces, last level first. */
function receiverForcing(survey: Survey, source: number, gather: Float64Array): Forcing {
  const { background, row, steps, dt, frequency, balanced } = survey;
  const { shape, spacings, velocity, anisotropy } = background;
  const [columns] = shape;
  const trace = (level: number, column: number): number =>
    level < 0 || level > steps ? 0 : gather[(steps - level) * columns + column];
  return {
    nodes: Array.from({ length: columns }, (_, column) => paddedNode(background, column, row)),
    at(level: number, column: number): number {
      const speed = velocity[row * columns + column];
      if (!balanced) return (trace(level, column) * speed * speed) / (spacings[0] * spacings[1]);
      const path =
        speed * Math.sqrt(1 + 2 * anisotropy) * Math.max((steps - level) * dt - delayOf(frequency), dt);
      // A row of sources radiates h/2v times the integral of its forcing, which this undoes.
      const forcing = ((trace(level + 1, column) - trace(level - 1, column)) * speed) / (dt * spacings[1]);
      return forcing * mute((Math.abs(column - source) * spacings[0]) / path);
    },
  };
}

/** Each level after the first, with its field. Throws `Divergence` if the run blows up. */
function* levelsOf(
  survey: Survey,
  medium: Medium,
  scheme: Scheme,
  forcing: Forcing,
): Generator<[number, Float64Array]> {
  const { order, dt, steps } = survey;
  const workspace = createWorkspace(workspaceFor(medium));
  try {
    const stepping = { scheme, order, dt };
    const propagator = new Propagator(medium, stepping, workspace);
    for (let level = 0; level < steps; level++) {
      propagator.step(level, forcing);
      // In two dimensions the source's wave is of order 1 at most.
      if (!(maxNorm(propagator.current) < GROWTH_LIMIT)) {
        throw blowUp(instabilityOf(medium, stepping)?.cause ?? UNFORESEEN);
      }
      yield [level + 1, propagator.current];
    }
  } finally {
    workspace.dispose();
  }
}

/** The wave that a shot sends into the true model, level by level. Throws `Divergence` if it blows up. */
export function* waveOf(survey: Survey, column: number): Generator<Snapshot> {
  const { model, schemes, row, frequency, dt } = survey;
  const field = new Float32Array(model.velocity.length);
  for (const [step, padded] of levelsOf(
    survey,
    model,
    schemes[0],
    pointSource(model, [column, row], frequency, dt),
  )) {
    yield { time: step * dt, step, field: crop(model, padded, field) };
  }
}

/** Throws `Divergence` if a run blows up. */
export async function shoot(survey: Survey, column: number, tick: Tick): Promise<Shot> {
  const { model, background, schemes, dt, steps, stride, row, frequency } = survey;
  const [columns] = model.shape;
  const size = model.velocity.length;
  const allSteps = (1 + 2 * schemes.length) * steps;
  let done = 0;

  async function propagate(
    medium: Medium,
    scheme: Scheme,
    forcing: Forcing,
    observe: (level: number, field: Float64Array) => void,
  ): Promise<void> {
    for (const [level, field] of levelsOf(survey, medium, scheme, forcing)) {
      observe(level, field);
      const waiting = tick(++done / allSteps);
      if (waiting) await waiting;
    }
  }

  const gather = new Float64Array((steps + 1) * columns);
  const firstReceiver = paddedNode(model, 0, row);
  const record = (level: number, field: Float64Array, sign: number): void => {
    for (let at = 0; at < columns; at++) gather[level * columns + at] += sign * field[firstReceiver + at];
  };
  const sourceIn = (medium: Medium): Forcing => pointSource(medium, [column, row], frequency, dt);

  const snapshots: Snapshot[] = [];
  const interval = Math.ceil(steps / Math.min(MOST_SNAPSHOTS, Math.ceil(MOST_SNAPSHOT_VALUES / size)));
  await propagate(model, schemes[0], sourceIn(model), (level, field) => {
    record(level, field, 1);
    if (level % interval > 0) return;
    snapshots.push({ time: level * dt, step: level, field: crop(model, field, new Float32Array(size)) });
  });

  const stored = new Float32Array(Math.floor(steps / stride) * size);
  const storedAt = (level: number): Float32Array | undefined =>
    level > 0 && level % stride === 0
      ? stored.subarray((level / stride - 1) * size, (level / stride) * size)
      : undefined;
  const received = new Float64Array(size);
  const exposures: Exposure[] = [];
  for (const [index, scheme] of schemes.entries()) {
    await propagate(background, scheme, sourceIn(background), (level, field) => {
      if (index === 0) record(level, field, -1);
      const slot = storedAt(level);
      if (slot) crop(model, field, slot);
    });
    const [correlation, illumination] = [new Float64Array(size), new Float64Array(size)];
    await propagate(background, scheme, receiverForcing(survey, column, gather), (level, field) => {
      const sent = storedAt(steps - level);
      if (!sent) return;
      crop(model, field, received);
      for (let node = 0; node < size; node++) {
        correlation[node] += stride * dt * sent[node] * received[node];
        illumination[node] += stride * dt * sent[node] * sent[node];
      }
    });
    exposures.push({ correlation, illumination });
  }
  return { gather, snapshots, exposures };
}
