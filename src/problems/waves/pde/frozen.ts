/** A system's linearisation, with its coefficients taken from a state node by node. */
import { extremesOf } from "../../../figures/range.ts";
import type { Expression } from "../../../numerics/expression/tree.ts";
import { maxNorm } from "../../norms.ts";
import { readOperator, type Term } from "./algebra.ts";
import { evaluatorOf, type Grid } from "./evaluator.ts";
import { planOf } from "./plan.ts";
import type { Entry } from "./waves.ts";

export interface Frozen {
  update(state: Float64Array, time: number): void;
  at(node: number): Entry[];
  /** The nodes at which some coefficient is least or greatest. */
  extremes(): number[];
  /** A cheap measure of the fastest rate, to tell when the stable step must be found again. */
  stiffness(): number;
}

export interface Linearisation {
  /** How many fields `bind` takes from the workspace. */
  workFields: number;
  bind(grid: Grid): Frozen;
}

const MOST_EXTREMES = 12;

/** `prepare` discretises a coefficient that still holds plain derivatives. */
export function linearisationOf(
  rows: readonly Term[][],
  fields: readonly string[],
  prepare: (coefficient: Expression) => Expression = (coefficient) => coefficient,
): Linearisation {
  const terms = rows.flatMap((row, index) =>
    row.map((term) => ({ ...term, row: index, column: fields.indexOf(term.field) })),
  );
  const varying = terms.filter(({ coefficient }) => coefficient.type !== "number");
  const plan = planOf(
    varying.map(({ coefficient }) => prepare(coefficient)),
    fields,
  );
  return {
    workFields: plan.workFields + varying.length,
    bind(grid: Grid): Frozen {
      const evaluate = evaluatorOf(plan, grid);
      const all = grid.workspace.field(varying.length);
      const values = grid.split(all);
      const valueOf = (term: (typeof terms)[number], read: (field: Float64Array) => number): number => {
        const value =
          term.coefficient.type === "number" ? term.coefficient.value : read(values[varying.indexOf(term)]);
        return Number.isFinite(value) ? value : 0;
      };
      const reachOf = (operator: string): number => {
        const { axis, derivative } = readOperator(operator);
        return (2 / grid.box.lines[axis].spacing) ** derivative;
      };
      return {
        update: (state, time) => evaluate(state, time, all),
        at: (node) => terms.map((term) => ({ ...term, value: valueOf(term, (field) => field[node]) })),
        extremes(): number[] {
          const highestFirst = varying.toSorted((a, b) => b.operators.length - a.operators.length);
          const nodes = highestFirst.flatMap((term) => extremesOf(values[varying.indexOf(term)]));
          return nodes.length > 0 ? [...new Set(nodes)].slice(0, MOST_EXTREMES) : [0];
        },
        stiffness: () =>
          terms.reduce(
            (sum, term) =>
              sum +
              term.operators.reduce((size, name) => size * reachOf(name), Math.abs(valueOf(term, maxNorm))),
            0,
          ),
      };
    },
  };
}
