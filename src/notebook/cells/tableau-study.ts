/** Evaluates the tableau cell. */
import { formatNumber } from "../../figures/notation.ts";
import { stabilityFunction } from "../../time/amplification.ts";
import { axisLimits } from "../../time/axis-limits.ts";
import { requireOwnName } from "../../time/catalogue.ts";
import { stageTimes, type Tableau } from "../../time/integrator.ts";
import { HIGHEST_ORDER, tableauOrder } from "../../time/order.ts";
import { readTableau } from "../../time/tableau-text.ts";
import { polynomialLatex, tableauLatex } from "../../time/tableau-writing.ts";
import type { CellOutput } from "../cell.ts";
import { regionMap } from "./spectrum-figures.ts";
import type { TableauDetails, TableauValues } from "./tableau.ts";

/** What is left of an order condition when the entries are printed to four or five digits. */
const PRINTED_ROUNDING = 1e-4;

function structureOf({ a }: Tableau): string {
  if (a.some((row, stage) => row.slice(stage + 1).some(Boolean))) return "fully implicit";
  return a.some((row, stage) => row[stage] !== 0) ? "diagonally implicit" : "explicit";
}

function limitPhrase(limit: number | null, axis: string): string {
  if (limit === null) return `on the whole ${axis} axis`;
  return limit === 0
    ? `on no stretch of the ${axis} axis from 0`
    : `up to ${formatNumber(limit, 5)} on the ${axis} axis`;
}

function warningsOf(method: Tableau, order: number, source: string): string[] {
  const loose = tableauOrder(method, PRINTED_ROUNDING);
  if (loose > order && /\.\d{3}/.test(source) && order < 4) {
    return [
      `The conditions of order ${loose} hold to within ${formatNumber(PRINTED_ROUNDING)}, but not to round-off. If the entries are rounded, give them to ten digits or as fractions.`,
    ];
  }
  if (order > 0) return [];
  const sum = method.b.reduce((total, weight) => total + weight, 0);
  return [
    `The weights sum to ${formatNumber(sum, 10)}, not 1, so the method is inconsistent. Check the last row.`,
  ];
}

export function studyTableau({ name, source }: TableauValues): CellOutput {
  requireOwnName(name);
  const { method, embedded } = readTableau(source);
  const order = tableauOrder(method);
  const embeddedOrder = embedded ? tableauOrder({ ...method, b: embedded }) : null;
  const stability = stabilityFunction(method);
  const { real, imaginary } = axisLimits(stability);
  const [numerator, denominator] = [[...stability.numerator], [...stability.denominator]];
  const [above, below] = [numerator, denominator].map(polynomialLatex);
  const details: TableauDetails = {
    latex: [
      tableauLatex(method),
      `G(z) = ${denominator.length === 1 ? above : `\\frac{${above}}{${below}}`}`,
    ],
  };
  const [stages, structure] = [method.b.length, structureOf(method)];
  const region = regionMap(
    { id: name, name, sources: [], method },
    Math.max((real ?? 0) / 1.2, 1.1 * (imaginary ?? 0)),
  );
  const second = embedded
    ? ` Its second row of weights, which runs do not use, has order ${embeddedOrder}.`
    : "";
  return {
    values: {
      ...{ order, embeddedOrder, stages, structure, numerator, denominator },
      ...{ realLimit: real, imaginaryLimit: imaginary, c: stageTimes(method) },
    },
    figures: [{ ...region, title: "Stability region" }],
    details,
    summary: `This ${structure} method has ${stages} stage${stages > 1 ? "s" : ""} and order ${order}${order === HIGHEST_ORDER ? " or more" : ""}.${second} It is stable ${limitPhrase(real, "negative real")}, and ${limitPhrase(imaginary, "imaginary")}.`,
    warnings: warningsOf(method, order, source),
  };
}
