import { amplitudeLimit, escapeOf, MODE_NODES, modeShape } from "../../../analysis/nonlinear.ts";
import { evenlySpaced } from "../../../analysis/scan.ts";
import type { MapFigure, Range } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { dot } from "../../../numerics/vectors.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { isImplicit } from "../../../time/integrator.ts";
import type { CellContext, CellOutput } from "../../cell.ts";
import { refine } from "../../refine.ts";
import { finite } from "../analysis-parts.ts";
import type { Confirmation } from "../confirmation.ts";
import type { NModeValues } from "./cell.ts";

const DRAFTS = [8, 24];

/** The last finished map. Moving the marker leaves it as it is. */
let latest: { key: string; survival: Float64Array } | undefined;

function mapOf(
  cfls: Float64Array,
  amplitudes: Float64Array,
  survival: Float64Array,
  steps: number,
): MapFigure {
  const rangeOf = (points: Float64Array): Range => [points[0], points[points.length - 1]];
  const levels = [1, 3, 10, 30, 100, 300, 1000, 3000, 10_000].filter((level) => level < steps);
  return {
    kind: "map",
    id: "survival",
    title: "Steps before a hundredfold growth",
    x: { label: "$N_c$", range: rangeOf(cfls), markerOption: "cfl", rangeOption: "cflRange" },
    y: {
      label: "$A/c$",
      range: rangeOf(amplitudes),
      markerOption: "amplitude",
      rangeOption: "amplitudeRange",
    },
    xs: cfls,
    ys: amplitudes,
    // A bounded run is drawn at twice the number of steps, so that the region's edge falls between two runs.
    values: survival.map((step) => Math.min(step, 2 * steps)),
    scale: { label: "Steps", levels: [...levels, steps], lines: "none" },
    region: { side: "below", level: steps + 0.5, label: "unbounded" },
    series: [],
  };
}

function markerRun({ scheme, integrator, modes, amplitude, phase, ...rest }: NModeValues): Confirmation {
  const { theta, cfl, viscosity, steps } = rest;
  const waves = { 1: ["2pi x/3"], 2: ["pi x/2"], 3: ["pi x/3", "2pi x/3"] }[modes];
  const terms = waves.map((wave) => `2 cos(${wave}${phase ? ` + ${phase}` : ""})`);
  const initial = `${amplitude} (${[...terms, ...(modes > 1 ? ["cos(pi x)"] : [])].join(" + ")})`;
  const params = { initial, nodes: MODE_NODES[modes], theta, cfl, viscosity, steps };
  return {
    label: "Run the marker's case",
    cell: { kind: "run", problem: "nonlinear-1d", scheme, integrator, params, view: "energy" },
  };
}

function limitsPhrase(lower: number | null, upper: number | null, reach: number): string {
  if (lower === 0 && upper === 0) return "even the smallest disturbances grow";
  if (lower === null && upper === null)
    return `every disturbance up to $|A/c|$ = ${formatNumber(reach, 3)} stays bounded`;
  const end = (limit: number | null, side: number): string =>
    limit === null ? `at least ${formatNumber(side * reach, 3)}` : formatNumber(limit, 3);
  return `disturbances stay bounded from $A/c$ = ${end(lower, -1)} to ${end(upper, 1)}`;
}

export function studyModes(options: NModeValues, { schemes, host }: CellContext): Promise<CellOutput> {
  const { cfl, amplitude, ...setting } = options;
  const { theta, viscosity, steps, resolution, cflRange, amplitudeRange } = setting;
  const integrator = resolveIntegrator(options.integrator);
  if (isImplicit(integrator)) {
    throw new InputError(
      `The map needs an explicit integrator, and ${integrator.name} is implicit. Choose another, or try single cases in the problem "nonlinear-1d".`,
    );
  }
  if (cflRange[1] <= 0) throw new InputError('"cflRange" must reach above 0.');
  const shape = modeShape(options.modes, options.phase);
  const escape = escapeOf(
    { scheme: resolveScheme(options.scheme, schemes), integrator, theta, viscosity },
    shape,
    steps,
  );
  const key = JSON.stringify([setting, schemes]);
  const known = latest?.key === key ? latest.survival : undefined;

  return refine(host, known ? [resolution] : [...DRAFTS, resolution], async (size, tick) => {
    const cfls = evenlySpaced([Math.max(0, cflRange[0]), cflRange[1]], size);
    const amplitudes = evenlySpaced(amplitudeRange, size);
    const survival = known ?? new Float64Array(size * size);
    for (let column = 0; column < size && !known; column++) {
      // Nothing happens at N_c = 0, so that column stands for the half cell beside it.
      escape(cfls[column] || cfls[1] / 2, amplitudes).forEach(
        (step, row) => (survival[row * size + column] = step),
      );
      await tick(column / size);
    }
    const figures = [mapOf(cfls, amplitudes, survival, steps)];
    if (size < resolution) return { figures };
    latest = { key, survival };

    const reach = Math.max(...amplitudeRange.map(Math.abs));
    const lowerLimit = amplitudeLimit(escape, cfl, -reach);
    await tick(1);
    const upperLimit = amplitudeLimit(escape, cfl, reach);
    const unboundedStep = finite(escape(cfl, Float64Array.of(amplitude))[0]);
    const fate =
      unboundedStep === null
        ? `lasts all ${steps} steps`
        : `has grown a hundredfold by step ${unboundedStep}`;
    const energy = ((amplitude * cfl) ** 2 * dot(shape, shape)) / shape.length;
    return {
      values: { unboundedStep, lowerLimit, upperLimit, energy },
      data: { cfl: cfls, amplitude: amplitudes, survival: survival.map((step) => Math.min(step, steps + 1)) },
      figures,
      details: { runs: [markerRun(options)] },
      summary: `At $N_c$ = ${formatNumber(cfl)}, ${limitsPhrase(lowerLimit, upperLimit, reach)}. The marker's case ${fate}.`,
    };
  });
}
