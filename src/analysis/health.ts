/** The health report: what is wrong with a scheme, or worth knowing before it is trusted. */
import { formatNumber } from "../figures/notation.ts";
import { quote, type Place } from "../input/errors.ts";
import { closureGrowth } from "../schemes/closure-growth.ts";
import { valueText } from "../schemes/error-terms.ts";
import { compile, programOf } from "../schemes/language/compile.ts";
import { reading, type Finding, type FindingCode } from "../schemes/language/finding.ts";
import type { Program } from "../schemes/language/syntax.ts";
import { surveyLeftSide } from "../schemes/left-side.ts";
import {
  derivativeName,
  isStaggered,
  leadingTerm,
  mainOf,
  solvedOf,
  type Relation,
  type Scheme,
  type Solved,
  type System,
} from "../schemes/scheme.ts";
import { interiorSymbol } from "../schemes/symbol.ts";
import { truncationOf, type Truncation } from "../schemes/taylor.ts";
import { describeMend, fixFor, likelyMend, rowOrder, type Mend } from "../schemes/typos.ts";
import { peakOf, stretchesWhere } from "./scan.ts";

/** Growth below this is within the rounding of printed decimals. */
const DISCERNIBLE = 1e-7;
/** With no order claimed, a change must gain this many orders to be taken for more than chance. */
const TELLING_GAIN = 3;

class Examination {
  readonly findings: Finding[] = [];
  private readonly source: string | undefined;

  constructor(source: string | undefined) {
    this.source = source;
  }

  system(solved: Solved, claim: Program["claim"]): void {
    const { system } = solved;
    const [first] = system.interior;
    const { singularAt } = surveyLeftSide(system);
    if (singularAt !== null) {
      const message =
        `The left side vanishes for the wave kh = ${formatNumber(singularAt < 1e-3 ? 0 : singularAt)}, so the ` +
        "equations cannot be solved. Make its outer coefficients smaller.";
      this.add("singular", "warning", message, first);
      if (singularAt < 1e-3) return;
    }
    const order = this.accuracy(solved, claim);
    if (singularAt !== null || order < 1) return;
    const damps = system.derivatives
      .map((_, component) => this.damping({ ...solved, component }))
      .every(Boolean);
    if (system.derivatives[0] === 0) return;
    if (isStaggered(system)) {
      const message =
        "The scheme is staggered. It can be analysed, and run in shallow water; most problems keep all values at the nodes.";
      this.add("staggered", "info", message, first);
    } else this.closure(system, order, damps);
  }

  private placeOf(relation: Relation | undefined): Place | undefined {
    const place = relation?.written?.equation.place;
    return place?.text === this.source ? place : undefined;
  }

  private add(code: FindingCode, severity: Finding["severity"], message: string, about?: Relation): void {
    const place = this.placeOf(about);
    this.findings.push({ code, severity, message, ...(place && { place }), fixes: [] });
  }

  private typo(relation: Relation, mend: Mend, order: number): void {
    const fix = this.source === undefined ? null : fixFor(this.source, relation, mend);
    this.findings.push({
      code: "likely-typo",
      severity: "warning",
      message: `A likely typo: with ${describeMend(mend)}, the order would be ${order}.`,
      ...(fix && { place: { text: this.source ?? "", start: fix.start, end: fix.end } }),
      fixes: fix ? [fix] : [],
    });
  }

