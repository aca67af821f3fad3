/** The runs of a convergence study: how a problem is set to a grid and a time step, and what is read from it. */
import { restrict, type Cells } from "../../analysis/convergence-grids.ts";
import type { Range } from "../../figures/figure.ts";
import { InputError } from "../../input/errors.ts";
import type { JsonObject } from "../../input/json.ts";
import { errorsOf, maxNorm } from "../../problems/norms.ts";
import type { Problem, Refinement } from "../../problems/problem.ts";
import type { SchemeChoice } from "../../schemes/choice.ts";
import type { CellContext, CellJob, Part } from "../cell.ts";
import type { ConvergenceValues } from "./convergence.ts";
import { resolveProblem } from "./run-options.ts";

const COORDINATES = ["x", "y", "z", "t"];

/** One scheme on one grid with one time step. */
export interface Level {
  scheme?: SchemeChoice;
  /** In place of the param of that name. */
  method?: string | number;
  cells: Cells;
  /** The time step, as a share of the one that keeps the given Courant number. */
  share: number;
  /** Its latest run. */
  part?: Part;
}

export class Refiner {
  readonly problem: Problem;
  /** The grid that the params name. One entry stands for every axis. */
  readonly given: Cells;
  /** The param that sets the time step, if there is one. */
  readonly stepParam: string | undefined;
  private readonly refinement: Refinement;
  private readonly options: ConvergenceValues;
  private readonly context: CellContext;

  constructor(options: ConvergenceValues, context: CellContext) {
    const { params } = options;
    this.options = options;
    this.context = context;
    this.problem = resolveProblem(options.problem);
    const { refinement = {}, name } = this.problem;
    if (!refinement || params.nodes === undefined) {
      throw new InputError(`"${name}" has no grid to refine. Choose another problem.`);
    }
    this.refinement = refinement;
    this.given = [params.nodes].flat().map((nodes, axis) => Number(nodes) - this.endNodes(axis));
    this.stepParam =
      refinement.step ??
      ["dt", "cfl", "diffusionNumber", "steps"].find((key) => typeof params[key] === "number");
  }

  /** Nodes less cells along an axis. */
  endNodes(axis: number): number {
    const { params } = this.options;
    const periodic = this.refinement.periodic?.(params) ?? params.boundary === "periodic";
    return (typeof periodic === "boolean" ? periodic : periodic[axis]) ? 0 : 1;
  }

  nodesOf(cells: Cells): number[] {
    return cells.map((count, axis) => count + this.endNodes(axis));
  }

  /** The grid of the given proportions with this many nodes along the first axis. */
  cellsFor(nodes: number): Cells {
    return this.given.map((count) => Math.round((count * (nodes - this.endNodes(0))) / this.given[0]));
  }

  private jobOf({ scheme, method, cells, share }: Level): CellJob {
    const { problem, integrator, params: given } = this.options;
    const nodes = this.nodesOf(cells);
    const params: JsonObject = { ...given, nodes: Array.isArray(given.nodes) ? nodes : nodes[0] };
    if (method !== undefined) params.method = method;
    const { stepParam } = this;
    if (stepParam !== undefined) {
      // A step that is not a number like N_c follows h on coarser grids, and on finer ones h², as diffusion needs.
      const coarseness = this.given[0] / cells[0];
      const factor =
        share * (["dt", "steps"].includes(stepParam) ? Math.min(coarseness, coarseness ** 2) : 1);
      const value = Number(given[stepParam]);
      params[stepParam] = stepParam === "steps" ? Math.ceil(value / factor) : value * factor;
    }
    const { variables, schemes, tables } = this.context;
    const options = { problem, params, ...(scheme && { scheme }), ...(integrator && { integrator }) };
    return { kind: "run", options, variables, schemes, tables };
  }

  /** Runs the levels side by side, and gives each its `part`. */
  async run(levels: readonly Level[], span: Range): Promise<void> {
    const parts = await this.context.host.spread({
      jobs: levels.map((level) => this.jobOf(level)),
      costs: levels.map(({ cells, share }) => cells.reduce((cost, count) => cost * count, cells[0] / share)),
      span,
    });
    levels.forEach((level, index) => (level.part = parts[index]));
  }

  /** NaN if the run failed or has no such value. */
  valueOf({ part }: Level, name: string): number {
    const value = part?.status === "ok" ? part.values[name] : undefined;
    return typeof value === "number" ? value : NaN;
  }

  fieldOf({ part }: Level): Float64Array | undefined {
    if (part?.status !== "ok") return undefined;
    const names = Object.keys(part.data).filter((name) => !COORDINATES.includes(name));
    return part.data[this.refinement.field ?? (names.includes("u") ? "u" : names[0])];
  }

  /** The size of the solution, against which round-off is judged. */
  scaleOf(levels: readonly Level[]): number {
    const field = levels.map((level) => this.fieldOf(level)).findLast(Boolean);
    return (field && maxNorm(field)) || 1;
  }

  /** Along the first axis. A mesh counts as uniform on its parameter domain, or failing that on a unit length. */
  spacingOf({ cells, part }: Level): number {
    const x = part?.data.x;
    if (x?.length === this.nodesOf(cells)[0]) return (x[x.length - 1] - x[0]) / (x.length - 1);
    const [from = 0, to = this.refinement.length ?? 1] = [this.options.params.domain ?? []].flat(2);
    return (Number(to) - Number(from)) / cells[0];
  }

  /** In the study's norm, at the nodes of `level`, which `finer` must hold. NaN if either run failed. */
  difference(level: Level, finer: Level): number {
    const [field, fine] = [this.fieldOf(level), this.fieldOf(finer)];
    if (!field || !fine) return NaN;
    const nodes = this.nodesOf(finer.cells);
    const axes = nodes.length > 1 ? nodes.length : Math.round(Math.log(fine.length) / Math.log(nodes[0]));
    const along = (list: number[]): number[] =>
      Array.from({ length: axes }, (_, axis) => list[axis] ?? list[0]);
    const strides = finer.cells.map((count, axis) => count / level.cells[axis]);
    const shared = fine.length === field.length ? fine : restrict(fine, along(nodes), along(strides));
    if (shared.length !== field.length) {
      throw new InputError(
        `The grids of "${this.problem.name}" do not nest. Choose a case with an exact solution.`,
      );
    }
    return errorsOf(field, shared)[`${this.options.norm}Error`];
  }
}
