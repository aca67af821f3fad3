/** The cell that solves a scheme's tridiagonal system by three methods, and shows one of them step by step. */
import type { TableFigure } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { InputError } from "../../input/errors.ts";
import type { JsonObject } from "../../input/json.ts";
import {
  choiceOption,
  expressionOption,
  numberOption,
  type Option,
  type ValuesOf,
} from "../../input/options.ts";
import { readFormula } from "../../numerics/expression/formula.ts";
import { type Method, methodNames, scheduleOf } from "../../numerics/tridiagonal/elimination.ts";
import { isPeriodic, type Tridiagonal, ZeroPivot } from "../../numerics/tridiagonal/matrix.ts";
import { solveTridiagonal } from "../../numerics/tridiagonal/solve.ts";
import { boundaryOption, uniformLine } from "../../problems/line.ts";
import { errorsOf } from "../../problems/norms.ts";
import { resolveScheme, schemeOption } from "../../schemes/choice.ts";
import { rightSideOf, tridiagonalLine } from "../../schemes/line/tridiagonal.ts";
import { lineOperator } from "../../schemes/operator.ts";
import { formationOf } from "../../schemes/scheme.ts";
import type { CellContext, CellKind, CellOutput } from "../cell.ts";
import { eliminationFigure } from "./tridiagonal-steps.ts";

const METHODS: readonly Method[] = ["thomas", "cr", "pcr"];
const MOST_DRAWN = 20;
const MOST_NODES = 4096;

const fixedOptions = {
  scheme: schemeOption({
    label: "Scheme",
    help: "A tridiagonal scheme, whose first derivative gives the system.",
    default: "lele6",
    common: true,
  }),
  method: choiceOption<Method>({
    label: "Method",
    help: "The method to follow step by step.",
    choices: METHODS.map((value) => ({ value, label: methodNames[value] })),
    default: "pcr",
    common: true,
  }),
  nodes: numberOption({
    label: "Nodes",
    help: `The number of rows. The steps are drawn for up to ${MOST_DRAWN}.`,
    default: 12,
    integer: true,
    min: 3,
    max: MOST_NODES,
    common: true,
  }),
  boundary: boundaryOption(
    "A bounded line has the closure in its end rows; a periodic one has entries in its corners.",
    "bounded",
  ),
  function: expressionOption({
    label: "$f(x)$",
    help: "The function to differentiate on [0, 1]: a formula in x, the spacing h and the notebook's variables.",
    default: "sin(2pi x)",
  }),
};

type TridiagonalOptions = typeof fixedOptions & { step: Option<number> };

/** Steps one after another, and row operations in all. Setting the corners aside and restoring them adds two steps. */
function costOf(method: Method, nodes: number, periodic: boolean): { depth: number; work: number } {
  const steps = scheduleOf(method, nodes);
  const work = steps.reduce((sum, { rows }) => sum + rows.length, 0);
  return periodic ? { depth: steps.length + 2, work: work + 2 + nodes } : { depth: steps.length, work };
}

function optionsFor(given: JsonObject): TridiagonalOptions {
  const method = METHODS.find((known) => known === given.method) ?? fixedOptions.method.default;
  const nodes = typeof given.nodes === "number" ? given.nodes : fixedOptions.nodes.default;
  const drawn = Math.min(Math.max(Math.round(nodes), 3), MOST_DRAWN);
  const step = numberOption({
    label: "Step",
    help: "How many steps have been taken. A number past the last step shows the last.",
    default: 1,
    integer: true,
    min: 0,
    slider: [0, costOf(method, drawn, given.boundary === "periodic").depth],
    step: 1,
    common: true,
  });
  return { ...fixedOptions, step };
}

/** A zero pivot in a method that is not the one shown is a finding, not a fault. */
function solveOrNull(method: Method, matrix: Tridiagonal, right: Float64Array): Float64Array | null {
  try {
    return solveTridiagonal(method, matrix, right);
  } catch (error) {
    if (error instanceof ZeroPivot) return null;
    throw error;
  }
}

const GROWTH: Readonly<Record<Method, string[]>> = {
  thomas: ["$2n$", "$2n$"],
  cr: ["$2 log_2 n$", "$2n$"],
  pcr: ["$log_2 n$", "$n log_2 n$"],
};

function evaluate(options: ValuesOf<TridiagonalOptions>, { variables, schemes }: CellContext): CellOutput {
  const { method, nodes, boundary } = options;
  const scheme = resolveScheme(options.scheme, schemes);
  const line = tridiagonalLine(formationOf(scheme, 1), nodes, boundary);
  if (!line)
    throw new InputError(
      `${scheme.label} is not tridiagonal. Choose a scheme that is, such as pade4 or lele6.`,
    );
  const { matrix } = line;
  const { x, spacing } = uniformLine([0, 1], nodes, boundary === "periodic");
  const f = readFormula(options.function, {
    coordinates: ["x"],
    values: { h: spacing, ...variables },
  }).sample(x);
  const right = rightSideOf(line, f).map((value) => value / spacing);
  const derivative = solveTridiagonal(method, matrix, right);
  const reference = new Float64Array(nodes);
  lineOperator(scheme, { nodes, boundary, spacing }).apply(f, reference);

  const solutions = METHODS.map((other) =>
    other === method ? derivative : solveOrNull(other, matrix, right),
  );
  const findings = solutions.map((solution, index) => ({
    ...costOf(METHODS[index], nodes, isPeriodic(matrix)),
    difference: solution && errorsOf(solution, reference).maxError,
  }));
  const solved = solutions.filter((solution) => solution !== null);
  const spread = Math.max(...solved.flatMap((one) => solved.map((other) => errorsOf(one, other).maxError)));
  const table: TableFigure = {
    kind: "table",
    id: "cost",
    title: "Work and depth",
    columns: [
      "Method",
      "Depth: steps",
      "for large $n$",
      "Work: row operations",
      "for large $n$",
      "Difference from pivoted LU",
    ],
    rows: findings.map(({ depth, work, difference }, index) => {
      const [depthGrowth, workGrowth] = GROWTH[METHODS[index]];
      const agreement = difference === null ? "zero pivot" : formatNumber(difference, 1);
      return { cells: [methodNames[METHODS[index]], depth, depthGrowth, work, workGrowth, agreement] };
    }),
  };
  const drawn = nodes <= MOST_DRAWN;
  const { depth, work } = findings[METHODS.indexOf(method)];
  const explicit = [...matrix.lower, ...matrix.upper].every((entry) => entry === 0);
  return {
    values: { ...Object.fromEntries(METHODS.map((name, index) => [name, findings[index]])), spread },
    data: { x, f, derivative },
    figures: drawn ? [eliminationFigure(method, matrix, right, options.step), table] : [table],
    summary:
      `One processor pays for the work, here ${work} row operations; ` +
      `a processor for every row pays only for the depth, here ${depth} steps.`,
    warnings: [
      ...(explicit
        ? [`${scheme.label} is explicit: its matrix is the identity, and there is nothing to solve.`]
        : []),
      ...(drawn ? [] : [`The steps are drawn for at most ${MOST_DRAWN} nodes.`]),
    ],
  };
}

export const tridiagonalCell: CellKind<TridiagonalOptions> = {
  kind: "tridiagonal",
  name: "Tridiagonal solve",
  purpose: "Solves a scheme's system step by step: by Thomas, cyclic reduction or parallel cyclic reduction.",
  options: optionsFor,
  evaluate,
};
