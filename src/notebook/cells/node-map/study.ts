import { predictionOf } from "../../../analysis/gsa.ts";
import { lineSymbolsOf, type LineSymbols, nodeChartOf, rayOf } from "../../../analysis/node-map.ts";
import { pairOf } from "../../../analysis/pair.ts";
import { ALL_WAVES, evenlySpaced, SAMPLE_COUNT } from "../../../analysis/scan.ts";
import { UNSTABLE, type WorstWave, worstWaveOf } from "../../../analysis/stability.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { RecentCache } from "../../../numerics/recent-cache.ts";
import { type StretchedLine, stretchLine } from "../../../problems/grids/stretching.ts";
import { uniformLine } from "../../../problems/line.ts";
import { finiteOrNull } from "../../../problems/simulation.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import type { CellContext, CellOutput } from "../../cell.ts";
import type { Confirmation } from "../confirmation.ts";
import type { NodeMapValues } from "./cell.ts";
import { nodeCuts, nodeMaps } from "./figures.ts";

/** The symbols remember their values, and depend on neither N_c nor the marker, so a drag reuses them. */
const symbolCache = new RecentCache<LineSymbols>(4);

/** The confirming packet's half-width in cells, and the growth and the number of steps at which its run ends. */
const [PACKET_WIDTH, ENOUGH_GROWTH, MOST_STEPS] = [8, 1e4, 20_000];

function packetRun(options: NodeMapValues, line: StretchedLine, node: number, absG: number): Confirmation {
  const { scheme, integrator, cfl, kh, nodes, mapping, symmetry } = options;
  const cell = line.spacing * (line.stretch?.ratio[node - 1] ?? 1);
  const [centre, width, wavenumber] = [line.x[node - 1], PACKET_WIDTH * cell, kh / cell].map((value) =>
    Number(value.toPrecision(6)),
  );
  const crossing = 1 / (cfl * line.finest);
  const growing = absG > UNSTABLE ? Math.log(ENOUGH_GROWTH) / Math.log(absG) : Infinity;
  const params = {
    initial: `exp(-((x - ${centre})/${width})^2) cos(${wavenumber} (x - ${centre}))`,
    boundary: "inflow",
    nodes,
    mapping,
    cfl,
    steps: Math.ceil(Math.min(crossing, growing, MOST_STEPS)),
    symmetrised: symmetry !== "none",
  };
  return {
    label: "Run a packet from the marker",
    cell: { kind: "run", problem: "convection-1d", scheme, integrator, params },
  };
}

function growthSentence(worst: WorstWave, node: number, inside: WorstWave): string {
  if (worst.absG <= UNSTABLE) return "No wave grows at any node.";
  const peak = `$|G|$ reaches ${formatNumber(worst.absG)} at node ${node}, for $kh$ = ${formatNumber(worst.kh, 3)}.`;
  return inside.absG > UNSTABLE
    ? `${peak} The interior scheme is itself unstable at this $N_c$.`
    : `${peak} The interior scheme is stable, and growth near an end need not make the line unstable.`;
}

/** Where the largest value lies, leaving out the inflow node, whose value is prescribed. */
function worstIndex(absG: Float64Array, nodes: number): number {
  let worst = 1;
  // Mirror nodes that tie but for round-off are settled in favour of the inflow's.
  for (let at = 2; at < absG.length; at++)
    if (at % nodes > 0 && absG[at] > absG[worst] * (1 + 1e-12)) worst = at;
  return worst % nodes;
}

export function studyNodes(options: NodeMapValues, { schemes, variables }: CellContext): CellOutput {
  const { nodes, cfl, kh, symmetry } = options;
  const node = Math.round(options.node);
  if (node > nodes) {
    throw new InputError(`A line of ${nodes} nodes has no node ${node}. Lower "node" or raise "nodes".`);
  }
  const scheme = resolveScheme(options.scheme, schemes);
  const line = stretchLine(uniformLine([0, 1], nodes, false), options.mapping, variables);
  const key = JSON.stringify([options.scheme, schemes, nodes, symmetry]);
  const { nodal, interior } = symbolCache.get(key, () => lineSymbolsOf(scheme, nodes, symmetry));
  const base = { ...pairOf(scheme, resolveIntegrator(options.integrator)), convection: interior };
  const pairs = nodal.map((convection) => ({ ...base, convection }));
  const cfls = line.x.map(
    (_, index) => (cfl * line.finest) / (line.spacing * (line.stretch?.ratio[index] ?? 1)),
  );

  const khs = evenlySpaced(ALL_WAVES, SAMPLE_COUNT);
  const numbers = line.x.map((_, index) => index + 1);
  const chart = nodeChartOf(pairs, cfls, khs);
  const cut = nodeChartOf(pairs, cfls, Float64Array.of(kh));
  const marker = { ...predictionOf(pairs[node - 1], { cfl: cfls[node - 1], kh }), absG: cut.absG[node - 1] };
  const ray = line.stretch && rayOf(interior, line.stretch.ratio, node, kh);
  const worstAt = worstIndex(chart.absG, nodes);
  const worst = worstWaveOf(pairs[worstAt], cfls[worstAt]);
  const inside = worstWaveOf(base, cfl);

  const turningNode = ray?.turningNode ?? NaN;
  const before = Math.min(Math.floor(turningNode), nodes - 1) - 1;
  const turningPoint = line.x[before] + (turningNode - 1 - before) * (line.x[before + 1] - line.x[before]);
  const fate = Number.isNaN(turningNode)
    ? "No cell downstream is too wide for the marker's wave."
    : `The marker's wave cannot pass node ${Math.floor(turningNode)} ($x$ = ${formatNumber(turningPoint, 3)}), and turns back there as a q-wave.`;
  return {
    values: finiteOrNull({
      ...marker,
      peakKh: worstWaveOf(pairs[node - 1], cfls[node - 1]).kh,
      maxAbsG: worst.absG,
      worstNode: worstAt + 1,
      worstKh: worst.kh,
      worstNodeAtKh: worstIndex(cut.absG, nodes) + 1,
      turningNode,
      turningPoint,
    }),
    data: { node: numbers, x: line.x, kh: khs, ...chart },
    figures: [
      ...nodeMaps({ nodes: numbers, khs, cfl, chart, marker, ray, stable: inside.absG <= UNSTABLE }),
      ...nodeCuts(numbers, cut, { node, kh }, { key: scheme.id, label: scheme.label }),
    ],
    details: { runs: cfl > 0 ? [packetRun(options, line, node, inside.absG)] : [] },
    summary: growthSentence(worst, worstAt + 1, inside) + (ray ? ` ${fate}` : ""),
  };
}
