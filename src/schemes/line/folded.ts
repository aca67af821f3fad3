/**
 * SIMD for one long line. The inverse of a regular left side decays geometrically, so beyond a margin of some
 * tens of nodes nothing reaches a node's derivative. The line is cut into overlapping windows, which are swept
 * side by side as if they were the lines of a field. No matrix of the line's own length is ever formed.
 */
import { Engine } from "../../numerics/kernels/engine.ts";
import { LANES } from "../../numerics/kernels/program.ts";
import { requireRegular } from "../left-side.ts";
import { reachOf, type Solved } from "../scheme.ts";
import { plainMap, type LineMap, type Reading } from "./kernel.ts";
import { fewestNodes, layOut, type Boundary } from "./layout.ts";
import { planLine, type LinePlan } from "./plan.ts";
import { programOf } from "./program.ts";

/** A shorter line fills too few lanes to pay for its margins. */
const FEWEST_FOLDED_NODES = 1024;
/** The decay is measured on a line this long at most. A scheme that needs more is solved whole. */
const TRIAL_NODES = 4096;
const USUAL_PITCH = 256;

/** How far the effect of a cut or a closure reaches, down to the size at which spikes are cut off. */
function marginOf(solved: Solved, trialNodes: number): number {
  const { system } = solved;
  const spikes = planLine(solved, trialNodes, "periodic").cyclic?.spikes ?? [];
  const decay = Math.max(0, ...spikes.map(({ values }) => values.length)) / system.derivatives.length;
  const { left, right } = reachOf(system.interior);
  return Math.ceil(decay) + left + right + fewestNodes(system, "bounded");
}

/** Mends the margins of a bounded line, from a short line made of its two ends. */
function endsMap(solved: Solved, nodes: number, margin: number, readings: readonly Reading[]): LineMap {
  const map = plainMap(planLine(solved, 4 * margin, "bounded"), readings);
  const short = new Float64Array(4 * margin);
  const ends = readings.map(() => new Float64Array(4 * margin));
  return (line, results) => {
    for (let node = 0; node < 2 * margin; node++) {
      short[node] = line[node];
      short[4 * margin - 1 - node] = line[nodes - 1 - node];
    }
    map(short, ends);
    for (let which = 0; which < ends.length; which++) {
      for (let node = 0; node < margin; node++) {
        results[which][node] = ends[which][node];
        results[which][nodes - 1 - node] = ends[which][4 * margin - 1 - node];
      }
    }
  };
}

/** Sweeps the windows of a padded line, and makes the arrays to do it on. */
interface Windows {
  array(): Float64Array;
  sweep(padded: Float64Array, outputs: Float64Array[]): void;
}

/** A window's plan gives `pitch` nodes between two margins, and `count` windows cover the line. */
interface Fold {
  plan: LinePlan;
  margin: number;
  pitch: number;
  count: number;
}

function simdWindows({ plan, margin, pitch, count }: Fold, readings: readonly Reading[]): Windows | null {
  const components = readings.map(({ component }) => component);
  const program = programOf(plan, components, margin);
  const length = count * pitch + 2 * margin;
  const arrays = 1 + readings.length;
  const programBytes = 2 * program.code.length + 8 * plan.nodes;
  const engine = Engine.create({
    arrays,
    numbers: arrays * length,
    nodes: plan.nodes,
    programBytes,
    threads: 1,
  });
  const scales = readings.map(({ scale }) => scale);
  const sweep = engine?.load(program, scales, { count, abreast: 1, pitch });
  if (!engine || !sweep) return null;
  return { array: () => engine.array(length), sweep: (padded, outputs) => sweep(padded, outputs, 1, 0) };
}

function plainWindows({ plan, margin, pitch, count }: Fold, readings: readonly Reading[]): Windows {
  const map = plainMap(plan, readings);
  const values = new Float64Array(plan.nodes);
  const results = readings.map(() => new Float64Array(plan.nodes));
  const middles = results.map((result) => result.subarray(margin, margin + pitch));
  return {
    array: () => new Float64Array(count * pitch + 2 * margin),
    sweep(padded: Float64Array, outputs: Float64Array[]): void {
      for (let start = 0; start < count * pitch; start += pitch) {
        for (let node = 0; node < values.length; node++) values[node] = padded[start + node];
        map(values, results);
        for (let which = 0; which < outputs.length; which++) outputs[which].set(middles[which], start);
      }
    },
  };
}

/** Null where folding does not pay. */
export function foldedMap(
  solved: Solved,
  { nodes, boundary }: { nodes: number; boundary: Boundary },
  readings: readonly Reading[],
  simd: boolean = true,
): LineMap | null {
  if (!(nodes >= FEWEST_FOLDED_NODES)) return null;
  // This refuses what the whole line's plan would.
  layOut(solved, nodes, boundary);
  // Such a relation is solved about another node on a periodic line, so windows would not stand for it.
  if (boundary === "bounded" && requireRegular(solved).winding !== 0) return null;
  const trialNodes = Math.min(nodes, TRIAL_NODES);
  const margin = marginOf(solved, trialNodes);
  if (4 * margin > trialNodes) return null;
  const count = LANES * Math.ceil(nodes / (LANES * Math.max(USUAL_PITCH, 4 * margin)));
  // Twice an odd number, so that the windows do not compete for one set of the cache.
  const pitch = 4 * Math.ceil(nodes / count / 4) + 2;
  const plan = planLine(solved, pitch + 2 * margin, "periodic");
  const fold = { plan, margin, pitch, count };
  const windows = (simd && simdWindows(fold, readings)) || plainWindows(fold, readings);

  const padded = windows.array();
  const copy = padded.subarray(margin, margin + nodes);
  const outputs = readings.map(() => windows.array());
  const wanted = outputs.map((output) => output.subarray(0, nodes));
  const mendEnds = boundary === "bounded" ? endsMap(solved, nodes, margin, readings) : undefined;
  return (line, results) => {
    copy.set(line.length === nodes ? line : line.subarray(0, nodes));
    padded.copyWithin(0, nodes, nodes + margin);
    padded.copyWithin(margin + nodes, margin, 2 * margin);
    windows.sweep(padded, outputs);
    mendEnds?.(copy, wanted);
    for (let which = 0; which < wanted.length; which++) results[which].set(wanted[which]);
  };
}
