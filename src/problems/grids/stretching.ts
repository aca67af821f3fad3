/** A line whose nodes are placed by a typed mapping x(ξ). Schemes work in ξ, and the chain rule does the rest. */
import { formatNumber } from "../../figures/notation.ts";
import { InputError, quote } from "../../input/errors.ts";
import { expressionOption, type Option } from "../../input/options.ts";
import { readFormula, type Named } from "../../numerics/expression/formula.ts";
import { lineOperator, pairOperator, type LineOperator } from "../../schemes/operator.ts";
import type { Scheme } from "../../schemes/scheme.ts";
import type { Line } from "../line.ts";

export const mappingOption: Option<string> = expressionOption({
  label: "Grid $x(ξ)$",
  help: "Places the nodes: a monotonic formula in xi, which runs from 0 to 1. It is scaled to fit the domain.",
  default: "xi",
});

/** `spacing` is the mean one. */
export interface StretchedLine extends Line {
  /** Null if the line is uniform. */
  stretch: {
    /** The local spacing over the mean. */
    ratio: Float64Array;
    /** The derivative of `ratio` along the uniform line. */
    slope: Float64Array;
  } | null;
  finest: number;
}

export function stretchLine(line: Line, mapping: string, variables: Named): StretchedLine {
  const uniform = { ...line, stretch: null, finest: line.spacing };
  if (mapping === mappingOption.default) return uniform;
  const [from, to] = line.domain;
  const formula = readFormula(mapping.replaceAll("ξ", "xi"), { coordinates: ["xi"], values: variables });
  const xi = line.x.map((x) => (x - from) / (to - from));
  const first = formula.at(0);
  const span = formula.at(1) - first;
  const x = formula
    .sample(xi)
    .map((value, node) => (xi[node] === 1 ? to : from + ((to - from) * (value - first)) / span));
  const rate = formula.derivative("xi");
  const ratio = rate.sample(xi).map((value) => value / span);
  const fault = ratio.findIndex(
    (value, node) => !(value > 1e-12 && value < Infinity && (node === 0 || x[node] > x[node - 1])),
  );
  if (fault >= 0) {
    throw new InputError(
      `The grid ${quote(mapping)} stalls or turns back at xi = ${formatNumber(xi[fault], 3)}. ` +
        'Give one whose slope is nowhere zero, such as "sinh(3 xi)".',
    );
  }
  if (line.periodic && !(Math.abs(rate.at(1) / span / ratio[0] - 1) < 1e-6)) {
    throw new InputError(
      `The spacing of the grid ${quote(mapping)} jumps where the periodic line closes. ` +
        'Give it one slope at both ends, as in "xi + 0.1 sin(2pi xi)", or make the line bounded.',
    );
  }
  if (ratio.every((value) => Math.abs(value - 1) < 1e-14)) return uniform;
  const slope = rate
    .derivative("xi")
    .sample(xi)
    .map((value) => value / (span * (to - from)));
  const finest = line.spacing * ratio.reduce((least, value) => Math.min(least, value));
  return { ...line, x, stretch: { ratio, slope }, finest };
}

/** f_x = f_ξ/x_ξ and f_xx = (f_ξξ - x_ξξ f_x)/x_ξ², with the mapping's exact derivatives. */
export function stretchedOperator(
  scheme: Scheme,
  { x, periodic, spacing, stretch }: StretchedLine,
  { derivative = 1, mirrored }: { derivative?: 1 | 2; mirrored?: boolean } = {},
): LineOperator {
  const nodes = x.length;
  const line = { nodes, boundary: periodic ? "periodic" : "bounded", spacing, mirrored } as const;
  if (!stretch) return lineOperator(scheme, { ...line, derivative });
  const { ratio, slope } = stretch;
  if (derivative === 1) {
    const operator = lineOperator(scheme, line);
    return {
      apply(input: Float64Array, output: Float64Array): void {
        operator.apply(input, output);
        for (let node = 0; node < nodes; node++) output[node] /= ratio[node];
      },
    };
  }
  const pair = pairOperator(scheme, line);
  const [first, second] = [new Float64Array(nodes), new Float64Array(nodes)];
  return {
    apply(input: Float64Array, output: Float64Array): void {
      pair.apply(input, first, second);
      for (let node = 0; node < nodes; node++) {
        output[node] = (second[node] - (slope[node] * first[node]) / ratio[node]) / ratio[node] ** 2;
      }
    },
  };
}
