/** Evaluates the convergence cell: plans the runs, removes the error in time where asked to, and fits the orders. */
import { ladderOf, referenceOf, type Cells } from "../../analysis/convergence-grids.ts";
import { errorsFromDifferences, fitOrder, ROUND_OFF } from "../../analysis/convergence.ts";
import { InputError } from "../../input/errors.ts";
import type { Choice } from "../../input/options.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { chosenIntegrator } from "../../time/catalogue.ts";
import { orderOf } from "../../time/order.ts";
import type { CellContext, CellOutput } from "../cell.ts";
import { keysOf } from "./analysis-parts.ts";
import { workOf } from "./convergence-work.ts";
import { convergenceOutput, type Curve } from "./convergence-output.ts";
import { Refiner, type Level } from "./convergence-runs.ts";
import { methodChoices, type ConvergenceValues } from "./convergence.ts";

/** The error in time is negligible below this share of the whole. */
const NEGLIGIBLE = 0.02;
/** No step is cut to less than this share of the given one. */
const SHORTEST_STEP = 1 / 64;
/** Where each round of runs starts and ends on the progress bar. Most studies end after the third. */
const MILESTONES = [0, 0.1, 0.3, 0.85, 0.95, 1];
const TIMINGS = 3;
/** The lowest order among the explicit integrators that methods bring with them. */
const OWN_ORDER = 3;

/** One scheme's runs, from coarse to fine. */
interface Ladder {
  levels: Level[];
  reference?: Level;
}

const runsOf = ({ levels, reference }: Ladder): Level[] => (reference ? [...levels, reference] : levels);

/** The method in the params, and then those that are switched on. Empty if the problem offers no such choice. */
function methodsOf({ problem }: Refiner, { params, methods }: ConvergenceValues): Choice[] {
  const choices = methodChoices(problem);
  return [
    ...choices.filter(({ value }) => value === params.method),
    ...choices.filter(({ value }) => value !== params.method && methods?.[value]),
  ];
}

function gridsOf(refiner: Refiner, { grids, levels }: ConvergenceValues, nested: boolean): Cells[] {
  const counts = grids ?? ladderOf(refiner.given, levels, nested);
  const all = counts.map((grid) => (typeof grid === "number" ? refiner.cellsFor(grid) : grid));
  return [...new Map(all.map((cells) => [cells[0], cells])).values()].sort((a, b) => a[0] - b[0]);
}

/** Whether a run knows its error can depend on the params, so the coarsest grid that works is asked. */
async function knowsExact(refiner: Refiner, options: ConvergenceValues): Promise<boolean> {
  for (const cells of gridsOf(refiner, options, false)) {
    const probe: Level = { scheme: options.schemes?.[0], cells, share: 1 };
    await refiner.run([probe], [0, 0]);
    if (probe.part?.status !== "error") return typeof probe.part?.values[`${options.norm}Error`] === "number";
  }
  return true;
}

async function planLadders(refiner: Refiner, options: ConvergenceValues): Promise<Ladder[]> {
  const methods = methodsOf(refiner, options).map(({ value }) => ({ method: value }));
  const entrants = options.schemes?.map((scheme) => ({ scheme })) ?? (methods.length > 0 ? methods : [{}]);
  if (options.against === "dt") {
    if (refiner.stepParam === undefined) {
      throw new InputError(
        `"${refiner.problem.name}" takes no time steps. Plot against the spacing instead.`,
      );
    }
    // The reference is on the same grid, so that the error in space drops out.
    const shares = Array.from({ length: options.levels }, (_, level) => 2 ** (-level / 2));
    return entrants.map((entrant) => ({
      levels: shares.map((share) => ({ ...entrant, cells: refiner.given, share })),
      reference: { ...entrant, cells: refiner.given, share: Math.min(...shares) / 2 },
    }));
  }
  const nested = options.reference === "fine" || !(await knowsExact(refiner, options));
  const grids = gridsOf(refiner, options, nested);
  return entrants.map((entrant) => ({
    levels: grids.map((cells) => ({ ...entrant, cells, share: 1 })),
    reference: nested ? { ...entrant, cells: referenceOf(grids), share: 1 } : undefined,
  }));
}

function errorOf(refiner: Refiner, { norm }: ConvergenceValues, { reference }: Ladder, level: Level): number {
  return reference ? refiner.difference(level, reference) : refiner.valueOf(level, `${norm}Error`);
}

/** The step as it was taken, which may be shorter than asked for so as to land on the end time. */
function stepOf(refiner: Refiner, level: Level): number {
  return refiner.valueOf(level, "dt") || 1 / refiner.valueOf(level, "steps") || level.share;
}

/**
 * Runs each level again with shorter steps until its error in time, by Richardson's estimate from its last two runs,
 * is negligible. Returns the levels for which that would cost too much.
 */
