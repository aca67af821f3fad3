/** Sweeps a field panel by panel: gather sixteen lines, run the program on them while they are in cache, scatter. */
import { Carry, carryAcross, carryAlong, carryPair } from "./carry";
import { BURST_LINES, gatherAcross, gatherAlong, gatherPair, touchBurst } from "./gather";
import { LANES, ROW_BYTES, runProgram } from "./rows";
import { scatterAcross, scatterAlong, scatterPair } from "./scatter";

/** Written by ../engine.ts, in this order. Distances are in bytes. */
export class Sweep {
  alpha: f64;
  beta: f64;
  input: usize;
  /** Points at `outputCount` records. */
  outputs: usize;
  outputCount: usize;
  program: usize;
  programEnd: usize;
  nodes: usize;
  /** How many nodes of each line are written. */
  written: usize;
  lines: usize;
  /** The lines come in blocks of this many side by side, which is also the stride along a line. */
  abreast: usize;
  pitch: usize;
  /** Points at a `Carry`, or is zero. With one, the two outputs make a rate in the field of the first. */
  carry: usize;
}

class Output {
  scale: f64;
  field: usize;
  rows: usize;
}

const UNDERFLOW_GUARD: f64 = 1e-280;
const PAGE_BYTES: usize = 4096;
/** A field of more numbers than this is taken to lie outside the cache. */
const MOST_CACHED: usize = 1 << 20;

/** A panel that runs past the last line repeats that line. */
function startOf(sweep: Sweep, line: usize): usize {
  const index = min(line, sweep.lines - 1);
  return 8 * (index % sweep.abreast) + (index / sweep.abreast) * sweep.pitch;
}

function sweepPanel(sweep: Sweep, line: usize, panel: usize): void {
  const whole = line + LANES <= sweep.lines;
  const across = whole && (line % sweep.abreast) + LANES <= sweep.abreast;
  const along = whole && sweep.abreast === 1;
  const lanes = min(LANES, sweep.lines - line);
  const step = sweep.abreast * 8;
  const start = startOf(sweep, line);

  const firstOutput = changetype<Output>(sweep.outputs).field + start;
  const distant = step >= PAGE_BYTES && sweep.lines * sweep.nodes > MOST_CACHED;
  if (distant && line % BURST_LINES === 0 && (line % sweep.abreast) + BURST_LINES <= sweep.abreast) {
    store<i32>(
      panel,
      touchBurst(sweep.input + start, step, sweep.nodes) | touchBurst(firstOutput, step, sweep.nodes),
    );
  }

  // Whatever the whole-vector copies leave is moved two lines at a time.
  const read = across ? sweep.nodes : along ? sweep.nodes & ~1 : 0;
  if (across) gatherAcross(sweep.input + start, step, read, panel);
  if (along) gatherAlong(sweep.input + start, sweep.pitch, read, panel);
  for (let lane: usize = 0; lane < LANES && read < sweep.nodes; lane += 2) {
    const rest = sweep.input + read * step;
    const one = rest + startOf(sweep, line + lane);
    const other = rest + startOf(sweep, line + lane + 1);
    gatherPair(one, other, step, sweep.nodes - read, panel + read * ROW_BYTES + 8 * lane);
  }

  const nextInput = sweep.input + startOf(sweep, line + LANES);
  const ahead = line + 2 * LANES <= sweep.lines && (across || along) ? sweep.written : 0;
  const reach = along ? ROW_BYTES : step;
  const seen = runProgram(sweep.program, sweep.programEnd, panel, nextInput, firstOutput, reach, ahead);

  const written = across ? sweep.written : along ? sweep.written & ~1 : 0;
  if (sweep.carry !== 0) {
    const carry = changetype<Carry>(sweep.carry);
    const rows = changetype<Output>(sweep.outputs).rows;
    const middle = rows + 4 * written;
    const end = rows + 4 * sweep.written;
    const adds = sweep.beta !== 0;
    if (across) carryAcross(firstOutput, step, rows, middle, panel, carry, adds);
    if (along) carryAlong(firstOutput, sweep.pitch, rows, middle, panel, carry, adds);
    for (let lane: usize = 0; lane < lanes && middle < end; lane += 2) {
      const rest = firstOutput - start + written * step;
      const one = rest + startOf(sweep, line + lane);
      const other = rest + startOf(sweep, line + lane + 1);
      carryPair(one, other, step, middle, end, panel + 8 * lane, carry, adds);
    }
  }
  for (let index: usize = 0; sweep.carry === 0 && index < sweep.outputCount; index++) {
    const output = changetype<Output>(sweep.outputs + index * offsetof<Output>());
    const alpha = sweep.alpha * output.scale;
    const middle = output.rows + 4 * written;
    const end = output.rows + 4 * sweep.written;
    if (across) scatterAcross(output.field + start, step, output.rows, middle, panel, alpha, sweep.beta);
    if (along) scatterAlong(output.field + start, sweep.pitch, output.rows, middle, panel, alpha, sweep.beta);
    for (let lane: usize = 0; lane < lanes && middle < end; lane += 2) {
      const rest = output.field + written * step;
      const one = rest + startOf(sweep, line + lane);
      const other = rest + startOf(sweep, line + lane + 1);
      scatterPair(one, other, step, middle, end, panel + 8 * lane, alpha, sweep.beta);
    }
  }
  // The panel is spent, so it can take the word that keeps the early loads alive.
  store<i32>(panel, seen);
}

export function panelsOf(sweep: Sweep): usize {
  return (sweep.lines + LANES - 1) / LANES;
}

export function sweepPanels(sweep: Sweep, from: usize, to: usize, panel: usize): void {
  const guard = panel + sweep.nodes * ROW_BYTES;
  for (let lane: usize = 0; lane < LANES; lane++) store<f64>(guard + 8 * lane, UNDERFLOW_GUARD);
  for (let index = from; index < to; index++) sweepPanel(sweep, index * LANES, panel);
}