  /** Returns the order of the system's lowest derivative, or 0 if any is inconsistent. */
  private accuracy(solved: Solved, claim: Program["claim"]): number {
    const { derivatives, interior } = solved.system;
    const errors = derivatives.map((_, component) => truncationOf({ ...solved, component }));
    const rounded = interior.some((relation) => relation.rounded);
    const remainder = ({ order, constant }: Truncation, derivative: number): string => {
      const term = `${valueText({ exact: constant, rounded }, 4)} ${order === 0 ? "" : order === 1 ? "h " : `h^${order} `}`;
      const hint =
        rounded && Math.abs(constant.valueOf()) < 2e-3 ? " Decimals may need more digits, or fractions." : "";
      return `the error in ${derivativeName(derivative)} keeps the Taylor term ${term}f${"'".repeat(derivative + order)}.${hint}`;
    };
    const weakest = interior.toSorted((a, b) => rowOrder(a) - rowOrder(b))[0];
    const broken = errors.findIndex((error) => error.order < 1);
    const order = broken < 0 ? errors[0].order : 0;
    const falls = claim !== null && order < claim.order;
    if (broken >= 0) {
      this.add(
        "inconsistent",
        "warning",
        `The scheme is inconsistent: ${remainder(errors[broken], derivatives[broken])}`,
        weakest,
      );
    } else if (falls) {
      const message = `The order is ${order}, not ${claim.order} as claimed: ${remainder(errors[0], derivatives[0])}`;
      this.add("order-below-claim", "warning", message, weakest);
    }
    if (claim && !falls) return order;
    const wanted = broken >= 0 ? 1 : (claim?.order ?? order + TELLING_GAIN);
    for (const relation of interior) {
      const mend = likelyMend(relation);
      if (!mend) continue;
      const system = {
        derivatives,
        interior: interior.map((other) => (other === relation ? mend.relation : other)),
        left: [],
        right: [],
      };
      const mended =
        surveyLeftSide(system).singularAt === null
          ? truncationOf({ ...solved, system, component: 0 }).order
          : 0;
      if (mended >= wanted && Number.isFinite(mended)) this.typo(relation, mend, mended);
    }
    return order;
  }

  /** False if the scheme amplifies some wave. */
  private damping(solved: Solved): boolean {
    const derivative = solved.system.derivatives[solved.component];
    // Unlike a filter, an interpolation is not applied over and over, so a gain above 1 does no harm.
    if (derivative > 2 || (derivative === 0 && isStaggered(solved.system))) return true;
    const symbol = interiorSymbol(solved);
    const gain = (kh: number): number => {
      const { re, im } = symbol(kh);
      return [Math.hypot(re, im) - 1, -re, re][derivative];
    };
    const peak = peakOf(gain);
    if (peak.value <= DISCERNIBLE) return true;
    const [band] = stretchesWhere((kh) => gain(kh) > DISCERNIBLE / 100);
    const [from, to] = (band ?? [peak.kh, peak.kh]).map((kh) => formatNumber(kh < 0.05 ? 0 : kh, 3));
    const reversed = derivative === 1 && peakOf((kh) => -gain(kh)).value <= DISCERNIBLE;
    const message =
      `The scheme is anti-diffusive${derivative === 2 ? " in f''" : ""}: it amplifies waves with kh from ${from} to ${to}, ` +
      `and most at kh = ${formatNumber(peak.kh, 3)}. ` +
      (reversed
        ? "It is upwind for a flow to the left; write its mirror image, as flows here go right."
        : "Check its signs.");
    this.add("anti-diffusive", "warning", message, solved.system.interior[solved.component]);
    return false;
  }