async function shortenSteps(
  refiner: Refiner,
  options: ConvergenceValues,
  ladders: Ladder[],
): Promise<Set<Level>> {
  const integrator = chosenIntegrator(options.integrator);
  const order = integrator ? orderOf(integrator) : options.integrator === null ? OWN_ORDER : 1;
  const limited = new Set<Level>();
  let pending = ladders.flatMap((ladder) =>
    runsOf(ladder)
      .filter(({ part }) => part?.status === "ok")
      .map((level) => ({ ladder, level, cut: 0.5 })),
  );
  for (let round = 1; pending.length > 0 && round < MILESTONES.length - 1; round++) {
    const before = pending.map(({ level }) => ({ ...level }));
    for (const { level, cut } of pending) level.share *= cut;
    await refiner.run(
      pending.map(({ level }) => level),
      [MILESTONES[round], MILESTONES[round + 1]],
    );
    pending = pending.flatMap(({ ladder, level }, index) => {
      const gain = (stepOf(refiner, before[index]) / stepOf(refiner, level)) ** order;
      // A run so short that it took one step both times has told nothing yet.
      const inTime = gain > 1 ? refiner.difference(before[index], level) / (gain - 1) : Infinity;
      // The reference must be as good as the finest level needs.
      const judged = level === ladder.reference ? ladder.levels[ladder.levels.length - 1] : level;
      const error = errorOf(refiner, options, ladder, judged);
      const allowed = Math.max(NEGLIGIBLE * error, 10 * ROUND_OFF * refiner.scaleOf([level]));
      if (!(inTime > allowed) || error === 0) return [];
      if (level.share <= SHORTEST_STEP) limited.add(level);
      // While the error is mostly that of time, that of space is unknown and smaller, so aim well below.
      const wanted = gain > 1 ? (allowed / inTime / (inTime > error / 2 ? 10 : 2)) ** (1 / order) : 0.25;
      return limited.has(level)
        ? []
        : [{ ladder, level, cut: Math.max(Math.min(wanted, 0.7), SHORTEST_STEP / level.share) }];
    });
  }
  for (const { level } of pending) limited.add(level);
  return limited;
}

/** The best of a few runs of each level, one at a time so that they do not slow each other. */
async function measureSeconds(refiner: Refiner, levels: Level[]): Promise<void> {
  for (const [index, level] of levels.entries()) {
    const [again, at] = [{ ...level }, 0.25 + (0.75 * index) / levels.length];
    for (let timing = 0; timing < TIMINGS && level.part?.status === "ok"; timing++) {
      await refiner.run([again], [at, at]);
      level.part.seconds = Math.min(level.part.seconds, again.part?.seconds ?? Infinity);
    }
  }
}

export async function studyConvergence(
  options: ConvergenceValues,
  context: CellContext,
): Promise<CellOutput> {
  const { against, published } = options;
  if (published.nodes?.length !== published.errors?.length) {
    throw new InputError('The published "nodes" and "errors" must be lists of one length.');
  }
  const schemes = options.schemes?.map((choice) => resolveScheme(choice, context.schemes));
  const integrator = chosenIntegrator(options.integrator);
  const refiner = new Refiner(options, context);
  const ladders = await planLadders(refiner, options);
  const runs = ladders.flatMap(runsOf);
  const spaceAlone = against === "h" && options.timeStep === "negligible" && refiner.stepParam !== undefined;
  await refiner.run(runs, [0, spaceAlone ? MILESTONES[1] : against === "seconds" ? 0.25 : 1]);
  const { part } = ladders[0].levels[ladders[0].levels.length - 1];
  if (runs.every((level) => level.part?.status === "error")) {
    return { status: "error", message: part?.message, ...(part?.place && { place: part.place }) };
  }
  const limited = spaceAlone ? await shortenSteps(refiner, options, ladders) : new Set<Level>();
  if (against === "seconds")
    await measureSeconds(
      refiner,
      ladders.flatMap(({ levels }) => levels),
    );

  const methods = methodsOf(refiner, options);
  const keys = schemes ? keysOf(schemes) : methods.map(({ value }) => String(value));
  const curves = ladders.map((ladder, index): Curve => {
    const { levels, reference } = ladder;
    const scheme = schemes?.[index];
    const size = (level: Level): number =>
      against === "dt" ? stepOf(refiner, level) : refiner.spacingOf(level);
    const scale = refiner.scaleOf(levels);
    const found = levels.map((level, place) => ({
      step: size(level),
      // Short runs may round two time steps to the same one.
      error:
        place > 0 && size(level) === size(levels[place - 1]) ? NaN : errorOf(refiner, options, ladder, level),
    }));
    const points = reference ? errorsFromDifferences(found, size(reference), scale) : found;
    return {
      key: keys[index] ?? refiner.problem.id,
      label: scheme?.label ?? methods[index]?.label ?? "Computed",
      scheme,
      // Where the error in time still shows, the slope is not the scheme's.
      fit: fitOrder(
        points.map((point, place) => (limited.has(levels[place]) ? { ...point, error: NaN } : point)),
        scale,
      ),
      limitedByTime: runsOf(ladder).some((level) => limited.has(level)),
      reference: reference && { nodes: refiner.nodesOf(reference.cells), part: reference.part },
      rows: levels.map((level, place) => ({
        part: level.part,
        nodes: refiner.nodesOf(level.cells),
        error: points[place].error,
        h: refiner.spacingOf(level),
        dt: against === "dt" ? size(level) : refiner.valueOf(level, "dt"),
        work: workOf(
          refiner.fieldOf(level)?.length ?? NaN,
          refiner.valueOf(level, "steps"),
          scheme,
          integrator,
        ),
        seconds: against === "seconds" ? (level.part?.seconds ?? NaN) : NaN,
      })),
    };
  });
  return convergenceOutput({ options, refiner, curves, integrator, spaceAlone });
}
