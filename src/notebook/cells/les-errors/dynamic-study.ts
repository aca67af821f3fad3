/** The dynamic errors in decaying grid turbulence, against time or against the upwinding parameter. */
import type { Figure, LineFigure } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import {
  BOX_SIDE,
  STATIONS,
  timeOf,
  VISCOSITY,
} from "../../../problems/incompressible/box-les/experiment.ts";
import { developingField, ROUNDS } from "../../../problems/incompressible/box-les/start.ts";
import { createModes } from "../../../problems/incompressible/box/modes.ts";
import { shellWavenumbers } from "../../../problems/incompressible/box/spectra.ts";
import { Lockstep } from "../../../problems/incompressible/les-errors/dynamic.ts";
import { type ErrorPart, errorParts } from "../../../problems/incompressible/les-errors/static.ts";
import type { CellContext, CellOutput } from "../../cell.ts";
import type { LesErrorValues } from "./cell.ts";
import { bestOf, type Errors, errorTable, type Method, methodsOf, partNames, valuesOf } from "./methods.ts";

/** All the runs are in memory at once: this is five methods on the largest grid. */
const MOST_NODES = 5 * 64 ** 3;
const ERROR_AXIS = { label: "Error of $E(k)$, % of the energy" };

/** What is known so far: `history` has the errors of each method at each of `stations`. */
interface Progress {
  methods: Method[];
  lockstep: Lockstep;
  k: Float64Array;
  stations: number[];
  history: Errors[][];
}

function historyOf({ history }: Progress, part: ErrorPart, method: number): Float64Array {
  return Float64Array.from(history, (errors) => errors[method][part]);
}

function ratioOf({ lockstep: { pairs, reference } }: Progress, method: number): Float64Array {
  return pairs[method].aliased.spectrum.map((energy, shell) => energy / reference.spectrum[shell]);
}

function figuresOf(progress: Progress, { analysis, alphas, endStation }: LesErrorValues): Figure[] {
  const { methods, k, stations, history } = progress;
  const latest = history[history.length - 1];
  const when = `$t U_0/M$ = ${Math.round(stations[stations.length - 1])}`;
  const inTime = (part: ErrorPart): LineFigure => ({
    kind: "lines",
    id: part,
    title: `${partNames[part]} error`,
    x: { label: "$t U_0/M$", range: [STATIONS[0], endStation] },
    y: ERROR_AXIS,
    series: methods.map(({ key, label }, index) => ({
      key,
      label,
      x: Float64Array.from(stations),
      y: historyOf(progress, part, index).map((error) => 100 * error),
    })),
  });
  const ratios: LineFigure = {
    kind: "lines",
    id: "ratio",
    title: `Spectrum at ${when}`,
    x: { label: "$k$, 1/cm" },
    y: { label: "$E(k)$ over the spectral run's" },
    series: methods.map(({ key, label }, index) => ({
      key,
      label,
      x: k.slice(),
      y: ratioOf(progress, index),
    })),
    guides: [{ axis: "y", value: 1, label: "spectral" }],
  };
  const table = errorTable("Error as a share of the energy", methods, latest);
  if (analysis === "dynamic") return [...errorParts.map(inTime), ratios, table];
  const order = [...alphas.keys()].sort((first, second) => alphas[first] - alphas[second]);
  const sweep: LineFigure = {
    kind: "lines",
    id: "upwinding",
    title: `Errors at ${when}`,
    x: { label: "Upwinding $α$" },
    y: ERROR_AXIS,
    series: errorParts.map((part) => ({
      label: partNames[part],
      x: Float64Array.from(order, (index) => alphas[index]),
      y: Float64Array.from(order, (index) => 100 * latest[index][part]),
      style: "line-points",
    })),
  };
  return [sweep, inTime("total"), ratios, table];
}

function verdictOf(
  { methods, lockstep, history }: Progress,
  { ideal, endStation }: LesErrorValues,
): CellOutput {
  const lost = methods.filter((_, index) => Object.values(lockstep.pairs[index]).some((run) => run.blownUp));
  if (lockstep.reference.blownUp || lost.length > 0) {
    const names = lockstep.reference.blownUp
      ? "the spectral method"
      : lost.map(({ label }) => label).join(" and ");
    return {
      status: "diverged",
      message: `The run of ${names} blew up. Shorten "step"; if that does not help, the method feeds the short waves: use the skew-symmetric form or a subgrid model.`,
    };
  }
  const latest = history[history.length - 1];
  const best = bestOf(latest);
  const percent = (part: ErrorPart): string =>
    `${formatNumber(Number((100 * latest[best][part]).toFixed(6)), 2)}%`;
  const split = methods[best].weno
    ? ""
    : `; differencing alone gives ${percent("differencing")}, and aliasing ${percent("aliasing")}`;
  return {
    summary: `In ${ideal ? "ideal" : "actual"} LES at $t U_0/M$ = ${endStation}, the spectrum with ${methods[best].label}${methods.length > 1 ? ", the best here," : ""} is off by ${percent("total")} of the energy${split}.`,
  };
}

export async function studyRuns(options: LesErrorValues, context: CellContext): Promise<CellOutput> {
  const { nodes, endStation, ideal, model, smagorinskyConstant, testFilter } = options;
  const { host } = context;
  const methods = methodsOf(options, context);
  const most = Math.floor(MOST_NODES / nodes ** 3);
  if (methods.length > most) {
    throw new InputError(
      `On ${nodes}³ nodes there is room for ${most} methods, and this compares ${methods.length}. Compare fewer, or lower "nodes".`,
    );
  }
  const span = endStation - STATIONS[0];
  const steps = Math.ceil(span / (options.step ?? 64 / nodes) - 1e-9);
  const work = ROUNDS + steps * (methods.length + 1);
  const modes = createModes(nodes, BOX_SIDE, options.truncation === "auto" ? "sphere" : options.truncation);
  const field = developingField(modes, options.seed);
  for (let round = 0; round < ROUNDS; round++) {
    host.report?.({ progress: round / work });
    await host.breathe?.();
    field.round();
  }
  const { velocity } = field;
  const comparison = { modes, velocity, viscosity: VISCOSITY, ideal, model, smagorinskyConstant, testFilter };
  const lockstep = new Lockstep(comparison, methods);
  const [k, history] = [shellWavenumbers(modes), [lockstep.errors()]];
  const progress: Progress = { methods, lockstep, k, stations: [STATIONS[0]], history };
  for (let step = 1; step <= steps && !lockstep.reference.blownUp; step++) {
    for (const run of lockstep.runs) {
      await host.breathe?.();
      run.step(timeOf(endStation) / steps);
    }
    progress.stations.push(STATIONS[0] + (span * step) / steps);
    history.push(lockstep.errors());
    const figures = host.wantsFrames ? figuresOf(progress, options) : undefined;
    host.report?.({ progress: (ROUNDS + step * (methods.length + 1)) / work, figures });
  }
  const arrays = methods.flatMap((_, index) => [
    ...errorParts.map((part) => [`${part}.${index}`, historyOf(progress, part, index)] as const),
    [`spectrumRatio.${index}`, ratioOf(progress, index)] as const,
  ]);
  return {
    values: valuesOf(methods, history[history.length - 1]),
    data: {
      k,
      station: Float64Array.from(progress.stations),
      referenceSpectrum: lockstep.reference.spectrum,
      ...Object.fromEntries(arrays),
    },
    figures: figuresOf(progress, options),
    ...verdictOf(progress, options),
  };
}