  private closure(system: System, order: number, interiorDamps: boolean): void {
    const { left, right, derivedRows } = system;
    const rows = [...left, ...right]
      .flat()
      .flatMap((row) => (row.written ? { row, order: rowOrder(row) } : []));
    if (rows.length === 0) return;
    const isDerived = (row: Relation): boolean => row.written?.equation.place.text === derivedRows;
    const given = rows.filter(({ row }) => !isDerived(row)).sort((a, b) => a.order - b.order);
    for (const { row } of given.filter((entry) => entry.order < 1).slice(0, 4)) {
      // A polynomial closure sets the derivatives beyond its degree to zero on purpose.
      if (row.terms.length === 1) continue;
      this.add(
        "closure-inconsistent",
        "warning",
        "This closure row is inconsistent. Check its coefficients.",
        row,
      );
      const mend = likelyMend(row);
      if (mend && rowOrder(mend.relation) > 0) this.typo(row, mend, rowOrder(mend.relation));
    }
    const wall = given.find((entry) => entry.order > 0);
    if (wall && wall.order < order) {
      const keeps = wall.order >= order - 1;
      const message =
        `The order of ${derivativeName(leadingTerm(wall.row.terms).derivative)} at the wall is ${wall.order}, against ${order} inside. ` +
        (keeps
          ? "One order less is usual, and seldom costs a run its order."
          : `Expect about order ${wall.order + 1} where waves meet a wall.`);
      this.add("wall-order", keeps ? "info" : "warning", message, wall.row);
    }
    const growth = interiorDamps ? closureGrowth(system) : null;
    if (derivedRows) {
      // The first row of each node is that of the lowest derivative.
      const lowest = Math.min(...left.flatMap(([row]) => (row && isDerived(row) ? rowOrder(row) : [])));
      const stable =
        interiorDamps && !growth && system.derivatives[0] <= 2 ? ", the highest found stable," : "";
      const message = `On a bounded line, derived rows of order ${lowest}${stable} stand in for the missing closure of ${system.derivatives.map(derivativeName).join(", ")}.`;
      const end = this.source?.length ?? 0;
      const text = `${this.source?.endsWith("\n") ? "" : "\n"}${derivedRows}\n`;
      const fixes = [{ label: "Write them into the source", start: end, end, text }];
      this.findings.push({
        code: "closure-derived",
        severity: "info",
        message,
        fixes: this.source ? fixes : [],
      });
    }
    if (!growth) return;
    const [problem, unit] =
      growth.derivative === 1 ? ["an inflow boundary", "c/h"] : ["fixed end values", "ν/h²"];
    const remedy =
      given.length > 0 ? "Try other rows, of lower order." : "No stable one was found; write your own rows.";
    const [code, fault]: [FindingCode, string] = Number.isFinite(growth.rate)
      ? [
          "closure-unstable",
          `unstable: with ${problem}, a mode grows at ${formatNumber(growth.rate, 2)} ${unit}`,
        ]
      : ["closure-unusable", "singular: its equations have no solution"];
    this.add(
      code,
      "warning",
      `The closure is ${fault} on ${growth.nodes} nodes. ${remedy}`,
      given.at(0)?.row,
    );
  }
}

/** Names that have a value but reach no relation, which mostly means that one of the two is misspelt. */
function unusedNames({ equations, definitions, mentions }: Program): Finding[] {
  const used = new Set(equations.flatMap(({ names }) => names));
  for (const name of used) for (const other of mentions.get(name) ?? []) used.add(other);
  return [...definitions]
    .filter(([name]) => !used.has(name))
    .map(([name, { place }]) => ({
      code: "unused-name",
      severity: "warning",
      message: `${quote(name)} is given a value, but no relation uses it. Check its spelling.`,
      place,
      fixes: [],
    }));
}

function aboutText(source: string): Finding[] {
  const program = programOf(source);
  const scales = compile(source).scales.flatMap((name) => {
    const place = program.equations.find(({ names }) => names.includes(name))?.place;
    return place ? reading(`No coefficient is fixed, so ${name} is taken to be 1.`, place) : [];
  });
  return [...unusedNames(program), ...scales, ...program.readings];
}

/** Warnings come first. With the `source` of a typed scheme, findings have places and fixes in it. */
export function healthOf(scheme: Scheme, source?: string): Finding[] {
  const examination = new Examination(source);
  const all = solvedOf(scheme);
  const claim = source === undefined ? null : programOf(source).claim;
  for (const solved of all.filter(({ component }) => component === 0)) {
    examination.system(solved, solved === mainOf(all) ? claim : null);
  }
  const findings = [...examination.findings, ...(source === undefined ? [] : aboutText(source))];
  return findings.sort((a, b) => Number(a.severity === "info") - Number(b.severity === "info"));
}
