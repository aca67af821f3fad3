import type { Chart } from "../../../analysis/chart.ts";
import { levelsFor, steadyRange } from "../../../analysis/levels.ts";
import type { Ray } from "../../../analysis/node-map.ts";
import type { Prediction } from "../../../analysis/gsa.ts";
import type { Axis, LineFigure, MapFigure, Region, Series } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { khAxis } from "../analysis-parts.ts";
import { QUANTITIES } from "../gsa-figures.ts";

const FIELDS = ["absG", "phaseSpeed", "groupVelocity"] as const;

/** An end leaves a trace of alternating sign far into the line. Hatching all of it would hide the map. */
const LOCAL_GROWTH: Region = { side: "above", level: 1.001, label: "grows over 0.1%" };

function nodeAxis(nodes: Float64Array): Axis {
  return { label: "Node $j$", range: [1, nodes.length], markerOption: "node" };
}

export interface NodeMaps {
  nodes: Float64Array;
  khs: Float64Array;
  cfl: number;
  chart: Chart;
  marker: Prediction;
  ray: Ray | null;
  /** Whether the interior scheme is stable. */
  stable: boolean;
}

export function nodeMaps({ nodes, khs, cfl, chart, marker, ray, stable }: NodeMaps): MapFigure[] {
  const series: Series[] = ray
    ? [
        { label: "The marker's wave", x: ray.nodes, y: ray.forward },
        { label: "The q-wave of its frequency", x: ray.nodes, y: ray.backward },
      ]
    : [];
  return FIELDS.map((field): MapFigure => {
    const { title, label, levels, region } = QUANTITIES[field];
    return {
      kind: "map",
      id: field,
      title: `${title} ${label}`,
      x: nodeAxis(nodes),
      y: khAxis,
      xs: nodes,
      ys: khs,
      values: chart[field],
      scale: { label, levels: levelsFor([chart[field]], levels), centre: 1 },
      region: field === "absG" && stable ? LOCAL_GROWTH : region,
      // Across the cut of the phase, c_N/c changes by at least 2/N_c.
      jump: field === "phaseSpeed" ? 1 / Math.max(cfl, 1e-9) : undefined,
      atMarker: marker[field],
      series,
    };
  });
}

export function nodeCuts(
  nodes: Float64Array,
  cut: Chart,
  { node, kh }: Record<"node" | "kh", number>,
  name: Pick<Series, "key" | "label">,
): LineFigure[] {
  return FIELDS.map((field) => ({
    kind: "lines",
    id: `${field}.cut`,
    title: QUANTITIES[field].title,
    group: `Along the line at kh = ${formatNumber(kh)}`,
    x: nodeAxis(nodes),
    y: { label: QUANTITIES[field].label, range: steadyRange([cut[field]], [0, 1.25]) },
    atMarker: cut[field][node - 1],
    series: [{ ...name, x: nodes, y: cut[field] }],
  }));
}
