/** The line operator against SciPy, C and itself. docs/performance.md explains each figure. */
import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createWorkspace, type Workspace, type WorkspaceOptions } from "../src/numerics/workspace.ts";
import { axisOperator, axisPairOperator } from "../src/schemes/axis-operator.ts";
import { resolveScheme } from "../src/schemes/choice.ts";
import { lineOperator } from "../src/schemes/operator.ts";
import { cBaseline, scipyBaseline, type Baseline, type Starter } from "./baselines.ts";
import { contender, race, type Contender } from "./race.ts";
import type { Finding } from "./report.ts";

const SQUARE = [256, 256];
const CUBE = [64, 64, 64];
/** The baselines differentiate sin(0.37 i) too, and take the mean of the result times cos(0.37 i). */
const PHASE = 0.37;
const PERIODIC = { boundary: "periodic", spacing: 1 } as const;

interface Trial {
  workspace: Workspace;
  /** One for each axis. */
  axes: Contender[];
  checksum(axis: number): number;
}

function trialOf(id: string, options: Omit<WorkspaceOptions, "fields">): Trial {
  const workspace = createWorkspace({ threads: 1, ...options, fields: 3 });
  const [input, first, second] = [workspace.field(), workspace.field(), workspace.field()];
  for (let at = 0; at < input.length; at++) input[at] = Math.sin(PHASE * at);
  const works = options.shape.map((_, axis) => {
    const create = id === "nccd" ? axisPairOperator : axisOperator;
    const operator = create(resolveScheme(id), { ...PERIODIC, workspace, axis });
    return () => operator.apply(input, first, second);
  });
  return {
    workspace,
    axes: works.map((work) => contender(work, workspace.size)),
    checksum(axis: number): number {
      works[axis]();
      return first.reduce((sum, value, at) => sum + value * Math.cos(PHASE * at), 0) / first.length;
    },
  };
}

/** A baseline is timed only on condition that it computes what we do. */
function rivalsOf(baseline: Baseline, ours: Trial): Contender[] {
  return ours.axes.map((_, axis) => {
    const expected = ours.checksum(axis);
    return async (seconds) => {
      const { time, checksum } = await baseline.measure(axis, seconds);
      if (Math.abs(checksum - expected) < 1e-11) return time;
      throw new Error(`A baseline's checksum along axis ${axis} is ${checksum}, but ours is ${expected}.`);
    };
  });
}

/** Races groups of contenders, and returns their times in the same groups. */
async function raceGroups(groups: readonly Contender[][], rounds?: number): Promise<number[][]> {
  const times = await race(groups.flat(), rounds);
  return groups.map(({ length }) => times.splice(0, length));
}

const nameOf = (shape: readonly number[]): string =>
  `${shape[0].toLocaleString("en-US")}${["", "²", "³"][shape.length - 1]}`;
const listOf = (times: readonly number[]): string => times.map((time) => time.toPrecision(3)).join(" / ");

/** The ratio of two paths' slowest axes. */
function ratio(what: string, over: number[], under: number[], target: Partial<Finding> = {}): Finding {
  const value = Math.max(...over) / Math.max(...under);
  return { what, value, unit: "×", ...target, detail: `${listOf(over)} against ${listOf(under)} ns a point` };
}

async function againstOthers(
  id: string,
  shape: number[],
  starters: (Starter | undefined)[],
): Promise<Finding[]> {
  const ours = trialOf(id, { shape });
  const baselines = starters.map((start) => start?.(id === "lele6" ? 1 : 2, shape));
  try {
    const rivals = baselines.map((baseline) => (baseline ? rivalsOf(baseline, ours) : []));
    const [simd, plain, scipy, c] = await raceGroups([
      ours.axes,
      trialOf(id, { shape, simd: false }).axes,
      ...rivals,
    ]);
    const work = `\`${id}\` ${nameOf(shape)}`;
    return [
      ratio(`${work}, SciPy's time over ours`, scipy, simd, { atLeast: 10 }),
      ratio(`${work}, our time over C's`, simd, c, { atMost: 2.5 }),
      ratio(`${work}, plain TypeScript's time over ours`, plain, simd),
    ].filter((_, index) => [scipy, c, plain][index].length > 0);
  } finally {
    for (const baseline of baselines) baseline?.close();
  }
}

async function combined(shape: number[]): Promise<Finding> {
  const [both, single] = await raceGroups(["nccd", "lele6"].map((id) => trialOf(id, { shape }).axes));
  return ratio(`\`nccd\` ${nameOf(shape)}, both derivatives, over \`lele6\``, both, single, { atMost: 4 });
}

async function twoThreads(): Promise<Finding[]> {
  const [one, two] = [1, 2].map((threads) => trialOf("lele6", { shape: [128, 128, 128], threads }));
  const [alone, shared] = await raceGroups([one.axes, two.axes], 20);
  two.workspace.dispose();
  if (two.workspace.threads < 2) return [];
  return [ratio("`lele6` 128³, one thread's time over that of two", alone, shared, { atLeast: 1.5 })];
}

async function tenTimes(small: number[], large: number[]): Promise<Finding> {
  const groups = [large, small].map((shape) => {
    if (shape.length > 1) return trialOf("lele6", { shape }).axes;
    const [nodes] = shape;
    const operator = lineOperator(resolveScheme("lele6"), { ...PERIODIC, nodes });
    const [input, output] = [
      new Float64Array(nodes).map((_, at) => Math.sin(PHASE * at)),
      new Float64Array(nodes),
    ];
    return [contender(() => operator.apply(input, output), nodes)];
  });
  const [over, under] = await raceGroups(groups);
  return ratio(`\`lele6\`, time per point at ${nameOf(large)} over ${nameOf(small)}`, over, under, {
    atMost: 2,
  });
}

/** The resident memory, once garbage whose release would hide new pages is gone. */
async function residentBytes(): Promise<number> {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  await setTimeout(200);
  return process.memoryUsage.rss();
}

async function memory(): Promise<Finding> {
  const kept: Trial[] = [];
  const bytes: number[] = [];
  for (const nodes of [100, 216]) {
    const before = await residentBytes();
    kept.push(trialOf("lele6", { shape: [nodes, nodes, nodes] }));
    await race(kept[kept.length - 1].axes, 1);
    bytes.push(((await residentBytes()) - before) / nodes ** 3);
  }
  const detail = `${listOf(bytes.toReversed())} bytes a point, of which the two fields are 16`;
  return {
    what: "Memory per point at 216³ over 100³",
    value: bytes[1] / bytes[0],
    unit: "×",
    atMost: 1.1,
    detail,
  };
}

export async function kernels(): Promise<Finding[]> {
  const starters = [scipyBaseline(), cBaseline()];
  const findings: Finding[] = [];
  for (const id of ["lele6", "lele10"]) {
    for (const shape of [SQUARE, CUBE]) findings.push(...(await againstOthers(id, shape, starters)));
  }
  findings.push(await combined(SQUARE), await combined(CUBE), ...(await twoThreads()));
  findings.push(
    await tenTimes([1e5], [1e6]),
    await tenTimes(SQUARE, [810, 810]),
    await tenTimes(CUBE, [138, 138, 138]),
  );
  return [...findings, await memory()];
}
