/** The ways in which this machine can differentiate a cube, each ready to be timed. */
import { type Gpu, GpuUnavailable } from "../../../numerics/kernels/gpu/device.ts";
import { GpuGrid } from "../../../numerics/kernels/gpu/grid.ts";
import type { GpuMethod } from "../../../numerics/kernels/gpu/tables.ts";
import { availableThreads } from "../../../numerics/kernels/threads.ts";
import { createWorkspace, type WorkspaceOptions } from "../../../numerics/workspace.ts";
import { axisOperator } from "../../../schemes/axis-operator.ts";
import { gpuOperator } from "../../../schemes/gpu-operator.ts";
import type { Boundary } from "../../../schemes/line/layout.ts";
import type { Scheme } from "../../../schemes/scheme.ts";

export const AXES: readonly string[] = ["x", "y", "z"];

/** Helper threads load their code in the background, and take no work until they have. */
const THREAD_START_MS = 250;

export interface Case {
  scheme: Scheme;
  boundary: Boundary;
  nodes: number;
}

export interface Trial {
  /** Differentiates the whole cube along an axis so many times. */
  sweep(axis: number, times: number): void | Promise<void>;
  dispose(): void;
}

export interface Path {
  id: string;
  /** Plain text. */
  label: string;
  precision: "double" | "single";
  /** A batch must last this long, for the clock's grain and the cost of submitting it not to count. */
  batchMs: number;
  /** Null if a run on this cube would not take the path. */
  start(setting: Case): Promise<Trial | null>;
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Values of order 1 that differ along every axis. */
function fill(field: Float64Array): Float64Array {
  for (let at = 0; at < field.length; at++) field[at] = 1 + (at % 97) / 97;
  return field;
}

function cpuPath(id: string, label: string, options: Pick<WorkspaceOptions, "simd" | "threads">): Path {
  const threaded = options.threads === undefined;
  async function start({ scheme, boundary, nodes }: Case): Promise<Trial | null> {
    const workspace = createWorkspace({ shape: [nodes, nodes, nodes], fields: 2, ...options });
    try {
      if (threaded && workspace.threads === 1) return null;
      if (threaded) await pause(THREAD_START_MS);
      const [input, output] = [fill(workspace.field()), workspace.field()];
      const operators = AXES.map((_, axis) =>
        axisOperator(scheme, { workspace, axis, boundary, spacing: 1 }),
      );
      return {
        sweep(axis: number, times: number): void {
          for (let count = 0; count < times; count++) operators[axis].apply(input, output);
        },
        dispose: () => workspace.dispose(),
      };
    } catch (error) {
      workspace.dispose();
      throw error;
    }
  }
  return { id, label, precision: "double", batchMs: 4, start };
}

/** The paths on the processor, and a sentence for each that is missing. */
export function cpuPaths(): { paths: Path[]; missing: string[] } {
  const paths = [cpuPath("plain", "Plain TypeScript", { simd: false, threads: 1 })];
  if (!createWorkspace({ shape: [2, 2], fields: 1 }).simd) {
    return { paths, missing: ["SIMD and threads were not timed: WebAssembly SIMD is not available here."] };
  }
  paths.push(cpuPath("simd", "SIMD", { threads: 1 }));
  if (availableThreads() > 1)
    return { paths: [...paths, cpuPath("threads", "SIMD and threads", {})], missing: [] };
  return {
    paths,
    missing: [
      "Threads were not timed: they need two cores and a cross-origin isolated page, as the stencilscope command serves.",
    ],
  };
}

export function gpuPath(gpu: Gpu, method: GpuMethod): Path {
  async function start({ scheme, boundary, nodes }: Case): Promise<Trial> {
    const grid = new GpuGrid(gpu, [nodes, nodes, nodes]);
    try {
      const commands = await grid.prepare(() => {
        const [input, output] = [grid.field(fill(new Float64Array(grid.size))), grid.field()];
        return AXES.map((_, axis) =>
          gpuOperator(scheme, { grid, method, axis, boundary, spacing: 1 })(input, output),
        );
      });
      return {
        sweep: (axis, times) => grid.run(Array.from({ length: times }, () => commands[axis]).flat()),
        dispose: () => grid.dispose(),
      };
    } catch (error) {
      grid.dispose();
      throw error;
    }
  }
  const label = `${gpu.software ? "Software WebGPU" : "GPU"}, ${method === "pcr" ? "PCR" : "Thomas"}`;
  return { id: `gpu-${method}`, label, precision: "single", batchMs: 20, start };
}

/** Why the GPU was not timed. Any other fault is passed on. */
export function gpuExcuse(error: unknown): string {
  if (error instanceof GpuUnavailable) return `WebGPU was not timed: ${error.message}.`;
  throw error;
}
