/** The programs in ./baselines, kept running so that their timings interleave with ours. */
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export interface Baseline {
  /** The best time within `seconds`, in nanoseconds per point, and a checksum of the derivative. */
  measure(axis: number, seconds: number): Promise<{ time: number; checksum: number }>;
  close(): void;
}

/** Starts a baseline for the scheme with `band` diagonals on each side. */
export type Starter = (band: number, shape: readonly number[]) => Baseline;

const sourceOf = (name: string): string => fileURLToPath(new URL(`./baselines/${name}`, import.meta.url));

function start(program: string, args: readonly (string | number)[]): Baseline {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" };
  const child = spawn(program, args.map(String), { stdio: ["pipe", "pipe", "inherit"], env });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async measure(axis: number, seconds: number): ReturnType<Baseline["measure"]> {
      child.stdin.write(`${axis} ${seconds}\n`);
      const answer = await answers.next();
      if (answer.done) throw new Error(`The baseline ${program} ended early.`);
      const [time, checksum] = answer.value.split(" ").map(Number);
      return { time, checksum };
    },
    close: () => child.stdin.end(),
  };
}

/** An interpreter that has SciPy. */
export function scipyPython(): string | undefined {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ["/usr/bin/python3", "python3"];
  const python = candidates.find((program) => spawnSync(program, ["-c", "import scipy"]).status === 0);
  if (python) return python;
  console.log(
    "No comparison with SciPy, which was not found. Install it (`sudo apt install python3-scipy`), " +
      "or set PYTHON to an interpreter that has it.",
  );
  return undefined;
}

export function scipyBaseline(): Starter | undefined {
  const python = scipyPython();
  return python
    ? (band, shape): Baseline => start(python, [sourceOf("compact.py"), band, ...shape])
    : undefined;
}

export function cBaseline(): Starter | undefined {
  const folder = mkdtempSync(join(tmpdir(), "stencilscope-"));
  process.once("exit", () => rmSync(folder, { recursive: true }));
  const programOf = (band: number): string => join(folder, `compact${band}`);
  const compile = (band: number): boolean => {
    const args = [
      "-O3",
      "-march=native",
      `-DBAND=${band}`,
      sourceOf("compact.c"),
      "-o",
      programOf(band),
      "-lm",
    ];
    return spawnSync(process.env.CC ?? "gcc", args, { stdio: "inherit" }).status === 0;
  };
  if ([1, 2].every(compile)) return (band, shape) => start(programOf(band), shape);
  console.log(
    "No comparison with C, which could not be compiled. Install a compiler (`sudo apt install gcc`), " +
      "or set CC to one.",
  );
  return undefined;
}
