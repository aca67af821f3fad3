/** What the analyses on a line and on a plane have in common: the marker's values, and the stable region. */
import { createLeastDiffusivity, Stability } from "../../../analysis/diffusion/limits.ts";
import { modelOf, numbersOf, type Flow, type Model, type Site } from "../../../analysis/diffusion/model.ts";
import { propertiesAt, SMALL_CFL, type Point } from "../../../analysis/diffusion/properties.ts";
import { UNSTABLE } from "../../../analysis/stability.ts";
import type { Axis, MapFigure } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import type { JsonObject } from "../../../input/json.ts";
import { finiteOrNull } from "../../../problems/simulation.ts";
import { growthPhrase, wavePhrase } from "../../../problems/waves/convection-diffusion/verdict.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import type { CellContext, CellOutput } from "../../cell.ts";
import { refine } from "../../refine.ts";
import { axisPoints, LARGEST_CFL } from "../gsa-options.ts";
import type { Confirmations } from "../confirmation.ts";
import type { LineValues, PlaneValues } from "./cells.ts";
import { DIFFUSIVITY } from "./maps.ts";
import { lidRuns, limitRuns, markerRun, nodeRuns } from "./runs.ts";

export interface Study {
  model: Model;
  flow: Flow;
  /** The root that is charted. */
  mode: number;
  point: Point;
  stability: Stability;
  values: JsonObject;
  summary: string;
  bounded: boolean;
  /** Runs on a plane are periodic, so a node of a bounded square has none, but for a cavity under the lid. */
  details: Confirmations;
}

export function studyOf(
  options: (LineValues | PlaneValues) & Flow,
  site: Site,
  wave: readonly number[],
  context: CellContext,
): Study {
  const scheme = resolveScheme(options.scheme, context.schemes);
  const model = modelOf({ ...options, scheme, integrator: resolveIntegrator(options.integrator) }, site);
  const { cfl, diffusionNumber, angle, aspectRatio, damkohler } = options;
  const flow = { cfl: Math.max(cfl, SMALL_CFL), diffusionNumber, angle, aspectRatio, damkohler };
  const mode = options.mode === "numerical" ? model.axes[0].roots.length - 1 : 0;
  const point = propertiesAt(model, numbersOf(flow), wave, mode);
  const stability = new Stability(model);
  const { kh, absG } = stability.worst(numbersOf({ ...flow, cfl }));

  const { places, dimensions } = site;
  const node = places?.map((place) => place.node).join(", ");
  const where = places
    ? `Node ${dimensions > 1 ? `(${node})` : node} of ${places.map(({ nodes }) => nodes).join(" × ")}. `
    : "";
  const verdict =
    absG > UNSTABLE
      ? `${places ? "Anti-diffusive" : "Unstable"} at this $N_c$ and $Pe$: the wave at ${wavePhrase(kh, dimensions)} grows ${growthPhrase(absG)} a step.`
      : `No wave grows at this $N_c$ and $Pe$${damkohler ? ", but for the source" : ""}.`;
  const values = {
    ...finiteOrNull({ ...point, maxAbsG: absG }),
    ...(dimensions > 1 ? { worstKxh: kh[0], worstKyh: kh[1] } : { worstKh: kh[0] }),
  };
  return {
    model,
    flow: { ...flow, cfl },
    mode,
    point,
    stability,
    values,
    summary: where + verdict,
    bounded: places !== undefined,
    details: {
      runs: places
        ? dimensions > 1
          ? lidRuns(options, model, places[1])
          : nodeRuns(options, model, places[0])
        : [markerRun(options)],
    },
  };
}

/** An axis whose marker and zoom write the named options. */
export function axisOf(label: string, points: Float64Array, markerOption: string, rangeOption: string): Axis {
  return { label, range: [points[0], points[points.length - 1]], markerOption, rangeOption };
}

function limitPhrase(symbol: string, other: string, limit: number | null): string {
  if (limit === 0) return `no ${symbol} above 0 is stable at this ${other}`;
  return limit === null
    ? `${symbol} has no limit at this ${other}`
    : `${symbol} may reach ${formatNumber(limit, 6)} at this ${other}`;
}

/** Points along a side of the drafts, and the most for the finished map: each is a search over all waves. */
const DRAFTS = [13, 33];
const MOST_POINTS = [161, 81];

/** The last finished map. It does not depend on the marker, so dragging that need not send it back to a draft. */
let lastRegion: { key: string; values: Float64Array } | undefined;

export function stableRegion(
  study: Study,
  options: LineValues | PlaneValues,
  { host, schemes }: CellContext,
): Promise<CellOutput> {
  const { model, flow, stability } = study;
  const dimensions = model.axes.length;
  const finest = Math.min(options.resolution, MOST_POINTS[dimensions - 1]);
  const key = JSON.stringify([{ ...options, cfl: 0, diffusionNumber: 0 }, schemes]);
  const known = lastRegion?.key === key ? lastRegion.values : undefined;
  return refine(host, known ? [finest] : [...DRAFTS, finest], async (size, tick) => {
    const xs = axisPoints("cflRange", options.cflRange, [0, LARGEST_CFL], size);
    const ys = axisPoints("diffusionRange", options.diffusionRange, [0, LARGEST_CFL], size);
    const leastAt = createLeastDiffusivity(model, dimensions > 1 ? (size === finest ? 33 : 13) : 129);
    const values = known?.slice() ?? new Float64Array(size * size);
    for (let j = 0; !known && j < size; j++) {
      for (let i = 0; i < size; i++)
        values[j * size + i] = leastAt({ ...flow, cfl: xs[i], diffusionNumber: ys[j] });
      await tick((j + 1) / size);
    }
    const { label, region } = DIFFUSIVITY;
    const figure: MapFigure = {
      kind: "map",
      id: "stability",
      title: `Least ${label} over all waves`,
      x: axisOf("$N_c$", xs, "cfl", "cflRange"),
      y: axisOf("$Pe$", ys, "diffusionNumber", "diffusionRange"),
      xs,
      ys,
      values,
      scale: { label, levels: [-2, -1, 0, 0.25, 0.5, 0.75, 0.9, 0.99], centre: 1 },
      region: region && { ...region, label: "unstable" },
      atMarker: leastAt(flow),
      series: [],
    };
    if (size < finest) return { figures: [figure] };
    lastRegion = { key, values: values.slice() };
    const [criticalCfl, criticalDiffusionNumber] = (["cfl", "diffusionNumber"] as const).map((name) =>
      stability.limit(flow, name),
    );
    const limits = [
      limitPhrase("$Pe$", "$N_c$", criticalDiffusionNumber),
      limitPhrase("$N_c$", "$Pe$", criticalCfl),
    ];
    return {
      values: { ...study.values, criticalCfl, criticalDiffusionNumber },
      data: { cfl: xs, diffusionNumber: ys, leastDiffusivityRatio: values },
      figures: [figure],
      details: {
        runs: study.bounded
          ? study.details.runs
          : criticalDiffusionNumber
            ? limitRuns(options, criticalDiffusionNumber)
            : [],
      },
      summary: `${study.summary} Limits: ${limits.join(", and ")}.`,
    };
  });
}
