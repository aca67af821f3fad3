/** Evaluates a scheme cell. */
import { healthOf } from "../../analysis/health.ts";
import { InputError, quote } from "../../input/errors.ts";
import type { ValuesOf } from "../../input/options.ts";
import { findEntry } from "../../schemes/catalogue/index.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { accuracyOf, valueText, type Accuracy } from "../../schemes/error-terms.ts";
import { adjustableNames } from "../../schemes/language/adjustable.ts";
import { assemble } from "../../schemes/language/assemble.ts";
import { compile, programOf } from "../../schemes/language/compile.ts";
import { findingOf } from "../../schemes/language/finding.ts";
import { nameLatex, relationsLatex, valueLatex } from "../../schemes/latex.ts";
import { surveyLeftSide } from "../../schemes/left-side.ts";
import { derivativeName, mainOf, solvedOf, type Scheme, type Solved } from "../../schemes/scheme.ts";
import type { CellOutput } from "../cell.ts";
import { diagramsOf, type SchemeDetails } from "./scheme-details.ts";
import { responseOf } from "./scheme-figures.ts";
import type { SchemeOptions } from "./scheme.ts";

const USABLE_NAME = /^[\p{L}\d](?:[\p{L}\d_.+' -]{0,38}[\p{L}\d_+'])?$/u;

function requireName(name: string): void {
  if (findEntry(name) || name === "auto" || name === "twice") {
    throw new InputError(`The name ${quote(name)} is built in. Choose another, such as "my-${name}".`);
  }
  if (USABLE_NAME.test(name)) return;
  throw new InputError(
    `${name === "" ? "The scheme needs a name" : `${quote(name)} cannot name a scheme`}. Use up to 40 letters, ` +
      'digits, hyphens and inner spaces, as in "my-scheme".',
  );
}

/** A left side that vanishes for the longest waves has no Taylor series, and the health report says so. */
function accuracyIfAny(solved: Solved): Accuracy[] {
  try {
    return [accuracyOf(solved)];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function orderPhrase(accuracy: Accuracy[]): string {
  const parts = accuracy.map(({ derivative, order }) => {
    const phrase = order === null ? "exact" : order === 0 ? "inconsistent" : `of order ${order}`;
    return accuracy.length > 1 || derivative > 1 ? `${phrase} in ${derivativeName(derivative)}` : phrase;
  });
  return new Intl.ListFormat("en-GB").format(parts) || "singular";
}

/** Compiling first gives an error in its own words, with its quick fixes. Every error gets a place. */
function typedScheme(name: string, source: string): Scheme {
  try {
    assemble(compile(source).relations);
    return resolveScheme(name, { [name]: source });
  } catch (error) {
    if (!(error instanceof InputError) || error.place) throw error;
    const { equations, second } = programOf(source);
    throw new InputError(
      error.message,
      second?.place ?? equations.at(0)?.place ?? { text: source, start: 0, end: source.length },
    );
  }
}

function study({ name, source, kh }: ValuesOf<SchemeOptions>): CellOutput {
  requireName(name);
  const scheme = typedScheme(name, source);
  const all = solvedOf(scheme);
  const systems = [...new Set(all.map(({ system }) => system))];
  const main = mainOf(all);
  const accuracy = all.flatMap(accuracyIfAny);
  const leading = accuracy.find(({ derivative }) => derivative === main.system.derivatives[0]);
  const findings = healthOf(scheme, source);
  const response = surveyLeftSide(main.system).singularAt === null ? responseOf(scheme, main, kh) : null;
  const details: SchemeDetails = {
    source,
    findings,
    latex: relationsLatex(systems.flatMap(({ interior }) => interior)),
    closureLatex: relationsLatex(systems.flatMap(({ left, right }) => [...left, ...right].flat())),
    accuracy,
    coefficients: [...scheme.solved].map(([unknown, value]) => ({
      name: unknown,
      nameLatex: nameLatex(unknown),
      value: value.exact.valueOf(),
      text: valueText(value),
      latex: valueLatex(value),
    })),
    adjustable: adjustableNames(source).map((entry) => ({ ...entry, nameLatex: nameLatex(entry.name) })),
    stencils: diagramsOf(systems, source),
    derivedClosure: systems.flatMap(({ derivedRows }) => derivedRows || []).join("\n") || null,
  };
  return {
    ...response,
    values: {
      order: leading ? leading.order : 0,
      coefficients: Object.fromEntries(
        [...scheme.solved].map(([key, { exact }]) => [key, exact.toFraction()]),
      ),
      free: details.adjustable.filter(({ origin }) => origin === "free").map((entry) => entry.name),
      truncation: leading?.constant ?? null,
      health: findings.map(({ code, severity, message }) => ({ code, severity, message })),
      ...response?.values,
    },
    details,
    summary: `${name} is ${orderPhrase(accuracy)}. ${response?.summary ?? ""}`.trim(),
    warnings: findings.filter(({ severity }) => severity === "warning").map(({ message }) => message),
  };
}

export function studyScheme(options: ValuesOf<SchemeOptions>): CellOutput {
  try {
    return study(options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const details: SchemeDetails = {
      source: options.source,
      findings: [findingOf(error)],
      latex: [],
      closureLatex: [],
      accuracy: [],
      coefficients: [],
      adjustable: [],
      stencils: [],
      derivedClosure: null,
    };
    return { status: "error", message: error.message, ...(error.place && { place: error.place }), details };
  }
}
